package org.wortbaum.internal.cli;

import java.io.IOException;
import java.util.List;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.Routes.Call;
import org.wortbaum.internal.cli.Routes.Reply;
import org.wortbaum.internal.families.Families;
import org.wortbaum.internal.lexicon.Classifier;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.parser.Engine;
import org.wortbaum.internal.text.InputException;

/**
 * A lemma's paradigm and family for the page, as the records of {@code inflect} and {@code family}.
 */
final class RelativesRoutes {
  private final String lang;
  private final Lexicon lexicon;
  private final Classifier classifier;

  RelativesRoutes(LanguageOptions language) throws IOException {
    lang = language.code();
    lexicon = Lexicon.bundled(lang).withFiles(language.lexicons);
    classifier = new Classifier(lexicon);
  }

  void addTo(Routes routes) {
    routes.add("GET", "/page/forms", this::forms);
    routes.add("GET", "/page/family", this::family);
  }

  private synchronized Reply forms(Call call) {
    String lemma = lemma(call);
    List<Entry> entries = classifier.entries(lemma, call.required("pos"));
    StringBuilder record = new StringBuilder();
    ParadigmFormat.JSONL.write(lemma, entries, lexicon.inflection(), record);
    return Reply.json(record.toString());
  }

  private Reply family(Call call) {
    String lemma = lemma(call);
    Pos pos = ParseRoutes.choice(call, "pos", Pos.values());
    return Reply.json(FamilyFormat.json(lemma, Families.bundled(lang).of(lemma, pos)));
  }

  private static String lemma(Call call) {
    String lemma = call.required("word");
    if (lemma.length() > Engine.MAX_WORD_LENGTH) {
      throw new InputException("a lemma has at most " + Engine.MAX_WORD_LENGTH + " characters");
    }
    return lemma;
  }
}
