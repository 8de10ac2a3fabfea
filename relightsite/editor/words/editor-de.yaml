# The editor's words. Keep each {placeholder} as it is.

section.objects: Objekte
section.stories: Geschichten
section.pages: Seiten
section.site: Website
section.bin: Papierkorb
section.publish: Veröffentlichen
undo: Rückgängig
redo: Wiederholen
editor: Editor
editor.language: Sprache des Editors
editor.other: Andere Website anlegen oder öffnen
editor.quit: Editor beenden
preview: Vorschau
preview.open: Vorschau in eigenem Tab öffnen
picture: Bild
picture.waiting: Das Bild erscheint hier, sobald es fertig ist.
writing: Schreiben auf
faults: "Zu korrigierende Fehler: {count}. Die Vorschau wartet darauf."
warnings: "Warnungen: {count}"
unreadable: Das Formular kann nicht angezeigt werden

start: Ihre Ausstellungen
start.lead: Machen Sie aus Aufnahmen von Objekten unter vielen Lichtern eine Website, auf der Besucher das Licht bewegen.
start.new: Website anlegen
start.name: Name der Ausstellung
start.name.usual: Meine Ausstellung
start.parent: Speichern in
start.parent.help: Die Website erhält dort einen eigenen Ordner mit einer Kopie Ihrer Aufnahmen.
start.create: Anlegen
start.open: Website öffnen
start.folder: Pfad zum Ordner einer anderen Website
start.go: Öffnen

drop: Ordner eines Objekts hier ablegen
drop.help: Er enthält die Aufnahmen, mit ihrer Lichtdatei oder einer spiegelnden Kugel im Bild. Eine .ptm- oder .rti-Datei geht auch. Ihre Dateien werden kopiert und nie verändert.
choose.folder: Ordner wählen
choose.files: Dateien wählen
choose.more: Dateien hinzufügen
choose.file: Datei wählen
choose.picture: Bild wählen
column.object: Objekt
status.ready: Fertig
status.waiting: In der Warteschlange
status.checking: Wird geprüft
status.fitting: Bild wird berechnet
status.writing: Bild wird gespeichert
status.failed: Braucht Ihre Hilfe
tab.text: Text
tab.capture: Aufnahme
tab.transcription: Transkription
tab.annotations: Anmerkungen

found.photographs: "{count} Aufnahmen mit einer Lichtdatei."
found.sphere: "{count} Aufnahmen, deren Lichter von einer Kugel stammen."
found.unlit: "{count} Aufnahmen, deren Lichter noch unbekannt sind."
found.import: "Ein fertiges, neu beleuchtbares Bild: {name}"
found.maps: Oberflächenkarten, darunter {name}
found.image: "Ein einzelnes gewöhnliches Bild: {name}"
found.nothing: Hier wurden keine Aufnahmen erkannt.
photographs: Aufnahmen
photographs.help: Klicken Sie auf eine Aufnahme, um sie auszuschließen, und nochmals, um sie zu verwenden. Ihr Name öffnet sie groß. Im Diagramm ist jeder Punkt ein Licht; die Mitte ist senkrecht von oben.
photographs.exclude: "{name} ausschließen"
photographs.excluded: Ausgeschlossen
photographs.suspect: Verdächtig
lights.plot: Die Richtungen der Lichter
tools: Werkzeuge
tool.set: festgelegt
tool.sphere: Kugel
tool.sphere.open: Kugel markieren
tool.sphere.help: Ziehen Sie von Rand zu Rand über die spiegelnde Kugel. Zoomen Sie dann heran und passen Sie den Kreis mit seinen zwei Griffen genau an.
tool.sphere.save: Diese Kugel verwenden
sphere.check: Prüfen Sie, ob der Kreis dem Rand der spiegelnden Kugel folgt. Falls nicht, verschieben Sie seine zwei Griffe.
sphere.found: Es gibt keine Lichtdatei, aber die Aufnahmen zeigen eine spiegelnde Kugel, aus der sich die Lichter bestimmen lassen.
sphere.unknown: Die Richtungen der Lichter sind unbekannt. Markieren Sie eine spiegelnde Kugel, oder ergänzen Sie mit „Dateien hinzufügen“ die .lp-Datei Ihres Doms.
tool.crop: Zuschneiden und drehen
tool.crop.open: Zuschnitt zeichnen
tool.crop.help: Ziehen Sie einen Rahmen um das, was Besucher sehen sollen, ohne Kugel, Maßstab und leeren Hintergrund.
tool.crop.save: Diesen Zuschnitt verwenden
crop.turn: Drehen
crop.quarter: Vierteldrehung
crop.annotations: Anmerkungen und Schritte von Geschichten folgen einem neuen Zuschnitt nicht. Prüfen Sie sie danach.
tool.grey_patch: Graufeld
tool.grey_patch.help: Ziehen Sie einen Rahmen auf etwas wirklich Graues oder Weißes, etwa eine Graukarte. Die Farben werden danach korrigiert.
tool.grey_patch.save: Dieses Feld verwenden
tool.scale: Maßstab
tool.scale.help: Ziehen Sie eine Linie entlang eines Lineals oder über etwas, das Sie gemessen haben, und geben Sie ihre Länge an.
tool.scale.save: Diesen Maßstab verwenden
scale.length: Länge der Linie in Millimetern
scale.number: Nur eine Zahl, etwa 20 oder 6,5
scale.now: Nach der jetzigen Einstellung ist das Bild {width} mm breit.
draw.again: Neu zeichnen
draw.box: Rahmen zeichnen
fix.show: Anzeigen
fix.look: Ansehen
fix.photographs: Aufnahmen ansehen
fix.exclude: Ausschließen
fix.crop: Auf das Objekt zuschneiden
fix.sphere: Kugel prüfen

