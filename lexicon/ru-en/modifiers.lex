% Adjectives and adverbs: the Russian elements, with their English transfers. See docs/russian.md.

большой < adj < t(big).
маленький < adj < t(little).
старый < adj < t(old).
новый < adj < t(new).
молодой < adj < t(young).
хороший < adj < t(good).
плохой < adj < t(bad).
красивый < adj < t(beautiful).
длинный < adj < t(long).
высокий < adj < t(tall).
интересный < adj < t(interesting).
умный < adj < t(clever).
пьяный < adj < t(drunk).
больной < adj < t(sick).
холодный < adj < t(cold).
бедный < adj < t(poor).
красный < adj < t(red).
белый < adj < t(white).
чёрный < adj < t(black).
зелёный < adj < t(green).
шведский < adj < t('Swedish').
русский < adj < t('Russian').
неопознанный < adj < t(unidentified).
старший < adj < t(cmp, [], old) < t(elder).
первый < adj < t(first).
последний < adj < t(last).
очень < qual < t(very).
слишком < qual < t(too).
более < qual < t(degree(cmp)).
самый < qual(unique) < t(degree(sup)).
не < adv(negation) < t(not).
бы < adv(conditional) < t(would).
да < adv(interjection) < t(yes).
нет < adv(interjection) < t(no).
пожалуйста < adv(interjection) < t(please).
потом < adv(time) < t(then).
сейчас < adv(time) < t(now).
вчера < adv(time) < t(yesterday).
сегодня < adv(time) < t(today).
завтра < adv(time) < t(tomorrow).
утром < adv(time) < t('in the morning').
вечером < adv(time) < t('in the evening').
'вчера вечером' < adv(time) < t('yesterday evening').
часто < adv(frequency) < t(often).
всегда < adv(frequency) < t(always).
уже < adv(frequency) < t(already).
тоже < adv(frequency) < t(also).
никогда < adv([frequency, negative]) < t(after_negation, ever) < t(never).
нигде < adv([place, negative]) < t(after_negation, anywhere) < t(nowhere).
вдруг < adv(sentence) < t(suddenly).
здесь < adv(place) < t(here).
там < adv(place) < t(there).
дома < adv(place) < t('at home').
домой < adv < t(home).
быстро < adv < t(quickly).
медленно < adv < t(slowly).
хорошо < adv < t(well).
