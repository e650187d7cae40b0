package org.unilr.internal.interpret.logic;

import java.math.BigDecimal;
import java.util.Locale;
import org.unilr.internal.interpret.logic.Formula.Literal;
import org.unilr.internal.interpret.logic.Formula.Thing;

/** How a number is said of some things. */
enum Bound {
  COUNT,
  AT_LEAST,
  MORE_THAN;

  Literal of(Thing things, String number) {
    Literal plain = Formula.of(name().toLowerCase(Locale.ROOT), things, Thing.named(number));
    return new Literal(plain.symbol(), plain.arguments(), Formula.Use.COUNT);
  }

  static Bound in(Literal count) {
    return valueOf(count.symbol().word().toUpperCase(Locale.ROOT));
  }

  /** Three hours are not two hours, so a bare number follows from no other. */
  boolean implies(String own, Bound other, String number) {
    int order = new BigDecimal(own).compareTo(new BigDecimal(number));
    return other != COUNT
        && (order > 0 || (order == 0 && (other == AT_LEAST || this == MORE_THAN)));
  }
}
