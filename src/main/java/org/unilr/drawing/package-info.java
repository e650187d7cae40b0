/** Internal: pictures of trees and dependencies, as text and as SVG. */
@NullMarked
package org.unilr.drawing;

import org.jspecify.annotations.NullMarked;
