/** Internal: the tagger before the parser, for sentences as they come and for a whole CAS. */
@NullMarked
package org.unilr.internal.app.pipeline;

import org.jspecify.annotations.NullMarked;
