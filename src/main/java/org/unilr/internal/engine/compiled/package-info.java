/** Internal: a grammar with its tables, its lexicon and its scratch space, made once and shared. */
@NullMarked
package org.unilr.internal.engine.compiled;

import org.jspecify.annotations.NullMarked;
