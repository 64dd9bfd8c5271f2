/** One class for each command. */
@NullMarked
package org.wortbaum.internal.cli.command;

import org.jspecify.annotations.NullMarked;
