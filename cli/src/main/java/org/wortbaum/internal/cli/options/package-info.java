/** The options that commands share, and the input and output that they name. */
@NullMarked
package org.wortbaum.internal.cli.options;

import org.jspecify.annotations.NullMarked;
