package org.unilr.uima;

import static java.util.Objects.requireNonNull;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.unilr.Tree;
import org.unilr.type.Gap;
import org.unilr.type.PhraseFeatures;

/** Writes one tree to the CAS: its constituents, features, gaps and tags. */
final class TreeWriter {
  private record Visit(Tree tree, @Nullable Constituent parent, List<Annotation> siblings) {}

  private final JCas jcas;
  private final CasSentence sentence;
  private final CasOutput settings;
  private final List<Annotation> written;
  private final Map<Tree, Annotation> annotationByTree = new HashMap<>();

  /** New annotations go on a list, which the caller indexes. */
  TreeWriter(JCas jcas, CasSentence sentence, CasOutput settings, List<Annotation> written) {
    this.jcas = jcas;
    this.sentence = sentence;
    this.settings = settings;
    this.written = written;
  }

  /** Returns the root constituent, or null if constituents are not written. */
  @Nullable Constituent write(Tree root) {
    List<Annotation> top = new ArrayList<>(1);
    List<Visit> families = new ArrayList<>();
    Deque<Visit> unvisited = new ArrayDeque<>();
    unvisited.push(new Visit(root, null, top));
    while (!unvisited.isEmpty()) {
      Visit visit = unvisited.pop();
      if (visit.tree.isWord()) {
        word(visit);
        continue;
      }
      Constituent constituent = phrase(visit);
      List<Tree> children = visit.tree.children();
      Visit family =
          constituent == null
              ? visit
              : new Visit(visit.tree, constituent, new ArrayList<>(children.size()));
      if (constituent != null) {
        families.add(family);
      }
      for (int i = children.size() - 1; i >= 0; i--) {
        unvisited.push(new Visit(children.get(i), family.parent, family.siblings));
      }
    }
    for (Visit family : families) {
      requireNonNull(family.parent).setChildren(CasWriter.array(jcas, family.siblings));
    }
    return families.isEmpty() ? null : families.get(0).parent;
  }

  private @Nullable Constituent phrase(Visit visit) {
    Tree tree = visit.tree;
    if (tree.isGap()) {
      Gap gap = new Gap(jcas, sentence.begin(tree), sentence.end(tree));
      gap.setLabel(tree.label());
      gap.setParent(visit.parent);
      gap.setFiller(tree.filler().map(annotationByTree::get).orElse(null));
      written.add(gap);
    }
    boolean empty = tree.begin() == tree.end();
    if (!settings.constituents() || (empty && !settings.traces())) {
      return null;
    }
    // As in the Penn Treebank, NP-SBJ is an NP with the function SBJ.
    int dash = settings.phraseTypes().knows(tree.label()) ? -1 : tree.label().indexOf('-');
    boolean hasFunction = dash > 0 && settings.phraseTypes().knows(tree.label().substring(0, dash));
    String category = hasFunction ? tree.label().substring(0, dash) : tree.label();
    Constituent constituent =
        visit.parent == null
            ? new ROOT(jcas, sentence.begin(tree), sentence.end(tree))
            : (Constituent)
                jcas.getCas()
                    .createAnnotation(
                        settings.phraseTypes().typeOf(category),
                        sentence.begin(tree),
                        sentence.end(tree));
    constituent.setConstituentType(category);
    if (hasFunction) {
      constituent.setSyntacticFunction(tree.label().substring(dash + 1));
    }
    constituent.setParent(visit.parent);
    visit.siblings.add(constituent);
    annotationByTree.put(tree, constituent);
    written.add(constituent);
    if (settings.features() && visit.parent != null) {
      PhraseFeatures features =
          new PhraseFeatures(jcas, constituent.getBegin(), constituent.getEnd());
      features.setConstituent(constituent);
      features.setValue(tree.features());
      features.setRule(tree.rule());
      written.add(features);
    }
    return constituent;
  }

  private void word(Visit visit) {
    Token token = sentence.tokens().get(visit.tree.begin());
    visit.siblings.add(token);
    annotationByTree.put(visit.tree, token);
    // A token has one parent, so a tree that another parser has written keeps it.
    if (token.getParent() == null) {
      token.setParent(visit.parent);
    }
    TagWriter tags = new TagWriter(jcas, settings, written);
    if (settings.tags()) {
      tags.write(token, visit.tree);
    }
    if (settings.morphology() && token.getMorph() == null) {
      visit.tree.morphology().ifPresent(features -> tags.writeMorphology(token, features));
    }
  }
}
