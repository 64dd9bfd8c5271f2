package org.wortbaum.internal.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.compiler.sources.Sources;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.language.LanguageFolder;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.TreebankReader;

/**
 * What a language's weights are trained on.
 *
 * @param files the labelled trees of each file, those that are held out included
 * @param treebank the labelled trees to train on
 * @param forGrammar the trees that the PCFG is counted from
 * @param all the labelled trees and the generated ones
 */
record TrainingSet(
    Map<String, List<Sample>> files,
    List<Sample> treebank,
    List<Sample> forGrammar,
    List<Sample> all) {
  static TrainingSet read(
      LanguageFolder folder,
      Rules rules,
      Parameters parameters,
      SettledWords settled,
      UsualReadings usual,
      Sources sources)
      throws IOException {
    Map<String, List<Sample>> files = new TreeMap<>();
    List<Sample> treebank = trees(folder, "treebank/", settled, files);
    trees(folder, "held-out/", settled, files);
    // The inherited weights have learned all else.
    if (folder.base() != null) {
      return new TrainingSet(files, treebank, treebank, treebank);
    }
    List<Sample> all = new ArrayList<>(treebank);
    all.addAll(
        GeneratedSamples.lexemes(
            treebank, settled, sources, parameters.count(Setting.TRAINING_LEXEMES)));
    List<Sample> forGrammar =
        parameters.of(Setting.UNSEEN_WORDS) > 0 || treebank.isEmpty() ? List.copyOf(all) : treebank;
    LanguageFolder.data(folder.own("rivals.txt")).forEach(line -> all.add(settled.rival(line)));
    all.addAll(sources.samples());
    all.addAll(GeneratedSamples.leaves(all, rules, sources.lexicon(), settled));
    all.addAll(
        GeneratedSamples.rareWords(all, settled, sources, parameters.count(Setting.RARE_WORDS)));
    all.addAll(InflectedSamples.of(all, rules, sources));
    all.addAll(usual.samples(settled));
    return new TrainingSet(files, treebank, forGrammar, all);
  }

  private static List<Sample> trees(
      LanguageFolder folder,
      String subfolder,
      SettledWords settled,
      Map<String, List<Sample>> files)
      throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (String name : folder.list(subfolder)) {
      List<Sample> ofFile =
          TreebankReader.items(folder.own(name)).stream().map(settled::sample).toList();
      files.put(name, ofFile);
      samples.addAll(ofFile);
    }
    return samples;
  }

  /** Writes each file into the image, with its trees in full. */
  void write(Path out) throws IOException {
    for (var file : files.entrySet()) {
      Path copy = out.resolve(file.getKey());
      Files.createDirectories(copy.getParent());
      AtomicFile.writeText(
          copy,
          writer -> {
            for (Sample sample : file.getValue()) {
              writer.append(
                  Brackets.escape(sample.word()) + "\t" + Brackets.write(sample.tree()) + "\n");
            }
          });
    }
  }
}
