# Model-translated from English. No native speaker has reviewed it.

## The window's frame

notice-no-watch = Ce système ne signale pas le branchement ni le retrait des disques. Relancez fatsmith après en avoir branché un.
notice-unplugged = { $name } a été débranché. Rien n’a été écrit.
notice-drive = C’est un disque, pas une image. Choisissez-le dans la liste des disques.
notice-missing = { $path } n’existe pas.
notice-no-file-manager = Aucun gestionnaire de fichiers n’a pu être lancé : { $error }.
notice-dismiss = Fermer
job-formatting = Formatage de { $name }
job-making = Création de { $name }
job-undoing = Retour à l’état précédent de { $name }
footer-undo-other = Défaire…
notice-ejected = Vous pouvez maintenant débrancher { $name }.
notice-busy = Une tâche est déjà en cours sur { $name }. Attendez sa fin, ou annulez-la.
header-unplugged = Débranché
sidebar-targets = Disques et images
sidebar-select-all = Tout choisir
sidebar-select = Sélectionner { $name } { $corner }
sidebar-cancel = Arrêter la tâche sur { $name }
sidebar-dismiss = Masquer le résultat de { $name }
shortcut-format = Ctrl+F
shortcut-new = Ctrl+N
shortcut-open = Ctrl+O
many-title = { $count ->
        [one] { $count } cible
       *[other] { $count } cibles
    }
many-hint = Les mêmes réglages sont adaptés à chacune.
many-alike = Toutes auront la même structure
many-differ = Elles diffèrent par : { $choices }
many-number-from = Numéroter les étiquettes dès
many-not-a-number = Les étiquettes sont numérotées à partir d’un nombre entier, comme 1.
many-target = Cible
many-image = image
many-size = Taille
many-holds = Contient
many-becomes = Devient
many-will-be-erased = Tout sera effacé sur { $count ->
        [one] { $count } cible
       *[other] { $count } cibles
    }.
many-running = { $count ->
        [one] { $count } tâche en cours
       *[other] { $count } tâches en cours
    }
many-running-detail = Un échec ou un retrait ne perturbe pas les autres.
many-cancel = Tout annuler
many-save = Enregistrer le bilan…
many-save-title = Enregistrer le bilan en CSV
many-saved = Le bilan est dans { $path }.
station-link = Station…
station-armed = Station armée : les clés de { $least } à { $most } sont effacées
station-counts = Réussites : { $good }, échecs : { $failed }
station-countdown = { $name } sera effacé dans { $seconds } s
station-spare = Épargner
station-disarm = Désarmer
station-left-alone = Le disque { $name } est laissé intact : { $reason }.
station-expired = La station s’est désarmée après dix minutes d’inactivité.
station-ended = La station est arrêtée. { $counts }.
sidebar-new = Créer image…
sidebar-open = Ouvrir image…
sidebar-drives = Disques
sidebar-plug-in = Branchez une clé USB ou une carte SD.
sidebar-images = Images
sidebar-reading = lecture…
sidebar-missing = déplacée ou supprimée
sidebar-remove = Retirer { $name } de la liste
sidebar-drop-first = Déposez image, dossier
sidebar-drop-second = ou taille ci-dessous
sidebar-drag-first = Glissez ici une des tailles
sidebar-drag-second = pour créer une image
sidebar-chip = Nouvelle image de { $size }
header-hint = Choisissez un disque ou une image, ou essayez une taille ici.
header-try-size = Taille d’essai
tab-check = Test
tab-backup = Sauvegarde
tab-contents = Contenu
tab-format = Formatage
tab-name = Onglet { $title }
header-holds = contient { $contents }
header-sectors = { count-sectors } de { $bytes } o
part-one = Une partition
part-whole = Disque entier
part-whole-option = Le disque entier
part-only = Seulement { $path } : { $volume }
part-name = Partie du disque : { $shown }
folder-phrase = { count-files } ({ $size }) de { $folder }

## The Format tab

