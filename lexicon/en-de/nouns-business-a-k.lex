% Nouns of business, trade, law and politics, a to k.
abolition < n([action, mass]) < gn(abschaffung).
acceptance < n([action, mass]) < gn(mod:word([public, social, wide, market, broad]), [], akzeptanz)
        < gn(head:word([test, criterion, testing]), [], abnahme/f/n/o) < gn(annahme/f/n/o).
accommodation < n([building, mass]) < gn(unterkunft/f/ue/s).
accord < n(text) < gn(abkommen/nt/o).
accountability < n([state, mass]) < gn(verantwortlichkeit).
accountant < n(human) < gn(buchhalter/m/o).
accounting < n([action, mass]) < gn(near((software; data)), [], abrechnung) < gn(buchhaltung).
accreditation < n([action, mass]) < gn(akkreditierung).
accrual < n(money) < gn(rückstellung).
accusation < n(text, fin) < gn(dass, vorwurf/m/ue).
acquisition < n([action, mass]) < gn(mod:word([data]), [], erfassung) < gn(mod:word([customer]), [], gewinnung)
    < gn(übernahme/f/n/o).
acquittal < n(event) < gn(freispruch/m/ue).
act < n(action) < gn(mod:word([protection, rights, privacy, care, amendment, security, reform]), [], gesetz/nt/e/es)
    < gn(mod:word([criminal, violent, terrorist, heroic, malicious]), [], tat/f/en) < gn(handlung).
activism < n([action, mass]) < gn(aktivismus/m/none).
activist < n(human) < gn(aktivist/m/weak).
ad < n(text) < gn(anzeige/f/n/o).
addendum < n(text) < gn(nachtrag/m/ue/s).
addressee < n(human) < gn(adressat/m/weak).
adherence < n([action, mass], pobj(to)) < gn(gen, einhaltung).
adjustment < n([action, mass], pobj(to))
        < gn((mod:word([height, volume, brightness, angle, fine, seat, focus]); head:word([screw, knob, lever,
            wheel])), pc(an, dat), einstellung) < gn(pc(an, dat), anpassung).
