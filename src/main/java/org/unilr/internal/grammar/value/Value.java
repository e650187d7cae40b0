package org.unilr.internal.grammar.value;

import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A feature value or a meaning. */
public sealed interface Value {
  /** A variable. Within one rule, equal names are one variable. */
  record Variable(String name) implements Value {
    /**
     * Separates the name that the grammar used from what makes this instance unique. No grammar
     * file can hold it.
     */
    public static final char INSTANCE = '\0';

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Variable variable && name.equals(variable.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    /** Tells whether it was written {@code _}. */
    public boolean isAnonymous() {
      return stem(name).equals("_");
    }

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
    /** The text of a user that only looks like a number. */
    TEXT,
    /** A string of Prolog. */
    STRING,
    /** NLTK's True, False and None, and the empty list. */
    RESERVED,
    /** A constant or a free variable of NLTK's logic. */
    LOGIC,
    /** A variable of NLTK's logic under its binder. */
    BOUND
  }

  /** A value without parts. Its span, if it comes from words, does not count for equality. */
  record Atom(Kind kind, String name, @Nullable Span span) implements Value {
    public static final Atom TRUE = new Atom(Kind.RESERVED, "True");
    public static final Atom FALSE = new Atom(Kind.RESERVED, "False");
    public static final Atom EMPTY_LIST = new Atom(Kind.RESERVED, "[]");

    public Atom(Kind kind, String name) {
      this(kind, name, null);
    }

    public Atom from(Span words) {
      return new Atom(kind, name, words);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Atom atom && kind == atom.kind && name.equals(atom.name);
    }

    @Override
    public int hashCode() {
      return 31 * name.hashCode() + kind.name().length();
    }

    public static Atom symbol(String name) {
      return new Atom(Kind.SYMBOL, name);
    }
  }

  /**
   * A functor with arguments. {@link Functors} lists those with a meaning of their own. The span is
   * the functor's, as for an atom.
   */
  record Compound(String functor, List<Value> arguments, @Nullable Span span) implements Value {
    public Compound(String functor, List<Value> arguments) {
      this(functor, arguments, null);
    }

    public Compound(String functor, Value... arguments) {
      this(functor, List.of(arguments));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Compound compound
          && functor.equals(compound.functor)
          && arguments.equals(compound.arguments);
    }

    @Override
    public int hashCode() {
      return 31 * functor.hashCode() + arguments.hashCode();
    }

    public Value argument(int index) {
      return arguments.get(index);
    }

    public boolean is(String name, int arity) {
      return functor.equals(name) && arguments.size() == arity;
    }

    /** Tells whether another has this functor, and each pair of arguments passes a test. */
    public boolean matches(Compound other, BiPredicate<Value, Value> test) {
      boolean same = other.is(functor, arguments.size());
      for (int i = 0; same && i < arguments.size(); i++) {
        same = test.test(argument(i), other.argument(i));
      }
      return same;
    }
  }

  /** Named features, perhaps with a category. Features that it does not name are unconstrained. */
  record Structure(@Nullable Value type, Map<String, Value> features) implements Value {
    /** NLTK's {@code X/Y}. Unlike other features, it is false where it is not named. */
    public static final String SLASH = "*slash*";
  }
}
