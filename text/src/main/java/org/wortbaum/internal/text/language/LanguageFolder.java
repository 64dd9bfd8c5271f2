package org.wortbaum.internal.text.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/**
 * The text files of a language. It notes each file that is asked for, so that a compiled image can
 * tell when it is stale. Thread-safe.
 */
public final class LanguageFolder {
  public static final String RULES = "rules.txt";

  /** Where a bundled image keeps the files that an extending folder adds to. */
  public static final String SOURCES = "sources/";

  private static final String ABSENT = "absent";

  private final Path path;

  /** The files of a folder that lies in memory. */
  private final @Nullable Map<String, String> texts;

  private final Map<String, String> checksums = new ConcurrentSkipListMap<>();
  private @Nullable LanguageImage base;

  private LanguageFolder(Path path, @Nullable Map<String, String> texts) {
    this.path = path;
    this.texts = texts;
  }

  public static LanguageFolder at(Path path) throws IOException {
    if (!Files.isRegularFile(path.resolve(RULES))) {
      throw new InputException(path + ": is no language folder, as it has no " + RULES);
    }
    LanguageFolder folder = new LanguageFolder(path, null);
    for (Line line : folder.own(RULES)) {
      String[] words = line.text().replaceFirst("#.*", "").strip().split("\\s+", -1);
      if (words[0].equals("extends")) {
        if (words.length != 2 || !LanguageImage.isBundled(words[1]) || folder.base != null) {
          throw line.error(
              "a folder extends one of " + String.join(" and ", LanguageImage.BUNDLED));
        }
        folder.base = LanguageImage.bundled(words[1]);
      }
    }
    return folder;
  }

  /** A folder of these texts, by their file names. */
  public static LanguageFolder inMemory(String name, Map<String, String> texts) {
    return new LanguageFolder(Path.of(name), texts);
  }

  public Path path() {
    return path;
  }

  /** The bundled language that this one extends. */
  public @Nullable LanguageImage base() {
    return base;
  }

  /** The bytes of one of the folder's own files; null if it has none of that name. */
  public byte @Nullable [] bytes(String name) throws IOException {
    byte[] bytes;
    if (texts != null) {
      String text = texts.get(name);
      bytes = text == null ? null : text.getBytes(UTF_8);
    } else {
      bytes =
          Files.isRegularFile(path.resolve(name)) ? Files.readAllBytes(path.resolve(name)) : null;
    }
    checksums.put(name, bytes == null ? ABSENT : checksum(bytes));
    return bytes;
  }

  /** The lines of one of the folder's own files; none if it lacks the file. */
  public List<Line> own(String name) throws IOException {
    byte[] bytes = bytes(name);
    return bytes == null
        ? List.of()
        : TextFile.lines(path.resolve(name).toString(), new ByteArrayInputStream(bytes));
  }

  /** The lines that the extended language has under this name. */
  public List<Line> inherited(String name) {
    InputStream bytes = base == null ? null : base.find(SOURCES + name + ".gz");
    return bytes == null ? List.of() : TextFile.lines("the bundled " + name, bytes);
  }

  /** The inherited lines, and after them the folder's own. */
  public List<Line> lines(String name) throws IOException {
    return Stream.concat(inherited(name).stream(), own(name).stream()).toList();
  }

  /** Those lines, stripped, that are neither blank nor comments. */
  public static List<Line> data(List<Line> lines) {
    return lines.stream()
        .map(line -> new Line(line.source(), line.number(), line.text().strip()))
        .filter(line -> !line.text().isEmpty() && !line.text().startsWith("#"))
        .toList();
  }

  /** The names of the files in a subfolder such as {@code treebank/}, sorted. */
  public List<String> list(String subfolder) throws IOException {
    List<String> names = List.of();
    if (texts != null) {
      names = texts.keySet().stream().filter(name -> name.startsWith(subfolder)).sorted().toList();
    } else if (Files.isDirectory(path.resolve(subfolder))) {
      try (Stream<Path> files = Files.list(path.resolve(subfolder))) {
        names =
            files
                .filter(Files::isRegularFile)
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.startsWith(".") && !name.endsWith("~"))
                .map(subfolder::concat)
                .sorted()
                .toList();
      }
    }
    checksums.put(subfolder, checksum(String.join("\n", names).getBytes(UTF_8)));
    return names;
  }

  /** A line for each file and subfolder that was asked for: its checksum and its name. */
  String manifest() {
    StringBuilder text = new StringBuilder();
    checksums.forEach((name, sum) -> text.append(sum).append(' ').append(name).append('\n'));
    return text.toString();
  }

  /** The first name in a manifest whose content has changed since; null if there is none. */
  @Nullable String changedSince(String manifest) throws IOException {
    for (String line : manifest.lines().toList()) {
      String name = line.substring(line.indexOf(' ') + 1);
      if (name.endsWith("/")) {
        list(name);
      } else {
        bytes(name);
      }
      if (!line.equals(checksums.get(name) + " " + name)) {
        return name;
      }
    }
    return null;
  }

  private static String checksum(byte[] bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    return Long.toHexString((long) bytes.length << Integer.SIZE | checksum.getValue());
  }
}
