/** SQL functions for Spark: {@link org.wortbaum.spark.WortbaumFunctions}. */
@NullMarked
package org.wortbaum.spark;

import org.jspecify.annotations.NullMarked;
