% Nouns of business, trade, law and administration, l to z.
labor < n([action, mass]) < gn(near(word([pregnant, birth, baby])), [], wehen/pl) < gn(arbeit/f/en/s).
landlord < n(human) < gn(vermieter/m/o).
launch < n(event) < gn(mod:word([product, market, brand]), [], einführung) < gn(start/m/s).
law < n([text, mass], pobj(on))
    < gn(mod:word([labor, tax, copyright, contract, family, trade, patent, competition]), pc(über, acc), recht/nt/e/s)
    < gn(pc(über, acc), gesetz/nt/e/es).
lawsuit < n(action, pobj(against)) < gn(pc(gegen, acc), klage/f/n/o).
lawyer < n(human) < gn(anwalt/m/ue/s).
layoff < n(event) < gn(entlassung).
lead < n([data, label])
        < gn(near(word([patient, electrode, chest, 'ECG', multimeter, terminal, battery, socket, plug])), [],
            kabel/nt/o)
        < gn((bare, sg, near(word([mercury, cadmium, toxic, paint, metal, solder, acid, poisoning]))), [],
            blei/nt/none)
        < gn((governor:word([take, extend, hold, lose]), near(word([goal, minute, race, game, match, poll, point]))),
            [], führung) < gn(mod:word([early, narrow, comfortable]), [], führung)
        < gn(mod:word([extension, power, dog]), [], kabel/nt/o)
        < gn(head:word([role, singer, actor, developer, author]), [], hauptrolle/f/n/haupt) < gn(lead/m/s/o)
    < n(state, pobj(over)) < gn(pc(vor, dat), vorsprung/m/ue/s).
leader < n(human) < gn(near(word([project, team, organization, vote, delegate])), [], leiter/m/o)
        < gn((pl, near((country; word([summit, world])))), [], regierungschef/m/s)
        < gn(mod:word([team, project, group, department]), [], leiter/m/o)
        < gn(mod:word([market, opposition, party]), [], führer/m/o) < gn(anführer/m/o).
leadership < n([org, mass]) < gn(führung).
lease < n(text) < gn(near(word(['DHCP', 'IP address', address, client, server])), [], lease/f/s/'-')
        < gn(mod:word(['DHCP', dhcp, address]), [], lease/f/s/o) < gn(mietvertrag/m/ue/s).
leasing < n([action, mass]) < gn(leasing/nt/none).
leave < n([period, mass]) < gn(urlaub/m/e/s).
ledger < n(text) < gn(hauptbuch/nt/uer).
legality < n([state, mass]) < gn(rechtmäßigkeit).
legislation < n([text, mass]) < gn(gesetzgebung).
legislator < n(human) < gn(gesetzgeber/m/o).
lender < n(org) < gn(kreditgeber/m/o).
lending < n([action, mass]) < gn(kreditvergabe/f/n/o).
letterhead < n(text) < gn(briefkopf/m/ue).
leverage < n([abstract, mass]) < gn(einfluss/m/none).
levy < n(money) < gn(abgabe/f/n).
liability < n([state, mass], pobj(for)) < gn(pl, pc(für, acc), verbindlichkeit) < gn(pc(für, acc), haftung).
licence < n([text, label]) < gn(lizenz).
licensee < n(human) < gn(lizenznehmer/m/o).
licensor < n(human) < gn(lizenzgeber/m/o).
liquidation < n([action, mass]) < gn(liquidation).
liquidity < n([state, mass]) < gn(liquidität).
litigation < n([action, mass]) < gn(rechtsstreit/m/e).
loan < n(money) < gn(darlehen/nt/o/s).
lobbyist < n(human) < gn(lobbyist/m/weak).
logistics < n([action, mass]) < gn(logistik).
loss < n([event, mass]) < gn(near(word([match, game, team, league, coach, season])), [], niederlage/f/n)
        < gn(mod:word([home, away, heavy, narrow, straight, consecutive]), [], niederlage/f/n) < gn(verlust/m/e).
loyalty < n([state, mass], pobj(to)) < gn(pc(zu, dat), treue/f/none/o).
machinery < n([device, mass]) < gn(maschinen/pl).
mailing < n(action) < gn(mailing/nt/s/o).
maker < n(org) < gn(hersteller/m/o).
management < n([action, mass])
    < gn(mod:word([project, risk, quality, change, time, crisis, knowledge, product, campaign]), [], management/nt/none)
    < gn(verwaltung).
manager < n([human, label]) < gn(near(word([league, striker, midfielder, coach])), [], trainer/m/o)
        < gn((possessed, governor:word([ask, contact, submit, notify, inform])), [], vorgesetzte/m/adj)
        < gn(mod:word([store, branch]), [], filialleiter/m/o) < gn(manager/m/o).
