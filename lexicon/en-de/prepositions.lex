% Prepositions and subordinating conjunctions. docs/lexicon.md explains their features.

about < prep(noun) < gprep(pc(über, acc)).
above < prep < gprep(pc(über, two)).
'according to' < prep(verb) < gprep(obj:animate, pc(laut, dat)) < gprep(pc(gemäß, dat)).
across < prep(goal) < gprep(pc(über, acc)).
after < prep(verb) < gprep(ing, pc(nach, dat)) < gprep(pc(nach, dat))
      < subconj([anterior, ing]) < gsubconj(unattributed, pc(nach, dat)) < gsubconj(nachdem).
against < prep < gprep(pc(gegen, acc)).
'ahead of' < prep < gprep(pc(vor, dat)).
along < prep < gprep(pc(entlang, gen)).
'along with' < prep(verb) < gprep(pc('zusammen mit', dat)).
alongside < prep(verb) < gprep(pc(neben, dat)).
amid < prep(verb) < gprep(pc(inmitten, gen)).
among < prep < gprep(pc(unter, dat)).
amongst < prep < gprep(pc(unter, dat)).
'apart from' < prep(verb) < gprep(pc('abgesehen von', dat)).
around < prep(goal) < gprep(pc(um, acc)).
'as' < prep([verb, predicative]) < gprep(als)
     < prep([after_same, predicative, comparative]) < gprep(same(wie))
     < subconj([en, verbless, cause]) < gsubconj(verbless, wie) < gsubconj(gapped, wie) < gsubconj(ongoing, während)
     < gsubconj(da).
'as a result of' < prep(verb) < gprep(pc(infolge, gen)).
'as for' < prep(verb) < gprep(pc('wie bei', dat)).
'as of' < prep(verb) < gprep(pc(ab, dat)).
'as opposed to' < prep < gprep(pc('im Gegensatz zu', dat)).
'as part of' < prep(verb) < gprep(pc('als Teil', gen)).
'as with' < prep(verb) < gprep(pc('wie bei', dat)).
'aside from' < prep(verb) < gprep(pc('abgesehen von', dat)).
'assuming that' < subconj < gsubconj('vorausgesetzt, dass').
at < prep < gprep(obj:address, pc(unter, dat)) < gprep(obj:clock, pc(um, acc)) < gprep(obj:time, pc(zu, dat))
          < gprep(obj:(building; city), pc(in, dat)) < gprep(obj:(place; ui), pc(an, dat)) < gprep(pc(bei, dat)).
'away from' < prep < gprep(pc('weg von', dat)).
'based on' < prep([verb, participle]) < gprep(pc('basierend auf', dat)).
'because of' < prep(verb) < gprep(pc(wegen, gen)).
before < prep(verb) < gprep(pc(vor, dat))
       < subconj(ing) < gsubconj(unattributed, pc(vor, dat)) < gsubconj(bevor).
behind < prep(goal) < gprep(pc(hinter, two)).
below < prep < gprep(pc(unter, two)).
beneath < prep < gprep(pc(unter, two)).
beside < prep < gprep(pc(neben, two)).
besides < prep(verb) < gprep(pc(neben, dat)).
between < prep(noun) < gprep(pc(zwischen, two)).
beyond < prep < gprep(pc(jenseits, gen)).
by < prep(verb) < gprep(attributed, clause(indem))
                < gprep((articleless, obj:(data; text; quantity; word([date, month, year, category, type, status, region]))), pc(nach, dat))
                < gprep(obj:date, pc('bis zu', dat)) < gprep(obj:time, pc(bis, acc))
                < gprep(obj:vehicle, pc(mit, dat))
                < gprep(obj:(money; unit), pc(um, acc)) < gprep(obj:animate, pc(von, dat)) < gprep(pc(durch, acc)).
'by means of' < prep(verb) < gprep(pc(mittels, gen)).
'by the time' < subconj < gsubconj(wenn).
'close to' < prep < gprep(pc('nahe an', dat)).
'compared to' < prep(verb) < gprep(pc('im Vergleich zu', dat)).
'compared with' < prep(verb) < gprep(pc('im Vergleich zu', dat)).
concerning < prep < gprep(pc(bezüglich, gen)).
'contrary to' < prep(verb) < gprep(pc('im Gegensatz zu', dat)).
'depending on' < prep(verb) < gprep(wh, pc('je nachdem', none)) < gprep(pc('abhängig von', dat)).
'no matter' < prep(verb) < gprep(pc('unabhängig von', dat)).
despite < prep(verb) < gprep(pc(trotz, gen)).
'due to' < prep(verb) < gprep(pc(aufgrund, gen)).
during < prep(verb) < gprep(pc(während, gen)).
'e.g.' < prep(example) < gprep(same('z. B.')).
'ever since' < subconj < gsubconj(seit).
except < prep < gprep(pc(außer, dat)).
'except for' < prep < gprep(pc('mit Ausnahme', gen)).
excluding < prep < gprep(pc(ohne, acc)).
for < prep < gprep(ing, pc(zu, dat)) < gprep(duration, post(lang, acc))
           < gprep(obj:word([reading, writing, printing]), pc(zu, dat)) < gprep(pc(für, acc)).
