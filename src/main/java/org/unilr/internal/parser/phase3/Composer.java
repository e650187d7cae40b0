package org.unilr.internal.parser.phase3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.Decoder;
import org.unilr.internal.compiler.encoding.WordAtoms;
import org.unilr.internal.grammar.notation.ug.UgReader;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.Origin;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Reducer;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.support.collect.LazyArray;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.PhraseRow;

/**
 * Applies the semantic rules of a {@code .ug} grammar to a derivation, daughters first. Where a
 * rule has several, it backtracks through them, so one derivation can have any number of meanings.
 */
final class Composer {
  private final Instantiation parse;
  private final LazyArray<Optional<PlainMeaning>> plainByRule;
  private final List<InputWord> words;
  private final boolean partial;
  private final Reducer reducer;
  private final Budget budget;

  // By node. Going down from the last node visits daughters before their mothers.
  private final Value[] meanings;
  private final int[] nextChoices;
  private final long[] marks;
  private final @Nullable Terminal[] terminals;
  private final List<List<PhraseRow>> rowsByNode;

  /** The row of a vocabulary for the choice that is being tried. */
  private @Nullable PhraseRow row;

  /** Whether a test or some arithmetic of that choice has failed. */
  private boolean refused;

  private int node;
  private boolean imposed;
  private @Nullable FailedMeaning lastFailed;
  private @Nullable Value falseCondition;

  /** A partial derivation is one whose context is not known yet. */
  Composer(
      Instantiation parse,
      LazyArray<Optional<PlainMeaning>> plainByRule,
      boolean partial,
      Budget budget) {
    this.parse = parse;
    this.plainByRule = plainByRule;
    words = parse.words;
    this.partial = partial;
    this.budget = budget;
    reducer = new Reducer(budget, parse.mostDepth);
    meanings = new Value[parse.size()];
    nextChoices = new int[parse.size()];
    marks = new long[parse.size()];
    terminals = new Terminal[parse.size()];
    for (int mother = 0; mother < parse.size(); mother++) {
      int[] daughters = parse.daughters(mother);
      for (int i = 0; i < daughters.length; i++) {
        terminals[daughters[i]] =
            parse.rule(mother).daughters().get(i).element() instanceof Terminal word ? word : null;
      }
    }
    rowsByNode = new ArrayList<>(parse.size());
    for (int at = 0; at < parse.size(); at++) {
      rowsByNode.add(rowsOf(at));
    }
    node = parse.size() - 1;
  }

  private List<PhraseRow> rowsOf(int at) {
    Derivation phrase = parse.derivation(at);
    return phrase.isWord()
            || phrase.isGap()
            || words.get(phrase.start()).surface().phrases().isEmpty()
        ? List.of()
        : Placeholders.distinct(Placeholders.rows(parse.rule(at), phrase, words), parse.rule(at));
  }

  /** Moves on to the next way to apply the semantic rules, and tells whether there is one. */
  boolean advance() {
    node = Math.max(node, 0);
    while (node >= 0 && node < meanings.length) {
      budget.tick();
      if (tryNextChoice()) {
        node--;
      } else {
        nextChoices[node++] = 0;
      }
    }
    return node < 0;
  }

  /** Returns the meaning that the last {@link #advance} found. */
  Value meaning() {
    return reduce(current(meanings[0]));
  }

  private Value reduce(Value meaning) {
    Semantics semantics = parse.grammar().declarations().semantics();
    return semantics.functors().declares(FunctorKind.QUANTIFIES)
        ? reducer.reduce(meaning, new Sharing(semantics, parse.mostDepth, budget))
        : reducer.reduce(meaning);
  }

  /** Returns the last semantic rule that did not apply. */
  @Nullable FailedMeaning lastFailed() {
    return lastFailed;
  }

  private boolean tryNextChoice() {
    Optional<PlainMeaning> plain =
        parse.derivation(node).isWord()
            ? Optional.empty()
            : plainByRule.get(parse.derivation(node).rule());
    if (plain.isPresent() && rowsByNode.get(node).isEmpty()) {
      meanings[node] = plain.get().apply(node, parse.daughters(node), meanings);
      return nextChoices[node]++ == 0;
    }
    List<SemanticRule> choices =
        parse.derivation(node).isWord() ? List.of() : parse.rule(node).meanings();
    List<PhraseRow> rows = rowsByNode.get(node);
    int rowCount = Math.max(1, rows.size());
    if (choices.isEmpty()) {
      meanings[node] =
          rows.isEmpty()
              ? byDefault()
              : Placeholders.text(rows.get(nextChoices[node] % rowCount).value()).from(span());
      return nextChoices[node]++ < rowCount;
    }
    // A lone rule without conditions binds no features, and so leaves nothing to undo.
    boolean binds = choices.size() > 1 || !choices.get(0).conditions().isEmpty();
    if (binds && nextChoices[node] == 0) {
      marks[node] = parse.mark();
    }
    // A phrase that had a meaning, and is asked for another, is not the one to blame.
    boolean isFirstTry = nextChoices[node] == 0;
    FailedMeaning failed = lastFailed;
    while (nextChoices[node] < choices.size() * rowCount) {
      if (binds) {
        parse.undoTo(marks[node]);
      }
      row = rows.isEmpty() ? null : rows.get(nextChoices[node] % rowCount);
      SemanticRule choice = choices.get(nextChoices[node]++ / rowCount);
      try {
        if (apply(choice)) {
          return true;
        }
      } catch (LimitException e) {
        throw e.inRule(parse.rule(node).describe());
      }
      failed = new FailedMeaning(parse.rule(node), choice, span(), falseCondition).after(failed);
    }
    lastFailed = isFirstTry ? failed : lastFailed;
    if (binds) {
      parse.undoTo(marks[node]);
    }
    return false;
  }

