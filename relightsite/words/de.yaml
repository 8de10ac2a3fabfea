# German: model-translated from en.yaml, and not checked by a native speaker.

# Pages
skip: Zum Inhalt springen
menu: Menü
languages: Sprache
madeWith: Erstellt mit relightsite
draft: Entwurf
pending: Dieses Bild wird vorbereitet
home: Startseite
about: Über die Ausstellung
contents: Inhalt
notFound: Seite nicht gefunden
notFound.text: Unter dieser Adresse gibt es nichts. Vielleicht ist sie falsch geschrieben, oder die Seite wurde verschoben.
previous: Zurück
next: Weiter

# The collection
collection: Sammlung
collection.link: Zur Sammlung
collection.heading: Die Objekte
collection.all: Alle {count} Objekte ansehen
collection.empty: Hier gibt es noch keine Objekte.
collection.download: "Katalog herunterladen:"
objects.one: "{count} Objekt"
objects.other: "{count} Objekte"
number: Nr. {number}
search: Suchen
search.none: Keine Treffer
search.noObjects: Kein Objekt passt
search.texts: In Geschichten und Seiten
search.page: Seite
search.clear: Alle zeigen
search.more: Mehr zeigen
search.failed: Die Suche konnte nicht geladen werden
filters: Eingrenzen
sort: Sortieren nach
sort.usual: Reihenfolge der Ausstellung
sort.title: Titel
sort.reverse: Reihenfolge umkehren
pages: Seiten
page: Seite {number} von {count}

# An object's page
needsScript: Aktivieren Sie JavaScript, um das Licht zu bewegen.
notes: Genauer hinsehen
transcription: Transkription
sides: Seiten
side.obverse: Vorderseite
side.reverse: Rückseite
side.recto: Recto
side.verso: Verso
side.front: Vorderseite
side.back: Rückseite
side.edge: Rand
credit: Nachweis
rights: Rechte
inStories: Zu sehen in
neighbours: Weitere Objekte
layer.relightable: Beleuchtbar
layer.photograph: Fotografie
layer.rendering: "{name} (Rendering)"
layer.lit: Von links beleuchtet
layer.relit: Von rechts beleuchtet
cite: Dieses Objekt zitieren
cite.accessed: Abgerufen am {date}.
embed: In Ihre Website einbetten
manifest: IIIF-Manifest
copy: Kopieren
copied: Kopiert

# How a picture was made
made: Wie dieses Bild entstand
made.reconstruction: Dies ist eine Rekonstruktion, berechnet aus Aufnahmen unter vielen Lichtrichtungen. Zwischen diesen Richtungen sind Schatten und Glanzlichter Schätzungen.
made.photograph: Dies ist ein einzelnes Bild. Sein Licht lässt sich nicht bewegen.
made.rendering: Dies ist ein Rendering, berechnet aus Karten von Form und Material der Oberfläche. Es ist keine Fotografie und hat keine Schlagschatten.
made.room: Die nach einem Raumlicht benannten Bilder sind Renderings, keine Fotografien. Ein neuronales Netz hat die Karten der Oberfläche in diesem Licht schattiert und die Schlagschatten des Reliefs geschätzt.
made.check: Mit den Fotografien vergleichen
made.method: Verfahren
made.imported: "{method}, mit einem anderen Programm erstellt"
made.lights: Lichter
made.lights.text: "{count} Aufnahmen, beleuchtet aus {lowest}° bis {highest}° über der Oberfläche"
made.lights.map: Die Lichtrichtungen, von oben gesehen
made.error: Fehler
made.error.text: Unter diesen Lichtern weicht es um etwa {percent} % der vollen Helligkeit von den Aufnahmen ab (PSNR {psnr} dB), unter anderen stärker.
made.error.unknown: Nicht gemessen
made.size: Größe
made.size.text: "{width} × {height} Pixel"
made.corrections: Korrekturen
corrected.brightness: Helligkeit ausgeglichen.
corrected.white_balance: Weißabgleich angeglichen.
corrected.intensities: Gemessene Lampenstärken verwendet.
corrected.grey_patch: Weiß nach einer grauen Fläche festgelegt.
corrected.alignment: Fotografien ausgerichtet.
corrected.near_lamps: Nahe Lampen in fernes Licht umgerechnet.
corrected.flat_field: Randabdunklung entfernt.
corrected.small_object: Objekt stärker gewichtet als der Hintergrund.
corrected.gaps: Lücken zwischen den Lichtern durch Schätzungen gefüllt.
method.neural: Ein neuronales Netz, nur an diesem Objekt trainiert
method.neural-rti: NeuralRTI, ein neuronales Netz, nur an diesem Objekt trainiert
method.ptm: Polynomiale Texturkarte (PTM)
method.lptm: Polynomiale Texturkarte der Helligkeit (PTM)
method.hsh: Hemisphärische Harmonische (HSH)
method.rbf: Hauptkomponenten mit radialen Basisfunktionen
method.bilinear: Hauptkomponenten auf einem Lichtraster
method.ycc: Hauptkomponenten von Helligkeit und Farbe
method.brdf: Oberflächenkarten, beleuchtet nach den Modellen Lambert und GGX

