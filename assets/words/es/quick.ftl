# Model-translated from English. No native speaker has reviewed it.

## The quick test

quick-partition = Un tamaño falso es de toda la unidad, y una partición no puede revelarlo. Prueba toda la unidad.
quick-too-small = La prueba rápida necesita al menos { $least }. Usa la prueba de escritura.
quick-no-home = No hay carpeta personal donde guardar los sectores probados. Define una, o usa la prueba de escritura.
quick-same-medium = Los sectores probados se guardarían en { $path }, que está en el propio destino. Ejecuta la prueba con un usuario cuya carpeta personal esté en otro disco.
quick-not-saved = No se pueden guardar en { $path } los sectores que se van a probar: { $detail }. Libera espacio ahí y vuelve a empezar.
quick-reminder = Una prueba rápida de { $name } no ha terminado, y aún puede haber datos de prueba en sus archivos. Deshaz la prueba antes de usarlos.
quick-state-probed = Aún puede haber datos de prueba en sus archivos, así que no los uses todavía.
quick-state-put-back = Los sectores probados vuelven a tener sus propios datos, y se releyeron.
quick-good = El tamaño es real
quick-scope = La prueba rápida comprueba el tamaño, no la superficie: solo una prueba de escritura recorre todos los sectores.
quick-how = Una parte de aproximadamente { $size } se guarda en este equipo, se sobrescribe con datos de prueba y después se repone y se relee.
quick-risk = No desconectes la unidad. Si la prueba se interrumpe, sus archivos pueden quedar dañados hasta que Deshacer termine la tarea. Una memoria flash que falla puede perder datos en cualquier escritura, así que copia a otro lugar lo que no puedas reemplazar.
quick-choice = Prueba rápida
quick-effect = Escribe; conserva tus archivos
quick-help = Detecta un tamaño falso escribiendo en unos pocos puntos.
quick-promise = Se conservan los archivos de { $name }.
quick-promise-detail = Escribe en unos pocos puntos. Antes se te preguntará.
quick-running-detail = No desconectes la unidad. Detener repone antes los datos.
quick-start = Probar tamaño…
quick-question = ¿Probar el tamaño de { $name }?
quick-confirm = Probar tamaño
quick-interrupted = Una prueba rápida no ha terminado.
quick-interrupted-detail = Deshazla antes de usar los archivos.
quick-undo = Deshacer prueba…
quick-undo-question = ¿Deshacer la prueba rápida de { $name }?
quick-undo-facts = Empezó el { $time } y no terminó. Los sectores que sobrescribió recuperarán sus propios datos.
quick-undo-changed = En algunos de esos sectores hay otros datos, que se dejan ahí
quick-undo-confirm = Deshacer prueba
