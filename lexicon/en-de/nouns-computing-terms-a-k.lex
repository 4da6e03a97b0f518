% Terms of several words from computing and user interfaces, a to k.
'abrasive cleaner' < n([substance, mass]) < gn(scheuermittel/nt/o).
'absolute value' < n(quantity) < gn(absolutwert/m/e).
'accelerator pedal' < n(device) < gn(gaspedal/nt/e).
'accent mark' < n(text) < gn(akzentzeichen/nt/o).
'access control list' < n(data) < gn(zugriffskontrollliste/f/n).
'access key' < n(data) < gn(zugriffsschlüssel/m/o).
'access level' < n(abstract) < gn(zugriffsebene/f/n).
'access point' < n(device) < gn(zugangspunkt/m/e).
'access right' < n(abstract, pobj(to)) < gn(pc(auf, acc), zugriffsrecht/nt/e).
'access time' < n([time, mass]) < gn(zugriffszeit/f/en).
'access token' < n(data) < gn(zugriffstoken/nt/o).
'account name' < n([data, label]) < gn(kontoname/m/mixed).
'account owner' < n(human) < gn(accountinhaber/m/o).
'account team' < n(org) < gn(accountteam/nt/s).
'action bar' < n(ui) < gn(aktionsleiste/f/n).
'action item' < n(action) < gn(aufgabe/f/n).
'action link' < n(ui) < gn(aktionslink/m/s).
'activity history' < n(data) < gn(aktivitätsverlauf/m/ue/s).
'activity log' < n(data) < gn(aktivitätsprotokoll/nt/e).
'activity timeline' < n(ui) < gn(aktivitätszeitachse/f/n).
'ad blocker' < n(software) < gn(werbeblocker/m/o).
'address bar' < n(ui) < gn(adressleiste/f/n).
'address book' < n([data, container]) < gn(adressbuch/nt/uer) < gp(from, pc(aus, dat)).
'address family' < n(abstract) < gn(adressfamilie/f/n).
'address range' < n(data) < gn(adressbereich/m/e/s).
'address space' < n(data) < gn(adressraum/m/ue).
'address translation' < n([action, mass]) < gn(adressübersetzung).
'administrative privilege' < n(abstract) < gn(administratorrecht/nt/e).
'administrative right' < n(abstract) < gn(administratorrecht/nt/e).
'administrative task' < n(action) < gn(verwaltungsaufgabe/f/n).
'administrator privilege' < n(abstract) < gn(administratorrecht/nt/e).
'advanced user' < n(human) < gn(fortgeschritten # benutzer/m/o).
'adverse reaction' < n(event) < gn(nebenwirkung).
'aggregate function' < n(software) < gn(aggregatfunktion).
'airplane mode' < n([state, mass]) < gn(the(flugmodus/m/pl(flugmodi))).
'Allen key' < n(device) < gn(innensechskantschlüssel/m/o).
'alt key' < n(ui) < gn('Alt-Taste'/f/n).
'alt text' < n([text, mass]) < gn(alternativtext/m/e).
'angle bracket' < n(text) < gn(spitz # klammer/f/n).
'answer file' < n(data) < gn(antwortdatei/f/en).
'anti-aliasing' < n([action, mass]) < gn(kantenglättung).
'antivirus program' < n(software) < gn(antivirenprogramm/nt/e).
'antivirus software' < n([software, mass]) < gn('Antiviren-Software'/f/none/o).
'app launcher' < n(ui) < gn('App Launcher'/m/o).
'app store' < n(place) < gn('App Store'/m/s) < gp(from, pc(aus, dat)) < gp(on, pc(in, dat)).
'application layer' < n(abstract) < gn(anwendungsschicht/f/en).
'application programming interface' < n(software) < gn(programmierschnittstelle/f/n).
'approval process' < n([action, label]) < gn(genehmigungsprozess/m/e).
'archive member' < n(data) < gn(archivelement/nt/e).
'area chart' < n(ui) < gn(flächendiagramm/nt/e).
'arrow key' < n(ui) < gn(pfeiltaste/f/n).
'artificial intelligence' < n([abstract, mass]) < gn(künstlich # intelligenz).
'aspect ratio' < n(quantity) < gn(seitenverhältnis/nt/se).
'assembly language' < n([language, mass]) < gn(assemblersprache/f/n).
'assignment rule' < n([text, label]) < gn(zuordnungsregel/f/n).
'assistive technology' < n([software, mass]) < gn(hilfstechnologie/f/n/o).
'at sign' < n(text) < gn('At-Zeichen'/nt/o).
'attack surface' < n(abstract) < gn(angriffsfläche/f/n).
'audio track' < n(data) < gn(tonspur/f/en).
'audit log' < n(data) < gn(überwachungsprotokoll/nt/e).
'audit trail' < n(data) < gn(prüfprotokoll/nt/e).
'augmented reality' < n([abstract, mass]) < gn(erweitert # realität).
'authentication provider' < n(org) < gn(authentifizierungsanbieter/m/o).
'auto-reply' < n(text) < gn(automatisch # antwort/f/en).
'auto-response' < n(text) < gn(automatisch # antwort/f/en).
'automatic transmission' < n(device) < gn(automatikgetriebe/nt/o).
'availability zone' < n(place) < gn(verfügbarkeitszone/f/n).
'awareness campaign' < n(action) < gn(aufklärungskampagne/f/n).
'back button' < n(ui) < gn('Zurück-Schaltfläche'/f/n).
'back door' < n(concrete) < gn(hintertür/f/en).
'back reference' < n(text) < gn(rückverweis/m/e).
'background image' < n(data) < gn(hintergrundbild/nt/er).
'backspace key' < n(ui) < gn(rücktaste/f/n).
'backup copy' < n(data) < gn(sicherungskopie/f/n/o).
'backup generator' < n(device) < gn(notstromaggregat/nt/e).
'backward compatibility' < n([state, mass], pobj(with)) < gn(pc(mit, dat), abwärtskompatibilität).
'backwards compatibility' < n([state, mass], pobj(with)) < gn(pc(mit, dat), abwärtskompatibilität).
'bad block' < n(data) < gn(defekt # block/m/ue).
'bad sector' < n(data) < gn(defekt # sektor/m/en).
'bar chart' < n(ui) < gn(balkendiagramm/nt/e).
'bar code' < n(data) < gn(barcode/m/s).
'base station' < n(device) < gn(basisstation).
'batch file' < n(data) < gn(batchdatei/f/en).
'batch mode' < n([state, mass]) < gn(the(stapelmodus/m/pl(stapelmodi))).
'batch processing' < n([action, mass]) < gn(stapelverarbeitung).
'battery compartment' < n(device) < gn(batteriefach/nt/uer).
'baud rate' < n(quantity) < gn(baudrate/f/n).
'beta version' < n(software) < gn('Beta-Version'/f/en/s).
'binary code' < n([software, mass]) < gn(binärcode/m/s).
'binary data' < n([data, mass]) < gn(binärdaten/pl).
'binary file' < n(data) < gn(binärdatei/f/en).
'binary format' < n([data, mass]) < gn(binärformat/nt/e).
'binary number' < n(data) < gn(binärzahl/f/en).
'binary package' < n([software, label]) < gn(binärpaket/nt/e).
'binary tree' < n(data) < gn(binärbaum/m/ue).
'black list' < n(data) < gn(schwarz # liste/f/n).
'blank character' < n(text) < gn(leerzeichen/nt/o).
'blank line' < n(text) < gn(leerzeile/f/n).
'blank space' < n([text, mass]) < gn(leerzeichen/nt/o).
'blind copy' < n(text) < gn(blindkopie/f/n).
'block device' < n(device) < gn(blockgerät/nt/e/e).
'block size' < n(quantity) < gn(blockgröße/f/n).
'block special device' < n(device) < gn(blockgerät/nt/e).
'block special file' < n(data) < gn(blockorientiert # spezialdatei/f/en).
'blog post' < n(text) < gn(blogbeitrag/m/ue/s).
'blood glucose' < n([substance, mass]) < gn(blutzucker/m/none).
'body text' < n([text, mass]) < gn(fließtext/m/e).
'boot disk' < n(device) < gn(startdatenträger/m/o).
'boot loader' < n(software) < gn(bootloader/m/o).
'boot order' < n(data) < gn(bootreihenfolge/f/n/o).
'boot parameter' < n([data, label]) < gn('Boot-Parameter'/m/o).
'boot process' < n(action) < gn('Boot-Prozess'/m/e).
'boot time' < n([time, mass]) < gn(systemstart/m/s) < gp(at, pc(bei, dat)).
'bounce rate' < n(quantity) < gn(absprungrate/f/n).
'bounding box' < n(ui) < gn(begrenzungsrahmen/m/o).
'brake fluid' < n([substance, mass]) < gn(bremsflüssigkeit).
'braking distance' < n(quantity) < gn(bremsweg/m/e).
'break condition' < n(state) < gn(abbruchbedingung).
'breaking change' < n(event) < gn(inkompatibel # änderung).
'broadcast address' < n(data) < gn('Broadcast-Adresse'/f/n).
'broken pipe' < n(event) < gn(unterbrochen # pipe/f/s).
'browsing history' < n([data, mass]) < gn(browserverlauf/m/ue/s).
'brute force' < n([action, mass]) < gn('Brute-Force'/f/none/o).
'bubble chart' < n(ui) < gn(blasendiagramm/nt/e).
'bucket field' < n(ui) < gn('Bucket-Feld'/nt/er).
'buffer overflow' < n(event) < gn(pufferüberlauf/m/ue).
'buffer size' < n(quantity) < gn(puffergröße/f/n).
'bug fix' < n(software) < gn(fehlerkorrektur/f/en).
'bug report' < n(text) < gn(fehlerbericht/m/e/s).
'bug tracker' < n(software) < gn(fehlerdatenbank/f/en).
'bug tracking system' < n(software) < gn(fehlerverfolgungssystem/nt/e).
'build dependency' < n(state) < gn(bauabhängigkeit).
'build time' < n([time, mass]) < gn(bauzeit/f/en) < gp(at, pc(zu, dat)).
'building block' < n(concrete) < gn(baustein/m/e).
'bulk email' < n([text, mass]) < gn('Massen-E-Mail'/f/s).
'bullet point' < n(text) < gn(aufzählungspunkt/m/e).
'bulleted list' < n(text) < gn(aufzählung).
'business account' < n(data) < gn(geschäftsaccount/m/s).
'byte count' < n(quantity) < gn(byteanzahl/f/none).
'byte offset' < n(quantity) < gn('Byte-Offset'/m/s).
'byte order' < n([data, mass]) < gn(bytereihenfolge/f/n/o).
'call stack' < n(data) < gn(aufrufstapel/m/o).
'callback function' < n(software) < gn('Callback-Funktion'/f/en/s).
'callback url' < n(data) < gn('Rückmeldungs-URL'/f/s).
'caller id' < n([data, mass]) < gn('Anrufer-ID'/f/s).
'campaign influence' < n([state, mass]) < gn(kampagneneinfluss/m/none).
'campaign member' < n(human) < gn(kampagnenmitglied/nt/er/er).
'candidate version' < n(software) < gn('Installationskandidat-Version'/f/en/s).
'canvas app' < n(software) < gn(zeichenbereichsanwendung).
'capital letter' < n(text) < gn(großbuchstabe/m/mixed/n).
'caps lock' < n([ui, mass]) < gn(feststelltaste/f/n).
'caps lock key' < n(ui) < gn(feststelltaste/f/n).
'card reader' < n(device) < gn(kartenleser/m/o).
'carriage return' < n(text) < gn(wagenrücklauf/m/ue).
'case feed' < n(ui) < gn(kundenvorgangsfeed/m/s).
'case sensitivity' < n([state, mass]) < gn('Groß-/Kleinschreibung'/f/none).
'case team' < n(org) < gn(kundenvorgangsteam/nt/s).
'catch block' < n(abstract) < gn('''catch-Block'''/m/ue).
'cd-rom' < n(device) < gn('CD-ROM'/f/s).
'cellular data' < n([data, mass]) < gn(mobil # daten/pl).
'cellular network' < n(network) < gn(mobilfunknetz/nt/e).
'central processing unit' < n(device) < gn(zentraleinheit/f/en).
'certificate authority' < n(org) < gn(zertifizierungsstelle/f/n).
'certificate revocation list' < n(data) < gn(zertifikatsperrliste/f/n).
'certificate signing request' < n(data) < gn(zertifikatsanforderung).
'certification authority' < n(org) < gn(zertifizierungsstelle/f/n).
'chain of trust' < n(abstract) < gn(vertrauenskette/f/n).
'change log' < n(text) < gn(änderungsprotokoll/nt/e).
'change set' < n(data) < gn(änderungsset/nt/s).
'character class' < n(data) < gn(zeichenklasse/f/n).
'character device' < n(device) < gn(zeichenorientiert # gerät/nt/e/e).
'character set' < n(data) < gn(zeichensatz/m/ue).
'character special file' < n(data) < gn(zeichenorientiert # spezialdatei/f/en).
'character string' < n(text) < gn(zeichenkette/f/n).
'charging case' < n(device) < gn(ladeetui/nt/s).
'chat room' < n(place) < gn(chatraum/m/ue).
'cheat sheet' < n(text) < gn(spickzettel/m/o).
'check box' < n([ui, label]) < gn(kontrollkästchen/nt/o).
'check digit' < n(text) < gn(prüfziffer/f/n).
'check mark' < n(ui) < gn(häkchen/nt/o).
'check point' < n(abstract) < gn(prüfpunkt/m/e).
'check valve' < n(device) < gn(rückschlagventil/nt/e).
'checksum mismatch' < n(state) < gn(prüfsummenfehler/m/o).
'child account' < n(data) < gn(untergeordnet # account/m/s).
'child case' < n(data) < gn(untergeordnet # kundenvorgang/m/ue/s).
'child category' < n(data) < gn(untergeordnet # kategorie/f/n/n).
'child element' < n(data) < gn(untergeordnet # element/nt/e).
'child node' < n(data) < gn(untergeordnet # knoten/m/o).
'child object' < n(data) < gn(untergeordnet # objekt/nt/e).
'child process' < n(software) < gn(kindprozess/m/e).
'child record' < n(data) < gn(untergeordnet # datensatz/m/ue).
'child relationship' < n(data) < gn(untergeordnet # beziehung).
'child seat' < n(device) < gn(kindersitz/m/e).
'child territory' < n(place) < gn(untergeordnet # region/f/en).
'cipher suite' < n(software) < gn('Cipher-Suite'/f/s).
'circular dependency' < n(state) < gn(zirkulär # abhängigkeit).
'circular reference' < n(data) < gn(zirkelbezug/m/ue).
'clean installation' < n(action) < gn(neuinstallation).
'clear text' < n([text, mass]) < gn(klartext/m/e).
'click-through rate' < n(quantity) < gn(klickrate/f/n).
'client secret' < n(data) < gn(clientgeheimnis/nt/se).
'client side' < n(place) < gn(clientseite/f/n).
'closing bracket' < n(text) < gn(schließend # klammer/f/n).
'closing parenthesis' < n(text) < gn(schließend # klammer/f/n).
'closing tag' < n(text) < gn(schließend # tag/nt/s/'-').
'cloud computing' < n([action, mass]) < gn('Cloud-Computing'/nt/none).
'cloud storage' < n([container, mass]) < gn('Cloud-Speicher'/m/o).
'code name' < n([text, label]) < gn(codename/m/mixed).
'code page' < n(data) < gn(codepage/f/s).
'code point' < n(data) < gn(codepunkt/m/e).
'code review' < n([action, mass]) < gn(codeüberprüfung).
'code sample' < n(text) < gn(codebeispiel/nt/e).
'code snippet' < n(text) < gn(codeausschnitt/m/e).
'coin cell' < n(device) < gn(knopfzelle/f/n).
'cold boot' < n(action) < gn(kaltstart/m/s).
'collating sequence' < n(abstract) < gn(sortierreihenfolge/f/n/o).
'color scheme' < n(ui) < gn(farbschema/nt/pl(farbschemata)).
'color space' < n(abstract) < gn(farbraum/m/ue).
'column chart' < n(ui) < gn(säulendiagramm/nt/e).
'combo box' < n([ui, label]) < gn(kombinationsfeld/nt/er).
'command interpreter' < n(software) < gn(befehlsinterpreter/m/o).
'command line' < n(ui) < gn(befehlszeile/f/n) < gp(on, pc(in, dat)) < gp(at, pc(in, dat)) < gp(from, pc(über, acc)).
'command line option' < n([command, label]) < gn(befehlszeilenoption).
'command line tool' < n(software) < gn(befehlszeilenwerkzeug/nt/e).
'command name' < n(text) < gn(befehlsname/m/mixed).
'command prompt' < n(ui) < gn(eingabeaufforderung) < gp(at, pc(an, dat)).
'command sequence' < n(command) < gn(befehlsfolge/f/n).
'command substitution' < n([action, mass]) < gn(befehlsersetzung).
'command-line interface' < n(ui) < gn(befehlszeilenschnittstelle/f/n).
'commit message' < n(text) < gn('Commit-Nachricht'/f/en/en).
'compact disc' < n(device) < gn('CD'/f/s).
'compact layout' < n(ui) < gn(kompakt # layout/nt/s).
'compilation error' < n(event) < gn(kompilierfehler/m/o).
'compile time' < n([time, mass]) < gn(kompilierzeit/f/en) < gp(at, pc(zu, dat)).
'compression ratio' < n(quantity) < gn(kompressionsrate/f/n).
'computer science' < n([abstract, mass]) < gn(informatik).
'computer scientist' < n(human) < gn(informatiker/m/o).
'computing power' < n([quantity, mass]) < gn(rechenleistung).
'config file' < n([data, label]) < gn(konfigurationsdatei/f/en).
'configuration file' < n([data, label]) < gn(konfigurationsdatei/f/en).
'confirmation prompt' < n(ui) < gn(sicherheitsabfrage/f/n/o).
'connected app' < n([software, label]) < gn(verbunden # anwendung).
'connection string' < n(data) < gn(verbindungszeichenfolge/f/n).
'consumer key' < n(data) < gn(verbraucherschlüssel/m/o).
'consumer secret' < n(data) < gn(verbrauchergeheimnis/nt/se).
'content management system' < n(software) < gn('Content-Management-System'/nt/e).
'content pack' < n(data) < gn(inhaltspaket/nt/e).
'continuous integration' < n([action, mass]) < gn(kontinuierlich # integration).
'control center' < n(ui) < gn(kontrollzentrum/nt/pl(kontrollzentren)/s).
'control character' < n(text) < gn(steuerzeichen/nt/o).
'control file' < n(data) < gn(steuerdatei/f/en).
'control flow' < n([abstract, mass]) < gn(kontrollfluss/m/ue).
'control group' < n(data) < gn(kontrollgruppe/f/n).
'control information' < n([info, mass]) < gn(steuerinformationen/pl/o/steuerinformations).
'control key' < n(ui) < gn('Strg-Taste'/f/n).
'control panel' < n(ui) < gn(bedienfeld/nt/er).
'control sample' < n(abstract) < gn(kontrollprobe/f/n).
'controlling field' < n(data) < gn(steuerfeld/nt/er).
'conversion specifier' < n(text) < gn(umwandlungsangabe/f/n).
'cooling device' < n(device) < gn(kühlvorrichtung).
'copy protection' < n([state, mass]) < gn(kopierschutz/m/none).
'copyright holder' < n(human) < gn(rechteinhaber/m/o).
'copyright law' < n([text, mass]) < gn(urheberrecht/nt/none/s).
'core dump' < n(data) < gn(speicherauszug/m/ue/s).
'corner case' < n(abstract) < gn(sonderfall/m/ue).
'cracking attempt' < n(event) < gn(einbruchsversuch/m/e).
'created date' < n(day) < gn(erstellungsdatum/nt/pl(erstellungsdaten)).
'creation time' < n([time, mass]) < gn(erstellungszeit/f/en).
'cron job' < n(action) < gn('Cron-Job'/m/s).
'cross compiler' < n(software) < gn('Cross-Compiler'/m/o).
'cross filter' < n(ui) < gn(kreuzfilter/m/o).
'crossover cable' < n(device) < gn('Crossover-Kabel'/nt/o).
'crumb tray' < n(device) < gn(krümelschublade/f/n).
'ctrl key' < n(ui) < gn('Strg-Taste'/f/n).
'curly brace' < n(text) < gn(geschweift # klammer/f/n).
'curly bracket' < n(text) < gn(geschweift # klammer/f/n).
'currency code' < n(data) < gn(währungscode/m/s).
'current directory' < n(container) < gn(aktuell # verzeichnis/nt/se).
'cursor key' < n(ui) < gn(pfeiltaste/f/n).
'custom field' < n([ui, label]) < gn(benutzerdefiniert # feld/nt/er).
'custom metadata type' < n(data) < gn(benutzerdefiniert # metadatentyp/m/en).
'custom object' < n([data, label]) < gn(benutzerdefiniert # objekt/nt/e).
'custom setting' < n(data) < gn(benutzerdefiniert # einstellung).
'customer portal' < n(network) < gn(kundenportal/nt/e).
'cyber attack' < n(event) < gn(cyberangriff/m/e/s).
'cyber criminal' < n(human) < gn(cyberkriminelle/m/adj).
'cyber security' < n([state, mass]) < gn(cybersicherheit).
'dangling symlink' < n(data) < gn(tot # symlink/m/s/'-').
'dark mode' < n([ui, mass]) < gn(the(dunkelmodus/m/none)).
'data backup' < n([data, mass]) < gn(datensicherung).
'data breach' < n(event) < gn(datenschutzverletzung).
'data category' < n(abstract) < gn(datenkategorie/f/n/n).
'data center' < n(building) < gn(rechenzentrum/nt/pl(rechenzentren)/s).
'data connection' < n(state) < gn(datenverbindung).
'data controller' < n(org) < gn(verantwortliche/m/adj).
'data corruption' < n([state, mass]) < gn(datenbeschädigung).
'data leak' < n(event) < gn(datenleck/nt/s).
'data loss' < n([event, mass]) < gn(datenverlust/m/e).
'data mining' < n([action, mass]) < gn('Data-Mining'/nt/none).
'data plan' < n(abstract) < gn(datentarif/m/e).
'data privacy' < n([state, mass]) < gn(datenschutz/m/none).
'data record' < n(data) < gn(datensatz/m/ue).
'data retention' < n([action, mass]) < gn(datenaufbewahrung).
'data set' < n(data) < gn(datenset/nt/s).
'data sheet' < n(text) < gn(datenblatt/nt/uer).
'data source' < n(container) < gn(datenquelle/f/n).
'data storage' < n([container, mass]) < gn(datenspeicher/m/o).
'data store' < n(container) < gn(datenspeicher/m/o).
'data stream' < n(data) < gn(datenstrom/m/ue).
'data subject' < n(human) < gn(betroffen # person/f/en/en).
'data transfer' < n([action, mass]) < gn(datenübertragung).
'data type' < n([abstract, label]) < gn(datentyp/m/en).
'data warehouse' < n(container) < gn('Data-Warehouse'/nt/s).
'date format' < n(data) < gn(datumsformat/nt/e).
'date range' < n(period) < gn(datumsbereich/m/e/s).
'day off' < n(abstract) < gn(frei # tag/m/e).
'dead key' < n(ui) < gn(tottaste/f/n).
'decimal number' < n(data) < gn(dezimalzahl/f/en).
'decimal place' < n(data) < gn(dezimalstelle/f/n).
'decimal point' < n(text) < gn(dezimalpunkt/m/e).
'decimal separator' < n(text) < gn(dezimaltrennzeichen/nt/o).
'default action' < n(action) < gn(standardaktion).
'default setting' < n(data) < gn(standardeinstellung).
'default value' < n(data) < gn(standardwert/m/e).
'degraded mode' < n([state, mass]) < gn(the(eingeschränkt # modus/m/pl(modi))).
'delete key' < n(ui) < gn('Entf-Taste'/f/n).
'delivery failure' < n(event) < gn(zustellfehler/m/o).
'denial of service' < n([event, mass]) < gn('Denial-of-Service'/m/none).
'dependency problem' < n(state) < gn(abhängigkeitsproblem/nt/e).
'dependency tree' < n(data) < gn(abhängigkeitsbaum/m/ue).
'dependent picklist' < n(ui) < gn(abhängig # auswahlliste/f/n).
'design pattern' < n(abstract) < gn(entwurfsmuster/nt/o).
'desktop computer' < n(device) < gn(arbeitsplatzrechner/m/o).
'desktop environment' < n(software) < gn('Desktop-Umgebung'/f/en/s).
'destination file' < n(data) < gn(zieldatei/f/en).
'detail page' < n(ui) < gn(detailseite/f/n).
'device mapper' < n(software) < gn('Device-Mapper'/m/o).
'device node' < n(data) < gn(gerätedatei/f/en).
'dial tone' < n(event) < gn(wählton/m/ue).
'dialog box' < n([ui, label]) < gn(dialogfeld/nt/er) < gp(on, pc(in, dat)).
'digital camera' < n(device) < gn(digitalkamera/f/s).
'direct message' < n(text) < gn(direktnachricht/f/en/en).
'directory listing' < n(data) < gn(verzeichnisliste/f/n).
'directory tree' < n(container) < gn(verzeichnisbaum/m/ue).
'dirty bit' < n(data) < gn('Dirty-Bit'/nt/s).
'disaster recovery' < n([action, mass]) < gn(notfallwiederherstellung).
'disk image' < n(data) < gn('Festplatten-Abbild'/nt/er).
'disk quota' < n(quantity) < gn(speicherkontingent/nt/e).
'disk space' < n([quantity, mass]) < gn(speicherplatz/m/none).
'disk usage' < n([quantity, mass]) < gn(plattenbelegung).
'display manager' < n(software) < gn('Display-Manager'/m/o).
'distinguished name' < n(data) < gn('Distinguished Name'/m/s).
'distribution list' < n(data) < gn(verteilerliste/f/n).
'docking station' < n(device) < gn(dockingstation).
'document feeder' < n(device) < gn(vorlageneinzug/m/ue/s).
'dollar sign' < n(text) < gn(dollarzeichen/nt/o).
'domain name' < n([data, label]) < gn('Domain-Name'/m/mixed).
'donut chart' < n(ui) < gn(ringdiagramm/nt/e).
'door seal' < n(device) < gn(türdichtung).
'dotted line' < n(ui) < gn(gepunktet # linie/f/n).
'double quotation mark' < n(text) < gn(doppelt # anführungszeichen/nt/o).
'double quote' < n(text) < gn(doppelt # anführungszeichen/nt/o).
'double tap' < n(action) < gn(doppeltippen/nt/none).
'down arrow' < n(ui) < gn(abwärtspfeil/m/e).
'drag-and-drop' < n([action, mass]) < gn('Drag-and-Drop'/nt/none).
'drive letter' < n(text) < gn(laufwerksbuchstabe/m/mixed/n).
'drive space' < n([quantity, mass]) < gn(festplattenspeicher/m/none).
'drop shadow' < n(ui) < gn(schlagschatten/m/o).
'drop-down list' < n([ui, label]) < gn('Dropdown-Liste'/f/n) < gp(from, pc(in, dat)).
'drop-down menu' < n([ui, label]) < gn('Dropdown-Menü'/nt/s) < gp(from, pc(in, dat)).
'dropdown list' < n([ui, label]) < gn('Dropdown-Liste'/f/n) < gp(from, pc(in, dat)).
'dropdown menu' < n([ui, label]) < gn('Dropdown-Menü'/nt/s) < gp(from, pc(in, dat)).
'drum unit' < n(device) < gn(trommeleinheit/f/en).
'dry run' < n(action) < gn(probelauf/m/ue).
'dual boot' < n([state, mass]) < gn('Dual-Boot'/m/none).
'duplicate record' < n(data) < gn(doppelt # datensatz/m/ue).
'duplicate rule' < n(data) < gn(duplikatsregel/f/n).
'dust bag' < n(device) < gn(staubbeutel/m/o).
'ear tip' < n(device) < gn(ohrstöpsel/m/o).
'early hours' < n(abstract) < gn(früh # morgenstunden/pl).
'edge case' < n(abstract) < gn(grenzfall/m/ue).
'edit mode' < n([state, mass]) < gn(the(bearbeitungsmodus/m/pl(bearbeitungsmodi))).
'electronic mail' < n([text, mass]) < gn('E-Mail'/f/s).
'em dash' < n(text) < gn(geviertstrich/m/e).
'email address' < n(data) < gn('E-Mail-Adresse'/f/n) < gp(to, pc(an, acc)).
'email alert' < n(text) < gn('E-Mail-Benachrichtigung').
'email integration' < n([action, mass]) < gn('E-Mail-Integration').
'email message' < n(text) < gn('E-Mail-Nachricht'/f/en/en).
'email notification' < n(text) < gn('E-Mail-Benachrichtigung').
'email template' < n([text, label]) < gn('E-Mail-Vorlage'/f/n).
'empty line' < n(text) < gn(leerzeile/f/n).
'en dash' < n(text) < gn(halbgeviertstrich/m/e).
'encryption key' < n(data) < gn(verschlüsselungsschlüssel/m/o).
'end date' < n(day) < gn(enddatum/nt/pl(enddaten)).
'end of life' < n([time, mass]) < gn(supportende/nt/none).
'end point' < n(place) < gn(endpunkt/m/e).
'end tag' < n(text) < gn('End-Tag'/nt/s).
'end time' < n(time) < gn(endzeit/f/en).
'end-to-end encryption' < n([action, mass]) < gn('Ende-zu-Ende-Verschlüsselung'/f/en/s).
'engine oil' < n([substance, mass]) < gn(motoröl/nt/e).
'English language' < n(language) < gn(englisch # sprache/f/n/sprach).
'enter key' < n(ui) < gn(eingabetaste/f/n).
'entitlement management' < n([action, mass]) < gn(anspruchsverwaltung).
'entitlement process' < n(action) < gn(anspruchsprozess/m/e).
'entry field' < n([ui, label]) < gn(eingabefeld/nt/er).
'entry point' < n(place) < gn(einstiegspunkt/m/e).
'environment variable' < n([data, label]) < gn(umgebungsvariable/f/n).
'equal sign' < n(text) < gn(gleichheitszeichen/nt/o).
'equals sign' < n(text) < gn(gleichheitszeichen/nt/o).
'equivalence class' < n(abstract) < gn(äquivalenzklasse/f/n).
'error condition' < n(state) < gn(fehlerzustand/m/ue/s).
'error log' < n(data) < gn(fehlerprotokoll/nt/e).
'error message' < n(text) < gn(fehlermeldung).
'escalation rule' < n(text) < gn(eskalationsregel/f/n).
'escape character' < n(text) < gn('Escape-Zeichen'/nt/o).
'escape key' < n(ui) < gn('Esc-Taste'/f/n).
'escape sequence' < n(text) < gn('Escape-Sequenz'/f/en).
'essential package' < n(software) < gn(essenziell # paket/nt/e).
'event handler' < n(software) < gn(ereignishandler/m/o).
'event log' < n(data) < gn(ereignisprotokoll/nt/e).
'exact match' < n(data) < gn(genau # übereinstimmung).
'exclamation mark' < n(text) < gn(ausrufezeichen/nt/o).
'exclamation point' < n(text) < gn(ausrufezeichen/nt/o).
'execute permission' < n(abstract) < gn(ausführungsrecht/nt/e).
'exit code' < n(data) < gn('Exit-Code'/m/s).
'exit status' < n(data) < gn('Exit-Status'/m/o).
'expansion slot' < n(device) < gn(erweiterungssteckplatz/m/ue).
'exposure compensation' < n([action, mass]) < gn(belichtungskorrektur/f/en).
'exposure time' < n(quantity) < gn(belichtungszeit/f/en).
'external id' < n(data) < gn(extern # 'ID'/f/s).
'facial recognition' < n([action, mass]) < gn(gesichtserkennung).
'factory default' < n(data) < gn(werkseinstellung).
'factory reset' < n(action) < gn(werksreset/m/s).
'factory setting' < n(data) < gn(werkseinstellung).
'false positive' < n(event) < gn(fehlalarm/m/e).
'fatal error' < n(event) < gn(schwerwiegend # fehler/m/o).
'fault tolerance' < n([state, mass]) < gn(fehlertoleranz).
'feature flag' < n(abstract) < gn('''Feature-Flag'''/nt/s).
'feature license' < n(text) < gn(funktionslizenz).
'feature request' < n(text) < gn(funktionswunsch/m/ue).
'feature set' < n(abstract) < gn(funktionsumfang/m/ue/s).
'feed item' < n(data) < gn('Feed-Element'/nt/e).
'feed tracking' < n([action, mass]) < gn('Feed-Verfolgung').
'fiber optic cable' < n(device) < gn(glasfaserkabel/nt/o).
'field history' < n(data) < gn(feldverlauf/m/ue/s).
'field label' < n(text) < gn(feldbezeichnung).
'field mapping' < n(data) < gn(feldzuordnung).
'field separator' < n(text) < gn(feldtrenner/m/o).
'field set' < n(data) < gn(feldset/nt/s).
'field type' < n(abstract) < gn(feldtyp/m/en).
'field update' < n(action) < gn(feldaktualisierung).
'field value' < n(data) < gn(feldwert/m/e).
'field width' < n(quantity) < gn(feldbreite/f/n).
'field-level security' < n([state, mass]) < gn(feldebenensicherheit).
'file corruption' < n([state, mass]) < gn(dateibeschädigung).
'file descriptor' < n(data) < gn(dateideskriptor/m/en).
'file extension' < n(data) < gn(dateiendung).
'file format' < n(data) < gn(dateiformat/nt/e).
'file location' < n(place) < gn(speicherort/m/e).
'file lock' < n(data) < gn(dateisperre/f/n).
'file mode' < n(state) < gn(dateimodus/m/pl(dateimodi)).
'file name' < n([data, label]) < gn(dateiname/m/mixed).
'file offset' < n(quantity) < gn('Datei-Offset'/m/s).
'file operand' < n(data) < gn(dateioperand/m/weak).
'file owner' < n(human) < gn(dateieigentümer/m/o).
'file ownership' < n([state, mass]) < gn(dateieigentümerschaft).
'file permission' < n(abstract) < gn(dateiberechtigung).
'file share' < n(container) < gn(dateifreigabe/f/n/o).
'file sharing' < n([action, mass]) < gn(dateifreigabe/f/n/o).
'file size' < n(quantity) < gn(dateigröße/f/n).
'file status' < n(state) < gn(dateistatus/m/o).
'file system' < n([container, label]) < gn(dateisystem/nt/e) < gp(from, pc(aus, dat)).
'file tree' < n(container) < gn(verzeichnisbaum/m/ue).
'file type' < n(abstract) < gn(dateityp/m/en).
'fingerprint reader' < n(device) < gn(fingerabdruckleser/m/o).
'fire hazard' < n([state, mass]) < gn(brandgefahr/f/none).
'flame war' < n(event) < gn(flamewar/m/s).
'flash drive' < n(device) < gn('Flash-Laufwerk'/nt/e/s).
'flash memory' < n([device, mass]) < gn('Flash-Speicher'/m/o).
'flat surface' < n(abstract) < gn(eben # fläche/f/n).
'floating point' < n([data, mass]) < gn(gleitkomma/nt/s).
'floating-point number' < n(data) < gn(gleitkommazahl/f/en).
'floppy disk' < n(device) < gn(diskette/f/n).
'floppy drive' < n(device) < gn(diskettenlaufwerk/nt/e/s).
'flow chart' < n(text) < gn(flussdiagramm/nt/e).
'flow interview' < n(event) < gn('Flow-Interview'/nt/s).
'flow rate' < n(quantity) < gn(durchflussrate/f/n).
'fog light' < n(device) < gn(nebelscheinwerfer/m/o).
'font family' < n(data) < gn(schriftfamilie/f/n).
'font size' < n([quantity, mass]) < gn(schriftgröße/f/n).
'font style' < n(data) < gn(schriftstil/m/e).
'font weight' < n(quantity) < gn(schriftstärke/f/n).
'for loop' < n(command) < gn('For-Schleife'/f/n).
'foreign key' < n(data) < gn(fremdschlüssel/m/o).
'form factor' < n(abstract) < gn(formfaktor/m/en).
'form feed' < n(text) < gn(seitenvorschub/m/ue).
'format specifier' < n(text) < gn(formatangabe/f/n).
'format string' < n(text) < gn(formatzeichenkette/f/n).
'format version' < n(data) < gn(formatversion).
'formula field' < n(ui) < gn(formelfeld/nt/er).
'forward slash' < n(text) < gn(schrägstrich/m/e).
'frame rate' < n(quantity) < gn(bildrate/f/n).
'free software' < n([software, mass]) < gn(frei # software/f/none/o).
'free space' < n([quantity, mass]) < gn(frei # speicherplatz/m/none).
'free text' < n([text, mass]) < gn(freitext/m/e).
'free tier' < n(abstract) < gn(kostenlos # kontingent/nt/e).
'freeze period' < n(period) < gn('Freeze-Phase'/f/n).
'front cover' < n(device) < gn(vorder # abdeckung).
'fuel economy' < n([quantity, mass]) < gn(kraftstoffverbrauch/m/none/s).
'fuel gauge' < n(device) < gn(tankanzeige/f/n).
'full access' < n([action, mass], pobj(to)) < gn(pc(auf, acc), vollständig # zugriff/m/e/s).
'full backup' < n(data) < gn(vollsicherung).
'full name' < n([data, label]) < gn(vollständig # name/m/mixed).
'full path' < n(data, pobj(to)) < gn(pc(zu, dat), vollständig # pfad/m/e).
'full screen' < n([ui, mass]) < gn(vollbild/nt/er).
'full stop' < n(text) < gn(punkt/m/e).
'full text' < n([text, mass]) < gn(volltext/m/e).
'fully qualified domain name' < n(data) < gn(vollqualifiziert # 'Domain-Name'/m/mixed).
'fume hood' < n(device) < gn(abzug/m/ue/s).
'function key' < n(ui) < gn(funktionstaste/f/n).
'funnel chart' < n(ui) < gn(trichterdiagramm/nt/e).
'fuse box' < n(device) < gn(sicherungskasten/m/u).
'game console' < n(device) < gn(spielkonsole/f/n).
'garbage collection' < n([action, mass]) < gn(speicherbereinigung).
'gear icon' < n(ui) < gn(zahnradsymbol/nt/e).
'gear lever' < n(device) < gn(schalthebel/m/o).
'global search' < n([action, mass]) < gn(global # suche/f/n/such).
'glove box' < n(container) < gn(handschuhfach/nt/uer).
'graphical desktop' < n(ui) < gn(grafisch # arbeitsumgebung).
'graphical user interface' < n(ui) < gn(grafisch # benutzeroberfläche/f/n).
'graphics card' < n(device) < gn(grafikkarte/f/n).
'greater-than sign' < n(text) < gn('Größer-als-Zeichen'/nt/o).
'grid line' < n(ui) < gn(gitternetzlinie/f/n).
'ground wire' < n(device) < gn(schutzleiter/m/o).
'group id' < n(data) < gn('Gruppen-ID'/f/s).
'group name' < n(text) < gn(gruppenname/m/mixed).
'group policy' < n(data) < gn(gruppenrichtlinie/f/n).
'guest operating system' < n(software) < gn(gastbetriebssystem/nt/e).
'guest user' < n(human) < gn(gastbenutzer/m/o).
'hard copy' < n(text) < gn(ausdruck/m/e/s).
'hard disk' < n(device) < gn(festplatte/f/n) < gp(to, pc(auf, acc)).
'hard disk drive' < n(device) < gn(festplattenlaufwerk/nt/e/s).
'hard drive' < n(device) < gn(festplatte/f/n) < gp(to, pc(auf, acc)).
'hard limit' < n(quantity) < gn(hart # grenze/f/n/grenz).
'hard link' < n(data, pobj(to)) < gn(pc(auf, acc), hart # link/m/s).
'hash mark' < n(text) < gn(rautezeichen/nt/o).
'hash sign' < n(text) < gn(rautezeichen/nt/o).
'hash sum' < n(data) < gn('Hash-Summe'/f/n).
'hash table' < n(data) < gn(hashtabelle/f/n).
'hazard light' < n(device) < gn(warnblinker/m/o).
'hazard warning light' < n(device) < gn(warnblinker/m/o).
'head restraint' < n(device) < gn(kopfstütze/f/n).
'header file' < n(data) < gn('Header-Datei'/f/en).
'header line' < n(text) < gn(kopfzeile/f/n).
'header row' < n(text) < gn(kopfzeile/f/n).
'health check' < n(action) < gn(zustandsprüfung).
'healthcare professional' < n(human) < gn(medizinisch # fachkraft/f/ue).
'healthcare provider' < n(human) < gn(arzt/m/ue).
'heat map' < n(ui) < gn(heatmap/f/s).
'heating element' < n(device) < gn(heizelement/nt/e).
'help desk' < n(org) < gn(helpdesk/m/s).
'help message' < n(text) < gn(hilfetext/m/e).
'here document' < n(text) < gn('Here-Dokument'/nt/e).
'hex key' < n(device) < gn(innensechskantschlüssel/m/o).
'hexadecimal digit' < n(text) < gn(hexadezimalziffer/f/n).
'hexadecimal number' < n(data) < gn(hexadezimalzahl/f/en).
'high availability' < n([state, mass]) < gn(hochverfügbarkeit).
'high beam' < n([device, mass]) < gn(fernlicht/nt/none).
'highlights panel' < n(ui) < gn(hervorhebungsfenster/nt/o).
'history tracking' < n([action, mass]) < gn(verlaufsverfolgung).
'home button' < n(ui) < gn('Home-Taste'/f/n).
'home directory' < n(container) < gn('Home-Verzeichnis'/nt/se) < gp(from, pc(aus, dat)) < gp(to, pc(in, acc)).
'home folder' < n(container) < gn(persönlich # ordner/m/o).
'home page' < n(ui) < gn(startseite/f/n).
'home screen' < n(ui) < gn(startbildschirm/m/e).
'home tab' < n(ui) < gn('Registerkarte „Startseite“'/f/none).
'host name' < n([data, label]) < gn(hostname/m/mixed).
'hot key' < n(ui) < gn(tastenkürzel/nt/o).
'hover text' < n([text, mass]) < gn(quickinfo/f/s).
'i/o' < n([action, mass]) < gn('E/A'/f/none).
'identity provider' < n(org) < gn(identitätsanbieter/m/o).
'identity theft' < n([action, mass]) < gn(identitätsdiebstahl/m/ue).
'image file' < n(data) < gn('Image-Datei'/f/en).
'import wizard' < n(software) < gn('Import-Assistent'/m/weak).
'incoming mail' < n([text, mass]) < gn(eingehend # 'E-Mail'/f/s).
'index file' < n(data) < gn(indexdatei/f/en).
'indoor use' < n([action, mass]) < gn(gebrauch/m/none # 'in Innenräumen').
'info file' < n(data) < gn('Info-Datei'/f/en).
'information technology' < n([abstract, mass]) < gn(informationstechnik).
'init script' < n(software) < gn('Init-Skript'/nt/e).
'init system' < n(software) < gn('Init-System'/nt/e).
'initial installation' < n(action) < gn(erstinstallation).
'initial setup' < n(action) < gn(ersteinrichtung).
'initial value' < n(data) < gn(anfangswert/m/e).
'inkjet printer' < n(device) < gn(tintenstrahldrucker/m/o).
'inlet hose' < n(device) < gn(zulaufschlauch/m/ue).
'inline editing' < n([action, mass]) < gn('Inline-Bearbeitung'/f/en/s).
'input file' < n([data, label]) < gn(eingabedatei/f/en).
'insert mode' < n([state, mass]) < gn(the(einfügemodus/m/pl(einfügemodi))).
'insertion point' < n(ui) < gn(einfügemarke/f/n).
'install time' < n([time, mass]) < gn(installation) < gp(at, pc(bei, dat)).
'installation candidate' < n(software) < gn(installationskandidat/m/weak).
'installation media' < n([device, mass]) < npl('installation media') < gn(installationsmedium/nt/pl(installationsmedien)).
'installation time' < n([time, mass]) < gn(installation) < gp(at, pc(bei, dat)).
'instant message' < n(text) < gn(sofortnachricht/f/en/en).
'instant messaging' < n([action, mass]) < gn('Instant Messaging'/nt/none).
'instruction set' < n(data) < gn(befehlssatz/m/ue).
'instrument cluster' < n(device) < gn(kombiinstrument/nt/e).
'instrument panel' < n(device) < gn(instrumententafel/f/n).
'integer overflow' < n(event) < gn(ganzzahlüberlauf/m/ue).
'integrated circuit' < n(device) < gn(integriert # schaltkreis/m/e).
'inter-process communication' < n([action, mass]) < gn(interprozesskommunikation).
'internet service provider' < n(org) < gn(internetanbieter/m/o).
'intrusion detection' < n([action, mass]) < gn(einbruchserkennung).
'ip address' < n([data, label]) < gn('IP-Adresse'/f/n/'IP-Adress') < gp(to, pc(an, acc)).
'issue tracker' < n(software) < gn(ticketsystem/nt/e).
'joined report' < n(text) < gn(verbunden # bericht/m/e/s).
'jumper cable' < n(device) < gn(starthilfekabel/nt/o).
'junction object' < n(data) < gn(verbindungsobjekt/nt/e).
'junk mail' < n([text, mass]) < gn('Junk-Mail'/f/s).
'kernel module' < n([software, label]) < gn('Kernel-Modul'/nt/e).
'kernel panic' < n(event) < gn('Kernel-Panic'/f/s).
'kernel space' < n([place, mass]) < gn('Kernel-Space'/m/none).
'key binding' < n(ui) < gn(tastenbelegung).
'key combination' < n(ui) < gn(tastenkombination).
'key fob' < n(device) < gn(funkschlüssel/m/o).
'key pair' < n(data) < gn(schlüsselpaar/nt/e).
'key press' < n(action) < gn(tastendruck/m/ue).
'key ring' < n(data) < gn(schlüsselbund/m/e).
'key sequence' < n(ui) < gn(tastenfolge/f/n).
'key stroke' < n(action) < gn(tastendruck/m/ue).
'key-value pair' < n(data) < gn('Schlüssel-Wert-Paar'/nt/e).
'keyboard layout' < n(data) < gn(tastaturbelegung).
'keyboard shortcut' < n(ui) < gn(tastenkombination).
'knowledge article' < n(text) < gn('Knowledge-Artikel'/m/o).
'knowledge base' < n([data, container]) < gn(wissensdatenbank/f/en).
