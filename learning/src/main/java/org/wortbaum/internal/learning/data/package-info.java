/** Reads the kinds of data that a language is learned from, each as trees. */
@NullMarked
package org.wortbaum.internal.learning.data;

import org.jspecify.annotations.NullMarked;
