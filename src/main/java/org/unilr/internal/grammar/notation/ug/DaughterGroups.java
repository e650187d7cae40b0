package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.collect.Products;

/**
 * Spells out the optional, repeated and alternative daughters of a rule. A rule becomes one for
 * each choice, so features, heads and gaps work as in any other. Repetitions and choices of words
 * become hidden categories.
 */
final class DaughterGroups {
  static final Atom ABSENT = Atom.symbol("none");

  private static final int MOST_RULES = 1024;
  private static final String OPTIONAL = "opt";
  private static final String ONE_OR_MORE = "some";
  private static final String ANY_NUMBER = "many";

  /**
   * One way to spell out a daughter: plain daughters, and what they mean together, given what each
   * means.
   */
  record Choice(List<Node> daughters, Function<List<Value>, Value> meaning) {
    static Choice of(Node daughter) {
      return new Choice(List.of(daughter), meanings -> meanings.get(0));
    }

    static Choice empty(Value meaning) {
      return new Choice(List.of(), none -> meaning);
    }
  }

  private final Consumer<Node> addRule;
  private final Map<String, Category> hiddenByName = new LinkedHashMap<>();

  DaughterGroups(Consumer<Node> addRule) {
    this.addRule = addRule;
  }

  /** Returns the categories that were made up, which trees leave out. */
  Collection<Category> hidden() {
    return hiddenByName.values();
  }

  static Node unlabelled(Node daughter) {
    return daughter.is("=", 2) ? daughter.part(1) : daughter;
  }

  static boolean isGroup(Node node) {
    return node.isClosedList()
        || node.is(";", 2)
        || (node.kind() == Node.Kind.COMPOUND
            && List.of(OPTIONAL, ONE_OR_MORE, ANY_NUMBER).contains(node.name()));
  }

  private static boolean isVocabulary(Node node) {
    return node.operands("&").stream().anyMatch(test -> test.is("vocabulary", 1));
  }

  /**
   * Tells whether a daughter stands in a rule as it is written. A vocabulary's phrase does so only
   * alone.
   */
  static boolean isPlain(Node daughter, boolean isAlone) {
    return !isGroup(unlabelled(daughter)) && (isAlone || !isVocabulary(unlabelled(daughter)));
  }

  static boolean hasPhrase(Node daughter) {
    Node node = unlabelled(daughter);
    return isGroup(node)
        ? node.parts().stream().anyMatch(DaughterGroups::hasPhrase)
        : !UgTerminals.isTerminal(node) || isVocabulary(node);
  }

  /** Returns each way to choose for all the daughters of a rule. */
  List<List<Choice>> spellOut(List<Node> daughters) {
    boolean isEntry = daughters.stream().noneMatch(DaughterGroups::hasPhrase);
    return rows(daughters, isEntry);
  }

  private List<List<Choice>> rows(List<Node> daughters, boolean isEntry) {
    List<List<Choice>> rows = List.of(List.of());
    for (Node daughter : daughters) {
      List<Choice> choices = choices(daughter, isEntry);
      if ((long) rows.size() * choices.size() > MOST_RULES) {
        throw daughter.error(
            "the choices of this rule multiply to more than " + MOST_RULES + " rules",
            "give some of them a category of their own");
      }
      rows = Products.extend(rows, choices);
    }
    return rows;
  }

  private List<Choice> choices(Node daughter, boolean isEntry) {
    Node node = unlabelled(daughter);
    if (daughter.is("=", 2)) {
      return choices(node, isEntry).stream().map(choice -> labelled(choice, daughter)).toList();
    }
    if (isVocabulary(node)
        || (node.is(";", 2) && !isEntry && !hasPhrase(node) && !canBeEmpty(node))) {
      Consumer<Node> define =
          name -> node.operands(";").forEach(option -> addRule.accept(rule(name, option)));
      return List.of(Choice.of(named(node, define)));
    }
    if (!isGroup(node)) {
      return List.of(Choice.of(node));
    }
    if (node.is(";", 2)) {
      return node.operands(";").stream()
          .flatMap(option -> choices(option, isEntry).stream())
          .toList();
    }
    boolean repeats = node.name().equals(ONE_OR_MORE) || node.name().equals(ANY_NUMBER);
    List<Choice> choices =
        new ArrayList<>(
            repeats ? List.of(Choice.of(repetition(node))) : sequences(node.parts(), isEntry));
    if (node.name().equals(OPTIONAL) || node.name().equals(ANY_NUMBER)) {
      choices.add(Choice.empty(repeats ? Atom.EMPTY_LIST : ABSENT));
    }
    return choices;
  }

  private static boolean canBeEmpty(Node daughter) {
    Node node = unlabelled(daughter);
    return isGroup(node)
        && (node.is(";", 2)
            ? node.parts().stream().anyMatch(DaughterGroups::canBeEmpty)
            : node.name().equals(OPTIONAL)
                || node.name().equals(ANY_NUMBER)
                || node.parts().stream().allMatch(DaughterGroups::canBeEmpty));
  }

