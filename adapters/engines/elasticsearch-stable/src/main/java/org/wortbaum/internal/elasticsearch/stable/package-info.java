/** The plug-in on the stable API of Elasticsearch, whose zip serves a whole major version. */
@NullMarked
package org.wortbaum.internal.elasticsearch.stable;

import org.jspecify.annotations.NullMarked;
