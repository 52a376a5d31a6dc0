## Folders

name-not-unicode = its name is not valid Unicode
name-forbidden = FAT cannot hold { $letter } in a name
name-bad-ending = FAT cannot hold a name that ends in a dot or a space
name-too-long = FAT cannot hold a name of more than 255 characters
obstacle-name = { $path }: { $problem }. Rename it.
obstacle-same-name = { $path }: its name differs only by letter case from “{ $other }”, and FAT ignores case. Rename one.
obstacle-in-both = { $path }: both { $first } and { $second } have it. Rename one, or leave it out.
obstacle-or-exfat = { $obstacle } Or use exFAT.
obstacle-too-large = { $path }: it is { $size }, and FAT holds no file of 4 GiB or more. Split it, or leave it out.
obstacle-folder-full = { $path }: this directory is full: its names need { $entries } entries, and FAT allows 65,536. Split it.
obstacle-unreadable = { $path }: it cannot be read ({ $detail }). Change its permissions or leave it out.
obstacle-special = { $path }: it is a special file (a pipe, socket or device), which FAT cannot hold. Leave it out.
obstacle-in-doubt = { $path }: it is damaged on its volume, so its copy could not be trusted. Copy it out to see what is left, or leave it out.
obstacle-is-target = { $path }: it is the target itself. Choose to keep its files instead.
obstacle-link-loop = { $path }: this link leads back to a folder above it or to itself, in a loop. Remove it.
obstacle-broken-link = { $path }: this link leads nowhere. Remove it.
obstacle-on-target = { $path }: it lies on the target, and would be erased before it is read. Move it elsewhere first.
obstacle-more = And { $more } more.
obstacle-heading = The files cannot be copied, because of { $count ->
    [one] { $count } obstacle
   *[other] { $count } obstacles
}:
scan-glob = “{ $pattern }” is no pattern: { $detail }. Use * ? [ ] as in a shell.
scan-no-volume = The files of { $path } cannot be listed. { $detail }
scan-lone-file = To copy the file itself, put it in a folder and choose that.
sifted-left-out = Left out: { $path }
sifted-renamed = Renamed: { $from } → { $to }
sifted-summary = { $count ->
    [one] { $count } item is
   *[other] { $count } items are
} left out, and { $renamed } renamed.
source-not-copied = Not copied: { $what }
source-mounted = { $path } is mounted. What the system has yet to write to it, or changes meanwhile, is missed: unmount it to be sure.
stage-saving-files = Saving the files
keep-other = Its files cannot all be kept, since it also holds this: { $what }. Format one partition only, or copy that off first.
keep-no-room = Keeping the files needs { $needed } in { $path }, and only { $free } is free. Make room, or save the card to another disk and format from that.
keep-same-medium = The files would be kept in { $path }, which is on the target itself. Save the card to another disk, and format from that.
keep-stopped = { $cause } The files are safe in { $image }, from which the format can be finished or the card restored.
kept-unfinished = The format of { $name } was not finished. Its files are safe in { $image }.
misfit-no-room = The files need { $needed }, and the volume has room for { $room }. Use a larger target, or leave files out.
misfit-clusters = The files need { $needed }, and the volume has room for { $room }. They fit with { $size } clusters.
misfit-root-full = The root directory is full: the files need { $needed } entries, and it has { $room }. Move files into a subfolder.
scan-no-folder = { $path } cannot be read as a folder: { $detail }. Check its name and permissions.
scan-too-many = The folder holds more than the limit of { $limit } files and folders. Choose a smaller one.
scan-too-deep = { $path } is nested more than the limit of { $max_depth } folders deep. Flatten it.
feed-changed = { $path } changed while it was being copied. Start again once nothing writes to it.
feed-unreadable = { $path } could not be read: { $detail }. Check it and start again.

## Jobs

stage-opening = Opening the target
stage-scanning = Reading every sector
stage-test-data = Writing test data
stage-saving-undo = Saving the undo record
stage-unformatting = Removing old signatures
stage-erasing = Overwriting with zeros
stage-fats = Writing the FATs
stage-files = Copying files
stage-boot = Writing the boot sector
stage-table = Writing the partition table
stage-restoring = Putting the old bytes back
stage-verifying = Reading back
damage-table = Sector { $sector } is bad, and the partition table needs it. Replace the medium.
damage-system-area = Sector { $sector } is bad, and lies in the system area: the boot sectors, FATs and root directory, which cannot step around it. Replace the medium, or start the partition past that sector.
damage-no-room = Only { $good } of the volume is good, and it needs { $needed }. Replace the medium.
failure-empty = It is empty, so there is nothing to check.
failure-panic = fatsmith met a fault of its own ({ $detail }). Please report it.
stay-awake = A drive or an image is being worked on
batch-twice = It is on the same medium as { $other }. Name each medium once.
batch-other-refused = Another target could not be opened, so none was started.
batch-done = Verified
batch-failed = Failed
batch-csv-taken = The table cannot be saved as { $path }: something else is there, or its folder is not. Choose another name.
station-was-there = it was there before, or cannot be told from one that was
station-not-a-stick = it is a USB hard disk, or says so
station-wrong-size = its size, { $size }, is outside the range
station-sizes-unreadable = Give the smallest and the largest size, such as 4GB..64GB.
failure-no-room = Writing everywhere would make this sparse image take { $needed } more, and its disk has { $free } free.
failure-no-nonce = The system gave no random numbers for the test data ({ $detail }).
failure-partition = This partition cannot be formatted alone: it overlaps another, or its table is damaged. Format the whole drive.
failure-epoch = SOURCE_DATE_EPOCH must be a whole number of seconds since 1970. Correct it or unset it.
failure-no-serial = The system gave no random numbers for the serial number ({ $detail }). Set SOURCE_DATE_EPOCH to do without.
failure-read = Reading at byte { $offset } failed: { $detail }
failure-write = Writing at byte { $offset } failed: { $detail }
failure-flush = Flushing the writes to the medium failed: { $detail }
failure-mismatch = The read-back check failed: byte { $offset } is not what was written. The medium is worn out or fake; do not trust it with data.
failure-advice = { $error }. The drive may have been unplugged, or may be failing. Plug it in again and retry.
state-not-created = No image was made.
state-unformatted = The target is now unformatted.
state-unverified = Everything was written, but not all of it was read back.
state-unknown = The target may be partly written; format it again before you use it.
state-can-undo = { $state } Undo can put back what it held.
format-no-bad = No bad clusters were found.
format-marked = Marked { $count ->
        [one] { $count } bad cluster
       *[other] { $count } bad clusters
    } in the FAT, so that no file goes there.
