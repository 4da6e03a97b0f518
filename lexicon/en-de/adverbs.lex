% Single adverbs, and qualifiers of adjectives, adverbs and numbers.
aboard < adv(place) < gadv('an Bord').
about < qual < gadv(etwa).
above < adv(place) < gadv(oben).
abroad < adv(place) < gadv('im Ausland').
abruptly < adv < gadv(abrupt).
absolutely < qual < gadv(absolut) < adv(sentence) < gadv(unbedingt).
accidentally < adv < gadv(versehentlich).
accordingly < adv < gadv(entsprechend) < adv(sentence) < gadv(dementsprechend).
accurately < adv < gadv(genau).
actively < adv < gadv(aktiv).
actually < adv(sentence) < gadv(tatsächlich).
additionally < adv(sentence) < gadv(zusätzlich).
adequately < adv < gadv(angemessen).
admittedly < adv(sentence) < gadv(zugegebenermaßen).
afaik < adv(sentence) < gadv('soweit ich weiß').
afresh < adv < gadv('von Neuem').
afterward < adv(time) < gadv(danach).
afterwards < adv(time) < gadv(danach).
again < adv(time)
        < gadv(near(word([try, press, run, enter, click, tap, select, start, send, check, install, 'log in', sign,
            log, open, edit, contact, type, download, submit, call, use, execute, ask])), erneut) < gadv(wieder).
ahead < adv(place) < gadv(voraus).
alike < adv < gadv(gleichermaßen).
allegedly < adv(sentence) < gadv(angeblich).
almost < qual < gadv(fast) < adv(focus) < gadv(fast).
alone < adv < gadv(allein).
aloud < adv < gadv(laut).
alphabetically < adv < gadv(alphabetisch).
already < adv(time) < gadv(bereits).
also < adv(focus) < gadv(auch) < adv(sentence) < gadv(near(word([be])), auch) < gadv(außerdem).
alternately < adv(sentence) < gadv(alternativ) < adv < gadv(abwechselnd).
alternatively < adv(sentence) < gadv(alternativ).
altogether < adv < gadv(ganz) < adv(sentence) < gadv(insgesamt).
always < adv(time) < gadv(immer).
amazingly < qual < gadv(erstaunlich) < adv(sentence) < gadv(erstaunlicherweise).
anew < adv < gadv('von Neuem').
angrily < adv < gadv(wütend).
annually < adv(time) < gadv(jährlich).
anonymously < adv < gadv(anonym).
anyhow < adv(sentence) < gadv(jedenfalls).
anymore < adv(time) < gadv(mehr).
anytime < adv(time) < gadv(jederzeit).
anyway < adv(sentence) < gadv(trotzdem).
anyways < adv(sentence) < gadv(jedenfalls).
anywhere < adv(place) < gadv(überall).
apart < adv < gadv(auseinander).
apiece < adv < gadv(jeweils).
apologies < adv(interjection) < gadv('Entschuldigung').
apparently < adv(sentence) < gadv(anscheinend).
appropriately < adv < gadv(entsprechend).
approx < qual < gadv('ca.').
approximately < qual < gadv(ungefähr).
arbitrarily < adv < gadv(beliebig) < qual < gadv(beliebig).
arguably < adv(sentence) < gadv(wohl).
around < qual < gadv(etwa) < adv(place) < gadv(herum).
artificially < adv < gadv(künstlich).
asap < adv(time) < gadv('so bald wie möglich').
ashore < adv(place) < gadv('an Land').
aside < adv(place) < gadv(beiseite).
asynchronously < adv < gadv(asynchron).
'at least' < qual < gadv(mindestens) < adv(sentence) < gadv(zumindest).
'at most' < qual < gadv(höchstens) < adv(focus) < gadv(höchstens).
automatically < adv < gadv(automatisch).
away < adv(place) < gadv(weg).
awfully < qual < gadv(furchtbar).
awhile < adv(time) < gadv('eine Weile').
back < adv(place) < gadv(zurück).
backward < adv < gadv(rückwärts).
backwards < adv < gadv(rückwärts).
badly < adv < gadv(near(word([injure, damage, hurt, burn, wound, hit])), schwer) < gadv(schlecht)
    < qual < gadv(schwer).
