package org.wortbaum.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads xlsx files. It is a service, so that only those who have such files need its jars. */
public interface Workbooks {
  /**
   * The cells as TSV, with a line for each row; null if the zip archive is no workbook.
   *
   * @param sheet a sheet's name or number; null for the first that holds anything
   */
  @Nullable Reader rows(String name, InputStream zip, @Nullable String sheet) throws IOException;
}
