/** Internal: compiles a grammar's backbone into immutable LR tables that keep every conflict. */
@NullMarked
package org.unilr.internal.compiler.table;

import org.jspecify.annotations.NullMarked;
