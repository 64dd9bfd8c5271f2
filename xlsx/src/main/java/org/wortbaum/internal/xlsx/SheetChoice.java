package org.wortbaum.internal.xlsx;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Remarks;
import org.wortbaum.internal.text.Typography;

/** Chooses the sheet that is read. */
final class SheetChoice {
  private SheetChoice() {}

  /** The one with the wanted name or number, or else the first visible one that holds anything. */
  static Sheet of(String name, List<Sheet> sheets, @Nullable String wanted) throws IOException {
    return wanted == null ? firstFilled(name, sheets) : named(name, sheets, wanted);
  }

  private static Sheet named(String name, List<Sheet> sheets, String wanted) {
    for (Sheet sheet : sheets) {
      if (Typography.clean(sheet.getName()).equalsIgnoreCase(Typography.clean(wanted))) {
        return sheet;
      }
    }
    int number = wanted.matches("[0-9]{1,6}") ? Integer.parseInt(wanted) : 0;
    if (number < 1 || number > sheets.size()) {
      throw new InputException(
          name + ": no sheet '" + wanted + "'; --sheet can be " + names(sheets));
    }
    return sheets.get(number - 1);
  }

  private static Sheet firstFilled(String name, List<Sheet> sheets) throws IOException {
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (new FilledRows(sheet).next() != null) {
        filled.add(sheet);
      }
    }
    Sheet chosen =
        filled.stream()
            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
            .findFirst()
            .orElse(sheets.get(0));
    filled.remove(chosen);
    if (!filled.isEmpty()) {
      Remarks.say(
          "%s: only the sheet '%s' is read, not %s; for a word list, --sheet chooses"
              .formatted(name, chosen.getName(), names(filled)));
    }
    return chosen;
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream().map(sheet -> "'" + sheet.getName() + "'").collect(joining(", "));
  }
}
