% The places of the verbs, and what follows them.
:- encoding(utf8).

%   wird haben gekauft den Wagen  ->  den Wagen gekauft haben wird
verbfinal ::
    syn(Clause = clause{}, Daughters)
    ===> syn(Clause, [...(Middle), ...(Cluster), ...(After)])
    :- partition(is_verb, Daughters, Verbs, Others),
       Verbs \== [],
       reverse(Verbs, Cluster),
       before_final_field(Others, Middle, After).

is_verb(verb:_).
is_verb(finite:_).

before_final_field([], [], []).
before_final_field([Role:Tree|Daughters], Middle, After) :-
    (   ( Role == clause ; Role == tail ; Role == comparison )
    ->  Middle = [], After = [Role:Tree|Daughters]
    ;   Middle = [Role:Tree|More],
        before_final_field(Daughters, More, After)
    ).

%   öffnen können hätte  ->  hätte öffnen können
double_infinitive ::
    syn(Clause = clause{order:final}, [...(Left), verb:Main, verb:Modal, finite:Have, ...(Right)])
    ===> syn(Clause, [...(Left), verb:Have, verb:Main, verb:Modal, ...(Right)])
    :- Have = leaf(verb(haben, _, _, _, _), _, _),
       Modal = leaf(verb(_, inf, _, _, _), _, _).

%   die Datei aufbereitete  ->  die Datei auf bereitete
separable_prefix ::
    syn(Clause = clause{order:Order}, [...(Left), finite:Verb, ...(Right)])
    ===> syn(Clause, [...(Left), prefix:Prefix, finite:Separated, ...(Right)])
    :- Order \== final,
       (   Verb = syn(verbs, Verbs0)
       ->  foldl(with_own_prefix, Verbs0, Verbs, []),
           Separated = syn(verbs, Verbs),
           ( memberchk(last:Last, Verbs), separated(Last, Prefix) -> true ; Prefix = syn(group, []) )
       ;   separated(Verb, Prefix),
           Separated = Verb
       ).

separated(leaf(verb(Lemma, _, _, _, separated), Span, Why), leaf(prefix(Prefix), Span, Why)) :-
    sub_atom(Lemma, _, _, _, :), !,
    atomic_list_concat(Parts, :, Lemma),
    append(Prefixes, [_], Parts),
    atomic_list_concat(Prefixes, :, Prefix).

with_own_prefix(Role:Verb) -->
    (   { Role == finite, separated(Verb, Prefix) } -> [Role:Verb, prefix:Prefix] ; [Role:Verb] ).

%   wahrscheinlich die Datei erstellt wurde  ->  wahrscheinlich wurde die Datei erstellt
verbsecond ::
    syn(Clause = clause{order:Order, mood:Mood}, Daughters)
    ===> syn(Clause, [...(Intro), ...(First), second:Verb, ...(Rest)])
    :- Order \== final,
       selectchk(finite:Verb, Daughters, Others),
       leading_intro(Others, Intro, Body),
       (   Order == second, first_constituent(Mood, Body, Phrase, Rest) -> First = [first:Phrase] ; First = [], Rest = Body ).

leading_intro([Role:Tree|Daughters], [Role:Tree|Intro], Body) :-
    ( Role == intro ; Role == interjection ), !,
    leading_intro(Daughters, Intro, Body).
leading_intro(Body, [], Body).

first_constituent(Mood, Daughters, Phrase, Rest) :-
    (   selectchk(wh:Phrase, Daughters, Rest) -> true
    ;   Phrase = syn(subordinate(_), _), selectchk(front:Phrase, Daughters, Rest) -> true
    ;   Mood == command -> Daughters = [front:Phrase|Rest], is_word(Phrase, bitte)
    ;   select(front:Phrase, Daughters, Rest), \+ never_first(Phrase) -> true
    ;   selectchk(topic:Phrase, Daughters, Rest) -> true
    ;   selectchk(expletive:Phrase, Daughters, Rest) -> true
    ;   selectchk(subj:Phrase, Daughters, Rest) -> true
    ;   Mood == impersonal, memberchk(verb:_, Daughters), \+ memberchk(refl:_, Daughters),
        ( selectchk(iobj:Phrase, Daughters, Rest) -> true ; selectchk(pobj:Phrase, Daughters, Rest) )
    ).

never_first(syn(advp, [head:leaf(word(Word), _, _)])) :-
    memberchk(Word, [jedoch, aber, auch, nur, also, sogar, bitte]).

%   wählen im Menü Sie es  ->  wählen Sie es im Menü
late_opener ::
    syn(Clause = clause{}, [...(Left), front:Opener, ...(Right)])
    ===> syn(Clause, [...(Left), ...(Light), ...(Openers), ...(Rest)])
    :- ( memberchk(finite:_, Right) ; memberchk(second:_, Left) ),
       partition(is_opener, [front:Opener|Right], Openers, Others),
       light_start(Others, Light, Rest),
       Light \== [].

is_opener(front:_).

light_start([Role:Tree|Daughters], [Role:Tree|Light], Rest) :-
    ( Role == subj ; Role == expletive ; Role == refl ; memberchk(Role, [obj, iobj]), is_pronoun(Tree) ), !,
    light_start(Daughters, Light, Rest).
