/** Runs the Prolog goals of a DCG. It has no way to reach files, processes or the network. */
@NullMarked
package org.unilr.internal.grammar.goal;

import org.jspecify.annotations.NullMarked;
