package org.unilr.internal.grammar.rule;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.goal.RuleGoals;
import org.unilr.internal.grammar.value.Operators;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.support.diagnostic.Diagnostic;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.text.Language;

/**
 * What a grammar says besides its rules.
 *
 * @param splits for a category, the features whose values make backbone symbols of their own
 * @param labels output labels; the first that fits a rule's left side applies
 * @param fragments the phrases that may cover a sentence without a parse; none means all
 * @param examples sentences that show what the grammar is for
 * @param nameByFeatureValue what messages call a value, such as "plural" for {@code num=pl}
 * @param cuts the categories at which learning cuts derivations
 * @param original for a learned grammar, the one that it specializes
 */
public record Declarations(
    Map<String, List<String>> splits,
    List<Label> labels,
    Lexis lexis,
    List<Slot> slots,
    IntentRules intentRules,
    Semantics semantics,
    Logic logic,
    List<Category> fragments,
    Scoring scoring,
    FileRoles files,
    List<String> examples,
    Map<String, String> nameByFeatureValue,
    Gaps gaps,
    List<String> cuts,
    @Nullable Original original,
    @Nullable Dcg dcg) {
  public static final Declarations NONE = of(List.of(), null);

  /** What trees call the phrases that fit a pattern. An empty text leaves them out of trees. */
  public record Label(Category pattern, String text) {}

  /** A name for the part of a meaning that a pattern marks with {@link #MARK}. */
  public record Slot(String name, Value pattern, Place place) {
    public static final String MARK = "{}";
    public static final String EITHER = ";";
    public static final String WITHIN = "$within";
    public static final String NO = "$no";
  }

  /** Another file, and where the grammar names it. */
  public record Reference(Location location, Place place) {}

  /** The two features that hold a list of gaps before and after a phrase. */
  public record GapThread(String in, String out) {}

  /**
   * The gap threads, and the categories that the backtracking parser keeps on its list of verbs.
   */
  public record Gaps(List<GapThread> threads, List<String> verbs) {}

  /**
   * The grammar behind a learned one.
   *
   * @param dormantRules how many of its rules come first, only for derivations to name
   */
  public record Original(Reference grammar, int dormantRules, Habits habits) {}

  /**
   * What only a DCG has.
   *
   * @param goals null if the rules say everything
   * @param countsRepeats whether rules that read the same each give a parse, as in Prolog
   */
  public record Dcg(
      Operators operators,
      @Nullable RuleGoals goals,
      boolean countsRepeats,
      List<Diagnostic> warnings) {}

  public static Declarations of(List<Label> labels, @Nullable Dcg dcg) {
    return new Declarations(
        Map.of(),
        labels,
        Lexis.NONE,
        List.of(),
        IntentRules.NONE,
        Semantics.NONE,
        Logic.NONE,
        List.of(),
        Scoring.NONE,
        FileRoles.NONE,
        List.of(),
        Map.of(),
        new Gaps(List.of(), List.of()),
        List.of(),
        null,
        dcg);
  }

  public Declarations specialized(Original base, Scoring ownScoring) {
    return new Declarations(
        splits,
        labels,
        lexis,
        slots,
        intentRules,
        semantics,
        logic,
        fragments,
        ownScoring,
        files,
        examples,
        nameByFeatureValue,
        gaps,
        cuts,
        base,
        dcg);
  }

  public @Nullable RuleGoals goals() {
    return dcg == null ? null : dcg.goals;
  }

  public boolean countsRepeats() {
    return dcg != null && dcg.countsRepeats;
  }

  public List<IntentRules.Intent> intents() {
    return intentRules.intents();
  }

  public Language language() {
    return lexis.language();
  }
}
