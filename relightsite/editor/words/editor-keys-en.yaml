# The keys' labels and help. Without them, a form shows a key's name and its model's docstring.
label.title: Title
help.title: A few words.
label.SideFile.title: Name of this side
label.LayerFile.title: Name of this layer
label.summary: Summary
label.description: Description
help.description: The main text of its page.
label.text: Text
help.text: What to notice here.
label.alt: The picture in words
label.credit: Credit
help.credit: Who is to be named for the pictures.
label.rights: Rights
label.draft: Draft
label.metadata: Catalogue entry
label.order: Place in the order
label.sort_year: Year to sort by
label.menu: In the menu
label.source: Source
label.layers: Layers
label.sides: Sides
label.annotations: Annotations
label.steps: Steps
label.footer: Footer
help.footer: One line at the foot of every page.
label.publisher: Institution
label.featured: Featured object
help.featured: The object on the home page.
label.url: Public address
label.repository: Repository on GitHub
label.language: Languages
help.language: The first that you tick is the main one.
label.theme: Theme
help.theme: The layout and the typefaces.
label.colours: Colours
label.background: Background
help.Colours.text: The colour of the text.
label.accent: Accent
label.stage: Behind the objects
label.fonts: Fonts
help.Fonts.text: Font files in content/media, or the names of fonts that visitors have.
label.headings: Headings
label.logo: Logo
help.logo: A picture that is shown beside the site's name.
label.words: Words of the interface
label.fields: Names of fields
label.facets: Filters
label.sort: Sorting
label.tiles: Tiles
label.max_site_size: Largest size of the site
label.rooms: Room lights
label.viewer: Viewers
label.fps: Frames a second
label.sweep: Opening sweep
label.kiosk: Kiosk
label.defaults: For all objects
help.defaults: These hold for each object that has no value of its own.
label.encoding: Method
label.options: Options of the method
label.quality: Quality
help.quality: How much time the picture gets. A change computes it again.
label.exclude: Photographs to leave out
label.mask: Mask
label.lights: Light file
label.sphere: Sphere
label.circle: Circle
label.circles: Circles
label.photographs: Photographs of the sphere
label.rotate: Turn
label.crop: Crop
label.max_size: Most pixels
label.colour_space: Colour space
label.corrections: Corrections
help.corrections: These are made where a capture needs them.
label.brightness: Brightness
label.white_balance: White balance
label.alignment: Alignment
label.near_lamps: Near lamps
label.gaps: Gaps between lights
label.small_object: Small object
label.intensities: Strengths of the lamps
label.grey_patch: Grey patch
label.dome_diameter: Diameter of the dome
label.flat_field: Flat field
label.pixel_size: Size of a pixel
label.point: Point
label.box: Box
label.polygon: Outline
label.light: Light
label.region: In view
label.rotation: Turn
label.object: Object
help.object: As usual, it is that of the step before.
label.mode: Shown as
label.layer: Layer
label.room: Room light
label.timeline: Timeline
label.bibliography: Bibliography file
label.citation_style: Citation style
label.iiif: Pictures for IIIF viewers
label.photograph_check: Photographs to publish
label.photograph_extent: How much of each photograph
label.transcription: Transcription
label.reading: Reading
label.translation: Translation
label.number: Line number
label.Line.language: Language of the line
