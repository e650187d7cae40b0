package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes JSON objects. */
public final class Json {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .characterEscapes(new ControlEscapes())
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  /** Writes the fields of an object. */
  public interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  /** JSON lets DEL and the controls above it stand, and a terminal obeys some of them. */
  private static final class ControlEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    private final int[] ascii = standardAsciiEscapesForJSON();

    ControlEscapes() {
      ascii[0x7F] = ESCAPE_STANDARD;
    }

    @Override
    public int[] getEscapeCodesForAscii() {
      return ascii;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return Character.isISOControl(character)
          ? new SerializedString("\\u%04X".formatted(character))
          : null;
    }
  }

  /** Writes the fields of an item into the object that is open. */
  public interface ItemFields<T> {
    void write(T item) throws IOException;
  }

  private Json() {}

  /** Returns an object as a line of text. */
  public static String line(Fields fields) {
    return new String(object(fields), UTF_8) + "\n";
  }

  public static byte[] object(Fields fields) {
    return bytes(
        json -> {
          json.writeStartObject();
          fields.write(json);
          json.writeEndObject();
        });
  }

  public static byte[] bytes(Fields whole) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
      whole.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Writes an array with an object for each item. A list that was not asked for is left out. */
  public static <T> void objects(
      JsonGenerator json, String name, @Nullable List<T> items, ItemFields<T> fields)
      throws IOException {
    if (items != null) {
      json.writeArrayFieldStart(name);
      for (T item : items) {
        json.writeStartObject();
        fields.write(item);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  public static void strings(JsonGenerator json, String name, List<String> texts)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
