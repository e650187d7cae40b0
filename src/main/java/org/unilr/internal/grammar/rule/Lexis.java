package org.unilr.internal.grammar.rule;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.diagnostic.Source;

/**
 * What a grammar says about words besides its entries.
 *
 * @param skips the words and phrases that are passed over wherever they stand
 * @param tags what a treebank calls the entries; the first that fits an entry's left side applies
 * @param context the model that reads words in their context
 * @param modules the files of included modules, of which a grammar need not use all
 * @param examples sentences that show what the grammar is for
 * @param reserve the files whose rules are only for sentences that the others do not parse
 */
public record Lexis(
    boolean ignoresCase,
    List<String> skips,
    List<WordList> wordLists,
    List<Tagged> tags,
    @Nullable Context context,
    Set<Source> reserve,
    Set<Source> modules,
    List<String> examples) {
  public static final Lexis NONE =
      new Lexis(false, List.of(), List.of(), List.of(), null, Set.of(), Set.of(), List.of());

  /** The tags that the words of some entries have in a treebank. */
  public record Tagged(Category pattern, List<String> tags) {}

  /**
   * A context model.
   *
   * @param files the files of the grammar that it was made for. What other files add is never
   *     pruned.
   */
  public record Context(Declarations.Reference model, Set<Source> files) {}
}
