/** Speed and memory beside other tools. */
@NullMarked
package org.wortbaum.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