from < prep < gprep(obj:(container; data; country; city; building; text), pc(aus, dat)) < gprep(pc(von, dat)).
'i.e.' < prep(example) < gprep(same('d. h.')).
in < prep(goal) < gprep(ing, pc(bei, dat)) < gprep(obj:year, pc('im Jahr', dat)) < gprep(pc(in, two)).
'in accordance with' < prep(verb) < gprep(pc(gemäß, dat)).
'in addition to' < prep(verb) < gprep(pc('zusätzlich zu', dat)).
'in case of' < prep(verb) < gprep(pc('im Falle', gen)).
'in charge' < adj(pobj(of)) < gadj(pc(für, acc), zuständig).
given < prep([verb, participle]) < gprep(pc(angesichts, gen)).
'in contrast to' < prep(verb) < gprep(pc('im Gegensatz zu', dat)).
'in favor of' < prep < gprep(pc(zugunsten, gen)).
'in front of' < prep(goal) < gprep(pc(vor, two)).
'in place of' < prep(verb) < gprep(pc(anstelle, gen)).
'in spite of' < prep(verb) < gprep(pc(trotz, gen)).
'in such a way that' < subconj < gsubconj('so, dass').
'in terms of' < prep < gprep(pc('in Bezug auf', acc)).
'in the event that' < subconj < gsubconj(falls).
including < prep(example) < gprep(pc(einschließlich, gen)).
inside < prep(goal) < gprep(pc(innerhalb, gen)).
'insofar as' < subconj < gsubconj(soweit).
'instead of' < prep(verb) < gprep(ing, zu(anstatt)) < gprep(pc(anstelle, gen)).
into < prep([verb, goal]) < gprep(pc(in, acc)).
like < prep(example) < gprep(same(wie)).
namely < prep(example) < gprep(same(nämlich)).
near < prep < gprep(pc('in der Nähe', gen)).
'next to' < prep(goal) < gprep(pc(neben, two)).
of < prep(only_noun) < gprep(obj:substance, pc(aus, dat)) < gprep(gen).
off < prep(verb) < gprep(pc(von, dat)).
on < prep(goal) < gprep(ing, pc(bei, dat)) < gprep(obj:day, pc(an, dat)) < gprep(head:word([information, detail, documentation, book, article, note, tip, advice]), pc(zu, dat))
                < gprep(obj:(action; event), pc(bei, dat)) < gprep(pc(auf, two)).
'on behalf of' < prep(verb) < gprep(pc('im Namen', gen)).
'on condition that' < subconj < gsubconj(sofern).
'on top of' < prep(goal) < gprep(pc(auf, two)).
onto < prep([verb, goal]) < gprep(pc(auf, acc)).
'other than' < prep(noun) < gprep(pc(außer, dat)).
'out of' < prep(goal) < gprep(pc(aus, dat)).
outside < prep < gprep(pc(außerhalb, gen)).
'outside of' < prep < gprep(pc(außerhalb, gen)).
over < prep(goal) < gprep(obj:period, pc(in, dat)) < gprep(pc(über, acc)).
past < prep(verb) < gprep(pc(nach, dat)).
per < prep(noun) < gprep(pc(pro, acc)).
'prior to' < prep(verb) < gprep(pc(vor, dat)).
'rather than' < prep < gprep(ing, zu(anstatt)) < gprep(same(statt)).
regarding < prep < gprep(pc(bezüglich, gen)).
'regardless of' < prep(verb) < gprep(pc('unabhängig von', dat)).
since < prep(verb) < gprep(pc(seit, dat))
      < subconj < gsubconj((under_perfect, past), seit) < gsubconj(da).
'starting with' < prep(verb) < gprep(pc('beginnend mit', dat)).
'such as' < prep(example) < gprep(same(wie)).
than < prep([predicative, comparative]) < gprep(same(als))
     < subconj([en, verbless]) < gsubconj(gapped, als) < gsubconj(als).
'thanks to' < prep(verb) < gprep(pc(dank, gen)).
through < prep([verb, goal]) < gprep(obj:(software; network; ui; device), pc(über, acc)) < gprep(obj:number, pc(bis, acc)) < gprep(pc(durch, acc)).
throughout < prep(verb) < gprep(obj:time, pc(während, gen)) < gprep(pc('überall in', dat)).
till < prep(verb) < gprep(pc(bis, acc)).
to < prep([verb, goal]) < gprep(obj:(country; city), pc(nach, dat)) < gprep(obj:date, pc('bis zu', dat))
                        < gprep(obj:(number; time), pc(bis, acc))
                        < gprep(obj:container, pc(in, acc)) < gprep(pc(zu, dat)).
