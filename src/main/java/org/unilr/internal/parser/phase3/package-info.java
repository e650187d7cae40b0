/**
 * Internal: phase three, which gives one derivation its meanings, and finds slots and intents in
 * them.
 */
@NullMarked
package org.unilr.internal.parser.phase3;

import org.jspecify.annotations.NullMarked;
