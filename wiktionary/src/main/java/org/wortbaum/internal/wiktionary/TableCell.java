package org.wortbaum.internal.wiktionary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gets the forms out of the wiki markup of one cell of a German table. */
final class TableCell {
  private static final int MAX_LENGTH = 1000;
  private static final Pattern ALTERNATIVE = Pattern.compile("<br ?/?>|,|;| oder |(?<!<)/(?!>)");
  private static final Pattern FOOTNOTE = Pattern.compile("(?s)<ref[^>]*/>|<(ref|sup).*?</\\1>");
  private static final Pattern MARKUP =
      Pattern.compile(
          "<[^<>]*>|\\{\\{[^{}]*}}|''[^']*:''|\\[\\[(?:[^\\[\\]|]*\\|)?|]]|''+|[!\\u00AD]");
  private static final Pattern OPTIONAL = Pattern.compile("(.*\\p{L})\\((\\p{L}+)\\)(.*)");
  private static final Pattern ASIDE = Pattern.compile("\\([^()]*\\)");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}'’.-]*");
  private static final Set<String> BEFORE =
      Set.of("der", "die", "das", "des", "dem", "den", "am", "ich", "du", "er", "sie", "es", "ihr");
  private static final Set<String> REFLEXIVE = Set.of("mich", "dich", "sich", "mir", "dir", "euch");

  private TableCell() {}

  /**
   * {@code des Zug(e)s} gives Zuges and Zugs; {@code reiß dich los!} gives reiß los; a dash, none.
   */
  static List<String> forms(String markup) {
    if (markup.length() > MAX_LENGTH) {
      return List.of();
    }
    String text = markup.replace("&lt;", "<").replace("&gt;", ">").replace("&nbsp;", " ");
    List<String> forms = new ArrayList<>();
    for (String alternative : ALTERNATIVE.split(FOOTNOTE.matcher(text).replaceAll(""), -1)) {
      String plain = MARKUP.matcher(alternative).replaceAll("").strip();
      Matcher optional = OPTIONAL.matcher(plain);
      if (optional.matches()) {
        add(optional.group(1) + optional.group(2) + optional.group(3), forms);
        add(optional.group(1) + optional.group(3), forms);
      } else {
        add(plain, forms);
      }
    }
    return forms;
  }

  private static void add(String phrase, List<String> forms) {
    List<String> words =
        new ArrayList<>(List.of(ASIDE.matcher(phrase).replaceAll("").strip().split("\\s+", -1)));
    while (!words.isEmpty() && BEFORE.contains(words.get(0))) {
      words.remove(0);
    }
    words.removeAll(REFLEXIVE);
    if (!words.isEmpty() && words.stream().allMatch(TableCell::isWord)) {
      forms.add(String.join(" ", words));
    }
  }

  static boolean isWord(String text) {
    return WORD.matcher(text).matches();
  }
}
