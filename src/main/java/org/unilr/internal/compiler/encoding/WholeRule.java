package org.unilr.internal.compiler.encoding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.support.collect.IntList;

/**
 * A rule with every feature, for phase three. Its term has the shape of those in {@link RuleTerms};
 * the extras are its variables and then its links.
 *
 * @param links the nested categories that the rule brings in, such as the one on a gap list
 */
public record WholeRule(Term term, List<Variable> variables, List<Link> links) {
  /** A nested category at a position of the rule: 0 is the mother, 1 the first daughter. */
  public record Link(int position, String feature, @Nullable Value type, int extra) {}

  static WholeRule of(Rule rule, Vocabulary vocabulary) {
    Heap heap = new Heap();
    Map<Variable, Integer> variables = new LinkedHashMap<>();
    LinkingEncoder encoder = new LinkingEncoder(vocabulary, heap, variables);
    int[] parts = new int[RuleTerms.FIRST_DAUGHTER + rule.daughters().size()];
    parts[RuleTerms.MOTHER] = encoder.category(rule.mother());
    for (int i = 0; i < rule.daughters().size(); i++) {
      encoder.position = i + 1;
      parts[RuleTerms.FIRST_DAUGHTER + i] = encoder.element(rule.daughters().get(i).element());
    }
    IntList extras = new IntList();
    variables.values().forEach(extras::add);
    List<Link> links = new ArrayList<>();
    for (Link found : encoder.found) {
      Optional<Link> inMother =
          encoder.found.stream().filter(other -> respells(found, other)).findFirst();
      if (inMother.isPresent()) {
        heap.unify(found.extra, inMother.get().extra);
      } else {
        links.add(new Link(found.position, found.feature, found.type, extras.add(found.extra)));
      }
    }
    parts[RuleTerms.EXTRAS] = encoder.tuple(extras.toArray());
    return new WholeRule(
        heap.extract(encoder.tuple(parts)), List.copyOf(variables.keySet()), links);
  }

  /** A slash that both the mother and a daughter spell out is passed on, not brought in. */
  private static boolean respells(Link daughter, Link mother) {
    return daughter.position > 0
        && mother.position == 0
        && daughter.feature.equals(mother.feature)
        && Objects.equals(daughter.type, mother.type);
  }

  /** Notes the links, with heap addresses in place of indexes. */
  private static final class LinkingEncoder extends Encoder {
    final List<Link> found = new ArrayList<>();
    int position;

    LinkingEncoder(Vocabulary vocabulary, Heap heap, Map<Variable, Integer> variables) {
      super(vocabulary, heap, variables);
    }

    @Override
    protected void linked(String feature, @Nullable Value type, int link) {
      if (type != null) {
        found.add(new Link(position, feature, type, link));
      }
    }
  }
}
