package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Lexis;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Words;

/** Collects what a {@code .ug} grammar declares about words. */
final class UgLexis {
  private final List<String> skips = new ArrayList<>();
  private final List<WordList> wordLists = new ArrayList<>();
  private final List<Lexis.Tagged> tags = new ArrayList<>();
  private Lexis.@Nullable Context context;
  private int contextDepth = Integer.MAX_VALUE;
  private boolean ignoresCase;
  private List<String> examples = List.of();
  private int examplesDepth = Integer.MAX_VALUE;
  private final Set<Source> reserve = new HashSet<>();
  final Set<Source> modules = new HashSet<>();

  /** A file's own examples win over those of a file which it includes. */
  void useExamples(List<String> sentences, int depth) {
    if (depth <= examplesDepth) {
      examples = sentences;
      examplesDepth = depth;
    }
  }

  void ignoreCase() {
    ignoresCase = true;
  }

  void skip(Node words) {
    words.oneOrMany().forEach(word -> skips.add(skipped(word)));
  }

  private static String skipped(Node word) {
    if (Words.split(word.text("a word")).isEmpty()) {
      throw word.error("there is nothing to skip here", "white space is always passed over");
    }
    return word.name();
  }

  void addWords(Source file) {
    wordLists.add(new WordList(file));
  }

  void tag(List<Category> patterns, List<String> names) {
    patterns.forEach(pattern -> tags.add(new Lexis.Tagged(pattern, names)));
  }

  /** A file's own model wins over that of a file which it includes. */
  void useContext(Lexis.@Nullable Context declared, int depth) {
    if (depth <= contextDepth) {
      context = declared;
      contextDepth = depth;
    }
  }

  Lexis build() {
    return new Lexis(
        ignoresCase,
        skips,
        wordLists,
        tags,
        context,
        Set.copyOf(reserve),
        Set.copyOf(modules),
        examples);
  }

  void reserve(Collection<Source> files) {
    reserve.addAll(files);
  }
}