# Catalogue fields
field.type: Objekt
field.creator: Urheber
field.date: Datierung
field.period: Epoche
field.culture: Kultur
field.place: Ort
field.material: Material
field.technique: Technik
field.dimensions: Maße
field.inscription: Inschrift
field.subject: Motiv
field.provenance: Provenienz
field.repository: Aufbewahrungsort
field.inventory: Inventarnummer
field.bibliography: Literatur

# Stories and the light table
timeline: Zeitleiste
timeline.before: "{years} v. Chr."
timeline.after: "{years} n. Chr."
timeline.undated: Undatiert
bibliography: Literatur
stories: Geschichten
story: Geschichte
story.begin: Zum Beginnen scrollen
story.step: Schritt {number} von {count}
story.objects: Die Objekte dieser Geschichte
story.detail: Detail von {name}
table: Leuchttisch
table.add: Auf den Leuchttisch legen
table.open: Auf dem Leuchttisch öffnen
table.text: Legen Sie Objekte unter einer Lampe nebeneinander, um sie zu vergleichen oder zu prüfen, ob zwei Fragmente zusammenpassen. Ziehen Sie ein Objekt, um es zu verschieben, und seinen runden Griff, um es zu drehen. Vermessene Objekte erscheinen im richtigen Größenverhältnis.
table.address: Die Adresse dieser Seite bewahrt Ihre Anordnung.
table.needsScript: Der Leuchttisch benötigt JavaScript.

