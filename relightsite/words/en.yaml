# The interface's words. Keep each {placeholder} as it is.

# Pages
skip: Skip to the content
menu: Menu
languages: Language
madeWith: Made with relightsite
draft: Draft
pending: This picture is being prepared
home: Home page
about: About the exhibition
contents: Contents
notFound: Page not found
notFound.text: There is nothing at this address. It may have been mistyped, or the page has moved.
previous: Previous
next: Next

# The collection
collection: Collection
collection.link: See the collection
collection.heading: The objects
collection.all: See all {count} objects
collection.empty: There are no objects here yet.
collection.download: "Download the catalogue:"
objects.one: "{count} object"
objects.other: "{count} objects"
number: No. {number}
search: Search
search.none: Nothing matches
search.noObjects: No objects match
search.texts: In stories and pages
search.page: Page
search.clear: Show all
search.more: Show more
search.failed: The search could not be loaded
filters: Narrow down
sort: Sort by
sort.usual: Exhibition order
sort.title: Title
sort.reverse: Reverse the order
pages: Pages
page: Page {number} of {count}

# An object's page
needsScript: Turn on JavaScript to move the light.
notes: Look closer
transcription: Transcription
sides: Sides
side.obverse: Obverse
side.reverse: Reverse
side.recto: Recto
side.verso: Verso
side.front: Front
side.back: Back
side.edge: Edge
credit: Credit
rights: Rights
inStories: Seen in
neighbours: Other objects
layer.relightable: Relightable
layer.photograph: Photograph
layer.rendering: "{name} (rendering)"
layer.lit: Lit from the left
layer.relit: Lit from the right
cite: Cite this object
cite.accessed: Accessed {date}.
embed: Embed it in your site
manifest: IIIF manifest
copy: Copy
copied: Copied

# How a picture was made
made: How this picture was made
made.reconstruction: This is a reconstruction, computed from photographs taken under many lights. Between those lights, shadows and highlights are estimates.
made.photograph: This is a single picture. Its light cannot be moved.
made.rendering: This is a rendering, computed from maps of the surface’s shape and material. It is not a photograph, and it has no cast shadows.
made.room: The pictures named after rooms are renderings, not photographs. A neural network shaded the surface’s maps in each room’s light, and estimated the shadows that the relief casts.
made.check: Check it against the photographs
made.method: Method
made.imported: "{method}, made with another tool"
made.lights: Lights
made.lights.text: "{count} photographs, lit from {lowest}° to {highest}° above the surface"
made.lights.map: The directions of the lights, seen from above
made.error: Error
made.error.text: Under those lights it differs from the photographs by about {percent}% of full brightness (PSNR {psnr} dB). Under others, by more.
made.error.unknown: Not measured
made.size: Size
made.size.text: "{width} × {height} pixels"
made.corrections: Corrections
corrected.brightness: Brightness evened out.
corrected.white_balance: White balance evened out.
corrected.intensities: Measured lamp strengths used.
corrected.grey_patch: White set from a grey patch.
corrected.alignment: Photographs aligned.
corrected.near_lamps: Near lamps converted to distant light.
corrected.flat_field: Vignetting removed.
corrected.small_object: Object favoured over its background.
corrected.gaps: Gaps between the lights filled by estimates.
method.neural: A neural network trained on this object alone
method.neural-rti: NeuralRTI, a neural network trained on this object alone
method.ptm: Polynomial texture map (PTM)
method.lptm: Polynomial texture map of brightness (PTM)
method.hsh: Hemispherical harmonics (HSH)
method.rbf: Principal components with radial basis functions
method.bilinear: Principal components on a grid of lights
method.ycc: Principal components of brightness and colour
method.brdf: Surface maps, lit by the Lambert and GGX models

# Catalogue fields
field.type: Object
field.creator: Creator
field.date: Date
field.period: Period
field.culture: Culture
field.place: Place
field.material: Material
field.technique: Technique
field.dimensions: Dimensions
field.inscription: Inscription
field.subject: Subject
field.provenance: Provenance
field.repository: Repository
field.inventory: Inventory number
field.bibliography: Bibliography

# Stories and the light table
timeline: Timeline
timeline.before: "{years} BC"
timeline.after: AD {years}
timeline.undated: Undated
bibliography: Bibliography
stories: Stories
story: Story
story.begin: Scroll to begin
story.step: Step {number} of {count}
story.objects: The objects in this story
story.detail: Detail of {name}
table: Light table
table.add: Put on the light table
table.open: Open on the light table
table.text: Lay objects side by side under one lamp, to compare them or to try whether two fragments join. Drag an object to move it, and its round handle to turn it. Objects that have been measured are shown at their true relative size.
table.address: The address of this page keeps your arrangement.
table.needsScript: The light table needs JavaScript.

