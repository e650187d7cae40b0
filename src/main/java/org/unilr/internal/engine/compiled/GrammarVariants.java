package org.unilr.internal.engine.compiled;

import java.util.Optional;
import java.util.function.Function;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.support.collect.Lazy;

/**
 * The grammars that are made from another. Each is compiled when a parser is first built with it.
 */
public final class GrammarVariants {
  private final Lazy<Optional<CompiledGrammar>> strict;
  private final Lazy<Optional<CompiledGrammar>> plain;
  private final Lazy<CompiledGrammar> cover;

  GrammarVariants(Grammar grammar, Function<Grammar, CompiledGrammar> compiler) {
    strict = new Lazy<>(() -> Optional.ofNullable(grammar.withoutReserve()).map(compiler));
    plain = new Lazy<>(() -> Optional.ofNullable(grammar.plain()).map(compiler));
    cover = new Lazy<>(() -> compiler.apply(FragmentGrammar.of(grammar)));
  }

  /** Returns {@link Grammar#withoutReserve}. */
  public Optional<CompiledGrammar> strict() {
    return strict.get();
  }

  /** Returns {@link Grammar#plain}. */
  public Optional<CompiledGrammar> plain() {
    return plain.get();
  }

  /** Returns the grammar that covers any sentence by the original's phrases. */
  public CompiledGrammar cover() {
    return cover.get();
  }
}