mandate < n(abstract) < gn(mandat/nt/e/s).
manpower < n([human, mass]) < gn(arbeitskräfte/pl).
manufacture < n([action, mass]) < gn(herstellung).
manufacturer < n(org) < gn(hersteller/m/o).
manufacturing < n([action, mass]) < gn(fertigung).
market < n(place) < gn(markt/m/ue) < gp(in, pc(auf, dat)) < gp(at, pc(auf, dat)) < gp(to, pc(auf, acc)).
marketer < n(human) < gn(vermarkter/m/o).
marketing < n([action, mass]) < gn(marketing/nt/none).
marketplace < n(place) < gn(marktplatz/m/ue) < gp(in, pc(auf, dat)).
meeting < n(event, pobj(with))
        < gn(near(word([schedule, calendar, agenda, invite, attendee, join, minutes, room, participant])), pc(mit,
            dat), besprechung) < gn(mod:word([team, project, staff, online]), pc(mit, dat), besprechung)
        < gn(pc(mit, dat), treffen/nt/o).
member < n(human)
        < gn((near(word([archive, tar, struct, array])), \+ near(word([team, project, group, user]))), [],
            element/nt/e)
        < gn(mod:word([archive, array, struct, structure, tar, ar, control, data, header]), [], element/nt/e)
        < gn(head:word([size, header, file, variable]), [], element/nt/e) < gn(mitglied/nt/er/er).
