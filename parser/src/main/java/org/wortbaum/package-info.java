/** The public API. Start at {@link org.wortbaum.Wortbaum}. */
@NullMarked
package org.wortbaum;

import org.jspecify.annotations.NullMarked;
