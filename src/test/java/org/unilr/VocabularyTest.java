package org.unilr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.testing.Grammars;

class VocabularyTest {
  private static final Parser SHOP =
      Grammars.parser(
          "ug",
          """
          :- ignore_case.
          :- skip("the").
          s => ["buy", vocabulary(product)] means [Product] -> buy(Product).
          s => ["eat", food] means [Food] -> buy(Food).
          food => [vocabulary(product) & column(kind, food)] means food($value, $column(aisle)).
          :- slot(product, buy({_})).
          """);

  @TempDir Path folder;

  private static Object value(Parser parser, String text) {
    Reading reading = parser.parseText(text).readings(1).get(0);
    return reading.value(reading.slots().get(0)).orElseThrow();
  }

  private Vocabulary read(String name, String text, Charset charset) throws IOException {
    return Vocabulary.read(Files.writeString(folder.resolve(name), text, charset).toString());
  }

  @Test
  void aPhraseMatchesHoweverItIsTypedAndMeansItsOwnSpelling() {
    Parser parser =
        SHOP.withVocabulary(
            "product",
            Vocabulary.of(
                List.of(
                    "USB-C Cable",
                    "Lord of the Rings",
                    "Kid's Chair",
                    "CO2 meter",
                    "007",
                    "a => [X].")));
    assertThat(
            Stream.of(
                    "usb c cable",
                    "the LORD of the rings",
                    "kids chair",
                    "kid’s chair",
                    "co2 meter",
                    "007",
                    "a => [X]")
                .map(text -> value(parser, "buy " + text)))
        .containsExactly(
            "USB-C Cable",
            "Lord of the Rings",
            "Kid's Chair",
            "Kid's Chair",
            "CO2 meter",
            "007",
            "a => [X].");
    assertThat(parser.parseText("buy usb").status()).isEqualTo(Status.NO_PARSE);
  }

  @Test
  void columnsAreTestedAndRowsOfOnePhraseAreReadings() {
    Parser parser =
        SHOP.withVocabulary(
            "product",
            Vocabulary.ofEntries(
                List.of(
                    new Vocabulary.Entry("apple", "p1", Map.of("Kind", "Food", "aisle", "3")),
                    new Vocabulary.Entry("apple", "p2", Map.of("kind", "phone")),
                    new Vocabulary.Entry("Apple", "p2", Map.of()))));
    assertThat(Grammars.meanings(parser, "buy apple")).containsExactly("buy(p1)", "buy(p2)");
    assertThat(Grammars.meanings(parser, "eat apple")).containsExactly("buy(food(p1, '3'))");
  }

  @Test
  void replacingOneLeavesTheEarlierParserAlone() {
    Parser first = SHOP.withVocabulary("product", Vocabulary.of(List.of("tea")));
    Parser second = first.withVocabulary("product", Vocabulary.of(List.of("jam")));
    assertThat(Stream.of(first, second, SHOP).map(parser -> parser.parseText("buy tea").status()))
        .containsExactly(Status.PARSED, Status.NO_PARSE, Status.NO_PARSE);
    assertThatThrownBy(() -> SHOP.withVocabulary("prodcut", Vocabulary.of(List.of())))
        .hasMessageContaining("did you mean 'product'");
  }

  @Test
  void phrasesAreOfferedWordByWord() {
    Parser parser =
        SHOP.withVocabulary("product", Vocabulary.of(List.of("Green Tea", "Green Beans", "Jam")));
    assertThat(parser.complete("buy").words()).containsExactly("Green", "Jam");
    assertThat(parser.complete("buy", "green").words()).containsExactly("Beans", "Tea");
    assertThat(parser.complete("eat").words()).isEmpty();
  }

  @Test
  void filesAsSpreadsheetsSaveThemReadLikeCleanOnes() throws IOException {
    for (Vocabulary vocabulary :
        List.of(
            read("a.csv", "phrase,value\n\"Café, au lait\",7\n", UTF_8),
            read(
                "b.csv",
                "\uFEFFOur products;;\r\n;;\r\nValue; Phrase ;\r\n\r\n7;Café, au lait;\r\n;;\r\n",
                UTF_8),
            read("c.txt", "\"phrase\"\t\"value\"\r\n\"Café, au lait\"\t7", StandardCharsets.UTF_16),
            read("d.csv", "sep=;\nphrase;value\nCafé, au lait;7\n", StandardCharsets.ISO_8859_1))) {
      assertThat(vocabulary.size()).isOne();
      assertThat(value(SHOP.withVocabulary("product", vocabulary), "buy café au lait"))
          .isEqualTo("7");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "phrase\tvalue\na\t1\nb\t\"2\nc\t3\nd\t4\"\n",
        "phrase\tvalue\na\t1\nb\t\"2\nc\nd\"\n",
        "phrase\tnote\na\tx\nb\t\"big\nc\tsmall\nd\t14\"\n",
        "phrase\tnote\na\tx\nb\t\"\nc\t\"\n",
        "phrase\tnote\tsize\na\tx\t1\nb\t\"\t\"\n",
        "phrase,note\na,x\nb,\"\nc,\"\n",
        "phrase,value\na,1\nb,\"2\nc,3\"\n"
      })
  void twoLoneQuotesAreNamedByTheRowOfTheFirst(String text) {
    assertThatThrownBy(() -> read("v.txt", text, UTF_8))
        .isInstanceOf(GrammarException.class)
        .hasMessageContainingAll("v.txt:3:1: error", "quotation mark");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "phrase\tvalue\tnote\nlamp\t12\"\t\"warm,\nwhite\"\ntea\t14\"\t\n",
        "phrase\tvalue\tnote\nlamp\t12\"\t\"Big\" one\ntea\t14\"\t\n",
        "phrase,value,note\nlamp,\"12\"\"\",\"warm,\nwhite, round\"\ntea,14\",\n"
      })
  void inchMarksAndNotesOfSeveralLinesAreRead(String text) throws IOException {
    Parser parser = SHOP.withVocabulary("product", read("v.txt", text, UTF_8));
    assertThat(List.of(value(parser, "buy lamp"), value(parser, "buy tea")))
        .containsExactly("12\"", "14\"");
  }

  @Test
  void aColumnIsTestedHoweverItsCellIsTyped() throws IOException {
    Parser parser =
        SHOP.withVocabulary(
            "product", read("v.csv", "phrase,kind\ntea,Food.\njam,ｆｏｏｄ\nsoap,foods\n", UTF_8));
    assertThat(
            Stream.of("tea", "jam", "soap").map(name -> parser.parseText("eat " + name).status()))
        .containsExactly(Status.PARSED, Status.PARSED, Status.NO_PARSE);
  }

  @Test
  void aBadRowIsNamed() {
    Map.of(
            "phrase,value\na,1\nb,2,3\n",
            "v.csv:3:1: error: this row has more cells",
            "phrase,value\n,1\n",
            "v.csv:2:1: error: this row has no phrase",
            "phrase\ntea\n```\n",
            "'```' has no words",
            "name\ntea\n",
            "no column named 'phrase'",
            "phrase,value\na,\"1\nb,2\n",
            "v.csv:2:1: error: this cell runs over",
            "phrase\n\"a\nb\n",
            "v.csv:2:1")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> read("v.csv", text, UTF_8))
                    .isInstanceOf(GrammarException.class)
                    .hasMessageContaining(cause));
  }
}
