package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unilr.testing.Grammars;

class ValuesTest {
  /** A Wednesday. */
  private static final Parser VALUES =
      Parser.load("values").at(LocalDateTime.of(2027, 3, 10, 9, 0));

  private static Optional<Object> value(Parser parser, String text) {
    Reading reading = parser.parseText(text).readings(1).get(0);
    return reading.value(reading.slots().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minus two point zero five | -2.05",
        "one and three quarters million | 1750000",
        "1,234.50 | 1234.5",
        "a third | 0.3333333333333333",
        "one hundred and first | 101",
        "12.5 % | 12.5",
        "March 12 | 2027-03-12",
        "March 9 | 2028-03-09",
        "next Monday | 2027-03-15",
        "last Sunday | 2027-03-07",
        "Wednesday | 2027-03-10",
        "the 31st of next month | none",
        "February 30, 2027 | none",
        "Monday, March 12, 2027 | none",
        "the last Friday of April | 2027-04-30",
        "13/4/2027 | 2027-04-13",
        "in three business days | 2027-03-15",
        "a quarter to twelve at night | 23:45",
        "12 am | 00:00",
        "13 am | none",
        "tonight at 1 | 2027-03-11T01:00",
        "in 90 minutes | 2027-03-10T10:30",
        "an hour and a half | PT1H30M",
        "2 weeks | P14D",
        "1.5 years | P1Y6M",
        "five dollars and five cents | Quantity[amount=5.05, unit=USD]",
        "a$ 5 | Quantity[amount=5, unit=AUD]",
        "-3 °F | Quantity[amount=-3, unit=F]",
        "21° | Quantity[amount=21, unit=null]",
        "a $35 | Quantity[amount=35, unit=USD]",
        "300 nok | Quantity[amount=300, unit=NOK]",
        "6 ft 2 | Quantity[amount=74, unit=in]",
        "two and a half kilos | Quantity[amount=2.5, unit=kg]",
        "3h20m | PT3H20M",
        "Friday the 5th | 2027-11-05",
        "this past Wednesday | 2027-03-03",
        "Easter 2038 | 2038-04-25",
        "Easter 2049 | 2049-04-18",
        "Good Friday | 2027-03-26",
        "last Christmas | 2026-12-25",
        "Thanksgiving | 2027-11-25",
        "17:30 UTC | 17:30Z",
        "March 15 at noon eastern | 2027-03-15T12:00-04:00",
        "2027-08-15T12:30:00+0200 | 2027-08-15T12:30+02:00",
        "March | Interval[from=2027-03-01, until=2027-04-01]",
        "next March | Interval[from=2028-03-01, until=2028-04-01]",
        "last quarter | Interval[from=2026-10-01, until=2027-01-01]",
        "Q1 | Interval[from=2027-01-01, until=2027-04-01]",
        "since Monday | Interval[from=2027-03-08, until=2027-03-11]",
        "March 8 to 12 | Interval[from=2027-03-08, until=2027-03-13]",
        "Dec 30 to Jan 2, 2029 | Interval[from=2028-12-30, until=2029-01-03]",
        "April 14-16 | Interval[from=2027-04-14, until=2027-04-17]",
        "the last three days | Interval[from=2027-03-07, until=2027-03-10]",
        "6-8pm | Interval[from=18:00, until=20:00]",
        "11-1pm | Interval[from=11:00, until=13:00]",
        "tomorrow from 9 to 5 | Interval[from=2027-03-11T09:00, until=2027-03-11T17:00]",
        "Friday 10pm to 2am | Interval[from=2027-03-12T22:00, until=2027-03-13T02:00]"
      })
  void aPhraseHasItsValue(String text, String expected) {
    assertThat(value(VALUES, text).map(Object::toString).orElse("none")).isEqualTo(expected);
  }

  @Test
  void everyDateAndTimeReadsBackAsJavaWritesIt() {
    Random random = new Random(14);
    for (int round = 0; round < 100; round++) {
      LocalDateTime moment =
          LocalDateTime.of(1990, 1, 1, 0, 0).plusMinutes(random.nextInt(30_000_000));
      for (String pattern :
          List.of(
              "EEEE, MMMM d, uuuu 'at' h:mm a",
              "uuuu-MM-dd'T'HH:mm:ss",
              "h:mma 'on' d MMM uuuu",
              "M/d/uuuu HH:mm")) {
        String text = DateTimeFormatter.ofPattern(pattern, Locale.US).format(moment);
        assertThat(value(VALUES, text)).as(text).contains(moment);
      }
    }
  }

  @Test
  void aGrammarThatIncludesItKeepsItsOwnStart() {
    Parser parser =
        Grammars.parser(
            "ug",
            ":- include(values). s => [\"wait\", duration_value] means [D] -> wait(D). :-"
                + " slot(length, wait({_})).");
    assertThat(value(parser, "wait half an hour")).contains(Duration.ofMinutes(30));
    assertThat(parser.parseText("half an hour").status()).isEqualTo(Status.NO_PARSE);
  }

  @Test
  void theTimesAndAmountsOfEnglishHaveValuesToo() {
    Parser parser =
        Grammars.parser(
                "ug",
                ":- include(\"english/core.ug\"). :- slot(when, (at; on)(_, {_})). :- slot(price,"
                    + " theme(_, {_})).")
            .at(LocalDateTime.of(2027, 3, 10, 9, 0));
    assertThat(value(parser, "leave at 5 pm")).contains(LocalTime.of(17, 0));
    assertThat(value(parser, "leave on July 4")).contains(LocalDate.of(2027, 7, 4));
    assertThat(value(parser, "pay twenty one dollars"))
        .contains(new Quantity(BigDecimal.valueOf(21), "USD"));
    assertThat(value(parser, "pay the old pilot")).contains("the old pilot");
  }

  @Test
  void aTermCarriesItsValueAndATextIsNoNumber() {
    Parser parser =
        Grammars.builder(
                "ug",
                ":- include(values). s => [number_value, \"as\", free_text] means [N, Code] ->"
                    + " order(N, Code).")
            .build();
    List<Term> parts =
        parser.parseText("twenty one as 007").readings(1).get(0).term().orElseThrow().arguments();
    assertThat(parts.get(0).value()).hasValue(new BigDecimal(21));
    assertThat(parts.get(1).value()).hasValue("007");
  }

  @Test
  void aRecurrenceIsNoDate() {
    Parser parser =
        Grammars.builder(
                "ug", ":- include(\"english/core.ug\"). :- slot(when, (on; time)(_, {_})).")
            .build()
            .at(LocalDateTime.of(2027, 3, 10, 9, 0));
    assertThat(value(parser, "she flies every Monday")).hasValue("every Monday");
    assertThat(value(parser, "she flew on Monday")).hasValue(LocalDate.of(2027, 3, 8));
    assertThat(value(parser, "she agreed to fly on Monday")).hasValue(LocalDate.of(2027, 3, 15));
  }
}
