# Model-translated from English. No native speaker has reviewed it.

## A card's history

kind-format = Formateo
kind-restore = Restauración
kind-repair = Reparación
kind-quick-test = Prueba rápida
undo-summary = { $job } del { $time }. Antes contenía: { $held }
undo-not-this-partition = La última tarea se hizo en toda la unidad, no solo en esta partición. Deshazla en toda la unidad.
undo-room-gone = Ya no hay espacio en { $path } para el registro para deshacer. Libera espacio ahí, o vuelve a empezar para continuar sin la opción de deshacer.
undo-resuming = Esto no se puede deshacer: el formateo interrumpido dejó la tarjeta vacía, así que no hay nada a lo que volver.
undo-nothing-to-do = La tarjeta ya tenía su contenido anterior, así que no se escribió nada.
undo-others-kept = { $count ->
        [one] Se conservó { $count } registro para deshacer, porque puede
       *[other] Se conservaron { $count } registros para deshacer, porque pueden
    } ser de otra tarjeta. Los registros pueden contener partes de archivos antiguos. Puedes eliminarlos en Ajustes o en { $folder }.
change-later-job = una tarea posterior ({ $job } del { $time }) no guardó registro para deshacer, y su resultado también se perdería
confirm-undo-restore-title = ¿Deshacer la restauración de { $name }?
confirm-undo-repair-title = ¿Deshacer la reparación de { $name }?
confirm-undo-newer = Se perderán estos archivos más recientes
confirm-undo-earlier = Tareas anteriores, en el orden en que se pueden deshacer después
confirm-undo-nothing = La tarjeta ya tiene su contenido anterior. Deshacer solo quitará esta tarea de su historial.
confirm-card-unproven = En un mismo lector, las tarjetas parecen iguales, y nada en esta demuestra que sea la correcta. Compruébalo antes de continuar.

## Jobs that did not finish

unfinished-possibly = Lo siguiente puede referirse a esta tarjeta o a otra que parezca igual.
unfinished-quick-test = Se interrumpió una prueba rápida de esta tarjeta, y aún puede haber datos de prueba en sus archivos. Deshaz primero la prueba. Si la tarjeta ya no tiene arreglo, elimina { $record } en lugar de deshacerla.
unfinished-keep-files = Se interrumpió un formateo de esta tarjeta, y sus archivos están a salvo en { $image }. Primero termina ese formateo, deja la tarjeta como estaba o elimina la imagen guardada.
unfinished-leftover = Un formateo interrumpido dejó una copia de los archivos de esta tarjeta en { $image }. Revisa los archivos de la tarjeta y luego elimina esa copia.
unfinished-overwrite = Una tarea se interrumpió y dejó esta tarjeta sin formato. Con Deshacer puedes reponer lo que contenía: { $held }.
unfinished-repair = Se interrumpió una reparación de esta tarjeta, o la tarea de deshacerla. Vuelve a reparar o a deshacer antes de escribir en la tarjeta.
kept-damaged-note = La nota que acompaña a { $image } está dañada o falta, así que fatsmith no sabe de qué tarjeta es la imagen. Aun así, puedes abrir la imagen y extraer los archivos.
kept-note-too-new = { $image } se guardó con un fatsmith más reciente. Usa esa versión para continuar.
kept-damaged-image = { $image } ha cambiado desde que se guardó y se verificó, así que algunos de sus archivos pueden ser incorrectos. La imagen no se usó ni se eliminó. Si la tarjeta está sin formato, prueba primero con Deshacer.
kept-no-partition = { $path } no tiene la partición que se guardó. Elige la tarjeta o la imagen que se estaba formateando.
kept-other-card = { $path } no es la tarjeta que se guardó en { $image }, o se ha formateado desde entonces. Inserta la tarjeta correcta.
kept-unproven-card = { $path } no tiene contenido, así que fatsmith no puede confirmar que sea la tarjeta que se guardó.
kept-newer-files = La tarjeta funciona y se ha usado desde que se interrumpió el formateo: { $change }. Revisa los archivos de la tarjeta y luego elimina la imagen guardada.
kept-unchecked = { $image } se guardó con un fatsmith más antiguo, sin suma de comprobación, así que no se puede detectar si ha cambiado desde entonces.
outcome-put-back = { $name } está como antes del formateo.

## The steps around every write

access-changed = { $path } cambió mientras se leía. Espera a que nada lo esté modificando y vuelve a empezar.
failure-changed-since-question = La tarjeta o sus archivos han cambiado desde que se te preguntó. Vuelve a empezar para ver qué contiene ahora.
failure-wrong-plan = fatsmith comprobó su propio plan antes de escribir y encontró un error en él ({ $detail }). Por favor, notifícalo.
failure-not-ejected = No se pudo expulsar la unidad. { $reason }
plan-not-checked = El volumen previsto era demasiado grande para comprobarlo por completo antes de escribir. { $reason }
state-partly-undone = No se terminó de deshacer. Vuelve a ejecutar Deshacer antes de usar la tarjeta.
state-unflushed = La nueva imagen está completa y ya tiene su nombre, pero aún podría perderse si hay un corte de luz.
state-finished = La unidad está formateada y verificada.
outcome-not-ejected = Formateado, pero no expulsado
station-undo = Se guarda un registro para deshacer por cada memoria, si hay espacio para él.
confirm-keep-where = Los archivos se guardan primero en { $folder }. Esa copia solo se elimina cuando se han verificado en el nuevo volumen.
confirm-repair-list = Lo que se hará
confirm-repair-others = Otros volúmenes, que no se comprobaron
backup-image-size = La imagen tiene un tamaño de { $size }.
backup-image-holds = La imagen contiene
