package org.wortbaum.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[1 << 20]);
                      assertThat(file).hasContent("old");
                      throw new IOException("disk full");
                    }))
        .hasMessage("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("f");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.writeText(link, out -> out.write("Tür"));
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(file)).isEqualTo("Tür");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void namesTheTargetNotTheDraft() {
    Path file = folder.resolve("missing/f");
    assertThatThrownBy(() -> AtomicFile.writeString(file, ""))
        .hasMessage(file + ": its directory does not exist");
  }

  @Test
  void removesTheDraftsOfKilledRunsAndNoOthers() throws IOException {
    Files.writeString(folder.resolve(".wortbaum-dead.tmp"), "half");
    Path begun = Files.createFile(folder.resolve(".wortbaum-0.tmp"));
    Path notes = Files.writeString(folder.resolve(".wortbaum-notes.tmp"), "mine");
    Path busy = Files.writeString(folder.resolve(".wortbaum-1.tmp"), "half");
    try (FileChannel channel = FileChannel.open(busy, StandardOpenOption.WRITE)) {
      channel.lock();
      AtomicFile.writeText(
          folder.resolve("outer"), out -> AtomicFile.writeString(folder.resolve("inner"), ""));
    }
    assertThat(folder.toFile().listFiles())
        .extracting(File::toPath)
        .containsExactlyInAnyOrder(
            begun, notes, busy, folder.resolve("outer"), folder.resolve("inner"));
  }
}
