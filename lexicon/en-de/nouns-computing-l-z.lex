% Nouns of computing, interfaces and manuals, l to z.
label < n([text, label])
        < gn(near(word([print, printer, stick, attach, affix, bottle, parcel, peel, packaging, tube, adhesive,
            garment])), [], etikett/nt/en/en)
        < gn(mod:word([shipping, return, address, price, product, warning]), [], etikett/nt/en/en) < gn(bezeichnung).
labeling < n([action, mass]) < gn(kennzeichnung).
lag < n([state, mass]) < gn(verzögerung).
'LAN' < n(network) < gn('LAN'/nt/s) < gp(on, pc(in, dat)).
lan < n(network) < gn('LAN'/nt/s).
lancet < n(device) < gn(lanzette/f/n).
language < n([language, label]) < gn(sprache/f/n/sprach).
laptop < n(device) < gn(laptop/m/s).
latency < n([quantity, mass]) < gn(latenz).
launcher < n(software) < gn(starter/m/o).
layer < n(abstract)
        < gn(near(word([image, mask, opacity, canvas, duplicate, select, 'right-click', blend, drag, map, hide,
            merge])), [], ebene/f/n) < gn(schicht/f/en) < gp(at, pc(auf, dat)).
layout < n([ui, label]) < gn(layout/nt/s) < gp(on, pc(in, dat)) < gp(from, pc(aus, dat)).
leaderboard < n(ui) < gn(bestenliste/f/n).
leak < n(event) < gn(mod:word([data]), [], datenleck/nt/s)
        < gn(near(word([hose, seal, pipe, valve])), [], undichtigkeit) < gn(leck/nt/s).
'LED' < n(device) < gn('LED'/f/s).
legend < n(text) < gn(legende/f/n).
length < n([quantity, mass]) < gn(länge/f/n).
letter < n([text, label], [pobj(to), pobj(from)])
        < gn((near((command; word([character, digit, uppercase, lowercase, alphabet, key, symbol, drive, option]))),
            \+ governor:word([send, receive, sign])), [pc(an, acc), pc(von, dat)], buchstabe/m/weak)
        < gn((near(word([envelope, postman, stamp])); governor:word([send, receive, post, sign])), [pc(an, acc),
            pc(von, dat)], brief/m/e)
        < gn(mod:word([capital, lowercase, uppercase, 'lower-case', 'upper-case', small, drive, first, last, initial,
            single, 'Latin', 'Greek', accented, 'ASCII', option, alphabet, word, name, command, code, bold, following,
            same]), [pc(an, acc), pc(von, dat)], buchstabe/m/weak)
        < gn(mod:word([business, cover, love, thank, resignation, complaint, open, personal, handwritten, registered,
            official]), [pc(an, acc), pc(von, dat)], brief/m/e)
        < gn(head:word([case, code, spacing, combination, key, sequence]), [pc(an, acc), pc(von, dat)],
            buchstabe/m/weak) < gn(pl, [pc(an, acc), pc(von, dat)], buchstabe/m/weak)
        < gn([pc(an, acc), pc(von, dat)], brief/m/e).
level < n([abstract, label]) < gn((near(word(['RAID', priority, nice, severity])), \+ mod:any), [], stufe/f/n)
        < gn(mod:word([raid, 'RAID', security, priority, compression, log, logging, warning, severity, trust, zoom,
            difficulty, status, verbosity, debug, optimization, confidentiality, risk, alert, entry, speed,
            brightness]), [], stufe/f/n)
        < gn(mod:word([water, oil, battery, fluid, ink, toner, fuel, stock]), [], stand/m/ue)
        < gn(mod:word([noise, sound, signal, volume, sea]), [], pegel/m/o)
        < gn(mod:word([price, skill, quality, service, income, education, professional, record]), [], niveau/nt/s)
        < gn(mod:(state; word([detail, exercise, customization])), [], grad/m/e) < gn(mod:money, [], höhe/f/n)
        < gn(ebene/f/n) < gp(at, pc(auf, dat)) < gp(to, pc(auf, acc)).
lexer < n(software) < gn(lexer/m/o).
lib < n(software) < gn(lib/f/s/'-').
library < n([software, label]) < gn(bibliothek/f/en/s) < gp(from, pc(aus, dat)).
license < n([text, label], pobj(for)) < gn(pc(für, acc), lizenz).
licensing < n([action, mass]) < gn(lizenzierung).
lifecycle < n(period) < gn(lebenszyklus/m/pl(lebenszyklen)).
lifetime < n(period) < gn(lebensdauer/f/none).
ligature < n(text) < gn(ligatur/f/en).
limit < n(quantity, pobj(on))
        < gn((governor:word([exceed, reach, increase, raise]), \+ mod:word([speed, age, credit, time, rate])), pc(für,
            acc), obergrenze/f/n) < gn(mod:word([speed, age, size, time, rate, bandwidth]), pc(für, acc), begrenzung)
        < gn(mod:word([credit, spending, card]), pc(für, acc), limit/nt/s)
        < gn(mod:(data; text; ui; action; word([daily, maximum, 'API', org, storage, character, governor])), pc(für,
            acc), obergrenze/f/n) < gn(pc(für, acc), grenze/f/n/grenz).
limitation < n(abstract, pobj(on)) < gn(pc(für, acc), einschränkung).
line < n([text, label]) < gn(near(word([checkout, cashier])), [], schlange/f/n)
        < gn(governor:word([draw, cross]), [], linie/f/n/n)
        < gn(mod:word([phone, telephone, power, gas, fuel, water, supply, subscriber]), [], leitung)
        < gn(mod:word([product, bus, production, trend, finish, goal, border, defense, grid, red, horizontal,
            vertical, straight, dashed, solid, reference, thin, wavy, rail]), [], linie/f/n/n)
        < gn(head:word([graph, thickness, color, style]), [], linie/f/n/n) < gn(mod:human, [], schlange/f/n)
        < gn(mod:word([checkout, endless]), [], schlange/f/n) < gn(zeile/f/n) < gp(on, pc(in, dat))
        < gp(at, pc(in, dat)).
linefeed < n(text) < gn(zeilenvorschub/m/ue).
link < n([ui, label], [pobj(to), pobj(between)])
        < gn((near(word([router, cable, 'Ethernet', bandwidth, 'PPP', modem])), \+ near(word([click]))), [pc(zu, dat),
            pc(zwischen, dat)], verbindung)
        < gn(mod:word([rail, road, transport, network, radio, wireless, satellite, direct, close]), [pc(zu, dat),
            pc(zwischen, dat)], verbindung)
        < gn(mod:word([weak, missing, chain]), [pc(zu, dat), pc(zwischen, dat)], glied/nt/er)
        < gn([pc(zu, dat), pc(zwischen, dat)], link/m/s/'-').
linkage < n(abstract) < gn(verknüpfung).
linker < n(software) < gn(linker/m/o).
'LIST' < n([data, mass]) < gn(head:(info; abstract), [], 'LIST'/nt/none) < gn('LISTE'/f/pl('LISTEN')).
list < n([data, label]) < gn(liste/f/n) < gp(from, pc(aus, dat)) < gp(on, pc(in, dat))
    < n(data, pobj(of)) < gn(pc(von, dat), liste/f/n) < gp(from, pc(aus, dat)) < gp(on, pc(in, dat)).
listener < n(software) < gn(listener/m/o).
listing < n(text) < gn(mod:word([directory, file, code, long, detailed, package]), [], auflistung)
    < gn(mod:word(['AppExchange']), [], eintrag/m/ue/s) < gn(angebot/nt/e/s).
literal < n(data) < gn(literal/nt/e).
load < n([quantity, mass], pobj(on))
        < gn(near(word([laundry, 'washing machine', truck, trailer, cargo, dryer])), pc(auf, dat), ladung)
        < gn(pc(auf, dat), last/f/en).
loader < n(software) < gn(loader/m/o/'-').
loading < n([action, mass]) < gn(laden/nt/none/lade).
locale < n([data, label]) < gn(gebietsschema/nt/pl(gebietsschemata)).
localization < n([action, mass]) < gn(lokalisierung).
locals < n(human) < npl(locals) < gn(einheimische/m/adj).
location < n([place, label])
        < gn((near((data; word([directory, folder, path, save, store, install]))), \+ mod:any, \+ head:any, \+
            near(word([cool, dry, device, address, map, inventory, record]))), [], speicherort/m/e)
        < gn(mod:(data; software; word([storage, backup, directory, folder, installation, download, default])), [],
            speicherort/m/e)
        < gn(mod:(animate; building; word([business, service, device, current, known, geographic, physical,
            inventory])), [], standort/m/e) < gn(mod:word([cursor, exact]), [], position)
        < gn(head:(animate; concrete; place; info; time; abstract), [], standort/m/e) < gn(ort/m/e/s)
        < gp(at, pc(an, dat)) < gp(in, pc(an, dat)) < gp(to, pc(an, acc)).
lock < n(abstract, pobj(on))
        < gn((near(word([door, key, bike, bicycle, padlock, spring, gate, drawer, ignition])), \+ near(word([file,
            process, database, screen, table, thread]))), pc(für, acc), schloss/nt/uer)
        < gn(mod:word([door, bike, combination, safety]), pc(für, acc), schloss/nt/uer)
        < gn(pc(für, acc), sperre/f/n/sperr).
lockfile < n(data) < gn(sperrdatei/f/en).
locking < n([action, mass]) < gn(sperren/nt/none/sperr).
lockout < n(event) < gn(sperrung).
log < n([data, label]) < gn(protokoll/nt/e) < gp(from, pc(aus, dat)) < gp(to, pc(in, acc)).
logarithm < n(quantity) < gn(logarithmus/m/pl(logarithmen)).
logfile < n([data, label]) < gn(protokolldatei/f/en).
logger < n(software) < gn(logger/m/o).
logging < n([action, mass]) < gn(protokollierung).
logic < n([abstract, mass]) < gn(logik).
login < n([action, mass], pobj(to)) < gn(pc(bei, dat), anmeldung/f/en/anmelde).
logo < n(ui) < gn(logo/nt/s).
logoff < n([action, mass]) < gn(abmeldung/f/en/abmelde).
logon < n([action, mass]) < gn(anmeldung/f/en/anmelde).
logout < n([action, mass]) < gn(abmeldung/f/en/abmelde).
lookup < n([action, mass]) < gn(head:word([field, relationship, filter, table]), [], nachschlagen/nt/none/nachschlage)
    < gn(suche/f/n/such).
loop < n([abstract, label]) < gn(head:word([device, mount]), [], loop/m/s/'-') < gn(schleife/f/n).
loopback < n([network, mass]) < gn(loopback/nt/s).
lowercase < n([text, mass]) < gn(kleinbuchstaben/pl).
machine < n(device)
    < gn(mod:word([coffee, espresso, sewing, milling, drilling, bread, ice, time, state, search]), [], maschine/f/n)
    < gn(mod:word([ticket, cash, slot, drink]), [], automat/m/weak)
    < gn(head:word([code, language, tool, part, operator, instruction]), [], maschine/f/n)
    < gn(near(word([operate, guard, blade, motor, oil, belt, laundry, workpiece, operator, lubricate])), [], maschine/f/n)
    < gn(rechner/m/o) < gp(to, pc(auf, acc)).
macro < n([command, label]) < gn(makro/nt/s).
mail < n([text, mass])
    < gn(mod:word(['Royal', registered, postal, regular, snail, air, international]), [], post/f/none)
    < gn(head:word([carrier, order]), [], post/f/none) < gn(mail/f/s/'-') < gp(by, pc(per, acc)).
mailbox < n([container, label]) < gn(postfach/nt/uer) < gp(from, pc(aus, dat)) < gp(to, pc(in, acc)).
mailer < n(software) < gn(mailprogramm/nt/e).
mainboard < n(device) < gn(hauptplatine/f/n).
mainframe < n(device) < gn(großrechner/m/o).
maintainer < n(human) < gn(betreuer/m/o).
maintenance < n([action, mass]) < gn(wartung).
makefile < n(data) < gn(makefile/nt/s).
malfunction < n(event) < gn(fehlfunktion).
malware < n([software, mass]) < gn(malware/f/none/o).
manifest < n(data) < gn(manifest/nt/e).
manipulation < n([action, mass]) < gn(manipulation).
manpage < n([text, label]) < gn(handbuchseite/f/n) < gp(in, pc(in, dat)).
mantissa < n(quantity) < gn(mantisse/f/n).
manual < n(text) < gn(handbuch/nt/uer) < gp(from, pc(aus, dat)).
map < n(text) < gn(karte/f/n).
mapper < n(software) < gn(mapper/m/o).
mapping < n([data, mass], pobj(between)) < gn(pc(zwischen, dat), zuordnung).
margin < n(place) < gn(mod:(money; word([profit, sale, operating])), [], marge/f/n) < gn(rand/m/uer) < gp(at, pc(an, dat)).
mark < n(text) < gn((mod:word([good, top, poor]); near(word([exam]))), [], note/f/n)
        < gn(mod:word([scratch, burn, skid, tire]), [], spur/f/en)
        < gn(mod:word([punctuation, 'CE']), [], zeichen/nt/o) < gn(markierung).
