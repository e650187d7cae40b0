package org.unilr.internal.app.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.Reading;
import org.unilr.Status;
import org.unilr.type.ParseOutcome;
import org.unilr.type.Slot;

/** Compares parses with a treebank, and keeps the differences. */
final class Evaluation {
  private record Failure(int errors, String report) {}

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

  void add(Treebank.Entry gold, @Nullable List<String> goldSlots, ParseOutcome outcome) {
    sentences++;
    parsed += outcome.getStatus().equals(Status.PARSED.toString()) ? 1 : 0;
    List<String> errors = new ArrayList<>();
    compareArcs(gold, ConlluPrinter.arcs(outcome), errors);
    if (goldSlots != null) {
      compareSlots(goldSlots, outcome, errors);
    }
    if (outcome.getMessage() != null) {
      errors.add(0, outcome.getStatus() + ": " + outcome.getMessage());
    }
    if (!errors.isEmpty()) {
      failures.add(
          new Failure(
              errors.size(),
              gold.place()
                  + ": "
                  + gold.sentence().text()
                  + "\n  "
                  + String.join("\n  ", errors)
                  + "\n"));
    }
  }

  private void compareArcs(Treebank.Entry gold, List<Reading.Arc> found, List<String> errors) {
    words += gold.arcs().size();
    for (int i = 0; i < found.size(); i++) {
      Reading.Arc right = gold.arcs().get(i);
      boolean sameHead = right.head() == found.get(i).head();
      boolean same = sameHead && withoutSubtype(right).equals(withoutSubtype(found.get(i)));
      attached += sameHead ? 1 : 0;
      labelled += same ? 1 : 0;
      if (!same) {
        errors.add(
            gold.sentence().token(i)
                + ": "
                + describe(found.get(i), gold)
                + ", expected "
                + describe(right, gold));
      }
    }
  }

  private static String withoutSubtype(Reading.Arc arc) {
    return arc.label().replaceFirst(":.*", "");
  }

  private static String describe(Reading.Arc arc, Treebank.Entry gold) {
    return arc.head() < 0 ? arc.label() : arc.label() + " of " + gold.sentence().token(arc.head());
  }

  private void compareSlots(List<String> wanted, ParseOutcome outcome, List<String> errors) {
    List<String> missing = new ArrayList<>(wanted);
    withSlots++;
    slotsWanted += wanted.size();
    for (Slot slot :
        outcome.getReadings().isEmpty() ? List.<Slot>of() : outcome.getReadings(0).getSlots()) {
      String found = GoldSlots.describe(slot.getName(), slot.getCoveredText());
      slotsFound++;
      if (missing.remove(found)) {
        slotsRight++;
      } else {
        errors.add("wrong slot " + found);
      }
    }
    missing.forEach(slot -> errors.add("missing slot " + slot));
  }

  static String percent(int part, int whole) {
    return String.format(Locale.ROOT, "%.2f", whole == 0 ? 0 : 100.0 * part / whole);
  }

  String figures() {
    return "sentences: %d\ncoverage: %s\nUAS: %s\nLAS: %s\n"
            .formatted(
                sentences,
                percent(parsed, sentences),
                percent(attached, words),
                percent(labelled, words))
        + (withSlots > 0
            ? "sentences with slots: "
                + withSlots
                + "\n"
                + "slot precision: %s\nslot recall: %s\nslot F1: %s\n"
                    .formatted(
                        percent(slotsRight, slotsFound),
                        percent(slotsRight, slotsWanted),
                        percent(2 * slotsRight, slotsFound + slotsWanted))
            : "");
  }

  String worst(int most) {
    return failures.isEmpty() || most == 0
        ? ""
        : failures.stream()
            .sorted(Comparator.comparingInt(failure -> -failure.errors))
            .limit(most)
            .map(Failure::report)
            .collect(Collectors.joining("", "\nworst failures:\n", ""));
  }
}
