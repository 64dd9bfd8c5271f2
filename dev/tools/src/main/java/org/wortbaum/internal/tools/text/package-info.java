/** Measures the reading of running text against a treebank. */
@NullMarked
package org.wortbaum.internal.tools.text;

import org.jspecify.annotations.NullMarked;
