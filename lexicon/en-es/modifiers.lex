% Adjectives and adverbs. before(...) stands before its noun, and estar(...) takes that copula.

big < adj < t(grande).
large < adj < t(grande).
small < adj < t(pequeño).
new < adj < t(nuevo).
old < adj < t(viejo).
young < adj < t(joven).
good < adj < t(before(bueno)).
bad < adj < t(before(malo)).
long < adj < t(largo).
short < adj < t(corto).
high < adj < t(alto).
tall < adj < t(alto).
cheap < adj < t(barato).
expensive < adj < t(caro).
hot < adj < t(estar(caliente)).
cold < adj < t(estar(frío)).
fast < adj < t(rápido).
slow < adj < t(lento).
red < adj < t(rojo).
blue < adj < t(azul).
white < adj < t(blanco).
black < adj < t(negro).
beautiful < adj < t(hermoso).
interesting < adj < t(interesante).
busy < adj < t(estar(ocupado)).
difficult < adj < t(difícil).
correct < adj < t(correcto).
easy < adj < t(fácil).
important < adj < t(importante).
happy < adj(fin) < t(que(de), estar(contento)).
kind < adj < t(amable).
famous < adj < t(famoso).
distinguished < adj < t(distinguido).
quiet < adj < t(tranquilo).
safe < adj < t(seguro).
possible < adj < t(posible).
necessary < adj < t(necesario).
ill < adj < t(estar(enfermo)).
empty < adj < t(estar(vacío)).
open < adj < t(estar(abierto)).
closed < adj < t(estar(cerrado)).
broken < adj < t(estar(roto)).
tired < adj < t(estar(cansado)).
true < adj < t(cierto).
first < adj < t(before(primero)).
last < adj < t(before(último)).
next < adj < t(before(próximo)).
other < adj < t(before(otro)).
same < adj < t(before(mismo)).
many < adj < t(before(mucho)).

tenderly < adv < t('con ternura').
quickly < adv < t(rápidamente).
fast < adv < t(rápido).
slowly < adv < t(despacio).
carefully < adv < t('con cuidado').
well < adv < t(bien).
together < adv < t(juntos).
again < adv < t('de nuevo').
often < adv < t('a menudo').
always < adv < t(siempre).
sometimes < adv < t('a veces').
today < adv < t(hoy).
yesterday < adv < t(ayer).
tomorrow < adv < t(mañana).
now < adv < t(ahora).
then < adv < t(luego).
soon < adv < t(pronto).
already < adv < t(ya).
still < adv < t(todavía).
yet < adv < t(todavía).
early < adv < t(temprano).
late < adv < t(tarde).
here < adv < t(aquí).
home < adv < t('a casa').
also < adv < t(también).
too < adv < t(también).
only < adv < t(solo).
however < adv < t('sin embargo').
probably < adv < t(probablemente).
automatically < adv < t(automáticamente).
very < qual < t(muy).
too < qual < t(demasiado).
so < qual < t(tan).
about < qual < t(aproximadamente).
almost < qual < t(casi).
less < qual < t(menos).
