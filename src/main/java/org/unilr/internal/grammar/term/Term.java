package org.unilr.internal.grammar.term;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An immutable term in canonical form: two terms are equal exactly if they differ at most in the
 * names of their variables. Terms never share a variable with each other.
 */
public final class Term extends TermView {
  /** The address of the whole term. */
  public static final int ROOT = 0;

  /** The functor of tuples, which hold several terms together so that they can share variables. */
  public static final int TUPLE = 0;

  /** A lone variable, which subsumes every term. */
  public static final Term ANYTHING = new Term(new int[] {Cells.UNBOUND});

  private final int hash;

  Term(int[] cells) {
    super(cells);
    int mixed = 0;
    for (int cell : cells) {
      mixed = (mixed + cell + 1) * 0x9E3779B1;
    }
    this.hash = mixed;
  }

  /** Returns the number of ints that the term takes. */
  public int size() {
    return cells.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Term term && hash == term.hash && Arrays.equals(cells, term.cells);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return describe(ROOT);
  }

  private String describe(int address) {
    if (isVariable(address)) {
      return "_" + resolve(address);
    }
    StringJoiner arguments = new StringJoiner(",", "(", ")");
    for (int i = 0; i < arity(address); i++) {
      arguments.add(describe(argument(address, i)));
    }
    return "f" + functor(address) + (isStructure(address) ? arguments : "");
  }
}
