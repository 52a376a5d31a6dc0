# Model-translated from English. No native speaker has reviewed it.

## A card's history

kind-format = Formatierung
kind-restore = Wiederherstellung
kind-repair = Reparatur
kind-quick-test = Schnelltest
undo-summary = { $job } am { $time }. Inhalt davor: { $held }
undo-not-this-partition = Der letzte Vorgang betraf das ganze Laufwerk und nicht nur diese Partition. Machen Sie ihn für das ganze Laufwerk rückgängig.
undo-room-gone = In { $path } ist kein Platz mehr für das Rückgängig-Protokoll. Schaffen Sie dort Platz, oder beginnen Sie neu, um ohne Protokoll fortzufahren.
undo-resuming = Dies lässt sich nicht rückgängig machen: Die Karte ist seit der unterbrochenen Formatierung leer, daher gibt es keinen Stand, zu dem Sie zurückkehren könnten.
undo-nothing-to-do = Die Karte hatte bereits ihren alten Inhalt; daher wurde nichts geschrieben.
undo-others-kept = { $count ->
        [one] { $count } Rückgängig-Protokoll wurde behalten, weil es zu einer anderen Karte gehören könnte
       *[other] { $count } Rückgängig-Protokolle wurden behalten, weil sie zu einer anderen Karte gehören könnten
    }. Protokolle können Teile alter Dateien enthalten. Sie können sie in den Einstellungen oder in { $folder } löschen.
change-later-job = für einen späteren Vorgang ({ $job } am { $time }) gibt es kein Rückgängig-Protokoll, und auch sein Ergebnis ginge verloren
confirm-undo-restore-title = Wiederherstellung von { $name } rückgängig machen?
confirm-undo-repair-title = Reparatur von { $name } rückgängig machen?
confirm-undo-newer = Diese neueren Dateien gehen verloren
confirm-undo-earlier = Frühere Vorgänge, in der Reihenfolge, in der sie sich danach rückgängig machen lassen
confirm-undo-nothing = Die Karte hat bereits ihren alten Inhalt. „Rückgängig“ entfernt nur diesen Vorgang aus ihrem Verlauf.
confirm-card-unproven = Karten im selben Kartenleser sehen gleich aus, und nichts auf dieser Karte belegt, dass sie die richtige ist. Prüfen Sie das, bevor Sie fortfahren.

## Jobs that did not finish

unfinished-possibly = Das Folgende kann diese Karte betreffen oder eine andere, die gleich aussieht.
unfinished-quick-test = Ein Schnelltest dieser Karte wurde unterbrochen, und in ihren Dateien können noch Testdaten liegen. Machen Sie den Test zuerst rückgängig. Ist die Karte nicht mehr zu retten, löschen Sie stattdessen { $record }.
unfinished-keep-files = Eine Formatierung dieser Karte wurde unterbrochen; ihre Dateien liegen sicher in { $image }. Schließen Sie zuerst diese Formatierung ab, stellen Sie die Karte wieder her, oder löschen Sie das gesicherte Image.
unfinished-leftover = Eine unterbrochene Formatierung hat eine Kopie der Dateien dieser Karte in { $image } hinterlassen. Prüfen Sie die Dateien auf der Karte, und löschen Sie dann diese Kopie.
unfinished-overwrite = Ein Vorgang auf dieser Karte wurde unterbrochen und hat sie unformatiert zurückgelassen. „Rückgängig“ holt den früheren Inhalt zurück: { $held }.
unfinished-repair = Eine Reparatur dieser Karte oder das Rückgängigmachen einer Reparatur wurde unterbrochen. Führen Sie den Vorgang erneut aus, bevor Sie auf die Karte schreiben.
kept-damaged-note = Die Begleitdatei zu { $image } ist beschädigt oder fehlt; daher weiß fatsmith nicht, zu welcher Karte das Image gehört. Sie können das Image trotzdem öffnen und die Dateien herauskopieren.
kept-note-too-new = { $image } wurde von einer neueren Version von fatsmith gesichert. Fahren Sie mit jener Version fort.
kept-damaged-image = { $image } hat sich seit dem Sichern und Überprüfen geändert; manche Dateien darin können daher fehlerhaft sein. Das Image wurde weder verwendet noch gelöscht. Ist die Karte unformatiert, versuchen Sie es zuerst mit „Rückgängig“.
kept-no-partition = { $path } enthält die gesicherte Partition nicht. Wählen Sie die Karte oder das Image der unterbrochenen Formatierung.
kept-other-card = { $path } ist nicht die Karte, die in { $image } gesichert wurde, oder sie wurde seitdem formatiert. Legen Sie die richtige Karte ein.
kept-unproven-card = { $path } ist leer; daher kann fatsmith nicht sicher feststellen, ob es die gesicherte Karte ist.
kept-newer-files = Die Karte funktioniert und wurde seit der unterbrochenen Formatierung verwendet: { $change }. Prüfen Sie die Dateien auf der Karte, und löschen Sie dann das gesicherte Image.
kept-unchecked = { $image } wurde von einer älteren Version von fatsmith ohne Prüfsumme gesichert; spätere Änderungen daran lassen sich daher nicht erkennen.
outcome-put-back = { $name } ist wieder wie vor der Formatierung.

## The steps around every write

access-changed = { $path } hat sich beim Lesen geändert. Warten Sie, bis nichts mehr hineinschreibt, und beginnen Sie neu.
failure-changed-since-question = Die Karte oder ihre Dateien haben sich seit der Rückfrage geändert. Beginnen Sie neu, um den aktuellen Inhalt zu sehen.
failure-wrong-plan = fatsmith hat vor dem Schreiben den eigenen Plan geprüft und darin einen Fehler gefunden ({ $detail }). Bitte melden Sie ihn.
failure-not-ejected = Das Laufwerk ließ sich nicht auswerfen. { $reason }
plan-not-checked = Das geplante Volume war zu groß, um es vor dem Schreiben vollständig zu prüfen. { $reason }
state-partly-undone = Das Rückgängigmachen ist nicht abgeschlossen. Führen Sie es erneut aus, bevor Sie die Karte verwenden.
state-unflushed = Das neue Image ist vollständig und trägt seinen Namen, könnte aber bei einem Stromausfall noch verloren gehen.
state-finished = Das Laufwerk ist formatiert und überprüft.
outcome-not-ejected = Formatiert, aber nicht ausgeworfen
station-undo = Für jeden Stick wird ein Rückgängig-Protokoll angelegt, sofern Platz dafür ist.
confirm-keep-where = Die Dateien werden zuerst in { $folder } gesichert. Diese Kopie wird erst gelöscht, wenn die Dateien auf dem neuen Volume überprüft wurden.
confirm-repair-list = Das wird gemacht
confirm-repair-others = Andere Volumes, die nicht geprüft wurden
backup-image-size = Das Image ist { $size } groß.
backup-image-holds = Das Image enthält
