/** Derivation rules and derivational families. Not public API. */
@NullMarked
package org.wortbaum.internal.families;

import org.jspecify.annotations.NullMarked;
