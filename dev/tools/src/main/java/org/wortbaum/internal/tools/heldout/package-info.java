/** Measures on the trees that are kept from training. */
@NullMarked
package org.wortbaum.internal.tools.heldout;

import org.jspecify.annotations.NullMarked;
