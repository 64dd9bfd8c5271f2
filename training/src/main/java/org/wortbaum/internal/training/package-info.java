/** Grammar induction, weights and cross-validation. Not public API. */
@NullMarked
package org.wortbaum.internal.training;

import org.jspecify.annotations.NullMarked;
