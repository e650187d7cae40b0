/** Internal: a grammar as its author wrote it, whatever the notation, with source positions. */
@NullMarked
package org.unilr.internal.grammar.rule;

import org.jspecify.annotations.NullMarked;
