package org.wortbaum.internal.text;

/** A line of text and where it stands; {@code number} counts from one. */
public record Line(String source, long number, String text) {
  public InputException error(String cause) {
    return new InputException(source + ":" + number + ": " + cause);
  }
}
