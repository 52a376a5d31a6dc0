# Model-translated from English. No native speaker has reviewed it.

## The quick test

quick-partition = Um tamanho falso diz respeito à unidade inteira, e uma partição não pode revelá-lo. Teste a unidade inteira.
quick-too-small = O teste rápido exige pelo menos { $least }. Use o teste de gravação.
quick-no-home = Não há pasta pessoal onde salvar os setores testados. Defina uma ou use o teste de gravação.
quick-same-medium = Os setores testados seriam salvos em { $path }, que fica no próprio destino. Execute o teste como um usuário cuja pasta pessoal fique em outro disco.
quick-not-saved = Não é possível salvar em { $path } os setores a testar: { $detail }. Libere espaço lá e comece de novo.
quick-reminder = Um teste rápido de { $name } não terminou, e ainda pode haver dados de teste nos arquivos. Desfaça o teste antes de usá-los.
quick-state-probed = Ainda pode haver dados de teste nos arquivos; não os use por enquanto.
quick-state-put-back = Os setores testados voltaram a ter seus próprios dados e foram relidos.
quick-good = O tamanho é real
quick-scope = O teste rápido comprova o tamanho, não a superfície: só o teste de gravação passa por todos os setores.
quick-how = Cerca de { $size } da mídia são salvos neste computador, sobrescritos com dados de teste e depois repostos e relidos.
quick-risk = Não desconecte. Se o teste for interrompido, os arquivos podem ficar danificados até que você o desfaça. Uma memória flash com defeito pode perder dados a cada gravação, então copie para outro lugar o que for insubstituível.
quick-choice = Teste rápido
quick-effect = Grava, mas mantém os arquivos
quick-help = Detecta tamanho falso gravando em alguns pontos.
quick-promise = Os arquivos em { $name } serão mantidos.
quick-promise-detail = Grava em alguns pontos. Você confirma antes.
quick-running-detail = Não desconecte. Parar repõe os dados primeiro.
quick-start = Testar tamanho…
quick-question = Testar o tamanho de { $name }?
quick-confirm = Testar tamanho
quick-interrupted = Um teste rápido não terminou.
quick-interrupted-detail = Desfaça-o antes de usar os arquivos.
quick-undo = Desfazer teste…
quick-undo-question = Desfazer o teste rápido de { $name }?
quick-undo-facts = Foi iniciado em { $time } e não terminou. Os setores que ele sobrescreveu receberão seus dados de volta.
quick-undo-changed = Há outros dados em alguns desses setores, e eles serão mantidos
quick-undo-confirm = Desfazer teste
