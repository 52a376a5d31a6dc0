# Model-translated from English. No native speaker has reviewed it.

## Folders

name-not-unicode = son nom n’est pas de l’Unicode valide
name-forbidden = FAT n’accepte pas { $letter } dans un nom
name-bad-ending = FAT n’accepte pas un nom terminé par un point ou une espace
name-too-long = FAT n’accepte pas un nom de plus de 255 caractères
obstacle-name = { $path } : { $problem }. Renommez-le.
obstacle-same-name = { $path } : son nom ne diffère de « { $other } » que par la casse, que FAT ignore. Renommez l’un des deux.
obstacle-in-both = { $path } : il figure à la fois dans { $first } et dans { $second }. Renommez l’un des deux, ou excluez-le.
obstacle-or-exfat = { $obstacle } Ou utilisez exFAT.
obstacle-too-large = { $path } : il fait { $size }, et FAT n’accepte aucun fichier de 4 Gio ou plus. Scindez-le, ou excluez-le.
obstacle-folder-full = { $path } : ce répertoire est plein : ses noms exigent { $entries } entrées, et FAT en permet 65 536. Scindez-le.
obstacle-unreadable = { $path } : il est illisible ({ $detail }). Modifiez ses autorisations, ou excluez-le.
obstacle-special = { $path } : c’est un fichier spécial (tube, socket ou périphérique), que FAT n’accepte pas. Excluez-le.
obstacle-in-doubt = { $path } : il est endommagé sur son volume, sa copie ne serait donc pas fiable. Extrayez-le pour voir ce qu’il en reste, ou excluez-le.
obstacle-is-target = { $path } : c’est la cible elle-même. Choisissez plutôt de garder ses fichiers.
obstacle-link-loop = { $path } : ce lien ramène en boucle à un dossier parent ou à lui-même. Supprimez-le.
obstacle-broken-link = { $path } : ce lien ne mène nulle part. Supprimez-le.
obstacle-on-target = { $path } : il se trouve sur la cible, et serait effacé avant d’être lu. Déplacez-le d’abord ailleurs.
obstacle-more = Et { $more } de plus.
obstacle-heading = Les fichiers ne peuvent pas être copiés, car il y a { $count ->
        [one] { $count } obstacle
       *[other] { $count } obstacles
    } :
scan-glob = « { $pattern } » n’est pas un motif valide : { $detail }. Utilisez * ? [ ] comme dans un shell.
scan-no-volume = Impossible de lister les fichiers de { $path }. { $detail }
scan-lone-file = Pour copier le fichier lui-même, placez-le dans un dossier et choisissez celui-ci.
sifted-left-out = Exclu : { $path }
sifted-renamed = Renommé : { $from } → { $to }
sifted-summary = { $count ->
        [one] { $count } élément exclu
       *[other] { $count } éléments exclus
    } ; renommés : { $renamed }.
source-not-copied = Non copié : { $what }
source-mounted = { $path } est monté. Ce que le système doit encore y écrire, ou y modifie entre-temps, ne sera pas repris : démontez-le par sécurité.
stage-saving-files = Sauvegarde des fichiers
keep-other = Ses fichiers ne peuvent pas tous être gardés, car la cible contient aussi ceci : { $what }. Formatez une seule partition, ou copiez d’abord cela ailleurs.
keep-no-room = Garder les fichiers exige { $needed } dans { $path }, où il ne reste que { $free }. Libérez de l’espace, ou sauvegardez la carte sur un autre disque et formatez à partir de cette sauvegarde.
keep-same-medium = Les fichiers seraient gardés dans { $path }, qui est sur la cible elle-même. Sauvegardez la carte sur un autre disque, et formatez à partir de cette sauvegarde.
keep-stopped = { $cause } Les fichiers sont en sécurité dans { $image }, qui permet de terminer le formatage ou de restaurer la carte.
kept-unfinished = Le formatage n’a pas été terminé pour { $name }. Ses fichiers sont en sécurité dans { $image }.
misfit-no-room = Les fichiers exigent { $needed }, et le volume peut contenir { $room }. Utilisez une cible plus grande, ou excluez des fichiers.
misfit-clusters = Les fichiers exigent { $needed }, et le volume peut contenir { $room }. Ils tiennent avec des clusters de { $size }.
misfit-root-full = Le répertoire racine est plein : les fichiers exigent { $needed } entrées, et il en a { $room }. Déplacez des fichiers dans un sous-dossier.
scan-no-folder = Impossible de lire { $path } comme un dossier : { $detail }. Vérifiez son nom et ses autorisations.
scan-too-many = Le dossier dépasse la limite de { $limit } fichiers et dossiers. Choisissez-en un plus petit.
scan-too-deep = { $path } dépasse la limite de { $max_depth } niveaux de dossiers. Réduisez sa profondeur.
feed-changed = { $path } a changé pendant sa copie. Recommencez quand plus rien n’y écrit.
feed-unreadable = Impossible de lire { $path } : { $detail }. Vérifiez-le et recommencez.

