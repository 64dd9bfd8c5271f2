package org.wortbaum.internal.text;

import java.util.ArrayList;
import java.util.List;

/** The lines or cells that one remark is about. It names the first, and counts the others. */
public final class Places {
  private static final int NAMED = 10;

  private final List<String> first = new ArrayList<>();
  private long count;

  public void add(String place) {
    if (count++ < NAMED) {
      first.add(place);
    }
  }

  /** Makes the remark, followed by the places, if there are any. */
  public void remark(String remark) {
    if (count > 0) {
      String more = count > NAMED ? " and " + (count - NAMED) + " more" : "";
      Remarks.say(remark + ": " + String.join(", ", first) + more);
    }
  }
}
