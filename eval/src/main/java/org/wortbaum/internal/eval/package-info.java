/** evalb scores, span scores and significance. Not public API. */
@NullMarked
package org.wortbaum.internal.eval;

import org.jspecify.annotations.NullMarked;
