/** The command line and the web page. Not public API. */
@NullMarked
package org.wortbaum.internal.cli;

import org.jspecify.annotations.NullMarked;
