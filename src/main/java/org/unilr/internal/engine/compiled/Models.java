package org.unilr.internal.engine.compiled;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.model.network.ContextModel;
import org.unilr.internal.model.ranking.Model;

/**
 * The models that go with a grammar. It may have either, both or none.
 *
 * @param features ranks the parses
 * @param context prunes, and ranks if there is no other
 */
public record Models(@Nullable Model features, @Nullable ContextModel context) {
  public static final Models NONE = new Models(null, null);
}
