package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.notation.prolog.NodeValues;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.text.Words;

/** Writes the two list features that thread gaps through a rule, from its slashes. */
final class GapThreads {
  private static final String HINT =
      "declare the categories that gaps pass through: :- thread(gap, [s, vp, np]).";

  /** How a category takes part in the threading. */
  enum Mode {
    /** It takes the list from its left neighbour and hands on what is left. */
    PASS,
    /** {@code X/G}: a daughter holds exactly these gaps; a mother takes them off the list. */
    EXACTLY,
    /** {@code X//G}: these gaps go on top of those that pass. */
    ALSO,
    /** {@code X/same}: it has the gaps of the previous daughter, as a conjunct does. */
    SAME
  }

  /** What follows a category's slash. */
  record Slash(Mode mode, List<Category> gaps) {
    static final Slash NONE = new Slash(Mode.PASS, List.of());
  }

  /** A gap list. If {@code movers} is empty, it takes what no other list takes. */
  private record GapList(String name, Set<String> carriers, Set<String> movers) {}

  private final Map<String, GapList> threadByName = new LinkedHashMap<>();
  private final Map<Category, List<String>> movedByPattern = new LinkedHashMap<>();
  private final NodeValues values;

  GapThreads(NodeValues values) {
    this.values = values;
  }

  void declare(Node node) {
    GapList thread =
        threadByName.computeIfAbsent(
            node.part(0).text("a name"),
            name -> new GapList(name, new HashSet<>(), new HashSet<>()));
    thread.carriers.addAll(node.part(1).names());
    thread.movers.addAll(node.parts().size() == 3 ? node.part(2).names() : List.of());
  }

  static Node withoutSlash(Node node) {
    return node.is("/", 2) || node.is("//", 2) ? node.part(0) : node;
  }

  Slash slashOf(Node node) {
    if (!node.is("/", 2) && !node.is("//", 2)) {
      return Slash.NONE;
    }
    if (node.part(1).is("same", 0)) {
      return new Slash(Mode.SAME, List.of());
    }
    List<Category> gaps = values.categories(node.part(1));
    return new Slash(node.is("/", 2) ? Mode.EXACTLY : Mode.ALSO, gaps);
  }

  List<Declarations.GapThread> threads() {
    return threadByName.keySet().stream()
        .map(name -> new Declarations.GapThread(name + "_in", name + "_out"))
        .toList();
  }

  /** Says that every daughter that a pattern subsumes lacks a phrase of some categories. */
  void declareGapAdding(Node pattern, Node moved) {
    movedByPattern.put(values.category(pattern), moved.names());
  }

  private Rule markGapAdding(Rule rule, List<Slash> slashes) {
    List<Daughter> daughters = new ArrayList<>();
    for (Daughter daughter : rule.daughters()) {
      List<String> moved =
          new ArrayList<>(
              slashes.get(daughters.size() + 1).gaps.stream().map(Category::name).toList());
      movedByPattern.forEach(
          (pattern, categories) -> {
            if (daughter.element() instanceof Category category
                && isInstance(category.asValue(), pattern.asValue())) {
              moved.addAll(categories);
            }
          });
      daughters.add(new Daughter(daughter.element(), daughter.relations(), List.copyOf(moved)));
    }
    return rule.withSides(rule.mother(), daughters);
  }

  private static boolean isInstance(@Nullable Value value, Value pattern) {
    if (pattern instanceof Compound wanted && value instanceof Compound found) {
      return found.matches(wanted, GapThreads::isInstance);
    }
    if (value instanceof Structure found) {
      return pattern instanceof Structure wanted
          ? Objects.equals(wanted.type(), found.type())
              && wanted.features().entrySet().stream()
                  .allMatch(
                      feature ->
                          isInstance(found.features().get(feature.getKey()), feature.getValue()))
          : pattern instanceof Variable || pattern.equals(found.type());
    }
    return pattern instanceof Variable || pattern.equals(value);
  }

  /** Returns the start category with no gaps in or out. */
  Category closed(Category start) {
    Category closed = start;
    for (GapList thread : threadByName.values()) {
      closed = carrying(closed, thread, Atom.EMPTY_LIST, Atom.EMPTY_LIST);
    }
    return closed;
  }

