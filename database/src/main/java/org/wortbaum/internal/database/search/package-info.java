/** Finds the trees that match a Tregex pattern or plain conditions. */
@NullMarked
package org.wortbaum.internal.database.search;

import org.jspecify.annotations.NullMarked;
