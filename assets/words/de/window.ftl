# Model-translated from English. No native speaker has reviewed it.

## The window's frame

notice-no-watch = Dieses System meldet nicht, wenn Laufwerke angeschlossen oder abgezogen werden. Starten Sie fatsmith nach dem Anschließen neu.
notice-unplugged = { $name } wurde abgezogen. Es wurde nichts geschrieben.
notice-drive = Das ist ein Laufwerk, kein Image. Wählen Sie es aus der Laufwerksliste.
notice-missing = { $path } existiert nicht.
notice-no-file-manager = Es ließ sich kein Dateimanager starten: { $error }.
notice-dismiss = Schließen
job-formatting = { $name } wird formatiert
job-making = { $name } wird erstellt
job-undoing = Letzte Änderung an { $name } wird rückgängig gemacht
footer-undo-other = Rückgängig…
notice-ejected = { $name } kann jetzt abgezogen werden.
notice-busy = Für { $name } läuft bereits ein Vorgang. Warten Sie, oder brechen Sie ihn ab.
header-unplugged = Abgezogen
sidebar-targets = Laufwerke und Images
sidebar-select-all = Alle wählen
sidebar-select = { $name } { $corner } auswählen
sidebar-cancel = Vorgang auf { $name } stoppen
sidebar-dismiss = Ergebnis von { $name } ausblenden
shortcut-format = Strg+F
shortcut-new = Strg+N
shortcut-open = Strg+O
many-title = { $count ->
    [one] { $count } Ziel
   *[other] { $count } Ziele
}
many-hint = Dieselben Optionen werden für jedes berechnet.
many-alike = Alle erhalten dieselbe Aufteilung
many-differ = Unterschiede: { $choices }
many-number-from = Bezeichnungen zählen ab
many-not-a-number = Die Bezeichnungen werden ab einer ganzen Zahl nummeriert, etwa 1.
many-target = Ziel
many-image = Image
many-size = Größe
many-holds = Enthält jetzt
many-becomes = Wird zu
many-will-be-erased = Alles auf { $count ->
    [one] { $count } Ziel
   *[other] { $count } Zielen
} wird gelöscht.
many-running = { $count ->
    [one] { $count } Vorgang läuft
   *[other] { $count } Vorgänge laufen
}
many-running-detail = Ein Fehler oder Abziehen stört die übrigen nicht.
many-cancel = Alle abbrechen
many-save = Ergebnis speichern…
many-save-title = Ergebnisse als CSV speichern
many-saved = Die Ergebnisse stehen in { $path }.
station-link = Station…
station-armed = Station aktiv: Sticks von { $least } bis { $most } werden gelöscht
station-counts = { $good } gut, { $failed } gescheitert
station-countdown = { $name } wird in { $seconds } s gelöscht
station-spare = Verschonen
station-disarm = Deaktivieren
station-left-alone = { $name } bleibt unberührt: { $reason }.
station-expired = Die Station hat sich nach zehn Minuten Leerlauf deaktiviert.
station-ended = Die Station ist aus: { $counts }.
sidebar-new = Neues Image…
sidebar-open = Image öffnen…
sidebar-drives = Laufwerke
sidebar-plug-in = USB-Stick oder SD-Karte einstecken.
sidebar-images = Images
sidebar-reading = wird gelesen…
sidebar-missing = verschoben oder gelöscht
sidebar-remove = { $name } aus der Liste entfernen
sidebar-drop-first = Image, Ordner oder eine
sidebar-drop-second = der Größen hier ablegen
sidebar-drag-first = Für ein Image eine der
sidebar-drag-second = Größen hierher ziehen
sidebar-chip = Neues Image mit { $size }
header-hint = Links ein Laufwerk oder Image wählen oder hier eine Größe probieren.
header-try-size = Größe probieren
tab-check = Prüfung
tab-backup = Sicherung
tab-contents = Inhalt
tab-format = Format
tab-name = Tab „{ $title }“
header-holds = enthält { $contents }
header-sectors = { count-sectors } zu { $bytes } B
part-one = Eine Partition
part-whole = Ganzes Laufwerk
part-whole-option = Das ganze Laufwerk
part-only = Nur { $path }: { $volume }
part-name = Teil des Laufwerks: { $shown }
folder-phrase = { count-files } ({ $size }) aus { $folder }

## The Format tab

