package org.wortbaum.internal.parser.stored;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.wortbaum.Node;
import org.wortbaum.internal.analyzer.index.Image;

/** Numbers the patterns of trees, and writes what {@link Patterns} reads. */
final class PatternWriter {
  private final Map<String, Integer> labels = new LinkedHashMap<>();
  private final Map<String, Integer> tails = new LinkedHashMap<>();

  /** Each pattern's bytes, as the letters of a string. */
  private final Map<String, Integer> patterns = new LinkedHashMap<>();

  int number(Node node, String word) {
    String lemma = node.lemma();
    int taken = taken(lemma, word, node.start());
    int tail = Patterns.OF_HEAD;
    int head = headStart(node);
    if (head > 0 && head <= taken) {
      taken = head;
    } else {
      tail = number(tails, lemma.substring(taken));
    }
    StringBuilder bytes = new StringBuilder();
    append(number(labels, node.label()), 1, bytes);
    append(
        node.children().size() << Patterns.CHILDREN_SHIFT
            | (Character.isUpperCase(lemma.charAt(0)) ? Patterns.CAPITAL : 0)
            | node.process().ordinal(),
        1,
        bytes);
    append(node.end() - node.start(), 1, bytes);
    append(taken, 1, bytes);
    append(tail, 2, bytes);
    for (Node child : node.children()) {
      append(child.start() - node.start(), 1, bytes);
      append(number(child, word), Patterns.CHILD_SIZE - 1, bytes);
    }
    return number(patterns, bytes.toString());
  }

  /** How many of the lemma's letters stand in the word, whatever the case of the first. */
  private static int taken(String lemma, String word, int start) {
    int taken = word.regionMatches(true, start, lemma, 0, 1) ? 1 : 0;
    while (taken > 0
        && taken < lemma.length()
        && start + taken < word.length()
        && lemma.charAt(taken) == word.charAt(start + taken)) {
      taken++;
    }
    return taken;
  }

  /** Where the last child's lemma begins in the node's; not positive if it does not end that. */
  private static int headStart(Node node) {
    if (node.children().size() < 2) {
      return 0;
    }
    String head = node.children().get(node.children().size() - 1).lemma();
    int start = node.lemma().length() - head.length();
    return start > 0
            && node.lemma().charAt(start) == Character.toLowerCase(head.charAt(0))
            && node.lemma().regionMatches(start + 1, head, 1, head.length() - 1)
        ? start
        : 0;
  }

  private static void append(int number, int size, StringBuilder bytes) {
    for (int i = size - 1; i >= 0; i--) {
      bytes.append((char) ((number >> (i * Byte.SIZE)) & 0xFF));
    }
  }

  static <T> int number(Map<T, Integer> numbers, T key) {
    Integer known = numbers.get(key);
    if (known != null) {
      return known;
    }
    numbers.put(key, numbers.size());
    return numbers.size() - 1;
  }

  void write(Image.Writer out) {
    if (tails.size() > Patterns.OF_HEAD) {
      throw new IllegalStateException("the lemmas have too many tails: " + tails.size());
    }
    out.number(patterns.size());
    out.bytes(String.join("", patterns.keySet()).getBytes(StandardCharsets.ISO_8859_1));
    out.text(String.join("\n", labels.keySet()));
    out.text(String.join("\n", tails.keySet()));
  }
}
