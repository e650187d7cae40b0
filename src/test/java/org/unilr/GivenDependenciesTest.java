package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unilr.uima.UniLrParser;

class GivenDependenciesTest {
  private static final String TEXT = "She saw the man with the lens";
  private static final List<String> WORDS = List.of(TEXT.split(" "));

  /** Returns each word's head, with the last phrase attached as asked. */
  private static int[] heads(int attachment) {
    return new int[] {1, -1, 3, 1, 6, 6, attachment};
  }

  private static List<String> labels(int attachment) {
    return List.of("nsubj", "root", "det", "obj", "case", "det", attachment == 1 ? "obl" : "nmod");
  }

  private static List<Word> words(int attachment) {
    List<Word> words = new ArrayList<>();
    for (int at = 0; at < WORDS.size(); at++) {
      words.add(
          Word.of(WORDS.get(at)).withDependency(heads(attachment)[at], labels(attachment).get(at)));
    }
    return words;
  }

  private static String theme(Parser parser, List<Word> words) {
    return parser.parse(words).readings(1).get(0).facts().get(0).role("theme").orElseThrow().text();
  }

  @ParameterizedTest
  @CsvSource({"1, the man", "3, the man with the lens"})
  void theGivenTreeDecidesAnAttachment(int attachment, String theme) {
    Parser guided = Parser.builder("english").useDependencies(true).build();
    assertThat(theme(guided, words(attachment))).isEqualTo(theme);
  }

  @Test
  void theyCountOnlyWhenAskedFor() {
    Parser plain = Parser.load("english");
    assertThat(theme(plain, words(1))).isEqualTo(theme(plain, words(3)));
  }

  @Test
  void aGrammarWithoutAContextModelIsRefused() {
    assertThatThrownBy(() -> Parser.builder("home").useDependencies(true).build())
        .isInstanceOf(GrammarException.class)
        .hasMessageContaining("context model");
  }

  @ParameterizedTest
  @CsvSource({"1, the man", "3, the man with the lens"})
  void theEngineFollowsAnEarlierParserAndAddsNoSecondTree(int attachment, String theme)
      throws Exception {
    JCas jcas = JCasFactory.createText(TEXT, "en");
    new Sentence(jcas, 0, TEXT.length()).addToIndexes();
    List<Token> tokens = new ArrayList<>();
    for (String word : WORDS) {
      int begin = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).getEnd() + 1;
      tokens.add(new Token(jcas, begin, begin + word.length()));
    }
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      token.addToIndexes();
      Dependency arc = new Dependency(jcas, token.getBegin(), token.getEnd());
      arc.setDependent(token);
      arc.setGovernor(heads(attachment)[at] < 0 ? token : tokens.get(heads(attachment)[at]));
      arc.setDependencyType(labels(attachment).get(at));
      arc.addToIndexes();
    }
    AnalysisEngineFactory.createEngine(
            UniLrParser.class,
            UniLrParser.PARAM_USE_DEPENDENCIES,
            true,
            UniLrParser.PARAM_WRITE_FACTS,
            true)
        .process(jcas);
    assertThat(JCasUtil.selectSingle(jcas, org.unilr.type.Fact.class).getRoles(1).getCoveredText())
        .isEqualTo(theme);
    assertThat(JCasUtil.select(jcas, Dependency.class)).hasSameSizeAs(tokens);
  }
}
