package org.unilr.internal.app.service;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.PhantomReference;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.vocabulary.PhraseIndex;

class FileWatchTest {
  private static final String GRAMMAR = "s => [\"buy\", vocabulary(product)].\n";

  private final List<String> log = new ArrayList<>();
  private final FileWatch watch = new FileWatch(log::add);

  @TempDir Path folder;
  private Pipelines pipelines;

  @BeforeEach
  void start() {
    Settings settings =
        Settings.DEFAULT
            .with(Setting.GRAMMAR, write("g.ug", GRAMMAR).toString())
            .with(
                Setting.VOCABULARIES, new String[] {"product=" + write("p.csv", "phrase\ntea\n")});
    pipelines = watch.follow(() -> new Pipelines(settings, 2, log::add));
  }

  @AfterEach
  void stop() {
    watch.close();
  }

  private Path write(String name, String text, OpenOption... options) {
    try {
      return Files.writeString(folder.resolve(name), text, options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void look(int times) {
    for (int i = 0; i < times; i++) {
      watch.look();
    }
  }

  private void settle() {
    look(FileWatch.QUIET_LOOKS + 1);
  }

  private boolean parses(String text) {
    return pipelines.lend(worker -> parses(worker, text));
  }

  private static boolean parses(Pipeline worker, String text) {
    return worker
        .parse(SentenceText.typed(text, worker.analyzer().grammar().splitter()), false)
        .status()
        .equals("parsed");
  }

  @Test
  void aFileIsTakenOnlyWhenItHasSettled() {
    write("p.csv", "phrase\n");
    for (String row : List.of("jam\n", "honey\n", "rice\n")) {
      write("p.csv", row, APPEND);
      look(FileWatch.QUIET_LOOKS);
      assertThat(parses("buy tea")).isTrue();
    }
    settle();
    settle();
    assertThat(log).containsExactly("reloaded the grammar; rows of product: 3, before 1");
    assertThat(List.of(parses("buy tea"), parses("buy rice"))).containsExactly(false, true);
  }

  @Test
  void aFileThatChangesWhileItIsReadIsReadAgain() {
    List<String> rows = new ArrayList<>(List.of("rice\n", ""));
    watch.<FileWatch.Follower>follow(
        () ->
            () -> {
              write("p.csv", rows.remove(0), APPEND);
              return () -> {};
            });
    write("p.csv", "phrase\njam\n");
    settle();
    assertThat(parses("buy tea")).isTrue();
    settle();
    assertThat(log).containsExactly("reloaded the grammar; rows of product: 2, before 1");
  }

  @Test
  void aMissingIncludeIsLoggedOnceAndTakenWhenItComes() {
    write("g.ug", GRAMMAR + ":- include(\"more.ug\").\n");
    look(5 * FileWatch.QUIET_LOOKS);
    assertThat(log).singleElement().asString().contains("keeping the last good", "more.ug");
    assertThat(parses("buy tea")).isTrue();
    write("more.ug", "s => [\"leave\"].\n");
    settle();
    assertThat(parses("leave")).isTrue();
  }

  @Test
  void aThirdVersionWaitsUntilTheFirstIsOutOfUse() {
    pipelines.lend(
        first -> {
          write("p.csv", "phrase\njam\n");
          settle();
          write("p.csv", "phrase\nrice\n");
          settle();
          return assertThat(List.of(parses(first, "buy tea"), parses("buy jam")))
              .containsOnly(true);
        });
    settle();
    assertThat(parses("buy rice")).isTrue();
  }

  @Test
  void oneCollectionFreesEveryOldCopy() {
    List<PhantomReference<PhraseIndex>> copies = new ArrayList<>();
    for (String product : List.of("jam", "rice", "honey")) {
      copies.add(
          new PhantomReference<>(
              pipelines.lend(worker -> worker.analyzer().vocabularies().get("product")), null));
      write("p.csv", "phrase\n" + product + "\n");
      settle();
      assertThat(parses("buy " + product)).isTrue();
    }
    System.gc();
    assertThat(copies).allMatch(copy -> copy.refersTo(null));
  }
}