# The viewer
viewer.picture: Relightable picture
viewer.image: Zoomable picture
viewer.table: Light table
viewer.keys: Arrow keys move the light. Shift with arrow keys moves the picture. Plus and minus zoom.
viewer.invitation: Drag to move the light
viewer.wheel: To zoom, click the picture first, or hold Ctrl
viewer.sphere: Direction of the light
viewer.sphereCoverage: The dots are the photographed lights. The hatched part was not photographed.
viewer.tools: Picture controls
viewer.light: Drag moves the light
viewer.move: Drag moves the picture
viewer.zoomIn: Zoom in
viewer.zoomOut: Zoom out
viewer.rotate: Rotate
viewer.home: Show the whole object
viewer.fullScreen: Full screen
viewer.study: Study tools
viewer.close: Close
viewer.unsupported: This browser cannot move the light, so a still picture is shown.
viewer.tableUnsupported: This browser cannot show the light table. Each object’s own page has a still picture.
viewer.failed: The relightable picture could not be loaded.
viewer.layer: Layer
viewer.mode: Show
viewer.mode.colour: Colour
viewer.mode.specular: Specular shine
viewer.mode.gain: Diffuse gain
viewer.mode.grey: Bare surface
viewer.mode.normals: Normals
viewer.mode.unsharp: Unsharp mask
viewer.mode.local-contrast: Local contrast
viewer.mode.curvature: Curvature
viewer.mode.drawing: Line drawing
viewer.strength: Strength
viewer.room: Room light
viewer.room.none: "None: one lamp"
viewer.room.gallery: Gallery
viewer.room.window: Window
viewer.room.overcast: Overcast sky
viewer.room.candle: Candle
viewer.ruler: Ruler
viewer.notes: Notes
viewer.lights: Lights
viewer.lamp: Light {number}
viewer.lampColour: Colour of light {number}
viewer.lampIntensity: Intensity of light {number}
viewer.addLamp: Add a light
viewer.removeLamp: Remove light {number}
viewer.near: Light held close
viewer.distance: Distance
viewer.bestLight: Best light here
viewer.spotlight: Spotlight
viewer.spotSize: Size of the spot
viewer.rays: Light rays
viewer.comparison: Compare
viewer.compare: How
viewer.compare.none: Off
viewer.compare.lens: Lens
viewer.compare.side: Side by side
viewer.compare.blend: Blend
viewer.compare.wipe: Wipe
viewer.compare.blink: Blink
viewer.moveWipe: Move the dividing line
viewer.swap: Show the other picture
viewer.photograph: Show me the photograph
viewer.photograph.text: The light jumps to the nearest published photograph.
viewer.photographLabel: Photograph
viewer.photographParts: Photograph (in parts)
viewer.reconstruction: Reconstruction
viewer.rendering: Rendering
viewer.otherLayer: Second layer
viewer.otherMode: Second view
viewer.opacity: Mix
viewer.adjust: Adjust
viewer.brightness: Brightness
viewer.contrast: Contrast
viewer.gamma: Gamma
viewer.colourMap: Colour map
viewer.colourMap.none: None
viewer.colourMap.grey: Grey
viewer.colourMap.negative: Negative
viewer.colourMap.heat: Heat
viewer.colourMap.spectrum: Spectrum
viewer.copyLink: Copy link
viewer.copied: The link is copied
viewer.savePicture: Save picture
viewer.saveFigure: Save citable figure
viewer.figureLight: Light from {azimuth}° (clockwise from the top), {elevation}° high
viewer.figureAdjusted: Tones adjusted
viewer.tooLarge: That is too large for this browser. Zoom in, and try again.
viewer.reset: Reset
viewer.moveLens: Move the lens
viewer.moveSpot: Move the spotlight
viewer.rulerEnd: Move end {number} of the ruler
viewer.profile: "Estimated height: {height}"
viewer.previousNote: Previous note
viewer.nextNote: Next note
viewer.lines: Transcribed lines
viewer.line: Line {number}
viewer.previousLine: Previous line
viewer.nextLine: Next line
viewer.ownNotes: My notes
viewer.ownNotes.text: They are kept in this browser only.
viewer.ownNote: My note {number}
viewer.addNote: Add a note here
viewer.showNote: Go to note {number}
viewer.removeNote: Delete note {number}
viewer.noteCorner: Move corner {number} of the note
viewer.saveNotes: Save as a file
viewer.loadNotes: Load a file
viewer.notesLoaded: "Notes loaded: {count}."
viewer.notesSkipped: "Passed over, as not of this object: {count}."
viewer.noNotes: That file has no Web Annotations of this object.
viewer.notesNotKept: This browser will not keep them. Save them as a file.
viewer.findPiece: Search
viewer.addPiece: Add an object…
viewer.emptyTable: Add an object to begin
viewer.tableInvitation: Drag an object to move it
viewer.notToScale: "{name} has not been measured, so it is not to scale"
viewer.movePiece: Move {name}
viewer.turnPiece: Turn {name}
viewer.removePiece: Remove {name}
