package org.unilr.internal.app.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.cas.StringArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.parts.Field;
import org.unilr.internal.engine.parts.Part;
import org.unilr.internal.engine.parts.Shape;
import org.unilr.internal.engine.parts.Shapes;
import org.unilr.type.MeaningTerm;
import org.unilr.type.RankedReading;

/** Reads a reading back from its annotations. */
public final class CasParts {
  private CasParts() {}

  public static Part read(RankedReading reading) {
    return read(reading, Shapes.READING);
  }

  private static Part read(Annotation annotation, Shape<?> shape) {
    List<@Nullable Object> values = new ArrayList<>(shape.fields().size());
    for (Field field : shape.fields()) {
      values.add(value(annotation, field));
    }
    return new Part(shape, annotation.getBegin(), annotation.getEnd(), values);
  }

  private static @Nullable Object value(Annotation annotation, Field field) {
    Feature feature = annotation.getType().getFeatureByBaseName(field.feature());
    return switch (field.kind()) {
      case WORDS -> null;
      case TEXT -> annotation.getStringValue(feature);
      case NUMBER -> annotation.getDoubleValue(feature);
      case WHOLE_NUMBER -> annotation.getIntValue(feature);
      case TEXTS ->
          new Part.Texts(List.of(((StringArray) annotation.getFeatureValue(feature)).toArray()));
      case PART ->
          annotation.getFeatureValue(feature) instanceof Annotation part
              ? read(part, field.inner())
              : null;
      case FLAG -> annotation.getBooleanValue(feature);
      case VALUE -> typed(annotation, annotation.getStringValue(feature));
      case PARTS ->
          annotation.getFeatureValue(feature) instanceof FSArray<?> parts
              ? new Part.Many(
                  parts.stream().map(part -> read((Annotation) part, field.inner())).toList())
              : null;
      case TERM ->
          annotation.getFeatureValue(feature) instanceof MeaningTerm top ? terms(top) : null;
    };
  }

  private static Part.@Nullable Typed typed(Annotation annotation, @Nullable String text) {
    Type type = annotation.getType();
    return text == null
        ? null
        : new Part.Typed(
            annotation.getStringValue(type.getFeatureByBaseName("kind")),
            text,
            annotation.getStringValue(type.getFeatureByBaseName("unit")));
  }

  private static Part.Terms terms(MeaningTerm whole) {
    List<Part.Subterm> terms = new ArrayList<>();
    Deque<MeaningTerm> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      MeaningTerm term = open.pop();
      boolean isVariable = term.getVariable() != null;
      int arity = term.getArguments().size();
      String name = isVariable ? term.getVariable() : term.getFunctor();
      terms.add(
          new Part.Subterm(
              name,
              isVariable,
              arity,
              term.getBegin(),
              term.getEnd(),
              typed(term, term.getValue())));
      for (int at = arity - 1; at >= 0; at--) {
        open.push(term.getArguments(at));
      }
    }
    return new Part.Terms(terms);
  }
}
