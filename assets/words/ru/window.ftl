# Model-translated from English. No native speaker has reviewed it.

## The window's frame

notice-no-watch = Эта система не сообщает о подключении накопителей. После подключения перезапустите fatsmith.
notice-unplugged = Накопитель { $name } отключён. Ничего не записано.
notice-drive = Это накопитель, а не образ. Выберите его в списке накопителей.
notice-missing = { $path } не существует.
notice-no-file-manager = Не удалось запустить файловый менеджер: { $error }.
notice-dismiss = Скрыть
job-formatting = Форматирование: { $name }
job-making = Создание: { $name }
job-undoing = Отмена последнего изменения: { $name }
footer-undo-other = Отменить…
notice-ejected = Накопитель { $name } можно отключить.
notice-busy = С { $name } уже идёт работа. Дождитесь её или отмените.
header-unplugged = Отключён
sidebar-targets = Носители и образы
sidebar-select-all = Выбрать все
sidebar-select = Выбрать { $name } { $corner }
sidebar-cancel = Остановить работу с { $name }
sidebar-dismiss = Убрать результат для { $name }
shortcut-format = Ctrl+F
shortcut-new = Ctrl+N
shortcut-open = Ctrl+O
many-title = { $count ->
    [one] { $count } носитель
    [few] { $count } носителя
   *[other] { $count } носителей
}
many-hint = Одни и те же настройки рассчитываются для каждого.
many-alike = Разметка у всех одинакова
many-differ = Различаются: { $choices }
many-number-from = Нумеровать метки с
many-not-a-number = Нумерация начинается с целого числа, например с 1.
many-target = Носитель
many-image = образ
many-size = Размер
many-holds = Сейчас на нём
many-becomes = Станет
many-will-be-erased = Всё на { $count ->
    [one] { $count } носителе
    [few] { $count } носителях
   *[other] { $count } носителях
} будет стёрто.
many-running = { $count ->
    [one] Идёт { $count } работа
    [few] Идут { $count } работы
   *[other] Идёт { $count } работ
}
many-running-detail = Сбой или отключение одного не мешает остальным.
many-cancel = Отменить все
many-save = Сохранить итоги…
many-save-title = Сохранить итоги в CSV
many-saved = Итоги сохранены в { $path }.
station-link = Станция…
station-armed = Станция включена: носители от { $least } до { $most } стираются
station-counts = готово: { $good }, сбоев: { $failed }
station-countdown = { $name } будет стёрт через { $seconds } с
station-spare = Пропустить
station-disarm = Выключить
station-left-alone = { $name } не тронут: { $reason }.
station-expired = Станция выключилась после десяти минут простоя.
station-ended = Станция выключена: { $counts }.
sidebar-new = Новый образ…
sidebar-open = Открыть…
sidebar-drives = Накопители
sidebar-plug-in = Подключите флешку или SD-карту.
sidebar-images = Образы
sidebar-reading = чтение…
sidebar-missing = перемещён или удалён
sidebar-remove = Убрать { $name } из списка
sidebar-drop-first = Перетащите сюда образ, папку
sidebar-drop-second = или один из размеров ниже
sidebar-drag-first = Перетащите сюда размер,
sidebar-drag-second = чтобы создать образ
sidebar-chip = Новый образ на { $size }
header-hint = Выберите слева накопитель или образ либо введите любой размер.
header-try-size = Размер
tab-check = Проверка
tab-backup = Копия
tab-contents = Содержимое
tab-format = Формат
tab-name = Вкладка «{ $title }»
header-holds = сейчас { $contents }
header-sectors = { count-sectors } по { $bytes } Б
part-one = Один раздел
part-whole = Целиком
part-whole-option = Весь накопитель
part-only = Только { $path }: { $volume }
part-name = Часть накопителя: { $shown }
folder-phrase = { count-files } ({ $size }) из папки { $folder }

## The Format tab

