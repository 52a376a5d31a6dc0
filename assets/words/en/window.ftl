## The window's frame

notice-no-watch = This system does not report drives coming and going. Restart fatsmith after plugging one in.
notice-unplugged = { $name } was unplugged. Nothing was written.
notice-drive = That is a drive, not an image. Pick it from the list of drives.
notice-missing = { $path } does not exist.
notice-no-file-manager = No file manager could be started: { $error }.
notice-dismiss = Dismiss
job-formatting = Formatting { $name }
job-making = Making { $name }
job-undoing = Undoing the last change to { $name }
footer-undo-other = Undo…
notice-ejected = { $name } can be unplugged now.
notice-busy = { $name } has a job already. Wait for it, or cancel it.
header-unplugged = Unplugged
sidebar-targets = Drives and images
sidebar-select-all = Select all
sidebar-select = Select { $name } { $corner }
sidebar-cancel = Stop the job on { $name }
sidebar-dismiss = Clear the result of { $name }
shortcut-format = Ctrl+F
shortcut-new = Ctrl+N
shortcut-open = Ctrl+O
many-title = { $count ->
    [one] { $count } target
   *[other] { $count } targets
}
many-hint = The same choices are worked out for each.
many-alike = All get the same layout
many-differ = They differ in: { $choices }
many-number-from = Number the labels from
many-not-a-number = The labels are numbered from a whole number, such as 1.
many-target = Target
many-image = image
many-size = Size
many-holds = Holds now
many-becomes = Becomes
many-will-be-erased = Everything on { $count ->
    [one] { $count } target
   *[other] { $count } targets
} will be erased.
many-running = { $count ->
    [one] { $count } job is running
   *[other] { $count } jobs are running
}
many-running-detail = One that fails or is pulled does not disturb the rest.
many-cancel = Cancel all
many-save = Save results…
many-save-title = Save the results as CSV
many-saved = The results are in { $path }.
station-link = Station…
station-armed = Station armed: sticks from { $least } to { $most } are erased
station-counts = { $good } good, { $failed } failed
station-countdown = { $name } is erased in { $seconds } s
station-spare = Spare it
station-disarm = Disarm
station-left-alone = { $name } is left alone: { $reason }.
station-expired = The station has disarmed itself after ten idle minutes.
station-ended = The station is off: { $counts }.
sidebar-new = New image…
sidebar-open = Open image…
sidebar-drives = Drives
sidebar-plug-in = Plug in a USB stick or an SD card.
sidebar-images = Images
sidebar-reading = reading…
sidebar-missing = missing: moved or deleted
sidebar-remove = Remove { $name } from the list
sidebar-drop-first = Drop an image, a folder
sidebar-drop-second = or one of the sizes below
sidebar-drag-first = Drag one of the sizes below
sidebar-drag-second = here to make an image
sidebar-chip = New { $size } image
header-hint = Pick a drive or an image on the left, or try any size here.
header-try-size = Try a size
tab-check = Check
tab-backup = Backup
tab-contents = Contents
tab-format = Format
tab-name = { $title } tab
header-holds = now holds { $contents }
header-sectors = { count-sectors } of { $bytes } B
part-one = One partition
part-whole = Whole drive
part-whole-option = The whole drive
part-only = Only { $path }: { $volume }
part-name = Part of the drive: { $shown }
folder-phrase = { $count ->
    [one] the one file
   *[other] the { $count } files
} ({ $size }) of { $folder }

## The Format tab

form-use-for = What is it for?
form-label = What to call it?
advanced-hide = Hide advanced
advanced-show = Advanced
advanced-count = Advanced ({ $count } set)
advanced-auto = Auto
advanced-auto-value = Auto: { $value }
advanced-none = none
advanced-check = Look for bad sectors
advanced-check-help = Reads the whole volume first, and keeps files off what cannot be read
advanced-erase = Overwrite everything with zeros
advanced-erase-help = Slow, and cannot be undone
advanced-reset = Reset to Auto
use-any = Everyday use
use-any-sets = FAT32, or on small media FAT16 or FAT12; all else automatic
use-own-group = Your own
use-search = Search
use-search-hint = A device or a name: 3DS, Ender, Miyoo, car…
use-none-found = No preset has that name. “The most devices” is the safest guess.
folder-rearrange = Rearrange
suits-ask = Will it work in…
suits-choose = Choose a device
suits-none = As it is, it suits none of the listed devices.
suits-list = It suits: { $devices }
suits-mend = Mend it, keeping the files…
suits-yes = It meets every demand that is known from { $source }.
suits-demand = Will not work: { $text }
suits-advice = Advice: { $text }
use-advice = { $summary }. From { $source }.
use-own = Save or delete your own…
exfat-needed = Some of the files are too large for FAT, or too many in one folder.
exfat-use = Use exFAT
remedy-button = Use { $remedy }
tile-type = FAT type
tile-type-help = The number of clusters decides which kind of FAT a volume is.
tile-cluster-help = Files take space in whole clusters.
tile-fat-help = The table that tracks the clusters. Click to compare four ways of working out its length.
tile-wasted = Wasted sectors
tile-wasted-help = Sectors that hold neither files nor anything needed to find them.
tile-recommended = { $sectors } · recommended
tile-one-copy = { $fat_size }, one copy
tile-two-copies = { $fat_size } × 2 copies
tile-methods = Methods
map-hint = Length and first sector of each region. Click one to see its bytes.
map-title = Layout
map-scale = To scale: { $percent } % holds files ({ $size })
map-region = { $title }: { count-sectors } ({ $size }) from sector { $start }
mix-photos = Photos
mix-music = Music
mix-video = Video
mix-small = Small files
compare-advice = Least lost is not always best: larger clusters mean fewer FAT updates and less fragmentation, so big files copy faster.
compare-half-full = { $files }, half full
compare-copy = Copy these files onto the new volume
compare-obstacles = { $count ->
        [one] { $count } obstacle
       *[other] { $count } obstacles
    } to that
