/** Where a language's files lie: its folder of text, and the image compiled from that. */
@NullMarked
package org.wortbaum.internal.text.language;

import org.jspecify.annotations.NullMarked;
