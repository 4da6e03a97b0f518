% A small core lexicon for the look-up tests. ghost < n < gn(geist/m/er).
be < v(pred) < gv(pred, sein(sein)).
am < vform(be, am).
bed < n < gn(bett/nt/en).
run < v(obj) < gv(acc:org, leiten) < gv(acc, aus:führen)
    % a comment inside an entry
    < v < gv(sein(laufen)).
ran < ved(run).     run < ven(run).
make < v(obj) < gv(acc, machen).
made < ved(make) < ven(make).
broadcast < v(obj) < gv(acc, senden) < ved(broadcast) < ven(broadcast).
hop < v < gv(hüpfen).
hope < v < gv(hoffen).
copy < v(obj) < gv(acc, kopieren) < n(data) < gn(kopie).
tie < v(obj) < gv(acc, binden).
use < v(obj) < gv(acc, verwenden).
read < v(obj) < gv(acc, lesen).
install < v(obj) < gv(acc, installieren).
lock < v(obj) < gv(acc, sperren).
load < v(obj) < gv(acc, laden).
scan < v(obj) < gv(acc, scannen).
define < v(obj) < gv(acc, definieren).
select < v(obj) < gv(acc, aus:wählen).
base < v(pobj(on)) < gv(pc(auf, dat), basieren).
cancel < v(obj) < gv(acc, ab:brechen).
edit < v(obj) < gv(acc, bearbeiten) < v([obj, ptcl(out)]) < gv(acc, heraus:schneiden).
recognize < v(obj) < gv(acc, an:er+kennen).
remember < v(obj) < gv(acc, sichdat # merken).
file < n([data, label]) < gn(datei/f/en) < v(obj) < gv(acc, ab:legen).
system < n(software) < gn(system/nt/e).
user < n(human) < gn(benutzer/m/o).
group < n(org) < gn(gruppe/f/n).
key < n(device) < gn(schlüssel/m/o).
cable < n(device) < gn(kabel/nt/o).
bit < n(unit) < gn(bit/nt/s).
box < n(container) < gn(kasten/m/u).
menu < n([ui, label]) < gn(menü/nt/s) < gp(on, pc(in, dat)).
color < n < gn(farbe/f/n).
centre < n < gn(mitte/f/n).
child < n(human) < gn(kind/nt/er).
children < npl(child).
sheep < n(animal) < npl(sheep) < gn(schaf/nt/e).
scissors < n(device) < npl(scissors) < gn(schere/f/none).
home < n < gn(zuhause/nt/none) < gph([zu, dem, 'Zuhause'], [nach, 'Hause']).
big < adj < gadj(groß).
easy < adj < gadj(einfach).
safe < adj < gadj(sicher).
local < adj < gadj(lokal).
specific < adj < gadj(spezifisch).
good < adj < gadj(gut).
better < cmp(good).
the < det([sg, pl]) < gdet(der).
'US' < propn(country) < gn(the('USA'/pl)).
'CPU' < n(device) < gn('CPU'/f/s).
'hard disk' < n(device) < gn(festplatte/f/n).
'command line' < n(ui) < gn(befehlszeile/f/n).
'color scheme' < n < gn(farbschema/nt/s).
'point of view' < n < gn(standpunkt/m/e).
'user''s guide' < n(text) < gn(benutzerhandbuch/nt/uer).
'double-click' < v(obj) < gv(acc, doppelklicken).
'make sure' < v(fin) < gv(dass, sicher:stellen).
take < mv([=, care, of], obj) < mgv(pc(um, acc), sich # kümmern).
took < ved(take).
least < mdet([at, =, N], [pl, sg]) - enum(N) < mgdet(mindestens # M) - gnum(N, M).
named < madv([=, N]) - ename(N) < mgadv(namens # N).
