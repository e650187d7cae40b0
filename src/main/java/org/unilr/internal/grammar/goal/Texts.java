package org.unilr.internal.grammar.goal;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.goal.PrologTerm.Num;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.goal.PrologTerm.Text;
import org.unilr.internal.grammar.value.Numerals;

/** The built-in predicates on atoms and strings, from which the library makes the others. */
public final class Texts {
  private static final int CHARACTERS_PER_ENTRY = 8;

  static final Map<String, BuiltIns.BuiltIn> BUILT_INS =
      Map.of(
          "$as/3",
          Texts::convert,
          "$join/2",
          Texts::join,
          "$text/1",
          Texts::isText,
          "$class/2",
          Texts::isInClass);

  private Texts() {}

  private static boolean convert(Struct goal, Bindings bindings) {
    String kind = of(goal.argument(0), bindings);
    String text = of(goal.argument(1), bindings);
    bindings.hold(kind.equals("codes") || kind.equals("chars") ? 4L * text.length() : 1);
    PrologTerm result = as(kind, text);
    return result != null && bindings.unify(goal.argument(2), result);
  }

  private static boolean join(Struct goal, Bindings bindings) {
    StringBuilder joined = new StringBuilder();
    for (PrologTerm part : bindings.requireElements(goal.argument(0))) {
      joined.append(of(part, bindings));
    }
    return bindings.unify(goal.argument(1), new Struct(joined.toString()));
  }

  private static boolean isInClass(Struct goal, Bindings bindings) {
    String text =
        goal.argument(0) instanceof Num code && code.value().doubleValue() > 9
            ? character(code)
            : of(goal.argument(0), bindings);
    return text.matches("(?U)" + of(goal.argument(1), bindings));
  }

  /**
   * Returns a token as a term: a number if it is one as Prolog would write it, and else an atom.
   */
  public static PrologTerm word(String token) {
    Number number = Numerals.read(token);
    return number != null && Numerals.text(number).equals(token)
        ? new Num(number)
        : new Struct(token);
  }

  private static boolean isText(Struct goal, Bindings bindings) {
    List<PrologTerm> elements = bindings.elements(goal.argument(0));
    if (elements == null) {
      return goal.argument(0).isAtomic();
    }
    return elements.stream().allMatch(Texts::isCode)
        || elements.stream().allMatch(Texts::isCharacter);
  }

  /**
   * Returns the text of an atomic term, or of a list of characters or codes. The empty list is text
   * for some predicates only, so the library decides on it.
   */
  static String of(PrologTerm term, Bindings bindings) {
    String text;
    if (term instanceof Struct struct && struct.arity() == 0 && !struct.isNil()) {
      text = struct.name;
    } else if (term instanceof Num number) {
      text = Numerals.text(number.value());
    } else if (term instanceof Text string) {
      text = string.value();
    } else if (term.is(Struct.CONS, 2)) {
      text =
          bindings.requireElements(term).stream()
              .map(Texts::character)
              .collect(Collectors.joining());
    } else {
      throw GoalError.expected("text", term);
    }
    bindings.hold(text.length() / CHARACTERS_PER_ENTRY);
    return text;
  }

  private static boolean isCode(PrologTerm term) {
    return term instanceof Num code
        && code.value() instanceof BigInteger whole
        && whole.bitLength() < Integer.SIZE
        && Character.isValidCodePoint(whole.intValue());
  }

  private static boolean isCharacter(PrologTerm term) {
    return term instanceof Struct atom && atom.arity() == 0 && atom.name.codePoints().count() == 1;
  }

  private static String character(PrologTerm term) {
    if (isCode(term)) {
      return Character.toString(((Num) term).value().intValue());
    }
    if (isCharacter(term)) {
      return ((Struct) term).name;
    }
    throw GoalError.expected("a character", term);
  }

  /** Returns a text as a term of some kind, such as {@code codes}, or null if it cannot be one. */
  public static @Nullable PrologTerm as(String kind, String text) {
    return switch (kind) {
      case "codes" -> Struct.list(text.codePoints().mapToObj(Num::of).toList(), Struct.NIL);
      case "chars" ->
          Struct.list(
              text.codePoints().mapToObj(code -> new Struct(Character.toString(code))).toList(),
              Struct.NIL);
      case "number" -> Optional.ofNullable(Numerals.read(text)).map(Num::new).orElse(null);
      case "length" -> Num.of(text.codePoints().count());
      case "string" -> new Text(text);
      case "upper" -> mapped(text, Character::toUpperCase);
      case "lower" -> mapped(text, Character::toLowerCase);
      default -> new Struct(text);
    };
  }

  private static PrologTerm mapped(String text, IntUnaryOperator change) {
    int[] codes = text.codePoints().map(change).toArray();
    return new Struct(new String(codes, 0, codes.length));
  }
}
