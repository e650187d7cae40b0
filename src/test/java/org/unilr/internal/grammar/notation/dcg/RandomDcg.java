package org.unilr.internal.grammar.notation.dcg;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a random DCG over the words a, b and 1. It has no left recursion, so Prolog ends on it.
 */
final class RandomDcg {
  private static final List<String> NONTERMINALS = List.of("s", "p", "q", "r");
  private static final String HELPERS =
      """
      f(a, x). f(b, y). f(a, y). f(1, 2). f(1, 2).
      g(X, Y) :- f(X, Y), !.
      g(_, none).
      h([], 0).
      h([_|T], N) :- h(T, M), N is M + 1.
      """;
  private static final List<String> LOGICAL =
      List.of("f(V, V)", "V = T", "member(V, [a, b, x, 1])", "(f(V, V) ; V = T)");
  private static final List<String> OTHERS =
      List.of(
          "V \\= T",
          "dif(V, V)",
          "dif(V, T)",
          "V == V",
          "V \\== T",
          "var(V)",
          "nonvar(V)",
          "atom(V)",
          "\\+ f(V, x)",
          "g(V, V)",
          "(number(V) -> V = T ; true)",
          "(integer(A) -> V is A * 2 + 1 ; true)",
          "T =.. V",
          "findall(Z, f(V, Z), L), h(L, V)",
          "append(V, _, [a, b])",
          "(atom(A) -> atom_concat(A, s, V) ; true)",
          "phrase(r(V), [a])",
          "(f(V, V) *-> true ; V = T)");

  private final Random random;
  private final int power;

  /**
   * At power 0 the goals are logical, at 1 they are not, and at 2 the rules have cuts and negations
   * too.
   */
  RandomDcg(Random random, int power) {
    this.random = random;
    this.power = power;
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (String name : List.of("&", "@", "then")) {
      text.append(
          ":- op(%d, %s, %s).%n"
              .formatted(250 + 150 * random.nextInt(5), any(List.of("xfy", "yfx")), name));
    }
    text.append(":- op(%s, fy, ~).%n".formatted(any(List.of("200", "300")))).append(HELPERS);
    for (int level = 0; level < NONTERMINALS.size(); level++) {
      for (int rule = 1 + random.nextInt(3); rule > 0; rule--) {
        text.append(
            "%s(%s) --> %s, {true}.%n"
                .formatted(NONTERMINALS.get(level), term(2), row(level, true)));
      }
    }
    return text.toString();
  }

  private String row(int level, boolean mayNest) {
    return Stream.generate(() -> step(level, mayNest))
        .limit(1 + random.nextInt(3))
        .collect(Collectors.joining(", "));
  }

  private String step(int level, boolean mayNest) {
    int kind = random.nextInt(!mayNest ? 8 : power == 2 ? 12 : 9);
    String lower =
        level + 1 < NONTERMINALS.size()
            ? any(NONTERMINALS.subList(level + 1, NONTERMINALS.size()))
                + "("
                + any(List.of("A", "B", "C", "_", "x"))
                + ")"
            : "[]";
    return switch (kind) {
      case 0, 1 -> any(List.of("[a]", "[b]", "[A]", "[B]", "[1]"));
      case 2, 3, 4 -> lower;
      case 5 -> "[b], " + NONTERMINALS.get(level) + "(_)";
      case 6, 7 -> "{" + goal(level) + "}";
      case 8 -> "(" + row(level, false) + " ; " + row(level, false) + ")";
      case 9 -> any(List.of("!", "{!}"));
      case 10 -> "\\+ (" + row(level, false) + ")";
      default ->
          "(" + row(level, false) + " -> " + row(level, false) + " ; " + row(level, false) + ")";
    };
  }

  /** Its terms have no variables, since Prolog would let a term hold itself. */
  private String goal(int level) {
    String goal = any(power == 0 || random.nextBoolean() ? LOGICAL : OTHERS);
    return level + 1 == NONTERMINALS.size() && goal.startsWith("phrase")
        ? "true"
        : Pattern.compile("[VT]")
            .matcher(goal)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        found.group().equals("V")
                            ? any(List.of("A", "B", "C"))
                            : term(1).replaceAll("\\b[ABC]\\b", "x")));
  }

  private String term(int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return any(
          List.of(
              "A", "B", "C", "A", "B", "a", "x", "1", "-1", "'O\\'k'", "\"s\"", "2.5", "[]",
              "(-)"));
    }
    String form =
        any(
            List.of(
                "(%s & %s & c)",
                "(%s @ %s)",
                "(%s then %s)",
                "(%s - %s)",
                "(~ (%s) ; %s)",
                "t(%s, %s)",
                "[%s|%s]",
                "{%s, %s}",
                "(-(%s) ^ %s)",
                "(%s : %s)"));
    return form.formatted(term(depth - 1), term(depth - 1));
  }
}
