% Nouns of computing, software and user interfaces, a to k.
abbreviation < n(text, pobj(for)) < gn(pc(für, acc), abkürzung).
abort < n(event) < gn(abbruch/m/ue).
abstraction < n(abstract) < gn(abstraktion).
accelerator < n(device) < gn(beschleuniger/m/o).
accent < n(text) < gn(akzent/m/e).
access < n([action, mass], pobj(to)) < gn(mod:word([internet, wheelchair, road, broadband]), pc(zu, dat), zugang/m/ue/s)
    < gn(head:word([data, code, road, card, provider]), pc(zu, dat), zugang/m/ue/s) < gn(pc(auf, acc), zugriff/m/e/s).
accessibility < n([state, mass]) < gn(barrierefreiheit/f/none).
accessor < n(software) < gn(zugriffsmethode/f/n).
account < n([data, label])
        < gn(mod:word([user, root, bank, email, 'e-mail', mail, savings, investment, system, 'Unix', guest, admin,
            administrator, 'Google', 'Apple', 'PayPal', online, login, privileged, local, personal, service,
            financial, 'Microsoft']), [], konto/nt/pl(konten)/konto)
        < gn(mod:word([person, business, partner, parent, child, related, portal, 'Salesforce', associated, 'Twitter',
            'Instagram', 'Facebook']), [], account/m/s/o)
        < gn(head:word([team, record, hierarchy, assignment, territory, field, manager, site, object, share, sharing,
            report, layout, contact, relationship, rule]), [], account/m/s/o)
        < gn((near(word([opportunity, lead, contact, territory, 'related list', record, org, 'Salesforce',
            'Lightning', campaign, case, object, picklist, entitlement, asset, 'account team', forecast, report,
            field, team])), \+ near(word([password, 'log in', login, sign, bank, payment]))), [], account/m/s/o)
        < gn(konto/nt/pl(konten)/konto) < gp(to, pc(zu, dat)) < gp(on, pc(in, dat)).
acknowledgement < n(text) < gn(bestätigung).
acknowledgment < n(text) < gn(bestätigung).
acl < n(data) < gn('ACL'/f/s).
acronym < n(text, pobj(for)) < gn(pc(für, acc), akronym/nt/e).
action < n([action, label])
    < gn(mod:word([legal, military, disciplinary, corrective, immediate, further]), [], maßnahme/f/n) < gn(aktion).
activation < n([action, mass]) < gn(aktivierung).
activity < n(action) < gn(aktivität).
adapter < n(device) < gn(adapter/m/o).
adaptor < n(device) < gn(adapter/m/o).
'add-in' < n(software) < gn('Add-In'/nt/s).
'add-on' < n(software) < gn('Add-on'/nt/s).
addon < n(software) < gn('Add-on'/nt/s).
address < n(data) < gn(mod:word([televised, keynote, inaugural]), [], ansprache/f/n) < gn(adresse/f/n/adress)
        < gp(to, pc(an, acc)) < gp(at, pc(unter, dat)).
addressing < n([action, mass]) < gn(adressierung).
admin < n(human) < gn(administrator/m/en).
administration < n([action, mass]) < gn(mod:word([system, server, network, remote]), [], administration) < gn(verwaltung).
administrator < n(human) < gn(administrator/m/en).
advisory < n(text) < gn(hinweis/m/e).
adware < n([software, mass]) < gn(adware/f/none).
agent < n(human) < gn(mod:word([cleaning, bleaching, contrast, cooling, chemical]), [], mittel/nt/o)
        < gn(near(word([rental, airline, ticket, desk])), [], mitarbeiter/m/o)
        < gn(mod:word([cleaning, bleaching, binding, cooling]), [], mittel/nt/o)
        < gn(mod:word([travel, rental, airline, 'customer service']), [], mitarbeiter/m/o)
        < gn(mod:word([estate, insurance]), [], makler/m/o) < gn(agent/m/weak).
aggregate < n(data) < gn(aggregat/nt/e).
aggregation < n([action, mass]) < gn(aggregation).
ai < n([software, mass]) < gn('KI'/f/s).
airway < n(body) < gn(atemweg/m/e/s).
alert < n(text) < gn(mod:word([email, workflow, news]), [], benachrichtigung) < gn(warnung).
algorithm < n([software, label]) < gn(algorithmus/m/pl(algorithmen)).
alias < n([data, label], pobj(for)) < gn(pc(für, acc), alias/m/se).
alignment < n([state, mass]) < gn(ausrichtung).
allocation < n([action, mass]) < gn(zuweisung).
allowlist < n(data) < gn(zulassungsliste/f/n).
alphabet < n(text) < gn(alphabet/nt/e).
alternative < n([abstract, plan], pobj(to)) < gn(pc(zu, dat), alternative/f/n).
alternator < n(device) < gn(lichtmaschine/f/n).
ampersand < n(text) < gn('Und-Zeichen'/nt/o).
analytics < n([info, mass]) < gn(analysen/pl/o/analyse).
analyzer < n(software) < gn(analyseprogramm/nt/e).
ancestor < n(human) < gn(vorfahr/m/weak).
anchor < n(concrete) < gn(anker/m/o).
animation < n(data) < gn(animation).
annotation < n(text) < gn(anmerkung).
anomaly < n(event) < gn(anomalie/f/n/o).
anonymity < n([state, mass]) < gn(anonymität).
anonymization < n([action, mass]) < gn(anonymisierung).
antifreeze < n([substance, mass]) < gn(frostschutzmittel/nt/o).
antivirus < n([software, mass]) < gn(virenschutz/m/none).
api < n([software, label]) < gn('API'/f/s) < gp(through, pc(über, acc)).
apostrophe < n(text) < gn(apostroph/m/e).
app < n([software, label])
        < gn((near(word([phone, smartphone, tap, tablet, iPhone, 'Android', iOS, download, 'Apple', 'Google',
            uninstall, camera, watch, 'Bluetooth'])), \+ near(word(['Salesforce', org, 'Lightning']))), [],
            app/f/s/'-')
        < gn(mod:word([music, phone, smartphone, iPhone, 'Android', iOS, free, banking, dating, messaging, weather,
            camera, 'Apple', reading]), [], app/f/s/'-') < gn(head:word([store, icon, update]), [], app/f/s/'-')
        < gn(anwendung) < gp(on, pc(in, dat)).
applet < n([software, label]) < gn(applet/nt/s).
application < n([software, label])
        < gn((governor:word([reject, approve, file, grant, submit, fill]), \+ near(software), \+ head:any), [],
            antrag/m/ue/s) < gn(mod:word([job]), [], bewerbung)
        < gn(mod:word([visa, loan, credit, asylum, membership, grant]), [], antrag/m/ue/s) < gn(anwendung).
architecture < n([abstract, label]) < gn(architektur/f/en).
archive < n([data, container, label]) < gn(archiv/nt/e) < gp(from, pc(aus, dat)).
archiver < n(software) < gn(archivierungsprogramm/nt/e).
archiving < n([action, mass]) < gn(archivierung).
arg < n(data) < gn(argument/nt/e).
argument < n([data, label], [pobj(to), fin])
        < gn((governor:word([have, lose, win, start]), near(word([wife, husband, friend, neighbor, money, mother,
            father, heated]))), [pc(für, acc), dass], streit/m/e)
        < gn(mod:word([heated]), [pc(für, acc), dass], streit/m/e) < gn([pc(für, acc), dass], argument/nt/e).
arithmetic < n([abstract, mass]) < gn(arithmetik).
array < n([data, label]) < gn((near(word(['RAID', disk, mdadm])), \+ head:any), [], verbund/m/ue)
        < gn(mod:word(['RAID', raid, disk, degraded]), [], verbund/m/ue) < gn(array/nt/s/'-')
    < n(quantity, pobj(of)) < gn(pc(von, dat), reihe/f/n).
arrow < n(ui) < gn(pfeil/m/e).
artifact < n(data) < gn(artefakt/nt/e).
assay < n(action) < gn(test/m/s).
assembler < n(software) < gn(assembler/m/o).
assertion < n(text, fin) < gn(mod:word(['SAML', 'JWT', bearer]), dass, assertion) < gn(dass, behauptung).
assignment < n([action, mass], pobj(to)) < gn(mod:word([homework, school, writing]), pc(zu, dat), aufgabe/f/n)
        < gn(pc(zu, dat), zuweisung).
asterisk < n(text) < gn(sternchen/nt/o).
attachment < n(data) < gn(anhang/m/ue/s).
attack < n(event, pobj(on)) < gn(mod:word([terrorist, bomb, terror, suicide]), pc(auf, acc), anschlag/m/ue)
        < gn(mod:word([asthma, panic]), pc(auf, acc), anfall/m/ue) < gn(pc(auf, acc), angriff/m/e/s)
        < gp(in, pc(bei, dat)).
attacker < n(human) < gn(angreifer/m/o).
attribute < n([data, label]) < gn(attribut/nt/e).
audio < n([data, mass]) < gn(audio/nt/s).
audit < n(action) < gn(head:word([log, trail, file, record, field]), [], prüfung/f/en/prüf)
    < gn(mod:word([security, financial, election, external, internal]), [], audit/nt/s/'-') < gn(überprüfung).
