package org.wortbaum.internal.cli.format;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wortbaum.Node;
import org.wortbaum.Reading;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.Labels;

/** The word as it was typed, with a mark where its parts meet: {@code Hunde|hütten}. */
public final class BreakFormat extends Format {
  private final String mark;

  /** The mark is itself, or if that is hard to type, its code point: {@code U+00AD}. */
  public BreakFormat(Readings readings, String mark) {
    super(readings);
    boolean coded = mark.matches("[Uu]\\+(?:10|\\p{XDigit})?\\p{XDigit}{4}");
    this.mark = coded ? Character.toString(Integer.parseInt(mark.substring(2), 16)) : mark;
    if (this.mark.isEmpty() || !Escapes.line(this.mark).equals(this.mark)) {
      throw new InputException("--mark must be some text without tabs, line ends or controls");
    }
  }

  @Override
  void write(Item item, List<Reading> readings, StringBuilder out) {
    // Trees that differ only in their brackets have the same cuts.
    Set<String> marked = new LinkedHashSet<>();
    for (Reading reading : readings) {
      BitSet cuts = new BitSet();
      addCuts(reading.analysis().tree(), cuts);
      marked.add(marked(item.word(), cuts));
    }
    out.append(String.join("\t", marked)).append('\n');
  }

  @Override
  public void refuse(Item item, String cause, StringBuilder out) {
    out.append(Escapes.line(item.word())).append('\n');
  }

  /** A linker stays with the part before it, and ge or zu with the verb: auf|zugeben. */
  private static void addCuts(Node node, BitSet cuts) {
    List<Node> parts = node.children();
    for (int i = 0; i < parts.size(); i++) {
      addCuts(parts.get(i), cuts);
      if (i > 0 && !parts.get(i).label().equals(Labels.LINKER)) {
        cuts.set(node.label().equals("V") ? parts.get(i - 1).end() : parts.get(i).start());
      }
    }
  }

  private String marked(String word, BitSet cuts) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int at = cuts.nextSetBit(1); at > 0 && at < word.length(); at = cuts.nextSetBit(at + 1)) {
      // A hyphen or a gender star already shows its cut.
      int before = word.codePointBefore(at);
      boolean afterLetter =
          Character.isLetterOrDigit(before)
              || Character.getType(before) == Character.NON_SPACING_MARK;
      if (afterLetter && Character.isLetterOrDigit(word.codePointAt(at))) {
        out.append(Escapes.line(word.substring(done, at))).append(mark);
        done = at;
      }
    }
    return out + Escapes.line(word.substring(done));
  }
}
