/**
 * Internal: the context model, a small neural network that reads a whole sentence and says how
 * likely each word's tags, heads and relations are.
 */
@NullMarked
package org.unilr.internal.model.network;

import org.jspecify.annotations.NullMarked;
