package org.wortbaum.internal.analyzer.index;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Flat arrays as the build hands them to the parser, which loads them without rebuilding anything.
 * An image is a cache that belongs to one release, and no format for users' files.
 */
public final class Image {
  private static final int CHUNK = 1 << 15;

  private Image() {}

  /** Writes an image. */
  public static final class Writer {
    private final OutputStream out;

    public Writer(OutputStream out) {
      this.out = out;
    }

    public void number(int value) {
      byte[] bytes = new byte[Integer.BYTES];
      buffer(bytes).putInt(value);
      write(bytes);
    }

    public void numbers(int[] values) {
      number(values.length);
      byte[] bytes = new byte[values.length * Integer.BYTES];
      buffer(bytes).asIntBuffer().put(values);
      write(bytes);
    }

    public void longs(long[] values) {
      number(values.length);
      byte[] bytes = new byte[values.length * Long.BYTES];
      buffer(bytes).asLongBuffer().put(values);
      write(bytes);
    }

    public void bytes(byte[] bytes) {
      number(bytes.length);
      write(bytes);
    }

    public void text(String text) {
      bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    /** A part that is compressed, and so slower to load. */
    public void packed(Consumer<Writer> part) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream packing = new GZIPOutputStream(bytes, CHUNK)) {
        part.accept(new Writer(packing));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      bytes(bytes.toByteArray());
    }

    private void write(byte[] bytes) {
      try {
        out.write(bytes);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Reads an image in the order in which it was written. */
  public static final class Reader {
    private final InputStream in;
    private final byte[] chunk = new byte[CHUNK * Long.BYTES];

    public Reader(InputStream in) {
      this.in = in;
    }

    public int number() {
      fill(chunk, Integer.BYTES);
      return buffer(chunk).getInt(0);
    }

    public int[] numbers() {
      int[] values = new int[number()];
      for (int done = 0; done < values.length; done += CHUNK) {
        int count = Math.min(CHUNK, values.length - done);
        fill(chunk, count * Integer.BYTES);
        buffer(chunk).asIntBuffer().get(values, done, count);
      }
      return values;
    }

    public long[] longs() {
      long[] values = new long[number()];
      for (int done = 0; done < values.length; done += CHUNK) {
        int count = Math.min(CHUNK, values.length - done);
        fill(chunk, count * Long.BYTES);
        buffer(chunk).asLongBuffer().get(values, done, count);
      }
      return values;
    }

    public byte[] bytes() {
      byte[] bytes = new byte[number()];
      fill(bytes, bytes.length);
      return bytes;
    }

    public String text() {
      return new String(bytes(), StandardCharsets.UTF_8);
    }

    public Reader packed() {
      try {
        return new Reader(new GZIPInputStream(new ByteArrayInputStream(bytes()), CHUNK));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private void fill(byte[] bytes, int length) {
      try {
        if (in.readNBytes(bytes, 0, length) < length) {
          throw new EOFException("the bundled model is cut short");
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static ByteBuffer buffer(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
