/**
 * Internal: packed forests, from the growing one that a parser fills to the compact one that is
 * counted and ranked.
 */
@NullMarked
package org.unilr.internal.parser.forest;

import org.jspecify.annotations.NullMarked;
