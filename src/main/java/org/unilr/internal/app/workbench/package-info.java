/** Internal: the web page for writing a grammar, and its server on loopback. */
@NullMarked
package org.unilr.internal.app.workbench;

import org.jspecify.annotations.NullMarked;
