package org.unilr.internal.app.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.events.Examples;
import org.unilr.internal.result.ReadingResult;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.TypedValue;
import org.unilr.internal.support.text.Words;

/** Lays results out as rows: one for each event, or for each fact if there are no examples. */
public final class Table {
  private static final List<String> MAIN_ROLES = List.of("agent", "theme", "recipient", "content");
  private static final List<String> LAST_COLUMNS =
      List.of("under", "force", "source", "confidence", "file", "sentence");

  private final List<String> places;

  public Table(Examples examples) {
    places = examples.placeNames();
  }

  public List<String> columns() {
    List<String> columns =
        new ArrayList<>(List.of(places.isEmpty() ? "predicate" : "event", "holds"));
    columns.addAll(places.isEmpty() ? MAIN_ROLES : places);
    if (places.isEmpty()) {
      columns.add("other");
    }
    columns.addAll(LAST_COLUMNS);
    return columns;
  }

  /** Returns the rows of a sentence's best reading. */
  public List<List<String>> rows(SentenceResult result, String file) {
    if (result.readings().isEmpty()) {
      return List.of();
    }
    ReadingResult best = result.readings().get(0);
    Stream<List<String>> rows =
        places.isEmpty()
            ? requireNonNull(best.facts()).stream().map(Table::cells)
            : requireNonNull(best.events()).stream().map(this::cells);
    return rows.map(
            cells ->
                Stream.concat(cells.stream(), Stream.of(file, result.sentence().text()))
                    .map(Table::oneLine)
                    .toList())
        .toList();
  }

  private static String oneLine(String text) {
    return String.join(" ", Words.split(text));
  }

  private List<String> cells(ReadingResult.Event event) {
    List<String> cells = new ArrayList<>(List.of(event.name(), event.holds()));
    for (String name : places) {
      cells.add(
          event.places().stream()
              .filter(place -> place.name().equals(name))
              .map(ReadingResult.EventPlace::cell)
              .findFirst()
              .orElse(""));
    }
    cells.addAll(standing(event.under(), event.force(), event.source(), event.confidence()));
    return cells;
  }

  private static List<String> cells(ReadingResult.Fact fact) {
    List<String> cells = new ArrayList<>(List.of(fact.predicate(), fact.holds()));
    for (String name : MAIN_ROLES) {
      cells.add(
          fact.roles().stream()
              .filter(role -> role.name().equals(name))
              .map(Table::cell)
              .collect(Collectors.joining("; ")));
    }
    cells.add(
        fact.roles().stream()
            .filter(role -> !MAIN_ROLES.contains(role.name()))
            .map(role -> role.name() + "=" + cell(role))
            .collect(Collectors.joining("; ")));
    cells.addAll(standing(fact.under(), fact.force(), fact.source(), fact.confidence()));
    return cells;
  }

  private static String cell(ReadingResult.Role role) {
    TypedValue value = role.value();
    if (value != null) {
      return value.unit() == null ? value.text() : value.text() + " " + value.unit();
    }
    return role.referent() == null ? role.words().text() : role.referent().text();
  }

  private static List<String> standing(
      List<String> under,
      @Nullable String force,
      ReadingResult.@Nullable Referent source,
      @Nullable Double confidence) {
    return List.of(
        String.join(" ", under),
        force == null ? "" : force,
        source == null ? "" : source.text(),
        confidence == null ? "" : String.format(Locale.ROOT, "%.2f", confidence));
  }
}
