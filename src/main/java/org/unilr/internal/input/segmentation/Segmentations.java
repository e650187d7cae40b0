package org.unilr.internal.input.segmentation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.input.lexicon.Lexicon;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;

/**
 * The segmentations of one sentence, likeliest first. The parser takes the first that has a parse,
 * so further ones never add parses. Most sentences have only one.
 */
public final class Segmentations {
  /** How many segmentations are tried after the last one that got further than all before it. */
  private static final int MOST_TRIED = 15;

  /** The beam: how much more than that one a segmentation may cost. */
  private static final int WIDEST_MARGIN = 60;

  /** A path through the pieces from the start of the text. Paths share their prefixes. */
  private static final class Path {
    final @Nullable Path before;
    final Piece last;
    final int cost;
    final int words;
    boolean hopeless;

    Path(@Nullable Path before, Piece last) {
      this.before = before;
      this.last = last;
      cost = (before == null ? 0 : before.cost) + last.cost();
      words =
          (before == null ? 0 : before.words + (before.last.joins() ? 1 : 0))
              + (last.word() == null ? 0 : 1);
    }
  }

  private final List<InputWord> tokens;
  private final Lexicon lexicon;
  private final Skips skips;
  private final PartPieces parts;
  private final Budget budget;
  private @Nullable Search search;
  private boolean ended;

  public Segmentations(
      List<InputWord> tokens, Lexicon lexicon, Skips skips, PartPieces parts, Budget budget) {
    this.parts = parts;
    this.tokens = tokens;
    this.lexicon = lexicon;
    this.skips = skips;
    this.budget = budget;
  }

  /** Returns the likeliest segmentation. It must be asked for before any other. */
  public Segmentation first() {
    ended =
        (parts.isEmpty() && areWords())
            || tokens.stream().anyMatch(token -> token.text().isBlank());
    if (ended) {
      return new Segmentation(tokens);
    }
    Search started = new Search();
    search = started;
    return requireNonNull(started.next());
  }

  private boolean areWords() {
    for (int i = 0; i < tokens.size(); i++) {
      InputWord token = tokens.get(i);
      if ((i > 0 && tokens.get(i - 1).touches(token))
          || token.isPassedOver()
          || skips.mayStartWith(token.text())
          || !PieceFinder.staysWhole(token, lexicon.known(), budget)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the next segmentation after one without a parse, or null. The last is that of the
   * tokens as they were given.
   *
   * @param shifted how many of its words the parser could take. No segmentation that starts as it
   *     does is tried.
   */
  public @Nullable Segmentation after(Segmentation failed, int shifted) {
    if (ended || search == null) {
      return null;
    }
    search.noteReach(failed.reach(shifted));
    if (shifted < failed.words().size()) {
      search.giveUp(lexicon.wordsSeen(failed.words(), shifted, budget));
    }
    Segmentation next = search.next();
    ended = next == null;
    return next != null ? next : search.asGiven();
  }

  /** An A* search whose heuristic is exact: the cheapest completion from each offset. */
  private final class Search {
    private final JoinedText joined = new JoinedText(tokens);
    private final Map<Integer, List<Piece>> piecesByBegin = new HashMap<>();
    private final Map<Integer, Integer> restByOffset = new HashMap<>();
    private final PriorityQueue<Path> open =
        new PriorityQueue<>(
            Comparator.comparingInt(this::bestTotal).thenComparingInt(path -> -path.last.end()));
    private final Set<List<Object>> tried = new HashSet<>();
    private int mostCost;
    private int triesLeft = 1;
    private int bestReach = -1;
    private @Nullable Path latest;

    Search() {
      List<Piece> pieces = PieceFinder.find(joined, lexicon.known(), skips, budget);
      parts.addTo(pieces, joined);
      pieces.sort(Comparator.comparingInt(Piece::begin));
      if (joined.visible.length == 0) {
        pieces.add(new Piece(0, 1, null, 0));
      }
      restByOffset.put(joined.text.length() + 1, 0);
      for (int i = pieces.size() - 1; i >= 0; i--) {
        Piece piece = pieces.get(i);
        Integer rest = restByOffset.get(piece.end());
        if (rest != null) {
          restByOffset.merge(piece.begin(), piece.cost() + rest, Math::min);
          piecesByBegin.computeIfAbsent(piece.begin(), begin -> new ArrayList<>(2)).add(piece);
        }
      }
      open.add(new Path(null, new Piece(0, 0, null, 0)));
      mostCost = bestTotal(open.element()) + WIDEST_MARGIN;
    }

    private int bestTotal(Path path) {
      return path.cost + requireNonNull(restByOffset.get(path.last.end()));
    }

    @Nullable Segmentation next() {
      while (triesLeft > 0 && !open.isEmpty() && bestTotal(open.element()) <= mostCost) {
        Path path = open.remove();
        budget.tick();
        if (latest != null && isHopeless(path)) {
          continue;
        }
        if (path.last.end() <= joined.text.length()) {
          piecesByBegin
              .getOrDefault(path.last.end(), List.of())
              .forEach(piece -> open.add(new Path(path, piece)));
          continue;
        }
        Segmentation found = ifNew(wordsOf(path));
        if (found != null) {
          latest = path;
          triesLeft--;
          return found;
        }
      }
      return null;
    }

    private List<Piece> wordsOf(Path path) {
      List<Piece> words = new ArrayList<>(path.words);
      for (Path part = path; part != null; part = part.before) {
        int end = part.last.end();
        if (part.last.joins()) {
          words.add(new Piece(end, end, joined.word(end, end, InputWord.JOIN), 0));
        }
        if (part.last.word() != null) {
          words.add(part.last);
        }
      }
      Collections.reverse(words);
      return words;
    }

    private static boolean isHopeless(Path path) {
      for (Path part = path; part != null; part = part.before) {
        if (part.hopeless) {
          return true;
        }
      }
      return false;
    }

    void noteReach(int reach) {
      if (reach > bestReach) {
        bestReach = reach;
        triesLeft = MOST_TRIED;
        mostCost = bestTotal(requireNonNull(latest)) + WIDEST_MARGIN;
      }
    }

    /** Prunes every path that shares so many first words with the latest one. */
    void giveUp(int words) {
      for (Path part = latest; part != null; part = part.before) {
        part.hopeless |= part.words >= words;
      }
    }

    @Nullable Segmentation asGiven() {
      return ifNew(
          IntStream.range(0, tokens.size())
              .filter(
                  token ->
                      !skips.contains(tokens.get(token).text())
                          && !tokens.get(token).isPassedOver())
              .mapToObj(token -> joined.piece(token, 0))
              .toList());
    }

    private @Nullable Segmentation ifNew(List<Piece> words) {
      return tried.add(
              words.stream()
                  .<Object>flatMap(
                      word ->
                          Stream.of(word.begin(), word.end(), requireNonNull(word.word()).text()))
                  .toList())
          ? new Segmentation(joined, words)
          : null;
    }
  }
}