light_start(Rest, [], Rest).

%   bezieht der Name sich  ->  bezieht sich der Name
reflexive_before_subject ::
    syn(Clause = clause{}, [...(Left), subj:Subject, refl:Reflexive, ...(Right)])
    ===> syn(Clause, [...(Left), refl:Reflexive, subj:Subject, ...(Right)])
    :- \+ is_pronoun(Subject).

%   das Buch, auf das ich mich bezog, gab  ->  das Buch gab, auf das ich mich bezog
clauseraise ::
    syn(Clause = clause{}, [...(Left), Role:Phrase, Next = Part:Last, ...(Right)])
    ===> syn(Clause, [...(Left), Role:Shorter, Next, ...(Verbs), clause:Raised, ...(After)])
    :- ( verb_part(Part) ; Part == pred, Last = syn(adjp, [_]) ),
       Role \== first, Role \== wh, Role \== intro, Role \== front,
       final_clause(Phrase, Shorter, Raised),
       before_final_field(Right, Verbs, After).

verb_part(verb).
verb_part(finite).
verb_part(prefix).
verb_part(fixed).

final_clause(syn(Label, Daughters), syn(Label, Shorter), Clause) :-
    Label \= subordinate(_),
    Label \== text,
    append(Before, [Role:Last], Daughters), !,
    (   Role == clause
    ->  Clause = Last,
        ( append(Start, [comma:Comma], Before) -> Comma = leaf(_, Span, _), append(Start, [spent:leaf(silent, Span, rule(clauseraise))], Shorter) ; Shorter = Before )
    ;   Role \== aside,
        final_clause(Last, Inner, Clause),
        append(Before, [Role:Inner], Shorter)
    ).

%   hält (siehe unten) an  ->  hält an (siehe unten)
aside_after_verb ::
    syn(Clause = clause{}, [...(Left), Role:Phrase, Next = Part:_, ...(Right)])
    ===> syn(Clause, [...(Left), ...(Kept), Next, ...(Verbs), tail:Aside, ...(After)])
    :- verb_part(Part),
       Role \== first, Role \== wh, Role \== intro, Role \== front,
       (   Role == aside -> Aside = Phrase, Kept = [] ; final_remark(Phrase, Shorter, Aside), Kept = [Role:Shorter] ),
       before_final_field(Right, Verbs, After).

%   An aside that holds a sentence does not belong to the noun before it.
final_remark(syn(Label, Daughters), syn(Label, Shorter), Aside) :-
    ( Label = nominal{} ; Label == pp ),
    append(Before, [Role:Last], Daughters), !,
    (   Role == aside
    ->  Last = syn(_, [_, _:syn(text, [_:syn(Inner, Words)|_])|_]),
        ( Inner = clause{} ; Words = [head:leaf(word(siehe), _, _)|_] ), !,
        Aside = Last,
        Shorter = Before
    ;   final_remark(Last, Rest, Aside),
        append(Before, [Role:Rest], Shorter)
    ).

%   halten an oder setzen Sie das Spiel fort  ->  halten Sie das Spiel an oder setzen Sie es fort
unshare_object ::
    syn(Clause = clause{mood:Mood},
        [...(Left), second:syn(verbs, [finite:First, prefix:Prefix, conj:Conjunction, last:Second]), ...(Middle), obj:Object, ...(Right)])
    ===> syn(Clause, [...(Left), second:First, ...(Middle), obj:Object, prefix:Prefix, conj:Conjunction, second:Second,
                      ...(Subject), obj:Pronoun, ...(Right)])
    :- Object = syn(nominal{case:Case, agr:agr(_, Number, Gender)}, _),
       Pronoun = leaf(pron(personal, 3, Number, Gender, Case), none, rule(unshare_object)),
       ( Mood == command, memberchk(subj:Addressee, Middle) -> Subject = [subj:Addressee] ; Subject = [] ).

%   aber, wenn es läuft, hält es  ->  aber wenn es läuft, hält es
no_comma_after_coordinator ::
    syn(Clause = clause{}, [Intro = intro:_, first:syn(subordinate(Type), [sign:_|Inner]), ...(Rest)])
    ===> syn(Clause, [Intro, first:syn(subordinate(Type), Inner), ...(Rest)]).

%   läuft, aber hält nicht  ->  läuft, hält aber nicht
contrast_after_verb ::
    syn(Clause = clause{}, [...(Left), tail:But, tail:syn(Later = clause{mood:dependent}, [Verb = second:_|Rest]), ...(Right)])
    ===> syn(Clause, [...(Left), tail:First, tail:syn(Later, [Verb, ...(Light), adverb:Adverb, ...(Heavy)]), ...(Right)])
    :- (   is_word(But, aber)
       ->  added_comma(contrast_after_verb, First), Adverb = But
       ;   But = leaf(word('sondern auch'), Span, Why),
           First = leaf(word(sondern), Span, Why), Adverb = leaf(word(auch), Span, Why)
       ),
       light_start(Rest, Light, Heavy).

%   ja wir kommen  ->  ja, wir kommen
interjection_comma ::
    syn(Clause = clause{}, [interjection:Word, ...(Rest)])
    ===> syn(Clause, [interjection:Word, sign:Comma, ...(Rest)])
    :- added_comma(interjection_comma, Comma).
