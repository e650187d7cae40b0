package org.unilr.internal.grammar.notation.prolog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.prolog.PrologLexer.Token;
import org.unilr.internal.grammar.notation.prolog.PrologLexer.TokenType;
import org.unilr.internal.grammar.notation.reading.Cursor;
import org.unilr.internal.grammar.value.Operators;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Words;

/** Reads clauses in Prolog syntax, by operator precedence. */
public final class PrologReader {
  private static final int CLAUSE = Operators.CLAUSE;
  private static final Operators UG =
      Operators.NONE
          .withAll(1200, "xfx", ":- --> :=")
          .withAll(1200, "fy", ":-")
          .withAll(1160, "xfx", "from")
          .withAll(1150, "yfx", "means")
          .withAll(1140, "xfx", "::")
          .withAll(1130, "xfx", "=>")
          .withAll(1100, "xfy", "; |")
          .withAll(1060, "xfx", "if")
          .withAll(1050, "xfy", "->")
          .withAll(1000, "xfy", ",")
          .withAll(900, "fy", "\\+")
          .withAll(700, "xfx", "= \\= == \\== =.. is < > =< >= =:= =\\=")
          .withAll(680, "xfy", "^")
          .withAll(650, "xfy", "&")
          .withAll(500, "yfx", "+ -")
          .withAll(400, "yfx", "* / //")
          .withAll(200, "fy", "each -")
          .withAll(150, "xfy", ":")
          .withAll(100, "fy", "@ $");

  private final Source source;
  private final Cursor cursor;
  private final PrologLexer lexer;
  private final boolean isProlog;
  private Operators operators;
  private Token token;

  /** Plain Prolog differs from {@code .ug} in its operators, numbers and escapes. */
  public PrologReader(Source source, boolean isProlog) {
    this.source = source;
    this.isProlog = isProlog;
    this.cursor = new Cursor(source);
    this.lexer = new PrologLexer(cursor, isProlog);
    this.operators = isProlog ? Operators.STANDARD : UG;
    this.token = new Token(TokenType.FULL_STOP, "", source.place(0, 0), false);
  }

  /** Sets the operators for the clauses that are still to be read. */
  public void use(Operators table) {
    operators = table;
  }

  /** Reads the one term that a text is, such as the value of an option. */
  public Node onlyTerm() {
    advance();
    Node term = term(CLAUSE, true);
    if (token.type() != TokenType.END) {
      throw unexpected("nothing more", "give one term");
    }
    return term;
  }

  /** Reads every clause. After a syntax error it goes on with the next clause. */
  public void forEachClause(Errors errors, Consumer<Node> consumer) {
    forEachClause(errors, consumer, () -> false);
  }

  /** Reads clauses until a test says that it is enough. */
  public void forEachClause(Errors errors, Consumer<Node> consumer, BooleanSupplier isDone) {
    while (token.type() != TokenType.END && !isDone.getAsBoolean()) {
      List<Node> read = new ArrayList<>(1);
      if (errors.attempt(() -> clause(read))) {
        errors.attempt(() -> read.forEach(consumer));
      } else {
        skipClause();
      }
    }
  }

  private void clause(List<Node> read) {
    cursor.confine(cursor.position(), source.text().length());
    token = new Token(TokenType.PUNCTUATION, "", token.place(), false);
    advance();
    if (token.type() != TokenType.END) {
      Node clause = term(CLAUSE, true);
      if (token.type() != TokenType.FULL_STOP) {
        throw unexpected(
            "an operator or a full stop",
            "is the full stop missing before this?"
                + (isProlog ? " An operator of your own needs :- op(500, xfy, name)." : ""));
      }
      read.add(clause);
    }
  }

  /** Moves past the next full stop that ends a line. */
  private void skipClause() {
    if (token.type() != TokenType.FULL_STOP && token.type() != TokenType.END) {
      Matcher end = Pattern.compile("(?m)\\.[ \\t]*(%.*)?$").matcher(source.text());
      int line = source.text().lastIndexOf('\n', cursor.position() - 1) + 1;
      boolean found = end.find(Math.max(line, token.place().start()));
      cursor.moveTo(found ? Math.max(end.end(), cursor.position()) : source.text().length());
    }
  }

  private Token advance() {
    Token taken = token;
    token = lexer.next();
    return taken;
  }

  /** In arguments and lists, commas and bars separate, so any other operator needs no brackets. */
  private Node term(int loosest, boolean commaJoins) {
    cursor.descend();
    int levels = 1;
    Node left = operand(loosest, commaJoins);
    int leftPriority = 0;
    while (true) {
      Operators.Operator infix = infixHere(commaJoins);
      Operators.Operator postfix = isName() ? operators.postfix().get(token.text()) : null;
      boolean joins = fits(infix, loosest, leftPriority);
      boolean ends = fits(postfix, loosest, leftPriority);
      if (!joins && !ends) {
        break;
      }
      Token name = advance();
      if (infix != null && joins && (!ends || startsTerm())) {
        Node right = term(infix.right(), commaJoins);
        left = compound(name, List.of(left, right), left.place(), right.place());
        leftPriority = infix.priority();
      } else {
        left = compound(name, List.of(left), left.place(), name.place());
        leftPriority = requireNonNull(postfix).priority();
      }
      cursor.descend();
      levels++;
    }
    cursor.ascend(levels);
    return left;
  }

