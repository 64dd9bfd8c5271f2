/** CKY, n-best and the public API. Not public API. */
@NullMarked
package org.wortbaum.internal.parser;

import org.jspecify.annotations.NullMarked;