form-use-for = Pour quel usage ?
form-label = Sous quel nom ?
advanced-hide = Masquer
advanced-show = Avancé
advanced-count = Avancé ({ $count })
advanced-auto = Auto
advanced-auto-value = Auto : { $value }
advanced-none = aucun
advanced-check = Chercher les secteurs défectueux
advanced-check-help = Lit d’abord tout le volume, et écarte les fichiers de ce qui est illisible
advanced-erase = Tout écraser par des zéros
advanced-erase-help = Lent et irréversible
advanced-reset = Revenir à Auto
use-any = Usage courant
use-any-sets = FAT32, ou FAT16 ou FAT12 sur les petits supports ; tout le reste en automatique
use-own-group = Les vôtres
use-search = Rechercher
use-search-hint = Appareil ou nom : 3DS, Ender, Miyoo, autoradio…
use-none-found = Aucun préréglage ne porte ce nom. « Compatibilité maximale » est le choix le plus sûr.
folder-rearrange = Réorganiser
suits-ask = Compatible avec…
suits-choose = Choisir un appareil
suits-none = En l’état, ne convient à aucun des appareils listés.
suits-list = Convient pour : { $devices }
suits-mend = Adapter en gardant les fichiers…
suits-yes = Toutes les exigences connues sont remplies, d’après { $source }.
suits-demand = Ne fonctionnera pas : { $text }
suits-advice = Conseil : { $text }
use-advice = { $summary }. D’après { $source }.
use-own = Gérer vos préréglages…
exfat-needed = Certains fichiers sont trop gros pour FAT, ou trop nombreux dans un même dossier.
exfat-use = Utiliser exFAT
remedy-button = Choisir : { $remedy }
tile-type = Type de FAT
tile-type-help = Le nombre de clusters détermine le type de FAT d’un volume.
tile-cluster-help = Les fichiers occupent des clusters entiers.
tile-fat-help = La table qui recense les clusters. Cliquez pour comparer quatre façons de calculer sa taille.
tile-wasted = Secteurs gaspillés
tile-wasted-help = Secteurs qui ne contiennent ni fichiers ni rien qui serve à les trouver.
tile-recommended = { $sectors } · conseillé
tile-one-copy = { $fat_size }, une copie
tile-two-copies = { $fat_size } × 2 copies
tile-methods = Méthodes
map-hint = Taille et premier secteur des zones. Cliquez pour voir les octets.
map-title = Structure
map-scale = À l’échelle : { $percent } % pour les fichiers ({ $size })
map-region = { $title } : { count-sectors } ({ $size }) à partir du secteur { $start }
mix-photos = Photos
mix-music = Musique
mix-video = Vidéo
mix-small = Petits fichiers
compare-advice = Perdre le moins n’est pas tout : de grands clusters limitent mises à jour de la FAT et fragments, et accélèrent la copie des gros fichiers.
compare-half-full = { $files }, rempli à 50 %
compare-copy = Copier ces fichiers sur le nouveau volume
compare-obstacles = { $count ->
        [one] { $count } obstacle
       *[other] { $count } obstacles
    } à la copie
compare-mix-option = { $files } (de { $least } à { $most } par fichier)
compare-own-folder = Un de vos dossiers…
compare-for = pour
compare-cluster = Cluster
compare-lost = Espace perdu :
compare-to-fats = FAT
compare-to-slack = clusters incomplets
compare-does-not-fit = ne tient pas
compare-recommended = conseillé
compare-least = perte min.
compare-detail = { $fs }, perte de { $fats } en FAT et de { $slack } en clusters incomplets
compare-row = Clusters de { $size } : { $detail }
plot-caption = Fichiers tenant dans un cluster de { $size } : { $small } sur { $all }
plot-up-to = jusqu’à { $limit }
plot-over = plus de 1 Gio
plot-cluster = taille de cluster
footer-will-hold = Le nouveau volume contiendra { $files }.
footer-nothing = Rien n’est sélectionné.
footer-nothing-detail = Le calculateur n’écrit rien.
footer-barred = Impossible de formater { $name }.
footer-barred-detail = La structure ci-dessus n’est qu’un aperçu.
footer-can-undo = Vous confirmez d’abord, et pourrez défaire.
footer-no-undo = C’est irréversible.
footer-format = Formater…
footer-make = Créer cette image…
footer-leave-empty = Laisser vide
footer-add-files = Ajouter fichiers…
footer-keep = Garder mes fichiers
footer-will-keep = { $name } sera formaté, ses fichiers gardés
footer-will-keep-detail = Stockés sur cet ordinateur, vérifiés à l’aller et au retour.
many-will-keep = { $count ->
        [one] { $count } cible sera formatée, ses fichiers gardés
       *[other] { $count } cibles seront formatées, leurs fichiers gardés
    }
