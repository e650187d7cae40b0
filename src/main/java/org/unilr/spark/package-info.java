/** Parses a column of text in Apache Spark. */
@NullMarked
package org.unilr.spark;

import org.jspecify.annotations.NullMarked;
