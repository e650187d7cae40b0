/**
 * Internal: phase three, which works on one derivation: its features, its gaps and its meanings.
 */
@NullMarked
package org.unilr.internal.parser.semantics;

import org.jspecify.annotations.NullMarked;
