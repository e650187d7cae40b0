package org.unilr.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.format.ResultJson;
import org.unilr.internal.result.ReadingResult;
import org.unilr.internal.result.ReadingResult.Correction;
import org.unilr.internal.result.ReadingResult.Fact;
import org.unilr.internal.result.ReadingResult.Intent;
import org.unilr.internal.result.ReadingResult.Referent;
import org.unilr.internal.result.ReadingResult.Role;
import org.unilr.internal.result.ReadingResult.Slot;
import org.unilr.internal.result.ReadingResult.Subterm;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.result.TypedValue;

/**
 * Lays the result of a sentence out as a row, with the fields of its best reading.
 *
 * @param start the offset of the sentence in its text. The offsets of its parts count from there
 */
record Rows(int start) {
  private static final String WORDS = "text string, `begin` int, `end` int";
  private static final String VALUE = "value string, kind string, unit string";
  private static final String PART = "struct<" + WORDS + ">";
  private static final String SLOTS = array("slots", "name string", WORDS, VALUE);
  private static final String REFERENT =
      "struct<text string, sentence int, `begin` int, `end` int>";
  private static final String ROLES =
      array(
          "roles",
          "name string",
          WORDS,
          "confidence double",
          VALUE,
          "referent " + REFERENT,
          "fact int, mentions array<int>");

  /** New columns go at the end, since users may read them by position. */
  static final StructType RESULT =
      StructType.fromDDL(
          String.join(
              ", ",
              "sentence string, status string, parses string, message string",
              "tree string, semantics string, score double",
              SLOTS,
              "`begin` int, `end` int, term string",
              array("intents", "name string, negated boolean", SLOTS),
              array("corrections", WORDS, "`to` string"),
              array(
                  "facts",
                  "predicate string",
                  WORDS,
                  "holds string, under array<string>",
                  ROLES,
                  "kind string, confidence double, force string",
                  "source " + REFERENT),
              array("incomplete", "name string, negated boolean", SLOTS, "missing array<string>"),
              array(
                  "mentions",
                  WORDS,
                  "head " + PART,
                  "status string",
                  "cue " + PART,
                  "name " + PART,
                  "`type` string",
                  VALUE,
                  "referent " + REFERENT),
              array(
                  "events",
                  "name string",
                  WORDS,
                  "holds string",
                  array("places", "name string", WORDS, "cell string, mention int"),
                  "under array<string>, force string",
                  "source " + REFERENT,
                  "confidence double")));

  /** Stands in where a sentence has no reading. */
  private static final ReadingResult EMPTY =
      new ReadingResult(
          "", null, null, 0, List.of(), null, null, List.of(), null, null, null, null);

  private static String array(String name, String... fields) {
    return name + " array<struct<" + String.join(", ", fields) + ">>";
  }

  static Row of(SentenceResult result) {
    SentenceText sentence = result.sentence();
    Rows rows = new Rows(sentence.begin());
    boolean hasReading = !result.readings().isEmpty();
    ReadingResult best = hasReading ? result.readings().get(0) : EMPTY;
    return RowFactory.create(
        sentence.text(),
        result.status(),
        result.parses().toString(),
        result.message().isEmpty() ? null : result.message(),
        hasReading ? best.brackets() : null,
        best.semantics(),
        hasReading ? best.score() : null,
        each(best.slots(), rows::slot),
        sentence.begin(),
        sentence.end(),
        best.term() == null ? null : rows.term(best.term()),
        each(best.intents(), rows::intent),
        each(best.corrections(), rows::correction),
        each(best.facts(), rows::fact),
        each(best.incomplete(), rows::incomplete),
        each(best.mentions(), rows::mention),
        each(best.events(), rows::event));
  }

  private static <T> Row[] each(@Nullable List<T> items, Function<T, Row> row) {
    return items == null ? new Row[0] : items.stream().map(row).toArray(Row[]::new);
  }

  private String term(List<Subterm> preorder) {
    return new String(Json.bytes(json -> new ResultJson(json, start).term(preorder)), UTF_8);
  }

  private Row slot(Slot slot) {
    TypedValue value = slot.value();
    return RowFactory.create(
        slot.name(),
        slot.words().text(),
        slot.words().begin() - start,
        slot.words().end() - start,
        value == null ? null : value.text(),
        value == null ? null : value.kind().toString(),
        value == null ? null : value.unit());
  }

  private Row intent(Intent intent) {
    return RowFactory.create(intent.name(), intent.negated(), each(intent.slots(), this::slot));
  }

  private Row incomplete(Intent intent) {
    return RowFactory.create(
        intent.name(),
        intent.negated(),
        each(intent.slots(), this::slot),
        intent.missing().toArray(String[]::new));
  }

  private Row correction(Correction made) {
    return RowFactory.create(
        made.token().text(), made.token().begin() - start, made.token().end() - start, made.to());
  }

  private Row fact(Fact fact) {
    return RowFactory.create(
        fact.predicate(),
        fact.word().text(),
        fact.word().begin() - start,
        fact.word().end() - start,
        fact.holds(),
        fact.under().toArray(String[]::new),
        each(fact.roles(), this::role),
        fact.kind(),
        fact.confidence(),
        fact.force(),
        referent(fact.source()));
  }

  private Row role(Role role) {
    TypedValue value = role.value();
    return RowFactory.create(
        role.name(),
        role.words().text(),
        role.words().begin() - start,
        role.words().end() - start,
        role.confidence(),
        value == null ? null : value.text(),
        value == null ? null : value.kind().toString(),
        value == null ? null : value.unit(),
        referent(role.referent()),
        role.fact(),
        role.mentions() == null ? null : role.mentions().toArray(Integer[]::new));
  }

  private Row mention(ReadingResult.Mention mention) {
    TypedValue value = mention.value();
    return RowFactory.create(
        mention.words().text(),
        mention.words().begin() - start,
        mention.words().end() - start,
        words(mention.head()),
        mention.status(),
        words(mention.cue()),
        words(mention.name()),
        mention.type(),
        value == null ? null : value.text(),
        value == null ? null : value.kind().toString(),
        value == null ? null : value.unit(),
        referent(mention.referent()));
  }

  private Row event(ReadingResult.Event event) {
    return RowFactory.create(
        event.name(),
        event.words().text(),
        event.words().begin() - start,
        event.words().end() - start,
        event.holds(),
        each(event.places(), this::place),
        event.under().toArray(String[]::new),
        event.force(),
        referent(event.source()),
        event.confidence());
  }

  private Row place(ReadingResult.EventPlace place) {
    return RowFactory.create(
        place.name(),
        place.words().text(),
        place.words().begin() - start,
        place.words().end() - start,
        place.cell(),
        place.mention());
  }

  private @Nullable Row words(ReadingResult.@Nullable TextSpan words) {
    return words == null
        ? null
        : RowFactory.create(words.text(), words.begin() - start, words.end() - start);
  }

  private static @Nullable Row referent(@Nullable Referent referent) {
    return referent == null
        ? null
        : RowFactory.create(
            referent.text(),
            referent.sentence(),
            referent.beginInSentence(),
            referent.endInSentence());
  }
}
