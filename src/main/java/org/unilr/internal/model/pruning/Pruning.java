package org.unilr.internal.model.pruning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.unilr.internal.input.lexicon.EntryGroups;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.model.network.GrammarContext;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.model.network.SpanCosts;
import org.unilr.internal.support.collect.Lazy;

/** Drops the entries and the phrases of one sentence that its context model finds unlikely. */
public final class Pruning {

  /** A sentence so short is cheap to parse, and gives the model little to go by. */
  public static final int SHORT = 10;

  // In a list of nouns the model doubts every arc. A beam narrows until it keeps only so many
  // spans.
  private static final int SPANS = 110;
  private static final int SPANS_PER_WORD = 3;

  private static final Pattern CONTRACTION = Pattern.compile("\\p{L}+['’]\\p{L}+");

  private final Lattice whole;
  private final SentenceContext sentence;
  private final GrammarContext grammar;
  private final EntryGroups groups;
  private final Lazy<SpanCosts> costs;

  /**
   * The words that treebanks have otherwise: whole contractions, and those of long named entities.
   */
  private final BitSet unusual = new BitSet();

  /** The words that have an entry from a file that the model was not made for. */
  private final BitSet added = new BitSet();

  public Pruning(
      Lattice whole, SentenceContext sentence, GrammarContext grammar, EntryGroups groups) {
    this.whole = whole;
    this.grammar = grammar;
    this.groups = groups;
    this.sentence = sentence;
    costs = new Lazy<>(() -> new SpanCosts(sentence, Beam.WIDE.mostCost()));
    for (int start = 0; start < whole.length(); start++) {
      int length = whole.words().get(start).entityLength();
      unusual.set(
          start,
          start + (length > 1 ? length : isContraction(whole.words().get(start).text()) ? 1 : 0));
    }
    for (int start = 0; start < whole.length(); start++) {
      for (Lattice.Edge edge : whole.startingAt(start)) {
        if (edge.group().entries().stream().anyMatch(grammar::isAdded)) {
          added.set(edge.start(), edge.end());
        }
      }
    }
  }

  private boolean isContraction(String word) {
    return (word.indexOf('\'') >= 0 || word.indexOf('’') >= 0)
        ? CONTRACTION.matcher(word).matches()
        : !grammar.formOf(word).equals(word);
  }

  /** Returns how many words the model cannot be expected to get right. */
  public int unusualWords() {
    return unusual.cardinality();
  }

  public Lattice at(Beam beam) {
    return new Lattice(whole.words(), edges(beam), phrases(beam));
  }

  private Lattice.SpanFilter phrases(Beam beam) {
    if (beam.keepsAllPhrases()) {
      return Lattice.SpanFilter.ALL;
    }
    SpanCosts known = costs.get();
    float mostCost = known.within(beam.mostCost(), SPANS + SPANS_PER_WORD * whole.length());
    // The rows of a cover are no phrases, and they all start at the first word.
    boolean isCover = grammar.isCover();
    return (start, end) ->
        (start == 0 && isCover)
            || known.of(start, end) <= mostCost
            || isNear(added, start, end)
            || isNear(unusual, start, end);
  }

  private List<List<Lattice.Edge>> edges(Beam beam) {
    List<List<Lattice.Edge>> edges = new ArrayList<>(whole.length());
    for (int start = 0; start < whole.length(); start++) {
      boolean keepsAll = beam.keepsAllPhrases() && isNear(added, start, start + 1);
      edges.add(kept(whole.startingAt(start), keepsAll ? 0 : beam.leastProbability()));
    }
    return edges;
  }

  /** The model has not seen a user's own words, and may have misread the phrases around them. */
  private static boolean isNear(BitSet words, int start, int end) {
    int next = words.nextSetBit(Math.max(0, start - 1));
    return next >= 0 && next <= end;
  }

  /**
   * A word keeps its likeliest entry in any case, so the probabilities are relative to that one's.
   */
  private List<Lattice.Edge> kept(List<Lattice.Edge> edges, float leastProbability) {
    float best = 0;
    for (Lattice.Edge edge : edges) {
      for (int entry : edge.group().entries()) {
        best =
            Math.max(
                best,
                edge.end() - edge.start() > 1 || !grammar.hasTags(entry)
                    ? 0
                    : grammar.probability(entry, edge.start(), edge.end(), sentence));
      }
    }
    float least = leastProbability * best;
    return groups.filter(
        edges,
        (entry, edge) ->
            grammar.isAdded(entry)
                || grammar.probability(entry, edge.start(), edge.end(), sentence) >= least);
  }
}