compare-mix-option = { $files } ({ $least } to { $most } each)
compare-own-folder = A folder of your own…
compare-for = for
compare-cluster = Cluster
compare-lost = Space lost:
compare-to-fats = to FATs
compare-to-slack = to half-empty clusters
compare-does-not-fit = does not fit
compare-recommended = recommended
compare-least = least lost
compare-detail = { $fs }, { $fats } lost to FATs, { $slack } to half-empty clusters
compare-row = { $size } clusters: { $detail }
plot-caption = Files that fit in one { $size } cluster: { $small } of { $all }
plot-up-to = up to { $limit }
plot-over = over 1 GiB
plot-cluster = cluster size
footer-will-hold = The new volume will hold { $files }.
footer-nothing = Nothing is selected.
footer-nothing-detail = The calculator writes nothing.
footer-barred = { $name } cannot be formatted.
footer-barred-detail = The layout above is only a preview.
footer-can-undo = You confirm first, and can undo it afterwards.
footer-no-undo = This cannot be undone.
footer-format = Format…
footer-make = Make this image…
footer-leave-empty = Leave empty
footer-add-files = Add files…
footer-keep = Keep my files
footer-will-keep = { $name } will be formatted, with its files kept
footer-will-keep-detail = They are saved on this computer, and then put back.
many-will-keep = { $count ->
    [one] { $count } target
   *[other] { $count } targets
} will be formatted, with files kept
footer-tidy = Tidy and sort for players
footer-tidy-help = Leaves out what systems leave behind, such as ._ files and Thumbs.db, and puts the rest in the order of their names.
footer-fix-names = Mend the names
footer-fix-names-help = Renames what FAT cannot hold, and leaves out links that lead nowhere. Each change is listed first.
folder-or-volume = Or take the files of:
confirm-keep-title = Format, and keep the files?
confirm-keep = Format and keep
confirm-keep-instead = Keep them
confirm-at-stake = { $count ->
    [one] { $count } file
   *[other] { $count } files
} ({ $size }) would be lost.
confirm-sifted = Not carried over as it is
job-saving = Saving { $name }
job-restoring = Restoring { $name }
outcome-saved = Saved and verified
outcome-saved-as = { $name } is saved as { $path }.
outcome-saved-partly = Saved, with gaps
outcome-not-saved = Not saved
outcome-restored = Restored and verified
outcome-not-restored = Not restored
outcome-holds-image = { $name } now holds { $file }.
backup-save = Save a copy
backup-save-button = Save…
backup-save-help = Copies all of { $name } into one image file on this computer. Free space is skipped, and { $name } is only read.
backup-save-note = A name that ends in .zst, .gz or .xz is compressed.
backup-every-sector = Read every sector, and go on past errors (for a failing card)
backup-restore = Restore an image
backup-restore-button = Restore…
backup-restore-help = Writes a saved copy, or any raw disk image, over everything on { $name }, and reads it back.
backup-restore-note = Plain, or packed as .gz, .xz, .zst or .zip. You will be asked before anything is written.
backup-next = Continue
backup-move = To move files to a card of another size or format, select the new card and choose “Add files…” on its Format tab.
backup-replace-title = Replace { $file }?
backup-replace = { $path } exists. It will be replaced once the new copy is complete. This cannot be undone.
backup-confirm = Erase and restore
backup-result = The image { $file } takes its place.
kept-finish = Finish the format…
kept-restore = Put the card back as it was…
kept-discard = Delete the copy…
kept-discard-title = Delete the saved copy?
kept-discard-warning = { $image } may be the only copy of its files.
kept-not-found = The card was not found. Plug it in, select it and try again.
footer-undo = Undo format…

