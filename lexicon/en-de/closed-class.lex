% Determiners, pronouns, auxiliaries, modals and coordinators. docs/lexicon.md explains their features.

% Articles and demonstratives
'a good deal of' < det(mass) < gdet(inv(viel)).
'a great deal of' < det(mass) < gdet(inv(viel)).
the < det([sg, pl]) < gdet(der).
a < det(sg) < gdet(ein).
an < det(sg) < gdet(ein).
this < det([sg, alone, demonstrative]) < gdet(alone, inv(dies)) < gdet(dies).
that < det([sg, alone, demonstrative]) < gdet(alone, inv(das)) < gdet(dies)
     < pron(relative) < gpron(relative).
these < det([pl, alone]) < gdet(dies).
those < det([pl, alone]) < gdet(alone, derjenige) < gdet(dies).
'the same' < det([sg, pl, alone]) < gdet(alone, derselbe) < gdet(pl, der # adj(gleich)) < gdet(derselbe).
'doing so' < det([sg, alone, demonstrative, never_before_noun]) < gdet(inv(dies)).
'the latter' < det([sg, alone]) < gdet(letzter).
'the former' < det([sg, alone]) < gdet(alone, erster) < gdet(near((human; org)), der # adj(ehemalig))
        < gdet(der # adj(erstgenannt)).

% Quantifiers
all < det([pl, mass, alone, pre]) < gdet(pl, all) < gdet(alone, all) < gdet(der # adj(gesamt))
    < adv(floating) < gadv(alle).
another < det([sg, alone]) < gdet(ein # adj(ander)).
any < det([sg, pl, alone]) < gdet(negated, kein) < gdet(alone, ein) < gdet(open_singular, ein) < gdet(open, none) < gdet(pl, all)
                           < gdet(mass, jeglich) < gdet(chosen, ein # adj(beliebig)) < gdet(jed).
both < det([pl, alone, pre]) < gdet(beid)
     < adv(floating) < gadv(beide)
     < conj(before(and)) < gconj(pair(sowohl, 'als auch')).
each < det([sg, alone]) < gdet(jed)
     < adv(floating) < gadv(jeweils).
either < det([sg, alone]) < gdet(ein)
       < conj(before(or)) < gconj(pair(entweder, oder))
       < adv(floating) < gadv(entweder).
neither < det([sg, alone]) < gdet(kein)
        < conj(before(nor)) < gconj(pair(weder, noch)).
enough < det([pl, mass, alone]) < gdet(inv(genügend))
       < adv([postposed, degree]) < gadv(genug).
every < det([sg, pl]) < gdet(counted, inv(alle)) < gdet(jed).
few < det([pl, alone]) < gdet(adj(wenig))
    < adj < gadj(wenig).
'a few' < det([pl, alone]) < gdet(adj(einig)).
'a couple of' < det(pl) < gdet(inv('ein paar')).
'a number of' < det(pl) < gdet(adj(mehrer)).
'a lot of' < det([pl, mass]) < gdet(pl, adj(viel)) < gdet(inv(viel)).
'lots of' < det([pl, mass]) < gdet(pl, adj(viel)) < gdet(inv(viel)).
'plenty of' < det([pl, mass]) < gdet(pl, adj(viel)) < gdet(inv(viel)).
'a little' < det([mass, alone]) < gdet(inv(etwas))
           < qual < gadv(etwas).
fewer < det([pl, alone]) < gdet(inv(weniger)).
half < det([sg, pl, pre]) < gdet(adj(halb)).
'most of the' < det([pl, mass]) < gdet(der # adj(meist)).
less < det([mass, pl, alone]) < gdet(inv(weniger))
     < qual(comparative) < gadv(weniger)
     < adv < gadv(weniger).
even < qual(before_comparative) < gadv(noch).
least < mdet([at, =, N], [pl, sg]) - enum(N) < mgdet(mindestens # M) - gnum(N, M)
      < qual < gadv('am wenigsten').
many < det([pl, alone]) < gdet(adj(viel))
     < adj < gadj(viel).
'too many' < det([pl, alone]) < gdet(zu # adj(viel)).
'too few' < det([pl, alone]) < gdet(zu # adj(wenig)).
'so many' < det([pl, alone]) < gdet(so # adj(viel)).
'as many' < det([pl, alone]) < gdet(so # adj(viel)).
'too much' < det([mass, alone]) < gdet(inv('zu viel')).
'so much' < det([mass, alone]) < gdet(inv('so viel'))
          < adv < gadv('so sehr').
'as much' < det([mass, alone]) < gdet(inv('so viel')).
more < det([pl, mass, alone]) < gdet(alone, inv(mehr)) < gdet((pl, \+ near(word(than))), adj(weiter)) < gdet(inv(mehr))
     < qual(comparative) < gadv(degree(cmp))
     < adj < gadj(weiter)
     < adv < gadv(mehr).
most < det([pl, mass, alone]) < gdet(der # adj(meist))
     < qual < gadv(degree(sup))
     < adv < gadv('am meisten').
much < det([mass, alone]) < gdet(inv(viel))
     < qual < gadv(viel)
     < adv < gadv(viel).
no < det([sg, pl]) < gdet(kein)
   < qual(before_than) < gadv(nicht).
'hardly any' < det([pl, mass, alone]) < gdet(inv(kaum)).
none < det([sg, pl, alone, never_before_noun]) < gdet(kein).
several < det([pl, alone]) < gdet(adj(mehrer)).
some < det([sg, pl, alone]) < gdet(pl, adj(einig)) < gdet(alone, adj(einig)) < gdet(mass, inv(etwas)) < gdet(ein).
such < det([sg, pl]) < gdet((sg, \+ mass), ein # adj(solch)) < gdet(solch)
     < adj < gadj(solch).
'such a' < det(sg) < gdet(ein # adj(solch)).
'such an' < det(sg) < gdet(ein # adj(solch)).
others < pron([pl, indefinite]) < gpron(adj(ander)).
'all others' < det([pl, alone, never_before_noun]) < gdet(all # adj(ander)).
'the others' < det([pl, alone, never_before_noun]) < gdet(der # adj(ander)).
'many others' < det([pl, alone, never_before_noun]) < gdet(viele # adj(ander)).
whatever < det([sg, pl]) < gdet(jed)
         < pron([wh, concessive]) < gpron(was)
         < det([sg, pl, wh, concessive]) < gdet(welch).
whichever < det([sg, pl, wh, alone, concessive]) < gdet(welch).

% Numbers
zero < det([number, pl]) < gdet(inv(null)).
one < det([number, sg]) < gdet(ein)
    < pron([s3, subject]) < gpron(man)
    < n(proform) < gn(proform).
'one or more' < det([number, pl]) < gdet(one # oder # adj(mehrer)).
'one or two' < det([number, pl]) < gdet(inv('ein oder zwei')).
two < det([number, pl]) < gdet(inv(zwei)).
three < det([number, pl]) < gdet(inv(drei)).
four < det([number, pl]) < gdet(inv(vier)).
five < det([number, pl]) < gdet(inv(fünf)).
six < det([number, pl]) < gdet(inv(sechs)).
seven < det([number, pl]) < gdet(inv(sieben)).
eight < det([number, pl]) < gdet(inv(acht)).
nine < det([number, pl]) < gdet(inv(neun)).
ten < det([number, pl]) < gdet(inv(zehn)).
eleven < det([number, pl]) < gdet(inv(elf)).
twelve < det([number, pl]) < gdet(inv(zwölf)).
thirteen < det([number, pl]) < gdet(inv(dreizehn)).
fourteen < det([number, pl]) < gdet(inv(vierzehn)).
fifteen < det([number, pl]) < gdet(inv(fünfzehn)).
sixteen < det([number, pl]) < gdet(inv(sechzehn)).
seventeen < det([number, pl]) < gdet(inv(siebzehn)).
eighteen < det([number, pl]) < gdet(inv(achtzehn)).
nineteen < det([number, pl]) < gdet(inv(neunzehn)).
twenty < det([number, pl]) < gdet(inv(zwanzig)).
thirty < det([number, pl]) < gdet(inv(dreißig)).
forty < det([number, pl]) < gdet(inv(vierzig)).
fifty < det([number, pl]) < gdet(inv(fünfzig)).
sixty < det([number, pl]) < gdet(inv(sechzig)).
seventy < det([number, pl]) < gdet(inv(siebzig)).
eighty < det([number, pl]) < gdet(inv(achtzig)).
ninety < det([number, pl]) < gdet(inv(neunzig)).
hundred < det([number, pl, multiple]) < gdet(inv(hundert)).
'a hundred' < det([number, pl]) < gdet(inv(hundert)).
thousand < det([number, pl, multiple]) < gdet(inv(tausend)).
'a thousand' < det([number, pl]) < gdet(inv(tausend)).
million < det([number, pl, multiple]) < gdet(inv('Millionen')).
'a million' < det([number, pl]) < gdet(inv('eine Million')).
'one million' < det([number, pl]) < gdet(inv('eine Million')).
billion < det([number, pl, multiple]) < gdet(inv('Milliarden')).
hundreds < det([pl, alone, never_before_noun]) < gdet(inv('Hunderte')).
thousands < det([pl, alone, never_before_noun]) < gdet(inv('Tausende')).
millions < det([pl, alone, never_before_noun]) < gdet(inv('Millionen')).

% Personal, possessive and reflexive pronouns
i < pron([s1, subject, human]) < gpron(personal(1, sg, _)).
me < pron([s1, object, human]) < gpron(personal(1, sg, _)).
you < pron([pl, any, human]) < gpron(addressee).
he < pron([s3, subject, human, male]) < gpron(personal(3, sg, m)).
him < pron([s3, object, human, male]) < gpron(personal(3, sg, m)).
she < pron([s3, subject, human, female]) < gpron(personal(3, sg, f)).
her < pron([s3, object, human, female, anaphor]) < gpron(personal(3, sg, f))
    < det([sg, pl, possessive, female]) < gdet(possessive(personal(3, sg, f))).
it < pron([s3, any, anaphor]) < gpron(personal(3, sg, nt)).
we < pron([pl, subject, human]) < gpron(personal(1, pl, _)).
us < pron([pl, object, human]) < gpron(personal(1, pl, _)).
they < pron([pl, subject, anaphor]) < gpron(personal(3, pl, _)).
them < pron([pl, object, anaphor]) < gpron(personal(3, pl, _)).
my < det([sg, pl, possessive]) < gdet(possessive(personal(1, sg, _))).
your < det([sg, pl, possessive]) < gdet(possessive(addressee)).
his < det([sg, pl, possessive, male]) < gdet(possessive(personal(3, sg, m))).
'one''s' < det([sg, pl, possessive]) < gdet(possessive(personal(3, sg, m))).
'his or her' < det([sg, pl, possessive]) < gdet(possessive(personal(3, sg, m))).
its < det([sg, pl, possessive, anaphor]) < gdet(possessive(personal(3, sg, nt))).
our < det([sg, pl, possessive]) < gdet(possessive(personal(1, pl, _))).
their < det([sg, pl, possessive, anaphor]) < gdet(possessive(personal(3, pl, _))).
mine < det([sg, alone, never_before_noun]) < gdet(possessive(personal(1, sg, _))).
yours < det([sg, alone, never_before_noun]) < gdet(possessive(addressee)).
hers < det([sg, alone, never_before_noun]) < gdet(possessive(personal(3, sg, f))).
ours < det([sg, alone, never_before_noun]) < gdet(possessive(personal(1, pl, _))).
theirs < det([sg, alone, never_before_noun]) < gdet(possessive(personal(3, pl, _))).
myself < pron([s1, reflexive, human]) < gpron(reflexive(personal(1, sg, _))).
yourself < pron([pl, reflexive, human]) < gpron(reflexive(addressee)).
yourselves < pron([pl, reflexive, human]) < gpron(reflexive(addressee)).
himself < pron([s3, reflexive, human]) < gpron(reflexive(personal(3, sg, m))).
herself < pron([s3, reflexive, human]) < gpron(reflexive(personal(3, sg, f))).
itself < pron([s3, reflexive]) < gpron(reflexive(personal(3, sg, nt))).
oneself < pron([s3, reflexive, human]) < gpron(reflexive(personal(3, sg, m))).
ourselves < pron([pl, reflexive, human]) < gpron(reflexive(personal(1, pl, _))).
themselves < pron([pl, reflexive]) < gpron(reflexive(personal(3, pl, _))).
'you guys' < pron([pl, any, human]) < gpron(addressee).
'each other' < pron([pl, object]) < gpron(reciprocal).
'one another' < pron([pl, object]) < gpron(reciprocal).
there < pron([s3, there]) < gpron(personal(3, sg, nt))
      < adv(place) < gadv(dort).

% Indefinite pronouns
anybody < pron([s3, indefinite, human]) < gpron(negated, niemand) < gpron(jemand).
anyone < pron([s3, indefinite, human]) < gpron(negated, niemand) < gpron(restricted, det(jed, m)) < gpron(jemand).
anything < pron([s3, indefinite]) < gpron(negated, nichts) < gpron(restricted, det(all, nt)) < gpron(etwas).
everybody < pron([s3, indefinite, human]) < gpron(det(jed, m)).
everyone < pron([s3, indefinite, human]) < gpron(det(jed, m)).
everything < pron([s3, indefinite]) < gpron(det(all, nt)).
nobody < pron([s3, indefinite, human]) < gpron(niemand).
'no one' < pron([s3, indefinite, human]) < gpron(niemand).
nothing < pron([s3, indefinite]) < gpron(nichts).
'anything else' < pron([s3, indefinite]) < gpron(negated, 'nichts anderes') < gpron('noch etwas').
'anyone else' < pron([s3, indefinite, human]) < gpron(negated, 'niemand anders') < gpron('jemand anders').
'everything else' < pron([s3, indefinite]) < gpron('alles andere').
'nothing else' < pron([s3, indefinite]) < gpron('nichts anderes').
'someone else' < pron([s3, indefinite, human]) < gpron('jemand anders').
'something else' < pron([s3, indefinite]) < gpron('etwas anderes').
'the following' < pron([any, any]) < gpron(noun(folgende)).
somebody < pron([s3, indefinite, human]) < gpron(jemand).
someone < pron([s3, indefinite, human]) < gpron(jemand).
something < pron([s3, indefinite]) < gpron(etwas).
else < adv(postposed) < gadv(sonst).
'etc.' < adv(etcetera) < gadv('usw.')
       < adv(postposed) < gadv('usw.').
etc < adv(etcetera) < gadv('usw.')
    < adv(postposed) < gadv('usw.').

% Question words and relatives
who < pron([wh, human]) < gpron(wer)
    < pron([relative, human]) < gpron(relative).
whom < pron([wh, human]) < gpron(wer)
     < pron([relative, human]) < gpron(relative).
whoever < pron([wh, human, concessive]) < gpron(wer).
however < adv([wh, rare, concessive]) < gadv(wie)
        < qual([wh, concessive]) < gadv(wie).
what < pron(wh) < gpron(was)
     < det([sg, pl, wh]) < gdet(welch).
which < pron(relative) < gpron(relative)
      < det([sg, pl, wh, alone]) < gdet(welch).
whose < det([sg, pl, relative]) < gdet(relative)
      < det([sg, pl, wh]) < gdet(inv(wessen)).
'how many' < det([pl, wh, alone]) < gdet(wie # adj(viel)).
'how much' < det([sg, wh, alone]) < gdet(inv('wie viel'))
           < adv([wh, degree]) < gadv('wie sehr').
how < adv(wh) < gadv(wie)
    < qual(wh) < gadv(wie).
'the way' < adv([wh, rare]) < gadv(wie).
'the way in which' < adv(wh) < gadv(wie).
why < adv(wh) < gadv(warum)
    < adv(relative) < gadv(warum).
where < adv([wh, place]) < gadv(wo)
      < adv(relative) < gadv(relative(in, wo))
      < subconj([verbless, rare]) < gsubconj(verbless, wo) < gsubconj(wobei).
when < adv(wh) < gadv(wann)
     < adv(relative) < gadv(relative(zu, wenn)).
whereby < adv(relative) < gadv(wobei).
not < adv(negation) < gadv(nicht)
    < conj(before(but)) < gconj(pair(nicht, sondern)).
please < adv(sentence) < gadv(bitte).

% Auxiliaries
be < v(aux(passive)) < gv(aux, werden)
   < v(aux(ing)) < gv(aux, none)
   < v(pred) < gv(nom:word(there), acc, geben) < gv(nom:quantity, pred:number, betragen) < gv(pred, sein)
   < v(loc) < gv(loc:(number, near(word(between))), liegen) < gv(nom:(data; container; ui; device), loc:place, sich # befinden) < gv(loc, sein)
   < v(\+ word(it), inf) < gv(nom:plan, da(in), bestehen) < gv(inf:word(be), sollen) < gv(nom:animate, inf, sollen)
        < gv(nom:(abstract; info), da(in), bestehen) < gv(zu, sein)
   < v(plan, ing) < gv(da(in), bestehen)
   < v(fin) < gv(dass, sein)
   < v(wh) < gv(wh, sein)
   < v(ptcl(on)) < gv(eingeschaltet # sein)
   < v(ptcl(off)) < gv(ausgeschaltet # sein).
am < vform(be, am).
'''m' < vform(be, am).
are < vform(be, are).
'''re' < vform(be, are).
'is' < vform(be, s).
'''s' < vform(be, s) < vform(have, s).
was < vform(be, was).
were < vform(be, were).
been < ven(be).
being < ving(be).
have < v(aux(en)) < gv(aux, haben)
    < v(obj)
        < gv(pc(über, acc):word([permission, privilege, license, capability, interface, port, connector, mechanism,
            sensor, slot, certificate, qualification, knowledge, skill, resource]), verfügen) < gv(acc, haben)
    < v(inf) < gv(inf, müssen)
    < v([obj, binf]) < gv([acc, inf], lassen)
    < v([obj, pred:action]) < gv([acc, pred], haben).
has < vs(have).
'''ve' < vform(have, are).
had < ved(have) < ven(have).
'''d' < vform(have, ed)
      < modal(past) < gv(any, subj2, werden).
do < v(aux(base)) < gv(aux, none)
    < v(obj) < gv(acc:word([homework, video, photo, exercise, sport, course, favor, yoga]), machen)
        < gv(acc:(action; event), durch:führen) < gv(acc:word([work, task, chore, paperwork, rest]), erledigen)
        < gv(acc:word([damage, harm]), an:richten) < gv(acc:(abstract; info), durch:führen) < gv(acc, tun).
does < vs(do).
did < ved(do).
done < ven(do).
'do so' < v < gv(dies # tun).
'have got' < v(obj) < gv(acc, haben)
           < v(inf) < gv(inf, müssen).
'let''s' < modal(imperative) < gv(any, imp, lassen).

% Modals: gv(Condition, Form, Verb)
can < modal(pres) < gv(any, pres, können).
could < modal(past) < gv(perfect, subj2, können) < gv(negated, past, können) < gv(any, subj2, können).
may < modal(pres)
        < gv((negated, near(word([some, certain, always, yet, fully, completely, correctly, properly, immediately, find, detect,
            recognize, support, notice, see, realize, understand, work]))), pres, adverb(möglicherweise))
        < gv(forbidden, pres, dürfen) < gv(doubted, pres, adverb(möglicherweise)) < gv(question, pres, dürfen)
                  < gv(any, pres, können).
might < modal(past) < gv(negated, pres, adverb(möglicherweise)) < gv(any, subj2, können).
'may have to' < modal(pres) < gv(any, pres, möglicherweise # müssen).
'may need to' < modal(pres) < gv(any, pres, möglicherweise # müssen).
'might have to' < modal(pres) < gv(any, pres, möglicherweise # müssen).
'might need to' < modal(pres) < gv(any, pres, möglicherweise # müssen).
'may be able to' < modal(pres) < gv(any, pres, möglicherweise # können).
'might be able to' < modal(pres) < gv(any, pres, möglicherweise # können).
'may want to' < modal(pres) < gv(any, pres, vielleicht # möchten).
'may wish to' < modal(pres) < gv(any, pres, vielleicht # möchten).
'might want to' < modal(pres) < gv(any, pres, vielleicht # möchten).
'had better' < modal(past) < gv(any, subj2, besser # sollen).
must < modal(pres) < gv((negated; near(word('at most'))), pres, dürfen) < gv(any, pres, müssen).
shall < modal(pres) < gv(any, pres, sollen).
should < modal(past) < gv(any, subj2, sollen).
'ought to' < modal(past) < gv(any, subj2, sollen).
will < modal(pres) < gv(any, pres, werden).
'''ll' < modal(pres) < gv(any, pres, werden).
would < modal(past) < gv(any, subj2, werden).
'would like to' < modal(pres) < gv(any, pres, möchten).
'''d like to' < modal(pres) < gv(any, pres, möchten).
'would like' < v(obj) < gv(acc, möchten) < v([obj, inf]) < gv([subj, dass], möchten).
'need not' < modal(pres) < gv(any, pres, nicht # müssen).
'used to' < modal(past) < gv(any, past, adverb(früher)).

% Adjectives that make a modal with "be"
able < adj(inf) < gadj(inf, modal(können)).
unable < adj(inf) < gadj(inf, modal(nicht # können)).
going < adj(req(inf)) < gadj(inf, modal(werden)).
supposed < adj(req(inf)) < gadj(inf, modal(sollen)).
allowed < adj(req(inf)) < gadj(inf, modal(dürfen)).
permitted < adj(req(inf)) < gadj(inf, modal(dürfen)).
required < adj(req(inf)) < gadj(inf, modal(müssen)).
obliged < adj(req(inf)) < gadj(inf, modal(müssen)).
meant < adj(req(inf)) < gadj(inf, modal(sollen)).
intended < adj(req(inf)) < gadj(inf, modal(sollen)).
expected < adj(req(inf)) < gadj(inf, modal(adverb(voraussichtlich))).
likely < adj(req(inf)) < gadj(inf, modal(adverb(wahrscheinlich))).
unlikely < adj(req(inf)) < gadj(inf, modal(adverb('wahrscheinlich nicht'))).
sure < adj(req(inf)) < gadj(inf, modal(adverb(unbedingt))).
about < adj(req(inf)) < gadj(head:animate, inf, modal(gerade # wollen)) < gadj(inf, modal(adverb('in Kürze'))).

% Adjectives that make a verb with "be": verb(SubjectCase, Verb)
sorry < adj([opt(fin), opt(inf)]) < gadj([dass, zu], verb(dat, es # 'leid:tun')).
afraid < adj(req(fin)) < gadj(dass, verb(nom, befürchten)).
missing < adj([opt(pobj(from)), opt(pobj(in))]) < gadj([pc(in, dat), pc(in, dat)], verb(nom, fehlen)).
based < adj([req(pobj(on))]) < gadj(pc(auf, dat), verb(nom, basieren)).
located < adj([]) < gadj([], verb(nom, sich # befinden)).
situated < adj([]) < gadj([], verb(nom, liegen)).

% Coordinators
and < conj(and) < gconj(und).
or < conj(or) < gconj(denied, und) < gconj(oder).
'and/or' < conj(or) < gconj('und/oder').
but < conj(but) < gconj((negated; near(word('not only'))), sondern) < gconj(aber).
nor < conj(nor) < gconj(noch).
'as well as' < conj(and) < gconj(sowie).
'but also' < conj(also) < gconj('sondern auch').
'not only' < conj(before(also)) < gconj(pair('nicht nur', 'sondern auch'))
           < adv(focus) < gadv('nicht nur').
'vs.' < conj(or) < gconj('vs.').
plus < conj(and) < gconj(plus).
