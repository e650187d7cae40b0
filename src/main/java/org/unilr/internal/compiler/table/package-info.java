/**
 * Internal: compiles a grammar's context-free backbone into immutable LR tables that keep every
 * conflict, with the generalized rules, symbols and lexicon that phase one uses.
 */
@NullMarked
package org.unilr.internal.compiler.table;

import org.jspecify.annotations.NullMarked;