barely < adv(focus) < gadv(kaum) < qual < gadv(kaum).
basically < adv(sentence) < gadv(grundsätzlich).
beautifully < adv < gadv(wunderschön).
before < adv(time) < gadv(zuvor).
beforehand < adv(time) < gadv(vorher).
behind < adv(place) < gadv(dahinter).
below < adv(place) < gadv(unten).
besides < adv(sentence) < gadv(außerdem).
best < adv < gadv('am besten').
better < adv < gadv(besser).
beyond < adv(place) < gadv('darüber hinaus').
blindly < adv < gadv(blind).
briefly < adv < gadv(kurz).
briskly < adv < gadv(zügig).
broadly < adv < gadv(weitgehend).
btw < adv(sentence) < gadv(übrigens).
calmly < adv < gadv(ruhig).
carefully < adv
        < gadv(near(word([remove, pull, lift, open, insert, handle, slide, place, push, drive, pour])), vorsichtig)
        < gadv(sorgfältig).
casually < adv < gadv(beiläufig).
cautiously < adv < gadv(vorsichtig).
centrally < adv < gadv(zentral).
certainly < adv(sentence) < gadv(sicherlich).
cheaply < adv < gadv(günstig).
chiefly < adv(focus) < gadv(hauptsächlich).
circa < qual < gadv(circa).
cleanly < adv < gadv(sauber).
clearly < adv < gadv(near(word([identify, label, define, mark, best])), eindeutig) < gadv(deutlich)
    < adv(sentence) < gadv(eindeutig).
clockwise < adv < gadv('im Uhrzeigersinn').
close < adv(place) < gadv(nahe).
closely < adv < gadv(genau) < qual < gadv(eng).
closer < adv < gadv(näher).
coincidentally < adv(sentence) < gadv(zufälligerweise).
collectively < adv < gadv(gemeinsam).
colloquially < adv < gadv(umgangssprachlich).
comfortably < adv < gadv(bequem).
commercially < adv < gadv(kommerziell).
commonly < adv(time) < gadv(häufig).
comparatively < qual < gadv(vergleichsweise).
completely < adv([manner, state]) < gadv(vollständig) < qual < gadv(vollständig).
comprehensively < adv < gadv(umfassend).
conceivably < adv(sentence) < gadv(möglicherweise).
conclusively < adv < gadv(abschließend).
concurrently < adv < gadv(gleichzeitig).
conditionally < adv < gadv(bedingt).
consecutively < adv < gadv(nacheinander).
consequently < adv(sentence) < gadv(folglich).
considerably < qual < gadv(erheblich) < adv < gadv(erheblich).
consistently < adv < gadv(konsistent).
constantly < adv(time) < gadv(ständig).
continually < adv(time) < gadv(ständig).
continuously < adv(time) < gadv(kontinuierlich).
conveniently < adv < gadv(bequem) < adv(sentence) < gadv(praktischerweise).
conventionally < adv(sentence) < gadv(üblicherweise).
conversely < adv(sentence) < gadv(umgekehrt).
correctly < adv([manner, state]) < gadv(korrekt).
correspondingly < adv < gadv(entsprechend).
counterclockwise < adv < gadv('gegen den Uhrzeigersinn').
critically < adv < gadv(kritisch).
crucially < adv(sentence) < gadv('vor allem').
cumulatively < adv < gadv(kumulativ).
curiously < adv(sentence) < gadv(merkwürdigerweise).
currently < adv(time) < gadv(derzeit).
customarily < adv(sentence) < gadv(üblicherweise).
daily < adv(time) < gadv(täglich).
decidedly < qual < gadv(ausgesprochen).
deep < adv < gadv(tief).
deeply < adv < gadv(tief) < qual < gadv(zutiefst).
definitely < adv(sentence) < gadv(definitiv).
deliberately < adv < gadv(bewusst).
desperately < adv < gadv(verzweifelt).
differently < adv < gadv(anders).
digitally < adv < gadv(digital).
directly < adv < gadv(direkt) < adv(focus) < gadv(direkt).
distinctly < adv < gadv(deutlich).
domestically < adv(place) < gadv('im Inland').
doubly < qual < gadv(doppelt).
doubtless < adv(sentence) < gadv(zweifellos).
down < adv(place) < gadv('nach unten').
downhill < adv(place) < gadv(bergab).
downright < qual < gadv(geradezu).
downstairs < adv(place) < gadv(unten).
downtown < adv(place) < gadv('in der Innenstadt').
downward < adv(place) < gadv('nach unten').
downwards < adv(place) < gadv('nach unten').
dramatically < adv < gadv(drastisch).
drastically < adv < gadv(drastisch).
duly < adv < gadv(ordnungsgemäß).
dynamically < adv < gadv(dynamisch).
eagerly < adv < gadv(gespannt).
earlier < adv(time) < gadv(früher).
early < adv(time) < gadv(früh).
easily < adv < gadv(near(word([occur, happen, break, damage, bruise, become, lose, forget, overlook, miss])), leicht)
        < gadv(einfach).