footer-tidy = Nettoyer et trier pour lecteurs
footer-tidy-help = Exclut ce que les systèmes laissent traîner, comme les fichiers ._ et Thumbs.db, et range le reste dans l’ordre des noms.
footer-fix-names = Corriger les noms
footer-fix-names-help = Renomme ce que FAT n’accepte pas, et exclut les liens qui ne mènent nulle part. Chaque changement est d’abord listé.
folder-or-volume = Ou prendre les fichiers de :
confirm-keep-title = Formater en gardant les fichiers ?
confirm-keep = Formater et garder
confirm-keep-instead = Les garder
confirm-at-stake = { $count ->
        [one] { $count } fichier ({ $size }) serait perdu.
       *[other] { $count } fichiers ({ $size }) seraient perdus.
    }
confirm-sifted = Non repris tel quel
job-saving = Sauvegarde de { $name }
job-restoring = Restauration de { $name }
outcome-saved = Sauvegardé et vérifié
outcome-saved-as = { $name } est sauvegardé sous { $path }.
outcome-saved-partly = Sauvegardé, avec des lacunes
outcome-not-saved = Non sauvegardé
outcome-restored = Restauré et vérifié
outcome-not-restored = Non restauré
outcome-holds-image = { $name } contient maintenant { $file }.
backup-save = Sauvegarder une copie
backup-save-button = Sauvegarder…
backup-save-help = Copie l’intégralité de { $name } dans un fichier image sur cet ordinateur. L’espace libre est ignoré, et { $name } est seulement lu.
backup-save-note = Si le nom finit par .zst, .gz ou .xz, l’image est compressée.
backup-every-sector = Lire tous les secteurs, malgré les erreurs (carte défaillante)
backup-restore = Restaurer une image
backup-restore-button = Restaurer…
backup-restore-help = Écrase tout le contenu de { $name } par une copie sauvegardée, ou toute autre image disque brute, puis la relit.
backup-restore-note = Brute, ou compressée en .gz, .xz, .zst ou .zip. Vous confirmerez avant toute écriture.
backup-next = Continuer
backup-move = Pour transférer des fichiers vers une carte d’une autre taille ou d’un autre format, sélectionnez la nouvelle carte et choisissez « Ajouter fichiers… » dans son onglet Formatage.
backup-replace-title = Remplacer { $file } ?
backup-replace = { $path } existe. Il sera remplacé une fois la nouvelle copie complète. C’est irréversible.
backup-confirm = Effacer et restaurer
backup-result = L’image { $file } prendra sa place.
kept-finish = Finir le formatage…
kept-restore = Remettre la carte comme avant…
kept-discard = Supprimer la copie…
kept-discard-title = Supprimer la copie sauvegardée ?
kept-discard-warning = { $image } est peut-être la seule copie de ses fichiers.
kept-not-found = La carte est introuvable. Branchez-la, sélectionnez-la et réessayez.
footer-undo = Défaire formatage…

## The Contents tab

contents-reading = Lecture du volume
contents-retry = Réessayer
contents-volume = Volume
contents-invitation = Voir le contenu de { $name }
contents-invitation-detail = Ses fichiers, même supprimés, leur emplacement, et les éventuels dommages.
contents-read = Lire le disque
contents-read-detail = Rien n’est écrit. Le système peut demander votre mot de passe.
contents-free = { $size } libres
contents-healthy = Aucun problème trouvé
contents-problems = { $count ->
        [one] { $count } problème trouvé
       *[other] { $count } problèmes trouvés
    }
contents-reread = Relire
contents-repair = Réparer…
contents-repair-detail = Vous voyez d’abord chaque étape, et aucune donnée n’est supprimée.
confirm-repair-title = Réparer { $name } ?
confirm-no-repair = Rien ne peut être réparé
confirm-repair-left = Ceci reste tel quel
confirm-repair = Réparer
job-repairing = Réparation de { $name }
outcome-repaired = Réparé et vérifié
outcome-repaired-partly = Réparé en partie
outcome-not-repaired = Non réparé
outcome-repairs = { $count ->
        [one] { $count } réparation a été faite
       *[other] { $count } réparations ont été faites
    } sur { $name }.
