% The predicates that the goals of a DCG can call, beside those of BuiltIns.java.
% Solutions come in SWI-Prolog's order. A grammar's own definition of a name replaces one here.
% A goal that is passed to findall/3 or call/N would mean the grammar's predicate first,
% so only names with '$' are passed.

% Control

false :- fail.
not(G) :- \+ G.
once(G) :- call(G), !.
ignore(G) :- ( call(G) -> true ; true ).
forall(G, Test) :- \+ ( G, \+ Test ).
_ ^ G :- call(G).
'C'([Word|Rest], Word, Rest).

phrase(Body, Words) :- phrase(Body, Words, []).
phrase(Body, S0, S) :- '$must'(('$words'(S0), '$words'(S))), '$phrase'(Body, S0, S).
'$words'(List) :- ( var(List) ; List = [] ; List = [_|_] ), !.
'$phrase'(Body, S0, S) :- ( var(Body) -> '$unbound' ; '$goal'(Body, S0, S, Goal), call(Goal) ).

% The whole body becomes one goal, so that a cut in it reaches all of it.
'$goal'(Body, S0, S, '$phrase'(Body, S0, S)) :- var(Body), !.
'$goal'(_:A, S0, S, G) :- !, '$goal'(A, S0, S, G).
'$goal'((A, B), S0, S, (G, H)) :- !, '$goal'(A, S0, S1, G), '$goal'(B, S1, S, H).
'$goal'((A -> B), S0, S, (G -> H)) :- !, '$goal'(A, S0, S1, G), '$goal'(B, S1, S, H).
'$goal'((A *-> B), S0, S, (G *-> H)) :- !, '$goal'(A, S0, S1, G), '$goal'(B, S1, S, H).
'$goal'((A ; B), S0, S, (G ; H)) :- !, '$goal'(A, S0, S, G), '$goal'(B, S0, S, H).
'$goal'((A | B), S0, S, G) :- !, '$goal'((A ; B), S0, S, G).
'$goal'(\+ A, S0, S, (\+ G, S = S0)) :- !, '$goal'(A, S0, _, G).
'$goal'(!, S0, S, (!, S = S0)) :- !.
'$goal'({}, S0, S, S = S0) :- !.
'$goal'({G}, S0, S, (G, S = S0)) :- !.
'$goal'(Words, S0, S, S0 = All) :- '$words'(Words), !, '$must'(is_list(Words)), append(Words, S, All).
'$goal'(Phrase, S0, S, call(Phrase, S0, S)).

'$unbound' :- '$error'('an argument has no value yet').
'$must'(Test) :- ( call(Test) -> true ; '$error'('an argument has no value yet, or is of the wrong kind') ).

% All solutions

findall(T, G, List, Tail) :- findall(T, G, Found), append(Found, Tail, List).
setof(T, G, Set) :- bagof(T, G, Bag), sort(Bag, Set).
bagof(T, G, Bag) :-
    '$quantified'(G, T, Bound, Goal),
    term_variables(Bound, Old), term_variables(Old-Goal, All), append(Old, Free, All),
    findall(Free-T, Goal, Pairs), keysort(Pairs, Sorted), '$group'(Sorted, Free, Bag).
'$quantified'(G, T, Bound, Goal) :- nonvar(G), G = V ^ Inner, !, '$quantified'(Inner, V-T, Bound, Goal).
'$quantified'(G, T, T, G).
'$group'([K-V|Pairs], Key, Bag) :-
    '$variants'(Pairs, K, Vs, Rest), ( Key = K, Bag = [V|Vs] ; '$group'(Rest, Key, Bag) ).
'$variants'([], _, [], []).
'$variants'([K-V|Pairs], Key, Vs, Rest) :-
    ( K =@= Key -> K = Key, Vs = [V|Vs1], Rest = Rest1 ; Vs = Vs1, Rest = [K-V|Rest1] ),
    '$variants'(Pairs, Key, Vs1, Rest1).
'$distinct'(G) :- findall(G, G, All), '$first_variants'(All, Answers), member(G, Answers).
'$first_variants'([], []).
'$first_variants'([A|As], [A|Bs]) :- findall(B, ('$member'(As, B), \+ '$variant'(A, B)), Rest), '$first_variants'(Rest, Bs).
aggregate_all(count, G, N) :- !, findall(x, G, All), length(All, N).
aggregate_all(sum(T), G, N) :- !, findall(T, G, All), sum_list(All, N).
aggregate_all(bag(T), G, All) :- !, findall(T, G, All).
aggregate_all(set(T), G, Set) :- !, findall(T, G, All), sort(All, Set).
aggregate_all(_, _, _) :- '$error'('only count, sum, bag and set are supported').

