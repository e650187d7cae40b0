% What use_module(library(dcg/high_order)) gives a grammar, with the solutions of SWI-Prolog's.

optional(Wanted, Otherwise) --> ( Wanted -> [] ; Otherwise -> [] ).

sequence(Item, [X|Xs]) --> call(Item, X), sequence(Item, Xs).
sequence(_, []) --> [].

sequence(Item, Mark, List) --> {nonvar(List)}, !, sequence_given(Item, Mark, List).
sequence(Item, Mark, List) --> sequence_found(Item, Mark, List).
sequence(Item, _, []) --> \+ call(Item, _).

sequence(Open, Item, Mark, Close, List) --> Open, sequence(Item, Mark, List), Close, !.

sequence_given(_, _, []) --> [].
sequence_given(Item, Mark, [X|Xs]) --> call(Item, X), ( {Xs == []} -> [] ; Mark, sequence(Item, Mark, Xs) ).

% After a mark there is no way back: another item must follow.
sequence_found(Item, Mark, [X|Xs]) --> call(Item, X), ( Mark -> !, sequence_found(Item, Mark, Xs) ; {Xs = []} ).
