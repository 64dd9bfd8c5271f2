package org.wortbaum.internal.parser.search;

/** A probability in whole millionths, which is as much of it as a stored answer holds. */
public final class Millionths {
  private static final double ONE = 1e6;

  /**
   * A smaller probability would keep fewer than six digits, and so is neither rounded nor stored.
   */
  private static final double LEAST = 0.1;

  /** More than the error of the arithmetic, in millionths. */
  private static final double ROUNDING = 1e-6;

  private Millionths() {}

  /** Rounds down, so that no doubt is lost. Zero for a probability that is too small. */
  public static int of(double probability) {
    return probability < LEAST ? 0 : (int) (probability * ONE + ROUNDING);
  }

  public static double probability(int millionths) {
    return millionths / ONE;
  }

  static double round(double probability) {
    return probability < LEAST ? probability : probability(of(probability));
  }
}
