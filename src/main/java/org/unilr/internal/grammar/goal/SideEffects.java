package org.unilr.internal.grammar.goal;

import java.util.Set;
import java.util.regex.Pattern;

/** The predicates of Prolog that a grammar cannot call. They are listed for the message alone. */
public final class SideEffects {
  /** Those that change the program. */
  public static final Set<String> DATABASE =
      Set.of("assert", "asserta", "assertz", "retract", "retractall", "abolish");

  private static final Pattern OTHERS =
      Pattern.compile(
          "write.*|print.*|read.*|format|display|portray_clause|listing|nl|tab|ttyflush|flush_output"
              + "|(put|get|peek)(0|_char|_code|_byte)?|open.*|close|see|seen|tell|told|set_.*"
              + "|consult|ensure_loaded|use_module|load_files|op|halt|abort|shell|system|sleep"
              + "|process_.*|tcp_.*|http_.*|thread_.*|.*_file|.*_directory|[sg]etenv|get_time"
              + "|n?b_[sg]et.*|setarg|flag|record.*|erase|gensym|random.*|trace|notrace|debug");

  private SideEffects() {}

  public static boolean has(String name) {
    return DATABASE.contains(name) || OTHERS.matcher(name).matches();
  }

  /** Says why a predicate that is not defined cannot be called. */
  public static String whyMissing(String name, int arity) {
    return name
        + "/"
        + arity
        + (has(name)
            ? " has a side effect, which a grammar cannot have"
            : " is neither defined nor one of the built-ins here");
  }
}
