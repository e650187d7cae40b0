package org.unilr.testing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/**
 * A slow and obviously right parser for {@code .ug} grammars. It applies every rule to every
 * sequence of phrases until nothing is new, on plain values with substitutions, and then lists the
 * trees in which no phrase dominates its like.
 */
public final class ReferenceParser {
  private static final int MOST_PHRASES = 150;
  private static final int MOST_STEPS = 100_000;
  private static final int MOST_TREES = 2000;

  /** The grammar or the sentence is too large for this parser. */
  public static final class GaveUp extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private record Phrase(int start, int end, Value category) {}

  /** A rule as it reads with its variables filled in, and its daughters. */
  private record Use(Value reading, List<Phrase> daughters) {}

  private final Grammar grammar;
  private final List<String> words;
  private final List<String> features;
  private final Map<Phrase, Set<Use>> usesByPhrase = new LinkedHashMap<>();
  private int steps;

  public ReferenceParser(Grammar grammar, List<String> features, List<String> words) {
    this.grammar = grammar;
    this.features = features;
    this.words = words;
  }

  /** Returns each parse in Penn brackets. */
  public List<String> trees() {
    int before;
    do {
      before = usesByPhrase.values().stream().mapToInt(Set::size).sum();
      for (Rule rule : grammar.rules()) {
        for (int start = 0; start <= words.size(); start++) {
          extend(rule, start, start, List.of(), Map.of());
        }
      }
    } while (usesByPhrase.values().stream().mapToInt(Set::size).sum() > before);
    Phrase top =
        new Phrase(0, words.size(), Values.canonical(term(grammar.rule(Grammar.TOP).mother(), 0)));
    return usesByPhrase.containsKey(top)
        ? trees(top, Set.of()).stream().map(String::strip).toList()
        : List.of();
  }

  private void extend(
      Rule rule, int start, int end, List<Phrase> daughters, Map<Value, Value> bindings) {
    if (++steps > MOST_STEPS || usesByPhrase.size() > MOST_PHRASES) {
      throw new GaveUp();
    }
    int index = daughters.size();
    if (index == rule.daughters().size()) {
      Value mother = Values.canonical(filled(term(rule.mother(), 0), bindings));
      if (mother.toString().length() > 3000) {
        throw new GaveUp();
      }
      usesByPhrase
          .computeIfAbsent(new Phrase(start, end, mother), key -> new LinkedHashSet<>())
          .add(new Use(reading(rule, bindings), daughters));
    } else if (rule.daughters().get(index).element() instanceof Category wanted) {
      for (Phrase phrase : List.copyOf(usesByPhrase.keySet())) {
        Map<Value, Value> more = new HashMap<>(bindings);
        if (phrase.start == end
            && unify(
                term(wanted, index + 1),
                Values.substitute(phrase.category, v -> new Variable(v.name() + "/" + index)),
                more)) {
          extend(rule, start, phrase.end, with(daughters, phrase), more);
        }
      }
    } else if (end < words.size()
        && words.get(end).equals(((Terminal) rule.daughters().get(index).element()).word())) {
      extend(
          rule,
          start,
          end + 1,
          with(daughters, new Phrase(end, end + 1, Atom.symbol(words.get(end)))),
          bindings);
    }
  }

  private static <T> List<T> with(Collection<T> elements, T last) {
    return Stream.concat(elements.stream(), Stream.of(last)).toList();
  }

  private Value term(Category category, int position) {
    return new Compound(
        category.name(),
        features.stream()
            .map(f -> category.features().getOrDefault(f, new Variable(f + position)))
            .toList());
  }

  private Value reading(Rule rule, Map<Value, Value> bindings) {
    List<Value> categories = new ArrayList<>();
    for (Category category : rule.categories()) {
      categories.add(
          new Structure(Atom.symbol(category.name()), new TreeMap<>(category.features())));
    }
    return Values.canonical(filled(new Compound("", categories), bindings));
  }

  private static Value filled(Value value, Map<Value, Value> bindings) {
    return Values.substitute(
        value, v -> bindings.containsKey(v) ? filled(bindings.get(v), bindings) : v);
  }

  private static boolean unify(Value first, Value second, Map<Value, Value> bindings) {
    Value a = filled(first, bindings);
    Value b = filled(second, bindings);
    if (a.equals(b)) {
      return true;
    }
    if (a instanceof Variable) {
      bindings.put(a, b);
      return !Values.contains(b, a::equals);
    }
    if (b instanceof Variable) {
      return unify(b, a, bindings);
    }
    return a instanceof Compound x
        && b instanceof Compound y
        && x.is(y.functor(), y.arguments().size())
        && IntStream.range(0, x.arguments().size())
            .allMatch(i -> unify(x.argument(i), y.argument(i), bindings));
  }

  /** Returns the trees, each with a space before it. An empty phrase prints as nothing. */
  private List<String> trees(Phrase phrase, Set<Phrase> above) {
    if (++steps > 2 * MOST_STEPS) {
      throw new GaveUp();
    }
    if (phrase.category instanceof Atom word) {
      return List.of(" (X " + word.name() + ")");
    }
    String label = ((Compound) phrase.category).functor().replace("$top", "ROOT");
    List<String> trees = new ArrayList<>();
    for (Use use : above.contains(phrase) ? Set.<Use>of() : usesByPhrase.get(phrase)) {
      List<String> rows = List.of("");
      for (Phrase daughter : use.daughters) {
        List<String> below = trees(daughter, Set.copyOf(with(above, phrase)));
        if ((long) rows.size() * below.size() + trees.size() > MOST_TREES) {
          throw new GaveUp();
        }
        rows = rows.stream().flatMap(row -> below.stream().map(row::concat)).toList();
      }
      boolean preterminal =
          use.daughters.size() == 1 && use.daughters.get(0).category instanceof Atom;
      for (String row : rows) {
        boolean hidden = phrase.start == phrase.end && !label.equals("ROOT");
        trees.add(
            hidden ? "" : " (" + label + (preterminal ? " " + words.get(phrase.start) : row) + ")");
      }
    }
    return trees;
  }
}
