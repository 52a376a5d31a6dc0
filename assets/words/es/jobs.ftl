# Model-translated from English. No native speaker has reviewed it.

## Folders

name-not-unicode = su nombre no es Unicode válido
name-forbidden = FAT no admite { $letter } en un nombre
name-bad-ending = FAT no admite nombres que terminen en punto o espacio
name-too-long = FAT no admite nombres de más de 255 caracteres
obstacle-name = { $path }: { $problem }. Cámbiale el nombre.
obstacle-same-name = { $path }: su nombre solo difiere de “{ $other }” en mayúsculas y minúsculas, y FAT no las distingue. Cambia uno de los nombres.
obstacle-in-both = { $path }: está tanto en { $first } como en { $second }. Cambia el nombre de uno, u omítelo.
obstacle-or-exfat = { $obstacle } O usa exFAT.
obstacle-too-large = { $path }: ocupa { $size }, y FAT no admite archivos de 4 GiB o más. Divídelo u omítelo.
obstacle-folder-full = { $path }: este directorio está lleno: sus nombres necesitan { $entries } entradas, y FAT permite 65 536. Divídelo.
obstacle-unreadable = { $path }: no se puede leer ({ $detail }). Cambia sus permisos u omítelo.
obstacle-special = { $path }: es un archivo especial (tubería, socket o dispositivo), que FAT no admite. Omítelo.
obstacle-in-doubt = { $path }: está dañado en su volumen, así que su copia no sería fiable. Extráelo para ver qué queda, u omítelo.
obstacle-is-target = { $path }: es el propio destino. Elige conservar sus archivos en su lugar.
obstacle-link-loop = { $path }: este enlace lleva a una carpeta superior o a sí mismo, en bucle. Quítalo.
obstacle-broken-link = { $path }: este enlace no lleva a ningún sitio. Quítalo.
obstacle-on-target = { $path }: está en el destino, y se borraría antes de leerse. Muévelo antes a otro lugar.
obstacle-more = Y { $more } más.
obstacle-heading = No se pueden copiar los archivos debido a { $count ->
        [one] { $count } obstáculo
       *[other] { $count } obstáculos
    }:
scan-glob = “{ $pattern }” no es un patrón: { $detail }. Usa * ? [ ] como en un shell.
scan-no-volume = No se pueden listar los archivos de { $path }. { $detail }
scan-lone-file = Para copiar el archivo en sí, ponlo en una carpeta y elige esa carpeta.
sifted-left-out = Omitido: { $path }
sifted-renamed = Renombrado: { $from } → { $to }
sifted-summary = { $count ->
        [one] Se omite { $count } elemento
       *[other] Se omiten { $count } elementos
    }; renombrados: { $renamed }.
source-not-copied = No se copia: { $what }
source-mounted = { $path } está montado. No se incluirá lo que el sistema tenga pendiente de escribir o cambie mientras tanto: desmóntalo para asegurarte.
stage-saving-files = Guardando los archivos
keep-other = No se pueden conservar todos sus archivos, porque también contiene esto: { $what }. Formatea solo una partición, o copia antes eso a otro lugar.
keep-no-room = Conservar los archivos requiere { $needed } en { $path }, y solo hay { $free } de espacio libre. Libera espacio, o guarda la tarjeta en otro disco y formatea a partir de esa copia.
keep-same-medium = Los archivos se guardarían en { $path }, que está en el propio destino. Guarda la tarjeta en otro disco y formatea a partir de esa copia.
keep-stopped = { $cause } Los archivos están a salvo en { $image }, desde donde se puede terminar el formateo o restaurar la tarjeta.
kept-unfinished = El formateo de { $name } no terminó. Sus archivos están a salvo en { $image }.
misfit-no-room = Los archivos necesitan { $needed }, y el volumen tiene espacio para { $room }. Usa un destino más grande u omite archivos.
misfit-clusters = Los archivos necesitan { $needed }, y el volumen tiene espacio para { $room }. Caben con clústeres de { $size }.
misfit-root-full = El directorio raíz está lleno: los archivos necesitan { $needed } entradas, y tiene { $room }. Mueve archivos a una subcarpeta.
scan-no-folder = No se puede leer { $path } como carpeta: { $detail }. Comprueba su nombre y sus permisos.
scan-too-many = La carpeta supera el límite de { $limit } archivos y carpetas. Elige una más pequeña.
scan-too-deep = { $path } supera el límite de { $max_depth } niveles de carpetas. Reduce los niveles.
feed-changed = { $path } cambió mientras se copiaba. Vuelve a empezar cuando nada lo esté modificando.
feed-unreadable = No se pudo leer { $path }: { $detail }. Revísalo y vuelve a empezar.

