package org.unilr.internal.interpret.intents;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.unilr.internal.grammar.notation.prolog.NodeValues;
import org.unilr.internal.grammar.notation.prolog.PrologReader;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.limit.Budget;

/** A pattern, in the notation of slots, that finds whole terms in a meaning. Immutable. */
public final class MeaningPattern {
  /** A term that matches, with what the pattern's variables stand for. */
  public record Match(Value term, Map<Variable, Value> bindings) {}

  private final SlotPattern pattern;

  public MeaningPattern(Value written) {
    pattern = new SlotPattern("", new Compound(Declarations.Slot.MARK, written));
  }

  /** Reads a pattern that a program gives as text. */
  public static MeaningPattern read(String text) {
    Errors errors = new Errors();
    List<Value> read = new ArrayList<>();
    Source source = new Source("pattern", text + " .");
    new PrologReader(source, false)
        .forEachClause(errors, clause -> read.add(new NodeValues(true).pattern(clause)));
    errors.throwIfAny();
    if (read.size() != 1) {
      throw new InvalidInputException(source.line(1), "expected one pattern", "");
    }
    return new MeaningPattern(read.get(0));
  }

  /** Returns the matches, outer terms first. */
  public List<Match> find(Value meaning, Budget budget) {
    SlotPattern.Search search = new SlotPattern.Search(meaning, pattern.variableCount(), budget);
    List<Match> matches = new ArrayList<>();
    pattern.forEachMatch(
        search,
        () -> matches.add(new Match(requireNonNull(search.markedWhole), pattern.bindings(search))));
    return matches;
  }
}