eastward < adv(place) < gadv('nach Osten').
economically < adv < gadv(wirtschaftlich).
effectively < adv < gadv(effektiv).
efficiently < adv < gadv(effizient).
effortlessly < adv < gadv(mühelos).
electronically < adv < gadv(elektronisch).
elsewhere < adv(place) < gadv('an anderer Stelle').
emotionally < adv < gadv(emotional).
endlessly < adv(time) < gadv(endlos).
enormously < adv < gadv(enorm) < qual < gadv(enorm).
entirely < adv < gadv(vollständig) < qual < gadv(völlig).
equally < qual < gadv(ebenso) < adv < gadv(gleichermaßen).
erroneously < adv < gadv(irrtümlich).
especially < adv(focus) < gadv(insbesondere) < qual < gadv(besonders).
essentially < adv(sentence) < gadv('im Wesentlichen').
even < adv(focus) < gadv(sogar).
evenly < adv < gadv(gleichmäßig).
eventually < adv(time) < gadv(schließlich).
ever < adv(time) < gadv(jemals).
everywhere < adv(place) < gadv(überall).
evidently < adv(sentence) < gadv(offenbar).
exactly < adv < gadv(genau) < qual < gadv(genau) < adv(focus) < gadv(genau).
exceedingly < qual < gadv(äußerst).
exceptionally < qual < gadv(außergewöhnlich) < adv(sentence) < gadv(ausnahmsweise).
excessively < qual < gadv(übermäßig) < adv < gadv(übermäßig).
exclusively < adv(focus) < gadv(ausschließlich).
experimentally < adv < gadv(experimentell).
explicitly < adv < gadv(ausdrücklich).
expressly < adv < gadv(ausdrücklich).
extensively < adv < gadv(ausgiebig).
externally < adv < gadv(extern).
extraordinarily < qual < gadv(außerordentlich).
extremely < qual < gadv(äußerst).
fairly < qual < gadv(recht) < adv < gadv(fair).
faithfully < adv < gadv(getreu).
falsely < adv < gadv(fälschlicherweise).
famously < adv(sentence) < gadv(bekanntlich).
far < adv(place) < gadv(weit) < qual < gadv(weit).
farther < adv(place) < gadv(weiter).
fast < adv < gadv(schnell).
faster < adv < gadv(schneller).
fatally < adv < gadv(tödlich).
favorably < adv < gadv(positiv).
'fewer than' < qual < gadv('weniger als').
fiercely < adv < gadv(heftig).
finally < adv(sentence) < gadv(schließlich).
financially < adv < gadv(finanziell).
fine < adv < gadv(gut).
finely < adv < gadv(fein).
firmly < adv([manner, state]) < gadv(near(word([believe, reject, oppose])), entschieden) < gadv(fest).
first < adv(time) < gadv(zunächst).
firstly < adv(sentence) < gadv(erstens).
forcefully < adv < gadv(zwangsweise).
forcibly < adv < gadv(zwangsweise).
foremost < adv(sentence) < gadv('vor allem').
forever < adv(time) < gadv('für immer').
formally < adv < gadv(formal).
formerly < adv(time) < gadv(früher).
forthwith < adv(time) < gadv(unverzüglich).
fortunately < adv(sentence) < gadv(glücklicherweise).
forward < adv(place) < gadv(vorwärts).
forwards < adv(place) < gadv(vorwärts).
frankly < adv(sentence) < gadv('offen gesagt').
frantically < adv < gadv(verzweifelt).
freely < adv < gadv(frei).
frequently < adv(time) < gadv(häufig).
freshly < adv < gadv(frisch).
fully < adv([manner, state]) < gadv(vollständig) < qual < gadv(vollständig).
fundamentally < adv < gadv(grundlegend) < qual < gadv(grundlegend).
further < adv < gadv(weiter) < adv(sentence) < gadv(außerdem).
furthermore < adv(sentence) < gadv(außerdem).
fyi < adv(sentence) < gadv('zur Info').
generally < adv(sentence) < gadv('im Allgemeinen').
gently < adv < gadv(near(word([press, tap, push])), leicht) < gadv(vorsichtig).
genuinely < adv < gadv(wirklich) < qual < gadv(wirklich).
gladly < adv < gadv(gerne).
globally < adv < gadv(global).
gracefully < adv < gadv(ordnungsgemäß).
gradually < adv < gadv('nach und nach').
graphically < adv < gadv(grafisch).
greatly < adv < gadv(erheblich).
halfway < adv(place) < gadv('auf halbem Weg').
happily < adv < gadv(gerne) < adv(sentence) < gadv(glücklicherweise).
hard < adv < gadv(hart).
harder < adv < gadv(härter).
hardly < adv(focus) < gadv(kaum) < qual < gadv(kaum).
hastily < adv < gadv(hastig).
headlong < adv < gadv(kopfüber).
heartily < adv < gadv(herzlich).
heavily < adv < gadv(stark) < qual < gadv(stark).
hence < adv(sentence) < gadv(daher).
henceforth < adv(time) < gadv(fortan).
here < adv(place) < gadv(hier).
hereafter < adv(time) < gadv('im Folgenden').
hereby < adv(sentence) < gadv(hiermit).
herein < adv(place) < gadv(hierin).
hereinafter < adv(time) < gadv('im Folgenden').
herewith < adv(sentence) < gadv(hiermit).
high < adv < gadv(hoch).
highly < qual < gadv(sehr) < adv < gadv(dringend).
historically < adv(sentence) < gadv('historisch gesehen').
hitherto < adv(time) < gadv(bisher).
home < adv(place) < gadv('nach Hause').
honestly < adv(sentence) < gadv('ehrlich gesagt') < adv < gadv(ehrlich).
hopefully < adv(sentence) < gadv(hoffentlich).
horizontally < adv < gadv(horizontal).
hourly < adv(time) < gadv(stündlich).
however < adv(sentence) < gadv(jedoch).
hugely < qual < gadv(enorm).
ideally < adv(sentence) < gadv(idealerweise).
identically < adv < gadv(identisch).
illegally < adv < gadv(illegal).
immediately < adv(time) < gadv(sofort) < adv(focus) < gadv(unmittelbar).
immensely < qual < gadv(ungemein) < adv < gadv(ungemein).
implicitly < adv < gadv(implizit).
importantly < adv(sentence) < gadv('vor allem').
improperly < adv < gadv(unsachgemäß).
inadvertently < adv < gadv(versehentlich).
incidentally < adv(sentence) < gadv(übrigens).
inconsistently < adv < gadv(uneinheitlich).
incorrectly < adv([manner, state]) < gadv(falsch).
increasingly < qual < gadv(zunehmend) < adv < gadv(zunehmend).
incredibly < qual < gadv(unglaublich).
incrementally < adv < gadv(schrittweise).
indeed < adv(sentence) < gadv(tatsächlich).
indefinitely < adv(time) < gadv('auf unbestimmte Zeit').
independently < adv < gadv(unabhängig).
indirectly < adv < gadv(indirekt).
individually < adv < gadv(einzeln).
indoors < adv(place) < gadv(drinnen).
inevitably < adv(sentence) < gadv(zwangsläufig).
infinitely < qual < gadv(unendlich) < adv < gadv(unendlich).
infrequently < adv(time) < gadv(selten).
inherently < adv < gadv('von Natur aus').
initially < adv(time) < gadv(zunächst).
inline < adv < gadv(inline).
inside < adv(place) < gadv(innen).
instantly < adv(time) < gadv(sofort).
instead < adv(sentence) < gadv(stattdessen).
intelligently < adv < gadv(intelligent).
intentionally < adv < gadv(absichtlich).
interactively < adv < gadv(interaktiv).
interchangeably < adv < gadv(synonym).
interestingly < adv(sentence) < gadv(interessanterweise).
intermittently < adv(time) < gadv(zeitweise).
internally < adv < gadv(intern).
internationally < adv < gadv(international).
invariably < adv(time) < gadv(stets).
inward < adv(place) < gadv('nach innen').
inwards < adv(place) < gadv('nach innen').
ironically < adv(sentence) < gadv(ironischerweise).
jointly < adv < gadv(gemeinsam).
just < adv(focus) < gadv(nur) < adv(time) < gadv(gerade) < adv(sentence) < gadv(einfach).
kinda < qual < gadv(irgendwie).
kindly < adv(sentence) < gadv(bitte).
knowingly < adv < gadv(wissentlich).
largely < adv < gadv(weitgehend) < qual < gadv(weitgehend).
last < adv(time) < gadv(zuletzt).
lastly < adv(sentence) < gadv(schließlich).
late < adv(time) < gadv(spät).
lately < adv(time) < gadv('in letzter Zeit').
later < adv(time) < gadv(später).
left < adv(place) < gadv(links).
legally < adv < gadv(rechtlich).
lengthwise < adv < gadv('der Länge nach').
'less than' < qual < gadv('weniger als').
lightly < adv < gadv(leicht).
likely < adv(sentence) < gadv(wahrscheinlich).
likewise < adv(sentence) < gadv(ebenso).
literally < adv < gadv(buchstäblich).
live < adv < gadv(live).
locally < adv < gadv(lokal).
logically < adv < gadv(logisch) < adv(sentence) < gadv(logischerweise).
long < adv(time) < gadv(lange).
longer < adv(time) < gadv(länger).
loosely < adv < gadv(lose).
loudly < adv < gadv(laut).
luckily < adv(sentence) < gadv('zum Glück').
magically < adv < gadv('wie von Zauberhand').
mainly < adv(focus) < gadv(hauptsächlich).
manually < adv < gadv(manuell).
marginally < qual < gadv(geringfügig) < adv < gadv(geringfügig).
markedly < adv < gadv(deutlich).
massively < adv < gadv(massiv).
maybe < adv(sentence) < gadv(vielleicht).
meantime < adv(time) < gadv(inzwischen).
meanwhile < adv(time) < gadv(inzwischen).
medically < adv < gadv(medizinisch).
mentally < adv < gadv(geistig).
merely < adv(focus) < gadv(lediglich).
methodically < adv < gadv(methodisch).
mildly < qual < gadv(leicht).
mistakenly < adv < gadv(irrtümlich).
moderately < qual < gadv(mäßig).
momentarily < adv(time) < gadv(kurzzeitig).
monthly < adv(time) < gadv(monatlich).
'more than' < qual < gadv('mehr als').
moreover < adv(sentence) < gadv('darüber hinaus').
mostly < adv(focus) < gadv(überwiegend) < adv(time) < gadv(meistens).
mutually < adv < gadv(gegenseitig).
namely < adv(focus) < gadv(nämlich).
narrowly < adv < gadv(knapp).
nationally < adv(place) < gadv(landesweit).
nationwide < adv(place) < gadv(landesweit).
natively < adv < gadv(nativ).
naturally < adv(sentence) < gadv(natürlich).
nearby < adv(place) < gadv('in der Nähe').
nearly < qual < gadv(fast) < adv(focus) < gadv(fast).
neatly < adv < gadv(ordentlich).
necessarily < adv(sentence) < gadv(unbedingt).
needlessly < adv < gadv(unnötig).
negatively < adv < gadv(negativ).
never < adv(time) < gadv(nie).
nevertheless < adv(sentence) < gadv(dennoch).
newly < adv < gadv(neu) < qual < gadv(neu).
next < adv(time) < gadv('als Nächstes').
nicely < adv < gadv(gut).
nightly < adv(time) < gadv('jede Nacht').
'non-stop' < adv(time) < gadv(ununterbrochen).
nonetheless < adv(sentence) < gadv(dennoch).
nonstop < adv(time) < gadv(ununterbrochen).
normally < adv(sentence) < gadv(normalerweise) < adv < gadv(normal).
northward < adv(place) < gadv('nach Norden').
notably < adv(focus) < gadv(insbesondere).
noticeably < adv < gadv(spürbar) < qual < gadv(spürbar).
notoriously < qual < gadv(bekanntermaßen).
now < adv(time) < gadv(jetzt).
nowadays < adv(time) < gadv(heutzutage).
nowhere < adv(place) < gadv(nirgendwo).
'o''clock' < adv(postposed) < gadv('Uhr').
obviously < adv(sentence) < gadv(natürlich) < qual < gadv(offensichtlich).
occasionally < adv(time) < gadv(gelegentlich).
oddly < adv(sentence) < gadv(seltsamerweise) < adv < gadv(seltsam).
officially < adv < gadv(offiziell).
offline < adv < gadv(offline).
offshore < adv(place) < gadv('vor der Küste').
often < adv(time) < gadv(häufig).
oftentimes < adv(time) < gadv(oftmals).
omg < adv(interjection) < gadv('oh mein Gott').
once < adv(time) < gadv(einmal).
online < adv < gadv(online).
only < adv(focus) < gadv(nur) < qual < gadv(nur).
onward < adv(place) < gadv(weiter).
onwards < adv(place) < gadv(weiter).
openly < adv < gadv(offen).
optionally < adv(sentence) < gadv(optional).
orally < adv < gadv(mündlich).
ordinarily < adv(sentence) < gadv(normalerweise).
originally < adv(time) < gadv(ursprünglich).
ostensibly < adv(sentence) < gadv(angeblich).
otherwise < adv([sentence, alternative]) < gadv(andernfalls)
    < adv(manner) < gadv(near(word([unless])), anders) < gadv(anderweitig)
    < qual < gadv(ansonsten).
