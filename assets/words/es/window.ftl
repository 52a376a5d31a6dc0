# Model-translated from English. No native speaker has reviewed it.

## The window's frame

notice-no-watch = Este sistema no avisa cuando se conectan o desconectan unidades. Reinicia fatsmith después de conectar una.
notice-unplugged = { $name } se desconectó. No se escribió nada.
notice-drive = Eso es una unidad, no una imagen. Elígela en la lista de unidades.
notice-missing = { $path } no existe.
notice-no-file-manager = No se pudo iniciar ningún gestor de archivos: { $error }.
notice-dismiss = Cerrar
job-formatting = Formateando { $name }
job-making = Creando { $name }
job-undoing = Deshaciendo el último cambio en { $name }
footer-undo-other = Deshacer…
notice-ejected = Ya puedes desconectar { $name }.
notice-busy = { $name } ya tiene una tarea. Espera a que termine, o cancélala.
header-unplugged = Desconectada
sidebar-targets = Unidades e imágenes
sidebar-select-all = Marcar todo
sidebar-select = Seleccionar { $name } { $corner }
sidebar-cancel = Detener la tarea en { $name }
sidebar-dismiss = Quitar el resultado de { $name }
shortcut-format = Ctrl+F
shortcut-new = Ctrl+N
shortcut-open = Ctrl+O
many-title = { $count ->
        [one] { $count } destino
       *[other] { $count } destinos
    }
many-hint = Las mismas opciones se calculan para cada uno.
many-alike = Todos tendrán la misma estructura
many-differ = Difieren en: { $choices }
many-number-from = Numerar etiquetas desde
many-not-a-number = Las etiquetas se numeran desde un número entero, como 1.
many-target = Destino
many-image = imagen
many-size = Tamaño
many-holds = Contiene
many-becomes = Quedará como
many-will-be-erased = Se borrará todo en { $count ->
        [one] { $count } destino
       *[other] { $count } destinos
    }.
many-running = { $count ->
        [one] { $count } tarea
       *[other] { $count } tareas
    } en curso
many-running-detail = Si uno falla o se desconecta, no afecta a los demás.
many-cancel = Cancelar todo
many-save = Guardar resultados…
many-save-title = Guardar los resultados como CSV
many-saved = Los resultados están en { $path }.
station-link = Estación…
station-armed = Estación activa: se borran memorias de { $least } a { $most }
station-counts = { $good } bien, { $failed } con error
station-countdown = { $name } se borrará en { $seconds } s
station-spare = No borrar
station-disarm = Desactivar
station-left-alone = No se toca { $name }: { $reason }.
station-expired = La estación se desactivó tras diez minutos de inactividad.
station-ended = La estación está desactivada: { $counts }.
sidebar-new = Crear imagen…
sidebar-open = Abrir imagen…
sidebar-drives = Unidades
sidebar-plug-in = Conecta un USB o una tarjeta SD.
sidebar-images = Imágenes
sidebar-reading = leyendo…
sidebar-missing = falta: movida o eliminada
sidebar-remove = Quitar { $name } de la lista
sidebar-drop-first = Suelta una imagen, carpeta
sidebar-drop-second = o un tamaño de abajo
sidebar-drag-first = Arrastra un tamaño de abajo
sidebar-drag-second = aquí para crear una imagen
sidebar-chip = Nueva imagen de { $size }
header-hint = Elige una unidad o imagen a la izquierda, o prueba aquí un tamaño.
header-try-size = Prueba un tamaño
tab-check = Pruebas
tab-backup = Copia
tab-contents = Contenido
tab-format = Formato
tab-name = Pestaña { $title }
header-holds = contiene { $contents }
header-sectors = { count-sectors } de { $bytes } B
part-one = Una partición
part-whole = Toda la unidad
part-whole-option = Toda la unidad
part-only = Solo { $path }: { $volume }
part-name = Parte de la unidad: { $shown }
folder-phrase = { count-files } ({ $size }) de { $folder }

## The Format tab

