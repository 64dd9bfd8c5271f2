package org.wortbaum.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;

/**
 * Writes a file whole or not at all. The bytes go to a draft beside the target, which takes the
 * target's place at {@link #commit}. Closing without a commit leaves the target as it was.
 */
public final class AtomicFile implements Closeable {
  /** Writes a file's content to a stream or writer. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  private final Path target;
  private final Path draft;
  private final FileChannel channel;
  private final OutputStream stream = new BufferedOutputStream(new Bytes(), 1 << 16);

  private AtomicFile(Path target, Path draft, FileChannel channel) {
    this.target = target;
    this.draft = draft;
    this.channel = channel;
  }

  public static void write(Path path, Content<OutputStream> content) throws IOException {
    try (AtomicFile file = create(path)) {
      content.writeTo(file.stream());
      file.commit();
    }
  }

  public static void write(Path path, byte[] content) throws IOException {
    write(path, out -> out.write(content));
  }

  /** Writes UTF-8. */
  public static void writeText(Path path, Content<Writer> content) throws IOException {
    write(
        path,
        out -> {
          try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8))) {
            content.writeTo(writer);
          }
        });
  }

  public static void writeString(Path path, String content) throws IOException {
    write(path, content.getBytes(UTF_8));
  }

  public static AtomicFile create(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": is a directory, not a file");
    }
    boolean exists = Files.exists(path);
    if (exists && !Files.isRegularFile(path)) {
      // A device or a named pipe cannot be replaced, and has no content to lose.
      return new AtomicFile(path, path, FileChannel.open(path, WRITE));
    }
    if (exists && !Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    Path target = exists && Files.isSymbolicLink(path) ? path.toRealPath() : path;
    Path draft = Drafts.beside(target);
    try {
      FileChannel channel = Drafts.create(draft);
      AtomicFile file = new AtomicFile(target, draft, channel);
      if (exists) {
        file.keepPermissions();
      }
      return file;
    } catch (NoSuchFileException e) {
      throw new IOException(path + ": its directory does not exist", e);
    } catch (AccessDeniedException e) {
      throw new IOException(path + ": no permission to write in its directory", e);
    }
  }

  /** The content's stream. Closing it neither commits nor discards. */
  public OutputStream stream() {
    return stream;
  }

  public void commit() throws IOException {
    stream.flush();
    if (!draft.equals(target)) {
      channel.force(true);
      Files.move(draft, target, ATOMIC_MOVE);
      channel.close();
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
    if (!draft.equals(target)) {
      Files.deleteIfExists(draft);
    }
  }

  private void keepPermissions() throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
  }

  /** Names the file in errors, as the system's "No space left on device" does not. */
  private final class Bytes extends OutputStream {
    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length);
      try {
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
      } catch (IOException e) {
        throw new IOException(target + ": " + e.getMessage(), e);
      }
    }
  }
}
