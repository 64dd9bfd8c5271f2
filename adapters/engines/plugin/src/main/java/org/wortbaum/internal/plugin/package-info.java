/** What the plug-ins share. It knows Lucene, but neither engine. */
@NullMarked
package org.wortbaum.internal.plugin;

import org.jspecify.annotations.NullMarked;
