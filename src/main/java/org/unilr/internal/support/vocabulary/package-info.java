/** Internal: lists of phrases that are given at run time, and their files. */
@NullMarked
package org.unilr.internal.support.vocabulary;

import org.jspecify.annotations.NullMarked;
