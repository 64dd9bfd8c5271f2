package org.wortbaum.internal.fuzz;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.CRC32;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.TreebankReader;

/** A reader, and the first use of what it has read. Only an InputException may come out. */
enum Target {
  TREES {
    @Override
    void read(Path file) throws IOException {
      for (Sample sample : TreebankReader.read(file)) {
        String written = Brackets.write(sample.tree());
        if (!TreebankReader.parse(new Line("written", 1, written)).equals(sample.tree())) {
          throw new AssertionError("does not read back: " + written);
        }
      }
    }
  },
  RULES {
    @Override
    void read(Path file) throws IOException {
      new RuleGrammar(Rules.read(TextFile.lines(file))).productions();
    }
  },
  INFLECTION {
    @Override
    void read(Path file) throws IOException {
      Inflection inflection = Inflection.read(TextFile.lines(file));
      for (String pos : List.of("NOUN", "VERB", "ADJ")) {
        inflection.paradigm(inflection.guess("sagen", pos));
      }
    }
  },
  LEXICON {
    @Override
    void read(Path file) throws IOException {
      Wortbaum.german().withLexicon(file).parse("Zorbtüren");
    }
  },
  MODEL {
    @Override
    void read(Path file) throws IOException {
      reseal(file);
      Wortbaum.german().withModel(file).readings("unfreundlich", null, 2);
    }
  };

  private static final int LENGTH_AT = 12;
  private static final int HEADER_LENGTH = 20;

  abstract void read(Path file) throws IOException;

  /** No mutation would get past the checksum, but someone who crafts a model file does. */
  private static void reseal(Path model) throws IOException {
    byte[] bytes = Files.readAllBytes(model);
    int length = bytes.length - HEADER_LENGTH;
    if (length > 0) {
      CRC32 checksum = new CRC32();
      checksum.update(bytes, HEADER_LENGTH, length);
      ByteBuffer.wrap(bytes).position(LENGTH_AT).putInt(length).putInt((int) checksum.getValue());
      Files.write(model, bytes, StandardOpenOption.WRITE);
    }
  }
}
