package org.unilr.internal.app.service;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.settings.InvalidSettingException;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.support.text.Words;

/**
 * The body of a request.
 *
 * @param guesses the text, or a recognizer's guesses at one sentence
 * @param previous the texts before it, or null if it is no part of a conversation
 * @param lines whether each line is one sentence
 * @param now the reference time, or null for the server's
 */
record ServiceRequest(
    List<String> guesses,
    boolean hasAlternatives,
    @Nullable List<String> previous,
    boolean lines,
    @Nullable ZonedDateTime now) {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  static ServiceRequest read(byte[] body) {
    try (JsonParser json = FACTORY.createParser(body)) {
      ServiceRequest request = read(json);
      require(json.nextToken() == null, "something follows the object");
      return request;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw new Refusal(400, "the body is not JSON" + place + ": " + e.getOriginalMessage());
    } catch (IOException | InvalidSettingException e) {
      throw new Refusal(400, String.valueOf(e.getMessage()));
    }
  }

  private static ServiceRequest read(JsonParser json) throws IOException {
    require(
        json.nextToken() == JsonToken.START_OBJECT,
        "the body must be an object, such as {\"text\": \"lights on\"}");
    String text = null;
    List<String> alternatives = null;
    List<String> previous = null;
    boolean lines = false;
    ZonedDateTime now = null;
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      JsonToken value = json.nextToken();
      switch (name) {
        case "text" -> text = string(json, "text must be a string");
        case "alternatives" -> alternatives = strings(json, name);
        case "previous" -> previous = strings(json, name);
        case "now" -> now = Setting.time(name, string(json, "now must be a string"));
        case "lines" -> {
          require(value.isBoolean(), "lines must be true or false");
          lines = json.getBooleanValue();
        }
        default ->
            throw new Refusal(
                400,
                "there is no field "
                    + Words.quoted(name)
                    + "; the fields are text, alternatives, previous, lines and now");
      }
    }
    List<String> guesses =
        Stream.concat(
                Stream.ofNullable(text), Stream.ofNullable(alternatives).flatMap(List::stream))
            .toList();
    require(
        !guesses.isEmpty(),
        alternatives == null ? "the field text is missing" : "alternatives must not be empty");
    return new ServiceRequest(guesses, alternatives != null, previous, lines, now);
  }

  private static String string(JsonParser json, String otherwise) throws IOException {
    require(json.currentToken() == JsonToken.VALUE_STRING, otherwise);
    return json.getText();
  }

  private static List<String> strings(JsonParser json, String name) throws IOException {
    String problem = name + " must be an array of strings";
    require(json.currentToken() == JsonToken.START_ARRAY, problem);
    List<String> texts = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      texts.add(string(json, problem));
    }
    return texts;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Refusal(400, otherwise);
    }
  }
}
