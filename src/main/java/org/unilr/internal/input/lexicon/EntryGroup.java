package org.unilr.internal.input.lexicon;

import java.util.List;
import org.unilr.internal.compiler.encoding.Signature;

/**
 * The entries that give the same words the same backbone symbol, with the signature of their
 * generalization.
 *
 * @param entries their rule indexes; none for a word that stands inside a rule
 */
public record EntryGroup(int symbol, List<Integer> entries, Signature signature) {}
