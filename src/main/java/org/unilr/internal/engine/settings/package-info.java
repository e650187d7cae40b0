/** Internal: the settings that the Java API, the engine, the command line and Spark share. */
@NullMarked
package org.unilr.internal.engine.settings;

import org.jspecify.annotations.NullMarked;
