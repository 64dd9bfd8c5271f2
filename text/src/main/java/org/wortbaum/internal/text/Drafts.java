package org.wortbaum.internal.text;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The hidden files that {@link AtomicFile} writes first. A run locks its drafts, and the system
 * frees the locks however the run ends. So a draft without a lock is one that a killed run left.
 */
final class Drafts {
  private static final String PREFIX = ".wortbaum-";

  /** Closing any channel to a file may free this process's lock, so its own are never opened. */
  private static final String OWN = PREFIX + random();

  /** How long a new, empty draft may still be waiting for its lock. */
  private static final int GRACE_SECONDS = 60;

  private Drafts() {}

  static Path beside(Path target) {
    return target.resolveSibling(OWN + random() + ".tmp");
  }

  /** Makes the draft, which stays locked until the channel is closed. */
  static FileChannel create(Path draft) throws IOException {
    FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE);
    draft.toFile().deleteOnExit();
    if (lock(channel)) {
      sweep(draft.toAbsolutePath().resolveSibling("").toFile());
    }
    return channel;
  }

  /** Returns false on a file system that has no locks. */
  private static boolean lock(FileChannel channel) {
    try {
      return channel.lock().isValid();
    } catch (IOException e) {
      return false;
    }
  }

  private static void sweep(File directory) {
    String[] names = directory.list();
    for (String name : names == null ? new String[0] : names) {
      if (name.startsWith(PREFIX)
          && !name.startsWith(OWN)
          && name.matches("\\.wortbaum-\\p{XDigit}+\\.tmp")) {
        removeIfAbandoned(directory.toPath().resolve(name));
      }
    }
  }

  private static void removeIfAbandoned(Path draft) {
    if (!Files.isRegularFile(draft, NOFOLLOW_LINKS)) {
      return;
    }
    try (FileChannel channel = FileChannel.open(draft, WRITE)) {
      Instant written = Files.getLastModifiedTime(draft).toInstant();
      boolean begun =
          channel.size() > 0 || written.plusSeconds(GRACE_SECONDS).isBefore(Instant.now());
      if (begun && channel.tryLock() != null) {
        Files.delete(draft);
      }
    } catch (IOException | OverlappingFileLockException ignored) {
      // The draft is another user's, or in use, or gone. None of that concerns this run.
    }
  }

  private static String random() {
    return Long.toHexString(ThreadLocalRandom.current().nextLong());
  }
}
