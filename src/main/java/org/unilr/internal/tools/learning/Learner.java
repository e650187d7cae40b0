package org.unilr.internal.tools.learning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.grammar.notation.ug.UgWriter;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Habits;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Origin;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.RuleKeys;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.parser.phase3.Instantiation;
import org.unilr.internal.support.collect.Numbering;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** Cuts derivations into pieces, and writes each distinct piece as one rule. */
public final class Learner {
  /** A rule's derivation must stay well within what a file may nest. */
  private static final int TALLEST_PIECE = 40;

  private record Cut(Origin origin, int start, int end) {}

  /** A sentence with the pieces and the entries of its best parse. */
  private record Example(List<InputWord> words, List<Cut> pieces, List<Derivation> entries) {}

  private final EncodedGrammar encoded;
  private final IdentityHashMap<Rule, Integer> indexByRule = new IdentityHashMap<>();
  private final List<Example> examples = new ArrayList<>();
  private final Grammar grammar;
  private final Set<String> cuts;
  private final Map<Origin, Integer> countByPiece = new LinkedHashMap<>();

  /** Without categories to cut at, it takes the grammar's own, or else its recursive ones. */
  public Learner(EncodedGrammar encoded, List<String> categories) {
    this.encoded = encoded;
    grammar = encoded.grammar();
    grammar.rules().forEach(rule -> indexByRule.put(rule, indexByRule.size()));
    if (grammar.declarations().original() != null) {
      throw new InvalidInputException(
          null, "this is a learned grammar already", "learn from its original");
    }
    List<Category> used =
        grammar.rules().stream().flatMap(rule -> rule.categories().stream()).toList();
    if (grammar.notation() == Notation.NLTK
        && used.stream().anyMatch(category -> !category.features().isEmpty())) {
      throw new InvalidInputException(
          null,
          "a .ug file cannot hold NLTK's feature structures",
          "learn from a .ug, .pl, .cfg or .pcfg grammar");
    }
    if (grammar.declarations().goals() != null || used.stream().anyMatch(Learner::hasString)) {
      throw new InvalidInputException(
          null,
          "a .ug file cannot hold this DCG's goals or strings",
          "learn from a DCG that only looks up facts");
    }
    Set<String> known =
        grammar.rules().stream().map(rule -> rule.mother().name()).collect(Collectors.toSet());
    List<String> given = categories.isEmpty() ? grammar.declarations().cuts() : categories;
    cuts = new TreeSet<>(given.isEmpty() ? recursive() : given);
    for (String cut : cuts) {
      if (!known.contains(cut)) {
        throw new InvalidInputException(
            null,
            "there is no category " + Words.quoted(cut) + " to cut at",
            Spelling.hint(cut, known, ""));
      }
    }
  }

  private static boolean hasString(Category category) {
    return Values.contains(
        category.asValue(), part -> part instanceof Atom atom && atom.kind() == Value.Kind.STRING);
  }

  private List<String> recursive() {
    return grammar.rules().stream()
        .filter(Rule::isRecursive)
        .map(rule -> rule.mother().name())
        .toList();
  }

  /**
   * Learns from a whole derivation, and tells whether it could be cut into pieces.
   *
   * @param parsedBy the grammar whose rules the derivation numbers, which may be a part of this one
   */
  public boolean add(Derivation root, Grammar parsedBy, List<InputWord> words, int mostDepth) {
    Cutter cutter = new Cutter(words, mostDepth);
    cutter.cut(renumbered(root.daughters().get(0), parsedBy));
    if (!cutter.failed) {
      cutter.pieces.forEach(piece -> countByPiece.merge(piece.origin, 1, Integer::sum));
      examples.add(new Example(words, cutter.pieces, cutter.entries));
    }
    return !cutter.failed;
  }

  private Derivation renumbered(Derivation phrase, Grammar parsedBy) {
    return phrase.isWord()
        ? phrase
        : new Derivation(
            requireNonNull(indexByRule.get(parsedBy.rule(phrase.rule()))),
            phrase.start(),
            phrase.end(),
            phrase.daughters().stream().map(daughter -> renumbered(daughter, parsedBy)).toList());
  }

  private final class Cutter {
    private final List<InputWord> words;
    private final int mostDepth;
    private final List<Cut> pieces = new ArrayList<>();
    private final List<Derivation> entries = new ArrayList<>();
    private boolean failed;

    Cutter(List<InputWord> words, int mostDepth) {
      this.words = words;
      this.mostDepth = mostDepth;
    }

    void cut(Derivation phrase) {
      failed |= phrase.start() == phrase.end();
      if (!isWords(phrase)) {
        pieces.add(new Cut(piece(phrase, 1), phrase.start(), phrase.end()));
      } else if (!phrase.isWord()) {
        entries.add(phrase);
      }
    }

    private boolean isWords(Derivation phrase) {
      return phrase.isWord() || grammar.rule(phrase.rule()).isLexical();
    }