form-use-for = Для чего он?
form-label = Как назвать?
advanced-hide = Свернуть
advanced-show = Подробнее
advanced-count = Изменено: { $count }
advanced-auto = Авто
advanced-auto-value = Авто: { $value }
advanced-none = нет
advanced-check = Искать повреждённые секторы
advanced-check-help = Сначала читает весь том и не размещает файлы там, где чтение не удалось
advanced-erase = Заполнить всё нулями
advanced-erase-help = Долго, и откат невозможен
advanced-reset = Вернуть «Авто»
use-any = Обычное использование
use-any-sets = FAT32, а на малых носителях FAT16 или FAT12; остальное автоматически
use-own-group = Ваши
use-search = Поиск
use-search-hint = Устройство или название: 3DS, Ender, Miyoo…
use-none-found = Такого набора нет. Надёжнее всего «Наибольшая совместимость».
folder-rearrange = Перестроить
suits-ask = Подойдёт ли для…
suits-choose = Выберите устройство
suits-none = В нынешнем виде не подходит ни одному из известных устройств.
suits-list = Подходит: { $devices }
suits-mend = Исправить, сохранив файлы…
suits-yes = Выполнены все требования, известные из источника: { $source }.
suits-demand = Не будет работать: { $text }
suits-advice = Совет: { $text }
use-advice = { $summary }. Источник: { $source }.
use-own = Сохранить или удалить свой…
exfat-needed = Часть файлов слишком велика для FAT, или их слишком много в одной папке.
exfat-use = Выбрать exFAT
remedy-button = Выбрать: { $remedy }
tile-type = Тип FAT
tile-type-help = Тип FAT определяется числом кластеров.
tile-cluster-help = Файлы занимают место целыми кластерами.
tile-fat-help = Таблица учёта кластеров. Нажмите, чтобы сравнить четыре способа расчёта её длины.
tile-wasted = Потери, секторов
tile-wasted-help = Секторы, в которых нет ни файлов, ни данных для их поиска.
tile-recommended = { $sectors } · рекомендуется
tile-one-copy = { $fat_size }, одна копия
tile-two-copies = { $fat_size } × 2 копии
tile-methods = Способы
map-hint = Длина и первый сектор каждой области. Нажмите, чтобы увидеть байты.
map-title = Разметка
map-scale = В масштабе: { $percent } % под файлы ({ $size })
map-region = { $title }: { count-sectors } ({ $size }) с сектора { $start }
mix-photos = Фото
mix-music = Музыка
mix-video = Видео
mix-small = Мелкие файлы
compare-advice = Минимум потерь не всегда лучше: с крупными кластерами меньше обновлений FAT и фрагментов, и файлы копируются быстрее.
compare-half-full = { $files }, 50 %
compare-copy = Скопировать эти файлы на новый том
compare-obstacles = { $count ->
        [one] { $count } препятствие
        [few] { $count } препятствия
       *[other] { $count } препятствий
    }
