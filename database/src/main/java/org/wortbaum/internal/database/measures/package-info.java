/** Measures words and affixes against the attested lemmas and a user's frequency list. */
@NullMarked
package org.wortbaum.internal.database.measures;

import org.jspecify.annotations.NullMarked;
