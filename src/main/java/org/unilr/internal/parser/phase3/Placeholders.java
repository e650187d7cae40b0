package org.unilr.internal.parser.phase3;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.PhraseRow;

/**
 * Fills in what a semantic rule leaves to the sentence: the words as typed, a vocabulary's cells,
 * arithmetic and tests.
 */
final class Placeholders {
  private Placeholders() {}

  /** Returns a user's text as an atom, which is never a number. */
  static Atom text(String text) {
    Atom symbol = Atom.symbol(text);
    return Arithmetic.evaluate(symbol) == null ? symbol : new Atom(Value.Kind.TEXT, text);
  }

  static Atom cell(PhraseRow row, Value column) {
    String cell = column instanceof Atom name ? row.cell(name.name()) : "";
    return cell.isEmpty() ? SemanticRule.NONE : text(cell);
  }

  /**
   * Returns the rows of the phrase that an entry has matched, or none if it is not a vocabulary's.
   */
  static List<PhraseRow> rows(Rule entry, Derivation derivation, List<InputWord> words) {
    if (entry.daughters().size() != 1
        || !(entry.daughters().get(0).element() instanceof Terminal terminal)
        || terminal.vocabulary() == null) {
      return List.of();
    }
    return words.get(derivation.start()).surface().phrases().stream()
        .filter(
            phrase ->
                phrase.vocabulary().equals(terminal.vocabulary())
                    && phrase.length() == derivation.end() - derivation.start())
        .flatMap(phrase -> phrase.rows().stream())
        .filter(terminal::admits)
        .toList();
  }

  /** Drops the rows that would give an entry the same meanings as an earlier one. */
  static List<PhraseRow> distinct(List<PhraseRow> rows, Rule entry) {
    if (rows.size() <= 1) {
      return rows;
    }
    List<Value> columns = new ArrayList<>();
    entry.meanings().forEach(meaning -> addColumns(meaning.result(), columns));
    Set<List<Object>> seen = new HashSet<>();
    return rows.stream()
        .filter(
            row ->
                seen.add(
                    List.of(
                        row.value(), columns.stream().map(column -> cell(row, column)).toList())))
        .toList();
  }

  private static void addColumns(Value result, List<Value> columns) {
    Value column = argumentOf(SemanticRule.COLUMN, result);
    if (column != null) {
      columns.add(column);
    }
    Values.parts(result).forEach(part -> addColumns(part, columns));
  }

  /** Returns what a placeholder is applied to, or null if the term is something else. */
  static @Nullable Value argumentOf(Atom placeholder, Value term) {
    return term instanceof Compound call
            && call.is(Functors.APPLY, 2)
            && call.argument(0).equals(placeholder)
        ? call.argument(1)
        : null;
  }

  /** Returns the number that a term comes to, with the term's words, or null. */
  static @Nullable Value evaluated(Value term) {
    BigDecimal number = Arithmetic.evaluate(term);
    return number == null
        ? null
        : new Atom(Value.Kind.NUMBER, number.toPlainString(), Span.around(term));
  }

  /** Gives all the parts of a term one span. */
  static Value at(Value term, Span span) {
    return over(Values.mapParts(term, part -> at(part, span)), span);
  }

  /** Gives an atom, or a predicate's functor, a span. */
  static Value over(Value term, Span span) {
    return term instanceof Atom atom
        ? atom.from(span)
        : term instanceof Compound compound && Functors.isPredicate(compound.functor())
            ? new Compound(compound.functor(), compound.arguments(), span)
            : term;
  }
}