marker < n(text) < gn(markierung).
markup < n([text, mass]) < gn(markup/nt/s).
'mash-up' < n(software) < gn(mashup/nt/s/'-').
mashup < n(software) < gn(mashup/nt/s/'-').
mask < n(data) < gn(maske/f/n).
masking < n([action, mass]) < gn(maskierung).
masquerading < n([action, mass]) < gn(masquerading/nt/none).
master < n(abstract) < gn(master/m/o).
'master-detail' < n(abstract) < gn('Master-Detail'/nt/none).
match < n(event) < gn(near(word([tournament, referee, stadium])), [], spiel/nt/e)
        < gn(near(word([candle, fire, lighter, light, flame])), [], streichholz/nt/uer)
        < gn((near(word([team, win, lose, draw, goal, player, league, football, tennis, season, coach])), \+
            near(word([field, rule, record, search, pattern]))), [], spiel/nt/e)
        < gn(mod:word([football, test, league, home, away, tennis, cricket, boxing, friendly, rugby, cup, opening,
            final]), [], spiel/nt/e) < gn(head:word([day, official, winner, ball]), [], spiel/nt/e)
        < gn(übereinstimmung)
    < n(event, pobj(against)) < gn(pc(gegen, acc), spiel/nt/e).
matcher < n(software) < gn(mustervergleich/m/e/s).
matching < n([action, mass]) < gn(abgleich/m/e/s).
matrix < n(data) < gn(matrix/f/pl(matrizen)).
maximum < n(quantity) < gn(maximum/nt/pl(maxima)/maximal).
'MB' < n(unit) < gn('MB'/nt/o).
'Mbps' < n(unit) < gn('Mbit/s'/nt/o).
mebibyte < n(unit) < gn(mebibyte/nt/o).
mechanism < n(abstract, inf) < gn(zu, mechanismus/m/pl(mechanismen)).
medium < n(device) < gn(medium/nt/pl(medien)/medien).
megabit < n(unit) < gn(megabit/nt/o).
megabyte < n(unit) < gn(megabyte/nt/o).
megapixel < n(unit) < gn(megapixel/nt/o).
memory < n([device, mass]) < gn((possessed, near(word([childhood, remember, fond, happy, vivid]))), [], erinnerung)
        < gn(mod:word([childhood, family]), [], erinnerung) < gn(pl, [], erinnerung) < gn(speicher/m/o)
        < gp(from, pc(aus, dat)) < gp(to, pc(in, acc)) < gp(on, pc(in, dat)).
menu < n([ui, label]) < gn(menü/nt/s) < gp(on, pc(in, dat)) < gp(from, pc(aus, dat)).
menubar < n(ui) < gn(menüleiste/f/n) < gp(on, pc(in, dat)).
merge < n(action) < gn(zusammenführung).
message < n([text, label], pobj(to))
        < gn(((governor:word([display, appear, show, log, print, suppress]); near(word([log, error, kernel, syslog,
            journal, warning, daemon]))), \+ near(word([mail, email, 'e-mail', send, sender, chat, inbox, mailbox,
            recipient]))), pc(an, acc), meldung)
        < gn(mod:word([error, warning, log, status, debug, debugging, kernel, system, boot, confirmation, success,
            failure, diagnostic, alert, progress, usage, console, exception, information, informational, service,
            validation, following, verbose, startup, syslog]), pc(an, acc), meldung)
        < gn(mod:word([clear, strong, political, key, positive]), pc(an, acc), botschaft)
        < gn(pc(an, acc), nachricht/f/en/en).
messaging < n([action, mass]) < gn(messaging/nt/none).
messenger < n(software) < gn(messenger/m/o).
'meta-data' < n([data, mass]) < gn(metadaten/pl).
'meta-information' < n([data, mass]) < gn(metainformationen/pl).
'meta-package' < n([software, label]) < gn(metapaket/nt/e).
metacharacter < n([text, label]) < gn(metazeichen/nt/o).
metadata < n([data, mass]) < gn(metadaten/pl).
metapackage < n([software, label]) < gn(metapaket/nt/e).
method < n([abstract, label]) < gn(methode/f/n) < n(abstract, inf) < gn(zu, methode/f/n).
metric < n(quantity) < gn(kennzahl/f/en/en).
'MHz' < n(unit) < gn('MHz'/nt/o).
'MiB' < n(unit) < gn('MiB'/nt/o).
microcode < n([software, mass]) < gn(mikrocode/m/s).
microcontroller < n(device) < gn(mikrocontroller/m/o).
microphone < n(device) < gn(mikrofon/nt/e).
microprocessor < n(device) < gn(mikroprozessor/m/en).
microsecond < n([period, unit]) < gn(mikrosekunde/f/n).
microservice < n(software) < gn(microservice/m/s).
middleware < n([software, mass]) < gn(middleware/f/none/o).
migration < n([action, mass], pobj(to)) < gn(pc(zu, dat), migration).
millisecond < n([period, unit]) < gn(millisekunde/f/n).
minification < n([action, mass]) < gn(minimierung).
minimum < n(quantity) < gn(minimum/nt/pl(minima)/mindest).
mirror < n(device) < gn(spiegel/m/o).
mirroring < n([action, mass]) < gn(spiegelung).
misconfiguration < n([state, mass]) < gn(fehlkonfiguration).
mismatch < n([state, mass]) < gn(abweichung).
mixer < n(device) < gn(mixer/m/o).
mockup < n(ui) < gn(entwurf/m/ue/s).
'MODE' < n([state, mass]) < gn(head:(info; abstract), [], 'MODE'/nt/none) < gn('MODUS'/m/pl('MODI')).
mode < n([state, label, mass]) < gn(modus/m/pl(modi)) < gp(to, pc(in, acc)).
model < n([abstract, label]) < gn(modell/nt/e).
modeling < n([action, mass]) < gn(modellierung).
modem < n(device) < gn(modem/nt/s).
moderation < n([action, mass]) < gn(moderation).
moderator < n(human) < gn(moderator/m/en/en).
modification < n([action, mass], pobj(to)) < gn(pc(an, dat), änderung).
modifier < n([command, label]) < gn(modifikator/m/en).
modularity < n([state, mass]) < gn(modularität).
module < n([software, label]) < gn(modul/nt/e) < gp(from, pc(aus, dat)).
monitor < n(device) < gn(monitor/m/e).
monitoring < n([action, mass]) < gn(überwachung).
motherboard < n(device) < gn(hauptplatine/f/n).
mount < n(action)
    < gn(mod:word([wall, car, camera, lens, phone, ceiling, tripod, bike, 'TV', tv, body]), [], halterung)
    < gn(einbindung).
mounting < n([action, mass]) < gn(einbinden/nt/none/einbindungs).
mountpoint < n(container) < gn(einhängepunkt/m/e).
mouse < n([device, animal]) < gn(head:word([button]), [], maus/f/ue/maus) < gn(maus/f/ue).
'multi-arch' < n([abstract, mass]) < gn('Multi-Arch'/nt/none).
'multi-tasking' < n([action, mass]) < gn(multitasking/nt/none/'-').
multiarch < n([abstract, mass]) < gn('Multi-Arch'/nt/none).
multibyte < n(data) < gn('Multibyte'/nt/s/'-').
multicast < n([network, mass]) < gn(multicast/m/s).
multimedia < n([data, mass]) < gn(multimedia/nt/none).
multiple < n(quantity, pobj(of)) < gn(pc(von, dat), vielfache/nt/adj).
multiplexer < n(device) < gn(multiplexer/m/o).
multiplication < n([action, mass]) < gn(multiplikation).
multiplier < n(quantity) < gn(multiplikator/m/en).
multitasking < n([action, mass]) < gn(multitasking/nt/none).
multiuser < n(human) < gn(mehrbenutzer/m/o).
mutex < n(data) < gn(mutex/m/e).
name < n([text, label]) < gn(name/m/mixed) < gp(by, pc(nach, dat)).
nameserver < n(device) < gn(nameserver/m/o).
namespace < n([container, label]) < gn(namensraum/m/ue).
naming < n([action, mass]) < gn(benennung/f/en/namens).
nanosecond < n([period, unit]) < gn(nanosekunde/f/n).
navigation < n([action, mass]) < gn(navigation).
navigator < n(ui) < gn(navigator/m/en).
negation < n([action, mass]) < gn(negation).
nesting < n([state, mass]) < gn(verschachtelung).
netboot < n([action, mass]) < gn(netzwerkstart/m/s).
netmask < n(data) < gn(netzmaske/f/n).
network < n([network, label]) < gn(netzwerk/nt/e) < gp(on, pc(in, dat)) < gp(from, pc(aus, dat)) < gp(over, pc(über, acc)).
networking < n([action, mass]) < gn(vernetzung/f/en/netzwerk).
neutral < n([state, mass]) < gn(leerlauf/m/none).
newline < n([text, mass]) < gn(zeilenumbruch/m/ue).
newsgroup < n(network) < gn(newsgruppe/f/n).
newsreader < n(software) < gn(newsreader/m/o).
niceness < n([quantity, mass]) < gn('Nice-Wert'/m/e).
nickname < n(text) < gn(spitzname/m/mixed).
node < n([device, label]) < gn(knoten/m/o).
'non-directory' < n(data) < gn(nichtverzeichnis/nt/se).
nondirectory < n(data) < gn(nichtverzeichnis/nt/se).
normalization < n([action, mass]) < gn(normalisierung).
notation < n([language, mass]) < gn(notation).
note < n(text, [pobj(on), pobj(about)]) < gn(mod:word([bank, euro, pound]), [pc(zu, dat), pc(zu, dat)], schein/m/e)
        < gn(near(word([chord, melody, piano, octave])), [pc(zu, dat), pc(zu, dat)], note/f/n)
        < gn(mod:word([meeting, call, voice, text, private, sticky, personal, handwritten]), [pc(zu, dat), pc(zu,
            dat)], notiz/f/en)
        < gn(mod:word([release, important, additional, technical, following, safety, installation]), [pc(zu, dat),
            pc(zu, dat)], hinweis/m/e) < gn(pl, [pc(zu, dat), pc(zu, dat)], notiz/f/en)
        < gn(head:(animate; concrete; place; info; time; abstract), [pc(zu, dat), pc(zu, dat)], notiz/f/en)
        < gn([pc(zu, dat), pc(zu, dat)], hinweis/m/e).
notebook < n(device) < gn(notebook/nt/s).
notification < n([text, mass], [pobj(about), pobj(to)]) < gn([pc(über, acc), pc(an, acc)], benachrichtigung).
null < n([data, mass]) < gn(null/f/en).
'NUMBER' < n([quantity, mass]) < gn(head:(info; abstract), [], 'NUMBER'/nt/none) < gn('ZAHL'/f/pl('ZAHLEN')).
number < n([quantity, label], pobj(of))
        < gn((near(word([phone, dial, call, port, line, page, invoice, order])), \+ mod:any, \+ head:any, sg), pc(von,
            dat), nummer/f/n/n) < gn(pc(von, dat):(animate; concrete; place; info; time; abstract), anzahl/f/none)
        < gn(mod:word([total, maximum, minimum, large, small, limited, average]), pc(von, dat), anzahl/f/none)
        < gn(mod:(animate; concrete; place; info; event; action; state; money; abstract), gen, nummer/f/n/n)
        < gn(pc(von, dat), zahl/f/en/en).
numbering < n([action, mass]) < gn(nummerierung).
numeral < n(text) < gn(ziffer/f/n/n).
numerator < n(quantity) < gn(zähler/m/o).
nutraceutical < n(substance) < gn(nutrazeutikum/nt/pl(nutrazeutika)).
obfuscation < n([action, mass]) < gn(verschleierung).
object < n([data, label])
        < gn(mod:word([sharp, heavy, metal, foreign, small, hard, flammable, loose, pointed]), [], gegenstand/m/ue/s)
        < gn(objekt/nt/e) < gp(on, pc(in, dat)).
occurrence < n(event) < gn(vorkommen/nt/o).
octet < n(unit) < gn(oktett/nt/e).
odometer < n(device) < gn(kilometerzähler/m/o).
offset < n(quantity) < gn(versatz/m/ue) < gp(at, pc(bei, dat)).
omicron < n([state, mass]) < gn('Omikron'/nt/none).
opacity < n([quantity, mass]) < gn(deckkraft/f/none).
opcode < n(command) < gn(opcode/m/s).
operand < n([data, label]) < gn(operand/m/weak).
operation < n([action, label])
        < gn(mod:word([battery, network, emergency, business, normal, proper, optimal, continuous, safe, smooth,
            daily, correct]), [], betrieb/m/e/s) < gn(head:word([mode, manual, hour, cost]), [], betrieb/m/e/s)
        < gn(mod:word([rescue, police, military, cleanup, search]), [], einsatz/m/ue)
        < gn(mod:word([arithmetic, logical, logic, mathematical, bitwise, knee, heart, hip, surgical, management,
            atomic]), [], operation) < gn(mod:(action; info), [], vorgang/m/ue/s)
        < gn(near(word([surgeon, hospital, doctor, patient, surgery, operand, operator, arithmetic])), [], operation)
        < gn((sg, (bare; possessed), near((device; vehicle)), \+ head:any), [], betrieb/m/e/s) < gn(vorgang/m/ue/s)
        < gp(during, pc(während, gen)) < gp(in, pc(in, dat)).
