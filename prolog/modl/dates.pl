% Dates and measures.
:- encoding(utf8).

np(marker{agr:s3, kind:determined, head:date}, plain) ==>
    ?((+ahead(time) ; +num(date, _))),
    date:date, cost(date),
    optional((adjunct:pp(at, _, plain), cost(noun_pp))).

%   [Monday, June 5th, 2020]       [the 5th of June]       [Tuesday, 30.05.2016]
date ==>
    (   ( weekday: +n(Day, sg) ; weekday: +name(Day) ), {isa(Day, day)}, optional_comma,
        calendar_date
    ;   calendar_date
    ).
date ==>
    month, year: +num(year, _).

calendar_date ==>
    (   month, optional(article: +t(the)), day_of_month
    ;   optional(article: +t(the)), day_of_month, optional(article: +t(of)), month
    ),
    optional((optional_comma, year: +num(year, _))).
calendar_date ==>
    day: +num(date, _).

month ==>
    ( month: +n(Month, sg) ; month: +name(Month) ), {isa(Month, month)}.

day_of_month ==>
    day: +num(number, _) ; day: +ordinal(_).

%   [17 feet] long       [two days] later
extent ==>
    ?((optional(+qual(_)), +num(_, _))),
    extent:np(marker{head:Head}, plain), {integer(Head)},
    (   {isa(Head, unit) ; isa(Head, period)} -> cost(extent) ; cost(extent_without_unit) ).

%   24 hours [a day]
rate ==>
    per: +det(Use), {lemma(Use, Article), memberchk(Article, [a, an])},
    ?((+n(Noun, sg), {isa(Noun, period) ; isa(Noun, day)})),
    rate:np(marker{kind:articleless}, plain), cost(rate).
