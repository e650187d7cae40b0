/** Internal: the standard UIMA pipeline, which the command line, the page and Spark share. */
@NullMarked
package org.unilr.internal.app.pipeline;

import org.jspecify.annotations.NullMarked;
