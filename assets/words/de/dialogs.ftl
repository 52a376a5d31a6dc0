# Model-translated from English. No native speaker has reviewed it.

## Dialogs

confirm-erase-title = { $name } löschen?
confirm-erase = Löschen
confirm-result = Daraus wird { $layout }.
confirm-test-title = { $name } löschen und testen?
confirm-test = Löschen und testen
confirm-test-result = Das Ziel wird mit Testdaten gefüllt, zurückgelesen und bleibt unformatiert.
confirm-whatever = Der gesamte Inhalt ({ $contents })
confirm-lost = Das geht verloren
confirm-checked = Ich habe geprüft, dass dies das richtige Ziel ist
confirm-undo-title = Formatierung von { $name } rückgängig machen?
confirm-undo-other-title = Letzte Änderung an { $name } rückgängig machen?
confirm-undo-other = Rückgängig
confirm-undo-facts = Letzter Vorgang: { $job } am { $time }. Inhalt davor: { $held }.
confirm-undo-note = Es wurde keine Spur eines späteren Schreibzugriffs gefunden. Eine angelegte und wieder gelöschte Datei hinterlässt aber nicht immer eine.
confirm-undo-changed = Seitdem gab es Änderungen
confirm-undo-damaged = Diese alten Dateien kommen beschädigt zurück
confirm-undo-anyway = Trotzdem rückgängig
confirm-undo = Rückgängig machen
confirm-space = Mit der Leertaste bestätigen
phrase-holding = { $layout }; Inhalt: { $files }
phrase-volume = { $fs } mit Clustern zu { $cluster }
phrase-named = { $fs } namens { $label } mit Clustern zu { $cluster }
phrase-no-table = { $volume }, ohne Partitionstabelle
phrase-mbr = { $volume } und MBR-Partitionstabelle
phrase-gpt = { $volume } und GPT-Partitionstabelle
working-speed = { $size }/s
working-hours = { $hours } Stunden
working-done = { $done } von { $total }
working-pace = { $done } · { $speed } · noch etwa { $left }
working-closing = Es laufen noch Vorgänge. Das Schließen stoppt sie, und eine gestoppte Formatierung kann das Ziel unformatiert zurücklassen.
closing-title = Vorgänge stoppen?
working-waiting = Wartet auf einen anderen Vorgang
job-looking = { $name } wird untersucht
job-checking = { $name } wird geprüft
outcome-stopped = Gestoppt
confirm-many-title = { $count ->
    [one] { $count } Ziel
   *[other] { $count } Ziele
} löschen?
station-title = Station aktivieren?
station-erases = Ab jetzt wird jeder neu eingesteckte Stick und jede neu eingesteckte Karte gelöscht
station-rules = Nach fünf Sekunden, in denen Sie ihn verschonen können, wird jeder Datenträger formatiert, überprüft und ausgeworfen. Bereits angeschlossene Laufwerke, USB-Festplatten und andere Größen bleiben unberührt. Nach zehn Minuten Leerlauf deaktiviert sich die Station.
station-least = Mindestgröße
station-most = Höchstgröße
station-choices = Mit den Optionen der angezeigten Seite: { $choices }.
station-understood = Ich stecke nur ein, was gelöscht werden darf
station-arm = Aktivieren
working-keep = Weiterarbeiten
outcome-is-now = { $name } ist jetzt { $layout }.
outcome-formatted = Formatiert und überprüft
outcome-not-formatted = Nicht formatiert
outcome-holds-again = { $name } enthält wieder: { $held }.
outcome-undone = Rückgängig gemacht und überprüft
outcome-undone-partly = Rückgängig gemacht; bitte Dateien prüfen
outcome-not-undone = Nicht rückgängig gemacht
outcome-not-checked = Nicht geprüft
outcome-cancelled = Abgebrochen
outcome-figures = Dauer: { $seconds } s. { $verified } ohne Abweichung zurückgelesen.
outcome-eject = Auswerfen
outcome-show = Im Ordner zeigen
outcome-undo = Rückgängig…
outcome-details = Details kopieren
image-new-title = Neues Image
image-file = Datei
image-size = Image-Größe
image-label = Bezeichnung
image-create = Erstellen
image-will-be = Daraus wird { $layout }. Es belegt erst Speicherplatz, wenn es sich füllt.
image-will-hold = Es wird { $files } enthalten; frei bleiben { $free }.
image-smallest = Kleinste passende Größe verwenden
image-open-title = Image öffnen
image-open-note = Das Image wird nur in die Liste aufgenommen. Es wird nichts geschrieben.
image-open = Öffnen
path-not-chosen = Nichts gewählt. Falls kein Dateidialog erschien, geben Sie den Pfad ein.
path-browse = Auswählen…
folder-compare-title = Mit eigenen Dateien vergleichen
folder-field = Ordner oder Image
folder-only-read = Es wird nur gelesen.
folder-use = Dateien verwenden
folder-dropped-title = Was soll mit diesem Ordner geschehen?
folder-compare = Clustergrößen dafür vergleichen
folder-image = Ein Image mit diesem Ordner
folder-copy = Beim Formatieren auf das gewählte Ziel kopieren
folder-blank = Ein leeres Image in diesem Ordner
folder-reading = Dateien werden aufgelistet
folder-so-far = Bisher { $count ->
        [one] { $count } Element
       *[other] { $count } Elemente
    }