membership < n([state, mass]) < gn(mitgliedschaft).
memo < n(text) < gn(notiz/f/en).
memorandum < n(text) < gn(memorandum/nt/pl(memoranden)).
mentor < n(human) < gn(mentor/m/en/en).
merchandise < n([concrete, mass]) < gn(ware/f/n).
merchant < n(human) < gn(händler/m/o).
merger < n(event) < gn(fusion).
methodology < n(abstract) < gn(methodik).
mileage < n([quantity, mass]) < gn(kilometerstand/m/ue).
milestone < n([event, label]) < gn(meilenstein/m/e).
money < n([money, mass]) < gn(geld/nt/er).
monopoly < n(state) < gn(monopol/nt/e).
mortgage < n(money) < gn(hypothek/f/en/en).
negligence < n([state, mass]) < gn(fahrlässigkeit).
negotiation < n([action, mass], pobj(on)) < gn(pc(über, acc), verhandlung).
negotiator < n(human) < gn(unterhändler/m/o).
newsletter < n(text) < gn(newsletter/m/o).
niche < n(place) < gn(nische/f/n).
'no-go' < n(abstract) < gn(tabu/nt/s).
nomination < n(action) < gn(nominierung).
nominee < n(human) < gn(kandidat/m/weak).
nonprofit < n(org) < gn(gemeinnützig # organisation).
notary < n(human) < gn(notar/m/e).
notice < n([text, mass]) < gn(near(word([terminate, cancel])), [], frist/f/en)
        < gn((governor:word([give, hand]); head:word([period])), [], kündigung)
        < gn(mod:word([written, official]), [], mitteilung) < gn(hinweis/m/e).
objective < n([abstract, plan]) < gn(near(word([microscope, lens, magnification, eyepiece, focus])), [], objektiv/nt/e)
        < gn(ziel/nt/e).
obligation < n([abstract, mass], inf) < gn(zu, verpflichtung).
occupancy < n([quantity, mass]) < gn(belegung).
occupation < n(action) < gn(mod:word([military, foreign, 'Israeli', 'Russian']), [], besatzung) < gn(beruf/m/e/s).
offer < n(text, inf) < gn(zu, angebot/nt/e/s).
offering < n(abstract) < gn(angebot/nt/e/s).
office < n([building, mass])
        < gn((governor:word([take, hold, seek]); mod:word([tax, public, patent])), [], amt/nt/uer/s)
        < gn(mod:word([doctor, dentist]), [], praxis/f/pl(praxen))
        < gn(mod:word([tax, patent, employment, registry, customs, foreign, public]), [], amt/nt/uer/s)
        < gn(head:word([suite, application, document, package]), [], 'Office'/nt/none) < gn(büro/nt/s)
        < gp(at, pc(in, dat)) < gp(to, pc(in, acc)).
officer < n([human, title]) < gn(mod:word([army, navy, military]), [], offizier/m/e/s)
    < gn(mod:word([security, privacy, compliance, protection]), [], beauftragte/m/adj) < gn(beamte/m/adj).
official < n(human) < gn(mod:word([government, 'EU', 'NATO', 'US', party, 'UN', company, union]), [], vertreter/m/o)
    < gn(beamte/m/adj).
onboarding < n([action, mass]) < gn(einarbeitung).
opportunity < n([data, label])
        < gn(mod:word([job, career, business, investment, growth, learning, employment, development, training,
            educational]), [], möglichkeit)
        < gn(mod:word([great, good, unique, equal, golden, missed, perfect, rare]), [], chance/f/n)
        < gn((head:any; pl; near(word([account, lead, contact, record, org, 'Salesforce', 'Lightning', forecast,
            stage, field, quote, product, owner, report, object, sale, sales, campaign, team, 'related list',
            territory, split, amount, close, case, create, edit, view, custom, pipeline, task]))), [],
            opportunity/f/pl(opportunities)/'-') < gn(gelegenheit)
    < n(abstract, inf) < gn(zu, gelegenheit).
ordinance < n(text) < gn(verordnung).
org < n(org) < gn(organisation).
organization < n([org, mass]) < gn(organisation).
organizer < n(human) < gn(organisator/m/en).
outlay < n(money) < gn(aufwand/m/none/s).
outlook < n(abstract, pobj(for)) < gn(pc(auf, acc), ausblick/m/e).
outreach < n([action, mass]) < gn(öffentlichkeitsarbeit/f/none).
outsourcing < n([action, mass]) < gn(outsourcing/nt/none).
overdraft < n(money) < gn(überziehung).
overpayment < n(money) < gn(überzahlung).
oversight < n([action, mass]) < gn(aufsicht/f/none/s).
overtime < n([time, mass]) < gn(überstunden/pl).
pallet < n(container) < gn(palette/f/n).
paperwork < n([text, mass]) < gn(unterlagen/pl).
parcel < n(concrete) < gn(paket/nt/e).
participant < n(human, pobj(in)) < gn(pc(an, dat), teilnehmer/m/o).
participation < n([action, mass], pobj(in)) < gn(pc(an, dat), teilnahme/f/n/o).
partner < n(human) < gn(partner/m/o).
partnership < n([state, mass]) < gn(partnerschaft).
patent < n(text) < gn(patent/nt/e).
pay < n([money, mass]) < gn(bezahlung).
paycheck < n(money) < gn(gehaltsscheck/m/s).
payee < n(human) < gn(zahlungsempfänger/m/o).
payer < n(human) < gn(zahler/m/o).
payment < n([money, mass], pobj(to)) < gn(pc(an, acc), zahlung).
payout < n(money) < gn(auszahlung).
payroll < n([money, mass]) < gn(gehaltsabrechnung).
payslip < n(text) < gn(gehaltsabrechnung).
penalty < n(money) < gn(near(word([goal, referee, goalkeeper, score])), [], elfmeter/m/o) < gn(strafe/f/n/straf).
penny < n([money, unit]) < gn(penny/m/s).
pension < n(money) < gn(rente/f/n).
pensioner < n(human) < gn(rentner/m/o).
percent < n(unit) < gn(prozent/nt/o).
percentage < n(quantity) < gn(prozentsatz/m/ue).
percentile < n(quantity) < gn(perzentil/nt/e).
perk < n(abstract) < gn(vergünstigung).
permit < n(text) < gn(genehmigung).
persona < n(human) < gn(persona/f/s).
personnel < n([human, mass]) < gn(personal/nt/none).
petition < n(text) < gn(petition).
pickup < n([action, mass]) < gn(abholung/f/en/abhol).
placement < n([action, mass]) < gn(platzierung).
plaintiff < n(human) < gn(kläger/m/o).
plan < n([text, label], inf)
        < gn((governor:word([upgrade, downgrade, cancel]); mod:word([free, paid, premium, monthly, annual])), zu,
            tarif/m/e) < gn(mod:word([data, phone, pricing, subscription]), zu, tarif/m/e) < gn(zu, plan/m/ue).
planner < n(human) < gn(planer/m/o).
planning < n([action, mass]) < gn(planung).
pledge < n(text, inf) < gn(zu, zusage/f/n/o).
policyholder < n(human) < gn(versicherungsnehmer/m/o).
portfolio < n(abstract) < gn(portfolio/nt/s).
postage < n([money, mass]) < gn(porto/nt/s).
postcode < n(data) < gn(postleitzahl/f/en/en).
postponement < n(action) < gn(verschiebung).
pound < n([unit, measure]) < gn(pfund/nt/o).
'pre-order' < n(action) < gn(vorbestellung).
prediction < n(text, fin) < gn(dass, prognose/f/n/o).
premium < n(money) < gn(head:(info; concrete; animate; abstract), [], premium/nt/none) < gn(prämie/f/n/n).
prepayment < n([money, mass]) < gn(vorauszahlung).
presentation < n([event, mass]) < gn(präsentation).
presenter < n(human) < gn(moderator/m/en/en).
price < n([money, quantity]) < gn(preis/m/e) < gp(at, pc(zu, dat)).
pricing < n([action, mass]) < gn(preisgestaltung/f/en/preis).
prioritization < n([action, mass]) < gn(priorisierung).
privatization < n([action, mass]) < gn(privatisierung).
probation < n([period, mass]) < gn(bewährung).
proceeding < n(action) < gn(verfahren/nt/o/s).
proceeds < n(money) < npl(proceeds) < gn(erlös/m/none).
procurement < n([action, mass]) < gn(beschaffung).
producer < n(org) < gn(produzent/m/weak).
product < n([concrete, label]) < gn(produkt/nt/e).
production < n([action, mass]) < gn(produktion).
productivity < n([quantity, mass]) < gn(produktivität).
profession < n(action) < gn(beruf/m/e/s).
professional < n(human) < gn(profi/m/s).
profit < n([money, mass]) < gn(gewinn/m/e).
profitability < n([state, mass]) < gn(rentabilität).
project < n([org, label]) < gn(projekt/nt/e).
projection < n(abstract) < gn(mod:(money; word([sale, growth])), [], prognose/f/n/o) < gn(projektion).
promotion < n([action, mass]) < gn(werbeaktion) < n(action, pobj(to)) < gn(pc(zu, dat), beförderung).
proposal < n(text, inf) < gn(zu, vorschlag/m/ue/s).
proposition < n(text) < gn(vorschlag/m/ue/s).
proprietor < n(human) < gn(inhaber/m/o).
prosecution < n([action, mass]) < gn(strafverfolgung).
prosecutor < n([human, title]) < gn(staatsanwalt/m/ue/s).
prospect < n(human, pobj(of)) < gn(pc(auf, acc):(abstract; time), aussicht/f/en/s) < gn(mod:word([job, career, future, growth, good, victory]), pc(auf, acc), aussicht/f/en/s) < gn(gen, potenziell # kunde/m/weak).
prosperity < n([state, mass]) < gn(wohlstand/m/none/s).
provider < n(org) < gn(anbieter/m/o).
provision < n([action, mass]) < gn(pl, [], bestimmung) < gn(bereitstellung).
publication < n([text, mass]) < gn(veröffentlichung).
publicity < n([action, mass]) < gn(werbung/f/en/werbe).
publisher < n(org) < gn(mod:word([book, newspaper, magazine, music]), [], verlag/m/e/s)
    < gn(mod:word([software, package, certificate, game]), [], herausgeber/m/o) < gn(publisher/m/o/'-').
publishing < n([action, mass]) < gn(veröffentlichung).
purchase < n([action, mass]) < gn(kauf/m/ue).
purchaser < n(human) < gn(käufer/m/o).
purchasing < n([action, mass]) < gn(einkauf/m/ue/s).
qualification < n([state, mass]) < gn(qualifikation).
quality < n([state, mass]) < gn(qualität).
quantity < n([quantity, mass]) < gn(menge/f/n).
quarter < n(period) < gn(quartal/nt/e/s) < n(quantity, pobj(of)) < gn(gen, viertel/nt/o).
questionnaire < n(text) < gn(fragebogen/m/u).
quotation < n(text) < gn(mod:word([price, sale]), [], angebot/nt/e/s) < gn(zitat/nt/e).
quote < n([text, label]) < gn(mod:word([famous, interesting, direct, inspirational]), [], zitat/nt/e)
        < gn((near((command; word([string, character, shell, backslash, escape, enclose, surround, argument]))), \+
            near((money; word([product, opportunity, order, line, account, field, customer, 'Salesforce',
            discount])))), [], anführungszeichen/nt/o)
        < gn(mod:word([single, double, unbalanced, opening, closing, straight, curly, unmatched, surrounding,
            missing]), [], anführungszeichen/nt/o) < gn(head:word([character, mark]), [], anführung)
        < gn(angebot/nt/e/s)
    < n(text, pobj(from)) < gn(pc(aus, dat), zitat/nt/e).
ranking < n(data, pobj(by)) < gn(pc(nach, dat), rangfolge/f/n/o).
rate < n(quantity) < gn(near(word([shipping, postage, hourly])), [], tarif/m/e)
        < gn(mod:word([sampling, refresh, frame, clock, pulse, respiratory]), [], frequenz)
        < gn(mod:word([tax, interest, discount, commission, 'VAT', daily]), [], satz/m/ue)
        < gn(mod:word([currency]), [], kurs/m/e)
        < gn(mod:word([unemployment, success, response, win, vaccination, completion]), [], quote/f/n)
        < gn(mod:word([shipping, room, postage, current, standard, special, reduced, international]), [], tarif/m/e)
        < gn(rate/f/n) < gp(at, pc(mit, dat)).
rating < n(quantity) < gn(mod:word([power, voltage, current]), [], nennwert/m/e)
    < gn(mod:word([poll, approval]), [], wert/m/e) < gn(bewertung).
ratio < n(quantity) < gn(verhältnis/nt/se).
're-delivery' < n([action, mass]) < gn(erneut # zustellung).
reassignment < n([action, mass]) < gn(neuzuweisung).
rebate < n(money) < gn(rabatt/m/e).
receipt < n([text, mass]) < gn(quittung) < n(event, pobj(of)) < gn(gen, erhalt/m/none).
receivable < n(money) < gn(forderung).
receptionist < n(human) < gn(empfangsmitarbeiter/m/o).
recession < n([event, mass]) < gn(rezession).
recommendation < n(text, inf) < gn(zu, empfehlung).
reconciliation < n([action, mass]) < gn(mod:(money; data; word([account, bank])), [], abgleich/m/e/s) < gn(versöhnung).
recruiter < n(human) < gn(personalvermittler/m/o).
recruiting < n([action, mass]) < gn(personalbeschaffung).
recruitment < n([action, mass]) < gn(personalbeschaffung).
recurrence < n([event, mass]) < gn(wiederholung).
redelivery < n([action, mass]) < gn(erneut # zustellung).
redemption < n([action, mass]) < gn(einlösung).
reduction < n([action, mass], pobj(in)) < gn(gen, reduzierung).
referral < n(action) < gn(empfehlung).
refund < n([money, mass]) < gn(erstattung).
registrant < n(human) < gn(registrant/m/weak).
registrar < n(org) < gn(registrar/m/e).
regulation < n([text, mass]) < gn(vorschrift/f/en).
regulator < n(org) < gn(mod:word([voltage, pressure, temperature]), [], regler/m/o) < gn(aufsichtsbehörde/f/n).
reimbursement < n([money, mass]) < gn(rückerstattung).
reinstatement < n([action, mass]) < gn(wiedereinsetzung).
rejection < n([action, mass]) < gn(ablehnung).
reminder < n(text, fin) < gn(dass, erinnerung).
remittance < n(money) < gn(überweisung).
remuneration < n([money, mass]) < gn(vergütung).
renewal < n([action, mass]) < gn(verlängerung).
rent < n([money, mass]) < gn(miete/f/n/miet).
rental < n([action, mass]) < gn(vermietung/f/en/miet).
reorganization < n([action, mass]) < gn(umstrukturierung).
rep < n(human) < gn(mitarbeiter/m/o).
repayment < n([money, mass]) < gn(rückzahlung).
reporting < n([action, mass]) < gn(berichterstellung/f/en/berichts).
representative < n([human, title]) < gn(mod:word([service, support, sale]), [], mitarbeiter/m/o) < gn(vertreter/m/o).
requirement < n(abstract, [pobj(for), fin]) < gn([pc(für, acc), dass], anforderung).
requisition < n(text) < gn(anforderung).
resale < n([action, mass]) < gn(weiterverkauf/m/ue/s).
reseller < n(org) < gn(wiederverkäufer/m/o).
reservation < n(action) < gn(reservierung) < n(abstract, pobj(about)) < gn(pc(gegen, acc), vorbehalt/m/e/s).
reserve < n(quantity) < gn(reserve/f/n/o).
resignation < n([action, mass]) < gn(rücktritt/m/e/s).
respondent < n(human) < gn(befragte/m/adj).
responsibility < n([state, mass], [pobj(for), inf]) < gn(pl, [pc(für, acc), zu], zuständigkeit)
    < gn([pc(für, acc), zu], verantwortung).
restructuring < n([action, mass]) < gn(umstrukturierung).
resume < n(text) < gn(head:word([execution, playback, button, function]), [], fortsetzung)
        < gn(head:word([command, operation, function, time, event]), [], fortsetzung) < gn(lebenslauf/m/ue).
retail < n([action, mass]) < gn(einzelhandel/m/none/s).
retailer < n(org) < gn(einzelhändler/m/o).
retiree < n(human) < gn(rentner/m/o).
retirement < n([state, mass]) < gn(ruhestand/m/none/s).
return < n([action, mass]) < gn(mod:word([tax]), [], erklärung) < gn(mod:word([investment]), [], rendite/f/n/o)
    < gn(head:word([label, shipping, postage, address, cost, form, shipment, parcel]), [], rücksendung/f/en/rücksende)
    < gn(head:word([flight, journey, trip, ticket]), [], rückkehr/f/none/rück) < gn(rückgabe/f/n/o)
    < n(action, [pobj(to), pobj(from)]) < gn([pc(zu, dat), pc(aus, dat)], rückkehr/f/none).
revenue < n([money, mass]) < gn(umsatz/m/ue).
review < n([action, mass]) < gn(mod:word([customer, product, user, book, film, movie, star]), [], bewertung)
    < gn(überprüfung).
reviewer < n(human) < gn(prüfer/m/o).
reward < n(money) < gn(belohnung).
risk < n([state, mass], [fin, pobj(to)]) < gn([dass, pc(für, acc)], risiko/nt/pl(risiken)).
rollout < n(action) < gn(einführung).
rollup < n(data) < gn(rollup/nt/s/'-').
roster < n(data) < gn(dienstplan/m/ue).
royalty < n(money) < gn(lizenzgebühr/f/en/en).
ruling < n(text, fin) < gn(dass, urteil/nt/e/s).
rupee < n([money, unit]) < gn(rupie/f/n/n).
salary < n([money, mass]) < gn(gehalt/nt/uer/s).
sale < n([action, mass]) < gn(mod:word([summer, winter]), [], schlussverkauf/m/ue)
        < gn((pl, governor:word([rise, fall, grow, increase, drop, boost])), [], umsatz/m/ue) < gn(verkauf/m/ue/s)
        < gp(for, pc(zu, dat)).
sales < n([action, mass]) < gn(head:word([tax, forecast, figure, growth, target, volume, revenue]), [], umsatz/m/ue)
    < gn(vertrieb/m/none/s).
salesman < n(human) < gn(verkäufer/m/o).
salesperson < n(human) < gn(vertriebsmitarbeiter/m/o).
sanction < n(action, pobj(on)) < gn(pc(gegen, acc), sanktion).
satisfaction < n([state, mass], pobj(with)) < gn(pc(mit, dat), zufriedenheit).
saving < n([money, mass]) < gn(pl, [], einsparung) < gn(speichern/nt/none/speicher).
schedule < n([text, label])
    < gn(mod:word([revenue, quantity, payment, work, maintenance, delivery, project, flight]), [], plan/m/ue)
    < gn(zeitplan/m/ue).
score < n(quantity) < gn(mod:word([high, test, total]), [], punktzahl/f/en)
        < gn(near(word([match, goal])), [], spielstand/m/ue)
        < gn(near(word([orchestra, conductor])), [], partitur/f/en)
        < gn(mod:word([final, current, halftime]), [], spielstand/m/ue/s)
        < gn(mod:word([match, credit, test, confidence]), [], wert/m/e)
        < gn(mod:word([high, top]), [], punktzahl/f/en) < gn(bewertung).
scorecard < n(data) < gn(scorecard/f/s).
scoring < n([action, mass]) < gn(bewertung).
secretary < n([human, title]) < gn(mod:word([defense, health, energy, education, transport]), [], minister/m/o)
    < gn(sekretär/m/e).
'self-service' < n([action, mass]) < gn('Self-Service'/m/none/o).
seller < n(human) < gn(verkäufer/m/o).
selling < n([action, mass]) < gn(verkauf/m/ue/s).
seminar < n(event) < gn(seminar/nt/e).
settlement < n(action) < gn(mod:money, [], abrechnung) < gn(einigung) < n(place) < gn(siedlung).
shareholder < n(human) < gn(aktionär/m/e/s).
shift < n(event)
        < gn((mod:word([night, day, early, late, morning, evening]); near(word([worker, nurse, employee, hour]))), [],
            schicht/f/en)
        < gn(mod:word([night, day, morning, evening, work, late, early, first, second, double]), [], schicht/f/en)
        < gn(head:word([work, worker, manager, schedule, supervisor, leader]), [], schicht/f/en) < gn(verschiebung).
shipment < n([concrete, mass], pobj(to)) < gn(pc(an, acc), sendung).
shipper < n(org) < gn(versender/m/o).
shipping < n([action, mass]) < gn(versand/m/none).
shop < n(building) < gn(mod:word([online, web]), [], shop/m/s) < gn(geschäft/nt/e/s) < gp(at, pc(in, dat)).
shopper < n(human) < gn(käufer/m/o).
shopping < n([action, mass]) < gn(einkaufen/nt/none/einkaufs).
shortage < n(state, pobj(of)) < gn(pc(an, dat), mangel/m/u).
shortfall < n(quantity) < gn(defizit/nt/e).
showroom < n(building) < gn(ausstellungsraum/m/ue).
signatory < n(human) < gn(unterzeichner/m/o).
skill < n([abstract, mass]) < gn(mod:word([social, leadership, communication]), [], fähigkeit)
        < gn(mod:word([language, computer, programming, technical]), [], kenntnis/f/se) < gn(fertigkeit).
slogan < n(text) < gn(slogan/m/s).
slowdown < n(event) < gn(verlangsamung).
solicitor < n(human) < gn(anwalt/m/ue/s).
specialist < n(human, pobj(in)) < gn(pc(für, acc), spezialist/m/weak).
spending < n([money, mass], pobj(on)) < gn(pc(für, acc), ausgaben/pl).
spokesman < n([human, title]) < gn(sprecher/m/o).
spokesperson < n([human, title]) < gn(sprecher/m/o).
spokeswoman < n([human, title]) < gn(sprecherin/f/nen).
sponsor < n(org) < gn(sponsor/m/en/en).
sponsorship < n([action, mass]) < gn(sponsoring/nt/s).
staff < n([human, mass]) < npl(staff) < gn(personal/nt/none).
staffing < n([action, mass]) < gn(personalausstattung).
stagnation < n([state, mass]) < gn(stagnation).
stake < n(money, pobj(in)) < gn(pc(an, dat), anteil/m/e/s).
stakeholder < n(human) < gn(beteiligte/m/adj).
standardization < n([action, mass]) < gn(standardisierung).
stationery < n([concrete, mass]) < gn(schreibwaren/pl).
statistic < n(data, [pobj(on), pobj(about)]) < gn([pc(zu, dat), pc(zu, dat)], statistik).
statute < n(text) < gn(satzung).
stock < n([quantity, mass]) < gn(near(word([investor, market, share, dividend])), [], aktie/f/n/n)
        < gn(mod:word([chicken, vegetable, beef]), [], brühe/f/n)
        < gn(head:word([price, option, index, trading, symbol]), [], aktie/f/n/n) < gn(bestand/m/ue/s).
store < n(building) < gn(mod:word([data, certificate, key, credential, object, trust]), [], speicher/m/o)
        < gn(mod:word([key, certificate, credential, object, trust, password, file, message, mail]), [], speicher/m/o)
        < gn(mod:word([online, web, eBay]), [], shop/m/s/'-')
        < gn(mod:word([app, play, 'Windows', 'Microsoft']), [], store/m/s/'-') < gn(geschäft/nt/e/s)
        < gp(at, pc(in, dat)).
storefront < n(ui) < gn(storefront/f/s).
strategy < n(abstract, inf) < gn(zu, strategie).
subcontractor < n(org) < gn(subunternehmer/m/o).
subscriber < n(human) < gn(abonnent/m/weak).
subscription < n([abstract, mass], pobj(to)) < gn(pc(für, acc), abonnement/nt/s).
subsidiary < n(org) < gn(tochtergesellschaft).
subsidy < n(money) < gn(subvention).
subtotal < n(quantity) < gn(zwischensumme/f/n).
successor < n(human, pobj(to)) < gn(gen, nachfolger/m/o).
sum < n(quantity) < gn(summe/f/n).
summary < n(text, pobj(by)) < gn(pc(nach, dat), zusammenfassung).
supervision < n([action, mass]) < gn(aufsicht/f/none/s).
supervisor < n(human) < gn(mod:word(['Omni-Channel', agent, chat, support, center]), [], supervisor/m/en)
    < gn(vorgesetzte/m/adj).
supplier < n(org) < gn(lieferant/m/weak).
supply < n([action, mass]) < gn(mod:word([limited, ample, emergency]), [], vorrat/m/ue/s)
        < gn(mod:word([air, fuel, oxygen]), [], zufuhr/f/none) < gn(near(word([demand])), [], angebot/nt/none/s)
        < gn(pl, [], vorrat/m/ue/s) < gn(versorgung).
surcharge < n(money) < gn(zuschlag/m/ue/s).
surplus < n(quantity) < gn(überschuss/m/ue).
survey < n(text, pobj(on)) < gn(pc(zu, dat), umfrage/f/n/o).
suspension < n([action, mass]) < gn(mod:word([account, user]), [], sperrung) < gn(aussetzung).
sustainability < n([state, mass]) < gn(nachhaltigkeit).
syndicate < n(org) < gn(syndikat/nt/e).
synergy < n([abstract, mass]) < gn(synergie).
takeover < n(action) < gn(übernahme/f/n/o).
tariff < n(money, pobj(on)) < gn(pc(auf, acc), zoll/m/ue).
tax < n([money, mass], pobj(on)) < gn(pc(auf, acc), steuer/f/n).
taxation < n([action, mass]) < gn(besteuerung).
taxpayer < n(human) < gn(steuerzahler/m/o).
team < n([org, label]) < gn(team/nt/s) < gp(on, pc(in, dat)).
teamwork < n([action, mass]) < gn(teamarbeit/f/none).
technician < n(human) < gn(techniker/m/o).
telecommunication < n([action, mass]) < gn(telekommunikation/f/none).
telemarketing < n([action, mass]) < gn(telemarketing/nt/none).
tenancy < n([state, mass]) < gn(mietverhältnis/nt/se).
tenant < n(human) < gn(head:(info; abstract), [], mandant/m/weak) < gn(mieter/m/o).
tender < n(text) < gn(ausschreibung).
tenure < n(period) < gn(amtszeit/f/en).
territory < n([place, label])
    < gn(mod:word(['Russian', 'Ukrainian', occupied, enemy, foreign, national, overseas, 'Palestinian', sovereign]),
        [], gebiet/nt/e/s)
    < gn(region/f/en).
testimonial < n(text) < gn(erfahrungsbericht/m/e/s).
testimony < n([text, mass]) < gn(aussage/f/n/o).
ticket < n(text) < gn(ticket/nt/s).
tier < n(abstract) < gn(stufe/f/n).
till < n(device) < gn(kasse/f/n) < gp(at, pc(an, dat)).
timeframe < n(period) < gn(zeitrahmen/m/o).
timesheet < n(data) < gn(arbeitszeitnachweis/m/e).
timetable < n(text) < gn(mod:vehicle, [], fahrplan/m/ue) < gn(zeitplan/m/ue).
total < n(quantity) < gn(summe/f/n/gesamt).
trade < n([action, mass], pobj(in)) < gn(pc(mit, dat), handel/m/none/s).
'trade-off' < n(abstract) < gn(kompromiss/m/e).
trademark < n(text) < gn(marke/f/n).
tradeoff < n(abstract) < gn(kompromiss/m/e).
trader < n(human) < gn(händler/m/o).
trading < n([action, mass]) < gn(handel/m/none/s).
trainee < n(human) < gn(auszubildende/m/adj).
training < n([action, mass])
        < gn(near(word([player, coach, match, team, gym, muscle, fitness, model, dataset, neural, race, club])), [],
            training/nt/s/s)
        < gn(mod:word([strength, fitness, football, weight, team, 'pre-season', dog]), [], training/nt/s/s)
        < gn(head:word([session, ground, camp, partner, data, program, plan, match]), [], training/nt/s/s)
        < gn(mod:word([military, vocational, basic, professional]), [], ausbildung) < gn(schulung)
        < gp(on, pc(zu, dat)).
transcript < n(text) < gn(mod:word([chat, call]), [], protokoll/nt/e) < gn(abschrift/f/en).
transit < n([action, mass]) < gn(transport/m/e).
transparency < n([state, mass]) < gn(transparenz).
transport < n([action, mass]) < gn(transport/m/e).
transportation < n([action, mass]) < gn(transport/m/e).
treasurer < n(human) < gn(schatzmeister/m/o).
treasury < n(org) < gn(finanzministerium/nt/pl(finanzministerien)/s).
treaty < n(text) < gn(vertrag/m/ue/s).
trend < n(abstract, pobj(toward)) < gn(pc(zu, dat), trend/m/s).
trial < n(event) < gn(mod:word([clinical, randomized, controlled]), [], studie/f/n)
        < gn((mod:word([free]); near(word([subscription, expire, license, upgrade, your]))), [], testphase/f/n)
        < gn(mod:word([clinical, drug, vaccine]), [], studie/f/n)
        < gn(head:word([version, period, organization, org, account, license, subscription, edition, user, run]), [],
            test/m/s) < gn(mod:word([free, '30-day', 'Salesforce', product]), [], testversion) < gn(prozess/m/e)
        < gp(on, pc(vor, dat)).
tribunal < n(org) < gn(gericht/nt/e/s).
trustee < n(human) < gn(treuhänder/m/o).
turnover < n([money, mass]) < gn(umsatz/m/ue).
undertaking < n(action) < gn(unterfangen/nt/o).
unemployment < n([state, mass]) < gn(arbeitslosigkeit/f/none/arbeitslosen).
union < n(org) < gn(near(word([strike, worker, wage, member, employer])), [], gewerkschaft)
        < gn(mod:word([labor, worker, teacher, rail, police]), [], gewerkschaft) < gn(union).
upkeep < n([action, mass]) < gn(instandhaltung).
upturn < n(event) < gn(aufschwung/m/ue/s).
'USD' < n([money, unit]) < gn('USD'/m/o).
vacancy < n(abstract) < gn(frei # stelle/f/n).
valuation < n([quantity, mass]) < gn(bewertung).
variance < n(quantity) < gn(abweichung).
'VAT' < n([money, mass]) < gn(mehrwertsteuer/f/n).
vendor < n(org) < gn(anbieter/m/o).
venture < n(org) < gn(unternehmung).
verdict < n(text) < gn(urteil/nt/e/s).
violation < n([action, mass], pobj(of)) < gn(pc(gegen, acc), verstoß/m/ue).
volatility < n([state, mass]) < gn(volatilität).
voucher < n(money) < gn(gutschein/m/e).
wage < n(money) < gn(lohn/m/ue).
waiver < n(text) < gn(verzicht/m/e/s).
warehouse < n(building) < gn(lager/nt/o) < gp(at, pc(in, dat)) < gp(from, pc(aus, dat)).
warrant < n(text) < gn(haftbefehl/m/e/s).
warranty < n([abstract, mass], pobj(on)) < gn(pc(auf, acc), garantie/f/n/o).
wealth < n([money, mass]) < gn(vermögen/nt/o/s) < n(quantity, pobj(of)) < gn(pc(an, dat), fülle/f/none).
welfare < n([state, mass]) < gn(wohlergehen/nt/none/sozial).
wholesale < n([action, mass]) < gn(großhandel/m/none/s).
wholesaler < n(org) < gn(großhändler/m/o).
wishlist < n(data) < gn(wunschliste/f/n).
withdrawal < n([action, mass], pobj(from)) < gn(mod:money, pc(von, dat), abhebung) < gn(pc(aus, dat), rückzug/m/ue/s).
work < n([action, mass], pobj(on))
        < gn((near(word([copyright, license, derivative, author, copyleft])), \+ bare), pc(an, dat), werk/nt/e)
        < gn(pc(an, dat), arbeit/f/en/s) < gp(to, pc(zu, dat)).
workday < n(day) < gn(arbeitstag/m/e).
worker < n(human) < gn(mod:word([office, health, service, support, field]), [], mitarbeiter/m/o) < gn(arbeiter/m/o).
workforce < n(org) < gn(belegschaft).
workplace < n(place) < gn(arbeitsplatz/m/ue) < gp(in, pc(an, dat)) < gp(at, pc(an, dat)).
workshop < n(event) < gn(mod:word([repair, car]), [], werkstatt/f/pl(werkstätten)) < gn(workshop/m/s).
workweek < n(period) < gn(arbeitswoche/f/n).
yen < n([money, unit]) < gn(yen/m/o).
yield < n([money, mass]) < gn(ertrag/m/ue/s).
yuan < n([money, unit]) < gn(yuan/m/o).
