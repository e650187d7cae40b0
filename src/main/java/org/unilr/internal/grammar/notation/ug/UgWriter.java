package org.unilr.internal.grammar.notation.ug;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Element;
import org.unilr.internal.grammar.rule.Origin;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.RuleKeys;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Structure;

/** Writes a learned rule in the notation, so that it reads back. */
public final class UgWriter {
  private static final int WIDTH = 110;

  private final PrologPrinter printer = new PrologPrinter(Specialization.BEFORE_NUMBER);

  private UgWriter() {}

  public static String write(Rule rule, RuleKeys keys) {
    return new UgWriter().text(rule, keys);
  }

  /** Writes a rule as macros and shorthands have made it, with its name and its labels. */
  public static String expanded(Rule rule) {
    return (rule.name().isEmpty() ? "" : rule.name() + " :: ")
        + new UgWriter().text(rule, null).strip();
  }

  /** Without keys, it shows labels in place of the derivation. */
  private String text(Rule rule, @Nullable RuleKeys keys) {
    StringBuilder text =
        new StringBuilder(printer.text(rule.mother().asValue())).append(" =>\n    [");
    int lineStart = text.length();
    for (int i = 0; i < rule.daughters().size(); i++) {
      List<String> labels = keys == null ? rule.daughters().get(i).relations() : List.of();
      String daughter =
          (labels.isEmpty()
                  ? ""
                  : labels.size() == 1
                      ? labels.get(0) + "="
                      : "(" + String.join(";", labels) + ")=")
              + element(rule.daughters().get(i).element());
      if (i > 0 && text.length() - lineStart + daughter.length() > WIDTH) {
        lineStart = text.append(",\n     ").length();
      } else if (i > 0) {
        text.append(", ");
      }
      text.append(daughter);
    }
    text.append(']');
    for (SemanticRule meaning : rule.meanings()) {
      StringJoiner patterns = new StringJoiner(", ", "\n    means [", "] -> ");
      for (int i = 0; i < meaning.patterns().size(); i++) {
        patterns.add(conditioned(meaning.patterns().get(i), meaning.conditions().get(i + 1)));
      }
      text.append(patterns).append(conditioned(meaning.result(), meaning.conditions().get(0)));
    }
    Origin origin = rule.origin();
    return text.append(
            origin == null || keys == null ? "" : "\n    from " + derivation(origin, keys))
        .append(".\n")
        .toString();
  }

  private String conditioned(Value value, @Nullable Map<String, Value> condition) {
    return condition == null
        ? printer.text(value)
        : "(" + printer.text(value) + "):" + printer.text(new Structure(null, condition));
  }

  private String element(Element element) {
    if (element instanceof Category category) {
      return printer.text(category.asValue());
    }
    Terminal word = (Terminal) element;
    if (word.capture() != null) {
      String described = word.describe();
      return described.substring(0, described.length() - "_)".length())
          + printer.text(word.capture())
          + ")";
    }
    return word.stem() == null || word.stem().equals(word.word())
        ? word.describe()
        : "form(" + word.describe() + ", " + PrologPrinter.quote(word.stem(), '"') + ")";
  }

  private static String derivation(Origin origin, RuleKeys keys) {
    if (origin.isLeaf()) {
      return "_";
    }
    String name = PrologPrinter.atom(keys.keyOf(origin.rule()));
    return origin.parts().isEmpty()
        ? name
        : origin.parts().stream()
            .map(part -> derivation(part, keys))
            .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
