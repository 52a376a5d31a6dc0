# Model-translated from English. No native speaker has reviewed it.

## The window's frame

notice-no-watch = Este sistema não avisa quando unidades são conectadas ou removidas. Reinicie o fatsmith após conectar uma.
notice-unplugged = { $name } foi desconectado. Nada foi gravado.
notice-drive = Isso é uma unidade, não uma imagem. Escolha-a na lista de unidades.
notice-missing = { $path } não existe.
notice-no-file-manager = Não foi possível iniciar um gerenciador de arquivos: { $error }.
notice-dismiss = Fechar
job-formatting = Formatando { $name }
job-making = Criando { $name }
job-undoing = Desfazendo a última alteração em { $name }
footer-undo-other = Desfazer…
notice-ejected = Já é possível desconectar { $name }.
notice-busy = { $name } já tem uma tarefa. Aguarde ou cancele-a.
header-unplugged = Desconectado
sidebar-targets = Unidades e imagens
sidebar-select-all = Marcar tudo
sidebar-select = Selecionar { $name } { $corner }
sidebar-cancel = Parar a tarefa em { $name }
sidebar-dismiss = Limpar o resultado de { $name }
shortcut-format = Ctrl+F
shortcut-new = Ctrl+N
shortcut-open = Ctrl+O
many-title = { $count ->
        [one] { $count } destino
       *[other] { $count } destinos
    }
many-hint = As mesmas opções são calculadas para cada um.
many-alike = Todos terão o mesmo layout
many-differ = Diferem em: { $choices }
many-number-from = Numerar rótulos a partir de
many-not-a-number = Os rótulos são numerados a partir de um número inteiro, como 1.
many-target = Destino
many-image = imagem
many-size = Tamanho
many-holds = Contém agora
many-becomes = Passará a ser
many-will-be-erased = Tudo em { $count ->
        [one] { $count } destino
       *[other] { $count } destinos
    } será apagado.
many-running = { $count ->
        [0] { $count } tarefas
        [one] { $count } tarefa
       *[other] { $count } tarefas
    } em andamento
many-running-detail = Se um falhar ou for removido, os demais continuam.
many-cancel = Cancelar tudo
many-save = Salvar resultados…
many-save-title = Salvar os resultados como CSV
many-saved = Os resultados estão em { $path }.
station-link = Estação…
station-armed = Estação ativa: pendrives de { $least } a { $most } serão apagados
station-counts = { $good } ok, { $failed } com falha
station-countdown = { $name } será apagado em { $seconds } s
station-spare = Poupar
station-disarm = Desativar
station-left-alone = { $name } fica intacto: { $reason }.
station-expired = A estação se desativou após dez minutos sem uso.
station-ended = A estação está desativada: { $counts }.
sidebar-new = Nova imagem…
sidebar-open = Abrir imagem…
sidebar-drives = Unidades
sidebar-plug-in = Conecte um pendrive ou cartão SD.
sidebar-images = Imagens
sidebar-reading = lendo…
sidebar-missing = ausente: movida ou excluída
sidebar-remove = Remover { $name } da lista
sidebar-drop-first = Solte uma imagem, pasta
sidebar-drop-second = ou um tamanho abaixo
sidebar-drag-first = Arraste um tamanho abaixo
sidebar-drag-second = até aqui e crie uma imagem
sidebar-chip = Nova imagem de { $size }
header-hint = Escolha uma unidade ou imagem à esquerda, ou simule um tamanho aqui.
header-try-size = Simular tamanho
tab-check = Testar
tab-backup = Backup
tab-contents = Conteúdo
tab-format = Formatar
tab-name = Guia { $title }
header-holds = contém { $contents }
header-sectors = { count-sectors } de { $bytes } B
part-one = Uma partição
part-whole = Unidade inteira
part-whole-option = A unidade inteira
part-only = Só { $path }: { $volume }
part-name = Parte da unidade: { $shown }
folder-phrase = { count-files } ({ $size }) de { $folder }

## The Format tab