form-use-for = Wofür ist es?
form-label = Bezeichnung
advanced-hide = Weniger
advanced-show = Erweitert
advanced-count = Erweitert ({ $count })
advanced-auto = Auto
advanced-auto-value = Auto: { $value }
advanced-none = keine
advanced-check = Fehlerhafte Sektoren suchen
advanced-check-help = Liest zuerst das ganze Volume und hält Dateien von unlesbaren Stellen fern
advanced-erase = Alles mit Nullen überschreiben
advanced-erase-help = Langsam und nicht rückgängig zu machen
advanced-reset = Zurück auf Auto
use-any = Alltag
use-any-sets = FAT32, auf kleinen Datenträgern FAT16 oder FAT12; alles andere automatisch
use-own-group = Eigene
use-search = Suchen
use-search-hint = Gerät oder Name: 3DS, Ender, Miyoo, Autoradio…
use-none-found = Kein Profil heißt so. „Die meisten Geräte“ ist die sicherste Wahl.
folder-rearrange = Umordnen
suits-ask = Geeignet für…
suits-choose = Gerät wählen
suits-none = So eignet es sich für keines der aufgeführten Geräte.
suits-list = Geeignet für: { $devices }
suits-mend = Anpassen, Dateien behalten…
suits-yes = Erfüllt alle aus dieser Quelle bekannten Anforderungen: { $source }.
suits-demand = Funktioniert nicht: { $text }
suits-advice = Empfehlung: { $text }
use-advice = { $summary }. Quelle: { $source }.
use-own = Eigene speichern oder löschen…
exfat-needed = Einige Dateien sind zu groß für FAT, oder es sind zu viele in einem Ordner.
exfat-use = exFAT wählen
remedy-button = Wählen: { $remedy }
tile-type = FAT-Typ
tile-type-help = Die Zahl der Cluster bestimmt den FAT-Typ eines Volumes.
tile-cluster-help = Dateien belegen immer ganze Cluster.
tile-fat-help = Die Tabelle, die die Cluster verwaltet. Ein Klick vergleicht vier Arten, ihre Länge zu berechnen.
tile-wasted = Verschnitt
tile-wasted-help = Sektoren, die weder Dateien enthalten noch etwas, das zum Finden der Dateien nötig ist.
tile-recommended = { $sectors } · empfohlen
tile-one-copy = { $fat_size }, eine Kopie
tile-two-copies = { $fat_size } × 2 Kopien
tile-methods = Methoden
map-hint = Länge und erster Sektor jedes Bereichs. Ein Klick zeigt die Bytes.
map-title = Aufteilung
map-scale = Maßstabsgetreu: { $percent } % für Dateien ({ $size })
map-region = { $title }: { count-sectors } ({ $size }) ab Sektor { $start }
mix-photos = Fotos
mix-music = Musik
mix-video = Videos
mix-small = Kleine Dateien
compare-advice = Der kleinste Verlust ist nicht immer am besten: Größere Cluster bedeuten weniger FAT-Änderungen und weniger Fragmentierung, sodass große Dateien schneller kopiert werden.
compare-half-full = { $files }, halb voll
compare-copy = Diese Dateien auf das neue Volume kopieren
compare-obstacles = { $count ->
        [one] { $count } Hindernis
       *[other] { $count } Hindernisse
    } dabei