compare-mix-option = { $files } (от { $least } до { $most })
compare-own-folder = Своя папка…
compare-for = файлы:
compare-cluster = Кластер
compare-lost = Потери:
compare-to-fats = на FAT
compare-to-slack = в неполных кластерах
compare-does-not-fit = не помещается
compare-recommended = рекомендуется
compare-least = минимум
compare-detail = { $fs }, потери: { $fats } на FAT, { $slack } в неполных кластерах
compare-row = Кластеры по { $size }: { $detail }
plot-caption = Файлов, помещающихся в один кластер ({ $size }): { $small } из { $all }
plot-up-to = до { $limit }
plot-over = больше 1 ГиБ
plot-cluster = размер кластера
footer-will-hold = На новом томе будет: { $files }.
footer-nothing = Ничего не выбрано.
footer-nothing-detail = Калькулятор ничего не записывает.
footer-barred = { $name } нельзя отформатировать.
footer-barred-detail = Разметка выше — только предпросмотр.
footer-can-undo = Сначала подтверждение; потом возможен откат.
footer-no-undo = Откат невозможен.
footer-format = Форматировать…
footer-make = Создать такой образ…
footer-leave-empty = Без файлов
footer-add-files = С файлами…
footer-keep = Сохранить файлы
footer-will-keep = { $name }: форматирование с сохранением файлов
footer-will-keep-detail = Они побудут на этом компьютере, с проверкой в обе стороны.
many-will-keep = { $count ->
    [one] { $count } носитель
    [few] { $count } носителя
   *[other] { $count } носителей
}: форматирование с сохранением файлов
footer-tidy = Прибрать и упорядочить для плееров
footer-tidy-help = Пропускает служебные файлы вроде ._ и Thumbs.db и располагает остальные по именам.
footer-fix-names = Исправить имена
footer-fix-names-help = Переименовывает то, что FAT не может хранить, и пропускает битые ссылки. Все изменения будут показаны заранее.
folder-or-volume = Или взять файлы отсюда:
confirm-keep-title = Отформатировать, сохранив файлы?
confirm-keep = Форматировать
confirm-keep-instead = Сохранить их
confirm-at-stake = Будет потеряно: { $count ->
    [one] { $count } файл
    [few] { $count } файла
   *[other] { $count } файлов
} ({ $size }).
confirm-sifted = Не переносится как есть
job-saving = Сохранение: { $name }
job-restoring = Восстановление: { $name }
outcome-saved = Сохранено и проверено
outcome-saved-as = { $name }: копия сохранена в { $path }.
outcome-saved-partly = Сохранено с пропусками
outcome-not-saved = Не сохранено
outcome-restored = Восстановлено и проверено
outcome-not-restored = Не восстановлено
outcome-holds-image = На { $name } теперь записан { $file }.
backup-save = Сохранить копию
backup-save-button = Сохранить…
backup-save-help = Копирует { $name } целиком в один файл образа на этом компьютере. Свободное место пропускается, а { $name } только читается.
backup-save-note = Имя, оканчивающееся на .zst, .gz или .xz, включает сжатие.
backup-every-sector = Читать каждый сектор, пропуская ошибки (для неисправной карты)
backup-restore = Записать образ
backup-restore-button = Записать образ…
backup-restore-help = Записывает сохранённую копию или любой образ диска поверх всего на { $name } и проверяет чтением.
backup-restore-note = Обычный или сжатый как .gz, .xz, .zst или .zip. Перед записью будет задан вопрос.
backup-next = Далее
backup-move = Чтобы перенести файлы на карту другого размера или формата, выберите новую карту и нажмите «Добавить файлы…» на вкладке форматирования.
backup-replace-title = Заменить { $file }?
backup-replace = { $path } уже есть. Он будет заменён, когда новая копия будет готова. Откат невозможен.
backup-confirm = Стереть и записать
backup-result = Вместо этого будет записан образ { $file }.
kept-finish = Завершить форматирование…
kept-restore = Вернуть карту как было…
kept-discard = Удалить копию…
kept-discard-title = Удалить сохранённую копию?
kept-discard-warning = { $image } может быть единственной копией своих файлов.
kept-not-found = Карта не найдена. Вставьте её, выберите и повторите.
footer-undo = Откатить формат…

## The Contents tab

contents-reading = Чтение тома
contents-retry = Повторить
contents-volume = Том
contents-invitation = Посмотреть, что на { $name }
contents-invitation-detail = Файлы, в том числе удалённые, их расположение и повреждения.
contents-read = Прочитать накопитель
contents-read-detail = Ничего не записывается. Система может запросить пароль.
contents-free = свободно { $size }
contents-healthy = Ошибок нет
contents-problems = { $count ->
        [one] Найдена
       *[other] Найдено
    } { $count ->
        [one] { $count } ошибка
        [few] { $count } ошибки
       *[other] { $count } ошибок
    }
