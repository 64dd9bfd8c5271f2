package org.wortbaum.internal.builder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.builder.sources.Sources;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Sample;

/**
 * What a language's weights are trained on.
 *
 * @param treebank the labelled trees
 * @param all those and the generated ones
 */
record TrainingSet(List<Sample> treebank, List<Sample> all) {
  static TrainingSet read(Path data, Path out, Rules rules, SettledWords settled, Sources sources)
      throws IOException {
    List<Sample> treebank = trees(data.resolve("treebank"), out, settled);
    trees(data.resolve("held-out"), out, settled);
    List<Sample> all = new ArrayList<>(treebank);
    all.addAll(GeneratedSamples.lexemes(treebank, settled, sources));
    all.addAll(sources.samples());
    all.addAll(GeneratedSamples.leaves(all, rules, sources.lexicon()));
    all.addAll(InflectedSamples.of(all, rules, sources));
    return new TrainingSet(treebank, all);
  }

  /** Reads a folder's files, and writes them into the jar as full trees. */
  private static List<Sample> trees(Path folder, Path out, SettledWords settled)
      throws IOException {
    List<Sample> samples = new ArrayList<>();
    if (!Files.isDirectory(folder)) {
      return samples;
    }
    Path copy = Files.createDirectories(out.resolve(folder.getFileName()));
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        StringBuilder text = new StringBuilder();
        for (Line line : TextFile.lines(file)) {
          if (line.text().isBlank() || line.text().startsWith("#")) {
            text.append(line.text()).append('\n');
          } else {
            Sample sample = settled.sample(line);
            samples.add(sample);
            text.append(Brackets.escape(sample.word()))
                .append('\t')
                .append(Brackets.write(sample.tree()))
                .append('\n');
          }
        }
        AtomicFile.writeText(copy.resolve(file.getFileName()), writer -> writer.append(text));
      }
    }
    return samples;
  }
}
