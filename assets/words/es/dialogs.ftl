# Model-translated from English. No native speaker has reviewed it.

## Dialogs

confirm-erase-title = ¿Borrar { $name }?
confirm-erase = Borrar
confirm-result = Quedará como { $layout }.
confirm-test-title = ¿Borrar y probar { $name }?
confirm-test = Borrar y probar
confirm-test-result = Se llena con datos de prueba, se relee y se deja sin formato.
confirm-whatever = Todo lo que contenga ({ $contents })
confirm-lost = Se perderá esto
confirm-checked = He comprobado que es el destino correcto
confirm-undo-title = ¿Deshacer el formateo de { $name }?
confirm-undo-other-title = ¿Deshacer el último cambio en { $name }?
confirm-undo-other = Deshacer
confirm-undo-facts = Última tarea: { $job } del { $time }. Antes contenía: { $held }.
confirm-undo-note = No se encontró rastro de escrituras posteriores. Un archivo creado y luego eliminado puede no dejarlo.
confirm-undo-changed = Ha cambiado desde entonces
confirm-undo-damaged = Estos archivos antiguos volverán dañados
confirm-undo-anyway = Deshacer igualmente
confirm-undo = Deshacer formateo
confirm-space = Presiona Espacio para confirmar
phrase-holding = { $layout }, con { $files }
phrase-volume = { $fs } con clústeres de { $cluster }
phrase-named = { $fs } con la etiqueta { $label }, clústeres de { $cluster }
phrase-no-table = { $volume } y sin tabla de particiones
phrase-mbr = { $volume } y tabla de particiones MBR
phrase-gpt = { $volume } y tabla de particiones GPT
working-speed = { $size }/s
working-hours = { $hours } horas
working-done = { $done } de { $total }
working-pace = { $done } · { $speed } · resta aprox.: { $left }
working-closing = Hay tareas sin terminar. Al cerrar se detienen, y un formateo detenido puede dejar el destino sin formato.
closing-title = ¿Detener las tareas?
working-waiting = Esperando a otra tarea
job-looking = Examinando { $name }
job-checking = Probando { $name }
outcome-stopped = Detenido
confirm-many-title = ¿Borrar { $count ->
        [one] { $count } destino
       *[other] { $count } destinos
    }?
station-title = ¿Activar la estación?
station-erases = Se borrará toda memoria USB o tarjeta que se conecte a partir de ahora
station-rules = Cada una se formatea, se verifica y se expulsa tras cinco segundos en los que puedes impedirlo. No se tocan las unidades ya conectadas, los discos duros USB ni los demás tamaños. Se desactiva tras diez minutos de inactividad.
station-least = Tamaño mínimo
station-most = Tamaño máximo
station-choices = Con las opciones de la página visible: { $choices }.
station-understood = Solo conectaré lo que se pueda borrar
station-arm = Activar
working-keep = Continuar
outcome-is-now = { $name } ahora es { $layout }.
outcome-formatted = Formateado y verificado
outcome-not-formatted = No se formateó
outcome-holds-again = { $name } vuelve a contener: { $held }.
outcome-undone = Deshecho y verificado
outcome-undone-partly = Deshecho, pero revisa los archivos
outcome-not-undone = No se deshizo
outcome-not-checked = No se probó
outcome-cancelled = Cancelado
outcome-figures = Tardó { $seconds } s. Relectura de { $verified } sin diferencias.
outcome-eject = Expulsar
outcome-show = Ver en la carpeta
outcome-undo = Deshacer…
outcome-details = Copiar detalles
image-new-title = Nueva imagen
image-file = Archivo
image-size = Tamaño de imagen
image-label = Etiqueta de imagen
image-create = Crear
image-will-be = Será { $layout }. Solo ocupa espacio en disco a medida que se llena.
image-will-hold = Contendrá { $files }, con { $free } de espacio libre.
image-smallest = Usar el menor tamaño en que quepa
image-open-title = Abrir imagen
image-open-note = Abrirla solo la añade a la lista. No se escribe nada.
image-open = Abrir
path-not-chosen = No se eligió nada. Si no se abrió el selector de archivos, escribe la ruta.
path-browse = Examinar…
folder-compare-title = Comparar con tus archivos
folder-field = Carpeta o imagen
folder-only-read = Solo se lee.
folder-use = Usar estos archivos
folder-dropped-title = ¿Qué quieres hacer con esta carpeta?
folder-compare = Comparar tamaños de clúster para ella
folder-image = Una imagen que contenga esta carpeta
folder-copy = Copiarla al destino seleccionado al formatear
folder-blank = Una imagen vacía en esta carpeta
folder-reading = Listando los archivos
folder-so-far = { $count ->
        [one] { $count } elemento
       *[other] { $count } elementos
    } hasta ahora
folder-obstacles = { $count ->
        [one] { $count } obstáculo
       *[other] { $count } obstáculos
    } para copiar la carpeta
own-title = Tus perfiles
own-name = Guardar las opciones actuales como
own-name-hint = Un nombre, como Mi radio
own-replace = Reemplazar
own-save = Guardar
method-exact = La FAT más corta con una entrada por clúster y las dos entradas reservadas
method-mformat = La fórmula cerrada que usa mtools
method-microsoft = La fórmula de la especificación de Microsoft; solo sectores de 512 bytes
method-iterative = Repite hasta que la longitud se estabiliza, pero olvida las dos entradas reservadas
method-title = Longitud de la FAT: cuatro métodos
method-intro = La FAT necesita una entrada por clúster, pero cada sector que ocupa deja menos clústeres. Cada programa de formateo lo resuelve a su manera.
method-column = Método
method-sectors = Sectores
method-undefined = no definido aquí
method-never-short = Nunca se escribe una FAT demasiado corta.
method-short = { $count ->
        [one] le falta { $count } sector
       *[other] le faltan { $count } sectores
    }
method-just-right = longitud justa
method-long = { count-sectors } de más
bytes-untouched = El formateo no escribe nada aquí: el sector conserva su contenido.
bytes-past-end = El destino termina antes de este sector.
bytes-unreadable = No se puede leer este sector: { $error }.
bytes-title = { $name }: sector { $sector }
bytes-next = Sector siguiente
bytes-previous = Sector anterior
bytes-planned = Se muestra sin archivos. Las fechas y los identificadores se fijan al confirmar.
bytes-present = Tal como está ahora en el destino.
bytes-zeros = Este sector está lleno de ceros.
bytes-no-fields = Este sector no tiene campos con nombre.
settings-light = Claro
settings-dark = Oscuro
settings-appearance = Apariencia
settings-language = Idioma
settings-no-font = { $code }: falta la fuente
settings-all-drives = Mostrar también discos duros USB y dispositivos loop
settings-wayland = Usar Wayland nativo al reiniciar (sin arrastrar archivos)
settings-undo = Guardar registros para deshacer
settings-undo-limits = Un registro contiene los bytes que reemplazó un formateo, que pueden incluir partes de tus archivos. Solo tú puedes leerlo. Se guardan { $max_records } como máximo, durante { $max_age_days } días, con hasta { $each } cada uno y { $all } en total.
settings-no-records = No hay registros para deshacer.
settings-record = { $name } · { $time } · { $size } · contenía: { $held }
