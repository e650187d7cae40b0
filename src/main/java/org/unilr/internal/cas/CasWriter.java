package org.unilr.internal.cas;

import static java.util.Objects.requireNonNull;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.result.ReadingResult;
import org.unilr.internal.result.SentenceResult;
import org.unilr.type.MeaningTerm;
import org.unilr.type.ParseOutcome;
import org.unilr.type.RankedReading;
import org.unilr.type.Retagging;
import org.unilr.type.SemanticForm;

/**
 * Writes what came of sentences to a CAS, and takes back what an earlier run wrote.
 *
 * @param tagsByLayer the tagsets to write, to which it adds the tags that only a parse brings
 */
record CasWriter(
    JCas jcas, CasOutput output, Map<Class<? extends Annotation>, SortedSet<String>> tagsByLayer) {
  private static final String COMPONENT = "org.unilr.uima.UniLrParser";

  /** A CAS may have been made with the types of an earlier release. */
  static boolean hasType(JCas jcas, String name) {
    return jcas.getTypeSystem().getType(name) != null;
  }

  static <T extends FeatureStructure> FSArray<T> array(JCas jcas, List<T> elements) {
    FSArray<T> array = new FSArray<>(jcas, elements.size());
    for (int i = 0; i < elements.size(); i++) {
      array.set(i, elements.get(i));
    }
    return array;
  }

  /** Removes this grammar's earlier results. Those of other grammars and parsers stay. */
  void removeEarlierRun() {
    if (jcas.getAnnotationIndex(ParseOutcome.class).isEmpty()) {
      return;
    }
    Set<Annotation> ownTags = TagWriter.ownAnnotations(jcas);
    Set<Annotation> removed = new HashSet<>();
    for (ParseOutcome outcome : List.copyOf(JCasUtil.select(jcas, ParseOutcome.class))) {
      if (output.isOwn(outcome.getGrammar())) {
        outcome.getReadings().forEach(Annotation::removeFromIndexes);
        outcome.getAnnotations().forEach(written -> remove(written, ownTags));
        outcome.getAnnotations().forEach(removed::add);
        outcome.removeFromIndexes();
      }
    }
    EntityWriter.removeChains(jcas, removed);
  }

  private static void remove(Annotation annotation, Set<Annotation> ownTags) {
    annotation.removeFromIndexes();
    if (annotation instanceof Retagging change) {
      TagWriter.undo(change, ownTags);
    }
    if (annotation instanceof MorphologicalFeatures features) {
      JCasUtil.selectCovered(Token.class, features).stream()
          .filter(token -> features.equals(token.getMorph()))
          .forEach(token -> token.setMorph(null));
    }
    if (annotation instanceof Constituent constituent) {
      for (Annotation child : constituent.getChildren()) {
        if (child instanceof Token token && constituent.equals(token.getParent())) {
          token.setParent(null);
        }
      }
    }
  }

  /** Describes the layers, once all sentences are written. */
  void writeTagsets() {
    tagsByLayer.forEach(this::writeTagset);
  }

  private void addTag(Class<? extends Annotation> layer, String tag) {
    SortedSet<String> tags = tagsByLayer.get(layer);
    if (tags != null && !tags.contains(tag)) {
      SortedSet<String> more = new TreeSet<>(tags);
      more.add(tag);
      tagsByLayer.put(layer, more);
    }
  }

  private void writeTagset(Class<? extends Annotation> layer, Set<String> labels) {
    for (TagsetDescription earlier : List.copyOf(JCasUtil.select(jcas, TagsetDescription.class))) {
      if (layer.getName().equals(earlier.getLayer()) && output.isOwn(earlier.getModelLocation())) {
        earlier.removeFromIndexes();
      }
    }
    List<TagDescription> tags = new ArrayList<>(labels.size());
    for (String label : labels) {
      TagDescription tag = new TagDescription(jcas);
      tag.setName(label);
      tags.add(tag);
    }
    TagsetDescription tagset = new TagsetDescription(jcas);
    tagset.setLayer(layer.getName());
    tagset.setName(output.grammar());
    tagset.setComponentName(COMPONENT);
    tagset.setModelLocation(output.grammar());
    tagset.setTags(array(jcas, tags));
    tagset.addToIndexes();
  }

  void write(SentenceResult result, CasSentence sentence, EntityWriter entities) {
    List<RankedReading> readings = new ArrayList<>();
    List<Annotation> partsOfBest = new ArrayList<>();
    for (ReadingResult reading : result.readings()) {
      List<Annotation> parts = readings.isEmpty() ? partsOfBest : new ArrayList<>();
      RankedReading ranked = new ReadingWriter(jcas, result.sentence(), parts).write(reading);
      ranked.setRank(readings.size() + 1);
      ranked.addToIndexes();
      readings.add(ranked);
    }
    List<Annotation> written =
        readings.isEmpty() ? new ArrayList<>() : writeLayers(result, sentence, readings.get(0));
    written.addAll(partsOfBest);
    List<ReadingResult.Mention> mentions =
        readings.isEmpty() ? null : result.readings().get(0).mentions();
    if (mentions != null) {
      written.addAll(entities.write(mentions, sentence));
    }
    written.forEach(Annotation::addToIndexes);

    ParseOutcome outcome =
        new ParseOutcome(jcas, result.sentence().begin(), result.sentence().end());
    outcome.setStatus(result.status());
    outcome.setParses(result.parses().toString());
    outcome.setMessage(result.message().isEmpty() ? null : result.message());
    outcome.setGrammar(output.grammar());
    outcome.setMicros(result.micros());
    outcome.setReadings(array(jcas, readings));
    outcome.setAnnotations(array(jcas, written));
    outcome.addToIndexes();
  }

  /** Makes the annotations that only the best reading gets. */
  private List<Annotation> writeLayers(
      SentenceResult result, CasSentence sentence, RankedReading best) {
    ReadingResult reading = result.readings().get(0);
    List<Annotation> written = new ArrayList<>();
    Constituent root =
        new TreeWriter(jcas, sentence, output, written).write(requireNonNull(reading.tree()));
    if (output.wants(Setting.WRITE_PENN_TREE)) {
      PennTree penn = new PennTree(jcas, best.getBegin(), best.getEnd());
      penn.setPennTree(best.getPennTree());
      written.add(penn);
    }
    if (best.getSemantics() != null) {
      SemanticForm form = new SemanticForm(jcas, best.getBegin(), best.getEnd());
      form.setValue(best.getSemantics());
      form.setConstituent(root);
      if (reading.term() != null && hasType(jcas, MeaningTerm._TypeName)) {
        form.setTerm(best.getTerm());
      }
      written.add(form);
    }
    new GraphWriter(jcas, sentence, written).write(result.graphs(), output.dependencyTypes());
    for (Annotation annotation : written) {
      if (annotation instanceof Constituent phrase) {
        addTag(Constituent.class, phrase.getConstituentType());
      } else if (annotation instanceof Dependency arc) {
        addTag(Dependency.class, arc.getDependencyType());
      }
    }
    if (output.wants(Setting.WRITE_POS)) {
      sentence.tokens().stream()
          .map(Token::getPosValue)
          .filter(Objects::nonNull)
          .forEach(tag -> addTag(POS.class, tag));
    }
    return written;
  }
}
