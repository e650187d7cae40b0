package org.unilr.internal.compiler.encoding;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value.Atom;

/**
 * Where a structure keeps its features: they are its first arguments, in order. A nested structure
 * then has a link, which phase three uses to tie a gap to its filler, and, if structures of any
 * type can meet there, its type.
 */
public final class Layout {
  private final int functor;
  private final @Nullable Atom type;
  private final boolean nested;
  private final List<String> features;
  private final Map<String, Integer> slotByFeature = new HashMap<>();

  Layout(int functor, @Nullable Atom type, boolean nested, Collection<String> features) {
    this.functor = functor;
    this.type = type;
    this.nested = nested;
    this.features = List.copyOf(features);
    this.features.forEach(feature -> slotByFeature.put(feature, slotByFeature.size()));
  }

  public int functor() {
    return functor;
  }

  public List<String> features() {
    return features;
  }

  /** Returns the argument that holds a feature, or -1. */
  public int slotOf(String feature) {
    return slotByFeature.getOrDefault(feature, -1);
  }

  /** Returns the one type of such structures, or null if each holds its own. */
  @Nullable Atom type() {
    return type;
  }

  int linkSlot() {
    return features.size();
  }

  int typeSlot() {
    return features.size() + 1;
  }

  int arity() {
    return features.size() + (nested ? 1 : 0) + (type == null ? 1 : 0);
  }
}
