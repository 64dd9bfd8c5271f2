package org.wortbaum.internal.cli.options;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The mixin that says where in a file the words stand, and how it is encoded. */
public final class TableOptions {
  @Option(
      names = "--column",
      paramLabel = "C",
      description = "The column with the words, by name or by number from 1.")
  public @Nullable String column;

  @Option(
      names = "--sheet",
      paramLabel = "S",
      description = "The sheet of an xlsx input, by name or by number from 1.")
  public @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "E",
      converter = Encodings.class,
      description = "The input's encoding. Default: UTF-8, UTF-16 or Windows-1252, as detected.")
  public @Nullable Charset encoding;

  public boolean isGiven() {
    return column != null || sheet != null || encoding != null;
  }

  /** Reads the name of an encoding. */
  static final class Encodings implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(
            "'" + name + "' is no encoding; try UTF-8, UTF-16LE, windows-1252 or MacRoman");
      }
    }
  }
}
