package org.wortbaum.internal.cli.pictures;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.wortbaum.internal.cli.io.Resources;
import org.wortbaum.internal.text.InputException;

/** Paints each sketch on a PDF page of its own size, in an embedded font. */
final class PdfPainter {
  /** Points to a pixel, so that the text has 12 points. */
  static final float SCALE = 0.75f;

  /**
   * PDFBox brings this font, so no font of the system is needed. Its italics and bold are drawn
   * from it.
   */
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static final float SLANT = 0.2f;
  private static final float BOLD_STROKE = 0.5f;
  private static final float UNITS_IN_EM = 1000;

  private PdfPainter() {}

  static byte[] paint(List<Sketch> pages) throws IOException {
    try (PDDocument document = new PDDocument();
        InputStream fontFile = Resources.open(FONT)) {
      PDFont font = PDType0Font.load(document, fontFile);
      for (Sketch sketch : pages) {
        PDPage page = new PDPage(new PDRectangle(SCALE * sketch.width(), SCALE * sketch.height()));
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
          paint(sketch, font, content);
        }
      }
      // Without a fixed number, the time would go into the file.
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    }
  }

  private static void paint(Sketch sketch, PDFont font, PDPageContentStream content)
      throws IOException {
    int top = sketch.height();
    content.transform(Matrix.getScaleInstance(SCALE, SCALE));
    for (Sketch.Branch line : sketch.branches()) {
      content.moveTo(line.x(), top - line.y());
      content.lineTo(line.bendX(), top - line.bendY());
      content.lineTo(line.bendX(), top - line.endY());
      content.stroke();
    }
    content.setLineWidth(BOLD_STROKE);
    content.beginText();
    content.setFont(font, Sketch.FONT);
    for (Sketch.Text text : sketch.texts()) {
      String letters = Normalizer.normalize(text.text(), Normalizer.Form.NFC);
      float width = width(letters, font);
      boolean caption = text.role() == Sketch.Role.CAPTION;
      content.setRenderingMode(caption ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
      content.setTextMatrix(
          new Matrix(
              1,
              0,
              text.role() == Sketch.Role.WORD ? SLANT : 0,
              1,
              caption ? text.x() : text.x() - width / 2,
              top - text.y()));
      content.showText(letters);
    }
    content.endText();
  }

  private static float width(String text, PDFont font) throws IOException {
    try {
      return font.getStringWidth(text) / UNITS_IN_EM * Sketch.FONT;
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "the font of pdf and png lacks a character of '"
              + text
              + "'; svg and forest take any script",
          e);
    }
  }
}
