/** A token filter for Lucene and Solr: {@link org.wortbaum.lucene.WortbaumFilterFactory}. */
@NullMarked
package org.wortbaum.lucene;

import org.jspecify.annotations.NullMarked;
