/** Word-formation rules and spelling rules: from a word to its lattice. Not public API. */
@NullMarked
package org.wortbaum.internal.analyzer;

import org.jspecify.annotations.NullMarked;
