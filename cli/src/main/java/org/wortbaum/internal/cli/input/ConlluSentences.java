package org.wortbaum.internal.cli.input;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.sentences.TextParser;
import org.wortbaum.internal.sentences.tagging.WrittenForm;
import org.wortbaum.internal.sentences.tokens.SentenceCutter;

/** The lines of a CoNLL-U file, held back until each word can be given its sentence. */
public final class ConlluSentences implements WordSource {
  private static final int MOST_CHARACTERS = 1 << 20;

  private final ConlluInput lines;
  private final TextParser parser;
  private final List<Item> held = new ArrayList<>();
  private final Deque<Item> items = new ArrayDeque<>();
  private int characters;

  public ConlluSentences(ConlluInput lines, TextParser parser) {
    this.lines = lines;
    this.parser = parser;
  }

  @Override
  public @Nullable Item next() throws IOException {
    if (items.isEmpty()) {
      Item item = lines.next();
      if (item != null) {
        held.add(item);
        characters += item.place().text().length();
        if (!item.place().text().isBlank()
            && held.size() < SentenceCutter.LONGEST_SENTENCE
            && characters < MOST_CHARACTERS) {
          return Item.of(item.place(), "");
        }
      }
      release();
    }
    return items.poll();
  }

  @Override
  public boolean ready() throws IOException {
    return !items.isEmpty() || lines.ready();
  }

  private void release() {
    List<WrittenForm> forms = new ArrayList<>();
    Context.Shared sentence = new Context.Shared(parser, forms);
    String contraction = null;
    for (Item item : held) {
      if (item.word().isEmpty() || item.fault() != null) {
        contraction = ConlluInput.contraction(item.place().text());
        items.add(item);
      } else {
        items.add(item.in(new Context(sentence, forms.size(), null, false)));
        forms.add(new WrittenForm(item.word(), item.hint(), contraction));
        contraction = null;
      }
    }
    held.clear();
    characters = 0;
  }
}
