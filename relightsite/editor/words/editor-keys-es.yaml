# The keys' labels and help. Without them, a form shows a key's name and its model's docstring.
label.title: Título
help.SiteFile.title: El nombre del sitio.
help.ItemFile.title: Por defecto, el nombre de la carpeta.
help.title: Unas pocas palabras.
label.SideFile.title: Nombre de esta cara
label.LayerFile.title: Nombre de esta capa
label.summary: Resumen
help.summary: Una línea bajo el título.
label.description: Descripción
help.description: El texto principal de su página.
label.text: Texto
help.text: Qué observar aquí.
label.alt: La imagen en palabras
help.alt: Lo que muestra la imagen, para quien no puede verla.
label.credit: Crédito
help.credit: A quién hay que citar por las imágenes.
label.rights: Derechos
help.rights: Cómo pueden usarse las imágenes, por ejemplo CC BY 4.0.
label.draft: Borrador
help.draft: Un borrador solo aparece en la vista previa.
label.metadata: Ficha de catálogo
help.metadata: Sus propios campos.
label.order: Posición en el orden
help.order: Lo que tiene número va primero. El resto se ordena por nombre.
label.sort_year: Año para ordenar
help.sort_year: Si no se entiende la fecha. Los años a. C. son negativos.
label.menu: En el menú
help.menu: Si el menú del sitio incluye la página.
label.source: Origen
help.source: El archivo o la subcarpeta que se muestra.
label.layers: Capas
help.layers: Otras imágenes del mismo encuadre.
label.sides: Caras
help.sides: Para un objeto fotografiado por varias caras, cada una en su subcarpeta.
label.annotations: Anotaciones
help.annotations: Anotaciones sobre partes del objeto.
label.steps: Pasos
help.steps: Cada uno sigue en el objeto del anterior, salvo que nombre otro.
label.footer: Pie de página
help.footer: Una línea al pie de cada página.
label.publisher: Institución
help.publisher: La institución, para las citas.
label.featured: Objeto destacado
help.featured: El objeto de la página de inicio.
label.url: Dirección pública
help.url: Para el mapa del sitio, IIIF y las vistas previas de enlaces.
label.repository: Repositorio en GitHub
help.repository: Dónde publica el editor, como propietario/nombre.
label.language: Idiomas
help.language: El primero que marque es el principal.
label.theme: Tema
help.theme: La maquetación y las tipografías.
label.colours: Colores
help.colours: Colores en lugar de los del tema.
label.background: Fondo
help.background: El fondo de las páginas.
help.Colours.text: El color del texto.
label.accent: Acento
help.accent: El color de enlaces y botones.
label.stage: Tras los objetos
help.stage: El color tras los objetos.
label.fonts: Tipografías
help.fonts: Tipografías en lugar de las del tema.
help.Fonts.text: Archivos de content/media, o nombres de tipografías que tengan los visitantes.
label.headings: Encabezados
help.headings: Lo mismo, para los encabezados.
label.logo: Logotipo
help.logo: Una imagen junto al nombre del sitio.
label.words: Palabras de la interfaz
help.words: Palabras que sustituir, como «collection».
label.fields: Nombres de los campos
help.fields: Etiquetas para los campos de las fichas.
label.facets: Filtros
help.facets: Los campos por los que se puede filtrar la colección.
label.sort: Ordenación
help.sort: Los campos por los que se puede ordenar la colección.
label.tiles: Teselas
help.tiles: Empaquetadas dan pocos archivos, para alojamientos que limitan su número.
label.max_site_size: Tamaño máximo del sitio
help.max_site_size: Por ejemplo, 1 GB. Las imágenes se reducen para caber.
label.rooms: Luces de ambiente
help.rooms: Las que pueden elegir los visitantes.
label.viewer: Visores
help.viewer: Cómo se comportan los visores.
label.fps: Fotogramas por segundo
help.fps: La cadencia que se intenta mantener. Con 0, la resolución es siempre completa.
label.sweep: Barrido inicial
help.sweep: Si la luz oscila una vez al abrir.
label.kiosk: Quiosco
help.kiosk: Segundos sin tocar tras los que se vuelve a la vista inicial.
label.defaults: Para todos los objetos
help.defaults: Valen para todo objeto sin valor propio.
label.encoding: Método
help.encoding: Cómo se convierten las fotografías en una imagen reiluminable.
label.options: Opciones del método
help.options: Los ajustes propios del método.
label.quality: Calidad
help.quality: Cuánto tiempo se dedica a la imagen. Un cambio la recalcula.
label.exclude: Fotografías que excluir
help.exclude: Por ejemplo, una en la que falló el flash.
label.mask: Máscara
help.mask: Una imagen de todo el encuadre, blanca sobre el objeto.
help.Sphere.mask: Una imagen de todo el encuadre, blanca sobre la esfera.
label.lights: Archivo de luces
help.lights: "El archivo .lp, .dome o .relight: en la carpeta del objeto o en content/."
label.sphere: Esfera
help.sphere: Una esfera reflectante de la que obtener las luces.
label.circle: Círculo
help.circle: "[x, y, radio], en píxeles o fracciones."
label.circles: Círculos
help.circles: Un círculo por esfera.
label.photographs: Fotografías de la esfera
help.photographs: Su carpeta, si la esfera se fotografió aparte.
label.rotate: Giro
help.rotate: Grados en sentido horario.
label.crop: Recorte
help.crop: "[izquierda, arriba, ancho, alto], en píxeles o fracciones."
label.max_size: Máximo de píxeles
help.max_size: En el lado más largo. Las imágenes mayores se reducen.
label.colour_space: Espacio de color
help.colour_space: Si los archivos no lo indican, o lo indican mal.
label.corrections: Correcciones
help.corrections: Se aplican cuando una captura las necesita.
label.brightness: Brillo
help.brightness: Iguala lámparas de distinta fuerza y exposiciones que cambian.
label.white_balance: Balance de blancos
help.white_balance: Lo iguala si cambia entre fotografías.
label.alignment: Alineación
help.alignment: Deshace pequeños movimientos de la cámara o del objeto.
label.near_lamps: Lámparas cercanas
help.near_lamps: Las tiene en cuenta, si se conoce su distancia.
label.gaps: Huecos entre luces
help.gaps: Mantiene fieles los colores donde no hubo ninguna luz.
label.small_object: Objeto pequeño
help.small_object: Lo trata como si el encuadre estuviera recortado.
label.intensities: Fuerza de las lámparas
help.intensities: Un archivo de texto con uno o tres números por fotografía.
label.grey_patch: Parche gris
help.grey_patch: "[izquierda, arriba, ancho, alto] de algo gris o blanco."
label.dome_diameter: Diámetro del domo
help.dome_diameter: En milímetros, o el doble de la distancia de las lámparas.
label.flat_field: Campo plano
help.flat_field: Una fotografía de una cartulina lisa que llene el encuadre, o una carpeta de ellas.
label.pixel_size: Tamaño de un píxel
help.pixel_size: Milímetros por píxel de las fotografías.
label.point: Punto
help.point: "[x, y], en fracciones, desde arriba a la izquierda."
label.box: Recuadro
help.box: "[izquierda, arriba, ancho, alto], en fracciones."
label.polygon: Contorno
help.polygon: Tres o más vértices, cada uno [x, y].
label.light: Luz
help.light: "[x, y], con x hacia la derecha e y hacia arriba. [0, 0] es la vertical."
label.region: A la vista
help.region: "[izquierda, arriba, ancho, alto], en fracciones."
label.rotation: Giro
help.rotation: Grados en sentido horario.
label.object: Objeto
help.object: Por defecto, el del paso anterior.
label.mode: Modo
help.mode: Cómo se muestra la superficie.
label.layer: Capa
help.layer: El nombre de otra capa del objeto.
label.room: Luz de ambiente
help.room: Una luz de ambiente en lugar de la lámpara.
label.timeline: Cronología
help.timeline: Si el sitio tiene una cronología, cuando sus objetos son de fechas distintas.
label.bibliography: Archivo de la bibliografía
help.bibliography: Un archivo BibTeX o CSL-JSON en content, cuyas obras se citan con [@clave].
label.citation_style: Estilo de cita
help.citation_style: Un archivo .csl en content. Si no, las citas dan el autor y el año.
label.iiif: Imágenes para visores IIIF
help.iiif: Con zoom, los visores IIIF reciben las imágenes a plena resolución, que ocupan más espacio.
label.photograph_check: Fotografías que publicar
help.photograph_check: Cuántas fotografías publicar, para que los visitantes puedan comprobar la imagen.
label.photograph_extent: Cuánto de cada fotografía
help.photograph_extent: Si se publican enteras, o solo alrededor de las anotaciones y las líneas transcritas.
label.transcription: Transcripción
help.transcription: Las líneas de texto del objeto.
label.reading: Lectura
help.reading: La línea tal como se lee. Los corchetes y otros signos quedan como se escriben.
label.translation: Traducción
help.translation: Lo que significa.
label.number: Número de línea
help.number: El número de la línea, como "r 3". Si no, las líneas se cuentan desde 1.
label.Line.language: Lengua de la línea
help.Line.language: El código de su lengua, como grc o he. Si no, el de la línea anterior.
