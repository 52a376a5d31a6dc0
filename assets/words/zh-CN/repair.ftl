# Model-translated from English. No native speaker has reviewed it.

## Problems that leave the files readable

problem-gpt-from-copy = 分区表（GPT）已损坏，因此改为读取其副本。
problem-gpt-copy = 分区表（GPT）的副本已损坏。
problem-no-signature = 引导扇区缺少签名，某些系统将不会挂载此卷。
problem-dirty = 此卷被标记为使用中：它目前已挂载，或曾未经弹出就被拔出。
problem-fat-start = FAT 开头的保留表项有误。
problem-bitmap-length = 分配位图声明的长度对此卷而言过短。
problem-long-label = 卷标超过 11 个字符。
problem-illegal-name = { $path } 的名称或短文件名无效。
problem-duplicate-name = 名称 { $path } 出现了两次，系统只能打开其中一个。
problem-dots = 文件夹 { $path } 中的“.”或“..”目录项缺失、位置不对或内容有误。
problem-stray-long-name = 文件夹 { $path } 中有不属于任何文件的长文件名片段。
problem-past-end = 文件夹 { $path } 的结束标记之后还有目录项，大多数系统不会显示它们。
problem-junk = 文件夹 { $path } 中有不对应任何文件的目录项。
problem-malformed = { $path } 的目录项自相矛盾。
problem-name-hash = { $path } 的名称哈希值有误，系统可能会列出它却无法打开。
problem-folder-length = 文件夹 { $path } 的长度不是簇的整数倍。

## The repair job

stage-repairing = 正在修复
state-partly-repaired = 修复未完成。向此卷写入之前，请再次运行修复。
repair-unreadable = 在字节 { $offset } 处读取失败：{ $detail }。向有故障的介质写入可能丢失更多数据。请用 `save --every-sector` 复制它，然后修复副本。
repair-changed = 显示修复方案后，目标已发生更改。请重新开始修复。
repair-unknown-start = 第一个扇区包含 fatsmith 无法识别的数据，例如其他系统的分区表或模拟器的文件头。不会在其上写入分区表。如需导出文件，请查找丢失的文件。
repair-unclear = 此问题没有已知的安全修复方法，因此保持原样。请导出文件，然后格式化。

## What a repair does

repair-more = 另有 { $number } 项修复未列出。
repair-partition = 写入分区表，在其中列出从扇区 { $sector } 开始的 { $volume }。
repair-protective-mbr = 写入 GPT 所需的第一个扇区，使其分区重新显示。
repair-gpt-from-copy = 用副本还原分区表（GPT）。
repair-gpt-copy = 写入新的分区表（GPT）副本。
repair-boot-from-copy = 用副本还原引导扇区。
repair-boot-copy = 写入新的引导扇区副本。
repair-boot-checksum = 更正引导区及其副本的校验和。
repair-signature = 为引导扇区补上签名。
repair-start = 在引导扇区中记录卷从扇区 { $sector } 开始。
repair-fats = 使各 FAT 与 FAT { $used } 一致。
repair-fat-start = 更正 FAT 开头的保留表项。
repair-bitmap-new = 根据文件和文件夹重建分配位图。
repair-bitmap-length = 更正分配位图的长度。
repair-bitmap = 在位图中将文件和文件夹的所有簇标记为已用。
repair-up-case = 写入标准大写表。
repair-free-count = 更正记录的空闲簇数。
repair-dirty = 将卷标记为已正常弹出。
repair-folder-empty = 将 { $path } 变为空文件夹：其目录项未指向属于它自己的文件夹。
repair-folder-end = 使文件夹 { $path } 在最后一个完好的簇之后结束。
repair-illegal-name = 将无效的名称 { $path } 替换为 { $name }。
repair-duplicate-name = 将第二个 { $path } 重命名为 { $name }。
repair-dots = 更正 { $path } 中的“.”和“..”目录项。
repair-stray-long-name = 将 { $path } 中孤立的长文件名片段标记为已删除。
repair-past-end = 将 { $path } 结束标记之后的过时目录项标记为未使用。
repair-revive = 找回 { $path } 中因结束标记提前而被隐藏的 { $number } 个项目。
repair-junk = 将 { $path } 中不对应任何文件的目录项标记为已删除。
repair-malformed = 根据各组成部分重建 { $path } 的目录项。
repair-checksum = 更正 { $path } 的目录项校验和。
repair-name-hash = 更正 { $path } 的名称哈希值。
repair-folder-length = 将文件夹 { $path } 的长度向上取整为簇的整数倍。
repair-label = 将卷标截短为 11 个字符。
repair-own-copy = 为 { $path } 单独复制一份与另一项共用的 { count-clusters }。两者都请检查，因为其中一个含有另一个的数据。
repair-assumed = 用 { count-clusters }接续 { $path } 断裂的簇链（假定这些簇原本连续）。请检查该文件。
repair-shorten = 将 { $path } 从 { $old } 截短为 { $new }，即其簇链所含的全部数据。
repair-chain-end = 使 { $path } 的簇链在文件结尾处结束。
repair-found-folder = 创建文件夹 { $folder } 以存放丢失的数据。
repair-found-folders = 将 { $number } 个丢失的文件夹连同其全部内容放入 { $folder }。
repair-found-files = 将丢失的簇链保存到 { $folder }：{ count-files }（{ $size }）。
