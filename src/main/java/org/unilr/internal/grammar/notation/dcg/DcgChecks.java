package org.unilr.internal.grammar.notation.dcg;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.unilr.internal.grammar.goal.Machine;
import org.unilr.internal.grammar.goal.Program;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.goal.PrologTerm.Var;
import org.unilr.internal.grammar.goal.SideEffects;
import org.unilr.internal.support.diagnostic.Diagnostic;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.text.Spelling;

/** Refuses the goals and the directives of a DCG whose effect cannot be had here. */
final class DcgChecks {
  private static final Set<String> LOADING =
      Set.of("op/3", "consult/1", "ensure_loaded/1", "load_files/2", "[|]/2", "include/1");

  private final PrologFiles files;
  private final Program program;
  private final CallGraph graph;

  DcgChecks(PrologFiles files, Program program) {
    this.files = files;
    this.program = program;
    graph = new CallGraph(program);
  }

  /** Checks all that a goal of a rule can call. */
  void checkGoal(PrologTerm goal, Place rule) {
    if (!(goal instanceof Struct || goal instanceof Var)) {
      throw new InvalidInputException(
          rule, "a number or a string is not a goal", "a goal looks like {noun(Word)}");
    }
    for (Struct call : graph.outsideCalls(goal)) {
      if (!Machine.isBuiltIn(call.indicator())
          && Library.PROGRAM.clausesOf(call.indicator()) == null) {
        graph.reached.clear();
        throw new InvalidInputException(
            Objects.requireNonNullElse(call.place(), rule),
            SideEffects.whyMissing(call.name(), call.arity()),
            SideEffects.has(call.name())
                ? "return the result in an argument instead"
                : Spelling.hint(
                    call.indicator(),
                    program.indicators(),
                    whereElse().orElse("define it, or declare it with :- dynamic")));
      }
    }
  }

  /** Says where a definition that is missing might have been. */
  Optional<String> whereElse() {
    if (!files.missingFiles.isEmpty()) {
      Diagnostic missing = files.missingFiles.get(0);
      String line = requireNonNull(missing.place()).fileAndLine();
      return Optional.of(missing.message() + ", which " + line + " loads");
    }
    for (String library : files.libraries) {
      if (!library.matches("library\\((lists|apply|tabling)\\)")) {
        String lack =
            library.equals(Library.HIGH_ORDER)
                ? " has only sequence and optional here"
                : " is not available";
        return Optional.of(library + lack + "; copy what you need from it");
      }
    }
    return Optional.empty();
  }

  /** Reports the directives that would load files, or change what the rules and their goals use. */
  void checkDirectives(List<PrologTerm> goals, Set<String> nonterminals, Errors errors) {
    CallGraph used = new CallGraph(program);
    goals.forEach(used::outsideCalls);
    used.reached.addAll(nonterminals);
    for (Struct directive : files.otherDirectives) {
      for (Struct call : new CallGraph(program).outsideCalls(directive)) {
        if (LOADING.contains(call.indicator()) || changes(call, used.reached)) {
          errors.add(
              Objects.requireNonNullElse(directive.place(), files.clauses.get(0).place()),
              "this directive is not run, but could change the grammar by " + call.indicator(),
              "write its clauses, or what it loads, into the file");
          break;
        }
      }
    }
  }

  private boolean changes(Struct call, Set<String> used) {
    if (!SideEffects.DATABASE.contains(call.name()) || call.arity() == 0) {
      return false;
    }
    PrologTerm clause = call.argument(0);
    PrologTerm head = clause instanceof Struct rule && rule.is(":-", 2) ? rule.argument(0) : clause;
    return (head instanceof Struct known && !call.name().equals("abolish"))
        ? used.contains(known.indicator())
        : !Collections.disjoint(used, files.dynamic);
  }
}
