package org.unilr.internal.grammar.notation.dcg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.goal.Clause;
import org.unilr.internal.grammar.goal.Program;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.goal.RuleGoals;
import org.unilr.internal.grammar.notation.dcg.Translation.DcgRule;
import org.unilr.internal.grammar.notation.dcg.Unfolding.Variant;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.notation.prolog.PrologReader;
import org.unilr.internal.grammar.notation.reading.StartCategory;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Operators;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.Location;

/**
 * Reads a definite clause grammar. A rule that the start category does not reach is never an error.
 */
public final class DcgReader {
  private final Errors errors = new Errors();
  private final PrologFiles files;
  private final RuleMaker maker;
  private final Source source;
  private final Translation translation;
  private final Lazy<Program> program;
  private final Lazy<DcgChecks> checks;

  public DcgReader(Location location, Source source) {
    this.source = source;
    files = PrologFiles.of(location, source);
    translation = new Translation(files);
    maker = new RuleMaker(translation.instances.labelByName);
    program = new Lazy<>(translation::program);
    checks = new Lazy<>(() -> new DcgChecks(files, program.get()));
  }

  /**
   * Reads the grammar.
   *
   * @param otherStart the text of a start category that replaces the grammar's own, or null
   */
  public Grammar read(@Nullable Source otherStart) {
    Clause start = start(otherStart);
    Struct top = (Struct) start.head();
    Set<String> reached = reachedFrom(Stream.of(WrittenClause.indicatorOf(top)));
    Set<String> ordered =
        translation.rules.stream()
            .filter(rule -> rule.body().isOrdered())
            .map(rule -> rule.written().indicator())
            .collect(Collectors.toSet());
    List<Variant> written = new ArrayList<>();
    for (DcgRule rule : translation.rules) {
      String indicator = rule.written().indicator();
      if (reached.contains(indicator) || !translation.instances.templates().contains(indicator)) {
        errorsOf(rule, reached).attempt(() -> written.addAll(variants(rule, reached)));
      }
    }
    checkDirectives(reached);
    List<Variant> variants = new ArrayList<>();
    List<Rule> rules = new ArrayList<>();
    for (Variant variant : unfolded(written, reachedFrom(ordered.stream()))) {
      if (errorsOf(variant.rule(), reached).attempt(() -> rules.add(maker.rule(variant)))) {
        variants.add(variant);
      }
    }
    errors.throwIfAny();
    Category category = maker.category(top, true, source.place(0, 0));
    if (written.stream().noneMatch(variant -> variant.head().is(top.name(), top.arity()))) {
      // Otherwise it has rules, even if none is left because their goals always fail.
      StartCategory.of(category, rules, source);
    }
    boolean runsGoals =
        variants.stream()
                .anyMatch(variant -> variant.hasGoals() || variant.rule().body().isOrdered())
            || !Collections.disjoint(ordered, reached);
    Declarations.Dcg dcg =
        new Declarations.Dcg(
            operators(),
            runsGoals ? goals(start, variants, rules, ordered) : null,
            runsGoals || written.stream().anyMatch(Variant::hasGoals),
            files.missingFiles);
    return Grammar.of(
        Notation.DCG,
        category,
        rules,
        Declarations.of(List.copyOf(maker.labelByName.values()), dcg),
        List.copyOf(files.sourceByIdentity.values()));
  }

  private Errors errorsOf(DcgRule rule, Set<String> reached) {
    return reached.contains(rule.written().indicator()) ? errors : new Errors();
  }

  /**
   * A grammar that writes {@code a & b} without declaring the operator gets it back the same way.
   */
  private Operators operators() {
    Pattern infix = Pattern.compile("&(?!'?\\()");
    boolean isUndeclared =
        !files.operators.has("&")
            && files.sourceByIdentity.values().stream()
                .anyMatch(file -> infix.matcher(file.text().replaceAll("%.*", "")).find());
    return isUndeclared ? files.operators.withAll(650, "xfy", "&") : files.operators;
  }

  /**
   * A name alone stands for the first nonterminal of that name. By default it is the file's own
   * first.
   */
  private Clause start(@Nullable Source otherStart) {
    Node node = files.start;
    if (otherStart != null) {
      PrologReader reader = new PrologReader(otherStart, true);
      reader.use(files.operators);
      node = reader.onlyTerm();
    }
    if (node != null && node.kind() != Node.Kind.ATOM && !node.is("//", 2)) {
      Clause given = NodeTerms.clause(node, null, "string");
      if (node.kind() != Node.Kind.COMPOUND) {
        throw node.error("expected a nonterminal", "a nonterminal looks like np, np(sg) or np//1");
      }
      return given;
    }
    Struct head = firstHead(node);
    Place place = node == null ? head.place() : node.place();
    return new Clause(
        Struct.mostGeneral(head.name(), head.arity(), place), Struct.TRUE, head.arity());
  }

