/** Counts how the attested words use each string and member. */
@NullMarked
package org.wortbaum.internal.compiler.usage;

import org.jspecify.annotations.NullMarked;
