/** Reads text files as people save them, and writes files safely. Not public API. */
@NullMarked
package org.wortbaum.internal.text;

import org.jspecify.annotations.NullMarked;
