package org.unilr.internal.interpret.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.text.Words;

/** A dependency tree that can be changed. */
final class ArcTree {
  static final int NONE = -1;

  private final List<Dependencies.Arc> arcs;
  private final String[] relations;

  ArcTree(List<Dependencies.Arc> given) {
    arcs = new ArrayList<>(given);
    relations = given.stream().map(arc -> relationOf(arc.label())).toArray(String[]::new);
  }

  /** Returns the relations or tags of a space-separated list. */
  static Set<String> names(String text) {
    return Set.copyOf(Words.split(text));
  }

  /** Returns a label without its subtype. */
  static String relationOf(String label) {
    int colon = label.indexOf(':');
    return colon < 0 ? label : label.substring(0, colon);
  }

  int size() {
    return relations.length;
  }

  int head(int word) {
    return arcs.get(word).head();
  }

  String label(int word) {
    return arcs.get(word).label();
  }

  String relation(int word) {
    return relations[word];
  }

  void set(int word, int head, String label) {
    arcs.set(word, new Dependencies.Arc(head, label));
    relations[word] = relationOf(label);
  }

  List<Dependencies.Arc> arcs() {
    return List.copyOf(arcs);
  }

  /** Returns the dependents with any of some relations, or labels, from left to right. */
  List<Integer> dependents(int head, String... names) {
    List<Integer> found = new ArrayList<>(0);
    for (int word = 0; word < size(); word++) {
      for (int at = 0; head(word) == head && at < names.length; at++) {
        if (relations[word].equals(names[at]) || label(word).equals(names[at])) {
          found.add(word);
        }
      }
    }
    return found;
  }

  /** Returns the first such dependent, or {@link #NONE}. */
  int dependent(int head, String... names) {
    List<Integer> found = dependents(head, names);
    return found.isEmpty() ? NONE : found.get(0);
  }

  boolean has(int head, String... names) {
    return dependent(head, names) != NONE;
  }

  boolean isBelow(int word, int top) {
    return Dependencies.isBelow(word, top, arcs);
  }

  int depth(int word) {
    int depth = 0;
    for (int above = head(word); above != Dependencies.ROOT; above = head(above)) {
      depth++;
    }
    return depth;
  }
}
