package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.input.segmentation.SentenceSplitter;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.file.FileErrors;
import org.unilr.internal.support.text.LineReader;
import org.unilr.internal.support.text.Words;

/** Reads sentences in batches. A batch holds what has arrived, and never waits for more. */
public final class SentenceReader {
  private static final int BATCH = 32;

  /** Plain text is split into sentences a paragraph, or so many characters, at a time. */
  private static final int CHUNK = 1 << 16;

  private final LineReader lines;
  private final String name;
  private final TextLayout layout;
  private final SentenceSplitter splitter;
  private final Deque<SentenceText> ready = new ArrayDeque<>();
  private final StringBuilder paragraph = new StringBuilder();
  private boolean ended;

  public SentenceReader(
      InputStream input, String name, TextLayout layout, SentenceSplitter splitter) {
    this.lines = new LineReader(input);
    this.name = name;
    this.layout = layout;
    this.splitter = splitter;
  }

  public static List<SentenceText> all(String text, TextLayout layout, SentenceSplitter splitter) {
    List<SentenceText> sentences = new ArrayList<>();
    new SentenceReader(new ByteArrayInputStream(text.getBytes(UTF_8)), "", layout, splitter)
        .forEach(sentences::add);
    return sentences;
  }

  /** Hands on each sentence as soon as it has arrived. */
  public void forEach(Consumer<SentenceText> action) {
    for (List<SentenceText> batch = next(); !batch.isEmpty(); batch = next()) {
      batch.forEach(action);
    }
  }

  /** Returns the next sentences, or none at the end. */
  public List<SentenceText> next() {
    while (!ended && (ready.isEmpty() || (ready.size() < BATCH && lines.hasLineReady()))) {
      String line = readLine();
      ended = line == null;
      if (layout == TextLayout.PROSE) {
        addPlain(line == null ? "" : line);
      } else if (line != null) {
        ready.add(
            layout == TextLayout.LINES
                ? SentenceText.typed(line, splitter)
                : SentenceText.splitAtSpaces(line));
      }
    }
    List<SentenceText> batch = new ArrayList<>();
    while (batch.size() < BATCH && !ready.isEmpty()) {
      batch.add(ready.remove());
    }
    return batch;
  }

  private void addPlain(String line) {
    boolean blank = line.chars().allMatch(Words::isSpace);
    paragraph.append(line).append('\n');
    if (blank || paragraph.length() > CHUNK) {
      List<SentenceText> sentences =
          new ArrayList<>(SentenceText.sentences(paragraph.toString(), splitter));
      // In a paragraph that goes on, so may the last sentence. So may a list after its lead-in.
      boolean goesOn =
          blank
              ? !ended
                  && !sentences.isEmpty()
                  && splitter.leadsIn(sentences.get(sentences.size() - 1).words())
              : sentences.size() > 1;
      paragraph.delete(
          0,
          goesOn
              ? paragraph.lastIndexOf(sentences.remove(sentences.size() - 1).text())
              : paragraph.length());
      ready.addAll(sentences);
    }
  }

  private @Nullable String readLine() {
    try {
      return lines.next();
    } catch (IOException e) {
      throw FileErrors.unreadable(name, e);
    }
  }
}
