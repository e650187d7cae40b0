package org.unilr.internal.cas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.StringArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.result.ReadingResult;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.result.TypedValue;
import org.unilr.type.Correction;
import org.unilr.type.Event;
import org.unilr.type.EventPlace;
import org.unilr.type.Fact;
import org.unilr.type.IncompleteIntent;
import org.unilr.type.Intent;
import org.unilr.type.MeaningTerm;
import org.unilr.type.Mention;
import org.unilr.type.RankedReading;
import org.unilr.type.Referent;
import org.unilr.type.Role;
import org.unilr.type.Slot;

/**
 * Makes the annotations of one reading. A CAS with the types of an earlier release gets only the
 * features that it has.
 */
final class ReadingWriter {
  private final JCas jcas;
  private final SentenceText sentence;
  private final List<Annotation> written;
  private final IdentityHashMap<ReadingResult.Slot, Slot> annotationBySlot =
      new IdentityHashMap<>();

  private final List<Mention> mentions = new ArrayList<>();

  /** The roles that point to a fact, which may be written only later. */
  private final Map<Role, Integer> factByRole = new HashMap<>();

  /**
   * Starts on one reading.
   *
   * @param written takes the annotations below the reading, which the caller indexes if it is the
   *     best
   */
  ReadingWriter(JCas jcas, SentenceText sentence, List<Annotation> written) {
    this.jcas = jcas;
    this.sentence = sentence;
    this.written = written;
  }

  RankedReading write(ReadingResult reading) {
    RankedReading ranked = new RankedReading(jcas, sentence.begin(), sentence.end());
    ranked.setPennTree(reading.brackets());
    ranked.setSemantics(reading.semantics());
    ranked.setScore(reading.score());
    setAll(ranked, "slots", reading.slots(), this::slot);
    if (reading.term() != null && has(ranked, "term")) {
      ranked.setTerm(term(reading.term()));
    }
    setAll(ranked, "intents", reading.intents(), this::intent);
    setAll(ranked, "corrections", reading.corrections(), this::correction);
    setAll(ranked, "mentions", reading.mentions(), this::mention);
    setAll(ranked, "events", reading.events(), this::event);
    setAll(ranked, "facts", reading.facts(), this::fact);
    factByRole.forEach((role, place) -> role.setFact(ranked.getFacts(place)));
    if (!reading.incomplete().isEmpty()) {
      setAll(ranked, "incomplete", reading.incomplete(), this::incomplete);
    }
    return ranked;
  }

  private static boolean has(Annotation annotation, String feature) {
    return annotation.getType().getFeatureByBaseName(feature) != null;
  }

  private <T> void setAll(
      Annotation owner, String name, @Nullable List<T> items, Function<T, Annotation> writer) {
    Feature feature = owner.getType().getFeatureByBaseName(name);
    if (items != null && feature != null) {
      List<Annotation> annotations = new ArrayList<>(items.size());
      items.forEach(item -> annotations.add(writer.apply(item)));
      owner.setFeatureValue(feature, CasWriter.array(jcas, annotations));
    }
  }

  private static void setValue(Annotation owner, @Nullable TypedValue value) {
    if (value != null && has(owner, "value")) {
      Type type = owner.getType();
      owner.setStringValue(type.getFeatureByBaseName("value"), value.text());
      owner.setStringValue(type.getFeatureByBaseName("kind"), value.kind().toString());
      owner.setStringValue(type.getFeatureByBaseName("unit"), value.unit());
    }
  }

  private <T extends Annotation> T listed(T annotation) {
    written.add(annotation);
    return annotation;
  }

  /** A reading and its intents share their slots. */
  private Slot slot(ReadingResult.Slot slot) {
    Slot annotation = annotationBySlot.get(slot);
    if (annotation == null) {
      annotation = new Slot(jcas, slot.words().begin(), slot.words().end());
      annotation.setName(slot.name());
      setValue(annotation, slot.value());
      annotationBySlot.put(slot, listed(annotation));
    }
    return annotation;
  }

  /** Arguments come after their term, so going backwards finds them made. */
  private MeaningTerm term(List<ReadingResult.Subterm> preorder) {
    Deque<MeaningTerm> made = new ArrayDeque<>();
    for (int at = preorder.size() - 1; at >= 0; at--) {
      ReadingResult.Subterm term = preorder.get(at);
      MeaningTerm annotation = new MeaningTerm(jcas, term.begin(), term.end());
      annotation.setFunctor(term.isVariable() ? null : term.name());
      annotation.setVariable(term.isVariable() ? term.name() : null);
      annotation.setArguments(
          CasWriter.array(jcas, Stream.generate(made::pop).limit(term.arity()).toList()));
      setValue(annotation, term.value());
      made.push(listed(annotation));
    }
    return made.pop();
  }

