package org.unilr.internal.grammar.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.support.diagnostic.Place;

/** Extends a grammar so that any sentence parses, as a row of phrases and leftover words. */
public final class FragmentGrammar {
  /** The category above each phrase or word of the row. */
  public static final String PIECE = "$piece";

  /** The functor of a cover's meaning, whose arguments are the meanings of its pieces. */
  public static final String MEANING = "fragments";

  private static final String WHOLE = "$cover";

  /** The category of the pieces so far. */
  public static final String ROW = "$row";

  /** What trees call the categories of a cover. */
  static final Map<String, String> LABELS = Map.of(WHOLE, "FRAG", ROW, "", PIECE, "");

  /** Outweighs any model, so that the fewest pieces win. */
  private static final double PIECE_WEIGHT = -1000;

  private static final double WORD_WEIGHT = -100;

  /** Decides between equals. */
  private static final double NUDGE = -1e-3;

  private final Grammar grammar;
  private final Place place;
  private final List<Rule> rules;

  private FragmentGrammar(Grammar grammar) {
    this.grammar = grammar;
    place = grammar.start().place();
    rules = new ArrayList<>(grammar.rules().subList(Grammar.TOP + 1, grammar.rules().size()));
  }

  public static Grammar of(Grammar grammar) {
    return new FragmentGrammar(grammar).build();
  }

  public static boolean isCover(Grammar grammar) {
    return grammar.start().name().equals(WHOLE);
  }

  /** Tells whether a rule is one of those that make a row. */
  public static boolean isOwn(Rule rule) {
    return LABELS.containsKey(rule.mother().name());
  }

  /** The numbers of the rules that make a row of loose words. */
  public record RowRules(int looseWord, int whole, int firstPiece, int nextPiece) {}

  public static RowRules rowRulesOf(Grammar cover) {
    int whole = cover.rules().size() - 1;
    while (!cover.rule(whole).mother().name().equals(WHOLE)) {
      whole--;
    }
    return new RowRules(whole - 1, whole, whole + 1, whole + 2);
  }

  /** {@link #rowRulesOf} relies on the order of the rules. */
  private Grammar build() {
    List<Category> pieces = pieces();
    for (int i = 0; i < pieces.size(); i++) {
      add("", PIECE, PIECE_WEIGHT + i * NUDGE, null, new Daughter(pieces.get(i)));
      rules.add(rules.remove(rules.size() - 1).withMeanings(meaningsOf(pieces.get(i))));
    }
    add(
        "",
        PIECE,
        PIECE_WEIGHT + WORD_WEIGHT,
        null,
        new Daughter(new Terminal(null, List.of(), null, null)));
    List<String> head = List.of(Daughter.HEAD);
    List<String> labels = grammar.hasHeads() ? grammar.relations() : List.of();
    Value longer = new Compound(Functors.APPLY, new Variable("0"), new Variable("1"));
    add("", WHOLE, 0, null, new Daughter(category(ROW)));
    add("", ROW, 0, new Compound(MEANING, new Variable("0")), new Daughter(category(PIECE)));
    add(
        "$dependent_piece",
        ROW,
        0,
        longer,
        new Daughter(category(ROW), grammar.hasHeads() ? head : labels),
        new Daughter(category(PIECE), labels));
    if (grammar.hasHeads()) {
      add(
          "$head_piece",
          ROW,
          NUDGE,
          longer,
          new Daughter(category(ROW), labels),
          new Daughter(category(PIECE), head));
    }
    return Grammar.of(
        grammar.notation(), category(WHOLE), rules, grammar.declarations(), grammar.sources());
  }

  /** Each declared function whose features fit the phrase gives a meaning. */
  private List<SemanticRule> meaningsOf(Category piece) {
    Variable phrase = new Variable("0");
    List<SemanticRule> meanings = new ArrayList<>();
    for (Semantics.FragmentMeaning declared :
        grammar.declarations().semantics().fragmentMeanings()) {
      if (declared.phrase().name().equals(piece.name())) {
        Map<String, Value> features = declared.phrase().features();
        meanings.add(
            new SemanticRule(
                List.of(phrase),
                new Compound(Functors.APPLY, declared.function(), phrase),
                features.isEmpty() ? Map.of() : Map.of(1, features),
                place));
      }
    }
    return meanings;
  }

  private List<Category> pieces() {
    if (!grammar.declarations().fragments().isEmpty()) {
      return grammar.declarations().fragments();
    }
    return Stream.concat(Stream.of(grammar.start()), rules.stream().map(Rule::mother))
        .map(Category::name)
        .distinct()
        .map(this::category)
        .toList();
  }

  private void add(
      String name, String mother, double weight, @Nullable Value meaning, Daughter... daughters) {
    List<Value> patterns =
        IntStream.range(0, daughters.length).<Value>mapToObj(i -> new Variable("" + i)).toList();
    List<SemanticRule> meanings =
        meaning == null || !grammar.hasSemanticRules()
            ? List.of()
            : List.of(new SemanticRule(patterns, meaning, Map.of(), place));
    rules.add(new Rule(name, category(mother), List.of(daughters), meanings, weight, place));
  }

  private Category category(String name) {
    return new Category(name, Map.of(), place);
  }
}
