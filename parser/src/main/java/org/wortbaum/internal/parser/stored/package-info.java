/** The first readings of the attested words, as a cache of the search. */
@NullMarked
package org.wortbaum.internal.parser.stored;

import org.jspecify.annotations.NullMarked;
