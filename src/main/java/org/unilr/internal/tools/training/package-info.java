/** Internal: learns a log-linear model or a context model from a treebank. */
@NullMarked
package org.unilr.internal.tools.training;

import org.jspecify.annotations.NullMarked;
