package org.unilr.internal.grammar.notation.ug;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.notation.prolog.NodeValues;
import org.unilr.internal.grammar.notation.prolog.PrologReader;
import org.unilr.internal.grammar.notation.reading.StartCategory;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.FileRoles;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Scoring;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.file.Locations;
import org.unilr.internal.support.text.Words;

/** Reads the {@code .ug} notation: a file, what it includes, and their declarations. */
public final class UgReader {
  /** The newest version of the notation. A file without {@code :- version(N).} has version 1. */
  private static final int VERSION = 1;

  private static final int MOST_NESTED_INCLUDES = 50;

  /** The category that a grammar can use without defining it. */
  public static final String FREE_TEXT = "free_text";

  private final DeclarationTable declarations = new DeclarationTable();

  private final Errors errors = new Errors();
  private final NodeValues values = new NodeValues(true);
  private final Inflection inflection = new Inflection();
  private final Namespaces namespaces;
  private final Macros macros;
  private final FeatureDeclarations features;
  private final GapThreads threads = new GapThreads(values);
  private final UgRules rules;

  private final Map<String, Source> sourceByIdentity = new LinkedHashMap<>();
  private final List<Location> including = new ArrayList<>();
  private final Map<String, List<String>> splits = new HashMap<>();
  private final List<Declarations.Label> labels = new ArrayList<>();
  private final UgSlots slots;
  private final UgIntents intents = new UgIntents(values);
  private final List<Category> fragments = new ArrayList<>();
  private final Outermost<Declarations.Reference> model = new Outermost<>();
  private final Outermost<Scoring.Context> context = new Outermost<>();
  private final Outermost<List<String>> examples = new Outermost<>();
  private final List<Scoring.Tagged> tags = new ArrayList<>();
  private final Set<Source> reserve = new HashSet<>();
  private final Set<Source> modules = new HashSet<>();

  private final List<String> verbGaps = new ArrayList<>();

  private final List<String> cuts = new ArrayList<>();
  private final @Nullable BiFunction<Location, Source, Grammar> originals;
  private @Nullable Specialization specialization;
  private final UgLexis lexis = new UgLexis();
  private final UgSemantics semantics = new UgSemantics(values, this::resolve);
  private final UgLogic logic = new UgLogic(values, this::resolve);
  private boolean isExtension;
  private @Nullable Category start;
  private int startDepth = Integer.MAX_VALUE;

  /**
   * Makes a reader for one grammar.
   *
   * @param originals reads the original of a learned grammar; null if this grammar is that original
   */
  public UgReader(@Nullable BiFunction<Location, Source, Grammar> originals) {
    this(originals, new Namespaces());
  }

  UgReader(@Nullable BiFunction<Location, Source, Grammar> originals, Namespaces namespaces) {
    this.originals = originals;
    this.namespaces = namespaces;
    slots = new UgSlots(namespaces);
    macros = new Macros(inflection, namespaces);
    features = new FeatureDeclarations(values, namespaces);
    rules = new UgRules(values, features, threads, namespaces);
    addTo(declarations);
  }

  /**
   * Reads a file and all that it includes.
   *
   * @param otherStart the text of a start category that replaces the grammar's own, or null
   */
  public Grammar read(Location location, Source source, @Nullable Source otherStart) {
    isExtension = !PublicNames.isShipped(source);
    readFile(location, source);
    if (otherStart != null && specialization == null) {
      errors.attempt(() -> start = values.category(new PrologReader(otherStart, false).onlyTerm()));
    }
    if (rules.lacks(FREE_TEXT)) {
      Location builtIn = Locations.shippedFile("values/" + FREE_TEXT + ".ug");
      readFile(builtIn, builtIn.read(null));
    }
    if (!rules.isEmpty()) {
      namespaces.noteStart(start != null ? start : rules.firstMother());
    }
    return namespaces.decide()
        ? new UgReader(originals, namespaces).read(location, source, otherStart)
        : build(source);
  }

