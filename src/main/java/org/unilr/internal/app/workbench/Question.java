package org.unilr.internal.app.workbench;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the page asks. Its body has a line for each sentence of the conversation so far, and then
 * the one that is being typed.
 *
 * @param examples for a document, how many of the lines are examples of events
 * @param page a number that tells one open page from another, or 0
 * @param ticket counts that page's requests
 */
record Question(
    List<String> earlier,
    String text,
    boolean tokenized,
    int rank,
    int examples,
    int page,
    int ticket) {

  static Question of(String query, String body) {
    List<String> lines = List.of(body.split("\n", -1));
    return new Question(
        lines.subList(0, lines.size() - 1),
        lines.get(lines.size() - 1),
        query.contains("tokenized"),
        number("reading", 4, query),
        number("examples", 5, query),
        number("page", 9, query),
        number("ticket", 9, query));
  }

  private static int number(String name, int mostDigits, String query) {
    Matcher field = Pattern.compile(name + "=(\\d{1," + mostDigits + "})\\b").matcher(query);
    return field.find() ? Integer.parseInt(field.group(1)) : 0;
  }
}
