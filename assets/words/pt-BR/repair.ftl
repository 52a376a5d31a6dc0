# Model-translated from English. No native speaker has reviewed it.

## Problems that leave the files readable

problem-gpt-from-copy = A tabela de partições (GPT) está corrompida, então foi lida a cópia dela.
problem-gpt-copy = A cópia da tabela de partições (GPT) está corrompida.
problem-no-signature = O setor de inicialização está sem assinatura, então alguns sistemas não montarão o volume.
problem-dirty = O volume está marcado como em uso: está montado agora ou foi desconectado sem ser ejetado.
problem-fat-start = As entradas reservadas no início de uma FAT estão erradas.
problem-bitmap-length = O tamanho declarado do bitmap de alocação é pequeno demais para o volume.
problem-long-label = O rótulo tem mais de 11 caracteres.
problem-illegal-name = O nome ou o nome curto de { $path } não é permitido.
problem-duplicate-name = O nome { $path } aparece duas vezes, então os sistemas só conseguem abrir um dos dois.
problem-dots = Na pasta { $path }, a entrada “.” ou “..” está ausente, fora do lugar ou errada.
problem-stray-long-name = A pasta { $path } tem partes de um nome longo que não pertencem a nenhum arquivo.
problem-past-end = A pasta { $path } tem entradas após a marca de fim, que a maioria dos sistemas não mostra.
problem-junk = A pasta { $path } tem entradas que não descrevem nenhum arquivo.
problem-malformed = A entrada de { $path } se contradiz.
problem-name-hash = O hash do nome de { $path } está errado, então os sistemas podem listá-lo, mas não conseguir abri-lo.
problem-folder-length = O tamanho da pasta { $path } não é um número inteiro de clusters.

## The repair job

stage-repairing = Reparando
state-partly-repaired = O reparo não foi concluído. Execute-o de novo antes de gravar no volume.
repair-unreadable = Falha na leitura no byte { $offset }: { $detail }. Gravar em uma mídia com defeito pode causar mais perdas. Copie-a com `save --every-sector` e repare a cópia.
repair-changed = O destino mudou desde que o reparo foi exibido. Comece o reparo de novo.
repair-unknown-start = O primeiro setor contém dados que o fatsmith não reconhece, como a tabela de partições de outro sistema ou o cabeçalho de um emulador. Nenhuma tabela de partições é gravada por cima. Para extrair os arquivos, procure arquivos perdidos.
repair-unclear = Não se conhece reparo seguro para isto, então fica como está. Extraia os arquivos e depois formate.

## What a repair does

repair-more = Outros reparos não listados: { $number }.
repair-partition = Gravar uma tabela de partições que liste { $volume }, a partir do setor { $sector }.
repair-protective-mbr = Gravar o primeiro setor exigido pela GPT, para que as partições voltem a aparecer.
repair-gpt-from-copy = Regravar a tabela de partições (GPT) a partir da cópia.
repair-gpt-copy = Gravar uma nova cópia da tabela de partições (GPT).
repair-boot-from-copy = Regravar o setor de inicialização a partir da cópia.
repair-boot-copy = Gravar uma nova cópia do setor de inicialização.
repair-boot-checksum = Corrigir o checksum da região de inicialização e o de sua cópia.
repair-signature = Repor a assinatura do setor de inicialização.
repair-start = Registrar no setor de inicialização que o volume começa no setor { $sector }.
repair-fats = Igualar as FATs à FAT { $used }.
repair-fat-start = Corrigir as entradas reservadas no início da FAT.
repair-bitmap-new = Reconstruir o bitmap de alocação a partir dos arquivos e pastas.
repair-bitmap-length = Corrigir o tamanho do bitmap de alocação.
repair-bitmap = Marcar como usados no bitmap todos os clusters de arquivos e pastas.
repair-up-case = Gravar a tabela de maiúsculas padrão.
repair-free-count = Corrigir a contagem de clusters livres.
repair-dirty = Marcar o volume como ejetado corretamente.
repair-folder-empty = Tornar { $path } uma pasta vazia: sua entrada não leva a uma pasta própria.
repair-folder-end = Encerrar a pasta { $path } após seu último cluster bom.
repair-illegal-name = Substituir o nome { $path }, que não é permitido, por { $name }.
repair-duplicate-name = Renomear o segundo { $path } para { $name }.
repair-dots = Corrigir as entradas “.” e “..” em { $path }.
repair-stray-long-name = Marcar como excluídas as partes soltas de nomes longos em { $path }.
repair-past-end = Marcar como não usadas as entradas obsoletas após o fim de { $path }.
repair-revive = Trazer de volta os itens que uma marca de fim prematura oculta em { $path }: { $number }.
repair-junk = Marcar como excluídas as entradas em { $path } que não descrevem nenhum arquivo.
repair-malformed = Reconstruir a entrada de { $path } a partir de suas partes.
repair-checksum = Corrigir o checksum da entrada de { $path }.
repair-name-hash = Corrigir o hash do nome de { $path }.
repair-folder-length = Arredondar para cima o tamanho da pasta { $path }, em clusters inteiros.
repair-label = Encurtar o rótulo para 11 caracteres.
repair-own-copy = Dar a { $path } uma cópia própria do que compartilha com outro item: { count-clusters }. Confira os dois, pois um contém dados do outro.
repair-assumed = Continuar a cadeia quebrada de { $path } com { count-clusters }, supondo que os clusters eram consecutivos. Confira o arquivo.
repair-shorten = Reduzir { $path } de { $old } para { $new }, que é tudo o que sua cadeia contém.
repair-chain-end = Encerrar a cadeia de { $path } onde o arquivo termina.
repair-found-folder = Criar a pasta { $folder } para os dados perdidos.
repair-found-folders = Pôr as pastas perdidas em { $folder }, com tudo o que contêm: { $number }.
repair-found-files = Guardar as cadeias perdidas em { $folder }: { count-files } ({ $size }).
