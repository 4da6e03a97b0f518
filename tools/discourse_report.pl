:- module(discourse_report_tool, [report_request/2]).
:- encoding(utf8).

/** <module> The discourse report of one request, as JSON, for tools and tests */

:- use_module(library(apply)).
:- use_module('../prolog/debugger/readable', [json_text/2]).

%!  report_request(+Request, -Reply) is semidet.
%   A compound term becomes {Name: Arguments}.
report_request(Request, Reply) :-
    pipeline:read_request(Request, Settings, Context, Sentence),
    pipeline:translation(Settings, Context, Sentence, Stages),
    features:named_features(Stages, Pairs),
    memberchk(english-English, Pairs),
    memberchk(surface-Surface, Pairs),
    discourse:discourse_report(English, Context, Surface, Report),
    term_json(Report, Json),
    json_text(Json, Reply).

term_json(Term, Json) :-
    (   is_list(Term) -> maplist(term_json, Term, Json)
    ;   compound(Term) -> Term =.. [Name|Arguments], term_json(Arguments, Values), Json = json([Name=Values])
    ;   Json = Term
    ).