  /** Finds {@code name} or {@code name//arity}, in the main file before those that it loads. */
  private Struct firstHead(@Nullable Node wanted) {
    return Stream.concat(
            translation.rules.stream()
                .filter(rule -> rule.written().place().source().equals(source)),
            translation.rules.stream())
        .map(rule -> rule.written().head())
        .filter(head -> wanted == null || names(wanted, head))
        .findFirst()
        .orElse(new Struct(wanted == null ? "" : wanted.place().text()));
  }

  private static boolean names(Node wanted, Struct head) {
    return wanted.is("//", 2)
        ? wanted.part(0).is(head.name(), 0) && wanted.part(1).name().equals("" + head.arity())
        : wanted.is(head.name(), 0);
  }

  private Set<String> reachedFrom(Stream<String> nonterminals) {
    Set<String> reached = nonterminals.collect(Collectors.toSet());
    Deque<String> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      translation.rulesByIndicator.getOrDefault(open.pop(), List.of()).stream()
          .flatMap(rule -> rule.body().nonterminals())
          .filter(reached::add)
          .forEach(open::add);
    }
    return reached;
  }

  private List<Variant> variants(DcgRule rule, Set<String> reached) {
    WrittenClause written = rule.written();
    if (written.pushback() != null) {
      throw new InvalidInputException(
          written.place(),
          "pushback is not supported",
          "to look ahead, write \\+ \\+ [word]; to move a phrase, pass it in an argument");
    }
    checkDefined(written.head(), written.place());
    for (Body.Step step : rule.body().steps().toList()) {
      if (step instanceof Body.Goal) {
        checks.get().checkGoal(step.term(), written.place());
      } else if (step instanceof Body.Phrase phrase && reached.contains(written.indicator())) {
        checkDefined(phrase.term(), written.place());
      } else if (step instanceof Body.Unknown && rule.body().isOrdered()) {
        maker.rule(new Variant(rule, written.head(), List.of(step), written.variables()));
      }
    }
    return rule.body().alternatives(written.place()).stream()
        .map(steps -> new Variant(rule, written.head(), steps, written.variables()))
        .toList();
  }

  /**
   * A nonterminal without rules is only a warning, unless there is reason to think that it has some
   * elsewhere.
   */
  private void checkDefined(Struct nonterminal, Place rule) {
    String indicator = WrittenClause.indicatorOf(nonterminal);
    WrittenClause opaque = translation.opaqueByIndicator.get(indicator);
    if (opaque != null) {
      throw new InvalidInputException(
          opaque.place(),
          "this clause is used as a nonterminal, but handles the list of words itself",
          "write it as a rule, with '-->'");
    }
    if (translation.rulesByIndicator.getOrDefault(indicator, List.of()).isEmpty()
        && !files.dynamic.contains(indicator)) {
      Optional<String> hint = checks.get().whereElse();
      if (hint.isPresent()) {
        throw new InvalidInputException(
            Objects.requireNonNullElse(nonterminal.place(), rule),
            "the nonterminal " + nonterminal.name() + "//" + nonterminal.arity() + " has no rules",
            hint.get());
      }
    }
  }

  private void checkDirectives(Set<String> reached) {
    if (!files.otherDirectives.isEmpty() && !translation.rules.isEmpty()) {
      List<PrologTerm> goals =
          translation.rules.stream()
              .filter(rule -> reached.contains(rule.written().indicator()))
              .flatMap(rule -> rule.body().steps())
              .filter(Body.Goal.class::isInstance)
              .map(Body.Step::term)
              .toList();
      checks.get().checkDirectives(goals, reached, errors);
    }
  }

  /**
   * The rules that the machine runs as clauses stay as they are, so that its parses can name them.
   */
  private List<Variant> unfolded(List<Variant> written, Set<String> traced) {
    if (written.stream().noneMatch(Variant::hasGoals)) {
      return written;
    }
    Unfolding unfolding = new Unfolding(program.get(), files.clauses.size());
    List<Variant> pure = traced.isEmpty() ? unfolding.unfold(written, traced, true) : written;
    return pure.stream().noneMatch(Variant::hasGoals)
        ? pure
        : unfolding.unfold(written, traced, false);
  }

  private RuleGoals goals(
      Clause start, List<Variant> variants, List<Rule> rules, Set<String> ordered) {
    List<Clause> scripts = new ArrayList<>();
    scripts.add(
        RuleMaker.script(
            Struct.TRUE, List.of(new Body.Phrase((Struct) start.head(), 0)), start.variables()));
    Set<String> categories = new HashSet<>();
    Map<List<Integer>, Integer> ruleByPath = new HashMap<>();
    for (Variant variant : variants) {
      if (ordered.contains(variant.rule().written().indicator())) {
        categories.add(rules.get(scripts.size() - 1).mother().name());
      }
      ruleByPath.putIfAbsent(RuleMaker.path(variant), scripts.size());
      scripts.add(RuleMaker.script(variant.head(), variant.steps(), variant.variables()));
    }
    return new RuleGoals(program.get(), Library.PROGRAM, scripts, categories, ruleByPath);
  }
}
