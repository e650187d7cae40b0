package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.ALLOWS;
import static org.unilr.internal.grammar.rule.FunctorKind.FORBIDS;
import static org.unilr.internal.grammar.rule.FunctorKind.MODAL;
import static org.unilr.internal.grammar.rule.FunctorKind.OFFERS;
import static org.unilr.internal.grammar.rule.FunctorKind.POSSIBLE;
import static org.unilr.internal.grammar.rule.FunctorKind.REQUIRES;
import static org.unilr.internal.grammar.rule.FunctorKind.SUSPENDS;
import static org.unilr.internal.grammar.rule.FunctorKind.WAIVES;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorKind;

/** What a rule asks of its act, however it is worded. */
public enum Force {
  REQUIRED(REQUIRES),
  PERMITTED(ALLOWS),
  FORBIDDEN(FORBIDS),
  WAIVED(WAIVES);

  private final FunctorKind kind;

  Force(FunctorKind kind) {
    this.kind = kind;
  }

  public String written() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the force that a word gives its clause, or null. */
  public static @Nullable Force of(Functor word) {
    for (Force force : values()) {
      if (word.is(force.kind)) {
        return force;
      }
    }
    return null;
  }

  /** Returns the force of the innermost word that has any, if nothing but denials part the two. */
  public static @Nullable Force of(Factuality factuality) {
    List<Functor> under = factuality.under();
    boolean isActDenied = false;
    boolean isAlternative = false;
    for (int at = under.size() - 1; at >= 0; at--) {
      Functor word = under.get(at);
      Force force = of(word);
      if (force != null) {
        // "It may not rain" waives nothing.
        boolean isPossibility = isActDenied && word.is(POSSIBLE);
        force =
            isPossibility
                ? null
                : (isActDenied ? force.ofOpposite() : force).below(under.subList(0, at));
        // Who must pay or leave need not pay.
        return isAlternative && force == REQUIRED ? null : force;
      }
      if (word.equals(Factuality.NOT)) {
        isActDenied = !isActDenied;
      } else if (word.is(OFFERS)) {
        isAlternative = true;
      } else {
        return null;
      }
    }
    return null;
  }

  /** A question or a condition states no rule, and neither does "may be required to". */
  private @Nullable Force below(List<Functor> above) {
    Force force = this;
    boolean isDenied = false;
    boolean isInClause = true;
    for (int at = above.size() - 1; at >= 0; at--) {
      Functor word = above.get(at);
      if (word.equals(Factuality.CONDITION) || (word.is(SUSPENDS) && of(word) == null)) {
        return null;
      }
      if (isInClause && word.equals(Factuality.NOT)) {
        force = force.denied();
        isDenied = true;
      } else if (isInClause
          && word.is(POSSIBLE)
          && !isDenied
          && !above.subList(0, at).contains(Factuality.NOT)) {
        return null;
      }
      isInClause &= word.equals(Factuality.NOT) || word.is(MODAL);
    }
    return force;
  }

  /** Returns its force on not doing the act: "must not" forbids. */
  private Force ofOpposite() {
    return switch (this) {
      case REQUIRED -> FORBIDDEN;
      case FORBIDDEN -> REQUIRED;
      case PERMITTED -> WAIVED;
      case WAIVED -> PERMITTED;
    };
  }

  /** Returns what its denial leaves: "need not" waives. */
  private Force denied() {
    return switch (this) {
      case REQUIRED -> WAIVED;
      case WAIVED -> REQUIRED;
      case PERMITTED -> FORBIDDEN;
      case FORBIDDEN -> PERMITTED;
    };
  }
}
