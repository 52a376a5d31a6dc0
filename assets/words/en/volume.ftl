## Reading a volume

inspect-unrecognised = No file system was recognised. It may be blank, encrypted, or no disk image at all.
inspect-foreign = It holds { $volume }. Only standard FAT and exFAT volumes are read.
inspect-cut-short = The volume's files would start after { $needed }, but it ends after { $present }. It is cut short, or its boot sector is wrong.
inspect-read = Reading at byte { $offset } failed: { $detail }. The drive may have been unplugged, or may be failing.
place-bare = No partition
place-partition = Partition { $number }
place-missing = There is no partition { $number }. It holds:
clusters-free = free
clusters-used = used
clusters-end = end of chain
clusters-bad = bad
clusters-reserved = reserved
condition-damaged = damaged
condition-damaged-help = Its entry or its chain of clusters is broken, shared with another, or cut off.
condition-free = clusters free
condition-free-help = Deleted or lost, and its clusters are still free.
condition-assumed = in pieces, assumed
condition-assumed-help = Its chain is gone. It is assumed to have lain around the clusters that other files hold.
condition-contested = may be overwritten
condition-contested-help = Another deleted or lost item lay on the same clusters.
condition-uncertain = uncertain
condition-uncertain-help = More than one place fits what is known of it, so it may have lain elsewhere.
condition-partly = partly overwritten
condition-partly-help = Some of its clusters are in use again.
condition-overwritten = overwritten
condition-overwritten-help = Its clusters are in use again, or cannot be found.
copied-assumed = { $file } is assumed to have lain around other files, whose clusters were stepped over.
stage-searching = Looking for lost files
lost-folder-name = Folder { $number }
lost-volume = { $name } at { $start }, with { $cluster } clusters: { $count ->
    [one] { $count } file
   *[other] { $count } files
}
lost-unreadable = { $size } could not be read, and was not searched.
lost-limit = It holds more that looks like a directory than can be followed up, so some files may be missing.
lost-in-sight = A lost volume, { $volume }, lies at { $start }. Its files can still be found, and a repair may bring it back.
lost-carving = Files whose directory entries are gone cannot be found this way. PhotoRec can carve those out, without their names.
lost-none = No lost files were found.
recovery-assumption = Deleting forgets where a file's later clusters were, so recovery assumes they were consecutive. Check each file you get back.
problem-boot-from-copy = The boot sector is unreadable or ruined, so its copy was read instead.
problem-boot-copy-differs = The boot sector disagrees with its copy.
problem-boot-checksum = The boot region fails its checksum, and so does its copy.
problem-bitmap = The allocation bitmap is missing or cannot be read, so it is not known which clusters are free.
problem-up-case = The up-case table is missing or damaged. Most systems will refuse to mount the volume.
problem-used-but-free = The bitmap has { count-clusters } in use marked as free. New files could overwrite that data.
problem-wrong-start = The boot sector says the volume starts at sector { $claimed }, but its partition starts at { $actual }. Files are not affected; booting from it may fail.
problem-larger = The boot sector says the volume has { $volume } bytes, but its partition has only { $partition }.
problem-cut-short = The volume is cut short: its last { $size } are missing, with any files there.
problem-fat-short = The boot sector claims { count-clusters }, but the FAT can track only { $tracked }.
problem-fat-from-copy = FAT { $ruined } is ruined, so FAT { $used } was read instead.
problem-fat-unreadable = FAT { $copy } cannot be read in places; wherever another copy can, that was read instead.
problem-fats-differ = The FAT copies differ for { count-clusters }.
problem-impossible = The FAT has impossible values for { count-clusters }.
problem-free-count = The volume's note of free clusters says { $noted }, but the FAT has { $counted }. Free space may be shown wrongly.
problem-lost = Lost chains take { count-clusters } ({ $size }): marked as used, but part of no file.
problem-loop = The chain of { $path } loops back to cluster { $cluster }.
problem-cross-linked = { $path } and { $other } are cross-linked: both use cluster { $cluster }, so at least one is damaged.
problem-broken = The chain of { $path } is broken: it leads to cluster { $cluster }, which is free, bad or does not exist.
problem-size = The size of { $path } needs { count-clusters }, but its chain has { $chained }.
problem-folder = The folder { $path } cannot be read in full, so items in it may be missing.
problem-entry-checksum = The entry of { $path } fails its checksum, so its name, size or place may be wrong.
problem-limit = Not everything is shown: the volume has { $limit }.
problem-more = Files have { $count ->
        [one] { $count } more problem
       *[other] { $count } more problems
    } besides these.
limit-fat-fragments = more than 2,000,000 fragments in its FAT
limit-folders = more than 4 GiB of folders
limit-path = paths of more than 4,096 bytes
limit-items = more than 2,000,000 files and folders
limit-paths = more than 128 MiB of paths
limit-fragments = more than 4,000,000 fragments in its files

## Copying files out

destination-same-medium = { $path } is on the medium being read, and writing there could overwrite the very files you want. Choose a folder on another drive.
destination-no-folder = { $path } is not a folder. Choose another.
destination-no-room = The files take { $needed }, but { $path } has only { $free } free. Choose another folder.
copied-summary = Copied { count-files } ({ $size }) to { $folder }.
copied-contested = { $file } may be overwritten by another deleted file.
copied-uncertain = { $file } is uncertain: it may have lain elsewhere, so the copy may hold other data.
copied-folder-damaged = The folder { $folder } is damaged, so some of its files may be missing.
copied-nothing-left = None of its data can be found.
copied-damaged = { $file } is damaged; what is left is in { $path }.
copied-overwritten = { $file } is overwritten, and was left out.
copied-failed = { $file } could not be copied. { $why }
