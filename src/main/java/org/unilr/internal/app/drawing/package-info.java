/** Internal: pictures of trees and dependencies, as text and as SVG. */
@NullMarked
package org.unilr.internal.app.drawing;

import org.jspecify.annotations.NullMarked;
