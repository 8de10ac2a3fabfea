# The keys' labels and help. Without them, a form shows a key's name and its model's docstring.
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
label.timeline: Chronologie
help.timeline: Si le site a une chronologie, quand ses objets sont de dates différentes.
label.bibliography: Fichier de la bibliographie
help.bibliography: Un fichier BibTeX ou CSL-JSON dans content, dont les textes citent les ouvrages par [@clé].
label.citation_style: Style de citation
help.citation_style: Un fichier .csl dans content. Sinon, les citations donnent l'auteur et l'année.
label.iiif: Images pour les visionneuses IIIF
help.iiif: Avec le zoom, les visionneuses IIIF reçoivent les images en pleine résolution, ce qui prend plus de place.
label.photograph_check: Photographies à publier
help.photograph_check: Combien de photographies publier, pour que les visiteurs puissent vérifier l'image.
label.photograph_extent: Quelle part de chaque photographie
help.photograph_extent: Les publier entières, ou seulement autour des annotations et des lignes transcrites.
label.transcription: Transcription
help.transcription: Les lignes de texte sur l'objet.
label.reading: Lecture
help.reading: La ligne telle qu'elle est lue. Les crochets et autres signes restent tels quels.
label.translation: Traduction
help.translation: Ce qu'elle signifie.
label.number: Numéro de la ligne
help.number: Le numéro de la ligne, comme « r 3 ». Sinon, les lignes sont comptées à partir de 1.
label.Line.language: Langue de la ligne
help.Line.language: Le code de sa langue, comme grc ou he. Sinon, celui de la ligne précédente.
