package org.unilr.internal.parser.phase3;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.WholeRule;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.parser.forest.Derivation;

/**
 * Ties gaps to their fillers. An empty rule names the moved phrase as a category inside one of its
 * features. Unification leads from there to the rule that brought that category in, and the filler
 * is a daughter of that rule, to the left of the one that holds the gap.
 */
public final class Fillers {
  private record Introduction(int node, int daughter) {}

  private Fillers() {}

  /** Returns the filler of each gap that has one. */
  public static Map<Derivation, Derivation> find(Instantiation parse) {
    Map<Integer, Introduction> introductionByLink = new HashMap<>();
    Map<Derivation, Derivation> fillerByGap = new HashMap<>();
    for (int node = 0; node < parse.size(); node++) {
      Derivation derivation = parse.derivation(node);
      for (WholeRule.Link link :
          derivation.isWord() ? List.<WholeRule.Link>of() : parse.wholeRule(node).links()) {
        if (link.position() > 0) {
          introductionByLink.putIfAbsent(
              parse.extra(node, link.extra()), new Introduction(node, link.position() - 1));
        }
      }
      WholeRule.Link moved = derivation.isGap() ? movedPhrase(parse, node) : null;
      Introduction introduction =
          moved == null ? null : introductionByLink.get(parse.extra(node, moved.extra()));
      Derivation filler =
          introduction == null
              ? null
              : filler(parse, introduction, parse.rule(node).mother().name());
      if (filler != null) {
        fillerByGap.put(derivation, filler);
      }
    }
    return fillerByGap;
  }

  private static WholeRule.@Nullable Link movedPhrase(Instantiation parse, int gap) {
    Atom category = Atom.symbol(parse.rule(gap).mother().name());
    List<WholeRule.Link> links = parse.wholeRule(gap).links();
    return links.stream()
        .filter(link -> category.equals(link.type()))
        .findFirst()
        .or(
            () ->
                links.stream()
                    .filter(link -> link.feature().matches("(?i).*(slash|gap).*"))
                    .findFirst())
        .orElse(links.isEmpty() ? null : links.get(0));
  }

  /** Returns the nearest phrase of the gap's category, or else the nearest phrase. */
  private static @Nullable Derivation filler(
      Instantiation parse, Introduction introduction, String category) {
    Derivation nearest = null;
    for (int i = introduction.daughter - 1; i >= 0; i--) {
      int sister = parse.daughters(introduction.node)[i];
      Derivation candidate = parse.derivation(sister);
      if (candidate.isWord() || candidate.start() == candidate.end()) {
        continue;
      }
      if (parse.rule(sister).mother().name().equals(category)) {
        return candidate;
      }
      nearest = nearest == null ? candidate : nearest;
    }
    return nearest;
  }
}
