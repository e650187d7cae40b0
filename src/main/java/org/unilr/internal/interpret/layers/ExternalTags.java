package org.unilr.internal.interpret.layers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unilr.internal.model.network.Tag;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.text.Language;

/** The feature {@code ExtPos}: the part of speech of a fixed expression as a whole. */
public final class ExternalTags {
  private static final Map<String, String> TAG_BY_RELATION =
      Map.of("case", "ADP", "mark", "SCONJ", "cc", "CCONJ", "advmod", "ADV");

  private ExternalTags() {}

  /** Tells whether a relation leaves a fixed expression only one part of speech. */
  static boolean decides(String relation) {
    return TAG_BY_RELATION.containsKey(relation);
  }

  /**
   * Returns the part of speech of an expression, or nothing if the language has no such expression.
   *
   * @param first the tag of its first word
   */
  static Optional<String> of(Tag first, String relation, Language language) {
    String prefix = first.universal() + "=";
    Stream<String> options =
        decides(relation)
            ? Stream.of(prefix + TAG_BY_RELATION.get(relation))
            : Stream.concat(
                language.words(Language.Kind.EXTERNAL_TAGS).stream(),
                Stream.of(prefix + first.universal()));
    return options
        .filter(
            pair -> pair.startsWith(prefix) && language.allows(Language.Kind.EXTERNAL_TAGS, pair))
        .findFirst()
        .map(pair -> pair.substring(prefix.length()));
  }

  /** Returns a word's features, with {@code ExtPos} if it starts a fixed expression. */
  public static String features(int word, Tag tag, List<Dependencies.Arc> arcs, Language language) {
    if (!arcs.contains(new Dependencies.Arc(word, "fixed"))) {
      return tag.features();
    }
    Optional<String> whole = of(tag, ArcTree.relationOf(arcs.get(word).label()), language);
    return Stream.concat(
            whole.map(name -> "ExtPos=" + name).stream(), Stream.of(tag.features().split("\\|")))
        .filter(Predicate.not(String::isEmpty))
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .collect(Collectors.joining("|"));
  }
}
