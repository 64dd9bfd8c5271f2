package org.wortbaum.internal.cli.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.Line;

/** The words on the command line, as they were typed. */
public final class Arguments implements WordSource {
  private final List<String> words;
  private int taken;

  public Arguments(List<String> words) {
    this.words = words;
  }

  @Override
  public @Nullable Item next() {
    if (taken == words.size()) {
      return null;
    }
    String word = words.get(taken++);
    return Item.of(new Line("argument", taken, word), word.strip());
  }

  @Override
  public boolean ready() {
    return true;
  }
}
