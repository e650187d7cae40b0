package org.unilr.internal.grammar.rule;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.diagnostic.Source;

/**
 * What a grammar says about its models.
 *
 * @param model the log-linear model
 * @param context the model that reads words in their context
 * @param tags what a treebank calls the entries; the first that fits an entry's left side applies
 */
public record Scoring(
    Declarations.@Nullable Reference model, @Nullable Context context, List<Tagged> tags) {
  public static final Scoring NONE = new Scoring(null, null, List.of());

  /**
   * Returns this with a learned grammar's own models, where it has any. They are for the same
   * files.
   */
  public Scoring replacing(
      Declarations.@Nullable Reference ownModel, @Nullable Context ownContext) {
    return new Scoring(
        ownModel == null ? model : ownModel,
        ownContext == null || context == null
            ? context
            : new Context(ownContext.model, context.files),
        tags);
  }

  /** The tags that the words of some entries have in a treebank. */
  public record Tagged(Category pattern, List<String> tags) {}

  /**
   * A context model.
   *
   * @param files those of the grammar that it was made for
   */
  public record Context(Declarations.Reference model, Set<Source> files) {}
}
