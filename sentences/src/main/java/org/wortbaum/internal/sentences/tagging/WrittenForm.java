package org.wortbaum.internal.sentences.tagging;

import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;

/**
 * A word or mark of a sentence, before it is read.
 *
 * @param given its class, if the input says
 * @param contraction the token that it shares with the next word, if it does: {@code im}
 */
public record WrittenForm(String text, @Nullable Pos given, @Nullable String contraction) {}
