/**
 * Search with Lucene and Solr: the ready {@link org.wortbaum.lucene.WortbaumAnalyzer}, and the
 * filter of {@link org.wortbaum.lucene.WortbaumFilterFactory} for chains of one's own.
 */
@NullMarked
package org.wortbaum.lucene;

import org.jspecify.annotations.NullMarked;
