# The editor's words. Keep each {placeholder} as it is.

# The frame
section.objects: Objects
section.stories: Stories
section.pages: Pages
section.site: Site
section.bin: Bin
section.publish: Publish
undo: Undo
redo: Redo
editor: Editor
editor.language: The editor's language
editor.other: Start or open another site
editor.quit: Quit the editor
preview: Preview
preview.open: Open the preview in its own tab
picture: Picture
picture.waiting: The picture will appear here when it is ready.
writing: Writing in
faults: "Mistakes to put right: {count}. The preview waits for them."
warnings: "Warnings: {count}"
unreadable: This cannot be shown as a form

# Starting
start: Your exhibitions
start.lead: Turn photographs of objects under many lights into a website where visitors move the light.
start.new: Start a site
start.name: The exhibition's name
start.name.usual: My exhibition
start.parent: Keep it in
start.parent.help: The site gets a folder of its own there, with a copy of your photographs.
start.create: Start the site
start.open: Open a site
start.folder: The path of another site's folder
start.go: Open

# Objects
drop: Drop an object's folder here
drop.help: It holds the photographs, with their light file or a reflective sphere in view. A .ptm or .rti file will do too. Your own files are copied, and never changed.
choose.folder: Choose a folder
choose.files: Choose files
choose.more: Add files
choose.file: Choose a file
choose.picture: Choose a picture
column.object: Object
status.ready: Ready
status.waiting: Waiting for its turn
status.checking: Checking
status.fitting: Computing the picture
status.writing: Saving the picture
status.failed: Needs your help
tab.text: Text
tab.capture: Capture
tab.transcription: Transcription
tab.annotations: Annotations

# A capture
found.photographs: "{count} photographs, with a light file."
found.sphere: "{count} photographs, whose lights come from a sphere."
found.unlit: "{count} photographs, whose lights are not known yet."
found.import: "A finished relightable picture: {name}"
found.maps: Surface maps, among them {name}
found.image: "One ordinary picture: {name}"
found.nothing: No photographs were recognised here.
photographs: Photographs
photographs.help: Click a photograph to leave it out, and again to use it. Its name opens it large. In the plot, each dot is a light, and the middle is overhead.
photographs.exclude: Leave out {name}
photographs.excluded: Left out
photographs.suspect: Suspect
lights.plot: The directions of the lights
tools: Tools
tool.set: is set
tool.sphere: Sphere
tool.sphere.open: Mark the sphere
tool.sphere.help: Drag across the reflective sphere, from edge to edge. Then zoom in, and fit the circle exactly with its two handles.
tool.sphere.save: Use this sphere
sphere.check: Check that the circle follows the edge of the reflective sphere. If it does not, move its two handles.
sphere.found: There is no light file, but the photographs show a reflective sphere, which can tell where the lights were.
sphere.unknown: The directions of the lights are unknown. Mark a reflective sphere, or use "Add files" to add the .lp file of your dome.
tool.crop: Crop and turn
tool.crop.open: Draw a crop
tool.crop.help: Draw a box around what visitors are to see, without the sphere, the ruler or empty background.
tool.crop.save: Use this crop
crop.turn: Turn
crop.quarter: A quarter turn
crop.annotations: Annotations and story steps do not follow a new crop. Check them afterwards.
tool.grey_patch: Grey patch
tool.grey_patch.help: Draw a box on something that is truly grey or white, such as a grey card. The colours are corrected to make it so.
tool.grey_patch.save: Use this patch
tool.scale: Scale
tool.scale.help: Draw a line along a ruler, or across something that you have measured, and give its length.
tool.scale.save: Use this scale
scale.length: The line's length in millimetres
scale.number: A number alone, such as 20 or 6.5
scale.now: As it is now set, the picture is {width} mm wide.
draw.again: Draw again
draw.box: Draw its box
fix.show: Show it
fix.look: Look at it
fix.photographs: Look at the photographs
fix.exclude: Leave it out
fix.crop: Crop to the object
fix.sphere: Check the sphere

# Annotations, stories and pages
annotation.help: Zoom in on a detail, and move the light until it shows well. Then add an annotation, and fit its box with the two handles.
annotation.add: Add an annotation here
annotation.import: Import a visitor's notes…
annotation.numbered: Annotation {number}
step.help: Move the picture and the light, and add that view as a step. To change the order, drag a step or use its arrows.
step.add: Add this view as a step
step.numbered: Step {number}
step.first: The whole object
step.object: The object in view
line.help: Zoom in on a line of writing, and move the light until it reads well. Then add the line, fit its box with the two handles, and type what it says.
line.add: Add a line here
line.numbered: Line {number}
line.best: Find its best light
view.keep: Use the present view and light
move.up: "Move up: {name}"
move.down: "Move down: {name}"
stories.lead: As a visitor scrolls through a story, the picture glides from one view and light to the next.
stories.new: A new story
stories.untitled: A story
stories.first: It begins with
stories.create: Start the story
stories.needs: Add an object first
stories.read: Read it as a visitor
stories.about: About this story
pages.lead: Pages hold your longer texts, such as one about the museum. The site's menu lists them.
pages.new: A new page
pages.untitled: About
pages.create: Start the page

