/** Internal: Samuelsson's depth-first LR parser, with his gap lists. It shares the tables. */
@NullMarked
package org.unilr.internal.parser.backtrack;

import org.jspecify.annotations.NullMarked;
