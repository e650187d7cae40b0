package org.unilr.internal.engine.search;

import java.util.List;

/** The passes that use one grammar, in their order. */
record Stage(RankingParser parser, List<Pass> passes) {}
