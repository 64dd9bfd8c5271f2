package org.wortbaum.internal.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.wortbaum.internal.families.Evidence;
import org.wortbaum.internal.families.Families;
import org.wortbaum.internal.families.Family;
import org.wortbaum.internal.families.FamilyFile;
import org.wortbaum.internal.families.FamilyInduction;
import org.wortbaum.internal.families.LemmaSet;
import org.wortbaum.internal.families.Unrelated;
import org.wortbaum.internal.families.rules.RuleSet;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.language.LanguageFolder;

/** Compiles a language's families, and copies the rules that unlisted words need. */
public final class FamilyBuilder {
  private static final int LARGEST = 10;

  private FamilyBuilder() {}

  /** Writes into {@code out}, and returns a line for the build's report. */
  public static String build(LanguageFolder folder, Path out, Lexicon lexicon, Evidence evidence)
      throws IOException {
    Files.createDirectories(out);
    for (String name : List.of(Families.RULES, Families.UNRELATED, Families.ANALYZER_RULES)) {
      AtomicFile.write(
          out.resolve(name), Objects.requireNonNullElse(folder.bytes(name), new byte[0]));
    }
    List<Line> stems = new ArrayList<>(LanguageFolder.data(folder.own(Families.STEMS)));
    stems.addAll(participles(lexicon));
    // The reader knows a compressed file by its first bytes.
    try (OutputStream packed =
        new GZIPOutputStream(Files.newOutputStream(out.resolve(Families.STEMS)))) {
      packed.write(
          stems.stream().map(Line::text).collect(Collectors.joining("\n")).getBytes(UTF_8));
    }
    RuleSet rules =
        RuleSet.read(folder.own(Families.RULES), folder.own(Families.ANALYZER_RULES), stems);
    Unrelated unrelated = new Unrelated(folder.own(Families.UNRELATED));
    List<Family> families =
        FamilyInduction.supported(rules, LemmaSet.of(lexicon), unrelated.overruling(evidence));
    FamilyFile.write(families, out);
    return families.stream()
        .sorted(Comparator.comparingInt(family -> -family.members().size()))
        .limit(LARGEST)
        .map(family -> family.root().lemma() + " " + family.members().size())
        .collect(Collectors.joining(", ", rules.rules().size() + " rules; largest families: ", ""));
  }

  /** Past participles as listed stems. A particle verb has that of its simple verb. */
  private static List<Line> participles(Lexicon lexicon) {
    Inflection inflection = lexicon.inflection();
    return lexicon.entries().parallelStream()
        .filter(entry -> entry.pos().equals("VERB") && inflection.particle(entry).isEmpty())
        .flatMap(
            entry ->
                inflection.solidForms(entry).stream()
                    .filter(
                        form ->
                            form.feats().contains("VerbForm=Part")
                                && !form.feats().contains("Tense=Pres"))
                    .map(form -> entry.lemma() + " V participle " + form.text()))
        .distinct()
        .map(text -> new Line("the lexicon", 0, text))
        .toList();
  }
}
