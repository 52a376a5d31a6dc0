# Model-translated from English. No native speaker has reviewed it.

## Dialogs

confirm-erase-title = Apagar { $name }?
confirm-erase = Apagar
confirm-result = Passará a ser { $layout }.
confirm-test-title = Apagar e testar { $name }?
confirm-test = Apagar e testar
confirm-test-result = A mídia será preenchida com dados de teste, relida e deixada sem formatação.
confirm-whatever = Tudo o que contiver ({ $contents })
confirm-lost = Isto será perdido
confirm-checked = Conferi que este é o destino certo
confirm-undo-title = Desfazer a formatação de { $name }?
confirm-undo-other-title = Desfazer a última alteração em { $name }?
confirm-undo-other = Desfazer
confirm-undo-facts = Última tarefa: { $job } em { $time }. Antes disso, continha: { $held }.
confirm-undo-note = Não há vestígio de gravação posterior. Um arquivo criado e depois excluído pode não deixar nenhum.
confirm-undo-changed = Houve alterações desde então
confirm-undo-damaged = Estes arquivos antigos voltarão danificados
confirm-undo-anyway = Desfazer mesmo assim
confirm-undo = Desfazer formatação
confirm-space = Pressione Espaço para confirmar
phrase-holding = { $layout }, contendo { $files }
phrase-volume = { $fs } com clusters de { $cluster }
phrase-named = { $fs } de nome { $label }, com clusters de { $cluster }
phrase-no-table = { $volume } e sem tabela de partições
phrase-mbr = { $volume } e tabela de partições MBR
phrase-gpt = { $volume } e tabela de partições GPT
working-speed = { $size }/s
working-hours = { $hours } horas
working-done = { $done } de { $total }
working-pace = { $done } · { $speed } · faltam cerca de { $left }
working-closing = Há tarefas não concluídas. Fechar as interrompe, e uma formatação interrompida pode deixar o destino sem formatação.
closing-title = Parar as tarefas?
working-waiting = Aguardando outra tarefa
job-looking = Examinando { $name }
job-checking = Testando { $name }
outcome-stopped = Interrompido
confirm-many-title = Apagar { $count ->
        [one] { $count } destino
       *[other] { $count } destinos
    }?
station-title = Ativar a estação?
station-erases = Todo pendrive ou cartão conectado a partir de agora será apagado
station-rules = Cada um é formatado, verificado e ejetado após cinco segundos, nos quais você pode poupá-lo. Unidades já conectadas, discos rígidos USB e outros tamanhos ficam intactos. A estação se desativa após dez minutos sem uso.
station-least = Tamanho mínimo
station-most = Tamanho máximo
station-choices = Com as opções da página em exibição: { $choices }.
station-understood = Só vou conectar o que pode ser apagado
station-arm = Ativar
working-keep = Continuar
outcome-is-now = { $name } agora é { $layout }.
outcome-formatted = Formatado e verificado
outcome-not-formatted = Não formatado
outcome-holds-again = { $name } voltou a conter: { $held }.
outcome-undone = Desfeito e verificado
outcome-undone-partly = Desfeito, mas confira os arquivos
outcome-not-undone = Não desfeito
outcome-not-checked = Não testado
outcome-cancelled = Cancelado
outcome-figures = Levou { $seconds } s. Releitura de { $verified } sem nenhuma diferença.
outcome-eject = Ejetar
outcome-show = Mostrar na pasta
outcome-undo = Desfazer…
outcome-details = Copiar detalhes
image-new-title = Nova imagem
image-file = Arquivo
image-size = Tamanho
image-label = Rótulo da imagem
image-create = Criar
image-will-be = Será { $layout }. Só ocupa espaço em disco à medida que é preenchida.
image-will-hold = Conterá { $files }, com { $free } de espaço livre.
image-smallest = Usar o menor tamanho em que caiba
image-open-title = Abrir imagem
image-open-note = Abrir apenas põe a imagem na lista. Nada é gravado.
image-open = Abrir
path-not-chosen = Nada foi escolhido. Se o seletor de arquivos não abriu, digite o caminho.
path-browse = Procurar…
folder-compare-title = Comparar com seus arquivos
folder-field = Pasta ou imagem
folder-only-read = Será apenas lida.
folder-use = Usar estes arquivos
folder-dropped-title = O que fazer com esta pasta?
folder-compare = Comparar tamanhos de cluster para ela
folder-image = Uma imagem contendo esta pasta
folder-copy = Copiá-la para o destino selecionado ao formatar
folder-blank = Uma imagem vazia nesta pasta
folder-reading = Listando os arquivos
folder-so-far = { $count ->
        [0] { $count } itens
        [one] { $count } item
       *[other] { $count } itens
    } até agora
folder-obstacles = { $count ->
        [one] { $count } obstáculo
       *[other] { $count } obstáculos
    } à cópia da pasta
own-title = Suas predefinições
own-name = Salvar as opções atuais como
own-name-hint = Um nome, como Som do carro
own-replace = Substituir
own-save = Salvar
method-exact = A menor FAT com uma entrada para cada cluster e as duas entradas reservadas
method-mformat = A fórmula fechada usada pelo mtools
method-microsoft = A fórmula da especificação da Microsoft; só setores de 512 bytes
method-iterative = Repete até o tamanho se estabilizar, mas esquece as duas entradas reservadas
method-title = Tamanho da FAT, de quatro formas
method-intro = A FAT precisa de uma entrada por cluster, mas cada setor que ela ocupa deixa menos clusters. Cada formatador resolve isso de um jeito.
method-column = Método
method-sectors = Setores
method-undefined = não definido aqui
method-never-short = Uma FAT curta demais nunca é gravada.
method-short = { count-sectors } a menos que o necessário
method-just-right = na medida exata
method-long = { count-sectors } a mais que o necessário
bytes-untouched = A formatação não grava nada aqui: o setor mantém seu conteúdo.
bytes-past-end = O destino termina antes deste setor.
bytes-unreadable = Não é possível ler este setor: { $error }.
bytes-title = { $name }: setor { $sector }
bytes-next = Próximo setor
bytes-previous = Setor anterior
bytes-planned = Exibido sem arquivos. Horários e identificadores são definidos ao confirmar.
bytes-present = Como está agora no destino.
bytes-zeros = Este setor está preenchido com zeros.
bytes-no-fields = Este setor não tem campos nomeados.
settings-light = Claro
settings-dark = Escuro
settings-appearance = Aparência
settings-language = Idioma
settings-no-font = { $code }: falta a fonte
settings-all-drives = Listar também discos rígidos USB e dispositivos de loop
settings-wayland = Usar Wayland nativo ao reabrir (sem arrastar e soltar arquivos)
settings-undo = Manter registros para desfazer
settings-undo-limits = Um registro guarda os bytes que uma formatação substituiu, o que pode incluir partes dos seus arquivos. Só você pode lê-lo. São mantidos no máximo { $max_records }, por { $max_age_days } dias, com até { $each } cada e { $all } no total.
settings-no-records = Não há registros para desfazer.
settings-record = { $name } · { $time } · { $size } · continha { $held }
