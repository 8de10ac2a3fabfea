# Spanish: model-translated from en.yaml, and not checked by a native speaker.

# Pages
skip: Saltar al contenido
menu: Menú
languages: Idioma
madeWith: Hecho con relightsite
draft: Borrador
pending: Esta imagen se está preparando
home: Página de inicio
about: La exposición
contents: Índice
notFound: Página no encontrada
notFound.text: No hay nada en esta dirección. Puede que esté mal escrita o que la página se haya movido.
previous: Anterior
next: Siguiente

# The collection
collection: Colección
collection.link: Ver la colección
collection.heading: Los objetos
collection.all: Ver los {count} objetos
collection.empty: Todavía no hay objetos.
collection.download: "Descargar el catálogo:"
objects.one: "{count} objeto"
objects.other: "{count} objetos"
number: N.º {number}
search: Buscar
search.none: Sin resultados
search.noObjects: Ningún objeto coincide
search.texts: En historias y páginas
search.page: Página
search.clear: Mostrar todo
search.more: Mostrar más
search.failed: No se pudo cargar la búsqueda
filters: Filtrar
sort: Ordenar por
sort.usual: Orden de la exposición
sort.title: Título
sort.reverse: Invertir el orden
pages: Páginas
page: Página {number} de {count}

# An object's page
needsScript: Active JavaScript para mover la luz.
notes: De cerca
transcription: Transcripción
sides: Caras
side.obverse: Anverso
side.reverse: Reverso
side.recto: Recto
side.verso: Verso
side.front: Frente
side.back: Dorso
side.edge: Canto
credit: Créditos
rights: Derechos
inStories: Aparece en
neighbours: Otros objetos
layer.relightable: Reiluminable
layer.photograph: Fotografía
layer.rendering: "{name} (renderización)"
layer.lit: Luz desde la izquierda
layer.relit: Luz desde la derecha
cite: Citar este objeto
cite.accessed: Consultado el {date}.
embed: Insertarlo en su sitio
manifest: Manifiesto IIIF
copy: Copiar
copied: Copiado

# How a picture was made
made: Cómo se hizo esta imagen
made.reconstruction: Esta es una reconstrucción, calculada a partir de fotografías tomadas bajo muchas luces. Entre esas luces, las sombras y los brillos son estimaciones.
made.photograph: "Esta es una sola imagen: su luz no se puede mover."
made.rendering: Esta es una renderización, calculada a partir de mapas de la forma y el material de la superficie. No es una fotografía y no tiene sombras proyectadas.
made.room: Las imágenes con nombre de ambiente son renderizaciones, no fotografías. Una red neuronal ha iluminado los mapas de la superficie con la luz de cada ambiente y ha estimado las sombras que proyecta el relieve.
made.check: Compararla con las fotografías
made.method: Método
made.imported: "{method}, hecho con otro programa"
made.lights: Luces
made.lights.text: "{count} fotografías, iluminadas de {lowest}° a {highest}° sobre la superficie"
made.lights.map: Las direcciones de las luces, vistas desde arriba
made.error: Error
made.error.text: Bajo esas luces difiere de las fotografías en cerca del {percent} % del brillo máximo (PSNR {psnr} dB). Bajo otras, más.
made.error.unknown: No medido
made.size: Tamaño
made.size.text: "{width} × {height} píxeles"
made.corrections: Correcciones
corrected.brightness: Brillo igualado.
corrected.white_balance: Balance de blancos igualado.
corrected.intensities: Intensidades medidas aplicadas.
corrected.grey_patch: Blanco ajustado con una zona gris.
corrected.alignment: Fotografías alineadas.
corrected.near_lamps: Lámparas cercanas convertidas en luz lejana.
corrected.flat_field: Viñeteado eliminado.
corrected.small_object: Objeto priorizado sobre el fondo.
corrected.gaps: Huecos entre las luces rellenados con estimaciones.
method.neural: Una red neuronal entrenada solo con este objeto
method.neural-rti: NeuralRTI, una red neuronal entrenada solo con este objeto
method.ptm: Mapa de textura polinómico (PTM)
method.lptm: Mapa de textura polinómico de la luminancia (PTM)
method.hsh: Armónicos hemisféricos (HSH)
method.rbf: Componentes principales con funciones de base radial
method.bilinear: Componentes principales sobre una cuadrícula de luces
method.ycc: Componentes principales de luminancia y color
method.brdf: Mapas de superficie, iluminados con los modelos de Lambert y GGX

# Catalogue fields
field.type: Objeto
field.creator: Autor
field.date: Fecha
field.period: Periodo
field.culture: Cultura
field.place: Lugar
field.material: Material
field.technique: Técnica
field.dimensions: Dimensiones
field.inscription: Inscripción
field.subject: Tema
field.provenance: Procedencia
field.repository: Institución
field.inventory: Número de inventario
field.bibliography: Bibliografía

# Stories and the light table
timeline: Cronología
timeline.before: "{years} a. C."
timeline.after: "{years} d. C."
timeline.undated: Sin fecha
bibliography: Bibliografía
stories: Historias
story: Historia
story.begin: Desplácese para empezar
story.step: Paso {number} de {count}
story.objects: Los objetos de esta historia
story.detail: Detalle de {name}
table: Mesa de luz
table.add: Poner en la mesa de luz
table.open: Abrir en la mesa de luz
table.text: Coloque objetos uno junto a otro bajo una misma lámpara, para compararlos o probar si dos fragmentos encajan. Arrastre un objeto para moverlo, y su tirador redondo para girarlo. Los objetos medidos se muestran a la misma escala.
table.address: La dirección de esta página conserva la disposición.
table.needsScript: La mesa de luz necesita JavaScript.

