package org.unilr.internal.grammar.notation.dcg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.notation.prolog.NodeValues;
import org.unilr.internal.grammar.notation.prolog.PrologReader;
import org.unilr.internal.grammar.notation.reading.StartCategory;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Words;

/** Reads a pure definite clause grammar. Arguments become the features 1, 2, and so on. */
public final class DcgReader {
  private static final int MOST_ALTERNATIVES = 10_000;
  private static final Set<String> CONTROL = Set.of("!", "\\+", "->", "call", "phrase");
  private static final String PURE_HINT =
      "only pure DCGs are read; say it with arguments and more rules instead";

  private final Source source;
  private final NodeValues values = new NodeValues(false);
  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, Declarations.Label> labelByName = new LinkedHashMap<>();
  private final Map<String, Integer> firstArityByName = new HashMap<>();
  private @Nullable Node start;

  public DcgReader(Source source) {
    this.source = source;
  }

  public Grammar read() {
    Errors errors = new Errors();
    new PrologReader(source, true).forEachClause(errors, this::clause);
    errors.throwIfAny();
    Category top = StartCategory.of(start == null ? null : startCategory(start), rules, source);
    if (start == null) {
      top = top.withFeatures(Map.of());
    }
    Declarations declarations = Declarations.ofLabels(List.copyOf(labelByName.values()));
    return Grammar.of(Notation.DCG, top, rules, declarations, List.of(source));
  }

  private Category startCategory(Node node) {
    return node.kind() == Node.Kind.ATOM
        ? new Category(node.name(), Map.of(), node.place())
        : category(node);
  }

  private void clause(Node clause) {
    if (clause.is(":-", 1)) {
      // Other directives, such as table or module, do not change the language.
      start = clause.part(0).is("start", 1) ? clause.part(0).part(0) : start;
      return;
    }
    if (!clause.is("-->", 2)) {
      throw clause.error(
          "this is a Prolog clause, not a grammar rule",
          "a rule looks like: s --> np, [word], vp.");
    }
    if (clause.part(0).is(",", 2)) {
      throw clause.part(0).error("pushback is not supported", PURE_HINT);
    }
    Category mother = category(clause.part(0));
    for (List<Daughter> daughters : alternatives(clause.part(1))) {
      rules.add(new Rule(mother, daughters, clause.place()));
    }
  }

  private List<List<Daughter>> alternatives(Node body) {
    List<List<Daughter>> all = new ArrayList<>();
    if (body.is(";", 2) || body.is("|", 2)) {
      all.addAll(alternatives(body.part(0)));
      all.addAll(alternatives(body.part(1)));
    } else if (body.is(",", 2)) {
      List<List<Daughter>> rests = alternatives(body.part(1));
      for (List<Daughter> first : alternatives(body.part(0))) {
        rests.forEach(rest -> all.add(Stream.concat(first.stream(), rest.stream()).toList()));
        if (all.size() > MOST_ALTERNATIVES) {
          throw body.error(
              "this rule has more than " + MOST_ALTERNATIVES + " alternatives",
              "give its parts rules of their own");
        }
      }
    } else if (body.isClosedList()) {
      all.add(body.parts().stream().map(word -> new Daughter(terminal(word))).toList());
    } else if (body.kind() == Node.Kind.STRING) {
      all.add(
          Words.split(body.name()).stream()
              .map(word -> new Daughter(Terminal.literal(word)))
              .toList());
    } else {
      all.add(List.of(new Daughter(category(body))));
    }
    return all;
  }

  private Terminal terminal(Node word) {
    return word.kind() == Node.Kind.VARIABLE
        ? new Terminal(null, List.of(), null, values.value(word))
        : Terminal.literal(word.text("a word"));
  }

  private Category category(Node node) {
    if (node.name().equals("{}")) {
      throw node.error(
          "the goal " + Words.quoted(node.place().text()) + " is Prolog code", PURE_HINT);
    }
    if (node.kind() != Node.Kind.ATOM && node.kind() != Node.Kind.COMPOUND) {
      throw node.error("expected a nonterminal", "a nonterminal looks like np or np(Number)");
    }
    if (CONTROL.contains(node.name())
        && (!node.parts().isEmpty() || node.name().equals("!"))
        && !isDefined(node)) {
      throw node.error(Words.quoted(node.name()) + " is Prolog control", PURE_HINT);
    }
    Map<String, Value> arguments = new LinkedHashMap<>();
    node.parts()
        .forEach(part -> arguments.put(String.valueOf(arguments.size() + 1), values.value(part)));
    int arity = arguments.size();
    if (firstArityByName.computeIfAbsent(node.name(), name -> arity) == arity) {
      return new Category(node.name(), arguments, node.place());
    }
    // As in Prolog, another number of arguments makes another nonterminal.
    Category other = new Category(node.name() + "//" + arity, arguments, node.place());
    labelByName.putIfAbsent(
        other.name(), new Declarations.Label(other.withFeatures(Map.of()), node.name()));
    return other;
  }

  /** A grammar may well have a nonterminal of its own named call or phrase. */
  private boolean isDefined(Node node) {
    return Character.isLetter(node.name().charAt(0))
        && Pattern.compile("(?m)^\\s*" + node.name() + "\\(.*\\)\\s*-->")
            .matcher(source.text())
            .find();
  }
}
