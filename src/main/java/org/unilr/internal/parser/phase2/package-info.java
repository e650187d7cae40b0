/** Internal: phase two, which applies the full rules and entries to phase one's packed forest. */
@NullMarked
package org.unilr.internal.parser.phase2;

import org.jspecify.annotations.NullMarked;
