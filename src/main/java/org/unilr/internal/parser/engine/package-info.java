/** Internal: compiles a grammar once, and takes a sentence through the three phases. */
@NullMarked
package org.unilr.internal.parser.engine;

import org.jspecify.annotations.NullMarked;
