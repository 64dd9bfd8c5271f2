package org.wortbaum.internal.families.rules;

import java.util.List;

/** A relation between strings. {@code b} is among {@code forward(a)} just if the reverse holds. */
public interface StringRelation {
  /** The results; none if the transformation does not apply. */
  List<String> forward(String text);

  /** The strings that have this one among their results. */
  List<String> backward(String text);
}
