# Model-translated from English. No native speaker has reviewed it.

## A card's history

kind-format = Formatage
kind-restore = Restauration
kind-repair = Réparation
kind-quick-test = Test rapide
undo-summary = { $job } du { $time }. Contenu antérieur : { $held }
undo-not-this-partition = La dernière tâche portait sur le disque entier, et non sur cette seule partition. Défaites-la sur le disque entier.
undo-room-gone = Il n’y a plus assez d’espace pour le point de retour dans { $path }. Libérez de l’espace à cet endroit, ou recommencez pour continuer sans point de retour.
undo-resuming = C’est irréversible : le formatage interrompu a laissé la carte vierge, il n’y a donc rien à rétablir.
undo-nothing-to-do = La carte avait déjà son ancien contenu ; rien n’a donc été écrit.
undo-others-kept = { $count ->
        [one] { $count } point de retour a été gardé, car il appartient
       *[other] { $count } points de retour ont été gardés, car ils appartiennent
    } peut-être à une autre carte. Les points de retour peuvent contenir des parties d’anciens fichiers. Vous pouvez les supprimer dans les Paramètres, ou dans { $folder }.
change-later-job = une tâche ultérieure ({ $job } du { $time }) n’a pas gardé de point de retour, et son résultat serait perdu lui aussi
confirm-undo-restore-title = Défaire la restauration de { $name } ?
confirm-undo-repair-title = Défaire la réparation de { $name } ?
confirm-undo-newer = Ces fichiers plus récents seront perdus
confirm-undo-earlier = Tâches précédentes, dans l’ordre où elles pourront ensuite être défaites
confirm-undo-nothing = La carte a déjà son ancien contenu. Défaire cette tâche ne fera que la retirer de l’historique de la carte.
confirm-card-unproven = Dans un même lecteur, les cartes se ressemblent, et rien sur celle-ci ne prouve que c’est la bonne. Vérifiez-le avant de continuer.

## Jobs that did not finish

unfinished-possibly = Ce qui suit peut concerner cette carte, ou une autre qui semble identique.
unfinished-quick-test = Un test rapide de cette carte a été interrompu, et ses fichiers peuvent encore contenir des données de test. Défaites d’abord le test. Si la carte est irrécupérable, supprimez plutôt { $record }.
unfinished-keep-files = Un formatage de cette carte a été interrompu, et ses fichiers sont en sécurité dans { $image }. Commencez par terminer ce formatage, remettre la carte comme avant ou supprimer l’image sauvegardée.
unfinished-leftover = Un formatage interrompu a laissé une copie des fichiers de cette carte dans { $image }. Vérifiez les fichiers sur la carte, puis supprimez cette copie.
unfinished-overwrite = Une tâche a été interrompue et a laissé cette carte non formatée. La défaire rétablit l’ancien contenu de la carte : { $held }.
unfinished-repair = Une tâche qui réparait cette carte, ou qui défaisait une réparation, a été interrompue. Relancez-la avant d’écrire sur la carte.
kept-damaged-note = La note qui accompagne { $image } est endommagée ou absente ; fatsmith ne sait donc pas à quelle carte appartient l’image. Vous pouvez tout de même ouvrir l’image et en extraire les fichiers.
kept-note-too-new = L’image { $image } a été sauvegardée par une version plus récente de fatsmith. Utilisez cette version pour continuer.
kept-damaged-image = L’image { $image } a changé depuis sa sauvegarde et sa vérification ; certains de ses fichiers sont donc peut-être altérés. Elle n’a été ni utilisée ni supprimée. Si la carte est non formatée, essayez d’abord de défaire le formatage.
kept-no-partition = { $path } ne contient pas la partition qui a été sauvegardée. Choisissez la carte ou l’image qui était en cours de formatage.
kept-other-card = { $path } n’est pas la carte sauvegardée dans { $image }, ou elle a été formatée depuis. Insérez la bonne carte.
kept-unproven-card = { $path } est vierge ; fatsmith ne peut donc pas prouver qu’il s’agit de la carte sauvegardée.
kept-newer-files = La carte fonctionne, et elle a servi depuis l’interruption du formatage : { $change }. Vérifiez les fichiers sur la carte, puis supprimez l’image sauvegardée.
kept-unchecked = L’image { $image } a été sauvegardée sans somme de contrôle par une ancienne version de fatsmith ; il est donc impossible de détecter si elle a changé depuis.
outcome-put-back = { $name } a retrouvé son état d’avant le formatage.

## The steps around every write

access-changed = { $path } a changé pendant sa lecture. Attendez que plus rien n’y écrive, et recommencez.
failure-changed-since-question = La carte ou ses fichiers ont changé depuis la demande de confirmation. Recommencez pour voir son contenu actuel.
failure-wrong-plan = fatsmith a vérifié son propre plan avant d’écrire, et y a trouvé une erreur ({ $detail }). Merci de la signaler.
failure-not-ejected = Impossible d’éjecter le disque. { $reason }
plan-not-checked = Le volume prévu était trop grand pour être entièrement vérifié avant l’écriture. { $reason }
state-partly-undone = Le retour à l’état précédent est inachevé. Relancez-le avant d’utiliser la carte.
state-unflushed = La nouvelle image est complète et porte son nom, mais une coupure de courant pourrait encore entraîner sa perte.
state-finished = Le disque est formaté et vérifié.
outcome-not-ejected = Formaté, mais non éjecté
station-undo = Un point de retour est créé pour chaque clé, s’il y a assez d’espace.
confirm-keep-where = Les fichiers sont d’abord sauvegardés dans { $folder }. Cette copie n’est supprimée qu’après leur vérification sur le nouveau volume.
confirm-repair-list = Ce qui sera fait
confirm-repair-others = Autres volumes, qui n’ont pas été vérifiés
backup-image-size = L’image a une taille de { $size }.
backup-image-holds = L’image contient
