% Terms of several words from business, trade, law and politics, a to k.
'account balance' < n(money) < gn(kontostand/m/ue/s).
'account details' < n(data) < npl('account details') < gn(kontodaten/pl).
'account executive' < n(human) < gn(kundenbetreuer/m/o).
'account holder' < n(human) < gn(kontoinhaber/m/o).
'account information' < n([info, mass]) < gn(kontoinformationen/pl).
'account setting' < n(data) < gn(kontoeinstellung).
'account statement' < n(text) < gn(kontoauszug/m/ue/s).
'accounts payable' < n([money, mass]) < gn(kreditorenbuchhaltung).
'accounts receivable' < n([money, mass]) < gn(debitorenbuchhaltung).
'action plan' < n(text) < gn(aktionsplan/m/ue).
'added value' < n([abstract, mass]) < gn(mehrwert/m/e).
'additional charge' < n(money) < gn(zusatzgebühr/f/en/en).
'advance payment' < n([money, mass]) < gn(vorauszahlung).
'advisory board' < n(org) < gn(beirat/m/ue/s).
'after-sales service' < n([action, mass]) < gn(kundendienst/m/e).
'aid agency' < n(org) < gn(hilfsorganisation).
'air force' < n(org) < gn(luftwaffe/f/n).
'air strike' < n(event) < gn(luftangriff/m/e/s).
'annual leave' < n([period, mass]) < gn(jahresurlaub/m/none/s).
'annual report' < n(text) < gn(jahresbericht/m/e/s).
'annual revenue' < n([money, mass]) < gn(jahresumsatz/m/ue).
'appeals court' < n(org) < gn(berufungsgericht/nt/e/s).
'approval request' < n(text) < gn(genehmigungsanfrage/f/n/o).
'area code' < n(data) < gn(vorwahl/f/en).
'armed forces' < n(org) < npl('armed forces') < gn(streitkräfte/pl).
'arrest warrant' < n(text) < gn(haftbefehl/m/e/s).
'asking price' < n(money) < gn(angebotspreis/m/e).
'assembly line' < n(device) < gn(fließband/nt/uer).
'asset management' < n([action, mass]) < gn(vermögensverwaltung).
'asylum seeker' < n(human) < gn(asylbewerber/m/o).
'attorney general' < n([human, title]) < gn(generalstaatsanwalt/m/ue).
'back order' < n(abstract) < gn(lieferrückstand/m/ue/s).
'background check' < n(action) < gn(hintergrundprüfung).
'balance sheet' < n(text) < gn(bilanz).
'ballot box' < n(container) < gn(wahlurne/f/n).
'ballot paper' < n(text) < gn(stimmzettel/m/o).
'bank details' < n(data) < npl('bank details') < gn(bankdaten/pl).
'bank holiday' < n(period) < gn(feiertag/m/e/s) < gp(on, pc(an, dat)).
'bank statement' < n(text) < gn(kontoauszug/m/ue/s).
'bank transfer' < n([money, mass]) < gn(banküberweisung) < gp(by, pc(per, acc)).
'best practice' < n(abstract) < gn(bewährt # vorgehensweise/f/n).
'bill of lading' < n(text) < gn(frachtbrief/m/e).
'bill of materials' < n(text) < gn(stückliste/f/n).
'billing address' < n(data) < gn(rechnungsadresse/f/n).
'billing cycle' < n(period) < gn(abrechnungszeitraum/m/ue).
'billing information' < n([info, mass]) < gn(rechnungsinformationen/pl).
'black market' < n(place) < gn(schwarzmarkt/m/ue).
'board of directors' < n(org) < gn(vorstand/m/ue/s).
'bottom line' < n(money) < gn(endergebnis/nt/se).
'bounce message' < n(text) < gn(unzustellbarkeitsnachricht/f/en/en).
'box office' < n(place) < gn(kinokasse/f/n) < gp(at, pc(an, dat)).
'branch office' < n(org) < gn(niederlassung).
'brand awareness' < n([state, mass]) < gn(markenbekanntheit).
'breach of contract' < n([action, mass]) < gn(vertragsbruch/m/ue).
'breaking news' < n([text, mass]) < gn(eilmeldung).
'business card' < n(text) < gn(visitenkarte/f/n).
'business day' < n(period) < gn(werktag/m/e/s) < gp(on, pc(an, dat)).
'business hours' < n(period) < npl('business hours') < gn(geschäftszeiten/pl).
'business intelligence' < n([info, mass]) < gn('Business Intelligence'/f/none).
'business owner' < n(human) < gn(geschäftsinhaber/m/o).
'business trip' < n(event) < gn(geschäftsreise/f/n/o).
'business unit' < n(org) < gn(geschäftsbereich/m/e/s).
'by-election' < n(event) < gn(nachwahl/f/en).
'call center' < n(org) < gn(callcenter/nt/o).
'call to action' < n(text) < gn(handlungsaufforderung).
'capital city' < n(place) < gn(hauptstadt/f/ue).
'capital gain' < n(money) < gn(kapitalgewinn/m/e).
'case study' < n(text) < gn(fallstudie/f/n).
'cash flow' < n([money, mass]) < gn(cashflow/m/s).
'cash machine' < n(device) < gn(geldautomat/m/weak).
'cash on delivery' < n([money, mass]) < gn(nachnahme/f/n/o).
'cash register' < n(device) < gn(kasse/f/n).
'central bank' < n(org) < gn(zentralbank/f/en).
'chamber of commerce' < n(org) < gn(handelskammer/f/n).
'change of address' < n(event) < gn(adressänderung).
'chart of accounts' < n(abstract) < gn(kontenplan/m/ue).
'checking account' < n(money) < gn(girokonto/nt/pl(girokonten)).
'chief executive' < n([human, title]) < gn(geschäftsführer/m/o).
'chief executive officer' < n([human, title]) < gn(geschäftsführer/m/o).
'chief financial officer' < n([human, title]) < gn(finanzchef/m/s).
'chief of staff' < n([human, title]) < gn(stabschef/m/s).
'city council' < n(org) < gn(stadtrat/m/ue/s).
'city hall' < n(building) < gn(rathaus/nt/uer).
'civil rights' < n(abstract) < npl('civil rights') < gn(bürgerrechte/pl/o/bürgerrechts).
'civil rights movement' < n(org) < gn(bürgerrechtsbewegung).
'civil servant' < n(human) < gn(beamte/m/adj).
'civil service' < n(org) < gn(öffentlich # dienst/m/e).
'civil society' < n([org, mass]) < gn(zivilgesellschaft).
'civil war' < n([event, mass]) < gn(bürgerkrieg/m/e/s).
'class action' < n(action) < gn(sammelklage/f/n).
'close date' < n(time) < gn(schlusstermin/m/e).
'coast guard' < n(org) < gn(küstenwache/f/n).
'code of conduct' < n(text) < gn(verhaltenskodex/m/pl(verhaltenskodizes)).
'cold call' < n(action) < gn(kaltakquise/f/n).
'company name' < n(data) < gn(firmenname/m/mixed).
'competitive advantage' < n(abstract) < gn(wettbewerbsvorteil/m/e).
'conference call' < n(event) < gn(telefonkonferenz).
'conflict of interest' < n(state) < gn(interessenkonflikt/m/e).
'consumer goods' < n(concrete) < npl('consumer goods') < gn(konsumgüter/pl).
'contact details' < n(data) < npl('contact details') < gn(kontaktdaten/pl).
'contact information' < n([info, mass]) < gn(kontaktinformationen/pl).
'contact person' < n(human) < gn(ansprechpartner/m/o).
'contact role' < n(abstract) < gn(kontaktrolle/f/n).
'contract line item' < n(data) < gn(vertragsbelegposten/m/o).
'conversion rate' < n(quantity) < gn(mod:money, [], umrechnungskurs/m/e) < gn(konversionsrate/f/n).
'copyright notice' < n(text) < gn(urheberrechtshinweis/m/e).
'corporate currency' < n(money) < gn(unternehmenswährung).
'corporate network' < n(network) < gn(unternehmensnetzwerk/nt/e).
'cost center' < n(org) < gn(kostenstelle/f/n).
'cost of living' < n([money, mass]) < gn(lebenshaltungskosten/pl).
'country code' < n(data) < gn(ländercode/m/s).
'country of origin' < n(place) < gn(herkunftsland/nt/uer).
'coupon code' < n(data) < gn(gutscheincode/m/s).
'court of appeal' < n(org) < gn(berufungsgericht/nt/e/s).
'court order' < n(text) < gn(gerichtsbeschluss/m/ue).
'cover letter' < n(text) < gn(anschreiben/nt/o).
'credit card' < n(money) < gn(kreditkarte/f/n) < gp(by, pc(per, acc)).
'credit note' < n(money) < gn(gutschrift/f/en).
'credit rating' < n(quantity) < gn(bonität).
'credit score' < n(quantity) < gn(bonität).
'crime scene' < n(place) < gn(tatort/m/e) < gp(at, pc(an, dat)).
'criminal record' < n(data) < gn(vorstrafe/f/n).
'custom duty' < n([money, mass]) < gn(zollgebühr/f/en/en).
'customer base' < n(org) < gn(kundenstamm/m/ue).
'customer loyalty' < n([state, mass]) < gn(kundentreue/f/none/o).
'customer retention' < n([action, mass]) < gn(kundenbindung).
'customer review' < n(text) < gn(kundenbewertung).
'customer service' < n([org, mass]) < gn(kundenservice/m/s).
'customer support' < n([org, mass]) < gn(kundensupport/m/none).
'customs charge' < n(money) < gn(zollgebühr/f/en/en).
'customs clearance' < n([action, mass]) < gn(zollabfertigung).
'customs declaration' < n(text) < gn(zollerklärung).
'customs duty' < n([money, mass]) < gn(zollgebühr/f/en/en).
'customs fee' < n(money) < gn(zollgebühr/f/en/en).
'date created' < n(time) < gn(erstellungsdatum/nt/pl(erstellungsdaten)/s).
'date of birth' < n(time) < gn(geburtsdatum/nt/pl(geburtsdaten)/s).
'date of purchase' < n(time) < gn(kaufdatum/nt/pl(kaufdaten)/s).
'death penalty' < n(abstract) < gn(todesstrafe/f/n).
'death toll' < n(quantity) < gn(opferzahl/f/en).
'debit card' < n(money) < gn(debitkarte/f/n).
'decision maker' < n(human) < gn(entscheidungsträger/m/o).
'decision making' < n([action, mass]) < gn(entscheidungsfindung).
'defense force' < n(org) < gn(streitkräfte/pl).
'defense minister' < n([human, title]) < gn(verteidigungsminister/m/o).
'defense ministry' < n(org) < gn(verteidigungsministerium/nt/pl(verteidigungsministerien)/s).
'defense secretary' < n([human, title]) < gn(verteidigungsminister/m/o).
'delivery address' < n(data) < gn(lieferadresse/f/n).
'delivery note' < n(text) < gn(lieferschein/m/e).
'delivery time' < n([period, mass]) < gn(lieferzeit/f/en).
'department store' < n(building) < gn(kaufhaus/nt/uer).
'developing country' < n(place) < gn(entwicklungsland/nt/uer).
'direct debit' < n([money, mass]) < gn(lastschrift/f/en) < gp(by, pc(per, acc)).
'direct report' < n(human) < gn(direkt # mitarbeiter/m/o).
'discount code' < n(data) < gn(rabattcode/m/s).
'distribution center' < n(building) < gn(verteilzentrum/nt/pl(verteilzentren)/s).
'distribution channel' < n(abstract) < gn(vertriebskanal/m/ue).
'district attorney' < n([human, title]) < gn(bezirksstaatsanwalt/m/ue).
'district court' < n(org) < gn(bezirksgericht/nt/e/s).
'domestic violence' < n([action, mass]) < gn(häuslich # gewalt/f/none).
'down payment' < n(money) < gn(anzahlung).
'due date' < n(time) < gn(fälligkeitsdatum/nt/pl(fälligkeitsdaten)/s).
'due diligence' < n([action, mass]) < gn(sorgfaltsprüfung).
'economic crisis' < n(event) < gn(wirtschaftskrise/f/n).
'economic growth' < n([event, mass]) < gn(wirtschaftswachstum/nt/none/s).
'economic policy' < n([abstract, mass]) < gn(wirtschaftspolitik).
'editor-in-chief' < n([human, title]) < gn(chefredakteur/m/e).
'effective date' < n(time) < gn(gültigkeitsdatum/nt/pl(gültigkeitsdaten)/s).
'election campaign' < n(action) < gn(wahlkampf/m/ue).
'employment contract' < n(text) < gn(arbeitsvertrag/m/ue/s).
'end customer' < n(human) < gn(endkunde/m/weak).
'exchange rate' < n(quantity) < gn(wechselkurs/m/e).
'executive director' < n([human, title]) < gn(geschäftsführer/m/o).
'executive order' < n(text) < gn(dekret/nt/e).
'executive summary' < n(text) < gn(kurzfassung).
'expense report' < n(text) < gn(spesenabrechnung).
'expiration date' < n(time) < gn(ablaufdatum/nt/pl(ablaufdaten)/s).
'expiry date' < n(time) < gn(ablaufdatum/nt/pl(ablaufdaten)/s).
'express delivery' < n([action, mass]) < gn(expresslieferung).
'express shipping' < n([action, mass]) < gn(expressversand/m/none).
'extra charge' < n(money) < gn(aufpreis/m/e).
'fake news' < n([text, mass]) < gn('Fake News'/pl).
'family business' < n(org) < gn(familienunternehmen/nt/o/s).
'federal court' < n(org) < gn(bundesgericht/nt/e/s).
'federal government' < n(org) < gn(bundesregierung).
'federal law' < n([text, mass]) < gn(bundesgesetz/nt/e/es).
'federal state' < n(place) < gn(bundesstaat/m/en/s).
'field service' < n([org, mass]) < gn(außendienst/m/e).
'finance minister' < n([human, title]) < gn(finanzminister/m/o).
'financial advisor' < n(human) < gn(finanzberater/m/o).
'financial crisis' < n(event) < gn(finanzkrise/f/n).
'financial institution' < n(org) < gn(finanzinstitut/nt/e/s).
'financial market' < n(place) < gn(finanzmarkt/m/ue).
'financial service' < n(action) < gn(finanzdienstleistung).
'financial statement' < n(text) < gn(jahresabschluss/m/ue).
'financial year' < n(period) < gn(geschäftsjahr/nt/e/es).
'fine print' < n([text, mass]) < gn(kleingedruckte/nt/adj).
'fiscal period' < n(period) < gn(geschäftsperiode/f/n).
'fiscal quarter' < n(period) < gn(geschäftsquartal/nt/e/s).
'fiscal year' < n(period) < gn(geschäftsjahr/nt/e/es).
'fixed asset' < n(abstract) < gn(anlagegut/nt/uer).
'fixed cost' < n(money) < gn(fixkosten/pl).
'fixed price' < n(money) < gn(festpreis/m/e).
'flat rate' < n(money) < gn(pauschale/f/n/pauschal).
'force majeure' < n([event, mass]) < gn(höher # gewalt/f/none).
'forecast category' < n(abstract) < gn(prognosekategorie/f/n/n).
'foreign currency' < n([money, mass]) < gn(fremdwährung).
'foreign minister' < n([human, title]) < gn(außenminister/m/o).
'foreign ministry' < n(org) < gn(außenministerium/nt/pl(außenministerien)/s).
'foreign policy' < n([abstract, mass]) < gn(außenpolitik).
'foreign secretary' < n([human, title]) < gn(außenminister/m/o).
'free shipping' < n([action, mass]) < gn(kostenlos # versand/m/none).
'free speech' < n([abstract, mass]) < gn(meinungsfreiheit).
'free trade' < n([action, mass]) < gn(freihandel/m/none/s).
'free trial' < n(period) < gn(kostenlos # testversion).
'freedom of expression' < n([abstract, mass]) < gn(meinungsfreiheit).
'freedom of speech' < n([abstract, mass]) < gn(redefreiheit).
'front desk' < n(place) < gn(rezeption) < gp(at, pc(an, dat)).
'front line' < n(place) < gn(front/f/en) < gp(on, pc(an, dat)).
'front page' < n(text) < gn(titelseite/f/n).
'full refund' < n(money) < gn(vollständig # rückerstattung).
'general election' < n(event) < gn(parlamentswahl/f/en).
'general ledger' < n(text) < gn(hauptbuch/nt/uer).
'general manager' < n([human, title]) < gn(geschäftsführer/m/o).
'general public' < n(org) < gn(breit # öffentlichkeit).
'general secretary' < n([human, title]) < gn(generalsekretär/m/e).
'gift card' < n(money) < gn(geschenkkarte/f/n).
'gift certificate' < n(money) < gn(geschenkgutschein/m/e).
'goods receipt' < n(abstract) < gn(wareneingang/m/ue/s).
'governing law' < n(abstract) < gn(anwendbar # recht/nt/none/s).
'grace period' < n(period) < gn(nachfrist/f/en).
'grand total' < n(quantity) < gn(gesamtsumme/f/n).
'gross domestic product' < n([money, mass]) < gn(bruttoinlandsprodukt/nt/e).
'gross margin' < n(money) < gn(bruttomarge/f/n).
'gross profit' < n([money, mass]) < gn(bruttogewinn/m/e).
'handling fee' < n(money) < gn(bearbeitungsgebühr/f/en/en).
'handling time' < n([period, mass]) < gn(bearbeitungszeit/f/en).
'hate crime' < n([action, mass]) < gn(hassverbrechen/nt/o).
'hate speech' < n([text, mass]) < gn(hassrede/f/n).
'head of government' < n(human) < gn(regierungschef/m/s).
'head of state' < n(human) < gn(staatsoberhaupt/nt/uer).
'head office' < n(org) < gn(zentrale/f/n).
'health insurance' < n([abstract, mass]) < gn(krankenversicherung).
'health minister' < n([human, title]) < gn(gesundheitsminister/m/o).
'health ministry' < n(org) < gn(gesundheitsministerium/nt/pl(gesundheitsministerien)/s).
'health secretary' < n([human, title]) < gn(gesundheitsminister/m/o).
'hedge fund' < n(org) < gn(hedgefonds/m/o).
'high court' < n(org) < gn(oberst # gericht/nt/e/s).
'home secretary' < n([human, title]) < gn(innenminister/m/o).
'hourly rate' < n(money) < gn(stundensatz/m/ue).
'house arrest' < n([state, mass]) < gn(hausarrest/m/e).
'human resources' < n([org, mass]) < gn(personalwesen/nt/none/personal).
'human right' < n(abstract) < gn(menschenrecht/nt/e/s).
'human trafficking' < n([action, mass]) < gn(menschenhandel/m/none/s).
'id card' < n(text) < gn(ausweis/m/e).
'identity card' < n(text) < gn(personalausweis/m/e).
'import duty' < n([money, mass]) < gn(einfuhrzoll/m/ue).
'income statement' < n(text) < gn('Gewinn-und-Verlust-Rechnung'/f/en/s).
'income tax' < n([money, mass]) < gn(einkommensteuer/f/n).
'initial public offering' < n(event) < gn(börsengang/m/ue).
'insurance company' < n(org) < gn(versicherungsgesellschaft).
'insurance policy' < n(text) < gn(versicherungspolice/f/n).
'intellectual property' < n([abstract, mass]) < gn(geistig # eigentum/nt/none).
'intelligence agency' < n(org) < gn(geheimdienst/m/e).
'interest rate' < n(quantity) < gn(zinssatz/m/ue).
'interim government' < n(org) < gn(übergangsregierung).
'interior minister' < n([human, title]) < gn(innenminister/m/o).
'interior ministry' < n(org) < gn(innenministerium/nt/pl(innenministerien)/s).
'international law' < n([abstract, mass]) < gn(völkerrecht/nt/none/s).
'item description' < n(text) < gn(artikelbeschreibung).
'item number' < n(data) < gn(artikelnummer/f/n/n).
'job description' < n(text) < gn(stellenbeschreibung).
'job interview' < n(event) < gn(vorstellungsgespräch/nt/e/s).
'job market' < n(place) < gn(arbeitsmarkt/m/ue).
'job offer' < n(text) < gn(stellenangebot/nt/e/s).
'job posting' < n(text) < gn(stellenanzeige/f/n/o).
'job title' < n(text) < gn(berufsbezeichnung).
'joint venture' < n(org) < gn(gemeinschaftsunternehmen/nt/o/s).
'key account' < n(org) < gn(großkunde/m/weak).
'key figure' < n(quantity) < gn(kennzahl/f/en/en).
'key performance indicator' < n(quantity) < gn(leistungskennzahl/f/en).