  private Grammar build(Source source) {
    rules.hiddenCategories().forEach(category -> labels.add(new Declarations.Label(category, "")));
    List<Rule> completed = rules.complete(errors, specialization);
    rules.checkNames(errors, isExtension);
    Category declared = start;
    if (declared != null) {
      errors.attempt(() -> features.check(declared));
    }
    fragments.forEach(fragment -> errors.attempt(() -> features.check(fragment)));
    QuotedWords.refuse(completed, declared, errors);
    intents.checkNames(slots.declared(), errors);
    errors.throwIfAny();
    if (specialization != null) {
      return specialization.join(
          completed, List.copyOf(sourceByIdentity.values()), model.get(), context.get());
    }
    Category top = StartCategory.of(declared, completed, source);
    return Grammar.of(
        Notation.UG,
        threads.closed(declared == null ? rules.firstMother() : top),
        completed,
        new Declarations(
            splits,
            labels,
            lexis.build(inflection.rules),
            slots.inEffect(),
            intents.build(namespaces.edition()),
            semantics.build(),
            logic.build(),
            closedFragments(completed),
            new Scoring(model.get(), context.get(), tags),
            new FileRoles(Set.copyOf(reserve), Set.copyOf(modules), namespaces.overlaps()),
            Objects.requireNonNullElse(examples.get(), List.of()),
            macros.nameByFeatureValue(),
            new Declarations.Gaps(threads.threads(), verbGaps),
            cuts,
            null,
            null),
        List.copyOf(sourceByIdentity.values()));
  }

  /** A fragment has no gap that is not filled inside it. */
  private List<Category> closedFragments(List<Rule> completed) {
    Stream<Category> all =
        completed.stream()
            .map(rule -> rule.mother().name())
            .distinct()
            .map(name -> new Category(name, Map.of(), completed.get(0).place()));
    return (fragments.isEmpty() ? all : fragments.stream()).map(threads::closed).toList();
  }

  private void readFile(Location location, Source source) {
    sourceByIdentity.put(location.identity(), source);
    noteFile(source, Name.Use.DEFINES, source);
    including.add(location);
    boolean wasInModule = rules.inModule;
    new PrologReader(source, false).forEachClause(errors, this::clause);
    if (rules.inModule) {
      modules.add(source);
    }
    rules.inModule = wasInModule;
    including.remove(including.size() - 1);
  }

  private void clause(Node clause) {
    if (clause.is(":=", 2)) {
      macros.define(clause);
    } else {
      macros.expand(clause, this::expandedClause);
    }
  }

  private void expandedClause(Node written) {
    // A shipped grammar that is read by itself has one namespace.
    Node clause = isExtension ? new CategoryNames(namespaces).resolve(written) : written;
    if (clause.is(":-", 1)) {
      declarations.run(clause.part(0));
    } else if (!rules.add(Inflection.withJoins(clause, false))) {
      throw macros.unknown(clause, "a rule looks like: s => [np, vp].");
    }
  }

  private void addTo(DeclarationTable table) {
    table.add("start(Category)", this::start);
    table.add("include(File)", this::includeAll);
    table.add("version(Number)", UgReader::checkVersion);
    features.addTo(table);
    table.add(
        "split(Category, Features)", (name, by) -> splits.put(name.text("a category"), by.names()));
    table.addWhole("thread(Name, Categories)", threads::declare);
    table.addWhole("thread(Name, Categories, Movers)", threads::declare);
    table.add(
        "label(Categories, Label)", (patterns, text) -> label(patterns, text.text("a label")));
    table.add("hide(Categories)", patterns -> label(patterns, ""));
    table.addWhole("spelling(Regex, Replacement)", inflection::declare);
    table.add("examples(Sentences)", texts -> examples.offer(texts.names(), including.size()));
    table.add("words(File)", this::words);
    table.add("tags(Categories, Tags)", this::tag);
    table.add("context_model(File)", this::contextModel);
    table.add("reserve(Files)", this::reserve);
    table.addWhole("relations(Rules, Label, Labels)", rules::declareRelations);
    table.add("weight(Rules, Number)", rules::declareWeight);
    table.add("model(File)", this::model);
    table.add(
        "slot(Name, Pattern)",
        (names, pattern) -> slots.declare(names, values.slotPattern(pattern), pattern));
    table.addWhole("module", node -> rules.inModule = including.size() > 1);
    table.add("fragments(Categories)", phrases -> fragments.addAll(values.categories(phrases)));
    table.add("gap_adding(Phrase, Categories)", threads::declareGapAdding);
    table.add("verb_gaps(Categories)", names -> verbGaps.addAll(names.names()));
    table.add("cuts(Categories)", names -> cuts.addAll(names.names()));
    table.add("specializes(Grammar)", this::specialize);
    table.addUnlisted("retired(Names, File)", this::retired);
    table.addUnlisted("word_kind(Kind, Words)", this::habit);
    table.addUnlisted("never_starts(Left, Right, Names)", this::habit);
    table.addUnlisted("never_ends(Left, Right, Names)", this::habit);
    namespaces.addTo(table);
    lexis.addTo(table);
    intents.addTo(table);
    semantics.addTo(table);
    logic.addTo(table);
  }