  private static Node compound(Token name, List<Node> parts, Place first, Place last) {
    return new Node(Node.Kind.COMPOUND, name.text(), parts, first.through(last));
  }

  private static boolean fits(
      Operators.@Nullable Operator operator, int loosest, int leftPriority) {
    return operator != null && operator.priority() <= loosest && leftPriority <= operator.left();
  }

  private boolean isName() {
    return token.type() == TokenType.NAME
        || (isProlog && token.type() == TokenType.QUOTED_NAME && !token.text().matches("[,|]"));
  }

  private Operators.@Nullable Operator infixHere(boolean commaJoins) {
    if (!isName() && !(commaJoins && (token.is(",") || token.is("|")))) {
      return null;
    }
    Operators.Operator declared = operators.infix().get(token.text());
    // Released grammars may use the operators of .ug, such as &, without declaring them.
    return declared != null || operators.has(token.text())
        ? declared
        : UG.infix().get(token.text());
  }

  private Node operand(int loosest, boolean commaJoins) {
    if (!startsTerm()) {
      throw unexpected("a term", "is there a comma too many, or a bracket too few?");
    }
    Token first = advance();
    return switch (first.type()) {
      case VARIABLE -> applied(new Node(Node.Kind.VARIABLE, first.text(), first.place()));
      case NUMBER -> new Node(Node.Kind.NUMBER, first.text(), first.place());
      case STRING -> new Node(Node.Kind.STRING, first.text(), first.place());
      case CODES -> new Node(Node.Kind.STRING, first.text(), first.place()).codes();
      case PUNCTUATION -> bracketed(first);
      default -> named(first, loosest, commaJoins);
    };
  }

  private boolean startsTerm() {
    return token.type() == TokenType.PUNCTUATION
        ? token.is("(") || token.is("[") || token.is("{")
        : token.type() != TokenType.FULL_STOP && token.type() != TokenType.END;
  }

  private Node named(Token name, int loosest, boolean commaJoins) {
    if (token.is("(") && token.attached() && (isProlog || !name.text().equals(":-"))) {
      Token open = advance();
      List<Node> arguments = arguments();
      return compound(name, arguments, name.place(), close(open, ")"));
    }
    Operators.Operator prefix = prefixNamed(name.text());
    if (name.type() == TokenType.QUOTED_NAME || prefix == null || !startsTerm() || infixFollows()) {
      return new Node(Node.Kind.ATOM, name.text(), name.place());
    }
    if (name.text().equals("-")
        && token.type() == TokenType.NUMBER
        && (token.attached() || !isProlog)) {
      Token digits = advance();
      String text = isProlog && digits.text().equals("0") ? "0" : "-" + digits.text();
      return new Node(Node.Kind.NUMBER, text, name.place().through(digits.place()));
    }
    Node operand = term(isProlog ? Math.min(prefix.right(), loosest) : prefix.right(), commaJoins);
    return compound(name, List.of(operand), name.place(), operand.place());
  }

  private Operators.@Nullable Operator prefixNamed(String name) {
    return operators.has(name) ? operators.prefix().get(name) : UG.prefix().get(name);
  }

  /** Tells whether the prefix operator before this token is a mere operand, as in {@code - = X}. */
  private boolean infixFollows() {
    return infixHere(false) != null
        && prefixNamed(token.text()) == null
        && !((isProlog || token.text().equals("if")) && cursor.peek() == '(')
        && !(isProlog && !operators.has(token.text()) && !token.text().equals("&"));
  }

  private Node applied(Node function) {
    if (!token.is("(") || !token.attached()) {
      return function;
    }
    Token open = advance();
    List<Node> parts = arguments();
    parts.add(0, function);
    return new Node(Node.Kind.APPLICATION, "", parts, function.place().through(close(open, ")")));
  }

  private Node bracketed(Token open) {
    if (open.is("(")) {
      Node inner = term(CLAUSE, true);
      close(open, ")");
      return applied(inner);
    }
    if (open.is("{")) {
      List<Node> goal = token.is("}") ? List.of() : List.of(term(CLAUSE, true));
      return applied(
          new Node(Node.Kind.COMPOUND, "{}", goal, open.place().through(close(open, "}"))));
    }
    List<Node> elements = token.is("]") ? new ArrayList<>() : arguments();
    boolean hasTail = token.is("|");
    if (hasTail) {
      advance();
      elements.add(term(CLAUSE, false));
    }
    Place place = open.place().through(close(open, "]"));
    return new Node(Node.Kind.LIST, hasTail ? Node.WITH_TAIL : "", elements, place);
  }

  private List<Node> arguments() {
    List<Node> arguments = new ArrayList<>();
    arguments.add(term(CLAUSE, false));
    while (token.is(",")) {
      advance();
      arguments.add(term(CLAUSE, false));
    }
    return arguments;
  }

  private Place close(Token open, String closer) {
    if (!token.is(closer)) {
      Place opened = open.place();
      throw unexpected(
          "',' or '" + closer + "'",
          "the '%s' at line %d, column %d is still open"
              .formatted(open.text(), opened.line(), opened.column()));
    }
    return advance().place();
  }

  private InvalidInputException unexpected(String wanted, String hint) {
    String found =
        token.type() == TokenType.END ? "the end of the file" : Words.quoted(token.place().text());
    return new InvalidInputException(
        token.place(), "expected " + wanted + ", found " + found, hint);
  }
}
