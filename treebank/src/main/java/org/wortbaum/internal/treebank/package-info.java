/** Reads, writes, checks and transforms trees. Not public API. */
@NullMarked
package org.wortbaum.internal.treebank;

import org.jspecify.annotations.NullMarked;
