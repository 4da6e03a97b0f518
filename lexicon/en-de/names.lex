% Countries, regions, cities, languages, organisations, holidays and first names.
'Aaron' < propn([human, male]).
'Adam' < propn([human, male]).
'Adriatic' < propn(place) < gn(the(adria/f/none)).
'Aegean' < propn(place) < gn(the(ägäis/f/none)).
'Afghanistan' < propn(country).
'Africa' < propn(country) < gn(afrika/nt/none).
'African Union' < propn(org) < gn(the('Afrikanisch' # union/f/none)).
'Ahmed' < propn([human, male]).
'Alan' < propn([human, male]).
'Albania' < propn(country) < gn(albanien/nt/none).
'Albert' < propn([human, male]).
'Alex' < propn([human, male]).
'Alexander' < propn([human, male]).
'Algeria' < propn(country) < gn(algerien/nt/none).
'Algiers' < propn(city) < gn(algier/nt/none).
'Ali' < propn([human, male]).
'Alice' < propn([human, female]).
'Alison' < propn([human, female]).
'Alps' < propn(place) < gn(the(alpen/pl)).
'Alsace' < propn(country) < gn(the(elsass/nt/none)).
'Amanda' < propn([human, female]).
'America' < propn(country) < gn(amerika/nt/none).
'Amsterdam' < propn(city).
'Amy' < propn([human, female]).
'Andalusia' < propn(country) < gn(andalusien/nt/none).
'Andes' < propn(place) < gn(the(anden/pl)).
'Andrea' < propn([human, female]).
'Andreas' < propn([human, male]).
'Andrew' < propn([human, male]).
'Andy' < propn([human, male]).
'Angela' < propn([human, female]).
'Ann' < propn([human, female]).
'Anna' < propn([human, female]).
'Anne' < propn([human, female]).
'Antarctica' < propn(country) < gn(the(antarktis/f/none)).
'Anthony' < propn([human, male]).
'Antwerp' < propn(city) < gn(antwerpen/nt/none).
'Arabic' < propn(language) < gn(arabisch/nt/none).
'Arctic' < propn(place) < gn(the(arktis/f/none)).
'Argentina' < propn(country) < gn(argentinien/nt/none).
'Armenia' < propn(country) < gn(armenien/nt/none).
'Arthur' < propn([human, male]).
'Asia' < propn(country) < gn(asien/nt/none).
'Aston Villa' < propn(org).
'Athens' < propn(city) < gn(athen/nt/none).
'Atlantic' < propn(place) < gn(the(atlantik/m/none)).
'Atlantic Ocean' < propn(place) < gn(the(atlantik/m/none)).
'Australia' < propn(country) < gn(australien/nt/none).
'Austria' < propn(country) < gn(österreich/nt/none).
'Azerbaijan' < propn(country) < gn(aserbaidschan/nt/none).
'Azores' < propn(country) < gn(the(azoren/pl)).
'Baghdad' < propn(city) < gn(bagdad/nt/none).
'Balkans' < propn(place) < gn(the(balkan/m/none)).
'Baltic Sea' < propn(place) < gn(the(ostsee/f/none)).
'Bangladesh' < propn(country) < gn(bangladesch/nt/none).
'Barack' < propn([human, male]).
'Barbara' < propn([human, female]).
'Barcelona' < propn(city).
'Basle' < propn(city) < gn(basel/nt/none).
'Bavaria' < propn(country) < gn(bayern/nt/none).
'BBC' < propn(org) < gn(the('BBC'/f/none)).
'Beijing' < propn(city) < gn(peking/nt/none).
'Belarus' < propn(country).
'Belgium' < propn(country) < gn(belgien/nt/none).
'Belgrade' < propn(city) < gn(belgrad/nt/none).
'Ben' < propn([human, male]).
'Benjamin' < propn([human, male]).
'Berlin' < propn(city).
'Berlin Wall' < propn(place) < gn(the('Berliner Mauer'/f/none)).
'Betty' < propn([human, female]).
'Bill' < propn(male).
'Black Forest' < propn(place) < gn(the(schwarzwald/m/none)).
'Black Friday' < propn(day) < gn(the('Black Friday'/m/none)).
'Black Lives Matter' < propn(org).
'Black Sea' < propn(place) < gn(the('Schwarz' # meer/nt/none)).
'Bob' < propn([human, male]).
'Bohemia' < propn(country) < gn(böhmen/nt/none).
'Bolivia' < propn(country) < gn(bolivien/nt/none).
'Boris' < propn([human, male]).
'Bosnia' < propn(country) < gn(bosnien/nt/none).
'Boston' < propn(city).
'Brandenburg Gate' < propn(place) < gn(the('Brandenburger Tor'/nt/none)).
'Brazil' < propn(country) < gn(brasilien/nt/none).
'Brexit' < propn(event) < gn(the(brexit/m/none)).
'Brian' < propn([human, male]).
'Britain' < propn(country) < gn(großbritannien/nt/none).
'Brittany' < propn(country) < gn(the(bretagne/f/none)).
'Bruce' < propn([human, male]).
'Bruges' < propn(city) < gn(brügge/nt/none).
'Brunswick' < propn(city) < gn(braunschweig/nt/none).
'Brussels' < propn(city) < gn(brüssel/nt/none).
'Bucharest' < propn(city) < gn(bukarest/nt/none).
'Buddhism' < propn(abstract) < gn(the(buddhismus/m/none)).
'Bulgaria' < propn(country) < gn(bulgarien/nt/none).
'Bulgarian' < propn(language) < gn(bulgarisch/nt/none).
'Bundesliga' < propn(org) < gn(the(bundesliga/f/none)).
'Bundestag' < propn(org) < gn(the(bundestag/m/none/s)).
'Burgundy' < propn(country) < gn(burgund/nt/none).
'Cairo' < propn(city) < gn(kairo/nt/none).
'California' < propn(country) < gn(kalifornien/nt/none).
'Cambodia' < propn(country) < gn(kambodscha/nt/none).
'Cameroon' < propn(country) < gn(kamerun/nt/none).
'Canada' < propn(country) < gn(kanada/nt/none).
'Canary Islands' < propn(place) < gn(the('Kanarisch' # inseln/pl)).
'Cape Town' < propn(city) < gn(kapstadt/nt/none).
'Caribbean' < propn(place) < gn(the(karibik/f/none)).
'Carinthia' < propn(country) < gn(kärnten/nt/none).
'Carl' < propn([human, male]).
'Carlos' < propn([human, male]).
'Caroline' < propn([human, female]).
'Carpathians' < propn(place) < gn(the(karpaten/pl)).
'Catalan' < propn(language) < gn(katalanisch/nt/none).
'Catalonia' < propn(country) < gn(katalonien/nt/none).
'Catherine' < propn([human, female]).
'Central America' < propn(country) < gn(mittelamerika/nt/none).
'Central Asia' < propn(country) < gn(zentralasien/nt/none).
'Central Europe' < propn(country) < gn(mitteleuropa/nt/none).
'Champions League' < propn(event) < gn(the('Champions League'/f/none)).
'Channel Islands' < propn(place) < gn(the(kanalinseln/pl)).
'Channel Tunnel' < propn(place) < gn(the(kanaltunnel/m/none)).
'Charles' < propn([human, male]).
'Charlie' < propn([human, male]).
'Charlotte' < propn([human, female]).
'Chicago' < propn(city).
'Chile' < propn(country).
'China' < propn(country).
'Chinese' < propn(language) < gn(chinesisch/nt/none).
'Chris' < propn([human, male]).
'Christianity' < propn(abstract) < gn(the(christentum/nt/none)).
'Christina' < propn([human, female]).
'Christine' < propn([human, female]).
'Christmas' < propn(time) < gn(weihnachten/nt/none/weihnachts) < gp(at, pc(an, dat)).
'Christmas Eve' < propn(day) < gn(heiligabend/m/none).
'Christopher' < propn([human, male]).
'Chuck' < propn(male).
'CIA' < propn(org) < gn(the('CIA'/f/none)).
'Claire' < propn([human, female]).
'Clara' < propn(female).
'Claudia' < propn([human, female]).
'Cold War' < propn(event) < gn(the('Kalt' # krieg/m/none/s)).
'Colin' < propn([human, male]).
'Cologne' < propn(city) < gn(köln/nt/none).
'Colombia' < propn(country) < gn(kolumbien/nt/none).
'Communist Party' < propn(org) < gn(the('Kommunistisch' # partei/f/none)).
'Congo' < propn(country) < gn(the(kongo/m/none)).
'Congress' < propn(org) < gn(the(kongress/m/none)).
'Conservative Party' < propn(org) < gn(the('Konservativ' # partei/f/none)).
'Constance' < propn(city) < gn('Konstanz').
'Copenhagen' < propn(city) < gn(kopenhagen/nt/none).
'Corsica' < propn(country) < gn(korsika/nt/none).
'Covid' < propn(state).
'Covid-19' < propn(state).
'Craig' < propn([human, male]).
'Crete' < propn(country) < gn(kreta/nt/none).
'Crimea' < propn(country) < gn(the(krim/f/none)).
'Croatia' < propn(country) < gn(kroatien/nt/none).
'Croatian' < propn(language) < gn(kroatisch/nt/none).
'Cuba' < propn(country) < gn(kuba/nt/none).
'Cyprus' < propn(country) < gn(zypern/nt/none).
'Czech' < propn(language) < gn(tschechisch/nt/none).
'Czech Republic' < propn(country) < gn(the('Tschechisch' # republik/f/none)).
'Czechia' < propn(country) < gn(tschechien/nt/none).
'Damascus' < propn(city) < gn(damaskus/nt/none).
'Dan' < propn([human, male]).
'Daniel' < propn([human, male]).
'Danish' < propn(language) < gn(dänisch/nt/none).
'Danube' < propn(place) < gn(the(donau/f/none)).
'Dave' < propn([human, male]).
'David' < propn([human, male]).
'Dead Sea' < propn(place) < gn(the(tot # meer/nt/none)).
'Deborah' < propn([human, female]).
'Democratic Party' < propn(org) < gn(the('Demokratisch' # partei/f/none)).
'Denmark' < propn(country) < gn(dänemark/nt/none).
'Dennis' < propn([human, male]).
'DFSG' < propn(text) < gn(the('DFSG'/pl)).
'Diana' < propn([human, female]).
'Dolomites' < propn(place) < gn(the(dolomiten/pl)).
'Dominican Republic' < propn(country) < gn(the('Dominikanisch' # republik/f/none)).
'Donald' < propn([human, male]).
'Donna' < propn([human, female]).
'Douglas' < propn([human, male]).
'Downing Street' < propn(place) < gn(the('Downing Street'/f/none)).
'Dubai' < propn(city).
'Dublin' < propn(city).
'Dutch' < propn(language) < gn(niederländisch/nt/none).
'East Asia' < propn(country) < gn(ostasien/nt/none).
'East Germany' < propn(country) < gn(ostdeutschland/nt/none).
'Easter' < propn(time) < gn(ostern/nt/none/oster) < gp(at, pc(an, dat)).
'Eastern Europe' < propn(country) < gn(osteuropa/nt/none).
'ECB' < propn(org) < gn(the('EZB'/f/none)).
'Ecuador' < propn(country).
'Edinburgh' < propn(city).
'Edward' < propn([human, male]).
'Egypt' < propn(country) < gn(ägypten/nt/none).
'Eiffel Tower' < propn(place) < gn(the(eiffelturm/m/none)).
'Elbe' < propn(place) < gn(the(elbe/f/none)).
'Elena' < propn([human, female]).
'Elizabeth' < propn([human, female]).
'Ellen' < propn([human, female]).
'Emily' < propn([human, female]).
'Emma' < propn([human, female]).
'Emmanuel' < propn([human, male]).
'England' < propn(country).
'English' < propn(language) < gn(englisch/nt/none).
'English Channel' < propn(place) < gn(the(ärmelkanal/m/none)).
'Eric' < propn([human, male]).
'Estonia' < propn(country) < gn(estland/nt/none).
'Estonian' < propn(language) < gn(estnisch/nt/none).
'Ethiopia' < propn(country) < gn(äthiopien/nt/none).
'EU' < propn(org) < gn(the('EU'/f/none)).
'Europe' < propn(country) < gn(europa/nt/none).
'European Central Bank' < propn(org) < gn(the('Europäisch' # zentralbank/f/none)).
'European Commission' < propn(org) < gn(the('Europäisch' # kommission/f/none)).
'European Parliament' < propn(org) < gn(the('Europäisch' # parlament/nt/none/s)).
'European Union' < propn(org) < gn(the('Europäisch' # union/f/none)).
'Eva' < propn([human, female]).
'FBI' < propn(org) < gn(the('FBI'/nt/none)).
'FDA' < propn(org) < gn(the('FDA'/f/none)).
'Federal Reserve' < propn(org) < gn(the('US-Notenbank'/f/none)).
'FIFA' < propn(org) < gn(the('FIFA'/f/none)).
'Finland' < propn(country) < gn(finnland/nt/none).
'Finnish' < propn(language) < gn(finnisch/nt/none).
'Fiona' < propn([human, female]).
'First World War' < propn(event) < gn(the('Erst' # weltkrieg/m/none/s)).
'Flanders' < propn(country) < gn(flandern/nt/none).
'Florence' < propn(city) < gn(florenz/nt/none).
'Florida' < propn(country).
'Foreign Office' < propn(org) < gn(the(außenministerium/nt/none)).
'Fox' < propn(org).
'France' < propn(country) < gn(frankreich/nt/none).
'Francis' < propn([human, male]).
'Franconia' < propn(country) < gn(franken/nt/none).
'Frank' < propn(male).
'Frankfurt' < propn(city).
'Fred' < propn([human, male]).
'Free Software Foundation' < propn(org) < gn(the('Free Software Foundation'/f/none)).
'French' < propn(language) < gn(französisch/nt/none).
'FSF' < propn(org) < gn(the('FSF'/f/none)).
'Gary' < propn([human, male]).
'Gaza Strip' < propn(country) < gn(the(gazastreifen/m/none)).
'Gdansk' < propn(city) < gn(danzig/nt/none).
'GDPR' < propn(text) < gn(the('DSGVO'/f/none)).
'General Public License' < propn(text) < gn(the('General Public License'/f/none)).
'Geneva' < propn(city) < gn(genf/nt/none).
'Genoa' < propn(city) < gn(genua/nt/none).
'George' < propn([human, male]).
'Georgia' < propn(country).
'German' < propn(language) < gn(deutsch/nt/none).
'Germany' < propn(country) < gn(deutschland/nt/none).
'Ghana' < propn(country).
'Ghent' < propn(city) < gn(gent/nt/none).
'Glasgow' < propn(city).
'Gothenburg' < propn(city) < gn(göteborg/nt/none).
'GPL' < propn(text) < gn(the('GPL'/f/none)).
'Grace' < propn(female).
'Graham' < propn([human, male]).
'Great Britain' < propn(country) < gn(großbritannien/nt/none).
'Greece' < propn(country) < gn(griechenland/nt/none).
'Greek' < propn(language) < gn(griechisch/nt/none).
'Greenland' < propn(country) < gn(grönland/nt/none).
'Greg' < propn([human, male]).
'Halloween' < propn(day).
'Hamburg' < propn(city).
'Hannah' < propn([human, female]).
'Hanover' < propn(city) < gn(hannover/nt/none).
'Hans' < propn([human, male]).
'Harry' < propn([human, male]).
'Havana' < propn(city) < gn(havanna/nt/none).
'Hebrew' < propn(language) < gn(hebräisch/nt/none).
'Helen' < propn([human, female]).
'Henry' < propn([human, male]).
'Hesse' < propn(country) < gn(hessen/nt/none).
'Hillary' < propn([human, female]).
'Himalayas' < propn(place) < gn(the(himalaya/m/none)).
'Hindi' < propn(language).
'Holland' < propn(country).
'Hong Kong' < propn(city) < gn(hongkong/nt/none).
'House of Commons' < propn(org) < gn(the(unterhaus/nt/none)).
'House of Lords' < propn(org) < gn(the(oberhaus/nt/none)).
'House of Representatives' < propn(org) < gn(the(repräsentantenhaus/nt/none)).
'Hungarian' < propn(language) < gn(ungarisch/nt/none).
'Hungary' < propn(country) < gn(ungarn/nt/none).
'Ian' < propn([human, male]).
'Iceland' < propn(country) < gn(island/nt/none).
'Icelandic' < propn(language) < gn(isländisch/nt/none).
'IETF' < propn(org) < gn(the('IETF'/f/none)).
'IMF' < propn(org) < gn(the('IWF'/m/none)).
'India' < propn(country) < gn(indien/nt/none).
'Indian Ocean' < propn(place) < gn(the('Indisch' # ozean/m/none)).
'Indo-Pacific' < propn(place) < gn(the(indopazifik/m/none)).
'Indonesia' < propn(country) < gn(indonesien/nt/none).
'Indonesian' < propn(language) < gn(indonesisch/nt/none).
'International Monetary Fund' < propn(org) < gn(the('International' # währungsfonds/m/none)).
'Iran' < propn(country) < gn(the(iran/m/none)).
'Iraq' < propn(country) < gn(the(irak/m/none)).
'Ireland' < propn(country) < gn(irland/nt/none).
'Isabella' < propn([human, female]).
'Islam' < propn(abstract) < gn(the('Islam'/m/none)).
'Isle of Man' < propn(country) < gn(the('Isle of Man'/f/none)).
'Israel' < propn(country).
'Istanbul' < propn(city).
'Italian' < propn(language) < gn(italienisch/nt/none).
'Italy' < propn(country) < gn(italien/nt/none).
'Ivory Coast' < propn(country) < gn(the(elfenbeinküste/f/none)).
'Jack' < propn(male).
'Jacob' < propn([human, male]).
'Jamaica' < propn(country) < gn(jamaika/nt/none).
'James' < propn([human, male]).
'Jane' < propn([human, female]).
'Janet' < propn([human, female]).
'Japan' < propn(country).
'Japanese' < propn(language) < gn(japanisch/nt/none).
'Jason' < propn([human, male]).
'Jeff' < propn([human, male]).
'Jennifer' < propn([human, female]).
'Jenny' < propn([human, female]).
'Jeremy' < propn([human, male]).
'Jerry' < propn([human, male]).
'Jerusalem' < propn(city).
'Jessica' < propn([human, female]).
'Jill' < propn([human, female]).
'Jim' < propn([human, male]).
'Jimmy' < propn([human, male]).
'Joan' < propn([human, female]).
'Joe' < propn([human, male]).
'John' < propn([human, male]).
'Johnny' < propn([human, male]).
'Jonathan' < propn([human, male]).
'Jordan' < propn(country) < gn(jordanien/nt/none).
'Joseph' < propn([human, male]).
'Josh' < propn([human, male]).
'Joshua' < propn([human, male]).
'Juan' < propn([human, male]).
'Judaism' < propn(abstract) < gn(the(judentum/nt/none)).
'Julia' < propn([human, female]).
'Julie' < propn([human, female]).
'Justin' < propn([human, male]).
'Kabul' < propn(city).
'Kamala' < propn([human, female]).
'Karen' < propn([human, female]).
'Karl' < propn([human, male]).
'Kashmir' < propn(country) < gn(kaschmir/nt/none).
'Kate' < propn([human, female]).
'Katherine' < propn([human, female]).
'Katie' < propn([human, female]).
'Kazakhstan' < propn(country) < gn(kasachstan/nt/none).
'Keith' < propn([human, male]).
'Ken' < propn([human, male]).
'Kenya' < propn(country) < gn(kenia/nt/none).
'Kevin' < propn([human, male]).
'Kiev' < propn(city) < gn(kiew/nt/none).
'Kim' < propn([human, female]).
'Klaus' < propn([human, male]).
'Korea' < propn(country).
'Korean' < propn(language) < gn(koreanisch/nt/none).
'Kosovo' < propn(country) < gn(the(kosovo/m/none)).
'Krakow' < propn(city) < gn(krakau/nt/none).
'Kremlin' < propn(org) < gn(the(kreml/m/none)).
'Kuwait' < propn(country).
'Kyiv' < propn(city) < gn(kiew/nt/none).
'Kyrgyzstan' < propn(country) < gn(kirgisistan/nt/none).
'Labour Party' < propn(org) < gn(the('Labour-Partei'/f/none)).
'Lake Constance' < propn(place) < gn(the(bodensee/m/none)).
'Lake Garda' < propn(place) < gn(the(gardasee/m/none)).
'Lake Geneva' < propn(place) < gn(the('Genfer See'/m/none)).
'Lapland' < propn(country) < gn(lappland/nt/none).
'Lara' < propn(female).
'Larry' < propn([human, male]).
'Las Vegas' < propn(city).
'Latin' < propn(language) < gn(latein/nt/none).
'Latin America' < propn(country) < gn(lateinamerika/nt/none).
'Latvia' < propn(country) < gn(lettland/nt/none).
'Latvian' < propn(language) < gn(lettisch/nt/none).
'Laura' < propn([human, female]).
'Lauren' < propn([human, female]).
'Lebanon' < propn(country) < gn(the(libanon/m/none)).
'Lena' < propn(female).
'Lewis' < propn([human, male]).
'LGPL' < propn(text) < gn(the('LGPL'/f/none)).
'Liam' < propn([human, male]).
'Libya' < propn(country) < gn(libyen/nt/none).
'Linda' < propn([human, female]).
'Linus' < propn([human, male]).
'Lisa' < propn([human, female]).
'Lisbon' < propn(city) < gn(lissabon/nt/none).
'Lithuania' < propn(country) < gn(litauen/nt/none).
'Lithuanian' < propn(language) < gn(litauisch/nt/none).
'Liverpool' < propn(city).
'Lombardy' < propn(country) < gn(the(lombardei/f/none)).
'London' < propn(city).
'Lorraine' < propn(country) < gn(lothringen/nt/none).
'Los Angeles' < propn(city).
'Louis' < propn([human, male]).
'Louise' < propn([human, female]).
'Lower Austria' < propn(country) < gn(niederösterreich/nt/none).
'Lower Saxony' < propn(country) < gn(niedersachsen/nt/none).
'Lucerne' < propn(city) < gn(luzern/nt/none).
'Lucy' < propn([human, female]).
'Luke' < propn([human, male]).
'Luxembourg' < propn(country) < gn(luxemburg/nt/none).
'Madagascar' < propn(country) < gn(madagaskar/nt/none).
'Madrid' < propn(city).
'Majorca' < propn(country) < gn(mallorca/nt/none).
'Malaysia' < propn(country).
'Maldives' < propn(country) < gn(the(malediven/pl)).
'Malta' < propn(country).
'Manchester' < propn(city).
'Manchester City' < propn(org).
'Manchester United' < propn(org).
'Marc' < propn([human, male]).
'Marcus' < propn([human, male]).
'Margaret' < propn([human, female]).
'Maria' < propn([human, female]).
'Marie' < propn([human, female]).
'Mark' < propn(male).
'Marrakesh' < propn(city) < gn(marrakesch/nt/none).
'Martha' < propn([human, female]).
'Martin' < propn([human, male]).
'Mary' < propn([human, female]).
'Matt' < propn([human, male]).
'Matthew' < propn([human, male]).
'Max' < propn(male).
'Mecca' < propn(city) < gn(mekka/nt/none).
'Mecklenburg-Western Pomerania' < propn(country) < gn('Mecklenburg-Vorpommern'/nt/none).
'Mediterranean' < propn(place) < gn(the(mittelmeer/nt/none)).
'Mediterranean Sea' < propn(place) < gn(the(mittelmeer/nt/none)).
'Megan' < propn([human, female]).
'Melissa' < propn([human, female]).
'Met Office' < propn(org) < gn(the('Met Office'/nt/none)).
'Mexico' < propn(country) < gn(mexiko/nt/none).
'Mexico City' < propn(city) < gn('Mexiko-Stadt'/nt/none).
'Mia' < propn(female).
'Michael' < propn([human, male]).
'Michelle' < propn([human, female]).
'Middle Ages' < propn(time) < gn(the(mittelalter/nt/none)).
'Middle East' < propn(country) < gn(the('Nah' # osten/m/none)).
'Mike' < propn([human, male]).
'Milan' < propn(city) < gn(mailand/nt/none).
'Mohammed' < propn([human, male]).
'Moldova' < propn(country) < gn(moldau/nt/none).
'Mongolia' < propn(country) < gn(the(mongolei/f/none)).
'Monica' < propn([human, female]).
'Moravia' < propn(country) < gn(mähren/nt/none).
'Morocco' < propn(country) < gn(marokko/nt/none).
'Moscow' < propn(city) < gn(moskau/nt/none).
'Moselle' < propn(place) < gn(the(mosel/f/none)).
'Mozambique' < propn(country) < gn(mosambik/nt/none).
'Munich' < propn(city) < gn(münchen/nt/none).
'Myanmar' < propn(country).
'Nancy' < propn([human, female]).
'Naples' < propn(city) < gn(neapel/nt/none).
'NASA' < propn(org) < gn(the('NASA'/f/none)).
'Natalie' < propn([human, female]).
'Nathan' < propn([human, male]).
'NATO' < propn(org) < gn(the('NATO'/f/none)).
'NBA' < propn(org) < gn(the('NBA'/f/none)).
'Neil' < propn([human, male]).
'Nepal' < propn(country).
'Netherlands' < propn(country) < gn(the(niederlande/pl)).
'New Delhi' < propn(city) < gn('Neu-Delhi'/nt/none).
'New Jersey' < propn(country).
'New Mexico' < propn(country).
'New Orleans' < propn(city).
'New South Wales' < propn(country).
'New York' < propn(city).
'New York City' < propn(city).
'New York Times' < propn(org) < gn(the('New York Times'/f/none)).
'New Zealand' < propn(country) < gn(neuseeland/nt/none).
'NFL' < propn(org) < gn(the('NFL'/f/none)).
'NHS' < propn(org) < gn(the('NHS'/m/none)).
'Niagara Falls' < propn(place) < gn(the(niagarafälle/pl)).
'Nicholas' < propn([human, male]).
'Nick' < propn(male).
'Nicole' < propn([human, female]).
'Nigeria' < propn(country).
'Nile' < propn(place) < gn(the(nil/m/none)).
'Nina' < propn(female).
'Noah' < propn([human, male]).
'Nobel Peace Prize' < propn(event) < gn(the(friedensnobelpreis/m/e)).
'Nobel Prize' < propn(event) < gn(the(nobelpreis/m/e)).
'Normandy' < propn(country) < gn(the(normandie/f/none)).
'North Africa' < propn(country) < gn(nordafrika/nt/none).
'North America' < propn(country) < gn(nordamerika/nt/none).
'North Carolina' < propn(country).
'North Korea' < propn(country) < gn(nordkorea/nt/none).
'North Macedonia' < propn(country) < gn(nordmazedonien/nt/none).
'North Pole' < propn(place) < gn(the(nordpol/m/none)).
'North Rhine-Westphalia' < propn(country) < gn('Nordrhein-Westfalen'/nt/none).
'North Sea' < propn(place) < gn(the(nordsee/f/none)).
'Northern Ireland' < propn(country) < gn(nordirland/nt/none).
'Norway' < propn(country) < gn(norwegen/nt/none).
'Norwegian' < propn(language) < gn(norwegisch/nt/none).
'NSA' < propn(org) < gn(the('NSA'/f/none)).
'Nuremberg' < propn(city) < gn(nürnberg/nt/none).
'Oceania' < propn(country) < gn(ozeanien/nt/none).
'OECD' < propn(org) < gn(the('OECD'/f/none)).
'Olaf' < propn([human, male]).
'Oliver' < propn([human, male]).
'Olivia' < propn([human, female]).
'Olympic Games' < propn(event) < gn(the('Olympisch' # spiele/pl)).
'Olympics' < propn(event) < gn(the('Olympisch' # spiele/pl)).
'Omicron' < propn(state) < gn(omikron/nt/none).
'OPEC' < propn(org) < gn(the('OPEC'/f/none)).
'Pacific' < propn(place) < gn(the(pazifik/m/none)).
'Pacific Ocean' < propn(place) < gn(the(pazifik/m/none)).
'Pakistan' < propn(country).
'Palatinate' < propn(country) < gn(the(pfalz/f/none)).
'Palestine' < propn(country) < gn(palästina/nt/none).
'Paris' < propn(city).
'Pat' < propn(male).
'Patricia' < propn([human, female]).
'Patrick' < propn([human, male]).
'Paul' < propn([human, male]).
'Pentagon' < propn(org) < gn(the(pentagon/nt/none)).
'Persian' < propn(language) < gn(persisch/nt/none).
'Persian Gulf' < propn(place) < gn(the(persisch # golf/m/none)).
'Peru' < propn(country).
'Peter' < propn([human, male]).
'Phil' < propn([human, male]).
'Philip' < propn([human, male]).
'Philippines' < propn(country) < gn(the(philippinen/pl)).
'Piedmont' < propn(country) < gn(piemont/nt/none).
'Pierre' < propn([human, male]).
'Poland' < propn(country) < gn(polen/nt/none).
'Polish' < propn(language) < gn(polnisch/nt/none).
'Pomerania' < propn(country) < gn(pommern/nt/none).
'Portugal' < propn(country).
'Portuguese' < propn(language) < gn(portugiesisch/nt/none).
'Prague' < propn(city) < gn(prag/nt/none).
'Premier League' < propn(org) < gn(the('Premier League'/f/none)).
'Prussia' < propn(country) < gn(preußen/nt/none).
'Pyrenees' < propn(place) < gn(the(pyrenäen/pl)).
'Qatar' < propn(country) < gn(katar/nt/none).
'Rachel' < propn([human, female]).
'Ralph' < propn([human, male]).
'Ray' < propn(male).
'Real Madrid' < propn(org).
'Rebecca' < propn([human, female]).
'Red Cross' < propn(org) < gn(the('Rot' # kreuz/nt/none)).
'Red Sea' < propn(place) < gn(the(rot # meer/nt/none)).
'Republican Party' < propn(org) < gn(the('Republikanisch' # partei/f/none)).
'Rhine' < propn(place) < gn(the(rhein/m/none)).
'Rhineland' < propn(country) < gn(the(rheinland/nt/none)).
'Rhineland-Palatinate' < propn(country) < gn('Rheinland-Pfalz'/nt/none).
'Rhodes' < propn(country) < gn('Rhodos').
'Richard' < propn([human, male]).
'Rick' < propn([human, male]).
'Riyadh' < propn(city) < gn(riad/nt/none).
'Rob' < propn(male).
'Robert' < propn([human, male]).
'Roger' < propn([human, male]).
'Roland' < propn([human, male]).
'Roman Empire' < propn(place) < gn(the(römisch # reich/nt/none/s)).
'Romania' < propn(country) < gn(rumänien/nt/none).
'Romanian' < propn(language) < gn(rumänisch/nt/none).
'Rome' < propn(city) < gn(rom/nt/none).
'Ronald' < propn([human, male]).
'Royal Mail' < propn(org).
'Russia' < propn(country) < gn(russland/nt/none).
'Russian' < propn(language) < gn(russisch/nt/none).
'Ruth' < propn([human, female]).
'Rwanda' < propn(country) < gn(ruanda/nt/none).
'Ryan' < propn([human, male]).
'Sabine' < propn([human, female]).
'Sahara' < propn(place) < gn(the(sahara/f/none)).
'Saint Petersburg' < propn(city) < gn('Sankt Petersburg'/nt/none).
'Sally' < propn([human, female]).
'Sam' < propn([human, male]).
'Samantha' < propn([human, female]).
'Samuel' < propn([human, male]).
'San Francisco' < propn(city).
'Sandra' < propn([human, female]).
'Sara' < propn([human, female]).
'Sarah' < propn([human, female]).
'Sardinia' < propn(country) < gn(sardinien/nt/none).
'Saudi Arabia' < propn(country) < gn('Saudi-Arabien'/nt/none).
'Saxony' < propn(country) < gn(sachsen/nt/none).
'Saxony-Anhalt' < propn(country) < gn('Sachsen-Anhalt'/nt/none).
'Scandinavia' < propn(country) < gn(skandinavien/nt/none).
'Scotland' < propn(country) < gn(schottland/nt/none).
'Scott' < propn([human, male]).
'Sean' < propn([human, male]).
'Second World War' < propn(event) < gn(the('Zweit' # weltkrieg/m/none/s)).
'Security Council' < propn(org) < gn(the(sicherheitsrat/m/none)).
'Seoul' < propn(city).
'Serbia' < propn(country) < gn(serbien/nt/none).
'Serbian' < propn(language) < gn(serbisch/nt/none).
'Seville' < propn(city) < gn(sevilla/nt/none).
'Shanghai' < propn(city).
'Sharon' < propn([human, female]).
'Siberia' < propn(country) < gn(sibirien/nt/none).
'Sicily' < propn(country) < gn(sizilien/nt/none).
'Silesia' < propn(country) < gn(schlesien/nt/none).
'Simon' < propn([human, male]).
'Singapore' < propn(country) < gn(singapur/nt/none).
'Slovak' < propn(language) < gn(slowakisch/nt/none).
'Slovakia' < propn(country) < gn(the(slowakei/f/none)).
'Slovenia' < propn(country) < gn(slowenien/nt/none).
'Slovenian' < propn(language) < gn(slowenisch/nt/none).
'Somalia' < propn(country).
'Sophia' < propn([human, female]).
'Sophie' < propn([human, female]).
'South Africa' < propn(country) < gn(südafrika/nt/none).
'South America' < propn(country) < gn(südamerika/nt/none).
'South Carolina' < propn(country).
'South Korea' < propn(country) < gn(südkorea/nt/none).
'South Pole' < propn(place) < gn(the(südpol/m/none)).
'South Tyrol' < propn(country) < gn(südtirol/nt/none).
'Southeast Asia' < propn(country) < gn(südostasien/nt/none).
'Soviet Union' < propn(country) < gn(the(sowjetunion/f/none)).
'Spain' < propn(country) < gn(spanien/nt/none).
'Spanish' < propn(language) < gn(spanisch/nt/none).
'Sri Lanka' < propn(country).
'Star Trek' < propn(text).
'Star Wars' < propn(text).
'Statue of Liberty' < propn(place) < gn(the(freiheitsstatue/f/none)).
'Stefan' < propn([human, male]).
'Stella' < propn(female).
'Stephan' < propn(male).
'Stephanie' < propn([human, female]).
'Stephen' < propn([human, male]).
'Steve' < propn([human, male]).
'Steven' < propn([human, male]).
'Stockholm' < propn(city).
'Strasbourg' < propn(city) < gn(straßburg/nt/none).
'Styria' < propn(country) < gn(the(steiermark/f/none)).
'Sudan' < propn(country) < gn(the(sudan/m/none)).
'Sue' < propn(female).
'Suez Canal' < propn(place) < gn(the(suezkanal/m/none)).
'Super Bowl' < propn(event) < gn(the('Super Bowl'/m/none)).
'Supreme Court' < propn(org) < gn(the('Oberst' # gerichtshof/m/none)).
'Susan' < propn([human, female]).
'Swabia' < propn(country) < gn(schwaben/nt/none).
'Sweden' < propn(country) < gn(schweden/nt/none).
'Swedish' < propn(language) < gn(schwedisch/nt/none).
'Switzerland' < propn(country) < gn(the(schweiz/f/none)).
'Sydney' < propn(city).
'Syria' < propn(country) < gn(syrien/nt/none).
'Taiwan' < propn(country).
'Tajikistan' < propn(country) < gn(tadschikistan/nt/none).
'Taliban' < propn(org) < gn(the(taliban/pl)).
'Tanzania' < propn(country) < gn(tansania/nt/none).
'Tasmania' < propn(country) < gn(tasmanien/nt/none).
'Ted' < propn([human, male]).
'Tehran' < propn(city) < gn(teheran/nt/none).
'Tenerife' < propn(country) < gn(teneriffa/nt/none).
'Texas' < propn(country).
'Thai' < propn(language) < gn(thailändisch/nt/none).
'Thailand' < propn(country).
'Thames' < propn(place) < gn(the(themse/f/none)).
'Thanksgiving' < propn(day).
'The Hague' < propn(city) < gn('Den Haag'/nt/none).
'Theresa' < propn([human, female]).
'Thomas' < propn([human, male]).
'Thuringia' < propn(country) < gn(thüringen/nt/none).
'Bill' < propn([human, male]).
'Chuck' < propn([human, male]).
'Frank' < propn([human, male]).
'Jack' < propn([human, male]).
'Mark' < propn([human, male]).
'Nick' < propn([human, male]).
'Rob' < propn([human, male]).
'Sue' < propn([human, female]).
'Tim' < propn([human, male]).
'Timothy' < propn([human, male]).
'Tokyo' < propn(city) < gn(tokio/nt/none).
'Tom' < propn([human, male]).
'Tony' < propn([human, male]).
'Toronto' < propn(city).
'Transylvania' < propn(country) < gn(siebenbürgen/nt/none).
'Tripoli' < propn(city) < gn(tripolis/nt/none).
'Tunisia' < propn(country) < gn(tunesien/nt/none).
'Turkey' < propn(country) < gn(the(türkei/f/none)).
'Turkish' < propn(language) < gn(türkisch/nt/none).
'Tuscany' < propn(country) < gn(the(toskana/f/none)).
'Tyrol' < propn(country) < gn(tirol/nt/none).
'U.K.' < propn(country) < gn(the('Vereinigt' # königreich/nt/none)).
'U.S.' < propn(country) < gn(the('USA'/pl/o/'US')).
'UAE' < propn(country) < gn(the('VAE'/pl)).
'UEFA' < propn(org) < gn(the('UEFA'/f/none)).
'Uganda' < propn(country).
'UK' < propn(country) < gn(head:(animate; concrete; place; info; time; abstract), [], 'UK'/nt/none)
    < gn(the('Vereinigt' # königreich/nt/none)).
'Ukraine' < propn(country) < gn(the(ukraine/f/none/o)).
'Ukrainian' < propn(language) < gn(ukrainisch/nt/none).
'UN' < propn(org) < gn(the('UN'/pl)).
'UNESCO' < propn(org) < gn(the('UNESCO'/f/none)).
'United Arab Emirates' < propn(country) < gn(the('Vereinigt' # 'Arabisch' # emirate/pl)).
'United Kingdom' < propn(country) < gn(the('Vereinigt' # königreich/nt/none)).
'United Nations' < propn(org) < gn(the('Vereint' # nationen/pl)).
'United States' < propn(country) < gn(the('Vereinigt' # staaten/pl)).
'United States of America' < propn(country) < gn(the('USA'/pl/o/'US')).
'Upper Austria' < propn(country) < gn(oberösterreich/nt/none).
'Upper Bavaria' < propn(country) < gn(oberbayern/nt/none).
'Ursula' < propn([human, female]).
'US' < propn(country) < gn(the('USA'/pl/o/'US')).
'USA' < propn(country) < gn(the('USA'/pl/o/'US')).
'USSR' < propn(country) < gn(the('UdSSR'/f/none)).
'Uzbekistan' < propn(country) < gn(usbekistan/nt/none).
'Vatican' < propn(country) < gn(the(vatikan/m/none)).
'Venezuela' < propn(country).
'Venice' < propn(city) < gn(venedig/nt/none).
'Victoria' < propn([human, female]).
'Vienna' < propn(city) < gn(wien/nt/none).
'Vietnam' < propn(country).
'Vietnamese' < propn(language) < gn(vietnamesisch/nt/none).
'Vladimir' < propn([human, male]).
'Volga' < propn(place) < gn(the(wolga/f/none)).
'Wales' < propn(country).
'Wall Street' < propn(place) < gn(the('Wall Street'/f/none)).
'Wallonia' < propn(country) < gn(wallonien/nt/none).
'Walter' < propn([human, male]).
'Warsaw' < propn(city) < gn(warschau/nt/none).
'Washington' < propn(city).
'Wayne' < propn([human, male]).
'West Bank' < propn(country) < gn(the(westjordanland/nt/none)).
'West Germany' < propn(country) < gn(westdeutschland/nt/none).
'Western Europe' < propn(country) < gn(westeuropa/nt/none).
'Westphalia' < propn(country) < gn(westfalen/nt/none).
'White House' < propn(org) < gn(the('Weiß' # haus/nt/none)).
'Will' < propn(male).
'William' < propn([human, male]).
'Wolfgang' < propn([human, male]).
'World Bank' < propn(org) < gn(the(weltbank/f/none)).
'World Cup' < propn(event) < gn(the(weltmeisterschaft/f/en)).
'World Food Programme' < propn(org) < gn(the(welternährungsprogramm/nt/none)).
'World Health Organization' < propn(org) < gn(the(weltgesundheitsorganisation/f/none)).
'World Trade Organization' < propn(org) < gn(the(welthandelsorganisation/f/none)).
'World War II' < propn(event) < gn(the('Zweit' # weltkrieg/m/none/s)).
'World Wide Web' < propn(network) < gn(the('World Wide Web'/nt/none)).
'WTO' < propn(org) < gn(the('WTO'/f/none)).
'Yemen' < propn(country) < gn(the(jemen/m/none)).
'Yugoslavia' < propn(country) < gn(jugoslawien/nt/none).
'Zambia' < propn(country) < gn(sambia/nt/none).
'Zimbabwe' < propn(country) < gn(simbabwe/nt/none).
'Zurich' < propn(city) < gn(zürich/nt/none).
