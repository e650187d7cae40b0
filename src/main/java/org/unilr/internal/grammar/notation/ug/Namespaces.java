package org.unilr.internal.grammar.notation.ug;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.FileRoles;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;

/**
 * Decides whether two files mean the same thing by the same name.
 *
 * <p>A name is shared unless a file declares it private, or a shipped grammar did not have it as a
 * public name in every edition that the user's files could have been written for. Those editions
 * are known only when all files are read. So a first reading collects the uses of all names, and if
 * one name turns out to stand for two things, a second reading qualifies it.
 */
final class Namespaces {

  /** The namespace of all shared names. That of a private name is its file's origin. */
  private static final String SHARED = "";

  private static final String SHIPPED = "shipped";

  private final Map<Name, Map<String, Set<Name.Use>>> usesByUserFile = new HashMap<>();
  private final Map<Name, Set<String>> definingFolders = new HashMap<>();
  private final Map<String, Set<String>> privateNamesByFile = new HashMap<>();
  private final Set<String> extended = new HashSet<>();
  private final Set<Name> retired = new HashSet<>();
  private final SortedSet<Integer> editions =
      IntStream.rangeClosed(1, PublicNames.NEWEST_EDITION)
          .boxed()
          .collect(Collectors.toCollection(TreeSet::new));

  /** For a name with several meanings, their namespaces. The first keeps the name as it is. */
  private final Map<Name, List<String>> namespacesByName = new HashMap<>();

  private boolean isEditionDeclared;
  private boolean isDecided;

  void addTo(DeclarationTable table) {
    table.addWhole("private(Names)", this::declarePrivate);
    table.addWhole("extends(Categories)", this::declareExtended);
    table.add("edition(Number)", this::declareEdition);
  }

  private void declarePrivate(Node node) {
    String file = node.place().outermost().source().origin();
    privateNamesByFile.computeIfAbsent(file, key -> new HashSet<>()).addAll(node.part(0).names());
  }

  private void declareExtended(Node node) {
    extended.addAll(node.part(0).names());
    node.part(0).names().forEach(name -> note(Name.category(name), Name.Use.MENTIONS, node));
  }

  private void declareEdition(Node number) {
    if (editions.stream().noneMatch(edition -> number.name().equals(edition.toString()))) {
      throw isEditionDeclared
          ? number.error("this grammar already has edition " + editions.first(), "keep one of them")
          : number.error(
              "the shipped grammars have no edition " + number.name(),
              "this release has the editions 1 to " + PublicNames.NEWEST_EDITION);
    }
    editions.retainAll(Set.of(Integer.valueOf(number.name())));
    isEditionDeclared = true;
  }

  void note(Name name, Name.Use use, Node node) {
    note(name, use, node.place().source());
  }

  void note(Name name, Name.Use use, Source file) {
    if (isDecided) {
      return;
    }
    if (!PublicNames.isShipped(file)) {
      usesByUserFile
          .computeIfAbsent(name, key -> new LinkedHashMap<>())
          .computeIfAbsent(file.origin(), key -> EnumSet.noneOf(Name.Use.class))
          .add(use);
    } else if (use == Name.Use.DEFINES) {
      definingFolders.computeIfAbsent(name, key -> new HashSet<>()).add(PublicNames.folderOf(file));
    }
  }

  /** Notes a start category that no declaration names. It shows nothing about the edition. */
  void noteStart(Category start) {
    Name name = Name.category(start.name());
    if (sharedUses(name).contains(Name.Use.DEFINES) || retired.contains(name)) {
      note(name, Name.Use.NEEDS, start.place().source());
    }
  }

  /** Notes a use of a name, and returns what must be appended to it there, usually nothing. */
  String qualifier(Name name, Name.Use use, Place place) {
    Source file = place.source();
    note(name, use, file);
    List<String> namespaces = namespacesByName.get(name);
    if (namespaces == null) {
      return "";
    }
    boolean isShipped = PublicNames.isShipped(file);
    int index =
        namespaces.indexOf(isShipped ? shippedNamespace(name) : namespace(name, file.origin()));
    return index <= 0 ? "" : Category.qualifier(isShipped ? SHIPPED : "private" + index);
  }

  private String namespace(Name name, String file) {
    return isPrivate(name.text(), file) ? file : SHARED;
  }

  private String shippedNamespace(Name name) {
    return isHidden(name) ? SHIPPED : SHARED;
  }

  boolean isPrivate(String name, String file) {
    return privateNamesByFile.getOrDefault(file, Set.of()).contains(name);
  }

  /** Tells whether the shipped files that are read define a name. */
  boolean isShipped(Name name) {
    return definingFolders.containsKey(name);
  }

