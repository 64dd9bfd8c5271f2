package org.wortbaum.internal.learning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.wortbaum.internal.compiler.LanguageCompiler;
import org.wortbaum.internal.compiler.WordCounts;
import org.wortbaum.internal.learning.data.DataKind;
import org.wortbaum.internal.learning.data.LabelledWord;
import org.wortbaum.internal.learning.induction.FolderText;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.language.LanguageFolder;
import org.wortbaum.internal.treebank.Sample;

/** Learns a language from examples, and from a list of attested words if there is one. */
public final class Learner {
  private static final String PARAMETERS = "parameters.txt";

  /** The list as a folder holds it; empty for none. */
  private final String words;

  public Learner(List<Line> attested) {
    words = WordCounts.read(attested).text();
  }

  /** All files of the language's folder. */
  public Map<String, String> files(FolderText induced) {
    Map<String, String> files = new TreeMap<>(induced.files());
    try (InputStream bytes =
        Objects.requireNonNull(Learner.class.getResourceAsStream(PARAMETERS))) {
      files.put(PARAMETERS, new String(bytes.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!words.isEmpty()) {
      files.put(WordCounts.FILE, words);
    }
    return files;
  }

  /** The parser that these examples give, built in memory. */
  public Engine engine(List<LabelledWord> examples, Consumer<String> listener) {
    Map<String, String> files = files(FolderText.of(examples, unusable -> {}));
    try {
      return LanguageCompiler.of(LanguageFolder.inMemory("learned", files), listener).engine();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The parser that the trees of a treebank give. */
  public Engine ofTrees(List<Sample> samples) {
    Line nowhere = new Line("the treebank", 0, "");
    return engine(
        samples.stream()
            .map(it -> new LabelledWord(nowhere, DataKind.TREES, it.word(), it.tree()))
            .toList(),
        step -> {});
  }
}