operator < n([command, label]) < gn(mod:word([network, site, tour, plant, system, server]), [], betreiber/m/o)
    < gn(mod:word([machine, crane]), [], bediener/m/o) < gn(operator/m/en).
'opt-in' < n(action) < gn('Opt-in'/nt/s).
'opt-out' < n(action) < gn('Opt-out'/nt/s).
optimization < n([action, mass]) < gn(optimierung).
optimizer < n(software) < gn(optimierer/m/o).
option < n([command, label], inf) < gn(zu, option).
orchestration < n([action, mass]) < gn(orchestrierung).
order < n([abstract, label], [pobj(for), pobj(from), pobj(of)])
        < gn(mod:word([sort, sorting, search, boot, load, tab, byte, display, execution, column, field, priority,
            alphabetical, chronological, numerical, reverse, ascending, descending, increasing, decreasing, random,
            hierarchical, sorted, sequence, startup, particular, specific, following, certain, usual, processing,
            evaluation, version, correct, right, same, different, logical, proper, alphabetic, numeric, opposite,
            exact]), [pc(für, acc), pc(von, dat), gen], reihenfolge/f/n/o)
        < gn([pc(für, acc), pc(von, dat), gen:(info; place; event; action; state; ui)], reihenfolge/f/n/o)
        < gn(mod:word([court, government, executive, restraining]), [pc(für, acc), pc(von, dat), gen], anordnung)
        < gn(mod:word([public, world, social]), [pc(für, acc), pc(von, dat), gen], ordnung)
        < gn(governor:word([obey, give, disobey]), [pc(für, acc), pc(von, dat), gen], befehl/m/e/s)
        < gn(mod:word([work, sale, sales, service, reduction, change, production, repair, return, draft, supply,
            activated]), [pc(für, acc), pc(von, dat), gen], auftrag/m/ue/s)
        < gn(head:word([product, item, record, line, management, processing, field, object]), [pc(für, acc), pc(von,
            dat), gen], auftrag/m/ue/s)
        < gn(near(word([opportunity, contract, 'Salesforce', org, 'related list'])), [pc(für, acc), pc(von, dat),
            gen], auftrag/m/ue/s)
        < gn((sg, \+ possessed, \+ head:any, near((command; word([sort, list, appear, execute, run, load, evaluate,
            rule, column, file, directive, step, drag, priority, package, argument, entry, module, option, matter,
            important]))), \+ near(word([ship, pay, payment, deliver, delivery, customer, cancel, refund, place,
            invoice, purchase]))), [pc(für, acc), pc(von, dat), gen], reihenfolge/f/n/o)
        < gn([pc(für, acc), pc(von, dat), pc(von, dat)], bestellung/f/en/bestell).
ordering < n([action, mass]) < gn(sortierung).
orientation < n([state, mass]) < gn(ausrichtung).
origin < n(place) < gn(near(word([coordinate, axis, request, domain])), [], ursprung/m/ue/s) < gn(herkunft/f/none/s).
'OS' < n(software) < gn(betriebssystem/nt/e).
os < n(software) < gn(betriebssystem/nt/e).
outage < n(event) < gn(ausfall/m/ue).
outbox < n(container) < gn(postausgang/m/ue/s).
outlier < n(data) < gn(ausreißer/m/o).
outline < n(text) < gn(near(word([shape, draw, color, fill])), [], umriss/m/e) < gn(gliederung).
output < n([data, mass])
    < gn(mod:word([audio, video, headphone, 'HDMI', speaker, line, analog, digital, stereo, 'USB', power, optical]),
        [], ausgang/m/ue/s)
    < gn(head:word([voltage, signal, connector, jack, current, socket, power, impedance, terminal]), [], ausgang/m/ue/s)
    < gn(mod:word([economic, industrial]), [], leistung) < gn(ausgabe/f/n/o) < gp(from, pc(von, dat)).
overflow < n([event, mass]) < gn(überlauf/m/ue).
overhead < n([quantity, mass]) < gn(mehraufwand/m/none).
overlap < n([state, mass]) < gn(überschneidung).
overlay < n(ui) < gn(überlagerung).
overload < n([state, mass]) < gn(überlastung).
override < n(action) < gn(überschreibung).
overrun < n(event) < gn(überschreitung).
overview < n(text, [pobj(of), pobj(on)])
        < gn(mod:word([system, page, profile, product, account, order]), [pc(über, acc), pc(zu, dat)],
            übersicht/f/en/s) < gn([pc(über, acc), pc(zu, dat)], überblick/m/e/übersichts).
'OWNER' < n([data, mass]) < gn(head:(info; abstract), [], 'OWNER'/nt/none) < gn('EIGENTÜMER'/m/pl('EIGENTÜMER')).
owner < n(human)
        < gn((mod:word([file, directory, socket, property, land, process]); (near(word([file, directory, chown,
            chmod])), \+ near(word([record, 'Salesforce', share])))), [], eigentümer/m/o)
        < gn(mod:(animal; vehicle; building; device), [], besitzer/m/o) < gn(inhaber/m/o).
ownership < n([state, mass]) < gn(mod:word([record, account, lead, case, opportunity, contact]), [], inhaberschaft)
    < gn(mod:word([file, directory, symlink, link]), [], eigentümer/m/o)
    < gn(mod:(concrete; animal), [], besitz/m/none) < gn(eigentümer/m/o).
package < n([software, label]) < gn(paket/nt/e) < gp(from, pc(aus, dat)).
packager < n(human) < gn(paketierer/m/o).
packaging < n([action, mass])
        < gn(mod:word([product, plastic, gift, food, retail, original, discreet, plain, sealed, outer, damaged,
            secure, protective]), [], verpackung) < gn(head:word([material, waste, cost, box]), [], verpackung)
        < gn((head:any; mod:any; near((software; command; data))), [], paketierung) < gn(verpackung).
packet < n(data) < gn(paket/nt/e).
padding < n([data, mass]) < gn(auffüllung/f/en/füll).
page < n([text, label]) < gn(seite/f/n) < gp(at, pc(auf, dat)) < gp(in, pc(auf, dat)).
pager < n(software) < gn(pager/m/o/'-').
pagination < n([action, mass]) < gn(paginierung).
paging < n([action, mass]) < gn(paging/nt/none).
pair < n([quantity, measure]) < gn(paar/nt/e).
pairing < n([action, mass]) < gn(kopplung).
palette < n(ui) < gn(palette/f/n) < gp(from, pc(aus, dat)).
pane < n([ui, label]) < gn(bereich/m/e/s) < gp(on, pc(in, dat)).
panel < n([ui, label]) < gn(mod:word([expert, advisory, review]), [], gremium/nt/pl(gremien))
    < gn(mod:word([glass, wood, wall, metal, door]), [], platte/f/n) < gn(bereich/m/e/s) < gp(on, pc(in, dat)).
paragraph < n([text, label]) < gn(absatz/m/ue).
parallelism < n([state, mass]) < gn(parallelität).
parameter < n([data, label]) < gn(parameter/m/o).
parenthesis < n(text) < gn(klammer/f/n).
parity < n([state, mass]) < gn(parität).
parser < n(software) < gn(parser/m/o).
parsing < n([action, mass]) < gn(parsen/nt/none/parser).
partition < n([container, label]) < gn(partition).
partitioning < n([action, mass]) < gn(partitionierung).
passcode < n(data) < gn(zugangscode/m/s).
passkey < n(data) < gn(passkey/m/s).
passphrase < n(data) < gn(passphrase/f/n).
password < n([data, label]) < gn(passwort/nt/uer).
patch < n(software) < gn(near(word([skin, nicotine, dose])), [], pflaster/nt/o)
        < gn(near(word([tire, sew, fabric])), [], flicken/m/o) < gn(patch/m/pl(patches)/'-').
path < n([data, label], pobj(to))
        < gn((near(word([walk, forest, garden, mountain])); mod:word([paper, career, escape])), pc(zu, dat), weg/m/e)
        < gn(pc(zu, dat), pfad/m/e).
pathname < n([data, label]) < gn(pfadname/m/mixed).
'PATTERN' < n([text, mass]) < gn(head:(info; abstract), [], 'PATTERN'/nt/none) < gn('MUSTER'/nt/o).
pattern < n([data, label]) < gn(muster/nt/o).
payload < n([data, mass]) < gn(nutzlast/f/en).
paystub < n(text) < gn(gehaltsabrechnung).
'PC' < n(device) < gn('PC'/m/s).
pc < n(device) < gn('PC'/m/s).
'PDF' < n(data) < gn('PDF'/nt/s).
pdf < n(data) < gn('PDF'/nt/s).
peer < n(device) < gn(gegenstelle/f/n).
performance < n([quantity, mass]) < gn((mod:word([live]); near(word([singer, band, stage]))), [], auftritt/m/e/s)
        < gn((pl, near((software; device; data))), [], leistung/f/none/s)
        < gn(mod:word([theater, stage, dance, concert]), [], aufführung) < gn(leistung).
peripheral < n(device) < gn(peripheriegerät/nt/e/e).
permalink < n(ui) < gn(permalink/m/s).
permission < n([abstract, label, mass], [inf, pobj(on)])
    < gn(mod:word([file, directory, default, bad, 'Unix']), [zu, pc(für, acc)], zugriffsrecht/nt/e)
    < gn(mod:word([written, prior, explicit, express, special, parental]), [zu, pc(für, acc)], genehmigung)
    < gn([zu, pc(für, acc)], berechtigung).
permutation < n(action) < gn(permutation).
persistence < n([state, mass]) < gn(persistenz).
personalization < n([action, mass]) < gn(personalisierung).
petabyte < n(unit) < gn(petabyte/nt/o).
phishing < n([action, mass]) < gn(phishing/nt/none/'-').
phrase < n([text, label]) < gn(near(word([key, password])), [], passphrase/f/n) < gn(ausdruck/m/ue/s).
picker < n(ui) < gn(auswahl/f/en).
picklist < n([ui, label]) < gn(auswahlliste/f/n) < gp(from, pc(aus, dat)).
'picture-in-picture' < n([ui, mass]) < gn('Bild-in-Bild'/nt/none).
'PID' < n(data) < gn('PID'/f/s).
pid < n(data) < gn('PID'/f/s).
'PIN' < n(data) < gn('PIN'/f/s).
pin < n(concrete) < gn(near(word([connector, socket, voltage, signal, chip, bent])), [], pin/m/s/'-') < gn(stift/m/e).
ping < n([command, mass]) < gn(ping/m/s).
pinning < n([action, mass]) < gn(pinning/nt/none/'-').
pipe < n(data) < gn(governor:word([smoke]), [], pfeife/f/n)
        < gn(near(word([water, leak, valve, drain, hose])), [], rohr/nt/e)
        < gn(mod:(substance; word([drain, exhaust, waste, heating])), [], rohr/nt/e) < gn(pipe/f/s/'-').
pipeline < n(abstract) < gn(pipeline/f/s/'-').
pixel < n(unit) < gn(pixel/nt/o).
pkg < n(software) < gn(paket/nt/e).
placeholder < n([text, label]) < gn(platzhalter/m/o).
plaintext < n([text, mass]) < gn(klartext/m/e).
platform < n([software, label]) < gn(plattform/f/en).
playback < n([action, mass]) < gn(wiedergabe/f/n/o).
playlist < n(data) < gn(wiedergabeliste/f/n).
plotter < n(device) < gn(plotter/m/o).
'plug-in' < n([software, label]) < gn('Plug-in'/nt/s).
plugin < n([software, label]) < gn(plugin/nt/s/'-').
podcast < n(data) < gn(podcast/m/s).
pointer < n(data, pobj(to)) < gn(pc(auf, acc), zeiger/m/o).
policy < n([text, label], pobj(on)) < gn(mod:word([insurance]), pc(zu, dat), police/f/n)
        < gn(mod:word([government, energy, climate, immigration, health, trade, tax, education, defense]), pc(zu,
            dat), politik/f/none) < gn(pc(zu, dat), richtlinie/f/n/n).
polling < n([action, mass]) < gn(abfrage/f/n/o).
polygon < n(abstract) < gn(polygon/nt/e).
pool < n(container) < gn(mod:word([paddling]), [], becken/nt/o) < gn(pool/m/s) < gp(from, pc(aus, dat)).
'pop-up' < n(ui) < gn(popup/nt/s/'-').
popup < n(ui) < gn(popup/nt/s/'-').
port < n([device, label]) < gn(near(word([ship, boat, ferry, fisherman, coast, cargo, vessel])), [], hafen/m/u)
        < gn((near(word([cable, plug, adapter, connector, charger])), \+ near(word(['TCP', 'UDP', switch]))), [],
            anschluss/m/ue)
        < gn(mod:word([usb, 'USB', hdmi, 'HDMI', charging, audio, ethernet, 'Ethernet', headphone, parallel, serial,
            'USB-C', 'VGA']), [], anschluss/m/ue)
        < gn(mod:(city; word([sea, ferry, container, fishing, major])), [], hafen/m/u)
        < gn(head:word([city, authority, town, worker]), [], hafen/m/u) < gn(port/m/s/'-') < gp(to, pc(an, acc)).
