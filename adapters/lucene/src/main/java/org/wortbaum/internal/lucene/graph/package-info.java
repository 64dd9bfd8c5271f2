/** Joins the arcs of words and synonyms into the token graph of a text. */
@NullMarked
package org.wortbaum.internal.lucene.graph;

import org.jspecify.annotations.NullMarked;
