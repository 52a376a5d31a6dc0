# Model-translated from English. No native speaker has reviewed it.

## Problems that leave the files readable

problem-gpt-from-copy = La tabla de particiones (GPT) está inservible, así que se leyó su copia.
problem-gpt-copy = La copia de la tabla de particiones (GPT) está inservible.
problem-no-signature = Al sector de arranque le falta su firma, así que algunos sistemas no montarán el volumen.
problem-dirty = El volumen está marcado como en uso: está montado ahora, o se desconectó sin expulsarlo.
problem-fat-start = Las entradas reservadas del inicio de una FAT son incorrectas.
problem-bitmap-length = La longitud declarada del mapa de bits de asignación es demasiado corta para el volumen.
problem-long-label = La etiqueta tiene más de 11 caracteres.
problem-illegal-name = El nombre o el nombre corto de { $path } no está permitido.
problem-duplicate-name = El nombre { $path } aparece dos veces, así que los sistemas solo pueden abrir uno de los dos.
problem-dots = En la carpeta { $path }, la entrada “.” o “..” falta, está fuera de lugar o es incorrecta.
problem-stray-long-name = La carpeta { $path } tiene partes de un nombre largo que no pertenecen a ningún archivo.
problem-past-end = La carpeta { $path } tiene entradas tras su marca de fin, que la mayoría de los sistemas no muestran.
problem-junk = La carpeta { $path } tiene entradas que no describen ningún archivo.
problem-malformed = La entrada de { $path } se contradice.
problem-name-hash = El hash del nombre de { $path } es incorrecto, así que puede que los sistemas lo muestren pero no logren abrirlo.
problem-folder-length = La longitud de la carpeta { $path } no es un número entero de clústeres.

## The repair job

stage-repairing = Reparando
state-partly-repaired = La reparación no ha terminado. Vuelve a ejecutarla antes de escribir en el volumen.
repair-unreadable = Falló la lectura en el byte { $offset }: { $detail }. Escribir en un medio que falla puede causar más pérdidas. Cópialo con `save --every-sector` y repara la copia.
repair-changed = El destino ha cambiado desde que se mostró la reparación. Vuelve a iniciarla.
repair-unknown-start = El primer sector contiene datos que fatsmith no reconoce, como la tabla de particiones de otro sistema o la cabecera de un emulador. No se escribe ninguna tabla de particiones encima. Para extraer los archivos, busca archivos perdidos.
repair-unclear = No se conoce una reparación segura para esto, así que se queda como está. Extrae los archivos y después formatea.

## What a repair does

repair-more = Otras reparaciones que no se muestran: { $number }.
repair-partition = Escribir una tabla de particiones que incluya { $volume }, desde el sector { $sector }.
repair-protective-mbr = Escribir el primer sector que necesita una GPT, para que sus particiones vuelvan a verse.
repair-gpt-from-copy = Restaurar la tabla de particiones (GPT) desde su copia.
repair-gpt-copy = Escribir una nueva copia de la tabla de particiones (GPT).
repair-boot-from-copy = Restaurar el sector de arranque desde su copia.
repair-boot-copy = Escribir una nueva copia del sector de arranque.
repair-boot-checksum = Corregir la suma de comprobación de la región de arranque y de su copia.
repair-signature = Poner su firma al sector de arranque.
repair-start = Anotar en el sector de arranque que el volumen empieza en el sector { $sector }.
repair-fats = Hacer que las FAT coincidan con la FAT { $used }.
repair-fat-start = Corregir las entradas reservadas del inicio de la FAT.
repair-bitmap-new = Reconstruir el mapa de bits de asignación a partir de los archivos y carpetas.
repair-bitmap-length = Corregir la longitud del mapa de bits de asignación.
repair-bitmap = Marcar como usados en el mapa de bits todos los clústeres de archivos y carpetas.
repair-up-case = Escribir la tabla de mayúsculas estándar.
repair-free-count = Corregir el recuento de clústeres libres.
repair-dirty = Marcar el volumen como expulsado correctamente.
repair-folder-empty = Convertir { $path } en una carpeta vacía: su entrada no lleva a una carpeta propia.
repair-folder-end = Terminar la carpeta { $path } tras su último clúster sano.
repair-illegal-name = Reemplazar el nombre { $path }, que no está permitido, por { $name }.
repair-duplicate-name = Cambiar el nombre del segundo { $path } a { $name }.
repair-dots = Corregir las entradas “.” y “..” de { $path }.
repair-stray-long-name = Marcar como eliminadas las partes sueltas de nombres largos en { $path }.
repair-past-end = Marcar como sin usar las entradas obsoletas tras el final de { $path }.
repair-revive = Recuperar los elementos que una marca de fin prematura oculta en { $path }: { $number }.
repair-junk = Marcar como eliminadas las entradas de { $path } que no describen ningún archivo.
repair-malformed = Reconstruir la entrada de { $path } a partir de sus partes.
repair-checksum = Corregir la suma de comprobación de la entrada de { $path }.
repair-name-hash = Corregir el hash del nombre de { $path }.
repair-folder-length = Redondear hacia arriba la longitud de la carpeta { $path } a clústeres enteros.
repair-label = Recortar la etiqueta a 11 caracteres.
repair-own-copy = Dar a { $path } su propia copia de lo que comparte con otro: { count-clusters }. Revisa ambos, porque uno contiene datos del otro.
repair-assumed = Continuar la cadena rota de { $path } con { count-clusters }, suponiendo que sus clústeres eran consecutivos. Revisa el archivo.
repair-shorten = Acortar { $path } de { $old } a { $new }, que es todo lo que contiene su cadena.
repair-chain-end = Terminar la cadena de { $path } donde termina el archivo.
repair-found-folder = Crear la carpeta { $folder } para los datos perdidos.
repair-found-folders = Poner las carpetas perdidas en { $folder }, con todo su contenido: { $number }.
repair-found-files = Conservar las cadenas perdidas en { $folder }: { count-files } ({ $size }).
