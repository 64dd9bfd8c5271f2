package org.wortbaum.internal.tools.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import opennlp.tools.ml.model.AbstractModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import org.wortbaum.Analysis;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.sentences.Choice;
import org.wortbaum.internal.sentences.TextParser;
import org.wortbaum.internal.sentences.data.Table;
import org.wortbaum.internal.sentences.tagging.Tagger;
import org.wortbaum.internal.sentences.tagging.Tagging;
import org.wortbaum.internal.sentences.tagging.Word;
import org.wortbaum.internal.sentences.tagging.WrittenForm;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.text.language.LanguageImage;

/** Scores tags, lemmas and features against a German CoNLL-U file, given only its tokens. */
public final class TextEvaluation {
  private static final List<String> AGREEING = List.of("Case", "Gender", "Number", "Person");

  private record Gold(String lemma, String pos, String feats) {}

  private final Engine engine = Engines.bundled("de");
  private final Table tags = Table.of(LanguageImage.bundled("de"), "text/tags.txt");
  private final POSModel model = Tagger.read(tags.rows("tagger").get(0).get(0));
  private final POSTaggerME tagger = new POSTaggerME(model);
  private final Tagging tagging = new Tagging(engine, tags, 1);
  private final TextParser parser = new TextParser(engine, 1);
  private final Map<?, ?> learnt =
      (Map<?, ?>) model.<AbstractModel>getArtifact("pos.model").getDataStructures()[1];

  /** How many are right, and how many there are, by measure. */
  private final Map<String, int[]> counts = new LinkedHashMap<>();

  private TextEvaluation() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 1) {
      System.err.println("usage: tools/run text.TextEvaluation GOLD.conllu");
      System.exit(2);
    }
    TextEvaluation evaluation = new TextEvaluation();
    evaluation.read(TextFile.lines(Path.of(arguments[0])));
    evaluation.counts.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(row -> print(row.getKey(), row.getValue()[0], row.getValue()[1]));
  }

  private static void print(String measure, int right, int all) {
    System.out.printf(Locale.ROOT, "%-56s %6.2f %% of %d%n", measure, 100.0 * right / all, all);
  }

  private void read(List<Line> lines) {
    List<WrittenForm> forms = new ArrayList<>();
    List<Gold> gold = new ArrayList<>();
    String contraction = null;
    for (Line line : lines) {
      String[] cells = line.text().split("\t", -1);
      if (line.text().isBlank()) {
        score(forms, gold);
        forms.clear();
        gold.clear();
      } else if (cells[0].matches("\\d+-\\d+")) {
        contraction = cells[1];
      } else if (cells[0].matches("\\d+")) {
        forms.add(new WrittenForm(cells[1], null, contraction));
        gold.add(new Gold(cells[2], cells[3], cells[5]));
        contraction = null;
      }
    }
    score(forms, gold);
  }

  private void score(List<WrittenForm> forms, List<Gold> gold) {
    if (forms.isEmpty()) {
      return;
    }
    List<String> alone = tagAlone(forms);
    List<Word> tagged = tagging.tag(forms);
    List<Choice> read = parser.read(forms);
    for (int i = 0; i < forms.size(); i++) {
      String form = forms.get(i).text();
      Analysis single = engine.best(form, null);
      Analysis fitting = read.get(i).best();
      Gold right = gold.get(i);
      scoreTag("word alone", form, single.pos().name(), right);
      scoreTag("tagger alone", form, alone.get(i), right);
      scoreTag("tagger with lexicon", form, tagged.get(i).pos().name(), right);
      scoreTag("tagger with lexicon and syntax", form, fitting.pos().name(), right);
      scoreForm("word alone", single, right);
      scoreForm("in its sentence", fitting, right);
    }
  }

  /** The tagger gets contractions whole, as it has learnt them. */
  private List<String> tagAlone(List<WrittenForm> forms) {
    List<String> tokens = new ArrayList<>();
    List<Integer> widths = new ArrayList<>();
    for (int i = 0; i < forms.size(); i += widths.get(widths.size() - 1)) {
      String contraction = forms.get(i).contraction();
      tokens.add(contraction == null ? forms.get(i).text() : contraction);
      widths.add(contraction == null ? 1 : 2);
    }
    String[] said = tagger.tag(tokens.toArray(String[]::new));
    List<String> classes = new ArrayList<>();
    for (int i = 0; i < said.length; i++) {
      String[] parts = said[i].split("\\+", -1);
      for (int word = 0; word < widths.get(i); word++) {
        classes.add(parts[Math.min(word, parts.length - 1)]);
      }
    }
    return classes;
  }

  /** A word is rare if the tagger's model has no feature for it. */
  private void scoreTag(String system, String form, String said, Gold gold) {
    count("UPOS, all words: " + system, said.equals(gold.pos()));
    if (!learnt.containsKey("w=" + form.toLowerCase(Locale.ROOT))) {
      count("UPOS, rare words: " + system, said.equals(gold.pos()));
    }
  }

  private void scoreForm(String system, Analysis said, Gold gold) {
    count(
        "lemma: " + system,
        said.lemma().replace("ß", "ss").equals(gold.lemma().replace("ß", "ss")));
    if (gold.feats().contains("Case=") || gold.feats().contains("Person=")) {
      boolean single = said.feats().size() == 1;
      boolean among = said.feats().stream().anyMatch(set -> agrees(set, gold.feats()));
      count("features, a single set: " + system, single);
      count("features, a single, right set: " + system, single && among);
      count("features, the right set among them: " + system, among);
    }
  }

  /** Whether the set has the gold case and person, and differs in neither gender nor number. */
  private static boolean agrees(String set, String gold) {
    String needed = gold.contains("Case=") ? "Case" : "Person";
    return !valueOf(needed, set).isEmpty()
        && AGREEING.stream()
            .allMatch(
                name ->
                    valueOf(name, gold).isEmpty()
                        || valueOf(name, gold).contains(valueOf(name, set)));
  }

  private static String valueOf(String name, String set) {
    for (String feature : set.split("\\|", -1)) {
      if (feature.startsWith(name + "=")) {
        return feature.substring(name.length() + 1);
      }
    }
    return "";
  }

  private void count(String measure, boolean right) {
    int[] count = counts.computeIfAbsent(measure, unused -> new int[2]);
    count[0] += right ? 1 : 0;
    count[1]++;
  }
}
