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
annotation.numbered: Annotation {number}
step.help: Déplacez l'image et la lumière, puis ajoutez cette vue comme étape. Pour changer l'ordre, faites glisser une étape ou utilisez ses flèches.
step.add: Ajouter cette vue comme étape
step.numbered: Étape {number}
step.first: L'objet entier
step.object: Objet affiché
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
choice.tiles.loose: Un fichier chacune
choice.tiles.packed: Regroupées

label.title: Titre
help.SiteFile.title: Le nom du site.
help.ItemFile.title: Par défaut, le nom du dossier.
help.title: Quelques mots.
label.SideFile.title: Nom de cette face
label.LayerFile.title: Nom de ce calque
label.summary: Résumé
help.summary: Une ligne sous le titre.
label.description: Description
help.description: Le texte principal de sa page.
label.text: Texte
help.text: Ce qu'il faut remarquer ici.
label.alt: L'image en mots
help.alt: Ce que montre l'image, pour qui ne peut pas la voir.
label.credit: Crédit
help.credit: Qui doit être cité pour les images.
label.rights: Droits
help.rights: Comment les images peuvent être utilisées, par exemple CC BY 4.0.
label.draft: Brouillon
help.draft: Un brouillon n'apparaît que dans l'aperçu.
label.metadata: Notice
help.metadata: Vos propres champs.
label.order: Rang
help.order: Ce qui a un numéro vient en premier. Le reste est trié par nom.
label.sort_year: Année de tri
help.sort_year: Si la date n'est pas comprise. Les années av. J.-C. sont négatives.
label.menu: Dans le menu
help.menu: Si le menu du site mentionne la page.
label.source: Source
help.source: Le fichier ou le sous-dossier à afficher.
label.layers: Calques
help.layers: D'autres images du même cadrage.
label.sides: Faces
help.sides: Pour un objet photographié sous plusieurs faces, chacune dans son sous-dossier.
label.annotations: Annotations
help.annotations: Des annotations sur des parties de l'objet.
label.steps: Étapes
help.steps: Chacune reste sur l'objet de la précédente, sauf si elle en nomme un autre.
label.footer: Pied de page
help.footer: Une ligne au bas de chaque page.
label.publisher: Institution
help.publisher: L'institution, pour les citations.
label.featured: Objet à la une
help.featured: L'objet de la page d'accueil.
label.url: Adresse publique
help.url: Pour le plan du site, IIIF et les aperçus de liens.
label.repository: Dépôt sur GitHub
help.repository: Où l'éditeur publie, sous la forme propriétaire/nom.
label.language: Langues
help.language: La première cochée est la langue principale.
label.theme: Thème
help.theme: La mise en page et les polices.
label.colours: Couleurs
help.colours: Des couleurs à la place de celles du thème.
label.background: Fond
help.background: Le fond des pages.
help.Colours.text: La couleur du texte.
label.accent: Accent
help.accent: La couleur des liens et des boutons.
label.stage: Derrière les objets
help.stage: La couleur derrière les objets.
label.fonts: Polices
help.fonts: Des polices à la place de celles du thème.
help.Fonts.text: Des fichiers dans content/media, ou des noms de polices que les visiteurs ont.
label.headings: Intertitres
help.headings: De même, pour les titres.
label.logo: Logo
help.logo: Une image affichée à côté du nom du site.
label.words: Mots de l'interface
help.words: Les mots à remplacer, comme « collection ».
label.fields: Noms des champs
help.fields: Les libellés des champs des notices.
label.facets: Filtres
help.facets: Les champs par lesquels les visiteurs peuvent filtrer la collection.
label.sort: Tri
help.sort: Les champs par lesquels les visiteurs peuvent trier la collection.
label.tiles: Tuiles
help.tiles: Regroupées, elles font peu de fichiers, pour les hébergeurs qui en limitent le nombre.
label.max_site_size: Taille maximale du site
help.max_site_size: Par exemple 1 GB. Les images sont réduites en conséquence.
label.rooms: Éclairages d'ambiance
help.rooms: Ceux que les visiteurs peuvent choisir.
label.viewer: Visionneuses
help.viewer: Le comportement des visionneuses.
label.fps: Images par seconde
help.fps: La cadence visée. Avec 0, la résolution est toujours pleine.
label.sweep: Balayage initial
help.sweep: Si la lumière oscille une fois à l'ouverture.
label.kiosk: Borne
help.kiosk: Secondes d'inactivité avant le retour à la vue initiale.
label.defaults: Pour tous les objets
help.defaults: Valables pour tout objet qui n'a pas sa propre valeur.
label.encoding: Méthode
help.encoding: Comment les photographies deviennent une image rééclairable.
label.options: Options de la méthode
help.options: Les réglages propres à la méthode.
label.quality: Qualité
help.quality: Le temps accordé à l'image. Un changement la recalcule.
label.exclude: Photographies à exclure
help.exclude: Par exemple une dont le flash n'est pas parti.
label.mask: Masque
help.mask: Une image de tout le cadre, blanche sur l'objet.
help.Sphere.mask: Une image de tout le cadre, blanche sur la sphère.
label.lights: Fichier de lumières
help.lights: "Le fichier .lp, .dome ou .relight : dans le dossier de l'objet, ou dans content/."
label.sphere: Sphère
help.sphere: Une sphère réfléchissante d'où déduire les lumières.
label.circle: Cercle
help.circle: "[x, y, rayon], en pixels ou en fractions."
label.circles: Cercles
help.circles: Un cercle par sphère.
label.photographs: Photographies de la sphère
help.photographs: Leur dossier, si la sphère a été photographiée à part.
label.rotate: Rotation
help.rotate: En degrés, dans le sens horaire.
label.crop: Recadrage
help.crop: "[gauche, haut, largeur, hauteur], en pixels ou en fractions."
label.max_size: Pixels au maximum
help.max_size: Sur le plus grand côté. Les images plus grandes sont réduites.
label.colour_space: Espace colorimétrique
help.colour_space: Si les fichiers ne l'indiquent pas, ou l'indiquent mal.
label.corrections: Corrections
help.corrections: Elles sont faites quand une prise de vue en a besoin.
label.brightness: Luminosité
help.brightness: Égalise des lampes de forces différentes et des expositions variables.
label.white_balance: Balance des blancs
help.white_balance: L'égalise si elle varie entre les photographies.
label.alignment: Alignement
help.alignment: Annule de petits mouvements de l'appareil ou de l'objet.
label.near_lamps: Lampes proches
help.near_lamps: En tient compte, si leur distance est connue.
label.gaps: Lacunes entre les lumières
help.gaps: Garde des couleurs fidèles là où il n'y avait aucune lumière.
label.small_object: Petit objet
help.small_object: Le traite comme si l'image était recadrée.
label.intensities: Forces des lampes
help.intensities: Un fichier texte avec un ou trois nombres par photographie.
label.grey_patch: Plage grise
help.grey_patch: "[gauche, haut, largeur, hauteur] d'un élément gris ou blanc."
label.dome_diameter: Diamètre du dôme
help.dome_diameter: En millimètres, ou le double de la distance des lampes.
label.flat_field: Champ plat
help.flat_field: Une photographie d'un carton uni qui remplit le cadre, ou un dossier de telles photographies.
label.pixel_size: Taille d'un pixel
help.pixel_size: Millimètres par pixel des photographies.
label.point: Point
help.point: "[x, y], en fractions, depuis le coin supérieur gauche."
label.box: Cadre
help.box: "[gauche, haut, largeur, hauteur], en fractions."
label.polygon: Contour
help.polygon: Trois sommets ou plus, chacun [x, y].
label.light: Lumière
help.light: "[x, y], avec x vers la droite et y vers le haut. [0, 0] est la verticale."
label.region: Zone visible
help.region: "[gauche, haut, largeur, hauteur], en fractions."
label.rotation: Rotation
help.rotation: En degrés, dans le sens horaire.
label.object: Objet
help.object: Par défaut, celui de l'étape précédente.
label.mode: Mode
help.mode: Comment la surface est affichée.
label.layer: Calque
help.layer: Le nom d'un autre calque de l'objet.
label.room: Éclairage d'ambiance
help.room: Un éclairage d'ambiance à la place de la lampe.