form-use-for = Qual será o uso?
form-label = Qual será o nome?
advanced-hide = Ocultar avançado
advanced-show = Avançado
advanced-count = Avançado ({ $count } em uso)
advanced-auto = Auto
advanced-auto-value = Auto: { $value }
advanced-none = nenhum
advanced-check = Procurar setores defeituosos
advanced-check-help = Lê o volume inteiro antes e mantém os arquivos fora do que não pode ser lido
advanced-erase = Sobrescrever tudo com zeros
advanced-erase-help = É lento e não pode ser desfeito
advanced-reset = Voltar ao Auto
use-any = Uso diário
use-any-sets = FAT32 ou, em mídias pequenas, FAT16 ou FAT12; o resto é automático
use-own-group = As suas
use-search = Pesquisar
use-search-hint = Aparelho ou nome: 3DS, Ender, Miyoo, som…
use-none-found = Nenhuma predefinição tem esse nome. “Máxima compatibilidade” é a aposta mais segura.
folder-rearrange = Reorganizar
suits-ask = Vai funcionar em…
suits-choose = Escolha um aparelho
suits-none = Como está, não serve para nenhum dos aparelhos listados.
suits-list = Serve para: { $devices }
suits-mend = Corrigir e manter arquivos…
suits-yes = Atende a todos os requisitos conhecidos. Fonte: { $source }.
suits-demand = Não vai funcionar: { $text }
suits-advice = Recomendação: { $text }
use-advice = { $summary }. Fonte: { $source }.
use-own = Salvar ou excluir as suas…
exfat-needed = Há arquivos grandes demais para o FAT, ou arquivos demais em uma pasta.
exfat-use = Usar exFAT
remedy-button = Usar { $remedy }
tile-type = Tipo de FAT
tile-type-help = O número de clusters determina o tipo de FAT de um volume.
tile-cluster-help = Os arquivos ocupam espaço em clusters inteiros.
tile-fat-help = A tabela que controla os clusters. Clique para comparar quatro formas de calcular seu tamanho.
tile-wasted = Setores ociosos
tile-wasted-help = Setores que não guardam arquivos nem nada necessário para encontrá-los.
tile-recommended = { $sectors } · recomendado
tile-one-copy = { $fat_size }, uma cópia
tile-two-copies = { $fat_size } × 2 cópias
tile-methods = Métodos
map-hint = Tamanho e setor inicial de cada região. Clique para ver os bytes.
map-title = Layout
map-scale = Em escala: { $percent }% para arquivos ({ $size })
map-region = { $title }: { count-sectors } ({ $size }) a partir do setor { $start }
mix-photos = Fotos
mix-music = Música
mix-video = Vídeo
mix-small = Arquivos pequenos
compare-advice = Perder menos nem sempre é melhor: clusters maiores reduzem as atualizações da FAT e a fragmentação, e aceleram a cópia de arquivos grandes.
compare-half-full = { $files }, até a metade
compare-copy = Copiar estes arquivos para o novo volume
compare-obstacles = { $count ->
        [one] { $count } obstáculo
       *[other] { $count } obstáculos
    } a isso
compare-mix-option = { $files } ({ $least } a { $most } cada)
compare-own-folder = Uma pasta sua…
compare-for = para
compare-cluster = Cluster
compare-lost = Espaço perdido:
compare-to-fats = em FATs
compare-to-slack = em clusters semivazios
compare-does-not-fit = não cabe
compare-recommended = recomendado
compare-least = menor perda
compare-detail = { $fs }, perda de { $fats } em FATs e { $slack } em clusters semivazios
compare-row = Clusters de { $size }: { $detail }
plot-caption = Arquivos que cabem em um cluster de { $size }: { $small } de { $all }
plot-up-to = até { $limit }
plot-over = mais de 1 GiB
plot-cluster = tam. do cluster
footer-will-hold = O novo volume conterá { $files }.
footer-nothing = Nada selecionado.
footer-nothing-detail = A calculadora não grava nada.
footer-barred = Não é possível formatar { $name }.
footer-barred-detail = O layout acima é só uma prévia.
footer-can-undo = Você confirma antes e pode desfazer depois.
footer-no-undo = Isto não pode ser desfeito.
footer-format = Formatar…
footer-make = Criar esta imagem…
footer-leave-empty = Deixar vazio
footer-add-files = Incluir arquivos…
footer-keep = Manter arquivos
footer-will-keep = { $name } será formatado, mantendo os arquivos
footer-will-keep-detail = Eles aguardam neste computador, verificados na ida e na volta.
many-will-keep = { $count ->
        [one] { $count } destino será formatado
       *[other] { $count } destinos serão formatados
    }, mantendo os arquivos
