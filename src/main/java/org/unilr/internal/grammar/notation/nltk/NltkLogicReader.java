package org.unilr.internal.grammar.notation.nltk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.unilr.internal.grammar.notation.reading.Cursor;
import org.unilr.internal.grammar.value.Discourse;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Words;

/** Reads an expression of NLTK's logic between angle brackets, with NLTK's precedences. */
final class NltkLogicReader {
  // An operator is taken only where it binds tighter, that is lower, than its context.
  private static final int LAMBDA = 1;
  private static final int NEGATION = 2;
  private static final int APPLICATION = 3;
  private static final int EQUALITY = 4;
  private static final int QUANTIFIER = 5;
  private static final int CONJUNCTION = 6;
  private static final int LOOSEST = 10;

  private static final List<String> SYMBOLS =
      List.of(
          "<->", "<=>", "->", "=>", "==", "!=", "=", "&", "^", "|", "-", "!", "\\", ".", "(", ")",
          ",", ">");
  private static final List<String> BOX_SYMBOLS = List.of("[", "]", ":", Functors.MERGE);
  private static final List<String> CONNECTIVES = List.of("&", "|", "->", "<->");
  private static final Set<String> QUANTIFIERS = Set.of("all", "exists", "iota");
  private static final Map<String, String> USUAL_SPELLING =
      Map.ofEntries(
          Map.entry("and", "&"),
          Map.entry("^", "&"),
          Map.entry("or", "|"),
          Map.entry("implies", "->"),
          Map.entry("=>", "->"),
          Map.entry("iff", "<->"),
          Map.entry("<=>", "<->"),
          Map.entry("==", "="),
          Map.entry("not", "-"),
          Map.entry("!", "-"),
          Map.entry("some", "exists"),
          Map.entry("exist", "exists"),
          Map.entry("forall", "all"));
  private static final String HINT = "logic looks like: <\\x.(dog(x) & ?p(x))>";

  private final Cursor cursor;
  private final List<String> bound = new ArrayList<>();

  private final boolean hasBoxes;

  /**
   * Only a file with boxes takes {@code +}, {@code :} and square brackets for symbols. Elsewhere a
   * name may hold them.
   */
  NltkLogicReader(Cursor cursor, boolean hasBoxes) {
    this.cursor = cursor;
    this.hasBoxes = hasBoxes;
  }

  /** Tells whether a file has discourse representation structures. */
  static boolean hasBoxes(Source source) {
    return Pattern.compile("(?m)^[^#<\\n]*+<[^\\n]*?\\(\\s*+\\[").matcher(source.text()).find();
  }

  Value read() {
    cursor.next();
    Value expression = expression(LOOSEST);
    expect(">");

    // NLTK's older way to write an application.
    if (expression instanceof Compound outer
        && outer.is(Functors.APPLY, 2)
        && outer.argument(1) instanceof Variable argument
        && outer.argument(0) instanceof Compound inner
        && inner.is(Functors.APPLY, 2)
        && inner.argument(0).equals(new Atom(Value.Kind.LOGIC, "app"))
        && inner.argument(1) instanceof Variable function) {
      expression = new Compound(Functors.APPLY, function, argument);
    }
    return new Compound(Functors.LOGIC, hasBoxes ? Discourse.scoped(expression) : expression);
  }

  private Value expression(int context) {
    cursor.descend();
    int levels = 1;
    Value left = operand();
    while (true) {
      String token = peek();
      int connective = CONNECTIVES.indexOf(hasBoxes && token.equals(Functors.MERGE) ? "&" : token);
      if (token.equals("(") && context >= APPLICATION) {
        left = applied(left);
      } else if ((token.equals("=") || token.equals("!=")) && context > EQUALITY) {
        next();
        left = new Compound("=", left, expression(EQUALITY));
        left = token.equals("=") ? left : new Compound("-", left);
      } else if (connective >= 0 && context > CONJUNCTION + connective) {
        next();
        left = new Compound(token, left, expression(CONJUNCTION + connective));
      } else {
        cursor.ascend(levels);
        return left;
      }
      cursor.descend();
      levels++;
    }
  }

