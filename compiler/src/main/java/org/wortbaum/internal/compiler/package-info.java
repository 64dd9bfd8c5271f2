/** Checks a language folder, and compiles it into what the parser loads. */
@NullMarked
package org.wortbaum.internal.compiler;

import org.jspecify.annotations.NullMarked;
