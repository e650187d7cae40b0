/**
 * Internal: phase one, generalized LR parsing with the generalized grammar. It may admit too much,
 * never too little.
 */
@NullMarked
package org.unilr.internal.parser.phase1;

import org.jspecify.annotations.NullMarked;
