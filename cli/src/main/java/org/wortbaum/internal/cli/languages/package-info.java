/** The commands that make a language folder, and compile it. */
@NullMarked
package org.wortbaum.internal.cli.languages;

import org.jspecify.annotations.NullMarked;
