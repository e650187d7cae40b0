package org.unilr.internal.app.service;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.Set;
import org.unilr.internal.parser.settings.InvalidSettingException;
import org.unilr.internal.parser.settings.Setting;
import org.unilr.internal.support.text.Words;

/**
 * The body of a request.
 *
 * @param lines whether each line is one sentence
 * @param now the reference time, or empty for the server's
 */
record ServiceRequest(String text, boolean lines, String now) {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  static ServiceRequest read(byte[] body) {
    try (JsonParser json = FACTORY.createParser(body)) {
      ServiceRequest request = read(json);
      require(json.nextToken() == null, "something follows the object");
      return request;
    } catch (JsonProcessingException e) {
      throw new Refusal(
          400,
          "the body is not JSON"
              + (e.getLocation() == null
                  ? ""
                  : " at line "
                      + e.getLocation().getLineNr()
                      + ", column "
                      + e.getLocation().getColumnNr())
              + ": "
              + e.getOriginalMessage());
    } catch (IOException | InvalidSettingException e) {
      throw new Refusal(400, String.valueOf(e.getMessage()));
    }
  }

  private static ServiceRequest read(JsonParser json) throws IOException {
    require(
        json.nextToken() == JsonToken.START_OBJECT,
        "the body must be an object, such as {\"text\": \"lights on\"}");
    String text = null;
    boolean lines = false;
    String now = "";
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      JsonToken value = json.nextToken();
      require(
          Set.of("text", "lines", "now").contains(name),
          "there is no field " + Words.quoted(name) + "; the fields are text, lines and now");
      require(
          name.equals("lines") ? value.isBoolean() : value == JsonToken.VALUE_STRING,
          name + " must be " + (name.equals("lines") ? "true or false" : "a string"));
      switch (name) {
        case "text" -> text = json.getText();
        case "lines" -> lines = json.getBooleanValue();
        default -> now = Setting.time(name, json.getText()).toString();
      }
    }
    if (text == null) {
      throw new Refusal(400, "the field text is missing");
    }
    return new ServiceRequest(text, lines, now);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Refusal(400, otherwise);
    }
  }
}
