package org.wortbaum.internal.cli.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.internal.sentences.Choice;
import org.wortbaum.internal.sentences.TextParser;
import org.wortbaum.internal.sentences.tagging.WrittenForm;
import org.wortbaum.internal.text.InputException;

/** The words and marks of a text, sentence by sentence. They are numbered through, from 1. */
final class TextView {
  /**
   * A word or a mark.
   *
   * @param opens the number of the word that a click shows: a separated particle gives its verb,
   *     and a mark gives none
   */
  record Item(
      int number, String word, String lemma, Pos pos, String wordClass, @Nullable Integer opens) {}

  /** A word, and the reading that fits its sentence. One in pieces has its whole lemma. */
  record Pick(String word, Analysis analysis) {}

  private TextView() {}

  static List<List<Item>> of(PageAddress address) {
    Glossary glossary = address.language().glossary();
    List<List<Item>> sentences = new ArrayList<>();
    int first = 1;
    for (List<WrittenForm> forms : sentences(address)) {
      List<Choice> choices = address.language().textParser().read(forms);
      List<Item> items = new ArrayList<>();
      for (int i = 0; i < forms.size(); i++) {
        int meant = meant(choices, i);
        Analysis analysis = whole(choices.get(meant));
        items.add(
            new Item(
                first + i,
                forms.get(i).text(),
                analysis.lemma(),
                analysis.pos(),
                meant == i
                    ? glossary.wordClass(analysis.pos())
                    : "particle of " + forms.get(meant).text(),
                analysis.pos() == Pos.PUNCT ? null : first + meant));
      }
      sentences.add(items);
      first += forms.size();
    }
    return sentences;
  }

  /** The chosen word, or else the next that is no mark. Only its sentence is read. */
  static Pick pick(PageAddress address) {
    List<List<WrittenForm>> sentences = sentences(address);
    return pick(address, sentences, address.token() - 1)
        .or(() -> pick(address, sentences, 0))
        .orElseThrow(() -> new InputException("the text has no word"));
  }

  private static Optional<Pick> pick(
      PageAddress address, List<List<WrittenForm>> sentences, int passedOver) {
    int left = passedOver;
    for (List<WrittenForm> forms : sentences) {
      List<Choice> choices =
          left < forms.size() ? address.language().textParser().read(forms) : List.of();
      for (int i = Math.max(0, left); i < choices.size(); i++) {
        int meant = meant(choices, i);
        if (choices.get(i).best().pos() != Pos.PUNCT) {
          return Optional.of(new Pick(forms.get(meant).text(), whole(choices.get(meant))));
        }
      }
      left -= forms.size();
    }
    return Optional.empty();
  }

  private static List<List<WrittenForm>> sentences(PageAddress address) {
    return address.language().textParser().cut(address.input()).stream()
        .map(TextParser::forms)
        .toList();
  }

  private static int meant(List<Choice> sentence, int at) {
    return Objects.requireNonNullElse(sentence.get(at).pieceOf(), at);
  }

  private static Analysis whole(Choice choice) {
    Analysis own = choice.best();
    String lemma = Objects.requireNonNullElse(choice.fullLemma(), own.lemma());
    return new Analysis(lemma, own.pos(), own.feats(), own.guessed(), own.tree());
  }
}