folder-obstacles = { $count ->
        [one] { $count } Hindernis
       *[other] { $count } Hindernisse
    } beim Kopieren des Ordners
own-title = Ihre Profile
own-name = Aktuelle Optionen speichern als
own-name-hint = Ein Name, etwa Autoradio
own-replace = Ersetzen
own-save = Speichern
method-exact = Die kürzeste FAT mit einem Eintrag je Cluster und den zwei reservierten Einträgen
method-mformat = Die geschlossene Formel von mtools
method-microsoft = Die Formel aus Microsofts Spezifikation; nur für 512-Byte-Sektoren
method-iterative = Wiederholt, bis die Länge feststeht, vergisst aber die zwei reservierten Einträge
method-title = FAT-Länge auf vier Arten
method-intro = Die FAT braucht einen Eintrag je Cluster, doch mit jedem Sektor, den sie belegt, bleiben weniger Cluster. Formatierprogramme lösen das verschieden.
method-column = Methode
method-sectors = Sektoren
method-undefined = hier nicht definiert
method-never-short = Eine zu kurze FAT wird nie geschrieben.
method-short = { count-sectors } zu kurz
method-just-right = gerade lang genug
method-long = { count-sectors } länger als nötig
bytes-untouched = Die Formatierung schreibt hier nichts: Der Sektor behält seinen Inhalt.
bytes-past-end = Das Ziel endet vor diesem Sektor.
bytes-unreadable = Dieser Sektor ist nicht lesbar: { $error }.
bytes-title = { $name }: Sektor { $sector }
bytes-next = Nächster Sektor
bytes-previous = Voriger Sektor
bytes-planned = Ohne Dateien gezeigt. Zeiten und Kennungen werden beim Bestätigen gesetzt.
bytes-present = So steht es jetzt auf dem Ziel.
bytes-zeros = Dieser Sektor ist mit Nullen gefüllt.
bytes-no-fields = Dieser Sektor hat keine benannten Felder.
settings-light = Hell
settings-dark = Dunkel
settings-appearance = Darstellung
settings-language = Sprache
settings-no-font = { $code }: keine Schrift installiert
settings-all-drives = Auch USB-Festplatten und Loop-Geräte anzeigen
settings-wayland = Ab nächstem Start natives Wayland (kein Ablegen von Dateien)
settings-undo = Rückgängig-Protokolle aufbewahren
settings-undo-limits = Ein Protokoll enthält die Bytes, die eine Formatierung ersetzt hat, also möglicherweise auch Teile Ihrer Dateien. Nur Sie können es lesen. Aufbewahrt werden höchstens { $max_records }, { $max_age_days } Tage lang, mit je bis zu { $each } und insgesamt bis zu { $all }.
settings-no-records = Es gibt keine Rückgängig-Protokolle.
settings-record = { $name } · { $time } · { $size } · davor: { $held }
