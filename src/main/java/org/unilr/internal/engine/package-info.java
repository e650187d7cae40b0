/**
 * Internal: loads a grammar with its models and settings, as the parser that all front ends use.
 */
@NullMarked
package org.unilr.internal.engine;

import org.jspecify.annotations.NullMarked;
