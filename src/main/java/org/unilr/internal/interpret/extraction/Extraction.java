package org.unilr.internal.interpret.extraction;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.events.ExampleMatcher;
import org.unilr.internal.interpret.events.FoundEvent;
import org.unilr.internal.interpret.facts.Facts;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.interpret.mentions.Entity;
import org.unilr.internal.interpret.mentions.FoundMention;
import org.unilr.internal.interpret.mentions.Resolution;
import org.unilr.internal.support.collect.Lazy;

/**
 * The facts, the mentions and the events of one reading in its text. Each is found when asked for.
 */
public final class Extraction {
  private final Extractor sentence;
  private final Lazy<Resolution> resolution;
  private final Lazy<Facts.InPassage> facts;
  private final Lazy<List<FoundMention>> mentions;

  /**
   * Places a reading in its text.
   *
   * @param begin the offset of its sentence
   * @param given the referents of an earlier component, which go first
   */
  public Extraction(
      Extractor sentence,
      TextContext before,
      int begin,
      Function<Span, FoundFact.@Nullable Referent> given) {
    this.sentence = sentence;
    resolution =
        sentence.deep(
            () ->
                new Resolution(
                    sentence.mentions().phrases(),
                    sentence.syntax(),
                    before.antecedents(),
                    begin,
                    given,
                    null));
    facts =
        sentence.deep(
            () ->
                sentence
                    .facts()
                    .after(
                        before.passage(),
                        begin,
                        words -> {
                          Entity entity = resolution.get().referentOf(words);
                          return entity == null ? null : entity.words();
                        }));
    mentions =
        sentence.deep(
            () ->
                sentence.mentions().all().stream()
                    .map(it -> it.referringTo(resolution.get().referentOf(it.span())))
                    .toList());
  }

  public List<FoundFact> facts() {
    return facts.get().facts();
  }

  public List<FoundMention> mentions() {
    return mentions.get();
  }

  /** Returns the places of a role's mentions. A clause has none. */
  public List<Integer> mentionsOf(FoundFact.Role role) {
    boolean isClause =
        role.fact() != null && facts().get(role.fact()).kind() == Statement.Kind.VERB;
    return isClause ? List.of() : FoundMention.within(role.span(), mentions());
  }

  public List<FoundEvent> events() {
    return matcher().events(sentence.examples());
  }

  public ExampleMatcher matcher() {
    return new ExampleMatcher(sentence.syntax(), facts(), mentions());
  }

  /** Returns what this sentence leaves for the next. */
  public TextContext next() {
    return new TextContext(facts.get().next(), resolution.get().next());
  }
}
