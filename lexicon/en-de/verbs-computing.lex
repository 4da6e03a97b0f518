% Verbs of software, devices and business applications.
abbreviate < v([obj, pobj(to), pobj(as)]) < gv([acc, pc(zu, dat), als], ab:kürzen).
abort < v(opt(obj)) < gv(acc, ab:brechen).
abstract < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], abstrahieren).
administer < v(obj) < gv(acc:(substance; word([dose, drug, medication, vaccine, injection])), verabreichen)
        < gv(acc:substance, verabreichen) < gv(acc, verwalten).
administrate < v(obj) < gv(acc, administrieren).
adorn < v(obj) < gv(acc, schmücken).
aggregate < v([obj, pobj(into)]) < gv([acc, pc(zu, dat)], aggregieren).
'air-dry' < v(obj) < gv(acc, 'an der Luft' # trocknen).
alert < v([obj, pobj(to)]) < gv([acc, pc(auf, acc)], hin:weisen)
    < v([obj, fin]) < gv([acc, dass], warnen)
    < v([obj, req(pobj(about))]) < gv([acc, pc(über, acc)], informieren).
align < v([obj, pobj(with)]) < gv([acc, pc(an, dat)], aus:richten)
    < v([obj, req(pobj(to))]) < gv([acc, pc(an, dat)], aus:richten)
    < v(req(pobj(with))) < gv(pc(mit, dat), überein:stimmen).
allocate < v([obj, pobj(to)]) < gv([acc:word([memory, buffer, space]), pc(für, acc)], reservieren)
        < gv([acc, dat], zu:weisen).
alphabetize < v(obj) < gv(acc, alphabetisch # ordnen).
amplify < v(obj) < gv(acc, verstärken).
analyze < v(opt(obj)) < gv(acc, analysieren)
    < v(wh) < gv(wh, analysieren)
    < v([obj, req(pobj(for))]) < gv([acc, pc(auf, acc)], analysieren).
anchor < v([obj, pobj(to)]) < gv([acc, pc(an, dat)], verankern).
animate < v(obj) < gv(acc, animieren).
annotate < v(obj) < gv(acc, kommentieren).
anonymize < v(obj) < gv(acc, anonymisieren).
approve < v(opt(obj)) < gv(acc:word([measure, bill, law, plan, reform]), billigen)
        < gv(acc:word([drug, vaccine]), zu:lassen) < gv(acc, genehmigen)
    < v(req(pobj(of))) < gv(acc, gut:heißen).
approximate < v(obj) < gv(acc, an:nähern).
archive < v(req(obj)) < gv(acc, archivieren).
aspirate < v(obj) < gv(acc, ab:saugen).
assemble < v([obj, pobj(from)]) < gv([acc:concrete, pc(aus, dat)], zusammen:bauen)
        < gv([acc, pc(aus, dat)], zusammen:stellen)
    < v < gv(sich # versammeln)
    < v([obj, req(pobj(into))]) < gv([acc, pc(zu, dat)], zusammen:stellen).
astound < v(obj) < gv(acc, verblüffen).
audit < v(obj) < gv(acc, prüfen).
authenticate < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], authentifizieren)
    < v([pobj(to), pobj(as)]) < gv([pc(bei, dat), als], sich # authentifizieren)
    < v([opt(obj), req(pobj(against))]) < gv([acc, pc(gegenüber, dat)], authentifizieren)
    < v(req(pobj(with))) < gv(pc(bei, dat), sich # authentifizieren).
authorize < v(obj) < gv(acc, autorisieren) < v([obj, inf]) < gv([acc, zu], berechtigen).
autoclave < v(obj) < gv(acc, autoklavieren).
autocomplete < v(obj) < gv(acc, automatisch # vervollständigen).
autodetect < v(obj) < gv(acc, automatisch # erkennen).
autofill < v(obj) < gv(acc, automatisch # aus:füllen).
automate < v(obj) < gv(acc, automatisieren).
automount < v(obj) < gv(acc, automatisch # ein:binden).
'auto-populate' < v(obj) < gv(acc, automatisch # aus:füllen).
autosave < v(obj) < gv(acc, automatisch # speichern).
backfill < v(obj) < gv(acc, nach:tragen).
backport < v([obj, pobj(to)]) < gv([acc, pc(auf, acc)], zurück:portieren).
backup < v(obj) < gv(acc, sichern).
bill < v([obj, pobj(for)]) < gv([dat:animate, acc], 'in Rechnung' # stellen) < gv([acc, pc(für, acc)], ab:rechnen).
bind < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], binden) < v(req(pobj(to))) < gv(pc(an, acc), sich # binden).
blacklist < v(obj) < gv(acc, sperren).
blink < v < gv(nom:animate, [], blinzeln) < gv(blinken) < v(pred) < gv(pred, blinken).
blog < v(pobj(about)) < gv(pc(über, acc), bloggen).
blot < v([ptcl(dry), obj]) < gv(acc, trocken # tupfen) < v(obj) < gv(acc, ab:tupfen).
bolt < v([obj, pobj(to)]) < gv([acc, pc(an, dat)], fest:schrauben).
bookmark < v(obj) < gv(acc, 'mit einem Lesezeichen' # versehen).
bootstrap < v(obj) < gv(acc, initialisieren).
branch < v(pobj(to)) < gv(pc(zu, dat), verzweigen) < v([ptcl(off), pobj(from)]) < gv(pc(von, dat), ab:zweigen).
breastfeed < v(opt(obj)) < gv(acc, stillen).
bridge < v(obj) < gv(acc, über+brücken).
broadcast < v([opt(obj), pobj(to)]) < gv([acc, pc(an, acc)], über+tragen).
browse < v(obj) < gv(acc, durch+suchen)
    < v(req(pobj(to))) < gv(pc(zu, dat), navigieren)
    < v(req(pobj(through))) < gv(acc, durch+suchen)
    < v(req(pobj(for))) < gv(pc(nach, dat), suchen)
    < v < gv(nom:near(word([web, internet, browser, online, website, privately])), [], surfen) < gv(blättern).
buffer < v(obj) < gv(acc, puffern).
bundle < v([obj, pobj(with), pobj(into)]) < gv([acc, pc(mit, dat), pc(zu, dat)], bündeln).
bypass < v(obj) < gv(acc, um+gehen).
cache < v(obj) < gv(acc, zwischen:speichern).
calculate < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], berechnen) < v(wh) < gv(wh, berechnen)
    < v(fin) < gv(dass, berechnen).
calibrate < v(obj) < gv(acc, kalibrieren).
canonicalize < v(obj) < gv(acc, kanonisieren).
capitalize < v(obj) < gv(acc, groß:schreiben) < v(req(pobj(on))) < gv(pc(von, dat), profitieren).
capture < v(obj) < gv(acc:(human; animal), gefangen # nehmen) < gv(acc:(city; country), erobern)
        < gv(acc:word([image, photo, video, screenshot]), auf:nehmen) < gv(acc, erfassen).
cascade < v(opt(obj)) < gv(acc, kaskadieren).
categorize < v([obj, pobj(as), pobj(by)]) < gv([acc, als, pc(nach, dat)], kategorisieren).
center < v(obj) < gv(acc, zentrieren)
    < v(req(pobj(on))) < gv(pc(auf, acc), sich # konzentrieren)
    < v(req(pobj(around))) < gv(pc(um, acc), sich # drehen).
centralize < v(obj) < gv(acc, zentralisieren).
centrifuge < v(obj) < gv(acc, zentrifugieren).
certify < v(obj) < gv(acc, zertifizieren) < v(fin) < gv(dass, bescheinigen).
chain < v(obj) < gv(acc, verketten) < v([ptcl(together), obj]) < gv(acc, verketten).
chat < v([pobj(with), pobj(about)]) < gv([pc(mit, dat), pc(über, acc)], chatten)
    < v(req(pobj(to))) < gv(pc(mit, dat), chatten).
checkout < v(obj) < gv(acc, aus:checken).
'cherry-pick' < v(obj) < gv(acc, 'per Cherry-Pick' # über+nehmen).
chmod < v(obj) < gv(acc, 'mit chmod' # ändern).
chown < v(obj) < gv(acc, 'mit chown' # ändern).
clamp < v([obj, pobj(to)]) < gv([acc:concrete, pc(an, acc)], klemmen) < gv([acc, pc(auf, acc)], begrenzen)
    < v([ptcl(down), pobj(on)]) < gv(pc(gegen, acc), sein(hart # vor:gehen)).
cleanup < v(obj) < gv(acc, bereinigen).
clip < v([obj, pobj(to)]) < gv([acc:concrete, pc(an, acc)], klemmen) < gv([acc, pc(auf, acc)], beschneiden).
clone < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], klonen).
cluster < v(obj) < gv(acc, gruppieren).
code < v(obj) < gv(acc, codieren) < v < gv(programmieren).
coexist < v(pobj(with)) < gv(pc(mit, dat), koexistieren).
collate < v(obj) < gv(acc, sortieren).
colorize < v(obj) < gv(acc, ein:färben).
comment < v(pobj(on)) < gv(acc, kommentieren)
    < v(obj) < gv(acc, kommentieren)
    < v([ptcl(out), obj]) < gv(acc, aus:kommentieren)
    < v(fin) < gv(dass, an:merken).
commit < v([obj, pobj(to)])
        < gv([acc:near(word([git, 'Git', branch, repository, push, stage, stash])), pc(in, acc)], committen)
        < gv([acc:word([crime, murder, suicide, offense, fraud, error, act, sin]), pc(an, dat)], begehen)
        < gv([acc:animate, pc(zu, dat)], verpflichten) < gv([acc, pc(in, acc)], über+tragen)
    < v(req(pobj(to))) < gv(pc(zu, dat), sich # verpflichten)
    < v(inf) < gv(zu, sich # verpflichten).
compact < v(obj) < gv(acc, verdichten).
compress < v([opt(obj), pobj(into)]) < gv([acc, pc(in, acc)], komprimieren).
compute < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], berechnen)
    < v(wh) < gv(wh, berechnen).
concatenate < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], verketten).
conflict < v(pobj(with)) < gv(pc(mit, dat), 'in Konflikt' # stehen).
consolidate < v([obj, pobj(into)]) < gv([acc, pc(in, dat)], konsolidieren).
converse < v(pobj(with)) < gv(pc(mit, dat), sich # unter+halten).
corrupt < v(obj) < gv(acc:human, korrumpieren) < gv(acc, beschädigen).
crank < v(device, []) < gv(an:drehen).
crash < v < gv(nom:word([car, bus, truck, train]), [], sein(verunglücken)) < gv(sein(ab:stürzen))
    < v(obj) < gv(acc, 'zum Absturz' # bringen)
    < v(req(pobj(into))) < gv(pc(gegen, acc), sein(prallen)).
crimp < v(obj) < gv(acc, crimpen).
crop < v([obj, pobj(to)]) < gv([acc, pc(auf, acc)], zu:schneiden) < v(ptcl(up)) < gv(sein(auf:tauchen)).
'cross-check' < v(obj) < gv(acc, gegen:prüfen).
'cross-compile' < v(opt(obj)) < gv(acc, cross:kompilieren).
cycle < v(req(pobj(through))) < gv(acc, durch+laufen) < v(human, dir) < gv(dir, sein(radeln)).
dab < v(obj) < gv(acc, ab:tupfen).
deactivate < v(obj) < gv(acc, deaktivieren)
    < v((data; ui; software), []) < gv(nom:(data; ui; software), [], sein(deaktiviert # werden)) < gv(deaktivieren).
deallocate < v(obj) < gv(acc, frei:geben).
deauthorize < v(obj) < gv(acc, deautorisieren).
debit < v([obj, pobj(from)]) < gv([acc:word([account, card]), pc(von, dat)], belasten)
        < gv([acc, pc(von, dat)], ab:buchen).
debug < v(opt(obj)) < gv(acc, debuggen).
decipher < v(obj) < gv(acc, entziffern).
decode < v(opt(obj)) < gv(acc, dekodieren).
decommission < v(obj) < gv(acc, 'außer Betrieb' # nehmen).
decompose < v([obj, pobj(into)]) < gv([acc, pc(in, acc)], zerlegen).
decompress < v(opt(obj)) < gv(acc, dekomprimieren).
deconfigure < v(obj) < gv(acc, dekonfigurieren).
decontaminate < v(obj) < gv(acc, dekontaminieren).
decouple < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], entkoppeln).
decrement < v([obj, pobj(by)]) < gv([acc, pc(um, acc)], verringern).
decrypt < v(opt(obj)) < gv(acc, entschlüsseln).
deduplicate < v(obj) < gv(acc, deduplizieren).
'default to' < v(req(obj)) < gv(pc(auf, acc):(literal; number; quantity; time; unit), voreingestellt # sein)
        < gv(acc, standardmäßig # verwenden).
defragment < v(obj) < gv(acc, defragmentieren).
defrost < v(opt(obj)) < gv(acc:food, auf:tauen) < gv(acc, ab:tauen).
deinstall < v(obj) < gv(acc, deinstallieren).
delegate < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], delegieren).
delimit < v([obj, pobj(with)]) < gv([acc, pc(durch, acc)], begrenzen).
deprecate < v(obj) < gv(acc, 'als veraltet' # ein:stufen).
deprovision < v(obj) < gv(acc, 'außer Betrieb' # nehmen).
dereference < v(obj) < gv(acc, dereferenzieren).
deregister < v(obj) < gv(acc, ab:melden).
descale < v(obj) < gv(acc, entkalken).
deselect < v(obj) < gv(acc, ab:wählen).
deserialize < v(obj) < gv(acc, deserialisieren).
desolder < v(obj) < gv(acc, aus:löten).
detach < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], trennen) < v(pobj(from)) < gv(pc(von, dat), sich # lösen).
diagnose < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], diagnostizieren).
dial < v(opt(obj)) < gv(acc, wählen) < v([ptcl(in), pobj(to)]) < gv(pc(in, acc), sich # ein:wählen).
digitize < v(obj) < gv(acc, digitalisieren).
dilate < v(obj) < gv(acc, erweitern).
dim < v(obj) < gv(acc, ab:dunkeln)
    < v((data; ui; text; container), []) < gv(nom:(data; ui; text; container), [], sein(abgedunkelt # werden))
        < gv(ab:dunkeln).
disallow < v(obj) < gv(acc, verbieten)
    < v(ing) < gv(zu, verbieten).
disassemble < v(obj) < gv(acc:info, disassemblieren) < gv(acc, zerlegen).
discard < v(obj) < gv(acc:concrete, entsorgen) < gv(acc, verwerfen).
disclaim < v(obj) < gv(acc, aus:schließen).
disconnect < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], trennen)
    < v(pobj(from)) < gv(pc(zu, dat), 'die Verbindung' # trennen).
dispatch < v([obj, pobj(to)]) < gv([acc:human, pc(zu, dat)], entsenden) < gv([acc, pc(an, acc)], versenden).
divert < v([obj, pobj(to), pobj(from)]) < gv([acc:word(attention), pc(auf, acc), pc(von, dat)], ab:lenken)
        < gv([acc, pc(zu, dat), pc(von, dat)], um:leiten).
dlopen < v(obj) < gv(acc, 'mit dlopen' # laden).
dock < v(opt(obj)) < gv(acc, an:docken).
document < v(state, _, obj) < gv(acc, dokumentieren) < v(wh) < gv(wh, dokumentieren).
'double-check' < v(opt(obj)) < gv(acc, 'noch einmal' # über+prüfen)
    < v(fin) < gv(dass, 'noch einmal' # über+prüfen)
    < v(wh) < gv(wh, 'noch einmal' # über+prüfen).
'double-click' < v(opt(obj)) < gv(pc(auf, acc), doppelt # klicken)
    < v(req(pobj(on))) < gv(pc(auf, acc), doppelt # klicken).
'double-tap' < v(opt(obj)) < gv(pc(auf, acc), doppelt # tippen).
downgrade < v([opt(obj), pobj(from), pobj(to)])
        < gv([pc(für, acc):(software; word([package, system])), pc(von, dat), pc(auf, acc)],
            'ein Downgrade' # durch:führen) < gv([acc, pc(von, dat), pc(auf, acc)], herab:stufen).
drag < v([opt(obj), dir]) < gv([acc, dir], ziehen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(in, acc)], ziehen)
    < v(ptcl(on)) < gv(sich # hin:ziehen).
drill < v(opt(obj)) < gv(acc, bohren)
    < v([ptcl(down), pobj(into)]) < gv(pc(in, acc), 'einen Drilldown' # durch:führen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], bohren).
dump < v([obj, pobj(to)]) < gv([acc:word([database, table]), pc(in, acc)], exportieren)
        < gv([acc:word(core), pc(in, acc)], erzeugen) < gv([acc:(concrete; word(waste)), pc(in, dat)], ab:laden)
        < gv([acc, pc(in, acc)], aus:geben).
duplicate < v(req(obj):(ui; word([record, report, dashboard, template, content, work, effort, functionality, code, data, it, them])))
        < gv(acc, duplizieren).
dust < v(req(obj):concrete) < gv(acc, ab:stauben).
echo < v(obj) < gv(acc:info, aus:geben) < gv(acc, wieder:geben) < v < gv(wider:hallen).
eject < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], aus:werfen).
email < v([obj:(animate; text; data), pobj(to)]) < gv([dat:animate, pc(an, acc)], 'eine E-Mail' # senden)
        < gv([acc, pc(an, acc)], 'per E-Mail' # senden)
    < v([obj, req(iobj)]) < gv([acc, dat], 'per E-Mail' # senden).
emanate < v(pobj(from)) < gv(pc(von, dat), sein(aus:gehen)).
embed < v([obj, pobj(in)]) < gv([acc, pc(in, acc)], ein:betten)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], ein:betten).
emit < v(obj) < gv(acc:substance, aus:stoßen) < gv(acc:word([light, radiation]), aus:strahlen) < gv(acc, aus:geben).
empty < v(obj) < gv(acc:word([pocket]), aus:leeren) < gv(acc, leeren).
emulate < v(obj) < gv(acc, emulieren).
encapsulate < v(obj) < gv(acc, kapseln).
enclose < v([obj, pobj(in)]) < gv([acc:word([copy, letter, document, receipt]), pc(in, dat)], bei:legen)
        < gv([acc, pc(in, acc)], ein:schließen).
encode < v([opt(obj), pobj(as)]) < gv([acc, als], kodieren)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], kodieren).
encrypt < v(state, _, opt(obj)) < gv(acc, verschlüsseln).
enforce < v(obj) < gv(acc:word([law, right, ban]), durch:setzen) < gv(acc, erzwingen)
    < v(fin) < gv(dass, erzwingen).
enqueue < v(obj) < gv(acc, ein:reihen).
enroll < v([obj, pobj(in)]) < gv([acc, pc(für, acc)], registrieren) < v(pobj(in)) < gv(pc(für, acc), sich # an:melden).
enumerate < v(obj) < gv(acc, auf:zählen).
erase < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], löschen).
escalate < v([opt(obj), pobj(to)]) < gv([acc:word([privilege]), pc(an, acc)], aus:weiten)
        < gv([acc, pc(an, acc)], eskalieren).
escape < v(obj) < gv(acc:(info; word([character, quote, space, backslash, sign])), maskieren) < gv(dat, sein(entkommen))
    < v(pobj(from)) < gv(pc(aus, dat), sein(entkommen)).
evaluate < v(obj) < gv(acc:word([expression, condition, formula, rule, result, data, argument]), aus:werten)
        < gv(acc:(data; command; word([expression, rule, formula, condition, argument, criterion])), aus:werten)
        < gv(acc, bewerten)
    < v(req(pobj(to))) < gv(acc, ergeben)
    < v(wh) < gv(wh, prüfen)
    < v([obj, req(pobj(against))]) < gv([acc, pc(anhand, gen)], bewerten).
execve < v(obj) < gv(acc, 'mit execve' # aus:führen).
execvp < v(obj) < gv(acc, 'mit execvp' # aus:führen).
exit < v(obj) < gv(acc:software, beenden) < gv(acc, verlassen)
    < v < gv(sich # beenden)
    < v(req(pobj(from))) < gv(acc, verlassen).
expand < v([obj, pobj(to)])
        < gv([acc:word([pattern, variable, macro, wildcard, glob, alias]), pc(auf, acc)], expandieren)
        < gv([acc, pc(auf, acc)], erweitern)
    < v(pobj(to)) < gv(nom:ui, pc(auf, acc), sein(erweitert # werden))
        < gv(nom:substance, pc(auf, acc), sich # aus:dehnen) < gv(pc(zu, dat), expandieren)
    < v([opt(obj), req(pobj(into))]) < gv([acc, pc(in, acc)], expandieren).
expire < v < gv(sein(ab:laufen)).
export < v([opt(obj), pobj(to), pobj(as)]) < gv([acc, pc(in, acc):(data; container), als], exportieren)
        < gv([acc, pc(nach, dat), als], exportieren)
    < v([obj, req(pobj(from))]) < gv([acc, pc(aus, dat)], exportieren).
exterminate < v(obj) < gv(acc, aus:rotten).
extrapolate < v(opt(obj)) < gv(acc, extrapolieren).
fan < v(req(obj):word([paper, stack, sheet])) < gv(acc, auf:fächern).
fax < v([obj, iobj]) < gv([acc, pc(an, acc)], faxen).
fchmod < v(obj) < gv(acc, 'mit fchmod' # ändern).
fchown < v(obj) < gv(acc, 'mit fchown' # ändern).
fclose < v(obj) < gv(acc, 'mit fclose' # schließen).
fdatasync < v(obj) < gv(acc, 'mit fdatasync' # synchronisieren).
fdopen < v(obj) < gv(acc, 'mit fdopen' # öffnen).
fetch < v([obj, pobj(from)]) < gv([acc:word([package, archive, file, update]), pc(von, dat)], herunter:laden)
        < gv([acc:concrete, pc(aus, dat)], holen) < gv([acc, pc(von, dat)], ab:rufen).
fflush < v(obj) < gv(acc, 'mit fflush' # leeren).
finalize < v(obj) < gv(acc, ab:schließen).
'fine-tune' < v(obj) < gv(acc, fein # ab:stimmen).
flag < v([obj, pobj(as)]) < gv([acc, als], kennzeichnen) < v([obj, pred]) < gv([acc, pred], kennzeichnen).
flash < v < gv(blinken) < v(obj) < gv(acc, flashen) < v(pred) < gv(pred, blinken).
flatten < v(obj) < gv(acc, ab:flachen).
flick < v([obj, dir]) < gv([acc, dir], schnippen).
flicker < v < gv(flackern).
flinch < v < gv(sein(zusammen:zucken)).
flush < v([obj, pobj(to)]) < gv([acc:(substance; device; word([skin, line, tube, tank])), pc(in, acc)], spülen)
        < gv([acc:word([queue]), pc(in, acc)], leeren) < gv([acc:word([toilet, pipe, eye]), pc(in, acc)], spülen)
        < gv([acc:word([buffer, cache]), pc(in, acc)], leeren) < gv([acc, pc(in, acc)], zurück:schreiben).
fopen < v(obj) < gv(acc, 'mit fopen' # öffnen).
'force-quit' < v(obj) < gv(acc, zwangsweise # beenden).
forecast < v(opt(obj)) < gv(acc, prognostizieren) < v(fin) < gv(dass, prognostizieren).
fork < v(opt(obj)) < gv(acc, forken).
format < v([req(obj), pobj(as)]) < gv([acc, als], formatieren).
forward < v([obj, iobj]) < gv([acc, pc(an, acc)], weiter:leiten)
    < v([obj, req(pobj(to))]) < gv([acc, pc(an, acc)], weiter:leiten).
fragment < v(obj) < gv(acc, fragmentieren).
free < v([obj, pobj(from)]) < gv([acc:animate, pc(aus, dat)], befreien) < gv([acc, pc(von, dat)], frei:geben)
    < v([ptcl(up), obj]) < gv(acc, frei:geben).
fseek < v(obj) < gv(acc, 'mit fseek' # positionieren).
fsync < v(obj) < gv(acc, 'mit fsync' # synchronisieren).
ftruncate < v(obj) < gv(acc, 'mit ftruncate' # kürzen).
function < v(pobj(as)) < gv(nom:any, als:any, fungieren) < gv(als, funktionieren).
gray < v([ptcl(out), obj]) < gv(acc, aus:grauen).
ground < v(state, _, obj) < gv(acc, erden).
group < v(state, _, [opt(obj), pobj(by), pobj(into)]) < gv([acc, pc(nach, dat), pc(in, acc)], gruppieren)
    < v([ptcl(together), obj]) < gv(acc, zusammen:fassen).
gulp < v(obj) < gv(acc, hinunter:schlucken).
hack < v(obj) < gv(acc, hacken) < v(req(pobj(into))) < gv(pc(in, acc), sein(ein:dringen)).
halt < v(opt(obj)) < gv(acc, an:halten).
'hand-wash' < v(obj) < gv(acc, 'von Hand' # waschen).
hardcode < v(obj) < gv(acc, fest # kodieren).
harden < v(obj) < gv(acc, härten) < v < gv(sich # verhärten).
hash < v(obj) < gv(acc, hashen).
hibernate < v < gv(nom:animal, [], 'Winterschlaf' # halten) < gv('in den Ruhezustand' # wechseln).
highlight < v(obj) < gv(acc, hervor:heben) < v(fin) < gv(dass, hervor:heben) < v(wh) < gv(wh, hervor:heben).
hook < v([obj, dir]) < gv([acc, dir], ein:haken)
    < v(req(pobj(into))) < gv(pc(in, acc), sich # ein:klinken)
    < v([ptcl(up), obj, pobj(to)]) < gv([acc, pc(an, acc)], an:schließen).
host < v(obj) < gv(acc:word([show, podcast]), moderieren) < gv(acc:event, aus:richten)
        < gv(acc:human, beherbergen) < gv(acc, hosten).
hover < v(req(pobj(over))) < gv(nom:(vehicle; animal), pc(über, dat), schweben)
        < gv(pc(über, acc), 'den Mauszeiger' # bewegen)
    < v([obj, req(pobj(over))]) < gv([acc, pc(über, acc)], bewegen)
    < v < gv(schweben).
hyphenate < v(obj) < gv(acc, trennen).
iconize < v(obj) < gv(acc, minimieren).
idle < v < gv(sein('im Leerlauf' # laufen)).
illuminate < v(obj) < gv(acc, beleuchten) < v < gv(leuchten).
impersonate < v(obj) < gv(acc, imitieren).
increment < v([obj, pobj(by)]) < gv([acc, pc(um, acc)], erhöhen).
incubate < v(opt(obj)) < gv(acc, inkubieren).
indent < v([obj, pobj(by)]) < gv([acc, pc(um, acc)], ein:rücken).
index < v(obj) < gv(acc, indizieren).
inherit < v([opt(obj), pobj(from)]) < gv([acc, pc(von, dat)], erben).
initialize < v([opt(obj), pobj(to)]) < gv([acc, pc(mit, dat)], initialisieren)
    < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], initialisieren).
initiate < v(obj) < gv(acc:word(connection), auf:bauen) < gv(acc, initiieren).
inject < v([obj, pobj(into)]) < gv([acc:(substance; word([dose, insulin, vaccine])), pc(in, acc)], injizieren)
        < gv([acc:substance, pc(in, acc)], injizieren) < gv([acc, pc(in, acc)], ein:speisen).
input < v([obj, pobj(into)]) < gv([acc, pc(in, acc)], ein:geben).
insinuate < v(fin) < gv(dass, an:deuten) < v(obj) < gv(acc, an:deuten).
instantiate < v(obj) < gv(acc, instanziieren).
integrate < v([obj, pobj(into)]) < gv([acc, pc(in, acc)], integrieren)
    < v([obj, req(pobj(with))]) < gv([acc, pc(in, acc)], integrieren)
    < v([obj, req(pobj(in))]) < gv([acc, pc(in, acc)], integrieren)
    < v(pobj(with)) < gv(pc(in, acc), sich # integrieren)
    < v([obj, req(pobj(to))]) < gv([acc, pc(in, acc)], integrieren).
interact < v(pobj(with)) < gv(pc(mit, dat), interagieren).
intercept < v(obj) < gv(acc, ab:fangen).
interconnect < v(obj) < gv(acc, miteinander # verbinden).
interface < v(req(pobj(with))) < gv(pc(mit, dat), kommunizieren).
interleave < v(obj) < gv(acc, verschränken).
internationalize < v(obj) < gv(acc, internationalisieren).
interoperate < v(pobj(with)) < gv(pc(mit, dat), zusammen:arbeiten).
interpolate < v(obj) < gv(acc, interpolieren).
interpret < v([obj, pobj(as)]) < gv([acc, als], interpretieren).
invalidate < v(obj) < gv(acc, ungültig # machen).
invert < v(obj) < gv(acc, invertieren).
invoice < v([obj, pobj(for)]) < gv([dat:animate, acc], 'in Rechnung' # stellen)
        < gv([acc, pc(für, acc)], 'in Rechnung' # stellen).
iterate < v(pobj(over)) < gv(pc(über, acc), iterieren) < v(req(pobj(through))) < gv(acc, durch+laufen).
jerk < v < gv(ruckeln).
'jump-start' < v(obj) < gv(acc, fremd:starten).
kink < v(obj) < gv(acc, knicken).
label < v(state, _, [obj, pobj(as)]) < gv([acc, als], kennzeichnen)
    < v([obj, pred]) < gv([acc, pred], nennen)
    < v(state, _, [obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], kennzeichnen).
lchown < v(obj) < gv(acc, 'mit lchown' # ändern).
'left-click' < v(opt(obj)) < gv(pc(auf, acc), 'mit der linken Maustaste' # klicken).
license < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], lizenzieren).
loan < v([obj, iobj]) < gv([acc, dat], leihen).
localize < v(obj) < gv(acc, lokalisieren).
login < v(pobj(to)) < gv(pc(bei, dat), sich # an:melden).
logout < v(pobj(of)) < gv(pc(von, dat), sich # ab:melden).
'long-press' < v(obj) < gv(acc, gedrückt # halten).
lookup < v(obj) < gv(acc, nach:schlagen).
loop < v(req(pobj(over))) < gv(acc, durch+laufen)
    < v(req(pobj(through))) < gv(acc, durch+laufen)
    < v < gv(sein('in einer Schleife' # laufen)).
lseek < v(obj) < gv(acc, 'mit lseek' # positionieren).
lstat < v(obj) < gv(acc, 'mit lstat' # ab:fragen).
lubricate < v(obj) < gv(acc, schmieren) < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], schmieren).
magnify < v(obj) < gv(acc, vergrößern).
mail < v([obj, iobj]) < gv([acc, dat], schicken).
malfunction < v < gv('nicht richtig' # funktionieren).
malloc < v(obj) < gv(acc, 'mit malloc' # reservieren).
manipulate < v(obj) < gv(acc:info, bearbeiten) < gv(acc, manipulieren).
map < v(state, _, [obj, pobj(to)]) < gv([acc, dat], zu:ordnen)
    < v(req(pobj(to))) < gv(dat, entsprechen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], ab:bilden)
    < v([obj, req(pobj(onto))]) < gv([acc, pc(auf, acc)], ab:bilden)
    < v([ptcl(out), obj]) < gv(acc, entwerfen).
mask < v(obj) < gv(acc, maskieren).
masquerade < v(req(pobj(as))) < gv(als, sich # aus:geben) < v(obj) < gv(acc, maskieren).
maximize < v(obj) < gv(acc, maximieren).
memoize < v(obj) < gv(acc, zwischen:speichern).
message < v(obj:human) < gv(dat, 'eine Nachricht' # senden).
migrate < v([opt(obj), pobj(from), pobj(to)]) < gv([acc, pc(von, dat), pc(zu, dat)], migrieren).
minimize < v(obj) < gv(acc, minimieren).
mirror < v(obj) < gv(acc, spiegeln).
misconfigure < v(obj) < gv(acc, falsch # konfigurieren).
misspell < v(obj) < gv(acc, falsch # schreiben).
mistype < v(obj) < gv(acc, falsch # ein:geben).
mkdir < v(obj) < gv(acc, 'mit mkdir' # an:legen).
mmap < v(obj) < gv(acc, 'mit mmap' # ein:blenden).
model < v(obj) < gv(acc, modellieren).
moderate < v(obj) < gv(acc, moderieren).
multiply < v([obj, pobj(by)]) < gv([acc, pc(mit, dat)], multiplizieren) < v < gv(sich # vermehren).
munmap < v(obj) < gv(acc, 'mit munmap' # frei:geben).
mute < v(obj) < gv(acc, stumm:schalten).
navigate < v(pobj(to)) < gv(pc(zu, dat), navigieren)
    < v(obj) < gv(pc(in, dat), navigieren)
    < v([ptcl(back), pobj(to)]) < gv(pc(zu, dat), zurück:navigieren)
    < v([ptcl(away), pobj(from)]) < gv(acc, verlassen).
negate < v(obj) < gv(acc, negieren).
nest < v(obj) < gv(acc, verschachteln) < v(animal, []) < gv(nisten).
network < v(obj) < gv(acc, vernetzen).
normalize < v(obj) < gv(acc, normalisieren).
notify < v([opt(obj), pobj(of)]) < gv([acc, pc(über, acc)], benachrichtigen)
    < v([obj, req(pobj(about))]) < gv([acc, pc(über, acc)], benachrichtigen)
    < v([obj, fin]) < gv([acc, dass], benachrichtigen).
number < v(obj) < gv(acc, nummerieren).
obfuscate < v(obj) < gv(acc, verschleiern).
offload < v([obj, pobj(to)]) < gv([acc, pc(auf, acc)], aus:lagern).
omit < v([obj, pobj(from)]) < gv([acc, pc(in, dat)], aus:lassen) < v(inf) < gv(zu, versäumen).
opendir < v(obj) < gv(acc, 'mit opendir' # öffnen).
optimize < v([opt(obj), pobj(for)]) < gv([acc, pc(für, acc)], optimieren).
orchestrate < v(obj) < gv(acc, orchestrieren).
output < v([obj, pobj(to), pobj(as)]) < gv([acc, pc(in, acc):data, als], aus:geben)
        < gv([acc, pc(auf, dat), als], aus:geben).
overfill < v(obj) < gv(acc, über+füllen).
overflow < v < gv(sein(über:laufen)) < v(obj) < gv(acc, 'zum Überlaufen' # bringen).
overheat < v(opt(obj)) < gv(acc, über+hitzen).
overlap < v(pobj(with)) < gv(pc(mit, dat), sich # über+schneiden) < v(obj) < gv(acc, über+lappen).
overlay < v(obj) < gv(acc, über+lagern).
overload < v(state, _, obj) < gv(acc:word([operator, function, method]), über+laden) < gv(acc, über+lasten).
overtighten < v(obj) < gv(acc, 'zu fest' # an:ziehen).
package < v([req(obj):(software; concrete), pobj(as)]) < gv([acc:concrete, als], verpacken)
        < gv([acc, als], paketieren).
pad < v([obj, pobj(with), pobj(to)]) < gv([acc, pc(mit, dat), pc(auf, acc)], auf:füllen).
paginate < v(obj) < gv(acc, paginieren).
pair < v([opt(obj), pobj(with)]) < gv([acc:device, pc(mit, dat)], koppeln) < gv([acc, pc(mit, dat)], kombinieren).
parallelize < v(obj) < gv(acc, parallelisieren).
parameterize < v(obj) < gv(acc, parametrisieren).
parse < v([opt(obj), pobj(as)]) < gv([acc, als], aus:werten)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], zerlegen).
partition < v([obj, pobj(into)]) < gv([acc, pc(in, acc)], partitionieren)
    < v([obj, req(pobj(across))]) < gv([acc, pc(auf, acc)], auf:teilen).
paste < v([opt(obj), pobj(into)]) < gv([acc, pc(in, acc)], ein:fügen)
    < v([obj, req(pobj(in))]) < gv([acc, pc(in, acc)], ein:fügen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(in, acc)], ein:fügen).
patch < v(obj) < gv(acc, patchen).
pause < v(opt(obj)) < gv(acc, an:halten).
personalize < v(obj) < gv(acc, personalisieren).
pin < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], an:heften)
    < v([ptcl(down), obj]) < gv(acc, ein:grenzen)
    < v([obj:(software; data; abstract), req(pobj(to)):word([version, release, commit])])
        < gv([acc, pc(auf, acc)], fest:legen).
ping < v(obj) < gv(acc, an:pingen).
pipe < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], weiter:leiten)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], leiten).
pipette < v([obj, dir]) < gv([acc, dir], pipettieren).
plot < v(obj) < gv(acc:(event; action), planen) < gv(acc, grafisch # dar:stellen) < v(inf) < gv(zu, planen).
plug < v([ptcl(in), obj, pobj(to)]) < gv([acc, pc(an, acc)], an:schließen)
    < v([obj, pobj(into)]) < gv([acc:word([hole, vulnerability, gap, leak]), pc(an, acc)], schließen)
        < gv([acc:word([hole, gap, leak]), pc(in, dat)], stopfen) < gv([acc, pc(an, acc)], an:schließen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(an, acc)], an:schließen).
poll < v(obj) < gv(acc:human, befragen) < gv(acc, ab:fragen) < v(req(pobj(for))) < gv(pc(nach, dat), fragen).
pop < v(ptcl(up)) < gv(sein(erscheinen))
    < v < gv(sein(platzen))
    < v(ptcl(out)) < gv(sein(heraus:springen))
    < v(ptcl(in)) < gv(vorbei:schauen).
populate < v([obj, pobj(with)])
        < gv([acc:(word([filesystem, directory, database, table, cache, list])), pc(mit, dat)], füllen)
        < gv([acc:(country; city), pc(mit, dat)], bevölkern) < gv([acc, pc(mit, dat)], aus:füllen)
    < v((data; ui; text; container), []) < gv(nom:(data; ui; text; container), [], sein(ausgefüllt # werden))
        < gv(aus:füllen).
port < v([obj, pobj(to)]) < gv([acc, pc(auf, acc)], portieren).
position < v(obj) < gv(acc, positionieren).
post < v([opt(obj), pobj(to)]) < gv([acc:word([interest, entry, amount]), pc(in, dat)], buchen)
        < gv([acc:(money; word(['journal entry', invoice, transaction, payment])), pc(in, dat)], buchen)
        < gv([acc:word([letter, parcel]), pc(an, acc)], verschicken)
        < gv([acc:word([profit, loss]), pc(in, dat)], verbuchen) < gv([acc, pc(in, dat)], posten).
postulate < v(obj) < gv(acc, postulieren) < v(fin) < gv(dass, postulieren).
power < v(obj) < gv(acc:vehicle, an:treiben) < gv(acc:device, 'mit Strom' # versorgen) < gv(acc, betreiben)
    < v([ptcl(on), opt(obj)]) < gv(acc, ein:schalten)
    < v([ptcl(up), opt(obj)]) < gv(acc, ein:schalten)
    < v([ptcl(off), opt(obj)]) < gv(acc, aus:schalten)
    < v([ptcl(down), opt(obj)]) < gv(acc, herunter:fahren).
preconfigure < v(obj) < gv(acc, vor:konfigurieren).
predefine < v(obj) < gv(acc, vor:definieren).
prefix < v([obj, req(pobj(with))]) < gv([dat, acc], voran:stellen) < v([obj, pobj(to)]) < gv([acc, dat], voran:stellen).
preheat < v([obj, pobj(to)]) < gv([acc, pc(auf, acc)], vor:heizen).
preinstall < v(obj) < gv(acc, vor:installieren).
preload < v(obj) < gv(acc, vorab # laden).
prepend < v([obj, pobj(to)]) < gv([acc, dat], voran:stellen).
prepopulate < v(obj) < gv(acc, vorab # aus:füllen).
preprocess < v(obj) < gv(acc, vor:verarbeiten).
preseed < v(obj) < gv(acc, vor:belegen).
preselect < v(obj) < gv(acc, vorab # aus:wählen).
preset < v(obj) < gv(acc, vor:ein:stellen).
preview < v(obj) < gv(acc, 'in der Vorschau' # an:zeigen).
prick < v(obj) < gv(pc(in, acc), stechen).
prime < v(req(obj):device) < gv(acc, vor:füllen).
prioritize < v(opt(obj)) < gv(acc, priorisieren).
probe < v([opt(obj), pobj(for)]) < gv([acc:(data; device; name), pc(auf, acc)], ab:fragen)
        < gv([acc, pc(auf, acc)], unter+suchen).
program < v(opt(obj)) < gv(acc, programmieren)
    < v([obj, inf]) < gv([acc, da(auf)], programmieren).
propagate < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], weiter:geben) < v < gv(sich # verbreiten).
provision < v(obj) < gv(acc, bereit:stellen).
prune < v(obj) < gv(acc:plant, beschneiden) < gv(acc, bereinigen).
pry < v([ptcl(off), obj]) < gv(acc, ab:hebeln)
    < v([ptcl(open), obj]) < gv(acc, auf:hebeln)
    < v(obj) < gv(acc, hebeln).
purge < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], vollständig # löschen).
query < v([opt(obj), pobj(for)]) < gv([acc, pc(nach, dat)], ab:fragen)
    < v(wh) < gv(wh, ab:fragen).
queue < v(obj) < gv(acc, 'in die Warteschlange' # stellen) < v(human, pobj(for)) < gv(pc(für, acc), an:stehen).
quit < v(opt(obj)) < gv(acc:word(job), kündigen) < gv(acc:org, verlassen) < gv(acc, beenden)
    < v(ing) < gv(zu, auf:hören).
quote < v(opt(obj))
        < gv(acc:word([string, argument, name, character, value, pattern]), 'in Anführungszeichen' # setzen)
        < gv(acc:word([price, number]), nennen) < gv(acc, zitieren)
    < v([obj, req(pobj(from))]) < gv([acc, pc(aus, dat)], zitieren).
randomize < v(obj) < gv(acc, zufällig # an:ordnen).
rasterize < v(obj) < gv(acc, rastern).
reactivate < v(obj) < gv(acc, reaktivieren).
readdir < v(obj) < gv(acc, 'mit readdir' # lesen).
readjust < v(obj) < gv(acc, neu # ein:stellen).
readlink < v(obj) < gv(acc, 'mit readlink' # lesen).
realloc < v(obj) < gv(acc, 'mit realloc' # reservieren).
reallocate < v(obj) < gv(acc, neu # zu:weisen).
reappear < v < gv(sein(wieder # erscheinen)).
reapply < v(obj) < gv(acc, erneut # an:wenden).
rearrange < v(obj) < gv(acc, neu # an:ordnen).
reassemble < v(obj) < gv(acc, wieder # zusammen:setzen).
reassign < v([obj, pobj(to)]) < gv([acc, dat], neu # zu:weisen).
reattach < v([obj, pobj(to)]) < gv([acc, pc(mit, dat)], wieder # verbinden).
reauthenticate < v < gv(sich # erneut # authentifizieren).
rebase < v([obj, pobj(on)]) < gv([acc, pc(auf, dat)], neu # auf:setzen).
reboot < v(opt(obj)) < gv(acc, neu # starten).
rebuild < v(obj) < gv(acc:(building; city; country; word([life, trust, economy])), wieder # auf:bauen)
        < gv(acc, neu # erstellen).
recalculate < v(obj) < gv(acc, neu # berechnen)
    < v((data; ui; text; container), []) < gv(nom:(data; ui; text; container), [], sein('neu berechnet' # werden))
        < gv(neu # berechnen).
recharge < v(opt(obj)) < gv(acc, auf:laden)
    < v(device, []) < gv(nom:device, [], sein(aufgeladen # werden)) < gv(auf:laden).
recheck < v(obj) < gv(acc, erneut # prüfen).
recode < v([obj, pobj(to)]) < gv([acc, pc(in, acc)], um:kodieren).
recompile < v(opt(obj)) < gv(acc, neu # kompilieren).
recompute < v(obj) < gv(acc, neu # berechnen).
reconfigure < v(obj) < gv(acc, neu # konfigurieren).
reconnect < v([obj, pobj(to)]) < gv([acc, pc(mit, dat)], wieder # verbinden)
    < v(pobj(to)) < gv(pc(mit, dat), sich # erneut # verbinden).
recover < v([obj, pobj(from)]) < gv([acc:word([body, wreck]), pc(aus, dat)], bergen)
        < gv([acc:money, pc(von, dat)], zurück:erhalten) < gv([acc, pc(aus, dat)], wieder:her:stellen)
    < v(pobj(from)) < gv(pc(von, dat), sich # erholen).
recreate < v(obj) < gv(acc, neu # erstellen).
recurse < v(pobj(into)) < gv(pc(in, acc), sein(rekursiv # ab:steigen)).
redefine < v(obj) < gv(acc, neu # definieren).
redeploy < v(obj) < gv(acc, erneut # bereit:stellen).
redesign < v(obj) < gv(acc, neu # gestalten).
redirect < v([opt(obj), pobj(to)]) < gv([acc, pc(in, acc):data], um:leiten) < gv([acc, pc(zu, dat)], um:leiten)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], um:leiten).
redisplay < v(obj) < gv(acc, erneut # an:zeigen).
redistribute < v(obj) < gv(acc:money, um:verteilen) < gv(acc, weiter:geben).
redo < v(opt(obj)) < gv(acc, wieder+holen).
redownload < v(obj) < gv(acc, erneut # herunter:laden).
redraw < v(obj) < gv(acc, neu # zeichnen).
're-enable' < v(obj) < gv(acc, wieder # aktivieren).
're-enter' < v(obj) < gv(acc, erneut # ein:geben).
're-establish' < v(obj) < gv(acc, wieder:her:stellen).
're-evaluate' < v(obj) < gv(acc, neu # bewerten).
reelect < v(obj) < gv(acc, wieder:wählen).
reexamine < v(obj) < gv(acc, erneut # prüfen).
refactor < v(obj) < gv(acc, refaktorisieren).
reference < v(obj) < gv(acc, referenzieren).
refill < v(obj) < gv(acc, nach:füllen).
refit < v(obj) < gv(acc, wieder # an:bringen).
reformat < v(obj) < gv(acc, neu # formatieren).
refresh < v(opt(obj)) < gv(acc:human, erfrischen) < gv(acc, aktualisieren)
    < v((data; ui; text; container), []) < gv(nom:(data; ui; text; container), [], sein(aktualisiert # werden))
        < gv(aktualisieren).
refund < v([obj, iobj]) < gv([acc, dat], erstatten).
regenerate < v(obj) < gv(acc, neu # erzeugen).
reindex < v(obj) < gv(acc, neu # indizieren).
reinitialize < v(obj) < gv(acc, neu # initialisieren).
reinsert < v(obj) < gv(acc, wieder # ein:setzen).
reinstall < v(opt(obj)) < gv(acc, neu # installieren).
reissue < v(obj) < gv(acc, neu # aus:stellen).
relabel < v(obj) < gv(acc, neu # kennzeichnen).
relaunch < v(obj) < gv(acc, neu # starten).
relay < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], weiter:leiten).
reload < v(opt(obj)) < gv(acc, neu # laden)
    < v((data; ui; text; container), []) < gv(nom:(data; ui; text; container), [], sein('neu geladen' # werden))
        < gv(neu # laden).
relogin < v(pobj(to)) < gv(pc(bei, dat), sich # erneut # an:melden).
remap < v([obj, pobj(to)]) < gv([acc, dat], neu # zu:ordnen).
remount < v(obj) < gv(acc, neu # ein:binden).
render < v(consequence, _, [opt(obj), pobj(as)]) < gv([acc:word([service, assistance, aid]), als], leisten)
        < gv([acc, als], dar:stellen)
    < v([obj, pred]) < gv([acc, pred], machen)
    < v((data; ui; text; container), []) < gv(nom:(data; ui; text; container), [], sein(dargestellt # werden))
        < gv(rendern).
renumber < v(obj) < gv(acc, neu # nummerieren).
reopen < v(opt(obj)) < gv(acc, wieder # öffnen).
reorder < v(obj) < gv(acc, neu # an:ordnen).
repackage < v(obj) < gv(acc, neu # paketieren).
repartition < v(obj) < gv(acc, neu # partitionieren).
replay < v(obj) < gv(acc, erneut # ab:spielen).
replicate < v([obj, pobj(to)]) < gv([acc, pc(auf, acc)], replizieren)
    < v([obj, req(pobj(across))]) < gv([acc, pc(auf, acc)], replizieren).
reposition < v(obj) < gv(acc, neu # positionieren).
reprint < v(obj) < gv(acc, nach:drucken).
republish < v(obj) < gv(acc, erneut # veröffentlichen).
reread < v(obj) < gv(acc, erneut # lesen).
reroute < v(obj) < gv(acc, um:leiten).
rerun < v(obj) < gv(acc, erneut # aus:führen).
resave < v(obj) < gv(acc, erneut # speichern).
rescan < v(obj) < gv(acc, erneut # scannen).
reschedule < v([obj, pobj(for)]) < gv([acc, pc(auf, acc)], verschieben).
reseat < v(obj) < gv(acc, neu # ein:setzen).
resend < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], erneut # senden).
reside < v < gv(nom:human, [], wohnen) < gv(sich # befinden).
resize < v([opt(obj), pobj(to)]) < gv([acc, pc(auf, acc)], 'in der Größe' # ändern)
    < v((data; ui; text; container), []) < gv(nom:(data; ui; text; container), [], sein(angepasst # werden))
        < gv(an:passen).
resubmit < v(obj) < gv(acc, erneut # senden).
resume < v(opt(obj)) < gv(acc:word([talk, negotiation, production, service, flight]), wieder # auf:nehmen)
        < gv(acc, fort:setzen)
    < v(ing) < gv(inf, adverb(wieder)).
resynchronize < v(obj) < gv(acc, neu # synchronisieren).
retighten < v(obj) < gv(acc, nach:ziehen).
retransmit < v(obj) < gv(acc, erneut # über+tragen).
retrieve < v([obj, pobj(from)]) < gv([acc, pc(aus, dat):(data; container)], ab:rufen)
        < gv([acc, pc(von, dat)], ab:rufen)
    < v(wh) < gv(wh, ab:rufen).
retry < v(opt(obj)) < gv(acc, erneut # versuchen).
retweet < v(obj) < gv(acc, retweeten).
retype < v(obj) < gv(acc, erneut # ein:geben).
reuse < v(obj) < gv(acc, wieder:verwenden).
revalidate < v(obj) < gv(acc, erneut # validieren).
revert < v(pobj(to)) < gv(nom:(software; command), pc(auf, acc), zurück:greifen) < gv(pc(zu, dat), sein(zurück:kehren))
    < v(obj) < gv(acc, rückgängig # machen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(auf, acc)], zurück:setzen).
revoke < v([obj, pobj(from)]) < gv([acc:word([access, permission, right, privilege]), dat], entziehen)
        < gv([acc, pc(von, dat)], wider+rufen).
rewind < v(opt(obj)) < gv(acc, zurück:spulen).
rewrite < v([obj, pobj(as)]) < gv([acc, als], um:schreiben).
'right-click' < v(opt(obj)) < gv(pc(auf, acc), 'mit der rechten Maustaste' # klicken)
    < v(req(pobj(on))) < gv(pc(auf, acc), 'mit der rechten Maustaste' # klicken).
rmdir < v(obj) < gv(acc, 'mit rmdir' # entfernen).
rollback < v(obj) < gv(acc, zurück:setzen).
rotate < v([obj, pobj(by)]) < gv([acc:word([tire, wheel]), pc(um, acc)], tauschen)
        < gv([acc:word([secret, credential, certificate, password, token, 'access key']), pc(um, acc)], erneuern)
        < gv([acc:(concrete; ui; word([picture, image, photo, page, it, object, shape, video])), pc(um, acc)], drehen)
        < gv([acc:(data; word([log, key])), pc(um, acc)], rotieren) < gv([acc, pc(um, acc)], drehen)
    < v < gv(sich # drehen).
round < v([obj, pobj(to)]) < gv([acc, pc(auf, acc)], runden)
    < v([ptcl(up), obj, pobj(to)]) < gv([acc:human, pc(zu, dat)], zusammen:treiben)
        < gv([acc, pc(auf, acc)], auf:runden)
    < v([ptcl(down), obj, pobj(to)]) < gv([acc, pc(auf, acc)], ab:runden)
    < v([ptcl(off), obj]) < gv(acc, ab:runden).
route < v([obj, pobj(to)]) < gv([acc:word([cable, cord, wire, hose, tube]), pc(an, acc)], verlegen)
        < gv([acc, pc(an, acc)], weiter:leiten).
sag < v < gv(durch:hängen).
sample < v(obj) < gv(acc:food, probieren) < gv(acc, ab:tasten).
sanitize < v(obj) < gv(acc:info, bereinigen) < gv(acc, desinfizieren).
scale < v([opt(obj), pobj(to)]) < gv([acc, pc(auf, acc)], skalieren)
    < v([ptcl(up), opt(obj)]) < gv(acc, hoch:skalieren)
    < v([ptcl(down), opt(obj)]) < gv(acc, verkleinern)
    < v([ptcl(back), obj]) < gv(acc, zurück:fahren)
    < v(ptcl(out)) < gv(horizontal # skalieren).
scan < v(opt(obj)) < gv(acc:container, durch+suchen) < gv(acc, scannen)
    < v([obj, req(pobj(for))]) < gv([acc, pc(nach, dat)], durch+suchen)
    < v(req(pobj(for))) < gv(pc(nach, dat), suchen).
schedule < v(state, _, [obj, pobj(for)]) < gv([acc, pc(für, acc)], planen) < v([obj, inf]) < gv([subj, dass], planen).
script < v(obj) < gv(acc, skripten).
scroll < v([opt(obj), dir]) < gv([acc, dir], scrollen)
    < v([ptcl(down), pobj(to)]) < gv(pc(zu, dat), 'nach unten' # scrollen)
    < v([ptcl(up), pobj(to)]) < gv(pc(zu, dat), 'nach oben' # scrollen)
    < v(ptcl(back)) < gv(zurück:blättern)
    < v(req(pobj(through))) < gv(acc, durch+blättern).
season < v([opt(obj), req(pobj(with))]) < gv([acc, pc(mit, dat)], würzen).
seat < v(req(obj):concrete) < gv(acc, ein:setzen).
segment < v(obj) < gv(acc, segmentieren) < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], segmentieren).
serialize < v(obj) < gv(acc, serialisieren).
service < v(obj) < gv(acc:(network; word([request, host, client, customer, area])), bedienen)
        < gv(acc:(device; vehicle), warten) < gv(acc, bedienen).
setenv < v(obj) < gv(acc, 'mit setenv' # setzen).
setup < v(obj) < gv(acc, ein:richten).
shard < v(obj) < gv(acc, partitionieren).
ship < v([opt(obj), pobj(to)]) < gv([acc:software, pc(an, acc)], aus:liefern)
        < gv([acc, pc(nach, dat):(country; city)], versenden) < gv([acc, pc(an, acc)], versenden)
    < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], aus:liefern)
    < v(req(pobj(with))) < gv(acc, enthalten)
    < v([ptcl(out), obj]) < gv(acc, versenden)
    < v((concrete; word([item, order, product])), pobj(to)) < gv(nom:human, pc(an, acc), versenden)
        < gv(pc(an, acc), sein(versandt # werden)).
shred < v(obj) < gv(acc:food, zerkleinern) < gv(acc, schreddern).
shuffle < v(obj) < gv(acc, mischen).
shutdown < v(opt(obj)) < gv(acc, herunter:fahren).
sidestep < v(obj) < gv(acc, um+gehen).
signal < v([obj, pobj(to)]) < gv([acc, dat], signalisieren) < v(fin) < gv(dass, signalisieren)
    < v(wh) < gv(wh, signalisieren).
simulate < v(obj) < gv(acc, simulieren).
snap < v(pobj(into)) < gv(pc(in, dat), sein(ein:rasten))
    < v(obj) < gv(acc:word([photo, picture]), knipsen) < gv(acc, zerbrechen)
    < v(ptcl([into, place])) < gv(sein(ein:rasten))
    < v([ptcl(up), obj]) < gv(acc, ergattern)
    < v([opt(obj), req(pobj(to))]) < gv([acc, pc(an, dat)], aus:richten).
solder < v(obj) < gv(acc, löten).
spawn < v(obj) < gv(acc:abstract, hervor:bringen) < gv(acc, starten).
spoof < v(obj) < gv(acc, fälschen).
squint < v < gv(blinzeln).
stack < v(obj) < gv(acc, stapeln).
stall < v < gv(nom:(device; vehicle), [], sein(aus:gehen)) < gv(stocken) < v(obj) < gv(acc, auf:halten).
standardize < v(obj) < gv(acc, standardisieren).
staple < v(obj) < gv(acc, heften).
stat < v(obj) < gv(acc, 'mit stat' # ab:fragen).
statfs < v(obj) < gv(acc, 'mit statfs' # ab:fragen).
statx < v(obj) < gv(acc, 'mit statx' # ab:fragen).
stiffen < v < gv(sich # versteifen).
stream < v([opt(obj), pobj(to)]) < gv([acc, pc(auf, acc)], streamen).
streamline < v(obj) < gv(acc, optimieren).
strip < v([obj, pobj(from)]) < gv([acc:word([wire, cable]), pc(aus, dat)], ab:isolieren)
        < gv([acc, pc(aus, dat)], entfernen)
    < v([obj:human, req(pobj(of))]) < gv([dat, acc], ab:erkennen)
    < v([ptcl(off), obj]) < gv(acc, entfernen)
    < v([ptcl(out), obj]) < gv(acc, entfernen)
    < v([ptcl(down), obj]) < gv(acc, ab:specken).
subscribe < v(pobj(to)) < gv(acc, abonnieren) < v([obj, pobj(to)]) < gv([acc, pc(für, acc)], an:melden).
substitute < v([obj, pobj(with)]) < gv([acc, pc(durch, acc)], ersetzen)
    < v([obj, req(pobj(for))]) < gv([acc, pc(für, acc)], ein:setzen).
subtract < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], subtrahieren).
supersede < v(obj) < gv(acc, ab:lösen).
suppress < v(obj) < gv(acc, unter+drücken).
surf < v(opt(obj)) < gv(pc(in, dat), surfen).
suspend < v([opt(obj), pobj(from)]) < gv([acc:human, pc(von, dat)], suspendieren)
        < gv([acc:word(account), pc(von, dat)], sperren)
        < gv([acc:(software; device; word([process, job])), pc(von, dat)], an:halten)
        < gv([acc, pc(von, dat)], aus:setzen).
swap < v([opt(obj), pobj(for), pobj(with)]) < gv([acc, pc(gegen, acc), pc(mit, dat)], tauschen)
    < v([ptcl(out), obj]) < gv(acc:data, aus:lagern) < gv(acc, aus:tauschen).
swipe < v([opt(obj), dir]) < gv([acc:word(card), dir], durch:ziehen) < gv([acc, dir], wischen)
    < v(ptcl(left)) < gv('nach links' # wischen)
    < v(ptcl(right)) < gv('nach rechts' # wischen)
    < v(ptcl(up)) < gv('nach oben' # wischen)
    < v(ptcl(down)) < gv('nach unten' # wischen).
symlink < v([obj, pobj(to)]) < gv([acc, pc(mit, dat)], symbolisch # verknüpfen).
sync < v([opt(obj), pobj(with)]) < gv([acc, pc(mit, dat)], synchronisieren)
    < v([opt(obj), req(pobj(to))]) < gv([acc, pc(mit, dat)], synchronisieren)
    < v((data; ui; text; container), []) < gv(nom:(data; ui; text; container), [], sein(synchronisiert # werden))
        < gv(synchronisieren).
synchronize < v([opt(obj), pobj(with)]) < gv([acc, pc(mit, dat)], synchronisieren)
    < v([obj, req(pobj(to))]) < gv([acc, pc(mit, dat)], synchronisieren)
    < v((data; ui; text; container), []) < gv(nom:(data; ui; text; container), [], sein(synchronisiert # werden))
        < gv(synchronisieren).
synthesize < v(obj) < gv(acc, synthetisieren).
tag < v([obj, pobj(as)]) < gv([acc:word([release, commit, version, image]), als], taggen) < gv([acc, als], markieren)
    < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], markieren).
tare < v(obj) < gv(acc, tarieren).
terminate < v(obj) < gv(acc:word([contract, agreement, employment, subscription]), kündigen)
        < gv(acc:word([line, string]), ab:schließen) < gv(acc, beenden)
    < v < gv(enden).
text < v(obj:human) < gv(dat, 'eine SMS' # schreiben).
thread < v([req(obj), req(dir)]) < gv([acc, dir], fädeln).
throttle < v(obj) < gv(acc, drosseln).
tick < v(obj) < gv(acc, an:kreuzen) < v < gv(ticken) < v([ptcl(off), obj]) < gv(acc, ab:haken).
time < v(ptcl(out)) < gv('das Zeitlimit' # über+schreiten) < v(obj) < gv(acc, zeitlich # ab:stimmen).
titrate < v(obj) < gv(acc, titrieren).
toggle < v([opt(obj), pobj(between)]) < gv([acc, pc(zwischen, dat)], um:schalten)
    < v([ptcl(on), obj]) < gv(acc, ein:schalten)
    < v([ptcl(off), obj]) < gv(acc, aus:schalten)
    < v(wh) < gv(wh, um:schalten).
trace < v(obj) < gv(acc, verfolgen)
    < v([ptcl(back), obj, pobj(to)]) < gv([acc, pc(auf, acc)], zurück:führen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(auf, acc)], zurück:führen).
transcode < v([obj, pobj(to)]) < gv([acc, pc(in, acc)], um:kodieren).
transcribe < v(obj) < gv(acc, transkribieren).
transfer < v([opt(obj), pobj(from), pobj(to)]) < gv([acc:money, pc(von, dat), pc(auf, acc)], über+weisen)
        < gv([acc:human, pc(von, dat), pc(an, acc)], weiter:leiten)
        < gv([acc, pc(von, dat), pc(an, acc):animate], über+tragen)
        < gv([acc, pc(von, dat), pc(auf, acc)], über+tragen).
transform < v([obj, pobj(into)]) < gv([acc, pc(in, acc)], um:wandeln)
    < v(pobj(into)) < gv(pc(in, acc), sich # verwandeln)
    < v([obj, req(pobj(to))]) < gv([acc, pc(in, acc)], um:wandeln).
transmit < v([opt(obj), pobj(to)]) < gv([acc, pc(an, acc)], über+tragen).
transpose < v(obj) < gv(acc, vertauschen).
traverse < v(obj) < gv(acc, durch+laufen).
trim < v([obj, pobj(to)]) < gv([acc:word([hair, hedge, nail, beard]), pc(auf, acc)], schneiden)
        < gv([acc:word([whitespace, space]), pc(auf, acc)], entfernen) < gv([acc, pc(auf, acc)], kürzen).
troubleshoot < v(obj) < gv(acc:word([problem, issue, error]), beheben) < gv(pc(bei, dat), 'Fehler' # beheben)
    < v < gv('Fehler' # beheben).
truncate < v([opt(obj), pobj(to)]) < gv([acc, pc(auf, acc)], ab:schneiden).
tune < v(obj) < gv(acc:word([guitar, piano, instrument]), stimmen) < gv(acc, optimieren)
    < v(ptcl(in)) < gv(ein:schalten)
    < v([ptcl(in), pobj(to)]) < gv(acc, ein:stellen).
tunnel < v(opt(obj)) < gv(acc, tunneln).
tweak < v(obj) < gv(acc, an:passen).
tweet < v(opt(obj)) < gv(acc, twittern) < v(fin) < gv(dass, twittern).
typeset < v(obj) < gv(acc, setzen).
unassign < v(obj) < gv(pc(von, dat), 'die Zuweisung' # auf:heben).
unbind < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], lösen).
unblock < v(obj) < gv(acc, entsperren).
uncheck < v(obj) < gv(acc, deaktivieren).
unclog < v(obj) < gv(acc, frei # machen).
uncomment < v(obj) < gv(acc, ein:kommentieren).
uncompress < v(obj) < gv(acc, dekomprimieren).
undelete < v(obj) < gv(acc, wieder:her:stellen).
underline < v(obj) < gv(acc, unter+streichen) < v(fin) < gv(dass, unter+streichen).
undo < v(opt(obj)) < gv(acc, rückgängig # machen).
unfasten < v(obj) < gv(acc, lösen).
unfollow < v(obj) < gv(dat, sein('nicht mehr' # folgen)).
unfreeze < v(obj) < gv(acc, frei:geben).
unhide < v(obj) < gv(acc, ein:blenden).
uninstall < v([opt(obj), pobj(from)]) < gv([acc, pc(von, dat)], deinstallieren).
unlatch < v(obj) < gv(acc, entriegeln).
unlink < v([obj, pobj(from)]) < gv([acc:word([file, directory]), pc(aus, dat)], löschen)
        < gv([acc, pc(von, dat)], trennen).
unload < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], entladen).
unlock < v(obj) < gv(acc:(building; word(door)), auf:schließen) < gv(acc:word([feature, level, content]), frei:schalten)
        < gv(acc, entsperren).
unmark < v(obj) < gv(acc, ab:wählen).
unmount < v(obj) < gv(acc, aus:hängen).
unmute < v(obj) < gv(acc, laut # schalten).
unpack < v([opt(obj), pobj(into)])
        < gv([acc:(concrete; word([unit, product, box, suitcase])), pc(in, acc)], aus:packen)
        < gv([acc:concrete, pc(in, acc)], aus:packen) < gv([acc, pc(in, acc)], entpacken).
unpair < v(obj) < gv(acc, entkoppeln).
unpause < v(obj) < gv(acc, fort:setzen).
unpin < v(obj) < gv(acc, lösen).
unplug < v([obj, pobj(from)]) < gv([acc:word([cable, cord, plug]), pc(von, dat)], ab:ziehen)
        < gv([acc, pc(von, dat)], trennen).
unpublish < v(obj) < gv(acc, zurück:ziehen).
unregister < v(obj) < gv(acc, ab:melden).
unscrew < v(obj) < gv(acc, ab:schrauben).
unselect < v(obj) < gv(acc, ab:wählen).
unset < v(obj) < gv(acc, zurück:setzen).
unsetenv < v(obj) < gv(acc, 'mit unsetenv' # entfernen).
unsubscribe < v(pobj(from)) < gv(pc(von, dat), sich # ab:melden)
    < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], ab:melden).
unzip < v(obj) < gv(acc, entpacken).
validate < v([opt(obj), pobj(against)]) < gv([acc, pc(anhand, gen)], validieren) < v(fin) < gv(dass, über+prüfen).
ventilate < v(obj) < gv(acc, belüften).
vibrate < v < gv(vibrieren).
virtualize < v(obj) < gv(acc, virtualisieren).
visualize < v(obj) < gv(acc, visualisieren)
    < v(wh) < gv(wh, visualisieren).
weld < v(obj) < gv(acc, schweißen).
wet < v(obj) < gv(acc, befeuchten).
whitelist < v(obj) < gv(acc, 'auf die Whitelist' # setzen).
wipe < v(obj) < gv(acc:(data; word([disk, drive, phone, iPhone, partition])), löschen)
        < gv(acc:(info; word([disk, drive, partition])), löschen) < gv(acc, ab:wischen)
    < v([ptcl(out), obj]) < gv(acc, aus:löschen)
    < v([ptcl(off), obj]) < gv(acc, ab:wischen)
    < v([ptcl(clean), obj]) < gv(acc, sauber # wischen)
    < v([ptcl(dry), obj]) < gv(acc, trocken # wischen)
    < v([ptcl(down), obj]) < gv(acc, ab:wischen)
    < v([ptcl(up), obj]) < gv(acc, auf:wischen)
    < v([obj, pred:word([dry, clean])]) < gv([acc, pred], wischen).
wire < v([obj, pobj(to)]) < gv([acc:money, pc(an, acc)], über+weisen) < gv([acc, pc(mit, dat)], verkabeln).
wrap < v([opt(obj), pobj(in)]) < gv([acc:word([line, text]), pc(in, dat)], um:brechen)
        < gv([acc:concrete, pc(in, acc)], ein:wickeln) < gv([acc, pc(in, acc)], ein:schließen)
    < v([ptcl(up), opt(obj)]) < gv(acc, ab:schließen)
    < v(req(pobj(around))) < gv(acc, um+fließen)
    < v([obj, req(pobj(around))]) < gv([acc, pc(um, acc)], wickeln).
zero < v(req(obj):(device; data; word([balance, scale, counter]))) < gv(acc, 'auf null' # setzen).
zip < v(obj) < gv(acc, komprimieren).
zoom < v(opt(obj)) < gv(acc, zoomen)
    < v([ptcl(in), pobj(on)]) < gv(acc, vergrößern)
    < v([ptcl(out), pobj(of)]) < gv(acc, verkleinern).