portability < n([state, mass]) < gn(portabilität).
portal < n([software, label]) < gn(portal/nt/e) < gp(on, pc(in, dat)).
porting < n([action, mass]) < gn(portierung).
position < n([place, label]) < gn((near(word([switch, lever, knob])); mod:word([neutral, upright])), [], stellung)
        < gn((mod:word([vacant, senior, permanent]); governor:word([fill])), [], stelle/f/n) < gn(position)
        < gp(at, pc(an, dat)) < gp(to, pc(an, acc)).
positioning < n([action, mass]) < gn(positionierung).
positivity < n([state, mass]) < gn(positivität).
post < n(text) < gn(mod:word([fence, wooden, metal]), [], pfosten/m/o)
        < gn(governor:word([resign, appoint]), [], posten/m/o) < gn(mod:word([blog, forum]), [], beitrag/m/ue/s)
        < gn(post/m/s) < gp(by, pc(per, acc)).
'post-installation' < n([action, mass]) < gn('Post-Installation'/f/en).
posting < n(text) < gn(beitrag/m/ue/s).
postmaster < n(human) < gn(postmaster/m/o).
postprocessing < n([action, mass]) < gn(nachbearbeitung).
pragma < n(command) < gn(pragma/nt/s).
'pre-dependency' < n(abstract) < gn(vorabhängigkeit).
'pre-installation' < n([action, mass]) < gn(vorinstallation).
'pre-release' < n(software) < gn(vorabversion).
preamble < n(text) < gn(präambel/f/n).
precedence < n([state, mass], pobj(over)) < gn(pc(vor, dat), vorrang/m/none).
precision < n([quantity, mass]) < gn(genauigkeit).
precondition < n(abstract) < gn(vorbedingung).
predicate < n([command, label]) < gn(prädikat/nt/e).
preference < n(data) < gn(einstellung) < n(abstract, pobj(for)) < gn(pc(für, acc), präferenz).
'PREFIX' < n([data, mass]) < gn(head:(info; abstract), [], 'PREFIX'/nt/none) < gn('PRÄFIX'/nt/pl('PRÄFIXE')).
prefix < n([text, label]) < gn(präfix/nt/e).
preprocessing < n([action, mass]) < gn(vorverarbeitung).
preprocessor < n(software) < gn(präprozessor/m/en).
prerequisite < n(abstract, pobj(for)) < gn(pc(für, acc), voraussetzung).
preseeding < n([action, mass]) < gn(preseeding/nt/none/'-').
preset < n(data) < gn(voreinstellung).
preview < n(ui) < gn(vorschau/f/en).
primary < n(software) < gn(primärserver/m/o).
primitive < n(data) < gn(grundelement/nt/e).
print < n([text, mass]) < gn(druck/m/e).
printer < n(device) < gn(drucker/m/o) < gp(to, pc(an, acc)).
printing < n([action, mass]) < gn(drucken/nt/none/druck).
printout < n(text) < gn(ausdruck/m/e/s).
priority < n([quantity, mass], pobj(over)) < gn(pc(vor, dat), priorität).
privacy < n([state, mass]) < gn((possessed; governor:word([invade, respect, protect])), [], privatsphäre/f/none)
        < gn(mod:word([personal, individual]), [], privatsphäre/f/none/o) < gn(datenschutz/m/none).
privilege < n([abstract, label], inf) < gn(zu, recht/nt/e/e).
probe < n(device) < gn(near(word([investigation, police, inquiry, corruption, prosecutor])), [], untersuchung)
        < gn(sonde/f/n).
procedure < n([abstract, label]) < gn(near(word([patient, surgeon, surgery, anesthesia])), [], eingriff/m/e)
        < gn(mod:word([stored, remote, 'EXEC', exec]), [], prozedur/f/en)
        < gn(mod:word([surgical, medical, knee]), [], eingriff/m/e/s) < gn(verfahren/nt/o/s).
process < n([software, label])
        < gn(mod:word([boot, download, activation, login, setup, printing, ordering, checkout, restoring, restore,
            pairing, charging, backup, cleaning, recovery]), [], vorgang/m/ue/s) < gn(prozess/m/e).
processing < n([action, mass]) < gn(verarbeitung).
processor < n(device) < gn(prozessor/m/en).
profile < n([data, label]) < gn(profil/nt/e) < gp(on, pc(in, dat)) < gp(from, pc(aus, dat)).
profiler < n(software) < gn(profiler/m/o).
profiling < n([action, mass]) < gn(profiling/nt/none/'-').
program < n([software, label]) < gn(mod:word([television, radio, 'TV', news]), [], sendung) < gn(programm/nt/e).
programme < n([software, label]) < gn(programm/nt/e).
programmer < n(human) < gn(programmierer/m/o).
programming < n([action, mass]) < gn(programmierung/f/en/programmier).
progress < n([state, mass]) < gn(fortschritt/m/e/s).
projector < n(device) < gn(projektor/m/en).
prompt < n([ui, label]) < gn(eingabeaufforderung) < gp(at, pc(an, dat)).
proofreader < n(human) < gn(korrekturleser/m/o).
propagation < n([action, mass]) < gn(weitergabe/f/n/o).
property < n([data, label])
        < gn((near((building; word([land, rent, sell, buy, tenant, estate, landlord]))), \+ near((data; ui;
            software))), [], grundstück/nt/e/s)
        < gn(mod:word([private, public, stolen, personal]), [], eigentum/nt/none/s)
        < gn(mod:word([rental, residential, commercial, luxury]), [], immobilie/f/n)
        < gn(head:word([market, tax, price, developer, owner, agent]), [], immobilie/f/n) < gn(eigenschaft).
protocol < n([language, label]) < gn(protokoll/nt/e).
prototype < n(concrete) < gn(prototyp/m/weak).
provisioning < n([action, mass]) < gn(bereitstellung).
proxy < n(device) < gn(proxy/m/s/'-').
'pseudo-package' < n(software) < gn('Pseudo-Paket'/nt/e).
pseudocode < n([text, mass]) < gn(pseudocode/m/s).
punctuation < n([text, mass]) < gn(zeichensetzung).
push < n(action) < gn(mod:word([final, big, new]), [], vorstoß/m/ue) < gn(push/m/s/'-').
qualifier < n([text, label]) < gn(qualifizierer/m/o).
quantifier < n(text) < gn(quantor/m/en).
query < n([command, label])
        < gn((governor:word([answer, have, send]), \+ near((software; word([database, 'SQL', 'DNS'])))), [],
            anfrage/f/n/o) < gn(mod:word([customer, further, other]), [], anfrage/f/n/o)
        < gn(mod:word(['DNS', dns]), [], anfrage/f/n/o) < gn(abfrage/f/n/o).
queue < n([container, label]) < gn(warteschlange/f/n) < gp(from, pc(aus, dat)) < gp(to, pc(in, acc)).
quota < n(quantity)
    < gn(mod:word([sale, sales, import, export, forecast, forecasting, revenue, quantity, monthly, quarterly]), [],
        quote/f/n)
    < gn(head:word([amount, quantity, attainment, data]), [], quote/f/n) < gn(kontingent/nt/e).
quotient < n(quantity) < gn(quotient/m/weak).
quoting < n([action, mass]) < gn(maskierung).
rack < n(container) < gn(mod:word([roof, bike, luggage]), [], gepäckträger/m/o)
        < gn(near(word([dishwasher])), [], korb/m/ue) < gn(mod:word([oven, wire]), [], rost/m/e)
        < gn(mod:word([tube, drying]), [], ständer/m/o) < gn(mod:word([server, network]), [], rack/nt/s)
        < gn(gestell/nt/e).
radix < n(quantity) < gn(basis/f/pl(basen)).
'RAM' < n([device, mass]) < gn('RAM'/m/none).
range < n([quantity, label])
        < gn((\+ mod:any, near(word([wall, obstacle, wireless, signal, battery, antenna, weather, drive, charge,
            'Bluetooth']))), [], reichweite/f/n) < gn(mod:word([product, wide, full, broad]), [], palette/f/n)
        < gn(mod:word([wireless, 'Bluetooth', battery, driving, long, short, signal]), [], reichweite/f/n)
        < gn(mod:word([mountain]), [], kette/f/n) < gn(mod:word([price]), [], spanne/f/n) < gn(bereich/m/e/s).
ransomware < n([software, mass]) < gn(ransomware/f/none/o).
raster < n(data) < gn(raster/nt/o).
rasterizer < n(software) < gn(rasterizer/m/o).
readability < n([state, mass]) < gn(lesbarkeit).
reader < n(human) < gn(mod:word([card, barcode, fingerprint, chip]), [], lesegerät/nt/e) < gn(leser/m/o).
reading < n([action, mass])
        < gn((near(word([measure, meter, sensor, display, thermometer, gauge, pressure, accurate, inaccurate,
            temperature, scale, calibrate, glucose])), \+ head:any), [], messwert/m/e)
        < gn(mod:word([meter, temperature, sensor, pressure]), [], messwert/m/e) < gn(lesen/nt/none/lese).
readme < n(text) < gn('Readme-Datei'/f/en).
reagent < n(substance) < gn(reagenz/nt/pl(reagenzien)).
realm < n(abstract) < gn(bereich/m/e/s).
rebase < n(action) < gn(rebase/m/s/'-').
reboot < n([action, mass]) < gn(neustart/m/s).
rebuild < n(action) < gn(neuerstellung).
recalculation < n([action, mass]) < gn(neuberechnung).
receiver < n(device) < gn(near(word([phone, dial, telephone])), [], hörer/m/o) < gn(empfänger/m/o).
recipient < n(human) < gn(empfänger/m/o) < gp(to, pc(an, acc)).
recompilation < n([action, mass]) < gn(neukompilierung).
reconfiguration < n([action, mass]) < gn(neukonfiguration).
record < n([data, label]) < gn(near(word(['DNS', zone, nameserver])), [], eintrag/m/ue/s)
        < gn((governor:word([break, beat, hold, set]), \+ near((software; ui; word([field, owner])))), [], rekord/m/e)
        < gn(mod:word([dns, 'DNS', 'MX', log, resource, 'TXT', 'CNAME', boot, 'SPF']), [], eintrag/m/ue/s)
        < gn(mod:word([world, speed, club, league, 'Olympic', 'all-time']), [], rekord/m/e)
        < gn(mod:word([medical, health, patient, personnel]), [], akte/f/n)
        < gn(mod:word([vinyl]), [], schallplatte/f/n)
        < gn(head:word([high, low, profit, holder, temperature, level, time, year, heat, wildfire, amount, sum,
            rainfall]), [], rekord/m/e) < gn(datensatz/m/ue) < gp(on, pc(in, dat)) < gp(from, pc(aus, dat)).
recorder < n(device) < gn(rekorder/m/o).
recording < n([data, mass])
        < gn((mod:word([audio, sound, voice, video]); near(word([microphone, camera]))), [], aufnahme/f/n/o)
        < gn(aufzeichnung).
recovery < n([action, mass])
        < gn(near((body; word([patient, injury, illness, surgery, player, doctor]))), [], genesung)
        < gn(mod:word([economic]), [], erholung) < gn(mod:word([economic, market, pandemic, player]), [], erholung)
        < gn(mod:word([full, speedy, patient]), [], genesung) < gn(mod:word([error]), [], behebung)
        < gn(wiederherstellung).
