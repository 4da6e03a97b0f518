:- module(single_words,
          [ word_transfer/5,
            head_transfer/7,
            untranslated//2,
            head_word/2,
            antecedent_head/2,
            note_agreement/2
          ]).
:- encoding(utf8).

/** <module> The transfer of one word, for a target whose lexicon may lack it */

:- use_module(library(lists)).
:- use_module('../support/feature_notation').
:- use_module('../lexical/lexicon').
:- use_module(choice).
:- use_module(english_trees).
:- use_module(notes).
:- use_module(structure).

%!  word_transfer(+Word, +Facts, -Target, -Span, -Why) is semidet.
%   Fails if the word has no transfer. Target is matched after the choice, and takes no part in it.
word_transfer(Word, Facts, Target, Span, Why) :-
    head_transfer(Word, [], Facts, _, Target, Span, Why).

%!  head_transfer(+Word, +Sisters, +Facts, -Cases, -Target, -Span, -Why) is semidet.
%   The same for a head, whose sisters decide on its use.
head_transfer(word(Terminal, From, To), Sisters, Facts, Cases, Target, From-To, Why) :-
    terminal_use(Terminal, Sisters, Use),
    choose(Use, Facts, Cases, Chosen, Why),
    Target = Chosen.

terminal_use(wh(_, _, Use), _, Use) :- !.
%   A verb outside a clause of its own, as in "[open] and print it" or "the [opened] file", is taken as transitive.
terminal_use(v(Verb, _), Sisters, Use) :- !,
    once(( memberchk(frame:Use, Sisters) ; use(Verb, Use, [obj|_]) ; use(Verb, Use, _) )).
terminal_use(Terminal, Sisters, Use) :-
    compound(Terminal),
    Terminal =.. [Class, Entry|_],
    integer(Entry),
    \+ memberchk(Class, [t, label, ordinal]),
    (   memberchk(Class, [n, name, adj]) -> choose_use(Entry, Sisters, Use) ; Use = Entry ).

%!  untranslated(+Role, +Word)// is det.
%   Signs, names, code and numbers are copied. Any other word is reported as unknown.
untranslated(Role, word(Terminal, From, To)) -->
    (   { From == To }
    ->  []
    ;   { Terminal = t(Sign), atom_length(Sign, 1), \+ char_type(Sign, alnum) }
    ->  sign(Role, word(Terminal, From, To))
    ;   { functor(Terminal, Class, _), memberchk(Class, [name, num, ordinal, mention]) }
    ->  [Role:leaf(token('', nom), From-To, copied)]
    ;   copied_word(Role, word(Terminal, From, To))
    ).

%!  head_word(+Phrase, -Word) is semidet.
%   The head of a compound is its last common noun, or else its first name. A determiner may stand alone.
head_word(word(Terminal, From, To), word(Terminal, From, To)).
head_word(syn(nc(_), Daughters), Word) :- !,
    phrase(compound_words(Daughters), Words),
    reverse(Words, Backwards),
    (   member(Word, Backwards), ( Word = word(n(_, _), _, _) ; Word = word(v(_, _), _, _) ) -> true ; Words = [Word|_] ).
head_word(syn(_, Daughters), Word) :-
    member(Role, [head, conjunct, inner, det]),
    memberchk(Role:Head, Daughters), !,
    head_word(Head, Word).

compound_words([]) --> [].
compound_words([_:Tree|Daughters]) -->
    (   { Tree = syn(nc(_), Inner) } -> compound_words(Inner)
    ;   { Tree = syn(_, _), span(Tree, From-To) } -> [word(name(label), From, To)]
    ;   { Tree = word(_, _, _) } -> [Tree]
    ;   []
    ),
    compound_words(Daughters).

%!  note_agreement(+Phrase, +Agr) is det.
%   Tells the discourse stage the features of a translated noun. Only such a noun is remembered for the next sentence.
note_agreement(Phrase, Agr) :-
    ignore(( head_word(Phrase, word(_, Position, _)), note(Position, note{agr:Agr}) )).

%!  antecedent_head(+Phrase, -Head) is semidet.
%   The head of the noun that a pronoun or possessive stands for.
antecedent_head(Phrase, Head) :-
    head_word(Phrase, word(_, Position, _)),
    note(Position, note{antecedent:Antecedent}),
    nonvar(Antecedent),
    Antecedent = referent(_, Head).
