/** What the lexicon and the attested words say about a word and its constituents. */
@NullMarked
package org.wortbaum.internal.parser.evidence;

import org.jspecify.annotations.NullMarked;