form-use-for = ¿Para qué es?
form-label = ¿Qué nombre tendrá?
advanced-hide = Ocultar
advanced-show = Avanzado
advanced-count = Avanzado ({ $count })
advanced-auto = Auto
advanced-auto-value = Auto: { $value }
advanced-none = ninguna
advanced-check = Buscar sectores defectuosos
advanced-check-help = Lee antes todo el volumen y evita que los archivos usen lo que no se puede leer
advanced-erase = Sobrescribir todo con ceros
advanced-erase-help = Es lento y no se puede deshacer
advanced-reset = Volver a Auto
use-any = Uso general
use-any-sets = FAT32, o FAT16 o FAT12 en medios pequeños; lo demás, automático
use-own-group = Los tuyos
use-search = Buscar
use-search-hint = Dispositivo o nombre: 3DS, Ender, Miyoo…
use-none-found = Ningún perfil tiene ese nombre. “Máxima compatibilidad” es lo más seguro.
folder-rearrange = Reorganizar
suits-ask = Ver si funciona en…
suits-choose = Elige un dispositivo
suits-none = Tal como está, no sirve para ningún dispositivo de la lista.
suits-list = Sirve para: { $devices }
suits-mend = Corregir conservando archivos…
suits-yes = Cumple todos los requisitos conocidos según { $source }.
suits-demand = No funcionará: { $text }
suits-advice = Consejo: { $text }
use-advice = { $summary }. Según { $source }.
use-own = Guardar o eliminar los tuyos…
exfat-needed = Algunos archivos son demasiado grandes para FAT, o hay demasiados en una carpeta.
exfat-use = Usar exFAT
remedy-button = Usar { $remedy }
tile-type = Tipo de FAT
tile-type-help = El número de clústeres decide el tipo de FAT de un volumen.
tile-cluster-help = Los archivos ocupan clústeres enteros.
tile-fat-help = La tabla que registra los clústeres. Haz clic para comparar cuatro formas de calcular su longitud.
tile-wasted = Sectores sobrantes
tile-wasted-help = Sectores que no contienen archivos ni nada necesario para encontrarlos.
tile-recommended = { $sectors } · recomendado
tile-one-copy = { $fat_size }, una copia
tile-two-copies = { $fat_size } × 2 copias
tile-methods = Métodos
map-hint = Longitud y primer sector de cada región. Haz clic para ver sus bytes.
map-title = Estructura
map-scale = A escala: { $percent } % para archivos ({ $size })
map-region = { $title }: { count-sectors } ({ $size }) desde el sector { $start }
mix-photos = Fotos
mix-music = Música
mix-video = Videos
mix-small = Archivos pequeños
compare-advice = Perder menos no siempre es mejor: un clúster mayor actualiza menos la FAT, fragmenta menos y acelera copiar archivos grandes.
compare-half-full = { $files }, medio lleno
compare-copy = Copiar estos archivos al nuevo volumen
compare-obstacles = { $count ->
        [one] { $count } obstáculo lo impide
       *[other] { $count } obstáculos lo impiden
    }
compare-mix-option = { $files } (de { $least } a { $most } por archivo)
compare-own-folder = Una carpeta tuya…
compare-for = para
compare-cluster = Clúster
compare-lost = Pérdida:
compare-to-fats = en las FAT
compare-to-slack = en clústeres a medias
compare-does-not-fit = no cabe
compare-recommended = recomendado
compare-least = menor pérdida
compare-detail = { $fs }, pérdida de { $fats } en las FAT y { $slack } en clústeres a medias
compare-row = Clústeres de { $size }: { $detail }
plot-caption = Archivos que caben en un clúster de { $size }: { $small } de { $all }
plot-up-to = hasta { $limit }
plot-over = más de 1 GiB
plot-cluster = tamaño de clúster
footer-will-hold = El nuevo volumen contendrá { $files }.
footer-nothing = No hay nada seleccionado.
footer-nothing-detail = La calculadora no escribe nada.
footer-barred = No se puede formatear { $name }.
footer-barred-detail = La estructura de arriba es solo una vista previa.
footer-can-undo = Antes confirmas, y luego puedes deshacerlo.
footer-no-undo = Esto no se puede deshacer.
footer-format = Formatear…
footer-make = Crear esta imagen…
footer-leave-empty = Dejar vacío
footer-add-files = Añadir archivos…
footer-keep = Conservar archivos
footer-will-keep = { $name } se formateará conservando sus archivos
footer-will-keep-detail = Esperan en este equipo y se verifican al ir y al volver.
many-will-keep = { $count ->
        [one] Se formateará { $count } destino
       *[other] Se formatearán { $count } destinos
    } conservando los archivos
