package org.unilr.internal.support.collect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the hand-written collections against the JDK's. */
class CollectionsTest {
  private final Random random = new Random(3);

  @Test
  void aPairMapIsAMapOfPairs() {
    PairMap map = new PairMap(1);
    Map<List<Integer>, Integer> reference = new HashMap<>();
    for (int step = 0; step < 30_000; step++) {
      int first = random.nextInt(40) - 20;
      int second =
          random.nextBoolean() ? random.nextInt(40) : Integer.MIN_VALUE + random.nextInt(3);
      List<Integer> key = List.of(first, second);
      assertThat(map.get(first, second)).isEqualTo(reference.getOrDefault(key, PairMap.ABSENT));
      if (random.nextInt(3000) == 0) {
        map.clear();
        reference.clear();
      } else if (random.nextBoolean()) {
        map.put(first, second, step);
        reference.put(key, step);
      } else {
        reference.putIfAbsent(key, reference.size());
        assertThat(map.number(first, second)).isEqualTo(reference.get(key));
      }
      assertThat(map.size()).isEqualTo(reference.size());
    }
  }

  @Test
  void theListsKeepTheirValuesAsTheyGrowAndShrink() {
    IntList ints = new IntList(0);
    LongList longs = new LongList();
    IntRecords records = new IntRecords(3);
    List<Integer> reference = new ArrayList<>();
    for (int step = 0; step < 3000; step++) {
      if (!reference.isEmpty() && random.nextInt(3) == 0) {
        assertThat(ints.pop()).isEqualTo(reference.remove(reference.size() - 1));
        longs.truncate(reference.size());
        records.truncate(reference.size());
      } else {
        reference.add(step);
        assertThat(longs.add((long) step << 32)).isEqualTo(ints.add(step));
        records.set(records.add(), 2, step);
      }
    }
    assertThat(IntStream.range(0, longs.size()).mapToObj(i -> (int) (longs.get(i) >> 32)))
        .isEqualTo(reference);
    assertThat(IntStream.range(0, records.size()).mapToObj(i -> records.get(i, 2)))
        .isEqualTo(reference);
    assertThat(Arrays.stream(ints.release()).boxed()).isEqualTo(reference);
    assertThat(ints.isEmpty()).isTrue();
  }

  @Test
  void equalKeysGetOneNumber() {
    Numbering<IntKey> numbering = new Numbering<>();
    assertThat(
            Stream.of(new IntKey(1, 2), new IntKey(2, 1), new IntKey(), new IntKey(1, 2))
                .map(numbering::number))
        .containsExactly(0, 1, 2, 0);
    assertThat(numbering.find(new IntKey(0))).isEqualTo(-1);
  }

  @Test
  void scratchSpaceIsLentToOneTakerAtATime() {
    ScratchPool<Object> pool = new ScratchPool<>(Object::new);
    Object first = pool.take();
    assertThat(pool.take()).isNotSameAs(first);
    pool.giveBack(first);
    assertThat(pool.take()).isSameAs(first);
  }

  @Test
  void resultsComeInTheOrderOfTheirJobsUntilOneFails() {
    AtomicInteger next = new AtomicInteger();
    List<Integer> results = new ArrayList<>();
    assertThatThrownBy(
            () ->
                OrderedWork.<Integer, Integer>run(
                    4, next::getAndIncrement, () -> job -> job + 0 / (job - 2000), results::add))
        .isInstanceOf(ArithmeticException.class);
    assertThat(results)
        .hasSizeBetween(1800, 2000)
        .isEqualTo(IntStream.range(0, results.size()).boxed().toList());
  }
}
