/** What the Lucene adapter is built with that knows nothing of the parser. */
@NullMarked
package org.wortbaum.internal.lucene;

import org.jspecify.annotations.NullMarked;
