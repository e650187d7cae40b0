package org.unilr.internal.engine.parts;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A field of a {@link Shape}.
 *
 * @param name what JSON and Spark call it
 * @param feature what the CAS calls it
 * @param isOptional whether JSON leaves it out where it has no value
 * @param shape that of the parts which it holds, if it holds any
 */
public record Field(
    String name, String feature, Kind kind, boolean isOptional, @Nullable Shape<?> shape) {
  /** The kinds of field, each with the class of its values. */
  public enum Kind {
    /** A {@code String}. */
    TEXT,

    /** A {@code Double}. */
    NUMBER,

    /** An {@code Integer}. */
    WHOLE_NUMBER,

    /** A {@link Part.Texts}. */
    TEXTS,

    /** A {@link Part}. */
    PART,

    /** A {@code Boolean}. */
    FLAG,

    /** No value: here stand the part's own text and offsets. */
    WORDS,

    /** A {@link Part.Typed}. */
    VALUE,

    /** A {@link Part.Many}. */
    PARTS,

    /** A {@link Part.Terms}. */
    TERM
  }

  static Field of(String name, Kind kind) {
    return new Field(name, name, kind, false, null);
  }

  static Field parts(String name, Shape<?> shape) {
    return new Field(name, name, Kind.PARTS, false, shape);
  }

  static Field part(String name, Shape<?> shape) {
    return new Field(name, name, Kind.PART, false, shape);
  }

  Field optional() {
    return new Field(name, feature, kind, true, shape);
  }

  Field inCasAs(String other) {
    return new Field(name, other, kind, isOptional, shape);
  }

  /** Returns the shape of the parts that it holds. */
  public Shape<?> inner() {
    return requireNonNull(shape);
  }
}
