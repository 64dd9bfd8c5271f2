package org.wortbaum.internal.cli.labelling;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wortbaum.internal.text.CellSplitter;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

/**
 * A tree as a treebank has it, which may be in a row of a table.
 *
 * @param word as it is written there; empty if the tree stands alone
 * @param text its lines
 * @param brackets the tree alone, as the reader finds it in those lines
 */
record TreeRow(String word, String text, String brackets) {
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

  /** The row with another tree and all else as it is. None if that needs the word to be added. */
  Optional<String> with(Tree tree) {
    String spaced = Stream.of(brackets.split("\\s+")).map(Pattern::quote).collect(joining("\\s+"));
    // A note may quote the tree, so only the reader can tell which match is the tree's own cell.
    return Pattern.compile(spaced)
        .matcher(text)
        .results()
        .filter(old -> !old.group().equals(text.strip()))
        .map(
            old ->
                text.substring(0, old.start()) + Brackets.write(tree) + text.substring(old.end()))
        .filter(row -> holds(row, tree))
        .findFirst();
  }

  /** A row with the same columns for another word. None unless this is a row of a table. */
  Optional<String> likeFor(String other, Tree tree) {
    Map<String, String> filling =
        Map.of(word, Brackets.escape(other), brackets, Brackets.write(tree));
    for (char separator : SEPARATORS) {
      List<String> cells = CellSplitter.split(text, separator, true);
      if (!word.isEmpty() && cells.containsAll(filling.keySet())) {
        return Optional.of(
            cells.stream()
                .map(cell -> quoted(filling.getOrDefault(cell, ""), separator))
                .collect(joining(String.valueOf(separator))));
      }
    }
    return Optional.empty();
  }

  private static String quoted(String cell, char separator) {
    return cell.indexOf(separator) >= 0 || (separator != '\t' && cell.contains("\""))
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }

  private static boolean holds(String row, Tree tree) {
    List<Line> lines = row.lines().map(line -> new Line("", 1, line)).toList();
    return TreebankReader.read(lines, malformed -> {}).stream()
        .anyMatch(sample -> sample.tree().equals(tree));
  }
}
