% Adjectives and adverbs: the Swedish transfers.

большой < adj < t(stor).
маленький < adj < t(liten).
старый < adj < t(gammal).
новый < adj < t(ny).
молодой < adj < t(ung).
хороший < adj < t(bra).
плохой < adj < t(dålig).
красивый < adj < t(vacker).
длинный < adj < t(lång).
высокий < adj < t(hög).
интересный < adj < t(intressant).
умный < adj < t(klok).
пьяный < adj < t(full).
больной < adj < t(sjuk).
холодный < adj < t(kall).
бедный < adj < t(fattig).
красный < adj < t(röd).
белый < adj < t(vit).
чёрный < adj < t(svart).
зелёный < adj < t(grön).
шведский < adj < t(svensk).
русский < adj < t(rysk).
неопознанный < adj < t(oidentifierad).
старший < adj < t(cmp, [], gammal) < t(äldre).
первый < adj < t(första).
последний < adj < t(sista).
очень < qual < t(mycket).
слишком < qual < t(för).
более < qual < t(degree(cmp)).
самый < qual < t(degree(sup)).
не < adv < t(inte).
бы < adv < t(skulle).
да < adv < t(ja).
нет < adv < t(nej).
пожалуйста < adv < t(snälla).
потом < adv < t(sedan).
сейчас < adv < t(nu).
вчера < adv < t(igår).
сегодня < adv < t(idag).
завтра < adv < t(imorgon).
утром < adv < t('på morgonen').
вечером < adv < t('på kvällen').
'вчера вечером' < adv < t('igår kväll').
часто < adv < t(ofta).
всегда < adv < t(alltid).
уже < adv < t(redan).
тоже < adv < t(också).
никогда < adv < t(after_negation, någonsin) < t(aldrig).
нигде < adv < t(after_negation, någonstans) < t(ingenstans).
вдруг < adv < t(plötsligt).
здесь < adv < t(här).
там < adv < t(där).
дома < adv < t(hemma).
домой < adv < t(hem).
быстро < adv < t(snabbt).
медленно < adv < t(långsamt).
хорошо < adv < t(bra).
