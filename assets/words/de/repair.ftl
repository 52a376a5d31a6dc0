# Model-translated from English. No native speaker has reviewed it.

## Problems that leave the files readable

problem-gpt-from-copy = Die Partitionstabelle (GPT) ist zerstört; stattdessen wurde ihre Kopie gelesen.
problem-gpt-copy = Die Kopie der Partitionstabelle (GPT) ist zerstört.
problem-no-signature = Dem Bootsektor fehlt die Signatur; manche Systeme hängen das Volume daher nicht ein.
problem-dirty = Das Volume ist als „in Verwendung“ markiert: Es ist gerade eingehängt oder wurde ohne Auswerfen abgezogen.
problem-fat-start = Die reservierten Einträge am Anfang einer FAT sind falsch.
problem-bitmap-length = Die angegebene Länge der Zuordnungsbitmap ist für das Volume zu kurz.
problem-long-label = Die Bezeichnung ist länger als 11 Zeichen.
problem-illegal-name = Der Name oder Kurzname von { $path } ist unzulässig.
problem-duplicate-name = Der Name { $path } kommt doppelt vor; Systeme können daher nur eines der beiden Elemente öffnen.
problem-dots = Im Ordner { $path } fehlt der Eintrag „.“ oder „..“, steht an falscher Stelle oder ist falsch.
problem-stray-long-name = Der Ordner { $path } enthält Teile eines langen Namens, die zu keiner Datei gehören.
problem-past-end = Der Ordner { $path } hat Einträge hinter seiner Endmarke, die die meisten Systeme nicht anzeigen.
problem-junk = Der Ordner { $path } hat Einträge, die keine Datei beschreiben.
problem-malformed = Der Eintrag von { $path } widerspricht sich selbst.
problem-name-hash = Der Namenshash von { $path } ist falsch; Systeme zeigen das Element möglicherweise an, können es aber nicht öffnen.
problem-folder-length = Die Länge des Ordners { $path } ist keine ganze Zahl von Clustern.

## The repair job

stage-repairing = Wird repariert
state-partly-repaired = Die Reparatur ist nicht abgeschlossen. Führen Sie sie erneut aus, bevor Sie auf das Volume schreiben.
repair-unreadable = Das Lesen bei Byte { $offset } ist fehlgeschlagen: { $detail }. Beim Schreiben auf einen versagenden Datenträger kann noch mehr verloren gehen. Kopieren Sie ihn mit `save --every-sector`, und reparieren Sie die Kopie.
repair-changed = Das Ziel hat sich geändert, seit die Reparatur angezeigt wurde. Starten Sie die Reparatur neu.
repair-unknown-start = Der erste Sektor enthält Daten, die fatsmith nicht erkennt, etwa die Partitionstabelle eines anderen Systems oder den Dateikopf eines Emulators. Sie werden nicht mit einer Partitionstabelle überschrieben. Suchen Sie nach verlorenen Dateien, um die Dateien herauszukopieren.
repair-unclear = Hierfür ist keine sichere Reparatur bekannt; es bleibt daher, wie es ist. Kopieren Sie die Dateien heraus, und formatieren Sie danach.

## What a repair does

repair-more = Weitere, nicht aufgeführte Reparaturen: { $number }.
repair-partition = Eine Partitionstabelle schreiben, die { $volume } ab Sektor { $sector } aufführt.
repair-protective-mbr = Den ersten Sektor schreiben, den eine GPT braucht, damit ihre Partitionen wieder erscheinen.
repair-gpt-from-copy = Die Partitionstabelle (GPT) aus ihrer Kopie zurückschreiben.
repair-gpt-copy = Eine neue Kopie der Partitionstabelle (GPT) schreiben.
repair-boot-from-copy = Den Bootsektor aus seiner Kopie zurückschreiben.
repair-boot-copy = Eine neue Kopie des Bootsektors schreiben.
repair-boot-checksum = Die Prüfsumme des Bootbereichs und seiner Kopie korrigieren.
repair-signature = Dem Bootsektor seine Signatur geben.
repair-start = Im Bootsektor vermerken, dass das Volume bei Sektor { $sector } beginnt.
repair-fats = Die FATs an FAT { $used } angleichen.
repair-fat-start = Die reservierten Einträge am Anfang der FAT korrigieren.
repair-bitmap-new = Die Zuordnungsbitmap aus den Dateien und Ordnern neu aufbauen.
repair-bitmap-length = Die Länge der Zuordnungsbitmap korrigieren.
repair-bitmap = Alle Cluster von Dateien und Ordnern in der Bitmap als belegt markieren.
repair-up-case = Die Standard-Upcase-Tabelle schreiben.
repair-free-count = Die vermerkte Zahl freier Cluster korrigieren.
repair-dirty = Das Volume als ordnungsgemäß ausgeworfen markieren.
repair-folder-empty = { $path } zu einem leeren Ordner machen: Der Eintrag führt zu keinem eigenen Ordner.
repair-folder-end = Den Ordner { $path } nach seinem letzten intakten Cluster beenden.
repair-illegal-name = Den unzulässigen Namen { $path } durch { $name } ersetzen.
repair-duplicate-name = Das zweite Element { $path } in { $name } umbenennen.
repair-dots = Die Einträge „.“ und „..“ in { $path } korrigieren.
repair-stray-long-name = Die verwaisten Teile langer Namen in { $path } als gelöscht markieren.
repair-past-end = Die veralteten Einträge hinter dem Ende von { $path } als unbenutzt markieren.
repair-revive = Die Elemente zurückholen, die eine vorzeitige Endmarke in { $path } verbirgt: { $number }.
repair-junk = Die Einträge in { $path }, die keine Datei beschreiben, als gelöscht markieren.
repair-malformed = Den Eintrag von { $path } aus seinen Teilen neu aufbauen.
repair-checksum = Die Prüfsumme des Eintrags von { $path } korrigieren.
repair-name-hash = Den Namenshash von { $path } korrigieren.
repair-folder-length = Die Länge des Ordners { $path } auf ganze Cluster aufrunden.
repair-label = Die Bezeichnung auf 11 Zeichen kürzen.
repair-own-copy = { $path } eine eigene Kopie dessen geben, was sich die Datei mit einer anderen teilt: { count-clusters }. Prüfen Sie beide, denn eine enthält Daten der anderen.
repair-assumed = Die unterbrochene Kette von { $path } um { count-clusters } verlängern, in der Annahme, dass die Cluster aufeinanderfolgten. Prüfen Sie die Datei.
repair-shorten = { $path } von { $old } auf { $new } kürzen; mehr enthält die Kette nicht.
repair-chain-end = Die Kette von { $path } dort beenden, wo die Datei endet.
repair-found-folder = Den Ordner { $folder } für verlorene Daten anlegen.
repair-found-folders = Verlorene Ordner samt Inhalt in { $folder } ablegen: { $number }.
repair-found-files = Die verlorenen Ketten in { $folder } aufbewahren: { count-files } ({ $size }).
