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
никто < pron([negative, human]) < t(after_negation, anybody) < t(nobody).
ничто < pron(negative) < t(after_negation, anything) < t(nothing).
ничего < pron(negative) < t(after_negation, anything) < t(nothing).
кто < pron([wh, human]) < t(governed, whom) < t(who).
что < pron(wh) < t(what)
    < subconj(complement) < t(that).
который < pron(relative) < t(owner, whose) < t(human(subject), who) < t(human(object), whom) < t(which).
какой < det(wh) < t(which).
чей < det(wh) < t(whose).
сколько < det([number, wh]) < t(mass, 'how much') < t('how many').
где < adv([wh, relative]) < t(where).
куда < adv([wh, relative]) < t(where).
почему < adv(wh) < t(why).
как < adv(wh) < t(how).
мой < det(definite) < t(possessive(1, sg, m)).
твой < det(definite) < t(possessive(2, sg, m)).
наш < det(definite) < t(possessive(1, pl, m)).
ваш < det(definite) < t(possessive(2, pl, m)).
его < det([definite, anaphor, masc]) < t(possessive(3, sg, m)).
её < det([definite, anaphor, fem]) < t(possessive(3, sg, f)).
их < det(definite) < t(possessive(3, pl, m)).
свой < det(definite) < t(own).
этот < det(definite) < t(this).
тот < det(definite) < t(that).
каждый < det(quantified) < t(every).
весь < det(total) < t((pl; mass), all) < t(adjective(whole))
     < pron < t(pl, singular(everybody)) < t(everything).
один < det(unit_one) < t(one).
два < det([number, digit]) < t(two).
три < det([number, digit]) < t(three).
четыре < det([number, digit]) < t(four).
пять < det([number, digit]) < t(five).
шесть < det([number, digit]) < t(six).
семь < det([number, digit]) < t(seven).
восемь < det([number, digit]) < t(eight).
девять < det([number, digit]) < t(nine).
двадцать < det([number, tens]) < t(twenty).
десять < det(number) < t(ten).
много < det(number) < t('a lot of').
несколько < det(number) < t(several).
в < prep(loc) < t(obj:word(university), at) < t(in)
  < prep(acc) < t(to).
на < prep(loc) < t(obj:(event; action), at) < t(on)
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
под < prep(ins) < t(under)
    < prep(acc) < t(under).
над < prep(ins) < t(above).
перед < prep(ins) < t(obj:(time; event; action), before) < t('in front of').
между < prep(ins) < t(between).
через < prep(acc) < t(obj:time, in) < t(through).
до < prep(gen) < t(obj:(time; event; action), until) < t(to).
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
чтобы < subconj([adverbial, purpose, wish]) < t(infinitive, to) < t('so that')
      < subconj([complement, wish]) < t(that).
ли < subconj(polar) < t(whether).
