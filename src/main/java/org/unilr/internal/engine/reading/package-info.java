/**
 * Internal: what comes of a sentence: its status, and its readings with their trees and meanings.
 */
@NullMarked
package org.unilr.internal.engine.reading;

import org.jspecify.annotations.NullMarked;
