% Terms of several words from business, trade, law and politics, l to z.
'labor cost' < n(money) < gn(arbeitskosten/pl).
'labor force' < n(human) < gn(erwerbsbevölkerung).
'labor market' < n(abstract) < gn(arbeitsmarkt/m/ue) < gp(in, pc(auf, dat)).
'labor union' < n(org) < gn(gewerkschaft).
'late fee' < n(money) < gn(säumnisgebühr/f/en/en).
'late payment' < n([action, mass]) < gn(zahlungsverzug/m/none/s).
'law enforcement' < n([org, mass]) < gn(strafverfolgung).
'law firm' < n(org) < gn(anwaltskanzlei/f/en).
'lead conversion' < n([action, mass]) < gn(leadkonvertierung).
'lead generation' < n([action, mass]) < gn(leadgenerierung).
'lead scoring' < n([action, mass]) < gn('Lead-Bewertung'/f/en/s).
'lead source' < n(data) < gn(leadquelle/f/n).
'lead time' < n(period) < gn(lieferzeit/f/en).
'legal action' < n([action, mass], pobj(against)) < gn(pc(gegen, acc), rechtlich # schritte/pl).
'legal advice' < n([text, mass]) < gn(rechtsberatung).
'legal department' < n(org) < gn(rechtsabteilung).
'legal entity' < n(org) < gn(juristisch # person/f/en/en).
'legal notice' < n(text) < gn(rechtlich # hinweis/m/e).
'legal system' < n(abstract) < gn(rechtssystem/nt/e).
'letter of intent' < n(text) < gn(absichtserklärung).
'life insurance' < n([abstract, mass]) < gn(lebensversicherung).
'life sentence' < n(state) < gn(lebenslang # haftstrafe/f/n).
'lifetime warranty' < n(text) < gn(lebenslang # garantie/f/n/o).
'limited edition' < n(concrete) < gn(limitiert # auflage/f/n).
'line item' < n(data) < gn(belegposten/m/o).
'line manager' < n(human) < gn(direkt # vorgesetzte/m/adj).
'line of business' < n(org) < gn(geschäftsbereich/m/e/s).
'line of credit' < n(money) < gn(kreditlinie/f/n).
'list price' < n(money) < gn(listenpreis/m/e).
'living standard' < n(state) < gn(lebensstandard/m/s).
'living wage' < n(money) < gn(existenzsichernd # lohn/m/ue).
'local authority' < n(org) < gn(kommunalbehörde/f/n).
'local government' < n(org) < gn(kommunalverwaltung).
'loyalty card' < n(text) < gn(kundenkarte/f/n).
'loyalty program' < n(abstract) < gn(treueprogramm/nt/e).
'mailing address' < n(data) < gn(postanschrift/f/en).
'managing director' < n([human, title]) < gn(geschäftsführer/m/o).
'market cap' < n(money) < gn(marktkapitalisierung).
'market leader' < n(org) < gn(marktführer/m/o).
'market research' < n([action, mass]) < gn(marktforschung).
'market share' < n([quantity, mass]) < gn(marktanteil/m/e).
'martial law' < n([state, mass]) < gn(kriegsrecht/nt/none/s).
'mass production' < n([action, mass]) < gn(massenproduktion).
'master contract' < n(text) < gn(rahmenvertrag/m/ue/s).
'maternity leave' < n([period, mass]) < gn(mutterschaftsurlaub/m/e).
'matter of taste' < n(abstract) < gn(geschmackssache/f/none).
'matter of time' < n(abstract) < gn('''Frage' # der # 'Zeit'''/f/none).
'member of parliament' < n(human) < gn(abgeordnete/m/adj).
'member of staff' < n(human) < gn(mitarbeiter/m/o).
'member state' < n(country) < gn(mitgliedstaat/m/en).
'middle class' < n(org) < gn(mittelschicht/f/en).
'military service' < n([action, mass]) < gn(wehrdienst/m/e).
'minimum order' < n(quantity) < gn(mindestbestellung).
'minimum wage' < n([money, mass]) < gn(mindestlohn/m/ue).
'ministry of defense' < n(org) < gn(verteidigungsministerium/nt/pl(verteidigungsministerien)/s).
'ministry of health' < n(org) < gn(gesundheitsministerium/nt/pl(gesundheitsministerien)/s).
'minority rule' < n(abstract) < gn(minderheitsherrschaft).
'mission statement' < n(text) < gn(leitbild/nt/er).
'monetary policy' < n([abstract, mass]) < gn(geldpolitik/f/none).
'money laundering' < n([action, mass]) < gn(geldwäsche/f/none/o).
'money order' < n(money) < gn(zahlungsanweisung).
'money-back guarantee' < n(text) < gn('Geld-zurück-Garantie'/f/n).
'monthly fee' < n(money) < gn(monatlich # gebühr/f/en/en).
'mutual fund' < n(money) < gn(investmentfonds/m/o).
'national anthem' < n(data) < gn(nationalhymne/f/n).
'national security' < n([state, mass]) < gn(national # sicherheit).
'national team' < n(org) < gn(nationalmannschaft).
'natural gas' < n([substance, mass]) < gn(erdgas/nt/none).
'natural resource' < n(substance) < gn(natürlich # ressource/f/n).
'net income' < n([money, mass]) < gn(nettoeinkommen/nt/o).
'net price' < n(money) < gn(nettopreis/m/e).
'net profit' < n([money, mass]) < gn(nettogewinn/m/e).
'net worth' < n([money, mass]) < gn(nettovermögen/nt/o).
'news agency' < n(org) < gn(nachrichtenagentur/f/en).
'news conference' < n(event) < gn(pressekonferenz) < gp(at, pc(auf, dat)).
'news outlet' < n(org) < gn(nachrichtenmedium/nt/pl(nachrichtenmedien)).
'next day delivery' < n([action, mass]) < gn('Next-Day-Lieferung').
'non-disclosure agreement' < n(text) < gn(geheimhaltungsvereinbarung).
'notice period' < n(period) < gn(kündigungsfrist/f/en).
'nuclear deal' < n(text) < gn(atomabkommen/nt/o).
'nuclear power' < n([state, mass]) < gn(atomkraft/f/none).
'nuclear power plant' < n(building) < gn(atomkraftwerk/nt/e/s).
'nuclear program' < n(abstract) < gn(atomprogramm/nt/e).
'nuclear weapon' < n(device) < gn(atomwaffe/f/n).
'office hours' < n(period) < npl('office hours') < gn(bürozeiten/pl).
'one-time code' < n(abstract) < gn(einmalcode/m/s).
'online shop' < n(network) < gn('Online-Shop'/m/s).
'online store' < n(network) < gn('Online-Shop'/m/s).
'open source' < n(abstract) < gn('''Open' # 'Source'''/f/none/'-').
'opening hours' < n(period) < npl('opening hours') < gn(öffnungszeiten/pl).
'opening time' < n(period) < gn(öffnungszeit/f/en).
'operating cost' < n(money) < gn(betriebskosten/pl).
'operating hours' < n(period) < npl('operating hours') < gn(geschäftszeiten/pl).
'operating profit' < n([money, mass]) < gn(betriebsgewinn/m/e).
'opinion poll' < n(action) < gn(meinungsumfrage/f/n).
'opportunity product' < n(data) < gn('Opportunity-Produkt'/nt/e).
'opportunity split' < n(data) < gn('Opportunity-Aufteilung').
'opposition leader' < n([human, title]) < gn(oppositionsführer/m/o).
'order confirmation' < n(text) < gn(bestellbestätigung).
'order form' < n(text) < gn(bestellformular/nt/e).
'order history' < n(data) < gn(bestellverlauf/m/ue).
'order number' < n(data) < gn(bestellnummer/f/n/n).
'order product' < n(data) < gn(auftragsprodukt/nt/e).
'order status' < n(state) < gn(bestellstatus/m/o).
'organization chart' < n(ui) < gn(organigramm/nt/e).
'organized crime' < n([action, mass]) < gn(organisiert # kriminalität).
'original packaging' < n([concrete, mass]) < gn(originalverpackung).
'packing slip' < n(text) < gn(lieferschein/m/e).
'parental leave' < n([period, mass]) < gn(elternzeit/f/en).
'part number' < n(data) < gn(teilenummer/f/n).
'partial refund' < n(money) < gn(teilerstattung).
'patient card' < n(ui) < gn(patientenkarte/f/n).
'pay cut' < n(event) < gn(gehaltskürzung).
'pay period' < n(abstract) < gn(abrechnungszeitraum/m/ue).
'pay raise' < n(event) < gn(gehaltserhöhung).
'pay rise' < n(event) < gn(gehaltserhöhung).
'payment details' < n(data) < npl('payment details') < gn(zahlungsdaten/pl).
'payment information' < n([info, mass]) < gn(zahlungsinformationen/pl).
'payment method' < n(abstract) < gn(zahlungsmethode/f/n).
'payment plan' < n(text) < gn(ratenplan/m/ue).
'payment terms' < n(text) < npl('payment terms') < gn(zahlungsbedingungen/pl).
'peace talks' < n(event) < npl('peace talks') < gn(friedensgespräche/pl).
'peak period' < n(period) < gn(stoßzeit/f/en).
'peak time' < n(period) < gn(stoßzeit/f/en).
'pension fund' < n(org) < gn(pensionsfonds/m/o).
'per cent' < n(unit) < gn(prozent/nt/o).
'percentage point' < n(unit) < gn(prozentpunkt/m/e).
'performance review' < n(action) < gn(leistungsbewertung).
'person account' < n(data) < gn(personenaccount/m/s).
'petty cash' < n([money, mass]) < gn(portokasse/f/n).
'place of birth' < n(place) < gn(geburtsort/m/e).
'point of contact' < n(human) < gn(ansprechpartner/m/o).
'point of sale' < n(place) < gn(verkaufsstelle/f/n).
'police chief' < n([human, title]) < gn(polizeichef/m/s).
'police department' < n(org) < gn(polizeibehörde/f/n).
'police force' < n(org) < gn(polizei/f/none).
'police officer' < n([human, title]) < gn(polizist/m/weak).
'police station' < n(building) < gn(polizeiwache/f/n) < gp(at, pc(auf, dat)).
'policy maker' < n(human) < gn(entscheidungsträger/m/o).
'polling station' < n(building) < gn(wahllokal/nt/e).
'post office' < n(building) < gn(postamt/nt/uer).
'postage cost' < n(money) < gn(portokosten/pl).
'postal address' < n(data) < gn(postanschrift/f/en).
'postal code' < n(data) < gn(postleitzahl/f/en/en).
'postal service' < n(org) < gn(postdienst/m/e).
'power of attorney' < n(text) < gn(vollmacht/f/en).
'presidential election' < n(event) < gn(präsidentschaftswahl/f/en).
'press conference' < n(event) < gn(pressekonferenz) < gp(at, pc(auf, dat)).
'press release' < n(text) < gn(pressemitteilung).
'press secretary' < n([human, title]) < gn(pressesprecher/m/o).
'price book' < n([text, label]) < gn(preisbuch/nt/uer).
'price increase' < n(event) < gn(preiserhöhung).
'price list' < n(text) < gn(preisliste/f/n).
'price tag' < n(text) < gn(preisschild/nt/er).
'primary contact' < n(human) < gn(hauptansprechpartner/m/o).
'prime minister' < n([human, title]) < gn(premierminister/m/o).
'prison sentence' < n(state) < gn(haftstrafe/f/n).
'private equity' < n([money, mass]) < gn('Private Equity'/nt/none).
'private sector' < n(org) < gn(privatsektor/m/en).
'processing fee' < n(money) < gn(bearbeitungsgebühr/f/en/en).
'processing time' < n([period, mass]) < gn(bearbeitungszeit/f/en).
'product family' < n(abstract) < gn(produktfamilie/f/n).
'product item' < n(data) < gn(produktelement/nt/e).
'product line' < n(abstract) < gn(produktlinie/f/n).
'product range' < n(abstract) < gn(sortiment/nt/e/s).
'profit margin' < n(quantity) < gn(gewinnspanne/f/n).
'project manager' < n(human) < gn(projektleiter/m/o).
'promo code' < n(data) < gn(aktionscode/m/s).
'promotional code' < n(data) < gn(aktionscode/m/s).
'proof of delivery' < n([text, mass]) < gn(zustellnachweis/m/e).
'proof of purchase' < n([text, mass]) < gn(kaufbeleg/m/e).
'public health' < n([state, mass]) < gn(öffentlich # gesundheit).
'public holiday' < n(day) < gn(feiertag/m/e/s).
'public opinion' < n([abstract, mass]) < gn(öffentlich # meinung).
'public prosecutor' < n(human) < gn(staatsanwalt/m/ue/s).
'public relations' < n([action, mass]) < gn(öffentlichkeitsarbeit/f/none).
'public sector' < n(org) < gn(öffentlich # sektor/m/en).
'public service' < n([org, mass]) < gn(öffentlich # dienst/m/e).
'purchase order' < n(text) < gn(bestellung/f/en/bestell).
'purchase price' < n(money) < gn(kaufpreis/m/e).
'purchasing power' < n([state, mass]) < gn(kaufkraft/f/none).
'quality assurance' < n([action, mass]) < gn(qualitätssicherung).
'quality control' < n([action, mass]) < gn(qualitätskontrolle/f/n/o).
'quarterly report' < n(text) < gn(quartalsbericht/m/e/s).
'quote line' < n(data) < gn(angebotsbelegposten/m/o).
'quote line item' < n(data) < gn(angebotsbelegposten/m/o).
'raw material' < n(substance) < gn(rohstoff/m/e).
'real estate' < n([building, mass]) < gn(immobilien/pl/o/immobilien).
'red tape' < n([abstract, mass]) < gn(bürokratie/f/none/o).
'reference number' < n(data) < gn(referenznummer/f/n/n).
'refugee camp' < n(place) < gn(flüchtlingslager/nt/o).
'refund policy' < n(text) < gn(erstattungsrichtlinie/f/n/n).
'registered mail' < n([text, mass]) < gn(einschreiben/nt/o).
'rental car' < n(vehicle) < gn(mietwagen/m/o).
'research and development' < n([action, mass]) < gn('Forschung und Entwicklung'/f/none).
'reserve price' < n(money) < gn(mindestpreis/m/e).
'restocking fee' < n(money) < gn(wiedereinlagerungsgebühr/f/en/en).
'restraining order' < n(text) < gn(einstweilig # verfügung).
'retail price' < n(money) < gn(verkaufspreis/m/e).
'retail store' < n(building) < gn(einzelhandelsgeschäft/nt/e).
'return address' < n(data) < gn(rücksendeadresse/f/n).
'return label' < n(text) < gn(rücksendeetikett/nt/en).
'return on investment' < n([money, mass]) < gn(kapitalrendite/f/n/o).
'return order' < n(data) < gn(rückgabeauftrag/m/ue/s).
'return policy' < n(text) < gn(rückgaberichtlinie/f/n/n).
'return postage' < n([money, mass]) < gn(rückporto/nt/s).
'return shipping' < n([action, mass]) < gn(rückversand/m/none).
'returns label' < n(text) < gn(rücksendeetikett/nt/en).
'returns policy' < n(text) < gn(rückgaberichtlinie/f/n/n).
'right of withdrawal' < n(abstract) < gn(widerrufsrecht/nt/e).
'risk assessment' < n([action, mass]) < gn(risikobewertung).
'rule of law' < n(state) < gn(rechtsstaatlichkeit).
'ruling party' < n(org) < gn(regierungspartei/f/en).
'running cost' < n(money) < gn(laufend # kosten/pl).
'sales cycle' < n(period) < gn(vertriebszyklus/m/pl(vertriebszyklen)).
'sales figure' < n(quantity) < gn(verkaufszahl/f/en).
'sales manager' < n(human) < gn(vertriebsleiter/m/o).
'sales price' < n(money) < gn(verkaufspreis/m/e).
'sales process' < n(action) < gn(vertriebsprozess/m/e).
'sales rep' < n(human) < gn(vertriebsmitarbeiter/m/o).
'sales representative' < n(human) < gn(vertriebsmitarbeiter/m/o).
'sales tax' < n([money, mass]) < gn(umsatzsteuer/f/n).
'sales team' < n(org) < gn(vertriebsteam/nt/s).
'savings account' < n(data) < gn(sparkonto/nt/pl(sparkonten)).
'search warrant' < n(text) < gn(durchsuchungsbefehl/m/e).
'secret service' < n(org) < gn(geheimdienst/m/e).
'secretary general' < n([human, title]) < gn(generalsekretär/m/e).
'secretary of state' < n([human, title]) < gn(außenminister/m/o).
'security forces' < n(org) < npl('security forces') < gn(sicherheitskräfte/pl).
'security guard' < n(human) < gn(wachmann/m/uer).
'selling point' < n(abstract) < gn(verkaufsargument/nt/e).
'senior management' < n([org, mass]) < gn(geschäftsleitung).
'service appointment' < n(event) < gn(servicetermin/m/e).
'service charge' < n(money) < gn(servicegebühr/f/en/en).
'service contract' < n(text) < gn(servicevertrag/m/ue/s).
'service crew' < n(org) < gn(serviceteam/nt/s).
'service level agreement' < n(text) < gn('Service-Level-Vereinbarung').
'service resource' < n(human) < gn(serviceressource/f/n).
'service territory' < n(place) < gn(serviceregion/f/en).
'sexual abuse' < n([action, mass]) < gn(sexuell # missbrauch/m/none/s).
'sexual assault' < n([action, mass]) < gn(sexuell # übergriff/m/e).
'sexual harassment' < n([action, mass]) < gn(sexuell # belästigung).
'share price' < n(money) < gn(aktienkurs/m/e).
'shipping address' < n(data) < gn(lieferadresse/f/n) < gp(to, pc(an, acc)).
'shipping charge' < n(money) < gn(versandkosten/pl).
'shipping company' < n(org) < gn(versandunternehmen/nt/o).
'shipping cost' < n(money) < gn(versandkosten/pl).
'shipping fee' < n(money) < gn(versandgebühr/f/en/en).
'shipping method' < n(abstract) < gn(versandart/f/en).
'shipping time' < n([period, mass]) < gn(versanddauer/f/none).
'shopping bag' < n(container) < gn(einkaufstasche/f/n).
'shopping basket' < n(container) < gn(warenkorb/m/ue).
'shopping cart' < n(container) < gn(einkaufswagen/m/o).
'shopping center' < n(building) < gn(einkaufszentrum/nt/pl(einkaufszentren)/s).
'shopping experience' < n(abstract) < gn(einkaufserlebnis/nt/se).
'shopping list' < n(text) < gn(einkaufsliste/f/n).
'shopping mall' < n(building) < gn(einkaufszentrum/nt/pl(einkaufszentren)/s).
'sick leave' < n([period, mass]) < gn(krankenstand/m/none).
'size chart' < n(text) < gn(größentabelle/f/n).
'size guide' < n(text) < gn(größentabelle/f/n).
'slave trade' < n([action, mass]) < gn(sklavenhandel/m/none/s).
'small business' < n(org) < gn(klein # unternehmen/nt/o/s).
'small print' < n(text) < gn(kleingedruckte/nt/adj).
'smart device' < n(abstract) < gn('''Smart-Gerät'''/nt/e/e).
'social security' < n([abstract, mass]) < gn(sozialversicherung).
'social worker' < n(human) < gn(sozialarbeiter/m/o).
'socket set' < n(abstract) < gn(steckschlüsselsatz/m/ue).
'spare part' < n(device) < gn(ersatzteil/nt/e).
'special envoy' < n([human, title]) < gn(sondergesandte/m/adj).
'special offer' < n(text) < gn(sonderangebot/nt/e/s).
'staff member' < n(human) < gn(mitarbeiter/m/o).
'standard of living' < n(state) < gn(lebensstandard/m/s).
'standard shipping' < n([action, mass]) < gn(standardversand/m/none).
'standing order' < n(action) < gn(dauerauftrag/m/ue/s).
'state department' < n(org) < gn(außenministerium/nt/pl(außenministerien)/s).
'state of emergency' < n(state) < gn(notstand/m/ue/s).
'stock exchange' < n(org) < gn(börse/f/n) < gp(on, pc(an, dat)).
'stock market' < n(abstract) < gn(aktienmarkt/m/ue) < gp(on, pc(an, dat)).
'stock price' < n(money) < gn(aktienkurs/m/e).
'store credit' < n([money, mass]) < gn(guthaben/nt/o).
'street address' < n(data) < gn(anschrift/f/en).
'supply chain' < n(abstract) < gn(lieferkette/f/n).
'supreme court' < n(org) < gn(oberst # gerichtshof/m/ue).
'target audience' < n(org) < gn(zielgruppe/f/n).
'target group' < n(org) < gn(zielgruppe/f/n).
'task force' < n(org) < gn(arbeitsgruppe/f/n).
'tax cut' < n(event) < gn(steuersenkung).
'tax evasion' < n([action, mass]) < gn(steuerhinterziehung).
'tax rate' < n(quantity) < gn(steuersatz/m/ue).
'tax return' < n(text) < gn(steuererklärung).
'team leader' < n(human) < gn(teamleiter/m/o).
'team member' < n(human) < gn(teammitglied/nt/er/er).
'term of office' < n(period) < gn(amtszeit/f/en).
'terminal block' < n(abstract) < gn(klemmenleiste/f/n).
'terms and conditions' < n(text) < npl('terms and conditions') < gn(geschäftsbedingungen/pl).
'terms of sale' < n(text) < npl('terms of sale') < gn(verkaufsbedingungen/pl).
'terms of service' < n(text) < npl('terms of service') < gn(nutzungsbedingungen/pl).
'terms of use' < n(text) < npl('terms of use') < gn(nutzungsbedingungen/pl).
'terror attack' < n(event) < gn(terroranschlag/m/ue).
'terrorist attack' < n(event) < gn(terroranschlag/m/ue).
'think tank' < n(org) < gn(denkfabrik/f/en).
'time off' < n([period, mass]) < gn(freizeit/f/none).
'time sheet' < n(text) < gn(stundenzettel/m/o).
'total amount' < n(money) < gn(gesamtbetrag/m/ue/s).
'total cost' < n(money) < gn(gesamtkosten/pl).
'town hall' < n(building) < gn(rathaus/nt/uer).
'track record' < n(abstract) < gn(erfolgsbilanz).
'tracking information' < n([info, mass]) < gn(sendungsinformationen/pl).
'tracking number' < n(data) < gn(sendungsverfolgungsnummer/f/n/n).
'trade agreement' < n(text) < gn(handelsabkommen/nt/o).
'trade fair' < n(event) < gn(messe/f/n/o) < gp(at, pc(auf, dat)).
'trade secret' < n(info) < gn(geschäftsgeheimnis/nt/se).
'trade show' < n(event) < gn(messe/f/n/o) < gp(at, pc(auf, dat)).
'trade union' < n(org) < gn(gewerkschaft).
'trade war' < n(event) < gn(handelskrieg/m/e/s).
'transit time' < n(period) < gn(transportzeit/f/en).
'travel agency' < n(org) < gn(reisebüro/nt/s).
'travel ban' < n(text) < gn(reiseverbot/nt/e).
'travel expenses' < n(money) < npl('travel expenses') < gn(reisekosten/pl).
'trial period' < n(period) < gn(testzeitraum/m/ue).
'turnaround time' < n(period) < gn(bearbeitungszeit/f/en).
'unemployment benefit' < n(money) < gn(arbeitslosengeld/nt/none).
'unemployment rate' < n(quantity) < gn(arbeitslosenquote/f/n).
'unit price' < n(money) < gn(stückpreis/m/e).
'value added tax' < n([money, mass]) < gn(mehrwertsteuer/f/n).
'value for money' < n([abstract, mass]) < gn('Preis-Leistungs-Verhältnis'/nt/se).
'venture capital' < n([money, mass]) < gn(risikokapital/nt/none).
'vice president' < n([human, title]) < gn(vizepräsident/m/weak).
'volume discount' < n(money) < gn(mengenrabatt/m/e).
'voter fraud' < n([action, mass]) < gn(wahlbetrug/m/none).
'voter turnout' < n([quantity, mass]) < gn(wahlbeteiligung).
'voting right' < n(abstract) < gn(wahlrecht/nt/e).
'voucher code' < n(data) < gn(gutscheincode/m/s).
'waiting list' < n(text) < gn(warteliste/f/n).
'waiting time' < n([period, mass]) < gn(wartezeit/f/en).
'war crime' < n(action) < gn(kriegsverbrechen/nt/o).
'warranty claim' < n(text) < gn(garantieanspruch/m/ue/s).
'warranty period' < n(period) < gn(garantiezeit/f/en).
'welfare state' < n(country) < gn(sozialstaat/m/en).
'wholesale price' < n(money) < gn(großhandelspreis/m/e).
'wire transfer' < n([action, mass]) < gn(überweisung).
'wish list' < n(text) < gn(wunschliste/f/n).
'work experience' < n([abstract, mass]) < gn(berufserfahrung).
'work force' < n(human) < gn(belegschaft).
'work in progress' < n(abstract) < gn(laufend # arbeit/f/en/s).
'work order' < n([data, label]) < gn(arbeitsauftrag/m/ue/s).
'work permit' < n(text) < gn(arbeitserlaubnis/f/se).
'work type' < n(abstract) < gn(arbeitstyp/m/en).
'work week' < n(period) < gn(arbeitswoche/f/n).
'working class' < n(org) < gn(arbeiterklasse/f/n).
'working condition' < n(state) < gn(arbeitsbedingung).
'working day' < n(day) < gn(werktag/m/e/s).
'working group' < n(org) < gn(arbeitsgruppe/f/n).
'working hours' < n(period) < npl('working hours') < gn(arbeitszeit/f/none).
'year end' < n([time, mass]) < gn(jahresende/nt/n).
'zip code' < n(data) < gn(postleitzahl/f/en/en).
