# The editor's words. Keep each {placeholder} as it is.

section.objects: Objets
section.stories: Récits
section.pages: Pages
section.site: Site
section.bin: Corbeille
section.publish: Publier
undo: Annuler
redo: Rétablir
editor: Éditeur
editor.language: Langue de l'éditeur
editor.other: Créer ou ouvrir un autre site
editor.quit: Quitter l'éditeur
preview: Aperçu
preview.open: Ouvrir l'aperçu dans un autre onglet
picture: Image
picture.waiting: L'image apparaîtra ici quand elle sera prête.
writing: Écrire en
faults: "Erreurs à corriger : {count}. L'aperçu attend leur correction."
warnings: "Avertissements : {count}"
unreadable: Le formulaire ne peut pas être affiché

start: Vos expositions
start.lead: Transformez des photographies d'objets sous de nombreux éclairages en un site où les visiteurs déplacent la lumière.
start.new: Créer un site
start.name: Nom de l'exposition
start.name.usual: Mon exposition
start.parent: L'enregistrer dans
start.parent.help: Le site y aura son propre dossier, avec une copie de vos photographies.
start.create: Créer le site
start.open: Ouvrir un site
start.folder: Chemin du dossier d'un autre site
start.go: Ouvrir

drop: Déposez ici le dossier d'un objet
drop.help: Il contient les photographies, avec leur fichier de lumières ou une sphère réfléchissante dans le champ. Un fichier .ptm ou .rti convient aussi. Vos fichiers sont copiés, jamais modifiés.
choose.folder: Choisir un dossier
choose.files: Choisir des fichiers
choose.more: Ajouter des fichiers
choose.file: Choisir un fichier
choose.picture: Choisir une image
column.object: Objet
status.ready: Prête
status.waiting: En attente de son tour
status.checking: Vérification
status.fitting: Calcul de l'image
status.writing: Enregistrement de l'image
status.failed: Votre aide est requise
tab.text: Texte
tab.capture: Prise de vue
tab.transcription: Transcription
tab.annotations: Annotations

found.photographs: "{count} photographies, avec un fichier de lumières."
found.sphere: "{count} photographies, dont les lumières sont déduites d'une sphère."
found.unlit: "{count} photographies, dont les lumières ne sont pas encore connues."
found.import: "Une image rééclairable déjà prête : {name}"
found.maps: Des cartes de surface, dont {name}
found.image: "Une seule image ordinaire : {name}"
found.nothing: Aucune photographie n'a été reconnue ici.
photographs: Photographies
photographs.help: Cliquez sur une photographie pour l'exclure, et de nouveau pour l'utiliser. Son nom l'ouvre en grand. Sur le graphique, chaque point est une lumière, et le centre est la verticale.
photographs.exclude: Exclure {name}
photographs.excluded: Exclue
photographs.suspect: Suspecte
lights.plot: Les directions des lumières
tools: Outils
tool.set: défini
tool.sphere: Sphère
tool.sphere.open: Marquer la sphère
tool.sphere.help: Faites glisser sur la sphère réfléchissante, d'un bord à l'autre. Zoomez ensuite, et ajustez exactement le cercle avec ses deux poignées.
tool.sphere.save: Utiliser cette sphère
sphere.check: Vérifiez que le cercle suit le bord de la sphère réfléchissante. Sinon, déplacez ses deux poignées.
sphere.found: Il n'y a pas de fichier de lumières, mais les photographies montrent une sphère réfléchissante, qui peut indiquer où étaient les lumières.
sphere.unknown: Les directions des lumières sont inconnues. Marquez une sphère réfléchissante, ou ajoutez le fichier .lp de votre dôme avec « Ajouter des fichiers ».
tool.crop: Recadrer et tourner
tool.crop.open: Tracer un recadrage
tool.crop.help: Tracez un cadre autour de ce que les visiteurs doivent voir, sans la sphère, la règle ni le fond vide.
tool.crop.save: Utiliser ce recadrage
crop.turn: Tourner
crop.quarter: Un quart de tour
crop.annotations: Les annotations et les étapes des récits ne suivent pas un nouveau recadrage. Vérifiez-les ensuite.
tool.grey_patch: Plage grise
tool.grey_patch.help: Tracez un cadre sur quelque chose de vraiment gris ou blanc, comme une charte grise. Les couleurs sont corrigées en conséquence.
tool.grey_patch.save: Utiliser cette plage
tool.scale: Échelle
tool.scale.help: Tracez une ligne le long d'une règle, ou sur un élément que vous avez mesuré, et indiquez sa longueur.
tool.scale.save: Utiliser cette échelle
scale.length: Longueur de la ligne en millimètres
scale.number: Un nombre seul, comme 20 ou 6,5
scale.now: Avec le réglage actuel, l'image mesure {width} mm de large.
draw.again: Tracer à nouveau
draw.box: Tracer son cadre
fix.show: Afficher
fix.look: La regarder
fix.photographs: Voir les photographies
fix.exclude: Exclure
fix.crop: Recadrer sur l'objet
fix.sphere: Vérifier la sphère

