package org.unilr.internal.tools.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.tools.conllu.ConlluSentence;

/** Compares parses with a treebank, and keeps the differences. */
public final class Evaluation {
  private static final int LEAST_SHUFFLED_WORDS = 8;

  private record Failure(int errors, String report) {}

  private final Analyzer covering;
  private final Analyzer plain;
  private final Function<List<String>, List<InputWord>> tagger;
  private final FactEvaluation facts = new FactEvaluation();
  private boolean judgesFacts;
  private final Random random = new Random(1);
  private final List<Failure> failures = new ArrayList<>();
  private int sentences;
  private int parsed;
  private int words;
  private int attached;
  private int labelled;
  private int withSlots;
  private int slotsWanted;
  private int slotsFound;
  private int slotsRight;
  private int shuffled;
  private int parsedWhenShuffled;

  /**
   * Starts an evaluation.
   *
   * @param covering the parser with fragments
   * @param plain the same without, for the shuffled sentences
   */
  public Evaluation(
      Analyzer covering, Analyzer plain, Function<List<String>, List<InputWord>> tagger) {
    this.covering = covering;
    this.plain = plain;
    this.tagger = tagger;
  }

  /** Judges the facts of all further sentences too, and returns where the result is kept. */
  public FactEvaluation judgeFacts() {
    judgesFacts = true;
    return facts;
  }

  /**
   * Evaluates some sentences.
   *
   * @param slotsByText the right slots of any of them, by their words
   */
  public void run(
      List<ConlluSentence> treebank, Map<String, List<String>> slotsByText, Progress progress) {
    for (ConlluSentence gold : treebank) {
      add(gold, slotsByText.get(String.join(" ", gold.forms())));
      tryShuffled(new ArrayList<>(gold.forms()));
      progress.report("sentences", sentences, treebank.size());
    }
  }

  /** A grammar that admits anything has full coverage too. This tells the two apart. */
  private void tryShuffled(List<String> forms) {
    if (forms.size() >= LEAST_SHUFFLED_WORDS) {
      Collections.shuffle(forms, random);
      shuffled++;
      parsedWhenShuffled += plain.parse(tagger.apply(forms)).isParsed() ? 1 : 0;
    }
  }

  private void add(ConlluSentence gold, @Nullable List<String> goldSlots) {
    List<String> forms = gold.forms();
    Analysis analysis = covering.parse(tagger.apply(forms));
    Interpretation best = analysis.best(1).stream().findFirst().orElse(null);
    sentences++;
    parsed += analysis.isParsed() ? 1 : 0;
    List<String> errors = new ArrayList<>();
    if (!analysis.isParsed()) {
      errors.add(analysis.status() + ": " + analysis.message());
    }
    compareArcs(forms, gold.arcs(), best == null ? List.of() : best.tree().dependencies(), errors);
    if (judgesFacts && best != null) {
      facts.add(gold, best);
    }
    if (goldSlots != null) {
      compareSlots(goldSlots, best == null ? List.of() : slotsOf(best), errors);
    }
    if (!errors.isEmpty()) {
      String heading = gold.place() + ": " + String.join(" ", forms) + "\n";
      failures.add(new Failure(errors.size(), heading + "  " + String.join("\n  ", errors) + "\n"));
    }
  }

  private static List<String> slotsOf(Interpretation reading) {
    return reading.slots().stream()
        .map(slot -> GoldSlots.describe(slot.name(), reading.tree().excerpt(slot.span()).text()))
        .toList();
  }

  private void compareArcs(
      List<String> forms,
      List<Dependencies.Arc> gold,
      List<Dependencies.Arc> found,
      List<String> errors) {
    words += gold.size();
    for (int i = 0; i < found.size(); i++) {
      Dependencies.Arc right = gold.get(i);
      boolean sameHead = right.head() == found.get(i).head();
      boolean same = sameHead && withoutSubtype(right).equals(withoutSubtype(found.get(i)));
      attached += sameHead ? 1 : 0;
      labelled += same ? 1 : 0;
      if (!same) {
        String wrong = describe(found.get(i), forms);
        errors.add(forms.get(i) + ": " + wrong + ", expected " + describe(right, forms));
      }
    }
  }

  private static String withoutSubtype(Dependencies.Arc arc) {
    return arc.label().replaceFirst(":.*", "");
  }

  private static String describe(Dependencies.Arc arc, List<String> forms) {
    return arc.head() < 0 ? arc.label() : arc.label() + " of " + forms.get(arc.head());
  }

  private void compareSlots(List<String> wanted, List<String> slots, List<String> errors) {
    List<String> missing = new ArrayList<>(wanted);
    withSlots++;
    slotsWanted += wanted.size();
    for (String found : slots) {
      slotsFound++;
      if (missing.remove(found)) {
        slotsRight++;
      } else {
        errors.add("wrong slot " + found);
      }
    }
    missing.forEach(slot -> errors.add("missing slot " + slot));
  }

  private static String percent(String name, int part, int whole) {
    return String.format(Locale.ROOT, "%s: %.2f\n", name, whole == 0 ? 0 : 100.0 * part / whole);
  }

  public String figures() {
    StringBuilder text = new StringBuilder("sentences: " + sentences + "\n");
    text.append(percent("coverage", parsed, sentences));
    text.append(percent("UAS", attached, words));
    text.append(percent("LAS", labelled, words));
    if (withSlots > 0) {
      text.append("sentences with slots: " + withSlots + "\n");
      text.append(percent("slot precision", slotsRight, slotsFound));
      text.append(percent("slot recall", slotsRight, slotsWanted));
      text.append(percent("slot F1", 2 * slotsRight, slotsFound + slotsWanted));
    }
    return text + percent("parsed when shuffled", parsedWhenShuffled, shuffled);
  }

  public String worst(int most) {
    return failures.isEmpty() || most == 0
        ? ""
        : failures.stream()
            .sorted(Comparator.comparingInt(failure -> -failure.errors))
            .limit(most)
            .map(Failure::report)
            .collect(Collectors.joining("", "\nworst failures:\n", ""));
  }
}
