## Problems that leave the files readable

problem-gpt-from-copy = The partition table (GPT) is ruined, so its copy was read instead.
problem-gpt-copy = The copy of the partition table (GPT) is ruined.
problem-no-signature = The boot sector lacks its signature, so some systems will not mount the volume.
problem-dirty = The volume is marked as in use: it is mounted now, or was unplugged without being ejected.
problem-fat-start = The reserved entries at the start of a FAT are wrong.
problem-bitmap-length = The allocation bitmap's stated length is too short for the volume.
problem-long-label = The label is longer than 11 characters.
problem-illegal-name = The name or short name of { $path } is not allowed.
problem-duplicate-name = The name { $path } is there twice, so systems can open only one of the two.
problem-dots = In the folder { $path }, the entry “.” or “..” is missing, misplaced or wrong.
problem-stray-long-name = The folder { $path } has parts of a long name that belong to no file.
problem-past-end = The folder { $path } has entries after its end mark, which most systems do not show.
problem-junk = The folder { $path } has entries that describe no file.
problem-malformed = The entry of { $path } contradicts itself.
problem-name-hash = The name hash of { $path } is wrong, so systems may list it but fail to open it.
problem-folder-length = The length of the folder { $path } is not a whole number of clusters.

## The repair job

stage-repairing = Repairing
state-partly-repaired = The repair is unfinished. Run it again before you write to the volume.
repair-unreadable = Reading at byte { $offset } failed: { $detail }. Writing to a failing medium can lose more. Copy it with `save --every-sector`, and repair the copy.
repair-changed = The target has changed since the repair was shown. Start the repair again.
repair-unknown-start = The first sector holds data that fatsmith does not recognise, such as another system's partition table or an emulator's header. No partition table is written over it. To copy the files out, look for lost files.
repair-unclear = No safe repair of this is known, so it stays as it is. Copy the files out, and then format.

## What a repair does

repair-more = Further repairs that are not listed: { $number }.
repair-partition = Write a partition table that lists { $volume }, from sector { $sector }.
repair-protective-mbr = Write the first sector that a GPT needs, so that its partitions show again.
repair-gpt-from-copy = Write the partition table (GPT) back from its copy.
repair-gpt-copy = Write a new copy of the partition table (GPT).
repair-boot-from-copy = Write the boot sector back from its copy.
repair-boot-copy = Write a new copy of the boot sector.
repair-boot-checksum = Correct the checksum of the boot region and of its copy.
repair-signature = Give the boot sector its signature.
repair-start = Note in the boot sector that the volume starts at sector { $sector }.
repair-fats = Make the FATs agree with FAT { $used }.
repair-fat-start = Correct the reserved entries at the start of the FAT.
repair-bitmap-new = Rebuild the allocation bitmap from the files and folders.
repair-bitmap-length = Correct the length of the allocation bitmap.
repair-bitmap = Mark all clusters of files and folders as used in the bitmap.
repair-up-case = Write the standard up-case table.
repair-free-count = Correct the note of free clusters.
repair-dirty = Mark the volume as properly ejected.
repair-folder-empty = Make { $path } an empty folder: its entry leads to no folder of its own.
repair-folder-end = End the folder { $path } after its last good cluster.
repair-illegal-name = Replace the name { $path }, which is not allowed, with { $name }.
repair-duplicate-name = Rename the second { $path } to { $name }.
repair-dots = Correct the entries “.” and “..” in { $path }.
repair-stray-long-name = Mark the stray parts of long names in { $path } as deleted.
repair-past-end = Mark the stale entries after the end of { $path } as unused.
repair-revive = Bring back the items that an early end mark hides in { $path }: { $number }.
repair-junk = Mark the entries in { $path } that describe no file as deleted.
repair-malformed = Rebuild the entry of { $path } from its parts.
repair-checksum = Correct the checksum of the entry of { $path }.
repair-name-hash = Correct the name hash of { $path }.
repair-folder-length = Round the length of the folder { $path } up to whole clusters.
repair-label = Cut the label to 11 characters.
repair-own-copy = Give { $path } its own copy of what it shares with another: { count-clusters }. Check both, since one holds the other's data.
repair-assumed = Continue the broken chain of { $path } with the next { count-clusters }, which is a guess. Check the file.
repair-shorten = Shorten { $path } from { $old } to { $new }, which is all that its chain holds.
repair-chain-end = End the chain of { $path } where the file ends.
repair-found-folder = Make the folder { $folder } for lost data.
repair-found-folders = Put lost folders into { $folder }, with all that they hold: { $number }.
repair-found-files = Keep the lost chains in { $folder }: { count-files } ({ $size }).
