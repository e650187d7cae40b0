/**
 * Internal: decodes and tokenizes text, compares spellings, and holds the word lists of a language.
 */
@NullMarked
package org.unilr.internal.support.text;

import org.jspecify.annotations.NullMarked;
