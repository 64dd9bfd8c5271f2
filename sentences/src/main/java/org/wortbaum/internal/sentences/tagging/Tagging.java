package org.wortbaum.internal.sentences.tagging;

import static org.wortbaum.internal.sentences.data.Letters.capitalised;
import static org.wortbaum.internal.sentences.data.Letters.hasCapital;
import static org.wortbaum.internal.sentences.data.Letters.isShouted;
import static org.wortbaum.internal.sentences.data.Letters.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.sentences.data.Table;
import org.wortbaum.internal.sentences.tagging.Vocabulary.Initial;
import org.wortbaum.internal.sentences.tokens.SentenceCutter;

/** Gives the words of a sentence their classes. Thread-safe. */
public final class Tagging {
  /** The tagger has learnt {@code im} as one token, with this tag. */
  private static final String FUSED = "ADP+DET";

  /** The weight above which a word is taken for a noun that lacks its capital. */
  private static final double CLEAR = 0.9;

  private static final int NONE = -1;
  private static final Map<String, Tagger> TAGGERS = new ConcurrentHashMap<>();

  private final String model;
  private final Vocabulary vocabulary;

  /**
   * Loads no tagger yet.
   *
   * @param shown how many readings of a word will be asked for
   */
  public Tagging(Engine engine, Table table, int shown) {
    model = table.rows("tagger").get(0).get(0);
    vocabulary = new Vocabulary(engine, new Conventions(table), shown);
  }

  public List<Word> tag(List<WrittenForm> forms) {
    List<FormReadings> entries = new ArrayList<>();
    double[][] classes = new double[forms.size()][Pos.values().length];
    boolean cased = forms.stream().anyMatch(form -> hasCapital(form.text()));
    boolean allGiven = true;
    for (int i = 0; i < forms.size(); i++) {
      WrittenForm form = forms.get(i);
      FormReadings initial = vocabulary.asPartOf(form.text(), initialsAround(forms, i));
      entries.add(
          initial == null ? vocabulary.entry(form.text(), initial(forms, i, cased)) : initial);
      if (form.given() == null) {
        allGiven = false;
      } else {
        classes[i][form.given().ordinal()] = 1;
      }
    }
    if (!allGiven) {
      weigh(forms, entries, classes);
    }
    List<Word> words = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      words.add(new Word(forms.get(i), i, entries.get(i), classes[i]));
    }
    return words;
  }

  /** The run of single letters with periods that a word stands in, without spaces: z.B. */
  private static String initialsAround(List<WrittenForm> forms, int index) {
    int start = index;
    while (start > 0 && isInitial(forms.get(start)) && isInitial(forms.get(start - 1))) {
      start--;
    }
    StringBuilder run = new StringBuilder();
    for (int i = start; i < forms.size() && isInitial(forms.get(i)); i++) {
      run.append(forms.get(i).text());
    }
    return run.toString();
  }

  private static boolean isInitial(WrittenForm form) {
    return form.text().length() == 2 && form.text().endsWith(".");
  }

  private static Initial initial(List<WrittenForm> forms, int index, boolean cased) {
    String text = forms.get(index).text();
    if (hasCapital(text)) {
      return standsFirst(forms, index) || isShouted(text) ? Initial.FORCED_CAPITAL : Initial.PLAIN;
    }
    return cased ? Initial.CHOSEN_SMALL : Initial.PLAIN;
  }

  private static boolean standsFirst(List<WrittenForm> forms, int index) {
    if (index == 0) {
      return true;
    }
    String before = forms.get(index - 1).text();
    boolean afterBullet = index == 1 && !Character.isLetter(before.charAt(0));
    return afterBullet || SentenceCutter.precedesCapital(before);
  }

  /** Fills in the probabilities of the classes that are not given. */
  private void weigh(List<WrittenForm> forms, List<FormReadings> entries, double[][] classes) {
    Tagger tagger = TAGGERS.computeIfAbsent(model, name -> new Tagger(Tagger.read(name)));
    int[] tokenOf = new int[forms.size()];
    List<Tagger.Cue> tokens = new ArrayList<>();
    List<double[]> weights = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      WrittenForm form = forms.get(i);
      double[] row = new double[tagger.none()];
      tokenOf[i] = tokens.size();
      if (form.contraction() != null && isFused(forms, entries, i)) {
        tokens.add(tagger.cue(form.contraction()));
        row[tagger.tags().indexOf(FUSED)] = 1;
        classes[i][Pos.ADP.ordinal()] = 1;
        classes[++i][Pos.DET.ordinal()] = 1;
        tokenOf[i - 1] = NONE;
        tokenOf[i] = NONE;
      } else {
        FormReadings entry = entries.get(i);
        tokens.add(entry.cue(() -> tagger.cue(asLearnt(form.text(), entry))));
        for (Pos pos : Pos.values()) {
          row[tagger.tag(pos)] =
              form.given() == null ? entry.weight(pos) : classes[i][pos.ordinal()];
        }
      }
      weights.add(row);
    }
    double[][] posteriors =
        new Trellis(tagger, tokens, weights.toArray(double[][]::new)).posteriors();
    for (int i = 0; i < forms.size(); i++) {
      if (tokenOf[i] != NONE) {
        for (Pos pos : Pos.values()) {
          classes[i][pos.ordinal()] = posteriors[tokenOf[i]][tagger.tag(pos)];
        }
      }
    }
  }

  /** Whether the contraction's second word is an article, and the input gives no classes. */
  private static boolean isFused(List<WrittenForm> forms, List<FormReadings> entries, int first) {
    return first + 1 < forms.size()
        && forms.get(first).given() == null
        && forms.get(first + 1).given() == null
        && entries.get(first + 1).weight(Pos.DET) > 0.5;
  }

  /** The tagger has learnt from edited text with plain quotes, and leans on the capitals. */
  private static String asLearnt(String text, FormReadings entry) {
    Analysis best = entry.best();
    if (best.pos() == Pos.PUNCT) {
      return "„“”»«``''".contains(text) ? "\"" : "–—".contains(text) ? "-" : text;
    }
    if (best.guessed() || best.lemma().equals(text)) {
      return text;
    }
    String plain = isShouted(text) ? lower(text) : text;
    boolean noun =
        hasCapital(best.lemma()) && (hasCapital(text) || entry.weight(best.pos()) > CLEAR);
    return noun ? capitalised(plain) : plain;
  }
}
