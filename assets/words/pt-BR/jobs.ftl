# Model-translated from English. No native speaker has reviewed it.

## Folders

name-not-unicode = o nome não é Unicode válido
name-forbidden = o FAT não aceita { $letter } em um nome
name-bad-ending = o FAT não aceita nome terminado em ponto ou espaço
name-too-long = o FAT não aceita nome com mais de 255 caracteres
obstacle-name = { $path }: { $problem }. Renomeie o item.
obstacle-same-name = { $path }: o nome só difere de “{ $other }” em maiúsculas e minúsculas, que o FAT não distingue. Renomeie um deles.
obstacle-in-both = { $path }: existe tanto em { $first } quanto em { $second }. Renomeie um ou deixe-o de fora.
obstacle-or-exfat = { $obstacle } Ou use exFAT.
obstacle-too-large = { $path }: tem { $size }, e o FAT não comporta arquivos de 4 GiB ou mais. Divida-o ou deixe-o de fora.
obstacle-folder-full = { $path }: este diretório está cheio: seus nomes precisam de { $entries } entradas, e o FAT permite 65.536. Divida-o.
obstacle-unreadable = { $path }: não pode ser lido ({ $detail }). Altere as permissões ou deixe-o de fora.
obstacle-special = { $path }: é um arquivo especial (pipe, soquete ou dispositivo), que o FAT não comporta. Deixe-o de fora.
obstacle-in-doubt = { $path }: está danificado no volume, então a cópia não seria confiável. Extraia-o para ver o que restou ou deixe-o de fora.
obstacle-is-target = { $path }: é o próprio destino. Em vez disso, opte por manter os arquivos dele.
obstacle-link-loop = { $path }: este link leva de volta a uma pasta acima ou a si mesmo, em ciclo. Remova-o.
obstacle-broken-link = { $path }: este link não leva a lugar nenhum. Remova-o.
obstacle-on-target = { $path }: fica no destino e seria apagado antes de ser lido. Mova-o para outro lugar primeiro.
obstacle-more = E mais { $more }.
obstacle-heading = Não é possível copiar os arquivos por causa de { $count ->
        [one] { $count } obstáculo
       *[other] { $count } obstáculos
    }:
scan-glob = “{ $pattern }” não é um padrão válido: { $detail }. Use * ? [ ] como em um shell.
scan-no-volume = Não é possível listar os arquivos de { $path }. { $detail }
scan-lone-file = Para copiar o próprio arquivo, coloque-o em uma pasta e escolha essa pasta.
sifted-left-out = Deixado de fora: { $path }
sifted-renamed = Renomeado: { $from } → { $to }
sifted-summary = { $count ->
        [0] { $count } itens deixados
        [one] { $count } item deixado
       *[other] { $count } itens deixados
    } de fora; renomeados: { $renamed }.
source-not-copied = Não copiado: { $what }
source-mounted = { $path } está montado. O que o sistema ainda não gravou nele, ou alterar nesse meio-tempo, ficará de fora: desmonte-o para ter certeza.
stage-saving-files = Salvando os arquivos
keep-other = Não é possível manter todos os arquivos, pois a mídia também contém isto: { $what }. Formate só uma partição ou copie isso para outro lugar antes.
keep-no-room = Manter os arquivos exige { $needed } em { $path }, e o espaço livre é de apenas { $free }. Libere espaço ou salve o cartão em outro disco e formate a partir dessa cópia.
keep-same-medium = Os arquivos seriam guardados em { $path }, que fica no próprio destino. Salve o cartão em outro disco e formate a partir dessa cópia.
keep-stopped = { $cause } Os arquivos estão a salvo em { $image }, com que é possível concluir a formatação ou restaurar o cartão.
kept-unfinished = A formatação de { $name } não foi concluída. Os arquivos estão a salvo em { $image }.
misfit-no-room = Os arquivos precisam de { $needed }, e o volume comporta { $room }. Use um destino maior ou deixe arquivos de fora.
misfit-clusters = Os arquivos precisam de { $needed }, e o volume comporta { $room }. Eles cabem com clusters de { $size }.
misfit-root-full = O diretório raiz está cheio: os arquivos precisam de { $needed } entradas, e ele tem { $room }. Mova arquivos para uma subpasta.
scan-no-folder = Não é possível ler { $path } como pasta: { $detail }. Verifique o nome e as permissões.
scan-too-many = A pasta ultrapassa o limite de { $limit } arquivos e pastas. Escolha uma menor.
scan-too-deep = { $path } ultrapassa o limite de { $max_depth } níveis de pastas. Reduza os níveis.
feed-changed = { $path } mudou durante a cópia. Comece de novo quando nada estiver gravando nele.
feed-unreadable = Não foi possível ler { $path }: { $detail }. Verifique-o e comece de novo.