  private Value operand() {
    String token = peek();
    boolean namesBox = hasBoxes && token.equalsIgnoreCase("DRS");
    if (token.equals("(") || namesBox) {
      next();
      if (namesBox) {
        expect("(");
      }
      Value inner = namesBox || (hasBoxes && peek().equals("[")) ? box() : expression(LOOSEST);
      expect(")");
      return inner;
    }
    if (take("-")) {
      return new Compound("-", expression(NEGATION));
    }
    if (token.equals("\\") || QUANTIFIERS.contains(token)) {
      return binder(next());
    }
    Value name = name(takeName("an expression"));
    if (hasBoxes && take(":")) {
      return new Compound("prop", name, expression(QUANTIFIER));
    }
    return peek().equals("(") ? applied(name) : name;
  }

  private Value box() {
    Value referents = array(() -> name(takeName("a referent")));
    take(",");
    return new Compound(Functors.DRS, referents, array(() -> expression(LOOSEST)));
  }

  private Value array(Supplier<Value> element) {
    List<Value> elements = new ArrayList<>();
    expect("[");
    while (!take("]")) {
      if (!elements.isEmpty()) {
        take(",");
      }
      elements.add(element.get());
    }
    return new Compound(Functors.ARRAY, elements);
  }

  private Value name(String token) {
    if (bound.contains(token)) {
      return new Atom(Value.Kind.BOUND, token);
    }
    if (token.startsWith("@")) {
      return new Compound(Functors.UNIQUE, new Atom(Value.Kind.LOGIC, token), new Variable(token));
    }
    return token.startsWith("?") ? new Variable(token) : new Atom(Value.Kind.LOGIC, token);
  }

  private Value binder(String operator) {
    cursor.descend();
    String variable = takeName("a variable to bind");
    bound.add(variable);
    Value body;
    if (isName(peek())) {
      body = binder(operator);
    } else {
      take(".");
      body = expression(operator.equals("\\") ? LAMBDA : QUANTIFIER);
    }
    bound.remove(bound.size() - 1);
    cursor.ascend(1);
    Value lambda = new Compound(Functors.LAMBDA, new Atom(Value.Kind.BOUND, variable), body);
    return operator.equals("\\")
        ? lambda
        : new Compound(Functors.QUANTIFIER, new Atom(Value.Kind.RESERVED, operator), lambda);
  }

  private Value applied(Value function) {
    Value result = function;
    int levels = 0;
    do {
      next();
      cursor.descend();
      levels++;
      result = new Compound(Functors.APPLY, result, expression(LOOSEST));
    } while (peek().equals(","));
    expect(")");
    cursor.ascend(levels);
    return result;
  }

  private String takeName(String wanted) {
    if (!isName(peek())) {
      throw cursor.expected(wanted, HINT);
    }
    return next();
  }

  private boolean isName(String token) {
    return !(hasBoxes && BOX_SYMBOLS.contains(token))
        && !token.isEmpty()
        && !SYMBOLS.contains(token)
        && !QUANTIFIERS.contains(token);
  }

  private void expect(String token) {
    if (!take(token)) {
      throw cursor.expected("'" + token + "'", HINT);
    }
  }

  private boolean take(String token) {
    boolean found = peek().equals(token);
    if (found) {
      next();
    }
    return found;
  }

  private String peek() {
    cursor.skipSpace();
    int from = cursor.position();
    String token = next();
    cursor.moveTo(from);
    return token;
  }

  private String next() {
    cursor.skipSpace();
    String symbol = symbolHere();
    cursor.take(symbol);
    String token =
        symbol.isEmpty()
            ? cursor.takeWhile(c -> !Words.isSpace(c) && symbolHere().isEmpty())
            : symbol;
    return USUAL_SPELLING.getOrDefault(token, token);
  }

  private String symbolHere() {
    if (!Cursor.isWordCharacter(cursor.peek())) {
      for (String symbol :
          hasBoxes && BOX_SYMBOLS.stream().anyMatch(cursor::at) ? BOX_SYMBOLS : SYMBOLS) {
        if (cursor.at(symbol)) {
          return symbol;
        }
      }
    }
    return "";
  }
}
