# Model-translated from English. No native speaker has reviewed it.

## A card's history

kind-format = Formatação
kind-restore = Restauração
kind-repair = Reparo
kind-quick-test = Teste rápido
undo-summary = { $job } em { $time }. Antes disso, continha: { $held }
undo-not-this-partition = A última tarefa foi feita na unidade inteira, e não só nesta partição. Desfaça-a na unidade inteira.
undo-room-gone = Não há mais espaço em { $path } para o registro para desfazer. Libere espaço lá ou comece de novo para continuar sem a opção de desfazer.
undo-resuming = Isto não pode ser desfeito: a formatação interrompida deixou o cartão vazio, então não há o que recuperar.
undo-nothing-to-do = O cartão já estava com o conteúdo antigo, então nada foi gravado.
undo-others-kept = { $count ->
        [one] { $count } registro para desfazer foi mantido, pois pode
       *[other] { $count } registros para desfazer foram mantidos, pois podem
    } ser de outro cartão. Os registros podem conter partes de arquivos antigos. Você pode excluí-los em Configurações ou em { $folder }.
change-later-job = uma tarefa posterior ({ $job } em { $time }) não guardou registro para desfazer, e o resultado dela também seria perdido
confirm-undo-restore-title = Desfazer a restauração de { $name }?
confirm-undo-repair-title = Desfazer o reparo de { $name }?
confirm-undo-newer = Estes arquivos mais recentes serão perdidos
confirm-undo-earlier = Tarefas anteriores, na ordem em que podem ser desfeitas em seguida
confirm-undo-nothing = O cartão já está com o conteúdo antigo. Desfazer só removerá esta tarefa do histórico dele.
confirm-card-unproven = Em um mesmo leitor, os cartões parecem iguais, e nada neste cartão comprova que ele é o certo. Confira antes de continuar.

## Jobs that did not finish

unfinished-possibly = O aviso a seguir pode valer para este cartão ou para outro que pareça igual.
unfinished-quick-test = Um teste rápido deste cartão foi interrompido, e ainda pode haver dados de teste nos arquivos. Desfaça o teste primeiro. Se o cartão não tiver mais conserto, exclua { $record } em vez disso.
unfinished-keep-files = Uma formatação deste cartão foi interrompida, e os arquivos estão a salvo em { $image }. Primeiro conclua essa formatação, deixe o cartão como estava ou exclua a imagem salva.
unfinished-leftover = Uma formatação interrompida deixou uma cópia dos arquivos deste cartão em { $image }. Confira os arquivos no cartão e depois exclua essa cópia.
unfinished-overwrite = Uma tarefa foi interrompida e deixou este cartão sem formatação. Desfazer repõe o que ele continha: { $held }.
unfinished-repair = Um reparo deste cartão, ou a tarefa de desfazer um reparo, sofreu uma interrupção. Repare ou desfaça de novo antes de gravar no cartão.
kept-damaged-note = A nota que acompanha { $image } está danificada ou ausente, então o fatsmith não sabe de qual cartão é a imagem. Você ainda pode abrir a imagem e extrair os arquivos.
kept-note-too-new = A imagem { $image } foi salva por um fatsmith mais recente. Use essa versão para continuar.
kept-damaged-image = A imagem { $image } mudou desde que foi salva e verificada, então alguns arquivos nela podem estar incorretos. Ela não foi usada nem excluída. Se o cartão estiver sem formatação, tente desfazer primeiro.
kept-no-partition = { $path } não tem a partição que foi salva. Escolha o cartão ou a imagem cuja formatação estava em andamento.
kept-other-card = { $path } não é o cartão que foi salvo em { $image }, ou foi formatado desde então. Insira o cartão certo.
kept-unproven-card = { $path } está vazio, então o fatsmith não pode comprovar que é o cartão que foi salvo.
kept-newer-files = O cartão funciona e foi usado depois que a formatação foi interrompida: { $change }. Confira os arquivos no cartão e depois exclua a imagem salva.
kept-unchecked = A imagem { $image } foi salva por um fatsmith mais antigo, sem soma de verificação, então não é possível detectar se ela mudou desde então.
outcome-put-back = { $name } está como antes da formatação.

## The steps around every write

access-changed = { $path } mudou durante a leitura. Espere até que nada esteja gravando nele e comece de novo.
failure-changed-since-question = O cartão ou os arquivos dele mudaram desde o pedido de confirmação. Comece de novo para ver o que ele contém agora.
failure-wrong-plan = O fatsmith verificou o próprio plano antes de gravar e encontrou um erro nele ({ $detail }). Por favor, relate-o.
failure-not-ejected = Não foi possível ejetar a unidade. { $reason }
plan-not-checked = O volume planejado era grande demais para ser verificado por completo antes da gravação. { $reason }
state-partly-undone = A tarefa de desfazer não foi concluída. Execute-a de novo antes de usar o cartão.
state-unflushed = A nova imagem está completa e já tem seu nome, mas ainda pode ser perdida se houver uma queda de energia.
state-finished = A unidade está formatada e verificada.
outcome-not-ejected = Formatado, mas não ejetado
station-undo = Cada pendrive ganha um registro para desfazer, se houver espaço para ele.
confirm-keep-where = Os arquivos são salvos primeiro em { $folder }. Essa cópia só é excluída depois que eles forem verificados no novo volume.
confirm-repair-list = O que será feito
confirm-repair-others = Outros volumes, que não foram verificados
backup-image-size = O tamanho da imagem é { $size }.
backup-image-holds = A imagem contém
