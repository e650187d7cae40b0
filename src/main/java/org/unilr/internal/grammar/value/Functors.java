package org.unilr.internal.grammar.value;

import java.util.List;

/** The functors that notations build and that reduction or printing treats specially. */
public final class Functors {
  /** Function and argument. */
  public static final String APPLY = "$apply";

  /** Parameter and body. */
  public static final String LAMBDA = "^";

  public static final String AND = "&";

  /** Head and tail of a list. */
  public static final String CONS = "$cons";

  /** NLTK's {@code <...>}. */
  public static final String LOGIC = "$logic";

  /** NLTK's {@code @x}: a name, and a variable that tells its instances apart. */
  public static final String UNIQUE = "$unique";

  /** A quantifier of NLTK's logic: its name and a lambda. */
  public static final String QUANTIFIER = "$quantifier";

  /** A discourse representation structure: an array of referents, and one of conditions. */
  public static final String DRS = "$drs";

  /** The quantifier that gives a referent its scope. It is not printed. */
  public static final String REFERENT = "$referent";

  /** Joins two discourse representation structures. */
  public static final String MERGE = "+";

  public static final String TUPLE = "$tuple";
  public static final String CONCATENATION = "$concatenation";
  public static final String SET = "$set";
  public static final String UNION = "$union";

  /** A variable and the value that it names, as in NLTK's {@code (1)[...]}. */
  public static final String NAMED = "$named";

  /** NLTK's feature lists, which have a fixed length. */
  public static final String ARRAY = "$array";

  /** Values with these functors are computed from their parts, and then compared whole. */
  public static final List<String> COMPUTED = List.of(LOGIC, CONCATENATION, UNION, SET, TUPLE);

  private Functors() {}

  /** Tells whether a name could be taken for one of the functors above. */
  public static boolean isReserved(String functor) {
    return functor.startsWith("$") && functor.length() > 1 && !functor.equals("$VAR");
  }

  /** Tells a name from an operator, and from the functors above. */
  public static boolean isPredicate(String functor) {
    return !functor.isEmpty() && Character.isLetterOrDigit(functor.charAt(0));
  }
}
