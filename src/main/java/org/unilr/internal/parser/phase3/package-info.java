/** Internal: phase three, which gives one derivation its meanings. */
@NullMarked
package org.unilr.internal.parser.phase3;

import org.jspecify.annotations.NullMarked;
