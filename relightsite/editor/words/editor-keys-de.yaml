# The keys' labels and help. Without them, a form shows a key's name and its model's docstring.
label.title: Titel
help.SiteFile.title: Der Name der Website.
help.ItemFile.title: Sonst der Name des Ordners.
help.title: Wenige Worte.
label.SideFile.title: Name dieser Seite
label.LayerFile.title: Name dieser Ebene
label.summary: Kurztext
help.summary: Eine Zeile unter dem Titel.
label.description: Beschreibung
help.description: Der Haupttext der Seite.
label.text: Text
help.text: Was hier zu beachten ist.
label.alt: Das Bild in Worten
help.alt: Was das Bild zeigt, für alle, die es nicht sehen können.
label.credit: Bildnachweis
help.credit: Wer für die Bilder zu nennen ist.
label.rights: Rechte
help.rights: Wie die Bilder verwendet werden dürfen, etwa CC BY 4.0.
label.draft: Entwurf
help.draft: Ein Entwurf erscheint nur in der Vorschau.
label.metadata: Katalogeintrag
help.metadata: Ihre eigenen Felder.
label.order: Platz in der Reihenfolge
help.order: Was eine Nummer hat, kommt zuerst. Der Rest wird nach Namen sortiert.
label.sort_year: Jahr zum Sortieren
help.sort_year: Falls das Datum nicht verstanden wird. Jahre v. Chr. sind negativ.
label.menu: Im Menü
help.menu: Ob das Menü der Website die Seite nennt.
label.source: Quelle
help.source: Die Datei oder der Unterordner, der gezeigt wird.
label.layers: Ebenen
help.layers: Weitere Bilder desselben Ausschnitts.
label.sides: Seiten
help.sides: Für ein Objekt, das von mehreren Seiten aufgenommen wurde, jede in ihrem Unterordner.
label.annotations: Anmerkungen
help.annotations: Anmerkungen zu Teilen des Objekts.
label.steps: Schritte
help.steps: Jeder bleibt beim Objekt des vorigen, wenn er kein anderes nennt.
label.footer: Fußzeile
help.footer: Eine Zeile am Ende jeder Seite.
label.publisher: Einrichtung
help.publisher: Die Einrichtung, für Zitate.
label.featured: Objekt der Startseite
help.featured: Das Objekt auf der Startseite.
label.url: Öffentliche Adresse
help.url: Für Sitemap, IIIF und Linkvorschauen.
label.repository: Repository auf GitHub
help.repository: Wohin der Editor veröffentlicht, als Inhaber/Name.
label.language: Sprachen
help.language: Die zuerst angehakte ist die Hauptsprache.
label.theme: Design
help.theme: Layout und Schriften.
label.colours: Farben
help.colours: Farben anstelle derer des Designs.
label.background: Hintergrund
help.background: Der Hintergrund der Seiten.
help.Colours.text: Die Farbe des Texts.
label.accent: Akzent
help.accent: Die Farbe von Links und Schaltflächen.
label.stage: Hinter den Objekten
help.stage: Die Farbe hinter den Objekten.
label.fonts: Schriften
help.fonts: Schriften anstelle derer des Designs.
help.Fonts.text: Dateien in content/media oder Namen von Schriften, die Besucher haben.
label.headings: Überschriften
help.headings: Dasselbe für Überschriften.
label.logo: Logo
help.logo: Ein Bild neben dem Namen der Website.
label.words: Wörter der Oberfläche
help.words: Zu ersetzende Wörter, etwa „collection“.
label.fields: Namen der Felder
help.fields: Bezeichnungen für die Felder der Katalogeinträge.
label.facets: Filter
help.facets: Die Felder, nach denen Besucher die Sammlung filtern können.
label.sort: Sortierung
help.sort: Die Felder, nach denen Besucher die Sammlung sortieren können.
label.tiles: Kacheln
help.tiles: Gepackt ergeben sie wenige Dateien, für Anbieter, die deren Zahl begrenzen.
label.max_site_size: Höchstgröße der Website
help.max_site_size: Etwa 1 GB. Die Bilder werden passend verkleinert.
label.rooms: Raumlichter
help.rooms: Diese können Besucher wählen.
label.viewer: Betrachter
help.viewer: Wie sich die Betrachter verhalten.
label.fps: Bilder pro Sekunde
help.fps: Die angestrebte Rate. Bei 0 wird immer in voller Auflösung gezeichnet.
label.sweep: Schwenk zu Beginn
help.sweep: Ob das Licht beim Öffnen einmal schwenkt.
label.kiosk: Kiosk
help.kiosk: Sekunden ohne Berührung bis zur Rückkehr zur Anfangsansicht.
label.defaults: Für alle Objekte
help.defaults: Sie gelten für jedes Objekt ohne eigenen Wert.
label.encoding: Verfahren
help.encoding: Wie aus den Aufnahmen ein neu beleuchtbares Bild wird.
label.options: Optionen des Verfahrens
help.options: Die eigenen Einstellungen des Verfahrens.
label.quality: Qualität
help.quality: Wie viel Zeit das Bild bekommt. Eine Änderung berechnet es neu.
label.exclude: Auszuschließende Aufnahmen
help.exclude: Etwa eine, bei der der Blitz versagt hat.
label.mask: Maske
help.mask: Ein Bild des ganzen Ausschnitts, weiß auf dem Objekt.
help.Sphere.mask: Ein Bild des ganzen Ausschnitts, weiß auf der Kugel.
label.lights: Lichtdatei
help.lights: "Die .lp-, .dome- oder .relight-Datei: im Ordner des Objekts oder in content/."
label.sphere: Kugel
help.sphere: Eine spiegelnde Kugel, aus der die Lichter bestimmt werden.
label.circle: Kreis
help.circle: "[x, y, Radius], in Pixeln oder Bruchteilen."
label.circles: Kreise
help.circles: Ein Kreis für jede Kugel.
label.photographs: Aufnahmen der Kugel
help.photographs: Ihr Ordner, falls die Kugel getrennt aufgenommen wurde.
label.rotate: Drehung
help.rotate: Grad im Uhrzeigersinn.
label.crop: Zuschnitt
help.crop: "[links, oben, Breite, Höhe], in Pixeln oder Bruchteilen."
label.max_size: Höchstzahl an Pixeln
help.max_size: An der längeren Seite. Größere Bilder werden verkleinert.
label.colour_space: Farbraum
help.colour_space: Falls die Dateien ihn nicht oder falsch angeben.
label.corrections: Korrekturen
help.corrections: Sie erfolgen, wo eine Aufnahme sie braucht.
label.brightness: Helligkeit
help.brightness: Gleicht verschieden starke Lampen und wechselnde Belichtung aus.
label.white_balance: Weißabgleich
help.white_balance: Gleicht ihn aus, wenn er zwischen den Aufnahmen wechselt.
label.alignment: Ausrichtung
help.alignment: Macht kleine Bewegungen von Kamera oder Objekt rückgängig.
label.near_lamps: Nahe Lampen
help.near_lamps: Berücksichtigt sie, wenn ihr Abstand bekannt ist.
label.gaps: Lücken zwischen Lichtern
help.gaps: Hält die Farben dort treu, wo kein Licht war.
label.small_object: Kleines Objekt
help.small_object: Behandelt es, als wäre das Bild zugeschnitten.
label.intensities: Stärken der Lampen
help.intensities: Eine Textdatei mit einer oder drei Zahlen je Aufnahme.
label.grey_patch: Graufeld
help.grey_patch: "[links, oben, Breite, Höhe] von etwas Grauem oder Weißem."
label.dome_diameter: Durchmesser des Doms
help.dome_diameter: In Millimetern, oder der doppelte Abstand der Lampen.
label.flat_field: Weißbild
help.flat_field: Eine Aufnahme einer einfarbigen, bildfüllenden Karte oder ein Ordner davon.
label.pixel_size: Größe eines Pixels
help.pixel_size: Millimeter je Pixel der Aufnahmen.
label.point: Punkt
help.point: "[x, y], in Bruchteilen, von links oben."
label.box: Rahmen
help.box: "[links, oben, Breite, Höhe], in Bruchteilen."
label.polygon: Umriss
help.polygon: Drei oder mehr Ecken, jede als [x, y].
label.light: Licht
help.light: "[x, y], mit x nach rechts und y nach oben. [0, 0] ist senkrecht."
label.region: Im Blick
help.region: "[links, oben, Breite, Höhe], in Bruchteilen."
label.rotation: Drehung
help.rotation: Grad im Uhrzeigersinn.
label.object: Objekt
help.object: Sonst das des vorigen Schritts.
label.mode: Darstellung
help.mode: Wie die Oberfläche gezeigt wird.
label.layer: Ebene
help.layer: Der Name einer weiteren Ebene des Objekts.
label.room: Raumlicht
help.room: Ein Raumlicht anstelle der Lampe.
label.timeline: Zeitleiste
help.timeline: Ob die Website eine Zeitleiste hat, wenn ihre Objekte verschieden datiert sind.
label.bibliography: Literaturdatei
help.bibliography: Eine BibTeX- oder CSL-JSON-Datei in content, deren Werke mit [@Schlüssel] zitiert werden.
label.citation_style: Zitierstil
help.citation_style: Eine .csl-Datei in content. Sonst nennen Zitate Autor und Jahr.
label.iiif: Bilder für IIIF-Betrachter
help.iiif: Mit Zoom erhalten IIIF-Betrachter die Bilder in voller Auflösung, was mehr Platz braucht.
label.photograph_check: Zu veröffentlichende Fotografien
help.photograph_check: Wie viele Fotografien veröffentlicht werden, damit Besucher das Bild prüfen können.
label.photograph_extent: Wie viel von jeder Fotografie
help.photograph_extent: Ob sie ganz veröffentlicht werden oder nur rund um Anmerkungen und transkribierte Zeilen.
label.transcription: Transkription
help.transcription: Die Textzeilen auf dem Objekt.
label.reading: Lesung
help.reading: Die Zeile, wie sie gelesen wird. Klammern und andere Zeichen bleiben, wie sie sind.
label.translation: Übersetzung
help.translation: Was sie bedeutet.
label.number: Zeilennummer
help.number: Die Nummer der Zeile, etwa „r 3“. Sonst wird ab 1 gezählt.
label.Line.language: Sprache der Zeile
help.Line.language: Der Code ihrer Sprache, etwa grc oder he. Sonst der der vorigen Zeile.
