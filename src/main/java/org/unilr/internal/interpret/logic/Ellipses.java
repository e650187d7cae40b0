package org.unilr.internal.interpret.logic;

import static org.unilr.internal.interpret.logic.Forms.arguments;
import static org.unilr.internal.interpret.logic.Forms.word;

import java.util.ArrayList;
import java.util.List;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.LogicKind;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/** Fills in a clause that has lost its verb, as in "So did Lee", from the clause before it. */
final class Ellipses {
  private List<Value> last = List.of();
  private int count;

  /** Takes and returns all that is said of an event, the verb first. */
  List<Value> fill(List<Value> said, Forms forms) {
    List<Value> own = said.subList(1, said.size());
    if (!forms.is(said.get(0), LogicKind.ELIDED)
        || own.stream()
                .filter(it -> forms.is(it, FunctorKind.SUBJECT, FunctorKind.COMPLEMENT))
                .count()
            != 1) {
      return said;
    }
    count++;
    Value event = arguments(said.get(0)).get(0);
    List<Value> copied = new ArrayList<>(last);
    Value subject =
        copied.stream().filter(it -> forms.is(it, FunctorKind.SUBJECT)).findFirst().orElse(null);
    copied.removeIf(
        it ->
            forms.is(it, FunctorKind.DATES, FunctorKind.MARKS, FunctorKind.CONDITIONS)
                || forms.isOperator(it)
                || own.stream().anyMatch(mine -> word(mine).equals(word(it))));
    // "Kim fed her dog, and so did Lee" has two readings, and so has a clause with a clause in it.
    boolean isClear =
        subject != null
            && !copied.contains(subject)
            && !copied.isEmpty()
            && copied.stream().flatMap(it -> arguments(it).stream()).noneMatch(forms::isFormula)
            && copied.stream()
                .noneMatch(it -> Values.contains(it, part -> forms.is(part, FunctorKind.PRONOUN)));
    List<Value> filled = new ArrayList<>();
    if (isClear) {
      Value old = arguments(last.get(0)).get(0);
      copied.forEach(
          it ->
              filled.add(
                  Values.substitute(
                      it, v -> v.equals(old) ? event : new Variable(v.name() + "'" + count))));
    } else {
      filled.add(new Compound(word(said.get(0)) + " " + count, event));
    }
    filled.addAll(own);
    return filled;
  }

  void note(List<Value> said) {
    last = List.copyOf(said);
  }
}
