package org.wortbaum.internal.analyzer.rules;

import java.util.List;

/**
 * A class of stems, such as {@code N} or {@code V}.
 *
 * @param index its place among the language's classes
 * @param leafLabel the label of its simple stems, which in most treebanks is no other
 * @param pos the UPOS tags that it stands for; none for bound stems
 * @param also further tags that it may answer to, at a cost, when the user hints at them
 * @param capital whether its words are written with a capital
 * @param keepsCapital whether a stem that has a capital keeps it at the start of a longer word
 * @param cost what it costs for a whole word to be of this class
 */
public record WordClass(
    int index,
    String label,
    String leafLabel,
    List<String> pos,
    List<String> also,
    boolean capital,
    boolean keepsCapital,
    double cost) {
  public static final int MAX_CLASSES = Integer.SIZE;

  public int bit() {
    return 1 << index;
  }
}
