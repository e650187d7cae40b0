/** Internal: the web page for writing a grammar, and the server of that and of the service. */
@NullMarked
package org.unilr.internal.app.workbench;

import org.jspecify.annotations.NullMarked;
