/** The plain tools with which the Lucene adapter is built. */
@NullMarked
package org.wortbaum.internal.lucene;

import org.jspecify.annotations.NullMarked;
