package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.unilr.Fact;
import org.unilr.Parser;
import org.unilr.Status;
import org.unilr.testing.Shared;

/**
 * Wraps a clause in random operators, verbs and conditions, and asks both the facts and the prover
 * whether it holds. {@code -Dunilr.randomClauses} sets how many sentences are tried.
 */
class FactsAndLogicTest {
  private static final List<String> SUBJECTS =
      List.of(
          "Kim", "Kim", "Kim", "the nurse", "a nurse", "nobody", "no nurse", "neither Kim nor Max");

  /** Each has a finite form, with a place for an infinitive or for a clause, and an infinitive. */
  private static final List<List<String>> VERB_PHRASES =
      List.of(
          List.of("did not INF", "not INF"),
          List.of("never PAST", "never INF"),
          List.of("almost PAST", "almost INF"),
          List.of("almost never PAST", "almost never INF"),
          List.of("probably PAST", "probably INF"),
          List.of("managed to INF", "manage to INF"),
          List.of("failed to INF", "fail to INF"),
          List.of("forgot to INF", "forget to INF"),
          List.of("refused to INF", "refuse to INF"),
          List.of("had to INF", "have to INF"),
          List.of("was able to INF", "be able to INF"),
          List.of("wanted to INF", "want to INF"),
          List.of("PAST and smiled", "INF and smile"),
          List.of("PAST or smiled", "INF or smile"));

  private static final List<String> FRAMES =
      List.of(
          "%s",
          "%s",
          "%s",
          "Lee knew that %s",
          "Lee did not know that %s",
          "it is false that %s",
          "it is not true that %s",
          "Lee left because %s",
          "Lee left when %s",
          "Lee left before %s",
          "Lee did not leave after %s",
          "if %s, Lee left",
          "%s unless Lee left");

  private record Trial(String premise, String hypothesis, Fact.Holds holds) {}

  @Test
  void aFactNeverContradictsAProof() {
    Shared.requireProver();
    Parser english = Parser.load("english");
    Random random = new Random(1);
    List<Trial> trials = new ArrayList<>();
    for (int count = Integer.getInteger("unilr.randomClauses", 150); count > 0; count--) {
      String subject = pick(SUBJECTS, random);
      String text = pick(FRAMES, random).formatted(subject + " " + verbPhrase(random));
      String premise = Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
      // Both a denial of "nobody" and an assertion of "a nurse" bear on a nurse.
      String hypothesis =
          subject.contains("Kim")
              ? "Kim sang."
              : subject.startsWith("the") ? "The nurse sang." : "A nurse sang.";
      var result = english.parseText(premise);
      if (result.status() == Status.PARSED) {
        result.readings(1).get(0).facts().stream()
            .filter(fact -> fact.predicate().equals("sing") && fact.holds() != Fact.Holds.OPEN)
            .forEach(fact -> trials.add(new Trial(premise, hypothesis, fact.holds())));
      }
    }
    String pairs =
        trials.stream()
            .map(it -> it.premise + "\t" + it.hypothesis + "\n")
            .collect(Collectors.joining());
    List<String> answers =
        Run.of(pairs, "entails", "--max-proof-time", "60000").out().lines().toList();
    assertThat(answers).hasSameSizeAs(trials);
    List<String> contradictions = new ArrayList<>();
    for (int at = 0; at < trials.size(); at++) {
      if (answers.get(at).startsWith(trials.get(at).holds == Fact.Holds.YES ? "no" : "yes")) {
        contradictions.add(trials.get(at) + ": " + answers.get(at));
      }
    }
    assertThat(contradictions).isEmpty();
    assertThat(answers)
        .as("the prover decides many, so the test can fail")
        .filteredOn(it -> !it.startsWith("unknown"))
        .hasSizeGreaterThan(trials.size() / 3);
  }

  private static String verbPhrase(Random random) {
    List<String> forms = List.of("sang", "sing");
    for (int depth = random.nextInt(4); depth > 0; depth--) {
      List<String> inner = forms;
      forms =
          pick(VERB_PHRASES, random).stream()
              .map(form -> form.replace("PAST", inner.get(0)).replace("INF", inner.get(1)))
              .toList();
    }
    return forms.get(0);
  }

  private static <T> T pick(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
