package org.wortbaum.internal.treebank;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/** Reads treebanks in Penn, treeseg or CELEX notation, each tree optionally after its word. */
public final class TreebankReader {
  /** How deep brackets may nest. */
  public static final int MAX_DEPTH = 300;

  private TreebankReader() {}

  /** All trees of the file; the first malformed one ends the reading. */
  public static List<Sample> read(Path file) throws IOException {
    return read(TextFile.lines(file), TreebankReader::refuse);
  }

  /** All trees of the stream, which is closed. */
  public static List<Sample> read(String name, InputStream in) throws IOException {
    List<Line> lines = new ArrayList<>();
    try (TextFile file = TextFile.of(name, in)) {
      for (Line line = file.next(); line != null; line = file.next()) {
        lines.add(line);
      }
    }
    return read(lines, TreebankReader::refuse);
  }

  /** The well-formed trees; each of the others goes to {@code invalid} with its place and cause. */
  public static List<Sample> read(List<Line> lines, Consumer<InputException> invalid) {
    List<Sample> samples = new ArrayList<>();
    for (Line item : items(lines)) {
      try {
        samples.add(sample(item));
      } catch (InputException e) {
        invalid.accept(e);
      }
    }
    return samples;
  }

  /** Each tree of a file as one line, for {@link #sample}. */
  public static List<Line> items(List<Line> lines) {
    return TreeLines.join(lines).stream().filter(item -> !item.text().isBlank()).toList();
  }

  /** One tree and the word before it. Where there is no word, the leaves are joined. */
  public static Sample sample(Line line) {
    String text = line.text();
    int start = TreeLines.treeStart(text);
    Tree tree =
        parse(new Line(line.source(), line.number(), text.substring(start)), PennNotation::parse);
    String word = TreeLines.word(line);
    return new Sample(
        word.isEmpty() ? tree.leaves().stream().map(Tree::word).collect(joining()) : word, tree);
  }

  /** One bracketed tree and nothing else, as in a user lexicon. Loads no CoreNLP. */
  public static Tree parse(Line line) {
    return parse(line, PennText::parse);
  }

  private static Tree parse(Line line, Function<Line, Tree> penn) {
    if (!line.text().strip().startsWith("(")) {
      throw line.error("expected a tree in brackets, such as (Adj (N Freund) (Suff lich))");
    }
    int end = endOfTree(line);
    if (CelexNotation.matches(line.text())) {
      return CelexNotation.parse(line);
    }
    String rest = line.text().substring(end).strip();
    if (!rest.isEmpty()) {
      throw line.error(
          rest.startsWith(")")
              ? "one ')' too many"
              : "text after the end of the tree; a line holds one tree, and any note goes into a column of its own");
    }
    return penn.apply(line);
  }

  private static int endOfTree(Line line) {
    String text = line.text();
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '(' && ++depth > MAX_DEPTH) {
        throw tooDeep(line);
      }
      if (text.charAt(at) == ')' && --depth == 0) {
        return at + 1;
      }
    }
    throw line.error("the tree lacks " + depth + " ')'");
  }

  /** The fault of a tree beyond {@link #MAX_DEPTH}. */
  public static InputException tooDeep(Line line) {
    return line.error("the tree is more than " + MAX_DEPTH + " levels deep");
  }

  private static void refuse(InputException fault) {
    throw fault;
  }
}
