/** The plug-in for Elasticsearch. */
@NullMarked
package org.wortbaum.internal.elasticsearch;

import org.jspecify.annotations.NullMarked;
