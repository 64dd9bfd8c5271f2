package org.wortbaum.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.xlsx.SheetWriter;

/** The formats that other programs read: SMOR's, break points and xlsx. */
class ExchangeFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Vermittlungsgespräche; vermitteln<V>ung<NN><SUFF>Gespräch; Vermittlung<->s<#>gespräch; <+NN><Neut><Nom><Pl>
          Hundehütten;   Hund<NN>Hütte;            Hund<->e<#>hütte;     <+NN><Fem><Acc><Pl>
          Hochhäusern;   hoch<ADJ>Haus;            Hoch<#>haus;          <+NN><Neut><Dat><Pl>
          US-Präsident;  {US}-<TRUNC>Präsident;    {US}-<TRUNC>Präsident; <+NN><Masc><Nom><Sg>
          Haus-;         {Haus}-<TRUNC>;           {Haus}-<TRUNC>;       <+TRUNC>
          lesbarem;      lesen<V>bar<SUFF>;        les<~>bar;            <+ADJ><Pos><Masc><Dat><Sg><St>
          aufgab;        auf<VPART>geben;          auf<#>geben;          <+V><3><Sg><Past><Ind>
          aufzugeben;    auf<VPART>geben;          auf<#>geben;          <+V><Inf><zu>
          im;            in;                       in;                   <+PREPART><Neut><Dat><Sg>
          zur;           zu;                       zu;                   <+PREPART><Fem><Dat><Sg>
          mit;           mit;                      mit;                  <+PREP><Dat>
          dem;           die;                      die;                  <+ART><Def><Masc><Dat><Sg><St>
          meinem;        meine;                    meine;                <+POSS><Attr><Neut><Dat><Sg>
          er;            sie;                      sie;                  <+PPRO><Pers><3><Sg><Masc><Nom>
          sich;          sie;                      sie;                  <+PPRO><Refl><3><Pl><NoGend><Dat>
          nicht;         nicht;                    nicht;                <+PTCL><Neg>
          ,;             ,;                        ,;                    <+PUNCT><Comma>
          (;             (;                        (;                    <+PUNCT><Left>
          ?;             ?;                        ?;                    <+PUNCT><Norm>
          """)
  void smorAndItsLemmaStyle(String word, String stem, String lemma, String tags) {
    assertThat(Run.of("parse", "--format", "smor", word).out().lines()).contains(stem + tags);
    assertThat(Run.of("parse", "--format", "smor-lemma", word).out().lines())
        .contains(lemma + tags);
  }

  @ParameterizedTest
  @CsvSource({
    "Hundehütten, morpheme, Hunde|hütten",
    "HAUSTUERSCHLUESSEL, morpheme, HAUS|TUER|SCHLUESSEL",
    "aufzugeben, morpheme, auf|zugeben",
    "US-Haustür, morpheme, US-Haus|tür",
    "Wohnungstüren, morpheme, Wohn|ungs|türen",
    "Wohnungstüren, compound, Wohnungs|türen",
    "Tu\u0308rgriff, morpheme, Tu\u0308r|griff"
  })
  void breaksKeepTheWordAsTyped(String word, String depth, String marked) {
    assertThat(Run.of("parse", "--format", "breaks", "--depth", depth, word).out())
        .isEqualTo(marked + "\n");
  }

  @Test
  void theMarkCanBeChosen() {
    assertThat(Run.of("parse", "--format", "breaks", "--mark", "U+00AD", "Haustür").out())
        .isEqualTo("Haus\u00ADtür\n");
    assertThat(Run.of("parse", "--format", "breaks", "--mark", "&shy;", "Haustür").out())
        .isEqualTo("Haus&shy;tür\n");
    assertThat(Run.of("parse", "--mark", "-", "Haustür").exit()).isEqualTo(2);
  }

  @Test
  void workbooksGoInAndComeOut(@TempDir Path folder) throws IOException {
    String words = workbook(folder.resolve("words.xlsx"), "Nr\tWort\n1\tSommerkleid\n2\n3\t=1+1\n");
    String lexicon = workbook(folder.resolve("own.xlsx"), "Struktur\tLemma\nWHOLE\tSommerkleid\n");
    String parsed = folder.resolve("parsed.xlsx").toString();
    Run run = Run.of("parse", "-i", words, "--lexicon", lexicon, "--format", "xlsx", "-o", parsed);
    assertThat(run.exit()).isZero();
    assertThat(run.err()).hasLineCount(2).contains("column 2, 'Wort'", "passed over: line 3");
    assertThat(Files.readAllBytes(Path.of(parsed))).startsWith('P', 'K');
    assertThat(column(parsed, "parts")).startsWith("Sommerkleid");
    assertThat(column(parsed, "word")).containsExactly("Sommerkleid", "=1+1");
    assertThat(column(parsed, "Nr")).containsExactly("1", "3");
  }

  private static List<String> column(String file, String name) {
    String tsv = Run.of("parse", "-i", file, "--column", name, "--format", "tsv").out();
    return tsv.lines().skip(1).map(line -> line.substring(0, line.indexOf('\t'))).toList();
  }

  private static String workbook(Path file, String table) throws IOException {
    AtomicFile.write(file, SheetWriter.workbook(out -> out.write(table.getBytes(UTF_8)), Set.of()));
    return file.toString();
  }
}
