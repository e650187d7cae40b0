/**
 * Internal: the layers of Universal Dependencies for a parse: a tree that obeys the guidelines, and
 * the enhanced graph.
 */
@NullMarked
package org.unilr.internal.interpret.layers;

import org.jspecify.annotations.NullMarked;
