package org.unilr.value;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A feature value or a meaning. */
public sealed interface Value {
  /** A variable. Within one rule, equal names are one variable. */
  record Variable(String name) implements Value {
    /** Separates the name that the grammar used from what makes this instance unique. */
    public static final char INSTANCE = '#';

    /** Returns the name without its instance. */
    public static String stem(String name) {
      int instance = name.indexOf(INSTANCE);
      return instance < 0 ? name : name.substring(0, instance);
    }
  }

  /** Atoms of different kinds never unify, even if they are spelt alike. */
  enum Kind {
    SYMBOL,
    NUMBER,
    /** NLTK's True, False and None, and the empty list. */
    RESERVED,
    /** A constant or a free variable of NLTK's logic. */
    LOGIC,
    /** A variable of NLTK's logic under its binder. */
    BOUND
  }

  /** A value without parts. */
  record Atom(Kind kind, String name) implements Value {
    public static final Atom TRUE = new Atom(Kind.RESERVED, "True");
    public static final Atom FALSE = new Atom(Kind.RESERVED, "False");
    public static final Atom EMPTY_LIST = new Atom(Kind.RESERVED, "[]");

    public static Atom symbol(String name) {
      return new Atom(Kind.SYMBOL, name);
    }
  }

  /** A functor with arguments. {@link Functors} lists those with a meaning of their own. */
  record Compound(String functor, List<Value> arguments) implements Value {
    public Compound(String functor, Value... arguments) {
      this(functor, List.of(arguments));
    }

    public Value argument(int index) {
      return arguments.get(index);
    }

    public boolean is(String name, int arity) {
      return functor.equals(name) && arguments.size() == arity;
    }
  }

  /** Named features, perhaps with a category. Features that it does not name are unconstrained. */
  record Structure(@Nullable Value type, Map<String, Value> features) implements Value {
    /** NLTK's {@code X/Y}. Unlike other features, it is false where it is not named. */
    public static final String SLASH = "*slash*";
  }
}
