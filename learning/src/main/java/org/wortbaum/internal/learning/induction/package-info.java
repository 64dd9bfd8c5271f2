/** Finds affixes, linkers, stem changes and lexemes in trees, and writes them as text. */
@NullMarked
package org.wortbaum.internal.learning.induction;

import org.jspecify.annotations.NullMarked;
