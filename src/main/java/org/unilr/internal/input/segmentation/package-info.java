/**
 * Internal: cuts text into sentences, and finds the grammar's words in a sentence's tokens, however
 * those were cut.
 */
@NullMarked
package org.unilr.internal.input.segmentation;

import org.jspecify.annotations.NullMarked;
