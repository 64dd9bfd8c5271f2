package org.wortbaum.internal.wiktionary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.InputException;

/** The articles of a MediaWiki XML dump, plain, bzip2 or gzip, one at a time. */
final class WiktionaryDump {
  record Page(String title, String text) {}

  /** Twice what MediaWiki lets a page hold. */
  static final int MAX_PAGE_LENGTH = 1 << 22;

  private static final byte[] BZIP2 = {'B', 'Z', 'h'};
  private static final byte[] GZIP = {0x1F, (byte) 0x8B};
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private final String name;
  private final XMLStreamReader xml;
  private boolean begun;

  /** The caller closes the stream. */
  WiktionaryDump(String name, InputStream bytes) {
    this.name = name;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Every &lt; of a dump counts towards these limits, and without a DTD no entity can grow.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    try {
      xml = factory.createXMLStreamReader(new InputStreamReader(unpack(bytes), UTF_8.newDecoder()));
    } catch (IOException e) {
      throw new InputException(name + ": the dump is broken or cut short: " + e.getMessage(), e);
    } catch (XMLStreamException e) {
      throw broken(name, e);
    }
  }

  private static InputStream unpack(InputStream bytes) throws IOException {
    InputStream in = new BufferedInputStream(bytes, 1 << 16);
    if (startsWith(in, BZIP2)) {
      // Wikimedia's "multistream" dumps are many bzip2 streams in a row.
      in = new BufferedInputStream(new BZip2CompressorInputStream(in, true));
    } else if (startsWith(in, GZIP)) {
      in = new BufferedInputStream(new GZIPInputStream(in));
    }
    if (startsWith(in, BYTE_ORDER_MARK)) {
      in.skipNBytes(BYTE_ORDER_MARK.length);
    }
    return in;
  }

  private static boolean startsWith(InputStream in, byte[] magic) throws IOException {
    in.mark(magic.length);
    boolean found = Arrays.equals(in.readNBytes(magic.length), magic);
    in.reset();
    return found;
  }

  /** The next article in its last revision, or null at the end. */
  @Nullable Page next() {
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == DTD) {
          throw error("a MediaWiki dump has no DOCTYPE");
        }
        if (event == START_ELEMENT && !begun && !xml.getLocalName().equals("mediawiki")) {
          throw error("not a MediaWiki dump: it begins with <" + xml.getLocalName() + ">");
        }
        begun |= event == START_ELEMENT;
        Page page = event == START_ELEMENT && xml.getLocalName().equals("page") ? page() : null;
        if (page != null) {
          return page;
        }
      }
      return null;
    } catch (XMLStreamException e) {
      throw broken(name, e);
    }
  }

  /** Null for talk pages and the like, which old dumps mark only by a colon in the title. */
  private @Nullable Page page() throws XMLStreamException {
    String title = "";
    String namespace = "0";
    String text = "";
    while (xml.next() != END_ELEMENT || !xml.getLocalName().equals("page")) {
      if (xml.isStartElement()) {
        switch (xml.getLocalName()) {
          case "title" -> title = content().strip();
          case "ns" -> namespace = content().strip();
          case "text" -> text = content();
          default -> {}
        }
      }
    }
    return namespace.equals("0") && !title.contains(":") ? new Page(title, text) : null;
  }

  private String content() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    while (xml.next() != END_ELEMENT) {
      if (xml.isCharacters()) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
      if (text.length() > MAX_PAGE_LENGTH) {
        throw error("a page is longer than " + MAX_PAGE_LENGTH + " characters");
      }
    }
    return text.toString();
  }

  private InputException error(String cause) {
    return new InputException(name + ":" + xml.getLocation().getLineNumber() + ": " + cause);
  }

  private static InputException broken(String name, XMLStreamException e) {
    Location at = e.getLocation();
    String place = at == null || at.getLineNumber() < 1 ? name : name + ":" + at.getLineNumber();
    if (e.getNestedException() instanceof CharacterCodingException) {
      return new InputException(place + ": not a dump in UTF-8", e);
    }
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
    return new InputException(place + ": the dump is broken or cut short: " + cause, e);
  }
}
