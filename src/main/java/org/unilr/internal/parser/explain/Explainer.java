package org.unilr.internal.parser.explain;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.parser.constraint.ConstraintSolver;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.lexicon.Lattice;
import org.unilr.internal.parser.lexicon.Lexicon;
import org.unilr.internal.parser.lr.GlrParser;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.support.text.Words;

/** Finds out why a sentence has no parse. It holds one thread's scratch space. */
public final class Explainer {
  private static final int MOST_CANDIDATES = 12;
  private static final int MOST_EXPECTED = 6;

  private final ParseTable table;

  private final Grammar grammar;
  private final Lexicon lexicon;
  private final GlrParser parser;
  private final ConstraintSolver solver;
  private final ClashSearch clashes;

  /** Takes the usual parser and solver, whose memos it goes on using. */
  public Explainer(ParseTable table, Lexicon lexicon, GlrParser parser, ConstraintSolver solver) {
    this.table = table;
    this.lexicon = lexicon;
    this.parser = parser;
    this.solver = solver;
    grammar = table.grammar().encoded().grammar();
    clashes = new ClashSearch(table.grammar().encoded(), parser, solver);
  }

  /**
   * Explains a failure. A limit only makes the explanation plainer.
   *
   * @param furthest how many words phase one could shift; more than there are if it accepted them
   */
  public Explanation explain(Lattice lattice, int furthest, Budget budget) {
    List<InputWord> words = lattice.words();
    if (words.isEmpty()) {
      return Explanation.of("the sentence is empty");
    }
    int unknown = lexicon.firstUnknown(withoutFreeText(lattice));
    if (unknown >= 0) {
      return unknownWord(lattice, unknown);
    }
    Lexicon.Break broken =
        furthest < words.size() && lattice.startingAt(furthest).isEmpty()
            ? lexicon.follow(words, furthest)
            : null;
    if (broken != null && !broken.next().isEmpty()) {
      return stopped(
          words,
          broken.position(),
          broken.next().stream()
              .limit(MOST_EXPECTED)
              .map(Words::quoted)
              .collect(
                  Collectors.joining(
                      ", ", "; expected ", broken.next().size() > MOST_EXPECTED ? ", ..." : "")));
    }
    String failedGoal = failedGoal(lattice, furthest, budget);
    if (!failedGoal.isEmpty()) {
      return Explanation.of(failedGoal, new Span(0, words.size()));
    }
    ClashSearch.Result found = clashes.run(lattice, furthest, budget);
    Explanation explanation;
    try {
      explanation = analyze(lattice, furthest, found, budget);
    } catch (LimitException e) {
      return stopped(words, furthest, "").givenUp();
    }
    return found.cutShort() ? explanation.givenUp() : explanation;
  }

  private String failedGoal(Lattice lattice, int furthest, Budget budget) {
    if (grammar.declarations().goals() == null || furthest <= lattice.length()) {
      return "";
    }
    Budget whole =
        new Budget(
            new Limits(
                lattice.length(),
                budget.limits().millis(),
                Limits.DEFAULT_FOREST_SIZE,
                budget.limits().termDepth()));
    try {
      solver.solve(parser.parse(lattice, whole), lattice.words(), whole);
      return solver.failedGoal();
    } catch (LimitException e) {
      return "";
    }
  }

  /**
   * Free text takes any word, but a sentence that fails most likely does so on a word that nothing
   * else takes.
   */
  private Lattice withoutFreeText(Lattice lattice) {
    return lattice.without(
        edge -> edge.group().entries().size() == 1 && isFreeWord(edge.group().entries().get(0)));
  }

  private boolean isFreeWord(int rule) {
    return grammar.rule(rule).name().equals(Rule.FREE_WORD);
  }

  private Explanation analyze(
      Lattice lattice, int furthest, ClashSearch.Result found, Budget budget) {
    List<InputWord> words = lattice.words();
    Clash clash = found.clash();
    if (clash == null && found.cutShort() && furthest > words.size()) {
      return Explanation.of(
          "the words fit the rules, but their features clash", new Span(0, words.size()));
    }
    // A rule that refuses all the words at once only says that they are the wrong kind of phrase.
    boolean telling =
        clash != null
            && !(clash.isRulesOwn() && clash.found().words().equals(new Span(0, words.size())));
    String phrase = telling ? "" : wholePhrase(lattice, budget);
    if (clash != null && phrase.isEmpty()) {
      return new Explanation(
          clash.describe(words),
          List.of(clash.wanted().words(), clash.found().words()),
          clash,
          false);
    }
    String start =
        "the words form a phrase of category "
            + Words.quoted(phrase)
            + ", but not the start category "
            + Words.quoted(grammar.start().name());
    if (!phrase.isEmpty() && furthest != words.size()) {
      return Explanation.of(start, new Span(0, words.size()));
    }
    Explanation stop =
        stopped(
            words,
            furthest,
            furthest > words.size() ? "" : expected(lattice.prefix(furthest), budget));
    return phrase.isEmpty()
        ? stop
        : Explanation.of(start + "; " + stop.message(), new Span(0, words.size()));
  }

