package org.wortbaum.internal.cli.labelling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.cli.input.ColumnChoice;
import org.wortbaum.internal.text.Remarks;

class ListFileTest {
  @Test
  void asksForTheColumnWhereSeveralCouldHoldTheWords() throws IOException {
    ListFile list = of("Adjektiv;Verb\nlesbar;lesen\nessbar;essen\nlesbar;lesen\n");
    assertThat(list.columns()).isEqualTo(new ColumnChoice(List.of("Adjektiv", "Verb"), true));
    assertThatThrownBy(() -> list.words(null)).hasMessageEndingWith("--column (Adjektiv, Verb)");
    assertThat(list.words("Adjektiv")).containsExactly("lesbar", "essbar");
    assertThat(of("Adjektiv;Quelle\nlesbar;Zeitung\n").words(null)).containsExactly("lesbar");
  }

  @Test
  void aFirstRowOfUnknownNamesMayBeAHeaderOrNot() throws IOException {
    ListFile list = of("Fundwort;Fundort\nlesbar;Zeitung\nessbar;Roman\n");
    assertThat(list.columns().values()).containsExactly("Fundwort", "Fundort", "1", "2");
    assertThat(list.words("Fundwort")).containsExactly("lesbar", "essbar");
    assertThat(list.words("1")).containsExactly("Fundwort", "lesbar", "essbar");
  }

  @Test
  void namesWhatIsTooLongForAWord() throws IOException {
    List<String> remarks = new ArrayList<>();
    Remarks listening = Remarks.to(remarks::add);
    try (listening) {
      assertThat(of("Tor\n" + "a".repeat(129)).words(null)).containsExactly("Tor");
    }
    assertThat(remarks).containsExactly("list: passed over as too long for a word: line 2");
    assertThatThrownBy(() -> of("# nothing\n").words(null)).hasMessage("list: holds no words");
  }

  private static ListFile of(String content) {
    return new ListFile("list", content.getBytes(UTF_8), null, null);
  }
}
