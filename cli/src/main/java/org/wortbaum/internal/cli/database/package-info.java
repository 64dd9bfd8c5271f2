/** The commands of the lexical database, and their tables. */
@NullMarked
package org.wortbaum.internal.cli.database;

import org.jspecify.annotations.NullMarked;
