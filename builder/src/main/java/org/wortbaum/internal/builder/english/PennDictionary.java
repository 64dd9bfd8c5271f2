package org.wortbaum.internal.builder.english;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import morfologik.fsa.FSA;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.WordData;

/** Reads english-pos-dict: its forms with Penn tags, and its spelling lists with frequencies. */
final class PennDictionary {
  /** The highest frequency class that the shared builder takes. */
  static final int MOST_FREQUENT = 22;

  /** Up to this class, the lists have a form though their corpus hardly does. */
  static final int UNSEEN = 2;

  private static final String FOLDER = "/org/languagetool/resource/en/";
  private static final List<String> SPELLING_LISTS = List.of("en_US", "en_GB");
  private static final Pattern ONE_WORD = Pattern.compile("\\p{L}+(?:-\\p{L}+)*");

  private PennDictionary() {}

  /** The forms of each word of an open class, by their tag. */
  static Map<Headword, Map<PennTag, List<String>>> paradigms() throws IOException {
    Map<Headword, Map<PennTag, List<String>>> words = new LinkedHashMap<>();
    for (WordData data : new DictionaryLookup(Dictionary.read(resource("english.dict")))) {
      PennTag tag = PennTag.of(String.valueOf(data.getTag()));
      String form = data.getWord().toString();
      String lemma = String.valueOf(data.getStem());
      if (tag != null && isOneWord(form) && isOneWord(lemma)) {
        List<String> forms =
            words
                .computeIfAbsent(new Headword(lemma, tag.pos), key -> new HashMap<>(4))
                .computeIfAbsent(tag, key -> new ArrayList<>(1));
        if (!forms.contains(form)) {
          forms.add(form);
        }
      }
    }
    return words;
  }

  /** The American and British forms, each with its frequency class from 1 to 22. */
  static Map<String, Integer> frequencies() throws IOException {
    Map<String, Integer> frequencies = new HashMap<>();
    for (String list : SPELLING_LISTS) {
      try (InputStream in = resource("hunspell/" + list + ".dict").openStream()) {
        // An entry is the form, a separator, and the class as a letter from A on.
        for (ByteBuffer entry : FSA.read(in)) {
          int length = entry.remaining();
          String form = new String(entry.array(), entry.arrayOffset(), length - 2, UTF_8);
          if (isOneWord(form)) {
            int frequency = Math.min(MOST_FREQUENT, entry.get(length - 1) - 'A' + 1);
            frequencies.merge(form, frequency, Math::max);
          }
        }
      }
    }
    return frequencies;
  }

  private static boolean isOneWord(String text) {
    return ONE_WORD.matcher(text).matches();
  }

  private static URL resource(String name) throws IOException {
    URL url = PennDictionary.class.getResource(FOLDER + name);
    if (url == null) {
      throw new IOException(FOLDER + name + " is not on the class path");
    }
    return url;
  }
}
