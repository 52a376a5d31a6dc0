# Model-translated from English. No native speaker has reviewed it.

## Dialogs

confirm-erase-title = Стереть { $name }?
confirm-erase = Стереть
confirm-result = Будет: { $layout }.
confirm-test-title = Стереть и проверить { $name }?
confirm-test = Стереть и проверить
confirm-test-result = Носитель будет заполнен тестовыми данными, перечитан и останется неотформатированным.
confirm-whatever = Всё содержимое ({ $contents })
confirm-lost = Будет потеряно
confirm-checked = Проверено: это именно тот носитель
confirm-undo-title = Откатить форматирование { $name }?
confirm-undo-other-title = Отменить последнее изменение { $name }?
confirm-undo-other = Отменить
confirm-undo-facts = Последняя операция: { $job }, { $time }. До этого там было: { $held }.
confirm-undo-note = Следов более поздней записи не найдено. Записанный и удалённый файл может их не оставить.
confirm-undo-changed = С тех пор он изменился
confirm-undo-damaged = Эти старые файлы вернутся повреждёнными
confirm-undo-anyway = Всё равно откатить
confirm-undo = Откатить
confirm-space = Нажмите пробел
phrase-holding = { $layout }; внутри { $files }
phrase-volume = { $fs }, кластеры по { $cluster }
phrase-named = { $fs } с меткой { $label }, кластеры по { $cluster }
phrase-no-table = { $volume }, без таблицы разделов
phrase-mbr = { $volume }, таблица разделов MBR
phrase-gpt = { $volume }, таблица разделов GPT
working-speed = { $size }/с
working-hours = { $hours } ч
working-done = { $done } из { $total }
working-pace = { $done } · { $speed } · осталось около { $left }
working-closing = Работа не закончена. Закрытие остановит её, а прерванное форматирование может оставить носитель неотформатированным.
closing-title = Остановить работу?
working-waiting = Ждёт другой работы
job-looking = Проверка { $name }
job-checking = Проверка { $name }
outcome-stopped = Остановлено
confirm-many-title = Стереть { $count ->
    [one] { $count } носитель
    [few] { $count } носителя
   *[other] { $count } носителей
}?
station-title = Включить станцию?
station-erases = Всё, что вы подключите с этого момента, будет стёрто
station-rules = Каждая флешка или карта форматируется, проверяется и извлекается через пять секунд, за которые её можно пропустить. Уже подключённые носители, жёсткие диски USB и другие размеры не затрагиваются. Через десять минут простоя станция выключается.
station-least = Наименьший размер
station-most = Наибольший размер
station-choices = С настройками открытой страницы: { $choices }.
station-understood = Я буду подключать только то, что можно стереть
station-arm = Включить
working-keep = Продолжить
outcome-is-now = { $name }: теперь { $layout }.
outcome-formatted = Отформатировано и проверено
outcome-not-formatted = Не отформатировано
outcome-holds-again = На { $name } снова: { $held }.
outcome-undone = Откат выполнен и проверен
outcome-undone-partly = Отменено, но проверьте файлы
outcome-not-undone = Откат не выполнен
outcome-not-checked = Не проверено
outcome-cancelled = Отменено
outcome-figures = Заняло { $seconds } с. Перечитано без расхождений: { $verified }.
outcome-eject = Извлечь
outcome-show = Показать в папке
outcome-undo = Откатить…
outcome-details = Копировать сведения
image-new-title = Новый образ
image-file = Файл
image-size = Размер образа
image-label = Метка образа
image-create = Создать
image-will-be = Будет: { $layout }. Место на диске образ занимает по мере заполнения.
image-will-hold = Внутри будет { $files }; свободно останется { $free }.
image-smallest = Выбрать наименьший подходящий размер
image-open-title = Открыть образ
image-open-note = Образ только появится в списке. Ничего не записывается.
image-open = Открыть
path-not-chosen = Ничего не выбрано. Если окно выбора не открылось, введите путь.
path-browse = Обзор…
folder-compare-title = Сравнить на своих файлах
folder-field = Папка или образ
folder-only-read = Источник только читается.
folder-use = Взять эти файлы
folder-dropped-title = Что сделать с этой папкой?
folder-compare = Сравнить для неё размеры кластера
folder-image = Создать образ с её содержимым
folder-copy = Скопировать на выбранный носитель при форматировании
folder-blank = Создать в ней пустой образ
folder-reading = Чтение списка файлов
folder-so-far = Уже { $count ->
        [one] { $count } объект
        [few] { $count } объекта
       *[other] { $count } объектов
    }
folder-obstacles = Копированию { $count ->
        [one] мешает
       *[other] мешают
    } { $count ->
        [one] { $count } препятствие
        [few] { $count } препятствия
       *[other] { $count } препятствий
    }
own-title = Ваши профили
own-name = Сохранить текущие параметры как
own-name-hint = Имя, например «Магнитола»
own-replace = Заменить
own-save = Сохранить
method-exact = Самая короткая FAT с записью для каждого кластера и двумя служебными
method-mformat = Формула, которой пользуется mtools
method-microsoft = Формула из спецификации Microsoft; только для секторов по 512 байт
method-iterative = Повторяет расчёт, пока длина не устоится, но забывает две служебные записи
method-title = Длина FAT: четыре способа
method-intro = В FAT нужна запись для каждого кластера, но каждый её сектор уменьшает число кластеров. Программы решают это по-разному.
method-column = Способ
method-sectors = Секторы
method-undefined = здесь неприменим
method-never-short = Слишком короткая FAT никогда не записывается.
method-short = короче на { count-sectors }
method-just-right = ровно сколько нужно
method-long = длиннее на { count-sectors }
bytes-untouched = Сюда форматирование ничего не пишет: сектор останется как есть.
bytes-past-end = Носитель кончается раньше этого сектора.
bytes-unreadable = Этот сектор не читается: { $error }.
bytes-title = { $name }: сектор { $sector }
bytes-next = Следующий
bytes-previous = Предыдущий
bytes-planned = Без файлов. Время и идентификаторы задаются при подтверждении.
bytes-present = Так, как сейчас на носителе.
bytes-zeros = Этот сектор заполнен нулями.
bytes-no-fields = В этом секторе нет именованных полей.
settings-light = Светлое
settings-dark = Тёмное
settings-appearance = Оформление
settings-language = Язык
settings-no-font = { $code }: нет шрифта
settings-all-drives = Показывать также внешние жёсткие диски и loop-устройства
settings-wayland = Wayland после перезапуска (без перетаскивания файлов)
settings-undo = Хранить записи для отката
settings-undo-limits = В записи лежат байты, заменённые форматированием, а среди них могут быть части ваших файлов. Прочитать её можете только вы. Записей не больше { $max_records }, срок — { $max_age_days } дн., размер — до { $each } каждая и до { $all } всего.
settings-no-records = Записей для отката нет.
settings-record = { $name } · { $time } · { $size } · было: { $held }
