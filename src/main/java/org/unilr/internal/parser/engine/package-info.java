/**
 * Internal: compiles a grammar once, and takes a sentence through the three phases.
 *
 * <p>May depend on every package of the core; never on the public API, UIMA or the command line.
 */
@NullMarked
package org.unilr.internal.parser.engine;

import org.jspecify.annotations.NullMarked;
