package org.unilr.internal.engine.reading;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.model.network.GrammarContext;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.model.ranking.Ranked;
import org.unilr.internal.model.ranking.Scorer;

/** The ranked parses of one segmentation, with what made them. All its readings share this. */
public record RankedParses(
    CompiledGrammar grammar,
    Scorer scorer,
    @Nullable GrammarContext context,
    @Nullable SentenceContext sentence,
    Segmentation segmentation,
    Lattice lattice,
    Ranked ranked) {}
