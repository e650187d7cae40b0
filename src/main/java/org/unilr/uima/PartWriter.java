package org.unilr.uima;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.StringArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.unilr.internal.engine.parts.Field;
import org.unilr.internal.engine.parts.Part;
import org.unilr.type.MeaningTerm;

/**
 * Makes the annotations of one reading. A CAS that was made with an earlier release's types gets
 * only the fields that it has a place for.
 */
final class PartWriter {
  private final JCas jcas;
  private final IdentityHashMap<Part, Annotation> annotationByPart = new IdentityHashMap<>();

  /** The annotations below the reading. They belong in the indexes if it is the best. */
  final List<Annotation> written = new ArrayList<>();

  PartWriter(JCas jcas) {
    this.jcas = jcas;
  }

  Annotation write(Part part) {
    Type type = jcas.getTypeSystem().getType(part.shape().type());
    Annotation annotation =
        (Annotation) jcas.getCas().createAnnotation(type, part.begin(), part.end());
    List<Field> fields = part.shape().fields();
    for (int i = 0; i < fields.size(); i++) {
      Object value = part.values().get(i);
      Feature feature = value == null ? null : type.getFeatureByBaseName(fields.get(i).feature());
      if (value != null && feature != null) {
        set(annotation, feature, value);
      }
    }
    return annotation;
  }

  private void set(Annotation annotation, Feature feature, Object value) {
    if (value instanceof String text) {
      annotation.setStringValue(feature, text);
    } else if (value instanceof Double number) {
      annotation.setDoubleValue(feature, number);
    } else if (value instanceof Integer number) {
      annotation.setIntValue(feature, number);
    } else if (value instanceof Part.Texts texts) {
      annotation.setFeatureValue(
          feature, StringArray.create(jcas, texts.texts().toArray(String[]::new)));
    } else if (value instanceof Part part) {
      annotation.setFeatureValue(feature, inner(part));
    } else if (value instanceof Boolean flag) {
      annotation.setBooleanValue(feature, flag);
    } else if (value instanceof Part.Typed typed) {
      annotation.setStringValue(feature, typed.text());
      annotation.setStringValue(annotation.getType().getFeatureByBaseName("kind"), typed.kind());
      annotation.setStringValue(annotation.getType().getFeatureByBaseName("unit"), typed.unit());
    } else if (value instanceof Part.Many many) {
      List<Annotation> parts = new ArrayList<>(many.parts().size());
      many.parts().forEach(part -> parts.add(inner(part)));
      annotation.setFeatureValue(feature, CasWriter.array(jcas, parts));
    } else {
      annotation.setFeatureValue(feature, terms((Part.Terms) value));
    }
  }

  private Annotation inner(Part part) {
    Annotation annotation = annotationByPart.get(part);
    if (annotation == null) {
      annotation = write(part);
      annotationByPart.put(part, annotation);
      written.add(annotation);
    }
    return annotation;
  }

  /** Arguments come after their term, so going backwards finds them made. */
  private MeaningTerm terms(Part.Terms meaning) {
    Deque<MeaningTerm> made = new ArrayDeque<>();
    for (int at = meaning.terms().size() - 1; at >= 0; at--) {
      Part.Subterm term = meaning.terms().get(at);
      MeaningTerm annotation = new MeaningTerm(jcas, term.begin(), term.end());
      annotation.setFunctor(term.isVariable() ? null : term.name());
      annotation.setVariable(term.isVariable() ? term.name() : null);
      annotation.setArguments(
          CasWriter.array(jcas, Stream.generate(made::pop).limit(term.arity()).toList()));
      Feature value = annotation.getType().getFeatureByBaseName("value");
      if (term.value() != null && value != null) {
        set(annotation, value, term.value());
      }
      made.push(annotation);
      written.add(annotation);
    }
    return made.pop();
  }
}
