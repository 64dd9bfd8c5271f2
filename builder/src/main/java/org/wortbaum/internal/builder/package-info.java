/** Compiles the dictionaries, rules and treebanks into the bundled models. Not public API. */
@NullMarked
package org.wortbaum.internal.builder;

import org.jspecify.annotations.NullMarked;