# Forms
more: More settings
usual: As usual
usual.named: "As usual: {name}"
add: Add
add.name: Name of a new field
add.value: Its value
add.source: File or subfolder
remove: Remove
delete: Move to the bin
delete.shown: A story or a page shows this object, and will have to be changed. Move it to the bin all the same?
sheet: This comes from {name}. A change here takes its place, and leaves the spreadsheet as it is.
sheet.short: From {name}
colour.pick: "Pick a colour: {name}"
site.look: Appearance
markdown.tools: Formatting
markdown.bold: Bold
markdown.italic: Italic
markdown.link: Link
markdown.picture: Picture
markdown.preview: How it reads
markdown.help: "Leave an empty line between paragraphs. Start a line with ## for a heading, or with - for a list."
text.open: Edit the file's text
text.lead: This is the file as it is typed. It is saved as you write.
text.line: "Line {number}:"
bin.lead: What you delete stays here, photographs included, until you delete it for good.
bin.empty: The bin is empty.
bin.restore: Put it back
bin.discard: Delete for good
bin.confirm: Delete "{name}" for good? This cannot be undone.

# Publishing
publish.github: On GitHub Pages
token: Token
token.lead: GitHub hosts a site of up to 1 GB for free. The first time, it gives you a token, which is a password that lets the editor publish for you.
token.account: Make a GitHub account, if you have none.
token.open: Open GitHub's form for a new token.
token.generate: Leave "repo" ticked, choose when the token expires, and press "Generate token" at the bottom.
token.paste: Copy the line that starts with ghp_, and paste it here.
token.use: Sign in
token.as: Signed in as {name}.
token.kept: Your token is in this computer's keyring.
token.unkept: This computer has no keyring, so your token is forgotten when the editor stops.
token.forget: Sign out
publish.name: The site's name on GitHub
publish.name.help: It becomes the end of the address. Use letters, digits and hyphens. For an organisation, write its-name/site-name.
publish.review: See what will change
publish.now: Publish now
publish.asking: Looking at what is published now…
publish.building: Building the site. Any picture that is not ready is finished first.
publish.sending: Sending the site to GitHub. A large one takes a while.
publish.waiting: Waiting for GitHub to publish it. This takes a few minutes.
publish.done: Your site is published
review.size: The site takes {size}.
review.renewed: Nothing was sent, because the site had changed since the last list. This is the new list.
review.same: GitHub already has all of this.
review.new: It goes into a new public repository, {name}. Anybody will be able to see it.
review.into: It goes into the repository {name}.
review.added: New
review.changed: Changed
review.removed: Removed
review.files: Files
review.counts: "{added} new, {changed} changed, {removed} removed"
review.drafts: Drafts that are left out
review.consent: I have read this, and want to publish all the same.
zip: Download as zip
zip.title: On any other host
zip.help: The zip file holds the whole site. Unpack it on any web server, or give it to whoever looks after your institution's website.
zip.save: Save the zip file ({size})

# For the scripts
script.saving: Saving…
script.saved: Saved
script.unsaved: Not saved
script.close: Close
script.cancel: Cancel
script.failed: That did not work. Load the page again, and try once more.
script.stopped: The editor is not running. Start it again.
script.quit: The editor has stopped, and everything is saved. You can close this tab.
script.conflict: This was changed elsewhere a moment ago, so it is left as it is. Look at it, and try again.
script.conflict.field: "While you were writing, this was changed elsewhere. The file now says:"
script.conflict.theirs: Keep that
script.conflict.mine: Use what I wrote
script.upload: Copying {name}. Keep this page open.
script.upload.amount: "{done} of {all} MB"
script.upload.failed: A file could not be copied, so nothing was added. Check that its disk is connected, and try again.
script.upload.empty: There are no files in that. Choose the folder that holds the photographs.
script.no.picture: The picture is not ready yet. Wait until it appears.
script.notes.imported: "New annotations: {count} of {all}."
script.notes.none: That file has no Web Annotations of this side of this object.
script.unmarked: Nothing has been marked yet. Drag on the picture, or move the two handles.
script.handle: Handle {number}. The arrow keys move it.
script.draw.box: Drag from one corner to the other
script.draw.circle: Drag across the sphere, from edge to edge
script.draw.line: Drag along the ruler

# Choices, by key and value
choice.theme.gallery: Gallery (dark)
choice.theme.catalogue: Catalogue (light)
choice.quality.draft: Quick
choice.quality.standard: Standard
choice.quality.best: Best (slower and larger)
choice.iiif.stills: Still pictures
choice.iiif.zoom: Zoom at full resolution
choice.photograph_extent.whole: All of it
choice.photograph_extent.annotations: Only the annotated parts
choice.tiles.loose: One file each
choice.tiles.packed: Packed
