# Model-translated from English. No native speaker has reviewed it.

## A card's history

kind-format = 格式化
kind-restore = 还原
kind-repair = 修复
kind-quick-test = 快速测试
undo-summary = { $job }（{ $time }）。此前的内容：{ $held }
undo-not-this-partition = 上一项任务针对的是整个驱动器，而不只是此分区。请对整个驱动器撤销该任务。
undo-room-gone = { $path } 中已没有足够空间存放撤销记录。请在该位置腾出空间，或重新开始，在无法撤销的情况下继续。
undo-resuming = 此操作无法撤销：格式化中断后卡已是空白的，没有可恢复的内容。
undo-nothing-to-do = 卡上已是原有内容，因此未写入任何数据。
undo-others-kept = 有 { $count } 条撤销记录可能属于另一张卡，因此已保留。记录中可能含有旧文件的部分内容。您可以在“设置”或 { $folder } 中将其删除。
change-later-job = 之后的一项任务（{ $job }，{ $time }）未保留撤销记录，其结果也将丢失
confirm-undo-restore-title = 要撤销对 { $name } 的还原吗？
confirm-undo-repair-title = 要撤销对 { $name } 的修复吗？
confirm-undo-newer = 以下较新的文件将丢失
confirm-undo-earlier = 更早的任务（按接下来可撤销的顺序排列）
confirm-undo-nothing = 卡上已是原有内容。撤销只会将此任务从卡的历史记录中移除。
confirm-card-unproven = 同一读卡器中的卡看起来都一样，而此卡上没有任何信息能证明它就是正确的那张。请先核对再继续。

## Jobs that did not finish

unfinished-possibly = 以下情况可能涉及此卡，也可能涉及另一张看起来相同的卡。
unfinished-quick-test = 此卡的快速测试曾中断，其文件中可能仍残留测试数据。请先撤销测试。如果此卡已无法挽救，请改为删除 { $record }。
unfinished-keep-files = 此卡的格式化曾中断，其文件已安全保存在 { $image } 中。请先完成该格式化、将卡还原为原状，或删除保存的映像。
unfinished-leftover = 一次中断的格式化在 { $image } 中留下了此卡文件的副本。请检查卡上的文件，然后删除该副本。
unfinished-overwrite = 此卡上的一项任务曾中断，使卡处于未格式化状态。撤销可恢复其原有内容：{ $held }。
unfinished-repair = 对此卡的修复或撤销修复的操作曾中断。向此卡写入之前，请再次运行修复或撤销。
kept-damaged-note = { $image } 附带的说明文件已损坏或丢失，因此 fatsmith 无法确定该映像属于哪张卡。您仍可以打开映像并导出文件。
kept-note-too-new = { $image } 由较新版本的 fatsmith 保存。请使用该版本继续。
kept-damaged-image = { $image } 在保存并验证之后发生了更改，其中部分文件可能有误。该映像未被使用，也未被删除。如果卡处于未格式化状态，请先尝试撤销。
kept-no-partition = { $path } 中没有当时保存的分区。请选择当时正在格式化的卡或映像。
kept-other-card = { $path } 不是保存到 { $image } 中的那张卡，或此后已被格式化。请插入正确的卡。
kept-unproven-card = { $path } 是空白的，因此 fatsmith 无法证实它就是当时保存的那张卡。
kept-newer-files = 此卡可正常使用，且在格式化中断之后已被使用过：{ $change }。请检查卡上的文件，然后删除保存的映像。
kept-unchecked = { $image } 由较旧版本的 fatsmith 保存，没有校验和，因此无法检测此后是否发生过更改。
outcome-put-back = { $name } 已恢复到格式化之前的状态。

## The steps around every write

access-changed = { $path } 在读取期间发生了更改。请等到没有程序写入它时再重新开始。
failure-changed-since-question = 在请您确认之后，卡或其中的文件发生了更改。请重新开始，以查看其当前内容。
failure-wrong-plan = fatsmith 在写入前检查了自己的写入方案，发现其中有错误（{ $detail }）。请报告此问题。
failure-not-ejected = 无法弹出驱动器。{ $reason }
plan-not-checked = 计划创建的卷过大，未能在写入前完整检查。{ $reason }
state-partly-undone = 撤销未完成。使用此卡之前，请再次运行撤销。
state-unflushed = 新映像已完整写入并已命名，但如果断电仍可能丢失。
state-finished = 驱动器已格式化并验证。
outcome-not-ejected = 已格式化，但未弹出
station-undo = 只要空间足够，就会为每个 U 盘保存撤销记录。
confirm-keep-where = 文件会先保存到 { $folder }。只有这些文件在新卷上通过验证后，才会删除该副本。
confirm-repair-list = 将执行的操作
confirm-repair-others = 其他卷（未检查）
backup-image-size = 映像大小为 { $size }。
backup-image-holds = 映像包含
