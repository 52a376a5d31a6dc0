# Model-translated from English. No native speaker has reviewed it.

## Folders

name-not-unicode = Der Name ist kein gültiges Unicode
name-forbidden = FAT erlaubt { $letter } in Namen nicht
name-bad-ending = FAT erlaubt keinen Namen, der auf einen Punkt oder ein Leerzeichen endet
name-too-long = FAT erlaubt keinen Namen mit mehr als 255 Zeichen
obstacle-name = { $path }: { $problem }. Ändern Sie den Namen.
obstacle-same-name = { $path }: Der Name unterscheidet sich von „{ $other }“ nur in der Groß- und Kleinschreibung, die FAT ignoriert. Ändern Sie einen der Namen.
obstacle-in-both = { $path }: Kommt in { $first } und in { $second } vor. Benennen Sie eines davon um, oder lassen Sie es weg.
obstacle-or-exfat = { $obstacle } Oder verwenden Sie exFAT.
obstacle-too-large = { $path }: Die Datei hat { $size }, und FAT erlaubt keine Datei ab 4 GiB. Teilen Sie sie auf, oder lassen Sie sie weg.
obstacle-folder-full = { $path }: Dieses Verzeichnis ist voll: Seine Namen brauchen { $entries } Einträge, und FAT erlaubt 65 536. Teilen Sie es auf.
obstacle-unreadable = { $path }: Nicht lesbar ({ $detail }). Ändern Sie die Berechtigungen, oder lassen Sie das Element weg.
obstacle-special = { $path }: Dies ist eine Spezialdatei (Pipe, Socket oder Gerät), die FAT nicht speichern kann. Lassen Sie sie weg.
obstacle-in-doubt = { $path }: Das Element ist auf seinem Volume beschädigt; auf die Kopie wäre kein Verlass. Kopieren Sie es heraus, um zu sehen, was übrig ist, oder lassen Sie es weg.
obstacle-is-target = { $path }: Dies ist das Ziel selbst. Wählen Sie stattdessen „Dateien behalten“.
obstacle-link-loop = { $path }: Dieser Link führt in einer Schleife zu einem übergeordneten Ordner oder zu sich selbst. Entfernen Sie ihn.
obstacle-broken-link = { $path }: Dieser Link führt ins Leere. Entfernen Sie ihn.
obstacle-on-target = { $path }: Das Element liegt auf dem Ziel und würde gelöscht, bevor es gelesen wird. Verschieben Sie es zuerst an einen anderen Ort.
obstacle-more = Und { $more } mehr.
obstacle-heading = Die Dateien können nicht kopiert werden; es gibt { $count ->
    [one] { $count } Hindernis
   *[other] { $count } Hindernisse
}:
scan-glob = „{ $pattern }“ ist kein Muster: { $detail }. Verwenden Sie * ? [ ] wie in einer Shell.
scan-no-volume = Die Dateien von { $path } lassen sich nicht auflisten. { $detail }
scan-lone-file = Um die Datei selbst zu kopieren, legen Sie sie in einen Ordner und wählen Sie diesen.
sifted-left-out = Weggelassen: { $path }
sifted-renamed = Umbenannt: { $from } → { $to }
sifted-summary = { $count ->
    [one] { $count } Element
   *[other] { $count } Elemente
} weggelassen, { $renamed } umbenannt.
source-not-copied = Nicht kopiert: { $what }
source-mounted = { $path } ist eingehängt. Was das System noch nicht geschrieben hat oder inzwischen ändert, wird nicht erfasst: Hängen Sie es sicherheitshalber aus.
stage-saving-files = Dateien werden gesichert
keep-other = Nicht alle Dateien können erhalten bleiben, denn das Ziel enthält auch: { $what }. Formatieren Sie nur eine Partition, oder kopieren Sie das zuerst an einen anderen Ort.
keep-no-room = Um die Dateien zu behalten, sind { $needed } in { $path } nötig; frei sind nur { $free }. Schaffen Sie Platz, oder sichern Sie die Karte auf einen anderen Datenträger und formatieren Sie mit dieser Sicherung als Quelle.
keep-same-medium = Die Dateien würden in { $path } aufbewahrt, also auf dem Ziel selbst. Sichern Sie die Karte auf einen anderen Datenträger, und formatieren Sie mit dieser Sicherung als Quelle.
keep-stopped = { $cause } Die Dateien liegen sicher in { $image }; damit lässt sich die Formatierung abschließen oder die Karte wiederherstellen.
kept-unfinished = Die Formatierung von { $name } wurde nicht abgeschlossen. Die Dateien liegen sicher in { $image }.
misfit-no-room = Die Dateien brauchen { $needed }, und das Volume hat Platz für { $room }. Verwenden Sie ein größeres Ziel, oder lassen Sie Dateien weg.
misfit-clusters = Die Dateien brauchen { $needed }, und das Volume hat Platz für { $room }. Mit Clustern zu { $size } passen sie.
misfit-root-full = Das Stammverzeichnis ist voll: Die Dateien brauchen { $needed } Einträge, und es hat { $room }. Verschieben Sie Dateien in einen Unterordner.
scan-no-folder = { $path } lässt sich nicht als Ordner lesen: { $detail }. Prüfen Sie Namen und Berechtigungen.
scan-too-many = Der Ordner enthält mehr als die erlaubten { $limit } Dateien und Ordner. Wählen Sie einen kleineren.
scan-too-deep = { $path } ist tiefer verschachtelt als die erlaubten { $max_depth } Ordnerebenen. Verringern Sie die Tiefe.
feed-changed = { $path } hat sich beim Kopieren geändert. Beginnen Sie neu, sobald nichts mehr hineinschreibt.
feed-unreadable = { $path } ließ sich nicht lesen: { $detail }. Prüfen Sie die Datei, und beginnen Sie neu.

