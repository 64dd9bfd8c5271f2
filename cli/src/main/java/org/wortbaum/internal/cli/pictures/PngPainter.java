package org.wortbaum.internal.cli.pictures;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.wortbaum.internal.text.InputException;

/** Paints a sketch as a PNG that is fine enough for print, by rendering its PDF. */
final class PngPainter {
  static final long MOST_PIXELS = 50_000_000;

  private static final int DOTS_PER_INCH = 300;
  private static final float POINTS_PER_INCH = 72;
  private static final double INCHES_PER_METRE = 39.37;

  private PngPainter() {}

  static byte[] paint(Sketch sketch) throws IOException {
    double dots = PdfPainter.SCALE * DOTS_PER_INCH / POINTS_PER_INCH;
    if (dots * sketch.width() * dots * sketch.height() > MOST_PIXELS) {
      throw new InputException(
          "the png would have more than "
              + MOST_PIXELS / 1_000_000
              + " million pixels; draw fewer trees, or write pdf");
    }
    // Java would otherwise call on a display, and fail where one is named but cannot be reached.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try (PDDocument document = Loader.loadPDF(PdfPainter.paint(List.of(sketch)))) {
      return encoded(
          new PDFRenderer(document).renderImageWithDPI(0, DOTS_PER_INCH, ImageType.GRAY));
    }
  }

  /** The file states its resolution, so that LaTeX and word processors show it at its size. */
  private static byte[] encoded(BufferedImage image) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
    IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
    String perMetre = Long.toString(Math.round(DOTS_PER_INCH * INCHES_PER_METRE));
    resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
    resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
    resolution.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(resolution);
    metadata.mergeTree(root.getNodeName(), root);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
