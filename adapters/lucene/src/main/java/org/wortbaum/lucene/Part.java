package org.wortbaum.lucene;

/**
 * An arc of a word's token graph.
 *
 * @param term the token's text
 * @param label the category of the node
 * @param from the position that it leaves, counted from the word's first
 * @param to the position that it reaches
 * @param start where it begins in the word
 * @param end where it ends in the word, exclusive
 * @param rival whether it stems from another reading than the best
 */
record Part(String term, String label, int from, int to, int start, int end, boolean rival) {
  static boolean isAffix(String label) {
    return label.equals("Pref") || label.equals("Part") || label.equals("Suff");
  }
}
