/** What the Python package talks to, over the pipes of a process that it starts. */
@NullMarked
package org.wortbaum.internal.python;

import org.jspecify.annotations.NullMarked;
