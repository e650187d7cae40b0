/**
 * Internal: lays a grammar's features out at fixed positions in terms, and decides which of them
 * can wait for phase three.
 */
@NullMarked
package org.unilr.internal.compiler.encoding;

import org.jspecify.annotations.NullMarked;
