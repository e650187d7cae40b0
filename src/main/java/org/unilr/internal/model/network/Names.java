package org.unilr.internal.model.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** The people, organizations and places that a context model sees in one sentence. */
public final class Names {
  /**
   * A name over the words from {@code start} up to {@code end}.
   *
   * @param type as the model has it: {@code PER}, {@code ORG} or {@code LOC}
   */
  public record Name(int start, int end, String type) {}

  private static final String BEGINS = "B-";
  private static final String GOES_ON = "I-";

  /** Below this mean probability of its marks, a name's type or extent is mostly wrong. */
  private static final double LEAST_PROBABILITY = 0.65;

  private final List<String> marks;
  private final float[][] scores;

  /**
   * Takes the log probability of each mark for each word.
   *
   * @param marks {@code B-} and a type begins a name, {@code I-} goes on with it, and any other
   *     mark stands outside
   */
  Names(List<String> marks, float[][] scores) {
    this.marks = marks;
    this.scores = scores;
  }

  /**
   * Returns the score of joining a word to the name before it. It is low where one name ends and
   * the next begins.
   */
  public float joinScore(int word) {
    float followsName =
        word == 0 ? 0 : probability(word - 1, BEGINS) + probability(word - 1, GOES_ON);
    return SentenceContext.score(Math.max(0, 1 - followsName * probability(word, BEGINS)));
  }

  private float probability(int word, String prefix) {
    float sum = 0;
    for (int mark = 0; mark < marks.size(); mark++) {
      sum += marks.get(mark).startsWith(prefix) ? (float) Math.exp(scores[word][mark]) : 0;
    }
    return sum;
  }

  /**
   * Returns the best names, less the doubtful ones.
   *
   * @param isLink tells the words like "and" and "of", which go on to the next name or are no part
   *     of one
   */
  public List<Name> likely(IntPredicate isLink) {
    List<Name> names = new ArrayList<>();
    for (Name name : best()) {
      Name last = names.isEmpty() ? null : names.get(names.size() - 1);
      if (last != null && last.end == name.start && isLink.test(last.end - 1)) {
        names.set(names.size() - 1, new Name(last.start, name.end, last.type));
      } else if (probability(name) >= LEAST_PROBABILITY || isLink.test(name.end - 1)) {
        names.add(name);
      }
    }
    names.removeIf(name -> isLink.test(name.end - 1));
    return names;
  }

  private double probability(Name name) {
    double score = scores[name.start][marks.indexOf(BEGINS + name.type)];
    for (int word = name.start + 1; word < name.end; word++) {
      score += scores[word][marks.indexOf(GOES_ON + name.type)];
    }
    return Math.exp(score / (name.end - name.start));
  }

  /** Returns the names of the likeliest row of marks in which every name has one type. */
  List<Name> best() {
    List<Name> names = new ArrayList<>();
    int[] path = marks.isEmpty() ? new int[0] : bestPath();
    for (int start = 0; start < path.length; start++) {
      if (marks.get(path[start]).startsWith(BEGINS)) {
        int end = start + 1;
        while (end < path.length && marks.get(path[end]).startsWith(GOES_ON)) {
          end++;
        }
        names.add(new Name(start, end, marks.get(path[start]).substring(BEGINS.length())));
      }
    }
    return names;
  }

  /** Viterbi's algorithm, from the last word back. */
  private int[] bestPath() {
    float[][] rest = new float[scores.length][marks.size()];
    for (int word = scores.length - 1; word >= 0; word--) {
      for (int mark = 0; mark < marks.size(); mark++) {
        float later =
            word + 1 == scores.length
                ? 0
                : rest[word + 1][bestAfter(marks.get(mark), rest[word + 1])];
        rest[word][mark] = scores[word][mark] + later;
      }
    }
    int[] path = new int[scores.length];
    for (int word = 0; word < path.length; word++) {
      path[word] = bestAfter(word == 0 ? "" : marks.get(path[word - 1]), rest[word]);
    }
    return path;
  }

  private int bestAfter(String earlier, float[] totals) {
    int best = 0;
    float bestTotal = Float.NEGATIVE_INFINITY;
    for (int mark = 0; mark < totals.length; mark++) {
      if (totals[mark] > bestTotal && mayFollow(marks.get(mark), earlier)) {
        best = mark;
        bestTotal = totals[mark];
      }
    }
    return best;
  }

  private static boolean mayFollow(String own, String earlier) {
    return !own.startsWith(GOES_ON)
        || own.equals(earlier)
        || (earlier.startsWith(BEGINS)
            && earlier.length() == own.length()
            && earlier.regionMatches(1, own, 1, own.length() - 1));
  }
}
