package org.unilr.uima;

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
import org.unilr.Reading;

/** Makes the annotations that join words: dependencies, and predicates with their arguments. */
record GraphWriter(JCas jcas, CasSentence sentence, List<Annotation> written) {
  void writeDependencies(
      List<Reading.Arc> basic, List<List<Reading.Arc>> enhanced, TypeMapping types) {
    for (int position = 0; position < basic.size(); position++) {
      write(position, basic.get(position), DependencyFlavor.BASIC, types);
    }
    for (int position = 0; position < enhanced.size(); position++) {
      for (Reading.Arc arc : enhanced.get(position)) {
        write(position, arc, DependencyFlavor.ENHANCED, types);
      }
    }
  }

  private void write(int position, Reading.Arc arc, String flavor, TypeMapping types) {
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

  void writePredications(Reading reading, List<Reading.Predication> predications) {
    Map<Offsets, SemArg> argumentBySpan = new LinkedHashMap<>();
    for (Reading.Predication predication : predications) {
      List<SemArgLink> links = new ArrayList<>();
      BiConsumer<String, Reading.Slot> link =
          (role, words) -> {
            SemArgLink made = new SemArgLink(jcas);
            made.setRole(role);
            made.setTarget(
                argumentBySpan.computeIfAbsent(
                    reading.offsets(words), span -> new SemArg(jcas, span.begin(), span.end())));
            links.add(made);
          };
      predication.arguments().forEach(argument -> link.accept(argument.name(), argument));
      Reading.Slot word = predication.predicate();
      if (reading.isNegated(predication)) {
        link.accept("negation", word);
      }
      reading.modals(predication).forEach(modal -> link.accept("modal", modal));
      SemPred predicate =
          new SemPred(jcas, reading.offsets(word).begin(), reading.offsets(word).end());
      predicate.setCategory(word.name());
      predicate.setArguments(CasWriter.array(jcas, links));
      written.add(predicate);
    }
    written.addAll(argumentBySpan.values());
  }
}
