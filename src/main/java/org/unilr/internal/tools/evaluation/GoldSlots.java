package org.unilr.internal.tools.evaluation;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.text.Words;

/** Reads the right slots: a JSON object a line, with a sentence's text and its slots. */
public final class GoldSlots {
  private static final JsonFactory FACTORY = new JsonFactory();

  private GoldSlots() {}

  static String describe(String name, String text) {
    return name + "=" + text.toLowerCase(Locale.ROOT);
  }

  /** Returns the slots of each sentence, by its text. */
  public static Map<String, List<String>> read(Path file) {
    Source source = Location.of(file).read(null);
    Map<String, List<String>> slotsByText = new HashMap<>();
    IntStream.rangeClosed(1, source.lineCount())
        .mapToObj(source::line)
        .filter(line -> !line.text().isBlank())
        .forEach(line -> read(line, slotsByText));
    return slotsByText;
  }

  private static void read(Place line, Map<String, List<String>> slotsByText) {
    List<String> slots = new ArrayList<>();
    try (JsonParser json = FACTORY.createParser(line.text())) {
      boolean found = false;
      String text = null;
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String field = json.currentName();
        if (json.nextToken() == JsonToken.VALUE_STRING && field.equals("text")) {
          text = json.getText();
        } else if (json.currentToken() == JsonToken.START_ARRAY && field.equals("slots")) {
          found = true;
          while (json.nextToken() == JsonToken.START_OBJECT) {
            slots.add(readSlot(json, line));
          }
        }
        json.skipChildren();
      }
      if (!found || text == null) {
        throw malformed(line);
      }
      slotsByText.put(String.join(" ", Words.split(text)), slots);
    } catch (IOException e) {
      throw malformed(line);
    }
  }

  private static String readSlot(JsonParser json, Place line) throws IOException {
    Map<String, String> fields = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      fields.put(json.currentName(), json.nextTextValue());
      json.skipChildren();
    }
    String name = fields.get("name");
    String text = fields.get("text");
    if (name == null || text == null) {
      throw malformed(line);
    }
    return describe(name, text);
  }

  private static InvalidInputException malformed(Place line) {
    return new InvalidInputException(
        line,
        "expected a JSON object with slots",
        "a line looks like: {\"text\": \"to oslo\", \"slots\": [{\"name\": \"city\", \"text\":"
            + " \"oslo\"}]}");
  }
}
