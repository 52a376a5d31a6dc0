# Model-translated from English. No native speaker has reviewed it.

## Dialogs

confirm-erase-title = Effacer { $name } ?
confirm-erase = Effacer
confirm-result = La cible sera en { $layout }.
confirm-test-title = Effacer et tester { $name } ?
confirm-test = Effacer et tester
confirm-test-result = La cible sera remplie de données de test, relue, puis laissée non formatée.
confirm-whatever = Tout son contenu ({ $contents })
confirm-lost = Ceci sera perdu
confirm-checked = J’ai vérifié qu’il s’agit de la bonne cible
confirm-undo-title = Défaire le formatage de { $name } ?
confirm-undo-other-title = Défaire la dernière modification de { $name } ?
confirm-undo-other = Défaire
confirm-undo-facts = Dernière tâche : { $job } du { $time }. Contenu antérieur : { $held }.
confirm-undo-note = Aucune trace d’écriture ultérieure n’a été trouvée. Un fichier créé puis supprimé peut n’en laisser aucune.
confirm-undo-changed = La cible a changé depuis
confirm-undo-damaged = Ces anciens fichiers reviendront endommagés
confirm-undo-anyway = Défaire quand même
confirm-undo = Défaire le formatage
confirm-space = Appuyez sur Espace pour confirmer
phrase-holding = { $layout }, contenant { $files }
phrase-volume = { $fs } avec des clusters de { $cluster }
phrase-named = { $fs } sous le nom { $label }, avec des clusters de { $cluster }
phrase-no-table = { $volume }, sans table de partitions
phrase-mbr = { $volume } et une table de partitions MBR
phrase-gpt = { $volume } et une table de partitions GPT
working-speed = { $size }/s
working-hours = { $hours } h
working-done = { $done } sur { $total }
working-pace = { $done } · { $speed } · reste environ { $left }
working-closing = Des tâches sont en cours. Fermer les arrête, et un formatage arrêté peut laisser la cible non formatée.
closing-title = Arrêter les tâches ?
working-waiting = En attente d’une autre tâche
job-looking = Examen de { $name }
job-checking = Test de { $name }
outcome-stopped = Arrêté
confirm-many-title = Effacer { $count ->
        [one] { $count } cible
       *[other] { $count } cibles
    } ?
station-title = Armer la station ?
station-erases = Toute clé ou carte branchée à partir de maintenant sera effacée
station-rules = Chacune est formatée, vérifiée et éjectée après un délai de cinq secondes pendant lequel vous pouvez l’épargner. Les disques déjà branchés, les disques durs USB et les autres tailles sont laissés intacts. La station se désarme après dix minutes d’inactivité.
station-least = Taille minimale
station-most = Taille maximale
station-choices = Avec les réglages de la page affichée : { $choices }.
station-understood = Je ne brancherai que ce qui peut être effacé
station-arm = Armer
working-keep = Continuer
outcome-is-now = { $name } est maintenant en { $layout }.
outcome-formatted = Formaté et vérifié
outcome-not-formatted = Non formaté
outcome-holds-again = { $name } contient de nouveau : { $held }.
outcome-undone = Défait et vérifié
outcome-undone-partly = Défait, mais vérifiez les fichiers
outcome-not-undone = Non défait
outcome-not-checked = Non testé
outcome-cancelled = Annulé
outcome-figures = Durée : { $seconds } s. Relecture de { $verified } sans aucune différence.
outcome-eject = Éjecter
outcome-show = Voir le dossier
outcome-undo = Défaire…
outcome-details = Copier les détails
image-new-title = Nouvelle image
image-file = Fichier
image-size = Taille de l’image
image-label = Étiquette de l’image
image-create = Créer
image-will-be = Elle sera en { $layout }. Elle n’occupe d’espace disque qu’à mesure qu’elle se remplit.
image-will-hold = Elle contiendra { $files }, avec { $free } d’espace libre.
image-smallest = Utiliser la plus petite taille suffisante
image-open-title = Ouvrir une image
image-open-note = L’image est seulement ajoutée à la liste. Rien n’est écrit.
image-open = Ouvrir
path-not-chosen = Rien n’a été choisi. Si aucun sélecteur de fichiers ne s’est ouvert, saisissez le chemin.
path-browse = Parcourir…
folder-compare-title = Comparer avec vos fichiers
folder-field = Dossier ou image
folder-only-read = Son contenu est seulement lu.
folder-use = Utiliser ces fichiers
folder-dropped-title = Que voulez-vous faire de ce dossier ?
folder-compare = Comparer les tailles de cluster
folder-image = Une image contenant ce dossier
folder-copy = Le copier sur la cible choisie lors du formatage
folder-blank = Une image vierge dans ce dossier
folder-reading = Inventaire des fichiers
folder-so-far = { $count ->
        [one] { $count } élément
       *[other] { $count } éléments
    } pour l’instant
folder-obstacles = { $count ->
        [one] { $count } obstacle
       *[other] { $count } obstacles
    } à la copie du dossier
own-title = Vos préréglages
own-name = Enregistrer les réglages actuels sous
own-name-hint = Un nom, comme Autoradio
own-replace = Remplacer
own-save = Enregistrer
method-exact = La FAT la plus courte ayant une entrée par cluster et les deux entrées réservées
method-mformat = La formule directe qu’utilise mtools
method-microsoft = La formule de la spécification de Microsoft ; secteurs de 512 octets uniquement
method-iterative = Répète le calcul jusqu’à une taille stable, mais oublie les deux entrées réservées
method-title = Taille de la FAT : quatre méthodes
method-intro = Il faut à la FAT une entrée par cluster, mais chaque secteur qu’elle occupe laisse moins de clusters. Les outils de formatage tranchent différemment.
method-column = Méthode
method-sectors = Secteurs
method-undefined = non définie ici
method-never-short = Une FAT trop courte n’est jamais écrite.
method-short = trop courte de { count-sectors }
method-just-right = juste assez longue
method-long = { count-sectors } de trop
bytes-untouched = Le formatage n’écrit rien ici : le secteur garde son contenu.
bytes-past-end = La cible se termine avant ce secteur.
bytes-unreadable = Ce secteur est illisible : { $error }.
bytes-title = { $name } : secteur { $sector }
bytes-next = Secteur suivant
bytes-previous = Secteur précédent
bytes-planned = Affiché sans fichiers. Dates et identifiants sont fixés à la confirmation.
bytes-present = Tel qu’il est actuellement sur la cible.
bytes-zeros = Ce secteur est rempli de zéros.
bytes-no-fields = Ce secteur n’a pas de champs nommés.
settings-light = Clair
settings-dark = Sombre
settings-appearance = Apparence
settings-language = Langue
settings-no-font = { $code } : police absente
settings-all-drives = Lister aussi les disques durs USB et les périphériques loop
settings-wayland = Wayland natif au prochain démarrage (sans glisser-déposer de fichiers)
settings-undo = Garder des points de retour, pour pouvoir défaire
settings-undo-limits = Un point de retour contient les octets remplacés par un formatage, qui peuvent inclure des parties de vos fichiers. Personne d’autre que vous ne peut le lire. Il en est gardé { $max_records } au plus, pendant { $max_age_days } jours, jusqu’à { $each } chacun et { $all } en tout.
settings-no-records = Il n’y a aucun point de retour.
settings-record = { $name } · { $time } · { $size } · contenait : { $held }