recursion < n([action, mass]) < gn(rekursion).
redirect < n(action) < gn(weiterleitung).
redirection < n([action, mass]) < gn(umleitung).
redistribution < n([action, mass]) < gn(weiterverbreitung).
redundancy < n([state, mass]) < gn(redundanz).
refactoring < n([action, mass]) < gn(refactoring/nt/s).
reference < n([text, label]) < gn(referenz) < n(text, pobj(to)) < gn(pc(auf, acc), verweis/m/e).
referrer < n(data) < gn(referrer/m/o).
refresh < n(action) < gn(aktualisierung).
regex < n(text) < gn(regulär # ausdruck/m/ue/s).
regexp < n(text) < gn(regulär # ausdruck/m/ue/s).
register < n([data, label]) < gn(register/nt/o).
registration < n([action, mass]) < gn(registrierung).
registry < n(container) < gn(registrierung).
regression < n(event) < gn(regression).
reimplementation < n(software) < gn(neuimplementierung).
reinstallation < n([action, mass]) < gn(neuinstallation).
relay < n(device) < gn(relais/nt/o).
release < n([software, label]) < gn(governor:word([address, fix, contain, include, add, bring]), [], version)
        < gn(mod:word([shutter]), [], auslöser/m/o)
        < gn((head:word([button, lever, latch, tab]); mod:word([hood, seat])), [], entriegelung)
        < gn((governor:word([upgrade, update, install, support, introduce, remove, use]), \+ head:any), [], version)
        < gn(mod:(human; word([prison])), [], freilassung)
        < gn(mod:word([future, next, previous, current, each, latest, new, older, earlier, later, major, minor, 'OS',
            os, software, 'Salesforce', beta]), [], version)
        < gn(head:(animate; concrete; place; info; time; abstract), [], release/nt/s/'-') < gn(veröffentlichung).
reload < n(action) < gn(neuladen/nt/none).
relocation < n([action, mass]) < gn(verlagerung).
remainder < n(quantity) < gn(rest/m/e).
remote < n(device) < gn(near(word([git, branch, push, fetch, commit, repository])), [], remote/nt/s/'-') < gn(fernbedienung).
removal < n([action, mass]) < gn(entfernen/nt/none/entfernungs).
renaming < n([action, mass]) < gn(umbenennung).
renderer < n(software) < gn(renderer/m/o).
rendering < n([action, mass]) < gn(darstellung).
repeater < n(device) < gn(repeater/m/o).
replacement < n([action, mass], [pobj(for), pobj(to)])
        < gn(mod:(text; word([string, variable])), [pc(für, acc), pc(für, acc)], ersetzung)
        < gn([pc(für, acc), pc(für, acc)], ersatz/m/none).
replica < n(data) < gn(replikat/nt/e).
replication < n([action, mass]) < gn(replikation).
repo < n(container) < gn(repository/nt/s/'-').
report < n([text, label], [pobj(on), pobj(to)]) < gn([pc(über, acc), pc(an, acc)], bericht/m/e/s)
        < gp(from, pc(aus, dat)) < gp(on, pc(in, dat)).
repository < n([container, label]) < gn(repository/nt/s/'-') < gp(from, pc(aus, dat)) < gp(to, pc(in, acc)).
representation < n([abstract, mass]) < gn(darstellung).
request < n([text, label], [pobj(for), pobj(to)])
        < gn(mod:(animate; word([approval, friend, support, contact, special, booking, 'DNS', 'DHCP', relay,
            notification])), [pc(nach, dat), pc(an, acc)], anfrage/f/n/o)
        < gn(mod:word(['HTTP', web, token, 'API', product, fund, feedback, authorization, authentication, 'SAML',
            merge, change, service, signed, 'Ajax', 'REST']), [pc(nach, dat), pc(an, acc)], anforderung)
        < gn(head:word([body, header, parameter, 'URL', url, token]), [pc(nach, dat), pc(an, acc)], anforderung)
        < gn([pc(nach, dat), pc(an, acc)], anfrage/f/n/o)
    < n(text, inf) < gn(zu, anforderung).
requester < n(human) < gn(anforderer/m/o).
rescue < n([action, mass]) < gn(rettung).
reset < n(action) < gn(zurücksetzen/nt/none/rücksetz).
resolution < n([quantity, mass])
        < gn((near(word([issue, problem, complaint, case, hope, dispute])), \+ mod:any, \+ near(word([screen, display,
            image, pixel]))), [], lösung)
        < gn(mod:word([problem, conflict, case, issue, dispute, dependency, quick, fast, peaceful, satisfactory]), [],
            lösung) < gn(mod:org, [], resolution) < gn(auflösung).
resolver < n(software) < gn(resolver/m/o).
resource < n([abstract, label]) < gn(ressource/f/n).
response < n([text, mass], pobj(to)) < gn(pc(auf, acc), antwort/f/en).
responsiveness < n([state, mass]) < gn(reaktionsfähigkeit).
restart < n([action, mass]) < gn(neustart/m/s).
restoration < n([action, mass]) < gn(wiederherstellung).
restore < n(action) < gn(wiederherstellung).
restriction < n(abstract, [pobj(on), pobj(to)]) < gn([pc(für, acc), pc(auf, acc)], einschränkung).
result < n(abstract) < gn(ergebnis/nt/se).
retention < n([action, mass]) < gn(mod:human, [], bindung) < gn(aufbewahrung).
retrieval < n([action, mass]) < gn(abruf/m/e).
retry < n(action) < gn(wiederholungsversuch/m/e/s).
reuse < n([action, mass]) < gn(wiederverwendung).
revision < n([software, label]) < gn(revision).
revocation < n([action, mass]) < gn(widerruf/m/e/s).
ringtone < n(data) < gn(klingelton/m/ue).
roadmap < n(text) < gn(roadmap/f/s).
roaming < n([action, mass]) < gn(roaming/nt/none/'-').
robot < n(device) < gn(roboter/m/o).
robustness < n([state, mass]) < gn(robustheit).
role < n([abstract, label]) < gn(rolle/f/n).
'roll-up' < n(data) < gn(rollup/nt/s/'-').
rollback < n(action) < gn(rollback/nt/s).
root < n([abstract, mass]) < gn(mod:word([square, tree, plant, cube, hair]), [], wurzel/f/n) < gn(pl, [], wurzel/f/n)
    < gn(head:word([directory, filesystem, 'file system', node, element]), [], wurzel/f/n) < gn(root/m/none/'-').
rootkit < n(software) < gn(rootkit/nt/s/'-').
rotation < n([action, mass]) < gn(rotation).
rounding < n([action, mass]) < gn(rundung).
route < n(place, pobj(to)) < gn(pc(zu, dat), route/f/n).
router < n(device) < gn(router/m/o).
routine < n([software, label]) < gn(routine/f/n/o).
routing < n([action, mass]) < gn(routing/nt/none/'-').
row < n([text, label]) < gn(mod:word([front, back, seat, house]), [], reihe/f/n) < gn(zeile/f/n) < gp(on, pc(in, dat)).
rule < n([text, label]) < gn(mod:word([military, colonial, majority, minority, 'British', direct]), [], herrschaft)
        < gn(regel/f/n).
ruleset < n(data) < gn(regelsatz/m/ue).
run < n(action) < gn(near(word([sample, test, calibrate, pipeline, batch, loop])), [], durchlauf/m/ue) < gn(lauf/m/ue).
runlevel < n([state, label]) < gn(runlevel/m/o/'-').
runtime < n([period, mass]) < gn(laufzeit/f/en) < gp(at, pc(zu, dat)).
sake < n(abstract) < gn(interesse/nt/n/n) < gp(for, pc(in, dat)).
sample < n(abstract)
        < gn((near((substance; body; word([lab, laboratory, tube, pipette, analyze, reagent, patient, glove,
            centrifuge, vial, specimen, collect]))), \+ near((software; command))), [], probe/f/n)
        < gn(mod:(substance; food; body), [], probe/f/n) < gn(beispiel/nt/e).
sampling < n([action, mass]) < gn(abtastung/f/en/abtast).
sandbox < n([software, label]) < gn(sandbox/f/en/'-').
saturation < n([state, mass]) < gn(sättigung).
scalability < n([state, mass]) < gn(skalierbarkeit).
scalar < n(data) < gn(skalar/m/e).
scaler < n(device) < gn(scaler/m/o).
scaling < n([action, mass]) < gn(skalierung).
scan < n(action) < gn(scan/m/s).
scanner < n(device) < gn(scanner/m/o).
scanning < n([action, mass]) < gn(scannen/nt/none/scan).
scenario < n(abstract) < gn(szenario/nt/pl(szenarien)).
scheduler < n(software) < gn(scheduler/m/o).
scheduling < n([action, mass]) < gn(planung).
schema < n([data, label]) < gn(schema/nt/s).
scheme < n(abstract) < gn(schema/nt/pl(schemata)).
scope < n([abstract, mass]) < gn(near(word([variable, function, block, declare])), [], gültigkeitsbereich/m/e/s)
        < gn(mod:word([variable, function, name]), [], gültigkeitsbereich/m/e/s) < gn(umfang/m/ue/s).
screen < n([ui, label]) < gn(mod:word([filter, mesh, lint]), [], sieb/nt/e) < gn(bildschirm/m/e)
        < gp(in, pc(auf, dat)).
screensaver < n(software) < gn(bildschirmschoner/m/o).
screenshot < n(data) < gn(screenshot/m/s/'-').
script < n([software, label]) < gn(skript/nt/e) < gp(from, pc(aus, dat)).
scripting < n([action, mass]) < gn(skripterstellung/f/en/skript).
scrollbar < n(ui) < gn(bildlaufleiste/f/n).
scrolling < n([action, mass]) < gn(bildlauf/m/none).
'SDK' < n(software) < gn('SDK'/nt/s).
sdk < n(software) < gn('SDK'/nt/s).
search < n([action, mass], pobj(for)) < gn(pc(nach, dat), suche/f/n/such).
searching < n([action, mass]) < gn(suche/f/n/such).
section < n([text, label]) < gn(abschnitt/m/e/s) < gp(from, pc(aus, dat)).
sector < n([place, label]) < gn(sektor/m/en).
security < n([state, mass]) < gn(head:word([guard, staff, personnel]), [], sicherheit)
    < gn(mod:word([airport]), [], sicherheitskontrolle/f/n) < gn(sicherheit).
segment < n(data) < gn(segment/nt/e).
segmentation < n([action, mass]) < gn(segmentierung).
selection < n([action, mass]) < gn(auswahl/f/en).
selector < n([ui, label]) < gn(selektor/m/en).
semantics < n([abstract, mass]) < gn(semantik).
semaphore < n(data) < gn(semaphor/m/e).
semicolon < n(text) < gn(semikolon/nt/s).
semiconductor < n(device) < gn(halbleiter/m/o).
sender < n(human) < gn(absender/m/o).
sensor < n(device) < gn(sensor/m/en).
separator < n([text, label]) < gn(trennzeichen/nt/o).
sequence < n([abstract, label]) < gn(mod:word([boot, startup, start]), [], ablauf/m/ue)
    < gn(mod:word([character, byte, bit, number]), [], folge/f/n/o) < gn(sequenz) < n(abstract, pobj(of))
    < gn(pc(von, dat), abfolge/f/n/o).
serialization < n([action, mass]) < gn(serialisierung).
server < n([device, label]) < gn(server/m/o) < gp(to, pc(an, acc)).
service < n([software, label, mass])
        < gn((near(word([technician, repair, dealer, warranty, restaurant, courier])), \+ mod:any, \+ head:any), [],
            service/m/s/o)
        < gn(mod:word([customer, field, delivery, repair, room, quality, support, web, chat, email, external, data,
            'Salesforce', premium, expedited, good, great, excellent, poor, bad, renewal, shipping]), [],
            service/m/s/o)
        < gn(head:word([contract, appointment, resource, report, territory, agent, center, console, level, crew, team,
            technician, fee, charge, case, representative, rep, address, upgrade, window, cloud, desk, hotline,
            request, portal, agreement, plan, employee, staff, quality]), [], service/m/s/o) < gn(dienst/m/e).
servicing < n([action, mass]) < gn(wartung).
servlet < n(software) < gn(servlet/nt/s/'-').
session < n([event, label]) < gn(sitzung).
set < n([data, label]) < gn(mod:(concrete, \+ device), [], set/nt/s)
        < gn(mod:word([result, empty, solution]), [], menge/f/n) < gn(mod:word([film, movie]), [], set/nt/s)
        < gn(satz/m/ue)
    < n(quantity, pobj(of))
        < gn((pl; mod:word([default, complete, full, same, new, different, standard, minimal, basic, limited, second,
            first, own, common, small])), pc(von, dat), satz/m/ue)
        < gn(pc(von, dat):(command; data; concrete; word([rule, tool, permission, value, parameter])), satz/m/ue)
        < gn(pc(von, dat), reihe/f/n).
'set-up' < n([action, mass]) < gn(einrichtung).
setting < n([data, label]) < gn(mod:word([clinical, social, professional, rural, urban]), [], umfeld/nt/er)
        < gn(einstellung).
setup < n([action, mass]) < gn(governor:word([finish, complete, start, run, continue, skip]), [], einrichtung)
        < gn((\+ bare, \+ head:any, \+ mod:any), [], konfiguration)
        < gn(near(word([wizard, complete, printer, device, install, installation])), [], einrichtung)
        < gn(mod:word([guided, initial, network, system, management, category, account, device, printer, easy, quick,
            manual, automatic]), [], einrichtung)
        < gn(head:word([process, wizard, assistant, fee, cost, instruction, guide, checklist]), [], einrichtung)
        < gn(setup/nt/s/'-') < gp(from, pc(unter, dat)).
severity < n([quantity, mass]) < gn(schweregrad/m/e).
shader < n(software) < gn(shader/m/o).
share < n(container, pobj(in))
        < gn((pl, near((money; word([fall, rise, investor, market, stock, company, buy, sell, trade, percent]))), \+
            near(word(['NFS', 'Samba', 'SMB', network, server, record]))), pc(an, dat), aktie/f/n/n)
        < gn(mod:word([market, revenue, vote]), pc(an, dat), anteil/m/e/s)
        < gn(head:(money; word([price, capital, buyback])), pc(an, dat), aktie/f/n/n)
        < gn(pc(an, dat), freigabe/f/n/o)
    < n(quantity, pobj(of)) < gn(pc(an, dat), anteil/m/e/s).
shareware < n([software, mass]) < gn(shareware/f/none/o).
sharing < n([action, mass]) < gn(freigabe/f/n/o).
shebang < n(text) < gn(shebang/m/s/'-').
shell < n([software, label]) < gn(near(word([egg, nut])), [], schale/f/n)
        < gn(near(word([beach, sea])), [], muschel/f/n) < gn(near(word([artillery, mortar])), [], granate/f/n/granat)
        < gn(mod:(food; animal), [], schale/f/n) < gn(shell/f/s/'-') < gp(from, pc(aus, dat)).
shortcut < n(ui, pobj(to)) < gn(mod:word([desktop, file]), pc(zu, dat), verknüpfung)
    < gn(mod:word([keyboard, key]), pc(zu, dat), tastenkürzel/nt/o) < gn(pc(zu, dat), abkürzung).
shorthand < n([text, mass]) < gn(kurzform/f/en).
shutdown < n([action, mass]) < gn(herunterfahren/nt/none/abschalt).
shuttlebay < n(place) < gn(shuttlehangar/m/s).
sidebar < n(ui) < gn(seitenleiste/f/n) < gp(on, pc(in, dat)).
'sign-in' < n([action, mass]) < gn(anmeldung/f/en/anmelde).
'sign-on' < n([action, mass]) < gn(anmeldung/f/en/anmelde).
'sign-up' < n([action, mass]) < gn(registrierung).
signal < n([data, label]) < gn(signal/nt/e).
signature < n(text) < gn(mod:word([handwritten, customer, delivery]), [], unterschrift/f/en/en) < gn(signatur/f/en).
signing < n([action, mass]) < gn(signierung/f/en/signatur).
signup < n([action, mass]) < gn(registrierung).
simulation < n([action, mass]) < gn(simulation).
simulator < n(software) < gn(simulator/m/en).
site < n([network, label]) < gn(near(word([worker, factory, produce, employee, construction])), [], standort/m/e)
        < gn(mod:word([production, manufacturing, plant, factory, customer, test, remote, work, job]), [],
            standort/m/e) < gn(mod:word([crash, accident, landing, injection]), [], stelle/f/n)
        < gn(mod:word([news, shopping, dating, auction]), [], website/f/s/'-') < gn(site/f/s/'-')
        < gp(at, pc(auf, dat)) < gp(in, pc(auf, dat)).
sitemap < n(data) < gn(sitemap/f/s).
'SIZE' < n([quantity, mass]) < gn(head:(info; abstract), [], 'SIZE'/nt/none) < gn('GRÖSSE'/f/pl('GRÖSSEN')).
size < n([quantity, mass]) < gn(größe/f/n).
slash < n(text) < gn(schrägstrich/m/e).
slave < n(device) < gn(slave/m/s/'-').
slider < n(ui) < gn(schieberegler/m/o).
slideshow < n(ui) < gn(diashow/f/s).
slot < n(container) < gn(mod:word([time, delivery, appointment]), [], zeitfenster/nt/o)
        < gn(mod:word([ventilation, coin, feed]), [], schlitz/m/e)
        < gn(mod:word([time, delivery, appointment]), [], fenster/nt/o) < gn(steckplatz/m/ue).
smartcard < n(device) < gn(smartcard/f/s).
smarthost < n(device) < gn(smarthost/m/s).
smartphone < n(device) < gn(smartphone/nt/s/o).
smartwatch < n(device) < gn(smartwatch/f/pl(smartwatches)).
smiley < n(text) < gn(smiley/nt/s).
'SMS' < n(text) < gn('SMS'/f/o) < gp(by, pc(per, acc)).
sms < n(text) < gn('SMS'/f/o) < gp(by, pc(per, acc)).
'snap-in' < n(software) < gn('Snap-In'/nt/s).
snapshot < n(data) < gn(snapshot/m/s/'-').
sniffer < n(software) < gn(sniffer/m/o).
snippet < n(text) < gn(schnipsel/m/o).
socket < n([device, label])
        < gn((mod:word([wall, power, mains, electrical]); near(word([plug, unplug]))), [], steckdose/f/n)
        < gn(mod:word(['CPU', processor]), [], sockel/m/o) < gn(mod:word([headphone, input, output]), [], buchse/f/n)
        < gn(mod:word([wall, power, mains]), [], steckdose/f/n)
        < gn(mod:word([headphone, input, output, charging]), [], buchse/f/n) < gn(socket/m/s/'-').
softlink < n(data) < gn(symbolisch # link/m/s).
softphone < n(software) < gn(softphone/nt/s/'-').
software < n([software, mass]) < gn(software/f/none/o).
solver < n(software) < gn(löser/m/o).
sorting < n([action, mass], pobj(by)) < gn(pc(nach, dat), sortierung/f/en/sortier).
'SOURCE' < n([data, mass]) < gn(head:(info; abstract), [], 'SOURCE'/nt/none) < gn('QUELLE'/f/pl('QUELLEN')).
source < n([data, label]) < gn(quelle/f/n/quell) < gp(from, pc(aus, dat)).
space < n([place, mass], pobj(between)) < gn(mod:word([user, kernel]), pc(zwischen, dat), bereich/m/e/s)
        < gn(mod:word([address, name, color, living, search, vector, public, safe]), pc(zwischen, dat), raum/m/ue)
        < gn(head:word([station, agency, travel, mission, telescope, probe, program, flight, shuttle]), pc(zwischen,
            dat), weltraum/m/none)
        < gn(mod:word([parking, work, seat, storage, disk, enough, more, little, extra, screen, cupboard]),
            pc(zwischen, dat), platz/m/ue)
        < gn(mod:word([trailing, leading, single, 'non-breaking']), pc(zwischen, dat), leerzeichen/nt/o)
        < gn(head:word([character]), pc(zwischen, dat), leerzeichen/nt/o/leer)
        < gn(pl, pc(zwischen, dat), leerzeichen/nt/o)
        < gn(near(word([comma, tab, character, separate, underscore, hyphen])), pc(zwischen, dat), leerzeichen/nt/o)
        < gn(near((data; software; container; unit; word([disk, drive, memory, total, partition, free, allocate,
            storage, device, available]))), pc(zwischen, dat), speicherplatz/m/ue)
        < gn(near(word([planet, rocket, astronaut, satellite, orbit, launch])), pc(zwischen, dat), weltraum/m/none)
        < gn(pc(zwischen, dat), platz/m/ue)
    < n(text) < gn(leerzeichen/nt/o).
spacebar < n(ui) < gn(leertaste/f/n).
spacing < n([quantity, mass]) < gn(abstand/m/ue/s).
spam < n([text, mass]) < gn(spam/m/none/'-').
spammer < n(human) < gn(spammer/m/o).
spec < n(text) < gn(mod:word([field, conversion, format, size]), [], angabe/f/n/o) < gn(pl, [], technisch # daten/pl)
    < gn(spezifikation).
specification < n([text, mass])
    < gn(mod:word([field, conversion, format, size, date, time, address, range, mode, user, group]), [], angabe/f/n/o)
    < gn(spezifikation).
specifier < n([text, label]) < gn(mod:any, [], angabe/f/n) < gn(spezifizierer/m/o).
spellchecker < n(software) < gn(rechtschreibprüfung).
split < n(action) < gn(aufteilung).
spoofing < n([action, mass]) < gn(spoofing/nt/none).
spool < n(container) < gn(spool/m/s).
spooler < n(software) < gn(spooler/m/o).
spreadsheet < n(data) < gn((\+ head:any, \+ near(word(['word processor', suite]))), [], tabelle/f/n)
        < gn(tabellenkalkulation).
spyware < n([software, mass]) < gn(spyware/f/none/o).
'SSD' < n(device) < gn('SSD'/f/s).
ssd < n(device) < gn('SSD'/f/s).
stack < n(data) < gn(near(word([paper, sheet, tray, book, plate, card, envelope, box])), [], stapel/m/o)
        < gn(mod:word([paper, card]), [], stapel/m/o) < gn(stack/m/s/'-').
standby < n([state, mass]) < gn(standby/m/none).
stanza < n([text, label]) < gn(mod:data, [], abschnitt/m/e) < gn(absatz/m/ue).
start < n([event, mass]) < gn(mod:(text; data; period; season), [], anfang/m/ue/s) < gn(start/m/s).
'start-up' < n([event, mass]) < gn(start/m/s) < gp(on, pc(bei, dat)).
startup < n([event, mass]) < gn(pl, [], 'Start-up'/nt/s) < gn(start/m/s) < gp(on, pc(bei, dat)).
stash < n(container) < gn(stash/m/pl(stashes)/'-').
state < n([state, label])
        < gn((near(word([country, province, city, county, zip, 'postal code', governor, federal])), \+ head:any, \+
            mod:any), [], bundesstaat/m/en/s)
        < gn(mod:(country; word([member, nation, welfare, island, 'Arab', 'Islamic', sovereign, independent])), [],
            staat/m/en/s) < gn(mod:word([billing, shipping, mailing, home, swing]), [], bundesstaat/m/en/s)
        < gn(mod:word([installation, package, connection, activation, unit, trigger, process, job, link]), [],
            status/m/o) < gn(head:word([file, directory, information, variable]), [], status/m/o)
        < gn(head:(animate; building; word([law, visit, television, media, aid, election, tax, budget, capital,
            border])), [], staat/m/en/s) < gn(zustand/m/ue/s) < gp(to, pc(in, acc)).
statement < n([text, label], [fin, pobj(on)])
        < gn((mod:(command; word(['SQL', if, select, import, return, switch, 'SELECT', prepared])); near(word([table,
            query, execute, loop, 'SQL', variable, transaction, syntax]))), [dass, pc(zu, dat)], anweisung)
        < gn(mod:word([bank, account, card]), [dass, pc(zu, dat)], auszug/m/ue/s)
        < gn(mod:(command; language; word(['SQL', 'SOQL', 'DML', 'SELECT', if, select, import, return, case, print,
            include, logic, conditional])), [dass, pc(zu, dat)], anweisung)
        < gn(mod:word([billing, card, expense]), [dass, pc(zu, dat)], abrechnung)
        < gn(mod:word([false, true, following, previous]), [dass, pc(zu, dat)], aussage/f/n/o)
        < gn([dass, pc(zu, dat)], erklärung).
statoverride < n(data) < gn('Statoverride'/nt/s/'-').
status < n([state, label, mass]) < gn(status/m/o).
stderr < n([data, mass]) < gn(standardfehlerausgabe/f/n/o) < gp(to, pc(auf, acc)).
stdin < n([data, mass]) < gn(standardeingabe/f/n/o).
stdout < n([data, mass]) < gn(standardausgabe/f/n/o) < gp(to, pc(auf, acc)).
step < n([action, label, plan], inf) < gn(near(word([stairs, ladder, staircase])), zu, stufe/f/n) < gn(zu, schritt/m/e)
        < gp(at, pc(in, dat)).
storage < n([container, mass]) < gn(mod:word([food, cold, dry, winter]), [], lagerung/f/en/lager)
    < gn(head:word([box, bag, room, compartment, case, bin]), [], aufbewahrung) < gn(speicher/m/o).
stream < n([data, label]) < gn(mod:word([data, byte, bit, input, output, air, error]), [], strom/m/ue)
        < gn(near(word([river, fish, mountain])), [], bach/m/ue) < gn(stream/m/s/'-').
streaming < n([action, mass]) < gn(streaming/nt/none/'-').
strikethrough < n([text, mass]) < gn(durchstreichung).
'STRING' < n([text, mass]) < gn(head:(info; abstract), [], 'STRING'/nt/none) < gn('ZEICHENKETTE'/f/pl('ZEICHENKETTEN')).
string < n([text, label]) < gn(near(word([tie, knot, pull])), [], schnur/f/ue)
        < gn(near(word([guitar, violin])), [], saite/f/n) < gn(zeichenkette/f/n) < gp(from, pc(aus, dat)).
struct < n([data, label]) < gn(struktur/f/en).
structure < n([abstract, label]) < gn(struktur/f/en).
stub < n(software) < gn(stub/m/s).
style < n([abstract, label, mass]) < gn(stil/m/e).
stylesheet < n(data) < gn(stylesheet/nt/s/'-').
styling < n([action, mass]) < gn(gestaltung).
stylus < n(device) < gn(eingabestift/m/e).
'sub-process' < n(software) < gn(unterprozess/m/e).
subcategory < n(abstract) < gn(unterkategorie/f/n/o).
subclass < n([data, label]) < gn(unterklasse/f/n).
subcommand < n([command, label]) < gn(unterbefehl/m/e/s).
subdirectory < n([container, label]) < gn(unterverzeichnis/nt/se) < gp(from, pc(aus, dat)) < gp(to, pc(in, acc)).
subdomain < n([network, label]) < gn(subdomain/f/s).
subexpression < n(text) < gn(teilausdruck/m/ue/s).
subfield < n(data) < gn(unterfeld/nt/er).
subfilter < n(ui) < gn(unterfilter/m/o).
subflow < n(software) < gn(subflow/m/s/'-').
subfolder < n([container, label]) < gn(unterordner/m/o) < gp(from, pc(aus, dat)) < gp(to, pc(in, acc)).
subgroup < n(org) < gn(untergruppe/f/n).
subheading < n(text) < gn(zwischenüberschrift/f/en).
subkey < n(data) < gn(unterschlüssel/m/o).
submenu < n([ui, label]) < gn(untermenü/nt/s) < gp(on, pc(in, dat)) < gp(from, pc(aus, dat)).
submission < n([action, mass]) < gn(mod:word([message, mail, form, data]), [], übermittlung)
        < gn(mod:word([form]), [], sendung) < gn(einreichung).
submodule < n([software, label]) < gn(untermodul/nt/e).
subnet < n(network) < gn(subnetz/nt/e) < gp(on, pc(in, dat)).
subnetwork < n(network) < gn(subnetz/nt/e) < gp(on, pc(in, dat)).
subpage < n(text) < gn(unterseite/f/n).
subprocess < n([software, label]) < gn(unterprozess/m/e).
subprogram < n(software) < gn(unterprogramm/nt/e).
subproject < n(abstract) < gn(teilprojekt/nt/e).
subquery < n(command) < gn(unterabfrage/f/n/o).
subroutine < n([software, label]) < gn(unterroutine/f/n).
subscript < n(text) < gn(index/m/pl(indizes)).
subsection < n([text, label]) < gn(unterabschnitt/m/e/s).
subset < n(data) < gn(teilmenge/f/n).
subshell < n(software) < gn(subshell/f/s).
substitution < n([action, mass]) < gn(ersetzung).
substring < n(text) < gn(teilzeichenkette/f/n).
subsystem < n([software, label]) < gn(subsystem/nt/e).
subtab < n([ui, label]) < gn(unterregisterkarte/f/n).
subtask < n(action) < gn(teilaufgabe/f/n).
subtitle < n(text) < gn(untertitel/m/o).
subtraction < n([action, mass]) < gn(subtraktion).
subtree < n(data) < gn(teilbaum/m/ue).
subtype < n(abstract) < gn(untertyp/m/en).
suffix < n([text, label]) < gn(mod:word([domain, name, 'DNS', number, date]), [], suffix/nt/e) < gn(endung).
suite < n([software, label]) < gn(suite/f/s/'-').
superblock < n(data) < gn(superblock/m/ue).
superclass < n(data) < gn(oberklasse/f/n).
supercomputer < n(device) < gn(supercomputer/m/o).
supernatant < n(substance) < gn(überstand/m/ue).
superset < n(data) < gn(obermenge/f/n).
superuser < n(human) < gn(superuser/m/o).
support < n([action, mass], pobj(for))
        < gn((governor:word([contact, call]), \+ mod:any), pc(für, acc), support/m/none/'-')
        < gn(mod:word([customer, phone, email, chat, product, tech, technical, 'Salesforce', 'Apple', premier,
            online]), pc(für, acc), support/m/none/'-')
        < gn(head:(animate; word([case, ticket, request, page, center, site, process, contract, service, portal,
            setting, queue, channel])), pc(für, acc), support/m/none/'-') < gn(pc(für, acc), unterstützung).
swap < n([data, mass]) < gn(swap/m/s/'-').
switch < n([device, label])
        < gn(near(word([network, router, 'Ethernet', 'VLAN', hub, repeater, bridge, 'network card', packet])), [],
            switch/m/pl(switches)) < gn(mod:word([network, ethernet, 'Ethernet']), [], switch/m/pl(switches))
        < gn(schalter/m/o)
    < n(action, pobj(to)) < gn(pc(zu, dat), wechsel/m/o).
switcher < n(device) < gn(umschalter/m/o).
symbol < n([text, label], pobj(of)) < gn(pc(für, acc), symbol/nt/e).
symlink < n([data, label], pobj(to)) < gn(head:any, pc(auf, acc), symlink/m/s/'-')
        < gn(pc(auf, acc), symbolisch # link/m/s/'-').
sync < n([action, mass]) < gn(synchronisierung).
synchronization < n([action, mass], pobj(with)) < gn(pc(mit, dat), synchronisierung).
syncing < n([action, mass]) < gn(synchronisierung).
synopsis < n(text) < gn(übersicht/f/en/s).
syntax < n([language, mass]) < gn(syntax/f/none).
sysadmin < n(human) < gn(systemadministrator/m/en/en).
syscall < n([command, label]) < gn(systemaufruf/m/e).
system < n([software, device]) < gn(system/nt/e) < gp(to, pc(auf, acc)).
tab < n([ui, label]) < gn(governor:word([press, hit]), [], tabulatortaste/f/n)
        < gn((near(word([space, whitespace, newline, indent, delimiter, character, comma])), \+ near(word([click,
            select]))), [], tabulator/m/en) < gn(near(word([browser, 'Firefox', 'Chrome'])), [], tab/m/s/'-')
        < gn(near(word([plastic, latch, slot, pull, cartridge, tray, lift, cover, snap])), [], lasche/f/n)
        < gn(mod:word([browser]), [], tab/m/s/'-')
        < gn(mod:word([horizontal, vertical, leading, trailing, initial]), [], tabulator/m/en)
        < gn(head:word([character, size, width, stop, key, code, position, completion]), [], tabulator/m/en)
        < gn(registerkarte/f/n) < gp(in, pc(auf, dat)).
table < n([container, label]) < gn(governor:word([wipe, clean, lay, reserve, book]), [], tisch/m/e)
        < gn((near((food; word([chair, dinner, sit, restaurant, waiter, kitchen, plate, cup, glass, book, guest,
            floor, flat, surface]))), \+ near((data; software; ui; word([column, row, list])))), [], tisch/m/e)
        < gn(mod:word([dining, kitchen, dinner, coffee, garden, side, wood, glass, negotiating]), [], tisch/m/e)
        < gn(tabelle/f/n) < gp(from, pc(aus, dat)).
tablet < n(device)
        < gn((governor:word([swallow, dissolve, chew, crush]); near(word([water, dose, doctor, mg, meal, medicine,
            dishwasher, 'twice a day', capsule]))), [], tablette/f/n)
        < gn(mod:word([vitamin, sleeping, dishwasher, cleaning]), [], tablette/f/n) < gn(tablet/nt/s).
tag < n([text, label]) < gn(tag/nt/s/'-').
tagging < n([action, mass]) < gn(tagging/nt/none).
tailgate < n(device) < gn(heckklappe/f/n).
tampering < n([action, mass]) < gn(manipulation).
tar < n([command, label, mass]) < gn('Tar'/nt/none).
tarball < n(data) < gn(tarball/m/s).
tarfile < n(data) < gn('Tar-Datei'/f/en).
'TARGET' < n([data, mass]) < gn(head:(info; abstract), [], 'TARGET'/nt/none) < gn('ZIEL'/nt/pl('ZIELE')).
target < n([abstract, label]) < gn(ziel/nt/e).
task < n([action, label]) < gn(aufgabe/f/n).
taskbar < n(ui) < gn(taskleiste/f/n) < gp(on, pc(in, dat)).
'TB' < n(unit) < gn('TB'/nt/o).
telemetry < n([data, mass]) < gn(telemetrie/f/none/o).
telephony < n([action, mass]) < gn(telefonie/f/none/o).
temp < n([quantity, mass]) < gn(head:word([worker, agency, job]), [], zeitarbeit/f/none/s)
    < gn(head:(info; container), [], temp/nt/none/'-') < gn(temperatur/f/en).
'TEMPLATE' < n([data, mass]) < gn(head:(info; abstract), [], 'TEMPLATE'/nt/none) < gn('VORLAGE'/f/pl('VORLAGEN')).
template < n([text, label]) < gn(vorlage/f/n) < gp(from, pc(aus, dat)).
terabyte < n(unit) < gn(terabyte/nt/o).
terminal < n([device, label])
        < gn((mod:word([positive, negative, battery, ground, screw, speaker]); near(word([wire, battery]))), [],
            klemme/f/n) < gn(terminal/nt/s).
termination < n([action, mass]) < gn(mod:word([contract, employment, lease]), [], kündigung) < gn(beendigung).
terminator < n(text) < gn(abschlusszeichen/nt/o).
test < n([action, label]) < gn(mod:word([math, spelling]), [], klassenarbeit/f/en)
        < gn(mod:word([driving]), [], prüfung) < gn(test/m/s).
tester < n(human) < gn(tester/m/o).
testing < n([action, mass])
    < gn(head:word([archive, suite, distribution, release, repository, branch]), [], 'Testing'/nt/none)
    < gn(testen/nt/none/test).
text < n([text, label, mass]) < gn(text/m/e) < gp(from, pc(aus, dat)).
textbox < n(ui) < gn(textfeld/nt/er).
texture < n(state) < gn(textur/f/en).
theme < n([ui, label])
        < gn((mod:word([dark, light, color, default, desktop, custom, icon]); near(word([color, font, install,
            template]))), [], design/nt/s) < gn(thema/nt/pl(themen)/themen).
thermocouple < n(device) < gn(thermoelement/nt/e).
thread < n(software) < gn(near(word([screw, bolt, nut, pipe])), [], gewinde/nt/o)
        < gn(near(word([needle, sew, fabric, cotton, bobbin])), [], faden/m/u)
        < gn(mod:(substance; word([sewing])), [], faden/m/u) < gn(thread/m/s/'-').
threshold < n(quantity) < gn(schwellenwert/m/e).
throttling < n([action, mass]) < gn(drosselung).
throughput < n([quantity, mass]) < gn(durchsatz/m/ue).
thumbnail < n(ui) < gn(miniaturansicht/f/en).
'TiB' < n(unit) < gn('TiB'/nt/o).
tilde < n(text) < gn(tilde/f/n).
tile < n([ui, label]) < gn(mod:word([floor, wall, bathroom]), [], fliese/f/n) < gn(kachel/f/n).
'time-out' < n([event, mass]) < gn(zeitüberschreitung).
timeline < n(ui) < gn(zeitachse/f/n).
timeout < n([event, mass]) < gn(mod:word([session, idle, inactivity, login, custom, default]), [], timeout/nt/s/'-')
    < gn(head:word([value, setting, period]), [], timeout/nt/s/'-') < gn(zeitüberschreitung).
timer < n(device) < gn(timer/m/o).
timeslice < n(period) < gn(zeitscheibe/f/n).
timestamp < n(data) < gn(zeitstempel/m/o).
timezone < n(place) < gn(zeitzone/f/n).
toggle < n(ui) < gn(umschalter/m/o).
token < n([data, label]) < gn(token/nt/o/'-').
toner < n([substance, mass]) < gn(toner/m/o).
tool < n([software, label])
    < gn(mod:word([migration, 'Salesforce', developer, online, marketing, analytics, reporting, collaboration,
        productivity, sales]), [], tool/nt/s)
    < gn(werkzeug/nt/e).
toolbar < n(ui) < gn(symbolleiste/f/n) < gp(on, pc(in, dat)).
toolbox < n(container) < gn(werkzeugkasten/m/u).
toolchain < n(software) < gn(werkzeugkette/f/n).
toolkit < n([software, label]) < gn(toolkit/nt/s).
tooltip < n(ui) < gn(tooltip/m/s/'-').
topology < n(abstract) < gn(topologie).
touchpad < n(device) < gn(touchpad/nt/s).
touchpoint < n(abstract) < gn(kontaktpunkt/m/e).
touchscreen < n(device) < gn(touchscreen/m/s/'-').
trace < n(data) < gn(mod:word([stack, call, debug]), [], trace/m/s/'-')
    < gn(head:word([flag, file, log, level]), [], verfolgung) < gn(spur/f/en).
traceback < n(data) < gn(rückverfolgung).
tracing < n([action, mass]) < gn(ablaufverfolgung).
tracker < n(software) < gn(tracker/m/o/'-').
tracking < n([action, mass])
    < gn(head:word([information, link, detail, update, status, service]), [], sendungsverfolgung)
    < gn(head:word([code, cookie, pixel]), [], tracking/nt/none/'-') < gn(verfolgung).
trackpad < n(device) < gn(trackpad/nt/s).
traffic < n([data, mass])
    < gn(mod:(network; data; vehicle; word([road, air, rail, city, passenger, freight])), [], verkehr/m/none/s)
    < gn(head:(animate; word([accident, sign, congestion, law, noise])), [], verkehr/m/none/s) < gn(datenverkehr/m/none/s).
transaction < n(action) < gn(transaktion).
transducer < n(device) < gn(wandler/m/o).
transfer < n([action, mass], pobj(to)) < gn(mod:(money; word([bank, wire])), pc(an, acc), überweisung)
        < gn(pc(an, acc), übertragung).
transformation < n([action, mass]) < gn(transformation).
transistor < n(device) < gn(transistor/m/en).
transition < n(event, pobj(to)) < gn(pc(zu, dat), übergang/m/ue/s).
translation < n([text, mass], pobj(into)) < gn(pc(in, acc), übersetzung).
transliteration < n([action, mass]) < gn(transliteration).
transmission < n([action, mass]) < gn(near(word([gear, engine, clutch, vehicle, shift])), [], getriebe/nt/o)
        < gn(übertragung).
transmitter < n(device) < gn(sender/m/o).
transphobia < n([state, mass]) < gn(transphobie/f/none/o).
traversal < n([action, mass]) < gn(durchlauf/m/ue).
tree < n([data, plant]) < gn(baum/m/ue).
trigger < n([command, label]) < gn(near(word([gun, rifle])), [], abzug/m/ue/s)
        < gn(near(word([asthma, migraine, stress])), [], auslöser/m/o)
        < gn(mod:word(['Apex', workflow, email, camera, time]), [], auslöser/m/o) < gn(trigger/m/o/'-').
trojan < n(software) < gn(trojaner/m/o).
troubleshooting < n([action, mass]) < gn(fehlerbehebung).
truncation < n([action, mass]) < gn(kürzung).
tty < n(device) < gn(terminal/nt/s).
tuning < n([action, mass]) < gn(optimierung).
tunnel < n(network) < gn(tunnel/m/o).
tunneling < n([action, mass]) < gn(tunneling/nt/none/'-').
tuple < n(data) < gn(tupel/nt/o).
tutorial < n(text, pobj(on)) < gn(pc(zu, dat), anleitung).
tweet < n(text) < gn(tweet/m/s).
type < n([abstract, label]) < gn(typ/m/en) < n(abstract, pobj(of)) < gn(pc(von, dat), art/f/en/en).
typeface < n(text) < gn(schriftart/f/en).
typesetting < n([action, mass]) < gn(schriftsatz/m/none).
typing < n([action, mass]) < gn(eingabe/f/n/o).
typo < n(text) < gn(tippfehler/m/o).
typography < n([abstract, mass]) < gn(typografie).
'UI' < n(ui) < gn(benutzeroberfläche/f/n).
ui < n(ui) < gn(benutzeroberfläche/f/n).
'UID' < n(data) < gn('UID'/f/s).
uid < n(data) < gn('UID'/f/s).
underflow < n([event, mass]) < gn(unterlauf/m/ue).
underscore < n(text) < gn(unterstrich/m/e).
uniformity < n([state, mass]) < gn(einheitlichkeit).
uninstallation < n([action, mass]) < gn(deinstallation).
uninstaller < n(software) < gn(deinstallationsprogramm/nt/e).
unit < n([abstract, label])
        < gn((\+ mod:any, \+ head:any, sg, governor:word([unpack, position, place, install, operate, drop, expose,
            open, disassemble, return, move, carry, enter, store])), [], gerät/nt/e/e)
        < gn(near(word([systemd, systemctl])), [], unit/f/s/'-')
        < gn((\+ mod:any, \+ head:any, sg, near(word([plug, unplug, power, clean, cool, technician, battery, cable, 'power cord',
            outlet, water, moisture, turn, switch, repair, cover, ventilation]))), [], gerät/nt/e/e)
        < gn(head:word([file, configuration]), [], unit/f/s/'-')
        < gn(mod:word([systemd, target, mount, socket, timer]), [], unit/f/s/'-') < gn(einheit/f/en/en).
unpacking < n([action, mass]) < gn(entpacken/nt/none/entpack).
update < n([software, mass], pobj(to)) < gn(pc(auf, acc), aktualisierung).
updater < n(software) < gn(aktualisierungsprogramm/nt/e).
updating < n([action, mass]) < gn(aktualisierung).
upgrade < n([software, mass], pobj(to)) < gn(pc(auf, acc), upgrade/nt/s/'-').
upgrading < n([action, mass]) < gn(aktualisierung).
uplink < n(network) < gn(uplink/m/s).
upload < n([action, mass]) < gn(upload/m/s).
uploader < n(human) < gn(uploader/m/o).
uppercase < n([text, mass]) < gn(großbuchstaben/pl).
upsert < n(action) < gn(upsert/nt/s/'-').
uptime < n([period, mass]) < gn(betriebszeit/f/en).
'URI' < n([data, label]) < gn('URI'/m/s).
uri < n([data, label]) < gn('URI'/m/s).
'URL' < n([data, label]) < gn('URL'/f/s) < gp(at, pc(unter, dat)).
url < n([data, label]) < gn('URL'/f/s) < gp(at, pc(unter, dat)).
usability < n([state, mass]) < gn(benutzerfreundlichkeit).
usage < n([action, mass])
    < gn(mod:(device; substance; place; word([space, energy, power, data, resource, bandwidth, 'API', license,
        concurrent])), [], nutzung) < gn(head:word([limit, statistic, data, metric, report, pattern]), [], nutzung)
    < gn(verwendung) < gph(['Verwendung', ':'], ['Aufruf', ':']).
use < n([action, mass])
    < gn(mod:word([commercial, personal, private, business, daily, everyday, fair, land, resource, data]), [], nutzung)
    < gn(mod:word([normal, external, domestic, household, drug]), [], gebrauch/m/none/s) < gn(verwendung)
    < gp(for, pc(zu, dat)).
user < n([human, label]) < gn(benutzer/m/o).
username < n([text, label]) < gn(benutzername/m/mixed).
userspace < n([place, mass]) < gn(userspace/m/none/o).
utility < n([software, label]) < gn((possessed, sg, governor:word([increase, lose, prove])), [], nutzen/m/none)
        < gn(head:word([bill, company, pole]), [], versorger/m/o)
        < gn(mod:word([public, electric, water]), [], versorger/m/o)
        < gn(mod:word([tangible, practical, little, real]), [], nutzen/m/none)
        < gn(head:word([bill, company, cost]), [], versorgung) < gn(hilfsprogramm/nt/e).
utilization < n([quantity, mass]) < gn(auslastung).
'UUID' < n(data) < gn('UUID'/f/s).
validation < n([action, mass]) < gn(validierung).
validator < n(software) < gn(validator/m/en).
validity < n([state, mass]) < gn(gültigkeit).
'VALUE' < n([data, mass]) < gn(head:(info; abstract), [], 'VALUE'/nt/none) < gn('WERT'/m/pl('WERTE')).
value < n([data, label]) < gn(wert/m/e) < gp(to, pc(auf, acc)).
variable < n([data, label]) < gn(variable/f/n).
variant < n([abstract, label]) < gn(variante/f/n).
vault < n(container) < gn(tresor/m/e).
vector < n(data) < gn(vektor/m/en).
verbosity < n([quantity, mass]) < gn(ausführlichkeit).
verification < n([action, mass]) < gn(überprüfung).
version < n([software, label]) < gn(version) < gp(to, pc(auf, acc)).
versioning < n([action, mass]) < gn(versionierung).
vertex < n(place) < gn(eckpunkt/m/e).
video < n([data, mass]) < gn(video/nt/s).
view < n([ui, label])
        < gn((near(word([sea, mountain, window, hotel, balcony, beautiful, lake, valley])), \+ near((software;
            data))), [], aussicht/f/en/s) < gn(ansicht/f/en/s) < gp(from, pc(aus, dat))
    < n(abstract, [pobj(on), fin]) < gn([pc(zu, dat), dass], ansicht/f/en/s).
viewer < n(software) < gn(mod:word([television, 'TV']), [], zuschauer/m/o) < gn(betrachter/m/o).
viewing < n([action, mass]) < gn(anzeige/f/n/o).
viewport < n(ui) < gn(ansichtsfenster/nt/o).
virtualization < n([action, mass]) < gn(virtualisierung).
virtualizer < n(software) < gn(virtualisierer/m/o).
virus < n(software) < gn(virus/nt/pl(viren)/viren).
visibility < n([state, mass]) < gn(sichtbarkeit).
visualization < n([ui, mass]) < gn(visualisierung).
visualizer < n(software) < gn(anzeigeprogramm/nt/e).
'VM' < n(device) < gn('VM'/f/s).
voicemail < n([text, mass]) < gn(voicemail/f/s).
volume < n([container, label, mass])
        < gn(((governor:word([turn, adjust, lower, raise]); near(word([knob, dial, slider]))), \+ mod:any), [], lautstärke/f/n/o)
        < gn(near((word([speaker, sound, audio, music, headphone, mute, loud, hear, listen, hearing, microphone]))),
            [], lautstärke/f/n/o)
        < gn((near(word([sample, liquid, pipette, ml, reagent, water, tank])); mod:word([total, low, small, work,
            call])), [], volumen/nt/o)
        < gn(mod:word([speaker, audio, sound, ringer, playback, call, alarm, music, headphone, maximum, full, low]),
            [], lautstärke/f/n/o)
        < gn(head:word([control, button, level, key, slider, knob, setting]), [], lautstärke/f/n/o)
        < gn(mod:(substance; money; word([data, trade, trading, sale, sales, traffic, order, email, high, large,
            case])), [], volumen/nt/o) < gn(volume/nt/s/'-').
'VPN' < n(network) < gn('VPN'/nt/s).
vpn < n(network) < gn('VPN'/nt/s).
vulnerability < n(state) < gn(schwachstelle/f/n).
walkaround < n(action) < gn(rundgang/m/ue).
walkthrough < n(text) < gn(anleitung).
wallpaper < n(ui) < gn(hintergrundbild/nt/er).
'WARNING' < n([text, mass]) < gn(head:(info; abstract), [], 'WARNING'/nt/none) < gn('WARNUNG'/f/pl('WARNUNGEN')).
warning < n([text, mass], [pobj(about), fin, pobj(against)])
        < gn([pc(vor, dat), dass, pc(vor, dat)], warnung/f/en/warn).
watchdog < n(software) < gn(watchdog/m/s).
watermark < n(text) < gn(wasserzeichen/nt/o).
web < n(network) < gn(web/nt/none) < gp(on, pc(in, dat)) < gp(from, pc(aus, dat)).
webcam < n(device) < gn(webcam/f/s).
webhook < n(software) < gn(webhook/m/s/'-').
webinar < n(event) < gn(webinar/nt/e).
webmail < n([software, mass]) < gn(webmail/f/none).
webmaster < n(human) < gn(webmaster/m/o).
webpage < n(text) < gn(webseite/f/n).
webserver < n(device) < gn(webserver/m/o).
website < n([network, label]) < gn(website/f/s/'-') < gp(at, pc(auf, dat)) < gp(in, pc(auf, dat)).
whitelist < n(data) < gn(positivliste/f/n).
whitespace < n([text, mass]) < gn(leerraum/m/ue).
'Wi-Fi' < n([network, mass]) < gn('WLAN'/nt/s).
'wi-fi' < n([network, mass]) < gn('WLAN'/nt/s).
widget < n([ui, label]) < gn(widget/nt/s/'-').
'WIDTH' < n([data, mass]) < gn(head:(info; abstract), [], 'WIDTH'/nt/none) < gn('BREITE'/f/pl('BREITEN')).
width < n([quantity, mass]) < gn(breite/f/n).
wifi < n([network, mass]) < gn('WLAN'/nt/s).
wiki < n(text) < gn(wiki/nt/s/'-') < gp(on, pc(in, dat)).
wildcard < n([text, label]) < gn(platzhalter/m/o).
window < n([ui, label]) < gn(fenster/nt/o) < gp(on, pc(in, dat)) < gp(from, pc(aus, dat)).
wizard < n([software, label]) < gn(assistent/m/weak).
'WORD' < n([data, mass]) < gn(head:(info; abstract), [], 'WORD'/nt/none) < gn('WORT'/nt/pl('WÖRTER')).
word < n([text, label]) < gn(wort/nt/uer).
workaround < n([action, plan]) < gn(behelfslösung).
workbench < n(ui) < gn(workbench/f/s).
workbook < n(data) < gn(arbeitsmappe/f/n).
workflow < n([action, label]) < gn(workflow/m/s/'-').
workgroup < n(org) < gn(arbeitsgruppe/f/n).
workload < n([quantity, mass]) < gn(arbeitslast/f/en).
worksheet < n(data) < gn(arbeitsblatt/nt/uer).
workspace < n([ui, label]) < gn(mod:word([community]), [], arbeitsumgebung) < gn(arbeitsbereich/m/e/s).
workstation < n(device) < gn(arbeitsplatzrechner/m/o).
worm < n([software, animal]) < gn(wurm/m/uer).
wrapper < n([software, label]) < gn(wrapper/m/o/'-').
writing < n([action, mass]) < gn(near(word([illegible, read, wall])), [], schrift/f/en)
        < gn(schreiben/nt/none/schreib).
'x-axis' < n(ui) < gn('X-Achse'/f/n).
'y-axis' < n(ui) < gn('Y-Achse'/f/n).
zero < n([quantity, mass]) < gn(null/f/en).
zombie < n(animate) < gn(zombie/m/s/o).
zone < n([place, label]) < gn(zone/f/n).
zoom < n([action, mass]) < gn(zoom/m/s).