outdoors < adv(place) < gadv('im Freien').
outright < adv < gadv(gänzlich).
outside < adv(place) < gadv(draußen).
outward < adv(place) < gadv('nach außen').
outwards < adv(place) < gadv('nach außen').
over < qual < gadv(über).
overall < adv(sentence) < gadv(insgesamt).
overboard < adv(place) < gadv('über Bord').
overly < qual < gadv(übermäßig).
overnight < adv(time) < gadv('über Nacht').
overseas < adv(place) < gadv('im Ausland').
overwhelmingly < adv < gadv(überwiegend).
paradoxically < adv < gadv(paradoxerweise).
partially < adv([manner, state]) < gadv(teilweise) < qual < gadv(teilweise).
particularly < qual < gadv(besonders) < adv(focus) < gadv(insbesondere).
partly < adv([manner, state]) < gadv(teilweise) < qual < gadv(teilweise).
patiently < adv < gadv(geduldig).
peacefully < adv < gadv(friedlich).
perfectly < adv < gadv(perfekt) < qual < gadv(vollkommen).
perhaps < adv(sentence) < gadv(vielleicht).
periodically < adv(time) < gadv(regelmäßig).
permanently < adv < gadv(dauerhaft).
personally < adv < gadv(persönlich).
physically < adv < gadv(physisch).
plainly < adv < gadv(deutlich).
pls < adv(sentence) < gadv(bitte).
plz < adv(sentence) < gadv(bitte).
politely < adv < gadv(höflich).
politically < adv < gadv(politisch).
poorly < adv < gadv(schlecht).
positively < adv < gadv(positiv).
possibly < adv(sentence) < gadv(möglicherweise).
potentially < adv(sentence) < gadv(möglicherweise) < qual < gadv(potenziell).
practically < adv(focus) < gadv(praktisch) < qual < gadv(praktisch).
precisely < adv < gadv(genau) < adv(focus) < gadv(genau).
predictably < adv(sentence) < gadv(erwartungsgemäß).
predominantly < adv(focus) < gadv(überwiegend).
preferably < adv(sentence) < gadv(vorzugsweise).
prematurely < adv(time) < gadv(vorzeitig).
presently < adv(time) < gadv(derzeit).
presumably < adv(sentence) < gadv(vermutlich).
pretty < qual < gadv(ziemlich).
previously < adv(time) < gadv(zuvor).
primarily < adv(focus) < gadv(hauptsächlich).
principally < adv(focus) < gadv(hauptsächlich).
privately < adv < gadv(privat).
probably < adv(sentence) < gadv(wahrscheinlich).
professionally < adv < gadv(professionell).
programmatically < adv < gadv(programmgesteuert).
progressively < adv < gadv(schrittweise).
prominently < adv < gadv('gut sichtbar').
promptly < adv(time) < gadv(umgehend).
properly < adv([manner, state])
        < gadv(near(word([work, function, install, dispose, operate, close, maintain, connect, secure])),
            ordnungsgemäß) < gadv(korrekt).
