/** Fuzzing of the file readers. */
@NullMarked
package org.wortbaum.internal.fuzz;

import org.jspecify.annotations.NullMarked;