admission < n([action, mass], pobj(to)) < gn(pc(zu, dat), zulassung).
adoption < n([action, mass]) < gn(mod:word([child, pet]), [], adoption) < gn(einführung).
advert < n(text) < gn(anzeige/f/n/o).
advertisement < n(text) < gn(pl, [], anzeige/f/n) < gn(werbung/f/en/werbe).
advertiser < n(org) < gn(werbetreibende/m/adj).
advertising < n([action, mass]) < gn(werbung/f/none/werbe).
adviser < n([human, title]) < gn(berater/m/o).
advisor < n([human, title]) < gn(berater/m/o).
advocate < n(human) < gn(befürworter/m/o).
affidavit < n(text) < gn(eidesstattlich # erklärung).
affiliate < n(org) < gn(partner/m/o).
affiliation < n(state) < gn(zugehörigkeit).
agency < n(org)
    < gn(mod:word([government, federal, state, intelligence, protection, health, enforcement]), [], behörde/f/n)
    < gn(agentur/f/en).
agenda < n(text) < gn(tagesordnung).
agreement < n([text, mass], [pobj(on), pobj(with)])
        < gn(mod:word([trade, peace, international]), [pc(über, acc), pc(mit, dat)], abkommen/nt/o)
        < gn([pc(über, acc), pc(mit, dat)], vereinbarung) < gp(under, pc(gemäß, dat)).
agriculture < n([action, mass]) < gn(landwirtschaft).
aide < n(human) < gn(berater/m/o).
airline < n(org) < gn(fluggesellschaft).
airmail < n([action, mass]) < gn(luftpost/f/none) < gp(by, pc(per, acc)).
allegation < n(text, fin) < gn(dass, anschuldigung).
alliance < n(org) < gn(bündnis/nt/se).
allowance < n(money) < gn(mod:word([data, baggage]), [], kontingent/nt/e) < gn(zulage/f/n).
ally < n(human) < gn(verbündete/m/adj).
ambassador < n([human, title]) < gn(botschafter/m/o).
amendment < n(text, pobj(to)) < gn(gen, änderung).
amnesty < n([action, mass]) < gn(amnestie/f/n/o).
amortization < n([action, mass]) < gn(amortisation).
amount < n(quantity, pobj(of)) < gn(mod:(substance; info; concrete; place; time), pc(an, dat), menge/f/n)
    < gn(mod:word([large, small, huge, copious, certain, vast, enormous, limited, significant]), pc(an, dat), menge/f/n)
    < gn(pc(an, dat), betrag/m/ue/s).
analysis < n([action, mass]) < gn(analyse/f/n/o).
analyst < n(human) < gn(analyst/m/weak).
annex < n(text) < gn(anhang/m/ue/s).
announcement < n(text, fin) < gn(dass, ankündigung).
annuity < n(money) < gn(rente/f/n).
apartheid < n([state, mass]) < gn(apartheid/f/none).
appeal < n(action, [pobj(to), pobj(for)]) < gn(mod:word([court, legal]), [pc(bei, dat), pc(für, acc)], berufung)
    < gn([pc(an, acc), pc(für, acc)], appell/m/e).
applicant < n(human) < gn(bewerber/m/o).
appointment < n(event) < gn(near(word([minister, director, judge, ambassador, successor])), [], ernennung)
        < gn(termin/m/e)
    < n(event, pobj(with)) < gn(pc(bei, dat), termin/m/e).
appraisal < n(action) < gn(beurteilung).
apprentice < n(human) < gn(auszubildende/m/adj).
apprenticeship < n(action) < gn(ausbildung).
approval < n([action, mass]) < gn((head:word([rating]); mod:word([public, voter])), [], zustimmung) < gn(genehmigung)
        < gp(for, pc(zu, dat)).
approver < n(human) < gn(genehmiger/m/o).
arbitration < n([action, mass]) < gn(schiedsverfahren/nt/o/s).
army < n(org) < gn(armee/f/n/o).
arrears < n(money) < npl(arrears) < gn(rückstände/pl).
arrest < n([event, mass]) < gn(festnahme/f/n/o).
arsenal < n(concrete) < gn(arsenal/nt/e).
arson < n([action, mass]) < gn(brandstiftung).
article < n([text, label], [pobj(on), pobj(about)]) < gn([pc(über, acc), pc(über, acc)], artikel/m/o)
    < gp(from, pc(aus, dat)).
artillery < n([device, mass]) < gn(artillerie/f/n/o).
assassination < n(event) < gn(ermordung).
assault < n([event, mass], pobj(on)) < gn(pc(auf, acc), übergriff/m/e).
assembly < n([action, mass]) < gn(mod:word([general, national, annual]), [], versammlung) < gn(montage/f/n/o).
assessment < n([action, mass]) < gn(bewertung).
asset < n(money)
        < gn((near((software; ui; word([record, field, object, page, folder, image, account, contact, product, case,
            hierarchy]))), \+ near(word([liability, financial, investment, bank, tax, debt]))), [], asset/nt/s/'-')
        < gn(mod:word([digital, site, brand, branded, content, media, design, static]), [], asset/nt/s/'-')
        < gn(head:word([file, token, library]), [], asset/nt/s/'-') < gn(vermögenswert/m/e).
assignee < n(human) < gn(empfänger/m/o).
assistance < n([action, mass], pobj(with)) < gn(pc(bei, dat), unterstützung).
assistant < n(human) < gn(assistent/m/weak).
associate < n(human) < gn(mitarbeiter/m/o).
association < n(org) < gn(mod:(info; place), [], zuordnung) < gn(verband/m/ue/s) < n(state, pobj(with))
    < gn(pc(mit, dat), verbindung).
assortment < n(concrete) < gn(sortiment/nt/e/s).
assurance < n([text, mass], fin) < gn(mod:word([quality]), dass, sicherung) < gn(dass, zusicherung).
asylum < n([state, mass]) < gn(asyl/nt/e).
attendance < n([state, mass]) < gn(teilnahme/f/n/o).
attendee < n(human) < gn(teilnehmer/m/o).
attorney < n([human, title]) < gn(anwalt/m/ue/s).
attribution < n([action, mass]) < gn(zuordnung).
auction < n(event) < gn(auktion).
auditor < n(human) < gn(prüfer/m/o).
austerity < n([state, mass]) < gn(sparpolitik/f/none/spar).
authority < n([org, mass], inf) < gn(near(word([certificate])), zu, stelle/f/n)
        < gn((sg, governor:word([have, delegate, give, exceed])), zu, befugnis/f/se) < gn(pl, zu, behörde/f/n)
        < gn(mod:word([local, health, tax, regulatory, supervisory, public]), zu, behörde/f/n) < gn(zu, autorität).
autonomy < n([state, mass]) < gn(autonomie/f/n/o).
award < n(abstract) < gn(auszeichnung).
backer < n(human) < gn(unterstützer/m/o).
backing < n([action, mass]) < gn(unterstützung).
backorder < n(state) < gn(lieferrückstand/m/ue/s).
bail < n([money, mass]) < gn(kaution) < gp(on, pc(gegen, acc)).
bailout < n(action) < gn(rettungspaket/nt/e).
balance < n([state, mass], pobj(between))
        < gn(near(word([weigh, tare, zero, analytical, calibrate])), pc(zwischen, dat), waage/f/n)
        < gn(near((money; word([account, invoice, ledger, period, pay, card, credit, outstanding]))), pc(zwischen,
            dat), saldo/m/pl(salden)/saldo)
        < gn(mod:word([card, credit, remaining, available, wallet]), pc(zwischen, dat), guthaben/nt/o)
        < gn(mod:word([outstanding, opening, closing, current, bank]), pc(zwischen, dat), saldo/m/pl(salden))
        < gn(pc(zwischen, dat), gleichgewicht/nt/e/s).
ballot < n(text) < gn(stimmzettel/m/o).
ban < n(action, pobj(on)) < gn(pc(von, dat), verbot/nt/e/s).
bank < n(org) < gn(near(word([river, flood])), [], ufer/nt/o) < gn(mod:word([river, lake]), [], ufer/nt/o)
        < gn(mod:word([river]), [], ufer/nt/o) < gn(bank/f/en).
banker < n(human) < gn(banker/m/o).
banking < n([action, mass]) < gn(banking/nt/none/bank).
banknote < n(money) < gn(banknote/f/n).
bankruptcy < n([event, mass]) < gn(insolvenz).
bargain < n(concrete) < gn(schnäppchen/nt/o).
barrister < n(human) < gn(anwalt/m/ue/s).
bearer < n(human) < gn(inhaber/m/o).
beneficiary < n(human) < gn(begünstigte/m/adj).
benefit < n(abstract, pobj(to))
        < gn(mod:word([unemployment, social, health, employee, welfare]), pc(für, acc), leistung)
        < gn(pc(für, acc), vorteil/m/e/s).
bestseller < n(concrete) < gn(bestseller/m/o).
bid < n(money, inf) < gn(zu, gebot/nt/e/s).
bidder < n(human) < gn(bieter/m/o).
bill < n(text)
        < gn(near(word([senate, 'Senate', parliament, 'Congress', congress, lawmaker, vote, veto, legislation, law,
            senator])), [], gesetzentwurf/m/ue) < gn(mod:word([dollar, euro]), [], schein/m/e)
        < gn(mod:word([draft, reform, spending, infrastructure]), [], gesetzentwurf/m/ue) < gn(rechnung).
billing < n([action, mass]) < gn(abrechnung).
billionaire < n(human) < gn(milliardär/m/e).
bloc < n(org) < gn(block/m/ue).
blockade < n(action) < gn(blockade/f/n/o).
board < n(device)
        < gn((mod:word([circuit, main, logic, controller, expansion]); near(word([solder, chip, connector, 'CPU',
            slot, capacitor]))), [], platine/f/n)
        < gn(near(word([director, shareholder, chairman, 'CEO', approve, resign])), [], vorstand/m/ue/s)
        < gn((mod:word([wooden, cutting, floor]); near(word([nail, wood, saw]))), [], brett/nt/er)
        < gn(mod:word([advisory, school, editorial, supervisory, review]), [], beirat/m/ue/s)
        < gn(head:word([member, meeting, chairman, decision, seat]), [], vorstand/m/ue/s)
        < gn(mod:word([wooden, wood, chopping, chess, floor, notice]), [], brett/nt/er)
        < gn(mod:word([control, logic, controller, expansion, main, system]), [], platine/f/n) < gn(board/nt/s/'-').
bond < n(money) < gn(mod:word([strong, close, emotional, chemical]), [], bindung) < gn(anleihe/f/n).
bonus < n(money) < gn(bonus/m/pl(boni)).
booking < n(action) < gn(buchung).
bookkeeping < n([action, mass]) < gn(buchführung).
boom < n(event) < gn(boom/m/s).
booth < n(place) < gn(stand/m/ue) < gp(at, pc(an, dat)).
borough < n(place) < gn(bezirk/m/e/s).
borrower < n(human) < gn(kreditnehmer/m/o).
boss < n(human) < gn(chef/m/s).
boycott < n(action) < gn(boykott/m/e).
brand < n(abstract) < gn(marke/f/n).
branding < n([action, mass]) < gn(branding/nt/s/'-').
breakdown < n(event) < gn(mod:vehicle, [], panne/f/n) < gn(mod:word([nervous, mental]), [], zusammenbruch/m/ue/s)
        < gn(aufschlüsselung)
    < n(abstract, pobj(by)) < gn(pc(nach, dat), aufschlüsselung).
bribe < n(money) < gn(bestechungsgeld/nt/er).
bribery < n([action, mass]) < gn(bestechung).
briefcase < n(container) < gn(aktenkoffer/m/o).
briefing < n(event) < gn(briefing/nt/s).
broadcaster < n(org) < gn(sender/m/o).
brochure < n(text) < gn(broschüre/f/n).
broker < n(human) < gn(mod:word([message, service]), [], broker/m/o) < gn(makler/m/o).
budget < n(money) < gn(budget/nt/s).
bulk < n([quantity, mass]) < gn(großteil/m/e/massen).
bulletin < n(text) < gn(mitteilung).
bureau < n(org) < gn(amt/nt/uer/s).
bureaucracy < n([org, mass]) < gn(bürokratie/f/n/o).
burglar < n(human) < gn(einbrecher/m/o).
burglary < n([event, mass]) < gn(einbruch/m/ue/s).
business < n([org, mass]) < gn(mod:word([daily, core, online, big, 'day-to-day', retail]), [], geschäft/nt/e/s)
    < gn(unternehmen/nt/o/geschäfts).
businessman < n(human) < gn(geschäftsmann/m/pl(geschäftsleute)).
businesswoman < n(human) < gn(geschäftsfrau/f/en).
buyer < n(human) < gn(käufer/m/o).
cabinet < n(container) < gn(head:word([minister, meeting, member, secretary]), [], kabinett/nt/e/s) < gn(schrank/m/ue).
campaign < n(action) < gn(mod:word([election, presidential]), [], wahlkampf/m/ue) < gn(kampagne/f/n).
campaigner < n(human) < gn(aktivist/m/weak).
cancellation < n([action, mass]) < gn(mod:word([subscription, contract, membership]), [], kündigung) < gn(stornierung).
candidacy < n(state) < gn(kandidatur/f/en).
candidate < n(human) < gn(kandidat/m/weak).
capital < n([money, mass]) < gn(near((country; city)), [], hauptstadt/f/ue)
        < gn(mod:(country; word([state, provincial, regional])), [], hauptstadt/f/ue) < gn(kapital/nt/none).
capitalism < n([abstract, mass]) < gn(kapitalismus/m/none).
cardholder < n(human) < gn(karteninhaber/m/o).
career < n(abstract) < gn(karriere/f/n/o).
cargo < n([concrete, mass]) < gn(fracht/f/en).
carrier < n(org) < gn(near(word(['SIM', roaming, cellular, phone])), [], netzbetreiber/m/o)
        < gn(near(word([shipment, shipping, parcel, freight])), [], spediteur/m/e)
        < gn(mod:word([mobile, wireless, phone]), [], netzbetreiber/m/o)
        < gn(mod:word([shipping, freight, parcel]), [], spediteur/m/e) < gn(träger/m/o).
cart < n(container) < gn(warenkorb/m/ue) < gp(from, pc(aus, dat)).
cartel < n(org) < gn(kartell/nt/e).
cash < n([money, mass]) < gn(bargeld/nt/none).
cashier < n(human) < gn(kassierer/m/o).
casualty < n(human) < gn(opfer/nt/o).
ceasefire < n(state) < gn(waffenstillstand/m/ue/s).
censorship < n([action, mass]) < gn(zensur/f/none).
census < n(action) < gn(volkszählung).
cent < n([money, unit]) < gn(cent/m/o).
ceo < n([human, title]) < gn('CEO'/m/s).
certification < n([action, mass]) < gn(zertifizierung).
chairman < n([human, title]) < gn(vorsitzende/m/adj).
chairperson < n([human, title]) < gn(vorsitzende/m/adj).
chairwoman < n([human, title]) < gn(vorsitzende/f/adj).
chamber < n(place) < gn(kammer/f/n).
chancellor < n([human, title]) < gn(kanzler/m/o).
charge < n(money) < gn(near(word([battery, charger])), [], ladung/f/en/lade)
        < gn(near(word([police, court, arrest, guilty, prosecutor, prison, trial])), [], anklage/f/n/o)
        < gn(mod:word([battery, full, single, electric]), [], ladung/f/en/lade)
        < gn(head:word([level, time, cycle, indicator]), [], ladung/f/en/lade)
        < gn(mod:word([criminal, murder, fraud, corruption]), [], anklage/f/n/o) < gn(gebühr/f/en/en).
chargeback < n(money) < gn(rückbuchung).
charity < n([org, mass]) < gn(wohltätigkeitsorganisation/f/en/wohltätigkeits).
charter < n(text) < gn(charta/f/s).
checkout < n([place, mass]) < gn(kasse/f/n) < gp(at, pc(an, dat)).
cheque < n(money) < gn(scheck/m/s) < gp(by, pc(per, acc)).
chief < n([human, title]) < gn(chef/m/s).
churn < n([event, mass]) < gn(abwanderung).
citizen < n(human) < gn(bürger/m/o).
citizenship < n([state, mass]) < gn(staatsbürgerschaft).
civilian < n(human) < gn(zivilist/m/weak).
claim < n(text, [fin, pobj(on)])
        < gn(mod:word([insurance, warranty, damage, legal, compensation, benefit, refund, expense]), [dass, pc(auf,
            acc)], anspruch/m/ue/s) < gn([dass, pc(auf, acc)], behauptung)
    < n(text, [pobj(to), pobj(for)]) < gn([pc(auf, acc), pc(auf, acc)], anspruch/m/ue/s).
claimant < n(human) < gn(antragsteller/m/o).
clearance < n([action, mass]) < gn(near(word([cm, mm, inch, side, leave])), [], abstand/m/ue/s)
        < gn(mod:word([customs, custom]), [], abfertigung)
        < gn((mod:word([ground, minimum, sufficient]); near(word([cm, mm, ventilation, wall]))), [], abstand/m/ue/s)
        < gn(freigabe/f/n/o).
clerk < n(human) < gn(angestellte/m/adj).
clientele < n([human, mass]) < gn(kundschaft).
closure < n([event, mass]) < gn(schließung).
'co-founder' < n([human, title]) < gn(mitbegründer/m/o).
'co-worker' < n(human) < gn(kollege/m/weak).
coalition < n(org) < gn(koalition).
coin < n(money) < gn(mod:word([crypto, meme, stable, digital]), [], coin/m/s/'-') < gn(münze/f/n/münz).
collaboration < n([action, mass], pobj(with)) < gn(pc(mit, dat), zusammenarbeit/f/none/s).
collaborator < n(human) < gn(mitarbeiter/m/o).
collateral < n([money, mass]) < gn(sicherheit).
colleague < n(human) < gn(kollege/m/weak).
colonel < n([human, title]) < gn(oberst/m/weak).
colony < n(place) < gn(kolonie/f/n/o).
combat < n([action, mass]) < gn(kampf/m/ue).
commander < n([human, title]) < gn(kommandeur/m/e).
commerce < n([action, mass]) < gn(handel/m/none/s).
commercialization < n([action, mass]) < gn(kommerzialisierung).
commission < n(org) < gn(mod:word([sales]), [], provision) < gn(kommission).
commissioner < n([human, title]) < gn(kommissar/m/e).
commitment < n([state, mass], [pobj(to), inf])
        < gn(mod:word([strong, personal, ongoing]), [pc(zu, dat), zu], engagement/nt/s)
        < gn([pc(zu, dat), zu], verpflichtung).
committee < n(org) < gn(ausschuss/m/ue) < gp(on, pc(in, dat)).
commodity < n(concrete) < gn(rohstoff/m/e).
communism < n([abstract, mass]) < gn(kommunismus/m/none).
communist < n(human) < gn(kommunist/m/weak).
community < n(org) < gn(mod:word([local, rural, small, 'Jewish', 'Muslim']), [], gemeinde/f/n/o)
    < gn(mod:word([international, 'Debian', software, scientific, free]), [], gemeinschaft)
    < gn(community/f/pl(communities)/'-').
company < n(org) < gn(governor:word([enjoy, keep]), [], gesellschaft) < gn(unternehmen/nt/o/s).
compensation < n([money, mass], pobj(for)) < gn(mod:word([employee, executive, sales]), pc(für, acc), vergütung)
    < gn(pc(für, acc), entschädigung).
competence < n([state, mass]) < gn(kompetenz).
competency < n(state) < gn(kompetenz).
competition < n([event, mass]) < gn(mod:word([fierce, stiff, tough, strong, foreign]), [], konkurrenz)
    < gn(wettbewerb/m/e/s).
competitiveness < n([state, mass]) < gn(wettbewerbsfähigkeit).
competitor < n(org) < gn(mitbewerber/m/o).
complaint < n(text, pobj(about)) < gn(near(word([court, lawsuit, plaintiff])), pc(über, acc), klage/f/n/o)
        < gn(pc(über, acc), beschwerde/f/n/o).
compliance < n([state, mass], pobj(with)) < gn(gen, einhaltung).
concession < n(action) < gn(zugeständnis/nt/se).
conference < n(event) < gn(konferenz) < gp(at, pc(auf, dat)).
confidentiality < n([state, mass]) < gn(vertraulichkeit).
congress < n(org) < gn(kongress/m/e).
congressman < n([human, title]) < gn(kongressabgeordnete/m/adj).
consensus < n([state, mass]) < gn(konsens/m/e).
consent < n([action, mass], pobj(to)) < gn(pc(zu, dat), zustimmung).
conservative < n(human) < gn(konservative/m/adj).
consignment < n(concrete) < gn(sendung).
consolidation < n([action, mass]) < gn(konsolidierung).
consortium < n(org) < gn(konsortium/nt/pl(konsortien)).
conspiracy < n(action) < gn(verschwörung).
constituency < n(place) < gn(wahlkreis/m/e).
constitution < n(text) < gn(verfassung).
consulate < n(org) < gn(konsulat/nt/e/s).
consultancy < n(org) < gn(beratungsunternehmen/nt/o/s).
consultant < n(human) < gn(berater/m/o).
consultation < n([action, mass]) < gn(beratung).
consulting < n([action, mass]) < gn(beratung).
consumer < n(human) < gn(verbraucher/m/o).
consumption < n([action, mass]) < gn(mod:food, [], konsum/m/none) < gn(verbrauch/m/none/s).
contact < n([human, mass], pobj(with)) < gn(pc(mit, dat), kontakt/m/e).
contract < n(text) < gn(vertrag/m/ue/s).
contractor < n(org) < gn(auftragnehmer/m/o).
contribution < n(action, pobj(to)) < gn(pc(zu, dat), beitrag/m/ue/s).
conviction < n(state, fin) < gn(mod:word([criminal, murder, previous]), dass, verurteilung) < gn(dass, überzeugung).
cooperation < n([action, mass], pobj(with)) < gn(pc(mit, dat), zusammenarbeit/f/none/s).
cooperative < n(org) < gn(genossenschaft).
coordination < n([action, mass]) < gn(koordination).
coordinator < n(human) < gn(koordinator/m/en).
cop < n(human) < gn(polizist/m/weak).
copyright < n([abstract, mass]) < gn(urheberrecht/nt/e/s).
coroner < n(human) < gn(gerichtsmediziner/m/o).
corporation < n(org) < gn(unternehmen/nt/o/s).
correspondence < n([text, mass]) < gn(korrespondenz).
correspondent < n(human) < gn(korrespondent/m/weak).
cost < n([money, mass]) < gn(kosten/pl) < gp(at, pc(zu, dat)).
council < n(org) < gn(rat/m/ue/s).
councilor < n([human, title]) < gn(stadtrat/m/ue/s).
counsel < n(human) < gn(rechtsbeistand/m/ue).
counseling < n([action, mass]) < gn(beratung).
counselor < n(human) < gn(berater/m/o).
counterfeit < n(concrete) < gn(fälschung).
county < n(place) < gn(bezirk/m/e/s).
coup < n(event) < gn(putsch/m/e).
coupon < n(money) < gn(gutschein/m/e).
courier < n(human) < gn(kurier/m/e) < gp(by, pc(per, acc)).
court < n([org, mass]) < gn(mod:word([tennis, basketball, squash]), [], platz/m/ue)
        < gn(mod:word([tennis, basketball]), [], platz/m/ue) < gn(gericht/nt/e/s) < gp(in, pc(vor, dat)).
courtroom < n(place) < gn(gerichtssaal/m/pl(gerichtssäle)).
coverage < n([state, mass]) < gn(mod:word([media, news, press, live]), [], berichterstattung) < gn(abdeckung).
coworker < n(human) < gn(kollege/m/weak).
crackdown < n(action, pobj(on)) < gn(pc(gegen, acc), hart # vorgehen/nt/none).
credibility < n([state, mass]) < gn(glaubwürdigkeit).
credit < n([money, mass]) < gn(mod:word([store, account, remaining, prepaid]), [], guthaben/nt/o)
    < gn(mod:word([amount, full, refund, partial]), [], gutschrift/f/en) < gn(kredit/m/e).
creditor < n(human) < gn(gläubiger/m/o).
crime < n([action, mass]) < gn(verbrechen/nt/o/s).
criminal < n(human) < gn(kriminelle/m/adj).
crisis < n(event) < gn(krise/f/n).
crowdfunding < n([action, mass]) < gn(crowdfunding/nt/none).
crypto < n([money, mass]) < gn(kryptowährung/f/en/krypto).
cryptocurrency < n([money, mass]) < gn(kryptowährung).
curfew < n(state) < gn(ausgangssperre/f/n).
currency < n([money, mass]) < gn(währung).
custody < n([state, mass]) < gn(gewahrsam/m/none).
customer < n(human) < gn(kunde/m/weak).
customs < n([org, mass]) < gn(zoll/m/none).
deadline < n(time) < gn(frist/f/en).
deal < n(action) < gn(near(word([treaty, nuclear, peace, sanction])), [], abkommen/nt/o)
        < gn(mod:word([trade, peace, nuclear, 'Brexit']), [], abkommen/nt/o) < gn(geschäft/nt/e/s).
dealer < n(human) < gn(händler/m/o).
dealership < n(org) < gn(autohaus/nt/uer).
debate < n([event, mass], [pobj(on), pobj(about), pobj(over)])
    < gn([pc(über, acc), pc(über, acc), pc(über, acc)], debatte/f/n).
debit < n(money) < gn(abbuchung).
debt < n([money, mass]) < gn(schulden/pl).
debtor < n(human) < gn(schuldner/m/o).
decree < n(text) < gn(dekret/nt/e).
deduction < n(money) < gn(abzug/m/ue/s).
defendant < n(human) < gn(angeklagte/m/adj).
defense < n([action, mass], pobj(against)) < gn(pc(gegen, acc), verteidigung).
deficit < n(money) < gn(defizit/nt/e).
delegate < n(human) < gn(delegierte/m/adj).
deliverability < n([state, mass]) < gn(zustellbarkeit).
deliverable < n(abstract) < gn(arbeitsergebnis/nt/se).
delivery < n([action, mass], pobj(to)) < gn(near(word([pregnancy, baby, birth])), pc(an, acc), entbindung)
        < gn(mod:word([mail, email, message]), pc(an, acc), zustellung)
        < gn(mod:word([content, email, mail, message, parcel, postal, attempted, failed]), pc(an, acc),
            zustellung/f/en/zustell) < gn(pc(an, acc), lieferung/f/en/liefer) < gp(on, pc(bei, dat)).
demand < n([state, mass], [pobj(for), fin])
        < gn(near(word([cluster, scale, server, capacity, power])), [pc(nach, dat), dass], bedarf/m/none/s)
        < gn(pl, [pc(nach, dat), dass], forderung) < gn([pc(nach, dat), dass], nachfrage/f/n/o).
democracy < n([abstract, mass]) < gn(demokratie/f/n/o).
democrat < n(human) < gn(demokrat/m/weak).
demonstration < n(event) < gn(demonstration).
demonstrator < n(human) < gn(demonstrant/m/weak).
department < n([org, label])
    < gn(mod:word([justice, defense, health, education]), [], ministerium/nt/pl(ministerien)/s) < gn(abteilung).
deportation < n([action, mass]) < gn(abschiebung).
deposit < n(money) < gn(mod:word([lime, calcium, mineral, carbon, salt]), [], ablagerung)
        < gn(near(word([rent, landlord, rental])), [], kaution) < gn(mod:word([security, rental]), [], kaution)
        < gn(anzahlung).
depot < n(building) < gn(depot/nt/s/'-').
depreciation < n([money, mass]) < gn(abschreibung).
deputy < n([human, title]) < gn(stellvertreter/m/o).
detainee < n(human) < gn(häftling/m/e).
detective < n([human, title]) < gn(ermittler/m/o).
detention < n([state, mass]) < gn(haft/f/none).
dictator < n([human, title]) < gn(diktator/m/en).
dictatorship < n(state) < gn(diktatur/f/en).
diplomacy < n([action, mass]) < gn(diplomatie/f/none/o).
diplomat < n(human) < gn(diplomat/m/weak).
director < n([human, title]) < gn(mod:word([film, movie]), [], regisseur/m/e) < gn(direktor/m/en).
disclaimer < n(text) < gn(haftungsausschluss/m/ue).
disclosure < n([action, mass]) < gn(offenlegung).
discount < n(money, pobj(on)) < gn(pc(auf, acc), rabatt/m/e).
discrepancy < n(state) < gn(abweichung).
discretion < n([state, mass]) < gn(ermessen/nt/none/s) < gp(at, pc(nach, dat)).
discrimination < n([action, mass]) < gn(diskriminierung).
dismissal < n([action, mass]) < gn(entlassung).
dispatch < n([action, mass]) < gn(versand/m/none).
dispute < n(event, [pobj(over), pobj(about)]) < gn([pc(über, acc), pc(über, acc)], streit/m/pl(streitigkeiten)).
distributor < n(org) < gn(distributor/m/en).
district < n(place) < gn(bezirk/m/e/s).
dividend < n(money) < gn(dividende/f/n).
division < n(org) < gn(near(word([partition, disk, into])), [], aufteilung)
        < gn(near(word([zero, multiplication, remainder])), [], division)
        < gn(mod:word([integer, zero, cell]), [], division) < gn(mod:word([political, social, deep]), [], spaltung)
        < gn(abteilung).
dollar < n([money, unit]) < gn(dollar/m/o).
donation < n(money, pobj(to)) < gn(pc(an, acc), spende/f/n).
donor < n(human) < gn(spender/m/o).
downturn < n(event) < gn(abschwung/m/ue).
draft < n(text) < gn(near(word([window, cold, door])), [], zugluft/f/none) < gn(entwurf/m/ue/s).
duty < n([action, mass], inf) < gn(near(word([customs, import, tax])), zu, zoll/m/ue)
        < gn(mod:word([night, active, military]), zu, dienst/m/e)
        < gn(mod:word([customs, custom, export, stamp, excise]), zu, zoll/m/ue)
        < gn(head:word([fee, charge, rate]), zu, zoll/m/ue) < gn(zu, pflicht/f/en).
'e-commerce' < n([action, mass]) < gn('E-Commerce'/m/none).
earnings < n(money) < npl(earnings) < gn(einnahmen/pl).
ecommerce < n([action, mass]) < gn('E-Commerce'/m/none).
economics < n([abstract, mass]) < gn(wirtschaftswissenschaft).
economist < n(human) < gn(ökonom/m/weak).
economy < n(abstract) < gn(wirtschaft).
editorial < n(text) < gn(leitartikel/m/o).
effectiveness < n([state, mass]) < gn(effektivität).
efficiency < n([state, mass]) < gn(mod:word([thermal, conversion, motor]), [], wirkungsgrad/m/e) < gn(effizienz).
election < n(event) < gn(wahl/f/en) < gp(in, pc(bei, dat)).
electorate < n(org) < gn(wählerschaft).
eligibility < n([state, mass]) < gn(berechtigung).
embargo < n(action) < gn(embargo/nt/s).
embassy < n(org) < gn(botschaft).
emperor < n([human, title]) < gn(kaiser/m/o).
empire < n(place) < gn(reich/nt/e/s).
employee < n(human) < gn(mitarbeiter/m/o).
employer < n(org) < gn(arbeitgeber/m/o).
employment < n([state, mass]) < gn(beschäftigung).
endorsement < n([action, mass]) < gn(empfehlung).
engagement < n([action, mass]) < gn(head:word([ring, party]), [], verlobung) < gn(engagement/nt/s).
engineer < n(human) < gn(ingenieur/m/e).
engineering < n([abstract, mass]) < gn(technik).
enquiry < n(text, pobj(about)) < gn(pc(zu, dat), anfrage/f/n/o).
enrollment < n([action, mass]) < gn(anmeldung/f/en/anmelde).
enterprise < n(org) < gn(unternehmen/nt/o/s).
entitlement < n(abstract, pobj(to)) < gn(pc(auf, acc), anspruch/m/ue/s).
entrepreneur < n(human) < gn(unternehmer/m/o).
envoy < n(human) < gn(gesandte/m/adj).
equality < n([state, mass]) < gn(gleichheit).
equity < n([money, mass]) < gn(eigenkapital/nt/none).
escalation < n([action, mass]) < gn(eskalation).
establishment < n([org, mass]) < gn(einrichtung).
estate < n(place) < gn(anwesen/nt/o).
estimate < n(quantity) < gn(schätzung).
estimation < n([action, mass]) < gn(schätzung).
euro < n([money, unit]) < gn(euro/m/o).
eviction < n([action, mass]) < gn(zwangsräumung).
evidence < n([info, mass], [pobj(of), fin]) < gn([pc(für, acc), dass], beweise/pl/o/beweis).
examiner < n(human) < gn(prüfer/m/o).
exchange < n([action, mass]) < gn(mod:word([crypto, cryptocurrency]), [], börse/f/n) < gn(austausch/m/e).
executive < n(human) < gn(führungskraft/f/ue).
exemption < n(state, pobj(from)) < gn(pc(von, dat), befreiung).
exhibitor < n(org) < gn(aussteller/m/o).
exile < n([state, mass]) < gn(exil/nt/e).
expenditure < n([money, mass]) < gn(ausgaben/pl).
expense < n(money) < gn(ausgabe/f/n).
expert < n(human, [pobj(in), pobj(on)]) < gn([pc(für, acc), pc(für, acc)], experte/m/weak).
expertise < n([abstract, mass]) < gn(fachwissen/nt/none).
exporter < n(org) < gn(exporteur/m/e).
extradition < n([action, mass]) < gn(auslieferung).
extremism < n([abstract, mass]) < gn(extremismus/m/none).
extremist < n(human) < gn(extremist/m/weak).
facility < n(building) < gn(near(word([manufacture, factory, production, company])), [], betriebsstätte/f/n)
        < gn(mod:(info; action), [], funktion)
        < gn(mod:word([production, storage, nuclear, treatment]), [], anlage/f/n) < gn(einrichtung)
    < n(abstract, inf) < gn(zu, möglichkeit).
faction < n(org) < gn(fraktion).
factory < n(building) < gn(head:word([setting, default, state, configuration, warranty]), [], werk/nt/e/s) < gn(fabrik/f/en).
fare < n(money) < gn(fahrpreis/m/e).
fascism < n([abstract, mass]) < gn(faschismus/m/none).
fax < n(text) < gn(fax/nt/e) < gp(by, pc(per, acc)).
federation < n(org) < gn(verband/m/ue/s).
fee < n(money) < gn(gebühr/f/en/en).
feedback < n([info, mass], [pobj(on), pobj(about)])
        < gn(mod:word([positive, negative, neutral, seller, buyer]), [pc(zu, dat), pc(zu, dat)], bewertung)
        < gn([pc(zu, dat), pc(zu, dat)], feedback/nt/s/'-').
felony < n(action) < gn(verbrechen/nt/o/s).
finance < n([money, mass]) < gn(finanzen/pl/o/finanz).
financing < n([action, mass]) < gn(finanzierung).
fine < n(money) < gn(geldstrafe/f/n).
firearm < n(device) < gn(schusswaffe/f/n).
firm < n(org) < gn(firma/f/pl(firmen)/firmen).
fleet < n(vehicle) < gn(flotte/f/n).
fluctuation < n(event, pobj(in)) < gn(gen, schwankung).
flyer < n(text) < gn(flyer/m/o).
'follow-up' < n(action) < gn(nachverfolgung).
forecast < n(info) < gn(mod:word([weather]), [], vorhersage/f/n/o) < gn(prognose/f/n/o).
forecasting < n([action, mass]) < gn(prognose/f/n/o).
foreigner < n(human) < gn(ausländer/m/o).
forgery < n([action, mass]) < gn(fälschung).
foundation < n(org) < gn(mod:word([solid, good, strong, firm]), [], grundlage/f/n) < gn(stiftung).
founder < n([human, title]) < gn(gründer/m/o).
franchise < n(org) < gn(franchise/nt/s).
fraud < n([action, mass]) < gn(betrug/m/none/s).
fraudster < n(human) < gn(betrüger/m/o).
freelancer < n(human) < gn(freiberufler/m/o).
freight < n([concrete, mass]) < gn(fracht/f/en).
fulfillment < n([action, mass]) < gn(mod:word([order]), [], abwicklung) < gn(erfüllung).
fund < n(money) < gn(pl, [], mittel/nt/o) < gn(fonds/m/o).
funding < n([money, mass]) < gn(finanzierung).
fundraiser < n(event) < gn(spendenaktion).
fundraising < n([action, mass]) < gn(fundraising/nt/none).
funnel < n(concrete) < gn(trichter/m/o).
gain < n(quantity) < gn(near(word([signal, microphone, amplifier, antenna, 'dB'])), [], verstärkung)
        < gn(mod:word([weight]), [], zunahme/f/n) < gn(gewinn/m/e).
gang < n(org) < gn(bande/f/n).
genocide < n([event, mass]) < gn(völkermord/m/e).
globalization < n([event, mass]) < gn(globalisierung).
goods < n(concrete) < npl(goods) < gn(waren/pl).
goodwill < n([state, mass]) < gn(kulanz).
governance < n([action, mass]) < gn(governance/f/none/o).
government < n([org, mass]) < gn(regierung).
governor < n([human, title]) < gn(gouverneur/m/e).
grant < n(money) < gn(zuschuss/m/ue).
grievance < n(text) < gn(beschwerde/f/n/o).
growth < n([event, mass], pobj(in)) < gn(gen, wachstum/nt/none/s).
guarantee < n(abstract, [fin, pobj(on)]) < gn([dass, pc(auf, acc)], garantie/f/n/o).
guideline < n(text, pobj(on)) < gn(pc(zu, dat), richtlinie/f/n).
guild < n(org) < gn(gilde/f/n).
gunman < n(human) < gn(schütze/m/weak).
handover < n(action) < gn(übergabe/f/n/o).
harassment < n([action, mass]) < gn(belästigung).
headcount < n(quantity) < gn(mitarbeiterzahl/f/en).
headline < n(text) < gn(schlagzeile/f/n).
headquarters < n(building) < gn(hauptsitz/m/e) < gp(at, pc(an, dat)).
hearing < n(event) < gn(head:word([loss, damage, protection]), [], gehör/nt/none) < gn(anhörung).
heir < n(human) < gn(erbe/m/weak).
helpdesk < n(org) < gn(helpdesk/m/s).
helpline < n(org) < gn(hotline/f/s).
hiring < n([action, mass]) < gn(einstellung).
holding < n(money) < gn(beteiligung).
homeowner < n(human) < gn(hausbesitzer/m/o).
homicide < n([event, mass]) < gn(tötungsdelikt/nt/e).
hospitality < n([state, mass]) < gn(gastfreundschaft).
hostage < n(human) < gn(geisel/f/n).
hotline < n(org) < gn(hotline/f/s).
household < n(org) < gn(haushalt/m/e/s).
ideology < n(abstract) < gn(ideologie/f/n/o).
immigrant < n(human) < gn(einwanderer/m/o).
immigration < n([event, mass]) < gn(einwanderung).
impeachment < n([action, mass]) < gn(amtsenthebung).
importer < n(org) < gn(importeur/m/e).
imprisonment < n([state, mass]) < gn(haft/f/none).
inauguration < n(event) < gn(amtseinführung).
incentive < n(abstract, inf) < gn(zu, anreiz/m/e).
incident < n(event) < gn(vorfall/m/ue/s).
income < n([money, mass]) < gn(einkommen/nt/o/s).
indemnity < n([money, mass]) < gn(entschädigung).
independence < n([state, mass], pobj(from)) < gn(pc(von, dat), unabhängigkeit).
indictment < n(text) < gn(anklage/f/n/o).
industry < n([org, mass])
    < gn(mod:word([car, auto, automotive, oil, steel, chemical, heavy, food, film, music, pharmaceutical]), [],
        industrie/f/n/o) < gn(branche/f/n).
inequality < n([state, mass]) < gn(ungleichheit).
inflation < n([event, mass]) < gn(inflation).
influencer < n(human) < gn(influencer/m/o).
infringement < n([action, mass]) < gn(verletzung).
initiative < n(action) < gn(initiative/f/n).
injunction < n(text) < gn(einstweilig # verfügung).
inmate < n(human) < gn(häftling/m/e).
innovation < n([abstract, mass]) < gn(innovation).
inquest < n(action) < gn(untersuchung).
inquiry < n(action, [pobj(about), pobj(into)])
        < gn((mod:word([public, independent, official, parliamentary, police]); near(word([opposition, government,
            minister]))), [pc(zu, dat), pc(zu, dat)], untersuchung)
        < gn(mod:word([public, official, independent, police]), [pc(zu, dat), pc(zu, dat)], untersuchung)
        < gn([pc(zu, dat), pc(zu, dat)], anfrage/f/n/o).
insider < n(human) < gn(insider/m/o).
insight < n([info, mass], [pobj(into), pobj(in)]) < gn([pc(in, acc), pc(in, acc)], einblick/m/e).
insolvency < n([state, mass]) < gn(insolvenz).
inspection < n([action, mass]) < gn(überprüfung).
installment < n(money) < gn(rate/f/n).
institute < n(org) < gn(institut/nt/e/s) < gp(at, pc(an, dat)).
institution < n(org) < gn(institution).
insurance < n([abstract, mass]) < gn(versicherung).
insurer < n(org) < gn(versicherer/m/o).
interest < n([state, mass], pobj(in)) < gn(mod:word([controlling, majority, minority]), pc(an, dat), anteil/m/e)
        < gn((near(word([loan, mortgage, debt, bank, percent, deposit, accrue, borrow, savings])), \+ possessed, \+
            head:any), pc(an, dat), zinsen/pl/o/zins)
        < gn(mod:word([compound, accrued, annual]), pc(an, dat), zinsen/pl/o/zins)
        < gn(head:word([payment, charge]), pc(an, dat), zinsen/pl/o/zins) < gn(pc(an, dat), interesse/nt/n/n).
intermediary < n(human) < gn(head:device, [], vermittler/m/o/zwischen) < gn(vermittler/m/o).
intern < n(human) < gn(praktikant/m/weak).
internship < n(action) < gn(praktikum/nt/pl(praktika)/s).
intervention < n([action, mass]) < gn(eingriff/m/e/s).
interview < n(event, pobj(with)) < gn(pc(mit, dat), interview/nt/s).
invasion < n(event) < gn(invasion).
inventory < n([concrete, mass]) < gn(mod:word([product, stock, store, warehouse]), [], bestand/m/ue/s)
    < gn(inventar/nt/e).
investigation < n([action, mass], pobj(into)) < gn(mod:word([police, criminal, murder]), pc(zu, dat), ermittlung)
        < gn(pc(zu, dat), untersuchung).
investigator < n(human) < gn(ermittler/m/o).
investment < n([money, mass], pobj(in)) < gn(pc(in, acc), investition).
investor < n(human) < gn(anleger/m/o).
invitation < n(text, [pobj(to), inf]) < gn([pc(zu, dat), zu], einladung).
invite < n(text) < gn(einladung).
invitee < n(human) < gn(eingeladene/m/adj).
invoice < n(text) < gn(rechnung).
invoicing < n([action, mass]) < gn(rechnungsstellung).
issuer < n(org) < gn(aussteller/m/o).
itinerary < n(text) < gn(reiseplan/m/ue).
jail < n([building, mass]) < gn(gefängnis/nt/se) < gp(to, pc(in, acc)).
journalism < n([action, mass]) < gn(journalismus/m/none).
journalist < n([human, title]) < gn(journalist/m/weak).
judge < n([human, title]) < gn(richter/m/o).
judgement < n([abstract, mass]) < gn(urteil/nt/e/s).
judgment < n([abstract, mass]) < gn(mod:word([good, poor, own, best]), [], urteilsvermögen/nt/none)
        < gn(urteil/nt/e/s).
judiciary < n(org) < gn(justiz/f/none).
jurisdiction < n([abstract, mass]) < gn(gerichtsbarkeit).
juror < n(human) < gn(geschworene/m/adj).
jury < n(org) < gn(jury/f/s).
justice < n([abstract, mass]) < gn(head:word([minister, system, ministry]), [], justiz/f/none) < gn(gerechtigkeit).
keynote < n(event) < gn(keynote/f/s).
kickoff < n(event) < gn(auftakt/m/e).
kidnapping < n([event, mass]) < gn(entführung).
killer < n(human) < gn(mörder/m/o).
killing < n(event) < gn(tötung).
king < n([human, title]) < gn(könig/m/e/s).
kingdom < n(place) < gn(königreich/nt/e/s).
knowledge < n([abstract, mass], [pobj(of), pobj(about)])
    < gn(mod:word([basic, prior, technical, programming]), [pc(über, acc), pc(über, acc)], kenntnisse/pl)
    < gn(head:word([user, action, object, component, setting, sidebar, publisher, tab, search, license]), [pc(über,
        acc), pc(über, acc)], 'Knowledge'/nt/none)
    < gn([pc(über, acc), pc(über, acc)], wissen/nt/none/s).
kpi < n(quantity) < gn('KPI'/m/s).
krona < n([money, unit]) < gn(krone/f/n).
