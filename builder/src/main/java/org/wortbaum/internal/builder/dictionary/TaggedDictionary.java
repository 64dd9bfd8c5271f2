package org.wortbaum.internal.builder.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import morfologik.fsa.FSA;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.wiktionary.matching.Observation;

/**
 * Reads german.dict with its lists of additions and removals, and gathers the forms of each lemma.
 */
final class TaggedDictionary {
  /** The forms of a lemma in one word class, by {@link MorphyTag#kind}. */
  record Word(String lemma, String pos, Map<String, Set<Observation>> forms) {}

  private interface Listed {
    void accept(String form, String lemma, MorphyTag tag);
  }

  private static final byte SEPARATOR = '_';

  private final FSA automaton = AttestedWords.automaton("german.dict");
  private final byte[] path = new byte[512];
  private final Map<Integer, List<MorphyTag>> tagsBelow = new HashMap<>();
  private final Map<String, Optional<MorphyTag>> tags = new HashMap<>();
  private final Map<String, Word> words = new HashMap<>();

  private TaggedDictionary() {}

  static List<Word> read(AttestedWords attested) throws IOException {
    TaggedDictionary dictionary = new TaggedDictionary();
    dictionary.walk(dictionary.automaton.getRootNode(), 0, -1);
    dictionary.readList("added.txt", dictionary::add);
    dictionary.readList(
        "removed.txt", (form, lemma, tag) -> dictionary.remove(form, lemma, tag, attested));
    List<Word> words = new ArrayList<>(dictionary.words.values());
    words.sort(Comparator.comparing(Word::lemma).thenComparing(Word::pos));
    return words;
  }

  /**
   * A path spells form, separator, lemma, separator, tag. Half a million forms share a few thousand
   * sets of tags, so reading each set once is ten times faster than listing all paths.
   */
  private void walk(int node, int length, int formEnd) {
    for (int arc = automaton.getFirstArc(node); arc != 0; arc = automaton.getNextArc(arc)) {
      if (automaton.isArcTerminal(arc)) {
        continue;
      }
      path[length] = automaton.getArcLabel(arc);
      boolean separator = path[length] == SEPARATOR;
      if (separator && formEnd >= 0 && length > formEnd + 1) {
        found(formEnd, length, tagsBelow.computeIfAbsent(automaton.getEndNode(arc), this::tagsAt));
      } else {
        walk(automaton.getEndNode(arc), length + 1, separator && formEnd < 0 ? length : formEnd);
      }
    }
  }

  private List<MorphyTag> tagsAt(int node) {
    Set<MorphyTag> found = new LinkedHashSet<>();
    for (ByteBuffer tag : automaton.getSequences(node)) {
      parse(UTF_8.decode(tag.duplicate()).toString()).ifPresent(found::add);
    }
    return List.copyOf(found);
  }

  private Optional<MorphyTag> parse(String tag) {
    return tags.computeIfAbsent(tag, text -> Optional.ofNullable(MorphyTag.parse(text)));
  }

  /** The lemma is stored as a number of bytes to cut from the form, and the bytes to add. */
  private void found(int formEnd, int lemmaEnd, List<MorphyTag> found) {
    if (found.isEmpty()) {
      return;
    }
    int kept = Math.max(0, formEnd - ((path[formEnd + 1] - 'A') & 0xFF));
    int added = lemmaEnd - formEnd - 2;
    byte[] bytes = Arrays.copyOf(path, kept + added);
    System.arraycopy(path, formEnd + 2, bytes, kept, added);
    String form = new String(path, 0, formEnd, UTF_8);
    String lemma = new String(bytes, UTF_8);
    found.forEach(tag -> add(form, lemma, tag));
  }

  private void readList(String name, Listed action) throws IOException {
    try (TextFile file = TextFile.of(name, AttestedWords.resource(name))) {
      for (Line line = file.nextData(); line != null; line = file.nextData()) {
        String[] columns = line.text().split("\t", -1);
        if (columns.length >= 3) {
          parse(columns[2])
              .ifPresent(tag -> action.accept(columns[0].strip(), columns[1].strip(), tag));
        }
      }
    }
  }

  /**
   * The list also holds valid forms that LanguageTool's rules do not want, such as meisten. Only of
   * nouns and names does it take an attested form away.
   */
  private void remove(String form, String lemma, MorphyTag tag, AttestedWords attested) {
    Word word = words.get(lemma + "\t" + tag.pos());
    if (word != null && (Character.isUpperCase(lemma.charAt(0)) || attested.frequency(form) == 0)) {
      word.forms()
          .computeIfPresent(
              tag.kind(),
              (kind, forms) -> {
                forms.remove(new Observation(form, tag.feats()));
                return forms.isEmpty() ? null : forms;
              });
      if (word.forms().isEmpty()) {
        words.remove(lemma + "\t" + tag.pos());
      }
    }
  }

  private void add(String form, String lemma, MorphyTag tag) {
    words
        .computeIfAbsent(
            lemma + "\t" + tag.pos(), key -> new Word(lemma, tag.pos(), new TreeMap<>()))
        .forms()
        .computeIfAbsent(tag.kind(), kind -> new LinkedHashSet<>())
        .add(new Observation(form, tag.feats()));
  }
}