## Jobs

stage-opening = Abrindo o destino
stage-scanning = Lendo todos os setores
stage-test-data = Gravando dados de teste
stage-saving-undo = Salvando o registro para desfazer
stage-unformatting = Removendo assinaturas antigas
stage-erasing = Sobrescrevendo com zeros
stage-fats = Gravando as FATs
stage-files = Copiando arquivos
stage-boot = Gravando o setor de inicialização
stage-table = Gravando a tabela de partições
stage-restoring = Repondo os bytes antigos
stage-verifying = Relendo
damage-table = O setor { $sector } está defeituoso, e a tabela de partições precisa dele. Troque a mídia.
damage-system-area = O setor { $sector } está defeituoso e fica na área de sistema: setores de inicialização, FATs e diretório raiz, que não podem contorná-lo. Troque a mídia ou faça a partição começar depois desse setor.
damage-no-room = A parte boa do volume tem só { $good }, e ele precisa de { $needed }. Troque a mídia.
failure-empty = Está vazio, então não há o que testar.
failure-panic = O fatsmith teve um erro interno ({ $detail }). Por favor, relate-o.
stay-awake = Há uma tarefa em andamento em uma unidade ou imagem
batch-twice = Está na mesma mídia que { $other }. Indique cada mídia uma só vez.
batch-other-refused = Não foi possível abrir outro destino, então nenhum foi iniciado.
batch-done = Verificado
batch-failed = Falhou
batch-csv-taken = Não é possível salvar a tabela como { $path }: já há outra coisa lá, ou a pasta não existe. Escolha outro nome.
station-was-there = já estava presente, ou não se distingue de uma unidade que estava
station-not-a-stick = é um disco rígido USB, ou diz ser
station-wrong-size = o tamanho, { $size }, está fora do intervalo
station-sizes-unreadable = Informe o tamanho mínimo e o máximo, como 4GB..64GB.
failure-no-room = Gravar em toda esta imagem esparsa a faria ocupar mais { $needed }, e o disco dela tem { $free } de espaço livre.
failure-no-nonce = O sistema não forneceu números aleatórios para os dados de teste ({ $detail }).
failure-partition = Esta partição não pode ser formatada sozinha: ela se sobrepõe a outra, ou a tabela está danificada. Formate a unidade inteira.
failure-epoch = SOURCE_DATE_EPOCH deve ser um número inteiro de segundos desde 1970. Corrija ou remova a variável.
failure-no-serial = O sistema não forneceu números aleatórios para o número de série ({ $detail }). Defina SOURCE_DATE_EPOCH para dispensá-los.
failure-read = Falha na leitura no byte { $offset }: { $detail }
failure-write = Falha na gravação no byte { $offset }: { $detail }
failure-flush = Falha ao descarregar as gravações na mídia: { $detail }
failure-mismatch = A verificação por releitura falhou: o byte { $offset } não é o que foi gravado. A mídia está desgastada ou é falsa; não confie dados a ela.
failure-advice = { $error }. A unidade pode ter sido desconectada ou estar com defeito. Reconecte-a e tente novamente.
state-not-created = Nenhuma imagem foi criada.
state-unformatted = O destino agora está sem formatação.
state-unverified = Tudo foi gravado, mas nem tudo foi relido.
state-unknown = O destino pode estar parcialmente gravado; formate-o de novo antes de usar.
state-can-undo = { $state } Desfazer pode repor o que ele continha.
format-no-bad = Nenhum cluster defeituoso foi encontrado.
format-marked = { $count ->
        [one] { $count } cluster defeituoso foi marcado
       *[other] { $count } clusters defeituosos foram marcados
    } na FAT, para que nenhum arquivo seja gravado ali.
format-can-undo = Você pode desfazer isto enquanto não forem gravados novos arquivos.
failure-vhd = Um VHD comporta no máximo 2040 GiB, em setores de 512 bytes. Respeite esse limite ou crie uma imagem bruta com outro nome.
format-nothing-to-check = Uma imagem nova não tem setores próprios a testar, então nenhum foi lido antes.
format-raw-image = { $path } é uma imagem bruta, apesar do que o nome sugere.
format-efi-dropped = A partição não está mais marcada como partição de sistema EFI, pois o firmware pode não ler exFAT.
format-iso-remains = A unidade ainda começa com uma imagem ISO, que alguns sistemas verão no lugar do volume. Formate a unidade inteira para removê-la.
format-old-contents = O conteúdo antigo ainda pode ser recuperado. Para impedir isso, formate com “Sobrescrever tudo com zeros”.

