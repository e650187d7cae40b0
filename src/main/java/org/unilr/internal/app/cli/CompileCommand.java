package org.unilr.internal.app.cli;

import java.util.Locale;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.compiler.table.TableReport;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.tools.checks.GrammarChecks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code unilr compile}. */
@Command(
    name = "compile",
    description = "Builds a grammar's tables, and prints their sizes, conflicts and warnings.")
final class CompileCommand extends Subcommand {
  @Parameters(paramLabel = "GRAMMAR", description = "A shipped grammar's name, or a file.")
  private String grammar = "";

  @Option(
      names = "--start",
      paramLabel = "CATEGORY",
      description = "Another start category than the grammar's.")
  private String start = "";

  @Option(names = "--table", paramLabel = "KIND", description = "lalr (default) or slr.")
  private TableKind table = TableKind.LALR;

  @Option(names = "--states", description = "Also print the item sets.")
  private boolean states;

  @Option(
      names = "--all-warnings",
      description = "List like warnings one by one, however many there are.")
  private boolean allWarnings;

  @Override
  public Integer call() {
    Settings settings =
        Settings.DEFAULT
            .with(Setting.GRAMMAR, grammar)
            .with(Setting.START, start)
            .with(Setting.TABLE, table);
    CompiledGrammar compiled =
        load(settings.with(Setting.RANKING_MODEL, GrammarStore.NO_MODEL)).grammar();
    Backbone backbone = compiled.table().backbone();
    TableReport report = new TableReport(compiled.table());
    TableReport.Sizes sizes = report.sizes();
    long entries = compiled.grammar().rules().stream().filter(Rule::isLexical).count();
    int productions = backbone.productionCount() - backbone.productionsOf(Backbone.TOP).length;
    int stateCount = compiled.table().automaton().stateCount();
    print(
        String.join(
            "\n",
            "rules: " + (compiled.grammar().activeRules().size() - entries - 1),
            "backbone rules: " + productions,
            "lexical entries: " + entries,
            "table: " + table.name().toLowerCase(Locale.ROOT),
            "states: " + stateCount,
            "transitions: " + sizes.transitions(),
            "reduce entries: " + sizes.reduceEntries(),
            "conflicts: %s shift-reduce, %s reduce-reduce\n"
                .formatted(sizes.shiftReduce(), sizes.reduceReduce())));
    for (int state = 0; states && state < stateCount; state++) {
      print("\nState " + state + "\n  " + String.join("\n  ", report.items(state)) + "\n");
    }
    GrammarChecks.warnings(compiled.encoded(), allWarnings)
        .forEach(warning -> print(warning + "\n"));
    return 0;
  }
}
