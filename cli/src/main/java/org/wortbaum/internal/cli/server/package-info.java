/** The web server: the page and the JSON routes. */
@NullMarked
package org.wortbaum.internal.cli.server;

import org.jspecify.annotations.NullMarked;
