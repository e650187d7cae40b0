package org.unilr.internal.interpret.layers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unilr.internal.model.network.Tag;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.text.Language;

/**
 * The enhanced dependencies of a tree: labels with their prepositions and conjunctions, the
 * subjects of infinitives, the roles in relative clauses, and what conjuncts share. It has no empty
 * nodes.
 */
public final class EnhancedGraph {
  /** What the meaning says of two words. */
  public interface Roles {
    /** Tells whether a word lies in a role of a predicate. */
    boolean has(int predicate, int word);
  }

  private static final Map<String, Language.Kind> MARKED =
      Map.of(
          "nmod",
          Language.Kind.NMOD_MARKERS,
          "obl",
          Language.Kind.OBL_MARKERS,
          "acl",
          Language.Kind.ACL_MARKERS,
          "advcl",
          Language.Kind.ADVCL_MARKERS);
  private static final Set<String> NOT_SHARED =
      ArcTree.names("root conj parataxis ref punct list discourse orphan dep reparandum");

  private final ArcTree tree;
  private final List<Tag> tags;
  private final List<String> words;
  private final Language language;
  private final Roles roles;
  private final List<List<Dependencies.Arc>> arcsByWord = new ArrayList<>();

  private EnhancedGraph(
      List<Dependencies.Arc> arcs,
      List<Tag> tags,
      List<String> words,
      Language language,
      Roles roles) {
    tree = new ArcTree(arcs);
    this.tags = tags;
    this.words = words;
    this.language = language;
    this.roles = roles;
    for (int word = 0; word < tree.size(); word++) {
      arcsByWord.add(
          new ArrayList<>(
              List.of(new Dependencies.Arc(tree.head(word), marked(tree.label(word), word)))));
    }
  }

  /** Returns the arcs of each word, in the order of their heads. */
  public static List<List<Dependencies.Arc>> of(
      List<Dependencies.Arc> arcs,
      List<Tag> tags,
      List<String> words,
      Language language,
      Roles roles) {
    EnhancedGraph graph = new EnhancedGraph(arcs, tags, words, language, roles);
    List<Integer> downwards =
        IntStream.range(0, arcs.size())
            .boxed()
            .sorted(Comparator.comparingInt(graph.tree::depth))
            .toList();
    for (int word : downwards) {
      switch (graph.tree.label(word)) {
        case "acl:relcl", "advcl:relcl" -> graph.addRelative(word, graph.tree.head(word));
        case "conj" -> graph.addConjunct(word);
        case "xcomp" -> graph.addControl(word, graph.tree.head(word));
        default -> {}
      }
    }
    downwards.forEach(graph::shareHeads);
    graph.arcsByWord.forEach(
        own ->
            own.sort(
                Comparator.comparingInt(Dependencies.Arc::head)
                    .thenComparing(Dependencies.Arc::label)));
    return graph.arcsByWord;
  }

  private void add(int word, int head, String label) {
    if (word != head && arcsByWord.get(word).stream().noneMatch(arc -> arc.head() == head)) {
      arcsByWord.get(word).add(new Dependencies.Arc(head, label));
    }
  }

  /** Adds the last marker that the language allows with a label. */
  private String marked(String label, int word) {
    boolean isConjunct = label.equals("conj");
    Language.Kind allowed = isConjunct ? Language.Kind.CONJ_MARKERS : MARKED.get(label);
    if (allowed == null) {
      return label;
    }
    String marked = label;
    for (int marker : isConjunct ? conjunction(word) : markers(word)) {
      String text =
          Stream.concat(Stream.of(marker), tree.dependents(marker, "fixed").stream())
              .map(part -> language.inLabel(words.get(part)))
              .collect(Collectors.joining("_"));
      if (text.chars().allMatch(letter -> Character.isLowerCase(letter) || letter == '_')
          && language.allows(allowed, text)) {
        marked = label + ":" + text;
      }
    }
    return marked;
  }

  private List<Integer> markers(int word) {
    List<Integer> markers = tree.dependents(word, "case", "mark");
    return markers.isEmpty() && tree.relation(word).equals("advcl")
        ? tree.dependents(word, "advmod").stream()
            .filter(adverb -> tags.get(adverb).has("PronType=Int"))
            .limit(1)
            .toList()
        : markers;
  }

  /** In a list, the conjunction of a later member counts for the earlier ones. */
  private List<Integer> conjunction(int conjunct) {
    return tree.dependents(tree.head(conjunct), "conj").stream()
        .filter(member -> member >= conjunct)
        .flatMap(member -> tree.dependents(member, "cc").stream())
        .filter(joiner -> tree.label(joiner).equals("cc"))
        .limit(1)
        .toList();
  }

