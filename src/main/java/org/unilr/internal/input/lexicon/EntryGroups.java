package org.unilr.internal.input.lexicon;

import java.util.ArrayList;
import java.util.List;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.encoding.Signature;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.support.collect.LazyArray;

/** Groups entries under the signature that covers them all. Any number of threads can share it. */
public final class EntryGroups {
  /** Says whether an entry may stay on an edge. */
  public interface EntryTest {
    boolean admits(int entry, Lattice.Edge edge);
  }

  private final LazyArray<Signature> signatureByEntry;

  EntryGroups(EncodedGrammar encoded) {
    signatureByEntry =
        new LazyArray<>(encoded.grammar().rules().size(), entry -> signatureOf(encoded, entry));
  }

  private static Signature signatureOf(EncodedGrammar encoded, int entry) {
    Term term = encoded.tested().term(entry);
    return encoded.signatures().of(term, term.argument(Term.ROOT, RuleTerms.MOTHER));
  }

  public EntryGroup of(int symbol, List<Integer> entries) {
    Signature general = null;
    for (int entry : entries) {
      Signature own = signatureOf(entry);
      general = general == null ? own : general.generalize(own);
    }
    return new EntryGroup(symbol, List.copyOf(entries), general == null ? Signature.OPEN : general);
  }

  /**
   * Returns some edges with only the entries that pass a test. An edge that loses all is dropped.
   */
  public List<Lattice.Edge> filter(List<Lattice.Edge> edges, EntryTest test) {
    List<Lattice.Edge> kept = new ArrayList<>();
    for (Lattice.Edge edge : edges) {
      List<Integer> all = edge.group().entries();
      List<Integer> passed = new ArrayList<>();
      for (Integer entry : all) {
        if (test.admits(entry, edge)) {
          passed.add(entry);
        }
      }
      if (passed.size() == all.size()) {
        kept.add(edge);
      } else if (!passed.isEmpty()) {
        kept.add(new Lattice.Edge(edge.start(), edge.end(), of(edge.group().symbol(), passed)));
      }
    }
    return kept;
  }

  public Signature signatureOf(int entry) {
    return signatureByEntry.get(entry);
  }
}
