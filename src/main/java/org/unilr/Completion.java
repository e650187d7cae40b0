package org.unilr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.diagnose.completion.Completer;

/** What can follow the start of a sentence. No possible word is left out. */
public final class Completion {
  /** How sure it is that each of the words can be continued to a sentence. */
  public enum Exactness {
    /** It is sure, since the grammar is context-free. */
    EXACT,
    /** The word fits the features so far. Later words or the semantic rules may still fail. */
    FEATURES,
    /** The word's category fits. The features could not be followed within the limits. */
    CATEGORIES,
    /** Nothing could be ruled out within the limits. */
    UNKNOWN
  }

  private final Completer.Next next;
  private final boolean complete;

  Completion(Completer.Next next, boolean complete) {
    this.next = next;
    this.complete = complete;
  }

  /** Returns the next words that the grammar spells out, sorted. */
  public List<String> words() {
    return next.words();
  }

  /** Returns the tests that any other next word must pass one of, such as {@code regex("\\d+")}. */
  public List<String> patterns() {
    return next.patterns();
  }

  /** Tells whether the words so far have a parse. */
  public boolean isComplete() {
    return complete;
  }

  /** Returns how exact the lists are. */
  public Exactness exactness() {
    return Exactness.valueOf(next.exactness().name());
  }

  /** Two completions are equal if all their methods give the same. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Completion completion && parts().equals(completion.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(words(), patterns(), complete, exactness());
  }
}