auditing < n([action, mass]) < gn(überprüfung).
auth < n([action, mass]) < gn(authentifizierung).
authentication < n([action, mass]) < gn(authentifizierung).
authenticator < n(software) < gn(authentifikator/m/en).
authenticity < n([state, mass]) < gn(echtheit/f/none).
authorization < n([action, mass]) < gn(autorisierung).
'auto-complete' < n([action, mass]) < gn(automatisch # vervollständigung).
'auto-completion' < n([action, mass]) < gn(autovervollständigung).
'auto-mounter' < n(software) < gn(automounter/m/o).
'auto-number' < n(data) < gn(automatisch # nummer/f/n/n).
autocomplete < n([action, mass]) < gn(autovervollständigung).
autocompletion < n([action, mass]) < gn(autovervollständigung).
autoconfiguration < n([action, mass]) < gn(autokonfiguration).
autocorrect < n([action, mass]) < gn(autokorrektur/f/en).
autofocus < n([device, mass]) < gn(autofokus/m/none).
automation < n([action, mass]) < gn(automatisierung).
automounter < n(software) < gn(automounter/m/o).
autostart < n([action, mass]) < gn(autostart/m/s).
availability < n([state, mass]) < gn(verfügbarkeit).
avatar < n(ui) < gn(avatar/m/e).
axis < n(abstract) < gn(achse/f/n).
'back-end' < n(software) < gn(backend/nt/s/'-').
'back-up' < n(data) < gn(sicherung).
backdoor < n(software) < gn(hintertür/f/en).
backend < n([software, label]) < gn(backend/nt/s/'-').
background < n(place) < gn(hintergrund/m/ue) < gp(to, pc(in, acc)) < gp(against, pc(vor, dat)).
backlight < n(device) < gn(hintergrundbeleuchtung).
backlog < n(state) < gn(rückstand/m/ue/s).
backport < n(software) < gn(rückportierung).
backporting < n([action, mass]) < gn(rückportierung).
backquote < n(text) < gn(backtick/m/s).
backslash < n(text) < gn(rückschrägstrich/m/e).
backspace < n([ui, mass]) < gn(rücktaste/f/n).
backtick < n(text) < gn(backtick/m/s).
backtrace < n(data) < gn(backtrace/m/s).
backup < n([data, mass]) < gn(sicherung) < gp(from, pc(aus, dat)).
badge < n(concrete) < gn(near(word([employee, visitor, door, scan, swipe, security])), [], ausweis/m/e)
        < gn(mod:word([police, name, security]), [], abzeichen/nt/o) < gn(badge/nt/s/'-').
bandwidth < n([quantity, mass]) < gn(bandbreite/f/n).
banner < n(ui) < gn(banner/nt/o).
bar < n(ui) < gn(head:word([chart, graph, diagram]), [], balken/m/o)
    < gn(mod:word([progress, vertical, horizontal]), [], balken/m/o)
    < gn(mod:word([chocolate, protein, candy]), [], riegel/m/o) < gn(mod:word([metal, steel, iron]), [], stange/f/n)
    < gn(mod:word([hotel, wine, cocktail, snack]), [], bar/f/s) < gn(leiste/f/n) < gp(on, pc(in, dat)).
barcode < n(data) < gn(barcode/m/s).
baseline < n(abstract) < gn(basislinie/f/n).
basename < n(data) < gn(basisname/m/mixed).
batch < n(data) < gn(near(word([sample, reagent, production, lot, expiry, manufacture])), [], charge/f/n)
        < gn(batch/m/pl(batches)).
baud < n(unit) < gn(baud/nt/o).
beep < n(event) < gn(signalton/m/ue).
behavior < n([action, mass]) < gn(verhalten/nt/none/s).
benchmark < n(action) < gn(benchmark/m/s).
beta < n(software) < gn(beta/f/s).
bin < n(container) < gn(mod:word([output, paper]), [], fach/nt/uer)
        < gn(mod:word([rubbish, trash, waste, garbage]), [], eimer/m/o) < gn(behälter/m/o).
binary < n([data, label]) < gn(binärdatei/f/en/binär).
binding < n(state) < gn(mod:word([book, leather]), [], einband/m/ue) < gn(bindung).
bit < n(unit) < gn(mod:word([screwdriver]), [], einsatz/m/ue) < gn(bit/nt/s).
bitmap < n(data) < gn(bitmap/f/s).
bitmask < n(data) < gn(bitmaske/f/n).
bitrate < n(quantity) < gn(bitrate/f/n).
bitstream < n(data) < gn(bitstrom/m/ue).
blacklist < n(data) < gn(schwarz # liste/f/n).
blank < n(text) < gn(leerzeichen/nt/o).
blob < n(data) < gn(blob/m/s).
block < n([data, label]) < gn(block/m/ue).
blockchain < n(data) < gn(blockchain/f/s/'-').
blocker < n(software) < gn(blocker/m/o).
blocklist < n(data) < gn(sperrliste/f/n).
blog < n(text) < gn(blog/m/s).
blogger < n(human) < gn(blogger/m/o).
'blu-ray' < n(device) < gn('Blu-ray'/f/s).
bookmark < n(ui) < gn(lesezeichen/nt/o).
boolean < n(data) < gn(boolesch # wert/m/e).
boot < n([action, mass]) < gn(pl, [], stiefel/m/o) < gn(systemstart/m/s/'Boot-') < gp(at, pc(bei, dat))
    < gp(on, pc(bei, dat)).
bootloader < n(software) < gn(bootloader/m/o).
bootstrap < n(action) < gn(bootstrap/m/s).
bootup < n([action, mass]) < gn(systemstart/m/s).
border < n(place) < gn(mod:(ui; word([cell, table, image, page])), [], rahmen/m/o) < gn(grenze/f/n/grenz)
    < gp(at, pc(an, dat)) < gp(on, pc(an, dat)).
bot < n(software) < gn(bot/m/s).
botnet < n(network) < gn(botnetz/nt/e).
bottleneck < n(state) < gn(engpass/m/ue).
bounce < n(event) < gn(unzustellbarkeit).
bound < n(quantity) < gn(grenze/f/n/grenz).
boundary < n(place) < gn(grenze/f/n/grenz) < gp(at, pc(an, dat)).
box < n([ui, container, label]) < gn(mod:(food; word([toy, match, chocolate, tissue])), [], schachtel/f/n)
        < gn((governor:word([check, uncheck, tick, clear]), \+ mod:any), [], kontrollkästchen/nt/o)
        < gn((near(word([enter, type, field, click, select])), \+ mod:word([check, dialog])), [], feld/nt/er)
        < gn(near(word([unpack, packaging, ship, parcel, pack, carry])), [], karton/m/s)
        < gn(mod:word([text, search, input, entry, list, edit, selection, filter, comment, address, name]), [],
            feld/nt/er) < gn(mod:ui, [], feld/nt/er)
        < gn(mod:word([cardboard, shipping, original, moving, sturdy, outer]), [], karton/m/s) < gn(box/f/en)
        < gp(from, pc(aus, dat)).
brace < n(text) < gn(geschweift # klammer/f/n).
bracket < n(text)
        < gn((mod:word([wall, mounting, metal]); near(word([screw, wall, mount, bolt, hole, attach, shelf]))), [],
            halterung) < gn(mod:word([mounting, wall, metal]), [], halterung) < gn(klammer/f/n).
branch < n([data, label])
        < gn(near(word([git, 'Git', commit, merge, rebase, 'pull request', checkout, push, master])), [],
            branch/m/pl(branches)/'-') < gn(near(word([bird, leaf, wind, storm, cat])), [], ast/m/ue)
        < gn(near(word([bank, store, shop, restaurant, customer, office])), [], filiale/f/n/filial)
        < gn(mod:word([bank, local, store, restaurant, near, nearest]), [], filiale/f/n/filial)
        < gn(mod:word([tree]), [], ast/m/ue) < gn(zweig/m/e) < gp(from, pc(aus, dat)).
breach < n(event, pobj(of)) < gn(mod:word([security, data, system]), pc(gegen, acc), verletzung)
    < gn(pc(gegen, acc), verstoß/m/ue).
breadcrumb < n(ui) < gn(breadcrumb/m/s/'-').
'break-in' < n(event) < gn(einbruch/m/ue/s).
breakage < n([event, mass]) < gn(beschädigung).
breakpoint < n(data) < gn(haltepunkt/m/e).
bridge < n(building) < gn(near((network; software; word([interface, virtual, 'Ethernet']))), [], bridge/f/s/'-')
        < gn(mod:(network; word([virtual, software])), [], bridge/f/s/'-')
        < gn(head:(device; info), [], bridge/f/s/'-') < gn(brücke/f/n).
brightness < n([quantity, mass]) < gn(helligkeit).
broadband < n([network, mass]) < gn(breitband/nt/none).
broadcast < n(event) < gn(near(word([packet, address, router, multicast, subnet])), [], broadcast/m/s/'-')
        < gn(head:(data; network), [], broadcast/m/s/'-') < gn(übertragung).
browser < n([software, label]) < gn(browser/m/o) < gp(on, pc(in, dat)).
browsing < n([action, mass])
        < gn(\+ near(word([web, internet, 'Internet', browser, private, online])), [], durchsuchen/nt/none)
        < gn(surfen/nt/none/browser).
bucket < n(container) < gn(mod:word([water, plastic, ice]), [], eimer/m/o) < gn(bucket/m/s).
buffer < n([data, container]) < gn(puffer/m/o) < gp(from, pc(aus, dat)) < gp(to, pc(in, acc)).
buffering < n([action, mass]) < gn(pufferung).
bug < n(state) < gn(fehler/m/o).
bugfix < n(software) < gn(fehlerkorrektur/f/en).
build < n(software) < gn(build/m/s/'-').
builder < n(software) < gn(generator/m/en).
builtin < n(command) < gn(eingebaut # befehl/m/e/s).
bullet < n(text) < gn(mod:word([rubber, silver, stray]), [], kugel/f/n) < gn(aufzählungszeichen/nt/o).
bundle < n(data) < gn(paket/nt/e).
burner < n(device) < gn(brenner/m/o).
bus < n(vehicle) < gn(bus/m/se) < gp(by, pc(mit, dat)).
button < n([ui, label])
        < gn((governor:word([press, hold, push, release, 'press and hold', hit]), \+ near(word([click, dialog, window, toolbar, form]))), [],
            taste/f/n) < gn(near(word([shirt, coat, jacket, sew])), [], knopf/m/ue)
        < gn(mod:word([mouse, power, volume, home, reset, left, right, middle, side, camera, physical]), [],
            taste/f/n) < gn(mod:(clothing; word([panic, emergency])), [], knopf/m/ue) < gn(schaltfläche/f/n).
byte < n(unit) < gn(byte/nt/s).
bytecode < n([software, mass]) < gn(bytecode/m/s).
cache < n([data, container]) < gn(cache/m/s) < gp(from, pc(aus, dat)).
caching < n([action, mass]) < gn(zwischenspeicherung).
calculation < n([action, mass]) < gn(berechnung).
calculator < n(device) < gn(rechner/m/o).
calendar < n(ui) < gn(kalender/m/o) < gp(on, pc(in, dat)).
calibration < n([action, mass]) < gn(kalibrierung).
call < n(action, [pobj(for), pobj(to)])
        < gn((governor:word([answer, reject, decline, miss, end, transfer, log]); near(word([phone, caller, voicemail,
            dial]))), [pc(zu, dat), pc(von, dat)], anruf/m/e)
        < gn(mod:word([phone, telephone, video, voice, incoming, outgoing, inbound, outbound, missed, sales, customer,
            support]), [pc(nach, dat), pc(bei, dat)], anruf/m/e)
        < gn(head:word([log, list, history, duration, forwarding, result, recording, volume]), [pc(nach, dat), pc(bei,
            dat)], anruf/m/e) < gn([pc(zu, dat), pc(von, dat)], aufruf/m/e).
callback < n(action) < gn(near(word([function, event, promise, method, register, invoke, argument, return, pass])), [], callback/m/s/'-')
        < gn(head:word([url, 'URL']), [], rückmeldung) < gn(rückruf/m/e).
caller < n(human) < gn(mod:(software; command), [], aufrufer/m/o) < gn(anrufer/m/o).
callout < n(action) < gn(callout/nt/s/'-').
cannula < n(device) < gn(kanüle/f/n).
canonicalization < n([action, mass]) < gn(kanonisierung).
canvas < n(ui) < gn(zeichenbereich/m/e/s) < gp(on, pc(in, dat)).
capability < n(abstract, inf) < gn(mod:(info; action), zu, funktion) < gn(pl, zu, funktion) < gn(zu, fähigkeit).
capacity < n([quantity, mass]) < gn(mod:word([tank, fuel, tray, container]), [], fassungsvermögen/nt/o)
        < gn(mod:word([official, personal]), [], eigenschaft) < gn(kapazität).
capitalization < n([state, mass]) < gn(mod:word([market]), [], kapitalisierung) < gn(großschreibung).
caption < n(text) < gn(beschriftung).
capture < n(action) < gn(erfassung).
card < n(device) < gn(karte/f/n) < gp(to, pc(auf, acc)) < gp(by, pc(per, acc)).
cardinality < n(quantity) < gn(kardinalität).
caret < n(text) < gn(zirkumflex/m/e).
carousel < n(ui) < gn(karussell/nt/s).
case < n(abstract) < gn(mod:word([phone, leather, protective, carrying, silicone, plastic]), [], hülle/f/n)
        < gn(mod:word([computer, metal, steel, aluminum, watch]), [], gehäuse/nt/o)
        < gn(mod:word([support, customer, open, closed, parent, child, related, escalated, new, existing, associated,
            incoming, 'Salesforce']), [], kundenvorgang/m/ue/s)
        < gn(head:word([study, number, law, count, example]), [], fall/m/ue) < gn(head:word([back]), [], gehäuse/nt/o)
        < gn(head:(animate; concrete; place; info; time; abstract), [], kundenvorgang/m/ue/s)
        < gn((governor:word([create, assign, escalate, route, reopen, resolve, submit, manage, transfer, own, merge,
            view, edit, link, attach, log]), \+ mod:word([test, use, edge, special, court, criminal])), [],
            kundenvorgang/m/ue/s)
        < gn((near(word([opportunity, lead, 'related list', 'Salesforce', 'Lightning', org, entitlement, milestone,
            agent, queue, feed, 'Chatter', 'work order', contact, article])), \+ mod:word([this, some, most, many,
            other, any, both, certain, rare, such, use, test, special])), [], kundenvorgang/m/ue/s)
        < gn((near(word([screw, fan, motherboard, 'power supply', dust])), \+ near(software)), [], gehäuse/nt/o)
        < gn(fall/m/ue).
catalog < n([data, container]) < gn(katalog/m/e) < gp(from, pc(aus, dat)).
category < n([abstract, label]) < gn(kategorie/f/n/o) < gp(from, pc(aus, dat)).
catheter < n(device) < gn(katheter/m/o).
cd < n(device) < gn('CD'/f/s) < gp(to, pc(auf, acc)).
cdrom < n(device) < gn('CD-ROM'/f/s).
cell < n(container) < gn(zelle/f/n).
cert < n(data) < gn(zertifikat/nt/e/s).
certificate < n(data) < gn(mod:word([birth, marriage, death]), [], urkunde/f/n) < gn(zertifikat/nt/e/s).
cgroup < n(data) < gn(kontrollgruppe/f/n).
chain < n([concrete, label]) < gn(kette/f/n).
change < n([event, mass], [pobj(to), pobj(in)])
        < gn((mod:word([oil, tire, filter, gear, battery, career, regime])), [pc(an, dat), pc(in, dat)], wechsel/m/o)
        < gn((governor:word([keep]), near(money)), [pc(an, dat), pc(in, dat)], wechselgeld/nt/none)
        < gn([pc(an, dat), pc(in, dat)], änderung).
changelog < n(text) < gn(änderungsprotokoll/nt/e).
changeset < n(data) < gn(änderungssatz/m/ue).
channel < n([network, label]) < gn(kanal/m/ue) < gp(through, pc(über, acc)) < gp(on, pc(auf, dat)).
char < n(text) < gn(zeichen/nt/o).
character < n([text, label])
        < gn((near(word([novel, movie, film, story, actor, player, episode, plot])), \+ head:any, \+
            near(word([string, encoding, field]))), [], figur/f/en/en)
        < gn(mod:word([main, fictional, cartoon, game, movie, female, male, central, favorite, playable, lead,
            title]), [], figur/f/en/en) < gn(mod:word([strong, moral, good]), [], charakter/m/e)
        < gn(head:word([customization, development, creation, trait]), [], charakter/m/e) < gn(zeichen/nt/o).
charset < n(data) < gn(zeichensatz/m/ue).
chart < n(ui) < gn(diagramm/nt/e) < gp(on, pc(in, dat)).
chat < n(event) < gn(chat/m/s/'-') < gp(on, pc(in, dat)).
chatbot < n(software) < gn(chatbot/m/s).
check < n(action, pobj(for))
        < gn((governor:word([void, print, issue, bounce, endorse]), \+ mod:any), pc(auf, acc), scheck/m/s)
        < gn((governor:word([write, cash, sign, deposit]), near((money; word([bank])))), pc(auf, acc), scheck/m/s)
        < gn(pc(auf, acc), prüfung).
checkbox < n([ui, label]) < gn(kontrollkästchen/nt/o).
checker < n(software) < gn(prüfprogramm/nt/e).
checking < n([action, mass]) < gn(prüfung).
checklist < n(text) < gn(checkliste/f/n).
checkmark < n(ui) < gn(häkchen/nt/o).
checkpoint < n(place) < gn(kontrollpunkt/m/e) < gp(at, pc(an, dat)).
checksum < n(data) < gn(prüfsumme/f/n).
child < n(human) < gn(head:(info; place; abstract), [], kind/nt/er/o) < gn(kind/nt/er/er).
chip < n(device) < gn(chip/m/s).
chipset < n(device) < gn(chipsatz/m/ue).
chunk < n(data) < gn(near(word([byte, memory, buffer, disk, stream])), [], block/m/ue) < gn(abschnitt/m/e/s).
cipher < n(software) < gn(chiffre/f/n/o).
ciphertext < n(text) < gn(geheimtext/m/e).
class < n([abstract, label])
        < gn((mod:word([math, history, music, art, 'English', 'German', science, biology, chemistry, gym]), \+
            head:any), [], unterricht/m/none/s)
        < gn((mod:word([yoga, dance, cooking, evening, online, language, fitness]); governor:word([take, attend,
            teach])), [], kurs/m/e) < gn(klasse/f/n).
classification < n([action, mass]) < gn(klassifizierung).
classifier < n(software) < gn(klassifikator/m/en).
classpath < n(data) < gn(klassenpfad/m/e).
clause < n([text, label]) < gn(klausel/f/n).
cleanup < n([action, mass]) < gn(bereinigung).
cleartext < n([text, mass]) < gn(klartext/m/e).
cli < n(ui) < gn('CLI'/f/s).
click < n(action, pobj(on)) < gn(pc(auf, acc), klick/m/s).
client < n([software, label]) < gn(mod:word([corporate, wealthy, private, potential, prospective]), [], kunde/m/weak)
    < gn(client/m/s/'-') < gp(to, pc(an, acc)).
clipboard < n(container) < gn(zwischenablage/f/n/o) < gp(from, pc(aus, dat)) < gp(to, pc(in, acc))
        < gp(on, pc(in, dat)).
clock < n(device) < gn(head:word([speed, rate, frequency, cycle, signal]), [], takt/m/e) < gn(uhr/f/en/en).
clone < n(data) < gn(klon/m/e).
cloud < n(network) < gn(mod:word([dark, rain, storm, ash, dust, gray, thick]), [], wolke/f/n) < gn(cloud/f/s/'-')
    < gp(to, pc(in, acc)) < gp(from, pc(aus, dat)) < gp(on, pc(in, dat)).
cluster < n(network) < gn(cluster/m/o).
code < n([software, mass]) < gn(code/m/s).
codebase < n(software) < gn(codebasis/f/pl(codebasen)).
codec < n(software) < gn(codec/m/s).
codename < n([text, label]) < gn(codename/m/mixed).
coding < n([action, mass]) < gn(programmierung).
collation < n([action, mass]) < gn(sortierfolge/f/n/o).
collision < n(event) < gn(kollision).
colon < n(text) < gn(doppelpunkt/m/e).
color < n([abstract, mass]) < gn(farbe/f/n/farb).
column < n([container, label]) < gn(mod:word([newspaper, weekly]), [], kolumne/f/n)
        < gn(mod:word([steering, stone, marble]), [], säule/f/n) < gn(spalte/f/n) < gp(from, pc(aus, dat)).
combobox < n([ui, label]) < gn(kombinationsfeld/nt/er).
comma < n(text) < gn(komma/nt/s).
'COMMAND' < n([command, mass]) < gn(head:(info; abstract), [], 'COMMAND'/nt/none) < gn('BEFEHL'/m/pl('BEFEHLE')).
command < n([command, label]) < gn(near(word([troops, army, military])), [], kommando/nt/s) < gn(befehl/m/e/s)
        < gp(to, pc(an, acc)).
commandline < n(ui) < gn(befehlszeile/f/n) < gp(on, pc(in, dat)) < gp(at, pc(in, dat)).
comment < n(text, [pobj(on), pobj(about)]) < gn([pc(zu, dat), pc(zu, dat)], kommentar/m/e).
commit < n(data) < gn(commit/m/s/'-').
comparison < n([action, mass], [pobj(with), pobj(to), pobj(by)])
        < gn([pc(mit, dat), pc(zu, dat), pc(nach, dat)], vergleich/m/e/s).
compatibility < n([state, mass], pobj(with)) < gn(pc(mit, dat), kompatibilität).
compilation < n([action, mass]) < gn(kompilierung).
compiler < n([software, label]) < gn(compiler/m/o).
completion < n([action, mass]) < gn(near(word([shell, bash, tab, editor, type])), [], vervollständigung)
        < gn(mod:word([tab, command, code, automatic, auto, filename, bash]), [], vervollständigung)
        < gn(abschluss/m/ue) < gp(on, pc(nach, dat)) < gp(upon, pc(nach, dat)).
complexity < n([state, mass]) < gn(komplexität).
component < n([software, label]) < gn(komponente/f/n).
compression < n([action, mass]) < gn(komprimierung).
compressor < n(device) < gn(kompressor/m/en).
computation < n([action, mass]) < gn(berechnung).
computer < n(device) < gn(computer/m/o) < gp(at, pc(an, dat)).
computing < n([action, mass]) < gn(datenverarbeitung).
concatenation < n([action, mass]) < gn(verkettung).
concurrency < n([state, mass]) < gn(nebenläufigkeit).
condition < n(state, fin)
        < gn((sg, (possessed; mod:(concrete; animate)), \+ near((data; command))), dass, zustand/m/ue/s)
        < gn(mod:word([good, bad, poor, excellent, perfect, original, mint, critical, stable, used, physical, new,
            great, working, fair, unused, same, pristine, serious]), dass, zustand/m/ue/s)
        < gn(mod:word([medical, heart, skin, chronic, health]), dass, erkrankung) < gn(dass, bedingung)
        < gp(on, pc(unter, dat)).
conditional < n(command) < gn(bedingung).
conf < n(data) < gn(konfiguration).
conffile < n(data) < gn(conffile/nt/s/'-').
config < n(data) < gn(konfiguration).
configuration < n([data, mass]) < gn(konfiguration) < gp(from, pc(aus, dat)).
configurator < n(software) < gn(konfigurator/m/en).
confirmation < n([action, mass], fin) < gn(dass, bestätigung).
conflict < n(event, [pobj(with), pobj(between)]) < gn([pc(mit, dat), pc(zwischen, dat)], konflikt/m/e).
conformance < n([state, mass], pobj(to)) < gn(pc(mit, dat), konformität).
congestion < n([state, mass]) < gn(überlastung).
connection < n(network, [pobj(to), pobj(with), pobj(between)])
        < gn((governor:word([miss]), near(word([flight, train]))), [pc(zu, dat), pc(mit, dat), pc(zwischen, dat)],
            anschluss/m/ue) < gn([pc(zu, dat), pc(mit, dat), pc(zwischen, dat)], verbindung) < gp(over, pc(über, acc))
        < gp(through, pc(über, acc)).
connectivity < n([state, mass]) < gn(konnektivität).
connector < n(device) < gn((mod:device; near(word([cable, plug, socket, pin]))), [], anschluss/m/ue)
        < gn(mod:(software; data), [], konnektor/m/en) < gn(anschluss/m/ue).
consistency < n([state, mass]) < gn(konsistenz).
console < n(ui) < gn(konsole/f/n) < gp(at, pc(an, dat)).
constant < n([data, label]) < gn(konstante/f/n).
constraint < n(abstract, pobj(on)) < gn(pc(für, acc), einschränkung).
construct < n(abstract) < gn(konstrukt/nt/e).
constructor < n([software, label]) < gn(konstruktor/m/en).
container < n(container) < gn(mod:(substance; food; word([dust, waste, plastic])), [], behälter/m/o)
    < gn(container/m/o) < gp(from, pc(aus, dat)).
content < n([info, mass]) < gn((pl, mod:(data; container; text; name), \+ mod:word([web])), [], inhalt/m/none/s)
        < gn(mod:word([fat, sugar, alcohol, water, salt]), [], gehalt/m/e/s) < gn(inhalt/m/e/s).
'CONTEXT' < n([data, mass]) < gn(head:(info; abstract), [], 'CONTEXT'/nt/none) < gn('KONTEXT'/m/pl('KONTEXTE')).
context < n([abstract, mass]) < gn(kontext/m/e) < gp(from, pc(aus, dat)).
continuation < n(action) < gn(fortsetzung).
contraindication < n(state) < gn(kontraindikation).
contrast < n([quantity, mass], pobj(to)) < gn(pc(zu, dat), kontrast/m/e).
contributor < n(human, pobj(to)) < gn(pc(an, dat), mitwirkende/m/adj).
control < n([action, mass], pobj(over))
        < gn((mod:word([access, version, quality, parental, revision, source, pest, border, passport, spam]), \+
            head:any), pc(über, acc), kontrolle/f/n/kontroll)
        < gn((pl, near((device; vehicle)), \+ near(software)), pc(über, acc), bedienelement/nt/e)
        < gn(pl, pc(über, acc), steuerelement/nt/e)
        < gn(mod:word([flow, job, voice, process, power, motor, engine, volume, temperature, speed, touch]), pc(über,
            acc), steuerung)
        < gn(head:word([directory, member, info, area, archive]), pc(über, acc), 'Control'/nt/none)
        < gn(head:word([unit, code, signal, command, sequence, module, system, program, center, connection, message,
            structure]), pc(über, acc), steuerung/f/en/steuer) < gn(pc(über, acc), kontrolle/f/n/kontroll).
controller < n(device) < gn(controller/m/o).
convention < n(abstract) < gn(mod:word([party, 'Republican', 'Democratic']), [], parteitag/m/e)
        < gn(mod:word([international, 'Geneva']), [], übereinkommen/nt/o) < gn(konvention) < gp(by, pc(gemäß, dat)).
conversion < n([action, mass], [pobj(to), pobj(into)])
    < gn(mod:(money; unit; word([currency])), [pc(in, acc), pc(in, acc)], umrechnung)
    < gn(head:word([specification, option, character]), [pc(in, acc), pc(in, acc)], umwandlung)
    < gn([pc(in, acc), pc(in, acc)], konvertierung).
converter < n(software) < gn(konverter/m/o).
cookie < n(data) < gn(mod:word([chocolate, butter, chip]), [], keks/m/e) < gn(cookie/nt/s/'-').
coordinate < n(data) < gn(koordinate/f/n).
coprocessor < n(device) < gn(koprozessor/m/en).
copy < n(data) < gn(kopie/f/n/kopier).
copyleft < n([abstract, mass]) < gn(copyleft/nt/none/'-').
core < n(abstract) < gn(kern/m/e) < gp(at, pc(in, dat)).
correction < n([action, mass], pobj(to)) < gn(pc(an, dat), korrektur/f/en).
correctness < n([state, mass]) < gn(korrektheit).
corruption < n([state, mass]) < gn(mod:(info; device; word([memory])), [], beschädigung) < gn(korruption).
count < n(quantity) < gn(anzahl/f/en).
counter < n(device) < gn(mod:word(['check-in', ticket, rental, service, airline, information]), [], schalter/m/o)
    < gn(mod:word([kitchen, bar, deli]), [], theke/f/n) < gn(zähler/m/o).
countermeasure < n(action) < gn(gegenmaßnahme/f/n).
coverslip < n(device) < gn(deckglas/nt/uer).
cpu < n(device) < gn('CPU'/f/s).
cracker < n(human) < gn(cracker/m/o).
crash < n(event) < gn(mod:word([car, bus, train, motorcycle, fatal]), [], unfall/m/ue) < gn(absturz/m/ue).
crawler < n(software) < gn(crawler/m/o).
creation < n([action, mass]) < gn(near(word([god, 'God'])), [], schöpfung) < gn(mod:word([job, value]), [], schaffung)
        < gn(erstellung) < gp(on, pc(bei, dat)).
creator < n(human) < gn(ersteller/m/o).
credential < n(data) < gn(anmeldeinformation).
criterion < n(abstract) < gn(kriterium/nt/pl(kriterien)/kriterien) < gp(by, pc(nach, dat)).
crontab < n(data) < gn(crontab/f/s).
'cross-compilation' < n([action, mass]) < gn('Cross-Kompilierung'/f/en/s).
'cross-reference' < n(text, pobj(to)) < gn(pc(auf, acc), querverweis/m/e).
crossover < n(abstract) < gn(crossover/nt/s/'-').
cruft < n([data, mass]) < gn(altlasten/pl).
cryptography < n([abstract, mass]) < gn(kryptografie/f/none/o).
cursor < n(ui) < gn(cursor/m/o).
customization < n([action, mass]) < gn(anpassung).
cuvette < n(container) < gn(küvette/f/n).
cyberattack < n(event) < gn(cyberangriff/m/e/s).
cybercrime < n([action, mass]) < gn(cyberkriminalität).
cybercriminal < n(human) < gn(cyberkriminelle/m/adj).
cybersecurity < n([state, mass]) < gn(cybersicherheit).
cycle < n(period) < gn(near(word([wash, dishwasher, door, beep, laundry])), [], programm/nt/e)
        < gn(mod:word([wash, rinse, spin, drying, cleaning]), [], gang/m/ue) < gn(zyklus/m/pl(zyklen)).
cylinder < n(concrete) < gn(zylinder/m/o).
daemon < n([software, label]) < gn(daemon/m/s/'-').
dash < n(text) < gn(bindestrich/m/e).
dashboard < n([ui, label]) < gn(dashboard/nt/s/'-') < gp(on, pc(in, dat)).
data < n([data, mass], pobj(about)) < npl(data) < gn(daten/pl) < gp(from, pc(aus, dat)).
database < n([data, container, label]) < gn(datenbank/f/en) < gp(from, pc(aus, dat)).
datacenter < n(building) < gn(rechenzentrum/nt/pl(rechenzentren)/s).
dataflow < n(data) < gn(datenfluss/m/ue).
datagram < n(data) < gn(datagramm/nt/e).
dataset < n([data, container, label]) < gn(datenset/nt/s) < gp(from, pc(aus, dat)).
datasheet < n(text) < gn(datenblatt/nt/uer).
datastore < n(container) < gn(datenspeicher/m/o).
datatype < n([data, label]) < gn(datentyp/m/en).
date < n(time) < gn((governor:word([go, ask]), near(word([girl, guy, dinner, boyfriend, girlfriend]))), [], date/nt/s)
        < gn(mod:word([delivery, release, launch]), [], termin/m/e) < gn(datum/nt/pl(daten)/s) < gp(on, pc(an, dat))
        < gp(at, pc(zu, dat)) < gp(by, pc('bis zu', dat)).
deactivation < n([action, mass]) < gn(deaktivierung).
deadlock < n(state) < gn(verklemmung).
deb < n([data, mass]) < gn('Deb'/nt/none).
debug < n([action, mass]) < gn(debugging/nt/none/debug).
debugger < n(software) < gn(debugger/m/o).
debugging < n([action, mass]) < gn(fehlersuche/f/none/debug).
decimal < n(data) < gn(dezimalzahl/f/en/dezimal).
declaration < n(text)
        < gn((mod:(data; software; name; word(['XML', variable, function, type, class, import])); near(word([variable,
            function, compiler, header, 'XML']))), [], deklaration)
        < gn(mod:(software; data; word([type, function, class])), [], deklaration) < gn(erklärung).
decoder < n(software) < gn(decoder/m/o).
decoding < n([action, mass]) < gn(dekodierung).
decompression < n([action, mass]) < gn(dekomprimierung).
decompressor < n(software) < gn(dekomprimierer/m/o).
deconfiguration < n([action, mass]) < gn(dekonfiguration).
decryption < n([action, mass]) < gn(entschlüsselung).
deduplication < n([action, mass]) < gn(deduplizierung).
default < n([data, mass])
    < gn(mod:word(['organization-wide', system, factory, reasonable, global]), [], standardeinstellung/f/en/standard)
    < gn(standardwert/m/e/standard).
definition < n(text) < gn(definition) < gp(by, pc(per, acc)).
defragmentation < n([action, mass]) < gn(defragmentierung).
degradation < n([event, mass]) < gn(verschlechterung).
delay < n([event, mass]) < gn(mod:word([flight, train]), [], verspätung) < gn(verzögerung).
delegation < n([action, mass]) < gn(mod:(info; word([zone, domain, task])), [], delegierung) < gn(delegation).
deletion < n([action, mass]) < gn(löschung/f/en/lösch).
delimiter < n(text) < gn(trennzeichen/nt/o).
demo < n(software) < gn(demo/f/s).
denominator < n(quantity) < gn(nenner/m/o).
dep < n(abstract) < gn(abhängigkeit).
dependence < n([state, mass], pobj(on)) < gn(pc(von, dat), abhängigkeit).
dependency < n(state, pobj(on)) < gn(pc(von, dat), abhängigkeit).
deployment < n([action, mass]) < gn(bereitstellung).
deprecation < n([action, mass]) < gn(abkündigung).
dereference < n(action) < gn(dereferenzierung).
derivative < n(abstract) < gn(derivat/nt/e).
descendant < n(human) < gn(nachkomme/m/weak).
description < n(text) < gn(beschreibung) < gp(from, pc(aus, dat)).
descriptor < n(data) < gn(deskriptor/m/en).
designer < n(human) < gn(designer/m/o/'-').
desktop < n([ui, label]) < gn(desktop/m/s/'-') < gp(to, pc(auf, acc)).
'DEST' < n([data, mass]) < gn(head:(info; abstract), [], 'DEST'/nt/none) < gn('ZIEL'/nt/pl('ZIELE')).
destination < n(place) < gn(mod:word([holiday, vacation, travel, tourist]), [], reiseziel/nt/e) < gn(ziel/nt/e)
        < gp(at, pc(an, dat)).
destructor < n(software) < gn(destruktor/m/en).
detail < n([info, mass], [pobj(on), pobj(about)])
        < gn((pl, mod:word([contact, payment, bank, account, card, login, personal, billing, delivery, address])),
            [pc(zu, dat), pc(zu, dat)], daten/pl)
        < gn((pl, mod:word([more, further, fine, technical])), [pc(zu, dat), pc(zu, dat)], einzelheit/f/en)
        < gn([pc(zu, dat), pc(zu, dat)], detail/nt/s).
detection < n([action, mass]) < gn(erkennung).
developer < n(human) < gn(entwickler/m/o).
development < n([action, mass]) < gn(entwicklung) < gp(under, pc(in, dat)).
'DEVICE' < n([data, mass]) < gn(head:(info; abstract), [], 'DEVICE'/nt/none) < gn('GERÄT'/nt/pl('GERÄTE')).
device < n([device, label]) < gn(gerät/nt/e/e).
diagnostic < n(text) < gn(diagnose/f/n/o).
diagram < n(text) < gn(diagramm/nt/e).
'dial-up' < n([network, mass]) < gn(einwahl/f/en).
dialog < n([ui, label]) < gn(dialogfeld/nt/er/dialog) < gp(on, pc(in, dat)).
dialup < n([network, mass]) < gn(einwahl/f/en).
dictionary < n(text) < gn(wörterbuch/nt/uer) < gp(from, pc(aus, dat)).
diff < n(data) < gn(diff/nt/s/'-').
digest < n(data) < gn(mod:word([email, daily, weekly]), [], zusammenfassung) < gn(prüfsumme/f/n).
digit < n(text) < gn(ziffer/f/n/n).
digitization < n([action, mass]) < gn(digitalisierung).
dilution < n([action, mass]) < gn(verdünnung).
dimension < n(quantity) < gn(mod:(concrete; word([product, package])), [], abmessung) < gn(dimension).
dipstick < n(device) < gn(messstab/m/ue).
dir < n(container) < gn(verzeichnis/nt/se).
directive < n([command, label]) < gn(mod:word(['EU', 'European']), [], richtlinie/f/n) < gn(anweisung).
'DIRECTORY' < n([container, mass]) < gn(head:(info; abstract), [], 'DIRECTORY'/nt/none)
    < gn('VERZEICHNIS'/nt/pl('VERZEICHNISSE')).
directory < n([container, label]) < gn(verzeichnis/nt/se) < gp(from, pc(aus, dat)) < gp(to, pc(in, acc)).
disc < n(device) < gn(mod:word([brake, cutting]), [], scheibe/f/n) < gn(medium/nt/pl(medien)/medien) < gp(to, pc(auf, acc)).
disconnection < n(event) < gn(trennung).
discovery < n([event, mass]) < gn(mod:(device; network; software; word([service])), [], erkennung) < gn(entdeckung).
disk < n([device, mass]) < gn(mod:word([brake, metal, cutting]), [], scheibe/f/n) < gn(festplatte/f/n)
        < gp(to, pc(auf, acc)) < gp(in, pc(auf, dat)).
diskette < n(device) < gn(diskette/f/n).
dispatcher < n(human) < gn(disponent/m/weak).
display < n(ui) < gn(mod:word(['LCD', 'LED', 'OLED', touch, color, retina]), [], display/nt/s) < gn(anzeige/f/n/o).
distribution < n([software, label], pobj(by))
        < gn((\+ mod:any, \+ head:any, near(word([copyleft, license, copyright]))), pc(nach, dat), weitergabe/f/n/o)
        < gn(mod:word([software, 'Linux', 'Debian']), pc(nach, dat), distribution)
        < gn(mod:word([income, wealth, food, power, load, normal, data, key, software]), pc(nach, dat), verteilung)
        < gn(pc(nach, dat), distribution).
distro < n(software) < gn(distribution).
diversion < n(data) < gn(umleitung).
divider < n(ui) < gn(trennlinie/f/n).
divisor < n(quantity) < gn(divisor/m/en).
doc < n(text) < gn(dokument/nt/e).
dock < n(device) < gn(dock/nt/s).
document < n([text, label]) < gn(dokument/nt/e) < gp(from, pc(aus, dat)).
documentation < n([text, mass], [pobj(on), pobj(about)]) < gn([pc(zu, dat), pc(zu, dat)], dokumentation)
    < gp(from, pc(aus, dat)).
domain < n([network, label]) < gn(near(word(['SELinux', 'Active Directory', controller])), [], domäne/f/n)
        < gn(mod:word([custom, 'Windows', 'Samba', 'NIS', security, 'SELinux', preferred, default, 'Salesforce']), [],
            domäne/f/n) < gn(domain/f/s/'-') < gp(on, pc(in, dat)).
dongle < n(device) < gn(dongle/m/s).
dot < n(text) < gn(punkt/m/e).
'double-click' < n(action) < gn(doppelklick/m/s).
downgrade < n(action, pobj(to)) < gn(pc(auf, acc), downgrade/nt/s/'-').
download < n([action, mass]) < gn(download/m/s) < gp(for, pc(zu, dat)).
downtime < n([period, mass]) < gn(ausfallzeit/f/en).
dressing < n(abstract) < gn(near((food; word([salad]))), [], dressing/nt/s) < gn(verband/m/ue/s).
drilldown < n(action) < gn(drilldown/m/s).
drive < n([device, label]) < gn(mod:word([short, long, test, hour]), [], fahrt/f/en)
    < gn(mod:word([wheel, electric, belt]), [], antrieb/m/e/s) < gn(laufwerk/nt/e/s) < gp(to, pc(auf, acc)).
driver < n([software, label])
        < gn((governor:word([flee, arrest, injure, kill, die]); near(word([witness, police]))), [], fahrer/m/o)
        < gn((near((vehicle; word([road, passenger, accident, traffic, speed, seat, police, deliver, delivery, order,
            steering, brake, lane]))), \+ near(word([install, kernel, device, printer, 'USB', load, module,
            software]))), [], fahrer/m/o)
        < gn(mod:(vehicle; word([delivery, drunk, race, racing, courier, professional, young, female, male])), [],
            fahrer/m/o) < gn(head:word([seat, side, door, license]), [], fahrer/m/o) < gn(treiber/m/o).
'drop-down' < n([ui, label]) < gn('Dropdown-Liste'/f/n/dropdown) < gp(from, pc(in, dat)).
dropdown < n([ui, label]) < gn(dropdownliste/f/n/'Dropdown-') < gp(from, pc(in, dat)).
dummy < n(concrete) < gn(dummy/m/s).
dump < n(data) < gn(dump/m/s/'-').
duplicate < n(data) < gn(duplikat/nt/e/s).
duplication < n([action, mass]) < gn(duplizierung).
'DURATION' < n([period, mass]) < gn(head:(info; abstract), [], 'DURATION'/nt/none) < gn('DAUER'/f/none).
dvd < n(device) < gn('DVD'/f/s).
'e-book' < n(text) < gn('E-Book'/nt/s).
'e-mail' < n([text, mass]) < gn('E-Mail'/f/s) < gp(by, pc(per, acc)) < gp(via, pc(per, acc)) < gp(from, pc(aus, dat)).
'e-reader' < n(device) < gn('E-Reader'/m/o).
ebook < n(text) < gn('E-Book'/nt/s).
echo < n(event) < gn(echo/nt/s).
ecosystem < n(abstract) < gn(ökosystem/nt/e).
edit < n(action, pobj(to)) < gn(pl, pc(an, dat), änderung) < gn(pc(an, dat), bearbeitung).
editing < n([action, mass]) < gn(bearbeitung) < gp(for, pc(zu, dat)).
edition < n([software, label]) < gn(mod:word([limited, first, second, revised, new]), [], auflage/f/n)
    < gn(mod:word([print, paperback, special, morning, online, 'English', 'German']), [], ausgabe/f/n/o)
    < gn(edition/f/en/'-').
editor < n([software, label])
    < gn(mod:word([newspaper, magazine, news, senior, chief, political, sports]), [], redakteur/m/e) < gn(editor/m/en).
egift < n(concrete) < gn('E-Geschenk'/nt/e).
element < n([data, label]) < gn(element/nt/e).
ellipsis < n(text) < gn(auslassungszeichen/nt/o).
email < n([text, mass], pobj(to)) < gn(pc(an, acc), 'E-Mail'/f/s) < gp(by, pc(per, acc)) < gp(via, pc(per, acc))
        < gp(from, pc(aus, dat)).
embedding < n([action, mass]) < gn(einbettung).
emoji < n(text) < gn(emoji/nt/s).
emoticon < n(text) < gn(emoticon/nt/s).
emulation < n([action, mass]) < gn(emulation).
emulator < n(software) < gn(emulator/m/en).
encapsulation < n([action, mass]) < gn(kapselung).
encoder < n(software) < gn(encoder/m/o).
encoding < n([data, mass, label]) < gn(kodierung).
encryption < n([action, mass]) < gn(verschlüsselung).
'end-of-file' < n([data, mass]) < gn(dateiende/nt/n).
'end-of-line' < n([data, mass]) < gn(zeilenende/nt/n).
'end-user' < n(human) < gn(endbenutzer/m/o).
endianness < n([state, mass]) < gn(bytereihenfolge/f/n/o).
endpoint < n([network, label]) < gn(endpunkt/m/e) < gp(to, pc(an, acc)) < gp(at, pc(an, dat)).
enforcement < n([action, mass]) < gn(durchsetzung).
engine < n(device) < gn((near((software; data)), \+ near(vehicle), \+ mod:word([search])), [], engine/f/s/'-')
        < gn(mod:(info; word([game, sound, graphics, rendering, template, rule, storage, workflow, pricing,
            scheduling, recommendation])), [], engine/f/s/'-')
        < gn(mod:word([jet, aircraft, rocket]), [], triebwerk/nt/e) < gn(motor/m/en).
enhancement < n(action, pobj(to)) < gn(pc(an, dat), verbesserung).
entity < n(abstract) < gn(einheit/f/en/en).
entropy < n([quantity, mass]) < gn(entropie/f/none/o).
entry < n([data, label])
        < gn((possessed, governor:word([check, confirm, correct, 'double-check', save, review, verify])), [],
            eingabe/f/n/o) < gn(governor:word([deny, refuse, gain, allow]), [], zutritt/m/none/s)
        < gn(mod:word([data, manual, password]), [], eingabe/f/n/o) < gn(eintrag/m/ue/s).
enumeration < n(data) < gn(aufzählung).
environment < n([place, label]) < gn(mod:word([natural, marine]), [], umwelt/f/none)
    < gn(head:word([minister, agency, ministry]), [], umwelt/f/none) < gn(umgebung) < gp(from, pc(aus, dat)).
epoch < n(period) < gn(epoche/f/n).
equation < n(text) < gn(gleichung).
equivalence < n([state, mass]) < gn(äquivalenz).
equivalent < n(abstract, pobj(to)) < gn(pc(zu, dat), äquivalent/nt/e).
ereader < n(device) < gn('E-Reader'/m/o).
error < n([event, mass]) < gn(fehler/m/o) < gp(on, pc(bei, dat)).
escape < n(action, pobj(from))
        < gn(near((literal; word([character, sequence, backslash, string]))), pc(vor, dat),
            'Escape-Sequenz'/f/en/'Escape-') < gn(head:info, pc(vor, dat), 'Escape'/nt/s/escape)
        < gn(pc(vor, dat), flucht/f/en).
ethernet < n([network, mass]) < gn(ethernet/nt/none/'-').
evaluation < n([action, mass]) < gn(auswertung).
event < n([event, label])
        < gn((governor:word([invite, attend, organize, host, cancel, sponsor]); near(word([ticket, guest, venue,
            attendee, invite]))), [], veranstaltung)
        < gn(mod:word([sporting, sports, charity, live, social, public, cultural, corporate, launch, special, annual,
            virtual, music, marketing]), [], veranstaltung)
        < gn(head:word([organizer, venue, ticket, planner]), [], veranstaltung) < gn(ereignis/nt/se)
        < gp(at, pc(bei, dat)).
exception < n(event, pobj(to)) < gn(pc(von, dat), ausnahme/f/n/o).
exclusion < n([action, mass]) < gn(ausschluss/m/ue).
executable < n(software) < gn(ausführbar # datei/f/en).
execution < n([action, mass]) < gn(ausführung) < gp(on, pc(bei, dat)).
exit < n(action) < gn(head:(data; word([status, code, value])), [], exit/m/s/exit) < gn(ausgang/m/ue/s).
expansion < n([action, mass]) < gn(erweiterung).
expiration < n([event, mass]) < gn(head:word([date, time]), [], ablauf/m/ue) < gn(ablauf/m/ue).
expiry < n([event, mass]) < gn(ablauf/m/ue).
exploit < n(software) < gn(exploit/m/s).
explorer < n(software) < gn(explorer/m/o).
exponent < n(quantity) < gn(exponent/m/weak).
export < n([action, mass]) < gn(export/m/e).
'EXPRESSION' < n([text, mass]) < gn(head:(info; abstract), [], 'EXPRESSION'/nt/none) < gn('AUSDRUCK'/m/pl('AUSDRÜCKE')).
expression < n([text, label]) < gn(ausdruck/m/ue/s).
extensibility < n([state, mass]) < gn(erweiterbarkeit).
extension < n([software, label], pobj(to)) < gn(mod:word([contract, deadline, warranty, visa]), gen, verlängerung)
    < gn(head:word([cable, cord, tube]), gen, verlängerung) < gn(pc(für, acc), erweiterung).
extraction < n([action, mass]) < gn(extraktion).
eyepiece < n(device) < gn(okular/nt/e).
facet < n(abstract) < gn(facette/f/n).
failover < n([action, mass]) < gn(failover/nt/s).
failsafe < n(software) < gn(sicherheitsmaßnahme/f/n).
failure < n([event, mass], inf) < gn(mod:word([heart, kidney, liver, organ, brake]), zu, versagen/nt/none)
        < gn(mod:(device; word([hardware, power, system, network, server, engine, equipment])), zu, ausfall/m/ue)
        < gn(mod:body, zu, versagen/nt/none) < gn(mod:word([complete, total, commercial]), zu, misserfolg/m/e)
        < gn((bare, near(word([result, cause, lead, void]))), zu, the(versäumnis/nt/se)) < gn(zu, fehler/m/o) < gp(on, pc(bei, dat)).
fallback < n(abstract) < gn(ausweichlösung/f/en/ausweich).
faq < n(text) < gn('FAQ'/f/s).
fault < n(state)
        < gn((mod:word([electrical, technical, system, engine]); head:word([code, light, indicator])), [], störung)
        < gn((possessed, sg, governor:word([be])), [], schuld/f/none) < gn(fehler/m/o).
favorite < n(data) < gn(favorit/m/weak).
fd < n(data) < gn(dateideskriptor/m/en).
feature < n([abstract, label]) < gn(head:word([film]), [], spielfilm/m/e)
        < gn(mod:word([distinctive, distinguishing, facial, characteristic]), [], merkmal/nt/e/s) < gn(funktion).
feed < n([data, label]) < gn(mod:word([paper, manual, sheet]), [], einzug/m/ue/s)
        < gn(mod:word([animal, cattle, chicken]), [], futter/nt/none) < gn(feed/m/s/'-') < gp(on, pc(in, dat))
        < gp(from, pc(aus, dat)).
'FIELD' < n([data, mass]) < gn(head:(info; abstract), [], 'FIELD'/nt/none) < gn('FELD'/nt/pl('FELDER')).
field < n([data, container, label]) < gn(near(word([player, ball, referee])), [], spielfeld/nt/er)
        < gn(mod:word([research, science, expertise, study]), [], gebiet/nt/e/s) < gn(feld/nt/er)
        < gp(from, pc(aus, dat)).
fifo < n(data) < gn('FIFO'/m/s).
'FILE' < n([data, mass]) < gn(head:(info; abstract), [], 'FILE'/nt/none) < gn('DATEI'/f/pl('DATEIEN')).
file < n([data, container, label])
        < gn((near(word([police, court, patient, lawyer, cabinet])), \+ near((software; command; word([upload,
            download, save, format, folder])))), [], akte/f/n) < gn(datei/f/en) < gp(from, pc(aus, dat))
        < gp(to, pc(in, acc)).
filedescriptor < n(data) < gn(dateideskriptor/m/en).
filename < n([data, label]) < gn(dateiname/m/mixed).
fileserver < n(device) < gn(dateiserver/m/o).
filesystem < n([container, label]) < gn(dateisystem/nt/e) < gp(from, pc(aus, dat)).
filter < n([software, label]) < gn(filter/m/o).
filtering < n([action, mass], pobj(by)) < gn(pc(nach, dat), filterung/f/en/filter).
fingerprint < n(data) < gn(fingerabdruck/m/ue).
firewall < n(software) < gn(firewall/f/s/'-').
firmware < n([software, mass]) < gn(firmware/f/s).
fix < n(action) < gn(korrektur/f/en).
flag < n([data, label]) < gn(mod:word([national, 'American', white, red, rainbow]), [], flagge/f/n) < gn(flag/nt/s).
flamewar < n(event) < gn('Flamewar'/m/s).
floppy < n(device) < gn(diskette/f/n).
flow < n([software, label])
    < gn(mod:word([authentication, authorization, 'OAuth', process, program, login]), [], ablauf/m/ue)
    < gn(mod:(substance; word([data, information, traffic, control])), [], fluss/m/ue) < gn(flow/m/s/'-').
flowchart < n(text) < gn(flussdiagramm/nt/e).
focus < n([abstract, mass], pobj(on)) < gn(pc(auf, dat), fokus/m/se).
folder < n([container, label]) < gn(ordner/m/o) < gp(from, pc(aus, dat)) < gp(to, pc(in, acc)).
follower < n(human) < gn(follower/m/o).
following < n([abstract, mass]) < gn(folgende/nt/adj) < gph([das, 'Folgende'], ['Folgendes']).
font < n([data, label]) < gn(schriftart/f/en).
footer < n(text) < gn(fußzeile/f/n).
footnote < n(text) < gn(fußnote/f/n).
foreground < n(place) < gn(vordergrund/m/ue) < gp(to, pc(in, acc)).
forensics < n([abstract, mass]) < gn(forensik).
fork < n(software) < gn(mod:word([salad, plastic, dinner, front]), [], gabel/f/n) < gn(fork/m/s).
form < n([abstract, label], pobj(of)) < gn((possessed, governor:word([be])), gen, form/f/en)
        < gn((governor:word([take, come, exist, assume]), \+ head:any), gen, form/f/en)
        < gn(pc(von, dat):(animate; concrete; place; info; time; abstract), form/f/en)
        < gn(mod:word([short, long, standard, canonical, plural, singular, original, final, simple, basic, compressed,
            encrypted, decrypted, written, digital, electronic, readable, general, other, different, same, following,
            good, top, binary, source, art, life, abbreviated, modified, current, usual]), gen, form/f/en)
        < gn(gen, formular/nt/e) < gp(on, pc(in, dat)).
format < n([data, label]) < gn(format/nt/e) < gp(to, pc(in, acc)).
formatter < n(software) < gn(formatierer/m/o).
formatting < n([action, mass]) < gn(formatierung).
formula < n(text) < gn(mod:word([baby, infant]), [], säuglingsnahrung)
        < gn(near(word([skin, ingredient])), [], rezeptur/f/en) < gn(formel/f/n).
forum < n(place) < gn(forum/nt/pl(foren)/s) < gp(on, pc(in, dat)).
forwarding < n([action, mass]) < gn(weiterleitung).
fragment < n(data) < gn(fragment/nt/e).
fragmentation < n([state, mass]) < gn(fragmentierung).
frame < n(concrete) < gn(near((network; word([packet, second, video, protocol]))), [], frame/m/s/'-')
        < gn(mod:word([stack, 'Ethernet', video, inline]), [], frame/m/s) < gn(rahmen/m/o).
framebuffer < n(device) < gn(framebuffer/m/o).
framework < n([software, label]) < gn(mod:word([legal, regulatory, political]), [], rahmen/m/o) < gn(framework/nt/s/'-').
freeware < n([software, mass]) < gn(freeware/f/none).
freeze < n(event) < gn(freeze/m/s).
frequency < n(quantity) < gn(mod:word([radio, clock, 'CPU', high, low, sampling]), [], frequenz)
    < gn(head:word([band, range]), [], frequenz) < gn(häufigkeit).
'front-end' < n(software) < gn(frontend/nt/s/'-').
frontend < n([software, label], pobj(to)) < gn(pc(für, acc), frontend/nt/s/'-').
fullscreen < n([ui, mass]) < gn(vollbild/nt/er).
function < n([software, label]) < gn(funktion).
functionality < n([abstract, mass]) < gn(pl, [], funktion) < gn(funktionalität).
fuser < n(device) < gn(fixiereinheit/f/en).
gadget < n(device) < gn(gadget/nt/s).
gateway < n(network) < gn(gateway/nt/s).
gauge < n(device) < gn(mod:word([fuel, temperature, oil, level]), [], anzeige/f/n)
        < gn(head:word([chart, component]), [], messdiagramm/nt/e/mess) < gn(messgerät/nt/e).
'GB' < n(unit) < gn('GB'/nt/o).
generation < n([action, mass])
        < gn((mod:(data; software; text; word([key, power, electricity, heat])); head:word([process, time, tool])),
            [], erzeugung) < gn(mod:(info; word([key, lead])), [], generierung)
        < gn(mod:word([power, electricity, energy]), [], erzeugung) < gn(generation/f/en/en).
generator < n(device) < gn(generator/m/en).
geolocation < n([data, mass]) < gn(geolokalisierung).
geometry < n([abstract, mass]) < gn(geometrie/f/n/o).
gesture < n(action) < gn(geste/f/n).
'GHz' < n(unit) < gn('GHz'/nt/o).
'GiB' < n(unit) < gn('GiB'/nt/o).
gibberish < n([text, mass]) < gn(kauderwelsch/nt/none).
gibibyte < n(unit) < gn(gibibyte/nt/s).
gid < n(data) < gn('GID'/f/s).
gigabit < n(unit) < gn(gigabit/nt/o).
gigabyte < n(unit) < gn(gigabyte/nt/o).
gigahertz < n(unit) < gn(gigahertz/nt/o).
glitch < n(event) < gn(störung).
glob < n(text) < gn(glob/m/s).
glossary < n(text) < gn(glossar/nt/e).
glyph < n(text) < gn(glyphe/f/n).
gpu < n(device) < gn('GPU'/f/s).
gradient < n(abstract) < gn(verlauf/m/ue/s).
granularity < n([state, mass]) < gn(granularität).
graph < n(text) < gn(mod:word([dependency, directed, acyclic, call]), [], graph/m/weak) < gn(diagramm/nt/e).
graphic < n(data) < gn(grafik).
grayscale < n([state, mass]) < gn(graustufe/f/n).
greylisting < n([action, mass]) < gn(greylisting/nt/none).
grid < n(ui) < gn(mod:word([power, electricity, national]), [], netz/nt/e) < gn(raster/nt/o).
'GROUP' < n([data, mass]) < gn(head:(info; abstract), [], 'GROUP'/nt/none) < gn('GRUPPE'/f/pl('GRUPPEN')).
group < n([org, label]) < gn(gruppe/f/n) < gp(from, pc(aus, dat)).
grouping < n([action, mass], pobj(by)) < gn(pc(nach, dat), gruppierung).
groupware < n([software, mass]) < gn(groupware/f/none).
gui < n(ui) < gn('GUI'/f/s).
guide < n(text, pobj(to))
        < gn(mod:word([paper, edge, width, cable, chain, blade, side, length]), pc(zu, dat), führung)
        < gn((near(word([tour, tourist, museum, mountain])), \+ head:any), pc(zu, dat), führer/m/o)
        < gn(mod:word([tour, travel, mountain]), pc(für, acc), führer/m/o) < gn(pc(zu, dat), anleitung).
hack < n(action) < gn(hack/m/s).
hacker < n(human) < gn(hacker/m/o).
handbook < n(text) < gn(handbuch/nt/uer).
handle < n(concrete) < gn(mod:(data; software; action), [], handle/nt/s/'-')
        < gn(near(word([drag, resize])), [], ziehpunkt/m/e)
        < gn(near(word([file, pointer, process, function])), [], handle/nt/s/'-')
        < gn(mod:(info; word([process])), [], handle/nt/s) < gn(griff/m/e) < gp(by, pc(an, dat)).
handler < n([software, label]) < gn(handler/m/o).
handling < n([action, mass]) < gn(mod:word([error, exception, signal, event]), [], behandlung) < gn(handhabung).
handshake < n(action) < gn(handshake/m/s).
hangup < n(event) < gn(verbindungsabbruch/m/ue).
harddisk < n(device) < gn(festplatte/f/n).
hardening < n([action, mass]) < gn(härtung).
hardlink < n(data) < gn(hart # link/m/s).
hardware < n([device, mass]) < gn(hardware/f/none/o).
hash < n(data) < gn(hash/m/pl(hashes)).
hashing < n([action, mass]) < gn(hashing/nt/none/hash).
hashsum < n(data) < gn('Hash-Summe'/f/n).
hashtag < n(text) < gn(hashtag/m/s).
header < n([text, label])
        < gn((near(word(['HTTP', request, response, packet, compile, kernel, token, protocol, 'API', library,
            server])), \+ mod:word([column, section, page, table])), [], header/m/o/'-')
        < gn(mod:word(['IP', 'TCP', kernel, packet, request, response, authorization, 'SOAP', library, 'C']), [],
            header/m/o/'-') < gn(head:word([file]), [], header/m/o/'-')
        < gn(mod:word([column, section]), [], überschrift/f/en)
        < gn(mod:word([file, tar, archive, letter]), [], kopf/m/ue) < gn(kopfzeile/f/n) < gp(from, pc(aus, dat)).
heading < n([text, label]) < gn(überschrift/f/en).
heap < n(container) < gn(heap/m/s).
help < n([action, mass], [pobj(with), pobj(on)]) < gn([pc(bei, dat), pc(zu, dat)], hilfe/f/n/o).
helper < n(human) < gn(helfer/m/o/hilfs).
hertz < n(unit) < gn(hertz/nt/o).
heuristic < n(abstract) < gn(heuristik).
hibernation < n([state, mass]) < gn(ruhezustand/m/ue/s).
hierarchy < n(abstract) < gn(hierarchie/f/n/o).
highlighting < n([action, mass]) < gn(hervorhebung).
hint < n(text, [pobj(on), pobj(about)]) < gn([pc(zu, dat), pc(zu, dat)], hinweis/m/e).
histogram < n(text) < gn(histogramm/nt/e).
history < n([data, mass])
        < gn((near((ui; command; software)), \+ mod:any, \+ near(word([project, year, long]))), [], verlauf/m/ue/s)
        < gn(mod:(info; action; word([order, search, chat, login, version, purchase, payment, approval, shell])), [],
            verlauf/m/ue/s) < gn(head:(info; word([tracking, list])), [], verlauf/m/ue/s)
        < gn(geschichte/f/n/geschichts).
homepage < n(ui) < gn(startseite/f/n).
hook < n([software, label]) < gn(mod:word([metal, coat, fishing, wall]), [], haken/m/o) < gn(hook/m/s/'-').
hop < n(event) < gn(hop/m/s).
host < n([device, label]) < gn(near(word([guest, dinner, party, tournament])), [], gastgeber/m/o)
        < gn(mod:word([radio, television, show, 'TV']), [], moderator/m/en/en)
        < gn(mod:word(['TV', show, radio, television]), [], moderator/m/en/en)
        < gn(head:word([country, city, family, nation]), [], gastgeber/m/o) < gn(host/m/s).
hostgroup < n(data) < gn('Host-Gruppe'/f/n).
hosting < n([action, mass]) < gn(hosting/nt/none).
hostname < n([data, label]) < gn(hostname/m/mixed).
hotfix < n(software) < gn(hotfix/m/e).
hotkey < n(ui) < gn(tastenkürzel/nt/o).
hotplug < n([action, mass]) < gn(hotplug/nt/none).
hotspot < n(network) < gn(hotspot/m/s).
howto < n(text) < gn(anleitung).
hub < n(device) < gn(hub/m/s).
hue < n(abstract) < gn(farbton/m/ue).
hyperlink < n(ui, pobj(to)) < gn(pc(zu, dat), hyperlink/m/s).
hypertext < n([text, mass]) < gn(hypertext/m/e).
hypervisor < n(software) < gn(hypervisor/m/en).
hyphen < n(text) < gn(bindestrich/m/e).
hyphenation < n([action, mass]) < gn(silbentrennung).
'Hz' < n(unit) < gn('Hz'/nt/o).
'i-node' < n(data) < gn(inode/m/s).
icon < n([ui, label]) < gn(symbol/nt/e).
id < n([data, label]) < gn('ID'/f/s).
identification < n([action, mass]) < gn((mod:word([photo, valid]); governor:word([show, present])), [], ausweis/m/e)
        < gn(identifizierung).
identifier < n([data, label]) < gn(kennung).
identity < n([abstract, mass]) < gn(identität).
image < n([data, label]) < gn(mod:word(['CD-ROM', 'DVD-ROM']), [], abbild/nt/er/'-')
        < gn((near(word([boot, kernel, initrd, container, 'Docker', registry, firmware, 'virtual machine', 'VM',
            instance, flash, installer])), \+ mod:word([disk, 'ISO', 'CD', 'DVD', background])), [], image/nt/s/'-')
        < gn((near(word([mount, partition, filesystem, burn, 'DVD', 'ISO'])), \+ head:any), [], abbild/nt/er/'-')
        < gn(mod:word([disk, 'ISO', 'CD', 'DVD', 'CD-ROM', filesystem, partition, memory, 'ISO9660', iso, raw, sparse,
            'USB']), [], abbild/nt/er/'-')
        < gn(mod:word([kernel, boot, system, initrd, initramfs, container, 'Docker', installation, live, firmware,
            base, machine, public, brand, netinst, cloud, server, bootable]), [], image/nt/s/'-') < gn(bild/nt/er).
implementation < n([action, mass]) < gn(implementierung).
import < n([action, mass]) < gn(head:word([duty, tax, ban]), [], einfuhr/f/en) < gn(import/m/e).
inactivity < n([state, mass]) < gn(inaktivität).
inbox < n(container) < gn(posteingang/m/ue/s) < gp(to, pc(in, acc)) < gp(from, pc(aus, dat)).
incompatibility < n([state, mass], pobj(with)) < gn(pc(mit, dat), inkompatibilität).
inconsistency < n([state, mass]) < gn(inkonsistenz).
increment < n(quantity) < gn(schrittweite/f/n).
indent < n(text) < gn(einzug/m/ue/s).
indentation < n([text, mass]) < gn(einrückung).
index < n([data, container]) < gn(index/m/pl(indizes)) < gp(from, pc(aus, dat)).
indexing < n([action, mass]) < gn(indizierung).
indicator < n(ui) < gn(mod:word([performance, economic, key]), [], indikator/m/en) < gn(anzeige/f/n/o).
infinity < n([quantity, mass]) < gn(unendlichkeit).
info < n([info, mass], [pobj(about), pobj(on)]) < gn([pc(über, acc), pc(zu, dat)], info/f/s).
information < n([info, mass], [pobj(about), pobj(on)]) < gn([pc(über, acc), pc(zu, dat)], informationen/pl/o/informations).
infrastructure < n([abstract, mass]) < gn(infrastruktur/f/en).
inheritance < n([action, mass]) < gn(head:word([tax]), [], erbschaft) < gn(vererbung).
initialization < n([action, mass]) < gn(initialisierung).
initials < n(text) < npl(initials) < gn(initialen/pl).
injection < n([action, mass]) < gn(injektion).
inode < n(data) < gn(inode/m/s).
input < n([data, mass]) < gn(mod:word([audio, video, 'HDMI', microphone, line]), [], eingang/m/ue/s) < gn(eingabe/f/n/o).
insertion < n([action, mass]) < gn(einfügung/f/en/einfüge).
inspector < n(human) < gn(inspektor/m/en).
instability < n([state, mass]) < gn(instabilität).
install < n(action) < gn(installation).
installation < n([action, mass]) < gn(installation) < gp(upon, pc(bei, dat)).
installer < n(software) < gn(installationsprogramm/nt/e).
instance < n([software, label]) < gn(governor:word([replace, find]), [], vorkommen/nt/o)
        < gn(mod:word([this, rare, such, many, most, some]), [], fall/m/ue) < gn(instanz).
instantiation < n([action, mass]) < gn(instanziierung).
instruction < n(text, [pobj(on), inf]) < gn([pc(zu, dat), zu], anweisung).
integer < n(data) < gn(ganzzahl/f/en).
integration < n([action, mass], [pobj(with), pobj(into)]) < gn([pc(mit, dat), pc(in, acc)], integration).
integrity < n([state, mass]) < gn(integrität).
interaction < n([action, mass], pobj(with)) < gn(pc(mit, dat), interaktion).
interface < n([software, label], pobj(to))
    < gn(mod:word([graphical, web, text, 'Salesforce', profile, administration, intuitive]), pc(zu, dat),
        oberfläche/f/n)
    < gn(pc(zu, dat), schnittstelle/f/n) < gp(through, pc(über, acc)).
interference < n([event, mass]) < gn(störung).
internals < n(abstract) < npl(internals) < gn(interna/pl).
internationalization < n([action, mass]) < gn(internationalisierung).
internet < n(network) < gn(internet/nt/none) < gp(on, pc(in, dat)) < gp(from, pc(aus, dat)) < gp(over, pc(über, acc))
    < gp(through, pc(über, acc)).
interoperability < n([state, mass]) < gn(interoperabilität).
interpolation < n([action, mass]) < gn(interpolation).
interpreter < n([software, label]) < gn(interpreter/m/o).
interrupt < n(event) < gn(interrupt/m/s).
interruption < n([event, mass]) < gn(unterbrechung).
intersection < n(place) < gn(mod:word([road, street, busy]), [], kreuzung) < gn(schnittmenge/f/n).
interval < n(period) < gn(intervall/nt/e) < gp(at, pc(in, dat)).
intranet < n(network) < gn(intranet/nt/s) < gp(on, pc(in, dat)).
intruder < n(human) < gn(eindringling/m/e).
intrusion < n([event, mass]) < gn(einbruch/m/ue/s).
invocation < n([action, mass]) < gn(aufruf/m/e).
ip < n(data) < gn('IP'/f/s).
isolation < n([state, mass]) < gn(isolierung).
issue < n(abstract, pobj(with))
        < gn(near(word(['GitHub', 'GitLab', 'pull request', 'merge request', 'Jira'])), pc(mit, dat), issue/nt/s/'-')
        < gn(mod:word([political, social, legal, environmental]), pc(mit, dat), frage/f/n/o)
        < gn(mod:word([magazine, special]), pc(mit, dat), ausgabe/f/n/o) < gn(pc(mit, dat), problem/nt/e).
italics < n([text, mass]) < gn(kursivschrift/f/en).
item < n([data, label]) < gn(mod:word([menu]), [], punkt/m/e)
        < gn(mod:word([list, work, line, action, forecasting, process, navigation, default, recent, selected, child,
            parent, related, library, data, array, configuration]), [], element/nt/e)
        < gn(mod:word([feed, log]), [], eintrag/m/ue/s) < gn(mod:word([agenda]), [], punkt/m/e)
        < gn(mod:word([damaged, defective, faulty, ordered, purchased, returned, used, sale, stock, clothing,
            replacement, wrong, gift, bought, original, unwanted, missing, food, paper, luxury, household, expensive,
            cheap]), [], artikel/m/o)
        < gn(mod:word([metal, sharp, heavy, personal, loose, small, flammable, valuable]), [], gegenstand/m/ue/s)
        < gn(near((money; word([ship, shipping, refund, return, buy, purchase, deliver, delivery, sell, seller, buyer,
            order, cart, basket, stock, dispatch, parcel, customs, packaging, warranty, postage, condition, arrive,
            receive, store, shop, pay, size, exchange]))), [], artikel/m/o) < gn(element/nt/e).
iteration < n(action) < gn(iteration).
iterator < n(software) < gn(iterator/m/en).
job < n([action, label])
        < gn((near(word([print, printer, batch, queue, schedule, 'Apex', dataflow])), \+ mod:word([cron]), \+
            near(word([cron, pipeline]))), [], auftrag/m/ue/s)
        < gn((governor:word([do, finish]), \+ mod:any), [], arbeit/f/en/s)
        < gn((governor:word([apply, lose, quit]), \+ near(software)), [], stelle/f/n)
        < gn(mod:word([cron, background, shell, new, paid, 'part-time', 'full-time', first, dream, day, summer]), [],
            job/m/s) < gn(mod:word([good, great, excellent, hard]), [], arbeit/f/en/s)
        < gn(head:word([loss, cut, creation, security]), [], arbeitsplatz/m/ue)
        < gn(head:word([seeker, search, application, opportunity, control]), [], job/m/s)
        < gn(mod:(info; action), [], auftrag/m/ue/s)
        < gn(mod:word([print, batch, scheduled, bulk, separate, 'Apex']), [], auftrag/m/ue/s)
        < gn(head:(info; state; container), [], auftrag/m/ue/s) < gn(job/m/s).
join < n(action) < gn(join/m/s/'-').
journal < n(text) < gn(journal/nt/e).
journaling < n([action, mass]) < gn(journaling/nt/none).
joystick < n(device) < gn(joystick/m/s).
jumper < n(device) < gn(jumper/m/o).
'KB' < n(unit) < gn('KB'/nt/o).
'kB' < n(unit) < gn('kB'/nt/o).
kernel < n(software) < gn(kernel/m/o/'-').
key < n([data, label], pobj(to))
        < gn(mod:word([ctrl, 'Ctrl', 'CTRL', control, 'Control', enter, 'Enter', 'ENTER', return, 'Return', shift,
            'Shift', alt, 'Alt', esc, 'Esc', escape, 'Escape', tab, 'Tab', 'TAB', arrow, cursor, function, modifier,
            meta, 'Meta', space, delete, 'Delete', backspace, 'Windows', 'PF', power, volume, menu, up, down, left,
            right, keyboard, compose, 'Compose', command, option, home, end, special, letter, number, navigation,
            piano, following]), pc(zu, dat), taste/f/n) < gn(mod:ui, pc(zu, dat), taste/f/n)
        < gn(head:word([press, stroke, combination, sequence, binding, mapping, repeat, code, assignment, click]),
            pc(zu, dat), taste/f/n)
        < gn((governor:word([press, hold, hit, tap, release, type, remap]), \+ mod:word([public, private, secret,
            'API', license, product])), pc(zu, dat), taste/f/n)
        < gn((near(word([press, keyboard, keypad, cursor, keystroke, shortcut])), \+ mod:word([public, private,
            secret, 'API', license, product]), \+ near(word([car, door, ignition, lock, encrypt]))), pc(zu, dat),
            taste/f/n) < gn(pc(zu, dat), schlüssel/m/o).
keybinding < n(ui) < gn(tastenbelegung).
keyboard < n(device) < gn(tastatur/f/en) < gp(from, pc(über, acc)) < gp(at, pc(an, dat)).
keychain < n(data) < gn(schlüsselbund/m/e).
keycode < n(data) < gn(tastencode/m/s).
keymap < n(data) < gn(tastaturbelegung).
keypad < n(device) < gn(tastenfeld/nt/er).
keypress < n(action) < gn(tastendruck/m/ue).
keyring < n(data) < gn(schlüsselbund/m/e).
keyserver < n(device) < gn(schlüsselserver/m/o).
keystore < n(container) < gn(schlüsselspeicher/m/o).
keystroke < n(action) < gn(tastendruck/m/ue).
keyword < n([text, label]) < gn(schlüsselwort/nt/uer).
'kHz' < n(unit) < gn('kHz'/nt/o).
'KiB' < n(unit) < gn('KiB'/nt/o).
kibibyte < n(unit) < gn(kibibyte/nt/s).
kill < n(action) < gn(kill/m/s/'-').
kilobit < n(unit) < gn(kilobit/nt/o).
kilobyte < n(unit) < gn(kilobyte/nt/o).
