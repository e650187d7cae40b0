package org.unilr.internal.interpret.facts;

import static org.unilr.internal.grammar.rule.FunctorKind.EMPTY;
import static org.unilr.internal.grammar.rule.FunctorKind.PRIVATIVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.PhraseUse;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.model.network.Names;

/** Makes statements of the titles that a grammar takes for a part of a name: "Senator Lee". */
final class Titles {
  private static final String PERSON = "PER";

  /** The class of a word list for the nouns that can be titles. */
  private static final String OF_PEOPLE = "person";

  private Titles() {}

  /** Returns what the words of a name before the person's own say, or null. */
  static @Nullable Statement of(PhraseUse use, Syntax syntax) {

    Span words = use.phrase() instanceof Phrase.Name ? Span.around(use.phrase().source()) : null;
    if (words == null || words.end() - words.start() < 2) {
      return null;
    }
    for (Names.Name name : syntax.names()) {
      if (name.type().toUpperCase(Locale.ROOT).startsWith(PERSON)
          && name.start() > words.start()
          && name.end() == words.end()) {
        return titled(
            new Span(words.start(), name.start()), new Span(name.start(), name.end()), use, syntax);
      }
    }
    return null;
  }

  private static @Nullable Statement titled(Span title, Span name, PhraseUse use, Syntax syntax) {
    int head = title.end() - 1;
    String word = syntax.word(head).toLowerCase(Locale.ROOT);
    boolean isTitle =
        WordList.of(syntax.grammar().declarations().lexis().wordLists(), word).stream()
            .anyMatch(it -> it.classes().contains(OF_PEOPLE));
    if (!isTitle || syntax.semantics().functors().is(EMPTY, word.replace(".", ""))) {
      return null;
    }
    List<Statement.Role> roles =
        new ArrayList<>(List.of(Statement.Role.ofWords(Statement.THEME, name)));
    if (title.start() < head) {
      roles.add(Statement.Role.ofWords(Statement.MODIFIER, new Span(title.start(), head)));
    }
    Factuality own = use.factuality().granted();
    // "Former" has a capital, and is a part of the name, only at the start of a sentence.
    for (int before = Math.max(0, title.start() - 1); before < head; before++) {
      String lemma = syntax.word(before).toLowerCase(Locale.ROOT);
      Functor adjective = new Functor(lemma, null, syntax.semantics().functors().kindsOf(lemma));
      own = adjective.is(PRIVATIVE) ? own.suspended(adjective) : own;
    }
    return new Statement(
        new Functor(word, new Span(head, head + 1), Set.of()),
        own,
        roles,
        Statement.Kind.DESCRIPTION);
  }
}