## The Contents tab

contents-reading = Reading the volume
contents-retry = Try again
contents-volume = Volume
contents-invitation = See what is on { $name }
contents-invitation-detail = Its files, the deleted ones too, where they lie, and whether anything is damaged.
contents-read = Read the drive
contents-read-detail = Nothing is written. The system may ask for your password.
contents-free = { $size } free
contents-healthy = No problems found
contents-problems = { $count ->
        [one] { $count } problem
       *[other] { $count } problems
    } found
contents-reread = Read again
contents-repair = Repair…
contents-repair-detail = You see each step first, and no data is discarded.
confirm-repair-title = Repair { $name }?
confirm-no-repair = Nothing can be repaired
confirm-repair-left = This stays as it is
confirm-repair = Repair
job-repairing = Repairing { $name }
outcome-repaired = Repaired and verified
outcome-repaired-partly = Repaired in part
outcome-not-repaired = Not repaired
outcome-repairs = { $count ->
    [one] { $count } repair was
   *[other] { $count } repairs were
} made on { $name }.
lost-offer = Are files missing?
lost-offer-detail = A search finds them even after a format. It only reads.
lost-search = Look for lost files
lost-found = { $count ->
    [one] { $count } lost file was
   *[other] { $count } lost files were
} found
lost-leave = Back
lost-copy-all = Copy all out…
lost-advice = Copy them out before anything is written here.
lost-advice-detail = Then open each one, to see that it is whole.
job-searching = Searching { $name }
outcome-not-searched = Not searched
contents-compare-help = See which cluster size would suit these files
contents-mix = Now on { $volume }
contents-no-deleted = No deleted files were found.
contents-only-reads = Reading changes nothing.
contents-deleted-lost = { $count ->
        [one] { $count } deleted file
       *[other] { $count } deleted files
    } found.
contents-deleted-lost-detail = Those clusters are in use again.
contents-deleted = { $some } of { $count ->
        [one] { $count } deleted file
       *[other] { $count } deleted files
    } may come back.
contents-deleted-detail = Recovery assumes their clusters were consecutive.
contents-recover = Recover…
contents-copy = Copy out…
contents-copy-all = Copy all out…
tree-present = Present
tree-deleted = Deleted ({ $files })
tree-title = Files
tree-no-deleted = No trace of a deleted file.
tree-empty = The volume is empty.
tree-list = List of files
tree-unlisted = Its folders are damaged, and list nothing.
tree-in = in { $folder }
tree-folder = folder
run-one = cluster { $first }
run-many = clusters { $first } to { $last }
details-hint = Select a file to see where it lies.
grid-zoom = Zoom in
grid-all = Show all
grid-scale = { $size } a square
grid-name = Map of { $clusters }, { $count ->
        [one] { $count } square
       *[other] { $count } squares
    } lit
copy-recover-title = Recover deleted files
copy-all-title = Copy all files out
copy-one-title = Copy out { $name }
copy-into = Into the folder
copy-folder-name = Recovered
copy-rule = The folder must be on another drive. No file in it is replaced.
copy-recover = Recover
copy-go = Copy
copy-working = Copying from { $name }
copy-incomplete = Not everything was copied
copy-complete = Copied out
copy-more = Copy the list to see { $more } more.
button-done = Done

## The Check tab

check-read = Read test
check-read-effect = Keeps your files
check-read-help = Reads every sector, and finds those that cannot be read.
check-write = Write test
check-write-effect = Erases everything
check-write-help = Writes every sector and reads it back. Finds fake sizes too.
check-no-bad = None
check-done = Done
check-speed = Speed
check-left = Time left
check-bad = Bad so far
check-took = Took { $time }
check-marking = To mark them, tick “Look for bad sectors” under Advanced on the Format tab.
surface-untested = Not tested
surface-written = Written
surface-good = Good
surface-bad = Has bad sectors
surface-scale = Row by row from the start. Each cell is { $size }.
surface-title = Surface
surface-name = Map of { $cells } cells: { $good } good, { $bad } with bad sectors
surface-at = At { $offset }: { $meaning }
check-format-real = Format only the real part…
check-unchanged = Nothing on { $name } will be changed.
check-can-stop = You can stop at any time.
check-barred = { $name } cannot be written.
check-barred-detail = The read test writes nothing.
check-write-detail = You confirm first. This cannot be undone.
check-reading-detail = Nothing is written. You can stop at any time.
check-writing-detail = Stopping leaves it unformatted.
check-stop = Stop
check-start-write = Erase and test…
check-start-read = Start read test
