:- module(discourse, [resolve_links/4, next_context/2]).
:- encoding(utf8).

/** <module> The stage between analysis and transfer, which may write notes on the English tree */

%!  resolve_links(+Tree, +Context, -Links, -Pending) is det.
%   Context is what earlier sentences left, or `[]`. No links are made across phrases.
resolve_links(_, Context, [], Context).

%!  next_context(+Pending, -Context) is det.
%   Runs after transfer. Context is a ground term for the next sentence.
next_context(Context, Context).