annotation.help: Zoomen Sie auf ein Detail und bewegen Sie das Licht, bis es gut zu sehen ist. Fügen Sie dann eine Anmerkung hinzu und passen Sie ihren Rahmen mit den zwei Griffen an.
annotation.add: Anmerkung hier hinzufügen
annotation.import: Notizen eines Besuchers importieren…
annotation.numbered: Anmerkung {number}
step.help: Bewegen Sie Bild und Licht, und fügen Sie diese Ansicht als Schritt hinzu. Die Reihenfolge ändern Sie durch Ziehen oder mit den Pfeilen.
step.add: Ansicht als Schritt hinzufügen
step.numbered: Schritt {number}
step.first: Das ganze Objekt
step.object: Gezeigtes Objekt
line.help: Vergrößern Sie eine Schriftzeile, und bewegen Sie das Licht, bis sie gut lesbar ist. Fügen Sie dann die Zeile hinzu, passen Sie den Rahmen mit den zwei Griffen an, und tippen Sie ihren Text.
line.add: Hier eine Zeile hinzufügen
line.numbered: Zeile {number}
line.best: Bestes Licht finden
view.keep: Jetzige Ansicht und Licht übernehmen
move.up: "Nach oben: {name}"
move.down: "Nach unten: {name}"
stories.lead: Beim Scrollen durch eine Geschichte gleitet das Bild von einer Ansicht und Beleuchtung zur nächsten.
stories.new: Eine neue Geschichte
stories.untitled: Eine Geschichte
stories.first: Sie beginnt mit
stories.create: Geschichte anlegen
stories.needs: Zuerst ein Objekt hinzufügen
stories.read: Als Besucher lesen
stories.about: Über diese Geschichte
pages.lead: Seiten enthalten Ihre längeren Texte, etwa über das Museum. Sie stehen im Menü der Website.
pages.new: Eine neue Seite
pages.untitled: Über uns
pages.create: Seite anlegen

more: Weitere Einstellungen
usual: Standard
usual.named: "Standard: {name}"
add: Hinzufügen
add.name: Name eines neuen Felds
add.value: Sein Wert
add.source: Datei oder Unterordner
remove: Entfernen
delete: In den Papierkorb
delete.shown: Eine Geschichte oder Seite zeigt dieses Objekt und muss dann geändert werden. Trotzdem in den Papierkorb?
sheet: Das stammt aus {name}. Eine Änderung hier tritt an seine Stelle; die Tabelle bleibt, wie sie ist.
sheet.short: Aus {name}
colour.pick: "Farbe wählen: {name}"
site.look: Aussehen
markdown.tools: Formatierung
markdown.bold: Fett
markdown.italic: Kursiv
markdown.link: Link
markdown.picture: Bild
markdown.preview: So sieht es aus
markdown.help: "Lassen Sie zwischen Absätzen eine Leerzeile. Beginnen Sie eine Zeile mit ## für eine Überschrift oder mit - für eine Liste."
text.open: Text der Datei bearbeiten
text.lead: Dies ist die Datei, wie sie geschrieben ist. Sie wird beim Tippen gespeichert.
text.line: "Zeile {number}:"
bin.lead: Was Sie löschen, bleibt samt Aufnahmen hier, bis Sie es endgültig löschen.
bin.empty: Der Papierkorb ist leer.
bin.restore: Wiederherstellen
bin.discard: Endgültig löschen
bin.confirm: „{name}“ endgültig löschen? Das lässt sich nicht rückgängig machen.

