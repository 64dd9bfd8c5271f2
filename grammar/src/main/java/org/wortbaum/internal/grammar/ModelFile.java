package org.wortbaum.internal.grammar;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.esotericsoftware.kryo.kryo5.KryoException;
import com.esotericsoftware.kryo.kryo5.io.Input;
import com.esotericsoftware.kryo.kryo5.io.Output;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.InputException;

/**
 * The model file: magic bytes, format version, the body's length and checksum, and the body. The
 * same model always gives the same bytes.
 */
public final class ModelFile {
  static final int VERSION = 3;
  static final int HEADER_LENGTH = 20;
  private static final byte[] MAGIC = "WORTBAUM".getBytes(US_ASCII);
  private static final int MAX_BODY_LENGTH = 1 << 28;

  private ModelFile() {}

  /** Replaces the file only once the new one is whole. */
  public static void write(Model model, Path file) throws IOException {
    AtomicFile.write(file, bytes(model));
  }

  public static Model read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a directory, not a model file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in);
    }
  }

  /** Reads to the end of the stream, and leaves it open. */
  public static Model read(String name, InputStream in) throws IOException {
    byte[] header = in.readNBytes(HEADER_LENGTH);
    byte[] body = checkedBody(name, header, in);
    try (Input input = new Input(body)) {
      Model model = ModelSerializer.read(input, ByteBuffer.wrap(header).getInt(MAGIC.length));
      if (input.position() != body.length) {
        throw new KryoException("bytes are left over");
      }
      return model;
    } catch (KryoException | IllegalArgumentException e) {
      throw new InputException(name + ": the model file is malformed: " + e.getMessage(), e);
    }
  }

  static byte[] bytes(Model model) {
    try (Output body = new Output(1 << 16, MAX_BODY_LENGTH)) {
      ModelSerializer.write(body, model);
      return withHeader(ModelSerializer.format(model), body.toBytes());
    }
  }

  static byte[] withHeader(int version, byte[] body) {
    return ByteBuffer.allocate(HEADER_LENGTH + body.length)
        .put(MAGIC)
        .putInt(version)
        .putInt(body.length)
        .putInt(checksum(body))
        .put(body)
        .array();
  }

  private static byte[] checkedBody(String name, byte[] start, InputStream in) throws IOException {
    int known = Math.min(start.length, MAGIC.length);
    if (known == 0 || !Arrays.equals(start, 0, known, MAGIC, 0, known)) {
      throw new InputException(name + ": not a Wortbaum model file; 'wortbaum train' writes one");
    }
    if (start.length < HEADER_LENGTH) {
      throw new InputException(name + ": the model file is cut short within its header");
    }
    ByteBuffer header = ByteBuffer.wrap(start).position(MAGIC.length);
    int version = header.getInt();
    if (version > VERSION) {
      throw new InputException(
          name + ": the model file has format " + version + ", which needs a newer Wortbaum");
    }
    int length = header.getInt();
    if (version < 1 || length < 0 || length > MAX_BODY_LENGTH) {
      throw new InputException(name + ": the model file is damaged: its header is impossible");
    }
    // readNBytes grows with the bytes that come, not with the length that was claimed.
    byte[] body = in.readNBytes(length);
    if (body.length < length) {
      throw new InputException(
          name + ": the model file is cut short by " + (length - body.length) + " bytes");
    }
    if (header.getInt() != checksum(body) || in.read() >= 0) {
      throw new InputException(name + ": the model file is damaged: its checksum does not match");
    }
    return body;
  }

  private static int checksum(byte[] body) {
    CRC32 crc = new CRC32();
    crc.update(body);
    return (int) crc.getValue();
  }
}
