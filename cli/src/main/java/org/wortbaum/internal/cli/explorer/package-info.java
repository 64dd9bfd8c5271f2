/** What the page shows of a word or a text, in words for people. */
@NullMarked
package org.wortbaum.internal.cli.explorer;

import org.jspecify.annotations.NullMarked;
