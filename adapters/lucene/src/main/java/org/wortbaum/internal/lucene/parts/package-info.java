/** Lays one word out as the arcs of its parts. */
@NullMarked
package org.wortbaum.internal.lucene.parts;

import org.jspecify.annotations.NullMarked;
