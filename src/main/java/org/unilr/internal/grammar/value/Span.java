package org.unilr.internal.grammar.value;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;

/**
 * The words from {@code start} up to {@code end}, from which a part of a meaning comes.
 *
 * @param lead how many characters of skipped text before the first word belong to it
 */
public record Span(int start, int end, int lead) {
  public Span(int start, int end) {
    this(start, end, 0);
  }

  /** Returns the least span around all that a value has from words, or null if it has nothing. */
  public static @Nullable Span around(Value value) {
    Span around =
        value instanceof Atom atom
            ? atom.span()
            : value instanceof Compound compound ? compound.span() : null;
    for (Value part : Values.parts(value)) {
      Span inner = around(part);
      if (inner != null && (around == null || around.isEmpty())) {
        around = inner;
      } else if (inner != null && around != null && !inner.isEmpty()) {
        Span first = inner.start < around.start ? inner : around;
        around = new Span(first.start, Math.max(around.end, inner.end), first.lead);
      }
    }
    return around;
  }

  /** An empty span is that of something implied. It counts only where there are no words. */
  public boolean isEmpty() {
    return start == end;
  }

  public boolean contains(int word) {
    return word >= start && word < end;
  }

  public boolean overlaps(Span other) {
    return start < other.end && other.start < end;
  }
}