lost-offer = Des fichiers manquent ?
lost-offer-detail = Une recherche les trouve même après formatage, sans rien écrire.
lost-search = Chercher les fichiers perdus
lost-found = { $count ->
        [one] { $count } fichier perdu retrouvé
       *[other] { $count } fichiers perdus retrouvés
    }
lost-leave = Retour
lost-copy-all = Tout extraire…
lost-advice = Extrayez-les avant toute écriture ici.
lost-advice-detail = Puis ouvrez chacun pour voir s’il est intact.
job-searching = Recherche sur { $name }
outcome-not-searched = Recherche non faite
contents-compare-help = Voir quelle taille de cluster conviendrait à ces fichiers
contents-mix = Contenu de { $volume }
contents-no-deleted = Aucun fichier supprimé n’a été trouvé.
contents-only-reads = La lecture ne modifie rien.
contents-deleted-lost = { $count ->
        [one] { $count } fichier supprimé trouvé.
       *[other] { $count } fichiers supprimés trouvés.
    }
contents-deleted-lost-detail = Leurs clusters sont de nouveau utilisés.
contents-deleted = Récupération envisageable : { $some } sur { $count ->
        [one] { $count } fichier supprimé
       *[other] { $count } fichiers supprimés
    }.
contents-deleted-detail = Leurs clusters sont supposés consécutifs.
contents-recover = Récupérer…
contents-copy = Extraire…
contents-copy-all = Tout extraire…
tree-present = Présents
tree-deleted = Supprimés ({ $files })
tree-title = Fichiers
tree-no-deleted = Aucune trace de fichier supprimé.
tree-empty = Le volume est vide.
tree-list = Liste des fichiers
tree-unlisted = Ses dossiers sont endommagés, et ne listent rien.
tree-in = dans { $folder }
tree-folder = dossier
run-one = cluster { $first }
run-many = clusters { $first } à { $last }
details-hint = Sélectionnez un fichier pour le situer.
grid-zoom = Agrandir
grid-all = Tout voir
grid-scale = { $size } par case
grid-name = Plan : { $clusters }, { $count ->
        [one] { $count } case allumée
       *[other] { $count } cases allumées
    }
copy-recover-title = Récupérer les fichiers supprimés
copy-all-title = Extraire tous les fichiers
copy-one-title = Extraire { $name }
copy-into = Dans le dossier
copy-folder-name = Récupération
copy-rule = Le dossier doit être sur un autre disque. Aucun de ses fichiers n’est remplacé.
copy-recover = Récupérer
copy-go = Copier
copy-working = Copie depuis { $name }
copy-incomplete = Tout n’a pas été copié
copy-complete = Extraction terminée
copy-more = Copiez la liste pour en voir { $more } de plus.
button-done = Terminé

## The Check tab

check-read = Test de lecture
check-read-effect = Garde vos fichiers
check-read-help = Lit tous les secteurs, et trouve ceux qui sont illisibles.
check-write = Test d’écriture
check-write-effect = Efface tout
check-write-help = Écrit et relit chaque secteur. Détecte aussi les fausses tailles.
check-no-bad = Aucun
check-done = Effectué
check-speed = Vitesse
check-left = Temps restant
check-bad = Défectueux
check-took = Durée : { $time }
check-marking = Pour les marquer, cochez « Chercher les secteurs défectueux » sous Avancé, dans l’onglet Formatage.
surface-untested = Non testé
surface-written = Écrit
surface-good = Sain
surface-bad = Secteurs défectueux
surface-scale = Ligne par ligne depuis le début. { $size } par case.
surface-title = Surface
surface-name = Plan de { $cells } cases. Saines : { $good } ; avec secteurs défectueux : { $bad }
surface-at = À { $offset } : { $meaning }
check-format-real = Formater la seule partie réelle…
check-unchanged = Rien ne sera modifié sur { $name }.
check-can-stop = Vous pouvez arrêter à tout moment.
check-barred = Impossible d’écrire sur { $name }.
check-barred-detail = Le test de lecture n’écrit rien.
check-write-detail = Vous confirmez d’abord. C’est irréversible.
check-reading-detail = Rien n’est écrit. Vous pouvez arrêter à tout moment.
check-writing-detail = Arrêter laisse la cible non formatée.
check-stop = Arrêter
check-start-write = Effacer et tester…
check-start-read = Tester la lecture
