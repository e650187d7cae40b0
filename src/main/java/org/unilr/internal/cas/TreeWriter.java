package org.unilr.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.result.SyntaxTree;
import org.unilr.internal.result.SyntaxTree.Node;
import org.unilr.type.Gap;
import org.unilr.type.PhraseFeatures;

/**
 * Writes one tree to the CAS: its constituents, features, gaps and tags.
 *
 * @param written takes the new annotations, which the caller indexes
 */
record TreeWriter(JCas jcas, CasSentence sentence, CasOutput output, List<Annotation> written) {
  /** Returns the root constituent, or null if constituents are not written. */
  @Nullable Constituent write(SyntaxTree tree) {
    boolean constituents = output.wants(Setting.WRITE_CONSTITUENTS);
    boolean traces = output.wants(Setting.WRITE_TRACES);
    @Nullable Annotation[] annotations = new Annotation[tree.nodes().size()];
    // A node's own constituent or, if it has none, the nearest one above it.
    @Nullable Constituent[] nearest = new Constituent[annotations.length];
    for (Node node : tree.nodes()) {
      Constituent parent = node.parent() == SyntaxTree.NONE ? null : nearest[node.parent()];
      nearest[node.number()] = parent;
      if (node.isGap()) {
        gap(node, parent, node.filler() == SyntaxTree.NONE ? null : annotations[node.filler()]);
      }
      if (node.isWord()) {
        annotations[node.number()] = word(node, parent);
      } else if (constituents && (traces || node.start() < node.end())) {
        nearest[node.number()] = phrase(node, parent);
        annotations[node.number()] = nearest[node.number()];
      }
    }
    for (Node node : tree.nodes()) {
      if (annotations[node.number()] instanceof Constituent phrase) {
        List<Annotation> children = new ArrayList<>(node.children().size());
        node.children().forEach(child -> children.add(annotations[child]));
        children.removeIf(Objects::isNull);
        phrase.setChildren(CasWriter.array(jcas, children));
      }
    }
    return nearest[0];
  }

  private void gap(Node node, @Nullable Constituent parent, @Nullable Annotation filler) {
    Gap gap = new Gap(jcas, sentence.begin(node), sentence.end(node));
    gap.setLabel(node.label());
    gap.setParent(parent);
    gap.setFiller(filler);
    written.add(gap);
  }

  private Constituent phrase(Node node, @Nullable Constituent parent) {
    String label = node.label();
    TypeMapping types = output.phraseTypes();
    String category = output.categoryOf(label);
    int begin = sentence.begin(node);
    int end = sentence.end(node);
    Constituent constituent =
        parent == null
            ? new ROOT(jcas, begin, end)
            : (Constituent) jcas.getCas().createAnnotation(types.typeOf(category), begin, end);
    constituent.setConstituentType(category);
    if (!category.equals(label)) {
      constituent.setSyntacticFunction(label.substring(category.length() + 1));
    }
    constituent.setParent(parent);
    written.add(constituent);
    if (parent != null && output.wants(Setting.WRITE_FEATURES)) {
      PhraseFeatures features = new PhraseFeatures(jcas, begin, end);
      features.setConstituent(constituent);
      features.setValue(node.features());
      features.setRule(node.rule());
      written.add(features);
    }
    return constituent;
  }

  private Token word(Node node, @Nullable Constituent parent) {
    Token token = sentence.tokens().get(node.start());
    // A token has one parent, so a tree that another parser has written keeps it.
    if (token.getParent() == null) {
      token.setParent(parent);
    }
    if (node.tagging() != null) {
      new TagWriter(jcas, output, written).write(token, node.tagging());
    }
    return token;
  }
}
