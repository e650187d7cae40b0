package org.unilr.uima;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.unilr.Parser;
import org.unilr.internal.cas.GrammarNames;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;

/** Makes a {@link Parser} and reaches its analyzer, in ways that the public API must not offer. */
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

  /** Builds a parser whose files are found as UIMA finds resources. */
  static Parser load(Settings settings, GrammarNames names) {
    Parser.Builder builder = Parser.builder("");
    settings
        .with(Setting.GRAMMAR, names.locate(settings.get(Setting.GRAMMAR)))
        .with(Setting.RANKING_MODEL, names.locate(settings.get(Setting.RANKING_MODEL)))
        .with(Setting.EVENTS, names.locate(settings.get(Setting.EVENTS)))
        .with(
            Setting.VOCABULARIES,
            Arrays.stream(settings.get(Setting.VOCABULARIES))
                .map(given -> given.split("=", 2))
                .map(nameAndFile -> nameAndFile[0] + "=" + names.locate(nameAndFile[1]))
                .toArray(String[]::new))
        .parameters()
        .forEach(builder::parameter);
    return builder.build();
  }

  static Analyzer analyzer(Parser parser) {
    return (Analyzer) ANALYZER.get(parser);
  }
}
