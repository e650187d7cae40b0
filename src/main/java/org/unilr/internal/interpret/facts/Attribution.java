package org.unilr.internal.interpret.facts;

import static org.unilr.internal.grammar.rule.FunctorKind.REPORTS;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Statement;

/** Places the facts of one sentence under its quotations and lead-ins, and finds their sources. */
final class Attribution {
  /** What a fact stands under in the whole text, and whose word it is. */
  record Placed(Factuality factuality, FoundFact.@Nullable Referent source) {}

  private final Syntax syntax;
  private final List<Draft> drafts;
  private final int begin;
  private final Quotations quotations;
  private final LeadIns lists;

  /** Whose words the sentence's quotations are. */
  private final Report quoted;

  /** The list that the whole sentence belongs to, and the one that it starts. */
  private final LeadIns.@Nullable LeadIn earlierList;

  private final LeadIns.@Nullable LeadIn ownList;

  Attribution(Syntax syntax, List<Draft> drafts, Passage passage, int begin) {
    this.syntax = syntax;
    this.drafts = drafts;
    this.begin = begin;
    Quotations.Open open = passage.quotation();
    quotations = new Quotations(syntax, open);
    quoted =
        drafts.stream()
            .filter(
                draft ->
                    draft.statement().word().is(REPORTS)
                        && draft.statement().kind() == Statement.Kind.VERB
                        && !quotations.isQuoted(draft.statement().span()))
            .findFirst()
            .map(this::reportOf)
            .orElse(open == null ? Report.UNSIGNED : open.report());
    lists = new LeadIns(syntax);
    List<Statement> statements = drafts.stream().map(Draft::statement).toList();
    earlierList = lists.continued(passage.leadIn(), statements);
    Statement lead = lists.leading(statements);
    ownList =
        lead == null
            ? null
            : lists.of(
                earlierList == null ? lead : LeadIns.under(earlierList, lead),
                reportAbove(drafts.get(statements.indexOf(lead))),
                earlierList);
  }

  private Report reportOf(Draft saying) {
    return new Report(
        saying.statement().word().withoutForce(), speakerOf(saying.statement().span()));
  }

  private @Nullable Report reportAbove(Draft lead) {
    Functor verb =
        lead.statement().word().is(REPORTS)
            ? lead.statement().word()
            : innermostReport(lead.statement().factuality());
    return verb == null || verb.span() == null ? null : new Report(verb, speakerOf(verb.span()));
  }

  Placed place(Draft draft) {
    Statement statement = draft.statement();
    Functor own = innermostReport(statement.factuality());
    FoundFact.Referent source = own == null || own.span() == null ? null : speakerOf(own.span());
    LeadIns.LeadIn list =
        ownList != null && lists.isOwnItem(ownList, statement) ? ownList : earlierList;
    if (list != null && own == null) {
      Report report = list.report();
      source = report == null ? null : report.speaker();
    }
    Factuality factuality =
        (list == null || (own != null && !list.isRule())
                ? statement
                : LeadIns.under(list, statement))
            .factuality();
    if (isQuoted(draft) && factuality.under().stream().noneMatch(this::bringsInQuotation)) {
      return new Placed(
          factuality.within(List.of(quoted.verb()), 0), own == null ? quoted.speaker() : source);
    }
    return new Placed(factuality, source);
  }

  /** One quoted word, as in 'they "borrowed" it', leaves the clause its writer's. */
  private boolean isQuoted(Draft draft) {
    return quotations.isQuoted(draft.statement().span())
        && draft.roles().stream()
            .noneMatch(
                role ->
                    syntax.semantics().functors().is(SUBJECT, role.name())
                        && !quotations.isQuoted(
                            new Span(role.words().end() - 1, role.words().end()))
                        && !quotations.isQuoted(role.words()));
  }

  private boolean bringsInQuotation(Functor above) {
    return above.is(REPORTS) && above.span() != null && !quotations.isQuoted(above.span());
  }

  private static @Nullable Functor innermostReport(Factuality factuality) {
    Functor found = null;
    for (Functor above : factuality.under()) {
      found = above.is(REPORTS) && above.span() != null ? above : found;
    }
    return found;
  }

  /** Returns the agent of a word of saying, or the object of one like "according to". */
  private FoundFact.@Nullable Referent speakerOf(Span word) {
    String agent = syntax.semantics().functors().agentRole().orElse("");
    for (Draft draft : drafts) {
      for (Draft.Role role : draft.roles()) {
        if (word.equals(role.marker())
            || (draft.statement().span().equals(word) && role.name().equals(agent))) {
          Excerpt words = syntax.excerpt(role.words());
          return new FoundFact.Referent(words.text(), 0, begin, words.begin(), words.end());
        }
      }
    }
    return null;
  }

  /** Returns what this sentence leaves for the next. */
  Passage next() {
    LeadIns.LeadIn list =
        lists.announces() && (ownList != null || earlierList == null) ? ownList : earlierList;
    return new Passage(quotations.after(quoted), list == null ? null : list.fromNextSentence());
  }
}
