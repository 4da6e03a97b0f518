% Verbs: the Swedish transfers.

быть < v(pred) < t(copula(vara))
     < v(loc) < t(copula(vara))
     < v(req(pobj(у, gen))) < t(acc, nom, ha)
     < v(inf) < t(inf, future(skola))
     < v(existence, any, []) < t(copula(vara)).
мочь < v(inf) < t(inf, modal(kunna)).
должный < v(inf) < t(inf, modal(måste)).
надо < v([iobj, inf]) < t(default, [nom, inf], behöva/2).
нужно < v([iobj, inf]) < t(default, [nom, inf], behöva/2).
можно < v([iobj, inf]) < t(default, [nom, inf], modal(kunna)).
хотеть < v(inf) < t(inf, modal(vilja))
       < v(obj) < t(vilja # ha)
       < v(fin) < t(vilja).
стать < v(pred) < t(bli).
начать < v(inf) < t(inf, börja)
       < v(obj) < t(börja).
любить < v(obj) < t(älska)
       < v(inf) < t(älska).
нравиться < v(req(iobj)) < t(acc, nom, gilla).
встретить < v(obj) < t(träffa).
видеть < v(obj) < t(se)
       < v(fin) < t(se).
слышать < v(obj) < t(höra/2)
        < v(fin) < t(höra/2).
знать < v(obj) < t(acc:(word([это, ничто, ничего, что, весь])), veta) < t(acc:(human; personal), känna/2) < t(acc, känna/2 # till)
      < v(fin) < t(veta)
      < v < t(veta).
думать < v(fin) < t(tro)
       < v(pobj(о, loc)) < t(pc(på), tänka/2).
понять < v(opt(obj)) < t(förstå)
       < v(fin) < t(förstå).
сказать < v([fin, iobj]) < t([fin, pc(till)], säga)
        < v([obj, iobj]) < t([acc, pc(till)], säga)
        < v([iobj, pobj(о, loc)]) < t([pc(för), default], berätta).
говорить < v([pobj(с, ins), pobj(о, loc)]) < t(tala)
         < v(fin) < t(säga).
спросить < v(opt(obj)) < t(fråga)
         < v([opt(obj), fin]) < t(fråga).
произнести < v(obj) < t(bare:word(speech), hålla) < t(acc, uttala).
выдвинуть < v(obj) < t(lägga # fram).
читать < v(opt(obj)) < t(läsa/2).
писать < v([opt(obj), iobj]) < t(skriva).
строить < v(obj) < t(bygga/2).
делать < v(obj) < t(göra).
дать < v([obj, iobj]) < t(ge).
показать < v([obj, iobj]) < t(visa).
взять < v(obj) < t(ta).
купить < v(obj) < t(köpa/2).
продать < v([obj, iobj]) < t([acc, pc(till)], sälja).
найти < v(obj) < t(hitta).
искать < v(obj) < t(pc(efter), leta).
потерять < v(obj) < t(tappa).
открыть < v(obj) < t(öppna).
закрыть < v(obj) < t(stänga/2).
ждать < v(opt(obj)) < t(pc(på), vänta).
помочь < v(obj(dat)) < t(hjälpa/2).
преследовать < v(obj) < t(förfölja/2).
есть < v(opt(obj)) < t(äta).
пить < v(opt(obj)) < t(dricka).
смотреть < v(pobj(на, acc)) < t(pc(på), titta).
играть < v < t(leka/2)
       < v(req(pobj(в, acc))) < t(acc, spela)
       < v(req(pobj(на, loc)):word(piano)) < t(acc, spela).
работать < v < t(nom:(device; concrete), [], fungera) < t(arbeta)
         < v(pred) < t(pc(som), arbeta).
жить < v < t(bo).
спать < v < t(sova).
петь < v(opt(obj)) < t(sjunga).
сидеть < v < t(sitta).
стоять < v < t(stå).
лежать < v < t(ligga).
идти < v < t(gå).
ехать < v < t(åka/2).
прийти < v < t(komma).
уйти < v < t(gå).
вернуться < v < t(komma # tillbaka).
бежать < v < t(springa).
остановиться < v < t(stanna).
начаться < v < t(börja).
открыться < v < t(öppnas).
продолжаться < v < t(vara/1).
