% Texts: what stands between two full stops, and what stands in brackets or quotes.
:- encoding(utf8).

%   Note: the file is gone; restore it.
text(Mood) ==>
    optional(( sign: +t(Sign), ( {bullet(Sign)} -> [] ; {Sign == '“'}, cost(stray_quote) ) ; item_number )),
    part(Mood), {Mood \== gapped},
    rest_of_text.

%   [4)] Tap Settings.
item_number ==>
    ?(+num(number, _)),
    item:word, sign: +t(')').

rest_of_text ==>
    [].
rest_of_text ==>
    sign: +t(Sign), {final_sign(Sign)},
    more_signs.
rest_of_text ==>
    sign: +t(Sign), {separator(Sign, Weight)}, cost(Weight),
    ( {Sign == ','}, ?(+t(please)) -> cost(spliced_request) ; [] ),
    part(Mood), ( {Mood == command, Sign == ','} -> cost(spliced_command) ; [] ),
    rest_of_text.
%   "It is gone," she said.
rest_of_text ==>
    (   comma: +t(',') -> [] ; position(Here), {Before is Here - 1, token_at(Before, '”')} ),
    report:clause(fin), cost(reporting_clause),
    (   more_signs ; sign: +t(','), ?(+t('“')), part(quotation), more_signs ).
%   A quotation that began in an earlier sentence
rest_of_text ==>
    optional((stop: +t(Sign), {final_sign(Sign)})),
    close: +t('”'), cost(stray_quote),
    rest_of_text.
%   It runs, doesn't it?
rest_of_text ==>
    sign: +t(','),
    question_tag: +aux(_, _, _), optional(question_tag: +adv(_, negation, _)), question_tag: +pron(_, _, _),
    sign: +t(?).

part(Mood) ==>
    part:s(Mood).
part(aside) ==>
    part:aside.
part(quotation) ==>
    part:quotation(speech).

more_signs ==>
    [].
more_signs ==>
    sign: +t(Sign), {final_sign(Sign)},
    more_signs.
more_signs ==>
    part:aside, cost(aside),
    more_signs.

bullet(-).
bullet('…').
bullet(*).
bullet(>).
bullet('•').

final_sign('.').
final_sign(?).
final_sign(!).
final_sign(:).
final_sign(;).
final_sign(',').
final_sign(-).
final_sign('…').

separator(:, colon).
separator(;, colon).
separator('.', colon).
separator(?, colon).
separator(!, colon).
separator('…', colon).
separator(-, dash).
separator(',', comma_splice).
separator(Sign, dash) :-
    memberchk(Sign, [>, =, '|', '→', '->']).

%   the file [(see below)]
aside ==>
    opening(Kind), {Kind \== quote},
    (   inner:text(Mood), ( {Mood == heading} -> cost(phrase_in_aside) ; [] )
    ;   sign: +t(Sign), {final_sign(Sign)}
    ),
    closing(Kind).

%   He said, ["It is gone."]       the ["Save as"] button
quotation(speech) ==>
    opening(quote), inner:text(Mood), ( {Mood == heading} -> cost(quoted_heading) ; [] ),
    (   closing(quote) -> [] ; \+ +t(_), cost(stray_quote) ).
quotation(name) ==>
    opening(quote),
    (   inner:np(_, plain), optional(sign: +t(',')) ; inner:text(_), cost(quoted_sentence) ),
    closing(quote), cost(quoted_name).

opening(Kind) ==>
    open: +t(Sign), {paired_signs(Sign, _, Kind)}.

closing(Kind) ==>
    {paired_signs(_, Sign, Kind)}, close: +t(Sign).

paired_signs('(', ')', parenthesis).
paired_signs('[', ']', bracket).
paired_signs('“', '”', quote).

optional_comma ==>
    optional(comma: +t(',')).

%   What is left when no phrase covers a token. Only the number of an item uses it otherwise.
word ==>
    (   head: +prep(_, _)
    ;   head: +conj(_, _)
    ;   head: +subconj(_)
    ;   head: +det(_)
    ;   head: +wh(_, _, _)
    ;   head: +aux(_, _, _)
    ;   head: +v(_, _)
    ;   head: +qual(_)
    ;   head: +adv(_, _, _)
    ;   head: +modal_adj(_)
    ;   head: +t(_), cost(copied_word)
    ).
