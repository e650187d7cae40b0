package org.unilr.internal.engine.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.input.segmentation.Excerpt;

/** The fields of one kind of {@link Part}, and how each is read off the parser's own object. */
public final class Shape<T> {
  /** Gives a field its value, or null if it has none. */
  interface Getter<T> {
    @Nullable Object get(T item, PartMaker maker);
  }

  private final String type;
  private final BiFunction<T, PartMaker, Excerpt> place;
  private final List<Field> fields = new ArrayList<>();
  private final List<Getter<T>> getters = new ArrayList<>();

  /** Takes the short name of its CAS type. */
  Shape(String type, BiFunction<T, PartMaker, Excerpt> place) {
    this.type = "org.unilr.type." + type;
    this.place = place;
  }

  Shape<T> with(Field field, Getter<T> getter) {
    fields.add(field);
    getters.add(getter);
    return this;
  }

  Shape<T> withWords() {
    return with(Field.of("text", Field.Kind.WORDS), (item, maker) -> null);
  }

  public String type() {
    return type;
  }

  /** Returns the fields in the order of the output. The list must not be changed. */
  public List<Field> fields() {
    return fields;
  }

  Part make(T item, PartMaker maker) {
    List<@Nullable Object> values = new ArrayList<>(fields.size());
    for (int i = 0; i < fields.size(); i++) {
      values.add(maker.wants(fields.get(i)) ? getters.get(i).get(item, maker) : null);
    }
    Excerpt words = place.apply(item, maker);
    return new Part(this, words.begin(), words.end(), values);
  }
}