footer-tidy = Depurar y ordenar para reproducir
footer-tidy-help = Omite los restos que dejan los sistemas, como los archivos ._ y Thumbs.db, y ordena lo demás por nombre, para los reproductores.
footer-fix-names = Corregir nombres
footer-fix-names-help = Cambia los nombres que FAT no admite y omite los enlaces que no llevan a ningún sitio. Antes se muestra cada cambio.
folder-or-volume = O usar los archivos de:
confirm-keep-title = ¿Formatear y conservar los archivos?
confirm-keep = Formatear y conservar
confirm-keep-instead = Conservarlos
confirm-at-stake = { $count ->
        [one] Se perdería { $count } archivo
       *[other] Se perderían { $count } archivos
    } ({ $size }).
confirm-sifted = No se transfiere tal cual
job-saving = Guardando { $name }
job-restoring = Restaurando { $name }
outcome-saved = Guardado y verificado
outcome-saved-as = { $name } se guardó como { $path }.
outcome-saved-partly = Guardado, con huecos
outcome-not-saved = No se guardó
outcome-restored = Restaurado y verificado
outcome-not-restored = No se restauró
outcome-holds-image = { $name } ahora contiene { $file }.
backup-save = Guardar una copia
backup-save-button = Guardar…
backup-save-help = Copia todo el contenido de { $name } a un archivo de imagen en este equipo. Se omite el espacio libre, y { $name } solo se lee.
backup-save-note = Si el nombre termina en .zst, .gz o .xz, se comprime.
backup-every-sector = Leer todos los sectores y seguir pese a errores (si la tarjeta falla)
backup-restore = Restaurar una imagen
backup-restore-button = Restaurar…
backup-restore-help = Sobrescribe todo el contenido de { $name } con una copia guardada, o con cualquier imagen de disco raw, y lo relee.
backup-restore-note = Sin comprimir, o como .gz, .xz, .zst o .zip. Se te preguntará antes de escribir nada.
backup-next = Continuar
backup-move = Para pasar archivos a una tarjeta de otro tamaño o formato, selecciona la tarjeta nueva y elige “Añadir archivos…” en su pestaña Formato.
backup-replace-title = ¿Reemplazar { $file }?
backup-replace = { $path } ya existe. Se reemplazará cuando la nueva copia esté completa. Esto no se puede deshacer.
backup-confirm = Borrar y restaurar
backup-result = La imagen { $file } ocupará su lugar.
kept-finish = Terminar el formateo…
kept-restore = Dejar la tarjeta como estaba…
kept-discard = Eliminar la copia…
kept-discard-title = ¿Eliminar la copia guardada?
kept-discard-warning = { $image } puede ser la única copia de sus archivos.
kept-not-found = No se encontró la tarjeta. Conéctala, selecciónala y vuelve a intentarlo.
footer-undo = Deshacer formateo…

## The Contents tab

contents-reading = Leyendo el volumen
contents-retry = Reintentar
contents-volume = Volumen
contents-invitation = Mira qué hay en { $name }
contents-invitation-detail = Sus archivos, también los eliminados, dónde están y si hay algo dañado.
contents-read = Leer la unidad
contents-read-detail = No se escribe nada. El sistema puede pedirte la contraseña.
contents-free = Libre: { $size }
contents-healthy = Sin problemas detectados
contents-problems = { $count ->
        [one] { $count } problema detectado
       *[other] { $count } problemas detectados
    }
contents-reread = Releer
contents-repair = Reparar…
contents-repair-detail = Antes verás cada paso, y no se descarta ningún dato.
confirm-repair-title = ¿Reparar { $name }?
confirm-no-repair = No se puede reparar nada
confirm-repair-left = Esto se queda como está
confirm-repair = Reparar
job-repairing = Reparando { $name }
outcome-repaired = Reparado y verificado
outcome-repaired-partly = Reparado en parte
outcome-not-repaired = No se reparó
outcome-repairs = { $count ->
        [one] Se hizo { $count } reparación
       *[other] Se hicieron { $count } reparaciones
    } en { $name }.
