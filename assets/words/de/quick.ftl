# Model-translated from English. No native speaker has reviewed it.

## The quick test

quick-partition = Eine falsche Größe betrifft das ganze Laufwerk und zeigt sich nicht an einer Partition. Testen Sie das ganze Laufwerk.
quick-too-small = Der Schnelltest braucht mindestens { $least }. Verwenden Sie den Schreibtest.
quick-no-home = Es gibt keinen Benutzerordner, um die getesteten Sektoren zu sichern. Legen Sie einen fest, oder verwenden Sie den Schreibtest.
quick-same-medium = Die getesteten Sektoren würden in { $path } gesichert, also auf dem Ziel selbst. Führen Sie den Test als Benutzer aus, dessen Benutzerordner auf einem anderen Datenträger liegt.
quick-not-saved = Die zu testenden Sektoren lassen sich nicht in { $path } sichern: { $detail }. Schaffen Sie dort Platz, und beginnen Sie neu.
quick-reminder = Ein Schnelltest von { $name } ist nicht abgeschlossen, und in den Dateien können noch Testdaten liegen. Machen Sie den Test rückgängig, bevor Sie die Dateien verwenden.
quick-state-probed = In den Dateien können noch Testdaten liegen; verwenden Sie die Dateien noch nicht.
quick-state-put-back = Die getesteten Sektoren enthalten wieder ihre eigenen Daten und wurden zurückgelesen.
quick-good = Die Größe ist echt
quick-scope = Der Schnelltest belegt die Größe, nicht die Oberfläche: Nur ein Schreibtest prüft jeden Sektor.
quick-how = Etwa { $size } davon werden auf diesem Computer gesichert, mit Testdaten überschrieben, dann zurückgeschrieben und zurückgelesen.
quick-risk = Lassen Sie das Laufwerk angeschlossen. Wird der Test unterbrochen, können die Dateien beschädigt sein, bis er rückgängig gemacht ist. Versagender Flash-Speicher kann bei jedem Schreiben Daten verlieren; kopieren Sie daher vorher, was Sie nicht ersetzen können.
quick-choice = Schnelltest
quick-effect = Schreibt, behält die Dateien
quick-help = Schreibt an wenige Stellen und erkennt so eine falsche Größe.
quick-promise = Die Dateien auf { $name } bleiben erhalten.
quick-promise-detail = Schreibt an wenige Stellen. Sie werden vorher gefragt.
quick-running-detail = Angeschlossen lassen. „Stoppen“ schreibt erst die Daten zurück.
quick-start = Größe testen…
quick-question = Größe von { $name } testen?
quick-confirm = Größe testen
quick-interrupted = Ein Schnelltest ist nicht abgeschlossen.
quick-interrupted-detail = Erst rückgängig machen, dann die Dateien verwenden.
quick-undo = Test rückgängig…
quick-undo-question = Schnelltest von { $name } rückgängig machen?
quick-undo-facts = Er wurde am { $time } gestartet und nicht abgeschlossen. Die von ihm überschriebenen Sektoren erhalten ihre eigenen Daten zurück.
quick-undo-changed = In einigen dieser Sektoren liegen andere Daten; sie bleiben dort
quick-undo-confirm = Test rückgängig
