package org.unilr.internal.grammar.notation.prolog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.prolog.PrologLexer.Token;
import org.unilr.internal.grammar.notation.prolog.PrologLexer.TokenType;
import org.unilr.internal.grammar.notation.reading.Cursor;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Words;

/** Reads clauses in Prolog syntax, by operator precedence. */
public final class PrologReader {
  private static final int CLAUSE = 1200;

  /** An infix operator with the loosest priorities of its two operands. */
  private record Infix(int priority, int left, int right) {}

  private static final Map<String, Infix> INFIX = new HashMap<>();
  private static final Map<String, Integer> PREFIX =
      Map.of(":-", CLAUSE, "\\+", 900, "each", 200, "-", 200, "@", 100, "$", 100);
  private static final Set<String> PROLOG_DECLARATIONS =
      Set.of("table", "dynamic", "discontiguous");

  static {
    infix(1200, 0, 0, ":-", "-->", ":=");
    infix(1160, 0, 0, "from");
    infix(1150, 1, 0, "means");
    infix(1140, 0, 0, "::");
    infix(1130, 0, 0, "=>");
    infix(1100, 0, 1, ";", "|");
    infix(1060, 0, 0, "if");
    infix(1050, 0, 1, "->");
    infix(1000, 0, 1, ",");
    infix(700, 0, 0, "=", "\\=", "==", "\\==", "=..", "is", "<", ">", "=<", ">=", "=:=", "=\\=");
    infix(680, 0, 1, "^");
    infix(650, 0, 1, "&");
    infix(500, 1, 0, "+", "-");
    infix(400, 1, 0, "*", "/", "//");
    infix(150, 0, 1, ":");
  }

  private final Source source;
  private final Cursor cursor;
  private final PrologLexer lexer;
  private final boolean isProlog;
  private Token token;

  /** Plain Prolog differs from {@code .ug} in a few operators. */
  public PrologReader(Source source, boolean isProlog) {
    this.source = source;
    this.isProlog = isProlog;
    this.cursor = new Cursor(source);
    this.lexer = new PrologLexer(cursor);
    this.token = new Token(TokenType.FULL_STOP, "", source.place(0, 0), false);
  }

  /** A side that is 1 associates: it may hold an operator of the same priority. */
  private static void infix(int priority, int left, int right, String... names) {
    for (String name : names) {
      INFIX.put(name, new Infix(priority, priority - 1 + left, priority - 1 + right));
    }
  }

  /** Reads every clause. After a syntax error it goes on with the next clause. */
  public void forEachClause(Errors errors, Consumer<Node> consumer) {
    while (token.type() != TokenType.END) {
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
        throw unexpected("an operator or a full stop", "is the full stop missing before this?");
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
    Node left = operand(commaJoins);
    int leftPriority = 0;
    Infix infix = infixHere(commaJoins);
    while (infix != null && infix.priority <= loosest && leftPriority <= infix.left) {
      String operator = advance().text();
      Node right = term(infix.right, commaJoins);
      left =
          new Node(
              Node.Kind.COMPOUND,
              operator,
              List.of(left, right),
              left.place().through(right.place()));
      leftPriority = infix.priority;
      infix = infixHere(commaJoins);
      cursor.descend();
      levels++;
    }
    cursor.ascend(levels);
    return left;
  }

  private @Nullable Infix infixHere(boolean commaJoins) {
    if (isProlog && token.type() == TokenType.NAME && token.text().equals("^")) {
      return new Infix(200, 199, 200);
    }
    if (isProlog && token.text().equals("if")) {
      return null;
    }
    boolean joins =
        token.type() == TokenType.NAME || (commaJoins && (token.is(",") || token.is("|")));
    return joins ? INFIX.get(token.text()) : null;
  }

  private Node operand(boolean commaJoins) {
    if (!startsTerm()) {
      throw unexpected("a term", "is there a comma too many, or a bracket too few?");
    }
    Token first = advance();
    return switch (first.type()) {
      case VARIABLE -> applied(new Node(Node.Kind.VARIABLE, first.text(), first.place()));
      case NUMBER -> new Node(Node.Kind.NUMBER, first.text(), first.place());
      case STRING -> new Node(Node.Kind.STRING, first.text(), first.place());
      case PUNCTUATION -> bracketed(first);
      default -> named(first, commaJoins);
    };
  }

  private boolean startsTerm() {
    return token.type() == TokenType.PUNCTUATION
        ? token.is("(") || token.is("[") || token.is("{")
        : token.type() != TokenType.FULL_STOP && token.type() != TokenType.END;
  }

  private Node named(Token name, boolean commaJoins) {
    if (token.is("(") && token.attached() && !name.text().equals(":-")) {
      Token open = advance();
      List<Node> arguments = arguments();
      return new Node(
          Node.Kind.COMPOUND, name.text(), arguments, name.place().through(close(open, ")")));
    }
    Integer priority =
        isProlog && PROLOG_DECLARATIONS.contains(name.text())
            ? Integer.valueOf(1150)
            : PREFIX.get(name.text());
    boolean infixFollows = infixHere(false) != null && !PREFIX.containsKey(token.text());
    if (name.type() == TokenType.QUOTED_NAME || priority == null || !startsTerm() || infixFollows) {
      return new Node(Node.Kind.ATOM, name.text(), name.place());
    }
    Node operand = term(priority, commaJoins);
    Place place = name.place().through(operand.place());
    return name.text().equals("-") && operand.kind() == Node.Kind.NUMBER
        ? new Node(Node.Kind.NUMBER, "-" + operand.name(), place)
        : new Node(Node.Kind.COMPOUND, name.text(), List.of(operand), place);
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
