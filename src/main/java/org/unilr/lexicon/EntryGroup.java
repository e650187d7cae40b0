package org.unilr.lexicon;

import java.util.List;
import org.unilr.encoding.Signature;
import org.unilr.term.Term;

/**
 * The entries that give the same words the same backbone symbol, with their generalization.
 *
 * @param entries their rule indexes; none for a word that stands inside a rule
 */
public record EntryGroup(
    int symbol, List<Integer> entries, Term generalized, Signature signature) {}
