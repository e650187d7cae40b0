package org.unilr.internal.compiler.encoding;

import java.util.stream.IntStream;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.collect.LazyArray;

/** A grammar with its rules as terms, for each of the three phases. Safe to share. */
public final class EncodedGrammar {
  private final Grammar grammar;
  private final Vocabulary vocabulary;
  private final LookalikeRules lookalikes;
  private final Deferral deferral;
  private final RuleTerms tested;
  private final Lazy<RuleTerms> undeferred;
  private final SignatureLayout signatures;
  private final LazyArray<WholeRule> wholeRules;

  public EncodedGrammar(Grammar written) {
    grammar = DuplicateRules.drop(written);
    vocabulary = new Vocabulary(grammar);
    lookalikes = new LookalikeRules(grammar);
    deferral = Deferral.of(grammar, lookalikes);
    tested = new RuleTerms(grammar, vocabulary, lookalikes, deferral);
    undeferred = new Lazy<>(() -> new RuleTerms(grammar, vocabulary, lookalikes, Deferral.NONE));
    int count = grammar.rules().size();
    signatures =
        new SignatureLayout(
            vocabulary,
            IntStream.range(0, count)
                .filter(rule -> !grammar.isDormant(rule))
                .mapToObj(tested::term)
                .distinct()
                .toList());
    wholeRules = new LazyArray<>(count, rule -> WholeRule.of(grammar.rule(rule), vocabulary));
  }

  /** Returns the grammar without duplicate rules. Rule indexes everywhere refer to this one. */
  public Grammar grammar() {
    return grammar;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public Deferral deferral() {
    return deferral;
  }

  /** Returns the rules without their deferred features. */
  public RuleTerms tested() {
    return tested;
  }

  /** Returns the rules with every feature. */
  public RuleTerms undeferred() {
    return undeferred.get();
  }

  public SignatureLayout signatures() {
    return signatures;
  }

  /** Returns the rules that can read the same as this one, in ascending order. */
  public int[] lookalikesOf(int rule) {
    return lookalikes.of(rule);
  }

  public WholeRule wholeRule(int rule) {
    return wholeRules.get(rule);
  }
}
