package org.unilr.internal.tools.checks;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** Finds the slots and intents whose patterns ask for a functor that no meaning can have. */
final class PatternChecks {
  private final Map<String, Set<Integer>> aritiesByFunctor = new TreeMap<>();

  /** The names that a word or an atom could give a functor, if it were applied. */
  private final Set<String> names = new HashSet<>();

  private boolean applies;
  private boolean takesAnyWord;

  private PatternChecks(Grammar grammar) {
    for (Rule rule : grammar.rules()) {
      rule.meanings().forEach(meaning -> Values.walk(meaning.result(), this::collect));
      rule.categories().forEach(category -> Values.walk(category.asValue(), this::collect));
      if (rule.meanings().isEmpty()) {
        aritiesByFunctor
            .computeIfAbsent(rule.mother().name(), name -> new TreeSet<>())
            .add(rule.daughterCategories().size());
      }
      for (Daughter daughter : rule.daughters()) {
        if (daughter.element() instanceof Terminal word) {
          takesAnyWord |= word.word() == null;
          Stream.of(word.word(), word.stem())
              .filter(Objects::nonNull)
              .map(Words::caseless)
              .forEach(names::add);
        }
      }
    }
  }

  private void collect(Value value) {
    if (value instanceof Compound compound) {
      applies |= compound.is(Functors.APPLY, 2) && !isPlaceholderCall(compound);
      aritiesByFunctor
          .computeIfAbsent(compound.functor(), name -> new TreeSet<>())
          .add(compound.arguments().size());
    } else if (value instanceof Atom atom) {
      names.add(Words.caseless(atom.name()));
    }
  }

  private static boolean isPlaceholderCall(Compound call) {
    Value function = Values.functionAndArguments(call).get(0);
    return function instanceof Atom atom && SemanticRule.CALLS.containsKey(atom);
  }

  static void report(Grammar grammar, Warnings warnings) {
    PatternChecks checks = new PatternChecks(grammar);
    Declarations declared = grammar.declarations();
    Set<Source> modules = declared.files().modules();
    declared.slots().stream()
        .filter(slot -> !modules.contains(slot.place().source()))
        .forEach(slot -> checks.check("slot", slot.pattern(), slot.place(), warnings));
    declared.intents().stream()
        .filter(intent -> !modules.contains(intent.place().source()))
        .forEach(intent -> checks.check("intent", intent.pattern(), intent.place(), warnings));
  }

  private void check(String kind, Value pattern, Place place, Warnings warnings) {
    if (pattern instanceof Compound term
        && Functors.isPredicate(term.functor())
        && !canOccur(term)) {
      Set<Integer> arities = aritiesByFunctor.get(term.functor());
      warnings.add(
          "patterns never match",
          place.find(term.functor()),
          "part of this %s never matches: no meaning has %s/%s"
              .formatted(kind, term.functor(), term.arguments().size()),
          () ->
              arities != null
                  ? "meanings have " + term.functor() + "/" + arities.iterator().next()
                  : Spelling.hint(
                      term.functor(),
                      aritiesByFunctor.keySet(),
                      "'unilr parse' shows the meaning to match"));
    }
    Values.parts(pattern).forEach(part -> check(kind, part, place, warnings));
  }

  private boolean canOccur(Compound term) {
    Set<Integer> arities = aritiesByFunctor.get(term.functor());
    return (arities != null && arities.contains(term.arguments().size()))
        || (applies
            && (takesAnyWord || arities != null || names.contains(Words.caseless(term.functor()))));
  }
}
