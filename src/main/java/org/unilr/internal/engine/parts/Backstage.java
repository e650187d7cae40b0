package org.unilr.internal.engine.parts;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.input.segmentation.SentenceSplitter;

/**
 * Lets the UIMA engine reach what lies behind a public reading or parser, without a public method
 * for it.
 */
public final class Backstage {

  private static volatile @Nullable Function<Object, PartMaker.Source> opener;
  private static volatile @Nullable Function<Object, SentenceSplitter> splitters;

  private Backstage() {}

  /** The public class calls this when it is loaded. */
  public static void open(Function<Object, PartMaker.Source> readingOpener) {
    opener = readingOpener;
  }

  public static void openSplitters(Function<Object, SentenceSplitter> parserOpener) {
    splitters = parserOpener;
  }

  public static PartMaker.Source of(Object reading) {
    return requireNonNull(opener).apply(reading);
  }

  public static SentenceSplitter splitterOf(Object parser) {
    return requireNonNull(splitters).apply(parser);
  }
}