## Jobs

stage-opening = Abriendo el destino
stage-scanning = Leyendo todos los sectores
stage-test-data = Escribiendo datos de prueba
stage-saving-undo = Guardando el registro para deshacer
stage-unformatting = Quitando firmas antiguas
stage-erasing = Sobrescribiendo con ceros
stage-fats = Escribiendo las FAT
stage-files = Copiando archivos
stage-boot = Escribiendo el sector de arranque
stage-table = Escribiendo la tabla de particiones
stage-restoring = Reponiendo los bytes antiguos
stage-verifying = Releyendo
damage-table = El sector { $sector } está defectuoso, y la tabla de particiones lo necesita. Reemplaza el medio.
damage-system-area = El sector { $sector } está defectuoso y queda en el área del sistema: los sectores de arranque, las FAT y el directorio raíz, que no pueden evitarlo. Reemplaza el medio, o haz que la partición empiece después de ese sector.
damage-no-room = La parte sana del volumen es de solo { $good }, y necesita { $needed }. Reemplaza el medio.
failure-empty = Está vacío, así que no hay nada que probar.
failure-panic = fatsmith tuvo un error interno ({ $detail }). Por favor, notifícalo.
stay-awake = Se está trabajando en una unidad o una imagen
batch-twice = Está en el mismo medio que { $other }. Indica cada medio una sola vez.
batch-other-refused = No se pudo abrir otro destino, así que no se empezó con ninguno.
batch-done = Verificado
batch-failed = Falló
batch-csv-taken = No se puede guardar la tabla como { $path }: ahí hay otra cosa, o su carpeta no existe. Elige otro nombre.
station-was-there = ya estaba antes, o no se distingue de una unidad que ya estaba
station-not-a-stick = es un disco duro USB, o se identifica así
station-wrong-size = su tamaño, { $size }, está fuera del intervalo
station-sizes-unreadable = Indica el tamaño mínimo y el máximo, como 4GB..64GB.
failure-no-room = Al escribirla entera, esta imagen dispersa ocuparía { $needed } más, y su disco tiene { $free } de espacio libre.
failure-no-nonce = El sistema no dio números aleatorios para los datos de prueba ({ $detail }).
failure-partition = Esta partición no se puede formatear por separado: se superpone a otra, o su tabla está dañada. Formatea toda la unidad.
failure-epoch = SOURCE_DATE_EPOCH debe ser un número entero de segundos desde 1970. Corrige la variable o quítala.
failure-no-serial = El sistema no dio números aleatorios para el número de serie ({ $detail }). Define SOURCE_DATE_EPOCH para prescindir de ellos.
failure-read = Falló la lectura en el byte { $offset }: { $detail }
failure-write = Falló la escritura en el byte { $offset }: { $detail }
failure-flush = Falló el volcado de las escrituras pendientes al medio: { $detail }
failure-mismatch = Falló la verificación por relectura: el byte { $offset } no es el que se escribió. El medio está desgastado o es falso; no le confíes datos.
failure-advice = { $error }. Puede que la unidad se haya desconectado o esté fallando. Vuelve a conectarla e inténtalo de nuevo.
state-not-created = No se creó ninguna imagen.
state-unformatted = El destino está ahora sin formato.
state-unverified = Se escribió todo, pero no todo se releyó.
state-unknown = Puede que el destino esté escrito a medias; vuelve a formatearlo antes de usarlo.
state-can-undo = { $state } Con Deshacer puedes reponer lo que contenía.
format-no-bad = No se encontraron clústeres defectuosos.
format-marked = { $count ->
        [one] Se marcó { $count } clúster defectuoso
       *[other] Se marcaron { $count } clústeres defectuosos
    } en la FAT, para que ningún archivo se guarde ahí.
format-can-undo = Puedes deshacerlo mientras no se escriban archivos nuevos.
failure-vhd = Un VHD admite como máximo 2 040 GiB, en sectores de 512 bytes. Ajústate a eso, o crea una imagen raw con otro nombre.
format-nothing-to-check = Una imagen nueva no tiene sectores propios que comprobar, así que no se leyó ninguno antes.
format-raw-image = { $path } es una imagen raw, aunque su nombre sugiera otra cosa.
format-efi-dropped = La partición ya no está marcada como partición del sistema EFI, porque el firmware no tiene por qué leer exFAT.
format-iso-remains = La unidad aún empieza con una imagen ISO, que algunos sistemas verán en su lugar. Formatea toda la unidad para quitarla.
format-old-contents = Su contenido anterior aún se puede recuperar. Para evitarlo, formatea con “Sobrescribir todo con ceros”.

