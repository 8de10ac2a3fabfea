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
choose.file: Elegir un archivo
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
tab.transcription: Transcripción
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
annotation.import: Importar las notas de un visitante…
annotation.numbered: Anotación {number}
step.help: Mueva la imagen y la luz, y añada esa vista como paso. Para cambiar el orden, arrastre un paso o use sus flechas.
step.add: Añadir esta vista como paso
step.numbered: Paso {number}
step.first: El objeto entero
step.object: Objeto a la vista
line.help: Amplía una línea de escritura y mueve la luz hasta que se lea bien. Luego añade la línea, ajusta su recuadro con los dos tiradores y escribe lo que dice.
line.add: Añadir una línea aquí
line.numbered: Línea {number}
line.best: Buscar su mejor luz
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
script.notes.imported: "Anotaciones nuevas: {count} de {all}."
script.notes.none: Ese archivo no contiene Web Annotations de esta cara del objeto.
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
choice.iiif.stills: Imágenes fijas
choice.iiif.zoom: Zoom a plena resolución
choice.photograph_extent.whole: Entera
choice.photograph_extent.annotations: Solo las partes anotadas
choice.tiles.loose: Un archivo cada una
choice.tiles.packed: Empaquetadas