  /** Returns the words that have one of some relations to a head in the graph so far. */
  private List<Integer> dependents(int head, String... relations) {
    Predicate<Dependencies.Arc> fits =
        arc ->
            arc.head() == head
                && !arc.label().endsWith(":outer")
                && List.of(relations).contains(ArcTree.relationOf(arc.label()));
    return IntStream.range(0, tree.size())
        .filter(word -> arcsByWord.get(word).stream().anyMatch(fits))
        .boxed()
        .toList();
  }

  private void addRelative(int clause, int noun) {
    int pronoun =
        IntStream.range(Math.min(noun, clause) + 1, clause)
            .filter(word -> tags.get(word).has("PronType=Rel") && tree.isBelow(word, clause))
            .findFirst()
            .orElse(ArcTree.NONE);
    if (pronoun == ArcTree.NONE) {
      if (!tree.relation(clause).equals("advcl")) {
        addGap(clause, noun);
      }
      return;
    }
    Dependencies.Arc own = arcsByWord.get(pronoun).set(0, new Dependencies.Arc(noun, "ref"));
    boolean isClause = tree.relation(clause).equals("advcl");
    add(
        noun,
        own.head(),
        own.label().equals("advmod")
            ? "obl"
            : isClause ? own.label().replace("nsubj", "csubj") : own.label());
  }

  /** In "the map he tried to find", the noun is the object of the last verb. */
  private void addGap(int clause, int noun) {
    int verb = clause;
    while (!tree.has(verb, "obj") && tree.has(verb, "xcomp", "ccomp")) {
      verb = tree.dependent(verb, "xcomp", "ccomp");
    }
    boolean isStranded =
        tree.dependents(verb, "obl").stream()
            .anyMatch(word -> tags.get(word).universal().equals("ADP"));
    boolean lacksObject =
        tags.get(verb).universal().equals("VERB")
            && !tree.has(verb, "obj")
            && !tags.get(verb).has("Voice=Pass");
    if (isStranded || lacksObject) {
      add(noun, verb, isStranded ? "obl" : "obj");
    } else if (tree.has(verb, "nsubj")) {
      add(noun, verb, "obl");
    }
  }

  private void addConjunct(int conjunct) {
    int first = tree.head(conjunct);
    if (!tree.has(conjunct, "nsubj", "csubj", "expl")) {
      if (tree.label(first).equals("xcomp")) {
        addControl(conjunct, tree.head(first));
      } else if (!tags.get(conjunct).has("Mood=Imp")) {
        dependents(first, "nsubj", "csubj").stream()
            .filter(subject -> subject < conjunct)
            .forEach(subject -> add(subject, conjunct, subjectLabel(subject, conjunct)));
      }
    } else if (tree.label(first).equals("acl:relcl")) {
      addRelative(conjunct, tree.head(first));
    }
    int object = tree.dependent(conjunct, "obj");
    if (object != ArcTree.NONE && !tree.has(first, "obj") && roles.has(first, object)) {
      add(object, first, "obj");
    }
    object = tree.dependent(first, "obj");
    if (object > conjunct
        && !tree.has(conjunct, "obj")
        && tags.get(conjunct).universal().equals("VERB")) {
      add(object, conjunct, "obj");
    }
  }

  private String subjectLabel(int subject, int predicate) {
    boolean isPassive = tree.has(predicate, "aux:pass") || tags.get(predicate).has("Voice=Pass");
    return (tree.relation(subject).equals("csubj") ? "csubj" : "nsubj")
        + (isPassive ? ":pass" : "");
  }

  /**
   * The object is the understood subject, unless the meaning says otherwise, as it does of
   * "promise".
   */
  private void addControl(int complement, int governor) {
    List<Integer> subjects = dependents(governor, "nsubj", "csubj");
    List<Integer> objects = dependents(governor, "obj", "iobj");
    boolean isSubjects =
        objects.isEmpty()
            || (subjects.stream().anyMatch(subject -> roles.has(complement, subject))
                && objects.stream().noneMatch(object -> roles.has(complement, object)));
    for (int controller : isSubjects ? subjects : objects.subList(0, 1)) {
      add(
          controller,
          complement,
          ArcTree.relationOf(subjectLabel(controller, complement)) + ":xsubj");
    }
  }

  private void shareHeads(int conjunct) {
    if (!tree.relation(conjunct).equals("conj")) {
      return;
    }
    for (Dependencies.Arc arc : List.copyOf(arcsByWord.get(tree.head(conjunct)))) {
      String relation = ArcTree.relationOf(arc.label());
      if (!NOT_SHARED.contains(relation)) {
        boolean hasOwnMarker =
            MARKED.containsKey(tree.label(tree.head(conjunct)))
                && MARKED.containsKey(relation)
                && !markers(conjunct).isEmpty();
        add(conjunct, arc.head(), hasOwnMarker ? marked(relation, conjunct) : arc.label());
      }
    }
  }
}
