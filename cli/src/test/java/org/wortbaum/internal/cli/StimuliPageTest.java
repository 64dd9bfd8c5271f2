package org.wortbaum.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wortbaum.internal.text.TextFile;

/** Runs the commands of the manual's page on picking stimuli, as they are printed. */
@DisabledOnOs(OS.WINDOWS)
class StimuliPageTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");

  @Test
  void thePageEndsWithFortyMatchedPairs(@TempDir Path folder) throws Exception {
    String script =
        "set -euo pipefail\nwortbaum() { \"$JAVA\" -XX:+UseSerialGC "
            + Main.class.getName()
            + " \"$@\"; }\n"
            + BLOCK
                .matcher(Files.readString(Path.of("../docs/stimuli.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    ProcessBuilder shell =
        new ProcessBuilder("bash", Files.writeString(folder.resolve("page.sh"), script).toString())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = shell.start();
    String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(messages).isZero();

    Run table = new Run(0, Files.readString(folder.resolve("stimuli.tsv")), "");
    List<String> branching = DatabaseCommandsTest.column(table, "branching");
    assertThat(DatabaseCommandsTest.column(table, "word")).hasSize(80).doesNotHaveDuplicates();
    assertThat(DatabaseCommandsTest.column(table, "morphemes")).containsOnly("3");
    assertThat(branching.subList(0, 40)).containsOnly("left");
    assertThat(branching.subList(40, 80)).containsOnly("right");
    for (String matched : List.of("frequency_class", "letters")) {
      List<String> values = DatabaseCommandsTest.column(table, matched);
      assertThat(values.subList(0, 40)).isEqualTo(values.subList(40, 80));
    }
    assertThat(TextFile.lines(folder.resolve("stimuli.xlsx"))).hasSize(81);
    assertThat(Files.readString(folder.resolve("pair.tex")).split("begin\\{forest}", -1))
        .hasSize(3);
    assertThat(folder.resolve("pair.pdf")).isNotEmptyFile();
  }
}
