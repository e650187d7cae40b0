package org.unilr.internal.grammar.notation.dcg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.goal.Bindings;
import org.unilr.internal.grammar.goal.Clause;
import org.unilr.internal.grammar.goal.Machine;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.notation.prolog.PrologReader;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Operators;
import org.unilr.internal.support.diagnostic.Diagnostic;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.file.Locations;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.Words;

/** Loads a Prolog file and the files that it names, and heeds their directives. */
final class PrologFiles {
  private static final int MOST_NESTED_FILES = 50;
  private static final Set<String> STRING_KINDS = Set.of("codes", "chars", "atom", "string");
  private static final Set<String> LANGUAGE_FLAGS =
      Set.of(
          "double_quotes",
          "back_quotes",
          "character_escapes",
          "var_prefix",
          "iso",
          "occurs_check",
          "prefer_rationals",
          "allow_variable_name_as_functor");
  private static final Set<String> HOOKS = Set.of("term_expansion/2", "goal_expansion/2");

  /** How far a branch of {@code :- if} has got. */
  private enum Branch {
    TAKEN,
    WAITING,
    DONE
  }

  final List<WrittenClause> clauses = new ArrayList<>();
  final Set<String> dynamic = new HashSet<>();
  final Set<String> tabled = new HashSet<>();

  /** The directives that are not run. */
  final List<Struct> otherDirectives = new ArrayList<>();

  /** Why some definitions may be missing. */
  final List<Diagnostic> missingFiles = new ArrayList<>();

  final List<String> libraries = new ArrayList<>();
  final Map<String, Source> sourceByIdentity = new LinkedHashMap<>();
  @Nullable Node start;
  Operators operators = Operators.STANDARD;

  private final Errors errors = new Errors();
  private final Deque<Location> open = new ArrayDeque<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final Set<String> multifile = new HashSet<>();
  private final Map<String, String> ownerByIndicator = new HashMap<>();

  /** The file that is being consulted. What it includes counts as its own. */
  private String owner = "";

  private String strings = "string";
  private boolean ended;

  static PrologFiles of(Location location, Source source) {
    PrologFiles files = new PrologFiles();
    files.load(location, source, false);
    files.errors.throwIfAny();
    return files;
  }

  private void load(Location location, Source source, boolean isIncluded) {
    String outerOwner = owner;
    String outerStrings = strings;
    owner = isIncluded ? owner : location.identity();
    sourceByIdentity.put(location.identity(), source);
    open.push(location);
    PrologReader reader = new PrologReader(source, true);
    reader.use(operators);
    reader.forEachClause(
        errors,
        node -> {
          try {
            ended |= node.is("end_of_file", 0);
            if (!ended) {
              read(node);
            }
          } finally {
            reader.use(operators);
          }
        },
        () -> ended);
    open.pop();
    ended = false;
    owner = outerOwner;
    strings = isIncluded ? strings : outerStrings;
  }

  /**
   * Returns the clauses, and after them those rules of a loaded library that they do not replace.
   */
  List<WrittenClause> withLibraries() {
    List<WrittenClause> all = new ArrayList<>(clauses);
    if (libraries.contains(Library.HIGH_ORDER)) {
      Library.highOrderRules().stream()
          .filter(rule -> !ownerByIndicator.containsKey(rule.indicator()))
          .forEach(all::add);
    }
    return all;
  }

  private void read(Node node) {
    boolean isDirective = node.is(":-", 1) || node.is("?-", 1);
    if ((isDirective && branch(node.part(0)))
        || branches.stream().anyMatch(branch -> branch != Branch.TAKEN)) {
      return;
    }
    if (isDirective) {
      node.part(0).operands(",").forEach(this::directive);
    } else {
      add(node, false);
    }
  }

