.* The model-written German reference for manual.gml.
:gdoc.
:frontm.
:titlep.
:title.PEDIT-Referenzhandbuch
:etitlep.
:preface.
:p.Dieses Handbuch beschreibt PEDIT, einen Gesamtanzeigeeditor für
Programme, Datendateien und gewöhnlichen Text.
Es richtet sich an Personen, die bereits wissen, wie man sich anmeldet
und seine Dateien auflistet.
Außer im Kapitel über Makros sind keine Programmierkenntnisse
erforderlich.
:p.Wenn Sie den Editor noch nie verwendet haben, lesen Sie die ersten
drei Kapitel an Ihrem Terminal und probieren Sie jedes Beispiel aus.
Erfahrene Benutzer werden wahrscheinlich direkt zu den Beschreibungen
der Unterbefehle gehen wollen.
Das letzte Kapitel erläutert die Meldungen und schlägt Maßnahmen vor.
:p.Im gesamten Handbuch gelten die folgenden Konventionen:
:ul.
:li.Schlüsselwörter werden in Großbuchstaben dargestellt, Sie können sie
aber groß oder klein schreiben.
:li.Wörter in :hp1.Kursivschrift:ehp1. stehen für Werte, die Sie
angeben.
:li.Eckige Klammern umschließen Operanden, die weggelassen werden
können.
:li.Ein senkrechter Strich trennt Alternativen, von denen Sie eine
wählen müssen.
:eul.
:toc.
:body.
:h1 id=start.Erste Schritte
:h2.Funktionsweise des Editors
:p.Wenn Sie eine Datei aufbereiten, liest der Editor eine Kopie davon in
den Speicher.
Alle Ihre Änderungen werden an dieser Kopie vorgenommen.
Die Datei auf der Platte bleibt unberührt, bis Sie Ihre Arbeit
speichern, sodass Sie ohne Risiko experimentieren können.
Andererseits geht alles, was nicht gespeichert wurde, bei einem
Systemausfall verloren.
:p.Sie steuern den Editor auf drei Arten.
Sie können den Text auf dem Bildschirm überschreiben, Unterbefehle
eingeben oder Funktionstasten drücken.
Die meisten verwenden eine Mischung aus allen dreien.
Während Sie schreiben, sendet das Terminal nichts an den Computer.
Erst wenn Sie die Eingabetaste drücken, sieht der Editor, was Sie getan
haben.
:h2.Starten einer Sitzung
:i1.Sitzung
:p.Um den Editor zu starten, geben Sie seinen Namen ein, gefolgt vom
Namen und vom Typ einer Datei:
:xmp.
pedit garden notes
:exmp.
:p.Der Editor durchsucht Ihre Platten in alphabetischer Reihenfolge und
öffnet die erste passende Datei.
Wenn es keine solche Datei gibt, erstellt er eine leere.
Ein falsch geschriebener Name wird daher nicht als Fehler gemeldet.
Sollte der Bildschirm unerwartet leer sein, überprüfen Sie zuerst den
Namen in der obersten Zeile.
:p.Dateinamen dürfen bis zu acht Buchstaben oder Ziffern enthalten.
Leerzeichen sind nicht zulässig.
Der Dateityp bestimmt mehrere Standardwerte, etwa die Satzlänge und die
Tabulatorpositionen.
Ihr Systemadministrator kann Ihnen sagen, welche Typen an Ihrem Standort
definiert wurden.
:h2.Die Teile des Bildschirms
:p.Der Bildschirm ist in sechs Bereiche unterteilt.
:dl.
:dt.Titelzeile
:dd.Zeigt den Namen der Datei, ihre Größe und die Anzahl der Änderungen
seit dem letzten Speichern.
:dt.Meldungszeile
:dd.Ist normalerweise leer.
Warnungen und Fehlermeldungen erscheinen hier in einer helleren Farbe.
:dt.Dateibereich
:dd.Zeigt so viele Zeilen der Datei an, wie hineinpassen.
:dt.Präfixbereich
:dd.Belegt die fünf Spalten links von jeder Zeile.
Kurze Unterbefehle, die Sie hier eingeben, wirken auf diese Zeile.
:dt.Befehlszeile
:dd.Beginnt mit einem Pfeil und nimmt jeden Unterbefehl und jedes Makro
an.
:dt.Statusbereich
:dd.Zeigt Ihnen, ob der Editor auf eine Eingabe wartet oder ein Makro
ausführt.
:edl.
:p.Eine Zeile nahe der Bildschirmmitte ist hervorgehoben.
Sie wird :hp2.aktuelle Zeile:ehp2. genannt, und die meisten Unterbefehle
beginnen dort mit ihrer Arbeit.
Verwechseln Sie sie nicht mit der Zeile, die den Cursor enthält.
:h2.Eingeben von Text
:p.Eine neue Datei hat keine Zeilen, daher gibt es nichts zu
überschreiben.
Gehen Sie wie folgt vor:
:ol.
:li.Geben Sie INPUT in der Befehlszeile ein und drücken Sie die
Eingabetaste.
Die untere Hälfte des Bildschirms wird geleert.
:li.Geben Sie Ihren Text ein und wechseln Sie dabei mit der
Tabulatortaste zur nächsten Zeile.
:li.Wenn der Bildschirm voll ist, drücken Sie die Eingabetaste, um mehr
Platz zu erhalten.
:li.Wenn Sie fertig sind, drücken Sie zweimal die Eingabetaste.
:eol.
:p.Im Eingabemodus wird alles, was Sie eingeben, als Text behandelt,
selbst wenn es wie ein Unterbefehl aussieht.
Aus diesem Grund finden Anfänger manchmal das Wort FILE am Ende ihrer
Dateien.
Löschen Sie einfach die überzählige Zeile.
:h2.Beenden einer Sitzung
:p.Der Unterbefehl FILE schreibt die Datei auf die Platte und beendet
die Sitzung.
SAVE schreibt die Datei ebenfalls, lässt Sie aber weiterarbeiten.
Wenn Sie die Datei nur ansehen wollten, verlassen Sie sie mit QUIT.
Der Editor verweigert das Beenden, wenn Sie etwas geändert haben, weil
Ihre Änderungen verloren gingen.
Um sie absichtlich zu verwerfen, geben Sie ABANDON ein.
:note.Schalten Sie niemals das Terminal aus, um eine Sitzung zu beenden.
Die Datei bleibt gesperrt, und andere Benutzer können sie nicht
aktualisieren.
:h1 id=move.Navigieren in einer Datei
:h2.Blättern
:p.Wenige Dateien sind so kurz, dass sie auf einen Bildschirm passen.
Stellen Sie sich den Bildschirm als ein Fenster vor, das über eine lange
Papierrolle gleitet.
FORWARD verschiebt das Fenster zum Ende der Datei und BACKWARD
verschiebt es zum Anfang.
Beide Unterbefehle akzeptieren die Anzahl der Bildschirmseiten als
Operanden.
Da sie so oft benötigt werden, sind sie den Tasten F7 und F8 zugeordnet.
:p.Zeilen, die breiter als der Bildschirm sind, werden am rechten Rand
abgeschnitten.
Die verborgenen Zeichen befinden sich weiterhin in der Datei.
Verwenden Sie RIGHT, um sie zu sehen, und LEFT, um zurückzukehren.
Alternativ können Sie lange Zeilen in der nächsten Bildschirmzeile
fortsetzen lassen.
:h2.Anfang und Ende der Datei
:p.Der Editor zeigt eine Markierung über der ersten Zeile und eine
weitere unter der letzten an.
Diese Markierungen sind nicht Teil Ihrer Daten und werden nie auf die
Platte geschrieben.
Sie können weder geändert noch gelöscht werden.
Jede von ihnen kann jedoch zur aktuellen Zeile werden.
Dies ist nützlich, wenn Sie Text vor der ersten Zeile einfügen möchten.
:h2 id=target.Ziele
:i1.Ziel
:p.Ein :hp2.Ziel:ehp2. ist ein Operand, der eine Zeile bezeichnet.
Wird es allein eingegeben, macht es diese Zeile zur aktuellen Zeile.
Nach einem Unterbefehl teilt es dem Editor mit, wo er anhalten soll.
Der Unterbefehl verarbeitet dann jede Zeile bis zur Zielzeile, diese
aber nicht.
Es gibt vier Arten von Zielen.
:h3.Zeilennummern
:p.Eine Zahl, der ein Doppelpunkt vorangeht, verweist auf die Zeile mit
dieser Nummer.
Compiler melden Fehler mit der Zeilennummer, weshalb sich diese Form gut
zum Korrigieren von Programmen eignet.
Denken Sie daran, dass die Zeilen jedes Mal neu nummeriert werden, wenn
Sie eine hinzufügen oder löschen.
Am besten beginnen Sie mit dem letzten Fehler und arbeiten rückwärts.
:h3.Abstände
:p.Eine Zahl ohne Doppelpunkt wird von der aktuellen Zeile an gezählt.
Ein Minuszeichen kehrt die Richtung um.
Ein Stern bedeutet das Ende der Datei, wie weit es auch entfernt sein
mag.
:h3.Marken
:p.Wenn Sie immer wieder an eine Stelle zurückkehren, geben Sie ihr eine
Marke.
Geben Sie einen Punkt und einen kurzen Namen im Präfixbereich der Zeile
ein.
Anders als eine Zeilennummer bleibt die Marke bei ihrer Zeile, wenn die
Zeile verschoben wird.
Eine Zeile kann mehrere Marken haben, aber jede Marke muss innerhalb der
Datei eindeutig sein.
Marken gehen am Ende der Sitzung verloren.
:h3.Zeichenfolgen
:p.Gewöhnlich wissen Sie eher, was in einer Zeile steht, als wo sie sich
befindet.
Schließen Sie in diesem Fall einige ihrer Zeichen in Schrägstriche ein:
:xmp.
/tomato seeds/
:exmp.
:p.Die Suche beginnt mit der Zeile nach der aktuellen Zeile und endet
beim ersten Treffer.
Wenn die Zeichenfolge nicht gefunden wird, wird eine Meldung angezeigt
und Ihre Position ändert sich nicht.
Je länger die Zeichenfolge ist, desto weniger falsche Treffer erhalten
Sie.
:p.Was ist, wenn die Zeichenfolge selbst einen Schrägstrich enthält?
Jedes Sonderzeichen, das nicht in der Zeichenfolge vorkommt, kann als
Begrenzer dienen.
Der letzte Begrenzer kann weggelassen werden, sofern die Zeichenfolge
nicht mit einem Leerzeichen endet.
:p.Zeichenfolgen können mit den Operatoren AND, OR und NOT kombiniert
werden.
Sie können zum Beispiel nach einer Zeile suchen, in der Tomaten, aber
keine Bohnen erwähnt werden.
Die Operatoren werden von links nach rechts ausgewertet; Klammern werden
nicht unterstützt.
:h1 id=prefix.Ändern von Text auf dem Bildschirm
:h2.Korrigieren von Zeichen
:p.Am einfachsten korrigieren Sie einen Fehler, indem Sie ihn
überschreiben.
Die Löschtaste entfernt das Zeichen unter dem Cursor und schließt die
Lücke.
Um Zeichen in der Mitte einer Zeile hinzuzufügen, drücken Sie zuerst die
Einfügetaste.
Wenn die Tastatur blockiert, ist die Zeile voll.
Drücken Sie die Grundstellungstaste, teilen Sie die Zeile und versuchen
Sie es erneut.
:p.Solange Sie die Eingabetaste nicht gedrückt haben, stellt die Taste
Clear den Bildschirm wieder her.
Danach benötigen Sie den Unterbefehl UNDO.
:h2.Präfixunterbefehle
:p.Präfixunterbefehle wirken auf ganze Zeilen.
Sie bestehen aus einem oder zwei Buchstaben und können an beliebiger
Stelle im Präfixbereich eingegeben werden.
Sie müssen die Zeichen, die dort bereits stehen, nicht löschen.
:dl.
:dt.A
:dd.Fügt eine leere Zeile hinzu.
:dt.D
:dd.Löscht die Zeile.
:dt.R
:dd.Wiederholt die Zeile unmittelbar unter dem Original.
:dt.C
:dd.Markiert die zu kopierende Zeile.
:dt.M
:dd.Markiert die zu verschiebende Zeile.
:dt.F
:dd.Markiert die Zeile, hinter die der kopierte oder verschobene Text
gestellt wird.
:dt.X
:dd.Blendet die Zeile aus, ohne sie zu löschen.
:edl.
:p.Eine Zahl nach dem Buchstaben wendet den Unterbefehl auf entsprechend
viele Zeilen an.
Auf einem Bildschirm können mehrere Präfixunterbefehle eingegeben
werden; sie werden dann von oben nach unten ausgeführt.
Die Befehlszeile wird immer zuletzt verarbeitet.
:h2.Arbeiten mit Blöcken
:i1.Block
:p.Das Zählen von Zeilen ist mühsam und führt leicht zu Fehlern.
Stattdessen können Sie die erste und die letzte Zeile eines Blocks
markieren, indem Sie den Buchstaben verdoppeln.
Die beiden Enden müssen sich nicht auf demselben Bildschirm befinden.
Während der Editor auf die zweite Markierung wartet, erscheint ein
Hinweis im Statusbereich.
In der Zwischenzeit können Sie blättern oder suchen.
:p.So verschieben Sie einen Absatz:
:ol.
:li.Geben Sie MM neben seiner ersten Zeile ein.
:li.Suchen Sie seine letzte Zeile und markieren Sie sie auf dieselbe
Weise.
:li.Entscheiden Sie, wohin der Absatz gehört, und geben Sie dort F ein.
:li.Drücken Sie die Eingabetaste und überprüfen Sie das Ergebnis.
:eol.
:p.Das Ziel muss außerhalb des Blocks liegen.
Wenn Sie es sich anders überlegen, entfernt RESET alle anstehenden
Markierungen.
:h2.Ausblenden von Zeilen
:p.Oft lassen sich zwei Abschnitte leichter vergleichen, wenn der Text
zwischen ihnen nicht im Weg ist.
Jede Gruppe ausgeblendeter Zeilen wird durch eine einzige Zeile ersetzt,
die angibt, wie viele Zeilen sie enthält.
Ausgeblendete Zeilen werden bei Suchvorgängen ignoriert und sind vor
Änderungen geschützt.
Dennoch werden sie mit dem Rest der Datei gespeichert.
:h1 id=ring.Aufbereiten mehrerer Dateien
:h2.Der Ring
:p.Sie müssen eine Datei nicht schließen, bevor Sie eine andere öffnen.
Die geöffneten Dateien bilden einen :hp2.Ring:ehp2., dessen Größe nur
durch den verfügbaren Speicher begrenzt ist.
Jede Datei behält ihre eigenen Einstellungen, ihre Marken und ihre
aktuelle Zeile.
Der Unterbefehl NEXT zeigt die folgende Datei an und kehrt nach der
letzten Datei zur ersten zurück.
Die Sitzung endet, wenn keine Datei mehr im Ring ist.
:h2.Teilen des Bildschirms
:p.Der Bildschirm kann waagerecht oder senkrecht in bis zu vier Fenster
geteilt werden.
Jedes Fenster hat eine eigene Befehlszeile.
Zwei Fenster können verschiedene Teile derselben Datei zeigen.
Eine Änderung, die in einem von ihnen vorgenommen wird, erscheint sofort
im anderen.
Auf kleinen Terminals sind mehr als zwei Fenster selten praktisch.
:h2.Kopieren zwischen Dateien
:p.Text wird in einem Puffer von einer Datei in eine andere übertragen.
PUT füllt den Puffer und GET fügt seinen Inhalt nach der aktuellen Zeile
ein.
Der Puffer wird durch GET nicht geleert, sodass derselbe Text an
mehreren Stellen eingefügt werden kann.
Seien Sie vorsichtig, wenn die Dateien unterschiedliche Satzlängen
haben.
Zeilen, die für die empfangende Datei zu lang sind, werden
abgeschnitten.
:h1 id=subcom.Unterbefehle
:p.Dieses Kapitel führt die Unterbefehle in alphabetischer Reihenfolge
auf.
Die meisten Namen können abgekürzt werden, sofern die Abkürzung
eindeutig ist.
Operanden müssen durch mindestens ein Leerzeichen getrennt werden.
Eine Erläuterung der Ziele finden Sie unter :hdref refid=target..
:h2.ALL: Auswählen von Zeilen
:xmp.
ALL [target]
:exmp.
:p.ALL blendet jede Zeile aus, die nicht mit dem Ziel übereinstimmt.
Unabhängig von Ihrer Position wird die gesamte Datei untersucht.
Programmierer verwenden diesen Unterbefehl, um herauszufinden, wo eine
Variable verwendet wird.
Ohne Operanden macht er alle Zeilen wieder sichtbar.
:h2.CHANGE: Ersetzen einer Zeichenfolge
:xmp.
CHANGE /old/new/ [target [count]]
:exmp.
:p.CHANGE ersetzt eine Zeichenfolge durch eine andere.
Die Zeichenfolgen müssen nicht gleich lang sein.
Wenn die zweite Zeichenfolge leer ist, wird die erste einfach entfernt.
Standardmäßig ist nur das erste Vorkommen in der aktuellen Zeile
betroffen.
Der Operand :hp1.count:ehp1. gibt an, wie viele Vorkommen in jeder Zeile
ersetzt werden.
:p.Der Editor weiß nicht, was ein Wort ist.
Eine kurze Zeichenfolge kann durchaus in einem längeren Wort gefunden
werden, das Sie nicht ändern wollten.
Wir empfehlen, die Datei vor einer globalen Änderung zu speichern.
Wenn der Vorgang abgeschlossen ist, meldet der Editor die Anzahl der
geänderten Zeilen.
Wenn diese Zahl Sie überrascht, machen Sie die Änderung rückgängig.
:h2.COMPARE: Finden von Unterschieden
:p.COMPARE liest zwei Dateien im Ring Zeile für Zeile, bis es einen
Unterschied findet.
Dann setzt es den Cursor auf das erste abweichende Zeichen.
Nachgestellte Leerzeichen werden zum Zweck des Vergleichs ignoriert.
Keine der beiden Dateien wird geändert.
:h2.COUNT: Zählen von Vorkommen
:p.Verwenden Sie COUNT, um zu erfahren, wie oft eine Zeichenfolge
vorkommt.
Das Ergebnis wird in der Meldungszeile angezeigt und steht auch Makros
zur Verfügung.
Vorkommen, die sich überlappen, werden nur einmal gezählt.
:h2.DELETE: Entfernen von Zeilen
:xmp.
DELETE [target]
:exmp.
:p.DELETE entfernt Zeilen, beginnend mit der aktuellen Zeile.
Die Zeile, die auf den gelöschten Block folgt, wird zur neuen aktuellen
Zeile.
Es wird nichts gelöscht, wenn das Ziel nicht gefunden werden kann.
Bevor mehr als 100 Zeilen entfernt werden, fordert der Editor Sie auf,
die Anforderung zu bestätigen.
:h2.FILE: Speichern und Verlassen
:xmp.
FILE [name [type [disk]]]
:exmp.
:p.FILE speichert die Datei und entfernt sie aus dem Ring.
Wenn Sie einen neuen Namen angeben, bleibt die ursprüngliche Datei
unverändert.
Eine vorhandene Datei mit diesem Namen wird nicht ohne Ihre Erlaubnis
überschrieben.
:p.Der Editor schreibt zuerst eine temporäre Datei und benennt sie erst
um, nachdem der letzte Satz geschrieben wurde.
Die Platte muss daher genügend Platz für beide Versionen haben.
Diese Methode gewährleistet, dass nach einem Stromausfall keine halbe
Datei zurückbleibt.
:h2.FLOW: Formatieren eines Absatzes
:p.Nach vielen Korrekturen sind die Zeilen eines Absatzes meist
ungleichmäßig.
FLOW ordnet die Wörter neu an, sodass sie den Platz zwischen den Rändern
füllen.
Ein Absatz endet an einer leeren Zeile oder an einer Zeile, die mit
einem Tag beginnt.
Wenden Sie diesen Unterbefehl nicht auf Tabellen an, da er ihr Layout
zerstören würde.
:h2.HELP: Abrufen von Informationen
:p.HELP zeigt ein Menü mit Themen an.
Bewegen Sie den Cursor zu dem Thema, das Sie interessiert, und drücken
Sie die Eingabetaste.
Wenn Sie den Namen eines Unterbefehls oder die Nummer einer Meldung
bereits kennen, geben Sie diese Angabe als Operanden an.
Der Hilfetext ist möglicherweise aktueller als dieses Handbuch.
:h2.JOIN und SPLIT: Verbinden und Teilen von Zeilen
:p.SPLIT teilt eine Zeile an der Position des Cursors.
Die neue Zeile wird so weit eingerückt wie die alte.
JOIN bewirkt das Gegenteil: Es hängt die nächste Zeile an die Zeile an,
die den Cursor enthält.
Zwischen den beiden Teilen bleibt genau ein Leerzeichen.
Da beide Unterbefehle vom Cursor abhängen, sollten sie Funktionstasten
zugeordnet werden.
:h2.PRINT: Drucken von Zeilen
:p.PRINT sendet die sichtbaren Zeilen an Ihren Standarddrucker.
Jede Seite trägt den Namen der Datei, das Datum und eine Seitennummer.
Die Ausgabe enthält Änderungen, die Sie noch nicht gespeichert haben.
Sie können mit der Aufbereitung fortfahren, während der Auftrag in der
Warteschlange wartet.
Um einen bereits gestarteten Auftrag abzubrechen, rufen Sie den Bediener
an.
:h2.QUERY: Anzeigen einer Einstellung
:p.QUERY zeigt den aktuellen Wert einer beliebigen Option an.
Die Antwort hat die Form eines SET-Unterbefehls, sodass Sie sie ändern
und erneut eingeben können.
Wenn sich der Editor merkwürdig verhält, sollten Sie dies zuerst
versuchen.
:h2.SHIFT: Seitliches Verschieben von Text
:xmp.
SHIFT LEFT|RIGHT columns [target]
:exmp.
:p.SHIFT verschiebt die Daten selbst, während LEFT und RIGHT lediglich
Ihre Sicht darauf ändern.
Die frei gewordenen Spalten werden mit Leerzeichen gefüllt.
Zeichen, die über einen der Ränder hinausgeschoben werden, gehen
verloren.
Der Editor warnt Sie, wenn dies geschehen ist.
:h2.SORT: Ordnen von Zeilen
:xmp.
SORT target [UP|DOWN] first last ...
:exmp.
:p.SORT ordnet Zeilen in aufsteigender oder absteigender Reihenfolge an.
Jedes Paar von Spaltennummern definiert ein Feld.
Das zweite Feld wird nur berücksichtigt, wenn das erste in zwei Zeilen
gleich ist.
Zeilen, deren Felder alle gleich sind, behalten ihre ursprüngliche
Reihenfolge.
:p.Zahlen werden wie jeder andere Text Zeichen für Zeichen verglichen.
Sie werden nur dann richtig sortiert, wenn sie rechtsbündig ausgerichtet
sind.
Das Sortieren einer sehr großen Datei kann mehrere Minuten dauern.
:h2.SYSTEM: Ausführen eines Systembefehls
:p.SYSTEM übergibt den Rest der Zeile an das Betriebssystem.
Dadurch können Sie Ihre Post lesen oder eine Datei löschen, ohne den
Editor zu verlassen.
Beachten Sie, dass andere Programme nur die Version auf der Platte
sehen.
Speichern Sie Ihr Programm, bevor Sie es kompilieren.
:h2.UNDO: Zurücknehmen einer Änderung
:p.UNDO versetzt die Datei in den Zustand zurück, den sie vor der
letzten Änderung hatte.
Alles, was durch einen Tastendruck verursacht wurde, zählt als eine
einzige Änderung.
Durch Wiederholen des Unterbefehls können Sie bis zu 50 Schritte
zurückgehen.
Wenn Sie zu weit gegangen sind, geben Sie REDO ein.
Die Auswirkungen von Systembefehlen können nicht rückgängig gemacht
werden.
:h1 id=set.Anpassen des Editors
:h2.Optionen
:p.Der Unterbefehl SET steuert, wie der Editor aussieht und sich
verhält.
Eine Einstellung bleibt wirksam, bis Sie sie ändern oder die Datei
schließen.
Hier werden nur die wichtigsten Optionen beschrieben.
:dl.
:dt.AUTOSAVE
:dd.Gibt die Anzahl der Änderungen an, nach der eine
Wiederherstellungsdatei geschrieben wird.
Ein kleiner Wert ist sicherer, verlangsamt aber den Editor.
Der Standardwert ist 25.
:dt.CASE
:dd.Bestimmt, ob Kleinbuchstaben bei der Eingabe in Großbuchstaben
umgewandelt werden.
Text, der sich bereits in der Datei befindet, ist nicht betroffen.
:dt.HEX
:dd.Ermöglicht die Eingabe von Zeichen, die auf Ihrer Tastatur fehlen,
durch Angabe ihrer hexadezimalen Codes.
:dt.MARGINS
:dd.Legt die Spalten fest, zwischen denen Absätze formatiert werden.
Der linke Rand muss kleiner als der rechte sein.
:dt.NUMBER
:dd.Zeigt Zeilennummern im Präfixbereich an.
:dt.SCALE
:dd.Zeigt ein Lineal an, auf dem jede zehnte Spalte nummeriert ist.
:dt.TABS
:dd.Definiert bis zu 30 Tabulatorpositionen.
Sie müssen in aufsteigender Reihenfolge angegeben werden.
:dt.WRAP
:dd.Bewirkt, dass eine Suche, die das Ende der Datei erreicht, am Anfang
fortgesetzt wird.
:dt.ZONE
:dd.Beschränkt Suchvorgänge und Änderungen auf einen Spaltenbereich.
Eine vergessene Zone ist der häufigste Grund dafür, dass eine sichtbare
Zeichenfolge nicht gefunden wird.
:edl.
:h2.Funktionstasten
:i1.Funktionstaste
:p.Jeder Unterbefehl kann einer Funktionstaste zugeordnet werden.
Das nächste Beispiel bewirkt, dass F4 die Datei speichert:
:xmp.
set key f4 save
:exmp.
:p.Das Drücken der Taste hat dieselbe Wirkung wie die Eingabe des
Unterbefehls.
Änderungen auf dem Bildschirm werden übernommen, bevor die Taste
verarbeitet wird.
Vermeiden Sie es, einen gefährlichen Unterbefehl neben eine Taste zu
legen, die Sie häufig verwenden.
:h2.Synonyme
:p.Benutzer, die von einem anderen Editor kommen, bevorzugen
möglicherweise die Namen, an die sie gewöhnt sind.
Ein Synonym gibt einem Unterbefehl einen zusätzlichen Namen.
Ein Synonym kann nicht auf ein anderes Synonym verweisen.
:h2.Das Profil
:i1.Profil
:p.Es wäre lästig, Ihre Einstellungen in jeder Sitzung zu wiederholen.
Stellen Sie sie in eine Datei namens PROFILE PEDIT, die der Editor bei
jedem Öffnen einer Datei ausführt.
Wenn Sie kein Profil haben, wird das Profil auf der Systemplatte
verwendet.
Dieses Profil zu kopieren ist ein guter Anfang.
:p.Ein fehlerhaftes Profil kann verhindern, dass der Editor startet.
Geben Sie in dieser Situation die Option NOPROFILE an und korrigieren
Sie den Fehler.
:h1 id=macro.Schreiben von Makros
:h2.Was ist ein Makro?
:i1.Makro
:p.Ein Makro ist eine Prozedur, die in Ihrem Auftrag Unterbefehle
absetzt.
Die einfachsten Makros sind nur Listen von Unterbefehlen.
Anspruchsvollere verwenden die Variablen, Bedingungen und Schleifen der
Sprache EXEC.
Diese Sprache wird in einem eigenen Handbuch beschrieben.
:p.Sie rufen ein Makro auf, indem Sie seinen Namen eingeben.
Der Editor sucht nur dann nach einem Makro, wenn er den Namen nicht als
Unterbefehl erkennt.
Sobald das Makro geladen wurde, bleibt es für den Rest der Sitzung im
Speicher.
Mehrere der Standardunterbefehle sind in Wirklichkeit Makros, und es
lohnt sich, ihren Quellcode zu studieren.
:h2.Ein erstes Beispiel
:p.Angenommen, Sie müssen oft alle Kommentare aus einer Datendatei
entfernen.
Das folgende Makro erledigt diese Aufgabe:
:xmp.
'all /#/'
if rc <> 0 then exit rc
'delete *'
'all'
:exmp.
:p.Die erste Zeile wählt die Kommentare aus.
Die zweite Zeile beendet das Makro, wenn keine gefunden wurden.
Ohne diese Prüfung würde die dritte Zeile die gesamte Datei löschen!
Schließlich werden die verbleibenden Zeilen wieder angezeigt.
:h2.Rückkehrcodes
:p.Jeder Unterbefehl setzt einen Rückkehrcode, den das Makro in der
Variablen :xph.rc:exph. findet.
Null bedeutet Erfolg.
Der Code 1 bedeutet, dass der Anfang oder das Ende der Datei erreicht
wurde, und 2 bedeutet, dass das Ziel nicht gefunden wurde.
Höhere Werte weisen auf Fehler hin.
Der Editor hält ein Makro nicht an, wenn ein Unterbefehl fehlschlägt;
für die Prüfung des Codes sind Sie verantwortlich.
:h2.Abfragen von Informationen
:p.Ein Makro kann den Bildschirm nicht sehen.
Es verwendet den Unterbefehl FETCH, um Informationen aus dem Editor in
seine Variablen zu kopieren.
Es kann unter anderem Folgendes abfragen:
:ul.
:li.Den Text und die Nummer der aktuellen Zeile
:li.Die Position des Cursors
:li.Die Namen aller Dateien im Ring
:li.Die zuletzt gedrückte Taste
:eul.
:p.Die Werte werden nicht automatisch aktualisiert.
Nach dem Wechsel zu einer anderen Zeile muss das Makro sie erneut
anfordern.
:h2.Dialog mit dem Benutzer
:p.SAY schreibt einen Text in die Meldungszeile.
ASK zeigt eine Frage an und wartet, bis der Benutzer sie beantwortet
hat.
Rechnen Sie immer mit einer leeren Antwort.
Makros, die nachts laufen, sollten keine Fragen stellen, weil niemand da
ist, der sie beantwortet.
:h2.Regeln für gute Makros
:p.Die Einstellungen anderer Personen werden von Ihren abweichen.
Wenn Sie ein Makro weitergeben wollen, beachten Sie diese Regeln:
:ul.
:li.Legen Sie jede Option fest, auf die sich das Makro stützt.
:li.Stellen Sie die Einstellungen des Benutzers wieder her, bevor das
Makro endet, auch nach einem Fehler.
:li.Schreiben Sie die Namen von Unterbefehlen aus, da Abkürzungen in
einem späteren Release mehrdeutig werden können.
:li.Prüfen Sie alle Operanden, bevor Sie die Datei ändern.
:li.Erklären Sie in einem Kommentar, was das Makro tut und wer es
pflegt.
:eul.
:h2.Fehlersuche
:p.Testen Sie ein neues Makro mit einer Datei, deren Verlust Sie
verschmerzen können.
Bei eingeschalteter Ablaufverfolgung wird jeder Unterbefehl angezeigt,
bevor er ausgeführt wird.
Probieren Sie auch eine leere Datei aus und eine, die nur eine einzige
Zeile hat.
Ein Makro, das endlos zu laufen scheint, hat meist das Ende der Datei
übersehen.
Sie können es mit der Abruftaste unterbrechen.
Die Änderungen, die es bis dahin vorgenommen hat, bleiben erhalten.
:h1 id=recover.Schutz Ihrer Arbeit
:h2.Wiederherstellung nach einem Ausfall
:i1.Wiederherstellung
:p.Während einer Sitzung schreibt der Editor Ihre Änderungen regelmäßig
in eine Wiederherstellungsdatei.
Er löscht diese Datei, wenn die Sitzung normal endet.
Wenn die Wiederherstellungsdatei beim nächsten Öffnen des Originals noch
vorhanden ist, können Sie zwischen den beiden wählen.
Vergleichen Sie sie, bevor Sie sich entscheiden.
Jemand anders könnte das Original inzwischen aktualisiert haben.
:note.Eine Wiederherstellungsdatei ist kein Ersatz für eine Sicherung.
Sie wird auf derselben Platte wie Ihre Daten gespeichert und ginge mit
ihr verloren.
:h2.Gemeinsam genutzte Dateien
:p.Viele Benutzer können eine Datei gleichzeitig lesen, aber nur einer
kann sie ändern.
Wer die Datei zuerst öffnet, erhält die Sperre.
Den anderen wird mitgeteilt, wer sie hält und seit wann.
Sie dürfen ihre Kopien trotzdem aufbereiten, müssen sie jedoch unter
anderen Namen speichern.
Bitte lassen Sie gemeinsam genutzte Dateien nicht über Nacht geöffnet.
:h2.Grenzwerte
:p.Eine Zeile kann nicht länger als 32.760 Zeichen sein.
Die Anzahl der Zeilen hängt von der Größe Ihrer virtuellen Maschine ab.
In der Regel benötigt der Editor etwa 1,5-mal so viel Speicher, wie die
Datei auf der Platte belegt.
Größere Dateien müssen geteilt und in Teilen aufbereitet werden.
:h1 id=msg.Meldungen
:p.Jede Meldung beginnt mit einer Nummer, unter der Sie sie nachschlagen
können.
Der Unterbefehl, der den Fehler verursacht hat, bleibt in der
Befehlszeile stehen, damit Sie ihn korrigieren können.
:dl.
:dt.PED101 Unbekannter Unterbefehl
:dd.Das erste Wort ist weder ein Unterbefehl noch der Name eines Makros.
Überprüfen Sie die Schreibweise.
Wenn Sie ein Makro gemeint haben, stellen Sie sicher, dass auf seine
Platte zugegriffen werden kann.
:dt.PED102 Zu viele Operanden
:dd.Diese Meldung entsteht oft durch einen Begrenzer innerhalb einer
Zeichenfolge.
Wählen Sie einen anderen Begrenzer.
:dt.PED110 Ziel nicht gefunden
:dd.Keine Zeile zwischen der aktuellen Zeile und dem Ende der Datei
stimmt mit dem Ziel überein.
Die Zeile, die Sie suchen, ist möglicherweise ausgeblendet oder liegt
oberhalb Ihrer Position.
:dt.PED120 Zeile abgeschnitten
:dd.Durch eine Änderung wurde die Zeile länger, als die Satzlänge
erlaubt.
Machen Sie die Änderung rückgängig, erhöhen Sie die Satzlänge und
wiederholen Sie den Unterbefehl.
:dt.PED130 Unvollständiger Block
:dd.Sie haben versucht, die Datei zu speichern, während ein
Präfixunterbefehl anstand.
Vervollständigen Sie den Block oder brechen Sie ihn ab.
:dt.PED201 Die Platte ist voll
:dd.Die Datei konnte nicht geschrieben werden, aber die vorherige
Version ist unbeschädigt.
Beenden Sie die Sitzung :hp2.nicht:ehp2..
Löschen Sie Dateien, die Sie nicht mehr benötigen, oder speichern Sie
die Datei auf einer anderen Platte.
:dt.PED202 Die Platte ist schreibgeschützt
:dd.Sie dürfen diese Platte lesen, aber nicht beschreiben.
Bitten Sie ihren Eigentümer, Ihnen die erforderliche Berechtigung zu
erteilen.
:dt.PED210 Die Datei wurde von einem anderen Benutzer geändert
:dd.Die Version auf der Platte ist neuer als die, die Sie geöffnet
haben.
Das Speichern Ihrer Kopie würde die Arbeit der anderen Person
zunichtemachen.
Speichern Sie sie unter einem neuen Namen und führen Sie die beiden
Versionen zusammen.
:dt.PED301 Nicht genügend Speicher
:dd.Der Editor zeichnet keine Änderungen für UNDO mehr auf.
Schließen Sie so bald wie möglich einige der Dateien im Ring.
:dt.PED999 Interner Fehler
:dd.Der Editor hat eine Inkonsistenz in seinen eigenen Daten
festgestellt.
Er versucht, für jede geöffnete Datei eine Wiederherstellungsdatei zu
schreiben, und wird dann beendet.
Notieren Sie, was Sie gerade getan haben, und melden Sie das Problem
Ihrer Unterstützungsgruppe.
:edl.
:appendix.
:h1 id=tutor.Eine Übungssitzung
:p.Diese Übung dauert etwa zwanzig Minuten.
Sie verwendet eine Beispieldatei, die mit dem Editor geliefert wird.
Die Datei führt die Pflanzen eines kleinen Gartens zusammen mit ihren
Preisen auf.
Haben Sie keine Angst vor Fehlern.
Sie können jederzeit mit einer neuen Kopie von vorn beginnen.
:ol.
:li.Kopieren Sie die Beispieldatei auf Ihre eigene Platte und öffnen Sie
sie.
Die Titelzeile sollte eine Größe von 84 Zeilen anzeigen.
:li.Schalten Sie die Zeilennummern ein.
Beachten Sie, wie sich der Präfixbereich ändert.
:li.Gehen Sie zu Zeile 40, in der ein Preis fehlt.
Geben Sie in der leeren Spalte einen beliebigen Betrag ein.
:li.Suchen Sie nach der ersten Rose.
Es wird nichts gefunden, weil die Rosen weit oben aufgeführt sind.
Wiederholen Sie die Suche in der entgegengesetzten Richtung.
:li.Zwei der Einträge sind identisch.
Löschen Sie einen davon.
:li.Sortieren Sie die Liste nach dem Preis, mit der teuersten Pflanze
zuerst.
Wurde die Überschrift ebenfalls verschoben?
Wenn ja, machen Sie den Vorgang rückgängig und beginnen Sie eine Zeile
weiter unten.
:li.Blenden Sie alles außer dem Gemüse aus und drucken Sie es.
:li.Speichern Sie das Ergebnis unter einem Namen Ihrer Wahl.
:eol.
:p.Sie haben nun die Unterbefehle verwendet, die den größten Teil der
täglichen Arbeit ausmachen.
Die anderen können Sie bei Bedarf lernen.
:h1 id=faq.Häufige Fragen
:h2.Warum wurde mein Text in Großbuchstaben umgewandelt?
:p.Einige Dateitypen sind für Compiler bestimmt, die keine
Kleinbuchstaben akzeptieren.
Bei diesen Typen wandelt der Editor jede Zeile um, die Sie bearbeiten.
Ändern Sie die Option CASE, wenn Sie dies nicht wünschen.
:h2.Kann ich eine Datei zurückbekommen, die ich überschrieben habe?
:p.Ja, wenn die Sitzung noch geöffnet ist.
Machen Sie Ihre Änderungen rückgängig und speichern Sie die Datei noch
einmal.
Andernfalls muss die Datei vom letzten Sicherungsband wiederhergestellt
werden.
:h2.Wie wiederhole ich einen Unterbefehl?
:p.Ein Gleichheitszeichen führt den vorherigen Unterbefehl erneut aus.
Ein Fragezeichen holt ihn in die Befehlszeile zurück, wo Sie ihn ändern
können.
Der Editor merkt sich die letzten zwanzig Eingaben.
:h2.Warum ist der Editor über eine Telefonleitung so langsam?
:p.Die meiste Zeit wird für die Übertragung des Bildschirms benötigt.
Die Option REMOTE verringert den Datenverkehr, indem nur die geänderten
Zeilen gesendet werden.
Es hilft auch, nach einer Zeile zu suchen, statt zu ihr zu blättern.
:h2.Wo sind meine Tabulatorzeichen geblieben?
:p.Sie wurden beim Lesen der Datei durch Leerzeichen ersetzt.
Die meisten Programme bemerken den Unterschied nicht, einige aber schon.
Um die Zeichen beizubehalten, öffnen Sie die Datei mit der Option
KEEPTABS.
:h1 id=new.Änderungen in diesem Release
:p.Release 3 kann alle Dateien lesen, die mit früheren Releases erstellt
wurden.
Vorhandene Makros sollten mit den unten genannten Ausnahmen weiterhin
funktionieren.
:ul.
:li.Die Unterbefehle COMPARE und REDO wurden hinzugefügt.
Makros mit diesen Namen müssen umbenannt werden.
:li.Die Suche ist etwa 30 Prozent schneller als zuvor.
:li.Farben können jetzt für jeden Bereich des Bildschirms getrennt
gewählt werden.
:li.Eine erfolglose Suche verschiebt die aktuelle Zeile nicht mehr an
das Ende der Datei.
Makros, die vom alten Verhalten abhingen, müssen überarbeitet werden.
:li.Schreibmaschinenterminals werden noch unterstützt, aber diese
Unterstützung wird im nächsten Release eingestellt.
:eul.
:p.Viele dieser Verbesserungen wurden von unseren Kunden vorgeschlagen.
Wir freuen uns über Ihre Anmerkungen sowohl zum Editor als auch zu
diesem Handbuch.
:backm.
:index.
:egdoc.