  /** A word means its lemma, and a phrase what its head or its only phrase means. */
  private Value byDefault() {
    if (parse.derivation(node).isWord() || parse.rule(node).isLexical()) {
      return lemma();
    }
    int[] daughters = parse.daughters(node);
    Value[] below = new Value[daughters.length];
    Arrays.setAll(below, i -> meanings[daughters[i]]);
    return parse.rule(node).defaultMeaning(Arrays.asList(below));
  }

  private boolean apply(SemanticRule rule) {
    falseCondition = null;
    Map<Variable, Integer> addresses = new HashMap<>();
    List<Variable> syntactic = parse.wholeRule(node).variables();
    if (!rule.conditions().isEmpty()) {
      imposed = true;
      syntactic.forEach(variable -> addresses.put(variable, parse.extra(node, addresses.size())));
      for (Map.Entry<Integer, Map<String, Value>> condition : rule.conditions().entrySet()) {
        if (!parse.impose(node, condition.getKey(), condition.getValue(), addresses)) {
          return false;
        }
      }
    }
    Function<Variable, @Nullable Value> featureValue =
        variable -> {
          int index = syntactic.indexOf(variable);
          int address =
              index >= 0 ? parse.extra(node, index) : addresses.getOrDefault(variable, -1);
          return address < 0 ? null : plain(parse.decode(address));
        };
    Map<Variable, Value> bindings = new HashMap<>();
    for (int i = 0; i < rule.patterns().size(); i++) {
      if (!bind(rule.patterns().get(i), daughterMeaning(i), featureValue, bindings)) {
        return false;
      }
    }
    refused = false;
    meanings[node] = build(rule.result(), featureValue, bindings);
    return !refused;
  }

  private Value daughterMeaning(int index) {
    if (!parse.rule(node).isLexical()) {
      return meanings[parse.daughters(node)[index]];
    }
    Derivation entry = parse.derivation(node);
    return entry.end() - entry.start() == parse.rule(node).daughters().size()
        ? atomOf(lemmaAt(entry.start() + index))
            .from(new Span(entry.start() + index, entry.start() + index + 1))
        : lemma();
  }

  private boolean bind(
      Value pattern,
      Value meaning,
      Function<Variable, @Nullable Value> featureValue,
      Map<Variable, Value> bindings) {
    Value filled =
        Values.substitute(
            pattern,
            variable -> Objects.requireNonNullElse(featureValue.apply(variable), variable));
    if (filled instanceof Variable variable && !bindings.containsKey(variable)) {
      bindings.put(variable, meaning);
      return true;
    }
    Values.forEachVariable(
        filled,
        variable -> bindings.computeIfPresent(variable, (key, bound) -> reduce(current(bound))));
    return new Patterns(bindings, partial).match(filled, reduce(current(meaning)));
  }

  private Value build(
      Value result,
      Function<Variable, @Nullable Value> featureValue,
      Map<Variable, Value> bindings) {
    if (result instanceof Variable variable) {
      Value bound = bindings.get(variable);
      if (bound == null) {
        Value feature = featureValue.apply(variable);
        bound =
            feature != null
                ? Values.substitute(feature, open -> bindings.getOrDefault(open, open))
                : new Variable(variable.name() + Variable.INSTANCE + node);
        bindings.put(variable, bound);
      }
      return bound;
    }
    if (result instanceof Atom atom
        && atom.kind() == Value.Kind.RESERVED
        && !atom.equals(Atom.EMPTY_LIST)) {
      return fromWords(atom);
    }
    Value built = Values.mapParts(result, part -> build(part, featureValue, bindings));
    if (built instanceof Compound call && call.is(Functors.APPLY, 2) && isCall((Compound) result)) {
      return called(call);
    }
    // All that an entry says comes from its words.
    return parse.rule(node).isLexical() ? Placeholders.over(built, span()) : built;
  }

