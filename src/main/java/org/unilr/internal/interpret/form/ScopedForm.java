package org.unilr.internal.interpret.form;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.collect.Lazy;

/**
 * A meaning as a tree of clauses, with its operators, conditions and understood subjects in their
 * places. Facts, logic, the negation of an intent and the direction of a date are all read off it.
 */
public final class ScopedForm {
  private final Value meaning;
  private final Declarations declarations;
  private final Words words;
  private final Proposition root;
  private final Lazy<Projection> projection;

  public ScopedForm(Value meaning, Declarations declarations, Words words) {
    this.meaning = meaning;
    this.declarations = declarations;
    this.words = words;
    Semantics semantics = declarations.semantics();
    root = new FormReader(meaning, semantics, words).proposition(meaning, FormReader.Place.TOP);
    projection = new Lazy<>(() -> new Projection(root, semantics.functors(), words));
  }

  public Proposition root() {
    return root;
  }

  public Declarations declarations() {
    return declarations;
  }

  Words words() {
    return words;
  }

  /** Returns each predicate that comes from a word, in the order of the words. */
  public List<Statement> statements() {
    return projection.get().statements();
  }

  /** Returns each noun phrase, the outer ones first. */
  public List<PhraseUse> phrases() {
    return projection.get().phrases();
  }

  /** Returns the factuality of a term, which must be a very part of the meaning. */
  public Factuality factuality(Value term) {
    return Objects.requireNonNullElse(find(term, meaning, Factuality.TOP), Factuality.TOP);
  }

  @SuppressWarnings("ReferenceEquality") // An equal term elsewhere may have another tense.
  private @Nullable Factuality find(Value term, Value within, Factuality outer) {
    Factuality own = Objects.requireNonNullElse(projection.get().of(within), outer);
    if (within == term) {
      return own;
    }
    for (Value part : Values.parts(within)) {
      Factuality found = find(term, part, own);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