footer-tidy = Arrumar e ordenar para players
footer-tidy-help = Deixa de fora os resíduos dos sistemas, como arquivos ._ e Thumbs.db, e põe o resto na ordem dos nomes.
footer-fix-names = Corrigir nomes
footer-fix-names-help = Renomeia o que o FAT não aceita e deixa de fora links que não levam a lugar nenhum. Cada alteração é listada antes.
folder-or-volume = Ou use os arquivos de:
confirm-keep-title = Formatar e manter os arquivos?
confirm-keep = Formatar e manter
confirm-keep-instead = Mantê-los
confirm-at-stake = { $count ->
        [one] { $count } arquivo ({ $size }) seria perdido.
       *[other] { $count } arquivos ({ $size }) seriam perdidos.
    }
confirm-sifted = Não será transferido como está
job-saving = Salvando { $name }
job-restoring = Restaurando { $name }
outcome-saved = Salvo e verificado
outcome-saved-as = { $name } foi salvo como { $path }.
outcome-saved-partly = Salvo, com lacunas
outcome-not-saved = Não salvo
outcome-restored = Restaurado e verificado
outcome-not-restored = Não restaurado
outcome-holds-image = { $name } agora contém { $file }.
backup-save = Salvar uma cópia
backup-save-button = Salvar…
backup-save-help = Copia tudo de { $name } para um arquivo de imagem neste computador. O espaço livre é ignorado, e { $name } é apenas lido.
backup-save-note = Se o nome terminar em .zst, .gz ou .xz, a cópia é compactada.
backup-every-sector = Ler todos os setores e prosseguir após erros (para cartão com defeito)
backup-restore = Restaurar uma imagem
backup-restore-button = Restaurar…
backup-restore-help = Grava uma cópia salva, ou qualquer imagem bruta de disco, por cima de tudo em { $name } e depois a relê.
backup-restore-note = Simples ou compactada como .gz, .xz, .zst ou .zip. Você confirma antes de qualquer gravação.
backup-next = Continuar
backup-move = Para mover arquivos para um cartão de outro tamanho ou formato, selecione o novo cartão e escolha “Incluir arquivos…” na guia Formatar.
backup-replace-title = Substituir { $file }?
backup-replace = { $path } já existe. Será substituído quando a nova cópia estiver completa. Isto não pode ser desfeito.
backup-confirm = Apagar e restaurar
backup-result = A imagem { $file } substituirá o conteúdo.
kept-finish = Concluir a formatação…
kept-restore = Deixar o cartão como estava…
kept-discard = Excluir a cópia…
kept-discard-title = Excluir a cópia salva?
kept-discard-warning = { $image } pode ser a única cópia dos arquivos que contém.
kept-not-found = O cartão não foi encontrado. Conecte-o, selecione-o e tente novamente.
footer-undo = Desfazer formatação…

## The Contents tab

contents-reading = Lendo o volume
contents-retry = Tentar de novo
contents-volume = Volume
contents-invitation = Veja o que há em { $name }
contents-invitation-detail = Os arquivos, inclusive os excluídos, onde ficam e se há algo danificado.
contents-read = Ler a unidade
contents-read-detail = Nada é gravado. O sistema pode pedir sua senha.
contents-free = { $size } livres
contents-healthy = Nenhum problema encontrado
contents-problems = { $count ->
        [one] { $count } problema encontrado
       *[other] { $count } problemas encontrados
    }
contents-reread = Ler de novo
contents-repair = Reparar…
contents-repair-detail = Você vê cada etapa antes, e nenhum dado é descartado.
confirm-repair-title = Reparar { $name }?
confirm-no-repair = Nada pode ser reparado
confirm-repair-left = Isto fica como está
confirm-repair = Reparar
job-repairing = Reparando { $name }
outcome-repaired = Reparado e verificado
outcome-repaired-partly = Reparado em parte
outcome-not-repaired = Não reparado
outcome-repairs = { $count ->
        [0] { $count } reparos foram feitos
        [one] { $count } reparo foi feito
       *[other] { $count } reparos foram feitos
    } em { $name }.
