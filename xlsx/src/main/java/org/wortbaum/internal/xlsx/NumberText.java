package org.wortbaum.internal.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/**
 * Spells a number as what its format makes of it: a date, a time, a percentage or a code with
 * leading zeros. The spelling is the same in every country, and no digit is rounded away.
 */
final class NumberText {
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
  private static final Pattern ELAPSED = Pattern.compile("\\[(h+|m+|s+)]");
  private static final Pattern CALENDAR = Pattern.compile("[ydmhs]");
  private static final Pattern CLOCK = Pattern.compile("[^yd]*[hs][^yd]*");
  private static final Pattern CODE = Pattern.compile("0[0 /-]*0");
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  /** The number of the day after 9999-12-31, where a spreadsheet's calendar ends. */
  private static final int DAYS = 2_958_466;

  private NumberText() {}

  static String of(Cell cell, BigDecimal number) {
    String format = Objects.toString(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT);
    String first = format.split(";", -1)[0];
    String signs = LITERAL.matcher(first).replaceAll("");
    double days = number.doubleValue();
    if (days >= 0 && days < DAYS && CALENDAR.matcher(signs).find()) {
      boolean clock = CLOCK.matcher(signs).matches() && days < 1;
      return clock || ELAPSED.matcher(first).find() ? time(days) : date(cell.asDate());
    }
    if (signs.contains("%")) {
      return plain(number.scaleByPowerOfTen(2)) + "%";
    }
    String digits = plain(number);
    String code = first.replaceAll("[\\\\\"]", "");
    return CODE.matcher(code).matches() && digits.matches("[0-9]+") ? coded(digits, code) : digits;
  }

  private static String plain(BigDecimal number) {
    BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
    return Math.abs(shown.scale()) > 20 ? shown.toString() : shown.toPlainString();
  }

  /** Fills the zeros of a format such as {@code 00000} or {@code 000-000} from the right. */
  private static String coded(String digits, String format) {
    char[] code = format.toCharArray();
    int left = digits.length();
    for (int i = code.length - 1; i >= 0 && left > 0; i--) {
      if (code[i] == '0') {
        code[i] = digits.charAt(--left);
      }
    }
    return digits.substring(0, left) + new String(code);
  }

  private static String time(double days) {
    Duration time = Duration.ofMillis(Math.round(days * Duration.ofDays(1).toMillis()));
    String text = String.format(Locale.ROOT, "%02d:%02d", time.toHours(), time.toMinutesPart());
    BigDecimal seconds = BigDecimal.valueOf(time.toMillis() % 60_000, 3);
    return seconds.signum() == 0
        ? text
        : text + (time.toSecondsPart() < 10 ? ":0" : ":") + plain(seconds);
  }

  private static String date(LocalDateTime time) {
    boolean wholeDay = time.toLocalTime().equals(LocalTime.MIDNIGHT);
    return wholeDay ? time.toLocalDate().toString() : time.toString();
  }
}
