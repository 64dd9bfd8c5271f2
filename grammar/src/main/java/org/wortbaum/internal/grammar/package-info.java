/** Rule counts, smoothing, compiled rule tables and the model file. Not public API. */
@NullMarked
package org.wortbaum.internal.grammar;

import org.jspecify.annotations.NullMarked;
