package org.unilr.internal.engine.compiled;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.internal.compiler.table.GeneralizedGrammar;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.notation.GrammarReader;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;

/** Splits that are chosen for a large grammar change its tables, and never its parses. */
class ChosenSplitsTest {
  private static final int FRAMES = 12;
  private static final int WORDS = 6;

  @TempDir Path folder;

  /** Verbs have several frames and can be joined, and a noun phrase can be a gap. */
  private Grammar grammar(Random random) throws IOException {
    StringBuilder text =
        new StringBuilder(
            """
            % start S
            S -> NP[-gap, n=?n] VP[n=?n]
            V[frame=?f, n=?n] -> V[frame=?f, n=?n] 'and' V[frame=?f]
            NP[+gap] ->
            NP[-gap, n=?n] -> N[n=?n]
            VP[n=?n] -> 'just' V[n=?n]
            """);
    List<String> parts =
        List.of(
            "NP[+gap]",
            "NP[-gap]",
            "NP[-gap, n=?n]",
            "NP[-gap, n=sg]",
            "NP",
            "'to' VP",
            "'that' S");
    for (int rule = 0; rule < 400; rule++) {
      text.append("VP[n=?n] -> V[n=?n, frame=f").append(random.nextInt(FRAMES)).append(']');
      random
          .ints(1 + random.nextInt(3), 0, parts.size())
          .forEach(part -> text.append(' ').append(parts.get(part)));
      text.append('\n');
    }
    for (int entry = 0; entry < 4 * WORDS; entry++) {
      String number = random.nextBoolean() ? "sg" : "pl";
      text.append(
          "V[frame=f%d, n=%s] -> 'v%d'\n".formatted(random.nextInt(FRAMES), number, entry % WORDS));
      text.append("N[n=%s] -> 'n%d'\n".formatted(number, entry));
    }
    return GrammarReader.read(Location.of(Files.writeString(folder.resolve("g.fcfg"), text)));
  }

  private static ParseTable table(GeneralizedGrammar grammar) {
    return ParseTable.build(grammar, TableKind.LALR, Progress.SILENT);
  }

  private static ParseTable tooLargeIfSplit(GeneralizedGrammar grammar) {
    if (!grammar.backbone().splits().isEmpty()) {
      throw new InvalidInputException(null, "the tables are too large", "");
    }
    return table(grammar);
  }

  private static List<InputWord> sentence(Random random) {
    List<String> shapes =
        List.of(
            "n v n",
            "n v n n",
            "n v and v n",
            "n just v",
            "n v to v n",
            "n v that n v",
            "n v n to just v and v");
    return Words.split(shapes.get(random.nextInt(shapes.size()))).stream()
        .map(word -> new InputWord(word.length() == 1 ? word + random.nextInt(WORDS) : word))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theCountsAreThoseOfTheUnsplitTables(int seed) throws IOException {
    Random random = new Random(seed);
    Grammar grammar = grammar(random);
    CompiledGrammar split = new CompiledGrammar(grammar, ChosenSplitsTest::table);
    CompiledGrammar whole = new CompiledGrammar(grammar, ChosenSplitsTest::tooLargeIfSplit);
    assertThat(split.table().backbone().splits()).containsEntry("V", List.of("frame"));
    assertThat(whole.table().backbone().splits()).isEmpty();
    Analyzer fast = new Analyzer(split, Models.NONE, Settings.DEFAULT);
    Analyzer reference = new Analyzer(whole, Models.NONE, Settings.DEFAULT);
    int parsed = 0;
    for (int i = 0; i < 200; i++) {
      List<InputWord> words = sentence(random);
      Analysis expected = reference.parse(words);
      assertThat(fast.parse(words).count()).as("%s", words).isEqualTo(expected.count());
      parsed += expected.isParsed() ? 1 : 0;
    }
    assertThat(parsed).isBetween(20, 195);
  }
}
