/** Lays trees out once, and paints them as SVG, PDF and PNG; writes them for LaTeX. */
@NullMarked
package org.wortbaum.internal.cli.pictures;

import org.jspecify.annotations.NullMarked;