publish.github: Auf GitHub Pages
token: Token
token.lead: GitHub hostet eine Website bis 1 GB kostenlos. Beim ersten Mal erhalten Sie dort ein Token, also ein Passwort, mit dem der Editor für Sie veröffentlicht.
token.account: Legen Sie ein GitHub-Konto an, falls Sie keines haben.
token.open: Öffnen Sie GitHubs Formular für ein neues Token.
token.generate: Lassen Sie „repo“ angehakt, wählen Sie das Ablaufdatum und klicken Sie unten auf „Generate token“.
token.paste: Kopieren Sie die Zeile, die mit ghp_ beginnt, und fügen Sie sie hier ein.
token.use: Anmelden
token.as: Angemeldet als {name}.
token.kept: Ihr Token liegt im Schlüsselbund dieses Computers.
token.unkept: Dieser Computer hat keinen Schlüsselbund. Ihr Token wird daher beim Beenden des Editors vergessen.
token.forget: Abmelden
publish.name: Name der Website auf GitHub
publish.name.help: Er bildet das Ende der Adresse. Verwenden Sie Buchstaben, Ziffern und Bindestriche. Für eine Organisation schreiben Sie ihr-name/name-der-website.
publish.review: Änderungen ansehen
publish.now: Jetzt veröffentlichen
publish.asking: Der veröffentlichte Stand wird geprüft…
publish.building: Die Website wird erstellt. Unfertige Bilder werden zuerst berechnet.
publish.sending: Die Website wird an GitHub gesendet. Bei einer großen dauert das eine Weile.
publish.waiting: GitHub veröffentlicht die Website. Das dauert einige Minuten.
publish.done: Ihre Website ist veröffentlicht
review.size: Die Website ist {size} groß.
review.renewed: Es wurde nichts gesendet, weil sich die Website seit der letzten Liste geändert hat. Dies ist die neue Liste.
review.same: GitHub hat schon alles.
review.new: Sie kommt in ein neues öffentliches Repository, {name}. Jeder kann sie dann sehen.
review.into: Sie kommt in das Repository {name}.
review.added: Neu
review.changed: Geändert
review.removed: Entfernt
review.files: Dateien
review.counts: "{added} neu, {changed} geändert, {removed} entfernt"
review.drafts: Ausgelassene Entwürfe
review.consent: Ich habe das gelesen und möchte trotzdem veröffentlichen.
zip: Als Zip herunterladen
zip.title: Bei einem anderen Anbieter
zip.help: Die Zip-Datei enthält die ganze Website. Entpacken Sie sie auf einem beliebigen Webserver, oder geben Sie sie an die Person weiter, die die Website Ihrer Einrichtung betreut.
zip.save: Zip-Datei speichern ({size})

script.saving: Wird gespeichert…
script.saved: Gespeichert
script.unsaved: Nicht gespeichert
script.close: Schließen
script.cancel: Abbrechen
script.failed: Das hat nicht geklappt. Laden Sie die Seite neu und versuchen Sie es noch einmal.
script.stopped: Der Editor läuft nicht. Starten Sie ihn neu.
script.quit: Der Editor ist beendet, und alles ist gespeichert. Sie können diesen Tab schließen.
script.conflict: Das wurde eben anderswo geändert und bleibt daher, wie es ist. Sehen Sie es an und versuchen Sie es erneut.
script.conflict.field: "Während Sie schrieben, wurde das anderswo geändert. In der Datei steht jetzt:"
script.conflict.theirs: Das behalten
script.conflict.mine: Meinen Text verwenden
script.upload: "{name} wird kopiert. Lassen Sie diese Seite geöffnet."
script.upload.amount: "{done} von {all} MB"
script.upload.failed: Eine Datei ließ sich nicht kopieren, daher wurde nichts hinzugefügt. Prüfen Sie, ob ihr Laufwerk angeschlossen ist, und versuchen Sie es erneut.
script.upload.empty: Darin sind keine Dateien. Wählen Sie den Ordner mit den Aufnahmen.
script.no.picture: Das Bild ist noch nicht fertig. Warten Sie, bis es erscheint.
script.notes.imported: "Neue Anmerkungen: {count} von {all}."
script.notes.none: Diese Datei enthält keine Web Annotations zu dieser Seite des Objekts.
script.unmarked: Es ist noch nichts markiert. Ziehen Sie auf dem Bild, oder verschieben Sie die zwei Griffe.
script.handle: Griff {number}. Die Pfeiltasten bewegen ihn.
script.draw.box: Von einer Ecke zur anderen ziehen
script.draw.circle: Von Rand zu Rand über die Kugel ziehen
script.draw.line: Am Lineal entlangziehen

choice.theme.gallery: Galerie (dunkel)
choice.theme.catalogue: Katalog (hell)
choice.quality.draft: Schnell
choice.quality.standard: Normal
choice.quality.best: Beste (langsamer und größer)
choice.iiif.stills: Standbilder
choice.iiif.zoom: Zoom in voller Auflösung
choice.photograph_extent.whole: Ganz
choice.photograph_extent.annotations: Nur die annotierten Teile
choice.tiles.loose: Je eine Datei
choice.tiles.packed: Gepackt
