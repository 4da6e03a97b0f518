% Verbs. state(...) takes the imperfect as its past, and se(...) is reflexive.

read < v < t(leer).
write < v < t(escribir).
eat < v < t(comer).
drink < v < t(beber).
buy < v < t(comprar).
sell < v < t(vender).
give < v < t(dar) < v(ptcl(up)) < t(se(rendir)).
send < v < t(enviar).
receive < v < t(recibir).
take < v < t(tomar).
bring < v < t(traer).
put < v < t(poner).
use < v < t(usar).
find < v < t(encontrar).
lose < v < t(perder).
choose < v < t(elegir).
select < v < t(seleccionar).
build < v < t(construir).
carry < v < t(llevar).
wash < v < t(lavar).
beat < v < t(golpear).
own < v < t(state(poseer)).
hear < v < t(oír).
see < v < t(ver).
come < v < t(venir) < v(ptcl(back)) < t(volver).
go < v < t(ir).
walk < v < t(caminar).
swim < v < t(nadar).
sleep < v < t(dormir).
sit < v < t(se(sentar)).
arrive < v < t(llegar).
die < v < t(morir).
sing < v < t(cantar).
laugh < v < t(se(reír)).
live < v < t(state(vivir)).
fail < v < t(fallar).
sink < v < t(se(hundir)).
say < v < t(decir).
whisper < v < t(susurrar).
study < v < t(estudiar).
teach < v < t(enseñar).
show < v < t(mostrar).
explain < v < t(explicar).
treat < v < t(tratar).
postpone < v < t(aplazar).
visit < v < t(visitar).
award < v < t(premiar).
meet < v < t(conocer).
save < v < t(guardar).
delete < v < t(borrar).
create < v < t(crear).
copy < v < t(copiar).
print < v < t(imprimir).
install < v < t(instalar).
check < v < t(comprobar).
press < v < t(pulsar).
contain < v < t(state(contener)).
change < v < t(cambiar).
rain < v < t(llover).
need < v < t(state(necesitar)).
seem < v < t(state(parecer)).
understand < v < t(entender).
forget < v < t(olvidar).
decide < v < t(decidir).
call < v < t(llamar).
play < v < t(jugar).
feel < v < t(se(sentir)).
speak < v < t(hablar).
allow < v < t(permitir) < v([obj, inf]) < t([dat, default], permitir).
answer < v(obj) < t(pc(a), responder).
ask < v < t(preguntar) < v([obj, inf]) < t([dat, que], pedir) < v([obj, wh]) < t([dat, default], preguntar).
become < v(pred) < t(se(volver)).
begin < v < t(empezar) < v(inf) < t(pc(a), empezar) < v(ing) < t(pc(a), empezar).
believe < v < t(state(creer)) < v(fin) < t(belief, state(creer)).
break < v(obj) < t(acc:any, romper) < t(se(romper)) < v < t(se(romper)).
click < v(obj) < t(pc(en), 'hacer clic').
close < v(obj) < t(acc:any, cerrar) < t(se(cerrar)) < v < t(se(cerrar)).
enter < v(obj) < t(pc(en):place, entrar) < t(introducir).
'feel like' < v(ing) < t(pc(de), state('tener ganas')).
get < v(obj) < t(obtener) < v(pred) < t(se(poner)).
help < v < t(ayudar) < v([obj, inf]) < t([acc, pc(a)], ayudar) < v([obj, binf]) < t([acc, pc(a)], ayudar).
hope < v(fin) < t(que, state(esperar)) < v(inf) < t(state(esperar)).
know < v < t(state(saber)) < v(obj) < t(acc:(animate; place; name), state(conocer)) < t(state(saber)).
learn < v < t(aprender) < v(inf) < t(pc(a), aprender).
leave < v < t(se(ir)) < v(obj) < t(pc(de):place, salir) < t(dejar).
let < v([obj, binf]) < t(dejar).
like < v(obj) < t(dat, nom, state(gustar)) < v(inf) < t(dat, default, state(gustar)) < v(ing) < t(dat, default, state(gustar)).
listen < v(pobj(to)) < t(acc, escuchar).
look < v(pobj(at)) < t(acc, mirar) < v(pobj(for)) < t(acc, buscar) < v(pred) < t(state(parecer)).
love < v(obj) < t(state(amar)) < v(inf) < t(dat, default, state(encantar)) < v(ing) < t(dat, default, state(encantar)).
make < v < t(hacer).
open < v(obj) < t(acc:any, abrir) < t(se(abrir)) < v < t(se(abrir)).
run < v < t(nom:animate, [], correr) < t(funcionar) < v(obj) < t(ejecutar).
start < v(obj) < t(iniciar) < v < t(empezar) < v(inf) < t(pc(a), empezar) < v(ing) < t(pc(a), empezar).
stop < v(obj) < t(detener) < v < t(se(detener)) < v(ing) < t(pc(de), dejar).
talk < v([pobj(to), pobj(about)]) < t([pc(con), pc(de)], hablar).
tell < v < t(decir) < v([iobj, inf]) < t([dat, que], decir).
think < v(fin) < t(belief, state(pensar)) < v([obj, pobj(of)]) < t([acc, pc(en)], pensar) < v(pobj(about)) < t(pc(en), pensar).
try < v(obj) < t(probar) < v(inf) < t(intentar) < v(ing) < t(intentar).
turn < v < t(girar) < v([obj, ptcl(on)]) < t(encender) < v([obj, ptcl(off)]) < t(apagar).
wait < v(pobj(for)) < t(acc, esperar).
want < v < t(state(querer)) < v([obj, inf]) < t([subj, que], state(querer)).
work < v < t(nom:(device; software; vehicle), [], funcionar) < t(trabajar).
