package org.wortbaum.internal.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Gives any lemma its entries: its own, those of its head, or one guessed from its ending. */
public final class Classifier {
  private static final int SHORTEST_HEAD = 3;

  /** A head of this length is believed even after an unknown first member. */
  private static final int EVIDENT_HEAD = 6;

  private static final int SHORTEST_VERB = 5;
  private static final int LONGEST_LINKER = 2;

  private final Lexicon lexicon;
  private final Inflection inflection;

  private final Map<String, String> particles;

  public Classifier(Lexicon lexicon) {
    this.lexicon = lexicon;
    this.inflection = lexicon.inflection();
    this.particles = lexicon.particles();
  }

  public Lexicon lexicon() {
    return lexicon;
  }

  /** The word class that the spelling suggests: Wortbaum is a noun, wortbaumeln a verb. */
  static String wordClass(String lemma, Inflection inflection) {
    if (Character.isUpperCase(lemma.codePointAt(lemma.lastIndexOf('-', lemma.length() - 2) + 1))) {
      return "NOUN";
    }
    Entry verb = inflection.guess(lemma, "VERB");
    return verb.inflectionClass().equals(Inflection.INVARIABLE) ? "ADJ" : "VERB";
  }

  /** The entries of the lemma in every word class that it has, or in the likeliest one. */
  public List<Entry> entries(String lemma) {
    List<Entry> own = lexicon.lookUp(lemma);
    return own.isEmpty() ? entries(lemma, wordClass(lemma, inflection)) : own;
  }

  public List<Entry> entries(String lemma, String pos) {
    List<Entry> own = lexicon.lookUp(lemma, pos);
    if (!own.isEmpty()) {
      return own;
    }
    for (int start = 2; start <= lemma.length() - SHORTEST_HEAD; start++) {
      List<Entry> inherited = isBoundary(lemma, start, pos) ? byHead(lemma, start, pos) : List.of();
      if (!inherited.isEmpty()) {
        return inherited;
      }
    }
    return List.of(pos.equals("VERB") ? newVerb(lemma) : inflection.guess(lemma, pos));
  }

  /** The entries that the lemma has if its head begins at the offset; none for an unknown head. */
  public List<Entry> byHead(String lemma, int start, String pos) {
    String head = lemma.substring(start);
    String cited = lexicon.lookUp(head, pos).isEmpty() ? capitalised(head) : head;
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : asHead(lexicon.lookUp(cited, pos))) {
      String name =
          pos.equals("VERB") && !particles.isEmpty()
              ? prefixed(lemma.substring(0, start), entry)
              : entry.inflectionClass();
      entries.add(new Entry(lemma, pos, name));
    }
    return entries;
  }

  /** The likeliest last member first, and rare ones only where there is no other. */
  private List<Entry> asHead(List<Entry> homographs) {
    List<Entry> heads = new ArrayList<>();
    for (Entry entry : homographs) {
      if (lexicon.use(entry) != Use.RARE) {
        heads.add(lexicon.use(entry) == Use.HEAD ? 0 : heads.size(), entry);
      }
    }
    return heads.isEmpty() ? homographs : heads;
  }

  private boolean isBoundary(String lemma, int start, String pos) {
    String first = lemma.substring(0, start);
    if (pos.equals("VERB")) {
      return particles.containsKey(first)
          || inflection.isInseparable(first)
          || (start > 3 && lemma.length() - start >= EVIDENT_HEAD && isWord(first));
    }
    int head = lemma.length() - start;
    if (head < EVIDENT_HEAD
        && !first.endsWith("-")
        && inflection.hasSuffix(lemma.substring(start), pos)) {
      return false;
    }
    if (first.endsWith("-")
        || (start > 2 && head >= EVIDENT_HEAD)
        || (start > EVIDENT_HEAD && head > SHORTEST_HEAD)) {
      return true;
    }
    for (int end = start; end >= Math.max(start - LONGEST_LINKER, 3); end--) {
      String member = lemma.substring(0, end);
      if (isWord(member)
          || inflection.elidedEndings().stream().anyMatch(it -> isWord(member + it))) {
        return true;
      }
    }
    return head > SHORTEST_HEAD && isWord(first);
  }

  private boolean isWord(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return particles.containsKey(lower)
        || !lexicon.lookUp(capitalised(text)).isEmpty()
        || !lexicon.lookUp(lower).isEmpty();
  }

  private String prefixed(String first, Entry base) {
    String inner = inflection.particleTrait(base);
    String name = base.inflectionClass().replace(":particle=" + inner, "");
    if (inflection.isInseparable(first)) {
      return inflection.behindPrefix(name);
    }
    // hin and aufgehen make the one particle hinauf, but mit and aufhören two: höre mit auf.
    String apart = inner.isEmpty() ? first : first + "+" + inner;
    return name + ":particle=" + particles.getOrDefault(apart.replace("+", ""), apart);
  }

  private Entry newVerb(String lemma) {
    for (int end = lemma.length() - SHORTEST_VERB; end > 1; end--) {
      String first = lemma.substring(0, end);
      Entry base = inflection.guess(lemma.substring(end), "VERB");
      if (particles.containsKey(first) && !base.inflectionClass().equals(Inflection.INVARIABLE)) {
        return new Entry(lemma, "VERB", prefixed(first, base));
      }
    }
    return inflection.guess(lemma, "VERB");
  }

  private static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
