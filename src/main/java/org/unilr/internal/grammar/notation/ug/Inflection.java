package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.rule.JoinSpelling;
import org.unilr.internal.support.text.InputWord;

/** Joins a stem and an ending, as in {@code "try" + "s"}, by the grammar's spelling rules. */
final class Inflection {
  /** {@code form("tries", "try")} is a word with its lemma. */
  static final String FORM = "form";

  final List<JoinSpelling> rules = new ArrayList<>();

  /** The replacement is tried at once, since the rule may first apply to a user's sentence. */
  void declare(Node spelling) {
    Pattern pattern = regex(spelling.part(0));
    String replacement = spelling.part(1).text("a replacement");
    try {
      Pattern.compile("|" + pattern.pattern(), pattern.flags())
          .matcher("")
          .replaceFirst(replacement);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw spelling.error("bad replacement: " + e.getMessage(), "$1 is the first group");
    }
    rules.add(new JoinSpelling(pattern, replacement));
  }

  /** Turns each lone plus sign among a rule's daughters into the word that joins two parts. */
  static Node withJoins(Node node, boolean isDaughter) {
    if (isDaughter && node.kind() == Node.Kind.ATOM && node.name().equals("+")) {
      return new Node(Node.Kind.STRING, InputWord.JOIN, node.place());
    }
    if (node.is("=>", 2)) {
      return node.withParts(List.of(node.part(0), withJoins(node.part(1), true)));
    }
    boolean holdsDaughters =
        isDaughter ? DaughterGroups.isGroup(node) : node.is("::", 2) || node.is("means", 2);
    return holdsDaughters ? node.mapParts(part -> withJoins(part, isDaughter)) : node;
  }

  static Pattern regex(Node node) {
    try {
      return Pattern.compile(node.text("a regular expression"), Pattern.UNICODE_CHARACTER_CLASS);
    } catch (PatternSyntaxException e) {
      throw node.error("bad regular expression: " + e.getDescription(), "the syntax is Java's");
    }
  }

  /** Returns the form that a sum of two strings stands for, and any other term as it is. */
  Node join(Node sum) {
    if (!sum.is("+", 2) || sum.part(1).kind() != Node.Kind.STRING) {
      return sum;
    }
    Node left = sum.part(0);
    Node word = left.is(FORM, 2) ? left.part(0) : left;
    if (word.kind() != Node.Kind.STRING) {
      return sum;
    }
    String spelling = JoinSpelling.join(rules, word.name(), sum.part(1).name());
    Node joined = new Node(Node.Kind.STRING, spelling, word.place());
    Node lemma = left.is(FORM, 2) ? left.part(1) : left;
    return new Node(Node.Kind.COMPOUND, FORM, List.of(joined, lemma), sum.place());
  }
}
