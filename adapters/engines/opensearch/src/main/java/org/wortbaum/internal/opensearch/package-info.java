/** The plug-in for OpenSearch. */
@NullMarked
package org.wortbaum.internal.opensearch;

import org.jspecify.annotations.NullMarked;