% Terms

A \= B :- \+ A = B.
A =@= B :- '$variant'(A, B).
A \=@= B :- \+ '$variant'(A, B).
'$variant'(A, B) :- copy_term(A, C), copy_term(B, D), subsumes_term(C, D), subsumes_term(D, C).
subsumes_term(General, T) :- \+ \+ ( term_variables(T, Vs), General = T, term_variables(Vs, Ws), Vs == Ws ).
ground(T) :- term_variables(T, []).
compare(Order, A, B) :- ( A == B -> Order = (=) ; A @< B -> Order = (<) ; Order = (>) ).
functor(T, Name, N) :- nonvar(T), !, T =.. [Name|Args], length(Args, N).
functor(T, Name, N) :- '$must'(integer(N)), length(Args, N), T =.. [Name|Args].
arg(N, T, A) :- '$must'(compound(T)), T =.. [_|Args], nth1(N, Args, A).

% Numbers

succ(A, B) :- ( var(A) -> '$must'(integer(B)), B > 0, A is B - 1 ; '$must'((integer(A), A >= 0)), B is A + 1 ).
plus(A, B, C) :- ( var(C) -> C is A + B ; var(B) -> B is C - A ; A is C - B ).
between(Low, High, N) :-
    '$must'((integer(Low), ( integer(High) ; High == inf ; High == infinite ), ( var(N) ; integer(N) ))),
    ( integer(N) -> N >= Low, ( integer(High) -> N =< High ; true ) ; '$count'(Low, High, N) ).
'$count'(Low, High, N) :- ( integer(High) -> Low =< High ; true ), ( N = Low ; Next is Low + 1, '$count'(Next, High, N) ).
numlist(Low, High, List) :- Low =< High, findall(N, '$count'(Low, High, N), List).
sum_list(List, Sum) :- '$fold'(List, +, 0, Sum).
sumlist(List, Sum) :- sum_list(List, Sum).
max_list([N|Ns], Max) :- '$fold'(Ns, max, N, Max).
min_list([N|Ns], Min) :- '$fold'(Ns, min, N, Min).
'$fold'([], _, N, N).
'$fold'([N|Ns], F, Old, Result) :- E =.. [F, Old, N], New is E, '$fold'(Ns, F, New, Result).

% Lists

