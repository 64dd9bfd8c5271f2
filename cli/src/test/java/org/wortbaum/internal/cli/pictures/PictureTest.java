package org.wortbaum.internal.cli.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.Tree;

class PictureTest {
  private static final Tree DOOR =
      Tree.node("N", List.of(Tree.leaf("N", "Haus"), Tree.leaf("N", "Tür")));
  private static final Illustration ONE = new Illustration("Haustür", DOOR);

  @Test
  void noTextOverlapsAnotherOrLeavesThePicture() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Sketch sketch = TreeLayout.of(randomTree(random, 4));
      for (Sketch.Text text : sketch.texts()) {
        int half = TreeLayout.widthOf(text.text()) / 2;
        assertThat(text.x()).isBetween(half, sketch.width() - half);
        assertThat(text.y()).isBetween(Sketch.FONT, sketch.height());
        assertThat(
                sketch.texts().stream()
                    .filter(
                        other ->
                            Math.abs(other.y() - text.y()) < Sketch.FONT
                                && Math.abs(other.x() - text.x())
                                    <= half + TreeLayout.widthOf(other.text()) / 2))
            .containsExactly(text);
        assertThat(sketch.branches())
            .noneMatch(
                line ->
                    Math.abs(line.bendX() - text.x()) <= half
                        && line.bendY() < text.y()
                        && text.y() < line.endY());
      }
    }
  }

  @Test
  void anSvgFileNamesItsColoursAndKeepsTextAsText() throws Exception {
    byte[] svg = Picture.SVG.of(List.of(ONE, new Illustration("<a>&", null)));
    assertThat(new String(svg, UTF_8)).contains("stroke=\"black\"").doesNotContain("currentColor");
    var texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg))
            .getElementsByTagName("text");
    assertThat(texts.item(texts.getLength() - 1).getTextContent()).isEqualTo("<a>&");
  }

  @Test
  void aPdfHasAPageForEachTreeAndIsAlwaysTheSame() throws IOException {
    List<Illustration> two = List.of(ONE, new Illustration("żółć", Tree.leaf("N", "слово")));
    byte[] pdf = Picture.PDF.of(two);
    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(document.getNumberOfPages()).isEqualTo(2);
      assertThat(new PDFTextStripper().getText(document))
          .contains("Haustür", "Tür", "żółć", "слово");
    }
    assertThat(Picture.PDF.of(two)).isEqualTo(pdf);
  }

  @Test
  void aPngShowsTheBranches() throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Picture.PNG.of(List.of(ONE))));
    Sketch sketch = TreeLayout.of(DOOR);
    double scale = (double) image.getWidth() / sketch.width();
    for (Sketch.Branch line : sketch.branches()) {
      assertThat(
              image
                  .getRaster()
                  .getSample(
                      (int) (scale * (line.x() + line.bendX()) / 2),
                      (int) (scale * (line.y() + line.bendY()) / 2),
                      0))
          .isLessThan(128);
    }
    assertThat(image.getRaster().getSample(0, 0, 0)).isEqualTo(255);
  }

  @Test
  void whatCannotBePaintedIsRefused() {
    assertThatThrownBy(() -> Picture.PDF.of(List.of(new Illustration("", Tree.leaf("N", "漢字")))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("漢字");
    assertThatThrownBy(() -> Picture.PNG.of(Collections.nCopies(Picture.MAX_TREES, ONE)))
        .hasMessageContaining("million pixels");
    assertThatThrownBy(() -> Picture.SVG.of(Collections.nCopies(Picture.MAX_TREES + 1, ONE)))
        .hasMessageContaining("1000 trees");
  }

  @Test
  void textStaysTextInLatex() throws IOException {
    String code =
        new String(
            Picture.FOREST.of(
                List.of(
                    new Illustration("a\n\\input x", Tree.leaf("N,=]", "\\end{forest}%^^M--")))),
            UTF_8);
    assertThat(code)
        .containsOnlyOnce("\\end{forest}")
        .doesNotContain("\\input")
        .contains(
            "[{N,=]\\\\\\textit{\\textbackslash{}end\\{forest\\}\\%\\textasciicircum{}\\textasciicircum{}M-{}-}}]");
  }

  private static Tree randomTree(Random random, int depth) {
    List<Tree> children = new ArrayList<>();
    for (int i = depth == 0 ? 0 : random.nextInt(4); i > 0; i--) {
      children.add(randomTree(random, depth - 1));
    }
    return new Tree(
        "N".repeat(1 + random.nextInt(8)),
        "m".repeat(children.isEmpty() ? 1 + random.nextInt(5) : random.nextInt(20)),
        children);
  }
}