  /** Tells whether the shipped files define a name that the user's files cannot have meant. */
  boolean isHidden(Name name) {
    return isShipped(name) && !editionsOf(name).containsAll(editions);
  }

  /** Tells whether the user's files use a name that is not private to them. */
  boolean isUsed(Name name) {
    return !sharedUses(name).isEmpty();
  }

  /**
   * Tells whether the user's files need one of some names that a shipped grammar no longer uses
   * itself. The answer is no during the first reading.
   */
  boolean needsRetired(Node names) {
    boolean isNeeded = false;
    for (Node node : names.oneOrMany()) {
      Name name =
          node.is("rule", 1)
              ? new Name(Name.Kind.RULE, node.part(0).name())
              : Name.category(node.name());
      note(name, Name.Use.DEFINES, node);
      retired.add(name);
      isNeeded |= isDecided && isShared(name);
    }
    return isNeeded;
  }

  private boolean isShared(Name name) {
    return isUsed(name) && isShipped(name) && !isHidden(name);
  }

  /** Ends the first reading, and tells whether a second one would give another grammar. */
  boolean decide() {
    if (isDecided) {
      return false;
    }
    isDecided = true;
    for (Name name : usesByUserFile.keySet()) {
      if (!isEditionDeclared && reliesOnShipped(name) && !editionsOf(name).isEmpty()) {
        editions.retainAll(editionsOf(name));
      }
    }
    usesByUserFile.forEach((name, uses) -> separate(name, uses.keySet()));
    return !namespacesByName.isEmpty() || retired.stream().anyMatch(this::isShared);
  }

  /** The user's files can do without a shipped category only if they both define and need it. */
  private boolean reliesOnShipped(Name name) {
    Set<Name.Use> uses = sharedUses(name);
    boolean isSelfContained =
        uses.contains(Name.Use.DEFINES)
            && (name.kind() != Name.Kind.CATEGORY
                || (uses.contains(Name.Use.NEEDS) && !extended.contains(name.text())));
    return !uses.isEmpty() && !isSelfContained;
  }

  /** The user's meaning of a name goes first, so that their stored files still fit it. */
  private void separate(Name name, Set<String> userFiles) {
    Set<String> namespaces = new LinkedHashSet<>();
    if (isUsed(name) || (isShipped(name) && !isHidden(name))) {
      namespaces.add(SHARED);
    }
    userFiles.forEach(file -> namespaces.add(namespace(name, file)));
    if (isShipped(name)) {
      namespaces.add(shippedNamespace(name));
    }
    if (namespaces.size() > 1
        && (name.kind() == Name.Kind.CATEGORY || name.kind() == Name.Kind.RULE)) {
      namespacesByName.put(name, List.copyOf(namespaces));
    }
  }

  private Set<Name.Use> sharedUses(Name name) {
    Set<Name.Use> uses = EnumSet.noneOf(Name.Use.class);
    usesByUserFile.getOrDefault(name, Map.of()).entrySet().stream()
        .filter(file -> !isPrivate(name.text(), file.getKey()))
        .forEach(file -> uses.addAll(file.getValue()));
    return uses;
  }

  private Set<Integer> editionsOf(Name name) {
    return definingFolders.getOrDefault(name, Set.of()).stream()
        .flatMap(folder -> PublicNames.of(folder).editionsOf(name).stream())
        .collect(Collectors.toSet());
  }

  /** Returns the oldest edition of the shipped grammars that has all that the user's files need. */
  int edition() {
    return editions.first();
  }

  /** Returns the names that the shipped files define, with the folders of those files. */
  Map<Name, Set<String>> shippedNames() {
    return definingFolders;
  }

  /** Returns the categories for which the user has not said whether they add to a shipped one. */
  FileRoles.Overlaps overlaps() {
    Set<String> merged = new HashSet<>();
    Set<String> separated = new HashSet<>();
    for (Name name : usesByUserFile.keySet()) {
      String text = name.text();
      if (name.kind() != Name.Kind.CATEGORY || !isUsed(name) || extended.contains(text)) {
        continue;
      }
      if (isShared(name) && !isOpen(name)) {
        merged.add(text);
      } else if (isHidden(name) && !isEditionDeclared && !editionsOf(name).isEmpty()) {
        separated.add(text);
      }
    }
    return new FileRoles.Overlaps(merged, separated);
  }

  private boolean isOpen(Name category) {
    return definingFolders.getOrDefault(category, Set.of()).stream()
        .anyMatch(folder -> PublicNames.of(folder).open().contains(category.text()));
  }
}