annotation.help: Zoomez sur un détail et déplacez la lumière jusqu'à bien le voir. Ajoutez ensuite une annotation et ajustez son cadre avec les deux poignées.
annotation.add: Ajouter une annotation ici
annotation.import: Importer les notes d'un visiteur…
annotation.numbered: Annotation {number}
step.help: Déplacez l'image et la lumière, puis ajoutez cette vue comme étape. Pour changer l'ordre, faites glisser une étape ou utilisez ses flèches.
step.add: Ajouter cette vue comme étape
step.numbered: Étape {number}
step.first: L'objet entier
step.object: Objet affiché
line.help: Zoomez sur une ligne d'écriture, et déplacez la lumière jusqu'à bien la lire. Ajoutez ensuite la ligne, ajustez son cadre avec les deux poignées, et saisissez ce qu'elle dit.
line.add: Ajouter une ligne ici
line.numbered: Ligne {number}
line.best: Trouver sa meilleure lumière
view.keep: Utiliser la vue et la lumière actuelles
move.up: "Monter : {name}"
move.down: "Descendre : {name}"
stories.lead: Quand le visiteur fait défiler un récit, l'image glisse d'une vue et d'une lumière à la suivante.
stories.new: Un nouveau récit
stories.untitled: Un récit
stories.first: Il commence par
stories.create: Créer le récit
stories.needs: Ajoutez d'abord un objet
stories.read: Le lire comme un visiteur
stories.about: À propos de ce récit
pages.lead: Les pages contiennent vos textes plus longs, par exemple sur le musée. Elles figurent dans le menu du site.
pages.new: Une nouvelle page
pages.untitled: À propos
pages.create: Créer la page

more: Autres réglages
usual: Par défaut
usual.named: "Par défaut : {name}"
add: Ajouter
add.name: Nom d'un nouveau champ
add.value: Sa valeur
add.source: Fichier ou sous-dossier
remove: Retirer
delete: Mettre à la corbeille
delete.shown: Un récit ou une page montre cet objet et devra être modifié. Le mettre quand même à la corbeille ?
sheet: Cela vient de {name}. Une modification ici le remplace, sans toucher au tableur.
sheet.short: De {name}
colour.pick: "Choisir une couleur : {name}"
site.look: Apparence
markdown.tools: Mise en forme
markdown.bold: Gras
markdown.italic: Italique
markdown.link: Lien
markdown.picture: Image
markdown.preview: Rendu
markdown.help: "Laissez une ligne vide entre les paragraphes. Commencez une ligne par ## pour un titre, ou par - pour une liste."
text.open: Modifier le texte du fichier
text.lead: Voici le fichier tel qu'il est écrit. Il est enregistré au fil de la saisie.
text.line: "Ligne {number} :"
bin.lead: Ce que vous supprimez reste ici, photographies comprises, jusqu'à sa suppression définitive.
bin.empty: La corbeille est vide.
bin.restore: Restaurer
bin.discard: Supprimer définitivement
bin.confirm: Supprimer définitivement « {name} » ? Cette action est irréversible.

