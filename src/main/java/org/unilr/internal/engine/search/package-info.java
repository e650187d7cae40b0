/**
 * Internal: the policy of the search. {@link org.unilr.internal.engine.search.Passes} lists the
 * ways to parse a sentence, and {@link org.unilr.internal.engine.search.Search} tries them in
 * order.
 */
@NullMarked
package org.unilr.internal.engine.search;

import org.jspecify.annotations.NullMarked;
