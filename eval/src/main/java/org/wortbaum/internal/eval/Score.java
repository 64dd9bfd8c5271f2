package org.wortbaum.internal.eval;

/** How one test tree compares with its gold tree: a line of evalb's report. */
public record Score(
    Status status,
    int length,
    int matched,
    int gold,
    int test,
    int crossing,
    int words,
    int rightTags) {

  /** Whether a tree counts, with evalb's number for it. */
  public enum Status {
    VALID(0),
    /** The words differ, or a tree is malformed. It drops out of every score. */
    ERROR(1),
    /** There is no test tree. It drops out too. */
    SKIP(2),
    /** There is no test tree, and all that the gold tree holds counts as missed. */
    MISS(3);

    final int code;

    Status(int code) {
      this.code = code;
    }
  }

  static Score dropped(Status status, int length) {
    return new Score(status, length, 0, 0, 0, 0, 0, 0);
  }

  public boolean counts() {
    return status == Status.VALID || status == Status.MISS;
  }

  public boolean isCompleteMatch() {
    return status == Status.VALID && matched == gold && matched == test;
  }
}
