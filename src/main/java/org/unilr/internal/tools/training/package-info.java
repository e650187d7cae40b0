/** Internal: learns a ranking model from a treebank. */
@NullMarked
package org.unilr.internal.tools.training;

import org.jspecify.annotations.NullMarked;
