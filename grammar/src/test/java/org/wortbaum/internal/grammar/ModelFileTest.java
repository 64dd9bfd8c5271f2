package org.wortbaum.internal.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.Tree;

class ModelFileTest {
  private final Model model = train(PcfgTest.TREES);
  private final byte[] bytes = ModelFile.bytes(model);

  @Test
  void readsWhatItWrote(@TempDir Path directory) throws IOException {
    ModelFile.write(model, directory.resolve("model"));
    assertThat(ModelFile.read(directory.resolve("model"))).isEqualTo(model);
  }

  @Test
  void keepsTheLanguage() throws IOException {
    assertThat(read(bytes).language()).isEmpty();
    for (Map<String, Double> numbers : List.of(Map.<String, Double>of(), Map.of("guess", 15.5))) {
      Model english = model.withLanguage("en", numbers);
      assertThat(read(ModelFile.bytes(english))).isEqualTo(english);
    }
  }

  @Test
  void theOrderOfTheTreesDoesNotChangeTheBytes() {
    List<Tree> reversed = new ArrayList<>(PcfgTest.TREES);
    Collections.reverse(reversed);
    assertThat(ModelFile.bytes(train(reversed))).isEqualTo(bytes);
  }

  @Test
  void namesAForeignANewerAndAnAlteredFile() {
    assertThatThrownBy(() -> read(altered(0))).hasMessageStartingWith("m: not a Wortbaum model");
    assertThatThrownBy(() -> read(altered(11))).hasMessageContaining("needs a newer Wortbaum");
    assertThatThrownBy(() -> read(altered(40))).hasMessageContaining("checksum");
  }

  @Test
  void refusesEveryCutAndEveryAlteredByte() {
    for (int i = 1; i < bytes.length; i++) {
      int at = i;
      assertThatThrownBy(() -> read(Arrays.copyOf(bytes, at))).hasMessageContaining("cut short");
      assertThatThrownBy(() -> read(altered(at))).isInstanceOf(InputException.class);
    }
  }

  @Test
  void checksLengthsBehindAGoodChecksum() {
    byte[] hugeList = {-1, -1, -1, -1, 7};
    assertThatThrownBy(() -> read(ModelFile.withHeader(1, hugeList)))
        .hasMessageContaining("longer than the file");
    for (int at = ModelFile.HEADER_LENGTH; at < bytes.length; at++) {
      byte[] body = Arrays.copyOfRange(altered(at), ModelFile.HEADER_LENGTH, bytes.length);
      Throwable fault =
          catchThrowable(
              () -> GrammarText.write(read(ModelFile.withHeader(1, body)), new StringBuilder()));
      assertThat(fault == null || fault instanceof InputException).as("%s", fault).isTrue();
    }
  }

  private byte[] altered(int at) {
    byte[] copy = bytes.clone();
    copy[at] ^= 0x42;
    return copy;
  }

  private static Model read(byte[] file) throws IOException {
    return ModelFile.read("m", new ByteArrayInputStream(file));
  }

  private static Model train(List<Tree> trees) {
    return Model.train(trees, PcfgTest.INITIAL, Settings.PAPER)
        .withWeights(new FeatureWeights(new int[] {0, 7, (1 << 20) - 1}, new float[] {1, -2, 3}));
  }
}
