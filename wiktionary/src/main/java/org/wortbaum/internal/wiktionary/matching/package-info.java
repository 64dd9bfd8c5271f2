/** Finds the German inflection classes that give the forms which a dictionary lists. */
@NullMarked
package org.wortbaum.internal.wiktionary.matching;

import org.jspecify.annotations.NullMarked;