'together with' < prep(verb) < gprep(pc('zusammen mit', dat)).
toward < prep(goal) < gprep(pc('in Richtung', gen)).
towards < prep(goal) < gprep(pc('in Richtung', gen)).
under < prep(goal) < gprep(pc(unter, two)).
underneath < prep < gprep(pc(unter, two)).
unlike < prep(verb) < gprep(pc('im Gegensatz zu', dat)).
until < prep(verb) < gprep(obj:((number; day; month), \+ date), pc(bis, acc)) < gprep(pc('bis zu', dat))
      < subconj([en, verbless]) < gsubconj(bis).
'up to' < prep(verb) < gprep(pc('bis zu', dat)).
upon < prep(verb) < gprep(pc(bei, dat)).
using < prep([verb, participle]) < gprep(pc(mit, dat)).
versus < prep < gprep(pc(gegenüber, dat)).
via < prep(verb) < gprep(pc(über, acc)).
with < prep < gprep(pc(mit, dat)).
'with regard to' < prep < gprep(pc('in Bezug auf', acc)).
'with respect to' < prep < gprep(pc('in Bezug auf', acc)).
'with the help of' < prep(verb) < gprep(pc('mit Hilfe', gen)).
within < prep < gprep(pc(innerhalb, gen)).
without < prep(verb) < gprep(ing, zu(ohne)) < gprep(pc(ohne, acc)).

although < subconj([en, verbless]) < gsubconj(obwohl).
'as if' < subconj(unreal) < gsubconj('als ob').
'as far as' < subconj < gsubconj(soweit).
'as long as' < subconj < gsubconj(solange).
'as soon as' < subconj < gsubconj(sobald).
'as though' < subconj(unreal) < gsubconj('als ob').
because < subconj < gsubconj(da).
'each time' < subconj < gsubconj('jedes Mal, wenn').
'even if' < subconj([condition, en, verbless]) < gsubconj('selbst wenn').
'even though' < subconj < gsubconj(obwohl).
'even when' < subconj([ing, en, verbless]) < gsubconj('selbst wenn').
'every time' < subconj < gsubconj('jedes Mal, wenn').
'except that' < subconj < gsubconj('außer dass').
'except when' < subconj < gsubconj('außer wenn').
'given that' < subconj < gsubconj(da).
if < subconj([condition, ing, en, verbless]) < gsubconj(verbless, falls) < gsubconj(wenn)
   < subconj(question) < gsubconj(ob).
'in case' < subconj < gsubconj(falls).
'in order for' < subconj(infinitive) < gsubconj(damit).
'in order to' < subconj(purpose) < gsubconj(um).
'in which case' < subconj < gsubconj(wobei).
'now that' < subconj < gsubconj(nachdem).
once < subconj([en, verbless]) < gsubconj(verbless, einmal) < gsubconj(sobald).
'provided that' < subconj < gsubconj(sofern).
so < subconj(trailing) < gsubconj(sodass)
    < qual < gadv(so)
    < adv(sentence) < gadv(also).
'so as to' < subconj(purpose) < gsubconj(um).
'so that' < subconj < gsubconj(damit).
'such that' < subconj < gsubconj(sodass).
'the first time' < subconj < gsubconj(past, als # 'zum ersten Mal') < gsubconj(wenn # 'zum ersten Mal').
'the last time' < subconj < gsubconj(past, als # 'das letzte Mal') < gsubconj(wenn # 'das letzte Mal').
'the next time' < subconj < gsubconj(wenn # 'das nächste Mal').
'next time' < subconj(rare) < gsubconj(wenn # 'das nächste Mal').
provided < subconj(rare) < gsubconj(sofern).
though < subconj([en, verbless]) < gsubconj(obwohl).
'to the extent that' < subconj < gsubconj(soweit).
unless < subconj([condition, en, verbless]) < gsubconj(verbless, 'sofern nicht') < gsubconj(fronted, sofern # nicht) < gsubconj(main('es sei denn,')).
when < subconj([ing, en, verbless]) < gsubconj(ing, pc(bei, dat)) < gsubconj(located, copula(wenn))
     < gsubconj(past, als) < gsubconj(wenn).
whenever < subconj(verbless) < gsubconj('wann immer').
whereas < subconj < gsubconj(während).
wherever < subconj(verbless) < gsubconj('wo immer').
whether < subconj(question) < gsubconj(ob)
        < subconj < gsubconj('unabhängig davon, ob').
'whether or not' < subconj(question) < gsubconj(ob).
'which is why' < subconj(trailing) < gsubconj(weshalb).
while < subconj([ing, verbless]) < gsubconj(ing, pc(bei, dat)) < gsubconj(verbless, copula(während)) < gsubconj(während).
whilst < subconj(ing) < gsubconj(ing, pc(bei, dat)) < gsubconj(während).
ago < prep(verb) < gprep(pc(vor, dat)).