publish.github: Sur GitHub Pages
token: Jeton
token.lead: GitHub héberge gratuitement un site jusqu'à 1 Go. La première fois, il vous donne un jeton, c'est-à-dire un mot de passe qui permet à l'éditeur de publier pour vous.
token.account: Créez un compte GitHub, si vous n'en avez pas.
token.open: Ouvrez le formulaire de GitHub pour un nouveau jeton.
token.generate: Laissez « repo » coché, choisissez la date d'expiration et cliquez sur « Generate token » en bas.
token.paste: Copiez la ligne qui commence par ghp_ et collez-la ici.
token.use: Se connecter
token.as: Connecté en tant que {name}.
token.kept: Votre jeton est dans le trousseau de cet ordinateur.
token.unkept: "Cet ordinateur n'a pas de trousseau : votre jeton sera oublié à l'arrêt de l'éditeur."
token.forget: Se déconnecter
publish.name: Nom du site sur GitHub
publish.name.help: Il forme la fin de l'adresse. Utilisez des lettres, des chiffres et des tirets. Pour une organisation, écrivez son-nom/nom-du-site.
publish.review: Voir ce qui va changer
publish.now: Publier maintenant
publish.asking: Examen de ce qui est déjà publié…
publish.building: Construction du site. Les images qui ne sont pas prêtes sont d'abord terminées.
publish.sending: Envoi du site à GitHub. Un grand site prend du temps.
publish.waiting: En attente de la publication par GitHub. Cela prend quelques minutes.
publish.done: Votre site est publié
review.size: Le site occupe {size}.
review.renewed: Rien n'a été envoyé, car le site a changé depuis la dernière liste. Voici la nouvelle liste.
review.same: GitHub a déjà tout cela.
review.new: Il ira dans un nouveau dépôt public, {name}. Tout le monde pourra le voir.
review.into: Il ira dans le dépôt {name}.
review.added: Nouveau
review.changed: Modifié
review.removed: Retiré
review.files: Fichiers
review.counts: "nouveaux : {added}, modifiés : {changed}, retirés : {removed}"
review.drafts: Brouillons non publiés
review.consent: J'ai lu ceci et je veux publier quand même.
zip: Télécharger en zip
zip.title: Chez un autre hébergeur
zip.help: Le fichier zip contient tout le site. Décompressez-le sur n'importe quel serveur web, ou remettez-le à la personne qui gère le site de votre institution.
zip.save: Enregistrer le fichier zip ({size})

script.saving: Enregistrement…
script.saved: Enregistré
script.unsaved: Non enregistré
script.close: Fermer
script.cancel: Annuler
script.failed: Cela n'a pas fonctionné. Rechargez la page et réessayez.
script.stopped: L'éditeur est arrêté. Relancez-le.
script.quit: L'éditeur est arrêté et tout est enregistré. Vous pouvez fermer cet onglet.
script.conflict: Cela vient d'être modifié ailleurs et reste donc tel quel. Vérifiez, puis réessayez.
script.conflict.field: "Pendant votre saisie, ceci a été modifié ailleurs. Le fichier contient maintenant :"
script.conflict.theirs: Garder cela
script.conflict.mine: Utiliser mon texte
script.upload: Copie de {name}. Gardez cette page ouverte.
script.upload.amount: "{done} sur {all} Mo"
script.upload.failed: Un fichier n'a pas pu être copié, donc rien n'a été ajouté. Vérifiez que son disque est connecté et réessayez.
script.upload.empty: Il n'y a aucun fichier. Choisissez le dossier qui contient les photographies.
script.no.picture: L'image n'est pas encore prête. Attendez qu'elle apparaisse.
script.notes.imported: "Nouvelles annotations : {count} sur {all}."
script.notes.none: Ce fichier ne contient aucune Web Annotation de cette face de l'objet.
script.unmarked: Rien n'a encore été marqué. Faites glisser sur l'image, ou déplacez les deux poignées.
script.handle: Poignée {number}. Les flèches la déplacent.
script.draw.box: Faites glisser d'un coin à l'autre
script.draw.circle: Faites glisser sur la sphère, d'un bord à l'autre
script.draw.line: Faites glisser le long de la règle

choice.theme.gallery: Galerie (sombre)
choice.theme.catalogue: Catalogue (clair)
choice.quality.draft: Rapide
choice.quality.standard: Normale
choice.quality.best: Optimale (plus lente et plus lourde)
choice.iiif.stills: Images fixes
choice.iiif.zoom: Zoom en pleine résolution
choice.photograph_extent.whole: En entier
choice.photograph_extent.annotations: Seulement les parties annotées
choice.tiles.loose: Un fichier chacune
choice.tiles.packed: Regroupées