lost-offer = Faltam arquivos?
lost-offer-detail = A busca os encontra mesmo após formatar. Ela apenas lê.
lost-search = Procurar perdidos
lost-found = { $count ->
        [0] { $count } arquivos perdidos encontrados
        [one] { $count } arquivo perdido encontrado
       *[other] { $count } arquivos perdidos encontrados
    }
lost-leave = Voltar
lost-copy-all = Extrair tudo…
lost-advice = Extraia-os antes que algo seja gravado aqui.
lost-advice-detail = Depois abra cada um para ver se está íntegro.
job-searching = Procurando em { $name }
outcome-not-searched = Busca não realizada
contents-compare-help = Veja qual tamanho de cluster convém a estes arquivos
contents-mix = Agora em { $volume }
contents-no-deleted = Nenhum arquivo excluído foi encontrado.
contents-only-reads = A leitura não altera nada.
contents-deleted-lost = { $count ->
        [one] { $count } arquivo excluído encontrado.
       *[other] { $count } arquivos excluídos encontrados.
    }
contents-deleted-lost-detail = Seus clusters voltaram a ser usados.
contents-deleted = Talvez dê para recuperar { $some } de { $count ->
        [one] { $count } arquivo excluído
       *[other] { $count } arquivos excluídos
    }.
contents-deleted-detail = A recuperação supõe que os clusters eram consecutivos.
contents-recover = Recuperar…
contents-copy = Extrair…
contents-copy-all = Extrair tudo…
tree-present = Presentes
tree-deleted = Excluídos ({ $files })
tree-title = Arquivos
tree-no-deleted = Nenhum vestígio de arquivo excluído.
tree-empty = O volume está vazio.
tree-list = Lista de arquivos
tree-unlisted = As pastas estão danificadas e não listam nada.
tree-in = em { $folder }
tree-folder = pasta
run-one = cluster { $first }
run-many = clusters { $first } a { $last }
details-hint = Selecione um arquivo para ver onde fica.
grid-zoom = Ampliar
grid-all = Ver tudo
grid-scale = { $size } por quadrado
grid-name = Mapa de { $clusters }, { $count ->
        [0] { $count } quadrados destacados
        [one] { $count } quadrado destacado
       *[other] { $count } quadrados destacados
    }
copy-recover-title = Recuperar arquivos excluídos
copy-all-title = Extrair todos os arquivos
copy-one-title = Extrair { $name }
copy-into = Para a pasta
copy-folder-name = Recuperados
copy-rule = A pasta deve estar em outra unidade. Nenhum arquivo nela é substituído.
copy-recover = Recuperar
copy-go = Copiar
copy-working = Copiando de { $name }
copy-incomplete = Nem tudo foi copiado
copy-complete = Cópia concluída
copy-more = Copie a lista para ver mais { $more }.
button-done = Concluído

## The Check tab

check-read = Teste de leitura
check-read-effect = Mantém os arquivos
check-read-help = Lê todos os setores e encontra os ilegíveis.
check-write = Teste de gravação
check-write-effect = Apaga tudo
check-write-help = Grava e relê todos os setores. Também detecta tamanhos falsos.
check-no-bad = Nenhum
check-done = Concluído
check-speed = Velocidade
check-left = Tempo restante
check-bad = Defeitos até agora
check-took = Levou { $time }
check-marking = Para marcá-los, ative “Procurar setores defeituosos” em Avançado, na guia Formatar.
surface-untested = Não testado
surface-written = Gravado
surface-good = Bom
surface-bad = Com defeitos
surface-scale = Linha a linha, desde o início. Cada célula tem { $size }.
surface-title = Superfície
surface-name = Mapa de { $cells } células: { $good } em bom estado, { $bad } com setores defeituosos
surface-at = Em { $offset }: { $meaning }
check-format-real = Formatar só a parte real…
check-unchanged = Nada em { $name } será alterado.
check-can-stop = Você pode parar a qualquer momento.
check-barred = Não é possível gravar em { $name }.
check-barred-detail = O teste de leitura não grava nada.
check-write-detail = Você confirma antes. Isto não pode ser desfeito.
check-reading-detail = Nada é gravado. Você pode parar a qualquer momento.
check-writing-detail = Parar deixa a mídia sem formatação.
check-stop = Parar
check-start-write = Apagar e testar…
check-start-read = Testar leitura
