% Verbs: the Russian elements, with their English transfers. See docs/russian.md.

быть < v(copula, any, pred) < t(copula(be))
     < v(copula, any, loc) < t(copula(be))
     < v(having, any, req(pobj(у, gen)):(animate; personal; vehicle)) < t(acc, nom, have)
     < v(future, any, inf) < t(inf, future(will))
     < v([copula, existence], any, []) < t(copula(be)).
мочь < v(inf) < t(inf, modal(can)).
должный < v(predicative, any, inf) < t(inf, modal(must)).
надо < v([predicative, impersonal], any, [iobj, inf]) < t(default, [nom, to], need).
нужно < v([predicative, impersonal], any, [iobj, inf]) < t(default, [nom, to], need).
можно < v([predicative, impersonal], any, [iobj, inf]) < t(default, [nom, inf], modal(can)).
хотеть < v(inf) < t(want)
       < v(obj) < t(want)
       < v(fin) < t(object_infinitive, want).
стать < v(pred) < t(become).
начать < v(inf) < t(begin)
       < v(obj) < t(begin).
любить < v(obj) < t(love)
       < v(inf) < t(love).
нравиться < v(req(iobj)) < t(acc, nom, like).
встретить < v(obj) < t(meet).
видеть < v(obj) < t(see)
       < v(fin) < t(see).
слышать < v(obj) < t(hear)
        < v(fin) < t(hear).
знать < v(obj) < t(know)
      < v(fin) < t(know)
      < v < t(know).
думать < v(fin) < t(think)
       < v(opt(pobj(о, loc))) < t(pc(about), think).
понять < v(opt(obj)) < t(understand)
       < v(fin) < t(understand).
сказать < v([fin, iobj]) < t([fin, pc(to)], say)
        < v([obj, iobj]) < t([acc, pc(to)], say)
        < v([iobj, pobj(о, loc)]) < t([acc, default], tell).
говорить < v([opt(pobj(с, ins)), opt(pobj(о, loc))]) < t(speak)
         < v(fin) < t(say).
спросить < v(opt(obj)) < t(ask)
         < v([opt(obj), fin]) < t(ask).
произнести < v(obj) < t(acc:word(speech), make) < t(acc, pronounce).
выдвинуть < v(creating, any, obj) < t(put # forward).
читать < v(opt(obj)) < t(read).
писать < v(creating, any, [opt(obj), iobj]) < t(write).
строить < v(creating, any, obj) < t(build).
делать < v(obj) < t(do).
дать < v([obj, iobj]) < t(give).
показать < v([obj, iobj]) < t(show).
взять < v(obj) < t(take).
купить < v(obj) < t(buy).
продать < v([obj, iobj]) < t(sell).
найти < v(obj) < t(find).
искать < v(obj) < t(pc(for), look).
потерять < v(obj) < t(lose).
открыть < v(presupposing, any, obj) < t(open).
закрыть < v(presupposing, any, obj) < t(close).
ждать < v(opt(obj):(\+ time)) < t(pc(for), wait).
помочь < v(opt(obj(dat))) < t(help).
преследовать < v(obj) < t(follow).
есть < v(opt(obj)) < t(eat).
пить < v(opt(obj)) < t(drink).
смотреть < v(opt(pobj(на, acc))) < t(pc(at), look).
играть < v < t(play)
       < v(game, any, req(pobj(в, acc))) < t(acc, play)
       < v(req(pobj(на, loc)):word(piano)) < t(the, play).
работать < v < t(work)
         < v(pred:human) < t(pc(as), work).
жить < v < t(live).
спать < v < t(sleep).
петь < v(opt(obj)) < t(sing).
сидеть < v < t(sit).
стоять < v < t(stand).
лежать < v < t(lie).
идти < v < t(go).
ехать < v < t(go).
прийти < v < t(come).
уйти < v < t(leave).
вернуться < v < t(come # back).
бежать < v < t(run).
остановиться < v < t(stop).
начаться < v < t(begin).
открыться < v < t(open).
продолжаться < v < t(last).
