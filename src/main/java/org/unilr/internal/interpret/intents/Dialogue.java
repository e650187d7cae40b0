package org.unilr.internal.interpret.intents;

import java.util.List;
import java.util.stream.Stream;

/**
 * What has been asked for so far. Immutable.
 *
 * @param readings the requests of the last sentence in each of its best readings, which tie
 * @param earlier those of the sentence before it
 */
public record Dialogue(List<List<Request>> readings, List<Request> earlier) {

  public static final Dialogue NONE = new Dialogue(List.of(), List.of());

  /** A sentence that was not understood has no readings, and so leaves nothing to refer to. */
  public Dialogue followedBy(List<List<Request>> next) {
    return next.isEmpty() ? NONE : new Dialogue(next, last());
  }

  List<Request> last() {
    return readings.isEmpty() ? List.of() : readings.get(0);
  }

  /** Returns the requests of all the readings of the last sentence. */
  Stream<Request> rivals() {
    return readings.stream().flatMap(List::stream);
  }
}
