# French: model-translated from en.yaml, and not checked by a native speaker.

# Pages
skip: Aller au contenu
menu: Menu
languages: Langue
madeWith: Réalisé avec relightsite
draft: Brouillon
pending: Cette image est en préparation
home: Page d’accueil
about: L’exposition
contents: Sommaire
notFound: Page introuvable
notFound.text: Il n’y a rien à cette adresse. Elle est peut-être erronée, ou la page a été déplacée.
previous: Précédent
next: Suivant

# The collection
collection: Collection
collection.link: Voir la collection
collection.heading: Les objets
collection.all: Voir les {count} objets
collection.empty: Il n’y a pas encore d’objets.
collection.download: "Télécharger le catalogue :"
objects.one: "{count} objet"
objects.other: "{count} objets"
number: No {number}
search: Rechercher
search.none: Aucun résultat
search.noObjects: Aucun objet ne correspond
search.texts: Dans les récits et les pages
search.page: Page
search.clear: Tout afficher
search.more: Afficher plus
search.failed: La recherche n’a pas pu être chargée
filters: Affiner
sort: Trier par
sort.usual: Ordre de l’exposition
sort.title: Titre
sort.reverse: Inverser l’ordre
pages: Pages
page: Page {number} sur {count}

# An object's page
needsScript: Activez JavaScript pour déplacer la lumière.
notes: De plus près
transcription: Transcription
sides: Faces
side.obverse: Avers
side.reverse: Revers
side.recto: Recto
side.verso: Verso
side.front: Face
side.back: Dos
side.edge: Tranche
credit: Crédit
rights: Droits
inStories: À voir dans
neighbours: Autres objets
layer.relightable: Rééclairable
layer.photograph: Photographie
layer.rendering: "{name} (rendu)"
layer.lit: Éclairé de la gauche
layer.relit: Éclairé de la droite
cite: Citer cet objet
cite.accessed: Consulté le {date}.
embed: L’intégrer à votre site
manifest: Manifeste IIIF
copy: Copier
copied: Copié

# How a picture was made
made: Comment cette image a été faite
made.reconstruction: Cette image est une reconstruction, calculée à partir de photographies prises sous de nombreux éclairages. Entre ces éclairages, ombres et reflets sont des estimations.
made.photograph: "Cette image est unique : sa lumière ne peut pas être déplacée."
made.rendering: Cette image est un rendu, calculé à partir de cartes de la forme et de la matière de la surface. Ce n’est pas une photographie, et elle n’a pas d’ombres portées.
made.room: Les images qui portent le nom d’une ambiance sont des rendus, et non des photographies. Un réseau de neurones a éclairé les cartes de la surface avec la lumière de chaque ambiance et a estimé les ombres portées du relief.
made.check: La comparer aux photographies
made.method: Méthode
made.imported: "{method}, issu d’un autre logiciel"
made.lights: Éclairages
made.lights.text: "{count} photographies, éclairées de {lowest}° à {highest}° au-dessus de la surface"
made.lights.map: Les directions des éclairages, vues de dessus
made.error: Erreur
made.error.text: Sous ces éclairages, elle s’écarte des photographies d’environ {percent} % de la luminosité maximale (PSNR {psnr} dB). Sous d’autres, davantage.
made.error.unknown: Non mesurée
made.size: Taille
made.size.text: "{width} × {height} pixels"
made.corrections: Corrections
corrected.brightness: Luminosité égalisée.
corrected.white_balance: Balance des blancs égalisée.
corrected.intensities: Intensités mesurées appliquées.
corrected.grey_patch: Blanc réglé sur une plage grise.
corrected.alignment: Photographies alignées.
corrected.near_lamps: Lampes proches converties en lumière lointaine.
corrected.flat_field: Vignettage supprimé.
corrected.small_object: Objet privilégié par rapport au fond.
corrected.gaps: Lacunes entre les lumières comblées par estimation.
method.neural: Un réseau de neurones entraîné sur ce seul objet
method.neural-rti: NeuralRTI, un réseau de neurones entraîné sur ce seul objet
method.ptm: Carte de texture polynomiale (PTM)
method.lptm: Carte de texture polynomiale de la luminance (PTM)
method.hsh: Harmoniques hémisphériques (HSH)
method.rbf: Composantes principales et fonctions de base radiale
method.bilinear: Composantes principales sur une grille d’éclairages
method.ycc: Composantes principales de la luminance et de la couleur
method.brdf: Cartes de surface, éclairées selon les modèles de Lambert et GGX

