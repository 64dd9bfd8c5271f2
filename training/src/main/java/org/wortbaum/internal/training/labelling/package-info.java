/** The trees that a labeller chooses from, and those that complete what she has begun. */
@NullMarked
package org.wortbaum.internal.training.labelling;

import org.jspecify.annotations.NullMarked;
