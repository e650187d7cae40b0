/**
 * Internal: scores the parses of a forest, draws them best first, and reads off their dependencies.
 */
@NullMarked
package org.unilr.internal.model.ranking;

import org.jspecify.annotations.NullMarked;
