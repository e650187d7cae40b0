/** The UIMA analysis engine. It only converts between the CAS and the API in {@code org.unilr}. */
@NullMarked
package org.unilr.uima;

import org.jspecify.annotations.NullMarked;
