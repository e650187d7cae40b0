/** Asks the prover E whether one text follows from another. */
package org.unilr.internal.tools.entailment;