member(X, List) :- '$member'(List, X).
'$member'([X|_], X).
'$member'([_|Xs], X) :- '$member'(Xs, X).
memberchk(X, List) :- '$member'(List, X), !.
append([], List, List).
append([X|Xs], List, [X|Ys]) :- append(Xs, List, Ys).
append(Lists, All) :- '$must'(is_list(Lists)), '$append_all'(Lists, All).
'$append_all'([], []).
'$append_all'([List|Lists], All) :- append(List, Rest, All), '$append_all'(Lists, Rest).
length(List, N) :- var(N), !, '$length'(List, 0, N).
length(List, N) :- '$must'(integer(N)), N >= 0, '$of_length'(N, List).
'$length'(List, _, _) :- nonvar(List), List \= [], List \= [_|_], '$error'('an argument is not a list').
'$length'([], N, N).
'$length'([_|Xs], Old, N) :- New is Old + 1, '$length'(Xs, New, N).
'$of_length'(0, List) :- !, List = [].
'$of_length'(N, [_|Xs]) :- M is N - 1, '$of_length'(M, Xs).
reverse(List, Reversed) :- '$reverse'(List, [], Reversed).
'$reverse'([], List, List).
'$reverse'([X|Xs], Ys, List) :- '$reverse'(Xs, [X|Ys], List).
nth0(N, List, X) :- '$nth'(N, 0, List, X).
nth1(N, List, X) :- '$nth'(N, 1, List, X).
'$nth'(N, First, List, X) :- var(N), !, '$position'(List, X, First, N).
'$nth'(N, First, List, X) :- '$must'(integer(N)), Skip is N - First, Skip >= 0, length(Before, Skip), append(Before, [X|_], List).
'$position'([X|_], X, N, N).
'$position'([_|Xs], X, Old, N) :- New is Old + 1, '$position'(Xs, X, New, N).
last(List, X) :- append(_, [X], List).
select(X, [X|Xs], Xs).
select(X, [Y|Xs], [Y|Ys]) :- select(X, Xs, Ys).
selectchk(X, List, Rest) :- select(X, List, Found), !, Rest = Found.
permutation(As, Bs) :- ( is_list(As) -> length(As, N), length(Bs, N) ; length(Bs, N), length(As, N) ), '$permute'(As, Bs).
'$permute'([], []).
'$permute'(As, [B|Bs]) :- select(B, As, Rest), '$permute'(Rest, Bs).
delete([], _, []).
delete([X|Xs], Y, Kept) :- ( X \= Y -> Kept = [X|Rest] ; Kept = Rest ), delete(Xs, Y, Rest).
subtract([], _, Kept) :- !, Kept = [].
subtract([X|Xs], Ys, Kept) :- ( memberchk(X, Ys) -> Kept = Rest ; Kept = [X|Rest] ), subtract(Xs, Ys, Rest).
intersection([], _, Kept) :- !, Kept = [].
intersection([X|Xs], Ys, Kept) :- ( memberchk(X, Ys) -> Kept = [X|Rest] ; Kept = Rest ), intersection(Xs, Ys, Rest).
union(Xs, Ys, All) :- subtract(Xs, Ys, New), append(New, Ys, All).
subset([], _) :- !.
subset([X|Xs], Ys) :- memberchk(X, Ys), subset(Xs, Ys).
sort(List, Set) :- msort(List, Sorted), '$unique'(Sorted, Found), Set = Found.
'$unique'([], []).
'$unique'([X|Xs], Set) :- ( Xs = [Y|_], X == Y -> Set = Rest ; Set = [X|Rest] ), '$unique'(Xs, Rest).
list_to_set(List, Set) :- '$must'(is_list(List)), '$firsts'(List, [], Set).
'$firsts'([], _, []).
'$firsts'([X|Xs], Seen, Set) :- ( member(Y, Seen), X == Y -> Set = Rest ; Set = [X|Rest] ), '$firsts'(Xs, [X|Seen], Rest).
flatten(List, Flat) :- '$flatten'(List, [], Found), Flat = Found.
'$flatten'(X, Tail, [X|Tail]) :- var(X), !.
'$flatten'([], Tail, Tail) :- !.
'$flatten'([X|Xs], Tail, Flat) :- !, '$flatten'(X, Rest, Flat), '$flatten'(Xs, Tail, Rest).
'$flatten'(X, Tail, [X|Tail]).
maplist(_, []).
maplist(G, [A|As]) :- call(G, A), maplist(G, As).
maplist(_, [], []).
maplist(G, [A|As], [B|Bs]) :- call(G, A, B), maplist(G, As, Bs).
maplist(_, [], [], []).
maplist(G, [A|As], [B|Bs], [C|Cs]) :- call(G, A, B, C), maplist(G, As, Bs, Cs).
foldl(_, [], V, V).
foldl(G, [X|Xs], V0, V) :- call(G, X, V0, V1), foldl(G, Xs, V1, V).
include(_, [], []).
include(G, [X|Xs], Kept) :- ( call(G, X) -> Kept = [X|Rest] ; Kept = Rest ), include(G, Xs, Rest).
exclude(_, [], []).
exclude(G, [X|Xs], Kept) :- ( call(G, X) -> Kept = Rest ; Kept = [X|Rest] ), exclude(G, Xs, Rest).

% Text. '$as'(Kind, Text, Result) gives any text as an atom, codes, a number, and so on.
% '$any' also takes the empty list for text. '$gives' takes a known result as text of any kind.

'$any'(Kind, Text, Result) :- ( Text == [] -> '$as'(Kind, '', Result) ; '$as'(Kind, Text, Result) ).
'$gives'(Kind, Text, Result) :-
    '$any'(Kind, Text, Own), ( '$text'(Result) -> '$any'(atom, Own, A), '$any'(atom, Result, A) ; Result = Own ).