proudly < adv < gadv(stolz).
publicly < adv < gadv(öffentlich).
purely < qual < gadv(rein) < adv(focus) < gadv(rein).
purposely < adv < gadv(absichtlich).
quarterly < adv(time) < gadv(vierteljährlich).
quicker < adv < gadv(schneller).
quickly < adv < gadv(schnell).
quietly < adv < gadv(near((software; data; word([reject, ignore, drop, discard]))), stillschweigend) < gadv(leise).
quite < qual < gadv(ziemlich).
randomly < adv < gadv(zufällig).
rapidly < adv < gadv(schnell).
rarely < adv(time) < gadv(selten).
rather < qual < gadv(ziemlich) < adv(sentence) < gadv(eher).
readily < adv < gadv('ohne Weiteres').
realistically < adv(sentence) < gadv('realistisch betrachtet').
really < adv(sentence) < gadv(wirklich) < qual < gadv(wirklich).
reasonably < qual < gadv(einigermaßen) < adv < gadv(vernünftig).
recently < adv(time) < gadv(kürzlich).
recursively < adv < gadv(rekursiv).
regardless < adv(sentence) < gadv(trotzdem).
regrettably < adv(sentence) < gadv(leider).
regularly < adv(time) < gadv(regelmäßig).
relatively < qual < gadv(relativ).
reliably < adv < gadv(zuverlässig).
reluctantly < adv < gadv(widerwillig).
remarkably < qual < gadv(bemerkenswert).
remotely < adv < gadv(near(word([work, employee])), remote) < gadv('aus der Ferne').
repeatedly < adv(time) < gadv(wiederholt).
reportedly < adv(sentence) < gadv('Berichten zufolge').
respectively < adv < gadv(jeweils).
retroactively < adv < gadv(rückwirkend).
right < adv(place) < gadv(rechts) < adv(focus) < gadv(direkt) < adv < gadv(richtig).
rightly < adv(sentence) < gadv('zu Recht').
roughly < qual < gadv(ungefähr) < adv < gadv(grob).
routinely < adv(time) < gadv(routinemäßig).
sadly < adv(sentence) < gadv(leider).
safely < adv < gadv(sicher).
scarcely < adv(focus) < gadv(kaum).
scientifically < adv < gadv(wissenschaftlich).
seamlessly < adv < gadv(nahtlos).
secondly < adv(sentence) < gadv(zweitens).
secretly < adv < gadv(heimlich).
securely < adv([manner, state]) < gadv(sicher).
seemingly < qual < gadv(scheinbar) < adv(sentence) < gadv(scheinbar).
seldom < adv(time) < gadv(selten).
selectively < adv < gadv(selektiv).
separately < adv < gadv(separat).
sequentially < adv < gadv(nacheinander).
seriously < adv < gadv(near(word([injure, damage, hurt, wound, ill])), schwer) < gadv(ernsthaft)
    < qual < gadv(schwer).
