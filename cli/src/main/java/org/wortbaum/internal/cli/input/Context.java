package org.wortbaum.internal.cli.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.sentences.Choice;
import org.wortbaum.internal.sentences.TextParser;
import org.wortbaum.internal.sentences.tagging.WrittenForm;
import org.wortbaum.internal.sentences.tokens.Span;

/**
 * Where a word stands in its sentence.
 *
 * @param sentence null if the word is to be read alone
 * @param index its number among the sentence's words, from 0
 * @param span its token, if it comes from running text
 * @param wholeToken whether it stands for all words of that token, as {@code im} does in a table
 */
public record Context(
    @Nullable Shared sentence, int index, @Nullable Span span, boolean wholeToken) {
  /** A sentence that is read once, by the first thread that needs one of its words. */
  public static final class Shared {
    private final TextParser parser;
    private final List<WrittenForm> forms;
    private @Nullable List<Choice> choices;

    public Shared(TextParser parser, List<WrittenForm> forms) {
      this.parser = parser;
      this.forms = forms;
    }

    private synchronized List<Choice> choices() {
      if (choices == null) {
        choices = parser.read(forms);
      }
      return choices;
    }
  }

  /** How the sentence reads the word; null if it is to be read alone. */
  public @Nullable Choice choice() {
    if (sentence == null) {
      return null;
    }
    Choice choice = sentence.choices().get(index);
    boolean contracted = wholeToken && span != null && span.words().size() > 1;
    return contracted ? choice.fusedWith(sentence.choices().get(index + 1)) : choice;
  }
}
