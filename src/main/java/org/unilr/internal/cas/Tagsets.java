package org.unilr.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedSet;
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
  private final CasOutput output;
  private Map<Class<? extends Annotation>, SortedSet<String>> usual = Map.of();
  private int mappingVersion = -1;

  Tagsets(CasOutput output) {
    this.output = output;
  }

  /**
   * Returns the tags of each layer. A large grammar has thousands, so all documents share the sets,
   * and must not change them.
   */
  Map<Class<? extends Annotation>, SortedSet<String>> forDocument(Analyzer analyzer) {
    if (mappingVersion != output.phraseTypes().version()) {
      mappingVersion = output.phraseTypes().version();
      usual = of(analyzer);
    }
    return new LinkedHashMap<>(usual);
  }

  /** Returns sets that can be added to. */
  private Map<Class<? extends Annotation>, SortedSet<String>> of(Analyzer analyzer) {
    Map<Class<? extends Annotation>, SortedSet<String>> tagsByLayer = new LinkedHashMap<>();
    if (!output.wants(Setting.WRITE_TAGSET)) {
      return tagsByLayer;
    }
    CompiledGrammar grammar = analyzer.grammar();
    ContextModel model = analyzer.contextModel();
    if (output.wants(Setting.WRITE_CONSTITUENTS)) {
      SortedSet<String> categories = new TreeSet<>();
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
