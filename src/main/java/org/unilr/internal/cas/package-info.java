/**
 * Internal: reads the sentences of a CAS, and writes their results to it as annotations. Start at
 * {@link org.unilr.internal.cas.DocumentParser}.
 */
@NullMarked
package org.unilr.internal.cas;

import org.jspecify.annotations.NullMarked;
