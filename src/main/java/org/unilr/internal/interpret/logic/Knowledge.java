package org.unilr.internal.interpret.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Logic;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.logic.Formula.Literal;
import org.unilr.internal.interpret.logic.Formula.Symbol;
import org.unilr.internal.interpret.logic.Formula.Thing;
import org.unilr.internal.interpret.logic.Formula.Use;

/** What a grammar knows beyond any text. Any number of threads can share it. */
public final class Knowledge {
  private static final Thing X = new Thing("X", true);
  private static final Thing Y = new Thing("Y", true);
  private static final Thing Z = new Thing("Z", true);
  private static final Thing SITUATION = new Thing("W0", true);

  private record Axiom(Formula given, Formula follows) {
    Formula closed() {
      Set<Thing> known = given.things();
      return Formula.whenever(
          known.stream().filter(Thing::isVariable).toList(),
          given,
          Formula.some(
              follows.things().stream()
                  .filter(it -> it.isVariable() && !known.contains(it))
                  .toList(),
              follows));
    }
  }

  private record Word(Symbol symbol, String partOfSpeech) {}

  private final List<Axiom> declared;
  private final Senses senses;

  /** Reads the grammar's file of senses, if it has one. */
  public Knowledge(Logic logic) {
    declared =
        logic.axioms().stream()
            .map(axiom -> new Axiom(formula(axiom.given()), formula(axiom.follows())))
            .toList();
    Declarations.Reference file = logic.senses();
    senses = file == null ? new Senses() : new Senses(file);
  }

  private static Formula formula(List<Logic.Literal> literals) {
    List<Formula> parts = new ArrayList<>();
    for (Logic.Literal literal : literals) {
      List<Thing> things = literal.predicate().arguments().stream().map(Knowledge::thing).toList();
      boolean ofEvent = things.size() == 1 && things.get(0).isEvent();
      Formula plain =
          new Literal(
              new Symbol(literal.predicate().functor(), things.size(), ofEvent, false),
              things,
              Use.OTHER);
      parts.add(literal.holds() ? plain : Formula.not(plain));
    }
    return Formula.and(parts);
  }

  private static Thing thing(Value value) {
    return value instanceof Value.Variable variable
        ? new Thing(variable.isAnonymous() ? "X" + variable.name() : variable.name(), true)
        : Thing.named(Values.spelling(value));
  }

  boolean isNoun(String word) {
    return !senses.of("noun", word).isEmpty();
  }

  /** Returns the axioms that bear on some formulas. Each also holds in other situations. */
  List<Formula> about(List<Formula> formulas) {
    List<Literal> literals = formulas.stream().flatMap(Formula::literals).toList();
    Set<Axiom> axioms = new LinkedHashSet<>();
    addSenses(withDeclaredWords(literals), axioms);
    // "Black and white" shows that the two do not exclude each other.
    axioms.removeIf(axiom -> formulas.stream().anyMatch(formula -> refutes(formula, axiom)));
    addOrders(literals, axioms);
    addCounts(literals, axioms);
    Set<Symbol> present =
        literals.stream().map(Literal::symbol).collect(Collectors.toCollection(HashSet::new));
    axioms.addAll(declared);
    List<Axiom> open = new ArrayList<>(axioms);
    axioms.forEach(
        axiom ->
            open.add(new Axiom(axiom.given.within(SITUATION), axiom.follows.within(SITUATION))));
    List<Formula> chosen = new ArrayList<>();
    int before;
    do {
      before = chosen.size();
      for (Axiom axiom : List.copyOf(open)) {
        if (axiom.given.literals().allMatch(literal -> present.contains(literal.symbol()))) {
          open.remove(axiom);
          chosen.add(axiom.closed());
          axiom.follows.literals().forEach(literal -> present.add(literal.symbol()));
        }
      }
    } while (chosen.size() > before);
    return chosen;
  }

  /** Adds the nouns and verbs that the declared axioms lead to, since those have senses too. */
  private List<Literal> withDeclaredWords(List<Literal> literals) {
    Set<Symbol> present =
        literals.stream().map(it -> it.symbol().situated(false)).collect(Collectors.toSet());
    List<Literal> all = new ArrayList<>(literals);
    for (Axiom axiom : declared) {
      if (axiom.given instanceof Literal word
          && axiom.follows instanceof Literal wider
          && present.contains(word.symbol())) {
        all.add(
            new Literal(
                wider.symbol(), wider.arguments(), wider.symbol().ofEvent() ? Use.VERB : Use.NOUN));
      }
    }
    return all;
  }

