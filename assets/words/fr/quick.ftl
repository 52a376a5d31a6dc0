# Model-translated from English. No native speaker has reviewed it.

## The quick test

quick-partition = Une fausse taille concerne le disque entier, et une partition ne peut pas la révéler. Testez le disque entier.
quick-too-small = Le test rapide exige au moins { $least }. Utilisez le test d’écriture.
quick-no-home = Il n’y a pas de dossier personnel où sauvegarder les secteurs testés. Définissez-en un, ou utilisez le test d’écriture.
quick-same-medium = Les secteurs testés seraient sauvegardés dans { $path }, qui est sur la cible elle-même. Lancez le test sous un utilisateur dont le dossier personnel est sur un autre disque.
quick-not-saved = Impossible de sauvegarder les secteurs à tester dans { $path } : { $detail }. Libérez de l’espace à cet endroit, et recommencez.
quick-reminder = Un test rapide de { $name } n’est pas terminé, et ses fichiers peuvent encore contenir des données de test. Défaites le test avant de les utiliser.
quick-state-probed = Ses fichiers peuvent encore contenir des données de test : ne les utilisez pas pour l’instant.
quick-state-put-back = Les secteurs testés ont retrouvé leurs données, et ont été relus.
quick-good = La taille est réelle
quick-scope = Le test rapide prouve la taille, pas l’état de la surface : seul un test d’écriture essaie chaque secteur.
quick-how = Environ { $size } du support sont sauvegardés sur cet ordinateur, écrasés par des données de test, puis remis en place et relus.
quick-risk = Laissez-le branché. Si le test est interrompu, ses fichiers risquent d’être endommagés tant que le test n’aura pas été défait. Une mémoire flash défaillante peut perdre des données à chaque écriture : copiez ailleurs ce qui est irremplaçable.
quick-choice = Test rapide
quick-effect = Écrit, mais garde vos fichiers
quick-help = Détecte une fausse taille en écrivant à quelques endroits.
quick-promise = Les fichiers de { $name } sont gardés.
quick-promise-detail = Le test écrit à quelques endroits, après confirmation.
quick-running-detail = Ne débranchez pas. « Arrêter » rétablit d’abord les données.
quick-start = Tester la taille…
quick-question = Tester la taille de { $name } ?
quick-confirm = Tester la taille
quick-interrupted = Un test rapide n’est pas terminé.
quick-interrupted-detail = Défaites-le avant d’utiliser les fichiers.
quick-undo = Défaire le test…
quick-undo-question = Défaire le test rapide de { $name } ?
quick-undo-facts = Il a été lancé le { $time } et ne s’est pas terminé. Les secteurs qu’il a écrasés retrouveront leurs données.
quick-undo-changed = Certains de ces secteurs contiennent d’autres données, qui y resteront
quick-undo-confirm = Défaire le test
