package org.unilr.internal.parser.parts;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets the UIMA engine reach what lies behind a public reading, without a public method for it. */
public final class Backstage {
  private static volatile @Nullable Function<Object, PartMaker.Source> opener;

  private Backstage() {}

  /** The public class calls this when it is loaded. */
  public static void open(Function<Object, PartMaker.Source> readingOpener) {
    opener = readingOpener;
  }

  public static PartMaker.Source of(Object reading) {
    return requireNonNull(opener).apply(reading);
  }
}
