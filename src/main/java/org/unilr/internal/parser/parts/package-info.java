/**
 * Internal: the one model of a reading that the CAS, JSON, Spark and the workbench are written
 * from. {@link org.unilr.internal.parser.parts.Shapes} lists its fields.
 */
@NullMarked
package org.unilr.internal.parser.parts;

import org.jspecify.annotations.NullMarked;
