/** Reads the lists of words that users give, and the built-in ones. */
@NullMarked
package org.wortbaum.internal.lucene.lists;

import org.jspecify.annotations.NullMarked;