  private Value fromWords(Atom placeholder) {
    List<InputWord> covered = words.subList(span().start(), span().end());
    if (placeholder.equals(SemanticRule.LEMMA)) {
      return lemma();
    }
    if (placeholder.equals(SemanticRule.WORD)) {
      return atomOf(InputWord.text(covered)).from(span());
    }
    if (placeholder.equals(SemanticRule.TEXT)) {
      // Only the parse shows where free text starts, so it takes back what was skipped there.
      String lead =
          !covered.isEmpty() && isFreeText() ? covered.get(0).surface().skippedWords() : "";
      return Placeholders.text(lead + InputWord.typed(covered))
          .from(new Span(span().start(), span().end(), lead.length()));
    }
    return placeholder.equals(SemanticRule.VALUE) && row != null
        ? Placeholders.text(row.value()).from(span())
        : placeholder;
  }

  /** A grammar may have narrower kinds of free text, which start with a free word too. */
  private boolean isFreeText() {
    int first = node;
    while (parse.daughters(first).length > 0
        && !parse.derivation(parse.daughters(first)[0]).isWord()) {
      first = parse.daughters(first)[0];
    }
    return parse.rule(first).name().equals(Rule.FREE_WORD)
        || parse.rule(node).mother().name().equals(UgReader.FREE_TEXT);
  }

  private static boolean isCall(Compound applied) {
    Value function = applied.argument(0);
    return function instanceof Atom atom
        ? SemanticRule.CALLS.getOrDefault(atom, 0) == 1
        : Placeholders.argumentOf(SemanticRule.IF, function) != null;
  }

  /** In a partial derivation, what is still open passes. */
  private Value called(Compound call) {
    Value function = call.argument(0);
    Value test = Placeholders.argumentOf(SemanticRule.IF, function);
    Value argument = reduce(current(test != null ? test : call.argument(1)));
    boolean isOpen = partial && !Values.isGround(argument);
    if (test != null) {
      if (!isOpen && !Arithmetic.holds(argument)) {
        refused = true;
        falseCondition = argument;
      }
      return call.argument(1);
    }
    if (function.equals(SemanticRule.IMPLIED)) {
      return Placeholders.at(argument, new Span(span().start(), span().start()));
    }
    if (function.equals(SemanticRule.WHOLE)) {
      return Placeholders.over(argument, span());
    }
    if (function.equals(SemanticRule.HEAD)) {
      int[] daughters = parse.daughters(node);
      Derivation head =
          parse.derivation(
              daughters.length == 0
                  ? node
                  : daughters[Math.max(0, asWritten(parse.rule(node)).head())]);
      return Placeholders.over(argument, new Span(head.start(), head.end()));
    }
    if (function.equals(SemanticRule.COLUMN)) {
      return row == null ? call : Placeholders.cell(row, argument).from(span());
    }
    Value number = Placeholders.evaluated(argument);
    refused |= number == null && !isOpen;
    return number == null ? argument : number;
  }

  private Span span() {
    return new Span(parse.derivation(node).start(), parse.derivation(node).end());
  }

  /** Brings in what conditions have bound since the meaning was built. */
  private Value current(Value meaning) {
    if (!imposed) {
      return meaning;
    }
    return Values.substitute(
        meaning,
        variable ->
            Decoder.addressOf(variable) < 0
                ? variable
                : plain(parse.decode(Decoder.addressOf(variable))));
  }

  /** Drops unconstrained features, and writes a category without any as its name. */
  private static Value plain(Value decoded) {
    return decoded instanceof Atom || decoded instanceof Variable
        ? decoded
        : named(Decoder.withoutUnconstrained(decoded));
  }

  private static Value named(Value value) {
    return value instanceof Structure structure
            && structure.features().isEmpty()
            && structure.type() != null
        ? structure.type()
        : Values.mapParts(value, Composer::named);
  }

  private Value lemma() {
    Derivation derivation = parse.derivation(node);
    if (derivation.end() == derivation.start() + 1) {
      return atomOf(lemmaAt(derivation.start())).from(span());
    }
    List<InputWord> lemmas = new ArrayList<>();
    for (int position = derivation.start(); position < derivation.end(); position++) {
      lemmas.add(new InputWord(lemmaAt(position)));
    }
    return atomOf(InputWord.text(lemmas)).from(span());
  }

  private String lemmaAt(int position) {
    Derivation derivation = parse.derivation(node);
    boolean isEntry = !derivation.isWord() && parse.rule(node).isLexical();
    return Lemmas.of(
        isEntry ? Lemmas.terminalOf(parse.rule(node), derivation, position) : terminals[node],
        words.get(position),
        parse.grammar());
  }

  private Atom atomOf(String words) {
    return WordAtoms.atom(parse.grammar().declarations().language().asInTerms(words));
  }

  /** Learning copies a rule that asks for its head, but without the labels. */
  private Rule asWritten(Rule rule) {
    Origin origin = rule.origin();
    return origin == null || !origin.parts().stream().allMatch(Origin::isLeaf)
        ? rule
        : parse.grammar().rule(origin.rule());
  }
}