severely < adv < gadv(stark) < qual < gadv(schwer).
sexually < adv < gadv(sexuell).
sharply < adv < gadv(near(word([turn, brake, criticize])), scharf) < gadv(stark).
shortly < adv(time) < gadv('in Kürze') < adv(focus) < gadv(kurz).
sideways < adv < gadv(seitwärts).
significantly < adv < gadv(erheblich) < qual < gadv(deutlich).
silently < adv < gadv(stillschweigend).
similarly < adv(sentence) < gadv('in ähnlicher Weise')
    < adv < gadv(ähnlich)
    < qual < gadv(ähnlich).
simply < adv(focus) < gadv(einfach).
simultaneously < adv(time) < gadv(gleichzeitig).
since < adv(time) < gadv(seitdem).
sincerely < adv < gadv(aufrichtig).
slightly < qual < gadv(etwas) < adv < gadv(leicht).
slower < adv < gadv(langsamer).
slowly < adv < gadv(langsam).
smoothly < adv < gadv(reibungslos).
snugly < adv < gadv(fest).
socially < adv < gadv(sozial).
softly < adv < gadv(leise).
solely < adv(focus) < gadv(ausschließlich).
someday < adv(time) < gadv('eines Tages').
somehow < adv < gadv(irgendwie).
someplace < adv(place) < gadv(irgendwo).
sometime < adv(time) < gadv(irgendwann).
sometimes < adv(time) < gadv(manchmal).
somewhat < qual < gadv(etwas) < adv < gadv(etwas).
somewhere < adv(place) < gadv(irgendwo).
soon < adv(time) < gadv(bald).
sooner < adv(time) < gadv(früher).
southward < adv(place) < gadv('nach Süden').
sparingly < adv < gadv(sparsam).
specially < adv < gadv(speziell).
specifically < adv(focus) < gadv(speziell) < adv(sentence) < gadv(near(word([mean])), konkret) < gadv(insbesondere).
sporadically < adv(time) < gadv(sporadisch).
statically < adv < gadv(statisch).
steadily < adv < gadv(stetig).
still < adv(time) < gadv(near(word([can, may, must, continue])), weiterhin) < gadv(noch)
    < adv(sentence) < gadv(dennoch).
