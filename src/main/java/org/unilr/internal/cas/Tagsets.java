package org.unilr.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.uima.jcas.tcas.Annotation;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.model.network.ContextModel;
import org.unilr.internal.model.network.Tag;

/**
 * The tags of the layers that are written, as far as they are known before a document is parsed.
 */
final class Tagsets {
  private Tagsets() {}

  /** Returns sets that can be added to. */
  static Map<Class<? extends Annotation>, Set<String>> of(Analyzer analyzer, CasOutput output) {
    Map<Class<? extends Annotation>, Set<String>> tagsByLayer = new LinkedHashMap<>();
    if (!output.wants(Setting.WRITE_TAGSET)) {
      return tagsByLayer;
    }
    CompiledGrammar grammar = analyzer.grammar();
    ContextModel model = analyzer.contextModel();
    if (output.wants(Setting.WRITE_CONSTITUENTS)) {
      Set<String> categories = new TreeSet<>();
      grammar.labels().all(false).forEach(label -> categories.add(output.categoryOf(label)));
      tagsByLayer.put(Constituent.class, categories);
    }
    if (output.wants(Setting.WRITE_DEPENDENCIES)
        || (output.wants(Setting.WRITE_ENHANCED) && model != null)) {
      tagsByLayer.put(
          Dependency.class,
          new TreeSet<>(model == null ? grammar.grammar().relations() : model.labels()));
    }
    if (output.wants(Setting.WRITE_POS)) {
      tagsByLayer.put(
          POS.class,
          new TreeSet<>(
              model == null
                  ? grammar.labels().all(true)
                  : model.tags().stream()
                      .map(Tag::of)
                      .map(tag -> output.valueOf(tag.universal(), tag.own()))
                      .toList()));
    }
    return tagsByLayer;
  }
}
