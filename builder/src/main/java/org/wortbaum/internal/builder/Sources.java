package org.wortbaum.internal.builder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.wortbaum.internal.families.Evidence;
import org.wortbaum.internal.families.TreeEvidence;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.parser.Engine;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.TextFile;

/**
 * What a language's outside dictionaries give.
 *
 * @param attested hands over each attested form with its frequency class, from 1 to 22
 * @param frequency a form's frequency class, or zero
 * @param report lines on how well the import went
 * @param evidence what judges the links of word families, given the parser
 */
record Sources(
    Lexicon lexicon,
    Consumer<ObjIntConsumer<String>> attested,
    ToIntFunction<String> frequency,
    List<String> report,
    Function<Engine, Evidence> evidence) {

  static Sources of(String lang, Path data) throws IOException {
    Inflection inflection = Inflection.read(TextFile.lines(data.resolve("inflection.txt")));
    return switch (lang) {
      case "de" -> german(data, inflection);
      case "en" -> EnglishLexicon.sources(data, inflection);
      default -> throw new InputException("no dictionary is known for the language " + lang);
    };
  }

  private static Sources german(Path data, Inflection inflection) throws IOException {
    AttestedWords attested = AttestedWords.read();
    GermanLexicon entries = GermanLexicon.build(data, inflection, attested);
    Lexicon lexicon =
        Lexicon.of(inflection, entries.listed(), entries.induced(), attested::frequency);
    return new Sources(
        lexicon,
        attested::forEach,
        attested::frequency,
        entries.report(),
        engine -> new TreeEvidence(engine, false));
  }
}
