% Terms of several words from computing and user interfaces, l to z.
'lab coat' < n(clothing) < gn(laborkittel/m/o).
'landing page' < n(ui) < gn(zielseite/f/n).
'landscape orientation' < n([state, mass]) < gn(querformat/nt/none).
'language pack' < n(software) < gn(sprachpaket/nt/e).
'laser printer' < n(device) < gn(laserdrucker/m/o).
'last name' < n([text, label]) < gn(nachname/m/mixed).
'lazy loading' < n([action, mass]) < gn(verzögert # laden/nt/none).
'leading zero' < n(text) < gn(führend # null/f/en).
'learning curve' < n(abstract) < gn(lernkurve/f/n).
'least privilege' < n(abstract) < gn(geringst # berechtigung).
'leave request' < n(text) < gn(urlaubsantrag/m/ue/s).
'left arrow' < n(ui) < gn(linkspfeil/m/e).
'left click' < n(action) < gn(linksklick/m/s).
'legacy system' < n(software) < gn(altsystem/nt/e).
'less-than sign' < n(text) < gn('Kleiner-als-Zeichen'/nt/o).
'level surface' < n(abstract) < gn(eben # fläche/f/n).
'license agreement' < n(text) < gn(lizenzvereinbarung).
'license key' < n(data) < gn(lizenzschlüssel/m/o).
'license type' < n(abstract) < gn(lizenztyp/m/en).
'life cycle' < n(period) < gn(lebenszyklus/m/pl(lebenszyklen)).
'line break' < n(text) < gn(zeilenumbruch/m/ue).
'line buffering' < n([action, mass]) < gn(zeilenweise # pufferung).
'line chart' < n(ui) < gn(liniendiagramm/nt/e).
'line count' < n(quantity) < gn(zeilenanzahl/f/none).
'line discipline' < n(data) < gn(leitungsdisziplin/f/en).
'line ending' < n(text) < gn(zeilenende/nt/n).
'line feed' < n(text) < gn(zeilenvorschub/m/ue).
'line length' < n(quantity) < gn(zeilenlänge/f/n).
'line number' < n([quantity, label]) < gn(zeilennummer/f/n/n).
'line of work' < n(action) < gn(beruf/m/e/s).
'line spacing' < n([quantity, mass]) < gn(zeilenabstand/m/ue/s).
'line width' < n(quantity) < gn(zeilenbreite/f/n).
'line wrap' < n([action, mass]) < gn(zeilenumbruch/m/ue).
'link group' < n(data) < gn('Link-Gruppe'/f/n).
'linked list' < n(data) < gn(verkettet # liste/f/n).
'list email' < n([text, mass]) < gn('Listen-E-Mail'/f/s).
'list item' < n(data) < gn(listenelement/nt/e).
'list view' < n([ui, label]) < gn(listenansicht/f/en/s) < gp(from, pc(in, dat)).
'live system' < n(software) < gn('Live-System'/nt/e).
'load average' < n(quantity) < gn(durchschnittslast/f/en).
'load balancer' < n(device) < gn('Load-Balancer'/m/o).
'load balancing' < n([action, mass]) < gn(lastverteilung).
'load time' < n([period, mass]) < gn(ladezeit/f/en).
'local area network' < n(network) < gn(lokal # netzwerk/nt/e).
'local time' < n([time, mass]) < gn(ortszeit/f/en).
'lock file' < n([data, label]) < gn(sperrdatei/f/en).
'lock screen' < n(ui) < gn(sperrbildschirm/m/e).
'log entry' < n(data) < gn(protokolleintrag/m/ue/s).
'log file' < n([data, label]) < gn(protokolldatei/f/en).
'log level' < n(quantity) < gn(protokollstufe/f/n).
'log message' < n(text) < gn(protokollmeldung).
'logical volume' < n([container, label]) < gn(logisch # volume/nt/s/'-').
'login history' < n(data) < gn(anmeldeverlauf/m/ue/s).
'login hours' < n(period) < npl('login hours') < gn(anmeldezeiten/pl).
'login name' < n([text, label]) < gn(anmeldename/m/mixed).
'login page' < n(ui) < gn(anmeldeseite/f/n).
'login prompt' < n(ui) < gn(anmeldeaufforderung) < gp(at, pc(an, dat)).
'login screen' < n(ui) < gn(anmeldebildschirm/m/e).
'login url' < n(data) < gn('Anmelde-URL'/f/s).
'logout url' < n(data) < gn('Abmelde-URL'/f/s).
'long text area' < n(ui) < gn(lang # textbereich/m/e/s).
'look and feel' < n(abstract) < gn(erscheinungsbild/nt/er).
'lookup field' < n(ui) < gn(nachschlagefeld/nt/er).
'lookup filter' < n(ui) < gn(nachschlagefilter/m/o).
'lookup relationship' < n(state) < gn(nachschlagebeziehung).
'lookup search' < n([action, mass]) < gn(nachschlagesuche/f/n).
'lookup table' < n(container) < gn(nachschlagetabelle/f/n).
'loop device' < n(device) < gn('Loop-Gerät'/nt/e).
'loopback device' < n(device) < gn('Loopback-Gerät'/nt/e).
'loopback interface' < n(device) < gn('Loopback-Schnittstelle'/f/n).
'low beam' < n([device, mass]) < gn(abblendlicht/nt/none).
'low light' < n(abstract) < gn(schwach # licht/nt/none).
'lower bound' < n(quantity) < gn(untergrenze/f/n).
'lower case' < n([text, mass]) < gn(kleinbuchstaben/pl).
'lower case letter' < n(text) < gn(kleinbuchstabe/m/weak).
'lower limit' < n(quantity) < gn(untergrenze/f/n).
'lowercase letter' < n(text) < gn(kleinbuchstabe/m/weak).
'mac address' < n(data) < gn('MAC-Adresse'/f/n).
'machine learning' < n([action, mass]) < gn(maschinell # lernen/nt/none).
'machine translation' < n([action, mass]) < gn(maschinell # übersetzung).
'magic number' < n(data) < gn(magisch # zahl/f/en/en).
'mail client' < n(software) < gn('E-Mail-Programm'/nt/e).
'mail merge' < n([action, mass]) < gn(seriendruck/m/e).
'mail server' < n(software) < gn('Mail-Server'/m/o).
'mail transfer agent' < n(software) < gn('Mail-Transfer-Agent'/m/weak).
'mail transport agent' < n(software) < gn('Mail-Transport-Agent'/m/weak).
'mail user agent' < n(software) < gn('Mail-User-Agent'/m/weak).
'mailing list' < n([container, label]) < gn(mailingliste/f/n) < gp(to, pc(an, acc)).
'main board' < n(device) < gn(hauptplatine/f/n).
'main memory' < n([device, mass]) < gn(hauptspeicher/m/o).
'mains supply' < n(device) < gn(netzstromversorgung).
'maintainer script' < n([software, label]) < gn(betreuerskript/nt/e).
'maintenance window' < n(abstract) < gn(wartungsfenster/nt/o).
'major device number' < n(quantity) < gn(hauptgerätenummer/f/n).
'major number' < n(quantity) < gn(hauptnummer/f/n/n).
'major release' < n(software) < gn(hauptversion).
'major version' < n(software) < gn(hauptversion).
'malicious code' < n([software, mass]) < gn(schadcode/m/s).
'man page' < n([text, label]) < gn(handbuchseite/f/n).
'man-in-the-middle attack' < n(action) < gn('Man-in-the-Middle-Angriff'/m/e).
'managed package' < n(software) < gn(verwaltet # paket/nt/e).
'mandatory access control' < n([action, mass]) < gn('Mandatory Access Control'/f/none).
'manual page' < n([text, label]) < gn(handbuchseite/f/n).
'manual transmission' < n(device) < gn(schaltgetriebe/nt/o).
'markup language' < n(language) < gn(auszeichnungssprache/f/n).
'mass email' < n([text, mass]) < gn('Massen-E-Mail'/f/s).
'mass storage' < n([device, mass]) < gn(massenspeicher/m/o).
'master boot record' < n(data) < gn('Master Boot Record'/m/s).
'master key' < n(data) < gn(hauptschlüssel/m/o).
'master record' < n(data) < gn(masterdatensatz/m/ue).
'master-detail relationship' < n(state) < gn('Master-Detail-Beziehung').
'matching algorithm' < n(software) < gn(abgleichsalgorithmus/m/pl(abgleichsalgorithmen)).
'matching criteria' < n(abstract) < npl('matching criteria') < gn(abgleichskriterien/pl).
'matching method' < n(abstract) < gn(abgleichsmethode/f/n).
'matching rule' < n([text, label]) < gn(abgleichsregel/f/n).
'maximum length' < n(quantity) < gn(maximal # länge/f/n).
'media player' < n(software) < gn('Media-Player'/m/o).
'medical advice' < n([text, mass]) < gn(ärztlich # rat/m/none).
'medical attention' < n([action, mass]) < gn(ärztlich # hilfe/f/none/o).
'memory allocation' < n([action, mass]) < gn(speicherzuweisung).
'memory card' < n(device) < gn(speicherkarte/f/n).
'memory leak' < n(state) < gn(speicherleck/nt/s).
'memory space' < n([place, mass]) < gn(speicherplatz/m/ue).
'memory stick' < n(device) < gn(speicherstick/m/s).
'memory usage' < n([quantity, mass]) < gn(speicherverbrauch/m/none).
'menu bar' < n(ui) < gn(menüleiste/f/n) < gp(on, pc(in, dat)).
'menu entry' < n(ui) < gn(menüeintrag/m/ue/s).
'menu item' < n([ui, label]) < gn(menüelement/nt/e).
'merge conflict' < n(state) < gn('Merge-Konflikt'/m/e).
'merge field' < n([ui, label]) < gn(briefvorlagenfeld/nt/er).
'merge request' < n(text) < gn('Merge-Request'/m/s).
'message body' < n(text) < gn(nachrichtentext/m/e).
'message box' < n(ui) < gn(meldungsfenster/nt/o).
'message digest' < n(data) < gn(prüfsumme/f/n).
'message queue' < n(container) < gn(nachrichtenwarteschlange/f/n).
'meta key' < n(ui) < gn('Meta-Taste'/f/n).
'middle name' < n(text) < gn(zweit # vorname/m/mixed).
'minimum requirement' < n(abstract) < gn(mindestanforderung).
'minor device number' < n(quantity) < gn(nebengerätenummer/f/n).
'minor number' < n(quantity) < gn(nebennummer/f/n/n).
'minor version' < n(software) < gn(nebenversion).
'minus sign' < n(text) < gn(minuszeichen/nt/o).
'mirror site' < n(network) < gn(spiegelserver/m/o).
'missed call' < n(abstract) < gn(verpasst # anruf/m/e).
'mobile app' < n([software, label]) < gn(mobil # anwendung) < gp(on, pc(in, dat)).
'mobile device' < n(device) < gn(mobilgerät/nt/e).
'mobile network' < n(network) < gn(mobilfunknetz/nt/e).
'mobile phone' < n(device) < gn(mobiltelefon/nt/e).
'modification time' < n(time) < gn(änderungszeit/f/en).
'modifier key' < n(ui) < gn(zusatztaste/f/n).
'mount option' < n([command, label]) < gn(einbindungsoption).
'mount point' < n([container, label]) < gn(einhängepunkt/m/e).
'mounting plate' < n(device) < gn(montageplatte/f/n).
'mouse button' < n(ui) < gn(maustaste/f/n).
'mouse pointer' < n(ui) < gn(mauszeiger/m/o).
'mouse wheel' < n(device) < gn(mausrad/nt/uer).
'moving target' < n(abstract) < gn(beweglich # ziel/nt/e).
'multi-factor authentication' < n([action, mass]) < gn('Multi-Faktor-Authentifizierung').
'multi-select picklist' < n(ui) < gn(mehrfachauswahlliste/f/n).
'name clash' < n(event) < gn(namenskonflikt/m/e).
'name resolution' < n([action, mass]) < gn(namensauflösung).
'name server' < n(software) < gn(nameserver/m/o).
'name service switch' < n(software) < gn('Name Service Switch'/m/none).
'name space' < n(container) < gn(namensraum/m/ue).
'named credential' < n(data) < gn(benannt # anmeldeinformationen/pl).
'named pipe' < n(data) < gn(benannt # pipe/f/s/'-').
'namespace prefix' < n(text) < gn('Namespace-Präfix'/nt/e).
'naming convention' < n(abstract) < gn(namenskonvention).
'naming scheme' < n(abstract) < gn(namensschema/nt/pl(namensschemata)).
'native language' < n(language) < gn(muttersprache/f/n).
'navigation bar' < n(ui) < gn(navigationsleiste/f/n) < gp(on, pc(in, dat)).
'net neutrality' < n([state, mass]) < gn(netzneutralität).
'network address translation' < n([action, mass]) < gn(netzwerkadressübersetzung).
'network card' < n(device) < gn(netzwerkkarte/f/n).
'network drive' < n(device) < gn(netzlaufwerk/nt/e).
'network mask' < n(data) < gn(netzmaske/f/n).
'network share' < n(container) < gn(netzwerkfreigabe/f/n/o).
'network traffic' < n([data, mass]) < gn(netzwerkverkehr/m/none/s).
'neural network' < n(software) < gn(neuronal # netz/nt/e).
'new line' < n(text) < gn(neu # zeile/f/n) < gp(on, pc(in, dat)).
'newline character' < n(text) < gn(zeilenumbruchzeichen/nt/o).
'news feed' < n(data) < gn(newsfeed/m/s).
'noise cancellation' < n([action, mass]) < gn(geräuschunterdrückung).
'notification area' < n(ui) < gn(benachrichtigungsbereich/m/e/s).
'notification tray' < n(ui) < gn(benachrichtigungsfach/nt/uer).
'noun phrase' < n(text) < gn(nominalphrase/f/n).
'null byte' < n(data) < gn(nullbyte/nt/s).
'null character' < n(text) < gn(nullzeichen/nt/o).
'null pointer' < n(data) < gn(nullzeiger/m/o).
'null value' < n(data) < gn(nullwert/m/e).
'number field' < n(ui) < gn(zahlenfeld/nt/er).
'number format' < n(data) < gn(zahlenformat/nt/e).
'number sign' < n(text) < gn(rautenzeichen/nt/o).
'numeric keypad' < n(device) < gn(ziffernblock/m/ue).
'object code' < n([software, mass]) < gn(objektcode/m/s).
'object file' < n(data) < gn(objektdatei/f/en).
'object management setting' < n(data) < gn(objektverwaltungseinstellung).
'object permission' < n(abstract) < gn(objektberechtigung).
'octal number' < n(quantity) < gn(oktalzahl/f/en).
'office suite' < n(software) < gn('Office-Suite'/f/s).
'old town' < n(place) < gn(altstadt/f/ue).
'on-screen keyboard' < n(ui) < gn(bildschirmtastatur/f/en).
'one-time password' < n(data) < gn(einmalpasswort/nt/uer).
'online help' < n([text, mass]) < gn('Online-Hilfe'/f/n).
'open source software' < n([software, mass]) < gn('Open-Source-Software'/f/none).
'opening bracket' < n(text) < gn(öffnend # klammer/f/n).
'opening parenthesis' < n(text) < gn(öffnend # klammer/f/n).
'operating data' < n(data) < gn(betriebsdaten/pl).
'operating mode' < n(state) < gn(betriebsart/f/en).
'operating system' < n([software, label]) < gn(betriebssystem/nt/e) < gp(on, pc(unter, dat)).
'optical disc' < n(device) < gn(optisch # datenträger/m/o).
'optical drive' < n(device) < gn(optisch # laufwerk/nt/e/s).
'optical fiber' < n([device, mass]) < gn(glasfaser/f/n).
'order of precedence' < n(abstract) < gn(rangfolge/f/n/o).
'organization-wide default' < n(data) < gn(organisationsweit # standardeinstellung).
'outbound message' < n(text) < gn(ausgehend # nachricht/f/en/en).
'outdoor use' < n([action, mass]) < gn(gebrauch/m/none # 'im Freien').
'outgoing mail' < n([text, mass]) < gn(ausgehend # 'E-Mail'/f/s).
'output device' < n(device) < gn(ausgabegerät/nt/e).
'output file' < n([data, label]) < gn(ausgabedatei/f/en).
'package cache' < n(container) < gn('Paket-Cache'/m/s).
'package insert' < n(text) < gn(packungsbeilage/f/n).
'package list' < n(data) < gn(paketliste/f/n).
'package maintainer' < n(human) < gn(paketbetreuer/m/o).
'package management' < n([action, mass]) < gn(paketverwaltung).
'package manager' < n(software) < gn(paketmanager/m/o).
'package name' < n([text, label]) < gn(paketname/m/mixed).
'package repository' < n(container) < gn(paketdepot/nt/s).
'package source' < n(container) < gn(paketquelle/f/n).
'packet filter' < n(software) < gn(paketfilter/m/o).
'packet loss' < n([event, mass]) < gn(paketverlust/m/e).
'page break' < n(text) < gn(seitenumbruch/m/ue).
'page fault' < n(event) < gn(seitenfehler/m/o).
'page layout' < n([ui, label]) < gn(seitenlayout/nt/s) < gp(on, pc(in, dat)).
'page number' < n(quantity) < gn(seitennummer/f/n/n).
'page view' < n(event) < gn(seitenaufruf/m/e).
'paper guide' < n(device) < gn(papierführung).
'paper jam' < n(event) < gn(papierstau/m/s).
'paper size' < n(quantity) < gn(papierformat/nt/e).
'paper tray' < n(container) < gn(papierfach/nt/uer).
'parent account' < n(data) < gn(übergeordnet # account/m/s).
'parent case' < n(data) < gn(übergeordnet # kundenvorgang/m/ue/s).
'parent category' < n(data) < gn(übergeordnet # kategorie/f/n/n).
'parent class' < n(data) < gn(basisklasse/f/n).
'parent company' < n(org) < gn(muttergesellschaft).
'parent directory' < n(container) < gn(übergeordnet # verzeichnis/nt/se).
'parent element' < n(data) < gn(übergeordnet # element/nt/e).
'parent folder' < n(container) < gn(übergeordnet # ordner/m/o).
'parent node' < n(data) < gn(übergeordnet # knoten/m/o).
'parent object' < n(data) < gn(übergeordnet # objekt/nt/e).
'parent process' < n(software) < gn(elternprozess/m/e).
'parent record' < n(data) < gn(übergeordnet # datensatz/m/ue).
'parent role' < n(abstract) < gn(übergeordnet # rolle/f/n).
'parent territory' < n(place) < gn(übergeordnet # region/f/en).
'parental control' < n(software) < gn(kindersicherung).
'partition table' < n(data) < gn(partitionstabelle/f/n).
'partner portal' < n(network) < gn(partnerportal/nt/e).
'pass phrase' < n(data) < gn(passphrase/f/n).
'passenger seat' < n(device) < gn(beifahrersitz/m/e).
'password entry' < n(data) < gn(pl, [], passworteintrag/m/ue) < gn(passworteingabe/f/n).
'password manager' < n(software) < gn('Passwort-Manager'/m/o).
'password policy' < n(text) < gn(kennwortrichtlinie/f/n/n).
'password reset' < n(action) < gn(kennwortzurücksetzung).
'path name' < n([text, label]) < gn(pfadname/m/mixed).
'pattern matching' < n([action, mass]) < gn(mustervergleich/m/e/s).
'percent sign' < n(text) < gn(prozentzeichen/nt/o).
'percentage value' < n(quantity) < gn(prozentwert/m/e).
'peripheral device' < n(device) < gn(peripheriegerät/nt/e).
'permission bit' < n(data) < gn(berechtigungsbit/nt/s).
'permission set' < n([data, label]) < gn(berechtigungssatz/m/ue).
'permission set license' < n(text) < gn('Berechtigungssatz-Lizenz').
'personal computer' < n(device) < gn('PC'/m/s).
'personal data' < n([data, mass]) < gn(personenbezogen # daten/pl).
'personal information' < n([info, mass]) < gn(persönlich # daten/pl).
'personal setting' < n(data) < gn(persönlich # einstellung).
'petri dish' < n(container) < gn(petrischale/f/n).
'phone call' < n(event) < gn(anruf/m/e).
'phone number' < n(data) < gn(telefonnummer/f/n/n).
'physical volume' < n(container) < gn(physisch # volume/nt/s/'-').
'picklist field' < n(ui) < gn(auswahllistenfeld/nt/er).
'picklist value' < n(data) < gn(auswahllistenwert/m/e).
'pie chart' < n(ui) < gn(kreisdiagramm/nt/e).
'piece of code' < n(data) < gn(codestück/nt/e).
'piece of hardware' < n(device) < gn(hardwarekomponente/f/n).
'piece of information' < n(info) < gn(information).
'piece of news' < n(text) < gn(nachricht/f/en/en).
'piece of software' < n(software) < gn(programm/nt/e).
'pin priority' < n(quantity) < gn('Pin-Priorität').
'pivot table' < n(container) < gn('Pivot-Tabelle'/f/n).
'plain file' < n([data, label]) < gn(gewöhnlich # datei/f/en).
'plain paper' < n([substance, mass]) < gn(normalpapier/nt/none).
'plain text' < n([text, mass]) < gn(klartext/m/e).
'plain text file' < n(data) < gn(textdatei/f/en).
'platform event' < n(event) < gn(plattformereignis/nt/se).
'plus sign' < n(text) < gn(pluszeichen/nt/o).
'point of failure' < n(abstract) < gn(fehlerquelle/f/n).
'point release' < n(software) < gn(zwischenveröffentlichung).
'pointing device' < n(device) < gn(zeigegerät/nt/e).
'pop-up window' < n(ui) < gn('Popup-Fenster'/nt/o).
'popup window' < n(ui) < gn('Popup-Fenster'/nt/o).
'port forwarding' < n([action, mass]) < gn('Port-Weiterleitung').
'port number' < n(data) < gn(portnummer/f/n/n).
'portrait orientation' < n([state, mass]) < gn(hochformat/nt/none).
'power button' < n(ui) < gn('Ein/Aus-Taste'/f/n).
'power cable' < n(device) < gn(netzkabel/nt/o).
'power cord' < n(device) < gn(netzkabel/nt/o).
'power management' < n([action, mass]) < gn(energieverwaltung).
'power steering' < n([device, mass]) < gn(servolenkung).
'power supply' < n([device, mass]) < gn(stromversorgung).
'power supply unit' < n(device) < gn(netzteil/nt/e).
'power surge' < n(event) < gn(überspannung).
'power switch' < n(device) < gn(netzschalter/m/o).
'power user' < n(human) < gn(erfahren # benutzer/m/o).
'preseed file' < n([data, label]) < gn('Preseed-Datei'/f/en).
'pressure gauge' < n(device) < gn(manometer/nt/o).
'primary key' < n(data) < gn(primärschlüssel/m/o).
'print job' < n(action) < gn(druckauftrag/m/ue/s).
'print preview' < n(ui) < gn(druckvorschau/f/en).
'print queue' < n(container) < gn(druckerwarteschlange/f/n).
'print server' < n(software) < gn(druckserver/m/o).
'print side' < n(place) < gn(druckseite/f/n).
'printed circuit board' < n(device) < gn(leiterplatte/f/n).
'privacy policy' < n(text) < gn(datenschutzrichtlinie/f/n/n).
'privacy protection' < n([action, mass]) < gn(datenschutz/m/none).
'privacy setting' < n(data) < gn(datenschutzeinstellung).
'privacy statement' < n(text) < gn(datenschutzerklärung).
'private key' < n(data) < gn(privat # schlüssel/m/o).
'privilege escalation' < n([action, mass]) < gn(rechteausweitung).
'problem resolver' < n(software) < gn(problemlöser/m/o).
'process group' < n(data) < gn(prozessgruppe/f/n).
'process id' < n(data) < gn('Prozess-ID'/f/s).
'processing power' < n([quantity, mass]) < gn(rechenleistung).
'product key' < n(data) < gn(produktschlüssel/m/o).
'production environment' < n(place) < gn(produktionsumgebung).
'production org' < n(org) < gn(produktionsorganisation).
'production system' < n(software) < gn(produktivsystem/nt/e).
'profile picture' < n(data) < gn(profilbild/nt/er).
'programming interface' < n(software) < gn(programmierschnittstelle/f/n).
'programming language' < n([language, label]) < gn(programmiersprache/f/n).
'progress bar' < n(ui) < gn(fortschrittsbalken/m/o).
'progress indicator' < n(ui) < gn(fortschrittsanzeige/f/n/o).
'proof of concept' < n(action) < gn(machbarkeitsnachweis/m/e).
'property editor' < n(ui) < gn(eigenschafteneditor/m/en).
'protective equipment' < n([clothing, mass]) < gn(schutzausrüstung).
'proxy server' < n(software) < gn('Proxy-Server'/m/o).
'public domain' < n(state) < gn(gemeinfreiheit).
'public group' < n(org) < gn(öffentlich # gruppe/f/n).
'public key' < n(data) < gn(öffentlich # schlüssel/m/o).
'public key infrastructure' < n(software) < gn('Public-Key-Infrastruktur'/f/en).
'pull request' < n(text) < gn('Pull-Request'/m/s).
'pull-down menu' < n(ui) < gn('Pulldown-Menü'/nt/s).
'punctuation mark' < n(text) < gn(satzzeichen/nt/o).
'push notification' < n(text) < gn('Push-Benachrichtigung').
'qr code' < n(data) < gn('QR-Code'/m/s).
'qualified personnel' < n([human, mass]) < gn(fachpersonal/nt/none).
'quality of service' < n([state, mass]) < gn(dienstgüte/f/none/o).
'query language' < n(language) < gn(abfragesprache/f/n).
'query plan' < n(data) < gn(abfrageplan/m/ue).
'query string' < n(text) < gn(abfragezeichenfolge/f/n).
'question mark' < n(text) < gn(fragezeichen/nt/o).
'quick action' < n([action, label]) < gn(schnellaktion).
'quick find box' < n(ui) < gn('Feld „Schnellsuche“'/nt/none) < gp(in, pc(in, dat)).
'quick reference' < n(text) < gn(kurzreferenz).
'quick search' < n([action, mass]) < gn(schnellsuche/f/n).
'quick start guide' < n(text) < gn(kurzanleitung).
'quick text' < n([text, mass]) < gn(schnelltext/m/e).
'quotation mark' < n(text) < gn(anführungszeichen/nt/o).
'race condition' < n(state) < gn('Race-Condition'/f/s).
'radio button' < n([ui, label]) < gn(optionsfeld/nt/er).
'raid array' < n(device) < gn('RAID-Verbund'/m/ue).
'RAID level' < n([abstract, label]) < gn('RAID-Stufe'/f/n).
'random access' < n([action, mass]) < gn(wahlfrei # zugriff/m/e/s).
'random data' < n([data, mass]) < gn(zufallsdaten/pl).
'random number' < n(quantity) < gn(zufallszahl/f/en/en).
'random source' < n(data) < gn(zufallsquelle/f/n).
'rate limit' < n(quantity) < gn(ratenbegrenzung).
'rated voltage' < n([quantity, mass]) < gn(nennspannung).
'rating plate' < n(text) < gn(typenschild/nt/er).
'raw data' < n([data, mass]) < gn(rohdaten/pl).
'read access' < n([action, mass], pobj(to)) < gn(pc(auf, acc), lesezugriff/m/e/s).
'read error' < n(event) < gn(lesefehler/m/o).
'read performance' < n([quantity, mass]) < gn(leseleistung).
'read permission' < n([abstract, mass]) < gn(leseberechtigung).
'read receipt' < n(text) < gn(lesebestätigung).
'read-only access' < n([action, mass], pobj(to)) < gn(pc(auf, acc), lesezugriff/m/e/s).
'read-write access' < n([action, mass], pobj(to)) < gn(pc(auf, acc), 'Lese- und Schreibzugriff'/m/e/s).
'read/write access' < n([action, mass], pobj(to)) < gn(pc(auf, acc), 'Lese- und Schreibzugriff'/m/e/s).
'real name' < n(text) < gn(echt # name/m/mixed).
'real time' < n([time, mass]) < gn(echtzeit/f/none).
'real-time clock' < n(device) < gn(echtzeituhr/f/en).
'rear cover' < n(device) < gn(hinter # abdeckung).
'rear seat' < n(device) < gn(rücksitz/m/e).
'rearview mirror' < n(device) < gn(rückspiegel/m/o).
'record detail' < n(info) < gn(datensatzdetail/nt/s).
'record high' < n(abstract) < gn(rekordhoch/nt/s).
'record id' < n(data) < gn('Datensatz-ID'/f/s).
'record low' < n(abstract) < gn(rekordtief/nt/s).
'record owner' < n(human) < gn(datensatzinhaber/m/o).
'record page' < n(ui) < gn(datensatzseite/f/n).
'record type' < n([abstract, label]) < gn(datensatztyp/m/en).
'recovery mode' < n(state) < gn(wiederherstellungsmodus/m/pl(wiederherstellungsmodi)).
'recycle bin' < n(container) < gn(papierkorb/m/ue) < gp(from, pc(aus, dat)).
'reference manual' < n(text) < gn(referenzhandbuch/nt/uer).
'refresh rate' < n(quantity) < gn(bildwiederholrate/f/n).
'refresh token' < n(data) < gn(aktualisierungstoken/nt/o).
'regular expression' < n([text, label]) < gn(regulär # ausdruck/m/ue/s).
'regular file' < n(data) < gn(regulär # datei/f/en).
'regular user' < n(human) < gn(normal # benutzer/m/o).
'related list' < n([ui, label]) < gn(themenliste/f/n) < gp(on, pc(in, dat)) < gp(from, pc(in, dat)).
'relational database' < n(container) < gn(relational # datenbank/f/en).
'relative humidity' < n([quantity, mass]) < gn(relativ # luftfeuchtigkeit/f/none).
'release candidate' < n(software) < gn(veröffentlichungskandidat/m/weak).
'release cycle' < n(period) < gn(veröffentlichungszyklus/m/pl(veröffentlichungszyklen)).
'release date' < n(day) < gn(veröffentlichungsdatum/nt/pl(veröffentlichungsdaten)).
'release file' < n(data) < gn('Release-Datei'/f/en).
'release manager' < n(human) < gn('Release-Manager'/m/o).
'release note' < n(text) < gn(versionshinweis/m/e).
'remote access' < n([action, mass], pobj(to)) < gn(pc(auf, acc), fernzugriff/m/e/s).
'remote administration' < n([action, mass]) < gn(fernverwaltung).
'remote control' < n(device) < gn(fernbedienung).
'remote desktop' < n(software) < gn('Remote-Desktop'/m/s).
'remote end' < n(device) < gn(gegenseite/f/n).
'remote host' < n(device) < gn(entfernt # rechner/m/o).
'remote login' < n([action, mass]) < gn(fernanmeldung).
'remote procedure call' < n(action) < gn('Remote Procedure Call'/m/s).
'removable device' < n(device) < gn(wechseldatenträger/m/o).
'removable disk' < n(device) < gn(wechseldatenträger/m/o).
'removable drive' < n(device) < gn(wechsellaufwerk/nt/e).
'removable media' < n(device) < npl('removable media') < gn(wechseldatenträger/pl).
'removable storage device' < n(device) < gn(wechseldatenträger/m/o).
'reorder point' < n(quantity) < gn(meldebestand/m/ue/s).
'repeat count' < n(quantity) < gn(wiederholungsanzahl/f/none).
'report builder' < n(software) < gn(berichtsgenerator/m/en).
'report chart' < n(ui) < gn(berichtsdiagramm/nt/e).
'report type' < n([abstract, label]) < gn(berichtstyp/m/en).
'reporting snapshot' < n(data) < gn('Bericht-Snapshot'/m/s).
'request body' < n(text) < gn(anforderungstext/m/e).
'required field' < n(ui) < gn(pflichtfeld/nt/er).
'rescue disk' < n(device) < gn(rettungsdatenträger/m/o).
'rescue mode' < n(state) < gn(rettungsmodus/m/pl(rettungsmodi)).
'reset button' < n(ui) < gn('Reset-Taste'/f/n).
'response time' < n([period, mass]) < gn(antwortzeit/f/en).
'restore point' < n(data) < gn(wiederherstellungspunkt/m/e).
'result set' < n(data) < gn(ergebnismenge/f/n).
'retention period' < n(abstract) < gn(aufbewahrungsfrist/f/en).
'return code' < n(data) < gn(rückgabecode/m/s).
'return key' < n(ui) < gn(eingabetaste/f/n).
'return type' < n(data) < gn(rückgabetyp/m/en).
'return value' < n(data) < gn(rückgabewert/m/e).
'reverse engineering' < n([action, mass]) < gn('Reverse Engineering'/nt/none).
'reverse order' < n([abstract, mass]) < gn(umgekehrt # reihenfolge/f/n/o).
'revision control' < n([action, mass]) < gn(versionskontrolle/f/n/versionskontroll).
'rich text' < n([text, mass]) < gn('Rich-Text'/m/e).
'rich text area' < n(ui) < gn('Rich-Text-Bereich'/m/e/s).
'right arrow' < n(ui) < gn(rechtspfeil/m/e).
'right click' < n(action) < gn(rechtsklick/m/s).
'rinse aid' < n([substance, mass]) < gn(klarspüler/m/o).
'risk of burns' < n([state, mass]) < gn(verbrennungsgefahr/f/none).
'risk of electric shock' < n([state, mass]) < gn(stromschlaggefahr/f/none).
'risk of explosion' < n([state, mass]) < gn(explosionsgefahr/f/none).
'risk of fire' < n([state, mass]) < gn(brandgefahr/f/none).
'road block' < n(state) < gn(hindernis/nt/se).
'role hierarchy' < n(abstract) < gn(rollenhierarchie/f/n/o).
'roll-up summary' < n(text) < gn('Rollup-Zusammenfassung').
'root account' < n(data) < gn('Root-Konto'/nt/pl('Root-Konten')).
'root cause' < n(abstract) < gn(grundursache/f/n).
'root certificate' < n(data) < gn(stammzertifikat/nt/e/s).
'root directory' < n(container) < gn(wurzelverzeichnis/nt/se).
'root folder' < n(container) < gn(stammordner/m/o).
'root privilege' < n(abstract) < gn('Root-Recht'/nt/e).
'root user' < n(human) < gn('Root-Benutzer'/m/o).
'round robin' < n([action, mass]) < gn('Round Robin'/nt/none/'Round-Robin').
'routing configuration' < n(data) < gn(weiterleitungskonfiguration).
'routing table' < n(data) < gn('Routing-Tabelle'/f/n).
'row count' < n(quantity) < gn(zeilenanzahl/f/none).
'rule set' < n(data) < gn(regelsatz/m/ue).
'run level' < n(state) < gn(runlevel/nt/o/'-').
'run time' < n([time, mass]) < gn(laufzeit/f/en) < gp(at, pc(zu, dat)).
'running user' < n(human) < gn(aktuell # benutzer/m/o).
'safe mode' < n([state, mass]) < gn(the(abgesichert # modus/m/pl(modi))).
'safety valve' < n(device) < gn(sicherheitsventil/nt/e).
'saline solution' < n([substance, mass]) < gn(kochsalzlösung).
'sample code' < n([software, mass]) < gn(beispielcode/m/s).
'sample rate' < n(quantity) < gn(abtastrate/f/n).
'sampling rate' < n(quantity) < gn(abtastrate/f/n).
'scanner glass' < n(device) < gn(vorlagenglas/nt/uer).
'scatter chart' < n(ui) < gn(punktdiagramm/nt/e).
'scatter plot' < n(ui) < gn(streudiagramm/nt/e).
'screen capture' < n(data) < gn(bildschirmaufnahme/f/n/o).
'screen protector' < n(device) < gn(displayschutzfolie/f/n).
'screen reader' < n(software) < gn(bildschirmleseprogramm/nt/e).
'screen saver' < n(software) < gn(bildschirmschoner/m/o).
'screen sharing' < n([action, mass]) < gn(bildschirmfreigabe/f/n/o).
'screen shot' < n(data) < gn(screenshot/m/s/'-').
'scripting language' < n(language) < gn(skriptsprache/f/n).
'scroll bar' < n(ui) < gn(bildlaufleiste/f/n).
'scroll wheel' < n(device) < gn(scrollrad/nt/uer).
'sd card' < n(device) < gn('SD-Karte'/f/n).
'search bar' < n(ui) < gn(suchleiste/f/n).
'search box' < n(ui) < gn(suchfeld/nt/er).
'search engine' < n(software) < gn(suchmaschine/f/n).
'search layout' < n(ui) < gn(suchlayout/nt/s).
'search path' < n(data) < gn(suchpfad/m/e).
'search pattern' < n(text) < gn(suchmuster/nt/o).
'search query' < n(text) < gn(suchabfrage/f/n/o).
'search result' < n(data) < gn(suchergebnis/nt/se).
'search string' < n(text) < gn(suchbegriff/m/e).
'search term' < n(text) < gn(suchbegriff/m/e).
'secret key' < n(data) < gn(geheim # schlüssel/m/o).
'secure boot' < n([action, mass]) < gn('Secure Boot'/m/none).
'security advisory' < n(text) < gn(sicherheitshinweis/m/e).
'security breach' < n(event) < gn(sicherheitsverletzung).
'security context' < n(data) < gn(sicherheitskontext/m/e).
'security fix' < n(software) < gn(sicherheitskorrektur/f/en).
'security flaw' < n(state) < gn(sicherheitslücke/f/n).
'security hole' < n(state) < gn(sicherheitslücke/f/n).
'security policy' < n(text) < gn(sicherheitsrichtlinie/f/n/n).
'security question' < n(text) < gn(sicherheitsfrage/f/n/o).
'security token' < n(data) < gn(sicherheitstoken/nt/o).
'security update' < n(software) < gn(sicherheitsaktualisierung).
'security vulnerability' < n(state) < gn(sicherheitslücke/f/n).
'segmentation fault' < n(event) < gn(speicherzugriffsfehler/m/o).
'separator character' < n(text) < gn(trennzeichen/nt/o).
'sequence number' < n(data) < gn(laufend # nummer/f/n/n).
'serial number' < n(data) < gn(seriennummer/f/n/n).
'serial port' < n(device) < gn(seriell # schnittstelle/f/n).
'server side' < n(place) < gn(serverseite/f/n).
'service console' < n(ui) < gn(servicekonsole/f/n).
'service pack' < n(software) < gn('Service Pack'/nt/s).
'service personnel' < n([human, mass]) < gn(servicepersonal/nt/none).
'service provider' < n(org) < gn(dienstanbieter/m/o).
'service unit' < n([data, label]) < gn('Service-Unit'/f/s/'-').
'session id' < n(data) < gn('Sitzungs-ID'/f/s).
'session setting' < n(data) < gn(sitzungseinstellung).
'set-top box' < n(device) < gn('Set-Top-Box'/f/en).
'setup wizard' < n(software) < gn(einrichtungsassistent/m/weak).
'shared folder' < n(container) < gn(freigegeben # ordner/m/o).
'shared library' < n(software) < gn(gemeinsam # bibliothek/f/en/s).
'shared memory' < n([device, mass]) < gn(gemeinsam # speicher/m/o).
'shared secret' < n(data) < gn(gemeinsam # geheimnis/nt/se).
'sharing model' < n(abstract) < gn(freigabemodell/nt/e).
'sharing rule' < n(text) < gn(freigaberegel/f/n).
'sharing set' < n(data) < gn(freigabeset/nt/s).
'sharing setting' < n(data) < gn(freigabeeinstellung).
'sharps container' < n(container) < gn(kanülenbehälter/m/o).
'shell prompt' < n(ui) < gn('Shell-Eingabeaufforderung') < gp(at, pc(an, dat)).
'shell script' < n([software, label]) < gn('Shell-Skript'/nt/e).
'shift key' < n(ui) < gn(umschalttaste/f/n).
'shift lever' < n(device) < gn(schalthebel/m/o).
'short form' < n(text) < gn(kurzform/f/en).
'short name' < n(text) < gn(kurzname/m/mixed).
'shortcut key' < n(ui) < gn(tastenkürzel/nt/o).
'shortcut menu' < n(ui) < gn(kontextmenü/nt/s).
'shutter button' < n(device) < gn(auslöser/m/o).
'side panel' < n(ui) < gn(seitenbereich/m/e/s).
'signal handler' < n(software) < gn('Signal-Handler'/m/o).
'signal number' < n(data) < gn(signalnummer/f/n).
'signal strength' < n([quantity, mass]) < gn(signalstärke/f/n/o).
'signing key' < n(data) < gn(signaturschlüssel/m/o).
'sim card' < n(device) < gn('SIM-Karte'/f/n).
'single quotation mark' < n(text) < gn(einfach # anführungszeichen/nt/o).
'single quote' < n(text) < gn(einfach # anführungszeichen/nt/o).
'single sign-on' < n([action, mass]) < gn('Single Sign-On'/nt/none).
'single-user mode' < n([state, mass]) < gn(the(einzelbenutzermodus/m/none)).
'size limit' < n(quantity) < gn(größenbegrenzung).
'size mismatch' < n(state) < gn(größenabweichung).
'slave link' < n(data) < gn('Slave-Link'/m/s).
'sleep mode' < n([state, mass]) < gn(the(ruhemodus/m/none)).
'slide show' < n(data) < gn(diashow/f/s).
'smart card' < n(device) < gn(smartcard/f/s).
'smart phone' < n(device) < gn(smartphone/nt/s).
'soapy water' < n([substance, mass]) < gn(seifenwasser/nt/none).
'social contract' < n(text) < gn(gesellschaftsvertrag/m/ue/s).
'social engineering' < n([action, mass]) < gn('Social Engineering'/nt/none).
'social media' < n([network, mass]) < gn(head:(animate; concrete; place; info; time; abstract), [], 'Social-Media'/pl)
    < gn(sozial # medien/pl).
'social network' < n(network) < gn(sozial # netzwerk/nt/e).
'soft limit' < n(quantity) < gn(weich # grenze/f/n/grenz).
'soft link' < n(data) < gn(symbolisch # link/m/s).
'software update' < n(software) < gn('Software-Update'/nt/s).
'solid state drive' < n(device) < gn('SSD'/f/s).
'sort key' < n(data) < gn(sortierschlüssel/m/o).
'sort order' < n(abstract) < gn(sortierreihenfolge/f/n/o).
'sound card' < n(device) < gn(soundkarte/f/n).
'source code' < n([software, mass]) < gn(quellcode/m/s).
'source file' < n([data, label]) < gn(quelldatei/f/en).
'source list' < n(data) < gn(quellenliste/f/n).
'source of data' < n(info) < gn(datenquelle/f/n).
'source of information' < n(info) < gn(informationsquelle/f/n).
'source package' < n([software, label]) < gn(quellpaket/nt/e).
'source tree' < n(container) < gn(quellbaum/m/ue).
'sources list' < n(data) < gn(quellenliste/f/n).
'space bar' < n(ui) < gn(leertaste/f/n).
'space character' < n(text) < gn(leerzeichen/nt/o).
'space key' < n(ui) < gn(leertaste/f/n).
'spam filter' < n(software) < gn('Spam-Filter'/m/o).
'spare disk' < n(device) < gn(reserveplatte/f/n).
'sparse file' < n(data) < gn('Sparse-Datei'/f/en).
'special character' < n(text) < gn(sonderzeichen/nt/o).
'special file' < n(data) < gn(spezialdatei/f/en).
'speech recognition' < n([action, mass]) < gn(spracherkennung).
'spell check' < n(action) < gn(rechtschreibprüfung).
'spell checker' < n(software) < gn(rechtschreibprüfung).
'spin cycle' < n(action) < gn(schleudergang/m/ue).
'splash screen' < n(ui) < gn(startbildschirm/m/e).
'split screen' < n([ui, mass]) < gn(geteilt # bildschirm/m/e).
'split view' < n([ui, mass]) < gn(geteilt # ansicht/f/en/s).
'square bracket' < n(text) < gn(eckig # klammer/f/n).
'square root' < n(quantity) < gn(quadratwurzel/f/n).
'stack overflow' < n(event) < gn(stapelüberlauf/m/ue).
'stack trace' < n(data) < gn('Stack-Trace'/m/s).
'staging area' < n(container) < gn('Staging-Bereich'/m/e).
'staging environment' < n(software) < gn('Staging-Umgebung'/f/en/s).
'standard deviation' < n(quantity) < gn(standardabweichung).
'standard error' < n([data, mass]) < gn(standardfehlerausgabe/f/n/o) < gp(to, pc(auf, acc)).
'standard input' < n([data, mass]) < gn(standardeingabe/f/n/o) < gp(from, pc(von, dat)).
'standard object' < n([data, label]) < gn(standardobjekt/nt/e).
'standard output' < n([data, mass]) < gn(standardausgabe/f/n/o) < gp(to, pc(auf, acc)).
'start date' < n(day) < gn(startdatum/nt/pl(startdaten)).
'start menu' < n(ui) < gn(startmenü/nt/s).
'start time' < n(time) < gn(startzeit/f/en).
'starting point' < n(abstract) < gn(ausgangspunkt/m/e).
'startup script' < n(software) < gn(startskript/nt/e).
'state machine' < n(software) < gn(zustandsautomat/m/weak).
'static resource' < n(data) < gn(statisch # ressource/f/n).
'status bar' < n(ui) < gn(statusleiste/f/n) < gp(on, pc(in, dat)).
'status code' < n(data) < gn(statuscode/m/s).
'status file' < n(data) < gn(statusdatei/f/en).
'status line' < n(ui) < gn(statuszeile/f/n) < gp(on, pc(in, dat)).
'steam wand' < n(device) < gn(dampfdüse/f/n).
'step-by-step instruction' < n(text) < gn('Schritt-für-Schritt-Anleitung').
'sticky bit' < n(data) < gn('Sticky-Bit'/nt/s).
'stock level' < n(quantity) < gn(lagerbestand/m/ue/s).
'storage capacity' < n([quantity, mass]) < gn(speicherkapazität).
'storage device' < n(device) < gn(speichergerät/nt/e).
'storage media' < n(device) < npl('storage media') < gn(speichermedien/pl).
'storage medium' < n(device) < gn(speichermedium/nt/pl(speichermedien)).
'storage space' < n([place, mass]) < gn(speicherplatz/m/ue).
'stored procedure' < n(software) < gn(gespeichert # prozedur/f/en).
'string literal' < n(text) < gn(zeichenkettenliteral/nt/e).
'style guide' < n(text) < gn(stilrichtlinie/f/n/n).
'style sheet' < n(data) < gn(stylesheet/nt/s/'-').
'subject line' < n(text) < gn(betreffzeile/f/n).
'subnet mask' < n(data) < gn(subnetzmaske/f/n).
'summary report' < n(text) < gn(zusammenfassungsbericht/m/e/s).
'super key' < n(ui) < gn('Super-Taste'/f/n).
'super user' < n(human) < gn(superuser/m/o).
'supplementary group' < n(data) < gn(zusätzlich # gruppe/f/n).
'support agent' < n(human) < gn('Support-Agent'/m/weak).
'swap file' < n(data) < gn(auslagerungsdatei/f/en).
'swap partition' < n(container) < gn('Swap-Partition').
'swap space' < n([place, mass]) < gn(auslagerungsspeicher/m/o).
'symbolic link' < n([data, label], pobj(to)) < gn(pc(auf, acc), symbolisch # link/m/s).
'syntax error' < n(event) < gn(syntaxfehler/m/o).
'syntax highlighting' < n([action, mass]) < gn(syntaxhervorhebung).
'system administration' < n([action, mass]) < gn(systemadministration).
'system administrator' < n(human) < gn(systemadministrator/m/en/en).
'system boot' < n([action, mass]) < gn(systemstart/m/s) < gp(at, pc(bei, dat)) < gp(on, pc(bei, dat)).
'system call' < n([action, label]) < gn(systemaufruf/m/e).
'system clock' < n(device) < gn(systemuhr/f/en).
'system load' < n([quantity, mass]) < gn(systemlast/f/en).
'system log' < n(data) < gn(systemprotokoll/nt/e).
'system requirement' < n(abstract) < gn(systemanforderung).
'system startup' < n([action, mass]) < gn(systemstart/m/s) < gp(at, pc(bei, dat)) < gp(on, pc(bei, dat)).
'system tray' < n(ui) < gn(systemleiste/f/n).
'tab character' < n(text) < gn(tabulatorzeichen/nt/o).
'tab key' < n(ui) < gn('Tab-Taste'/f/n).
'tab stop' < n(text) < gn(tabulatorposition).
'table of contents' < n(text) < gn(inhaltsverzeichnis/nt/se).
'tape drive' < n(device) < gn(bandlaufwerk/nt/e).
'tar archive' < n([data, label]) < gn('Tar-Archiv'/nt/e).
'tar file' < n([data, label]) < gn('Tar-Datei'/f/en).
'tar header' < n(data) < gn('Tar-Kopfteil'/m/e).
'target directory' < n(container) < gn(zielverzeichnis/nt/se).
'task bar' < n(ui) < gn(taskleiste/f/n).
'task manager' < n(software) < gn('Task-Manager'/m/o).
'technical committee' < n(org) < gn(technisch # ausschuss/m/ue).
'technical support' < n([action, mass]) < gn(technisch # support/m/none).
'temp directory' < n(container) < gn(temporär # verzeichnis/nt/se).
'temp file' < n(data) < gn(temporär # datei/f/en).
'tenant secret' < n(data) < gn(mandantengeheimnis/nt/se).
'terminal emulator' < n(software) < gn('Terminal-Emulator'/m/en).
'terminal type' < n(data) < gn(terminaltyp/m/en).
'territory management' < n([action, mass]) < gn(regionsverwaltung).
'territory model' < n(abstract) < gn(regionsmodell/nt/e).
'test case' < n(data) < gn(testfall/m/ue).
'test coverage' < n([quantity, mass]) < gn(testabdeckung).
'test run' < n(action) < gn(testlauf/m/ue).
'test suite' < n(software) < gn(testsuite/f/s).
'text area' < n(ui) < gn(textbereich/m/e/s).
'text box' < n([ui, label]) < gn(textfeld/nt/er).
'text editor' < n(software) < gn(texteditor/m/en).
'text message' < n(text) < gn(textnachricht/f/en/en).
'text mode' < n([state, mass]) < gn(the(textmodus/m/none)).
'text processing' < n([action, mass]) < gn(textverarbeitung).
'text string' < n(text) < gn(textzeichenfolge/f/n).
'thin client' < n(device) < gn('Thin Client'/m/s).
'third party' < n(org) < gn(drittanbieter/m/o).
'thousands separator' < n(text) < gn(tausendertrennzeichen/nt/o).
'thumb drive' < n(device) < gn('USB-Stick'/m/s).
'time format' < n(data) < gn(zeitformat/nt/e).
'time frame' < n(period) < gn(zeitrahmen/m/o).
'time limit' < n(quantity) < gn(zeitlimit/nt/s).
'time of day' < n(time) < gn(tageszeit/f/en).
'time period' < n(period) < gn(zeitraum/m/ue).
'time range' < n(period) < gn(zeitraum/m/ue).
'time series' < n(data) < gn(zeitreihe/f/n).
'time server' < n(software) < gn(zeitserver/m/o).
'time slice' < n(period) < gn(zeitscheibe/f/n).
'time slot' < n(period) < gn(zeitfenster/nt/o).
'time span' < n(period) < gn(zeitspanne/f/n).
'time stamp' < n(data) < gn(zeitstempel/m/o).
'time zone' < n(place) < gn(zeitzone/f/n).
'title bar' < n(ui) < gn(titelleiste/f/n) < gp(on, pc(in, dat)).
'to-do list' < n(text) < gn(aufgabenliste/f/n).
'toggle switch' < n(ui) < gn(umschalter/m/o).
'toner cartridge' < n(device) < gn(tonerkartusche/f/n).
'tool bar' < n(ui) < gn(symbolleiste/f/n).
'tool chain' < n(software) < gn(toolchain/f/s/'-').
'tool tip' < n(ui) < gn('QuickInfo'/f/s).
'top cover' < n(device) < gn(ober # abdeckung).
'top-level domain' < n(network) < gn('Top-Level-Domain'/f/s).
'torque wrench' < n(device) < gn(drehmomentschlüssel/m/o).
'touch screen' < n(device) < gn(touchscreen/m/s/'-').
'trace flag' < n(data) < gn(verfolgungskennzeichen/nt/o).
'traffic shaping' < n([action, mass]) < gn('Traffic-Shaping'/nt/none).
'transfer rate' < n(quantity) < gn(übertragungsrate/f/n).
'transitional package' < n(software) < gn(übergangspaket/nt/e).
'translation workbench' < n(software) < gn(übersetzungsworkbench/f/s).
'transport layer' < n(software) < gn(transportschicht/f/en).
'trash can' < n(container) < gn(papierkorb/m/ue).
'tread depth' < n(quantity) < gn(profiltiefe/f/n).
'tree view' < n(ui) < gn(baumansicht/f/en).
'trial version' < n(software) < gn(testversion).
'trojan horse' < n(software) < gn(trojaner/m/o).
'trouble shooting' < n([action, mass]) < gn(fehlerbehebung).
'try block' < n(abstract) < gn('''try-Block'''/m/ue).
'two-factor authentication' < n([action, mass]) < gn('Zwei-Faktor-Authentifizierung').
'type conversion' < n([action, mass]) < gn(typumwandlung).
'type hint' < n(abstract) < gn(typhinweis/m/e).
'typing error' < n(event) < gn(tippfehler/m/o).
'uninterruptible power supply' < n(device) < gn(unterbrechungsfrei # stromversorgung).
'unique identifier' < n(data) < gn(eindeutig # kennung).
'unit file' < n(data) < gn('Unit-Datei'/f/en).
'unit of measure' < n(unit) < gn(maßeinheit/f/en/en).
'unit of measurement' < n(unit) < gn(maßeinheit/f/en/en).
'unit test' < n(action) < gn('Unit-Test'/m/s).
'unsigned integer' < n(quantity) < gn(vorzeichenlos # ganzzahl/f/en).
'up arrow' < n(ui) < gn(aufwärtspfeil/m/e).
'update file' < n(data) < gn('Update-Datei'/f/en).
'upper arm' < n(body) < gn(oberarm/m/e).
'upper bound' < n(quantity) < gn(obergrenze/f/n).
'upper case' < n([text, mass]) < gn(großbuchstaben/pl).
'upper case letter' < n(text) < gn(großbuchstabe/m/weak).
'upper limit' < n(quantity) < gn(obergrenze/f/n).
'uppercase letter' < n(text) < gn(großbuchstabe/m/weak).
'upstream author' < n(human) < gn(ursprünglich # autor/m/en/en).
'upstream developer' < n(human) < gn('Upstream-Entwickler'/m/o).
'usb drive' < n(device) < gn('USB-Laufwerk'/nt/e).
'usb flash drive' < n(device) < gn('USB-Stick'/m/s).
'usb key' < n(device) < gn('USB-Stick'/m/s).
'usb stick' < n(device) < gn('USB-Stick'/m/s).
'use case' < n(abstract) < gn(anwendungsfall/m/ue).
'user account' < n([data, label]) < gn(benutzerkonto/nt/pl(benutzerkonten)/benutzerkonto).
'user agent' < n(software) < gn('User-Agent'/m/weak).
'user base' < n(org) < gn(nutzerbasis/f/none).
'user experience' < n([abstract, mass]) < gn(benutzererfahrung).
'user guide' < n(text) < gn(benutzerhandbuch/nt/uer).
'user id' < n(data) < gn('Benutzer-ID'/f/s).
'user interface' < n(ui) < gn(benutzeroberfläche/f/n) < gp(in, pc(auf, dat)) < gp(through, pc(über, acc)).
'user license' < n(text) < gn(benutzerlizenz).
'user manual' < n(text) < gn(benutzerhandbuch/nt/uer).
'user name' < n([text, label]) < gn(benutzername/m/mixed).
'user permission' < n(abstract) < gn(benutzerberechtigung).
'user profile' < n(data) < gn(benutzerprofil/nt/e).
'user provisioning' < n([action, mass]) < gn(benutzerbereitstellung).
'user space' < n([place, mass]) < gn(userspace/m/none/'-').
'utility bar' < n(ui) < gn(dienstprogrammleiste/f/n).
'utility program' < n(software) < gn(hilfsprogramm/nt/e).
'validation rule' < n([text, label]) < gn(validierungsregel/f/n).
'value range' < n(quantity) < gn(wertebereich/m/e/s).
'value set' < n(data) < gn(wertesatz/m/ue).
'verification code' < n(data) < gn(prüfcode/m/s).
'version control' < n([action, mass]) < gn(versionskontrolle/f/n/versionskontroll).
'version control system' < n(software) < gn(versionskontrollsystem/nt/e).
'version number' < n(data) < gn(versionsnummer/f/n/n).
'vertical bar' < n(text) < gn(senkrecht # strich/m/e).
'video call' < n(event) < gn(videoanruf/m/e).
'video card' < n(device) < gn(grafikkarte/f/n).
'video conferencing' < n([action, mass]) < gn(videokonferenz).
'video game' < n(software) < gn(videospiel/nt/e).
'virtual console' < n(ui) < gn(virtuell # konsole/f/n).
'virtual host' < n(software) < gn(virtuell # host/m/s).
'virtual machine' < n([software, label]) < gn(virtuell # maschine/f/n).
'virtual memory' < n([device, mass]) < gn(virtuell # speicher/m/o).
'virtual package' < n(software) < gn(virtuell # paket/nt/e).
'virtual private network' < n(network) < gn(virtuell # privat # netzwerk/nt/e).
'virtual reality' < n([abstract, mass]) < gn(virtuell # realität).
'virus scanner' < n(software) < gn(virenscanner/m/o).
'vital signs' < n(data) < gn(vitalwerte/pl).
'voice mail' < n([text, mass]) < gn(mailbox/f/en).
'volume group' < n([container, label]) < gn('Volume-Gruppe'/f/n).
'wait time' < n([period, mass]) < gn(wartezeit/f/en).
'wall plug' < n(device) < gn(dübel/m/o).
'warning message' < n(text) < gn(warnmeldung).
'wash cycle' < n(action) < gn(waschprogramm/nt/e).
'washer fluid' < n([substance, mass]) < gn(scheibenwaschflüssigkeit).
'water tank' < n(device) < gn(wassertank/m/s).
'waterfall chart' < n(ui) < gn(wasserfalldiagramm/nt/e).
'web address' < n(data) < gn(webadresse/f/n).
'web app' < n(software) < gn(webanwendung).
'web application' < n(software) < gn(webanwendung).
'web browser' < n(software) < gn(webbrowser/m/o).
'web form' < n(ui) < gn(webformular/nt/e).
'web interface' < n(ui) < gn(weboberfläche/f/n) < gp(through, pc(über, acc)).
'web link' < n(ui) < gn(weblink/m/s).
'web of trust' < n(network) < gn(vertrauensnetz/nt/e).
'web page' < n(text) < gn(webseite/f/n) < gp(in, pc(auf, dat)).
'web server' < n([software, label]) < gn(webserver/m/o).
'web service' < n(software) < gn(webservice/m/s).
'web site' < n(network) < gn(website/f/s/'-') < gp(at, pc(auf, dat)).
'white balance' < n(state) < gn(weißabgleich/m/none).
'white list' < n(data) < gn(whitelist/f/s/'-').
'white space' < n([text, mass]) < gn(leerraum/m/ue).
'whitespace character' < n(text) < gn(leerraumzeichen/nt/o).
'wi-fi connection' < n(state) < gn('WLAN-Verbindung').
'wi-fi network' < n(network) < gn('WLAN-Netzwerk'/nt/e).
'wide character' < n(text) < gn('Wide-Zeichen'/nt/o).
'wifi network' < n(network) < gn('WLAN-Netzwerk'/nt/e).
'wild card' < n(text) < gn(platzhalter/m/o).
'wildcard character' < n(text) < gn(platzhalterzeichen/nt/o).
'window manager' < n(software) < gn(fenstermanager/m/o).
'windscreen washer' < n(device) < gn(scheibenwaschanlage/f/n).
'wiper blade' < n(device) < gn(wischerblatt/nt/uer).
'wireless network' < n(network) < gn(drahtlos # netzwerk/nt/e).
'wiring diagram' < n(text) < gn(schaltplan/m/ue).
'word boundary' < n(text) < gn(wortgrenze/f/n).
'word count' < n(quantity) < gn(wortanzahl/f/none).
'word list' < n(data) < gn(wortliste/f/n).
'word processing' < n([action, mass]) < gn(textverarbeitung).
'word processor' < n(software) < gn(textverarbeitungsprogramm/nt/e).
'word wrap' < n([action, mass]) < gn(zeilenumbruch/m/ue).
'work area' < n(ui) < gn(arbeitsbereich/m/e/s).
'work item' < n(data) < gn(arbeitselement/nt/e).
'work station' < n(device) < gn(arbeitsplatzrechner/m/o).
'workflow rule' < n([text, label]) < gn('Workflow-Regel'/f/n).
'working copy' < n(data) < gn(arbeitskopie/f/n/o).
'working directory' < n(container) < gn(arbeitsverzeichnis/nt/se).
'working knowledge' < n([state, mass], pobj(of)) < gn(gen, grundkenntnisse/pl).
'working tree' < n(container) < gn(arbeitsverzeichnis/nt/se).
'write access' < n([action, mass], pobj(to)) < gn(pc(auf, acc), schreibzugriff/m/e/s).
'write error' < n(event) < gn(schreibfehler/m/o).
'write permission' < n([abstract, mass]) < gn(schreibberechtigung).
'write protection' < n([state, mass]) < gn(schreibschutz/m/none).
'writing system' < n(language) < gn(schriftsystem/nt/e).
'zip file' < n(data) < gn('ZIP-Datei'/f/en).
'zoom level' < n(quantity) < gn(zoomstufe/f/n).
