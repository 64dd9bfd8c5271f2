package org.wortbaum.internal.text;

/** Input that cannot be used. The message is one line for the user, with the place and cause. */
public final class InputException extends IllegalArgumentException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