## Jobs

stage-opening = Ziel wird geöffnet
stage-scanning = Jeder Sektor wird gelesen
stage-test-data = Testdaten werden geschrieben
stage-saving-undo = Rückgängig-Protokoll wird gespeichert
stage-unformatting = Alte Signaturen werden entfernt
stage-erasing = Wird mit Nullen überschrieben
stage-fats = FATs werden geschrieben
stage-files = Dateien werden kopiert
stage-boot = Bootsektor wird geschrieben
stage-table = Partitionstabelle wird geschrieben
stage-restoring = Alte Bytes werden zurückgeschrieben
stage-verifying = Wird zurückgelesen
damage-table = Sektor { $sector } ist fehlerhaft, und die Partitionstabelle braucht ihn. Ersetzen Sie den Datenträger.
damage-system-area = Sektor { $sector } ist fehlerhaft und liegt im Systembereich: Bootsektoren, FATs und Stammverzeichnis können ihm nicht ausweichen. Ersetzen Sie den Datenträger, oder lassen Sie die Partition hinter diesem Sektor beginnen.
damage-no-room = Nur { $good } des Volumes sind intakt; es braucht { $needed }. Ersetzen Sie den Datenträger.
failure-empty = Das Ziel ist leer; es gibt nichts zu prüfen.
failure-panic = In fatsmith ist ein interner Fehler aufgetreten ({ $detail }). Bitte melden Sie ihn.
stay-awake = Ein Laufwerk oder Image wird bearbeitet
batch-twice = Das Ziel liegt auf demselben Datenträger wie { $other }. Nennen Sie jeden Datenträger nur einmal.
batch-other-refused = Ein anderes Ziel ließ sich nicht öffnen; daher wurde mit keinem begonnen.
batch-done = Überprüft
batch-failed = Gescheitert
batch-csv-taken = Die Tabelle lässt sich nicht als { $path } speichern: Dort liegt etwas anderes, oder der Ordner fehlt. Wählen Sie einen anderen Namen.
station-was-there = Das Laufwerk war schon vorher da oder ist von einem solchen nicht zu unterscheiden
station-not-a-stick = Es ist eine USB-Festplatte oder meldet sich als solche
station-wrong-size = Die Größe von { $size } liegt außerhalb des Bereichs
station-sizes-unreadable = Geben Sie Mindest- und Höchstgröße an, etwa 4GB..64GB.
failure-no-room = Vollständig beschrieben würde dieses Sparse-Image { $needed } mehr belegen; auf seinem Datenträger sind { $free } frei.
failure-no-nonce = Das System hat keine Zufallszahlen für die Testdaten geliefert ({ $detail }).
failure-partition = Diese Partition lässt sich nicht einzeln formatieren: Sie überlappt eine andere, oder ihre Tabelle ist beschädigt. Formatieren Sie das ganze Laufwerk.
failure-epoch = SOURCE_DATE_EPOCH muss eine ganze Zahl von Sekunden seit 1970 sein. Korrigieren oder entfernen Sie die Variable.
failure-no-serial = Das System hat keine Zufallszahlen für die Seriennummer geliefert ({ $detail }). Setzen Sie SOURCE_DATE_EPOCH, um ohne sie auszukommen.
failure-read = Das Lesen bei Byte { $offset } ist fehlgeschlagen: { $detail }
failure-write = Das Schreiben bei Byte { $offset } ist fehlgeschlagen: { $detail }
failure-flush = Der Schreibcache ließ sich nicht auf den Datenträger übertragen: { $detail }
failure-mismatch = Die Prüfung durch Zurücklesen ist fehlgeschlagen: Byte { $offset } weicht vom Geschriebenen ab. Der Datenträger ist verschlissen oder gefälscht; vertrauen Sie ihm keine Daten an.
failure-advice = { $error }. Das Laufwerk wurde möglicherweise abgezogen oder fällt gerade aus. Schließen Sie es neu an, und versuchen Sie es erneut.
state-not-created = Es wurde kein Image erstellt.
state-unformatted = Das Ziel ist jetzt unformatiert.
state-unverified = Alles wurde geschrieben, aber nicht alles zurückgelesen.
state-unknown = Das Ziel ist möglicherweise nur teilweise beschrieben; formatieren Sie es vor der Verwendung erneut.
state-can-undo = { $state } „Rückgängig“ kann den früheren Inhalt zurückholen.
format-no-bad = Es wurden keine fehlerhaften Cluster gefunden.
format-marked = { $count ->
        [one] { $count } fehlerhafter Cluster wurde
       *[other] { $count } fehlerhafte Cluster wurden
    } in der FAT markiert, damit dort keine Datei abgelegt wird.