  private static boolean refutes(Formula formula, Axiom axiom) {
    if (axiom.follows instanceof Literal) {
      return false;
    }
    List<Set<List<Thing>>> holders = new ArrayList<>();
    for (Formula side : List.of(axiom.given, axiom.follows)) {
      Symbol symbol = side.literals().findFirst().orElseThrow().symbol();
      holders.add(
          formula
              .literals()
              .filter(it -> it.symbol().situated(false).equals(symbol))
              .map(Literal::arguments)
              .collect(Collectors.toSet()));
    }
    return !Collections.disjoint(holders.get(0), holders.get(1));
  }

  private void addSenses(List<Literal> literals, Set<Axiom> axioms) {
    Map<Word, String> senseByWord = chooseSenses(literals);
    senseByWord.forEach(
        (word, sense) -> {
          Set<String> wider = senses.including(sense);
          List<String> excluded = senses.excluded(sense);
          Formula said = saying(word.symbol);
          senseByWord.forEach(
              (other, otherSense) -> {
                if (!other.equals(word) && other.symbol.arity() == word.symbol.arity()) {
                  if (wider.contains(otherSense)) {
                    axioms.add(new Axiom(said, saying(other.symbol)));
                  } else if (!Collections.disjoint(excluded, senses.including(otherSense))) {
                    axioms.add(new Axiom(said, Formula.not(saying(other.symbol))));
                  }
                }
              });
        });
  }

  /**
   * A word has one sense in a problem, or a tree would be a plant and so a factory. That is its
   * usual one, unless another includes the usual sense of some other word.
   */
  private Map<Word, String> chooseSenses(List<Literal> literals) {
    Map<Word, List<String>> sensesByWord = new LinkedHashMap<>();
    for (Literal literal : literals) {
      Symbol symbol = literal.symbol().situated(false);
      String part =
          switch (literal.use()) {
            case NOUN -> "noun";
            case VERB -> "verb";
            case MODIFIER -> symbol.ofEvent() ? "adv" : "adj";
            default -> "";
          };
      sensesByWord.put(new Word(symbol, part), senses.of(part, symbol.word()));
    }
    // A noun that is also an adjective here, like "orange", must not make a fruit of a shirt.
    Set<Word> all = Set.copyOf(sensesByWord.keySet());
    sensesByWord
        .keySet()
        .removeIf(
            word -> word.partOfSpeech.equals("noun") && all.contains(new Word(word.symbol, "adj")));
    sensesByWord.values().removeIf(List::isEmpty);
    Map<Word, String> chosen = new LinkedHashMap<>();
    sensesByWord.forEach(
        (word, own) -> {
          Set<String> reached = new HashSet<>();
          sensesByWord.forEach(
              (other, theirs) -> {
                if (!other.symbol.word().equals(word.symbol.word())) {
                  reached.addAll(senses.including(theirs.get(0)));
                }
              });
          chosen.put(word, own.stream().filter(reached::contains).findFirst().orElse(own.get(0)));
        });
    return chosen;
  }

  private static Formula saying(Symbol symbol) {
    return new Literal(
        symbol,
        IntStream.range(0, symbol.arity()).mapToObj(List.of(X, Y)::get).toList(),
        Use.OTHER);
  }

  private static void addOrders(List<Literal> literals, Set<Axiom> axioms) {
    for (Literal literal : literals) {
      String word = literal.symbol().word();
      if (literal.use() == Use.COMPARISON) {
        axioms.add(new Axiom(Formula.of(word, X, Y), Formula.not(Formula.of(word, Y, X))));
        axioms.add(
            new Axiom(
                Formula.and(List.of(Formula.of(word, X, Y), Formula.of(word, Y, Z))),
                Formula.of(word, X, Z)));
        String adjective = word.substring(word.indexOf(' ') + 1);
        axioms.add(
            new Axiom(
                Formula.and(List.of(Formula.of(word, X, Y), Formula.of(adjective, Y))),
                Formula.of(adjective, X)));
      }
    }
  }

  private static void addCounts(List<Literal> literals, Set<Axiom> axioms) {
    List<Literal> counts = literals.stream().filter(literal -> literal.use() == Use.COUNT).toList();
    for (Literal one : counts) {
      for (Literal other : counts) {
        Axiom axiom =
            new Axiom(Bound.in(one).of(X, number(one)), Bound.in(other).of(X, number(other)));
        if (!axiom.given.equals(axiom.follows)
            && Bound.in(one).implies(number(one), Bound.in(other), number(other))) {
          axioms.add(axiom);
        }
      }
    }
  }

  private static String number(Literal count) {
    return count.arguments().get(count.arguments().size() - 1).name();
  }
}