  private Intent intent(ReadingResult.Intent intent) {
    Intent annotation = new Intent(jcas, sentence.begin(), sentence.end());
    annotation.setName(intent.name());
    annotation.setNegated(intent.negated());
    setAll(annotation, "slots", intent.slots(), this::slot);
    return listed(annotation);
  }

  private IncompleteIntent incomplete(ReadingResult.Intent intent) {
    IncompleteIntent annotation = new IncompleteIntent(jcas, sentence.begin(), sentence.end());
    annotation.setName(intent.name());
    annotation.setNegated(intent.negated());
    setAll(annotation, "slots", intent.slots(), this::slot);
    annotation.setMissing(StringArray.create(jcas, intent.missing().toArray(String[]::new)));
    return listed(annotation);
  }

  private Correction correction(ReadingResult.Correction correction) {
    Correction annotation =
        new Correction(jcas, correction.token().begin(), correction.token().end());
    annotation.setTo(correction.to());
    return listed(annotation);
  }

  private Fact fact(ReadingResult.Fact fact) {
    Fact annotation = new Fact(jcas, fact.word().begin(), fact.word().end());
    annotation.setPredicate(fact.predicate());
    annotation.setHolds(fact.holds());
    annotation.setUnder(StringArray.create(jcas, fact.under().toArray(String[]::new)));
    setAll(annotation, "roles", fact.roles(), this::role);
    if (has(annotation, "kind")) {
      annotation.setKind(fact.kind());
      annotation.setConfidence(fact.confidence());
      annotation.setForce(fact.force());
      annotation.setSource(fact.source() == null ? null : referent(fact.source()));
    }
    return listed(annotation);
  }

  private Role role(ReadingResult.Role role) {
    Role annotation = new Role(jcas, role.words().begin(), role.words().end());
    annotation.setName(role.name());
    annotation.setConfidence(role.confidence());
    setValue(annotation, role.value());
    if (role.referent() != null) {
      annotation.setReferent(referent(role.referent()));
    }
    setAll(annotation, "mentions", role.mentions(), mentions::get);
    if (role.fact() != null && has(annotation, "fact")) {
      factByRole.put(annotation, role.fact());
    }
    return listed(annotation);
  }

  private Mention mention(ReadingResult.Mention mention) {
    Mention annotation = new Mention(jcas, mention.words().begin(), mention.words().end());
    annotation.setHead(words(mention.head()));
    annotation.setStatus(mention.status());
    annotation.setCue(words(mention.cue()));
    annotation.setName(words(mention.name()));
    annotation.setMentionType(mention.type());
    setValue(annotation, mention.value());
    annotation.setReferent(mention.referent() == null ? null : referent(mention.referent()));
    mentions.add(annotation);
    return listed(annotation);
  }

  private @Nullable Annotation words(ReadingResult.@Nullable TextSpan words) {
    return words == null ? null : new Annotation(jcas, words.begin(), words.end());
  }

  private Event event(ReadingResult.Event event) {
    Event annotation = new Event(jcas, event.words().begin(), event.words().end());
    annotation.setName(event.name());
    annotation.setHolds(event.holds());
    setAll(annotation, "places", event.places(), this::place);
    annotation.setUnder(StringArray.create(jcas, event.under().toArray(String[]::new)));
    annotation.setForce(event.force());
    annotation.setSource(event.source() == null ? null : referent(event.source()));
    annotation.setConfidence(Objects.requireNonNullElse(event.confidence(), Double.NaN));
    return listed(annotation);
  }

  private EventPlace place(ReadingResult.EventPlace place) {
    EventPlace annotation = new EventPlace(jcas, place.words().begin(), place.words().end());
    annotation.setName(place.name());
    annotation.setCell(place.cell());
    annotation.setMention(place.mention() == null ? null : mentions.get(place.mention()));
    return listed(annotation);
  }

  private Referent referent(ReadingResult.Referent referent) {
    Referent annotation = new Referent(jcas, referent.begin(), referent.end());
    annotation.setText(referent.text());
    annotation.setSentence(referent.sentence());
    annotation.setBeginInSentence(referent.beginInSentence());
    annotation.setEndInSentence(referent.endInSentence());
    return listed(annotation);
  }
}