  private void add(Node node, boolean first) {
    boolean isRule = node.is("-->", 2);
    boolean hasBody = isRule || node.is(":-", 2);
    Node body =
        !hasBody
            ? null
            : isRule && !strings.equals("chars")
                ? NodeTerms.withWordLists(node.part(1))
                : node.part(1);
    Clause stored = NodeTerms.clause(hasBody ? node.part(0) : node, body, strings);
    PrologTerm head = stored.head();
    PrologTerm pushback = null;
    if (isRule && head instanceof Struct both && both.is(",", 2)) {
      head = both.argument(0);
      pushback = both.argument(1);
    }
    WrittenClause clause =
        new WrittenClause(
            checkedHead(head, isRule, hasBody ? node.part(0) : node),
            pushback,
            stored.body(),
            stored.variables(),
            isRule,
            node.place());
    String indicator = clause.indicator();
    if (HOOKS.contains(indicator)) {
      throw node.error(
          indicator + " changes how the file is read, and is not supported",
          "write out the clauses that it makes");
    }
    // As in Prolog, a file replaces what another has defined.
    String earlier = ownerByIndicator.put(indicator, owner);
    if (earlier != null && !earlier.equals(owner) && !multifile.contains(indicator)) {
      clauses.removeIf(other -> other.indicator().equals(indicator));
    }
    clauses.add(first ? 0 : clauses.size(), clause);
  }

  private static Struct checkedHead(PrologTerm head, boolean isRule, Node written) {
    PrologTerm plain =
        head instanceof Struct qualified && qualified.is(":", 2) ? qualified.argument(1) : head;
    if (!(plain instanceof Struct struct)
        || struct.place() == null
        || struct.name().equals("{}")
        || (Machine.CONTROL.contains(struct.indicator())
            && !(isRule && Functors.isPredicate(struct.name())))) {
      throw written.error(
          "this cannot be the head of a " + (isRule ? "rule" : "clause"),
          "a rule looks like: np(N) --> det(N), [word].");
    }
    if (struct.is("=>", 2) && !isRule) {
      throw written.error(
          "'=>' does not make a rule in a .pl file", "write '-->', or name the file .ug");
    }
    return struct;
  }

  private boolean branch(Node directive) {
    if (directive.is("if", 1)) {
      branches.push(
          branches.stream().anyMatch(branch -> branch != Branch.TAKEN)
              ? Branch.DONE
              : test(directive.part(0)));
    } else if (branches.isEmpty()) {
      return false;
    } else if (directive.is("elif", 1) || directive.is("else", 0)) {
      branches.push(
          branches.pop() != Branch.WAITING
              ? Branch.DONE
              : directive.is("else", 0) ? Branch.TAKEN : test(directive.part(0)));
    } else if (directive.is("endif", 0)) {
      branches.pop();
    } else {
      return false;
    }
    return true;
  }

  private Branch test(Node condition) {
    Bindings bindings = new Bindings(Budget.uninterruptible(Limits.DEFAULT));
    Clause goal = NodeTerms.clause(condition, null, strings);
    List<Branch> solved = new ArrayList<>();
    try {
      new Machine(new Translation(this).program(), Library.PROGRAM, operators, bindings, false)
          .solve(
              new Struct(
                  "->",
                  bindings.instance(goal.head(), new PrologTerm[goal.variables()]),
                  Struct.TRUE),
              () -> solved.add(Branch.TAKEN));
    } catch (LimitException e) {
      throw condition.error(
          "cannot decide this condition: " + e.getMessage(), "keep only the branch that applies");
    }
    return solved.isEmpty() ? Branch.WAITING : Branch.TAKEN;
  }

