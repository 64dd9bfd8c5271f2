/** What every language's dictionaries hand to the build. */
@NullMarked
package org.wortbaum.internal.compiler.sources;

import org.jspecify.annotations.NullMarked;
