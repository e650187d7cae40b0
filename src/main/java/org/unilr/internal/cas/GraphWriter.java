package org.unilr.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArgLink;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.unilr.Offsets;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.result.SentenceResult;

/** Makes the annotations that join words: dependencies, and predicates with their arguments. */
record GraphWriter(JCas jcas, CasSentence sentence, List<Annotation> written) {
  void write(SentenceResult.Graphs graphs, TypeMapping types) {
    // A token has one head, so the tree that guided the parse stays the only one.
    List<Dependencies.Arc> basic = sentence.hasDependencies() ? List.of() : graphs.dependencies();
    List<List<Dependencies.Arc>> enhanced = graphs.enhanced();
    for (int position = 0; position < basic.size(); position++) {
      write(position, basic.get(position), DependencyFlavor.BASIC, types);
    }
    for (int position = 0; position < enhanced.size(); position++) {
      for (Dependencies.Arc arc : enhanced.get(position)) {
        write(position, arc, DependencyFlavor.ENHANCED, types);
      }
    }
    writePredications(graphs.predications());
  }

  private void write(int position, Dependencies.Arc arc, String flavor, TypeMapping types) {
    Token token = sentence.tokens().get(position);
    Dependency dependency =
        arc.head() < 0
            ? new ROOT(jcas, token.getBegin(), token.getEnd())
            : (Dependency)
                jcas.getCas()
                    .createAnnotation(types.typeOf(arc.label()), token.getBegin(), token.getEnd());
    dependency.setDependent(token);
    dependency.setGovernor(arc.head() < 0 ? token : sentence.tokens().get(arc.head()));
    dependency.setDependencyType(arc.label());
    dependency.setFlavor(flavor);
    written.add(dependency);
  }

  private void writePredications(List<SentenceResult.Predication> predications) {
    Map<Offsets, SemArg> argumentBySpan = new LinkedHashMap<>();
    for (SentenceResult.Predication predication : predications) {
      List<SemArgLink> links = new ArrayList<>();
      BiConsumer<String, SentenceResult.NamedText> link =
          (role, words) -> {
            SemArgLink made = new SemArgLink(jcas);
            made.setRole(role);
            made.setTarget(
                argumentBySpan.computeIfAbsent(
                    new Offsets(words.begin(), words.end()),
                    span -> new SemArg(jcas, span.begin(), span.end())));
            links.add(made);
          };
      predication.arguments().forEach(argument -> link.accept(argument.name(), argument));
      SentenceResult.NamedText word = predication.predicate();
      if (predication.negated()) {
        link.accept("negation", word);
      }
      predication.modals().forEach(modal -> link.accept("modal", modal));
      SemPred predicate = new SemPred(jcas, word.begin(), word.end());
      predicate.setCategory(word.name());
      predicate.setArguments(CasWriter.array(jcas, links));
      written.add(predicate);
    }
    written.addAll(argumentBySpan.values());
  }
}
