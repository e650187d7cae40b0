package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.ELIDED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;

/** The statements that have been found in a form, one for each word. */
final class Statements {
  private final Map<Span, Statement> statementBySpan = new LinkedHashMap<>();
  private final List<Statement> gapped = new ArrayList<>();
  private @Nullable Span lastVerb;

  /** A word that is said of several things at once, as under "can and will", is one statement. */
  void note(Functor word, Factuality own, List<Statement.Role> roles, Statement.Kind kind) {
    Span span = word.span();
    if (span != null && !span.isEmpty()) {
      statementBySpan.merge(
          span,
          new Statement(word, own, roles, kind),
          (first, next) -> first.isFact() || !next.isFact() ? first : next);
      lastVerb = kind == Statement.Kind.VERB && own.isMain() ? span : lastVerb;
    } else if (word.is(ELIDED) && lastVerb != null && own.isMain() && roles.size() > 1) {
      // In "Ada ordered tea, and Bob coffee", one word serves twice.
      gapped.add(new Statement(new Functor(word.name(), lastVerb, word.kinds()), own, roles, kind));
    }
  }

  List<Statement> inOrder() {
    List<Statement> found = new ArrayList<>(statementBySpan.values());
    found.addAll(gapped);
    found.sort(Comparator.comparingInt(statement -> statement.span().start()));
    return found;
  }
}
