package org.unilr.internal.parser.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.unilr.internal.parser.context.GrammarContext;
import org.unilr.internal.parser.context.SentenceContext;
import org.unilr.internal.parser.context.SpanCosts;

/**
 * Drops the entries and the phrases of one sentence that its context model finds unlikely. It
 * starts narrow, and widens.
 */
public final class Pruning {
  /**
   * How much is kept.
   *
   * @param leastChance that of an entry's tags
   * @param mostCost that of a phrase, by {@link SpanCosts}
   */
  private record Beam(float leastChance, float mostCost) {}

  private static final List<Beam> BEAMS = List.of(new Beam(0.05f, 1.6f), new Beam(0.003f, 4.5f));

  /** A sentence so short is cheap to parse, and gives the model little to go by. */
  public static final int SHORT = 10;

  /** Some cover is always found, so the model's first choices are enough. */
  private static final Beam FOR_COVERS = new Beam(0.2f, 0.5f);

  private static final Beam WIDEST = new Beam(0.0005f, Float.POSITIVE_INFINITY);

  // A broad grammar can force some parse on most strings of words. One that loses more than this
  // against the model's own choices is nearly always wrong.
  private static final double MOST_LOSS = 3;
  private static final double MOST_LOSS_PER_WORD = 0.5;

  private static final Pattern CONTRACTION = Pattern.compile("\\p{L}+['’]\\p{L}+");

  private final Lattice whole;
  private final SentenceContext sentence;
  private final GrammarContext grammar;
  private final Lexicon lexicon;
  private final SpanCosts costs;

  /**
   * The words that treebanks have otherwise: whole contractions, and those of long named entities.
   */
  private final BitSet unusual = new BitSet();

  /** The words that have an entry from a file that the model was not made for. */
  private final BitSet added = new BitSet();

  /** Whether rules or words that the model was not made for may be at work. */
  private final boolean isNew;

  private final List<Beam> beams = new ArrayList<>(BEAMS);

  public Pruning(Lattice whole, GrammarContext grammar, Lexicon lexicon) {
    this.whole = whole;
    this.grammar = grammar;
    this.lexicon = lexicon;
    sentence = requireNonNull(whole.context());
    costs = new SpanCosts(sentence, BEAMS.get(BEAMS.size() - 1).mostCost);
    for (int start = 0; start < whole.length(); start++) {
      int length = whole.words().get(start).entityLength();
      unusual.set(
          start,
          start
              + (length > 1
                  ? length
                  : CONTRACTION.matcher(whole.words().get(start).text()).matches() ? 1 : 0));
    }
    for (int start = 0; start < whole.length(); start++) {
      for (Lattice.Edge edge : whole.startingAt(start)) {
        if (edge.group().entries().stream().anyMatch(grammar::isAdded)) {
          added.set(edge.start(), edge.end());
        }
      }
    }
    isNew = grammar.hasAddedRules() || !added.isEmpty();
    if (grammar.isCover()) {
      beams.add(0, FOR_COVERS);
    } else if (whole.length() <= SHORT) {
      beams.remove(0);
    }
    if (whole.length() <= SHORT || isNew) {
      beams.add(WIDEST);
    }
  }

  /** Drops only unlikely entries, and no phrase or parse. */
  public static Lattice ofEntries(Lattice whole, GrammarContext grammar, Lexicon lexicon) {
    Pruning pruning = new Pruning(whole, grammar, lexicon);
    return new Lattice(
        whole.words(),
        pruning.edges(WIDEST),
        whole.context(),
        Lattice.Phrases.ALL,
        Double.NEGATIVE_INFINITY);
  }

  /** Returns the score below which a parse is too unlikely to be what the sentence means. */
  private double leastScore() {
    return isNew || grammar.isCover()
        ? Double.NEGATIVE_INFINITY
        : sentence.bestScore()
            - MOST_LOSS
            - MOST_LOSS_PER_WORD * whole.length()
            + SentenceContext.WORST * unusual.cardinality();
  }

  /** Returns how many widths there are to try. */
  public int widths() {
    return beams.size();
  }

  /** Returns the lattice at a width, counting from 0 for the narrowest. */
  public Lattice at(int width) {
    Beam beam = beams.get(width);
    List<List<Lattice.Edge>> edges = edges(beam);
    // The rows of a cover are no phrases, and they all start at the first word.
    return new Lattice(
        whole.words(),
        edges,
        sentence,
        (start, end) ->
            (start == 0 && grammar.isCover())
                || costs.of(start, end) <= beam.mostCost
                || isNear(added, start, end)
                || isNear(unusual, start, end),
        leastScore());
  }

  private List<List<Lattice.Edge>> edges(Beam beam) {
    List<List<Lattice.Edge>> edges = new ArrayList<>(whole.length());
    for (int start = 0; start < whole.length(); start++) {
      boolean keepsAll = beam.equals(WIDEST) && isNear(added, start, start + 1);
      edges.add(kept(whole.startingAt(start), keepsAll ? 0 : beam.leastChance));
    }
    return edges;
  }

  /** The model has not seen a user's own words, and may have misread the phrases around them. */
  private static boolean isNear(BitSet words, int start, int end) {
    int next = words.nextSetBit(Math.max(0, start - 1));
    return next >= 0 && next <= end;
  }

  /** A word keeps its likeliest entry in any case, so the chances are relative to that one's. */
  private List<Lattice.Edge> kept(List<Lattice.Edge> edges, float leastChance) {
    float best = 0;
    for (Lattice.Edge edge : edges) {
      for (int entry : edge.group().entries()) {
        best =
            Math.max(
                best,
                edge.end() - edge.start() > 1 || !grammar.hasTags(entry)
                    ? 0
                    : grammar.chance(entry, edge.start(), edge.end(), sentence));
      }
    }
    List<Lattice.Edge> kept = new ArrayList<>();
    for (Lattice.Edge edge : edges) {
      List<Integer> all = edge.group().entries();
      List<Integer> likely = new ArrayList<>(all.size());
      for (Integer entry : all) {
        if (grammar.isAdded(entry)
            || grammar.chance(entry, edge.start(), edge.end(), sentence) >= leastChance * best) {
          likely.add(entry);
        }
      }
      if (likely.size() == all.size()) {
        kept.add(edge);
      } else if (!likely.isEmpty()) {
        kept.add(
            new Lattice.Edge(
                edge.start(), edge.end(), lexicon.groups().of(edge.group().symbol(), likely)));
      }
    }
    return kept;
  }
}
