package org.wortbaum.internal.cli.labelling;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wortbaum.internal.cli.labelling.Labelling.Standing;
import org.wortbaum.internal.text.Remarks;
import org.wortbaum.internal.treebank.Tree;

class LabellingTest {
  private static final Tree DOOR = Tree.leaf("N", "Tür");
  private static final Tree ROOF = Tree.leaf("N", "Dach");

  private Path file;
  private Path queue;
  private Labelling labelling;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    file = folder.resolve("t");
    queue = folder.resolve("t.queue");
    labelling = Labelling.open(file);
    labelling.load(List.of("Tür", "Dach", "Tor"), false);
  }

  @AfterEach
  void close() throws IOException {
    labelling.close();
  }

  @Test
  void aRestartGoesOnAndCanUndoAndRedo() throws IOException {
    edit("# mine\nHaus\t(N Haus)");
    labelling.load(List.of("Haus", "Tür", "#Tag", ":undo", "Dach"), true);
    assertThat(labelling.current()).isEqualTo("Tür");
    labelling.choose("Tür", DOOR);
    labelling.skip("#Tag");
    labelling.skip(":undo");
    assertThat(Files.readString(file)).isEqualTo("# mine\nHaus\t(N Haus)\nTür\t(N Tür)\n");
    restart();
    assertThat(labelling.current()).isEqualTo("Dach");
    labelling.undo();
    labelling.undo();
    assertThat(labelling.current()).isEqualTo("#Tag");
    labelling.undo();
    assertThat(labelling.previous()).isNull();
    assertThat(Files.readString(file)).isEqualTo("# mine\nHaus\t(N Haus)\n");
    restart();
    labelling.redo();
    labelling.redo();
    assertThat(labelling.current()).isEqualTo(":undo");
    assertThat(labelling.treebank().trees("Tür")).containsExactly(DOOR);
  }

  @Test
  void aNewDecisionLeavesWhatCanBeRedoneForOtherWords() throws IOException {
    labelling.choose("Tür", DOOR);
    labelling.choose("Dach", ROOF);
    labelling.undo();
    labelling.undo();
    labelling.choose("Tür", Tree.leaf("Name", "Tür"));
    labelling.redo();
    assertThat(labelling.undone()).isNull();
    assertThat(Files.readString(file)).isEqualTo("Tür\t(Name Tür)\nDach\t(N Dach)\n");
  }

  @Test
  void anEarlierWordIsChangedInItsPlace() throws IOException {
    labelling.choose("Tür", DOOR);
    labelling.choose("Dach", ROOF);
    labelling.choose("Tür", Tree.leaf("Name", "Tür"));
    assertThat(Files.readString(file)).isEqualTo("Tür\t(Name Tür)\nDach\t(N Dach)\n");
    labelling.undo();
    assertThat(Files.readString(file)).isEqualTo("Tür\t(N Tür)\nDach\t(N Dach)\n");
    labelling.skip("Tür");
    assertThat(Files.readString(file)).isEqualTo("Dach\t(N Dach)\n");
    assertThat(labelling.words(Standing.SKIPPED)).containsExactly("Tür");
  }

  @Test
  void undoTakesBackALineThatWasEditedAndRedoReturnsTheEdit() throws IOException {
    labelling.choose("Tür", DOOR);
    edit("# Türen\r\nTür\t(Name Tür)\tsic\r\n");
    labelling.undo();
    assertThat(Files.readString(file)).isEqualTo("# Türen\r\n");
    restart();
    labelling.redo();
    assertThat(Files.readString(file)).isEqualTo("# Türen\r\nTür\t(Name Tür)\tsic\r\n");
  }

  @Test
  void theFileDecidesWhichWordsAreLabelled() throws IOException {
    labelling.choose("Dach", ROOF);
    labelling.choose("Tür", DOOR);
    labelling.skip("Tor");
    edit("Dach\t(N Dach)\nTor\t(N Tor)\nWand\t(N Wand)\n");
    assertThat(labelling.words(Standing.OPEN)).containsExactly("Tür");
    assertThat(labelling.words(Standing.LABELLED)).containsExactly("Dach", "Tor");
    assertThat(labelling.words()).containsExactly("Tür", "Dach", "Tor", "Wand");
    for (Standing standing : Standing.values()) {
      assertThat(labelling.count(standing)).isEqualTo(labelling.words(standing).size());
    }
  }

  @Test
  void aSkippedWordKeepsItsPlaceOverARestart() throws IOException {
    labelling.skip("Dach");
    labelling.skip("Tür");
    restart();
    assertThat(labelling.words()).containsExactly("Tür", "Dach", "Tor");
    assertThat(labelling.first(Standing.SKIPPED)).isEqualTo("Tür");
    assertThat(labelling.count(Standing.SKIPPED)).isEqualTo(2);
  }

  @Test
  void theNextStepRemovesTheDraftThatAKillLeft() throws IOException {
    Path draft = Files.writeString(file.resolveSibling(".wortbaum-dead.tmp"), "Tür");
    labelling.skip("Tür");
    assertThat(draft).doesNotExist();
  }

  @Test
  void aFileThatIsMovedAwayAndBackLosesNothing() throws IOException {
    labelling.choose("Tür", DOOR);
    Path away = Files.move(file, file.resolveSibling("away"));
    labelling.refresh();
    assertThat(labelling.isMissing()).isTrue();
    assertThat(labelling.current()).isEqualTo("Tür");
    assertThat(labelling.previous()).isNull();
    Files.move(away, file);
    labelling.refresh();
    assertThat(labelling.isMissing()).isFalse();
    assertThat(labelling.previous()).isEqualTo("Tür");
  }

  /** A file that changes under the step stops it between its writes, as a kill would. */
  @Test
  void aStepThatBreaksOffCanBeTakenAgain() throws IOException {
    labelling.choose("Tür", DOOR);
    Path away = Files.move(file, file.resolveSibling("away"));
    assertThatThrownBy(labelling::undo).hasMessageContaining("was changed");
    String between = Files.readString(queue);
    Files.move(away, file);
    restart();
    assertThat(labelling.undone()).isNull();
    labelling.undo();
    assertThat(file).isEmptyFile();

    // This is what a kill leaves right after the treebank was written.
    Files.writeString(queue, between);
    restart();
    assertThat(labelling.current()).isEqualTo("Tür");
    assertThat(labelling.previous()).isNull();
    labelling.redo();
    assertThat(Files.readString(file)).isEqualTo("Tür\t(N Tür)\n");
    assertThat(labelling.undone()).isNull();
  }

  @Test
  void undoAndRedoPassThroughEveryStateOfAnySeries() throws IOException {
    Random random = new Random(1);
    List<List<String>> states = new ArrayList<>(List.of(states()));
    while (states.size() < 25) {
      String word = random.nextBoolean() ? "Tür" : "Dach";
      if (random.nextInt(3) == 0) {
        labelling.skip(word);
      } else {
        labelling.choose(word, random.nextBoolean() ? DOOR : ROOF);
      }
      if (!states().equals(states.get(states.size() - 1))) {
        states.add(states());
      }
    }
    for (int i = states.size() - 2; i >= 0; i--) {
      labelling.undo();
      assertThat(states()).isEqualTo(states.get(i));
    }
    assertThat(labelling.previous()).isNull();
    restart();
    for (List<String> state : states.subList(1, states.size())) {
      labelling.redo();
      assertThat(states()).isEqualTo(state);
    }
    assertThat(labelling.undone()).isNull();
  }

  @Test
  void aQueueWithDecisionsAfterItsWordsGoesOn() throws IOException {
    Files.writeString(file, "Tür\t(N Tür)\n");
    Files.writeString(queue, "# Old.\nTür\t(N Tür)\nWand\t(N Wand)\nDach\tskipped\nTor\n");
    restart();
    assertThat(labelling.words(Standing.OPEN)).containsExactly("Wand", "Tor");
    labelling.undo();
    assertThat(labelling.standing("Dach")).isEqualTo(Standing.OPEN);
    assertThat(labelling.previous()).isEqualTo("Tür");
  }

  @Test
  void aListDropsOnlyOpenWordsAndOnlyIfAsked() throws IOException {
    labelling.skip("Tür");
    List<String> remarks = new ArrayList<>();
    Remarks listening = Remarks.to(remarks::add);
    try (listening) {
      labelling.load(List.of("Wand"), false);
      labelling.load(List.of("Tor", "Zaun"), true);
    }
    assertThat(remarks).containsExactly("a new list has dropped these open words: Dach, Wand");
    assertThat(labelling.words()).containsExactly("Tür", "Tor", "Zaun");
  }

  @Test
  void refusesFilesThatItWouldSpoil() throws IOException {
    assertThatThrownBy(() -> Labelling.open(file)).hasMessageContaining("another server");
    Files.writeString(file, "(N Haus)\n", UTF_16);
    assertThatThrownBy(this::restart).hasMessageContaining("plain UTF-8");
    Files.writeString(file, "Haus\nDach\n");
    assertThatThrownBy(this::restart).hasMessageStartingWith("t:1: expected a tree");
  }

  private List<String> states() {
    return List.of(labelling.state("Tür"), labelling.state("Dach"));
  }

  private void edit(String content) throws IOException {
    Files.writeString(file, content);
    labelling.refresh();
  }

  private void restart() throws IOException {
    labelling.close();
    labelling = Labelling.open(file);
  }
}
