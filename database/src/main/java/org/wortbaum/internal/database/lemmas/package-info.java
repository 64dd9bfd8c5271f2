/** Holds a language's lemmas with their trees, and says what shape a tree has. */
@NullMarked
package org.wortbaum.internal.database.lemmas;

import org.jspecify.annotations.NullMarked;