# The viewer
viewer.picture: Imagen reiluminable
viewer.image: Imagen ampliable
viewer.table: Mesa de luz
viewer.keys: Las flechas mueven la luz. Mayús con las flechas mueve la imagen. Más y menos ajustan el zoom.
viewer.invitation: Arrastre para mover la luz
viewer.wheel: Para ampliar, haga clic primero en la imagen o mantenga Ctrl
viewer.sphere: Dirección de la luz
viewer.sphereCoverage: Los puntos son las luces fotografiadas. La parte rayada no se fotografió.
viewer.tools: Controles de la imagen
viewer.light: Arrastrar mueve la luz
viewer.move: Arrastrar mueve la imagen
viewer.zoomIn: Acercar
viewer.zoomOut: Alejar
viewer.rotate: Girar
viewer.home: Mostrar el objeto entero
viewer.fullScreen: Pantalla completa
viewer.study: Herramientas de estudio
viewer.close: Cerrar
viewer.unsupported: Este navegador no puede mover la luz, así que se muestra una imagen fija.
viewer.tableUnsupported: Este navegador no puede mostrar la mesa de luz. La página de cada objeto tiene una imagen fija.
viewer.failed: No se pudo cargar la imagen reiluminable.
viewer.layer: Capa
viewer.mode: Mostrar
viewer.mode.colour: Color
viewer.mode.specular: Brillo especular
viewer.mode.gain: Ganancia difusa
viewer.mode.grey: Superficie desnuda
viewer.mode.normals: Normales
viewer.mode.unsharp: Máscara de enfoque
viewer.mode.local-contrast: Contraste local
viewer.mode.curvature: Curvatura
viewer.mode.drawing: Dibujo de línea
viewer.strength: Intensidad
viewer.room: Ambiente
viewer.room.none: "Ninguno: una lámpara"
viewer.room.gallery: Galería
viewer.room.window: Ventana
viewer.room.overcast: Cielo nublado
viewer.room.candle: Vela
viewer.ruler: Regla
viewer.notes: Notas
viewer.lights: Luces
viewer.lamp: Luz {number}
viewer.lampColour: Color de la luz {number}
viewer.lampIntensity: Intensidad de la luz {number}
viewer.addLamp: Añadir una luz
viewer.removeLamp: Quitar la luz {number}
viewer.near: Luz cercana
viewer.distance: Distancia
viewer.bestLight: Mejor luz aquí
viewer.spotlight: Foco
viewer.spotSize: Tamaño del foco
viewer.rays: Rayos de luz
viewer.comparison: Comparar
viewer.compare: Cómo
viewer.compare.none: No
viewer.compare.lens: Lente
viewer.compare.side: Lado a lado
viewer.compare.blend: Fundido
viewer.compare.wipe: Cortinilla
viewer.compare.blink: Alternancia
viewer.moveWipe: Mover la línea divisoria
viewer.swap: Mostrar la otra imagen
viewer.photograph: Mostrar la fotografía
viewer.photograph.text: La luz salta a la fotografía publicada más cercana.
viewer.photographLabel: Fotografía
viewer.photographParts: Fotografía (en parte)
viewer.reconstruction: Reconstrucción
viewer.rendering: Renderizado
viewer.otherLayer: Segunda capa
viewer.otherMode: Segunda vista
viewer.opacity: Mezcla
viewer.adjust: Ajustar
viewer.brightness: Brillo
viewer.contrast: Contraste
viewer.gamma: Gamma
viewer.colourMap: Paleta
viewer.colourMap.none: Ninguna
viewer.colourMap.grey: Grises
viewer.colourMap.negative: Negativo
viewer.colourMap.heat: Calor
viewer.colourMap.spectrum: Espectro
viewer.copyLink: Copiar enlace
viewer.copied: Enlace copiado
viewer.savePicture: Guardar imagen
viewer.saveFigure: Guardar figura citable
viewer.figureLight: Luz desde {azimuth}° (en sentido horario desde arriba), a {elevation}° de altura
viewer.figureAdjusted: Tonos modificados
viewer.tooLarge: Es demasiado grande para este navegador. Amplía y vuelve a intentarlo.
viewer.reset: Restablecer
viewer.moveLens: Mover la lente
viewer.moveSpot: Mover el foco
viewer.rulerEnd: Mover el extremo {number} de la regla
viewer.profile: "Altura estimada: {height}"
viewer.previousNote: Nota anterior
viewer.nextNote: Nota siguiente
viewer.lines: Líneas transcritas
viewer.line: Línea {number}
viewer.previousLine: Línea anterior
viewer.nextLine: Línea siguiente
viewer.ownNotes: Mis notas
viewer.ownNotes.text: Se guardan solo en este navegador.
viewer.ownNote: Mi nota {number}
viewer.addNote: Añadir una nota aquí
viewer.showNote: Ir a la nota {number}
viewer.removeNote: Eliminar la nota {number}
viewer.noteCorner: Mover la esquina {number} de la nota
viewer.saveNotes: Guardar en un archivo
viewer.loadNotes: Cargar un archivo
viewer.notesLoaded: "Notas cargadas: {count}."
viewer.notesSkipped: "Omitidas por no ser de este objeto: {count}."
viewer.noNotes: Ese archivo no contiene Web Annotations de este objeto.
viewer.notesNotKept: Este navegador no las conserva. Guárdalas en un archivo.
viewer.findPiece: Buscar
viewer.addPiece: Añadir un objeto…
viewer.emptyTable: Añada un objeto para empezar
viewer.tableInvitation: Arrastre un objeto para moverlo
viewer.notToScale: "{name} no tiene medidas, así que no está a escala"
viewer.movePiece: Mover {name}
viewer.turnPiece: Girar {name}
viewer.removePiece: Quitar {name}
