package org.wortbaum.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SortedLinesTest {
  private static SortedLines of(String... lines) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SortedLines.write(List.of(lines), bytes);
    return SortedLines.read(new ByteArrayInputStream(bytes.toByteArray()));
  }

  @Test
  void findsAllLinesOfAKeyInTheirOrder() throws IOException {
    SortedLines table = of("Öl\tn", "See\tm", "Seele\tf", "A\t", "See\tf", "Se e\tx");

    assertThat(table.find("See")).containsExactly("See\tm", "See\tf");
    assertThat(table.find("A")).containsExactly("A\t");
    assertThat(table.find("Öl")).containsExactly("Öl\tn");
    assertThat(table.all()).hasSize(6);
    assertThat(List.of("", "Se", "Seel", "See\tm", "Öle", "0"))
        .allSatisfy(key -> assertThat(table.find(key)).isEmpty());
  }

  @Test
  void anEmptyTableHasNothing() throws IOException {
    assertThat(of().find("See")).isEmpty();
  }
}
