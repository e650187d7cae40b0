package org.unilr.internal.support.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.Parser;
import org.unilr.Status;
import org.unilr.internal.grammar.notation.GrammarReader;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.testing.Processes;

class FilesTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static boolean parses(Object grammar, String word) {
    return Parser.load(grammar.toString()).parse(word).status() == Status.PARSED;
  }

  private Path linkBeside(String word) throws IOException {
    write(word + "/words.ug", "w => [\"" + word + "\"].");
    return Files.createSymbolicLink(
        folder.resolve(word + "/g.ug"), write("g.ug", "s => [w]. :- include(\"words.ug\")."));
  }

  @Test
  void eachLinkGetsTheFilesBesideIt() throws IOException {
    assertThat(parses(linkBeside("one"), "one")).isTrue();
    assertThat(parses(linkBeside("two"), "two")).isTrue();
    assertThat(parses(folder.resolve("two/g.ug"), "one")).isFalse();
  }

  @Test
  void aRetargetedLinkIsReadAgain() throws IOException {
    Path grammar = write("g.ug", "s => [w]. :- include(\"current/words.ug\").");
    for (String word : List.of("one", "two")) {
      write(word + "/words.ug", "w => [\"" + word + "\"].");
      Files.deleteIfExists(folder.resolve("current"));
      Files.createSymbolicLink(folder.resolve("current"), folder.resolve(word));
      assertThat(parses(grammar, word)).isTrue();
    }
  }

  @Test
  void aBundleNeedsNoFiles() throws Exception {
    Path grammar = linkBeside("one");
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(sent)) {
      out.writeObject(new FileBundle(Location.of(grammar), GrammarReader::read));
    }
    Files.delete(grammar);
    Files.delete(folder.resolve("one/words.ug"));
    FileBundle received =
        (FileBundle)
            new ObjectInputStream(new ByteArrayInputStream(sent.toByteArray())).readObject();
    assertThat(received.<Boolean>mounted(name -> parses(name, "one"))).isTrue();
  }

  @Test
  void aGrammarInAJarFindsWhatItIncludes() throws IOException {
    Path jar = folder.resolve("my grammars.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("a b/g.ug"));
      out.write("s => [w]. :- include(\"../words.ug\").".getBytes(UTF_8));
      out.putNextEntry(new ZipEntry("words.ug"));
      out.write("w => [\"one\"].".getBytes(UTF_8));
    }
    assertThat(parses("jar:" + jar.toUri() + "!/a%20b/g.ug", "one")).isTrue();
    assertThatThrownBy(() -> Parser.load("jar:" + jar.toUri() + "!/none.ug"))
        .hasMessageContaining("cannot find");
  }

  @Test
  void threadsThatAskAtOnceShareOneReading() throws IOException {
    Path file = write("a.txt", "a");
    FileCache<Source> cache = new FileCache<>(2);
    assertThat(
            IntStream.range(0, 16)
                .parallel()
                .mapToObj(
                    i ->
                        cache.get(
                            Location.of(i % 2 == 0 ? file : folder.resolve("./a.txt")),
                            "",
                            at -> at.read(null)))
                .distinct())
        .hasSize(1);
  }

  @Test
  void theCacheForgetsWhatWasUsedLongestAgo() throws IOException {
    FileCache<Source> cache = new FileCache<>(2);
    List<String> read = new ArrayList<>();
    for (String name : List.of("a", "b", "a", "c", "a", "b")) {
      cache.get(
          Location.of(write(name, name)),
          "",
          at -> {
            read.add(name);
            return at.read(null);
          });
    }
    assertThat(read).containsExactly("a", "b", "c", "b");
  }

  @Test
  void manyLargeGrammarsFitASmallHeap() throws Exception {
    write(
        "Many.java",
        """
        import java.nio.file.*;
        class Many {
          public static void main(String[] arguments) throws Exception {
            for (int i = 0; i < 200; i++) {
              Path file = Files.writeString(Path.of(i + ".cfg"), "S -> 'w" + i + "'\\n#" + "x".repeat(500_000));
              org.unilr.Parser.load(file.toString()).parse("w" + i).readings(1).get(0);
              Files.delete(file);
            }
          }
        }
        """);
    assertThat(Processes.run(folder, "UNILR_CACHE=cache java -Xmx64m Many.java"))
        .isEqualTo(new Processes.Finished(0, ""));
  }
}
