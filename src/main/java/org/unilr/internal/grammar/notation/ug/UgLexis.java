package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.rule.JoinSpelling;
import org.unilr.internal.grammar.rule.Lexis;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Words;

/** Collects what a {@code .ug} grammar declares about words. */
final class UgLexis {

  private final List<String> skips = new ArrayList<>();
  private final List<String> fillers = new ArrayList<>();
  private final List<WordList> wordLists = new ArrayList<>();
  private final Map<Language.Kind, List<String>> language = new EnumMap<>(Language.Kind.class);
  private boolean ignoresCase;

  void addTo(DeclarationTable table) {
    table.addWhole("ignore_case", node -> ignoresCase = true);
    table.add("skip(Words)", words -> words.oneOrMany().forEach(word -> skips.add(skipped(word))));
    table.add(
        "fillers(Words)", words -> words.oneOrMany().forEach(word -> fillers.add(skipped(word))));
    table.add("language(Kind, Words)", this::language);
  }

  private static String skipped(Node word) {
    if (Words.split(word.text("a word")).isEmpty()) {
      throw word.error("there is nothing to skip here", "white space is always passed over");
    }
    return word.name();
  }

  /** The first list of a kind replaces the English one. Later ones add to it, if it can grow. */
  private void language(Node name, Node given) {
    Language.Kind kind = UgSemantics.choice(name, Language.Kind.values(), Language.Kind::written);
    List<String> words = new ArrayList<>();
    String usual = String.join(" ", Language.ENGLISH.words(kind));
    String example = usual.isEmpty() ? "see docs/languages.md" : "English has " + usual;
    for (Node word : given.oneOrMany()) {
      if (!kind.admits(word.text("a word"))) {
        throw word.error(Words.quoted(word.name()) + " cannot stand here", example);
      }
      words.add(word.name());
    }
    if (kind.count() == Language.Kind.ANY_NUMBER) {
      language.computeIfAbsent(kind, key -> new ArrayList<>()).addAll(words);
    } else if (words.size() == kind.count()) {
      language.put(kind, words);
    } else {
      throw given.error("this list needs " + kind.count() + ", and has " + words.size(), example);
    }
  }

  void addWords(Source file) {
    wordLists.add(new WordList(file));
  }

  Lexis build(List<JoinSpelling> spellings) {
    return new Lexis(
        ignoresCase, skips, fillers, wordLists, spellings, Language.ENGLISH.with(language));
  }
}
