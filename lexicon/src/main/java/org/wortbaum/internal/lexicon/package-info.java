/** Entries, inflection, import and export. Not public API. */
@NullMarked
package org.wortbaum.internal.lexicon;

import org.jspecify.annotations.NullMarked;