  private void retired(Node declaration) {
    if (namespaces.needsRetired(declaration.part(0))) {
      include(declaration.part(1));
    }
  }

  private void habit(Node declaration) {
    if (specialization == null) {
      throw declaration.error(
          "only a learned grammar has this declaration", "it comes after :- specializes(Grammar).");
    }
    specialization.declare(declaration);
  }

  private void tag(Node patterns, Node names) {
    values
        .categories(patterns)
        .forEach(pattern -> tags.add(new Scoring.Tagged(pattern, names.names())));
  }

  /** A file's own start category wins over that of a file which it includes. */
  private void start(Node category) {
    if (including.size() <= startDepth && !rules.inModule) {
      start = values.category(category);
      startDepth = including.size();
    }
  }

  private void model(Node file) {
    model.offer(
        file.is("none", 0) ? null : new Declarations.Reference(resolve(file), file.place()),
        including.size());
  }

  private void words(Node file) {
    Location location = resolve(file);
    if (!sourceByIdentity.containsKey(location.identity())) {
      Source source = location.read(file.place());
      sourceByIdentity.put(location.identity(), source);
      lexis.addWords(source);
    }
  }

  /**
   * The model is for this file, for what it has included so far, and for the shipped files that
   * were read before.
   */
  private void contextModel(Node file) {
    String own = including.get(including.size() - 1).identity();
    Set<Source> files = new HashSet<>();
    boolean reached = false;
    for (Source source : sourceByIdentity.values()) {
      reached |= source.origin().equals(own);
      if (reached || Locations.isShippedFile(source.origin())) {
        files.add(source);
      }
    }
    context.offer(
        file.is("none", 0)
            ? null
            : new Scoring.Context(new Declarations.Reference(resolve(file), file.place()), files),
        including.size());
  }

  private void specialize(Node file) {
    if (originals == null || specialization != null) {
      throw file.error("a learned grammar has one original, which is not learned itself", "");
    }
    Location location = resolve(file);
    // If the two files have moved together, the original lies beside this one.
    Location beside =
        including.get(including.size() - 1).resolve(location.name().replaceFirst(".*[/\\\\]", ""));
    location = location.exists() || !beside.exists() ? location : beside;
    specialization =
        new Specialization(
            originals.apply(location, location.read(file.place())),
            new Declarations.Reference(location, file.place()));
  }

  private Location resolve(Node file) {
    String name = file.text("the name of a file");
    try {
      return including.get(including.size() - 1).resolve(name);
    } catch (InvalidInputException e) {
      throw file.error(
          Words.quoted(name) + " is not a valid path", "name a file, relative to this one");
    }
  }

  private void includeAll(Node files) {
    files.oneOrMany().forEach(file -> errors.attempt(() -> include(file)));
  }

  private void include(Node file) {
    Location location = resolve(file);
    if (including.stream().anyMatch(outer -> outer.identity().equals(location.identity()))) {
      String circle = including.stream().map(Location::name).collect(Collectors.joining(" -> "));
      throw file.error(
          "the includes form a circle: " + circle + " -> " + location.name(), "remove one of them");
    }
    if (including.size() > MOST_NESTED_INCLUDES) {
      throw file.error(
          "includes are nested deeper than the limit of " + MOST_NESTED_INCLUDES,
          "include the files side by side");
    }
    if (!sourceByIdentity.containsKey(location.identity())) {
      readFile(location, location.read(file.place()));
    }
    noteFile(
        requireNonNull(sourceByIdentity.get(location.identity())),
        Name.Use.NEEDS,
        file.place().source());
  }

  private void noteFile(Source file, Name.Use use, Source by) {
    if (PublicNames.isShipped(file)) {
      namespaces.note(new Name(Name.Kind.FILE, PublicNames.pathOf(file)), use, by);
    }
  }

  private static void checkVersion(Node version) {
    if (!version.name().equals(String.valueOf(VERSION))) {
      throw version.error(
          "this file needs version " + version.name() + " of the notation",
          "this release reads version " + VERSION + "; upgrade UniLR");
    }
  }

  private void label(Node patterns, String text) {
    values
        .categories(patterns)
        .forEach(pattern -> labels.add(new Declarations.Label(pattern, text)));
  }

  private void reserve(Node files) {
    int earlier = sourceByIdentity.size();
    includeAll(files);
    reserve.addAll(sourceByIdentity.values().stream().skip(earlier).toList());
  }
}
