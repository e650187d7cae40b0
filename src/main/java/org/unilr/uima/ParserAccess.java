package org.unilr.uima;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.unilr.Parser;
import org.unilr.internal.engine.Analyzer;

/** Reaches the analyzer of a {@link Parser}, for which the public API must have no method. */
final class ParserAccess {
  private static final VarHandle ANALYZER = find();

  private ParserAccess() {}

  private static VarHandle find() {
    try {
      return MethodHandles.privateLookupIn(Parser.class, MethodHandles.lookup())
          .findVarHandle(Parser.class, "analyzer", Analyzer.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Parser has no analyzer", e);
    }
  }

  static Analyzer analyzer(Parser parser) {
    return (Analyzer) ANALYZER.get(parser);
  }
}
