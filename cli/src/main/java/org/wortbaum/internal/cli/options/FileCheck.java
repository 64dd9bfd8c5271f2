package org.wortbaum.internal.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.text.InputException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Looks at the files that a call names, before any command begins. It refuses to write over one
 * that is read, and warns of a name that promises another format.
 */
public final class FileCheck {
  /** A command whose format may follow from the name of its output. */
  public interface Formatted {
    /** The format that it will write. */
    Enum<?> format();
  }

  /** The options whose files are written. Every other file of a call is read. */
  private static final Set<String> WRITING = Set.of("--output", "--report");

  private static final Set<String> FORMAT_EXTENSIONS =
      Set.of(
          "tsv", "csv", "json", "jsonl", "conllu", "svg", "html", "xml", "xlsx", "xls", "ods",
          "pdf", "doc", "docx", "odt", "rtf", "tex", "png", "jpg", "jpeg", "zip", "bz2", "xz",
          "zst");

  private static final Set<String> BINARY = Set.of("xlsx", "png", "pdf");

  /** What every command with {@code --format} writes without it. */
  private static final String PLAIN = "plain text";

  private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

  private final List<Path> read = new ArrayList<>();
  private final List<Path> written = new ArrayList<>();

  /** Null for a command that has only one. */
  private @Nullable String format = PLAIN;

  /** The check for a call that picocli has read. */
  public static FileCheck of(ParseResult call) {
    if (call.hasSubcommand()) {
      return of(call.subcommand());
    }
    FileCheck check = new FileCheck();
    check.format = call.commandSpec().findOption("--format") == null ? null : PLAIN;
    for (ArgSpec argument : call.commandSpec().args()) {
      String name = argument instanceof OptionSpec option ? option.longestName() : "";
      Object value = argument.getValue();
      if (value instanceof Collection<?> values) {
        values.forEach(one -> check.add(name, one));
      } else if (!argument.originalStringValues().isEmpty()) {
        check.add(name, value);
      }
    }
    if (call.commandSpec().userObject() instanceof Formatted command) {
      check.add("--format", command.format());
    }
    return check;
  }

  /** Takes note of an option, by its long name, if its value is a file or the format. */
  public void add(String option, @Nullable Object value) {
    if (value instanceof Path path && !path.toString().equals("-")) {
      (WRITING.contains(option) ? written : read).add(path);
    } else if (value != null && option.equals("--format")) {
      format = value.toString().toLowerCase(Locale.ROOT);
    }
  }

  public void run(Streams streams) throws IOException {
    for (int i = 0; i < written.size(); i++) {
      Path file = written.get(i);
      for (Path input : read) {
        refuseIf(isSame(file, input), file, "is the input " + input);
      }
      refuseIf(isSame(file, STANDARD_INPUT), file, "is the standard input");
      for (Path other : written.subList(0, i)) {
        refuseIf(isSame(file, other) || isSameNew(file, other), file, "is named for two results");
      }
      checkExtension(file, streams);
    }
  }

  private static void refuseIf(boolean clash, Path file, String cause) {
    if (clash) {
      throw new InputException(file + ": " + cause + "; name another file to write to");
    }
  }

  /** A terminal or a pipe may be read and written at once. */
  private static boolean isSame(Path file, Path other) throws IOException {
    return Files.isRegularFile(file) && Files.exists(other) && Files.isSameFile(file, other);
  }

  private static boolean isSameNew(Path file, Path other) {
    return !Files.exists(file)
        && file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  /** What a file's name ends in, in lower case and before any {@code .gz}; empty without a file. */
  public static String extension(@Nullable Path file) {
    String name = file == null ? "" : file.toString().toLowerCase(Locale.ROOT);
    name = name.endsWith(".gz") ? name.substring(0, name.length() - ".gz".length()) : name;
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1);
  }

  private void checkExtension(Path file, Streams streams) {
    String extension = extension(file);
    // The commands that have only one format part their columns with tabs.
    boolean misleads =
        FORMAT_EXTENSIONS.contains(extension)
            ? !extension.equals(format == null ? "tsv" : format.equals("forest") ? "tex" : format)
            : extension.equals("txt") && format != null && BINARY.contains(format);
    if (misleads) {
      String fact =
          format == null
              ? "this command does not write that"
              : "the format is " + format + " (see --format)";
      streams.warn(file + ": the name says " + extension + ", but " + fact);
    }
  }
}
