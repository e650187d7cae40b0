package org.unilr.internal.interpret.intents;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unilr.internal.grammar.rule.IntentRules;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;

/**
 * Fills the requests of one reading in from earlier ones. Where that would be a guess, it does not.
 */
public final class Resolver {

  /** What is missing if there is nothing to repeat or to answer. */
  private static final String REQUEST = "request";

  private final IntentRules rules;
  private final Dialogue dialogue;
  private final List<Request> resolved = new ArrayList<>();

  public Resolver(IntentRules rules, Dialogue dialogue) {
    this.rules = rules;
    this.dialogue = dialogue;
  }

  /** Returns the reading's requests so far. */
  public List<Request> requests() {
    return List.copyOf(resolved);
  }

  /** Adds the next intent of the reading, with the references in its term. */
  public void add(Request stated, List<Reference> references) {
    List<Request> found = List.of(stated);
    for (Reference reference :
        references.stream().sorted(Comparator.comparing(Reference::kind)).toList()) {
      found = found.stream().flatMap(request -> resolve(request, reference).stream()).toList();
    }
    found.forEach(request -> resolved.add(completed(request)));
  }

  /** An earlier part of the sentence is nearer than the sentence before. */
  private List<Request> context() {
    return resolved.isEmpty() ? dialogue.last() : resolved;
  }

  private List<Request> resolve(Request own, Reference reference) {
    List<Request> found =
        switch (reference.kind()) {
          case RECALL, RECALL_EACH -> recalled(own, reference, context().stream());
          case OTHER -> other(own, reference);
          case INSTEAD -> repeated(own, reference);
          case ANSWER -> answered(own, reference);
        };
    if (found.size() == 1 || (!found.isEmpty() && reference.kind() == Reference.Kind.RECALL_EACH)) {
      return found;
    }
    boolean isWhole =
        reference.kind() == Reference.Kind.INSTEAD || reference.kind() == Reference.Kind.ANSWER;
    return List.of(
        isWhole
            ? own.lacking(REQUEST, List.of())
            : own.lacking(reference.topic(), List.of(reference.conditions())));
  }

  /**
   * All the candidates must fit, or "them" would quietly mean some of them. Words of its own on the
   * same topic might narrow the earlier ones down or replace them, and so leave it unclear.
   */
  private List<Request> recalled(Request own, Reference reference, Stream<Request> candidates) {
    Set<String> topic = rules.slotsOf(reference.topic());
    if (own.slots().stream()
        .anyMatch(slot -> topic.contains(slot.name()) && !slot.span().isEmpty())) {
      return List.of();
    }
    Request rest =
        own.withSlots(own.slots().stream().filter(slot -> !topic.contains(slot.name())).toList());
    List<Request> about =
        candidates.filter(earlier -> hasTopic(earlier, reference.topic())).toList();
    return about.stream().allMatch(earlier -> fits(earlier, reference))
        ? distinct(about.stream().map(earlier -> rest.with(earlier.slotsAmong(topic::contains))))
        : List.of();
  }

  private boolean fits(Request earlier, Reference reference) {
    return earlier.isComplete() && earlier.meets(reference.conditions(), context().get(0));
  }

  /** It is what the last sentence could have meant as well, or else what was named before it. */
  private List<Request> other(Request own, Reference reference) {
    if (context().size() != 1) {
      return List.of();
    }
    Set<String> topic = rules.slotsOf(reference.topic());
    Set<ValuedSlot> last = Set.copyOf(context().get(0).slotsAmong(topic::contains));
    Predicate<Request> differs =
        earlier ->
            fits(earlier, reference)
                && !Set.copyOf(earlier.slotsAmong(topic::contains)).equals(last);
    List<Request> rivals = recalled(own, reference, dialogue.rivals().filter(differs));
    return rivals.isEmpty()
        ? recalled(own, reference, dialogue.earlier().stream().filter(differs))
        : rivals;
  }

  private List<Request> repeated(Request own, Reference reference) {
    Set<String> topic = rules.slotsOf(reference.topic());
    List<Request> found = new ArrayList<>();
    for (Request earlier : context()) {
      if (earlier.meets(reference.conditions(), own) && !earlier.missing().contains(REQUEST)) {
        Request kept =
            earlier.withSlots(
                earlier.slotsAmong(name -> !topic.contains(name) && !own.hasSlot(name)));
        merged(kept, own).ifPresent(found::add);
      }
    }
    return distinct(found.stream());
  }

  /** The question may have had several readings, and the answer shows which was meant. */
  private List<Request> answered(Request own, Reference reference) {
    Set<String> topic = rules.slotsOf(reference.topic());
    return dialogue
        .rivals()
        .filter(open -> open.meets(reference.conditions(), own))
        .filter(
            open ->
                open.missing().stream()
                    .anyMatch(
                        lack ->
                            hasTopic(own, lack)
                                && !Collections.disjoint(topic, rules.slotsOf(lack))))
        .filter(
            open ->
                own.slots().stream()
                    .map(ValuedSlot::name)
                    .filter(open::hasSlot)
                    .allMatch(name -> open.valuesOf(name).equals(own.valuesOf(name))))
        .flatMap(
            open ->
                merged(open.withSlots(open.slotsAmong(name -> !own.hasSlot(name))), own).stream())
        .limit(1)
        .toList();
  }

  /** Gives an earlier request the slots of this one, if they are what it has been waiting for. */
  private Optional<Request> merged(Request earlier, Request own) {
    Request both =
        new Request(
            earlier.name(), earlier.negated() || own.negated(), earlier.with(own.slots()).slots());
    for (String topic : earlier.missing()) {
      both = hasTopic(own, topic) ? both : both.lacking(topic, earlier.conditions());
    }
    for (Value conditions : earlier.conditions()) {
      if (both.isComplete() && !both.meets(conditions, both)) {
        return Optional.empty();
      }
    }
    for (String topic : own.missing()) {
      both = both.lacking(topic, own.conditions());
    }
    return Optional.of(both);
  }

  private static List<Request> distinct(Stream<Request> requests) {
    Set<List<Object>> seen = new HashSet<>();
    return requests
        .filter(
            request ->
                seen.add(List.of(request.name(), request.negated(), Set.copyOf(request.slots()))))
        .toList();
  }

  private boolean hasTopic(Request request, String topic) {
    return rules.slotsOf(topic).stream().anyMatch(request::hasSlot);
  }

  /** Nothing is assumed while something is missing, since the answer may settle it. */
  private Request completed(Request stated) {
    Request request = stated;
    for (IntentRules.Need need : rules.needs()) {
      if (need.assumed() == null && stated.isComplete() && isUnmet(need, request)) {
        request = request.lacking(need.topic(), List.of());
      }
    }
    for (IntentRules.Need need : rules.needs()) {
      Compound slot = need.assumed();
      if (slot != null && request.isComplete() && isUnmet(need, request)) {
        Atom written = (Atom) slot.argument(0);
        Object value = Objects.requireNonNullElse(Arithmetic.evaluate(written), written.name());
        request = request.with(List.of(new ValuedSlot(slot.functor(), new Span(0, 0), value)));
      }
    }
    return request;
  }

  private boolean isUnmet(IntentRules.Need need, Request request) {
    return !hasTopic(request, need.topic()) && request.meets(need.conditions(), request);
  }
}
