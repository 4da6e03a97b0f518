% The commonest adjectives of manuals, messages and everyday English, with their slots.
above < adj < gadj(attr, [], obig) < gadj(inv(oben)).
absent < adj(pobj(from)) < gadj(head:human, pc(von, dat), abwesend) < gadj(pc(in, dat), nicht # vorhanden).
absolute < adj < gadj(absolut).
acceptable < adj([pobj(to), inf, fin])
        < gadj(head:(data; word([value, range, limit, format])), [pc(für, acc), zu, dass], zulässig)
        < gadj([pc(für, acc), zu, dass], akzeptabel).
accessible < adj(pobj(to)) < gadj(head:(network; device), pc(für, acc), erreichbar) < gadj(pc(für, acc), zugänglich).
accountable < adj(pobj(for)) < gadj(pc(für, acc), verantwortlich).
accurate < adj < gadj(genau).
accustomed < adj(pobj(to)) < gadj(pc(an, acc), gewöhnt).
active < adj < gadj(aktiv).
actual < adj
        < gadj(head:word([work, installation, program, content, data, problem, code, task, process, purpose, cause]),
            [], eigentlich)
        < gadj(head:word([content, file, work, installation, program, data, package, configuration, operation]), [],
            eigentlich) < gadj(tatsächlich).
additional < adj < gadj(zusätzlich).
adequate < adj(pobj(for))
        < gadj(head:word([ventilation, space, lighting, supply, cooling, protection, memory]), pc(für, acc),
            ausreichend) < gadj(pc(für, acc), angemessen).
adjacent < adj(pobj(to)) < gadj(pc(an, acc), angrenzend).
administrative < adj < gadj(head:word([task, cost, burden, tool, interface, overhead, fee]), [], comb(verwaltungs))
    < gadj(administrativ).
advanced < adj < gadj(head:(human; word([topic, stage, technique])), [], fortgeschritten) < gadj(erweitert).
advisable < adj([inf, fin]) < gadj([zu, dass], ratsam).
affected < adj(pobj(by)) < gadj(pc(von, dat), betroffen).
afraid < adj([pobj(of), inf, fin]) < gadj([pc(wegen, gen), zu, dass], besorgt).
alive < adj < gadj(inv('am Leben')).
alone < adj < gadj(inv(allein)).
alternate < adj < gadj(head:word([day, row]), [], abwechselnd) < gadj(alternativ).
alternative < adj < gadj(alternativ).
ambiguous < adj < gadj(mehrdeutig).
analogous < adj(pobj(to)) < gadj(pc(zu, dat), analog).
angry < adj([pobj(with), pobj(at), pobj(about), fin]) < gadj([pc(auf, acc), pc(auf, acc), pc(über, acc), dass], wütend).
annual < adj < gadj(head:word([report, revenue, fee, salary, income, meeting, subscription]), [], comb(jahres))
    < gadj(jährlich).
anonymous < adj < gadj(anonym).
anxious < adj(pobj(about)) < gadj(pc(wegen, gen), besorgt).
apparent < adj(fin) < gadj(dass, offensichtlich).
applicable < adj(pobj(to)) < gadj(head:word([law, regulation, standard, tax, rule]), pc(auf, acc), geltend)
        < gadj(attr, pc(für, acc), geltend) < gadj(pc(auf, acc), anwendbar).
appropriate < adj([pobj(for), pobj(to), inf])
        < gadj(head:word([response, measure, level, behavior, clothing]), [pc(für, acc), pc(für, acc), zu],
            angemessen)
        < gadj(head:word([tool, container, location, method, equipment, place, cable, size]), [pc(für, acc), pc(für,
            acc), zu], geeignet) < gadj(attr, [pc(für, acc), pc(für, acc), zu], entsprechend)
        < gadj([pc(für, acc), pc(für, acc), zu], geeignet).
arbitrary < adj < gadj(attr, [], beliebig) < gadj(willkürlich).
ashamed < adj(pobj(of)) < gadj(pc(über, acc), beschämt).
associated < adj(pobj(with)) < gadj(attr, pc(zu, dat), zugehörig) < gadj(pc(mit, dat), verknüpft).
automatic < adj < gadj(automatisch).
available < adj([pobj(to), pobj(for)])
        < gadj(head:(clothing; word([size, color, product, item, model])), [pc(für, acc), pc(für, acc)], erhältlich)
        < gadj([pc(für, acc), pc(für, acc)], verfügbar).
average < adj < gadj(durchschnittlich).
aware < adj([pobj(of), fin, wh]) < gadj([gen, dass, wh], sich # bewusst).
bad < adj([pobj(for), inf, fin, pobj(at)])
        < gadj(head:word([number, value, argument, syntax, format, permission, name, address, password, checksum,
            magic]), [pc(für, acc), zu, dass, pc(in, dat)], falsch)
        < gadj(head:(info; word([line, header, call, 'system call', descriptor, character, field, signature])),
            [pc(für, acc), zu, dass, pc(in, dat)], ungültig)
        < gadj(head:word([accident, mistake, injury, pain, storm]), [pc(für, acc), zu, dass, pc(in, dat)], schlimm)
        < gadj([pc(für, acc), zu, dass, pc(in, dat)], schlecht).
based < adj(req(pobj(on))) < gadj(attr, pc(auf, dat), basierend) < gadj(pc(auf, dat), aufgebaut).
basic < adj < gadj(grundlegend).
beautiful < adj < gadj(schön).
beneficial < adj([pobj(to), inf]) < gadj([pc(für, acc), zu], vorteilhaft).
big < adj < gadj(groß).
binary < adj < gadj(head:word([package, file, data, format, code, mode, number, tree]), [], comb(binär)) < gadj(binär).
black < adj < gadj(schwarz).
blank < adj < gadj(head:word([disc, 'CD', 'DVD', tape]), [], unbeschrieben) < gadj(leer).
blue < adj < gadj(blau).
bottom < adj < gadj(unter).
brief < adj < gadj(kurz).
broad < adj < gadj(head:word([sense, term]), [], weit) < gadj(head:word([overview]), [], umfassend) < gadj(breit).
broken < adj < gadj(head:word([package, dependency, system, installation, file, archive]), [], beschädigt)
        < gadj(head:(body; word([promise, heart])), [], gebrochen) < gadj(head:body, [], gebrochen) < gadj(defekt).
'built-in' < adj < gadj(integriert).
builtin < adj < gadj(eingebaut).
busy < adj(pobj(with)) < gadj(head:animate, pc(mit, dat), beschäftigt) < gadj(pc(mit, dat), belegt).
capable < adj(pobj(of)) < gadj(attr, pc(zu, dat), leistungsfähig) < gadj(pc(zu, dat), inv('in der Lage')).
careful < adj([pobj(with), inf, fin]) < gadj(attr, [pc(mit, dat), zu, dass], sorgfältig)
        < gadj([pc(mit, dat), zu, dass], vorsichtig)
    < adj(pobj(about)) < gadj(pc(bei, dat), vorsichtig).
central < adj(pobj(to)) < gadj(pc(für, acc), zentral).
certain < adj([pobj(of), fin, wh]) < gadj(attr, [gen, dass, wh], bestimmt) < gadj([gen, dass, wh], sicher).
cheap < adj(inf) < gadj(pred, zu, günstig) < gadj(head:word([plan, price, flight, alternative, option]), zu, günstig)
        < gadj(zu, billig).
classic < adj < gadj(klassisch).
clean < adj < gadj(sauber).
clear < adj([pobj(to), fin, wh]) < gadj(head:word([plastic, film, bag, tape]), [dat, dass, wh], durchsichtig)
        < gadj(head:word([road, path, area, view]), [dat, dass, wh], frei) < gadj([dat, dass, wh], klar).
close < adj(pobj(to)) < gadj(head:word([look, attention]), pc(an, dat), genau)
        < gadj(head:word([race, game, match, result, vote]), pc(an, dat), knapp) < gadj(attr, pc(an, dat), eng)
        < gadj(pc(an, dat), nah).
closed < adj < gadj(geschlossen).
cold < adj < gadj(kalt).
comfortable < adj([pobj(with), inf]) < gadj(head:human, [pc(mit, dat), zu], vertraut)
        < gadj(head:(building; word([room, life])), [pc(mit, dat), zu], komfortabel) < gadj([pc(mit, dat), zu], bequem).
commercial < adj < gadj(kommerziell).
common < adj([pobj(to), inf, fin]) < gadj(head:word([trunk, root, parent, prefix]), [dat, zu, dass], gemeinsam)
        < gadj(head:word([format, tool, standard, method, practice, browser, protocol, type, option, command,
            operation, way, approach]), [dat, zu, dass], gängig)
        < gadj(head:word([goal, interest, denominator, ancestor, base, ground]), [dat, zu, dass], gemeinsam)
        < gadj(head:word([problem, error, mistake, question, cause, issue, case, use, task, reason, situation,
            scenario]), [dat, zu, dass], häufig) < gadj(attr, [dat, zu, dass], gebräuchlich)
        < gadj([dat, zu, dass], üblich).
comparable < adj([pobj(to), pobj(with)]) < gadj([pc(mit, dat), pc(mit, dat)], vergleichbar).
compatible < adj(pobj(with)) < gadj(pc(mit, dat), kompatibel).
complete < adj
        < gadj((pred, head:(action; event; word([process, setup, installation, download, job, task, configuration]))),
            [], abgeschlossen) < gadj(vollständig).
complex < adj < gadj(komplex).
compliant < adj(pobj(with)) < gadj(pc(mit, dat), konform).
complicated < adj(inf) < gadj(zu, kompliziert).
comprehensive < adj < gadj(umfassend).
concerned < adj([pobj(about), fin])
        < gadj(head:(data; software; word([party, area])), [pc(über, acc), dass], betroffen)
        < gadj([pc(über, acc), dass], besorgt).
confident < adj([pobj(in), pobj(about), fin]) < gadj([pc(bei, dat), pc(bei, dat), dass], zuversichtlich).
conflicting < adj < gadj(widersprüchlich).
conscious < adj([pobj(of), fin]) < gadj([gen, dass], bewusst).
consistent < adj(pobj(with)) < gadj(pc(mit, dat), konsistent).
constant < adj < gadj(head:word([support, pain, change, attention, noise, monitoring, contact]), [], ständig)
        < gadj(konstant).
continuous < adj < gadj(kontinuierlich).
convenient < adj([pobj(for), inf]) < gadj([pc(für, acc), zu], praktisch).
correct < adj([inf, fin]) < gadj([zu, dass], richtig).
corresponding < adj(pobj(to)) < gadj(dat, entsprechend).
corrupt < adj < gadj(head:animate, [], korrupt) < gadj(defekt).
corrupted < adj < gadj(beschädigt).
critical < adj([pobj(to), pobj(of), inf, fin])
        < gadj(head:word([injury]), [pc(für, acc), pc(gegenüber, dat), zu, dass], lebensgefährlich)
        < gadj([pc(für, acc), pc(gegenüber, dat), zu, dass], kritisch).
crucial < adj([pobj(to), inf, fin]) < gadj([pc(für, acc), zu, dass], entscheidend).
curious < adj([pobj(about), wh]) < gadj([pc(auf, acc), wh], neugierig).
current < adj < gadj(aktuell).
custom < adj < gadj(head:(clothing; word([kernel, script, solution, design, order, jewelry])), [], individuell)
        < gadj(benutzerdefiniert).
daily < adj < gadj(täglich).
dangerous < adj([pobj(to), inf]) < gadj([pc(für, acc), zu], gefährlich).
dark < adj < gadj(dunkel).
dead < adj < gadj(head:word([battery]), [], leer) < gadj(tot).
dedicated < adj(pobj(to)) < gadj(head:human, pc(für, acc), engagiert)
        < gadj(head:word([server, host, hardware, line]), pc(für, acc), dediziert) < gadj(attr, pc(für, acc), eigen)
        < gadj(pc(für, acc), vorgesehen).
deep < adj < gadj(tief).
default < adj < gadj(attr, [], comb(standard)) < gadj(voreingestellt).
dependent < adj([pobj(on), pobj(upon)]) < gadj([pc(von, dat), pc(von, dat)], abhängig).
deprecated < adj < gadj(veraltet).
desirable < adj([inf, fin]) < gadj([zu, dass], wünschenswert).
desired < adj < gadj(gewünscht).
detailed < adj < gadj(detailliert).
different < adj([pobj(from), pobj(to)])
        < gadj(head:word([address, name, value, user, location, directory, version, way, approach, account, port,
            color, size, email, password, language, file, one, browser, method]), [als, als], ander)
        < gadj(sg, [als, als], ander) < gadj(attr, [als, als], verschieden) < gadj([als, als], inv(anders)).
difficult < adj([pobj(for), inf]) < gadj([pc(für, acc), zu], schwierig).
digital < adj < gadj(digital).
direct < adj < gadj(direkt).
disabled < adj < gadj(head:word([person, child, veteran]), [], behindert) < gadj(deaktiviert).
disappointed < adj([pobj(with), pobj(by), fin]) < gadj([pc(von, dat), pc(von, dat), dass], enttäuscht).
distinct < adj(pobj(from)) < gadj(pc(von, dat), verschieden).
double < adj < gadj(doppelt).
dry < adj < gadj(trocken).
due < adj < gadj(head:word([date]), [], comb(fälligkeits)) < gadj(fällig).
duplicate < adj < gadj(doppelt).
'dynamic' < adj < gadj(dynamisch).
eager < adj(inf) < gadj(attr, zu, eifrig) < gadj(zu, bestrebt).
early < adj < gadj(früh).
easy < adj([pobj(for), inf]) < gadj([pc(für, acc), zu], einfach).
economic < adj < gadj(head:word([growth, crisis, policy, sanction, system]), [], comb(wirtschafts))
    < gadj(wirtschaftlich).
effective < adj(inf) < gadj(attr, zu, effektiv) < gadj(zu, wirksam).
efficient < adj(inf) < gadj(zu, effizient).
eligible < adj([pobj(for), inf]) < gadj([pc(für, acc), zu], berechtigt).
empty < adj < gadj(leer).
enabled < adj < gadj(aktiviert).
enhanced < adj < gadj(erweitert).
entire < adj < gadj(gesamt).
entitled < adj([pobj(to), inf]) < gadj([pc(zu, dat), zu], berechtigt).
equal < adj(pobj(to)) < gadj(dat, gleich).
equivalent < adj(pobj(to)) < gadj(pc(zu, dat), äquivalent).
essential < adj([pobj(to), pobj(for), inf, fin]) < gadj(attr, [pc(für, acc), pc(für, acc), zu, dass], wesentlich)
    < gadj([pc(für, acc), pc(für, acc), zu, dass], unerlässlich).
evident < adj(fin) < gadj(dass, offensichtlich).
exact < adj < gadj(genau).
excellent < adj(pobj(at)) < gadj(pc(in, dat), ausgezeichnet).
excited < adj([pobj(about), inf, fin]) < gadj([pc(von, dat), zu, dass], begeistert).
exclusive < adj(pobj(to)) < gadj(pc(für, acc), exklusiv).
executable < adj < gadj(ausführbar).
exempt < adj(pobj(from)) < gadj(pc(von, dat), befreit).
existing < adj < gadj(bestehend).
expensive < adj(inf) < gadj(zu, teuer).
experienced < adj < gadj(erfahren).
experimental < adj < gadj(experimentell).
explicit < adj < gadj(head:word([permission, consent, approval, request, agreement, warning]), [], ausdrücklich)
        < gadj(explizit).
extended < adj < gadj(head:time, [], länger) < gadj(erweitert).
extensive < adj < gadj(umfangreich).
external < adj < gadj(extern).
extra < adj < gadj(zusätzlich).
failed < adj < gadj(head:device, [], ausgefallen) < gadj(fehlgeschlagen).
fair < adj([pobj(to), inf]) < gadj(head:word([weather]), [pc(gegenüber, dat), zu], schön)
        < gadj(head:word([skin, hair]), [pc(gegenüber, dat), zu], hell) < gadj([pc(gegenüber, dat), zu], fair).
false < adj < gadj(falsch).
familiar < adj([pobj(with), pobj(to)]) < gadj([pc(mit, dat), dat], vertraut).
famous < adj(pobj(for)) < gadj(head:(software; data; name), pc(für, acc), bekannt) < gadj(pc(für, acc), berühmt).
far < adj(pobj(from)) < gadj(attr, pc(von, dat), fern) < gadj(pc(von, dat), weit # entfernt).
fast < adj(inf) < gadj(zu, schnell).
fatal < adj < gadj(head:word([error, signal, exception]), [], schwerwiegend) < gadj(tödlich).
faulty < adj < gadj(fehlerhaft).
favorite < adj < gadj(attr, [], comb(lieblings)) < gadj(bevorzugt).
feasible < adj(inf) < gadj(zu, machbar).
final < adj < gadj(head:word([version, decision, result, price, release, answer]), [], endgültig)
        < gadj(head:word([newline, slash, dot, character]), [], abschließend) < gadj(attr, [], letzt) < gadj(endgültig).
financial < adj < gadj(head:word([crisis, market, service, institution, data, sector, system]), [], comb(finanz))
    < gadj(finanziell).
fine < adj(inf) < gadj((pred, \+ head:(substance; concrete)), zu, inv('in Ordnung')) < gadj(attr, zu, fein)
        < gadj(zu, inv('in Ordnung')).
fixed < adj < gadj(head:word([bug, problem, issue, error]), [], behoben)
        < gadj(head:word([package, version]), [], korrigiert) < gadj(fest).
flexible < adj < gadj(flexibel).
following < adj < gadj(folgend).
foreign < adj
        < gadj(head:word([force, troop, company, investor, government, student, worker, national, citizen, bank,
            currency, market, visitor]), [], ausländisch)
        < gadj(head:word([minister, ministry, policy, trade, secretary]), [], comb(außen))
        < gadj(head:word([key, language]), [], comb(fremd)) < gadj(head:(animate; money), [], ausländisch)
        < gadj(fremd).
former < adj < gadj(head:(human; org; country), [], ehemalig) < gadj(früher).
free < adj([pobj(of), pobj(from), inf])
        < gadj(head:word([training, course, access, upgrade, gift, service, support, consultation, breakfast, 'WiFi',
            'Wi-Fi']), [pc(von, dat), pc(von, dat), zu], kostenlos)
        < gadj(head:word([trial, shipping, delivery, plan, tier, sample, ticket, parking, account, download, app,
            return]), [pc(von, dat), pc(von, dat), zu], kostenlos)
        < gadj(head:word([shipping, delivery, trial, return, account, sample, gift, postage, download, app, service,
            ticket, parking, 'Wi-Fi', wifi, game]), [pc(von, dat), pc(von, dat), zu], kostenlos)
        < gadj([pc(von, dat), pc(von, dat), zu], frei).
frequent < adj < gadj(häufig).
fresh < adj < gadj(frisch).
friendly < adj(pobj(to)) < gadj(pc(zu, dat), freundlich).
full < adj(pobj(of)) < gadj(pred, pc(mit, dat), voll)
    < gadj(head:(concrete; container; money; time), pc(mit, dat), voll) < gadj(pc(mit, dat), vollständig).
functional < adj < gadj(attr, [], funktional) < gadj(funktionsfähig).
fundamental < adj(pobj(to)) < gadj(pc(für, acc), grundlegend).
further < adj < gadj(weiter).
future < adj < gadj(zukünftig).
general < adj < gadj(allgemein).
generic < adj < gadj(allgemein).
given < adj < gadj(head:(time; word([moment, point, case, situation])), [], bestimmt) < gadj(attr, [], angegeben)
        < gadj(gegeben).
glad < adj([pobj(about), inf, fin]) < gadj([pc(über, acc), zu, dass], froh).
global < adj < gadj(global).
good < adj([pobj(for), pobj(at), inf, fin]) < gadj([pc(für, acc), pc(in, dat), zu, dass], gut).
graphical < adj < gadj(grafisch).
grateful < adj([pobj(for), pobj(to), fin, pobj(of)]) < gadj([pc(für, acc), dat, dass, pc(für, acc)], dankbar).
great < adj([inf, fin])
        < gadj(head:(quantity; state; number; word([value, result, extent, degree, benefit, security, control,
            accuracy, speed, distance, length, impact, influence])), [zu, dass], groß)
        < gadj(head:(quantity; state; word([care, number, success, majority, interest, importance, variety, deal,
            detail, effort, advantage, demand, risk, power, flexibility])), [zu, dass], groß)
        < gadj(head:time, [zu, dass], schön) < gadj([zu, dass], großartig).
greater < adj < gadj(größer).
greatest < adj < gadj(größt).
green < adj < gadj(grün).
guilty < adj(pobj(of)) < gadj(gen, schuldig).
handy < adj(inf) < gadj(zu, praktisch).
happy < adj < gadj(glücklich)
    < adj([pobj(with), pobj(about), inf, fin]) < gadj(attr, [pc(mit, dat), pc(über, acc), zu, dass], glücklich)
        < gadj([pc(mit, dat), pc(über, acc), zu, dass], zufrieden).
hard < adj([pobj(for), inf])
        < gadj(head:word([question, decision, task, problem, time, choice]), [pc(für, acc), zu], schwierig)
        < gadj(head:word([question, problem, task, decision, time]), [pc(für, acc), zu], schwierig)
        < gadj(attr, [pc(für, acc), zu], hart) < gadj([pc(für, acc), zu], schwer).
harmful < adj(pobj(to)) < gadj(pc(für, acc), schädlich).
heavy < adj < gadj(head:word([rain, traffic, snow, use, smoker, bleeding, wind]), [], stark)
        < gadj(head:word([rain, traffic, use, load, wind, snow, snowfall, rainfall, usage, smoker, drinker]), [],
            stark) < gadj(schwer).
helpful < adj([pobj(to), inf]) < gadj([pc(für, acc), zu], hilfreich).
hidden < adj(pobj(from)) < gadj(head:ui, pc(für, acc), ausgeblendet) < gadj(pc(vor, dat), versteckt).
high < adj < gadj(hoch).
historical < adj < gadj(historisch).
hot < adj < gadj(head:word([sauce, pepper, chili, curry]), [], scharf) < gadj(heiß).
huge < adj < gadj(riesig).
human < adj < gadj(head:word([right]), [], comb(menschen)) < gadj(menschlich).
ideal < adj([pobj(for), inf]) < gadj([pc(für, acc), zu], ideal).
identical < adj([pobj(to), pobj(with)]) < gadj([pc(mit, dat), pc(mit, dat)], identisch).
illegal < adj(inf)
        < gadj(head:word([architecture, version, field, offset, seek, format, syntax, operation, state, sequence,
            input]), zu, ungültig) < gadj(head:word([copy, content, software, download, file]), zu, illegal)
        < gadj(head:(info; word([name, character, option, value, argument, number, instruction, 'package name'])), zu,
            ungültig) < gadj(zu, illegal).
immediate < adj < gadj(head:(action; event; word([payment, access, effect, help, refund])), [], sofortig)
        < gadj(unmittelbar).
immune < adj(pobj(to)) < gadj(pc(gegen, acc), immun).
imperative < adj([inf, fin]) < gadj([zu, dass], unerlässlich).
important < adj([pobj(for), pobj(to), inf, fin]) < gadj([pc(für, acc), pc(für, acc), zu, dass], wichtig).
impossible < adj([pobj(for), inf, fin]) < gadj([pc(für, acc), zu, dass], unmöglich).
inactive < adj < gadj(inaktiv).
incapable < adj(pobj(of)) < gadj(pc(zu, dat), unfähig).
incoming < adj < gadj(eingehend).
incompatible < adj(pobj(with)) < gadj(pc(mit, dat), inkompatibel).
incomplete < adj < gadj(unvollständig).
inconsistent < adj(pobj(with)) < gadj(pc(mit, dat), inkonsistent).
incorrect < adj < gadj(falsch).
independent < adj([pobj(of), pobj(from)]) < gadj([pc(von, dat), pc(von, dat)], unabhängig).
individual < adj < gadj(head:word([need, requirement, preference, solution, taste]), [], individuell) < gadj(einzeln).
initial < adj < gadj(head:word([value, state, letter, phase]), [], comb(anfangs))
        < gadj(head:word([version, release, step, installation, setup, report, result, investigation]), [], erst)
        < gadj(anfänglich).
insufficient < adj([pobj(for), inf]) < gadj([pc(für, acc), zu], unzureichend).
interactive < adj < gadj(interaktiv).
interested < adj([pobj(in), inf]) < gadj([pc(an, dat), zu], interessiert).
interesting < adj([inf, fin, pobj(to)]) < gadj([zu, dass, pc(für, acc)], interessant).
internal < adj < gadj(intern).
international < adj < gadj(international).
invalid < adj < gadj(ungültig).
invisible < adj(pobj(to)) < gadj(pc(für, acc), unsichtbar).
involved < adj(pobj(in)) < gadj(pc(an, dat), beteiligt).
irrelevant < adj([pobj(to), wh]) < gadj([pc(für, acc), wh], irrelevant).
keen < adj([pobj(on), inf]) < gadj([pc(an, dat), zu], sehr # interessiert).
key < adj
        < gadj(head:word([length, size, management, pair, fingerprint, file, server, exchange, generation, name, 'ID',
            type, ring, store, rotation, material, value, field, column, derivation, usage, holder]), [],
            comb(schlüssel)) < gadj(head:word([combination, sequence, binding, press, code]), [], comb(tasten))
        < gadj(head:word([role, factor, figure, concept, element, word]), [], comb(schlüssel)) < gadj(wichtig).
known < adj([pobj(for), pobj(as), pobj(to), fin]) < gadj([pc(für, acc), als, dat, dass], bekannt).
large < adj < gadj(groß).
last < adj < gadj(letzt).
late < adj < gadj(head:word([husband, wife, father, mother, president]), [], verstorben)
        < gadj(head:word([payment, delivery, arrival]), [], verspätet) < gadj(spät).
later < adj < gadj(später).
latest < adj < gadj(neuest).
latter < adj < gadj(letzter).
left < adj < gadj(attr, [], link) < gadj(inv(übrig)).
legal < adj(inf) < gadj(head:word([action, step, advice]), zu, rechtlich)
        < gadj(head:word([requirement, obligation, right, age]), zu, gesetzlich) < gadj(attr, zu, rechtlich)
        < gadj(zu, zulässig).
legitimate < adj(inf) < gadj(head:word([interest, concern, reason, question]), zu, berechtigt) < gadj(zu, legitim).
liable < adj(pobj(for)) < gadj(pc(für, acc), haftbar).
light < adj < gadj(head:word([color, background, theme, room, blue, green, gray, skin]), [], hell)
        < gadj(head:word([color, background, theme, blue, green, gray]), [], hell) < gadj(leicht).
likely < adj([inf, fin]) < gadj([zu, dass], wahrscheinlich).
limited < adj(pobj(to)) < gadj(attr, pc(auf, acc), begrenzt) < gadj(pc(auf, acc), beschränkt).
little < adj < gadj(head:mass, [], inv(wenig)) < gadj(head:mass, [], wenig) < gadj(klein).
local < adj < gadj(head:word([user, administrator, admin, owner]), [], lokal) < gadj(head:word(time), [], comb(orts))
        < gadj(head:(animate; word([police, resident, authority, community, newspaper, store, shop, business])), [],
            örtlich) < gadj(lokal).
logical < adj([inf, fin]) < gadj([zu, dass], logisch).
long < adj < gadj(lang).
low < adj < gadj((pred, head:word([ink, toner, battery, cartridge])), [], fast # leer) < gadj(niedrig).
lower < adj < gadj(head:(ui; word([corner, part, half, limit, bound, edge, end, left, right])), [], unter)
    < gadj(niedriger).
lucky < adj([inf, fin]) < gadj([zu, dass], glücklich).
main < adj < gadj(attr, [], comb(haupt)) < gadj(wichtigst).
major < adj < gadj(head:word([upgrade, update, change, problem, difference, advantage, impact, repair]), [], größer)
        < gadj(head:word([version, release, component, reason, cause, role]), [], comb(haupt))
        < gadj(head:(org; event; action), [], groß) < gadj(wichtig).
mandatory < adj([inf, fin, pobj(for)])
        < gadj(head:word([argument, parameter, option]), [zu, dass, pc(für, acc)], erforderlich)
        < gadj(head:word(field), [zu, dass, pc(für, acc)], comb(pflicht))
        < gadj([zu, dass, pc(für, acc)], obligatorisch).
manual < adj < gadj(head:word(page), [], comb(handbuch)) < gadj(manuell).
matching < adj < gadj(passend).
maximum < adj < gadj(maximal).
meaningful < adj(inf) < gadj(attr, zu, aussagekräftig) < gadj(zu, sinnvoll).
military < adj < gadj(head:word([service, base, aid, operation]), [], comb(militär)) < gadj(militärisch).
minimal < adj < gadj(minimal).
minimum < adj
    < gadj(head:word([requirement, age, wage, length, size, number, amount, quantity, distance]), [], comb(mindest))
    < gadj(minimal).
minor < adj < gadj(head:word([version, release, role]), [], comb(neben)) < gadj(head:word(injury), [], leicht)
        < gadj(attr, [], kleiner) < gadj(geringfügig).
missing < adj(pobj(from)) < gadj(head:human, pc(in, dat), vermisst) < gadj(attr, pc(in, dat), fehlend)
    < gadj(pc(in, dat), nicht # vorhanden).
mobile < adj < gadj(head:word([device, phone]), [], comb(mobil)) < gadj(mobil).
modern < adj < gadj(modern).
monthly < adj < gadj(monatlich).
multiple < adj < gadj(attr, [], mehrer) < gadj(mehrfach).
national < adj < gadj(head:word([park, team, anthem, bank, guard]), [], comb(national)) < gadj(national).
native < adj < gadj(head:word([language, speaker]), [], comb(mutter))
    < gadj(head:(animate; plant), [], einheimisch) < gadj(nativ).
natural < adj([inf, fin]) < gadj([zu, dass], natürlich).
near < adj < gadj(nah).
necessary < adj([pobj(for), inf, fin, pobj(to)]) < gadj([pc(für, acc), zu, dass, pc(für, acc)], erforderlich).
negative < adj < gadj(negativ).
new < adj(pobj(to)) < gadj(pc(für, acc), neu).
next < adj < gadj(nächst).
nice < adj([pobj(to), inf, fin]) < gadj(head:human, [pc(zu, dat), zu, dass], nett)
        < gadj([pc(zu, dat), zu, dass], schön).
normal < adj([inf, fin]) < gadj([zu, dass], normal).
notable < adj(fin) < gadj(dass, erwähnenswert).
noteworthy < adj(fin) < gadj(dass, bemerkenswert).
numeric < adj < gadj(numerisch).
numerous < adj < gadj(zahlreich).
obsolete < adj < gadj(veraltet).
obvious < adj([pobj(to), fin, wh]) < gadj([pc(für, acc), dass, wh], offensichtlich).
official < adj < gadj(offiziell).
offline < adj < gadj(attr, [], comb(offline)) < gadj(inv(offline)).
ok < adj([inf, fin]) < gadj([zu, dass], inv('in Ordnung')).
okay < adj([inf, fin]) < gadj([zu, dass], inv('in Ordnung')).
old < adj < gadj(alt).
online < adj < gadj(attr, [], comb(online)) < gadj(inv(online)).
only < adj < gadj(einzig).
open < adj(pobj(to))
        < gadj(head:word([opportunity, case, task, account, activity, invoice, order, issue, question, item, lead,
            standard, format, port]), pc(für, acc), offen) < gadj(head:(data; ui; building), pc(für, acc), geöffnet)
        < gadj(pc(für, acc), offen).
optional < adj(pobj(for)) < gadj(pc(für, acc), optional).
ordinary < adj < gadj(gewöhnlich).
original < adj < gadj(head:word([file, packaging, text, document, image, size, author, box]), [], comb(original))
    < gadj(ursprünglich).
other < adj < gadj(ander).
outdated < adj < gadj(veraltet).
outgoing < adj < gadj(ausgehend).
overall < adj < gadj(attr, [], comb(gesamt)) < gadj(allgemein).
own < adj < gadj(eigen).
parallel < adj(pobj(to)) < gadj(pc(zu, dat), parallel).
partial < adj < gadj(attr, [], comb(teil)) < gadj(unvollständig).
particular < adj < gadj(head:word([attention, interest, importance, care, case]), [], besonder) < gadj(bestimmt).
past < adj < gadj(vergangen).
pending < adj < gadj(ausstehend).
perfect < adj(pobj(for)) < gadj(pc(für, acc), perfekt).
permanent < adj < gadj(dauerhaft).
permissible < adj(inf) < gadj(zu, zulässig).
personal < adj < gadj(persönlich).
physical < adj < gadj(head:word([activity, health, exercise, contact, pain, violence]), [], körperlich)
    < gadj(physisch).
plain < adj < gadj(head:word(text), [], rein) < gadj(head:word(file), [], gewöhnlich) < gadj(einfach).
pleased < adj([pobj(with), inf, fin]) < gadj([pc(über, acc), zu, dass], erfreut).
political < adj < gadj(politisch).
poor < adj(pobj(in)) < gadj(head:(human; country; word([family, neighborhood])), pc(an, dat), arm)
        < gadj(head:(animate; country), pc(an, dat), arm) < gadj(pc(an, dat), schlecht).
popular < adj([pobj(with), pobj(among)]) < gadj([pc(bei, dat), pc(bei, dat)], beliebt).
positive < adj < gadj(positiv).
possible < adj([pobj(for), inf, fin]) < gadj([pc(für, acc), zu, dass], möglich).
potential < adj < gadj(head:(human; word(customer)), [], potenziell) < gadj(möglich).
powerful < adj < gadj(head:animate, [], mächtig) < gadj(leistungsfähig).
practical < adj(inf) < gadj(zu, praktisch).
preceding < adj < gadj(vorhergehend).
precise < adj < gadj(genau).
predefined < adj < gadj(vordefiniert).
preferable < adj([pobj(to), inf, fin]) < gadj([als, zu, dass], besser).
preferred < adj < gadj(bevorzugt).
prepared < adj([pobj(for), inf]) < gadj([pc(auf, acc), zu], vorbereitet).
present < adj < gadj((pred, head:human), [], anwesend) < gadj(attr, [], gegenwärtig) < gadj(head:human, [], anwesend)
        < gadj(vorhanden).
previous < adj < gadj(vorherig).
primary < adj < gadj(head:word([key]), [], comb(primär)) < gadj(head:word([goal, purpose, reason]), [], comb(haupt))
    < gadj(primär).
prior < adj < gadj(vorherig).
private < adj < gadj(head:word([sector]), [], comb(privat)) < gadj(privat).
probable < adj(fin) < gadj(dass, wahrscheinlich).
professional < adj < gadj(head:word([experience, career, life]), [], beruflich) < gadj(professionell).
prone < adj(pobj(to)) < gadj(pc(für, acc), anfällig).
proper < adj
        < gadj(head:word([operation, use, disposal, installation, maintenance, functioning, function, care]), [],
            ordnungsgemäß) < gadj(korrekt).
proprietary < adj < gadj(proprietär).
proud < adj([pobj(of), inf, fin]) < gadj([pc(auf, acc), zu, dass], stolz).
prudent < adj(inf) < gadj(zu, ratsam).
'public' < adj < gadj(öffentlich).
pure < adj < gadj(rein).
quick < adj(inf)
        < gadj(head:word([question, look, overview, note, reminder, check, summary, shower, break, chat, update]),
            zu, kurz) < gadj(zu, schnell).
random < adj < gadj(head:word([number, generator, value, data]), [], comb(zufalls)) < gadj(zufällig).
rare < adj([inf, fin]) < gadj([zu, dass], selten).
raw < adj < gadj(head:(data; word([material, value])), [], comb(roh))
        < gadj(head:word([data, material, text, format]), [], comb(roh)) < gadj(roh).
'read-only' < adj < gadj(schreibgeschützt).
readable < adj([pobj(by), pobj(to)]) < gadj([pc(für, acc), pc(für, acc)], lesbar).
ready < adj([pobj(for), inf]) < gadj(attr, [pc(für, acc), zu], fertig) < gadj([pc(für, acc), zu], bereit).
real < adj < gadj(head:word([world, life, time]), [], real)
        < gadj(head:word([problem, reason, need, danger, threat]), [], wirklich) < gadj(echt).
reasonable < adj([inf, fin]) < gadj(head:(money; quantity; time), [zu, dass], angemessen)
    < gadj([zu, dass], vernünftig).
recent < adj < gadj(head:human, [], kürzlich) < gadj(head:time, [], letzt) < gadj(head:event, [], jüngst)
        < gadj(head:(software; word([version, kernel])), [], neuer) < gadj(aktuell).
red < adj < gadj(rot).
regular < adj < gadj(head:word([login, account, mode, price, paper]), [], normal)
        < gadj(head:(action; event; time; word([basis, interval, update, backup])), [], regelmäßig)
        < gadj(head:word([user]), [], normal) < gadj(regulär).
related < adj(pobj(to)) < gadj(head:(animate; word([topic, article, term, word, object])), pc(mit, dat), verwandt)
        < gadj(attr, pc(zu, dat), zugehörig) < gadj(pc(mit, dat), verknüpft).
relative < adj(pobj(to)) < gadj(pc(zu, dat), relativ).
relevant < adj(pobj(to)) < gadj(attr, pc(für, acc), entsprechend) < gadj(pc(für, acc), relevant).
reliable < adj < gadj(zuverlässig).
reluctant < adj(inf) < gadj(attr, zu, widerwillig) < gadj(zu, abgeneigt).
remaining < adj < gadj(attr, [], verbleibend) < gadj(übrig).
remote < adj(pobj(from)) < gadj(head:word([access, control, maintenance, administration]), pc(von, dat), comb(fern))
        < gadj(pc(von, dat), entfernt).
required < adj([pobj(for), inf, fin]) < gadj([pc(für, acc), zu, dass], erforderlich).
resistant < adj(pobj(to)) < gadj(pc(gegen, acc), beständig).
respective < adj < gadj(jeweilig).
responsible < adj(pobj(for)) < gadj(pc(für, acc), verantwortlich).
resulting < adj < gadj(resultierend).
rich < adj(pobj(in)) < gadj(head:word([feature, set, functionality]), pc(an, dat), umfangreich)
        < gadj(head:(animate; country), pc(an, dat), reich) < gadj(attr, pc(an, dat), reichhaltig)
        < gadj(pc(an, dat), reich).
right < adj([inf, fin])
        < gadj((attr, head:word([side, hand, arm, leg, eye, button, corner, edge, margin, pane, column, arrow,
            speaker, lane])), [zu, dass], recht)
        < gadj(head:(body; word([side, corner, button, column, pane, panel, edge, margin, arrow, click, bracket,
            wing])), [zu, dass], recht) < gadj([zu, dass], richtig).
risky < adj(inf) < gadj(zu, riskant).
sad < adj([pobj(about), inf, fin]) < gadj([pc(über, acc), zu, dass], traurig).
safe < adj([pobj(from), inf, pobj(for)]) < gadj([pc(vor, dat), zu, pc(für, acc)], sicher).
same < adj(pobj(as)) < gadj(same(wie), gleich).
satisfied < adj(pobj(with)) < gadj(head:animate, pc(mit, dat), zufrieden) < gadj(pc(mit, dat), erfüllt).
secondary < adj < gadj(sekundär).
secret < adj < gadj(geheim).
secure < adj(pobj(from)) < gadj(pc(vor, dat), sicher).
sensible < adj(inf) < gadj(zu, sinnvoll).
sensitive < adj(pobj(to))
        < gadj(head:(device; body; word([equipment, component, surface])), pc(gegenüber, dat), empfindlich)
        < gadj(head:(data; word([information])), pc(gegenüber, dat), vertraulich)
        < gadj(head:info, pc(gegenüber, dat), sensibel) < gadj(pc(gegenüber, dat), empfindlich).
separate < adj(pobj(from)) < gadj(attr, pc(von, dat), separat) < gadj(pc(von, dat), getrennt).
serious < adj < gadj(head:word([illness, accident, crime, damage, injury, burn]), [], schwer)
        < gadj(head:word([problem, error, bug, consequence]), [], schwerwiegend)
        < gadj(head:word([injury, illness, accident, crime, damage]), [], schwer) < gadj(attr, [], ernsthaft)
        < gadj(ernst).
shared < adj < gadj(attr, [], gemeinsam # genutzt) < gadj(freigegeben).
short < adj < gadj(head:word([man, woman, person]), [], klein) < gadj(kurz).
significant < adj < gadj(head:word([role, event, step, contribution, part]), [], bedeutend)
        < gadj(head:word([bit, digit]), [], signifikant)
        < gadj(head:word([change, improvement, role, event, contribution, step, impact]), [], bedeutend)
        < gadj(erheblich).
similar < adj(pobj(to)) < gadj(same(wie), ähnlich).
simple < adj(inf) < gadj(zu, einfach).
single < adj < gadj(head:word(quote), [], einfach) < gadj(head:word([mother, father, parent]), [], alleinerziehend)
        < gadj(attr, [], einzeln) < gadj(ledig).
slight < adj < gadj(leicht).
slow < adj < gadj(langsam).
small < adj < gadj(klein).
smart < adj(inf) < gadj(zu, intelligent).
social < adj < gadj(sozial).
soft < adj < gadj(head:word([voice, music, sound, noise]), [], leise) < gadj(weich).
sorry < adj([pobj(for), pobj(about)]) < gadj(head:word(state), [pc(für, acc), pc(über, acc)], traurig)
        < gadj([pc(für, acc), pc(über, acc)], betrübt).
special < adj < gadj(head:word([character, case, offer, edition, price]), [], comb(sonder))
        < gadj(head:word(file), [], comb(spezial))
        < gadj(head:(human; word([attention, care, occasion, day, meaning, feature, thanks, moment, role])), [],
            besonder) < gadj(speziell).
specific < adj(pobj(to))
        < gadj(head:word([need, requirement, detail, feature, information, configuration, setting]), pc(für, acc),
            spezifisch) < gadj(attr, pc(für, acc), bestimmt) < gadj(pc(für, acc), spezifisch).
stable < adj < gadj(head:word([archive, suite, 'Debian']), [], comb('Stable-')) < gadj(stabil).
standard < adj < gadj(attr, [], comb(standard)) < gadj(üblich).
static < adj < gadj(statisch).
straightforward < adj(inf) < gadj(zu, unkompliziert).
strange < adj([inf, fin]) < gadj([zu, dass], seltsam).
strict < adj < gadj(streng).
strong < adj < gadj(stark).
subject < adj(req(pobj(to))) < gadj(dat, unterworfen).
subsequent < adj < gadj(head:time, [], folgend) < gadj(nachfolgend).
successful < adj < gadj(erfolgreich).
sufficient < adj([pobj(for), inf, fin]) < gadj([pc(für, acc), zu, dass], ausreichend).
suitable < adj([pobj(for), inf, pobj(to)]) < gadj([pc(für, acc), zu, pc(für, acc)], geeignet).
suited < adj([pobj(for), pobj(to)]) < gadj([pc(für, acc), pc(für, acc)], geeignet).
superior < adj(pobj(to)) < gadj(head:word([quality, performance, sound]), dat, hervorragend) < gadj(dat, überlegen).
sure < adj([pobj(about), pobj(of), fin, wh]) < gadj([pc(bei, dat), gen, dass, wh], sicher).
surprised < adj([pobj(at), pobj(by), inf, fin]) < gadj([pc(über, acc), pc(von, dat), zu, dass], überrascht).
surprising < adj([inf, fin]) < gadj([zu, dass], überraschend).
susceptible < adj(pobj(to)) < gadj(pc(für, acc), anfällig).
symbolic < adj < gadj(symbolisch).
technical < adj < gadj(technisch).
temporary < adj < gadj(head:(info; container), [], temporär) < gadj(vorübergehend).
tempting < adj(inf) < gadj(zu, verlockend).
'third-party' < adj < gadj(attr, [], comb(drittanbieter)) < gadj(inv('von Drittanbietern')).
tired < adj(pobj(of)) < gadj(pc(von, dat), müde).
top < adj < gadj(head:word([priority, speed, quality]), [], höchst)
    < gadj(head:(animate; word([product, tip])), [], best)
    < gadj(head:word([level, directory]), [], oberst) < gadj(ober).
total < adj < gadj(attr, [], comb(gesamt)) < gadj(vollständig).
traditional < adj < gadj(traditionell).
trailing < adj < gadj(abschließend).
transparent < adj(pobj(to)) < gadj(pc(für, acc), transparent).
tricky < adj(inf) < gadj(zu, knifflig).
trivial < adj(inf) < gadj(zu, trivial).
true < adj([pobj(for), pobj(of), fin])
        < gadj(head:(name; literal; data; word([test, statement, it, story])), [pc(für, acc), pc(für, acc), dass],
            wahr) < gadj(head:word([value, condition, expression]), [pc(für, acc), pc(für, acc), dass], wahr)
        < gadj(attr, [pc(für, acc), pc(für, acc), dass], wahr) < gadj([pc(für, acc), pc(für, acc), dass], zutreffend).
trusted < adj < gadj(vertrauenswürdig).
typical < adj([pobj(of), pobj(for), pobj(to)]) < gadj([pc(für, acc), pc(für, acc), pc(für, acc)], typisch).
unavailable < adj(pobj(to)) < gadj(pc(für, acc), nicht # verfügbar).
unaware < adj([pobj(of), fin]) < gadj([pc(über, acc), dass], nicht # informiert).
uncertain < adj([pobj(about), wh]) < gadj([pc(über, acc), wh], unsicher).
unchanged < adj < gadj(unverändert).
unclear < adj(wh) < gadj(wh, unklar).
uncommon < adj([inf, fin]) < gadj([zu, dass], ungewöhnlich).
underlying < adj < gadj(zugrunde # liegend).
unexpected < adj < gadj(unerwartet).
unfamiliar < adj(pobj(with)) < gadj(attr, pc(mit, dat), unbekannt) < gadj(pc(mit, dat), nicht # vertraut).
unfortunate < adj(fin) < gadj(dass, bedauerlich).
unhappy < adj([pobj(with), pobj(about)]) < gadj([pc(mit, dat), pc(über, acc)], unzufrieden).
unique < adj(pobj(to)) < gadj(head:(data; text; word([manner, way, number])), pc(für, acc), eindeutig)
        < gadj(head:(data; word([name, identifier, 'ID', key, value, number, address, label, index, code, 'URL',
            username, field, constraint])), pc(für, acc), eindeutig) < gadj(pred, pc(für, acc), eindeutig)
        < gadj(pc(für, acc), einzigartig).
universal < adj < gadj(universell).
unknown < adj([pobj(to), wh]) < gadj([dat, wh], unbekannt).
unlikely < adj([inf, fin]) < gadj([zu, dass], unwahrscheinlich).
unlimited < adj < gadj(unbegrenzt).
unnecessary < adj(inf) < gadj(zu, unnötig).
unrecognized < adj < gadj(unbekannt).
unrelated < adj(pobj(to)) < gadj(pc(von, dat), unabhängig).
unsafe < adj(inf) < gadj(zu, unsicher).
unstable < adj
        < gadj(head:word([archive, suite, distribution, release, branch, repository, 'Debian']), [],
            comb('Unstable-')) < gadj(instabil).
unsuitable < adj(pobj(for)) < gadj(pc(für, acc), ungeeignet).
unsupported < adj < gadj(nicht # unterstützt).
unsure < adj([pobj(about), pobj(of), wh]) < gadj([pc(bei, dat), pc(bei, dat), wh], unsicher).
unused < adj < gadj(head:(info; word(package)), [], nicht # verwendet) < gadj(head:concrete, [], unbenutzt)
        < gadj(ungenutzt).
unusual < adj([inf, fin]) < gadj([zu, dass], ungewöhnlich).
unwilling < adj(inf) < gadj(zu, nicht # bereit).
unwise < adj(inf) < gadj(zu, unklug).
'up to date' < adj < gadj(attr, [], aktuell) < gadj(inv('auf dem neuesten Stand')).
upper < adj < gadj(ober).
upset < adj([pobj(about), fin]) < gadj([pc(über, acc), dass], verärgert).
usable < adj < gadj(nutzbar).
useful < adj([pobj(for), pobj(to), inf, fin]) < gadj([pc(für, acc), pc(für, acc), zu, dass], nützlich).
useless < adj(inf) < gadj(zu, nutzlos).
'user-defined' < adj < gadj(benutzerdefiniert).
usual < adj(inf) < gadj(zu, üblich).
valid < adj(pobj(for)) < gadj(pc(für, acc), gültig).
valuable < adj(pobj(to)) < gadj(pc(für, acc), wertvoll).
variable < adj < gadj(variabel).
various < adj < gadj(verschieden).
virtual < adj < gadj(virtuell).
visible < adj([pobj(to), pobj(from)]) < gadj([pc(für, acc), pc(von, dat)], sichtbar).
vital < adj([pobj(to), inf, fin]) < gadj(attr, [pc(für, acc), zu, dass], wichtig)
        < gadj([pc(für, acc), zu, dass], unerlässlich).
vulnerable < adj(pobj(to)) < gadj(head:human, pc(durch, acc), gefährdet) < gadj(pc(für, acc), anfällig).
warm < adj < gadj(warm).
weak < adj < gadj(schwach).
weekly < adj < gadj(wöchentlich).
welcome < adj(inf) < gadj(zu, willkommen).
'well-known' < adj([pobj(for), fin]) < gadj([pc(für, acc), dass], bekannt).
white < adj < gadj(weiß).
whole < adj < gadj(head:(time; word([number, world, thing, family, lot, story, life, point])), [], ganz) < gadj(gesamt).
wide < adj < gadj(head:word([range, variety, selection, choice]), [], groß) < gadj(breit).
willing < adj(inf) < gadj(zu, bereit).
wireless < adj < gadj(drahtlos).
wise < adj(inf) < gadj(pred, zu, ratsam) < gadj(zu, klug).
working < adj < gadj(head:word(day), [], comb(werk))
        < gadj(head:word([directory, copy, condition, hour, group, environment, life, tree, time, week, class,
            memory]), [], comb(arbeits)) < gadj(attr, [], funktionierend) < gadj(funktionsfähig).
worried < adj([pobj(about), fin]) < gadj([pc(über, acc), dass], besorgt).
worthwhile < adj(inf) < gadj(zu, lohnend).
worthy < adj(pobj(of)) < gadj(gen, würdig).
writable < adj(pobj(by)) < gadj(pc(für, acc), beschreibbar).
wrong < adj([pobj(with), inf]) < gadj([pc(mit, dat), zu], falsch).
yellow < adj < gadj(gelb).
young < adj < gadj(jung).
