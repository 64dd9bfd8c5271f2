/** Draws words for labelling. */
@NullMarked
package org.wortbaum.internal.tools.sampling;

import org.jspecify.annotations.NullMarked;
