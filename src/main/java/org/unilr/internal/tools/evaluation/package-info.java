/** Internal: measures a grammar and its model against a treebank. */
@NullMarked
package org.unilr.internal.tools.evaluation;

import org.jspecify.annotations.NullMarked;
