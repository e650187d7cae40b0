package org.unilr.internal.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.Parser;
import org.unilr.Word;
import org.unilr.testing.Grammars;

class TypedTextTest {
  private static final Parser GATES =
      Grammars.parser("ug", "s => [each [\"Yahoo! mail\", \"Bldg. seven\", \"qty.\"]].");

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¦',
      textBlock =
          """
          RENO at 9am, 6:05 p.m. or the 21st. → RENO|at|9|am|,|6:05|p.m.|or|the|21st|.
          I don’t like O'Hare's dogs' food!! → I|do|n’t|like|O'Hare|'s|dogs|'|food|!!
          USB-C in/out costs $1,200.50 (40%)... → USB|-|C|in|/|out|costs|$|1,200.50|(|40|%|)|...
          See www.a.org/b?c=1, or a.b@c.org. → See|www.a.org/b?c=1|,|or|a.b@c.org|.
          Mr. Li set .5 on b7--then -4° → Mr.|Li|set|.5|on|b7|--|then|-|4|°
          We cannot, dont wanna :) → We|can|not|,|do|nt|wan|na|:)
          Set max_retries in java.util.List, a.txt → Set|max_retries|in|java.util.List|,|a.txt
          E-mail AT&T on 1/5/2027 at 555-1234 → E-mail|AT&T|on|1/5/2027|at|555-1234
          Send 100-2000 in 20 ms. → Send|100|-|2000|in|20|ms|.
          开灯👍🏽 café → 开|灯|👍🏽|café
          """)
  void tokensFollowTheRules(String text, String tokens) {
    assertThat(Word.split(text)).extracting(Word::text).containsExactly(tokens.split("\\|"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Fly to St. Louis.| Dr. J. Smith waits.",
        "show flights.| list fares!| why?",
        "Leave at 5 p.m.| Show me more.",
        "Leave at 5 p.m. Monday.",
        "\"Why?\" she asked.| \"Go.\"| He went... and came back.",
        "Open Yahoo! mail in Bldg. seven with qty. four.| Yahoo!| Then stop.",
        "See No. 5.| No.| I won't.",
        "show the orders\n|cancel one\r\n|who called",
        "This line is\nwrapped, says\nMary.",
        "A title\n\n|and text.",
        "show orders\n|Who called?",
        "开灯。|关门。",
        "SYMPTOMS\n|Nora coughs.",
        "Getting started\n|Nora opens the box and takes out all of its parts.",
        "Do this:\n|1. Unplug it\n|2. Wait for the\n   light\n|- Done.",
        "It fell by 3\n- or so they say.",
        "The pump shall:\n(a) start;\n\n(b) stop.\n\n|It is red.",
        "Ready?|Then go.",
        "Sent by Nora Quill |01/05/2027 10:30 AM |Call me on 01/06/2027 9:00 AM."
      })
  void sentencesEndWhereAReaderWouldEndThem(String marked) {
    String text = marked.replace("|", "");
    assertThat(GATES.sentences(text))
        .extracting(
            words ->
                text.substring(
                    words.get(0).offsets().orElseThrow().begin(),
                    words.get(words.size() - 1).offsets().orElseThrow().end()))
        .isEqualTo(Stream.of(marked.split("\\|")).map(String::strip).toList());
  }

  @Test
  void tokensCoverAllButWhiteSpace() {
    int[] alphabet = "aZn't.,:-1 \n@/’\u0301\u200D😀开".codePoints().toArray();
    Random random = new Random(5);
    for (int i = 0; i < 5000; i++) {
      String text =
          random
              .ints(random.nextInt(12), 0, alphabet.length)
              .mapToObj(at -> Character.toString(alphabet[at]))
              .collect(Collectors.joining());
      assertThat(
              GATES.sentences(text).stream()
                  .flatMap(List::stream)
                  .map(Word::text)
                  .collect(Collectors.joining()))
          .isEqualTo(String.join("", Words.split(text)));
      assertThat(GATES.parseText(text).message()).isNotEmpty();
    }
  }
}
