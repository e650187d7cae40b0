/** Internal: reads and writes CoNLL-U, and loses nothing on the way. */
@NullMarked
package org.unilr.internal.tools.conllu;

import org.jspecify.annotations.NullMarked;