## Jobs

stage-opening = Ouverture de la cible
stage-scanning = Lecture de tous les secteurs
stage-test-data = Écriture des données de test
stage-saving-undo = Création du point de retour
stage-unformatting = Suppression des anciennes signatures
stage-erasing = Écrasement par des zéros
stage-fats = Écriture des FAT
stage-files = Copie des fichiers
stage-boot = Écriture du secteur d’amorçage
stage-table = Écriture de la table de partitions
stage-restoring = Remise en place des anciens octets
stage-verifying = Relecture
damage-table = Le secteur { $sector } est défectueux, et la table de partitions en a besoin. Remplacez le support.
damage-system-area = Le secteur { $sector } est défectueux et se trouve dans la zone système : les secteurs d’amorçage, les FAT et le répertoire racine, qui ne peuvent pas le contourner. Remplacez le support, ou faites commencer la partition après ce secteur.
damage-no-room = La partie saine du volume ne fait que { $good }, et il lui faut { $needed }. Remplacez le support.
failure-empty = La cible est vide : il n’y a rien à tester.
failure-panic = fatsmith a rencontré une erreur interne ({ $detail }). Merci de la signaler.
stay-awake = Une opération est en cours sur un disque ou une image
batch-twice = Cette cible est sur le même support que { $other }. N’indiquez chaque support qu’une fois.
batch-other-refused = Une autre cible n’a pas pu être ouverte ; aucune n’a donc été traitée.
batch-done = Vérifié
batch-failed = Échec
batch-csv-taken = Impossible d’enregistrer le tableau sous { $path } : autre chose s’y trouve, ou son dossier n’existe pas. Choisissez un autre nom.
station-was-there = il était déjà là, ou ne se distingue pas d’un disque qui l’était
station-not-a-stick = c’est un disque dur USB, ou il se déclare comme tel
station-wrong-size = sa taille, { $size }, est hors de la plage
station-sizes-unreadable = Indiquez les tailles minimale et maximale, comme 4GB..64GB.
failure-no-room = Écrire partout ferait occuper { $needed } de plus à cette image creuse, et il reste { $free } sur son disque.
failure-no-nonce = Le système n’a pas fourni de nombres aléatoires pour les données de test ({ $detail }).
failure-partition = Cette partition ne peut pas être formatée seule : elle en chevauche une autre, ou sa table est endommagée. Formatez le disque entier.
failure-epoch = SOURCE_DATE_EPOCH doit être un nombre entier de secondes depuis 1970. Corrigez ou supprimez cette variable.
failure-no-serial = Le système n’a pas fourni de nombres aléatoires pour le numéro de série ({ $detail }). Définissez SOURCE_DATE_EPOCH pour vous en passer.
failure-read = La lecture à l’octet { $offset } a échoué : { $detail }
failure-write = L’écriture à l’octet { $offset } a échoué : { $detail }
failure-flush = Le vidage du cache d’écriture vers le support a échoué : { $detail }
failure-mismatch = La vérification par relecture a échoué : l’octet { $offset } diffère de ce qui a été écrit. Le support est usé ou contrefait ; ne lui confiez pas de données.
failure-advice = { $error }. Le disque a peut-être été débranché, ou est peut-être défaillant. Rebranchez-le et réessayez.
state-not-created = Aucune image n’a été créée.
state-unformatted = La cible est maintenant non formatée.
state-unverified = Tout a été écrit, mais tout n’a pas été relu.
state-unknown = La cible est peut-être partiellement écrite ; formatez-la de nouveau avant de l’utiliser.
state-can-undo = { $state } Défaire l’opération peut rétablir son ancien contenu.
format-no-bad = Aucun cluster défectueux n’a été trouvé.
format-marked = { $count ->
        [one] { $count } cluster défectueux a été marqué
       *[other] { $count } clusters défectueux ont été marqués
    } dans la FAT, pour qu’aucun fichier n’y soit placé.
format-can-undo = Vous pouvez défaire cette opération tant qu’aucun nouveau fichier n’est écrit.
failure-vhd = Un VHD contient au plus 2 040 Gio, en secteurs de 512 octets. Respectez ces limites, ou créez une image brute sous un autre nom.
format-nothing-to-check = Une nouvelle image n’a pas de secteurs propres à tester ; aucun n’a donc été lu au préalable.
format-raw-image = { $path } est une image brute, quoi que suggère son nom.
format-efi-dropped = La partition n’est plus marquée comme partition système EFI, car un firmware ne lit pas forcément exFAT.
format-iso-remains = Le disque commence toujours par une image ISO, que certains systèmes verront à la place. Formatez le disque entier pour la supprimer.
format-old-contents = L’ancien contenu peut encore être récupéré. Pour l’empêcher, formatez avec « Tout écraser par des zéros ».

