package org.wortbaum.internal.cli.labelling;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.input.ColumnChoice;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.input.WordList;
import org.wortbaum.internal.cli.input.WordSource;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Places;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.text.Typography;

/** A list or table of words to label, from {@code -i} or from the page. */
public final class ListFile {
  private final String name;
  private final byte[] bytes;
  private final @Nullable Charset encoding;
  private final @Nullable String sheet;

  public ListFile(String name, byte[] bytes, @Nullable Charset encoding, @Nullable String sheet) {
    this.name = name;
    this.bytes = bytes;
    this.encoding = encoding;
    this.sheet = sheet;
  }

  ColumnChoice columns() throws IOException {
    try (TextFile text = open()) {
      return WordList.choice(text);
    }
  }

  /** The words of this column, or of the evident one, each once. */
  public Set<String> words(@Nullable String column) throws IOException {
    ColumnChoice columns = columns();
    if (column == null && columns.isNeeded()) {
      throw new InputException(
          "%s: several columns could hold the words; choose one with --column (%s)"
              .formatted(name, String.join(", ", columns.values())));
    }
    Set<String> words = new LinkedHashSet<>();
    Places tooLong = new Places();
    try (TextFile text = open()) {
      WordSource source = WordList.open(text, column);
      for (Item item = source.next(); item != null; item = source.next()) {
        if (item.fault() != null) {
          throw item.place().error(item.fault());
        }
        String word = Typography.clean(item.word()).strip();
        if (word.length() > Engine.MAX_WORD_LENGTH) {
          tooLong.add("line " + item.place().number());
        } else if (!word.isEmpty()) {
          words.add(word);
        }
      }
    }
    tooLong.remark(name + ": passed over as too long for a word");
    if (words.isEmpty()) {
      throw new InputException(name + ": holds no words");
    }
    return words;
  }

  private TextFile open() throws IOException {
    return TextFile.of(name, new ByteArrayInputStream(bytes), encoding, sheet);
  }
}
