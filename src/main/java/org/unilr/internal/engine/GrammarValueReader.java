package org.unilr.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.compiled.Models;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.interpret.facts.ValueReader;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.Budget;

/** Reads the values of roles by the grammar that another one names for them. */
final class GrammarValueReader implements ValueReader {
  private static final int MOST_READINGS = 4;

  private final Lazy<Analyzer> analyzer;

  GrammarValueReader(Declarations.Reference grammar) {
    analyzer =
        new Lazy<>(() -> new Analyzer(GrammarStore.load(grammar), Models.NONE, Settings.DEFAULT));
  }

  /** Compiles the grammar now, so that a fault in it shows before any sentence. */
  void prepare() {
    analyzer.get();
  }

  @Override
  public Set<String> kinds() {
    return analyzer.get().grammar().grammar().declarations().slots().stream()
        .map(Declarations.Slot::name)
        .collect(Collectors.toSet());
  }

  @Override
  public List<Meaning> read(String text) {
    CompiledGrammar grammar = analyzer.get().grammar();
    List<Meaning> found = new ArrayList<>();
    for (Interpretation reading :
        analyzer.get().parse(grammar.splitter().tokens(text)).best(MOST_READINGS)) {
      Value meaning = reading.meaning();
      if (meaning != null) {
        grammar.slots().find(meaning, new Budget(analyzer.get().limits())).stream()
            .limit(1)
            .forEach(slot -> found.add(new Meaning(slot.name(), slot.term(), reading.score())));
      }
    }
    return found;
  }
}