## Undo

undo-no-record = No hay registro para deshacer de { $path }. Los registros se guardan { $max_age_days } días, en la cuenta del usuario que formateó.
undo-other-medium = Los registros para deshacer son de otro medio del mismo tamaño. Inserta la tarjeta cuyos cambios quieres deshacer.
undo-damaged = El registro para deshacer { $path } está dañado, así que su tarea no se puede deshacer. Si eliminas el registro, Deshacer pasa a la tarea anterior.
undo-too-new = El registro para deshacer { $path } se creó con un fatsmith más reciente. Usa esa versión.
undo-changed = El destino ha cambiado desde su última tarea: { $changes }.
undo-store = No se pueden usar los registros para deshacer de { $path }: { $detail }. Libera espacio ahí, o desactiva la opción de deshacer.
undo-new-image = En una imagen nueva no hay nada que deshacer.
undo-erasing = Esto no se puede deshacer: se sobrescribe todo y se eliminan los registros para deshacer anteriores.
undo-off = Esto no se puede deshacer: la opción de deshacer está desactivada.
undo-too-big = Esto no se puede deshacer: el registro podría ocupar { $size }, y el límite es de { $limit }.
undo-no-space = Esto no se puede deshacer: el registro podría ocupar { $size }, y solo hay { $free } de espacio libre para él.
change-files = { $count ->
        [one] se perdería { $count } elemento nuevo o modificado
       *[other] se perderían { $count } elementos nuevos o modificados
    } ({ $paths })
change-label = se perdería su nueva etiqueta
change-partitions = se cambiaron sus particiones, y esos cambios se perderían
change-reformatted = ahora contiene { $title }, y eso se perdería
change-overwritten = se le escribieron datos, así que algunos archivos antiguos pueden volver dañados
change-unreadable = sus carpetas no se pueden leer, y se perdería todo lo que contengan
change-untraceable = no se puede saber qué archivos antiguos se sobrescribieron desde entonces
change-doubtful = difiere de lo esperado según el registro, así que puede ser otra tarjeta que parece igual
change-damaged-files = { $count ->
        [one] { $count } archivo antiguo estaba donde luego se escribieron datos, y puede estar dañado
       *[other] { $count } archivos antiguos estaban donde luego se escribieron datos, y pueden estar dañados
    } ({ $paths })
change-damaged-bytes = se sobrescribieron hasta { $size } ({ count-bytes }) de sus datos antiguos, en archivos que no se pueden identificar
undo-several = Varios registros para deshacer coinciden por igual. Elige uno.
undo-checked = Los datos guardados ({ $size }) se repusieron y se releyeron sin diferencias.
undo-no-trace = El resto no se guardó; no se encontró rastro de escrituras en sus archivos antiguos.
undo-with-damage = No todo está como antes: { $damage }.
undo-untraced = Se escribió algo que no se puede rastrear por completo, así que revisa los archivos antiguos.
change-unknown-data = datos desconocidos

## Findings of a check

finding-good = No se encontraron defectos
finding-dead = No conserva ningún dato
finding-fake = Solo almacena { $real } de { $claimed }
finding-bad = { $count ->
        [one] Se encontró { $count } sector defectuoso
       *[other] Se encontraron { $count } sectores defectuosos
    }
finding-readable = Todos los sectores se pueden leer. Solo la prueba rápida o la de escritura puede demostrar que el tamaño es real.
finding-kept = Todos los sectores conservaron lo que se les escribió, así que el tamaño es real.
finding-dead-advice = La unidad está desgastada, o se ha bloqueado contra escritura. Reemplázala.
finding-fake-advice = La unidad es falsa, o está averiada en parte: todo lo que se escriba más allá de ese punto se pierde. No le confíes nada que necesites.
finding-silent-advice = Algunos devuelven datos incorrectos sin dar error, así que ningún formateo puede encontrarlos y evitarlos. Reemplaza la unidad.
finding-bad-advice = Un formateo que busque sectores defectuosos evita que los archivos los usen. Es probable que aparezcan más, así que reemplaza la unidad si puedes.
finding-also-bad = La parte real tiene además { $count ->
        [one] { $count } sector defectuoso
       *[other] { $count } sectores defectuosos
    }.
finding-rounded = Hay tantas zonas defectuosas que cada una se redondea a { $size }.
finding-more-places = y { $count ->
        [one] { $count } zona
       *[other] { $count } zonas
    } más
finding-places = Sectores defectuosos: { $places }.
