package org.unilr.internal.parser.result;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.parser.compiled.CompiledGrammar;
import org.unilr.internal.parser.context.GrammarContext;
import org.unilr.internal.parser.lexicon.Lattice;
import org.unilr.internal.parser.ranking.Ranked;
import org.unilr.internal.parser.ranking.Scorer;
import org.unilr.internal.parser.wording.Wording;

/** The ranked parses of one wording, with what made them. All its readings share this. */
public record ParsedWords(
    CompiledGrammar grammar,
    Scorer scorer,
    @Nullable GrammarContext context,
    Wording wording,
    Lattice lattice,
    Ranked ranked) {}