  private void directive(Node goal) {
    switch (goal.isClosedList() ? "files" : goal.name() + "/" + goal.parts().size()) {
      case "start/1" -> start = open.size() == 1 || start == null ? goal.part(0) : start;
      case "op/3" -> declareOperator(goal);
      case "module/2" ->
          goal.part(1).oneOrMany().stream()
              .filter(export -> export.is("op", 3))
              .forEach(this::declareOperator);
      case "files" -> goal.parts().forEach(file -> follow(file, false));
      case "consult/1",
          "reconsult/1",
          "ensure_loaded/1",
          "use_module/1",
          "use_module/2",
          "load_files/1",
          "load_files/2" ->
          goal.part(0).oneOrMany().forEach(file -> follow(file, false));
      case "include/1" -> follow(goal.part(0), true);
      case "dynamic/1" -> dynamic.addAll(indicators(goal.part(0)));
      case "multifile/1" -> multifile.addAll(indicators(goal.part(0)));
      case "table/1" -> tabled.addAll(indicators(goal.part(0)));
      case "assert/1", "assertz/1", "asserta/1" -> {
        String file = owner;
        Node head = goal.part(0).is(":-", 2) ? goal.part(0).part(0) : goal.part(0);
        owner = ownerByIndicator.getOrDefault(head.name() + "/" + head.parts().size(), file);
        add(goal.part(0), goal.name().equals("asserta"));
        owner = file;
      }
      case "set_prolog_flag/2" -> setFlag(goal);
      default -> {
        if (NodeTerms.clause(goal, null, strings).head() instanceof Struct other) {
          otherDirectives.add(other);
        }
      }
    }
  }

  private static List<String> indicators(Node list) {
    return list.oneOrMany().stream()
        .flatMap(part -> part.operands(",").stream())
        .filter(
            part ->
                (part.is("/", 2) || part.is("//", 2)) && part.part(1).name().matches("\\d{1,3}"))
        .map(
            part ->
                part.part(0).name()
                    + "/"
                    + (Integer.parseInt(part.part(1).name()) + (part.is("/", 2) ? 0 : 2)))
        .toList();
  }

  private void setFlag(Node goal) {
    if (goal.part(0).is("double_quotes", 0) && STRING_KINDS.contains(goal.part(1).name())) {
      strings = goal.part(1).name();
    } else if (LANGUAGE_FLAGS.contains(goal.part(0).name())) {
      throw goal.error(
          "the flag " + goal.part(0).name() + " could change the grammar, and is not supported",
          "remove the directive");
    }
  }

  private void declareOperator(Node goal) {
    String priority = goal.part(0).name();
    if (!priority.matches("\\d{1,4}")
        || Integer.parseInt(priority) > Operators.CLAUSE
        || !Operators.TYPES.contains(goal.part(1).name())) {
      throw goal.error(
          "an operator needs a priority from 0 to 1200 and a type",
          "the types are " + String.join(", ", Operators.TYPES));
    }
    List<String> names =
        goal.part(2).oneOrMany().stream()
            .map(name -> (name.is(":", 2) ? name.part(1) : name).text("the name of an operator"))
            .toList();
    if (names.contains(",")) {
      throw goal.part(2).error("the comma cannot be declared again", "choose another name");
    }
    operators = operators.with(Integer.parseInt(priority), goal.part(1).name(), names);
  }

  private void follow(Node file, boolean isIncluded) {
    if (file.is("library", 1)) {
      libraries.add(file.place().text().replaceAll("['\\s]", ""));
      return;
    }
    Location location = locate(file);
    if (!location.exists()) {
      missingFiles.add(
          Diagnostic.warning(
              file.place(), "cannot find " + location.name(), "name a file, relative to this one"));
    } else if (open.size() > MOST_NESTED_FILES) {
      throw file.error(
          "files are nested deeper than the limit of " + MOST_NESTED_FILES,
          "does a file include itself?");
    } else if (isIncluded
        && open.stream().anyMatch(outer -> outer.identity().equals(location.identity()))) {
      throw file.error("the includes form a circle", "remove one of them");
    } else if (!sourceByIdentity.containsKey(location.identity())) {
      load(location, location.read(file.place()), isIncluded);
    }
  }

  private Location locate(Node file) {
    String name = pathOf(file);
    try {
      Location plain = open.getFirst().resolve(Locations.isShipped(name) ? "./" + name : name);
      Location withEnding = open.getFirst().resolve(name + ".pl");
      return withEnding.exists() || !(plain.exists() || name.endsWith(".pl")) ? withEnding : plain;
    } catch (InvalidInputException e) {
      throw file.error(
          Words.quoted(name) + " is not a valid path", "name a file, relative to this one");
    }
  }

  private static String pathOf(Node file) {
    return file.is("/", 2)
        ? pathOf(file.part(0)) + "/" + pathOf(file.part(1))
        : file.text("the name of a file");
  }
}