# The viewer
viewer.picture: Beleuchtbares Bild
viewer.image: Zoombares Bild
viewer.table: Leuchttisch
viewer.keys: Die Pfeiltasten bewegen das Licht, mit Umschalt das Bild. Plus und Minus zoomen.
viewer.invitation: Ziehen, um das Licht zu bewegen
viewer.wheel: Zum Zoomen erst ins Bild klicken oder Strg halten
viewer.sphere: Richtung des Lichts
viewer.sphereCoverage: Die Punkte sind die fotografierten Lichter. Der schraffierte Teil wurde nicht fotografiert.
viewer.tools: Bildsteuerung
viewer.light: Ziehen bewegt das Licht
viewer.move: Ziehen bewegt das Bild
viewer.zoomIn: Vergrößern
viewer.zoomOut: Verkleinern
viewer.rotate: Drehen
viewer.home: Ganzes Objekt zeigen
viewer.fullScreen: Vollbild
viewer.study: Studienwerkzeuge
viewer.close: Schließen
viewer.unsupported: Dieser Browser kann das Licht nicht bewegen und zeigt daher ein Standbild.
viewer.tableUnsupported: Dieser Browser kann den Leuchttisch nicht anzeigen. Die Seite jedes Objekts zeigt ein Standbild.
viewer.failed: Das beleuchtbare Bild konnte nicht geladen werden.
viewer.layer: Ebene
viewer.mode: Ansicht
viewer.mode.colour: Farbe
viewer.mode.specular: Spiegelglanz
viewer.mode.gain: Diffuse Verstärkung
viewer.mode.grey: Bloße Oberfläche
viewer.mode.normals: Normalen
viewer.mode.unsharp: Unscharfmaskierung
viewer.mode.local-contrast: Lokaler Kontrast
viewer.mode.curvature: Krümmung
viewer.mode.drawing: Strichzeichnung
viewer.strength: Stärke
viewer.room: Raumlicht
viewer.room.none: "Keines: eine Lampe"
viewer.room.gallery: Galerie
viewer.room.window: Fenster
viewer.room.overcast: Bedeckter Himmel
viewer.room.candle: Kerze
viewer.ruler: Lineal
viewer.notes: Anmerkungen
viewer.lights: Lichter
viewer.lamp: Licht {number}
viewer.lampColour: Farbe von Licht {number}
viewer.lampIntensity: Stärke von Licht {number}
viewer.addLamp: Licht hinzufügen
viewer.removeLamp: Licht {number} entfernen
viewer.near: Licht aus der Nähe
viewer.distance: Abstand
viewer.bestLight: Bestes Licht hier
viewer.spotlight: Spot
viewer.spotSize: Größe des Spots
viewer.rays: Lichtstrahlen
viewer.comparison: Vergleichen
viewer.compare: Art
viewer.compare.none: Aus
viewer.compare.lens: Lupe
viewer.compare.side: Nebeneinander
viewer.compare.blend: Überblenden
viewer.compare.wipe: Schieber
viewer.compare.blink: Wechseln
viewer.moveWipe: Trennlinie verschieben
viewer.swap: Das andere Bild zeigen
viewer.photograph: Die Fotografie zeigen
viewer.photograph.text: Das Licht springt zur nächsten veröffentlichten Fotografie.
viewer.photographLabel: Fotografie
viewer.photographParts: Fotografie (in Teilen)
viewer.reconstruction: Rekonstruktion
viewer.rendering: Rendering
viewer.otherLayer: Zweite Ebene
viewer.otherMode: Zweite Ansicht
viewer.opacity: Anteil
viewer.adjust: Anpassen
viewer.brightness: Helligkeit
viewer.contrast: Kontrast
viewer.gamma: Gamma
viewer.colourMap: Farbskala
viewer.colourMap.none: Keine
viewer.colourMap.grey: Grau
viewer.colourMap.negative: Negativ
viewer.colourMap.heat: Wärme
viewer.colourMap.spectrum: Spektrum
viewer.copyLink: Link kopieren
viewer.copied: Der Link ist kopiert
viewer.savePicture: Bild speichern
viewer.saveFigure: Zitierbare Abbildung speichern
viewer.figureLight: Licht aus {azimuth}° (im Uhrzeigersinn von oben), {elevation}° hoch
viewer.figureAdjusted: Tonwerte verändert
viewer.tooLarge: Das ist zu groß für diesen Browser. Vergrößern Sie, und versuchen Sie es erneut.
viewer.reset: Zurücksetzen
viewer.moveLens: Lupe bewegen
viewer.moveSpot: Spot bewegen
viewer.rulerEnd: Ende {number} des Lineals bewegen
viewer.profile: "Geschätzte Höhe: {height}"
viewer.previousNote: Vorige Anmerkung
viewer.nextNote: Nächste Anmerkung
viewer.lines: Transkribierte Zeilen
viewer.line: Zeile {number}
viewer.previousLine: Vorige Zeile
viewer.nextLine: Nächste Zeile
viewer.ownNotes: Meine Notizen
viewer.ownNotes.text: Sie bleiben nur in diesem Browser.
viewer.ownNote: Meine Notiz {number}
viewer.addNote: Hier eine Notiz anlegen
viewer.showNote: Zu Notiz {number}
viewer.removeNote: Notiz {number} löschen
viewer.noteCorner: Ecke {number} der Notiz verschieben
viewer.saveNotes: Als Datei speichern
viewer.loadNotes: Datei laden
viewer.notesLoaded: "Geladene Notizen: {count}."
viewer.notesSkipped: "Übergangen, da nicht zu diesem Objekt: {count}."
viewer.noNotes: Diese Datei enthält keine Web Annotations zu diesem Objekt.
viewer.notesNotKept: Dieser Browser behält sie nicht. Speichern Sie sie als Datei.
viewer.findPiece: Suchen
viewer.addPiece: Objekt hinzufügen …
viewer.emptyTable: Fügen Sie zuerst ein Objekt hinzu
viewer.tableInvitation: Ziehen Sie ein Objekt, um es zu bewegen
viewer.notToScale: "{name} ist nicht vermessen und daher nicht maßstäblich"
viewer.movePiece: "{name} bewegen"
viewer.turnPiece: "{name} drehen"
viewer.removePiece: "{name} entfernen"
