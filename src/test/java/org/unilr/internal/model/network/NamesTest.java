package org.unilr.internal.model.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NamesTest {
  private static final List<String> MARKS = List.of("O", "B-PER", "I-PER", "B-LOC", "I-LOC");

  private record Choice(List<Names.Name> names, double score) {}

  @Test
  void theBestNamesAreTheBestOfAllWaysToCutTheWords() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      float[][] scores = new float[1 + random.nextInt(6)][MARKS.size()];
      for (float[] row : scores) {
        for (int mark = 0; mark < row.length; mark++) {
          row[mark] = -5 * random.nextFloat();
        }
      }
      assertThat(new Names(MARKS, scores).best()).isEqualTo(bestFrom(0, scores).names());
    }
  }

  @Test
  void aNameThatEndsInALinkGoesOnOrIsDroppedAndSoIsADoubtfulOne() {
    List<String> best = List.of("B-LOC", "I-LOC", "B-PER", "O", "B-LOC", "I-LOC", "O", "B-PER");
    float[][] scores = new float[best.size()][MARKS.size()];
    for (int word = 0; word < scores.length; word++) {
      Arrays.fill(scores[word], -9);
      scores[word][MARKS.indexOf(best.get(word))] = word == 7 ? -1 : 0;
    }
    Names names = new Names(MARKS, scores);
    assertThat(names.best()).hasSize(4);
    assertThat(names.likely(word -> word == 1 || word == 5))
        .containsExactly(new Names.Name(0, 3, "LOC"));
  }

  @Test
  void aModelWithoutMarksFindsNoNames() {
    assertThat(new Names(List.of(), new float[3][0]).best()).isEmpty();
  }

  @Test
  void aWordIsHardToJoinOnlyWhereTwoNamesMeet() {
    List<String> sure = List.of("B-PER", "I-PER", "B-LOC", "O", "B-PER");
    float[][] scores = new float[sure.size()][MARKS.size()];
    for (int word = 0; word < scores.length; word++) {
      Arrays.fill(scores[word], Float.NEGATIVE_INFINITY);
      scores[word][MARKS.indexOf(sure.get(word))] = 0;
    }
    assertThat(IntStream.range(0, sure.size()).mapToObj(new Names(MARKS, scores)::joinScore))
        .containsExactly(0f, 0f, SentenceContext.WORST, 0f, 0f);
  }

  private static Choice bestFrom(int start, float[][] scores) {
    if (start == scores.length) {
      return new Choice(List.of(), 0);
    }
    Choice after = bestFrom(start + 1, scores);
    Choice best = new Choice(after.names(), after.score() + scores[start][0]);
    for (String type : List.of("PER", "LOC")) {
      double own = 0;
      for (int end = start + 1; end <= scores.length; end++) {
        own += scores[end - 1][MARKS.indexOf((end == start + 1 ? "B-" : "I-") + type)];
        Choice rest = bestFrom(end, scores);
        List<Names.Name> names = new ArrayList<>(List.of(new Names.Name(start, end, type)));
        names.addAll(rest.names());
        best = own + rest.score() > best.score() ? new Choice(names, own + rest.score()) : best;
      }
    }
    return best;
  }
}
