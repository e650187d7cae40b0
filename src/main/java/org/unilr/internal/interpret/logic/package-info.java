/**
 * Turns logical forms into scoped first-order formulas, and writes them as TPTP. It knows no
 * functor but by a grammar's declarations, and proves nothing.
 */
package org.unilr.internal.interpret.logic;
