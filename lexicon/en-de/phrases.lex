% Adverbs of several words, fixed phrases, greetings and interjections.
'24 hours a day' < adv(time) < gadv('rund um die Uhr').
'a bit' < qual < gadv(etwas) < adv < gadv('ein wenig').
'a bit of' < det(mass) < gdet(inv(etwas)).
'a bunch of' < det(pl) < gdet(inv('jede Menge')).
'a couple of times' < adv(time) < gadv('ein paar Mal').
'a few times' < adv(time) < gadv('ein paar Mal').
'a given' < det(sg) < gdet(ein # adj(bestimmt)).
'a great deal' < adv < gadv('sehr viel').
'a little' < adv < gadv('ein wenig').
'a little bit' < qual < gadv('ein bisschen') < adv < gadv('ein bisschen').
'a long time' < adv(time) < gadv(lange).
'a long time ago' < adv(time) < gadv('vor langer Zeit').
'a lot' < adv < gadv(viel) < qual < gadv(viel).
'a maximum of' < qual < gadv(maximal).
'a minimum of' < qual < gadv(mindestens).
'a number of times' < adv(time) < gadv(mehrmals).
'a second time' < adv(time) < gadv('ein zweites Mal').
'a total of' < qual < gadv(insgesamt).
'a variety of' < det(pl) < gdet(adj(verschieden)).
'a while' < adv(time) < gadv('eine Weile').
'a while ago' < adv(time) < gadv('vor einer Weile').
'above all' < adv(sentence) < gadv('vor allem').
'across the board' < adv < gadv(durchweg).
'across the country' < adv(place) < gadv('im ganzen Land').
'after a while' < adv(time) < gadv('nach einer Weile').
'after all' < adv(sentence) < gadv(schließlich).
'after class' < adv(time) < gadv('nach dem Unterricht').
'after each use' < adv(time) < gadv('nach jedem Gebrauch').
'after school' < adv(time) < gadv('nach der Schule').
'after some time' < adv(time) < gadv('nach einiger Zeit').
'after that' < adv(time) < gadv(danach).
'after this' < adv(time) < gadv(danach).
'after use' < adv(time) < gadv('nach dem Gebrauch').
'after work' < adv(time) < gadv('nach der Arbeit').
'again and again' < adv(time) < gadv('immer wieder').
ah < adv(interjection) < gadv(ah).
'ahead of schedule' < adv(time) < gadv('früher als geplant').
'ahead of time' < adv(time) < gadv('im Voraus').
alas < adv(interjection) < gadv(leider).
'all along' < adv(time) < gadv('die ganze Zeit').
'all at once' < adv < gadv('auf einmal').
'all day' < adv(time) < gadv('den ganzen Tag').
'all day long' < adv(time) < gadv('den ganzen Tag').
'all in all' < adv(sentence) < gadv('alles in allem').
'all night' < adv(time) < gadv('die ganze Nacht').
'all of a sudden' < adv(time) < gadv(plötzlich).
'all over the place' < adv(place) < gadv(überall).
'all over the world' < adv(place) < gadv('auf der ganzen Welt').
'all right' < adv(interjection) < gadv('in Ordnung').
'all rights reserved' < adv(interjection) < gadv('alle Rechte vorbehalten').
'all the best' < adv(interjection) < gadv('alles Gute').
'all the more' < adv < gadv('umso mehr').
'all the same' < adv(sentence) < gadv(trotzdem).
'all the time' < adv(time) < gadv(ständig).
'all the way' < adv < gadv(ganz).
'all the way down' < adv < gadv('ganz nach unten').
'all the way in' < adv < gadv('ganz hinein').
'all too' < qual < gadv(allzu).
'all year round' < adv(time) < gadv('das ganze Jahr über').
'along the way' < adv < gadv(dabei).
alright < adv(interjection) < gadv('in Ordnung').
'among other things' < adv(sentence) < gadv('unter anderem').
'among others' < adv(sentence) < gadv('unter anderem').
'an estimated' < qual < gadv(schätzungsweise).
'and above' < adv(postposed) < gadv('und höher').
'and earlier' < adv(postposed) < gadv('und früher').
'and higher' < adv(postposed) < gadv('und höher').
'and later' < adv(postposed)
        < gadv(near(word([version, release, support, require, available, compatible, work, use])), 'und höher')
        < gadv('und später').
'and newer' < adv(postposed) < gadv('und neuer').
'and so forth' < adv < gadv('und so weiter').
'and so on' < adv < gadv('und so weiter') < adv(postposed) < gadv('und so weiter').
'and the like' < adv < gadv('und dergleichen') < adv(postposed) < gadv('und dergleichen').
'and vice versa' < adv(sentence) < gadv('und umgekehrt').
'any further' < adv < gadv(weiter).
'any longer' < adv(time) < gadv(länger).
'any more' < adv(time) < gadv(mehr).
'any time' < adv(time) < gadv(jederzeit).
'anywhere else' < adv(place) < gadv(anderswo).
'apart from that' < adv(sentence) < gadv('abgesehen davon').
'around the clock' < adv(time) < gadv('rund um die Uhr').
'around the world' < adv(place) < gadv('auf der ganzen Welt').
'as a consequence' < adv(sentence) < gadv(folglich).
'as a last resort' < adv(sentence) < gadv('als letztes Mittel').
'as a matter of fact' < adv(sentence) < gadv(tatsächlich).
'as a precaution' < adv(sentence) < gadv(vorsichtshalber).
'as a reminder' < adv(sentence) < gadv('zur Erinnerung').
'as a result' < adv(sentence) < gadv(daher).
'as a rule' < adv(sentence) < gadv('in der Regel').
'as a rule of thumb' < adv(sentence) < gadv('als Faustregel').
'as a side note' < adv(sentence) < gadv('nebenbei bemerkt').
'as a whole' < adv < gadv('als Ganzes') < adv(postposed) < gadv('als Ganzes').
'as above' < adv < gadv('wie oben').
'as already mentioned' < adv(sentence) < gadv('wie bereits erwähnt').
'as always' < adv(sentence) < gadv('wie immer').
'as an alternative' < adv(sentence) < gadv(alternativ).
'as applicable' < adv < gadv('soweit zutreffend').
'as appropriate' < adv < gadv('nach Bedarf').
'as before' < adv < gadv('wie zuvor').
'as below' < adv < gadv('wie unten').
'as described above' < adv < gadv('wie oben beschrieben').
'as described below' < adv < gadv('wie unten beschrieben').
'as desired' < adv < gadv('wie gewünscht').
'as early as possible' < adv(time) < gadv('so früh wie möglich').
'as expected' < adv < gadv('wie erwartet').
'as far as I can tell' < adv(sentence) < gadv('soweit ich das beurteilen kann').
'as far as I know' < adv(sentence) < gadv('meines Wissens').
'as far as it will go' < adv < gadv('bis zum Anschlag').
'as far as possible' < adv < gadv('so weit wie möglich').
'as fast as possible' < adv < gadv('so schnell wie möglich').
'as follows' < adv < gadv('wie folgt').
'as heck' < adv < gadv('ohne Ende').
'as intended' < adv < gadv('wie vorgesehen').
'as it turns out' < adv(sentence) < gadv('wie sich herausstellt').
'as it were' < adv(sentence) < gadv(sozusagen).
'as little as' < qual < gadv(nur).
'as long as possible' < adv(time) < gadv('so lange wie möglich').
'as many as' < qual < gadv('bis zu').
'as mentioned above' < adv(sentence) < gadv('wie oben erwähnt').
'as mentioned earlier' < adv(sentence) < gadv('wie bereits erwähnt').
'as much as possible' < adv < gadv('so weit wie möglich').
'as necessary' < adv < gadv('nach Bedarf').
'as needed' < adv < gadv('nach Bedarf').
'as normal' < adv < gadv('wie gewohnt').
'as of now' < adv(time) < gadv('ab sofort').
'as of yet' < adv(time) < gadv(bislang).
'as planned' < adv < gadv('wie geplant').
'as previously mentioned' < adv(sentence) < gadv('wie bereits erwähnt').
'as quickly as possible' < adv(time) < gadv('so schnell wie möglich').
'as required' < adv < gadv('nach Bedarf').
'as shown above' < adv < gadv('wie oben gezeigt').
'as shown below' < adv < gadv('wie unten gezeigt').
'as soon as possible' < adv(time) < gadv('so bald wie möglich').
'as soon as we can' < adv(time) < gadv('so bald wie möglich').
'as such' < adv(sentence) < gadv(daher).
'as the following' < adv < gadv('wie folgt').
'as usual' < adv < gadv('wie üblich').
'as well' < adv(sentence) < gadv(ebenfalls).
'as yet' < adv(time) < gadv(bislang).
'as-is' < adv < gadv(unverändert).
'at a glance' < adv < gadv('auf einen Blick').
'at a later date' < adv(time) < gadv('zu einem späteren Zeitpunkt').
'at a later stage' < adv(time) < gadv('zu einem späteren Zeitpunkt').
'at a later time' < adv(time) < gadv('zu einem späteren Zeitpunkt').
'at a minimum' < adv(sentence) < gadv(mindestens).
'at a time' < adv < gadv(gleichzeitig).
'at all' < adv < gadv(überhaupt).
'at all costs' < adv < gadv('um jeden Preis').
'at all times' < adv(time) < gadv(jederzeit).
'at an additional cost' < adv < gadv('gegen Aufpreis').
'at any given time' < adv(time) < gadv('zu jedem Zeitpunkt').
'at any moment' < adv(time) < gadv(jederzeit).
'at any one time' < adv(time) < gadv('zu jedem Zeitpunkt').
'at any point' < adv(time) < gadv(jederzeit).
'at any point in time' < adv(time) < gadv('zu jedem Zeitpunkt').
'at any rate' < adv(sentence) < gadv(jedenfalls).
'at any time' < adv(time) < gadv(jederzeit).
'at best' < adv(sentence) < gadv(bestenfalls).
'at birth' < adv(time) < gadv('bei der Geburt').
'at boot' < adv(time) < gadv('beim Systemstart').
'at boot time' < adv(time) < gadv('beim Systemstart').
'at checkout' < adv(place) < gadv('an der Kasse').
'at compile time' < adv(time) < gadv('beim Kompilieren').
'at first' < adv(time) < gadv(zunächst).
'at first glance' < adv(sentence) < gadv('auf den ersten Blick').
'at first sight' < adv(sentence) < gadv('auf den ersten Blick').
'at full speed' < adv < gadv('mit voller Geschwindigkeit').
'at hand' < adv(place) < gadv('zur Hand').
'at high speed' < adv < gadv('bei hoher Geschwindigkeit').
'at home' < adv(place) < gadv('zu Hause').
'at idle' < adv < gadv('im Leerlauf').
'at last' < adv(time) < gadv(schließlich).
'at length' < adv < gadv(ausführlich).
'at low speed' < adv < gadv('bei niedriger Geschwindigkeit').
'at night' < adv(time) < gadv(nachts).
'at no additional cost' < adv < gadv('ohne zusätzliche Kosten').
'at no cost' < adv < gadv(kostenlos).
'at no extra cost' < adv < gadv('ohne zusätzliche Kosten').
'at no point' < adv(time) < gadv('zu keinem Zeitpunkt').
'at no time' < adv(time) < gadv('zu keiner Zeit').
'at noon' < adv(time) < gadv(mittags).
'at once' < adv(time) < gadv('auf einmal').
'at one point' < adv(time) < gadv(einmal).
'at one time' < adv(time) < gadv(gleichzeitig).
'at present' < adv(time) < gadv(derzeit).
'at random' < adv < gadv(zufällig).
'at regular intervals' < adv(time) < gadv('in regelmäßigen Abständen').
'at rest' < adv < gadv('im Ruhezustand').
'at risk' < adv(place) < gadv('in Gefahr').
'at room temperature' < adv(place) < gadv('bei Raumtemperatur').
'at run time' < adv(time) < gadv('zur Laufzeit').
'at runtime' < adv(time) < gadv('zur Laufzeit').
'at school' < adv(place) < gadv('in der Schule').
'at sea' < adv(place) < gadv('auf See').
'at short notice' < adv(time) < gadv(kurzfristig).
'at some point' < adv(time) < gadv(irgendwann).
'at stake' < adv(place) < gadv('auf dem Spiel').
'at startup' < adv(time) < gadv('beim Start').
'at that point' < adv(time) < gadv('zu diesem Zeitpunkt').
'at that time' < adv(time) < gadv('zu diesem Zeitpunkt').
'at the beginning' < adv(time) < gadv('am Anfang').
'at the bottom' < adv(place) < gadv(unten).
'at the bottom left' < adv(place) < gadv('unten links').
'at the bottom right' < adv(place) < gadv('unten rechts').
'at the earliest' < adv(time) < gadv(frühestens).
'at the end' < adv(time) < gadv('am Ende').
'at the end of the day' < adv(sentence) < gadv(letztendlich).
'at the last minute' < adv(time) < gadv('in letzter Minute').
'at the latest' < adv(time) < gadv(spätestens).
'at the moment' < adv(time) < gadv('im Moment').
'at the same time' < adv(time) < gadv(gleichzeitig).
'at the scene' < adv(place) < gadv('vor Ort').
'at the start' < adv(time) < gadv('zu Beginn').
'at the time' < adv(time) < gadv(damals).
'at the top' < adv(place) < gadv(oben).
'at the top left' < adv(place) < gadv('oben links').
'at the top right' < adv(place) < gadv('oben rechts').
'at the upper right' < adv(place) < gadv('oben rechts').
'at the very least' < adv(sentence) < gadv(zumindest).
'at the weekend' < adv(time) < gadv('am Wochenende').
'at this moment' < adv(time) < gadv('im Moment').
'at this point' < adv(time) < gadv('an dieser Stelle').
'at this stage' < adv(time) < gadv('in dieser Phase').
'at this time' < adv(time) < gadv('zu diesem Zeitpunkt').
'at times' < adv(time) < gadv(manchmal).
'at will' < adv < gadv('nach Belieben').
'at work' < adv(place) < gadv('bei der Arbeit').
'at worst' < adv(sentence) < gadv(schlimmstenfalls).
'at your convenience' < adv(time) < gadv('wann es Ihnen passt').
'at your discretion' < adv < gadv('nach eigenem Ermessen').
'at your disposal' < adv(place) < gadv('zu Ihrer Verfügung').
'at your earliest convenience' < adv(time) < gadv('so bald wie möglich').
'at your own risk' < adv < gadv('auf eigene Gefahr').
'back and forth' < adv < gadv('hin und her').
'back then' < adv(time) < gadv(damals).
'bear with me' < adv(interjection) < gadv('einen Moment bitte').
'because of that' < adv(sentence) < gadv(deshalb).
'because of this' < adv(sentence) < gadv(deshalb).
'before first use' < adv(time) < gadv('vor dem ersten Gebrauch').
'before long' < adv(time) < gadv(bald).
'before that' < adv(time) < gadv(davor).
'before use' < adv(time) < gadv('vor dem Gebrauch').
'behind schedule' < adv < gadv('im Verzug').
'behind the scenes' < adv(place) < gadv('hinter den Kulissen').
'believe it or not' < adv(sentence) < gadv('ob Sie es glauben oder nicht').
'best of all' < adv(sentence) < gadv('vor allem').
'best regards' < adv(interjection) < gadv('mit freundlichen Grüßen').
'best wishes' < adv(interjection) < gadv('beste Grüße').
'bit by bit' < adv < gadv('Stück für Stück').
'by a narrow margin' < adv < gadv('mit knapper Mehrheit').
'by a wide margin' < adv < gadv('mit großem Abstand').
'by accident' < adv < gadv(versehentlich).
'by all means' < adv(sentence) < gadv('auf jeden Fall').
'by and large' < adv(sentence) < gadv('im Großen und Ganzen').
'by any chance' < adv(sentence) < gadv(zufällig).
'by bike' < adv < gadv('mit dem Fahrrad').
'by boat' < adv < gadv('mit dem Boot').
'by bus' < adv < gadv('mit dem Bus').
'by car' < adv < gadv('mit dem Auto').
'by card' < adv < gadv('mit Karte').
'by chance' < adv < gadv(zufällig).
'by comparison' < adv(sentence) < gadv('im Vergleich dazu').
'by contrast' < adv(sentence) < gadv('im Gegensatz dazu').
'by convention' < adv(sentence) < gadv(üblicherweise).
'by default' < adv(sentence) < gadv(standardmäßig).
'by definition' < adv(sentence) < gadv(definitionsgemäß).
'by design' < adv < gadv(absichtlich).
'by doing so' < adv(sentence) < gadv(dadurch).
'by email' < adv < gadv('per E-Mail').
'by extension' < adv(sentence) < gadv('im weiteren Sinne').
'by far' < adv(focus) < gadv('bei Weitem').
'by force' < adv < gadv(gewaltsam).
'by hand' < adv < gadv('von Hand').
'by heart' < adv < gadv(auswendig).
'by itself' < adv < gadv(allein).
'by law' < adv < gadv(gesetzlich).
'by mail' < adv < gadv('per Post').
'by mistake' < adv < gadv(versehentlich).
'by myself' < adv < gadv(selbst).
'by nature' < adv < gadv('von Natur aus').
'by no means' < adv(sentence) < gadv(keineswegs).
'by now' < adv(time) < gadv(inzwischen).
'by phone' < adv < gadv(telefonisch).
'by plane' < adv < gadv('mit dem Flugzeug').
'by ship' < adv < gadv('mit dem Schiff').
'by taxi' < adv < gadv('mit dem Taxi').
'by the cord' < adv < gadv('am Kabel').
'by the following' < adv < gadv('wie folgt').
'by the way' < adv(sentence) < gadv(übrigens).
'by themselves' < adv < gadv('von selbst').
'by then' < adv(time) < gadv('bis dahin').
'by train' < adv < gadv('mit dem Zug').
'by yourself' < adv < gadv(selbst).
bye < adv(interjection) < gadv(tschüss).
'case by case' < adv < gadv('von Fall zu Fall').
cheers < adv(interjection) < gadv(danke).
'close by' < adv(place) < gadv('in der Nähe').
congrats < adv(interjection) < gadv('Glückwunsch').
congratulations < adv(interjection) < gadv('herzlichen Glückwunsch').
damn < adv(interjection) < gadv(verdammt).
'day and night' < adv(time) < gadv('Tag und Nacht').
'day by day' < adv(time) < gadv('Tag für Tag').
'day in, day out' < adv(time) < gadv('tagein, tagaus').
'de facto' < adv < gadv('de facto').
'despite this' < adv(sentence) < gadv(trotzdem).
'down the road' < adv(time) < gadv(später).
'down the stairs' < adv(place) < gadv('die Treppe hinunter').
'e.g.' < adv(sentence) < gadv('z. B.').
'each day' < adv(time) < gadv('jeden Tag').
'each time' < adv(time) < gadv('jedes Mal').
'each week' < adv(time) < gadv('jede Woche').
'each year' < adv(time) < gadv('jedes Jahr').
'earlier this month' < adv(time) < gadv('Anfang des Monats').
'earlier this week' < adv(time) < gadv('Anfang der Woche').
'earlier this year' < adv(time) < gadv('Anfang des Jahres').
'early in the morning' < adv < gadv('früh am Morgen').
'early on' < adv(time) < gadv(frühzeitig).
eg < adv(sentence) < gadv('z. B.').
'either way' < adv(sentence) < gadv('so oder so').
'en route' < adv(place) < gadv(unterwegs).
'end to end' < adv < gadv(aneinander).
'et cetera' < adv(sentence) < gadv('und so weiter').
'even more' < adv < gadv('noch mehr').
'even so' < adv(sentence) < gadv(trotzdem).
'ever before' < adv(time) < gadv('je zuvor').
'ever since' < adv(time) < gadv(seitdem).
'every day' < adv(time) < gadv('jeden Tag').
'every month' < adv(time) < gadv('jeden Monat').
'every morning' < adv(time) < gadv('jeden Morgen').
'every night' < adv(time) < gadv('jede Nacht').
'every now and then' < adv(time) < gadv('hin und wieder').
'every so often' < adv(time) < gadv('hin und wieder').
'every time' < adv(time) < gadv('jedes Mal').
'every week' < adv(time) < gadv('jede Woche').
'every year' < adv(time) < gadv('jedes Jahr').
'excuse me' < adv(interjection) < gadv('Entschuldigung').
'face down' < adv < gadv('mit der Vorderseite nach unten').
'face to face' < adv < gadv(persönlich).
'face up' < adv < gadv('mit der Vorderseite nach oben').
'facing down' < adv(postposed) < gadv('nach unten').
'facing up' < adv(postposed) < gadv('nach oben').
'failing that' < adv(sentence) < gadv(andernfalls).
'far away' < adv(place) < gadv('weit weg').
'far too' < qual < gadv('viel zu').
'first and foremost' < adv(sentence) < gadv('in erster Linie').
'first of all' < adv(sentence) < gadv(zunächst).
'first off' < adv(sentence) < gadv(zunächst).
'for a bit' < adv < gadv('eine Weile').
'for a long period of time' < adv(time) < gadv('über längere Zeit').
'for a long time' < adv(time) < gadv('lange Zeit').
'for a moment' < adv(time) < gadv('einen Moment').
'for a short time' < adv(time) < gadv('für kurze Zeit').
'for a while' < adv(time) < gadv('eine Weile').
'for ages' < adv(time) < gadv('seit Ewigkeiten').
'for all practical purposes' < adv(sentence) < gadv(praktisch).
'for an additional fee' < adv < gadv('gegen eine zusätzliche Gebühr').
'for any reason' < adv(sentence) < gadv('aus irgendeinem Grund').
'for best results' < adv(sentence) < gadv('für optimale Ergebnisse').
'for certain' < adv < gadv('mit Sicherheit').
'for clarity' < adv(sentence) < gadv('der Übersichtlichkeit halber').
'for convenience' < adv(sentence) < gadv('der Einfachheit halber').
'for days' < adv(time) < gadv(tagelang).
'for decades' < adv(time) < gadv('seit Jahrzehnten').
'for ever' < adv(time) < gadv('für immer').
'for example' < adv(sentence) < gadv('zum Beispiel').
'for extended periods' < adv(time) < gadv('über längere Zeit').
'for free' < adv < gadv(kostenlos).
'for fun' < adv < gadv('zum Spaß').
'for historical reasons' < adv(sentence) < gadv('aus historischen Gründen').
'for hours' < adv(time) < gadv(stundenlang).
'for instance' < adv(sentence) < gadv('zum Beispiel').
'for life' < adv(time) < gadv(lebenslang).
'for months' < adv(time) < gadv('seit Monaten').
'for no reason' < adv < gadv(grundlos).
'for now' < adv(time) < gadv(vorerst).
'for once' < adv(sentence) < gadv(ausnahmsweise).
'for one thing' < adv(sentence) < gadv('zum einen').
'for performance reasons' < adv(sentence) < gadv('aus Leistungsgründen').
'for quality purposes' < adv(sentence) < gadv('aus Qualitätsgründen').
'for real' < adv < gadv(wirklich).
'for reference' < adv(sentence) < gadv('zur Information').
'for reference only' < adv < gadv('nur zur Information').
'for safety reasons' < adv(sentence) < gadv('aus Sicherheitsgründen').
'for sale' < adv < gadv('zum Verkauf').
'for security purposes' < adv(sentence) < gadv('aus Sicherheitsgründen').
'for security reasons' < adv(sentence) < gadv('aus Sicherheitsgründen').
'for short' < adv < gadv(kurz).
'for simplicity' < adv(sentence) < gadv('der Einfachheit halber').
'for some reason' < adv(sentence) < gadv('aus irgendeinem Grund').
'for some time' < adv(time) < gadv('seit einiger Zeit').
'for starters' < adv(sentence) < gadv(zunächst).
'for sure' < adv(sentence) < gadv('mit Sicherheit').
'for that matter' < adv(sentence) < gadv(übrigens).
'for that purpose' < adv(sentence) < gadv('zu diesem Zweck').
'for that reason' < adv(sentence) < gadv('aus diesem Grund').
'for the first time' < adv(time) < gadv('zum ersten Mal').
'for the last time' < adv(time) < gadv('zum letzten Mal').
'for the moment' < adv(time) < gadv(vorerst).
'for the most part' < adv(sentence) < gadv(größtenteils).
'for the record' < adv(sentence) < gadv('fürs Protokoll').
'for the same reason' < adv(sentence) < gadv('aus demselben Grund').
'for the second time' < adv(time) < gadv('zum zweiten Mal').
'for the time being' < adv(time) < gadv(vorerst).
'for these reasons' < adv(sentence) < gadv('aus diesen Gründen').
'for this purpose' < adv(sentence) < gadv('zu diesem Zweck').
'for this reason' < adv(sentence) < gadv('aus diesem Grund').
'for weeks' < adv(time) < gadv('seit Wochen').
'for what it''s worth' < adv(sentence) < gadv('nebenbei gesagt').
'for whatever reason' < adv(sentence) < gadv('aus irgendeinem Grund').
'for years' < adv(time) < gadv('seit Jahren').
'for your convenience' < adv(sentence) < gadv('der Einfachheit halber').
'for your information' < adv(sentence) < gadv('zu Ihrer Information').
'for your safety' < adv(sentence) < gadv('zu Ihrer Sicherheit').
'free of charge' < adv < gadv(kostenlos).
'from country to country' < adv < gadv('von Land zu Land').
'from day to day' < adv(time) < gadv('von Tag zu Tag').
'from here' < adv(place) < gadv('von hier aus').
'from here on' < adv(time) < gadv('von hier an').
'from home' < adv(place) < gadv('von zu Hause aus').
'from left to right' < adv < gadv('von links nach rechts').
'from now on' < adv(time) < gadv('von nun an').
'from page to page' < adv < gadv('von Seite zu Seite').
'from person to person' < adv < gadv('von Person zu Person').
'from right to left' < adv < gadv('von rechts nach links').
'from scratch' < adv < gadv('von Grund auf').
'from side to side' < adv < gadv('hin und her').
'from start to finish' < adv < gadv('von Anfang bis Ende').
'from the beginning' < adv(time) < gadv('von Anfang an').
'from the ground up' < adv < gadv('von Grund auf').
'from the inside' < adv < gadv('von innen').
'from the outset' < adv(time) < gadv('von Anfang an').
'from the outside' < adv(place) < gadv('von außen').
'from the start' < adv(time) < gadv('von Anfang an').
'from then on' < adv(time) < gadv('von da an').
'from there' < adv(place) < gadv('von dort aus').
'from there on' < adv(time) < gadv('von da an').
'from time to time' < adv(time) < gadv('von Zeit zu Zeit').
'from top to bottom' < adv < gadv('von oben nach unten').
'further down' < adv(place) < gadv('weiter unten').
'further on' < adv(place) < gadv('weiter unten').
'generally speaking' < adv(sentence) < gadv('im Allgemeinen').
'getting started' < n([action, mass]) < gn(erst # schritte/pl).
'going forward' < adv(time) < gadv(künftig).
'good afternoon' < adv(interjection) < gadv('guten Tag').
'good bye' < adv(interjection) < gadv('auf Wiedersehen').
'good day' < adv(interjection) < gadv('guten Tag').
'good evening' < adv(interjection) < gadv('guten Abend').
'good luck' < adv(interjection) < gadv('viel Glück').
'good morning' < adv(interjection) < gadv('guten Morgen').
'good night' < adv(interjection) < gadv('gute Nacht').
goodbye < adv(interjection) < gadv('auf Wiedersehen').
haha < adv(interjection) < gadv(haha).
'hand in hand' < adv < gadv('Hand in Hand').
'happy birthday' < adv(interjection) < gadv('alles Gute zum Geburtstag').
'happy new year' < adv(interjection) < gadv('frohes neues Jahr').
'hardly ever' < adv(time) < gadv('fast nie').
'have a good day' < adv(interjection) < gadv('einen schönen Tag noch').
'have a great day' < adv(interjection) < gadv('einen schönen Tag noch').
'have a lovely day' < adv(interjection) < gadv('einen schönen Tag noch').
'have a nice day' < adv(interjection) < gadv('einen schönen Tag noch').
'have a wonderful day' < adv(interjection) < gadv('einen schönen Tag noch').
'having said that' < adv(sentence) < gadv(allerdings).
hello < adv(interjection) < gadv(hallo).
'hello everyone' < adv(interjection) < gadv('hallo zusammen').
'hello there' < adv(interjection) < gadv(hallo).
'here again' < adv(sentence) < gadv('auch hier').
'here and there' < adv(place) < gadv('hier und da').
hey < adv(interjection) < gadv(hey).
hi < adv(interjection) < gadv(hallo).
'hi everyone' < adv(interjection) < gadv('hallo zusammen').
'hi there' < adv(interjection) < gadv(hallo).
hmm < adv(interjection) < gadv(hm).
hooray < adv(interjection) < gadv(hurra).
'i.e.' < adv(sentence) < gadv('d. h.').
ie < adv(sentence) < gadv('d. h.').
'if any' < adv(sentence) < gadv('falls vorhanden').
'if anything' < adv(sentence) < gadv('wenn überhaupt').
'if applicable' < adv(sentence) < gadv(gegebenenfalls).
'if appropriate' < adv(sentence) < gadv(gegebenenfalls).
'if at all' < adv(sentence) < gadv('wenn überhaupt').
'if available' < adv(sentence) < gadv('falls verfügbar').
'if desired' < adv(sentence) < gadv('falls gewünscht').
'if in doubt' < adv(sentence) < gadv('im Zweifelsfall').
'if necessary' < adv(sentence) < gadv(gegebenenfalls).
'if need be' < adv(sentence) < gadv(notfalls).
'if needed' < adv(sentence) < gadv('bei Bedarf').
'if not' < adv(sentence) < gadv(andernfalls).
'if possible' < adv(sentence) < gadv('wenn möglich').
'if present' < adv(sentence) < gadv('falls vorhanden').
'if required' < adv(sentence) < gadv('bei Bedarf').
'if set' < adv(sentence) < gadv('falls gesetzt').
'if so' < adv(sentence) < gadv('in diesem Fall').
'if specified' < adv(sentence) < gadv('falls angegeben').
'if the need arises' < adv(sentence) < gadv('bei Bedarf').
imho < adv(sentence) < gadv('meiner Meinung nach').
imo < adv(sentence) < gadv('meiner Meinung nach').
'in a hurry' < adv < gadv('in Eile').
'in a moment' < adv(time) < gadv(gleich).
'in a nutshell' < adv(sentence) < gadv('kurz gesagt').
'in a row' < adv < gadv('in Folge').
'in a sense' < adv(sentence) < gadv('in gewissem Sinne').
'in a similar fashion' < adv < gadv('auf ähnliche Weise').
'in a similar manner' < adv < gadv('auf ähnliche Weise').
'in a similar way' < adv < gadv('auf ähnliche Weise').
'in a statement' < adv < gadv('in einer Erklärung').
'in a timely manner' < adv(time) < gadv(rechtzeitig).
'in a way' < adv(sentence) < gadv('in gewisser Weise').
'in addition' < adv(sentence) < gadv('darüber hinaus').
'in advance' < adv(time) < gadv('im Voraus').
'in all cases' < adv(sentence) < gadv('in allen Fällen').
'in alphabetical order' < adv < gadv('in alphabetischer Reihenfolge').
'in any case' < adv(sentence) < gadv('in jedem Fall').
'in any event' < adv(sentence) < gadv('in jedem Fall').
'in any order' < adv < gadv('in beliebiger Reihenfolge').
'in any way' < adv < gadv('in irgendeiner Weise').
'in bed' < adv(place) < gadv('im Bett').
'in between' < adv(place) < gadv(dazwischen).
'in both cases' < adv(sentence) < gadv('in beiden Fällen').
'in brief' < adv(sentence) < gadv('kurz gesagt').
'in bulk' < adv < gadv('in großen Mengen').
'in case of doubt' < adv(sentence) < gadv('im Zweifelsfall').
'in cash' < adv < gadv('in bar').
'in common' < adv < gadv(gemeinsam).
'in comparison' < adv(sentence) < gadv('im Vergleich dazu').
'in conclusion' < adv(sentence) < gadv(abschließend).
'in concrete terms' < adv < gadv(konkret).
'in contrast' < adv(sentence) < gadv('im Gegensatz dazu').
'in court' < adv(place) < gadv('vor Gericht').
'in custody' < adv(place) < gadv('in Gewahrsam').
'in danger' < adv(place) < gadv('in Gefahr').
'in depth' < adv < gadv(eingehend).
'in detail' < adv < gadv('im Detail').
'in doing so' < adv(sentence) < gadv(dabei).
'in due course' < adv(time) < gadv('zu gegebener Zeit').
'in effect' < adv(sentence) < gadv(faktisch).
'in either case' < adv(sentence) < gadv('in beiden Fällen').
'in English' < adv < gadv('auf Englisch').
'in error' < adv < gadv(irrtümlich).
'in essence' < adv(sentence) < gadv('im Wesentlichen').
'in excess of' < qual < gadv('mehr als').
'in fact' < adv(sentence) < gadv(tatsächlich).
'in French' < adv < gadv('auf Französisch').
'in front' < adv(place) < gadv(vorne).
'in full' < adv < gadv(vollständig).
'in full screen' < adv < gadv('im Vollbildmodus').
'in further detail' < adv < gadv(ausführlicher).
'in future' < adv(time) < gadv('in Zukunft').
'in general' < adv(sentence) < gadv('im Allgemeinen').
'in German' < adv < gadv('auf Deutsch').
'in good condition' < adv(place) < gadv('in gutem Zustand').
'in good faith' < adv < gadv('in gutem Glauben').
'in good time' < adv(time) < gadv(rechtzeitig).
'in greater detail' < adv < gadv(ausführlicher).
'in half' < adv < gadv('in zwei Hälften').
'in hindsight' < adv(sentence) < gadv('im Nachhinein').
'in hospital' < adv(place) < gadv('im Krankenhaus').
'in its entirety' < adv < gadv(vollständig).
'in itself' < adv < gadv('an sich').
'in jail' < adv(place) < gadv('im Gefängnis').
'in large part' < adv(sentence) < gadv('zum großen Teil').
'in many cases' < adv(sentence) < gadv('in vielen Fällen').
'in many ways' < adv(sentence) < gadv('in vielerlei Hinsicht').
'in more detail' < adv < gadv(ausführlicher).
'in most cases' < adv(sentence) < gadv('in den meisten Fällen').
'in my experience' < adv(sentence) < gadv('meiner Erfahrung nach').
'in my opinion' < adv(sentence) < gadv('meiner Meinung nach').
'in my view' < adv(sentence) < gadv('meiner Ansicht nach').
'in neutral' < adv(place) < gadv('im Leerlauf').
'in no time' < adv(time) < gadv('im Handumdrehen').
'in no way' < adv(sentence) < gadv('in keiner Weise').
'in office' < adv(place) < gadv('im Amt').
'in one go' < adv < gadv('auf einmal').
'in one place' < adv(place) < gadv('an einem Ort').
'in operation' < adv(place) < gadv('in Betrieb').
'in order' < adv(manner) < gadv('der Reihe nach').
'in other cases' < adv(sentence) < gadv('in anderen Fällen').
'in other words' < adv(sentence) < gadv('mit anderen Worten').
'in our case' < adv(sentence) < gadv('in unserem Fall').
'in pairs' < adv < gadv(paarweise).
'in parallel' < adv < gadv(parallel).
'in part' < adv < gadv(teilweise).
'in particular' < adv(sentence) < gadv(insbesondere) < adv(focus) < gadv(insbesondere).
'in passing' < adv < gadv(nebenbei).
'in person' < adv < gadv(persönlich).
'in place' < adv(place) < gadv('an Ort und Stelle').
'in power' < adv(place) < gadv('an der Macht').
'in practice' < adv(sentence) < gadv('in der Praxis').
'in principle' < adv(sentence) < gadv('im Prinzip').
'in private' < adv < gadv(privat).
'in progress' < adv(place) < gadv('in Bearbeitung').
'in public' < adv < gadv('in der Öffentlichkeit').
'in question' < adj < gadj(betreffend).
'in quotes' < adv < gadv('in Anführungszeichen').
'in real life' < adv(place) < gadv('im echten Leben').
'in real time' < adv < gadv('in Echtzeit').
'in reality' < adv(sentence) < gadv('in Wirklichkeit').
'in recent days' < adv(time) < gadv('in den letzten Tagen').
'in recent months' < adv(time) < gadv('in den letzten Monaten').
'in recent weeks' < adv(time) < gadv('in den letzten Wochen').
'in recent years' < adv(time) < gadv('in den letzten Jahren').
'in response' < adv(sentence) < gadv('als Reaktion darauf').
'in retrospect' < adv(sentence) < gadv(rückblickend).
'in return' < adv(sentence) < gadv('im Gegenzug').
'in reverse order' < adv < gadv('in umgekehrter Reihenfolge').
'in seconds' < adv(time) < gadv('in Sekunden').
'in sequence' < adv < gadv(nacheinander).
'in short' < adv(sentence) < gadv('kurz gesagt').
'in some cases' < adv(sentence) < gadv('in einigen Fällen').
'in some detail' < adv < gadv(ausführlich).
'in some occasion' < adv(sentence) < gadv(gelegentlich).
'in some way' < adv < gadv('auf irgendeine Weise').
'in some ways' < adv(sentence) < gadv('in mancher Hinsicht').
'in stages' < adv < gadv(schrittweise).
'in stock' < adv(place) < gadv('auf Lager').
'in succession' < adv < gadv(nacheinander).
'in such a case' < adv(sentence) < gadv('in einem solchen Fall').
'in such a manner' < adv < gadv('auf diese Weise').
'in such a way' < adv < gadv(so).
'in such cases' < adv(sentence) < gadv('in solchen Fällen').
'in summary' < adv(sentence) < gadv(zusammenfassend).
'in sync' < adv(place) < gadv(synchron).
'in that case' < adv(sentence) < gadv('in diesem Fall').
'in that order' < adv < gadv('in dieser Reihenfolge').
'in the afternoon' < adv(time) < gadv('am Nachmittag').
'in the background' < adv(place) < gadv('im Hintergrund').
'in the beginning' < adv(time) < gadv('am Anfang').
'in the coming days' < adv(time) < gadv('in den kommenden Tagen').
'in the coming months' < adv(time) < gadv('in den kommenden Monaten').
'in the coming weeks' < adv(time) < gadv('in den kommenden Wochen').
'in the dark' < adv(place) < gadv('im Dunkeln').
'in the end' < adv(time) < gadv('am Ende').
'in the evening' < adv(time) < gadv('am Abend').
'in the first place' < adv(sentence) < gadv(überhaupt).
'in the following order' < adv < gadv('in der folgenden Reihenfolge').
'in the foreground' < adv(place) < gadv('im Vordergrund').
'in the future' < adv(time) < gadv('in Zukunft').
'in the hospital' < adv(place) < gadv('im Krankenhaus').
'in the long run' < adv(time) < gadv('auf lange Sicht').
'in the long term' < adv(time) < gadv(langfristig).
'in the lower left' < adv(place) < gadv('unten links').
'in the lower right' < adv(place) < gadv('unten rechts').
'in the meantime' < adv(time) < gadv('in der Zwischenzeit').
'in the middle' < adv(place) < gadv('in der Mitte').
'in the morning' < adv(time) < gadv('am Morgen').
'in the near future' < adv(time) < gadv('in naher Zukunft').
'in the nick of time' < adv(time) < gadv('gerade noch rechtzeitig').
'in the open air' < adv(place) < gadv('im Freien').
'in the past' < adv(time) < gadv('in der Vergangenheit').
'in the process' < adv(sentence) < gadv(dabei).
'in the same manner' < adv < gadv('auf die gleiche Weise').
'in the same vein' < adv < gadv('in diesem Sinne').
'in the same way' < adv < gadv('auf die gleiche Weise').
'in the short term' < adv(time) < gadv(kurzfristig).
'in the upper left' < adv(place) < gadv('oben links').
'in the upper right' < adv(place) < gadv('oben rechts').
'in the upper right corner' < adv(place) < gadv('in der oberen rechten Ecke').
'in the usual way' < adv < gadv('wie gewohnt').
'in the wild' < adv(place) < gadv('in freier Wildbahn').
'in the world' < adv(place) < gadv('in der Welt').
'in the worst case' < adv(sentence) < gadv('im schlimmsten Fall').
'in theory' < adv(sentence) < gadv(theoretisch).
'in this case' < adv(sentence) < gadv('in diesem Fall').
'in this context' < adv(sentence) < gadv('in diesem Zusammenhang').
'in this instance' < adv(sentence) < gadv('in diesem Fall').
'in this manner' < adv < gadv('auf diese Weise').
'in this order' < adv < gadv('in dieser Reihenfolge').
'in this regard' < adv(sentence) < gadv('in dieser Hinsicht').
'in this respect' < adv(sentence) < gadv('in dieser Hinsicht').
'in this way' < adv < gadv('auf diese Weise').
'in time' < adv(time) < gadv(rechtzeitig).
'in total' < adv(sentence) < gadv(insgesamt).
'in town' < adv(place) < gadv('in der Stadt').
'in transit' < adv(place) < gadv(unterwegs).
'in truth' < adv(sentence) < gadv('in Wahrheit').
'in turn' < adv(sentence) < gadv(wiederum).
'in unison' < adv < gadv('im Einklang').
'in use' < adv(place) < gadv('in Verwendung').
'in vain' < adv < gadv(vergeblich).
'in which case' < adv(sentence) < gadv('in diesem Fall').
'in writing' < adv < gadv(schriftlich).
'inside out' < adv < gadv('auf links').
'inter alia' < adv(sentence) < gadv('unter anderem').
'just a moment' < adv(interjection) < gadv('einen Moment').
'just about' < qual < gadv(fast).
'just in case' < adv(sentence) < gadv(vorsichtshalber).
'just now' < adv(time) < gadv('gerade eben').
'just over' < qual < gadv('etwas mehr als').
'just under' < qual < gadv(knapp).
'kind of' < qual < gadv(irgendwie).
'kind regards' < adv(interjection) < gadv('mit freundlichen Grüßen').
'kindly please' < adv(sentence) < gadv(bitte).
'last but not least' < adv(sentence) < gadv('nicht zuletzt').
'last month' < adv(time) < gadv('letzten Monat').
'last night' < adv(time) < gadv('gestern Abend').
'last season' < adv(time) < gadv('in der letzten Saison').
'last summer' < adv(time) < gadv('letzten Sommer').
'last time' < adv(time) < gadv('letztes Mal').
'last week' < adv(time) < gadv('letzte Woche').
'last weekend' < adv(time) < gadv('letztes Wochenende').
'last year' < adv(time) < gadv('letztes Jahr').
'late at night' < adv(time) < gadv('spät in der Nacht').
'late in the evening' < adv < gadv('spät am Abend').
'later on' < adv(time) < gadv(später).
'later this year' < adv(time) < gadv('im Laufe des Jahres').
'less often' < adv(time) < gadv(seltener).
'like crap' < adv < gadv('wie Dreck').
'like that' < adv < gadv(so).
'like this' < adv < gadv(so).
'line by line' < adv < gadv(zeilenweise).
'little by little' < adv < gadv('nach und nach').
lol < adv(interjection) < gadv(lol).
'long ago' < adv(time) < gadv('vor langer Zeit').
'long story short' < adv(sentence) < gadv('kurz gesagt').
'many thanks' < adv(interjection) < gadv('vielen Dank').
'many times' < adv(time) < gadv(oft).
'merry Christmas' < adv(interjection) < gadv('frohe Weihnachten').
'more and more' < qual < gadv(zunehmend) < adv < gadv('immer mehr').
'more and more often' < adv(time) < gadv('immer häufiger').
'more generally' < adv(sentence) < gadv(allgemeiner).
'more importantly' < adv(sentence) < gadv('vor allem').
'more often' < adv(time) < gadv(häufiger).
'more or less' < qual < gadv('mehr oder weniger') < adv < gadv('mehr oder weniger').
'more precisely' < adv(sentence) < gadv('genauer gesagt').
'more recently' < adv(time) < gadv('in jüngerer Zeit').
'more specifically' < adv(sentence) < gadv('genauer gesagt').
'more than ever' < adv < gadv('mehr denn je').
'more than once' < adv(time) < gadv('mehr als einmal').
'more widely' < adv < gadv(häufiger).
'most commonly' < adv < gadv('am häufigsten').
'most frequently' < adv < gadv('am häufigsten').
'most importantly' < adv(sentence) < gadv('vor allem').
'most likely' < adv(sentence) < gadv(höchstwahrscheinlich).
'most notably' < adv(focus) < gadv('vor allem').
'most of all' < adv(sentence) < gadv('vor allem').
'most of the time' < adv(time) < gadv(meistens).
'most often' < adv(time) < gadv(meistens).
'most recently' < adv(time) < gadv(zuletzt).
'most widely' < adv < gadv('am häufigsten').
'multiple times' < adv(time) < gadv(mehrmals).
'my apologies' < adv(interjection) < gadv('Entschuldigung').
'my pleasure' < adv(interjection) < gadv('gern geschehen').
nah < adv(interjection) < gadv(nein).
'neck and neck' < adv < gadv('Kopf an Kopf').
'needless to say' < adv(sentence) < gadv(selbstverständlich).
'never again' < adv(time) < gadv('nie wieder').
'never before' < adv(time) < gadv('nie zuvor').
'never mind' < adv(interjection) < gadv('macht nichts').
'next door' < adv(place) < gadv(nebenan).
'next month' < adv(time) < gadv('nächsten Monat').
'next time' < adv(time) < gadv('beim nächsten Mal').
'next to each other' < adv < gadv(nebeneinander).
'next week' < adv(time) < gadv('nächste Woche').
'next year' < adv(time) < gadv('nächstes Jahr').
'nice to meet you' < adv(interjection) < gadv('schön, Sie kennenzulernen').
no < adv(interjection) < gadv(nein).
'no doubt' < adv(sentence) < gadv(zweifellos).
'no fewer than' < qual < gadv('nicht weniger als').
'no less than' < qual < gadv('nicht weniger als').
'no longer' < adv(time) < gadv('nicht mehr').
'no matter what' < adv(sentence) < gadv('auf jeden Fall').
'no more' < det([pl, mass]) < gdet(kein # adj(weiter)).
'no more' < adv(time) < gadv('nicht mehr').
'no more than' < qual < gadv(höchstens).
'no problem' < adv(interjection) < gadv('kein Problem').
'no thanks' < adv(interjection) < gadv('nein danke').
'no worries' < adv(interjection) < gadv('keine Sorge').
nope < adv(interjection) < gadv(nein).
'not at all' < adv(sentence) < gadv('überhaupt nicht').
'not even' < adv(focus) < gadv('nicht einmal').
'not least' < adv(sentence) < gadv('nicht zuletzt').
'not necessarily' < adv(sentence) < gadv('nicht unbedingt').
'not really' < adv(sentence) < gadv('nicht wirklich').
'not yet' < adv(time) < gadv('noch nicht').
'nothing more than' < qual < gadv('nichts weiter als').
'now and then' < adv(time) < gadv('ab und zu').
'oddly enough' < adv(sentence) < gadv(seltsamerweise).
'of any kind' < adv(postposed) < gadv('jeglicher Art').
'of course' < adv(sentence) < gadv(natürlich).
'of the same name' < adv(postposed) < gadv('gleichen Namens').
'of this kind' < adv(postposed) < gadv('dieser Art').
'of your choice' < adv(postposed) < gadv('Ihrer Wahl').
'off the shelf' < adv < gadv('von der Stange').
oh < adv(interjection) < gadv(oh).
'oh dear' < adv(interjection) < gadv('oje').
'oh my god' < adv(interjection) < gadv('oh mein Gott').
'oh well' < adv(interjection) < gadv('na ja').
ok < adv(interjection) < gadv('OK').
okay < adv(interjection) < gadv(okay).
'on a case-by-case basis' < adv < gadv('von Fall zu Fall').
'on a daily basis' < adv(time) < gadv(täglich).
'on a first-come, first-served basis' < adv < gadv('in der Reihenfolge des Eingangs').
'on a large scale' < adv < gadv('in großem Umfang').
'on a monthly basis' < adv(time) < gadv(monatlich).
'on a need-to-know basis' < adv < gadv('nur bei Bedarf').
'on a per-user basis' < adv < gadv('pro Benutzer').
'on a regular basis' < adv(time) < gadv(regelmäßig).
'on a voluntary basis' < adv < gadv(freiwillig).
'on a weekly basis' < adv(time) < gadv(wöchentlich).
'on an annual basis' < adv < gadv(jährlich).
'on an ongoing basis' < adv < gadv(fortlaufend).
'on arrival' < adv(time) < gadv('bei der Ankunft').
'on average' < adv(sentence) < gadv('im Durchschnitt').
'on back order' < adv < gadv('im Lieferrückstand').
'on battery' < adv(place) < gadv('im Akkubetrieb').
'on battery power' < adv(place) < gadv('im Akkubetrieb').
'on board' < adv(place) < gadv('an Bord').
'on boot' < adv(time) < gadv('beim Systemstart').
'on delivery' < adv(time) < gadv('bei Lieferung').
'on demand' < adv < gadv('bei Bedarf').
'on display' < adv(place) < gadv('in der Auslage').
'on duty' < adv(place) < gadv('im Dienst').
'on error' < adv(time) < gadv('bei einem Fehler').
'on failure' < adv(time) < gadv('bei einem Fehlschlag').
'on foot' < adv < gadv('zu Fuß').
'on Fridays' < adv < gadv(freitags).
'on her own' < adv < gadv(allein).
'on high alert' < adv(place) < gadv('in Alarmbereitschaft').
'on his own' < adv < gadv(allein).
'on hold' < adv(place) < gadv('in der Warteschleife').
'on holiday' < adv(place) < gadv('im Urlaub').
'on its own' < adv < gadv(allein).
'on its way' < adv(place) < gadv(unterwegs).
'on Mondays' < adv < gadv(montags).
'on my end' < adv(place) < gadv('bei mir').
'on my own' < adv < gadv(allein).
'on occasion' < adv(time) < gadv(gelegentlich).
'on one hand' < adv(sentence) < gadv(einerseits).
'on our end' < adv(place) < gadv('bei uns').
'on our own' < adv < gadv(allein).
'on paper' < adv < gadv('auf dem Papier').
'on penalties' < adv < gadv('im Elfmeterschießen').
'on purpose' < adv < gadv(absichtlich).
'on request' < adv < gadv('auf Anfrage').
'on sale' < adv(place) < gadv('im Angebot').
'on Saturdays' < adv < gadv(samstags).
'on schedule' < adv(time) < gadv(planmäßig).
'on site' < adv(place) < gadv('vor Ort').
'on social media' < adv(place) < gadv('in den sozialen Medien').
'on some occasions' < adv(sentence) < gadv(gelegentlich).
'on success' < adv(time) < gadv('bei Erfolg').
'on Sundays' < adv < gadv(sonntags).
'on television' < adv(place) < gadv('im Fernsehen').
'on the contrary' < adv(sentence) < gadv('im Gegenteil').
'on the fly' < adv < gadv('im laufenden Betrieb').
'on the go' < adv(place) < gadv(unterwegs).
'on the ground' < adv(place) < gadv('vor Ort').
'on the internet' < adv(place) < gadv('im Internet').
'on the left' < adv(place) < gadv(links).
'on the move' < adv(place) < gadv(unterwegs).
'on the one hand' < adv(sentence) < gadv(einerseits).
'on the other hand' < adv(sentence) < gadv(andererseits).
'on the phone' < adv(place) < gadv('am Telefon').
'on the radio' < adv(place) < gadv('im Radio').
'on the right' < adv(place) < gadv(rechts).
'on the rise' < adv(place) < gadv('auf dem Vormarsch').
'on the spot' < adv(place) < gadv('an Ort und Stelle').
'on the way' < adv(place) < gadv(unterwegs).
'on the web' < adv(place) < gadv('im Web').
'on the weekend' < adv(time) < gadv('am Wochenende').
'on the whole' < adv(sentence) < gadv('im Großen und Ganzen').
'on their own' < adv < gadv(allein).
'on their way' < adv(place) < gadv(unterwegs).
'on Thursdays' < adv < gadv(donnerstags).
'on time' < adv(time) < gadv(pünktlich).
'on top' < adv(place) < gadv(oben).
'on top of each other' < adv < gadv(übereinander).
'on top of that' < adv(sentence) < gadv('darüber hinaus').
'on track' < adv(place) < gadv('auf Kurs').
'on Tuesdays' < adv < gadv(dienstags).
'on TV' < adv(place) < gadv('im Fernsehen').
'on vacation' < adv(place) < gadv('im Urlaub').
'on Wednesdays' < adv < gadv(mittwochs).
'on weekdays' < adv < gadv('an Wochentagen').
'on weekends' < adv(time) < gadv('an Wochenenden').
'on your behalf' < adv < gadv('in Ihrem Namen').
'on your end' < adv(place) < gadv('bei Ihnen').
'on your own' < adv < gadv(selbst).
'once a day' < adv(time) < gadv('einmal täglich').
'once a month' < adv(time) < gadv('einmal im Monat').
'once a week' < adv(time) < gadv('einmal pro Woche').
'once a year' < adv(time) < gadv('einmal im Jahr').
'once again' < adv(time) < gadv('noch einmal').
'once and for all' < adv < gadv('ein für alle Mal').
'once in a blue moon' < adv(time) < gadv('alle Jubeljahre').
'once in a lifetime' < adv(time) < gadv('einmal im Leben').
'once in a while' < adv(time) < gadv('ab und zu').
'once more' < adv(time) < gadv('noch einmal').
'one after another' < adv < gadv(nacheinander).
'one after the other' < adv < gadv(nacheinander).
'one at a time' < adv < gadv(einzeln).
'one by one' < adv < gadv(nacheinander).
'one day' < adv(time) < gadv('eines Tages').
'one moment' < adv(interjection) < gadv('einen Moment').
'one moment please' < adv(interjection) < gadv('einen Moment bitte').
'one more time' < adv(time) < gadv('noch einmal').
'one time' < adv(time) < gadv(einmal).
'one way or another' < adv < gadv('auf die eine oder andere Weise').
'only once' < adv(time) < gadv('nur einmal').
oops < adv(interjection) < gadv(hoppla).
'or above' < adv(postposed) < gadv('oder höher').
'or earlier' < adv(postposed) < gadv('oder früher').
'or greater' < adv(postposed) < gadv('oder höher').
'or higher' < adv(postposed) < gadv('oder höher').
'or later' < adv(postposed) < gadv('oder höher').
'or less' < adv(postposed) < gadv('oder weniger').
'or lower' < adv(postposed) < gadv('oder niedriger').
'or more' < adv(postposed) < gadv('oder mehr').
'or newer' < adv(postposed) < gadv('oder neuer').
'or older' < adv(postposed) < gadv('oder älter').
'or so' < adv < gadv('oder so') < adv(postposed) < gadv('oder so').
'or vice versa' < adv(sentence) < gadv('oder umgekehrt').
ouch < adv(interjection) < gadv(autsch).
'out loud' < adv < gadv(laut).
'out of bounds' < adv(place) < gadv('außerhalb der Grenzen').
'out of control' < adv(place) < gadv('außer Kontrolle').
'out of date' < adv(place) < gadv(veraltet).
'out of memory' < adv(interjection) < gadv('nicht genügend Speicher') < adj < gadj(inv('nicht genügend Speicher')).
'out of order' < adv(place) < gadv('außer Betrieb').
'out of paper' < adv(place) < gadv('ohne Papier').
'out of range' < adv(place) < gadv('außerhalb des gültigen Bereichs').
'out of reach' < adv(place) < gadv('außer Reichweite').
'out of sight' < adv(place) < gadv('außer Sicht').
'out of stock' < adv(place) < gadv('nicht auf Lager').
'out of sync' < adv(place) < gadv('nicht synchron').
'out of the blue' < adv(time) < gadv('aus heiterem Himmel').
'out of the box' < adv < gadv('ohne weitere Konfiguration').
'out of tolerance' < adv(place) < gadv('außerhalb der Toleranz').
'out there' < adv(place) < gadv('da draußen').
'over and over' < adv(time) < gadv('immer wieder').
'over and over again' < adv(time) < gadv('immer wieder').
'over here' < adv(place) < gadv(hier).
'over the phone' < adv < gadv(telefonisch).
'over the weekend' < adv(time) < gadv('am Wochenende').
'over the years' < adv(time) < gadv('im Laufe der Jahre').
'over there' < adv(place) < gadv('dort drüben').
'over time' < adv(time) < gadv('im Laufe der Zeit').
'packet by packet' < adv < gadv('Paket für Paket').
'per se' < adv < gadv('an sich').
'piece by piece' < adv < gadv('Stück für Stück').
'please kindly' < adv(sentence) < gadv(bitte).
'practically speaking' < adv(sentence) < gadv('praktisch gesehen').
'pretty much' < adv(focus) < gadv('so ziemlich') < qual < gadv('so ziemlich').
'put simply' < adv(sentence) < gadv('einfach ausgedrückt').
'quite a bit' < adv < gadv('ziemlich viel').
'quite a few' < det([pl, alone]) < gdet(adj(etlich)).
'right after that' < adv(time) < gadv('gleich danach').
'right away' < adv(time) < gadv(sofort).
'right from the start' < adv(time) < gadv('von Anfang an').
'right here' < adv(place) < gadv('genau hier').
'right now' < adv(time) < gadv('im Moment').
'roughly speaking' < adv(sentence) < gadv('grob gesagt').
'round the clock' < adv(time) < gadv('rund um die Uhr').
'see above' < adv(interjection) < gadv('siehe oben').
'see below' < adv(interjection) < gadv('siehe unten').
'see you later' < adv(interjection) < gadv('bis später').
'see you soon' < adv(interjection) < gadv('bis bald').
'seven days a week' < adv(time) < gadv('sieben Tage die Woche').
'several times' < adv(time) < gadv(mehrmals).
'shortly afterwards' < adv(time) < gadv('kurz darauf').
'side by side' < adv < gadv(nebeneinander).
'simply put' < adv(sentence) < gadv('einfach ausgedrückt').
'since then' < adv(time) < gadv(seitdem).
'so far' < adv(time) < gadv(bisher).
'so to speak' < adv(sentence) < gadv(sozusagen).
'some day' < adv(time) < gadv('eines Tages').
'some kind of' < det([sg, mass]) < gdet(inv('eine Art')).
'some sort of' < det([sg, mass]) < gdet(inv('eine Art')).
'some time ago' < adv(time) < gadv('vor einiger Zeit').
'some time later' < adv(time) < gadv('einige Zeit später').
'somewhere else' < adv(place) < gadv(woanders).
'soon after' < adv < gadv('kurz darauf').
'sooner or later' < adv(time) < gadv('früher oder später').
sorry < adv(interjection) < gadv('Entschuldigung').
'sort of' < qual < gadv(irgendwie).
'step by step' < adv < gadv('Schritt für Schritt').
'step wise' < adv < gadv(schrittweise).
'straight ahead' < adv(place) < gadv(geradeaus).
'straight away' < adv(time) < gadv(sofort).
'strictly speaking' < adv(sentence) < gadv('streng genommen').
sure < adv(interjection) < gadv(sicher).
'sure enough' < adv(sentence) < gadv(tatsächlich).
'take care' < adv(interjection) < gadv('alles Gute').
tbh < adv(sentence) < gadv('ehrlich gesagt').
'technically speaking' < adv(sentence) < gadv('technisch gesehen').
'than expected' < adv(postposed) < gadv('als erwartet').
'than usual' < adv(postposed) < gadv('als gewöhnlich').
'thank God' < adv(interjection) < gadv('Gott sei Dank').
'thank you' < adv(interjection) < gadv('vielen Dank').
'thank you again' < adv(interjection) < gadv('nochmals vielen Dank').
'thank you so much' < adv(interjection) < gadv('vielen Dank').
'thank you very much' < adv(interjection) < gadv('vielen Dank').
thanks < adv(interjection) < gadv(danke).
'thanks a lot' < adv(interjection) < gadv('vielen Dank').
'thanks again' < adv(interjection) < gadv('nochmals vielen Dank').
'thanks in advance' < adv(interjection) < gadv('vielen Dank im Voraus').
'thanks so much' < adv(interjection) < gadv('vielen Dank').
'that being said' < adv(sentence) < gadv(allerdings).
'that is to say' < adv(sentence) < gadv('das heißt').
'that is why' < adv(sentence) < gadv(daher).
'that said' < adv(sentence) < gadv(allerdings).
'that way' < adv < gadv('auf diese Weise').
'the day after tomorrow' < adv(time) < gadv(übermorgen).
'the day before yesterday' < adv(time) < gadv(vorgestern).
'the next day' < adv(time) < gadv('am nächsten Tag').
'the only' < det([sg, pl]) < gdet(der # adj(einzig)).
'the other day' < adv(time) < gadv(neulich).
'the other way around' < adv < gadv(umgekehrt).
'the other way round' < adv < gadv(umgekehrt).
'the same way' < adv < gadv('auf die gleiche Weise').
'the two' < det([pl, alone]) < gdet(der # adj(beid)).
'the whole day' < adv(time) < gadv('den ganzen Tag').
'the whole night' < adv(time) < gadv('die ganze Nacht').
'the whole time' < adv(time) < gadv('die ganze Zeit').
'then again' < adv(sentence) < gadv(andererseits).
'these days' < adv(time) < gadv(heutzutage).
'these two' < det([pl, alone]) < gdet(dies # adj(beid)).
'this afternoon' < adv(time) < gadv('heute Nachmittag').
'this evening' < adv(time) < gadv('heute Abend').
'this is how' < adv(sentence) < gadv(so).
'this is where' < adv(sentence) < gadv(hier).
'this is why' < adv(sentence) < gadv(daher).
'this month' < adv(time) < gadv('in diesem Monat').
'this morning' < adv(time) < gadv('heute Morgen').
'this season' < adv(time) < gadv('in dieser Saison').
'this summer' < adv(time) < gadv('in diesem Sommer').
'this time' < adv(time) < gadv(diesmal).
'this way' < adv < gadv('auf diese Weise').
'this week' < adv(time) < gadv('diese Woche').
'this weekend' < adv(time) < gadv('an diesem Wochenende').
'this year' < adv(time) < gadv('in diesem Jahr').
'three times' < adv(time) < gadv(dreimal).
'throughout the years' < adv(time) < gadv('im Laufe der Jahre').
'thus far' < adv(time) < gadv(bisher).
'time and again' < adv(time) < gadv('immer wieder').
'to a certain extent' < adv < gadv('bis zu einem gewissen Grad').
'to a large extent' < adv < gadv(weitgehend).
'to a lesser extent' < adv < gadv('in geringerem Maße').
'to and fro' < adv < gadv('hin und her').
'to be fair' < adv(sentence) < gadv(fairerweise).
'to be honest' < adv(sentence) < gadv('ehrlich gesagt').
'to be sure' < adv(sentence) < gadv(sicherlich).
'to begin with' < adv(sentence) < gadv(zunächst).
'to date' < adv(time) < gadv(bisher).
'to do so' < adv(sentence) < gadv(dazu).
'to do that' < adv(sentence) < gadv(dazu).
'to do this' < adv(sentence) < gadv(dazu).
'to my knowledge' < adv(sentence) < gadv('meines Wissens').
'to my surprise' < adv(sentence) < gadv('zu meiner Überraschung').
'to no avail' < adv < gadv(vergeblich).
'to some extent' < adv < gadv('bis zu einem gewissen Grad').
'to start with' < adv(sentence) < gadv(zunächst).
'to sum up' < adv(sentence) < gadv(zusammenfassend).
'to that end' < adv(sentence) < gadv('zu diesem Zweck').
'to the contrary' < adv(sentence) < gadv('im Gegenteil').
'to the left' < adv(place) < gadv('nach links').
'to the right' < adv(place) < gadv('nach rechts').
'to this day' < adv(time) < gadv('bis heute').
'to this end' < adv(sentence) < gadv('zu diesem Zweck').
'tomorrow morning' < adv(time) < gadv('morgen früh').
'tomorrow night' < adv(time) < gadv('morgen Abend').
tonight < adv(time) < gadv('heute Abend').
'too little' < det([mass, alone]) < gdet(inv('zu wenig')).
'towards that end' < adv(sentence) < gadv('zu diesem Zweck').
'twice a day' < adv(time) < gadv('zweimal täglich').
'twice a week' < adv(time) < gadv('zweimal pro Woche').
'twice a year' < adv(time) < gadv('zweimal im Jahr').
ugh < adv(interjection) < gadv(uff).
'under certain circumstances' < adv(sentence) < gadv('unter bestimmten Umständen').
'under construction' < adv(place) < gadv('im Bau').
'under control' < adv(place) < gadv('unter Kontrolle').
'under development' < adv(place) < gadv('in Entwicklung').
'under investigation' < adv(place) < gadv('Gegenstand von Ermittlungen').
'under no circumstances' < adv(sentence) < gadv('unter keinen Umständen').
'under normal circumstances' < adv(sentence) < gadv('unter normalen Umständen').
'under pressure' < adv(place) < gadv('unter Druck').
'under the hood' < adv(place) < gadv('unter der Haube').
'under threat' < adv(place) < gadv('in Gefahr').
'under warranty' < adv(place) < gadv('unter Garantie').
'under way' < adv(place) < gadv('im Gange').
'until further notice' < adv(time) < gadv('bis auf Weiteres').
'until now' < adv(time) < gadv(bisher).
'until recently' < adv(time) < gadv('bis vor Kurzem').
'until then' < adv(time) < gadv('bis dahin').
'up and down' < adv < gadv('auf und ab').
'up and running' < adv(place) < gadv(betriebsbereit).
'up front' < adv(time) < gadv('im Voraus').
'up the stairs' < adv(place) < gadv('die Treppe hinauf').
'up to now' < adv(time) < gadv(bisher).
'upon request' < adv < gadv('auf Anfrage').
'upside down' < adv < gadv('verkehrt herum').
'upwards of' < qual < gadv('mehr als').
'very little' < det([mass, alone]) < gdet(inv('sehr wenig')).
'very much' < adv < gadv(sehr).
'vice versa' < adv < gadv(umgekehrt).
'way too' < qual < gadv('viel zu').
'well done' < adv(interjection) < gadv('gut gemacht').
'well over' < qual < gadv('weit über').
'what is more' < adv(sentence) < gadv(außerdem).
'when done' < adv(sentence) < gadv(danach).
'when finished' < adv(sentence) < gadv(danach).
'when in doubt' < adv(sentence) < gadv('im Zweifelsfall').
'when in operation' < adv(time) < gadv('im Betrieb').
'when in use' < adv(time) < gadv('während des Gebrauchs').
'when necessary' < adv(sentence) < gadv('bei Bedarf').
'when needed' < adv(sentence) < gadv('bei Bedarf').
'when not in use' < adv(time) < gadv('bei Nichtgebrauch').
'when possible' < adv(sentence) < gadv('wenn möglich').
'when required' < adv(sentence) < gadv('bei Bedarf').
'while in operation' < adv(time) < gadv('während des Betriebs').
'while in use' < adv(time) < gadv('während des Gebrauchs').
'while not in use' < adv(time) < gadv('bei Nichtgebrauch').
'whenever possible' < adv(sentence) < gadv('nach Möglichkeit').
'where applicable' < adv(sentence) < gadv(gegebenenfalls).
'where appropriate' < adv(sentence) < gadv(gegebenenfalls).
'where necessary' < adv(sentence) < gadv('bei Bedarf').
'where possible' < adv(sentence) < gadv('nach Möglichkeit').
'wherever possible' < adv(sentence) < gadv('nach Möglichkeit').
whoa < adv(interjection) < gadv(wow).
'with all due respect' < adv(sentence) < gadv('bei allem Respekt').
'with care' < adv < gadv('mit Sorgfalt').
'with caution' < adv < gadv('mit Vorsicht').
'with ease' < adv < gadv(mühelos).
'with immediate effect' < adv(time) < gadv('mit sofortiger Wirkung').
'with no reason' < adv < gadv('ohne Grund').
'with no success' < adv < gadv('ohne Erfolg').
'with pleasure' < adv < gadv(gerne).
'with the following' < adv < gadv('wie folgt').
'with the same name' < adv(postposed) < gadv('gleichen Namens').
'with this in mind' < adv(sentence) < gadv('vor diesem Hintergrund').
'without a doubt' < adv(sentence) < gadv('ohne Zweifel').
'without any problems' < adv < gadv(problemlos).
'without delay' < adv(time) < gadv(unverzüglich).
'without fail' < adv < gadv(unbedingt).
'without further ado' < adv(sentence) < gadv('ohne Umschweife').
'without notice' < adv < gadv('ohne Vorankündigung').
'without prior notice' < adv < gadv('ohne vorherige Ankündigung').
'without problems' < adv < gadv(problemlos).
'without success' < adv < gadv('ohne Erfolg').
'without warning' < adv < gadv('ohne Vorwarnung').
'word for word' < adv < gadv('Wort für Wort').
wow < adv(interjection) < gadv(wow).
yay < adv(interjection) < gadv(juhu).
yeah < adv(interjection) < gadv(ja).
'year after year' < adv(time) < gadv('Jahr für Jahr').
'year on year' < adv(time) < gadv('im Jahresvergleich').
'year over year' < adv(time) < gadv('im Jahresvergleich').
yep < adv(interjection) < gadv(ja).
yes < adv(interjection) < gadv(ja).
'yesterday evening' < adv(time) < gadv('gestern Abend').
'yesterday morning' < adv(time) < gadv('gestern Morgen').
'yet again' < adv(time) < gadv('schon wieder').
'you are welcome' < adv(interjection) < gadv('gern geschehen').
'you''re welcome' < adv(interjection) < gadv('gern geschehen').
'yours faithfully' < adv(interjection) < gadv('mit freundlichen Grüßen').
'yours sincerely' < adv(interjection) < gadv('mit freundlichen Grüßen').