format-can-undo = You can undo this until new files are written.
failure-vhd = A VHD holds at most 2,040 GiB, in sectors of 512 bytes. Keep to that, or make a raw image under another name.
format-nothing-to-check = A new image has no sectors of its own to check, so none were read beforehand.
format-raw-image = { $path } is a raw image, whatever its name suggests.
format-efi-dropped = The partition is no longer marked as an EFI system partition, since firmware need not read exFAT.
format-iso-remains = The drive still starts with an ISO image, which some systems will see instead. Format the whole drive to remove it.
format-old-contents = Its old contents can still be recovered. To prevent that, format it with “Overwrite everything with zeros”.

## Undo

undo-no-record = There is no undo record for { $path }. Records are kept for { $max_age_days } days, by the user who formatted.
undo-other-medium = The undo records are for another medium of the same size. Insert the card whose last job you want to undo.
undo-damaged = The undo record { $path } is damaged, so its job cannot be undone. If you delete the record, the next undo takes back the job before it.
undo-too-new = The undo record { $path } was made by a newer fatsmith. Use that version.
undo-changed = The target has changed since its last job: { $changes }.
undo-store = The undo records in { $path } cannot be used: { $detail }. Make room there, or turn undo off.
undo-new-image = There is nothing to undo on a new image.
undo-erasing = This cannot be undone: everything is overwritten, and older undo records are deleted.
undo-off = This cannot be undone: undo is turned off.
undo-too-big = This cannot be undone: the record could take { $size }, and the limit is { $limit }.
undo-no-space = This cannot be undone: the record could take { $size }, and only { $free } is free for it.
change-files = { $count ->
        [one] { $count } new or changed item
       *[other] { $count } new or changed items
    } would be lost ({ $paths })
change-label = its new label would be lost
change-partitions = its partitions were changed, and those changes would be lost
change-reformatted = it now holds { $title }, which would be lost
change-overwritten = data was written to it, so some old files may come back damaged
change-unreadable = its folders cannot be read, and whatever they hold would be lost
change-untraceable = it cannot be told which old files were written over since
change-doubtful = it differs from what the record expects, so it may be another card that looks the same
change-damaged-files = { $count ->
        [one] { $count } old file
       *[other] { $count } old files
    } may be damaged, because newer data was written in the same place ({ $paths })
change-damaged-bytes = up to { $size } ({ count-bytes }) of its old data was written over, in files that cannot be named
undo-several = Several undo records fit it equally well. Choose one.
undo-checked = The saved { $size } are back, and were read back without a difference.
undo-no-trace = The rest was not saved; no trace of a write to its old files was found.
undo-with-damage = It is not all as it was: { $damage }.
undo-untraced = Something was written that cannot be traced in full, so check the old files.
change-unknown-data = unknown data

## Findings of a check

finding-good = No faults found
finding-dead = It keeps no data
finding-fake = It holds only { $real } of { $claimed }
finding-bad = Found { $count ->
        [one] { $count } bad sector
       *[other] { $count } bad sectors
    }
finding-readable = Every sector can be read. Only the quick test or a write test can show that the size is real.
finding-kept = Every sector kept what was written to it, so the size is real.
finding-dead-advice = It is worn out, or has locked itself against writing. Replace it.
finding-fake-advice = It is counterfeit, or partly dead: whatever is written past that point is lost. Do not trust it with anything you need.
finding-silent-advice = Some give wrong data without an error, so no format can find and avoid them. Replace it.
finding-bad-advice = A format that checks for bad sectors keeps files off them. More are likely to follow, so replace it if you can.
finding-also-bad = The real part has { $count ->
        [one] { $count } bad sector
       *[other] { $count } bad sectors
    } too.
finding-rounded = There are so many bad places that each is rounded to { $size }.
finding-more-places = and { $count ->
        [one] { $count } more place
       *[other] { $count } more places
    }
finding-places = Bad sectors: { $places }.
