package org.wortbaum.internal.analyzer.index;

/**
 * A form that an unknown stem may have: {@code ge…t} is a participle whose lemma is {@code …en}.
 *
 * @param lead what the form has before the unknown letters
 * @param tail what it has after them
 * @param ending what the lemma has after them
 * @param places where in a longer word it may stand; it may always stand alone
 */
public record GuessPattern(
    String lead, String tail, String ending, int places, int symbol, MorphType type) {}