format-can-undo = Sie können dies rückgängig machen, bis neue Dateien geschrieben werden.
failure-vhd = Eine VHD fasst höchstens 2 040 GiB, in Sektoren zu 512 Byte. Halten Sie das ein, oder erstellen Sie unter anderem Namen ein Raw-Image.
format-nothing-to-check = Ein neues Image hat keine eigenen Sektoren zum Prüfen; daher wurden vorab keine gelesen.
format-raw-image = { $path } ist ein Raw-Image, auch wenn der Name anderes vermuten lässt.
format-efi-dropped = Die Partition ist nicht mehr als EFI-Systempartition markiert, da Firmware exFAT nicht unbedingt liest.
format-iso-remains = Das Laufwerk beginnt weiterhin mit einem ISO-Image, das manche Systeme stattdessen sehen. Formatieren Sie das ganze Laufwerk, um es zu entfernen.
format-old-contents = Der alte Inhalt lässt sich noch wiederherstellen. Um das zu verhindern, formatieren Sie mit „Alles mit Nullen überschreiben“.

## Undo

undo-no-record = Für { $path } gibt es kein Rückgängig-Protokoll. Protokolle werden { $max_age_days } Tage lang bei dem Benutzer aufbewahrt, der formatiert hat.
undo-other-medium = Die Rückgängig-Protokolle gehören zu einem anderen Datenträger gleicher Größe. Legen Sie die Karte ein, deren Änderung Sie rückgängig machen möchten.
undo-damaged = Das Rückgängig-Protokoll { $path } ist beschädigt; sein Vorgang lässt sich daher nicht rückgängig machen. Wenn Sie das Protokoll löschen, gilt „Rückgängig“ für den Vorgang davor.
undo-too-new = Das Rückgängig-Protokoll { $path } stammt von einer neueren Version von fatsmith. Verwenden Sie diese Version.
undo-changed = Das Ziel hat sich seit dem letzten Vorgang geändert: { $changes }.
undo-store = Die Rückgängig-Protokolle in { $path } lassen sich nicht verwenden: { $detail }. Schaffen Sie dort Platz, oder schalten Sie die Protokolle aus.
undo-new-image = Bei einem neuen Image gibt es nichts rückgängig zu machen.
undo-erasing = Dies lässt sich nicht rückgängig machen: Alles wird überschrieben, und ältere Rückgängig-Protokolle werden gelöscht.
undo-off = Dies lässt sich nicht rückgängig machen: Rückgängig-Protokolle sind ausgeschaltet.
undo-too-big = Dies lässt sich nicht rückgängig machen: Das Protokoll könnte { $size } belegen, und die Grenze liegt bei { $limit }.
undo-no-space = Dies lässt sich nicht rückgängig machen: Das Protokoll könnte { $size } belegen, und dafür sind nur { $free } frei.
change-files = { $count ->
        [one] { $count } neues oder geändertes Element ginge
       *[other] { $count } neue oder geänderte Elemente gingen
    } verloren ({ $paths })
