# The editor's words. Keep each {placeholder} as it is.

section.objects: Objetos
section.stories: Historias
section.pages: Páginas
section.site: Sitio
section.bin: Papelera
section.publish: Publicar
undo: Deshacer
redo: Rehacer
editor: Editor
editor.language: Idioma del editor
editor.other: Crear o abrir otro sitio
editor.quit: Salir del editor
preview: Vista previa
preview.open: Abrir la vista previa en otra pestaña
picture: Imagen
picture.waiting: La imagen aparecerá aquí cuando esté lista.
writing: Escribir en
faults: "Errores por corregir: {count}. Hasta entonces, la vista previa no cambia."
warnings: "Avisos: {count}"
unreadable: No se puede mostrar el formulario

start: Sus exposiciones
start.lead: Convierta fotografías de objetos bajo muchas luces en un sitio donde los visitantes mueven la luz.
start.new: Crear un sitio
start.name: Nombre de la exposición
start.name.usual: Mi exposición
start.parent: Guardarla en
start.parent.help: El sitio tendrá allí su propia carpeta, con una copia de sus fotografías.
start.create: Crear el sitio
start.open: Abrir un sitio
start.folder: Ruta de la carpeta de otro sitio
start.go: Abrir

drop: Suelte aquí la carpeta de un objeto
drop.help: Contiene las fotografías, con su archivo de luces o una esfera reflectante a la vista. También sirve un archivo .ptm o .rti. Sus archivos se copian y nunca se modifican.
choose.folder: Elegir una carpeta
choose.files: Elegir archivos
choose.more: Añadir archivos
choose.picture: Elegir una imagen
column.object: Objeto
status.ready: Lista
status.waiting: Esperando su turno
status.checking: Comprobando
status.fitting: Calculando la imagen
status.writing: Guardando la imagen
status.failed: Necesita su ayuda
tab.text: Texto
tab.capture: Captura
tab.annotations: Anotaciones

found.photographs: "{count} fotografías, con un archivo de luces."
found.sphere: "{count} fotografías, cuyas luces se obtienen de una esfera."
found.unlit: "{count} fotografías, cuyas luces aún no se conocen."
found.import: "Una imagen reiluminable ya terminada: {name}"
found.maps: Mapas de superficie, entre ellos {name}
found.image: "Una sola imagen normal: {name}"
found.nothing: Aquí no se ha reconocido ninguna fotografía.
photographs: Fotografías
photographs.help: Haga clic en una fotografía para excluirla, y de nuevo para usarla. Su nombre la abre en grande. En el gráfico, cada punto es una luz, y el centro es la vertical.
photographs.exclude: Excluir {name}
photographs.excluded: Excluida
photographs.suspect: Sospechosa
lights.plot: Las direcciones de las luces
tools: Herramientas
tool.set: definido
tool.sphere: Esfera
tool.sphere.open: Marcar la esfera
tool.sphere.help: Arrastre sobre la esfera reflectante, de borde a borde. Después amplíe y ajuste el círculo exactamente con sus dos tiradores.
tool.sphere.save: Usar esta esfera
sphere.check: Compruebe que el círculo sigue el borde de la esfera reflectante. Si no, mueva sus dos tiradores.
sphere.found: No hay archivo de luces, pero las fotografías muestran una esfera reflectante, que puede indicar dónde estaban las luces.
sphere.unknown: Se desconocen las direcciones de las luces. Marque una esfera reflectante, o añada el archivo .lp de su domo con «Añadir archivos».
tool.crop: Recortar y girar
tool.crop.open: Dibujar un recorte
tool.crop.help: Dibuje un recuadro alrededor de lo que deben ver los visitantes, sin la esfera, la regla ni el fondo vacío.
tool.crop.save: Usar este recorte
crop.turn: Girar
crop.quarter: Un cuarto de vuelta
crop.annotations: Las anotaciones y los pasos de las historias no siguen un nuevo recorte. Revíselos después.
tool.grey_patch: Parche gris
tool.grey_patch.help: Dibuje un recuadro sobre algo realmente gris o blanco, como una carta gris. Los colores se corrigen en consecuencia.
tool.grey_patch.save: Usar este parche
tool.scale: Escala
tool.scale.help: Trace una línea a lo largo de una regla, o sobre algo que haya medido, e indique su longitud.
tool.scale.save: Usar esta escala
scale.length: Longitud de la línea en milímetros
scale.number: Solo un número, como 20 o 6,5
scale.now: Con el ajuste actual, la imagen mide {width} mm de ancho.
draw.again: Dibujar de nuevo
draw.box: Dibujar su recuadro
fix.show: Mostrar
fix.look: Verla
fix.photographs: Ver las fotografías
fix.exclude: Excluir
fix.crop: Recortar al objeto
fix.sphere: Comprobar la esfera

annotation.help: Amplíe un detalle y mueva la luz hasta que se vea bien. Después añada una anotación y ajuste su recuadro con los dos tiradores.
annotation.add: Añadir una anotación aquí
annotation.numbered: Anotación {number}
step.help: Mueva la imagen y la luz, y añada esa vista como paso. Para cambiar el orden, arrastre un paso o use sus flechas.
step.add: Añadir esta vista como paso
step.numbered: Paso {number}
step.first: El objeto entero
step.object: Objeto a la vista
view.keep: Usar la vista y la luz actuales
move.up: "Subir: {name}"
move.down: "Bajar: {name}"
stories.lead: Al recorrer una historia, la imagen se desliza de una vista y una luz a la siguiente.
stories.new: Una historia nueva
stories.untitled: Una historia
stories.first: Empieza con
stories.create: Crear la historia
stories.needs: Añada primero un objeto
stories.read: Leerla como un visitante
stories.about: Sobre esta historia
pages.lead: Las páginas contienen sus textos más largos, por ejemplo sobre el museo. Aparecen en el menú del sitio.
pages.new: Una página nueva
pages.untitled: Acerca de
pages.create: Crear la página