'$either'(A, KindA, B, KindB) :- ( nonvar(A) -> '$gives'(KindB, A, B) ; '$any'(KindA, B, A) ).
atom_codes(A, Codes) :- '$letters'(A, codes, Codes).
atom_chars(A, Chars) :- '$letters'(A, chars, Chars).
'$letters'(A, _, List) :- var(A), !, '$any'(atom, List, A).
'$letters'(A, Kind, List) :- '$as'(Kind, A, List), !.
'$letters'(A, _, List) :- '$must'(\+ atom(List)), '$text'(List), '$any'(atom, List, A).
atom_string(A, S) :- '$either'(A, atom, S, string).
string_codes(S, Codes) :- '$either'(S, string, Codes, codes).
string_chars(S, Chars) :- '$either'(S, string, Chars, chars).
string_to_atom(S, A) :- '$either'(S, string, A, atom).
char_code(Char, Code) :- '$must'(( var(Code) ; integer(Code) )), atom_codes(Char, [Code]).
number_codes(N, Codes) :- ( ground(Codes) -> '$number'(Codes, N) ; '$as'(codes, N, Codes) ).
number_chars(N, Chars) :- ( ground(Chars) -> '$number'(Chars, N) ; '$as'(chars, N, Chars) ).
'$number'(Text, N) :- ( '$as'(number, Text, M) -> N = M ; '$error'('the text is not a number') ).
atom_number(A, N) :- '$must'(\+ number(A)), ( nonvar(A) -> '$as'(number, A, N) ; '$must'(number(N)), '$as'(atom, N, A) ).
name(A, Codes) :- ( nonvar(A), '$as'(codes, A, Codes) -> true ; '$text'(Codes), '$any'(number, Codes, N) -> A = N ; atom_codes(A, Codes) ).
atom_length(A, N) :- '$must'(( var(N) ; integer(N) )), '$any'(length, A, N).
string_length(S, N) :- atom_length(S, N).
upcase_atom(A, Upper) :- '$as'(upper, A, Own), '$gives'(atom, Own, Upper).
downcase_atom(A, Lower) :- '$as'(lower, A, Own), '$gives'(atom, Own, Lower).
atom_concat(A, B, C) :- '$concat'(atom, A, B, C).
string_concat(A, B, C) :- '$concat'(string, A, B, C).
'$concat'(Kind, A, B, C) :- nonvar(A), nonvar(B), !, '$must'((atomic(A), atomic(B))), '$join'([A, B], Text), atom_chars(Text, Chars), '$part'(Kind, Chars, C).
'$concat'(Kind, A, B, C) :- '$as'(chars, C, Chars), append(As, Bs, Chars), '$part'(Kind, As, A), '$part'(Kind, Bs, B).
'$part'(Kind, Chars, Text) :- ( nonvar(Text) -> '$as'(chars, Text, Chars) ; '$any'(Kind, Chars, Text) ).
sub_atom(A, Before, Length, After, Sub) :-
    '$as'(chars, A, Chars), append(Front, Rest, Chars), length(Front, Before),
    ( nonvar(Sub) -> '$as'(chars, Sub, Middle) ; true ),
    append(Middle, Back, Rest), length(Back, After), length(Middle, Length), '$part'(atom, Middle, Sub).
atomic_list_concat(Parts, A) :- '$join'(Parts, A).
atomic_list_concat(Parts, Mark, A) :- ground(Parts), !, '$separated'(Parts, Mark, All), atomic_list_concat(All, A).
atomic_list_concat(Parts, Mark, A) :- '$must'(Mark \== ''), '$split'(A, Mark, Found), Parts = Found.
concat_atom(Parts, A) :- atomic_list_concat(Parts, A).
concat_atom(Parts, Mark, A) :- atomic_list_concat(Parts, Mark, A).
'$separated'([A, B|Rest], Mark, [A, Mark|All]) :- !, '$separated'([B|Rest], Mark, All).
'$separated'(Parts, _, Parts).
'$split'(A, Mark, [First|Parts]) :-
    sub_atom(A, Before, _, After, Mark), !,
    sub_atom(A, 0, Before, _, First), sub_atom(A, _, After, 0, Rest), '$split'(Rest, Mark, Parts).
'$split'(A, _, [Last]) :- '$as'(atom, A, Last).
char_type(Char, Type) :- '$must'(nonvar(Type)), '$char_type'(Type, Char).
code_type(Code, Type) :- ( integer(Code), Code < 10 -> char_code(Char, Code) ; Char = Code ), char_type(Char, Type).
'$char_type'(digit(N), Char) :- !, '$class'(Char, '[0-9]'), ( integer(Char), Char > 9 -> N is Char - 48 ; '$as'(number, Char, N) ).
'$char_type'(Type, Char) :- '$pattern'(Type, Pattern), !, '$class'(Char, Pattern).
'$char_type'(_, _) :- '$error'('this type of character is not supported').
'$pattern'(alpha, '\\p{Alpha}').
'$pattern'(csym, '\\w').
'$pattern'(alnum, '\\p{Alnum}').
'$pattern'(digit, '[0-9]').
'$pattern'(upper, '\\p{Upper}').
'$pattern'(lower, '\\p{Lower}').
'$pattern'(space, '\\s').
'$pattern'(punct, '[\\p{P}\\p{S}]').
