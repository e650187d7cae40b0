/**
 * Internal: the three phases of the parser. {@link org.unilr.internal.parser.SentenceParser} takes
 * a lattice through phases one and two; phase three then runs for each reading that is asked for.
 */
@NullMarked
package org.unilr.internal.parser;

import org.jspecify.annotations.NullMarked;
