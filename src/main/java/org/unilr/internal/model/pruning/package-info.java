/** Internal: drops the entries and phrases that a model finds unlikely, before they are parsed. */
@NullMarked
package org.unilr.internal.model.pruning;

import org.jspecify.annotations.NullMarked;
