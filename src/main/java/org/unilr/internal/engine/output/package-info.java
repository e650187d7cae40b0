/**
 * Internal: parses the sentences of a text in order, and builds the result records that the
 * settings ask for. Start at {@link org.unilr.internal.engine.output.TextParser}.
 */
@NullMarked
package org.unilr.internal.engine.output;

import org.jspecify.annotations.NullMarked;