  /** Threads a rule. The slashes are the mother's and then one for each daughter. */
  Rule thread(Rule rule, List<Slash> slashes) {
    for (int position = 0; position < slashes.size(); position++) {
      if (slashes.get(position).mode != Mode.PASS) {
        check(rule.categoryAt(position), slashes.get(position));
      }
    }
    Rule threaded = rule;
    for (GapList thread : threadByName.values()) {
      threaded = thread(threaded, slashes, thread);
    }
    return markGapAdding(threaded, slashes);
  }

  private Rule thread(Rule rule, List<Slash> slashes, GapList thread) {
    boolean open = thread.carriers.contains(rule.mother().name());
    Value first = open ? values.freshVariable() : Atom.EMPTY_LIST;
    Value previous = first;
    Value current = first;
    List<Integer> passers = passers(rule, slashes, thread);
    List<Daughter> daughters = new ArrayList<>(rule.daughters());
    for (int i = 0; i < daughters.size(); i++) {
      if (!(daughters.get(i).element() instanceof Category category)) {
        continue;
      }
      Slash slash = slashes.get(i + 1);
      Category carrier;
      if (passers.contains(i)) {
        previous = Values.list(gapsOn(thread, slash), current);
        boolean last = i == passers.get(passers.size() - 1);
        current = last && !open ? Atom.EMPTY_LIST : values.freshVariable();
        carrier = carrying(category, thread, previous, current);
      } else if (slash.mode == Mode.SAME) {
        carrier = carrying(category, thread, previous, current);
      } else {
        Value own = Values.list(gapsOn(thread, slash), Atom.EMPTY_LIST);
        carrier = carrying(category, thread, own, Atom.EMPTY_LIST);
      }
      daughters.set(i, new Daughter(carrier, daughters.get(i).relations()));
    }
    Value offered = Values.list(gapsOn(thread, slashes.get(0)), first);
    return rule.withSides(carrying(rule.mother(), thread, offered, current), daughters);
  }

  /** Returns the daughters that the mother's list passes through. */
  private List<Integer> passers(Rule rule, List<Slash> slashes, GapList thread) {
    List<Integer> passers = new ArrayList<>();
    for (int i = 0; i < rule.daughters().size(); i++) {
      Slash slash = slashes.get(i + 1);
      boolean island =
          slash.mode == Mode.EXACTLY && (slash.gaps.isEmpty() || !gapsOn(thread, slash).isEmpty());
      if (rule.daughters().get(i).element() instanceof Category category
          && thread.carriers.contains(category.name())
          && slash.mode != Mode.SAME
          && !island) {
        passers.add(i);
      }
    }
    return passers;
  }

  private List<Value> gapsOn(GapList thread, Slash slash) {
    return slash.gaps.stream()
        .filter(gap -> thread.equals(threadOf(gap)))
        .<Value>map(Category::asValue)
        .toList();
  }

  private @Nullable GapList threadOf(Category gap) {
    Collection<GapList> threads = threadByName.values();
    return threads.stream()
        .filter(thread -> thread.movers.contains(gap.name()))
        .findFirst()
        .or(() -> threads.stream().filter(thread -> thread.movers.isEmpty()).findFirst())
        .orElse(null);
  }

  private void check(Category category, Slash slash) {
    boolean carries =
        threadByName.values().stream()
            .anyMatch(thread -> thread.carriers.contains(category.name()));
    for (Category gap : slash.gaps) {
      GapList thread = threadOf(gap);
      carries &= thread != null && thread.carriers.contains(category.name());
    }
    if (!carries) {
      throw new InvalidInputException(
          category.place(),
          "category " + Words.quoted(category.name()) + " is not on a thread for such gaps",
          HINT);
    }
  }

  private static Category carrying(Category category, GapList thread, Value in, Value out) {
    if (!thread.carriers.contains(category.name())) {
      return category;
    }
    Map<String, Value> features = new LinkedHashMap<>(category.features());
    features.putIfAbsent(thread.name + "_in", in);
    features.putIfAbsent(thread.name + "_out", out);
    return category.withFeatures(features);
  }
}
