package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.List;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.rule.Declarations.Slot;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Values;

/** Collects the slots of a {@code .ug} grammar. */
final class UgSlots {
  private final List<Slot> slots = new ArrayList<>();
  private final Namespaces namespaces;

  UgSlots(Namespaces namespaces) {
    this.namespaces = namespaces;
  }

  /** A list of names is joined by full stops. */
  void declare(Node names, Value pattern, Node written) {
    String name = String.join(".", names.names());
    namespaces.note(new Name(Name.Kind.SLOT, name), Name.Use.DEFINES, names);
    slots.add(new Slot(name, pattern, written.place()));
  }

  List<Slot> declared() {
    return slots;
  }

  /** A shipped slot that is newer than the user's files must not take the words of their own. */
  List<Slot> inEffect() {
    List<String> ownPatterns =
        slots.stream().filter(slot -> !isShipped(slot)).map(UgSlots::patternOf).toList();
    return slots.stream()
        .filter(slot -> !isNewer(slot) || !ownPatterns.contains(patternOf(slot)))
        .toList();
  }

  private boolean isNewer(Slot slot) {
    return isShipped(slot) && namespaces.isHidden(new Name(Name.Kind.SLOT, slot.name()));
  }

  private static String patternOf(Slot slot) {
    return PrologPrinter.print(Values.canonical(slot.pattern()));
  }

  private static boolean isShipped(Slot slot) {
    return PublicNames.isShipped(slot.place().outermost().source());
  }
}
