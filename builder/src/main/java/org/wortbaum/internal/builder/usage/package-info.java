/** Counts how the attested words use each string and member. */
@NullMarked
package org.wortbaum.internal.builder.usage;

import org.jspecify.annotations.NullMarked;
