/**
 * Parsing without UIMA: load a grammar into a {@link org.unilr.Parser}, give it words, and read the
 * {@link org.unilr.ParseResult}.
 *
 * <p>This package, {@code org.unilr.uima}, {@code org.unilr.type} and {@code org.unilr.spark} are
 * the public API. All other packages are internal, and change without notice.
 */
@NullMarked
package org.unilr;

import org.jspecify.annotations.NullMarked;
