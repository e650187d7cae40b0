package org.unilr.internal.grammar.value;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A table of operators, as Prolog's {@code op/3} builds one. Immutable. */
public record Operators(
    Map<String, Operator> prefix, Map<String, Operator> infix, Map<String, Operator> postfix) {
  public static final List<String> TYPES = List.of("xfx", "xfy", "yfx", "fy", "fx", "xf", "yf");
  public static final int CLAUSE = 1200;
  public static final int ARGUMENT = 999;
  public static final Operators NONE = new Operators(Map.of(), Map.of(), Map.of());

  /** The table that SWI-Prolog starts with. */
  public static final Operators STANDARD =
      NONE.withAll(1200, "xfx", ":- --> =>")
          .withAll(1200, "fx", ":- ?-")
          .withAll(1150, "fx", "dynamic discontiguous initialization meta_predicate multifile")
          .withAll(1150, "fx", "module_transparent public table thread_local volatile")
          .withAll(1150, "fx", "thread_initialization")
          .withAll(1105, "xfy", "|")
          .withAll(1100, "xfy", ";")
          .withAll(1050, "xfy", "-> *->")
          .withAll(1000, "xfy", ",")
          .withAll(900, "fy", "\\+")
          .withAll(800, "xfx", ":=")
          .withAll(700, "xfx", "< = =.. =@= \\=@= =:= =< == =\\= > >= @< @=< @> @>= \\= \\==")
          .withAll(700, "xfx", "as is >:< :<")
          .withAll(600, "xfy", ":")
          .withAll(500, "yfx", "+ - /\\ \\/")
          .withAll(400, "yfx", "* / // mod rdiv << >> rem div xor")
          .withAll(200, "xfx", "**")
          .withAll(200, "xfy", "^")
          .withAll(200, "fy", "- + \\")
          .withAll(1, "fx", "$");

  /** An operator's priority, with the loosest priorities of its operands. */
  public record Operator(int priority, int left, int right) {}

  /** Adds the operators whose names a text lists, with spaces between them. */
  public Operators withAll(int priority, String type, String names) {
    return with(priority, type, List.of(names.split(" ", -1)));
  }

  /** Priority 0 takes the operators away. */
  public Operators with(int priority, String type, List<String> names) {
    boolean isPrefix = type.startsWith("f");
    boolean isPostfix = type.endsWith("f");
    Map<String, Operator> changed = new HashMap<>(isPrefix ? prefix : isPostfix ? postfix : infix);
    for (String name : names) {
      changed.remove(name);
      if (priority > 0) {
        changed.put(
            name,
            new Operator(
                priority,
                type.startsWith("y") ? priority : priority - 1,
                type.endsWith("y") ? priority : priority - 1));
      }
    }
    return new Operators(
        isPrefix ? changed : prefix,
        isPrefix || isPostfix ? infix : changed,
        isPostfix ? changed : postfix);
  }

  public boolean has(String name) {
    return prefix.containsKey(name) || infix.containsKey(name) || postfix.containsKey(name);
  }
}
