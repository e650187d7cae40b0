/** Internal: runs the Prolog goals of a DCG. It cannot reach files, processes or the network. */
@NullMarked
package org.unilr.internal.grammar.goal;

import org.jspecify.annotations.NullMarked;
