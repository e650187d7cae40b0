/**
 * Internal: the one model of a reading that the CAS, JSON, Spark and the workbench are written
 * from. {@link org.unilr.internal.engine.parts.Shapes} lists its fields.
 */
@NullMarked
package org.unilr.internal.engine.parts;

import org.jspecify.annotations.NullMarked;
