package org.unilr.internal.parser.backtrack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.support.collect.Numbering;

/**
 * Section 4.2 of Samuelsson's paper. An empty production applies only if its category is on a gap
 * list, and then that list is emptied. There is one list for verbs and one for all else; both are
 * sets of categories, and together they are the bits of one long.
 */
class GapLists {
  /** A rule whose daughter after a dot adds some categories to the lists. */
  private record Adder(int rule, int dot, long categories) {}

  private final ParseTable table;
  private final Grammar grammar;

  private final Numbering<String> moved = new Numbering<>();
  private final Map<Integer, List<Adder>> addersByState = new HashMap<>();
  private long verbs;
  private final boolean freeEmpties;

  GapLists(ParseTable table) {
    this.table = table;

    grammar = table.grammar().encoded().grammar();
    for (Rule rule : grammar.rules()) {
      rule.daughters().forEach(daughter -> daughter.addedGaps().forEach(moved::number));
    }
    grammar.declarations().gaps().verbs().forEach(verb -> verbs |= bit(verb));
    freeEmpties =
        IntStream.range(0, table.backbone().productionCount())
            .anyMatch(
                production -> table.backbone().length(production) == 0 && needs(production) == 0);
  }

  /** Categories past the 64th share bits, which only admits more. */
  private long bit(String category) {
    return moved.find(category) < 0 ? 0 : 1L << moved.find(category);
  }

  /** Returns the bit that an empty production needs, or 0 if no declaration covers it. */
  long needs(int production) {
    return bit(grammar.rule(table.backbone().rulesOf(production)[0]).mother().name());
  }

  /** Tells whether some empty production is limited by no list. */
  boolean hasFreeEmpties() {
    return freeEmpties;
  }

  long afterUse(long gaps, long used) {
    return used == 0 ? gaps : gaps & ((used & verbs) != 0 ? ~verbs : verbs);
  }

  /** Returns the lists after a state is entered, with what its gap-adding phrases add. */
  long entered(Frame top, Heap heap) {
    long gaps = top.gaps();
    for (Adder adder :
        moved.size() == 0
            ? List.<Adder>of()
            : addersByState.computeIfAbsent(top.state(), this::adders)) {
      if ((adder.categories & ~gaps) != 0
          && backCheck(table.grammar().encoded().tested().term(adder.rule), adder.dot, top, heap)) {
        gaps |= adder.categories;
      }
    }
    return gaps;
  }

  /** Tells whether a rule's daughters before a dot unify with the stack. It binds nothing. */
  boolean backCheck(Term rule, int dot, Frame top, Heap heap) {
    long mark = heap.mark();
    int address = heap.load(rule);
    boolean fits = true;
    Frame frame = top;
    for (int i = dot - 1; fits && i >= 0; i--) {
      fits = heap.unify(heap.argument(address, RuleTerms.FIRST_DAUGHTER + i), frame.phrase());
      frame = frame.under();
    }
    heap.undoTo(mark);
    return fits;
  }

  /** A state's items are those of its successors' kernels, with the dot one step back. */
  private List<Adder> adders(int state) {
    List<Adder> adders = new ArrayList<>();
    Backbone backbone = table.backbone();
    int[] transitions = table.automaton().transitions(state);
    for (int at = 1; at < transitions.length; at += 2) {
      for (int item : table.automaton().kernels().row(transitions[at])) {
        int dot = backbone.dot(item) - 1;
        for (int rule : backbone.rulesOf(backbone.production(item))) {
          long categories =
              grammar.rule(rule).daughters().get(dot).addedGaps().stream()
                  .mapToLong(this::bit)
                  .reduce(0, (a, b) -> a | b);
          if (categories != 0) {
            adders.add(new Adder(rule, dot, categories));
          }
        }
      }
    }
    return adders;
  }

  String describe(long gaps) {
    return "verbs " + names(gaps & verbs) + ", phrases " + names(gaps & ~verbs);
  }

  private List<String> names(long gaps) {
    return moved.values().stream().filter(category -> (bit(category) & gaps) != 0).toList();
  }
}
