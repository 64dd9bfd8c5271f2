package org.wortbaum.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.NotEmpty;
import org.junit.jupiter.api.Test;
import org.wortbaum.Analysis;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.cli.format.BracketFormat;
import org.wortbaum.internal.cli.format.BreakFormat;
import org.wortbaum.internal.cli.format.ConlluFormat;
import org.wortbaum.internal.cli.format.Format;
import org.wortbaum.internal.cli.format.JsonFormat;
import org.wortbaum.internal.cli.format.SmorFormat;
import org.wortbaum.internal.cli.format.TreeFormat;
import org.wortbaum.internal.cli.format.TsvFormat;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.cli.pictures.SvgPainter;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

class FormatTest {
  private static final Format.Readings HUTS =
      reading(
          Pos.NOUN,
          new Node(
              "N",
              "Hundehütte",
              0,
              10,
              Formation.COMPOUNDING,
              List.of(leaf("N", "Hund", 0), leaf("Link", "e", 4), leaf("N", "Hütte", 5))),
          "Case=Nom|Gender=Fem|Number=Plur",
          "Case=Acc|Gender=Fem|Number=Plur");
  private static final String BRACKETS = "(N (N Hund) (Link e) (N Hütte))";

  @Test
  void tree() {
    assertThat(write(new TreeFormat(HUTS, true), "Hundehütten"))
        .isEqualTo(
            """
            Hundehütten → Hundehütte  NOUN  Gender=Fem|Number=Plur  98.0 %
            N Hundehütte
            ├─ N Hund
            ├─ Link e
            └─ N Hütte

            """);
  }

  @Test
  void jsonl() {
    assertThat(write(new JsonFormat(HUTS, Engines.bundled("de")), "Hundehütten"))
        .isEqualTo(
            """
            {"word":"Hundehütten","analyses":[{"lemma":"Hundehütte","pos":"NOUN",\
            "feats":["Case=Nom|Gender=Fem|Number=Plur","Case=Acc|Gender=Fem|Number=Plur"],\
            "probability":0.98,"guessed":false,"stated":false,"tree":{"label":"N","lemma":"Hundehütte",\
            "start":0,"end":10,"process":"compounding","children":[\
            {"label":"N","lemma":"Hund","start":0,"end":4,"kind":"word"},\
            {"label":"Link","lemma":"e","start":4,"end":5,"kind":"affix"},\
            {"label":"N","lemma":"Hütte","start":5,"end":10,"kind":"word"}]}}]}
            """);
  }

  @Test
  void tsvAndConllu() {
    assertThat(write(new TsvFormat(HUTS), "Hundehütten"))
        .startsWith("Hundehütten\tHundehütte\tNOUN\tCase=Nom|")
        .endsWith("\t0.98\tfalse\tHund e Hütte\t" + BRACKETS + "\t\n");
    assertThat(write(new ConlluFormat(HUTS), "Hundehütten"))
        .isEqualTo(
            "# sent_id = 1\n# text = Hundehütten\n1\tHundehütten\tHundehütte\tNOUN\t_\tGender=Fem|Number=Plur\t_\t_\t_\tWordTree="
                + BRACKETS
                + "\n\n");
  }

  @Test
  void smorWritesTheExampleOfItsPaper() throws IOException {
    Node verb =
        node("V", "übersetzen", Formation.PREFIXATION, leaf("Pref", "über"), leaf("V", "setzen"));
    Node able = node("Adj", "übersetzbar", Formation.SUFFIXATION, verb, leaf("Suff", "bar"));
    Node word = node("Adj", "unübersetzbar", Formation.PREFIXATION, leaf("Pref", "un"), able);
    Format format =
        new SmorFormat(
            reading(Pos.ADJ, word, "Case=Nom|Degree=Sup|Gender=Neut|Number=Sing"), false);
    assertThat(write(format, "unübersetzbarstes"))
        .isEqualTo(
            """
            > unübersetzbarstes
            un<PREF>übersetzen<V>bar<SUFF><+ADJ><Sup><Neut><Nom><Sg><St>
            """);
  }

  @Property(seed = "1", tries = 200)
  void anyWordStaysText(
      @ForAll
          @NotEmpty
          @Chars({'a', '(', ')', '\t', '\n', '"', '<', '&', '|', '\\', ' ', '#', '\33', '\u2028'})
          String word)
      throws Exception {
    Format.Readings readings = reading(Pos.X, leaf("N", word));
    String brackets = write(new BracketFormat(readings, true), word);
    assertThat(TreebankReader.read("f", new ByteArrayInputStream(brackets.getBytes(UTF_8))))
        .singleElement()
        .matches(sample -> sample.word().equals(word) && sample.tree().word().equals(word));
    assertThat(write(new TsvFormat(readings), word).split("\t", -1)).hasSize(9);
    String[] conllu = write(new ConlluFormat(readings), word).split("\t", -1);
    assertThat(conllu).hasSize(10);
    assertThat(conllu[9]).doesNotContain("|");
    assertThat(write(new JsonFormat(readings, Engines.bundled("de")), word).split("\\R"))
        .hasSize(1);
    assertThat(write(new SmorFormat(readings, false), word).split("\\R")).hasSize(2);
    assertThat(write(new SmorFormat(readings, true), word).split("\\R")).hasSize(2);
    assertThat(write(new BreakFormat(readings, "|"), word)).isEqualTo(Escapes.line(word) + "\n");
    assertThat(write(new TreeFormat(readings, false), word)).doesNotContain("\33", "\t");
    byte[] svg = SvgPainter.inline(Tree.leaf("N", word)).getBytes(UTF_8);
    var picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    assertThat(picture.getElementsByTagName("text").item(0).getTextContent())
        .isEqualTo(Escapes.line(word));
  }

  private static String write(Format format, String word) {
    StringBuilder out = new StringBuilder();
    format.answer(Item.of(new Line("f", 1, word), word), out);
    return out.toString();
  }

  private static Format.Readings reading(Pos pos, Node tree, String... feats) {
    return item ->
        List.of(new Reading(new Analysis(tree.lemma(), pos, List.of(feats), false, tree), 0.98));
  }

  private static Node node(String label, String lemma, Formation process, Node... children) {
    return new Node(label, lemma, 0, lemma.length(), process, List.of(children));
  }

  private static Node leaf(String label, String lemma) {
    return leaf(label, lemma, 0);
  }

  private static Node leaf(String label, String lemma, int start) {
    return new Node(label, lemma, start, start + lemma.length(), Formation.NONE, List.of());
  }
}
