# Model-translated from English. No native speaker has reviewed it.

## Problems that leave the files readable

problem-gpt-from-copy = La table de partitions (GPT) est corrompue ; sa copie a donc été lue à la place.
problem-gpt-copy = La copie de la table de partitions (GPT) est corrompue.
problem-no-signature = Le secteur d’amorçage n’a pas sa signature ; certains systèmes ne monteront donc pas le volume.
problem-dirty = Le volume est marqué comme en cours d’utilisation : il est monté, ou a été débranché sans être éjecté.
problem-fat-start = Les entrées réservées au début d’une FAT sont incorrectes.
problem-bitmap-length = La longueur déclarée du bitmap d’allocation est trop faible pour le volume.
problem-long-label = L’étiquette dépasse 11 caractères.
problem-illegal-name = Le nom ou le nom court de { $path } n’est pas autorisé.
problem-duplicate-name = Le nom { $path } figure deux fois ; les systèmes ne peuvent donc ouvrir que l’un des deux.
problem-dots = Dans le dossier { $path }, l’entrée « . » ou « .. » est absente, mal placée ou incorrecte.
problem-stray-long-name = Le dossier { $path } contient des parties de nom long qui n’appartiennent à aucun fichier.
problem-past-end = Le dossier { $path } a des entrées après sa marque de fin, que la plupart des systèmes n’affichent pas.
problem-junk = Le dossier { $path } a des entrées qui ne décrivent aucun fichier.
problem-malformed = L’entrée de { $path } se contredit.
problem-name-hash = Le hachage du nom de { $path } est incorrect ; les systèmes risquent donc de le lister sans pouvoir l’ouvrir.
problem-folder-length = La longueur du dossier { $path } n’est pas un nombre entier de clusters.

## The repair job

stage-repairing = Réparation
state-partly-repaired = La réparation est inachevée. Relancez-la avant d’écrire sur le volume.
repair-unreadable = La lecture à l’octet { $offset } a échoué : { $detail }. Écrire sur un support défaillant peut aggraver les pertes. Copiez-le avec `save --every-sector`, et réparez la copie.
repair-changed = La cible a changé depuis l’affichage de la réparation. Recommencez la réparation.
repair-unknown-start = Le premier secteur contient des données que fatsmith ne reconnaît pas, comme la table de partitions d’un autre système ou l’en-tête d’un émulateur. Aucune table de partitions n’est écrite par-dessus. Pour extraire les fichiers, recherchez les fichiers perdus.
repair-unclear = Aucune réparation sûre n’est connue pour ce problème ; il reste donc tel quel. Extrayez les fichiers, puis formatez.

## What a repair does

repair-more = Autres réparations non listées : { $number }.
repair-partition = Écrire une table de partitions qui déclare { $volume }, à partir du secteur { $sector }.
repair-protective-mbr = Écrire le premier secteur qu’exige une GPT, pour que ses partitions réapparaissent.
repair-gpt-from-copy = Réécrire la table de partitions (GPT) à partir de sa copie.
repair-gpt-copy = Écrire une nouvelle copie de la table de partitions (GPT).
repair-boot-from-copy = Réécrire le secteur d’amorçage à partir de sa copie.
repair-boot-copy = Écrire une nouvelle copie du secteur d’amorçage.
repair-boot-checksum = Corriger la somme de contrôle de la zone d’amorçage et de sa copie.
repair-signature = Rendre sa signature au secteur d’amorçage.
repair-start = Noter dans le secteur d’amorçage que le volume commence au secteur { $sector }.
repair-fats = Rendre les FAT conformes à la FAT { $used }.
repair-fat-start = Corriger les entrées réservées au début de la FAT.
repair-bitmap-new = Reconstruire le bitmap d’allocation d’après les fichiers et les dossiers.
repair-bitmap-length = Corriger la longueur du bitmap d’allocation.
repair-bitmap = Marquer comme utilisés, dans le bitmap, tous les clusters des fichiers et des dossiers.
repair-up-case = Écrire la table des majuscules standard.
repair-free-count = Corriger le compteur de clusters libres.
repair-dirty = Marquer le volume comme correctement éjecté.
repair-folder-empty = Faire de { $path } un dossier vide : son entrée ne mène à aucun dossier qui lui soit propre.
repair-folder-end = Terminer le dossier { $path } après son dernier cluster valide.
repair-illegal-name = Remplacer le nom { $path }, non autorisé, par { $name }.
repair-duplicate-name = Renommer le second { $path } en { $name }.
repair-dots = Corriger les entrées « . » et « .. » dans { $path }.
repair-stray-long-name = Marquer comme supprimées les parties orphelines de noms longs dans { $path }.
repair-past-end = Marquer comme inutilisées les entrées périmées après la fin de { $path }.
repair-revive = Rétablir les éléments masqués par une marque de fin prématurée dans { $path } : { $number }.
repair-junk = Marquer comme supprimées les entrées de { $path } qui ne décrivent aucun fichier.
repair-malformed = Reconstruire l’entrée de { $path } à partir de ses parties.
repair-checksum = Corriger la somme de contrôle de l’entrée de { $path }.
repair-name-hash = Corriger le hachage du nom de { $path }.
repair-folder-length = Arrondir la longueur du dossier { $path } au cluster supérieur.
repair-label = Tronquer l’étiquette à 11 caractères.
repair-own-copy = Donner à { $path } sa propre copie de ce qu’il partage avec un autre : { count-clusters }. Vérifiez les deux, car l’un contient les données de l’autre.
repair-assumed = Prolonger la chaîne rompue de { $path } avec { count-clusters }, en supposant que les clusters se suivaient. Vérifiez le fichier.
repair-shorten = Raccourcir { $path } de { $old } à { $new }, soit tout ce que contient sa chaîne.
repair-chain-end = Terminer la chaîne de { $path } là où finit le fichier.
repair-found-folder = Créer le dossier { $folder } pour les données perdues.
repair-found-folders = Placer les dossiers perdus dans { $folder }, avec tout leur contenu : { $number }.
repair-found-files = Garder les chaînes perdues dans { $folder } : { count-files } ({ $size }).
