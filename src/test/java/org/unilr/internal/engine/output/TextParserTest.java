package org.unilr.internal.engine.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.result.ReadingResult;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.result.SyntaxTree;
import org.unilr.internal.support.limit.Progress;

class TextParserTest {
  private static final Settings BARE = Settings.DEFAULT.withoutExtraAnnotations();
  private static final Analyzer ENGLISH = GrammarStore.analyzer(BARE, Progress.SILENT);

  private static List<SentenceResult> parse(TextParser parser, String text) {
    List<SentenceResult> results = new ArrayList<>();
    for (SentenceText sentence : SentenceText.sentences(text, ENGLISH.grammar().splitter())) {
      results.add(parser.finish(parser.start(ENGLISH, sentence), Coreference.NONE));
    }
    return results;
  }

  @Test
  void whatIsNotAskedForIsLeftOut() {
    TextParser parser = new TextParser(BARE.with(Setting.WRITE_MESSAGES, false), 0);
    List<SentenceResult> results = parse(parser, "Ada left. The of the.");
    ReadingResult reading = results.get(0).readings().get(0);
    assertThat(reading.brackets()).contains("Ada");
    assertThat(
            Arrays.asList(reading.tree(), reading.term(), reading.facts(), reading.corrections()))
        .containsOnlyNulls();
    assertThat(results.get(0).graphs()).isEqualTo(SentenceResult.Graphs.NONE);
    assertThat(results.get(1).status()).isEqualTo("no-parse");
    assertThat(results.get(1).message()).isEmpty();
  }

  @Test
  void aReferentHasItsOffsetsInTheDocumentAndInItsSentence() {
    TextParser parser = new TextParser(BARE.with(Setting.WRITE_FACTS, true), 0);
    ReadingResult last =
        parse(parser, "It rains.  Then IBM grew. It may fail.").get(2).readings().get(0);
    ReadingResult.Referent referent = last.facts().get(0).roles().get(0).referent();
    assertThat(referent).isEqualTo(new ReadingResult.Referent("IBM", -1, 11, 16, 19));
    assertThat(referent.beginInSentence()).isEqualTo(5);
  }

  @Test
  void pronounsDoNotLookIntoAnEarlierText() {
    TextParser parser = new TextParser(BARE.with(Setting.WRITE_FACTS, true), 0);
    parse(parser, "IBM grew.");
    parser.endText();
    ReadingResult reading = parse(parser, "It may fail.").get(0).readings().get(0);
    assertThat(reading.facts().get(0).roles().get(0).referent()).isNull();
  }

  @Test
  void aGapPointsAtItsFiller() {
    SyntaxTree tree =
        parse(new TextParser(BARE, 1), "What does John seek?").get(0).readings().get(0).tree();
    assertThat(tree.fillers())
        .extracting(filler -> tree.words().get(tree.nodes().get(filler).start()))
        .contains("What");
    assertThat(tree.nodes())
        .filteredOn(SyntaxTree.Node::isWord)
        .extracting(tree::word)
        .isEqualTo(tree.words());
  }
}
