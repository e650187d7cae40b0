package org.unilr.internal.grammar.goal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.diagnostic.Place;

/** A term of a running goal. */
public sealed interface PrologTerm {
  /** Follows bound variables. */
  default PrologTerm resolved() {
    PrologTerm term = this;
    while (term instanceof Var variable && variable.value != null) {
      term = variable.value;
    }
    return term;
  }

  default boolean is(String name, int arity) {
    return resolved() instanceof Struct struct
        && struct.arguments.length == arity
        && struct.name.equals(name);
  }

  default boolean isAtomic() {
    return resolved() instanceof Struct struct ? struct.arity() == 0 : !(resolved() instanceof Var);
  }

  default boolean isNil() {
    return is(Struct.EMPTY, 0);
  }

  /** A variable. Those of a stored {@link Clause} are numbered from 0, and never bound. */
  final class Var implements PrologTerm {
    final long number;
    final String name;
    @Nullable PrologTerm value;

    public Var(long number, String name) {
      this.number = number;
      this.name = name;
    }
  }

  /** An integer of any size, or a float. */
  record Num(Number value) implements PrologTerm {
    public static Num of(long value) {
      return new Num(BigInteger.valueOf(value));
    }
  }

  /** A string. */
  record Text(String value) implements PrologTerm {}

  /** An atom or a compound term, with its place if a file spells it out. */
  final class Struct implements PrologTerm {
    public static final String CONS = "[|]";

    /** The name of the empty list, which is not the atom {@code '[]'}. */
    public static final String EMPTY = "$[]";

    public static final Struct NIL = new Struct(EMPTY);
    public static final Struct TRUE = new Struct("true");
    public static final Struct FAIL = new Struct("fail");

    final String name;
    final PrologTerm[] arguments;
    final @Nullable Place place;

    /** Whether it is known to hold no variable, so that copies can share it. */
    final boolean isGround;

    public Struct(String name, PrologTerm... arguments) {
      this(name, arguments, null);
    }

    public Struct(String name, List<? extends PrologTerm> arguments, @Nullable Place place) {
      this(name, arguments.toArray(PrologTerm[]::new), place);
    }

    Struct(String name, PrologTerm[] arguments, @Nullable Place place) {
      this(name, arguments, place, areGround(arguments));
    }

    Struct(String name, PrologTerm[] arguments, @Nullable Place place, boolean isGround) {
      this.name = name;
      this.arguments = arguments;
      this.place = place;
      this.isGround = isGround;
    }

    private static boolean areGround(PrologTerm[] terms) {
      for (PrologTerm term : terms) {
        if (term instanceof Var || (term instanceof Struct struct && !struct.isGround)) {
          return false;
        }
      }
      return true;
    }

    public static PrologTerm list(List<? extends PrologTerm> elements, PrologTerm tail) {
      PrologTerm list = tail;
      for (int i = elements.size() - 1; i >= 0; i--) {
        list = new Struct(CONS, elements.get(i), list);
      }
      return list;
    }

    /** Returns a name with variables for arguments, numbered as those of a stored clause. */
    public static Struct mostGeneral(String name, int arity, @Nullable Place place) {
      return new Struct(
          name, IntStream.range(0, arity).mapToObj(at -> new Var(at, "_")).toList(), place);
    }

    public String name() {
      return name;
    }

    public int arity() {
      return arguments.length;
    }

    /** Returns an argument, resolved. */
    public PrologTerm argument(int index) {
      return arguments[index].resolved();
    }

    /** Returns the arguments, resolved. */
    public List<PrologTerm> arguments() {
      return Arrays.stream(arguments).map(PrologTerm::resolved).toList();
    }

    public @Nullable Place place() {
      return place;
    }

    /** Returns {@code name/arity}. */
    public String indicator() {
      return name + "/" + arguments.length;
    }

    /** Returns the term under a name, with more arguments behind its own. */
    public Struct extended(String newName, PrologTerm... more) {
      PrologTerm[] all = Arrays.copyOf(arguments, arguments.length + more.length);
      System.arraycopy(more, 0, all, arguments.length, more.length);
      return new Struct(newName, all, place);
    }
  }
}
