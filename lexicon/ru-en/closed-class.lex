% Pronouns, determiners, numerals, prepositions and conjunctions: the Russian elements, with their English transfers. See docs/russian.md.

я < pron(personal) < t(personal).
ты < pron(personal) < t(personal).
мы < pron(personal) < t(personal).
вы < pron(personal) < t(personal).
он < pron([personal, anaphor]) < t(personal).
она < pron([personal, anaphor]) < t(personal).
оно < pron([personal, anaphor]) < t(personal).
они < pron([personal, anaphor]) < t(personal).
себя < pron(personal) < t(reflexive).
это < pron < t(this).
никто < pron([negative, human]) < t(nobody).
ничто < pron(negative) < t(nothing).
ничего < pron(negative) < t(nothing).
кто < pron([wh, human]) < t(who).
что < pron(wh) < t(what)
    < subconj(complement) < t(that).
который < pron(relative) < t(human(subject), who) < t(human(object), whom) < t(which).
какой < det(wh) < t(which).
где < adv(wh) < t(where).
куда < adv(wh) < t(where).
почему < adv(wh) < t(why).
как < adv(wh) < t(how).
мой < det(definite) < t(possessive(1, sg, m)).
твой < det(definite) < t(possessive(2, sg, m)).
наш < det(definite) < t(possessive(1, pl, m)).
ваш < det(definite) < t(possessive(2, pl, m)).
его < det(definite) < t(possessive(3, sg, m)).
её < det(definite) < t(possessive(3, sg, f)).
их < det(definite) < t(possessive(3, pl, m)).
свой < det(definite) < t(own).
этот < det(definite) < t(this).
тот < det(definite) < t(that).
каждый < det(quantified) < t(every).
весь < det(total) < t(all).
один < det < t(one).
два < det(number) < t(two).
три < det(number) < t(three).
четыре < det(number) < t(four).
пять < det(number) < t(five).
десять < det(number) < t(ten).
много < det(number) < t('a lot of').
несколько < det(number) < t(several).
в < prep(loc) < t(in)
  < prep(acc) < t(to).
на < prep(loc) < t(on)
   < prep(acc) < t(obj:concrete, on) < t(to).
с < prep(ins) < t(with)
  < prep(gen) < t(from).
из < prep(gen) < t(from).
от < prep(gen) < t(from).
к < prep(dat) < t(to).
у < prep(gen) < t(obj:(human; personal), with) < t(by).
о < prep(loc) < t(about).
для < prep(gen) < t(for).
без < prep(gen) < t(without).
под < prep(ins) < t(under).
за < prep(ins) < t(behind).
по < prep(dat) < t(along).
после < prep(gen) < t(after).
около < prep(gen) < t(counted, about) < t(near).
и < conj(and) < t(and).
а < conj(but) < t(and).
но < conj(but) < t(but).
или < conj(or) < t(or).
когда < subconj([adverbial, tenseless]) < t(when)
      < adv(wh) < t(when).
если < subconj([adverbial, tenseless]) < t(if).
'потому что' < subconj(adverbial) < t(because).
чтобы < subconj([adverbial, purpose]) < t(infinitive, to) < t('so that').
