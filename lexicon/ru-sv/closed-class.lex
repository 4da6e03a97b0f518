% Pronouns, determiners, numerals, prepositions and conjunctions: the Swedish transfers.

я < pron < t(personal).
ты < pron < t(personal).
мы < pron < t(personal).
вы < pron < t(personal).
он < pron < t(personal).
она < pron < t(personal).
оно < pron < t(personal).
они < pron < t(personal).
себя < pron < t(reflexive).
это < pron < t(det).
никто < pron < t(after_negation, någon) < t(ingen).
ничто < pron < t(after_negation, någonting) < t(ingenting).
ничего < pron < t(after_negation, någonting) < t(ingenting).
кто < pron < t(vem).
что < pron < t(vad)
    < subconj < t(att).
который < pron < t(owner, vars) < t(som).
какой < det < t(vilken).
чей < det < t(vems).
сколько < det < t(mass, 'hur mycket') < t('hur många').
где < adv < t(relative, där) < t(var).
куда < adv < t(relative, dit) < t(vart).
почему < adv < t(varför).
как < adv < t(hur).
мой < det < t(possessive(1, sg, m)).
твой < det < t(possessive(2, sg, m)).
наш < det < t(possessive(1, pl, m)).
ваш < det < t(possessive(2, pl, m)).
его < det < t(possessive(3, sg, m)).
её < det < t(possessive(3, sg, f)).
их < det < t(possessive(3, pl, m)).
свой < det < t(own).
этот < det < t(denna).
тот < det < t('den där').
каждый < det < t(varje).
весь < det < t((pl; mass), all) < t(hela)
     < pron < t(pl, alla) < t(allt).
один < det < t(en).
два < det < t(två).
три < det < t(tre).
четыре < det < t(fyra).
пять < det < t(fem).
шесть < det < t(sex).
семь < det < t(sju).
восемь < det < t(åtta).
девять < det < t(nio).
двадцать < det < t(tjugo).
десять < det < t(tio).
много < det < t(mass, mycket) < t(många).
несколько < det < t(flera).
в < prep(loc) < t(obj:word(university), på) < t(i)
  < prep(acc) < t(till).
на < prep(loc) < t(på)
   < prep(acc) < t(på).
с < prep(ins) < t(med)
  < prep(gen) < t(från).
из < prep(gen) < t(från).
от < prep(gen) < t(från).
к < prep(dat) < t(till).
у < prep(gen) < t(obj:(human; personal), hos) < t(vid).
о < prep(loc) < t(om).
для < prep(gen) < t(för).
без < prep(gen) < t(utan).
под < prep < t(under).
над < prep < t(över).
перед < prep < t(obj:(time; event; action), före) < t(framför).
между < prep < t(mellan).
через < prep < t(obj:time, om) < t(genom).
до < prep < t(till).
за < prep(ins) < t(bakom).
по < prep(dat) < t(längs).
после < prep(gen) < t(efter).
около < prep(gen) < t(counted, omkring) < t(nära).
и < conj < t(och).
а < conj < t(och).
но < conj < t(men).
или < conj < t(eller).
когда < subconj < t(när)
      < adv < t(när).
если < subconj < t(om).
'потому что' < subconj < t(eftersom).
чтобы < subconj(adverbial) < t('för att')
      < subconj(complement) < t(att).
ли < subconj < t(om).
