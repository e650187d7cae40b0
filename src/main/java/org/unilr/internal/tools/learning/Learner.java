package org.unilr.internal.tools.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.grammar.notation.ug.UgWriter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Origin;
import org.unilr.internal.grammar.rule.RuleKeys;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.parser.semantics.Instantiation;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** Cuts derivations into pieces, and writes each distinct piece as one rule. */
public final class Learner {
  /** A rule's derivation must stay well within what a file may nest. */
  private static final int TALLEST_PIECE = 40;

  private final EncodedGrammar encoded;
  private final Grammar grammar;
  private final Set<String> cuts;
  private final Map<Origin, Integer> countByPiece = new LinkedHashMap<>();

  /** Without categories to cut at, it takes the grammar's own, or else its recursive ones. */
  public Learner(EncodedGrammar encoded, List<String> categories) {
    this.encoded = encoded;
    grammar = encoded.grammar();
    if (grammar.declarations().original() != null) {
      throw new InvalidInputException(
          null, "this is a learned grammar already", "learn from its original");
    }
    if (grammar.notation() == Notation.NLTK
        && grammar.rules().stream()
            .flatMap(rule -> rule.categories().stream())
            .anyMatch(category -> !category.features().isEmpty())) {
      throw new InvalidInputException(
          null,
          "a .ug file cannot hold NLTK's feature structures",
          "learn from a .ug, .pl, .cfg or .pcfg grammar");
    }
    if (grammar.declarations().goals() != null
        || grammar.rules().stream()
            .flatMap(rule -> rule.categories().stream())
            .anyMatch(
                category ->
                    Values.contains(
                        category.asValue(),
                        part -> part instanceof Atom atom && atom.kind() == Value.Kind.STRING))) {
      throw new InvalidInputException(
          null,
          "a .ug file cannot hold this DCG's goals or strings",
          "learn from a DCG that only looks up facts");
    }
    Set<String> known =
        grammar.rules().stream().map(rule -> rule.mother().name()).collect(Collectors.toSet());
    cuts =
        new TreeSet<>(
            !categories.isEmpty()
                ? categories
                : !grammar.declarations().cuts().isEmpty()
                    ? grammar.declarations().cuts()
                    : recursive());
    for (String cut : cuts) {
      if (!known.contains(cut)) {
        throw new InvalidInputException(
            null,
            "there is no category " + Words.quoted(cut) + " to cut at",
            Spelling.hint(cut, known, ""));
      }
    }
  }

  private List<String> recursive() {
    return grammar.rules().stream()
        .filter(
            rule ->
                rule.daughterCategories().stream()
                    .anyMatch(daughter -> daughter.name().equals(rule.mother().name())))
        .map(rule -> rule.mother().name())
        .distinct()
        .toList();
  }

  /** Learns from a whole derivation, and tells whether it could be cut into pieces. */
  public boolean add(Derivation root, List<InputWord> words, int mostDepth) {
    Cutter cutter = new Cutter(words, mostDepth);
    cutter.cut(root.daughters().get(0));
    if (!cutter.failed) {
      cutter.pieces.forEach(piece -> countByPiece.merge(piece, 1, Integer::sum));
    }
    return !cutter.failed;
  }

  private final class Cutter {
    private final List<InputWord> words;
    private final int mostDepth;
    private final List<Origin> pieces = new ArrayList<>();
    private boolean failed;

    Cutter(List<InputWord> words, int mostDepth) {
      this.words = words;
      this.mostDepth = mostDepth;
    }

    void cut(Derivation phrase) {
      failed |= phrase.start() == phrase.end();
      if (!isWords(phrase)) {
        pieces.add(piece(phrase, 1));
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

  /** Returns the learned grammar's file, by category and with the commonest rules first. */
  public String write(String original, int leastCount) {
    RuleKeys keys = new RuleKeys(grammar.rules());
    StringBuilder text =
        new StringBuilder(
            "% Learned by unilr learn, with cuts at: "
                + String.join(", ", cuts).replaceAll("\\R", " ")
                + "\n");
    text.append(":- version(1).\n:- specializes(")
        .append(PrologPrinter.quote(original, '"'))
        .append(").\n");
    countByPiece.entrySet().stream()
        .filter(piece -> piece.getValue() >= leastCount)
        .sorted(
            Comparator.comparing(
                    (Map.Entry<Origin, Integer> piece) ->
                        grammar.rule(piece.getKey().rule()).mother().name())
                .thenComparing(piece -> -piece.getValue()))
        .forEach(
            piece ->
                text.append("\n% seen ")
                    .append(piece.getValue() == 1 ? "once" : piece.getValue() + " times")
                    .append('\n')
                    .append(UgWriter.write(RuleCollapser.of(piece.getKey(), encoded), keys)));
    return text.toString();
  }
}
