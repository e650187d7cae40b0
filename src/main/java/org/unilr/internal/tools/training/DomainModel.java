package org.unilr.internal.tools.training;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unilr.internal.engine.reading.TrainingSentence;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.model.network.ContextModel;
import org.unilr.internal.model.network.GrammarContext;
import org.unilr.internal.model.network.Network;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.model.network.Tag;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.InputWord;

/**
 * A small context model, trained on the parses that a large one has chosen in one domain.
 *
 * @param agreement the share of words that get those parses' tag and head, in held-out sentences
 */
public record DomainModel(ContextModel model, double agreement) {
  private static final Network.Sizes SMALL = Network.Sizes.ofLstms(1, 32, 32, 32, 16);
  private static final int EPOCHS = 30;

  /** One example in so many is held out, to test the model. */
  private static final int TESTED = 10;

  private static final int LEAST_EXAMPLES = 300;

  public static DomainModel train(
      ContextModel large, Grammar grammar, List<TrainingSentence> examples, Progress progress) {
    List<TrainingSentence> distinct = examples.stream().distinct().toList();
    List<TrainingSentence> training = new ArrayList<>();
    List<TrainingSentence> tests = new ArrayList<>();
    for (int at = 0; at < distinct.size(); at++) {
      (at % TESTED == 0 ? tests : training).add(distinct.get(at));
    }
    if (distinct.size() < LEAST_EXAMPLES) {
      throw new InvalidInputException(
          null,
          "a small model needs "
              + LEAST_EXAMPLES
              + " different sentences that parse, and there are "
              + distinct.size(),
          "give more of them, or leave out --small-model");
    }
    ContextModel small =
        new ContextTrainer(
                training,
                grammar.declarations().lexis().wordLists(),
                SMALL,
                unseenTags(large, training),
                large.labels())
            .train(EPOCHS, progress);
    small.tagsByCategory().putAll(large.tagsByCategory());
    small.weightByRule().putAll(large.weightByRule());
    small.setLemmas(large.lemmas());
    return new DomainModel(small, agreement(new GrammarContext(small, grammar), tests));
  }

  /**
   * Returns a tag for each part of speech that the examples lack, so that its entries count as
   * unlikely and not as unknown.
   */
  private static List<String> unseenTags(ContextModel large, List<TrainingSentence> examples) {
    Set<String> seen =
        examples.stream()
            .flatMap(example -> example.tags().stream())
            .map(DomainModel::partOfSpeech)
            .collect(Collectors.toCollection(HashSet::new));
    return large.tags().stream().filter(tag -> seen.add(partOfSpeech(tag))).toList();
  }

  private static String partOfSpeech(String written) {
    Tag tag = Tag.of(written);
    return tag.universal() + " " + tag.own();
  }

  private static double agreement(GrammarContext model, List<TrainingSentence> tests) {
    int words = 0;
    int agreed = 0;
    for (TrainingSentence test : tests) {
      SentenceContext read =
          model
              .read(
                  List.of(test.forms().stream().map(InputWord::new).toList()),
                  List.of(),
                  Budget.uninterruptible(Limits.DEFAULT))
              .get(0);
      for (int word = 0; word < read.length(); word++, words++) {
        int head = test.arcs().get(word).head();
        boolean isSame =
            read.bestHead(word) == (head == Dependencies.ROOT ? read.length() : head)
                && read.bestTag(word).equals(Tag.of(test.tags().get(word)).universal());
        agreed += isSame ? 1 : 0;
      }
    }
    return (double) agreed / words;
  }
}
