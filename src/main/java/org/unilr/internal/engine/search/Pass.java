package org.unilr.internal.engine.search;

import java.util.function.Predicate;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.limit.LimitException;

/**
 * One way to parse a sentence.
 *
 * @param when tells whether it is for a segmentation
 */
record Pass(String name, Stage stage, Predicate<Trial> when, Finder finder, Acceptance acceptance) {
  boolean takes(Trial trial) {
    return !trial.isRefusedBy(acceptance) && when.test(trial);
  }

  Outcome run(Trial trial) {
    try {
      trial.budget().startForests(finder.allowance(trial));
      SentenceForest forest = finder.find(trial);
      ParseGraph parses = forest.parses();
      return parses == null ? new Outcome.Failed(forest) : acceptance.judge(trial, forest, parses);
    } catch (LimitException e) {
      return new Outcome.Limited(e);
    }
  }
}
