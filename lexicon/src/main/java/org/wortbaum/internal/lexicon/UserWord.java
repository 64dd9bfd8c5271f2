package org.wortbaum.internal.lexicon;

import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.Line;

/** A word of a user's lexicon. The structure is {@code whole}, a bracketed tree, or not given. */
public record UserWord(Line line, Entry entry, @Nullable String structure) {}
