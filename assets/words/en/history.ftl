## A card's history

kind-format = Format
kind-restore = Restore
kind-repair = Repair
kind-quick-test = Quick test
undo-summary = { $job } on { $time }. Before that: { $held }
undo-not-this-partition = The last job was on the whole drive, and not on this partition alone. Undo it on the whole drive.
undo-room-gone = There is no longer room for the undo record in { $path }. Make room there, or start again to go on without undo.
undo-resuming = This cannot be undone: the interrupted format left the card blank, so there is nothing to go back to.
undo-nothing-to-do = The card already held its old contents, so nothing was written.
undo-others-kept = { $count ->
    [one] { $count } undo record was kept, because it
   *[other] { $count } undo records were kept, because they
} may belong to another card. Records can hold parts of old files. You can delete them in Settings, or in { $folder }.
change-later-job = a later job kept no undo record ({ $job } on { $time }), and its result would be lost too
confirm-undo-restore-title = Undo the restore of { $name }?
confirm-undo-repair-title = Undo the repair of { $name }?
confirm-undo-newer = These newer files will be lost
confirm-undo-earlier = Earlier jobs, in the order in which they can be undone next
confirm-undo-nothing = The card already holds its old contents. Undo will only remove this job from its history.
confirm-card-unproven = Cards in one reader look alike, and nothing on this card proves that it is the right one. Check it before you go on.

## Jobs that did not finish

unfinished-possibly = The following may apply to this card, or to another card that looks the same.
unfinished-quick-test = A quick test of this card was interrupted, and test data may still be in its files. Undo the test first. If the card is past saving, delete { $record } instead.
unfinished-keep-files = A format of this card was interrupted, and its files are safe in { $image }. First finish that format, put the card back as it was, or delete the saved image.
unfinished-leftover = An interrupted format left a copy of this card's files in { $image }. Check the files on the card, and then delete that copy.
unfinished-overwrite = A job on this card was interrupted, and left the card unformatted. Undo brings back what the card held: { $held }.
unfinished-repair = A repair of this card, or the undo of a repair, was interrupted. Run the repair or the undo again before you write to the card.
kept-damaged-note = The .json file that describes { $image } is damaged or missing, so fatsmith does not know which card the image belongs to. You can still open the image and copy the files out.
kept-note-too-new = { $image } was saved by a newer fatsmith. Use that version to go on.
kept-damaged-image = { $image } has changed since it was saved and verified, so some files in it may be wrong. The image was not used, and it was not deleted. If the card is unformatted, try undo first.
kept-no-partition = { $path } does not have the partition that was saved. Choose the card or image that was being formatted.
kept-other-card = { $path } is not the card that was saved in { $image }, or it has been formatted since. Insert the right card.
kept-unproven-card = { $path } is blank, so fatsmith cannot prove that it is the card that was saved.
kept-newer-files = The card works, and has been used since the format was interrupted. If the job went on, { $change }. Check the files on the card, and then delete the saved image.
kept-unchecked = { $image } was saved by an older fatsmith without a checksum, so changes to it since then cannot be detected.
outcome-put-back = { $name } is as it was before the format.

## The steps around every write

access-changed = { $path } changed while it was being read. Wait until nothing writes to it, and start again.
failure-changed-since-question = The card or its files have changed since you were asked. Start again to see what it holds now.
failure-wrong-plan = fatsmith checked its own plan before writing, and found a mistake in it ({ $detail }). Please report this.
failure-not-ejected = The drive could not be ejected. { $reason }
plan-not-checked = The planned volume was too large to check in full before writing. { $reason }
state-partly-undone = The undo is unfinished. Run it again before you use the card.
state-unflushed = The new image is complete and in place, but a power cut could still lose it.
state-finished = The drive is formatted and verified.
outcome-not-ejected = Formatted, but not ejected
station-undo = Each stick gets an undo record, if there is room for it.
confirm-keep-where = The files are first saved in { $folder }. That copy is deleted only when they have been verified on the new volume.
confirm-repair-list = What will be done
confirm-repair-others = Other volumes, which were not checked
backup-image-size = The image has a size of { $size }.
backup-image-holds = The image holds