more: Más ajustes
usual: Predeterminado
usual.named: "Predeterminado: {name}"
add: Añadir
add.name: Nombre de un campo nuevo
add.value: Su valor
add.source: Archivo o subcarpeta
remove: Quitar
delete: Mover a la papelera
delete.shown: Una historia o una página muestra este objeto y habrá que cambiarla. ¿Moverlo a la papelera de todos modos?
sheet: Procede de {name}. Un cambio aquí lo sustituye y deja la hoja de cálculo como está.
sheet.short: De {name}
colour.pick: "Elegir un color: {name}"
site.look: Aspecto
markdown.tools: Formato
markdown.bold: Negrita
markdown.italic: Cursiva
markdown.link: Enlace
markdown.picture: Imagen
markdown.preview: Cómo queda
markdown.help: "Deje una línea vacía entre párrafos. Empiece una línea con ## para un encabezado, o con - para una lista."
text.open: Editar el texto del archivo
text.lead: Este es el archivo tal como está escrito. Se guarda mientras escribe.
text.line: "Línea {number}:"
bin.lead: Lo que elimina queda aquí, con sus fotografías, hasta que lo elimine definitivamente.
bin.empty: La papelera está vacía.
bin.restore: Restaurar
bin.discard: Eliminar definitivamente
bin.confirm: ¿Eliminar «{name}» definitivamente? No se puede deshacer.

publish.github: En GitHub Pages
token: Token
token.lead: GitHub aloja gratis un sitio de hasta 1 GB. La primera vez le da un token, que es una contraseña con la que el editor publica por usted.
token.account: Cree una cuenta de GitHub, si no tiene una.
token.open: Abra el formulario de GitHub para un token nuevo.
token.generate: Deje marcado «repo», elija cuándo caduca y pulse «Generate token» al final.
token.paste: Copie la línea que empieza por ghp_ y péguela aquí.
token.use: Iniciar sesión
token.as: Sesión iniciada como {name}.
token.kept: Su token está en el llavero de este equipo.
token.unkept: Este equipo no tiene llavero, así que su token se olvida al cerrar el editor.
token.forget: Cerrar sesión
publish.name: Nombre del sitio en GitHub
publish.name.help: Será el final de la dirección. Use letras, cifras y guiones. Para una organización, escriba su-nombre/nombre-del-sitio.
publish.review: Ver qué cambiará
publish.now: Publicar ahora
publish.asking: Comprobando lo que está publicado…
publish.building: Generando el sitio. Antes se terminan las imágenes que no estén listas.
publish.sending: Enviando el sitio a GitHub. Si es grande, tarda un rato.
publish.waiting: Esperando a que GitHub lo publique. Tarda unos minutos.
publish.done: Su sitio está publicado
review.size: El sitio ocupa {size}.
review.renewed: No se envió nada, porque el sitio cambió desde la última lista. Esta es la lista nueva.
review.same: GitHub ya lo tiene todo.
review.new: Irá a un nuevo repositorio público, {name}. Cualquiera podrá verlo.
review.into: Irá al repositorio {name}.
review.added: Nuevo
review.changed: Modificado
review.removed: Eliminado
review.files: Archivos
review.counts: "nuevos: {added}, modificados: {changed}, eliminados: {removed}"
review.drafts: Borradores excluidos
review.consent: Lo he leído y quiero publicar de todos modos.
zip: Descargar como zip
zip.title: En cualquier otro alojamiento
zip.help: El archivo zip contiene todo el sitio. Descomprímalo en cualquier servidor web, o entrégueselo a quien lleve la web de su institución.
zip.save: Guardar el archivo zip ({size})

script.saving: Guardando…
script.saved: Guardado
script.unsaved: Sin guardar
script.close: Cerrar
script.cancel: Cancelar
script.failed: No ha funcionado. Vuelva a cargar la página e inténtelo de nuevo.
script.stopped: El editor no está en marcha. Inícielo de nuevo.
script.quit: El editor se ha cerrado y todo está guardado. Puede cerrar esta pestaña.
script.conflict: Se acaba de modificar en otro lugar, así que queda como está. Revíselo e inténtelo de nuevo.
script.conflict.field: "Mientras escribía, esto se modificó en otro lugar. Ahora el archivo dice:"
script.conflict.theirs: Conservar eso
script.conflict.mine: Usar lo que escribí
script.upload: Copiando {name}. Mantenga abierta esta página.
script.upload.amount: "{done} de {all} MB"
script.upload.failed: No se pudo copiar un archivo, así que no se añadió nada. Compruebe que su disco está conectado e inténtelo de nuevo.
script.upload.empty: Ahí no hay archivos. Elija la carpeta que contiene las fotografías.
script.no.picture: La imagen aún no está lista. Espere a que aparezca.
script.unmarked: Aún no se ha marcado nada. Arrastre sobre la imagen, o mueva los dos tiradores.
script.handle: Tirador {number}. Las flechas lo mueven.
script.draw.box: Arrastre de una esquina a la otra
script.draw.circle: Arrastre sobre la esfera, de borde a borde
script.draw.line: Arrastre a lo largo de la regla

choice.theme.gallery: Galería (oscuro)
choice.theme.catalogue: Catálogo (claro)
choice.quality.draft: Rápida
choice.quality.standard: Normal
choice.quality.best: Máxima (más lenta y más grande)
choice.tiles.loose: Un archivo cada una
choice.tiles.packed: Empaquetadas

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
