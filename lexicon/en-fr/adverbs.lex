% Adverbs. docs/french.md explains the notation.

'a bit' < adv < t('un peu').
'a bit' < qual < t('un peu').
'a fortiori' < adv < t('a fortiori').
'a lot' < adv < t(beaucoup).
'a lot' < qual < t(beaucoup).
above < adv < t('ci-dessus').
'above all' < adv < t(surtout).
absolutely < adv < t(absolument).
absolutely < qual < t(absolument).
accidentally < adv < t(accidentellement).
accordingly < adv < t('en conséquence').
accurately < adv < t(précisément).
actively < adv < t(activement).
actually < adv < t('en réalité').
additionally < adv < t('de plus').
adequately < adv < t(correctement).
'after all' < adv < t('après tout').
'after this' < adv < t('après cela').
afterwards < adv < t(ensuite).
again < adv < t('à nouveau').
ahead < adv < t('en avant').
almost < adv < t(presque).
almost < qual < t(presque).
alone < adv < t(seul).
alphabetically < adv < t('par ordre alphabétique').
already < adv < t(déjà).
also < adv < t(front, 'de plus') < t(également).
alternately < adv < t('tour à tour').
alternatively < adv < t(sinon).
altogether < adv < t(complètement).
always < adv < t(toujours).
'among other things' < adv < t('entre autres').
'among others' < adv < t('entre autres').
'and so forth' < adv < t('et ainsi de suite').
'and so on' < adv < t('et ainsi de suite').
anonymously < adv < t(anonymement).
anymore < adv < t(désormais).
anyway < adv < t('de toute façon').
anywhere < adv < t('n’importe où').
apart < adv < t('à part').
apparently < adv < t(apparemment).
appropriately < adv < t('de manière appropriée').
approximately < qual < t(environ).
around < adv < t(autour).
around < qual < t(environ).
'as a consequence' < adv < t('par conséquent').
'as a result' < adv < t('par conséquent').
'as a whole' < adv < t('dans son ensemble').
'as expected' < adv < t('comme prévu').
'as follows' < adv < t('comme suit').
'as much as possible' < adv < t('autant que possible').
'as needed' < adv < t('selon les besoins').
'as soon as possible' < adv < t('dès que possible').
'as such' < adv < t('à ce titre').
'as the following' < adv < t('comme suit').
'as usual' < adv < t('comme d’habitude').
'as well' < adv < t(également).
aside < adv < t('à part').
'at a time' < adv < t('à la fois').
'at all' < adv < t('du tout').
'at any time' < adv < t('à tout moment').
'at boot' < adv < t('au démarrage').
'at boot time' < adv < t('au démarrage').
'at first' < adv < t('au début').
'at home' < adv < t('à la maison').
'at last' < adv < t(enfin).
'at least' < adv < t('au moins').
'at least' < qual < t('au moins').
'at least once' < adv < t('au moins une fois').
'at most' < qual < t('au plus').
'at once' < adv < t('en une fois').
'at run time' < adv < t('à l’exécution').
'at startup' < adv < t('au démarrage').
'at that time' < adv < t('à ce moment-là').
'at the beginning' < adv < t('au début').
'at the bottom' < adv < t('en bas').
'at the end' < adv < t('à la fin').
'at the moment' < adv < t(actuellement).
'at the same time' < adv < t('en même temps').
'at the top' < adv < t('en haut').
'at this point' < adv < t('à ce stade').
automatically < adv < t(automatiquement).
away < adv < t('au loin').
back < adv < t('en arrière').
backwards < adv < t('en arrière').
badly < adv < t(mal).
barely < adv < t('à peine').
basically < adv < t(essentiellement).
before < adv < t(auparavant).
beforehand < adv < t('au préalable').
behind < adv < t(derrière).
below < adv < t('ci-dessous').
besides < adv < t('d’ailleurs').
best < adv < t('le mieux').
better < adv < t(proportion, mieux) < t(mieux).
blindly < adv < t(aveuglément).
briefly < adv < t(brièvement).
broadly < adv < t(largement).
'by contrast' < adv < t('en revanche').
'by default' < adv < t('par défaut').
'by extension' < adv < t('par extension').
'by hand' < adv < t('à la main').
'by itself' < adv < t('tout seul').
'by mistake' < adv < t('par erreur').
'by the following' < adv < t('comme suit').
'by the way' < adv < t('d’ailleurs').
'by yourself' < adv < t('vous-même').
carefully < adv < t(soigneusement).
certainly < adv < t(certainement).
cleanly < adv < t(proprement).
clearly < adv < t(clairement).
close < adv < t(près).
closely < adv < t('de près').
closely < qual < t(étroitement).
closer < adv < t('plus près').
collectively < adv < t(collectivement).
commonly < adv < t(couramment).
completely < adv < t(complètement).
completely < qual < t(complètement).
concurrently < adv < t(simultanément).
consequently < adv < t('par conséquent').
considerably < adv < t(considérablement).
considerably < qual < t(considérablement).
consistently < adv < t('de manière cohérente').
constantly < adv < t(constamment).
continuously < adv < t('en continu').
conveniently < adv < t(commodément).
conversely < adv < t(inversement).
correctly < adv < t(correctement).
currently < adv < t(actuellement).
daily < adv < t(quotidiennement).
'de facto' < adv < t('de fait').
deeply < adv < t(profondément).
definitely < adv < t(assurément).
deliberately < adv < t(délibérément).
differently < adv < t(différemment).
directly < adv < t(directement).
down < adv < t('en bas').
downstream < adv < t('en aval').
drastically < adv < t(radicalement).
dynamically < adv < t(dynamiquement).
'e.g.' < adv < t('par exemple').
'each time' < adv < t('à chaque fois').
earlier < adv < t('plus tôt').
early < adv < t(tôt).
easily < adv < t(facilement).
effectively < adv < t(efficacement).
efficiently < adv < t(efficacement).
elsewhere < adv < t(ailleurs).
entirely < adv < t(entièrement).
entirely < qual < t(entièrement).
equally < adv < t(également).
equally < qual < t('tout aussi').
especially < adv < t(notamment).
especially < qual < t(particulièrement).
essentially < adv < t(essentiellement).
even < adv < t(même).
even < qual < t(même).
'even more' < adv < t('encore plus').
eventually < adv < t(finalement).
ever < adv < t(jamais).
'every day' < adv < t('chaque jour').
'every time' < adv < t('à chaque fois').
everywhere < adv < t(partout).
exactly < adv < t(exactement).
exactly < qual < t(exactement).
exclusively < adv < t(exclusivement).
explicitly < adv < t(explicitement).
extensively < adv < t(largement).
externally < adv < t('en externe').
extremely < qual < t(extrêmement).
fairly < qual < t(assez).
far < adv < t(loin).
far < qual < t(bien).
'far too' < qual < t('bien trop').
fast < adv < t(rapidement).
faster < adv < t('plus vite').
finally < adv < t(enfin).
finely < adv < t(finement).
firmly < adv < t(fermement).
first < adv < t('d’abord').
'first of all' < adv < t('tout d’abord').
'for a while' < adv < t('pendant un moment').
'for example' < adv < t('par exemple').
'for free' < adv < t(gratuitement).
'for instance' < adv < t('par exemple').
'for now' < adv < t('pour l’instant').
'for reference' < adv < t('pour référence').
'for security reasons' < adv < t('pour des raisons de sécurité').
'for short' < adv < t('en abrégé').
'for some reason' < adv < t('pour une raison quelconque').
'for some time' < adv < t('depuis un certain temps').
'for the moment' < adv < t('pour le moment').
'for this purpose' < adv < t('à cet effet').
'for this reason' < adv < t('pour cette raison').
forever < adv < t('pour toujours').
formally < adv < t(formellement).
formerly < adv < t(autrefois).
fortunately < adv < t(heureusement).
forward < adv < t('en avant').
forwards < adv < t('en avant').
freely < adv < t(librement).
frequently < adv < t(souvent).
'from scratch' < adv < t('à partir de zéro').
'from the start' < adv < t('dès le début').
'from time to time' < adv < t('de temps en temps').
fully < adv < t(entièrement).
fully < qual < t(entièrement).
further < adv < t(davantage).
furthermore < adv < t('de plus').
generally < adv < t(généralement).
geographically < adv < t(géographiquement).
globally < adv < t(globalement).
gracefully < adv < t(proprement).
gradually < adv < t(progressivement).
graphically < adv < t(graphiquement).
greatly < adv < t(grandement).
hard < adv < t(dur).
hardly < adv < t('à peine').
hardly < qual < t('à peine').
heavily < adv < t(fortement).
hello < adv < t(bonjour).
hence < adv < t('d’où').
henceforth < adv < t(désormais).
highly < adv < t(fortement).
highly < qual < t(très).
historically < adv < t(historiquement).
home < adv < t('à la maison').
hopefully < adv < t('avec un peu de chance').
however < adv < t(toutefois).
'i.e.' < adv < t('c’est-à-dire').
ideally < adv < t(idéalement).
'if necessary' < adv < t('si nécessaire').
'if needed' < adv < t('si nécessaire').
'if not' < adv < t(sinon).
'if possible' < adv < t('si possible').
'if so' < adv < t('dans ce cas').
immediately < adv < t(immédiatement).
implicitly < adv < t(implicitement).
improperly < adv < t(incorrectement).
'in addition' < adv < t('en outre').
'in advance' < adv < t('à l’avance').
'in all cases' < adv < t('dans tous les cas').
'in any case' < adv < t('dans tous les cas').
'in common' < adv < t('en commun').
'in contrast' < adv < t('en revanche').
'in detail' < adv < t('en détail').
'in effect' < adv < t('en pratique').
'in fact' < adv < t('en fait').
'in further detail' < adv < t('plus en détail').
'in general' < adv < t('en général').
'in greater detail' < adv < t('plus en détail').
'in many cases' < adv < t('dans de nombreux cas').
'in more detail' < adv < t('plus en détail').
'in most cases' < adv < t('dans la plupart des cas').
'in other words' < adv < t('autrement dit').
'in our case' < adv < t('dans notre cas').
'in parallel' < adv < t('en parallèle').
'in particular' < adv < t('en particulier').
'in place' < adv < t('en place').
'in practice' < adv < t('en pratique').
'in principle' < adv < t('en principe').
'in progress' < adv < t('en cours').
'in question' < adv < t('en question').
'in real time' < adv < t('en temps réel').
'in reality' < adv < t('en réalité').
'in short' < adv < t('en bref').
'in some cases' < adv < t('dans certains cas').
'in summary' < adv < t('en résumé').
'in the background' < adv < t('en arrière-plan').
'in the clear' < adv < t('en clair').
'in the end' < adv < t('en fin de compte').
'in the first place' < adv < t('en premier lieu').
'in the future' < adv < t('à l’avenir').
'in the meantime' < adv < t('entre-temps').
'in the past' < adv < t('par le passé').
'in the same way' < adv < t('de la même manière').
'in theory' < adv < t('en théorie').
'in this case' < adv < t('dans ce cas').
'in turn' < adv < t('à son tour').
'in use' < adv < t('en cours d’utilisation').
incorrectly < adv < t(incorrectement).
increasingly < adv < t('de plus en plus').
increasingly < qual < t('de plus en plus').
indeed < adv < t('en effet').
indefinitely < adv < t(indéfiniment).
independently < adv < t(indépendamment).
indirectly < adv < t(indirectement).
individually < adv < t(individuellement).
inevitably < adv < t(inévitablement).
inherently < adv < t(intrinsèquement).
initially < adv < t(initialement).
inside < adv < t('à l’intérieur').
instantly < adv < t(instantanément).
instead < adv < t('à la place').
intelligently < adv < t(intelligemment).
intentionally < adv < t(volontairement).
interactively < adv < t('de manière interactive').
internally < adv < t('en interne').
just < adv < t(simplement).
largely < adv < t(largement).
largely < qual < t(largement).
last < adv < t('en dernier').
lastly < adv < t(enfin).
late < adv < t(tard).
lately < adv < t(dernièrement).
later < adv < t('plus tard').
legally < adv < t(légalement).
'less than' < qual < t('moins de').
lightly < adv < t(légèrement).
'like this' < adv < t('comme ceci').
likewise < adv < t('de même').
literally < adv < t(littéralement).
locally < adv < t(localement).
logically < adv < t(logiquement).
long < adv < t(longtemps).
longer < adv < t(proportion, 'plus longtemps') < t('plus longtemps').
loosely < adv < t(librement).
mainly < adv < t(principalement).
manually < adv < t(manuellement).
massively < adv < t(massivement).
maybe < adv < t('peut-être').
meanwhile < adv < t('entre-temps').
merely < adv < t(simplement).
momentarily < adv < t(momentanément).
'more and more' < adv < t('de plus en plus').
'more and more' < qual < t('de plus en plus').
'more importantly' < adv < t(surtout).
'more or less' < adv < t('plus ou moins').
'more or less' < qual < t('plus ou moins').
'more than' < qual < t('plus de').
'more than once' < adv < t('plus d’une fois').
moreover < adv < t('de plus').
'most likely' < adv < t('très probablement').
'most notably' < adv < t(notamment).
'most of the time' < adv < t('la plupart du temps').
mostly < adv < t(principalement).
'multiple times' < adv < t('plusieurs fois').
mutually < adv < t(mutuellement).
namely < adv < t('à savoir').
natively < adv < t(nativement).
naturally < adv < t(naturellement).
nearby < adv < t('à proximité').
nearly < adv < t(presque).
nearly < qual < t(presque).
necessarily < adv < t(nécessairement).
nevertheless < adv < t(néanmoins).
newly < adv < t(nouvellement).
newly < qual < t(nouvellement).
next < adv < t(ensuite).
'next time' < adv < t('la prochaine fois').
nicely < adv < t(bien).
'no more than' < qual < t('au plus').
nonetheless < adv < t(néanmoins).
normally < adv < t(normalement).
notably < adv < t(notamment).
now < adv < t(maintenant).
nowadays < adv < t('de nos jours').
obviously < adv < t(évidemment).
occasionally < adv < t(occasionnellement).
'of course' < adv < t('bien sûr').
officially < adv < t(officiellement).
offline < adv < t('hors ligne').
often < adv < t(souvent).
'on average' < adv < t('en moyenne').
'on boot' < adv < t('au démarrage').
'on demand' < adv < t('à la demande').
'on its own' < adv < t('tout seul').
'on the contrary' < adv < t('au contraire').
'on the fly' < adv < t('à la volée').
'on the left' < adv < t('à gauche').
'on the other hand' < adv < t('en revanche').
'on the right' < adv < t('à droite').
once < adv < t('une fois').
'once again' < adv < t('une fois encore').
'one by one' < adv < t('un par un').
online < adv < t('en ligne').
optionally < adv < t(éventuellement).
originally < adv < t('à l’origine').
otherwise < adv < t(sinon).
out < adv < t(dehors).
'out of date' < adv < t(périmé).
'out of memory' < adv < t('à court de mémoire').
'out of range' < adv < t('hors limites').
outside < adv < t('à l’extérieur').
over < qual < t('plus de').
'over and over' < adv < t('encore et encore').
'over time' < adv < t('au fil du temps').
overall < adv < t(globalement).
partially < adv < t(partiellement).
partially < qual < t(partiellement).
particularly < adv < t(particulièrement).
particularly < qual < t(particulièrement).
partly < adv < t('en partie').
patiently < adv < t(patiemment).
perfectly < adv < t(parfaitement).
perfectly < qual < t(parfaitement).
perhaps < adv < t('peut-être').
periodically < adv < t(périodiquement).
permanently < adv < t('de façon permanente').
physically < adv < t(physiquement).
politely < adv < t(poliment).
poorly < adv < t(mal).
possibly < adv < t(éventuellement).
potentially < adv < t(potentiellement).
potentially < qual < t(potentiellement).
practically < adv < t(pratiquement).
practically < qual < t(pratiquement).
precisely < adv < t(précisément).
preferably < adv < t('de préférence').
prematurely < adv < t(prématurément).
presently < adv < t(actuellement).
presumably < adv < t(vraisemblablement).
pretty < qual < t(assez).
previously < adv < t(précédemment).
primarily < adv < t(principalement).
privately < adv < t('en privé').
probably < adv < t(probablement).
programmatically < adv < t('par programmation').
progressively < adv < t(progressivement).
promptly < adv < t(rapidement).
properly < adv < t(correctement).
publicly < adv < t(publiquement).
purely < adv < t(purement).
purely < qual < t(purement).
quickly < adv < t(rapidement).
quietly < adv < t(silencieusement).
quite < qual < t(assez).
randomly < adv < t(aléatoirement).
rapidly < adv < t(rapidement).
rarely < adv < t(rarement).
rather < adv < t(plutôt).
rather < qual < t(plutôt).
readily < adv < t(facilement).
really < adv < t(réellement).
really < qual < t(vraiment).
reasonably < adv < t(raisonnablement).
reasonably < qual < t(raisonnablement).
recently < adv < t(récemment).
recursively < adv < t(récursivement).
regardless < adv < t('malgré tout').
regularly < adv < t(régulièrement).
relatively < adv < t(relativement).
relatively < qual < t(relativement).
reliably < adv < t('de manière fiable').
remotely < adv < t('à distance').
repeatedly < adv < t('à plusieurs reprises').
respectively < adv < t(respectivement).
right < adv < t(juste).
'right away' < adv < t(immédiatement).
'right now' < adv < t(maintenant).
roughly < adv < t(approximativement).
roughly < qual < t(environ).
routinely < adv < t(couramment).
sadly < adv < t(malheureusement).
safely < adv < t('sans risque').
seamlessly < adv < t('de manière transparente').
secondly < adv < t(deuxièmement).
securely < adv < t('de manière sécurisée').
seemingly < qual < t(apparemment).
seldom < adv < t(rarement).
selectively < adv < t('de manière sélective').
separately < adv < t(séparément).
sequentially < adv < t(séquentiellement).
seriously < adv < t(sérieusement).
seriously < qual < t(sérieusement).
severely < adv < t(gravement).
severely < qual < t(gravement).
shortly < adv < t('sous peu').
'side by side' < adv < t('côte à côte').
significantly < adv < t(considérablement).
significantly < qual < t(nettement).
silently < adv < t(silencieusement).
similarly < adv < t('de même').
similarly < qual < t(pareillement).
simply < adv < t(simplement).
simultaneously < adv < t(simultanément).
since < adv < t(depuis).
'since then' < adv < t(depuis).
slightly < adv < t(légèrement).
slightly < qual < t(légèrement).
slowly < adv < t(lentement).
smoothly < adv < t('sans heurts').
'so far' < adv < t('jusqu’ici').
solely < adv < t(uniquement).
somehow < adv < t('d’une manière ou d’une autre').
sometimes < adv < t(parfois).
somewhat < adv < t('quelque peu').
somewhat < qual < t('quelque peu').
somewhere < adv < t('quelque part').
soon < adv < t(bientôt).
sooner < adv < t('plus tôt').
'sooner or later' < adv < t('tôt ou tard').
specially < adv < t(spécialement).
specifically < adv < t(spécifiquement).
statically < adv < t(statiquement).
'step by step' < adv < t('pas à pas').
still < adv < t(toujours).
straight < adv < t(directement).
strictly < adv < t(strictement).
strictly < qual < t(strictement).
'strictly speaking' < adv < t('à proprement parler').
strongly < adv < t(fortement).
strongly < qual < t(fortement).
subsequently < adv < t('par la suite').
substantially < adv < t(sensiblement).
successfully < adv < t('avec succès').
successively < adv < t(successivement).
suddenly < adv < t(soudainement).
sufficiently < adv < t(suffisamment).
sufficiently < qual < t(suffisamment).
surprisingly < adv < t(étonnamment).
surprisingly < qual < t(étonnamment).
systematically < adv < t(systématiquement).
technically < adv < t(techniquement).
technically < qual < t(techniquement).
temporarily < adv < t(temporairement).
'thank you' < adv < t(merci).
thanks < adv < t(merci).
'that is why' < adv < t('c’est pourquoi').
'that way' < adv < t(ainsi).
'the same way' < adv < t('de la même manière').
then < adv < t(consequence, alors) < t(joining, puis) < t(ensuite).
theoretically < adv < t(théoriquement).
thereby < adv < t(ainsi).
therefore < adv < t(donc).
'these days' < adv < t('de nos jours').
'this is why' < adv < t('c’est pourquoi').
'this time' < adv < t('cette fois').
'this way' < adv < t(ainsi).
thoroughly < adv < t('en profondeur').
though < adv < t(cependant).
thus < adv < t(ainsi).
tightly < adv < t(étroitement).
'to do so' < adv < t('pour cela').
'to do this' < adv < t('pour ce faire').
today < adv < t('aujourd’hui').
together < adv < t(ensemble).
tomorrow < adv < t(demain).
too < adv < t(aussi).
too < qual < t(trop).
totally < adv < t(totalement).
totally < qual < t(totalement).
traditionally < adv < t(traditionnellement).
transparently < adv < t('de manière transparente').
truly < adv < t(vraiment).
truly < qual < t(vraiment).
twice < adv < t('deux fois').
twice < qual < t('deux fois').
typically < adv < t(généralement).
ultimately < adv < t(finalement).
unexpectedly < adv < t('de manière inattendue').
unfortunately < adv < t(malheureusement).
uniquely < adv < t('de manière unique').
universally < adv < t(universellement).
unsurprisingly < adv < t('sans surprise').
up < adv < t('en haut').
'up to' < qual < t('jusqu’à').
upstream < adv < t('en amont').
usually < adv < t(généralement).
very < qual < t(très).
'vice versa' < adv < t(inversement).
virtually < adv < t(pratiquement).
weekly < adv < t('chaque semaine').
well < adv < t(cmp, mieux) < t(sup, 'le mieux') < t(bien).
whatsoever < adv < t('quel qu’il soit').
widely < adv < t(largement).
widely < qual < t(largement).
'with the following' < adv < t('comme suit').
yes < adv < t(oui).
yesterday < adv < t(hier).
yet < adv < t(negated, encore) < t(pourtant).
