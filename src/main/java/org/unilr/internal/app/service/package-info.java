/** Internal: the JSON service, for programs in other languages. */
@NullMarked
package org.unilr.internal.app.service;

import org.jspecify.annotations.NullMarked;
