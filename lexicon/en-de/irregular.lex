% Irregular English verb forms, noun plurals and comparatives.
addenda < npl(addendum).
aircraft < npl(aircraft).
alumni < npl(alumnus).
analyses < npl(analysis).
antennae < npl(antenna).
appendices < npl(appendix).
arisen < ven(arise).
arose < ved(arise).
ate < ved(eat).
automata < npl(automaton).
awoke < ved(awake).
awoken < ven(awake).
axes < npl(axis).
bacteria < npl(bacterium).
bases < npl(basis).
beat < ved(beat).
beaten < ven(beat).
became < ved(become).
become < ven(become).
began < ved(begin).
begun < ven(begin).
bent < ved(bend) < ven(bend).
best < sup(good) < sup(well).
bet < ved(bet) < ven(bet).
better < cmp(good) < cmp(well).
bid < ved(bid) < ven(bid).
bit < ved(bite).
bitten < ven(bite).
bled < ved(bleed) < ven(bleed).
blew < ved(blow).
blown < ven(blow).
bookshelves < npl(bookshelf).
bore < ved(bear).
born < ven(bear).
borne < ven(bear).
bought < ved(buy) < ven(buy).
bound < ved(bind) < ven(bind).
bred < ved(breed) < ven(breed).
broadcast < ved(broadcast) < ven(broadcast).
broke < ved(break).
broken < ven(break).
brought < ved(bring) < ven(bring).
built < ved(build) < ven(build).
burned < ved(burn) < ven(burn).
burnt < ved(burn) < ven(burn).
burst < ved(burst) < ven(burst).
businessmen < npl(businessman).
cacti < npl(cactus).
calves < npl(calf).
came < ved(come).
cast < ved(cast) < ven(cast).
caught < ved(catch) < ven(catch).
chairmen < npl(chairman).
chassis < npl(chassis).
children < npl(child).
chose < ved(choose).
chosen < ven(choose).
clung < ved(cling) < ven(cling).
come < ven(come).
corpora < npl(corpus).
cost < ved(cost) < ven(cost).
craftsmen < npl(craftsman).
crept < ved(creep) < ven(creep).
crises < npl(crisis).
criteria < npl(criterion).
curricula < npl(curriculum).
cut < ved(cut) < ven(cut).
dealt < ved(deal) < ven(deal).
deer < npl(deer).
diagnoses < npl(diagnosis).
dove < ved(dive).
drank < ved(drink).
drawn < ven(draw).
dreamed < ved(dream) < ven(dream).
dreamt < ved(dream) < ven(dream).
drew < ved(draw).
driven < ven(drive).
drove < ved(drive).
drunk < ven(drink).
dug < ved(dig) < ven(dig).
dwelt < ved(dwell) < ven(dwell).
dying < ving(die).
eaten < ven(eat).
elder < cmp(old).
eldest < sup(old).
ellipses < npl(ellipsis).
elves < npl(elf).
emphases < npl(emphasis).
errata < npl(erratum).
fallen < ven(fall).
farther < cmp(far).
farthest < sup(far).
fed < ved(feed) < ven(feed).
feet < npl(foot).
fell < ved(fall).
felt < ved(feel) < ven(feel).
firemen < npl(fireman).
fish < npl(fish).
fishermen < npl(fisherman).
fit < ved(fit) < ven(fit).
fitted < ved(fit) < ven(fit).
fled < ved(flee) < ven(flee).
flew < ved(fly).
flown < ven(fly).
flung < ved(fling) < ven(fling).
foci < npl(focus).
forbade < ved(forbid).
forbidden < ven(forbid).
forecast < ved(forecast) < ven(forecast).
foresaw < ved(foresee).
foreseen < ven(foresee).
forgave < ved(forgive).
forgiven < ven(forgive).
forgone < ven(forgo).
forgot < ved(forget).
forgotten < ven(forget).
formulae < npl(formula).
forsaken < ven(forsake).
forsook < ved(forsake).
forwent < ved(forgo).
fought < ved(fight) < ven(fight).
found < ved(find) < ven(find).
froze < ved(freeze).
frozen < ven(freeze).
fungi < npl(fungus).
furthest < sup(far).
gave < ved(give).
geese < npl(goose).
gentlemen < npl(gentleman).
given < ven(give).
goes < vs(go).
gone < ven(go).
got < ved(get) < ven(get).
gotten < ven(get).
grandchildren < npl(grandchild).
grew < ved(grow).
ground < ved(grind) < ven(grind).
grown < ven(grow).
gunmen < npl(gunman).
halves < npl(half).
heard < ved(hear) < ven(hear).
held < ved(hold) < ven(hold).
hid < ved(hide).
hidden < ven(hide).
hit < ved(hit) < ven(hit).
hooves < npl(hoof).
housewives < npl(housewife).
hung < ved(hang) < ven(hang).
hurt < ved(hurt) < ven(hurt).
hypotheses < npl(hypothesis).
indices < npl(index).
input < ved(input) < ven(input).
kept < ved(keep) < ven(keep).
knelt < ved(kneel) < ven(kneel).
knew < ved(know).
knit < ved(knit) < ven(knit).
knives < npl(knife).
known < ven(know).
laid < ved(lay) < ven(lay).
lain < ven(lie).
larvae < npl(larva).
latest < sup(new).
lay < ved(lie).
leaned < ved(lean) < ven(lean).
leant < ved(lean) < ven(lean).
leaped < ved(leap) < ven(leap).
leapt < ved(leap) < ven(leap).
learned < ved(learn) < ven(learn).
learnt < ved(learn) < ven(learn).
leaves < npl(leaf).
led < ved(lead) < ven(lead).
left < ved(leave) < ven(leave).
lent < ved(lend) < ven(lend).
let < ved(let) < ven(let).
lice < npl(louse).
lied < ved(lie) < ven(lie).
lit < ved(light) < ven(light).
lives < npl(life).
loaves < npl(loaf).
lost < ved(lose) < ven(lose).
lying < ving(lie).
made < ved(make) < ven(make).
matrices < npl(matrix).
maxima < npl(maximum).
means < npl(means).
meant < ved(mean) < ven(mean).
media < npl(medium).
memoranda < npl(memorandum).
men < npl(man).
met < ved(meet) < ven(meet).
mice < npl(mouse).
millennia < npl(millennium).
mimicked < ved(mimic) < ven(mimic).
mimicking < ving(mimic).
minima < npl(minimum).
misheard < ved(mishear) < ven(mishear).
mislaid < ved(mislay) < ven(mislay).
misled < ved(mislead) < ven(mislead).
misread < ved(misread) < ven(misread).
misspelt < ved(misspell) < ven(misspell).
mistaken < ven(mistake).
mistook < ved(mistake).
misunderstood < ved(misunderstand) < ven(misunderstand).
mown < ven(mow).
nuclei < npl(nucleus).
oases < npl(oasis).
offset < ved(offset) < ven(offset).
outdid < ved(outdo).
outdoes < vs(outdo).
outdone < ven(outdo).
outgrew < ved(outgrow).
outgrown < ven(outgrow).
output < ved(output) < ven(output).
outran < ved(outrun).
outrun < ven(outrun).
overcame < ved(overcome).
overcome < ven(overcome).
overdid < ved(overdo).
overdoes < vs(overdo).
overdone < ven(overdo).
overdrawn < ven(overdraw).
overdrew < ved(overdraw).
overheard < ved(overhear) < ven(overhear).
overlaid < ved(overlay) < ven(overlay).
overpaid < ved(overpay) < ven(overpay).
overran < ved(overrun).
overridden < ven(override).
overrode < ved(override).
overrun < ven(overrun).
oversaw < ved(oversee).
overseen < ven(oversee).
overslept < ved(oversleep) < ven(oversleep).
overtaken < ven(overtake).
overthrew < ved(overthrow).
overthrown < ven(overthrow).
overtook < ved(overtake).
overwritten < ven(overwrite).
overwrote < ved(overwrite).
oxen < npl(ox).
paid < ved(pay) < ven(pay).
panicked < ved(panic) < ven(panic).
panicking < ving(panic).
parentheses < npl(parenthesis).
pence < npl(penny).
people < npl(person).
phenomena < npl(phenomenon).
pleaded < ved(plead) < ven(plead).
pled < ved(plead) < ven(plead).
policemen < npl(policeman).
prepaid < ved(prepay) < ven(prepay).
preset < ved(preset) < ven(preset).
proofread < ved(proofread) < ven(proofread).
proved < ved(prove) < ven(prove).
proven < ven(prove).
put < ved(put) < ven(put).
quit < ved(quit) < ven(quit).
quizzes < npl(quiz).
radii < npl(radius).
ran < ved(run).
rang < ved(ring).
're-read' < ved(reread) < ven(reread).
're-sent' < ved(resend) < ven(resend).
read < ved(read) < ven(read).
rebound < ved(rebind) < ven(rebind).
rebuilt < ved(rebuild) < ven(rebuild).
redid < ved(redo).
redoes < vs(redo).
redone < ven(redo).
redrawn < ven(redraw).
redrew < ved(redraw).
remade < ved(remake) < ven(remake).
repaid < ved(repay) < ven(repay).
reran < ved(rerun).
reread < ved(reread) < ven(reread).
rerun < ven(rerun).
resent < ved(resend) < ven(resend).
reset < ved(reset) < ven(reset).
resold < ved(resell) < ven(resell).
retaken < ven(retake).
rethought < ved(rethink) < ven(rethink).
retook < ved(retake).
rewound < ved(rewind) < ven(rewind).
rewritten < ven(rewrite).
rewrote < ved(rewrite).
rid < ved(rid) < ven(rid).
ridden < ven(ride).
risen < ven(rise).
rode < ved(ride).
rose < ved(rise).
run < ven(run).
rung < ven(ring).
said < ved(say) < ven(say).
salesmen < npl(salesman).
salespeople < npl(salesperson).
sang < ved(sing).
sank < ved(sink).
sat < ved(sit) < ven(sit).
saw < ved(see).
scarves < npl(scarf).
schemata < npl(schema).
seen < ven(see).
selves < npl(self).
sent < ved(send) < ven(send).
series < npl(series).
set < ved(set) < ven(set).
sewn < ven(sew).
shaken < ven(shake).
shed < ved(shed) < ven(shed).
sheep < npl(sheep).
shelves < npl(shelf).
shone < ved(shine) < ven(shine).
shook < ved(shake).
shot < ved(shoot) < ven(shoot).
showed < ved(show).
shown < ven(show).
shrank < ved(shrink).
shrunk < ved(shrink) < ven(shrink).
shut < ved(shut) < ven(shut).
slain < ven(slay).
slept < ved(sleep) < ven(sleep).
slew < ved(slay).
slid < ved(slide) < ven(slide).
slit < ved(slit) < ven(slit).
slung < ved(sling) < ven(sling).
smelled < ved(smell) < ven(smell).
smelt < ved(smell) < ven(smell).
snuck < ved(sneak) < ven(sneak).
sold < ved(sell) < ven(sell).
sought < ved(seek) < ven(seek).
sown < ven(sow).
spat < ved(spit) < ven(spit).
species < npl(species).
spectra < npl(spectrum).
sped < ved(speed) < ven(speed).
spelled < ved(spell) < ven(spell).
spelt < ved(spell) < ven(spell).
spent < ved(spend) < ven(spend).
spilled < ved(spill) < ven(spill).
spilt < ved(spill) < ven(spill).
split < ved(split) < ven(split).
spoiled < ved(spoil) < ven(spoil).
spoilt < ved(spoil) < ven(spoil).
spoke < ved(speak).
spoken < ven(speak).
spokesmen < npl(spokesman).
spokeswomen < npl(spokeswoman).
sprang < ved(spring).
spread < ved(spread) < ven(spread).
sprung < ven(spring).
spun < ved(spin) < ven(spin).
stank < ved(stink).
stimuli < npl(stimulus).
stole < ved(steal).
stolen < ven(steal).
stood < ved(stand) < ven(stand).
stricken < ven(strike).
stridden < ven(stride).
striven < ven(strive).
strode < ved(stride).
strove < ved(strive).
struck < ved(strike) < ven(strike).
stuck < ved(stick) < ven(stick).
stung < ved(sting) < ven(sting).
stunk < ven(stink).
sung < ven(sing).
sunk < ven(sink).
swam < ved(swim).
swept < ved(sweep) < ven(sweep).
swollen < ven(swell).
swore < ved(swear).
sworn < ven(swear).
swum < ven(swim).
swung < ved(swing) < ven(swing).
synopses < npl(synopsis).
syntheses < npl(synthesis).
taken < ven(take).
taught < ved(teach) < ven(teach).
teeth < npl(tooth).
theses < npl(thesis).
thieves < npl(thief).
thought < ved(think) < ven(think).
threw < ved(throw).
thrown < ven(throw).
thrust < ved(thrust) < ven(thrust).
told < ved(tell) < ven(tell).
took < ved(take).
tore < ved(tear).
torn < ven(tear).
trod < ved(tread).
trodden < ven(tread).
troubleshot < ved(troubleshoot) < ven(troubleshoot).
tying < ving(tie).
typeset < ved(typeset) < ven(typeset).
unbound < ved(unbind) < ven(unbind).
undercut < ved(undercut) < ven(undercut).
undergoes < vs(undergo).
undergone < ven(undergo).
underlain < ven(underlie).
underlay < ved(underlie).
underlying < ving(underlie).
understood < ved(understand) < ven(understand).
undertaken < ven(undertake).
undertook < ved(undertake).
underwent < ved(undergo).
undid < ved(undo).
undoes < vs(undo).
undone < ven(undo).
unfroze < ved(unfreeze).
unfrozen < ven(unfreeze).
unhid < ved(unhide).
unhidden < ven(unhide).
unset < ved(unset) < ven(unset).
untying < ving(untie).
unwound < ved(unwind) < ven(unwind).
upheld < ved(uphold) < ven(uphold).
upset < ved(upset) < ven(upset).
vertices < npl(vertex).
vying < ving(vie).
wed < ved(wed) < ven(wed).
went < ved(go).
wept < ved(weep) < ven(weep).
withdrawn < ven(withdraw).
withdrew < ved(withdraw).
withheld < ved(withhold) < ven(withhold).
withstood < ved(withstand) < ven(withstand).
wives < npl(wife).
woke < ved(wake).
woken < ven(wake).
wolves < npl(wolf).
women < npl(woman).
won < ved(win) < ven(win).
wore < ved(wear).
worn < ven(wear).
worse < cmp(bad) < cmp(badly).
worst < sup(bad) < sup(badly).
wound < ved(wind) < ven(wind).
wove < ved(weave).
woven < ven(weave).
written < ven(write).
wrote < ved(write).
wrung < ved(wring) < ven(wring).
