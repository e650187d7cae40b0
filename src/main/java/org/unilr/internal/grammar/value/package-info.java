/**
 * Internal: feature values and meanings as people write and read them, with beta reduction and a
 * printer for each notation.
 */
@NullMarked
package org.unilr.internal.grammar.value;

import org.jspecify.annotations.NullMarked;
