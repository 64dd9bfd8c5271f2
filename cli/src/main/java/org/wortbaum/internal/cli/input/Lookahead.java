package org.wortbaum.internal.cli.input;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.RawLine;
import org.wortbaum.internal.text.TextFile;

/** A file's lines, with a look at those that come next. */
final class Lookahead {
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_CHARACTERS = 1 << 20;

  private final TextFile file;
  private final Deque<RawLine> ahead = new ArrayDeque<>();
  private boolean ended;

  Lookahead(TextFile file) {
    this.file = file;
  }

  /** The coming lines. It waits for one that holds data, and for no more: someone may be typing. */
  List<RawLine> sample() throws IOException {
    boolean hasData = false;
    int characters = 0;
    for (RawLine line : ahead) {
      hasData |= !Layout.isBlankOrComment(line.line().text());
      characters += line.line().text().length();
    }
    while (ahead.size() < SAMPLE_LINES
        && characters < SAMPLE_CHARACTERS
        && (!hasData || file.ready())) {
      RawLine line = read();
      if (line == null) {
        break;
      }
      ahead.add(line);
      hasData |= !Layout.isBlankOrComment(line.line().text());
      characters += line.line().text().length();
    }
    return List.copyOf(ahead);
  }

  String name() {
    return file.name();
  }

  @Nullable RawLine next() throws IOException {
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  boolean ready() throws IOException {
    return !ahead.isEmpty() || ended || file.ready();
  }

  private @Nullable RawLine read() throws IOException {
    RawLine line = ended ? null : file.nextRaw();
    ended = line == null;
    return line;
  }
}