## Undo

undo-no-record = Il n’y a pas de point de retour pour { $path }. Ces points sont gardés { $max_age_days } jours, dans le compte de l’utilisateur qui a formaté.
undo-other-medium = Les points de retour concernent un autre support de même taille. Insérez la carte dont vous voulez défaire la modification.
undo-damaged = Le point de retour { $path } est endommagé ; sa tâche ne peut donc pas être défaite. Si vous le supprimez, « Défaire » portera sur la tâche précédente.
undo-too-new = Le point de retour { $path } a été créé par une version plus récente de fatsmith. Utilisez cette version.
undo-changed = La cible a changé depuis sa dernière tâche : { $changes }.
undo-store = Les points de retour dans { $path } sont inutilisables : { $detail }. Libérez de l’espace à cet endroit, ou désactivez les points de retour.
undo-new-image = Il n’y a rien à défaire sur une nouvelle image.
undo-erasing = C’est irréversible : tout est écrasé, et les anciens points de retour sont supprimés.
undo-off = C’est irréversible : les points de retour sont désactivés.
undo-too-big = C’est irréversible : le point de retour pourrait occuper { $size }, et la limite est de { $limit }.
undo-no-space = C’est irréversible : le point de retour pourrait occuper { $size }, et il ne reste que { $free } pour lui.
change-files = { $count ->
        [one] { $count } élément nouveau ou modifié serait perdu
       *[other] { $count } éléments nouveaux ou modifiés seraient perdus
    } ({ $paths })
change-label = sa nouvelle étiquette serait perdue
change-partitions = ses partitions ont été modifiées, et ces modifications seraient perdues
change-reformatted = elle contient maintenant { $title }, qui serait perdu
change-overwritten = des données y ont été écrites, donc certains anciens fichiers risquent de revenir endommagés
change-unreadable = ses dossiers sont illisibles, et tout leur contenu serait perdu
change-untraceable = impossible de savoir quels anciens fichiers ont été écrasés depuis
change-doubtful = elle diffère de ce que prévoit le point de retour, c’est donc peut-être une autre carte qui semble identique
change-damaged-files = { $count ->
        [one] { $count } ancien fichier se trouvait là où des données ont été écrites depuis, et est peut-être endommagé
       *[other] { $count } anciens fichiers se trouvaient là où des données ont été écrites depuis, et sont peut-être endommagés
    } ({ $paths })
change-damaged-bytes = jusqu’à { $size } ({ count-bytes }) de ses anciennes données ont été écrasés, dans des fichiers impossibles à identifier
undo-several = Plusieurs points de retour correspondent aussi bien l’un que l’autre. Choisissez-en un.
undo-checked = Les données sauvegardées ({ $size }) sont rétablies, et ont été relues sans aucune différence.
undo-no-trace = Le reste n’avait pas été sauvegardé ; aucune trace d’écriture sur les anciens fichiers n’a été trouvée.
undo-with-damage = La cible n’est pas tout à fait comme avant : { $damage }.
undo-untraced = Une écriture n’a pas pu être entièrement retracée ; vérifiez donc les anciens fichiers.
change-unknown-data = un contenu inconnu

## Findings of a check

finding-good = Aucun défaut trouvé
finding-dead = Le support ne conserve aucune donnée
finding-fake = Le support ne stocke que { $real } sur { $claimed }
finding-bad = { $count ->
        [one] { $count } secteur défectueux trouvé
       *[other] { $count } secteurs défectueux trouvés
    }
finding-readable = Tous les secteurs sont lisibles. Seul le test rapide ou un test d’écriture peut montrer que la taille est réelle.
finding-kept = Chaque secteur a conservé ce qui y a été écrit : la taille est donc réelle.
finding-dead-advice = Il est usé, ou s’est verrouillé en écriture. Remplacez-le.
finding-fake-advice = Il est contrefait, ou en partie hors d’usage : tout ce qui est écrit au-delà de ce point est perdu. Ne lui confiez rien dont vous ayez besoin.
finding-silent-advice = Certains renvoient des données fausses sans signaler d’erreur : aucun formatage ne peut donc les trouver et les éviter. Remplacez le support.
finding-bad-advice = Un formatage avec recherche des secteurs défectueux en écarte les fichiers. D’autres suivront probablement : remplacez le support si possible.
finding-also-bad = La partie réelle a aussi { $count ->
        [one] { $count } secteur défectueux
       *[other] { $count } secteurs défectueux
    }.
finding-rounded = Les zones défectueuses sont si nombreuses que chacune est arrondie à { $size }.
finding-more-places = et { $count ->
        [one] { $count } autre zone
       *[other] { $count } autres zones
    }
finding-places = Secteurs défectueux : { $places }.