compare-mix-option = { $files } (je { $least } bis { $most })
compare-own-folder = Eigener Ordner…
compare-for = für
compare-cluster = Größe
compare-lost = Verlust:
compare-to-fats = durch FATs
compare-to-slack = durch halb leere Cluster
compare-does-not-fit = passt nicht
compare-recommended = empfohlen
compare-least = min. Verlust
compare-detail = { $fs }, { $fats } Verlust durch FATs, { $slack } durch halb leere Cluster
compare-row = Cluster zu { $size }: { $detail }
plot-caption = Dateien, die in einen Cluster zu { $size } passen: { $small } von { $all }
plot-up-to = bis { $limit }
plot-over = über 1 GiB
plot-cluster = Clustergröße
footer-will-hold = Das neue Volume wird { $files } enthalten.
footer-nothing = Nichts ausgewählt.
footer-nothing-detail = Der Rechner schreibt nichts.
footer-barred = { $name } ist nicht formatierbar.
footer-barred-detail = Die Aufteilung oben ist nur eine Vorschau.
footer-can-undo = Mit Rückfrage, und umkehrbar.
footer-no-undo = Lässt sich nicht rückgängig machen.
footer-format = Formatieren…
footer-make = Image erstellen…
footer-leave-empty = Leer lassen
footer-add-files = Befüllen…
footer-keep = Dateien behalten
footer-will-keep = { $name } wird formatiert, Dateien bleiben
footer-will-keep-detail = Auf diesem Computer geparkt, hin und zurück geprüft.
many-will-keep = { $count ->
    [one] { $count } Ziel wird
   *[other] { $count } Ziele werden
} formatiert, Dateien bleiben
footer-tidy = Für Player aufräumen, sortieren
footer-tidy-help = Lässt weg, was Systeme hinterlassen, etwa ._-Dateien und Thumbs.db, und sortiert den Rest nach Namen.
footer-fix-names = Namen anpassen
footer-fix-names-help = Benennt um, was FAT nicht erlaubt, und lässt Links weg, die ins Leere führen. Jede Änderung wird vorher aufgelistet.
folder-or-volume = Oder die Dateien übernehmen von:
confirm-keep-title = Formatieren und Dateien behalten?
confirm-keep = Formatieren, behalten
confirm-keep-instead = Behalten
confirm-at-stake = { $count ->
    [one] { $count } Datei ({ $size }) ginge
   *[other] { $count } Dateien ({ $size }) gingen
} verloren.
confirm-sifted = Nicht unverändert übernommen
job-saving = { $name } wird gesichert
job-restoring = { $name } wird wiederhergestellt
outcome-saved = Gesichert und überprüft
outcome-saved-as = { $name } ist als { $path } gesichert.
outcome-saved-partly = Gesichert, mit Lücken
outcome-not-saved = Nicht gesichert
outcome-restored = Wiederhergestellt und überprüft
outcome-not-restored = Nicht wiederhergestellt
outcome-holds-image = { $name } enthält jetzt { $file }.
backup-save = Kopie sichern
backup-save-button = Sichern…
backup-save-help = Kopiert { $name } vollständig in eine Image-Datei auf diesem Computer. Freier Platz wird übersprungen, und { $name } wird nur gelesen.
backup-save-note = Endet der Name auf .zst, .gz oder .xz, wird komprimiert.
backup-every-sector = Jeden Sektor lesen, bei Fehlern fortfahren (für versagende Karten)
backup-restore = Image wiederherstellen
backup-restore-button = Wiederherstellen…
backup-restore-help = Überschreibt alles auf { $name } mit einer gesicherten Kopie oder einem beliebigen Raw-Image und liest es zurück.
backup-restore-note = Ungepackt oder als .gz, .xz, .zst oder .zip. Sie werden gefragt, bevor etwas geschrieben wird.
backup-next = Weiter
backup-move = Um Dateien auf eine Karte anderer Größe oder anderen Formats zu übertragen, wählen Sie die neue Karte und im Tab „Format“ dann „Befüllen…“.
backup-replace-title = { $file } ersetzen?
backup-replace = { $path } existiert. Die Datei wird ersetzt, sobald die neue Kopie vollständig ist. Dies lässt sich nicht rückgängig machen.
backup-confirm = Löschen und wiederherstellen
backup-result = Das Image { $file } ersetzt den Inhalt.
kept-finish = Fertig formatieren…
kept-restore = Karte wiederherstellen…
kept-discard = Kopie löschen…
kept-discard-title = Gesicherte Kopie löschen?
kept-discard-warning = { $image } ist möglicherweise die einzige Kopie dieser Dateien.
kept-not-found = Die Karte wurde nicht gefunden. Stecken Sie sie ein, wählen Sie sie aus, und versuchen Sie es erneut.
footer-undo = Rückgängig…

## The Contents tab

contents-reading = Volume wird gelesen
contents-retry = Wiederholen
contents-volume = Volume
contents-invitation = Inhalt von { $name } ansehen
contents-invitation-detail = Die Dateien, auch gelöschte, wo sie liegen und ob etwas beschädigt ist.
contents-read = Laufwerk lesen
contents-read-detail = Es wird nichts geschrieben. Das System fragt evtl. nach Ihrem Passwort.
contents-free = { $size } frei
contents-healthy = Keine Probleme gefunden
contents-problems = { $count ->
        [one] { $count } Problem
       *[other] { $count } Probleme
    } gefunden
