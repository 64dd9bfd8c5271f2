package org.wortbaum.internal.eval;

/** How many answers of a total were right. */
public record Tally(int right, int total) {
  public static final Tally NONE = new Tally(0, 0);

  public Tally plus(boolean isRight) {
    return new Tally(right + (isRight ? 1 : 0), total + 1);
  }

  public int wrong() {
    return total - right;
  }

  public double percent() {
    return Summary.percent(right, total);
  }
}
