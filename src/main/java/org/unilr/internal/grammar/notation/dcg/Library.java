package org.unilr.internal.grammar.notation.dcg;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.unilr.internal.grammar.goal.Clause;
import org.unilr.internal.grammar.goal.Program;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.notation.prolog.Node;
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
    return PrologFiles.of(location, location.read(null)).clauses;
  }

  private static Program read() {
    Source source = Locations.shippedFile("../prolog/library.pl").read(null);
    List<Clause> clauses = new ArrayList<>();
    Errors errors = new Errors();
    new PrologReader(source, true).forEachClause(errors, node -> clauses.add(clause(node)));
    errors.throwIfAny();
    return new Program(clauses, Set.of());
  }

  private static Clause clause(Node node) {
    boolean hasBody = node.is(":-", 2);
    Clause read =
        NodeTerms.clause(hasBody ? node.part(0) : node, hasBody ? node.part(1) : null, "codes");
    return new Clause(withoutPlaces(read.head()), withoutPlaces(read.body()), read.variables());
  }

  /** An error is then blamed on the grammar's goal. */
  private static PrologTerm withoutPlaces(PrologTerm term) {
    return term instanceof Struct struct
        ? new Struct(
            struct.name(), struct.arguments().stream().map(Library::withoutPlaces).toList(), null)
        : term;
  }
}
