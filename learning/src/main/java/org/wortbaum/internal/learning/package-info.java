/** Learns a language folder from trees, derivation pairs, or words and their parts. */
@NullMarked
package org.wortbaum.internal.learning;

import org.jspecify.annotations.NullMarked;
