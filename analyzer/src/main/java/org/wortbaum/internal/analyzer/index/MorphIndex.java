package org.wortbaum.internal.analyzer.index;

import java.util.Arrays;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/** One lexicon in flat arrays: its {@link Trie} of morphs, and their lexemes and types. */
public final class MorphIndex {
  public static final int MAX_LEXEMES = 1 << (Integer.SIZE - Trie.TYPE_BITS);

  /**
   * A lexeme's numbers: where its text begins, its fingerprint's halves, its traits, and its
   * lemma's {@link Usage} and {@link Listing}.
   */
  public static final int LEXEME_SIZE = 5;

  private static final int USUAL_TEXT = 48;
  private static final Source[] SOURCES = Source.values();

  private static final int TYPE = (1 << Trie.TYPE_BITS) - 1;

  private final Trie trie;
  private final int[] lexemes;
  private final byte[] texts;
  private final String[] labels;
  private final MorphType[] types;
  private final Valency[] valencies;
  private final WordTable listings;

  public MorphIndex(
      Trie trie,
      int[] lexemes,
      byte[] texts,
      String[] labels,
      MorphType[] types,
      WordTable listings) {
    this.trie = trie;
    this.lexemes = lexemes;
    this.texts = texts;
    this.types = types;
    this.valencies = new Valency[types.length];
    for (int i = 0; i < types.length; i++) {
      valencies[i] = Valency.of(types[i]);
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

  /** The number of lexemes. */
  int size() {
    return lexemes.length / LEXEME_SIZE;
  }

  public MorphType type(int morph) {
    return types[morph & TYPE];
  }

  public Valency valency(int morph) {
    return valencies[morph & TYPE];
  }

  public static int lexeme(int morph) {
    return morph >>> Trie.TYPE_BITS;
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
    return symbolOf(traits(lexeme));
  }

  public static int symbolOf(int traits) {
    return traits >>> 16;
  }

  public int length(int lexeme) {
    return traits(lexeme) >>> 8 & 0xFF;
  }

  public Source source(int lexeme) {
    return SOURCES[traits(lexeme) >>> 3 & 0x1F];
  }

  /** A lexeme's last number, which spares the parser two look-ups for each morph. */
  public static int standing(int usage, int listing) {
    return usage << Listing.BITS | listing;
  }

  public int usage(int lexeme) {
    return lexemes[lexeme * LEXEME_SIZE + 4] >>> Listing.BITS;
  }

  /** The {@link Listing} of its lemma and class in this lexicon. */
  public int listing(int lexeme) {
    return lexemes[lexeme * LEXEME_SIZE + 4] & ((1 << Listing.BITS) - 1);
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

  /** {@link Touches} its text. */
  public int touchText(int lexeme) {
    int at = lexemes[lexeme * LEXEME_SIZE];
    return texts[at] + texts[Math.min(at + USUAL_TEXT, texts.length - 1)];
  }

  /** One of {@link Listing}'s values. */
  public int listing(long lemma, int classIndex) {
    return listings.get(Listing.key(lemma, classIndex));
  }

  public void write(Image.Writer out) {
    out.packed(
        part -> {
          trie.write(part);
          part.numbers(lexemes);
          part.bytes(texts);
          part.text(String.join("\n", labels));
        });
    MorphTypeImage.write(Arrays.asList(types), out);
    listings.write(out);
  }

  static MorphIndex read(Image.Reader in) {
    Image.Reader part = in.packed();
    return new MorphIndex(
        new Trie(part.longs()),
        part.numbers(),
        part.bytes(),
        part.text().split("\n", -1),
        MorphTypeImage.read(in),
        WordTable.read(in));
  }
}
