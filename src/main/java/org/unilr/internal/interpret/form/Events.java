package org.unilr.internal.interpret.form;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.grammar.rule.FunctorKind.GROUPS;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.interpret.form.Shapes.argument;
import static org.unilr.internal.interpret.form.Shapes.arity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Values;

/** Keeps track of what the conjunctions of a meaning say of each event, while it is being read. */
final class Events {
  private final Shapes shapes;

  /** What the conjunctions around the current term say of events, apart from their verbs. */
  private final Map<Value, List<Value>> adjunctsByEvent = new HashMap<>();

  private final Map<Value, Value> wholeByPart = new HashMap<>();

  /** The events whose clauses are being read. */
  private final Set<Value> open = new HashSet<>();

  Events(Shapes shapes) {
    this.shapes = shapes;
  }

  boolean isOpen(Value event) {
    return open.contains(event);
  }

  boolean startsClause(Value term) {
    return shapes.isHead(term) && !isOpen(argument(term, 0));
  }

  /**
   * Returns a member like {@code never(E)} whose event has no verb, and so denies all the others.
   */
  @Nullable Value looseDenial(List<Value> members) {
    for (Value member : members) {
      if (members.size() > 1 && shapes.is(NEGATES, member) && startsClause(member)) {
        Set<Value> events = new HashSet<>();
        members.stream().filter(it -> !it.equals(member)).forEach(it -> addEvents(it, events));
        if (events.isEmpty()) {
          return member;
        }
      }
    }
    return null;
  }

  /**
   * Visits the members of a conjunction, except those that say more of an event whose verb is in
   * another member. Those wait for that event's clause, as {@code if(E, F)} does in {@code
   * not(stay(E)) & if(E, F)}.
   */
  void withAdjuncts(List<Value> members, Consumer<Value> visitor) {
    if (members.size() == 1) {
      visitor.accept(members.get(0));
      return;
    }
    Set<Value> events = new HashSet<>();
    boolean[] hasVerb = new boolean[members.size()];
    for (int at = 0; at < hasVerb.length; at++) {
      Value member = members.get(at);
      if (startsClause(member) && arity(member) == 2 && shapes.is(GROUPS, member)) {
        Values.forEachVariable(argument(member, 1), it -> wholeByPart.put(it, argument(member, 0)));
        events.add(argument(member, 0));
      } else if (!events.contains(shapes.topic(member))) {
        hasVerb[at] = addEvents(member, events);
      }
    }
    Map<Value, List<Value>> outer = new HashMap<>();
    List<Value> hosts = new ArrayList<>();
    for (int at = 0; at < hasVerb.length; at++) {
      Value member = members.get(at);
      Value event = shapes.topic(member);
      if (hasVerb[at] || !events.contains(event)) {
        hosts.add(member);
      } else if (!shapes.is(GROUPS, member)) {
        List<Value> known = adjunctsByEvent.getOrDefault(event, List.of());
        outer.putIfAbsent(event, known);
        // What stands nearer to the verb comes first.
        List<Value> more = new ArrayList<>(known);
        more.add(known.size() - requireNonNull(outer.get(event)).size(), member);
        adjunctsByEvent.put(event, more);
      }
    }
    hosts.forEach(visitor);
    adjunctsByEvent.putAll(outer);
  }

  /** Adds the events whose verbs a formula has under its operators, and tells if there are any. */
  private boolean addEvents(Value formula, Set<Value> events) {
    if (startsClause(formula)) {
      events.add(argument(formula, 0));
      return true;
    }
    boolean found = false;
    if (arity(formula) > 0 && !shapes.isThing(formula) && !shapes.isThing(argument(formula, 0))) {
      for (Value part : Values.parts(formula)) {
        found |= addEvents(part, events);
      }
    }
    return found;
  }

  /** Starts the clause of an event. Returns the event, and then those that it is a part of. */
  List<Value> open(Value event) {
    List<Value> events = new ArrayList<>();
    for (Value at = event; at != null && !events.contains(at); at = wholeByPart.get(at)) {
      events.add(at);
    }
    open.addAll(events);
    return events;
  }

  void close(List<Value> events) {
    events.forEach(open::remove);
  }

  List<Value> adjuncts(Value event) {
    return adjunctsByEvent.getOrDefault(event, List.of());
  }
}
