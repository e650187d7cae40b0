/**
 * Internal: the command line. It runs the real UIMA engine and prints what that writes to the CAS.
 */
@NullMarked
package org.unilr.internal.app.cli;

import org.jspecify.annotations.NullMarked;
