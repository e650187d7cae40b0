package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventsTest {
  private static final Parser ENGLISH =
      Parser.builder("english").fragments(true).mentions(true).build();

  private static List<Reading> read(Parser parser, String text) {
    return parser.parseDocument(text).map(result -> result.readings(1).get(0)).toList();
  }

  private static List<Event> events(String file, String text) throws IOException {
    Parser parser = ENGLISH.withExamples(Files.readString(Path.of("examples", file + ".events")));
    return read(parser, text).stream().flatMap(reading -> reading.events().stream()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          deals  | Norvik Corp. said it sold its mill to Ostra Inc. for $2 million. | yes Acquisition{seller=Norvik Corp., target=its mill, buyer=Ostra Inc., price=2000000 USD}
          deals  | Acme bought the stock and debts of Beta. | yes Acquisition{buyer=Acme, target=stock}, yes Acquisition{buyer=Acme, target=debts of Beta}
          deals  | He runs a firm that bought Beta.      | yes Acquisition{buyer=a firm, target=Beta}
          deals  | Acme bought a yard.                   | yes Acquisition{buyer=Acme, target=a yard}
          deals  | Acme bought the three.                | yes Acquisition{buyer=Acme, target=the three}
          deals  | Acme reported sales of $5 million.    |
          deals  | Kim Lee, 52, was elected president.   | yes Appointment{person=Kim Lee, post=president}
          deals  | The board named Kim Lee as treasurer. | yes Appointment{person=Kim Lee, post=treasurer}
          deals  | The ship was named Aurora.            |
          duties | If you copy it, you must keep the notice. | open Rule{party=you, action=keep the notice, condition=you copy it}
          duties | The logo may not be used in advertising.  | open Rule{action=use The logo in advertising}
          duties | The tenant paid the rent.             |
          """)
  void theShippedExamplesFindEachWording(String file, String text, String found)
      throws IOException {
    assertThat(events(file, text)).hasToString("[" + Objects.requireNonNullElse(found, "") + "]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          There was no blood in the sample.          | blood     | ABSENT
          No cough, chills or fever.                 | fever     | ABSENT
          Warm skin, no rashes, ulcers or scars.     | scars     | ABSENT
          No change in mood, pain or change in sleep. | pain     | ABSENT
          No change in appetite or weight.           | weight    | PRESENT
          Vomiting: no                               | Vomiting  | ABSENT
          The lungs are free of fluid.               | fluid     | ABSENT
          She is not in pain.                        | pain      | ABSENT
          He was admitted to rule out pneumonia.     | pneumonia | POSSIBLE
          Call for any rash, nausea or dizziness.    | dizziness | HYPOTHETICAL
          The reviews were negative.                 | The reviews | PRESENT
          The drug did not help the rash.            | the rash  | PRESENT
          """)
  void aMentionHasItsStatus(String text, String words, Mention.Status status) {
    assertThat(read(ENGLISH, text).get(0).mentions())
        .filteredOn(mention -> mention.text().equals(words))
        .extracting(Mention::status)
        .containsExactly(status);
  }

  @Test
  void aVocabularyMarksItsLongestPhraseInAnyInflection(@TempDir Path folder) throws IOException {
    Path terms =
        Files.writeString(
            folder.resolve("terms.csv"), "phrase,value\npain,P\nchest pain,C\nrash,R\n");
    Parser parser =
        Parser.builder("english")
            .mentions(true)
            .parameter("vocabularies", new String[] {"finding=" + terms})
            .build()
            .withExamples("Finding: {what:finding}");
    assertThat(read(parser, "She has chest pains but no rashes.").get(0).events())
        .hasToString("[yes Finding{what=C}, no Finding{what=R}]");
  }

  @Test
  void anEventLeadsToItsFactAndItsMentions() throws IOException {
    Event deal = events("deals", "Maria Okafor left. Okafor must buy a boat.").get(0);
    Mention buyer = deal.mention("buyer").orElseThrow();
    assertThat(buyer.referent())
        .contains(new Fact.Referent("Maria Okafor", -1, new Offsets(0, 12)));
    assertThat(deal.fact().orElseThrow().role("agent").orElseThrow().mentions())
        .extracting(Mention::offsets)
        .containsExactly(buyer.offsets());
  }

  @Test
  void aBadExampleIsRefusedWithItsLine() {
    assertThatThrownBy(() -> ENGLISH.withExamples("# Sales\nSale: {seller} sold {goods"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("examples:2");
  }
}
