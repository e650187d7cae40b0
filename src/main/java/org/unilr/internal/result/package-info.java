/**
 * Internal: the result of a sentence as immutable records, which each output format writes
 * directly. Start at {@link org.unilr.internal.result.SentenceResult}. It knows neither the engine
 * nor UIMA.
 */
@NullMarked
package org.unilr.internal.result;

import org.jspecify.annotations.NullMarked;
