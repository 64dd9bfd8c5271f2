/** The server's side of the labelling screen: the treebank file, the queue, and their routes. */
@NullMarked
package org.wortbaum.internal.cli.labelling;

import org.jspecify.annotations.NullMarked;