    private Origin piece(Derivation phrase, int height) {
      List<Origin> parts = new ArrayList<>();
      for (Derivation daughter : phrase.daughters()) {
        boolean forced =
            !isWords(daughter)
                && (RuleCollapser.standsAlone(grammar.rule(phrase.rule()))
                    || RuleCollapser.standsAlone(grammar.rule(daughter.rule()))
                    || height == TALLEST_PIECE);
        if (isWords(daughter)
            || forced
            || (cuts.contains(grammar.rule(daughter.rule()).mother().name())
                && isWhole(daughter))) {
          failed |= forced && !isWhole(daughter);
          cut(daughter);
          parts.add(Origin.LEAF);
        } else {
          parts.add(piece(daughter, height + 1));
        }
      }
      return new Origin(phrase.rule(), parts);
    }

    /**
     * A gap stays in the piece that has its filler, so that no rule is empty or needs gap lists.
     */
    private boolean isWhole(Derivation phrase) {
      if (phrase.start() == phrase.end()) {
        return false;
      }
      if (grammar.declarations().gaps().threads().isEmpty()) {
        return true;
      }
      Map<String, Value> features =
          ((Structure) new Instantiation(encoded, phrase, words, mostDepth).category(0)).features();
      return grammar.declarations().gaps().threads().stream()
          .allMatch(
              thread -> Objects.equals(features.get(thread.in()), features.get(thread.out())));
    }
  }

  /** Returns how many rules have been seen at least so often. */
  public long ruleCount(int leastCount) {
    return countByPiece.values().stream().filter(count -> count >= leastCount).count();
  }

  /**
   * Returns the learned grammar's file.
   *
   * @param model the file of a context model of its own, if it has one
   * @param compiler makes a parser of such a text
   */
  public String write(
      String original,
      @Nullable String model,
      int leastCount,
      Function<String, Analyzer> compiler,
      Progress progress) {
    Map<Origin, String> nameByPiece = new HashMap<>();
    String rules = rules(original, model, leastCount, nameByPiece);
    HabitLearner habits = new HabitLearner(compiler.apply(rules), kindByWord());
    for (int at = 0; at < examples.size(); at++) {
      Example example = examples.get(at);
      List<HabitLearner.Use> uses = new ArrayList<>();
      for (Cut cut : example.pieces) {
        uses.add(
            new HabitLearner.Use(nameByPiece.getOrDefault(cut.origin, ""), cut.start, cut.end));
      }
      for (Derivation entry : example.entries) {
        String name = Habits.nameOf(grammar.rule(entry.rule()));
        uses.add(new HabitLearner.Use(name, entry.start(), entry.end()));
      }
      habits.add(example.words, uses);
      progress.report("pruning", at + 1, examples.size());
    }
    return rules + habits.write();
  }

  /** A word's kind is that of the entry which it has most often. */
  private Map<String, String> kindByWord() {
    Map<String, Map<String, Integer>> countsByWord = new HashMap<>();
    for (Example example : examples) {
      for (Derivation entry : example.entries) {
        for (int at = entry.start(); at < entry.end(); at++) {
          countsByWord
              .computeIfAbsent(Habits.wordAt(example.words, at), word -> new TreeMap<>())
              .merge(Habits.kindOf(grammar.rule(entry.rule())), 1, Integer::sum);
        }
      }
    }
    return countsByWord.entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                word ->
                    Collections.max(word.getValue().entrySet(), Map.Entry.comparingByValue())
                        .getKey()));
  }

  /**
   * Writes the rules by category, the commonest first. Those that differ only in features share a
   * name.
   */
  private String rules(
      String original, @Nullable String model, int leastCount, Map<Origin, String> nameByPiece) {
    Numbering<String> outlines = new Numbering<>();
    RuleKeys keys = new RuleKeys(grammar.rules());
    StringBuilder text =
        new StringBuilder(
            "% Learned by unilr learn, with cuts at: "
                + String.join(", ", cuts).replaceAll("\\R", " ")
                + "\n");
    text.append(":- version(1).\n:- specializes(")
        .append(PrologPrinter.quote(original, '"'))
        .append(").\n");
    if (model != null) {
      text.append(":- context_model(").append(PrologPrinter.quote(model, '"')).append(").\n");
    }
    List<Origin> pieces = new ArrayList<>(countByPiece.keySet());
    pieces.removeIf(piece -> count(piece) < leastCount);
    pieces.sort(
        Comparator.comparing((Origin piece) -> grammar.rule(piece.rule()).mother().name())
            .thenComparing(piece -> -count(piece)));
    for (Origin piece : pieces) {
      Rule rule = RuleCollapser.of(piece, encoded);
      String name = "r" + (1 + outlines.number(rule.outline()));
      nameByPiece.put(piece, name);
      String seen = count(piece) == 1 ? "once" : count(piece) + " times";
      text.append("\n% seen " + seen + "\n" + name + " :: " + UgWriter.write(rule, keys));
    }
    return text.toString();
  }

  private int count(Origin piece) {
    return countByPiece.getOrDefault(piece, 0);
  }
}