change-label = die neue Bezeichnung ginge verloren
change-partitions = die Partitionen wurden geändert, und diese Änderungen gingen verloren
change-reformatted = der jetzige Inhalt ({ $title }) ginge verloren
change-overwritten = es wurden Daten geschrieben, sodass manche alte Dateien beschädigt zurückkommen können
change-unreadable = die Ordner sind nicht lesbar, und ihr gesamter Inhalt ginge verloren
change-untraceable = es lässt sich nicht feststellen, welche alten Dateien seitdem überschrieben wurden
change-doubtful = der Inhalt ist anders als laut Protokoll erwartet, es kann also eine andere Karte sein, die gleich aussieht
change-damaged-files = { $count ->
        [one] { $count } alte Datei lag dort, wo seitdem Daten geschrieben wurden, und kann
       *[other] { $count } alte Dateien lagen dort, wo seitdem Daten geschrieben wurden, und können
    } beschädigt sein ({ $paths })
change-damaged-bytes = bis zu { $size } ({ count-bytes }) der alten Daten wurden überschrieben, in Dateien, die sich nicht benennen lassen
undo-several = Mehrere Rückgängig-Protokolle passen gleich gut. Wählen Sie eines.
undo-checked = Die gesicherten { $size } sind zurückgeschrieben und wurden ohne Abweichung zurückgelesen.
undo-no-trace = Der Rest war nicht gesichert; es wurde keine Spur eines Schreibzugriffs auf die alten Dateien gefunden.
undo-with-damage = Nicht alles ist wie zuvor: { $damage }.
undo-untraced = Es wurde etwas geschrieben, das sich nicht ganz nachverfolgen lässt; prüfen Sie daher die alten Dateien.
change-unknown-data = unbekannte Daten

## Findings of a check

finding-good = Keine Fehler gefunden
finding-dead = Der Datenträger behält keine Daten
finding-fake = Fasst nur { $real } von { $claimed }
finding-bad = { $count ->
        [one] { $count } fehlerhafter Sektor
       *[other] { $count } fehlerhafte Sektoren
    } gefunden
finding-readable = Jeder Sektor ist lesbar. Nur der Schnelltest oder der Schreibtest kann zeigen, dass die Größe echt ist.
finding-kept = Jeder Sektor hat behalten, was hineingeschrieben wurde; die Größe ist also echt.
finding-dead-advice = Der Datenträger ist verschlissen oder hat sich gegen Schreiben gesperrt. Ersetzen Sie ihn.
finding-fake-advice = Der Datenträger ist gefälscht oder teilweise ausgefallen: Alles, was hinter diese Stelle geschrieben wird, geht verloren. Vertrauen Sie ihm nichts an, was Sie brauchen.
finding-silent-advice = Manche liefern ohne Fehlermeldung falsche Daten; keine Formatierung kann sie daher finden und meiden. Ersetzen Sie den Datenträger.
finding-bad-advice = Eine Formatierung mit Suche nach fehlerhaften Sektoren hält Dateien von ihnen fern. Wahrscheinlich folgen weitere; ersetzen Sie den Datenträger daher möglichst.
finding-also-bad = Der echte Teil hat außerdem { $count ->
        [one] { $count } fehlerhaften Sektor
       *[other] { $count } fehlerhafte Sektoren
    }.
finding-rounded = Es gibt so viele fehlerhafte Stellen, dass jede auf { $size } gerundet wird.
finding-more-places = und { $count ->
        [one] { $count } weitere Stelle
       *[other] { $count } weitere Stellen
    }
finding-places = Fehlerhafte Sektoren: { $places }.
