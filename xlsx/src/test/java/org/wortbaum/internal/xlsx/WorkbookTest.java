package org.wortbaum.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.Remarks;
import org.wortbaum.internal.text.TextFile;

class WorkbookTest {
  private final List<String> remarks = new ArrayList<>();
  private final Remarks listening = Remarks.to(remarks::add);

  @AfterEach
  void stopListening() {
    listening.close();
  }

  @Test
  void readsWhatLibreOfficeWrote() throws IOException {
    assertThat(lines(saved("libreoffice.xlsx"), "wörter")).isEqualTo(rows("Baumhaus\t"));
    assertThat(remarks).isEmpty();
  }

  @Test
  void namesTheFormulasThatOpenpyxlLeftWithoutAValue() throws IOException {
    assertThat(lines(saved("openpyxl.xlsx"), "2")).isEqualTo(rows("\t"));
    assertThat(remarks).singleElement().asString().contains("stored value").endsWith(": A8, B8");
  }

  private static List<String> rows(String formulas) {
    return List.of(
        "Wort\tWert",
        "Haustür\t2024-05-01",
        "Baum\t4006381333931",
        "Uhr\t13:30",
        "Stadt\t01067",
        "Anteil\t12.5%",
        "Dauer\t36:00",
        formulas,
        "Tag\t2024-05-01T13:30",
        "Nummer\t012-345");
  }

  @Test
  void namesTheSheetsThatAreNotRead() throws IOException {
    byte[] file = saved("libreoffice.xlsx");
    assertThat(lines(file)).containsExactly("Meine Sammlung");
    assertThat(remarks).singleElement().asString().contains("'Deckblatt' is read, not 'Wörter'");
    assertThatThrownBy(() -> lines(file, "3"))
        .hasMessage("f: no sheet '3'; --sheet can be 'Deckblatt', 'Wörter'");
    assertThatThrownBy(() -> lines(new byte[] {'a'}, "1")).hasMessageContaining("is no xlsx");
  }

  @Test
  void eachSheetDeclaresItsSize() throws IOException {
    byte[] file = written("word\tnote\n" + "Haus\tneu\n".repeat(3), 3);
    Map<String, String> parts = new HashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
        parts.put(part.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    assertThat(parts.get("xl/worksheets/sheet1.xml")).contains("<dimension ref=\"A1:B3\"/>");
    assertThat(parts.get("xl/worksheets/sheet2.xml")).contains("<dimension ref=\"A1:B2\"/>");
    assertThat(parts.get("xl/styles.xml")).containsOnlyOnce("<cellStyles");
  }

  @Test
  void readsTheFirstFilledSheetAsItsOwnerSeesIt() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(file, "test", null)) {
      workbook.newWorksheet("empty");
      Worksheet hidden = workbook.newWorksheet("hidden");
      hidden.setVisibilityState(VisibilityState.HIDDEN);
      hidden.value(0, 0, "Geheimnis");
      Worksheet sheet = workbook.newWorksheet("words");
      sheet.value(0, 0, "Haustür");
      sheet.value(0, 1, 0.1 + 0.2);
      sheet.value(0, 2, LocalDate.of(2024, 5, 1));
      sheet.style(0, 2).format("dd.mm.yyyy").set();
      sheet.formula(2, 0, "-heit");
      sheet.value(2, 1, "two_x000D_\nlines");
      sheet.value(3, 1, 12);
    }
    assertThat(lines(file.toByteArray()))
        .containsExactly("Haustür\t0.3\t2024-05-01", "", "-heit\ttwo lines\t", "\t12\t");
  }

  @Test
  void whatLooksLikeAFormulaOrANumberStaysText() throws IOException {
    String table = "word\tnote\n=1+1\t-heit\n007\t\"\"\"a\"\"\"\n_x0041_\t<&>\n";
    byte[] file = written(table, 100);
    assertThat(lines(file)).isEqualTo(table.lines().toList());
    try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
      assertThat(workbook.getFirstSheet().read().stream().flatMap(row -> row.stream()))
          .hasSize(8)
          .allMatch(cell -> cell.getType() == CellType.STRING);
    }
  }

  @Test
  void aFullSheetGoesOnUnderTheSameHeader() throws IOException {
    byte[] file = written("word\n" + "Haus\n".repeat(2499) + "Baum\n", 2500);
    assertThat(lines(file)).hasSize(2500);
    try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
      assertThat(workbook.getSheet(1).orElseThrow().read())
          .extracting(row -> row.getCellText(0))
          .containsExactly("word", "Baum");
    }
  }

  @Test
  void refusesWhatIsTooLargeOrCutOffOrNoWorkbook() throws IOException {
    byte[] large = written("word\n" + ("a".repeat(30_000) + "\n").repeat(40), 100);
    assertThatThrownBy(() -> new XlsxWorkbooks(1).rows("f", new ByteArrayInputStream(large), null))
        .hasMessage("f: unpacks to more than 1 MiB; save it as CSV");
    assertThatThrownBy(() -> lines(Arrays.copyOf(large, 500))).hasMessageContaining("cut off");
    assertThatThrownBy(() -> lines(zip("word/document.xml")))
        .hasMessageContaining("save it as xlsx");
    assertThatThrownBy(() -> lines(zip("xl/workbook.xml"))).hasMessageContaining("is damaged");
    assertThatThrownBy(() -> written("a".repeat(40_000) + "\n", 100)).hasMessageContaining("row 1");
  }

  private static byte[] zip(String entry) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      zip.putNextEntry(new ZipEntry(entry));
    }
    return file.toByteArray();
  }

  private static byte[] written(String table, int rowsInSheet) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    SheetWriter.workbook(out -> out.write(table.getBytes(UTF_8)), Set.of("count"), rowsInSheet)
        .writeTo(file);
    return file.toByteArray();
  }

  private static byte[] saved(String name) throws IOException {
    try (InputStream file = WorkbookTest.class.getResourceAsStream(name)) {
      return file.readAllBytes();
    }
  }

  private static List<String> lines(byte[] file) throws IOException {
    return lines(file, null);
  }

  private static List<String> lines(byte[] file, @Nullable String sheet) throws IOException {
    List<String> lines = new ArrayList<>();
    try (TextFile text = TextFile.of("f", new ByteArrayInputStream(file), null, sheet)) {
      for (Line line = text.next(); line != null; line = text.next()) {
        lines.add(line.text());
      }
    }
    return lines;
  }
}
