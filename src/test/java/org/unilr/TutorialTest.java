package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.testing.Processes;

/** Follows the tutorial: a block with a file name adds to that file, and a console block is run. */
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?([^\\n]*)\\n(.*?)^```$");

  @Test
  void everyStepGivesWhatItShows(@TempDir Path folder) throws Exception {
    int commands = 0;
    for (Matcher block = BLOCK.matcher(Files.readString(Path.of("docs/tutorial.md")));
        block.find(); ) {
      if (!block.group(2).isEmpty()) {
        Files.writeString(
            folder.resolve(block.group(2)),
            block.group(3),
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      }
      for (String step :
          block.group(1).equals("console")
              ? block.group(3).substring(2).split("(?m)^\\$ ")
              : new String[0]) {
        String[] commandAndOutput = step.split("\n", 2);
        String expected =
            Stream.of(commandAndOutput[1].strip().split("(?m)^\\.\\.\\.$\\n?", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("(?s:.*)"));
        assertThat(Processes.run(folder, commandAndOutput[0]).output().strip())
            .as(commandAndOutput[0])
            .matches(expected);
        commands++;
      }
    }
    assertThat(commands).isGreaterThan(6);
  }
}
