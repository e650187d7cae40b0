/** Internal: reads NLTK's grammars. */
@NullMarked
package org.unilr.internal.grammar.notation.nltk;

import org.jspecify.annotations.NullMarked;
