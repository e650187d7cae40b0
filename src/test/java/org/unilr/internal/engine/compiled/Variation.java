package org.unilr.internal.engine.compiled;

import java.util.List;
import java.util.stream.IntStream;
import org.unilr.internal.compiler.table.GeneralizedGrammar;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.compiler.table.RuleSignatures;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.compiler.table.UncheckedTables;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.parser.backtrack.BacktrackParser;
import org.unilr.internal.parser.backtrack.BacktrackVariants;
import org.unilr.internal.support.limit.Progress;

/** The changes to the parser that Samuelsson's experiments compare. */
public enum Variation {
  NONE("default settings"),
  SLR("SLR for LALR"),
  FULL_RULES("full rules in phase one"),
  ONE_RULE("one generalized rule a production"),
  BARE_BACKBONE("bare backbone in phase one"),
  NO_GAP_HANDLING("no gap handling"),
  NO_BACK_CHECKING("no back-checking"),
  BACK_CHECKING_EVERYWHERE("back-checking in every state"),
  NO_EMPTY_RULES("no empty productions"),
  NO_CLOSURE_CHECK("no check in the closure");

  public final String title;

  Variation(String title) {
    this.title = title;
  }

  public boolean appliesTo(boolean backtracking) {
    return switch (this) {
      case FULL_RULES, NO_GAP_HANDLING, NO_BACK_CHECKING, BACK_CHECKING_EVERYWHERE -> backtracking;
      case ONE_RULE -> !backtracking;
      default -> true;
    };
  }

  public CompiledGrammar compile(Grammar grammar) {
    int variants = this == BARE_BACKBONE ? 0 : this == ONE_RULE ? 1 : RuleSignatures.MOST_VARIANTS;
    return new CompiledGrammar(changed(grammar), this::table, variants, this::backtracker);
  }

  private Grammar changed(Grammar grammar) {
    List<Rule> rules =
        IntStream.range(0, grammar.rules().size())
            .filter(
                rule ->
                    this != NO_EMPTY_RULES
                        || grammar.isDormant(rule)
                        || !grammar.rule(rule).daughters().isEmpty())
            .mapToObj(grammar::rule)
            .map(rule -> this == NO_GAP_HANDLING ? addingNoGaps(rule) : rule)
            .toList();
    return new Grammar(grammar.notation(), rules, grammar.declarations(), grammar.sources());
  }

  private static Rule addingNoGaps(Rule rule) {
    return rule.withSides(
        rule.mother(),
        rule.daughters().stream()
            .map(daughter -> new Daughter(daughter.element(), daughter.relations()))
            .toList());
  }

  private ParseTable table(GeneralizedGrammar grammar) {
    return this == NO_CLOSURE_CHECK
        ? UncheckedTables.build(grammar)
        : ParseTable.build(grammar, this == SLR ? TableKind.SLR : TableKind.LALR, Progress.SILENT);
  }

  private BacktrackParser backtracker(ParseTable table) {
    return switch (this) {
      case FULL_RULES -> BacktrackVariants.fullRules(table);
      case BARE_BACKBONE -> BacktrackVariants.bareBackbone(table);
      case NO_BACK_CHECKING -> BacktrackVariants.withoutBackChecking(table);
      case BACK_CHECKING_EVERYWHERE -> BacktrackVariants.backCheckingEverywhere(table);
      default -> new BacktrackParser(table);
    };
  }
}
