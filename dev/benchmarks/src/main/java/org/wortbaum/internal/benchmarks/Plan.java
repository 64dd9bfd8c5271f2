package org.wortbaum.internal.benchmarks;

/**
 * How much is measured.
 *
 * @param words how many words of the list are used at most
 * @param lines the length of the long stream; the short one has a tenth
 * @param trees the size of the large treebank; the small one has a tenth
 * @param runs how often a short process runs; the median counts
 * @param iterations JMH's iterations for warming up, and as many for measuring
 * @param milliseconds the length of an iteration
 */
record Plan(
    int words, int compounds, int lines, int trees, int runs, int iterations, int milliseconds) {
  static final Plan FULL = new Plan(Integer.MAX_VALUE, 20_000, 10_000_000, 100_000, 3, 5, 1000);
  static final Plan SMOKE = new Plan(500, 100, 2000, 200, 1, 2, 50);
}
