package org.wortbaum.internal.text.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.Memo;
import org.wortbaum.internal.text.TextFile;

/**
 * The compiled files of one language: those of a bundled one in the models jar, or those that
 * {@code wortbaum compile} has put into a folder. Thread-safe.
 */
public final class LanguageImage {
  public static final List<String> BUNDLED = List.of("de", "en");

  /** The image's name in a language folder. */
  public static final String FILE = "compiled.zip";

  /** The file by which a bundled language tells its build from any other. */
  public static final String RELEASE = "release.txt";

  private static final String MANIFEST = "manifest.txt";
  private static final int SHARED_FOLDERS = 16;
  private static final Map<String, LanguageImage> OF_CODES = new HashMap<>();

  /** Those who load one folder share its image, as many filters of a search node do. */
  private static final Memo<String, LanguageImage> OF_FOLDERS = new Memo<>(SHARED_FOLDERS);

  /** Holds one part, so that loading it keeps no other waiting. */
  private static final class Cell {
    @Nullable Object part;
  }

  private final String name;

  /** Null for a bundled language. */
  private final @Nullable Map<String, byte[]> files;

  private final @Nullable LanguageImage base;
  private final Map<Class<?>, Cell> parts = new HashMap<>();

  private LanguageImage(
      String name, @Nullable Map<String, byte[]> files, @Nullable LanguageImage base) {
    this.name = name;
    this.files = files;
    this.base = base;
  }

  public static boolean isBundled(String code) {
    return BUNDLED.contains(code);
  }

  public static LanguageImage bundled(String code) {
    synchronized (OF_CODES) {
      LanguageImage image = OF_CODES.get(code);
      if (image == null) {
        image = new LanguageImage(code, null, null);
        OF_CODES.put(code, image);
      }
      return image;
    }
  }

  /** That of a language which is being built, and has no files yet. */
  public static LanguageImage empty(String name) {
    return new LanguageImage(name, Map.of(), null);
  }

  /** Loads a folder's image; refuses one that is stale, or from another release. */
  public static LanguageImage load(Path path) throws IOException {
    LanguageFolder folder = LanguageFolder.at(path);
    if (!Files.isRegularFile(path.resolve(FILE))) {
      throw stale(path, "is not compiled");
    }
    Map<String, byte[]> files = new HashMap<>();
    try (ZipFile zip = new ZipFile(path.resolve(FILE).toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        byte[] bytes = zip.getInputStream(entry).readAllBytes();
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        if (checksum.getValue() != entry.getCrc()) {
          throw new ZipException(entry.getName());
        }
        files.put(entry.getName(), bytes);
      }
    } catch (ZipException | EOFException e) {
      throw stale(path, "has a damaged " + FILE);
    }
    if (!Arrays.equals(files.get(RELEASE), release()) || !files.containsKey(MANIFEST)) {
      throw stale(path, "was compiled by another release");
    }
    String manifest = new String(files.getOrDefault(MANIFEST, new byte[0]), UTF_8);
    String changed = folder.changedSince(manifest);
    if (changed != null) {
      throw stale(path, "was compiled before " + changed + " changed");
    }
    Path real = path.toRealPath();
    String name = String.valueOf(real.getFileName());
    return OF_FOLDERS.get(
        real + "\n" + manifest, key -> new LanguageImage(name, files, folder.base()));
  }

  private static InputException stale(Path path, String cause) {
    return new InputException(path + ": " + cause + "; run 'wortbaum compile " + path + "'");
  }

  /** Packs the files that were compiled from a folder into that folder's image. */
  public static void pack(Path compiled, LanguageFolder folder) throws IOException {
    Files.write(compiled.resolve(RELEASE), release());
    Files.writeString(compiled.resolve(MANIFEST), folder.manifest());
    try (Stream<Path> walk = Files.walk(compiled)) {
      List<Path> all = walk.filter(Files::isRegularFile).sorted().toList();
      AtomicFile.write(
          folder.path().resolve(FILE),
          out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            // The large parts are packed already, and inflating them twice would slow each start.
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Path file : all) {
              ZipEntry entry =
                  new ZipEntry(
                      compiled.relativize(file).toString().replace(File.separatorChar, '/'));
              entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
              zip.putNextEntry(entry);
              Files.copy(file, zip);
            }
            zip.finish();
          });
    }
  }

  private static byte[] release() throws IOException {
    ByteArrayOutputStream release = new ByteArrayOutputStream();
    for (String code : BUNDLED) {
      try (InputStream bytes = bundled(code).find(RELEASE)) {
        release.writeBytes(bytes == null ? new byte[0] : bytes.readAllBytes());
      }
    }
    return release.toByteArray();
  }

  /** What a model calls the language: its code, that of the extended one, or its folder's name. */
  public String name() {
    return base == null ? name : base.name;
  }

  /** One of the image's own files; null if it has none of that name. */
  public @Nullable InputStream findOwn(String file) {
    if (files == null) {
      return LanguageImage.class.getResourceAsStream(
          "/org/wortbaum/models/".concat(name).concat("/").concat(file));
    }
    byte[] bytes = files.get(file);
    return bytes == null ? null : new ByteArrayInputStream(bytes);
  }

  /** One of its own files, or else that of the language which it extends. */
  public @Nullable InputStream find(String file) {
    InputStream own = findOwn(file);
    return own != null || base == null ? own : base.find(file);
  }

  /** A file that is needed; {@code part} says in a word what the language lacks without it. */
  public InputStream open(String file, String part) {
    InputStream bytes = find(file);
    if (bytes == null) {
      boolean absent = files == null && findOwn(RELEASE) == null;
      throw new InputException(
          absent
              ? "no model for the language \"" + name + "\"; is wortbaum-models on the class path?"
              : name + ": this language has no " + part);
    }
    return bytes;
  }

  /** Refuses a language that lacks the file. */
  public void require(String file, String part) {
    try {
      open(file, part).close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<Line> lines(String file, String part) {
    return TextFile.lines(file, open(file, part));
  }

  /** The image's one object of a class, which is loaded on first use. */
  public <T> T part(Class<T> kind, Function<LanguageImage, T> loader) {
    Cell cell;
    synchronized (parts) {
      cell = parts.get(kind);
      if (cell == null) {
        cell = new Cell();
        parts.put(kind, cell);
      }
    }
    synchronized (cell) {
      if (cell.part == null) {
        cell.part = loader.apply(this);
      }
      return kind.cast(cell.part);
    }
  }
}