lost-offer = ¿Faltan archivos?
lost-offer-detail = Una búsqueda los encuentra incluso tras un formateo. Solo lee.
lost-search = Buscar archivos perdidos
lost-found = { $count ->
        [one] Se encontró { $count } archivo perdido
       *[other] Se encontraron { $count } archivos perdidos
    }
lost-leave = Volver
lost-copy-all = Extraer todo…
lost-advice = Extráelos antes de que se escriba nada aquí.
lost-advice-detail = Después abre cada uno para ver si está completo.
job-searching = Buscando en { $name }
outcome-not-searched = No se buscó
contents-compare-help = Mira qué tamaño de clúster convendría a estos archivos
contents-mix = Ahora en { $volume }
contents-no-deleted = No se encontraron archivos eliminados.
contents-only-reads = Leer no cambia nada.
contents-deleted-lost = { $count ->
        [one] Se encontró { $count } archivo eliminado
       *[other] Se encontraron { $count } archivos eliminados
    }.
contents-deleted-lost-detail = Sus clústeres vuelven a estar en uso.
contents-deleted = Quizá recuperes { $some } de { $count ->
        [one] { $count } archivo eliminado
       *[other] { $count } archivos eliminados
    }.
contents-deleted-detail = Se supone que sus clústeres eran consecutivos.
contents-recover = Recuperar…
contents-copy = Extraer…
contents-copy-all = Extraer todo…
tree-present = Actuales
tree-deleted = Eliminados ({ $files })
tree-title = Archivos
tree-no-deleted = No hay rastro de archivos eliminados.
tree-empty = El volumen está vacío.
tree-list = Lista de archivos
tree-unlisted = Sus carpetas están dañadas y no muestran nada.
tree-in = en { $folder }
tree-folder = carpeta
run-one = clúster { $first }
run-many = clústeres { $first } a { $last }
details-hint = Selecciona un archivo para ver dónde está.
grid-zoom = Acercar
grid-all = Ver todo
grid-scale = { $size } por cuadro
grid-name = Mapa de { $clusters }, { $count ->
        [one] { $count } cuadro resaltado
       *[other] { $count } cuadros resaltados
    }
copy-recover-title = Recuperar archivos eliminados
copy-all-title = Extraer todos los archivos
copy-one-title = Extraer { $name }
copy-into = A la carpeta
copy-folder-name = Recuperados
copy-rule = La carpeta debe estar en otra unidad. No se reemplaza ninguno de sus archivos.
copy-recover = Recuperar
copy-go = Copiar
copy-working = Copiando desde { $name }
copy-incomplete = No se copió todo
copy-complete = Extracción terminada
copy-more = Copia la lista para ver { $more } más.
button-done = Listo

## The Check tab

check-read = Prueba de lectura
check-read-effect = Conserva tus archivos
check-read-help = Lee todos los sectores y detecta los que no se pueden leer.
check-write = Prueba de escritura
check-write-effect = Borra todo
check-write-help = Escribe y relee todos los sectores. Detecta también tamaños falsos.
check-no-bad = Ninguno
check-done = Progreso
check-speed = Velocidad
check-left = Tiempo restante
check-bad = Defectuosos
check-took = Tardó { $time }
check-marking = Para marcarlos, activa “Buscar sectores defectuosos” en Avanzado, en la pestaña Formato.
surface-untested = Sin probar
surface-written = Escrito
surface-good = Correcto
surface-bad = Con sectores defectuosos
surface-scale = Fila a fila desde el inicio. { $size } por celda.
surface-title = Superficie
surface-name = Mapa de { $cells } celdas: { $good } en buen estado, { $bad } con sectores defectuosos
surface-at = En { $offset }: { $meaning }
check-format-real = Formatear solo la parte real…
check-unchanged = No se cambiará nada en { $name }.
check-can-stop = Puedes detenerla cuando quieras.
check-barred = No se puede escribir en { $name }.
check-barred-detail = La prueba de lectura no escribe nada.
check-write-detail = Antes confirmas. Esto no se puede deshacer.
check-reading-detail = No se escribe nada. Puedes detenerla cuando quieras.
check-writing-detail = Si la detienes, el destino queda sin formato.
check-stop = Detener
check-start-write = Borrar y probar…
check-start-read = Probar lectura