straight < adv < gadv(direkt).
straightaway < adv(time) < gadv(sofort).
strangely < adv(sentence) < gadv(seltsamerweise) < adv < gadv(seltsam).
strictly < adv < gadv(streng) < qual < gadv(streng).
strongly < adv < gadv(dringend) < qual < gadv(stark).
subsequently < adv(time) < gadv(anschließend).
substantially < adv < gadv(wesentlich) < qual < gadv(wesentlich).
successfully < adv < gadv(erfolgreich).
successively < adv < gadv(nacheinander).
suddenly < adv(time) < gadv(plötzlich).
sufficiently < qual < gadv(ausreichend) < adv < gadv(ausreichend).
suitably < adv < gadv(passend).
super < qual < gadv(super).
supposedly < adv(sentence) < gadv(angeblich).
surely < adv(sentence) < gadv(sicherlich).
surprisingly < qual < gadv(überraschend) < adv(sentence) < gadv(überraschenderweise).
swiftly < adv < gadv(rasch).
systematically < adv < gadv(systematisch).
technically < adv(sentence) < gadv('technisch gesehen') < qual < gadv(technisch).
temporarily < adv(time) < gadv(vorübergehend).
tenderly < adv < gadv(zärtlich).
terribly < qual < gadv(schrecklich).
thankfully < adv(sentence) < gadv('zum Glück').
then < adv(time) < gadv(dann).
theoretically < adv(sentence) < gadv(theoretisch).
thereafter < adv(time) < gadv(danach).
thereby < adv(sentence) < gadv(dadurch).
therefor < adv(sentence) < gadv(daher).
therefore < adv(sentence) < gadv(daher).
therein < adv(place) < gadv(darin).
thereof < adv(place) < gadv(davon).
thereto < adv(place) < gadv(dazu).
thereupon < adv(time) < gadv(daraufhin).
thirdly < adv(sentence) < gadv(drittens).
tho < adv(sentence) < gadv(allerdings).
thoroughly < adv < gadv(gründlich).
though < adv(sentence) < gadv(allerdings).
thrice < adv(time) < gadv(dreimal).
throughout < adv(time) < gadv(durchgehend).
thus < adv(sentence) < gadv(daher).
thx < adv(interjection) < gadv(danke).
tightly < adv([manner, state]) < gadv(fest) < qual < gadv(eng).
today < adv(time) < gadv(heute).
together < adv < gadv(zusammen).
tomorrow < adv(time) < gadv(morgen).
too < qual < gadv(zu) < adv(sentence) < gadv(auch).
totally < qual < gadv(völlig) < adv < gadv(völlig).
traditionally < adv(sentence) < gadv(traditionell).
tragically < adv(sentence) < gadv(tragischerweise).
transparently < adv < gadv(transparent).
tremendously < adv < gadv(enorm) < qual < gadv(enorm).
truly < qual < gadv(wirklich) < adv(sentence) < gadv(wirklich).
twice < adv(time) < gadv(zweimal) < qual < gadv(doppelt).
typically < adv(sentence) < gadv(normalerweise).
ultimately < adv(sentence) < gadv(letztendlich).
unanimously < adv < gadv(einstimmig).
unconditionally < adv < gadv(bedingungslos).
underneath < adv(place) < gadv(darunter).
understandably < adv(sentence) < gadv(verständlicherweise).
underwater < adv(place) < gadv('unter Wasser').
undoubtedly < adv(sentence) < gadv(zweifellos).
unduly < qual < gadv(übermäßig).
unequivocally < adv < gadv(eindeutig).
unexpectedly < adv < gadv(unerwartet).
unfortunately < adv(sentence) < gadv(leider).
uniformly < adv < gadv(einheitlich).
unintentionally < adv < gadv(unbeabsichtigt).
uniquely < adv < gadv(eindeutig).
universally < adv < gadv(allgemein).
unknowingly < adv < gadv(unwissentlich).
unnecessarily < adv < gadv(unnötig) < qual < gadv(unnötig).
unsuccessfully < adv < gadv(erfolglos).
unsurprisingly < adv(sentence) < gadv(erwartungsgemäß).
unusually < qual < gadv(ungewöhnlich).
up < adv(place) < gadv('nach oben').
'up to' < qual < gadv('bis zu').
upfront < adv(time) < gadv('im Voraus').
uphill < adv(place) < gadv(bergauf).
upstairs < adv(place) < gadv(oben).
upward < adv(place) < gadv('nach oben').
upwards < adv(place) < gadv('nach oben').
urgently < adv < gadv(dringend).
usually < adv(sentence) < gadv(normalerweise).
utterly < qual < gadv(völlig).
vastly < qual < gadv(erheblich) < adv < gadv(erheblich).
verbally < adv < gadv(mündlich).
verbatim < adv < gadv(wörtlich).
vertically < adv < gadv(vertikal).
very < qual < gadv(sehr).
violently < adv < gadv(heftig).
virtually < qual < gadv(praktisch) < adv(focus) < gadv(praktisch).
visibly < adv < gadv(sichtlich).
visually < adv < gadv(visuell).
voluntarily < adv < gadv(freiwillig).
warmly < adv < gadv(herzlich).
weekly < adv(time) < gadv(wöchentlich).
weirdly < adv(sentence) < gadv(seltsamerweise).
well < adv < gadv(gut) < adv(interjection) < gadv(nun).
westward < adv(place) < gadv('nach Westen').
whatsoever < adv(focus) < gadv(überhaupt).
wholly < qual < gadv(völlig) < adv < gadv(vollständig).
widely < adv < gadv(häufig) < qual < gadv(weithin).
willingly < adv < gadv(bereitwillig).
wirelessly < adv < gadv(drahtlos).
wisely < adv < gadv('mit Bedacht').
wonderfully < adv < gadv(wunderbar) < qual < gadv(wunderbar).
worldwide < adv(place) < gadv(weltweit).
worse < adv < gadv(schlechter).
wrong < adv < gadv(falsch).
wrongly < adv < gadv(fälschlicherweise).
yearly < adv(time) < gadv(jährlich).
yesterday < adv(time) < gadv(gestern).
yet < adv(time) < gadv(noch) < adv(sentence) < gadv(dennoch).
