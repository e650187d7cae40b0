package org.unilr.internal.grammar.value;

import java.util.Locale;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;

/** A term is not of the kind that was asked for, or names something that does not exist. */
public final class NoValue extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoValue() {
    super(null, null, false, false);
  }

  public static void unless(boolean holds) {
    if (!holds) {
      throw new NoValue();
    }
  }

  public static Compound compound(Value term) {
    if (term instanceof Compound compound) {
      return compound;
    }
    throw new NoValue();
  }

  /** Returns an atom's name in small letters. */
  public static String name(Value term) {
    if (term instanceof Atom atom) {
      return atom.name().toLowerCase(Locale.ROOT);
    }
    throw new NoValue();
  }
}