  private Explanation unknownWord(Lattice lattice, int position) {
    List<InputWord> words = lattice.words();
    InputWord word = words.get(position);
    String message =
        "unknown word "
            + Words.quoted(word.text())
            + " at position "
            + InputWord.position(words, position);
    // Any sign is one edit away from any other, so the nearest would be a mere guess.
    String hint =
        Punctuation.isOnlySigns(word.text()) ? "" : lexicon.speller().hint(word.text(), "");
    message += hint.isEmpty() ? "" : "; " + hint;
    if (word.tag().isEmpty()
        && lattice.context() == null
        && lexicon.looksAt(Terminal.Property.TAG)) {
      message +=
          (hint.isEmpty() ? "; the" : " The")
              + " grammar also takes words by tag, so add a part-of-speech tagger before the"
              + " parser";
    } else if (word.lemma().isEmpty() && lexicon.looksAt(Terminal.Property.LEMMA)) {
      message +=
          (hint.isEmpty() ? "; the" : " The")
              + " grammar also takes words by lemma, so add a lemmatizer before the parser";
    }
    return Explanation.of(message, new Span(position, position + 1));
  }

  /** Returns the category of a phrase without gaps that all the words form, or an empty text. */
  private String wholePhrase(Lattice lattice, Budget budget) {
    budget.startForest();
    parser.parseOpen(lattice, true, budget);
    Forest forest = parser.forest();
    IntList spanning = new IntList();
    for (int node = 0; node < forest.nodeCount() && spanning.size() < MOST_CANDIDATES; node++) {
      if (forest.symbol(node) > Backbone.TOP
          && forest.start(node) == 0
          && forest.end(node) == lattice.length()
          && !table.backbone().terminals().containsKey(forest.symbol(node))) {
        spanning.add(node);
      }
    }
    String found = "";
    for (int node : spanning.toArray()) {
      ParseGraph graph = solver.solve(node, lattice.words(), budget);
      if (graph != null && !hasGap(graph) && graph.rules().stream().noneMatch(this::isFreeWord)) {
        Rule rule = grammar.rule(graph.rule(graph.firstAlternative(graph.root())));
        // What users write as a category is more telling than one that trees hide, or than a
        // word's.
        boolean telling = !grammar.labelOf(rule).isEmpty() && !rule.isLexical();
        String category = rule.mother().name();
        if (!category.equals(grammar.start().name())) {
          if (telling) {
            return category;
          }
          found = found.isEmpty() ? category : found;
        }
      }
    }
    return found;
  }

  private static boolean hasGap(ParseGraph graph) {
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (graph.length(node) == 0) {
        return true;
      }
    }
    return false;
  }

  /** A category that stands for a choice of words has no name that its reader would know. */
  private String described(int symbol) {
    String name = table.backbone().name(symbol);
    return !name.startsWith("(") && !name.startsWith("vocabulary(")
        ? name + " (" + lexicon.exampleOf(symbol) + ")"
        : lexicon.exampleOf(symbol);
  }

  private String expected(Lattice prefix, Budget budget) {
    budget.startForest();
    boolean mayEnd = parser.parseOpen(prefix, false, budget) != Forest.NONE;
    Set<String> options = new LinkedHashSet<>();
    BitSet symbols = parser.expectedSymbols();
    int symbol = symbols.nextSetBit(0);
    for (; symbol >= 0 && options.size() < MOST_EXPECTED; symbol = symbols.nextSetBit(symbol + 1)) {
      Terminal word = table.backbone().terminals().get(symbol);
      options.add(word != null ? word.shown() : described(symbol));
    }
    String listed = String.join(", ", options) + (symbol >= 0 ? ", ..." : "");
    return options.isEmpty()
        ? (mayEnd ? "; expected the end of the sentence" : "")
        : "; expected " + (mayEnd ? "the end of the sentence, " : "") + listed;
  }

  private static Explanation stopped(List<InputWord> words, int position, String expected) {
    if (position > words.size()) {
      return Explanation.of(
          "the words fit the rules, but several features clash, or a gap has no filler",
          new Span(0, words.size()));
    }
    return position == words.size()
        ? Explanation.of("the sentence ends too early" + expected)
        : Explanation.of(
            "parsing stopped at "
                + Words.quoted(words.get(position).text())
                + ", position "
                + InputWord.position(words, position)
                + expected,
            new Span(position, position + 1));
  }
}
