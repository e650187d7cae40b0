package org.unilr.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.format.CasParts;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.format.ResultJson;
import org.unilr.internal.engine.parts.Field;
import org.unilr.internal.engine.parts.Part;
import org.unilr.internal.engine.parts.Shape;
import org.unilr.internal.engine.parts.Shapes;
import org.unilr.type.ParseOutcome;

/** Lays the result of a sentence out as a row, with the fields of its best reading. */
final class Rows {
  /** The sentence's offsets stand before this field of the reading, as they were released. */
  private static final String AFTER_OFFSETS = Shapes.TERM;

  static final StructType RESULT = resultType();

  private Rows() {}

  private static StructType resultType() {
    StructType type = new StructType();
    for (String name : List.of("sentence", "status", "parses", "message")) {
      type = type.add(name, "string");
    }
    for (Field field : Shapes.READING.fields()) {
      type = with(field.name().equals(AFTER_OFFSETS) ? withOffsets(type) : type, field);
    }
    return type;
  }

  private static StructType withOffsets(StructType type) {
    return type.add("begin", "int").add("end", "int");
  }

  private static StructType with(StructType type, Field field) {
    return switch (field.kind()) {
      case TEXT, TERM -> type.add(field.name(), "string");
      case NUMBER -> type.add(field.name(), "double");
      case WHOLE_NUMBER -> type.add(field.name(), "int");
      case TEXTS -> type.add(field.name(), DataTypes.createArrayType(DataTypes.StringType));
      case PART -> type.add(field.name(), typeOf(field.inner()));
      case FLAG -> type.add(field.name(), "boolean");
      case WORDS -> withOffsets(type.add("text", "string"));
      case VALUE -> type.add(field.name(), "string").add("kind", "string").add("unit", "string");
      case PARTS -> type.add(field.name(), DataTypes.createArrayType(typeOf(field.inner())));
    };
  }

  private static StructType typeOf(Shape<?> shape) {
    StructType type = new StructType();
    for (Field field : shape.fields()) {
      type = with(type, field);
    }
    return type;
  }

  /** Takes where the sentence starts in its row's text. */
  static Row of(ParseOutcome outcome, int offset) {
    List<@Nullable Object> cells = new ArrayList<>();
    Collections.addAll(cells, outcome.getCoveredText(), outcome.getStatus(), outcome.getParses());
    cells.add(outcome.getMessage());
    Part best = outcome.getReadings().isEmpty() ? null : CasParts.read(outcome.getReadings(0));
    List<Field> fields = Shapes.READING.fields();
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).name().equals(AFTER_OFFSETS)) {
        Collections.addAll(cells, offset, offset + outcome.getEnd() - outcome.getBegin());
      }
      Object value = best == null ? null : best.values().get(i);
      add(fields.get(i), value, outcome, cells);
    }
    return RowFactory.create(cells.toArray());
  }

  private static Row of(Part part, ParseOutcome sentence) {
    List<@Nullable Object> cells = new ArrayList<>();
    List<Field> fields = part.shape().fields();
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).kind() == Field.Kind.WORDS) {
        int begin = part.begin() - sentence.getBegin();
        int end = part.end() - sentence.getBegin();
        Collections.addAll(
            cells,
            sentence.getCAS().getDocumentText().substring(part.begin(), part.end()),
            begin,
            end);
      } else {
        add(fields.get(i), part.values().get(i), sentence, cells);
      }
    }
    return RowFactory.create(cells.toArray());
  }

  private static void add(
      Field field, @Nullable Object value, ParseOutcome sentence, List<@Nullable Object> cells) {
    if (field.kind() == Field.Kind.PARTS) {
      List<Part> parts = value instanceof Part.Many many ? many.parts() : List.of();
      cells.add(parts.stream().map(part -> of(part, sentence)).toArray(Row[]::new));
    } else if (value instanceof Part part) {
      cells.add(of(part, sentence));
    } else if (value instanceof Part.Texts texts) {
      cells.add(texts.texts().toArray(String[]::new));
    } else if (value instanceof Part.Typed typed) {
      Collections.addAll(cells, typed.text(), typed.kind());
      cells.add(typed.unit());
    } else if (field.kind() == Field.Kind.VALUE) {
      cells.addAll(Arrays.asList(null, null, null));
    } else if (value instanceof Part.Terms meaning) {
      cells.add(
          new String(
              Json.bytes(json -> new ResultJson(json, "", sentence.getBegin()).term(meaning)),
              UTF_8));
    } else {
      cells.add(value);
    }
  }
}