contents-reread = Обновить
contents-repair = Исправить…
contents-repair-detail = Сначала вы увидите каждый шаг; данные не удаляются.
confirm-repair-title = Исправить { $name }?
confirm-no-repair = Исправить ничего нельзя
confirm-repair-left = Это останется как есть
confirm-repair = Исправить
job-repairing = Исправление: { $name }
outcome-repaired = Исправлено и проверено
outcome-repaired-partly = Исправлено частично
outcome-not-repaired = Не исправлено
outcome-repairs = { $name }: { $count ->
    [one] сделано { $count } исправление
    [few] сделано { $count } исправления
   *[other] сделано { $count } исправлений
}.
lost-offer = Пропали файлы?
lost-offer-detail = Поиск находит их даже после форматирования. Он только читает.
lost-search = Искать потерянные файлы
lost-found = { $count ->
    [one] Найден { $count } потерянный файл
    [few] Найдено { $count } потерянных файла
   *[other] Найдено { $count } потерянных файлов
}
lost-leave = Назад
lost-copy-all = Скопировать всё…
lost-advice = Скопируйте их, прежде чем что-либо сюда записывать.
lost-advice-detail = Затем откройте каждый и убедитесь, что он цел.
job-searching = Поиск на { $name }
outcome-not-searched = Поиск не выполнен
contents-compare-help = Узнать, какой размер кластера подойдёт этим файлам
contents-mix = Сейчас на { $volume }
contents-no-deleted = Удалённых файлов не найдено.
contents-only-reads = Чтение ничего не меняет.
contents-deleted-lost = Найдено удалённых файлов: { $count }.
contents-deleted-lost-detail = Их кластеры снова заняты.
contents-deleted = Можно вернуть удалённые файлы: { $some } из { $count }.
contents-deleted-detail = Считается, что их кластеры шли подряд.
contents-recover = Восстановить…
contents-copy = Сохранить…
contents-copy-all = Сохранить всё…
tree-present = Есть
tree-deleted = Удалены ({ $files })
tree-title = Файлы
tree-no-deleted = Следов удалённых файлов нет.
tree-empty = Том пуст.
tree-list = Список файлов
tree-unlisted = Папки повреждены, и в них ничего не найдено.
tree-in = в { $folder }
tree-folder = папка
run-one = кластер { $first }
run-many = кластеры { $first }–{ $last }
details-hint = Выберите файл, чтобы увидеть, где он лежит.
grid-zoom = Крупнее
grid-all = Целиком
grid-scale = по { $size }
grid-name = Карта: { $clusters }, выделено клеток: { $count }
copy-recover-title = Восстановить удалённые файлы
copy-all-title = Сохранить все файлы
copy-one-title = Сохранить { $name }
copy-into = В папку
copy-folder-name = Восстановленное
copy-rule = Папка должна быть на другом накопителе. Файлы в ней не заменяются.
copy-recover = Восстановить
copy-go = Сохранить
copy-working = Копирование с { $name }
copy-incomplete = Скопировано не всё
copy-complete = Файлы сохранены
copy-more = Чтобы увидеть остальные ({ $more }), скопируйте список.
button-done = Готово

## The Check tab

check-read = Чтением
check-read-effect = Файлы сохранятся
check-read-help = Читает каждый сектор и находит нечитаемые.
check-write = Записью
check-write-effect = Всё будет стёрто
check-write-help = Записывает и перечитывает каждый сектор. Выявляет и поддельный объём.
check-no-bad = Нет
check-done = Пройдено
check-speed = Скорость
check-left = Осталось
check-bad = Повреждено
check-took = Заняло { $time }
check-marking = Чтобы отметить их, включите «Искать повреждённые секторы» в разделе «Подробнее» на вкладке «Формат».
surface-untested = Не проверено
surface-written = Записано
surface-good = Исправно
surface-bad = Есть повреждения
surface-scale = По строкам от начала. Одна клетка — { $size }.
surface-title = Поверхность
surface-name = Карта, всего клеток: { $cells }; исправных: { $good }, с повреждениями: { $bad }
surface-at = На отметке { $offset }: { $meaning }
check-format-real = Отформатировать настоящую часть…
check-unchanged = На { $name } ничего не изменится.
check-can-stop = Остановить можно в любой момент.
check-barred = На { $name } нельзя записывать.
check-barred-detail = Проверка чтением ничего не записывает.
check-write-detail = Сначала подтверждение. Откат невозможен.
check-reading-detail = Ничего не записывается. Остановить можно в любой момент.
check-writing-detail = После остановки носитель останется неотформатированным.
check-stop = Остановить
check-start-write = Стереть и проверить…
check-start-read = Начать проверку
