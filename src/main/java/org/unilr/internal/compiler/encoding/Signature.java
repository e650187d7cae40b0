package org.unilr.internal.compiler.encoding;

/**
 * A phrase generalized down to its atomic features and packed into bits. Each feature has a few
 * bits for the number of its value; a bit is known to be one, known to be zero, or open. So
 * unification is bitwise or, and anti-unification is bitwise and.
 */
public record Signature(long ones, long zeros) {
  /** Constrains nothing. */
  public static final Signature OPEN = new Signature(0, 0);

  /** If signatures clash, their phrases do not unify. The converse does not hold. */
  public static boolean clash(long onesA, long zerosA, long onesB, long zerosB) {
    return ((onesA & zerosB) | (zerosA & onesB)) != 0;
  }

  public boolean clashes(Signature other) {
    return clash(ones, zeros, other.ones, other.zeros);
  }

  public Signature unify(Signature other) {
    return new Signature(ones | other.ones, zeros | other.zeros);
  }

  public Signature generalize(Signature other) {
    return new Signature(ones & other.ones, zeros & other.zeros);
  }

  public Signature restrict(long bits) {
    return new Signature(ones & bits, zeros & bits);
  }
}