# Catalogue fields
field.type: Objet
field.creator: Auteur
field.date: Date
field.period: Période
field.culture: Culture
field.place: Lieu
field.material: Matériau
field.technique: Technique
field.dimensions: Dimensions
field.inscription: Inscription
field.subject: Sujet
field.provenance: Provenance
field.repository: Lieu de conservation
field.inventory: Numéro d’inventaire
field.bibliography: Bibliographie

# Stories and the light table
timeline: Chronologie
timeline.before: "{years} av. J.-C."
timeline.after: "{years} apr. J.-C."
timeline.undated: Sans date
bibliography: Bibliographie
stories: Récits
story: Récit
story.begin: Faites défiler pour commencer
story.step: Étape {number} sur {count}
story.objects: Les objets de ce récit
story.detail: Détail de {name}
table: Table lumineuse
table.add: Poser sur la table lumineuse
table.open: Ouvrir sur la table lumineuse
table.text: Posez des objets côte à côte sous une même lampe, pour les comparer ou voir si deux fragments se raccordent. Faites glisser un objet pour le déplacer, et sa poignée ronde pour le tourner. Les objets mesurés sont montrés à la même échelle.
table.address: L’adresse de cette page conserve votre disposition.
table.needsScript: La table lumineuse nécessite JavaScript.

