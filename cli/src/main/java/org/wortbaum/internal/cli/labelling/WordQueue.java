package org.wortbaum.internal.cli.labelling;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.treebank.Brackets;

/**
 * What the treebank cannot tell: the listed words, which of them are skipped, and the steps that
 * Undo and Redo would take. In its file, a line is a word with perhaps its mark, or it is a step. A
 * word's first line gives its place. No word looks like a step, since a word's first colon is
 * escaped.
 */
final class WordQueue {
  /** The state of a skipped word. Any other state is the word's text in the treebank, if any. */
  static final String SKIPPED = "skipped";

  /** The mark of a skipped word. The older mark, {@link #SKIPPED}, stands for a step as well. */
  private static final String LATER = "later";

  private static final String UNDO = ":undo";
  private static final String REDO = ":redo";

  /** Puts the word into this state. */
  record Revision(String word, String state) {}

  /** The words, and their lines of the file. Copies share both, since a step seldom adds a word. */
  private Set<String> words = Set.of();

  private String wordLines = "";

  final Set<String> skipped = new LinkedHashSet<>();

  /** The next step of each is its last. */
  final List<Revision> undo = new ArrayList<>();

  final List<Revision> redo = new ArrayList<>();

  static WordQueue read(Path file) throws IOException {
    WordQueue queue = new WordQueue();
    List<String> words = new ArrayList<>();
    if (Files.exists(file)) {
      for (Line line : TextFile.dataLines(file)) {
        queue.add(line.text().split("\t", 3), words);
      }
    }
    queue.list(words.stream());
    return queue;
  }

  private void add(String[] cells, List<String> listed) {
    if (cells.length > 1 && (cells[0].equals(UNDO) || cells[0].equals(REDO))) {
      String state = cells.length > 2 ? Brackets.unescape(cells[2]) : "";
      (cells[0].equals(UNDO) ? undo : redo).add(new Revision(Brackets.unescape(cells[1]), state));
      return;
    }
    String word = Brackets.unescape(cells[0]);
    String mark = cells.length > 1 ? cells[1] : "";
    listed.add(word);
    if (mark.equals(LATER) || mark.equals(SKIPPED)) {
      skipped.add(word);
    }
    // Older queues have no steps, but the decision after each word that was decided.
    if (!mark.isEmpty() && !mark.equals(LATER)) {
      undo.add(new Revision(word, ""));
    }
  }

  Set<String> words() {
    return words;
  }

  /** Makes these the listed words, each in its first place. */
  void list(Stream<String> listed) {
    words = Collections.unmodifiableSet(new LinkedHashSet<>(listed.toList()));
    wordLines = words.stream().map(it -> Brackets.escape(it) + "\n").collect(Collectors.joining());
  }

  WordQueue copy() {
    WordQueue copy = new WordQueue();
    copy.words = words;
    copy.wordLines = wordLines;
    copy.skipped.addAll(skipped);
    copy.undo.addAll(undo);
    copy.redo.addAll(redo);
    return copy;
  }

  void write(Path file) throws IOException {
    AtomicFile.writeText(
        file,
        out -> {
          out.write("# The words to label, and the steps of Undo and Redo.\n");
          out.write(wordLines);
          for (String word : skipped) {
            out.write(Brackets.escape(word) + "\t" + LATER + "\n");
          }
          write(UNDO, undo, out);
          write(REDO, redo, out);
        });
  }

  private static void write(String kind, List<Revision> steps, Writer out) throws IOException {
    for (Revision step : steps) {
      String state = Brackets.escape(step.state());
      out.write((kind + "\t" + Brackets.escape(step.word()) + "\t" + state).strip() + "\n");
    }
  }
}
