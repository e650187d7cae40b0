package org.unilr.internal.grammar.notation.ug;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/**
 * The declarations of {@code .ug}, each with its action. A usage, such as {@code skip(Words)},
 * gives a declaration's name and arity, and is what error messages show.
 */
final class DeclarationTable {
  private final Map<String, Consumer<Node>> actionByIndicator = new HashMap<>();
  private final Map<String, String> usageByName = new LinkedHashMap<>();

  /** Adds a declaration with one argument, which the action gets. */
  void add(String usage, Consumer<Node> action) {
    addWhole(usage, node -> action.accept(node.part(0)));
  }

  /** Adds a declaration with two arguments, which the action gets. */
  void add(String usage, BiConsumer<Node, Node> action) {
    addWhole(usage, node -> action.accept(node.part(0), node.part(1)));
  }

  /** Adds a declaration whose action gets the whole term. Messages show a name's first usage. */
  void addWhole(String usage, Consumer<Node> action) {
    usageByName.putIfAbsent(nameOf(usage), usage);
    addUnlisted(usage, action);
  }

  /** The same for a declaration that messages do not suggest. */
  void addUnlisted(String usage, Consumer<Node> action) {
    int arity = usage.endsWith(")") ? usage.split(",", -1).length : 0;
    actionByIndicator.put(nameOf(usage) + "/" + arity, action);
  }

  private static String nameOf(String usage) {
    return usage.endsWith(")") ? usage.substring(0, usage.indexOf('(')) : usage;
  }

  void run(Node node) {
    Consumer<Node> action = actionByIndicator.get(node.name() + "/" + node.parts().size());
    if (action == null) {
      throw unknown(node);
    }
    action.accept(node);
  }

  private InvalidInputException unknown(Node node) {
    String name = Words.quoted(node.name());
    String usage = usageByName.get(node.name());
    if (usage != null) {
      return node.error("wrong arguments for " + name, "write :- " + usage + ".");
    }
    String all = "the declarations are " + String.join(", ", usageByName.keySet());
    return node.error(
        "unknown declaration " + name, Spelling.hint(node.name(), usageByName.keySet(), all));
  }
}