# The viewer
viewer.picture: Image rééclairable
viewer.image: Image zoomable
viewer.table: Table lumineuse
viewer.keys: Les flèches déplacent la lumière. Maj et les flèches déplacent l’image. Plus et moins règlent le zoom.
viewer.invitation: Faites glisser pour déplacer la lumière
viewer.wheel: Pour zoomer, cliquez d’abord sur l’image ou maintenez Ctrl
viewer.sphere: Direction de la lumière
viewer.sphereCoverage: Les points sont les lumières photographiées. La partie hachurée n’a pas été photographiée.
viewer.tools: Commandes de l’image
viewer.light: Glisser déplace la lumière
viewer.move: Glisser déplace l’image
viewer.zoomIn: Agrandir
viewer.zoomOut: Réduire
viewer.rotate: Pivoter
viewer.home: Voir l’objet entier
viewer.fullScreen: Plein écran
viewer.study: Outils d’étude
viewer.close: Fermer
viewer.unsupported: "Ce navigateur ne peut pas déplacer la lumière : une image fixe est affichée."
viewer.tableUnsupported: Ce navigateur ne peut pas afficher la table lumineuse. La page de chaque objet montre une image fixe.
viewer.failed: L’image rééclairable n’a pas pu être chargée.
viewer.layer: Calque
viewer.mode: Afficher
viewer.mode.colour: Couleur
viewer.mode.specular: Reflet spéculaire
viewer.mode.gain: Gain diffus
viewer.mode.grey: Surface nue
viewer.mode.normals: Normales
viewer.mode.unsharp: Accentuation
viewer.mode.local-contrast: Contraste local
viewer.mode.curvature: Courbure
viewer.mode.drawing: Dessin au trait
viewer.strength: Intensité
viewer.room: Ambiance
viewer.room.none: "Aucune : une lampe"
viewer.room.gallery: Galerie
viewer.room.window: Fenêtre
viewer.room.overcast: Ciel couvert
viewer.room.candle: Bougie
viewer.ruler: Règle
viewer.notes: Notes
viewer.lights: Lumières
viewer.lamp: Lumière {number}
viewer.lampColour: Couleur de la lumière {number}
viewer.lampIntensity: Intensité de la lumière {number}
viewer.addLamp: Ajouter une lumière
viewer.removeLamp: Retirer la lumière {number}
viewer.near: Lumière rapprochée
viewer.distance: Distance
viewer.bestLight: Meilleure lumière ici
viewer.spotlight: Projecteur
viewer.spotSize: Taille du faisceau
viewer.rays: Rayons lumineux
viewer.comparison: Comparer
viewer.compare: Mode
viewer.compare.none: Non
viewer.compare.lens: Loupe
viewer.compare.side: Côte à côte
viewer.compare.blend: Fondu
viewer.compare.wipe: Volet
viewer.compare.blink: Alternance
viewer.moveWipe: Déplacer la ligne de séparation
viewer.swap: Montrer l’autre image
viewer.photograph: Montrer la photographie
viewer.photograph.text: La lumière saute à la photographie publiée la plus proche.
viewer.photographLabel: Photographie
viewer.photographParts: Photographie (en partie)
viewer.reconstruction: Reconstruction
viewer.rendering: Rendu
viewer.otherLayer: Second calque
viewer.otherMode: Seconde vue
viewer.opacity: Mélange
viewer.adjust: Ajuster
viewer.brightness: Luminosité
viewer.contrast: Contraste
viewer.gamma: Gamma
viewer.colourMap: Palette
viewer.colourMap.none: Aucune
viewer.colourMap.grey: Gris
viewer.colourMap.negative: Négatif
viewer.colourMap.heat: Chaleur
viewer.colourMap.spectrum: Spectre
viewer.copyLink: Copier le lien
viewer.copied: Le lien est copié
viewer.savePicture: Enregistrer l’image
viewer.saveFigure: Enregistrer une figure citable
viewer.figureLight: Lumière à {azimuth}° (sens horaire depuis le haut), hauteur {elevation}°
viewer.figureAdjusted: Tons modifiés
viewer.tooLarge: C’est trop grand pour ce navigateur. Zoomez, puis réessayez.
viewer.reset: Réinitialiser
viewer.moveLens: Déplacer la loupe
viewer.moveSpot: Déplacer le projecteur
viewer.rulerEnd: Déplacer l’extrémité {number} de la règle
viewer.profile: "Hauteur estimée : {height}"
viewer.previousNote: Note précédente
viewer.nextNote: Note suivante
viewer.lines: Lignes transcrites
viewer.line: Ligne {number}
viewer.previousLine: Ligne précédente
viewer.nextLine: Ligne suivante
viewer.ownNotes: Mes notes
viewer.ownNotes.text: Elles ne sont gardées que dans ce navigateur.
viewer.ownNote: Ma note {number}
viewer.addNote: Ajouter une note ici
viewer.showNote: Aller à la note {number}
viewer.removeNote: Supprimer la note {number}
viewer.noteCorner: Déplacer le coin {number} de la note
viewer.saveNotes: Enregistrer dans un fichier
viewer.loadNotes: Charger un fichier
viewer.notesLoaded: "Notes chargées : {count}."
viewer.notesSkipped: "Ignorées, car pas de cet objet : {count}."
viewer.noNotes: Ce fichier ne contient aucune Web Annotation de cet objet.
viewer.notesNotKept: Ce navigateur ne les gardera pas. Enregistrez-les dans un fichier.
viewer.findPiece: Rechercher
viewer.addPiece: Ajouter un objet…
viewer.emptyTable: Ajoutez un objet pour commencer
viewer.tableInvitation: Faites glisser un objet pour le déplacer
viewer.notToScale: "{name} n’a pas de mesures et n’est donc pas à l’échelle"
viewer.movePiece: Déplacer {name}
viewer.turnPiece: Tourner {name}
viewer.removePiece: Retirer {name}