  /** The label goes to the first phrase, or else to the first word. */
  private static Choice labelled(Choice choice, Node label) {
    List<Node> daughters = new ArrayList<>(choice.daughters);
    int at =
        IntStream.range(0, daughters.size())
            .filter(i -> hasPhrase(daughters.get(i)))
            .findFirst()
            .orElse(0);
    if (at < daughters.size() && !daughters.get(at).is("=", 2)) {
      daughters.set(at, label.withParts(List.of(label.part(0), daughters.get(at))));
    }
    return new Choice(daughters, choice.meaning);
  }

  private List<Choice> sequences(List<Node> parts, boolean isEntry) {
    List<Choice> choices = new ArrayList<>();
    for (List<Choice> row : rows(parts, isEntry)) {
      List<Node> daughters = row.stream().flatMap(choice -> choice.daughters.stream()).toList();
      choices.add(new Choice(daughters, meanings -> sequenceMeaning(parts, row, meanings)));
    }
    return choices;
  }

  /** A sequence means its only phrase, or the list of its phrases, or else its first word. */
  private static Value sequenceMeaning(List<Node> parts, List<Choice> row, List<Value> meanings) {
    List<Value> phrases = new ArrayList<>();
    List<Value> words = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < parts.size(); i++) {
      int to = from + row.get(i).daughters.size();
      Value meaning = row.get(i).meaning.apply(meanings.subList(from, to));
      (hasPhrase(parts.get(i)) ? phrases : words).add(meaning);
      from = to;
    }
    return phrases.size() > 1
        ? Values.list(phrases, Atom.EMPTY_LIST)
        : Stream.concat(phrases.stream(), words.stream()).findFirst().orElse(ABSENT);
  }

  /** A repetition means the list of its members. They all share the rule's variables. */
  private Node repetition(Node group) {
    Node member = Node.list(group.parts(), group.place());
    if (canBeEmpty(member)) {
      throw group.error("what is repeated here can be empty", "take the opt or many out of it");
    }
    Node first = new Node(Node.Kind.VARIABLE, "First" + Variable.INSTANCE, group.place());
    Node rest = new Node(Node.Kind.VARIABLE, "Rest" + Variable.INSTANCE, group.place());
    Node longer = new Node(Node.Kind.LIST, Node.WITH_TAIL, List.of(first, rest), group.place());
    Node ofOne = compound("->", list(first), list(first));
    Node ofMore = compound("->", list(first, rest), longer);
    return named(
        new Node(Node.Kind.COMPOUND, ONE_OR_MORE, group.parts(), group.place()),
        name -> {
          addRule.accept(compound("means", rule(name, member), ofOne));
          addRule.accept(compound("means", rule(name, member, name), ofMore));
        });
  }

  /** Returns a category that is named after a group, and has it defined if it is new. */
  private Node named(Node group, Consumer<Node> define) {
    Map<String, Node> variables = new LinkedHashMap<>();
    String name =
        describe(group, variables) + (variables.isEmpty() ? "" : "#" + hiddenByName.size());
    Node category = new Node(Node.Kind.ATOM, name, group.place());
    List<Node> features = new ArrayList<>();
    for (Node variable : variables.values()) {
      Node feature = new Node(Node.Kind.ATOM, "shared" + features.size(), group.place());
      features.add(compound("=", feature, variable));
    }
    category =
        features.isEmpty() ? category : compound(":", category, Node.list(features, group.place()));
    if (hiddenByName.putIfAbsent(name, new Category(name, Map.of(), group.place())) == null) {
      define.accept(category);
    }
    return category;
  }

  private static String describe(Node node, Map<String, Node> variables) {
    if (node.kind() == Node.Kind.VARIABLE && !node.name().equals("_")) {
      variables.putIfAbsent(node.name(), node);
      return Variable.stem(node.name());
    }
    List<String> parts =
        (node.is(";", 2) ? node.operands(";") : node.parts())
            .stream().map(part -> describe(part, variables)).toList();
    if (node.kind() == Node.Kind.STRING) {
      return PrologPrinter.quote(node.name(), '"');
    }
    if (node.is(";", 2)) {
      return "(" + String.join("; ", parts) + ")";
    }
    return node.kind() == Node.Kind.LIST
        ? parts.toString()
        : parts.isEmpty() ? node.name() : node.name() + "(" + String.join(", ", parts) + ")";
  }

  private static Node rule(Node mother, Node... daughters) {
    return compound("=>", mother, list(daughters));
  }

  private static Node list(Node... parts) {
    return Node.list(List.of(parts), parts[0].place());
  }

  private static Node compound(String name, Node left, Node right) {
    return new Node(Node.Kind.COMPOUND, name, List.of(left, right), left.place());
  }
}
