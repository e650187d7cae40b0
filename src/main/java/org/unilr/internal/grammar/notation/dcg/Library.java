package org.unilr.internal.grammar.notation.dcg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.goal.Clause;
import org.unilr.internal.grammar.goal.Program;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.notation.prolog.PrologReader;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.file.Locations;

/** The predicates that every DCG can call, which are written in Prolog. */
final class Library {
  static final Program PROGRAM = read();

  /** The one library of rules that a grammar can load. */
  static final String HIGH_ORDER = "library(dcg/high_order)";

  private Library() {}

  static List<WrittenClause> highOrderRules() {
    Location location = Locations.shippedFile("../prolog/high_order.pl");
    Errors errors = new Errors();
    PrologFiles files = new PrologFiles(errors);
    files.load(location, location.read(null), false);
    errors.throwIfAny();
    return files.clauses;
  }

  private static Program read() {
    Source source = Locations.shippedFile("../prolog/library.pl").read(null);
    Map<String, List<Clause>> clauses = new HashMap<>();
    Errors errors = new Errors();
    new PrologReader(source, true)
        .forEachClause(
            errors,
            node -> {
              boolean hasBody = node.is(":-", 2);
              Clause clause =
                  NodeTerms.clause(
                      hasBody ? node.part(0) : node, hasBody ? node.part(1) : null, "codes");
              clauses
                  .computeIfAbsent(((Struct) clause.head()).indicator(), key -> new ArrayList<>())
                  .add(
                      new Clause(
                          withoutPlaces(clause.head()),
                          withoutPlaces(clause.body()),
                          clause.variables()));
            });
    errors.throwIfAny();
    return new Program(clauses);
  }

  /** An error is then blamed on the grammar's goal. */
  private static PrologTerm withoutPlaces(PrologTerm term) {
    return term instanceof Struct struct
        ? new Struct(
            struct.name(),
            IntStream.range(0, struct.arity())
                .mapToObj(at -> withoutPlaces(struct.argument(at)))
                .toArray(PrologTerm[]::new))
        : term;
  }
}
