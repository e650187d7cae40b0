package org.unilr.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.unilr.Offsets;
import org.unilr.ParseResult;
import org.unilr.Reading;
import org.unilr.Status;
import org.unilr.internal.engine.parts.Backstage;
import org.unilr.internal.engine.parts.DocumentContext;
import org.unilr.internal.engine.parts.Part;
import org.unilr.internal.engine.parts.PartMaker;
import org.unilr.internal.engine.parts.Shapes;
import org.unilr.type.MeaningTerm;
import org.unilr.type.ParseOutcome;
import org.unilr.type.RankedReading;
import org.unilr.type.Retagging;
import org.unilr.type.SemanticForm;

/** Writes what came of sentences to a CAS, and takes back what an earlier run wrote. */
final class CasWriter {
  /** A parsed sentence, with the readings to write and the time that they took. */
  record Parsed(
      CasSentence sentence,
      ParseResult result,
      String message,
      List<Reading> readings,
      List<Part> parts,
      List<Reading.Arc> arcs,
      List<List<Reading.Arc>> enhanced,
      List<Reading.Predication> predications,
      long micros) {}

  private final JCas jcas;
  private final CasOutput settings;

  CasWriter(JCas jcas, CasOutput settings) {
    this.jcas = jcas;
    this.settings = settings;
  }

  /** Does all that needs no CAS, so that it is done in parallel and not by the one writer. */
  static Parsed prepare(
      CasSentence sentence,
      ParseResult result,
      List<Reading> readings,
      long micros,
      CasOutput settings) {
    Offsets span = sentence.span();
    // Facts wait for the writer, which knows the sentence before.
    List<Part> parts =
        settings.facts()
            ? List.of()
            : parts(readings, settings, new DocumentContext.Alone(span.begin(), span.end()));
    if (settings.features() && settings.constituents() && !readings.isEmpty()) {
      // The first call works out the features of the whole tree.
      readings.get(0).tree().features();
    }
    return new Parsed(
        sentence,
        result,
        settings.messages() || result.status() == Status.LIMIT ? result.message() : "",
        readings,
        parts,
        settings.dependencies() && !readings.isEmpty() ? readings.get(0).dependencies() : List.of(),
        settings.enhanced() && !readings.isEmpty()
            ? readings.get(0).enhancedDependencies()
            : List.of(),
        settings.predications() && !readings.isEmpty() ? readings.get(0).predications() : List.of(),
        micros);
  }

  private static List<Part> parts(
      List<Reading> readings, CasOutput settings, DocumentContext around) {
    List<Part> parts = new ArrayList<>(readings.size());
    for (Reading reading : readings) {
      parts.add(PartMaker.make(Backstage.of(reading), settings.wanted(), around));
    }
    return parts;
  }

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
    for (ParseOutcome outcome : List.copyOf(JCasUtil.select(jcas, ParseOutcome.class))) {
      if (settings.isOwn().test(outcome.getGrammar())) {
        outcome.getReadings().forEach(Annotation::removeFromIndexes);
        outcome.getAnnotations().forEach(written -> remove(written, ownTags));
        outcome.removeFromIndexes();
      }
    }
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

  void writeTagset(Class<? extends Annotation> layer, Set<String> labels) {
    for (TagsetDescription earlier : List.copyOf(JCasUtil.select(jcas, TagsetDescription.class))) {
      if (layer.getName().equals(earlier.getLayer())
          && settings.isOwn().test(earlier.getModelLocation())) {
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
    tagset.setName(settings.grammar());
    tagset.setComponentName(UniLrParser.class.getName());
    tagset.setModelLocation(settings.grammar());
    tagset.setTags(array(jcas, tags));
    tagset.addToIndexes();
  }

  void write(Parsed parsed, DocumentContext around) {
    Offsets span = parsed.sentence.span();
    List<RankedReading> readings = new ArrayList<>();
    List<Annotation> parts = List.of();
    for (Part reading :
        settings.facts() ? parts(parsed.readings, settings, around) : parsed.parts) {
      PartWriter writer = new PartWriter(jcas);
      RankedReading ranked = (RankedReading) writer.write(reading);
      ranked.setRank(readings.size() + 1);
      parts = readings.isEmpty() ? writer.written : parts;
      ranked.addToIndexes();
      readings.add(ranked);
    }
    List<Annotation> written =
        readings.isEmpty() ? List.of() : writeBest(parsed, readings.get(0), parts);
    ParseOutcome outcome =
        outcome(span.begin(), span.end(), parsed.result.status(), parsed.message);
    outcome.setParses(parsed.result.parses().toString());
    outcome.setMicros(parsed.micros);
    outcome.setReadings(array(jcas, readings));
    outcome.setAnnotations(array(jcas, written));
  }

  /** Writes an outcome without parses. */
  ParseOutcome outcome(int begin, int end, Status status, String message) {
    ParseOutcome outcome = new ParseOutcome(jcas, begin, end);
    outcome.setStatus(status.toString());
    outcome.setParses("0");
    outcome.setMessage(message.isEmpty() ? null : message);
    outcome.setGrammar(settings.grammar());
    outcome.setReadings(new FSArray<>(jcas, 0));
    outcome.setAnnotations(new FSArray<>(jcas, 0));
    outcome.addToIndexes();
    return outcome;
  }

  private List<Annotation> writeBest(Parsed parsed, RankedReading best, List<Annotation> parts) {
    List<Annotation> written = new ArrayList<>();
    Constituent root =
        new TreeWriter(jcas, parsed.sentence, settings, written)
            .write(parsed.readings.get(0).tree());
    if (settings.pennTree()) {
      PennTree penn = new PennTree(jcas, best.getBegin(), best.getEnd());
      penn.setPennTree(best.getPennTree());
      written.add(penn);
    }
    if (best.getSemantics() != null) {
      SemanticForm form = new SemanticForm(jcas, best.getBegin(), best.getEnd());
      form.setValue(best.getSemantics());
      form.setConstituent(root);
      if (settings.wanted().fields().contains(Shapes.TERM)
          && hasType(jcas, MeaningTerm._TypeName)) {
        form.setTerm(best.getTerm());
      }
      written.add(form);
    }
    GraphWriter graphs = new GraphWriter(jcas, parsed.sentence, written);
    graphs.writeDependencies(parsed.arcs, parsed.enhanced, settings.dependencyTypes());
    graphs.writePredications(parsed.readings.get(0), parsed.predications);
    written.addAll(parts);
    written.forEach(Annotation::addToIndexes);
    return written;
  }
}
