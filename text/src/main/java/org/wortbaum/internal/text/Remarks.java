package org.wortbaum.internal.text;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries what a user should know of how a file was read, such as the rows that were passed over. A
 * remark goes to whoever listens on the reading thread, and else to Java's log.
 */
public final class Remarks implements AutoCloseable {
  private static final ThreadLocal<@Nullable Remarks> LISTENING = new ThreadLocal<>();

  private final @Nullable Remarks outer = LISTENING.get();
  private final Consumer<String> listener;

  /** A file that is read twice is remarked on once. */
  private final Set<String> heard = new HashSet<>();

  private Remarks(Consumer<String> listener) {
    this.listener = listener;
  }

  /** Gives this thread's remarks to the listener, until the result is closed. */
  public static Remarks to(Consumer<String> listener) {
    Remarks remarks = new Remarks(listener);
    LISTENING.set(remarks);
    return remarks;
  }

  public static void say(String remark) {
    Remarks remarks = LISTENING.get();
    if (remarks == null) {
      System.getLogger("org.wortbaum").log(System.Logger.Level.WARNING, remark);
    } else if (remarks.heard.add(remark)) {
      remarks.listener.accept(remark);
    }
  }

  @Override
  public void close() {
    LISTENING.set(outer);
  }
}
