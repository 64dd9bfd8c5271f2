package org.wortbaum.internal.xlsx;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Between a cell and its text. */
final class CellText {
  /** How a workbook spells a character that XML lacks: {@code _x000D_}. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private static final Pattern BREAKS = Pattern.compile("[\\t\\r\\n]+");

  /** A cell of type {@code d}, which holds an ISO date. */
  private static final Pattern DATE_CELL = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*\\bt=[\"'])d\\b");

  /** A formula whose stored value is the empty text. */
  private static final Pattern EMPTY_RESULT =
      Pattern.compile("(t=\"str\"[^<>]*><f[^<>]*>(?:[^<]*</f>)?)<v(?: ?/>|></v>)");

  private CellText() {}

  /**
   * Rewrites a sheet's XML for fastexcel, which knows no ISO dates, and cannot tell a formula that
   * gives the empty text from one that was never computed.
   */
  static String readable(String xml) {
    boolean hasDates = xml.contains("t=\"d\"") || xml.contains("t='d'");
    String dated = hasDates ? DATE_CELL.matcher(xml).replaceAll("$1str") : xml;
    return dated.contains("<f") ? EMPTY_RESULT.matcher(dated).replaceAll("$1<v> </v>") : dated;
  }

  /** What the cell shows, on one line; null for a formula that has no stored value. */
  static @Nullable String of(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return NumberText.of(cell, number);
    }
    String text = Objects.toString(value, "");
    String formula = cell.getFormula();
    if (formula != null && (value == null || text.equals("#NAME?"))) {
      // Whoever types -heit has made a formula, which has no value.
      return formula.matches("[-+]?\\p{L}+") ? formula : value == null ? null : text;
    }
    String unescaped =
        ESCAPE.matcher(text).replaceAll(it -> Matcher.quoteReplacement(character(it.group(1))));
    return BREAKS.matcher(unescaped).replaceAll(" ");
  }

  /** The text as a workbook must hold it, to give it back unchanged. */
  static String escape(String text) {
    return text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text;
  }

  private static String character(String hex) {
    return Character.toString(HexFormat.fromHexDigits(hex));
  }
}
