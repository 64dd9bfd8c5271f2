package org.wortbaum.internal.analyzer.index;

import java.util.Arrays;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/** One lexicon in flat arrays: its {@link Trie} of morphs, and their lexemes and shapes. */
public final class MorphIndex {
  public static final int MAX_LEXEMES = 1 << (Integer.SIZE - Trie.SHAPE_BITS);

  /**
   * A lexeme's numbers: where its text begins, its fingerprint's halves, its traits, and its
   * lemma's {@link Usage}.
   */
  public static final int LEXEME_SIZE = 5;

  private static final int USUAL_TEXT = 48;
  private static final Source[] SOURCES = Source.values();

  private static final int SHAPE = (1 << Trie.SHAPE_BITS) - 1;

  private final Trie trie;
  private final int[] lexemes;
  private final byte[] texts;
  private final String[] labels;
  private final Shape[] shapes;
  private final Reach[] reaches;
  private final WordTable listings;

  public MorphIndex(
      Trie trie, int[] lexemes, byte[] texts, String[] labels, Shape[] shapes, WordTable listings) {
    this.trie = trie;
    this.lexemes = lexemes;
    this.texts = texts;
    this.shapes = shapes;
    this.reaches = new Reach[shapes.length];
    for (int i = 0; i < shapes.length; i++) {
      reaches[i] = Reach.of(shapes[i]);
    }
    this.listings = listings;
    this.labels = labels;
    for (int i = 0; i < labels.length; i++) {
      labels[i] = labels[i].intern();
    }
  }

  public Trie trie() {
    return trie;
  }

  public Shape shape(int morph) {
    return shapes[morph & SHAPE];
  }

  public Reach reach(int morph) {
    return reaches[morph & SHAPE];
  }

  public static int lexeme(int morph) {
    return morph >>> Trie.SHAPE_BITS;
  }

  /** {@code settled}: whether the lexicon states its structure, be it simple or a tree. */
  public static int traits(
      int symbol, String lemma, Source source, boolean settled, boolean hasTree) {
    return symbol << 16
        | lemma.length() << 8
        | source.ordinal() << 3
        | (Spelling.hasInnerCapital(lemma) ? 4 : 0)
        | (settled ? 2 : 0)
        | (hasTree ? 1 : 0);
  }

  private int traits(int lexeme) {
    return lexemes[lexeme * LEXEME_SIZE + 3];
  }

  public int symbol(int lexeme) {
    return traits(lexeme) >>> 16;
  }

  public int length(int lexeme) {
    return traits(lexeme) >>> 8 & 0xFF;
  }

  public Source source(int lexeme) {
    return SOURCES[traits(lexeme) >>> 3 & 0x1F];
  }

  public int usage(int lexeme) {
    return lexemes[lexeme * LEXEME_SIZE + 4];
  }

  public boolean hasInnerCapital(int lexeme) {
    return (traits(lexeme) & 4) != 0;
  }

  public boolean isSettled(int lexeme) {
    return (traits(lexeme) & 2) != 0;
  }

  public long fingerprint(int lexeme) {
    int at = lexeme * LEXEME_SIZE;
    return (long) lexemes[at + 1] << 32 | (lexemes[at + 2] & 0xFFFFFFFFL);
  }

  /** Whether its {@link #text} holds a tree, as it does if it is settled and has parts. */
  public boolean hasTree(int lexeme) {
    return (traits(lexeme) & 1) != 0;
  }

  public LexemeText text(int lexeme) {
    return new LexemeText(texts, labels, lexemes[lexeme * LEXEME_SIZE]);
  }

  /** {@link Touches} its numbers. */
  public int touch(int lexeme) {
    return traits(lexeme);
  }

  /** The same for its text. */
  public int touchText(int lexeme) {
    int at = lexemes[lexeme * LEXEME_SIZE];
    return texts[at] + texts[Math.min(at + USUAL_TEXT, texts.length - 1)];
  }

  /** One of {@link Listing}'s values. */
  public int listing(long lemma, int classIndex) {
    return listings.get(Listing.key(lemma, classIndex));
  }

  int touchListing(long lemma, int classIndex) {
    return listings.touch(Listing.key(lemma, classIndex));
  }

  public void write(Image.Writer out) {
    out.packed(
        part -> {
          trie.write(part);
          part.numbers(lexemes);
          part.bytes(texts);
          part.text(String.join("\n", labels));
        });
    ShapeImage.write(Arrays.asList(shapes), out);
    listings.write(out);
  }

  static MorphIndex read(Image.Reader in) {
    Image.Reader part = in.packed();
    return new MorphIndex(
        new Trie(part.longs()),
        part.numbers(),
        part.bytes(),
        part.text().split("\n", -1),
        ShapeImage.read(in),
        WordTable.read(in));
  }
}
