/** The UIMA analysis engine, its types and its resource of vocabularies. */
@NullMarked
package org.unilr.uima;

import org.jspecify.annotations.NullMarked;
