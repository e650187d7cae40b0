package org.unilr.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.text.Penn;

/** Draws a Penn tree with traces as an outline, and ties each gap to its filler's words. */
final class TreeDrawing {
  private static final Pattern BRACKET = Pattern.compile("\\(([^ ()]+)(?: ([^ ()]+))?|\\)");

  /** Deeper levels are numbered instead of indented, or a long list would fill the disk. */
  private static final int DEEPEST_INDENT = 40;

  private static final class Line {
    final int depth;
    final int firstWord;
    String label;
    String word = "";
    String trace = "";
    int endWord;
    boolean isLastChild = true;
    @Nullable Line lastChild;

    Line(String label, int depth, int firstWord) {
      this.label = label;
      this.depth = depth;
      this.firstWord = firstWord;
    }
  }

  private final SentenceText sentence;
  private final List<Line> lines = new ArrayList<>();

  TreeDrawing(String penn, SentenceText sentence) {
    this.sentence = sentence;
    Deque<Line> path = new ArrayDeque<>();
    int words = 0;
    for (Matcher bracket = BRACKET.matcher(penn); bracket.find(); ) {
      if (bracket.group(1) == null) {
        path.pop().endWord = words;
        continue;
      }
      Line line = new Line(Penn.unescape(bracket.group(1)), path.size(), words);
      Line parent = path.peek();
      path.push(line);
      if (parent != null && line.label.equals(Penn.NONE) && bracket.group(2) != null) {
        parent.trace = bracket.group(2);
        continue;
      }
      line.word = bracket.group(2) == null ? "" : sentence.token(words++);
      lines.add(line);
      if (parent != null) {
        Optional.ofNullable(parent.lastChild).ifPresent(sister -> sister.isLastChild = false);
        parent.lastChild = line;
      }
    }
  }

  String draw() {
    Map<String, String> fillerByTrace = new HashMap<>();
    lines.stream()
        .filter(line -> line.trace.startsWith(Penn.TRACE))
        .forEach(line -> fillerByTrace.computeIfAbsent(line.trace, this::markFiller));
    StringBuilder text = new StringBuilder();
    BitSet continues = new BitSet();
    for (Line line : lines) {
      continues.set(line.depth, !line.isLastChild);
      for (int depth = 1; depth < Math.min(line.depth, DEEPEST_INDENT); depth++) {
        text.append(continues.get(depth) ? "│  " : "   ");
      }
      text.append(line.depth == 0 ? "" : line.isLastChild ? "└─ " : "├─ ");
      text.append(line.depth > DEEPEST_INDENT ? "(level " + line.depth + ") " : "")
          .append(line.label);
      text.append(line.word.isEmpty() ? "" : "  " + line.word);
      text.append(
              line.trace.isEmpty()
                  ? ""
                  : "  (gap" + fillerByTrace.getOrDefault(line.trace, "") + ")")
          .append('\n');
    }
    return text.toString();
  }

  private String markFiller(String trace) {
    String index = trace.substring(Penn.TRACE.length());
    for (Line line : lines) {
      if (line.label.endsWith("-" + index)) {
        line.label =
            line.label.substring(0, line.label.length() - index.length() - 1) + " [" + index + "]";
        return IntStream.range(line.firstWord, line.endWord)
            .mapToObj(sentence::token)
            .collect(Collectors.joining(" ", " → [" + index + "] \"", "\""));
      }
    }
    return "";
  }
}