## Undo

undo-no-record = Não há registro para desfazer de { $path }. Os registros são mantidos por { $max_age_days } dias, na conta do usuário que formatou.
undo-other-medium = Os registros para desfazer são de outra mídia do mesmo tamanho. Insira o cartão cuja alteração você quer desfazer.
undo-damaged = O registro para desfazer { $path } está danificado, então a tarefa dele não pode ser desfeita. Se você excluir o registro, Desfazer passa para a tarefa anterior.
undo-too-new = O registro para desfazer { $path } foi criado por um fatsmith mais recente. Use essa versão.
undo-changed = O destino mudou desde a última tarefa: { $changes }.
undo-store = Não é possível usar os registros para desfazer em { $path }: { $detail }. Libere espaço lá ou desative a opção de desfazer.
undo-new-image = Não há o que desfazer em uma imagem nova.
undo-erasing = Isto não pode ser desfeito: tudo será sobrescrito, e os registros para desfazer anteriores serão excluídos.
undo-off = Isto não pode ser desfeito: a opção de desfazer está desativada.
undo-too-big = Isto não pode ser desfeito: o registro poderia ocupar { $size }, e o limite é { $limit }.
undo-no-space = Isto não pode ser desfeito: o registro poderia ocupar { $size }, e o espaço livre para ele é de apenas { $free }.
change-files = { $count ->
        [one] { $count } item novo ou alterado seria perdido
       *[other] { $count } itens novos ou alterados seriam perdidos
    } ({ $paths })
change-label = o novo rótulo seria perdido
change-partitions = as partições foram alteradas, e essas alterações seriam perdidas
change-reformatted = agora contém { $title }, que seria perdido
change-overwritten = houve gravação de dados, então alguns arquivos antigos podem voltar danificados
change-unreadable = as pastas não podem ser lidas, e tudo o que contêm seria perdido
change-untraceable = não é possível saber quais arquivos antigos foram sobrescritos desde então
change-doubtful = o conteúdo difere do esperado pelo registro, então pode ser outro cartão que parece igual
change-damaged-files = { $count ->
        [one] { $count } arquivo antigo ficava onde depois foram gravados dados e pode estar danificado
       *[other] { $count } arquivos antigos ficavam onde depois foram gravados dados e podem estar danificados
    } ({ $paths })
change-damaged-bytes = até { $size } ({ count-bytes }) dos dados antigos foram sobrescritos, em arquivos que não é possível identificar
undo-several = Vários registros para desfazer servem igualmente. Escolha um.
undo-checked = Os dados salvos ({ $size }) foram repostos e relidos sem nenhuma diferença.
undo-no-trace = O restante não foi salvo; não foi encontrado vestígio de gravação nos arquivos antigos.
undo-with-damage = Nem tudo está como antes: { $damage }.
undo-untraced = Foi gravado algo que não pode ser totalmente rastreado, então confira os arquivos antigos.
change-unknown-data = conteúdo desconhecido

## Findings of a check

finding-good = Nenhum defeito encontrado
finding-dead = Não retém dados
finding-fake = Comporta apenas { $real } de { $claimed }
finding-bad = { $count ->
        [one] { $count } setor defeituoso encontrado
       *[other] { $count } setores defeituosos encontrados
    }
finding-readable = Todos os setores podem ser lidos. Só o teste rápido ou o de gravação pode mostrar que o tamanho é real.
finding-kept = Todos os setores retiveram o que foi gravado, então o tamanho é real.
finding-dead-advice = A mídia está desgastada ou se bloqueou contra gravação. Troque-a.
finding-fake-advice = A mídia é falsificada ou está parcialmente inutilizada: tudo o que for gravado além desse ponto se perde. Não confie a ela nada de que você precise.
finding-silent-advice = Alguns devolvem dados errados sem acusar erro, então nenhuma formatação consegue encontrá-los e evitá-los. Troque a mídia.
finding-bad-advice = Uma formatação que procura setores defeituosos mantém os arquivos fora deles. É provável que surjam outros, então troque a mídia se puder.
finding-also-bad = A parte real também tem { $count ->
        [one] { $count } setor defeituoso
       *[other] { $count } setores defeituosos
    }.
finding-rounded = Há tantos trechos defeituosos que cada um é arredondado para { $size }.
finding-more-places = e mais { $count ->
        [one] { $count } trecho
       *[other] { $count } trechos
    }
finding-places = Setores defeituosos: { $places }.
