/** Makes a user's lexicon from a Wiktionary dump. */
@NullMarked
package org.wortbaum.internal.wiktionary;

import org.jspecify.annotations.NullMarked;
