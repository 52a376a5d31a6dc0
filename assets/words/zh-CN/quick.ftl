# Model-translated from English. No native speaker has reviewed it.

## The quick test

quick-partition = 容量虚标是整个驱动器的问题，无法通过单个分区测出。请测试整个驱动器。
quick-too-small = 快速测试至少需要 { $least }。请使用写入测试。
quick-no-home = 没有可用于保存被测扇区的主文件夹。请设置主文件夹，或使用写入测试。
quick-same-medium = 被测扇区将保存到 { $path }，而该位置就在目标上。请以主文件夹位于其他磁盘的用户身份运行测试。
quick-not-saved = 无法将待测扇区保存到 { $path }：{ $detail }。请在该位置腾出空间，然后重新开始。
quick-reminder = { $name } 的快速测试尚未完成，其文件中可能仍残留测试数据。请先撤销测试，再使用这些文件。
quick-state-probed = 其文件中可能仍残留测试数据，请暂勿使用。
quick-state-put-back = 被测扇区已写回原有数据，并已回读。
quick-good = 容量真实
quick-scope = 快速测试只能验证容量，不能验证表面状况：只有写入测试才会检测每个扇区。
quick-how = 其中约 { $size } 的数据会先保存到此电脑，再被测试数据覆盖，然后写回并回读。
quick-risk = 请勿拔出。如果测试中断，在撤销完成之前，其文件可能处于损坏状态。有故障的闪存在任何一次写入时都可能丢失数据，请先将无可替代的文件复制出来。
quick-choice = 快速测试
quick-effect = 会写入，但保留文件
quick-help = 通过写入少量位置来发现容量虚标。
quick-promise = { $name } 上的文件将保留。
quick-promise-detail = 将写入少量位置。开始前会先请您确认。
quick-running-detail = 请勿拔出。停止时会先写回数据。
quick-start = 测试容量…
quick-question = 要测试 { $name } 的容量吗？
quick-confirm = 测试容量
quick-interrupted = 有一次快速测试尚未完成。
quick-interrupted-detail = 请先撤销测试，再使用文件。
quick-undo = 撤销测试…
quick-undo-question = 要撤销对 { $name } 的快速测试吗？
quick-undo-facts = 该测试开始于 { $time }，未能完成。被它覆盖的扇区将写回原有数据。
quick-undo-changed = 其中部分扇区已存有其他数据，这些数据将保持不变
quick-undo-confirm = 撤销测试
