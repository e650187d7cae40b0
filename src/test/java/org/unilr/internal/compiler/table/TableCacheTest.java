package org.unilr.internal.compiler.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.compiled.Models;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.support.text.InputWord;
import org.unilr.testing.Grammars;

class TableCacheTest {
  @TempDir Path folder;

  /** Returns whether the table had to be built. */
  private static boolean builds(Path cache, String text, TableKind kind) {
    AtomicInteger reports = new AtomicInteger();
    CompiledGrammar grammar =
        new CompiledGrammar(
            Grammars.read("g.cfg", text),
            generalized ->
                new TableCache(cache)
                    .get(generalized, kind, (stage, done, total) -> reports.incrementAndGet()));
    assertThat(
            new Analyzer(grammar, Models.NONE, Settings.DEFAULT)
                .parse(Collections.nCopies(4, new InputWord("w")))
                .count())
        .isEqualTo(5);
    return reports.get() > 0;
  }

  private boolean builds() {
    return builds(folder, "S -> S S | 'w'", TableKind.LALR);
  }

  @Test
  void aTableIsKeptForOneTextAndOneKind() {
    assertThat(builds()).isTrue();
    assertThat(builds()).isFalse();
    assertThat(builds(folder, "S -> S S | 'w'", TableKind.SLR)).isTrue();
    assertThat(builds(folder, "S -> S S | 'w' | 'v'", TableKind.LALR)).isTrue();
  }

  @Test
  void aDamagedFileIsBuiltAgain() throws IOException {
    builds();
    Path file = folder.toFile().listFiles()[0].toPath();
    byte[] sound = Files.readAllBytes(file);
    for (int at = 0; at < sound.length; at += 13) {
      byte[] flipped = sound.clone();
      flipped[at] ^= 1;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(sound, at))) {
        Files.write(file, damaged);
        assertThat(builds()).isTrue();
        assertThat(file).hasBinaryContent(sound);
      }
    }
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void aFolderThatCannotBeWrittenIsHarmless() throws IOException {
    assertThat(
            builds(
                Files.createFile(folder.resolve("file")).resolve("cache"),
                "S -> S S | 'w'",
                TableKind.LALR))
        .isTrue();
  }
}