contents-reread = Neu lesen
contents-repair = Reparieren…
contents-repair-detail = Sie sehen vorher jeden Schritt; keine Daten werden verworfen.
confirm-repair-title = { $name } reparieren?
confirm-no-repair = Nichts lässt sich reparieren
confirm-repair-left = Das bleibt, wie es ist
confirm-repair = Reparieren
job-repairing = { $name } wird repariert
outcome-repaired = Repariert und überprüft
outcome-repaired-partly = Teilweise repariert
outcome-not-repaired = Nicht repariert
outcome-repairs = Auf { $name } { $count ->
    [one] wurde { $count } Reparatur
   *[other] wurden { $count } Reparaturen
} ausgeführt.
lost-offer = Fehlen Dateien?
lost-offer-detail = Eine Suche findet sie auch nach dem Formatieren. Sie liest nur.
lost-search = Verlorene Dateien suchen
lost-found = { $count ->
    [one] { $count } verlorene Datei
   *[other] { $count } verlorene Dateien
} gefunden
lost-leave = Zurück
lost-copy-all = Alle kopieren…
lost-advice = Herauskopieren, bevor hier etwas geschrieben wird.
lost-advice-detail = Dann jede öffnen und prüfen, ob sie intakt ist.
job-searching = { $name } wird durchsucht
outcome-not-searched = Nicht durchsucht
contents-compare-help = Zeigt, welche Clustergröße zu diesen Dateien passt
contents-mix = Jetzt auf { $volume }
contents-no-deleted = Keine gelöschten Dateien gefunden.
contents-only-reads = Lesen ändert nichts.
contents-deleted-lost = { $count ->
        [one] { $count } gelöschte Datei
       *[other] { $count } gelöschte Dateien
    } gefunden.
contents-deleted-lost-detail = Ihre Cluster sind wieder belegt.
contents-deleted = { $some } von { $count ->
        [one] { $count } gelöschten Datei
       *[other] { $count } gelöschten Dateien
    } evtl. zu retten.
contents-deleted-detail = Die Rettung nimmt aufeinanderfolgende Cluster an.
contents-recover = Retten…
contents-copy = Kopieren…
contents-copy-all = Alle kopieren…
tree-present = Vorhanden
tree-deleted = Gelöscht ({ $files })
tree-title = Dateien
tree-no-deleted = Keine Spur einer gelöschten Datei.
tree-empty = Das Volume ist leer.
tree-list = Dateiliste
tree-unlisted = Die Ordner sind beschädigt und führen nichts auf.
tree-in = in { $folder }
tree-folder = Ordner
run-one = Cluster { $first }
run-many = Cluster { $first } bis { $last }
details-hint = Wählen Sie eine Datei, um ihre Lage zu sehen.
grid-zoom = Vergrößern
grid-all = Alles zeigen
grid-scale = { $size } je Feld
grid-name = Übersicht für { $clusters }, { $count ->
        [one] { $count } Feld
       *[other] { $count } Felder
    } hervorgehoben
copy-recover-title = Gelöschte Dateien retten
copy-all-title = Alle Dateien herauskopieren
copy-one-title = { $name } herauskopieren
copy-into = In den Ordner
copy-folder-name = Gerettet
copy-rule = Der Ordner muss auf einem anderen Laufwerk liegen. Keine Datei darin wird ersetzt.
copy-recover = Retten
copy-go = Kopieren
copy-working = Kopieren von { $name }
copy-incomplete = Nicht alles wurde kopiert
copy-complete = Herauskopiert
copy-more = Kopieren Sie die Liste, um { $more } mehr zu sehen.
button-done = Fertig

## The Check tab

check-read = Lesetest
check-read-effect = Behält Ihre Dateien
check-read-help = Liest jeden Sektor und findet die unlesbaren.
check-write = Schreibtest
check-write-effect = Löscht alles
check-write-help = Schreibt jeden Sektor und liest ihn zurück. Erkennt auch falsche Größen.
check-no-bad = Keine
check-done = Erledigt
check-speed = Tempo
check-left = Restzeit
check-bad = Fehler bisher
check-took = Dauer: { $time }
check-marking = Um sie zu markieren, aktivieren Sie im Tab „Format“ unter „Erweitert“ die Option „Fehlerhafte Sektoren suchen“.
surface-untested = Nicht getestet
surface-written = Beschrieben
surface-good = Gut
surface-bad = Fehlerhaft
surface-scale = Zeilenweise vom Anfang. Jede Zelle umfasst { $size }.
surface-title = Oberfläche
surface-name = Übersicht mit { $cells } Zellen: { $good } gut, { $bad } mit fehlerhaften Sektoren
surface-at = Bei { $offset }: { $meaning }
check-format-real = Nur echten Teil formatieren…
check-unchanged = Auf { $name } wird nichts geändert.
check-can-stop = Sie können jederzeit stoppen.
check-barred = { $name } ist nicht beschreibbar.
check-barred-detail = Der Lesetest schreibt nichts.
check-write-detail = Mit Rückfrage. Lässt sich nicht rückgängig machen.
check-reading-detail = Es wird nichts geschrieben. Sie können jederzeit stoppen.
check-writing-detail = Nach dem Stoppen bleibt das Ziel unformatiert.
check-stop = Stoppen
check-start-write = Löschen und testen…
check-start-read = Lesetest starten
