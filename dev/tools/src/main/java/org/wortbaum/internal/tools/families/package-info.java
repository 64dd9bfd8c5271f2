/** Evaluates the families against labelled samples and baselines. */
@NullMarked
package org.wortbaum.internal.tools.families;

import org.jspecify.annotations.NullMarked;
