package org.wortbaum.internal.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.wortbaum.internal.text.InputException;

/**
 * A class ready to inflect lemmas. Stems, joined stems and spellings are numbered, so that each is
 * worked out once for a lemma however many cells share it.
 */
final class InflectionClass {
  /** Stem 0 is the lemma without its particle, and every other stem follows its source. */
  private record Stem(int source, Function<String, List<String>> change) {}

  private record Joint(int stem, Rewrite join) {}

  private record Joined(String stem, String join) {}

  private record Spelling(String prefix, int joint, String suffix) {}

  private record Cell(String feats, int spelling, boolean splits, boolean joins) {}

  private static final Rewrite NO_JOIN = new Rewrite();

  /** For all variants of one stem together. */
  private static final int MAX_STEM_LETTERS = 10_000;

  /** As it begins the lemma, and as it follows the verb: wiederher, wieder her. */
  private final String particle;

  private final String particleApart;
  private final List<String> auxiliaries;
  private final List<String> stemNames = new ArrayList<>(List.of("lemma"));
  private final List<Stem> stems = new ArrayList<>();
  private final List<Joint> joints = new ArrayList<>();
  private final List<Spelling> spellings = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();

  InflectionClass(Draft draft, List<FeatureSet> follows, List<FeatureSet> neverJoins) {
    particle = draft.particle.replace("+", "");
    particleApart = draft.particle.replace('+', ' ');
    boolean separable = !particle.isEmpty();
    auxiliaries = draft.auxiliaries;
    draft.cells.forEach(
        (features, templates) -> {
          if (features.agreesWith(draft.inherent)) {
            String feats = features.plus(draft.inherent.values()).toString().intern();
            boolean splits = separable && features.includesAny(follows);
            boolean joins = !(separable && features.includesAny(neverJoins));
            templates.forEach(it -> cells.add(new Cell(feats, spelling(it, draft), splits, joins)));
          }
        });
    if (cells.isEmpty()) {
      throw new IllegalArgumentException("the class has no forms");
    }
  }

  private int spelling(CellSpelling template, Draft draft) {
    if (template.stem().isEmpty()) {
      stemNames.add("");
      stems.add(new Stem(0, lemma -> List.of(template.suffix())));
      Joint whole = new Joint(stems.size(), NO_JOIN);
      return number(spellings, new Spelling("", number(joints, whole), ""));
    }
    Rewrite join = draft.joins.getOrDefault(template.join(), NO_JOIN);
    int joint = number(joints, new Joint(stem(template.stem(), draft, 0), join));
    String prefix = draft.droppedPrefixes.contains(template.prefix()) ? "" : template.prefix();
    return number(spellings, new Spelling(prefix, joint, template.suffix()));
  }

  private int stem(String name, Draft draft, int depth) {
    if (!stemNames.contains(name)) {
      Draft.Stem stem = draft.stems.get(name);
      if (stem == null || depth > draft.stems.size()) {
        throw new IllegalArgumentException("the stem '" + name + "' is not made from the lemma");
      }
      int source = stem(stem.source(), draft, depth + 1);
      stems.add(new Stem(source, stem.change()));
      stemNames.add(name);
    }
    return stemNames.indexOf(name);
  }

  private static <T> int number(List<T> numbered, T item) {
    if (!numbered.contains(item)) {
      numbered.add(item);
    }
    return numbered.indexOf(item);
  }

  String particle() {
    return particle;
  }

  String particleTrait() {
    return particleApart.replace(' ', '+');
  }

  List<String> auxiliaries() {
    return auxiliaries;
  }

  boolean fits(String lemma) {
    return lemma.startsWith(particle)
        && stemsOf(lemma.substring(particle.length())).stream().noneMatch(List::isEmpty);
  }

  /** The forms in the order of the description; none if the lemma lacks the particle. */
  List<Form> inflect(String lemma, boolean solid) {
    if (!lemma.startsWith(particle)) {
      return List.of();
    }
    List<List<Form>> spelled = spell(lemma.substring(particle.length()));
    List<Form> forms = new ArrayList<>(cells.size());
    for (Cell cell : cells) {
      if (cell.joins() || !solid) {
        for (Form form : spelled.get(cell.spelling())) {
          addOnce(forms, place(form, cell.feats(), cell.splits() && !solid));
        }
      }
    }
    return forms;
  }

  /** Two traits may give a cell the same form, and a cell's forms stand together. */
  private static void addOnce(List<Form> forms, Form form) {
    for (int i = forms.size() - 1; i >= 0 && forms.get(i).feats().equals(form.feats()); i--) {
      if (forms.get(i).text().equals(form.text())) {
        return;
      }
    }
    forms.add(form);
  }

  private Form place(Form form, String feats, boolean split) {
    if (split) {
      return new Form(form.text() + " " + particleApart, feats, form.stemStart(), form.stemEnd());
    }
    int shift = particle.length();
    String text = shift == 0 ? form.text() : particle + form.text();
    return new Form(text, feats, form.stemStart() + shift, form.stemEnd() + shift);
  }

  private List<List<Form>> spell(String lemma) {
    List<List<Joined>> joined = join(stemsOf(lemma));
    List<List<Form>> spelled = new ArrayList<>(spellings.size());
    for (Spelling spelling : spellings) {
      List<Form> variants = new ArrayList<>(2);
      int start = spelling.prefix().length();
      for (Joined it : joined.get(spelling.joint())) {
        String text = spelling.prefix() + it.stem() + it.join() + spelling.suffix();
        variants.add(new Form(text, "", start, start + it.stem().length()));
      }
      spelled.add(variants);
    }
    return spelled;
  }

  private List<List<String>> stemsOf(String lemma) {
    List<List<String>> texts = new ArrayList<>(stems.size() + 1);
    texts.add(List.of(lemma));
    for (Stem stem : stems) {
      List<String> variants = new ArrayList<>(2);
      int letters = 0;
      for (String source : texts.get(stem.source())) {
        for (String variant : stem.change().apply(source)) {
          variants.add(variant);
          letters += variant.length();
        }
        if (letters > MAX_STEM_LETTERS + lemma.length()) {
          throw new InputException("the stems of '" + lemma + "' are too many or too long");
        }
      }
      variants.removeIf(String::isEmpty);
      texts.add(variants);
    }
    return texts;
  }

  private List<List<Joined>> join(List<List<String>> texts) {
    List<List<Joined>> joined = new ArrayList<>(joints.size());
    for (Joint joint : joints) {
      List<Joined> variants = new ArrayList<>(2);
      for (String stem : texts.get(joint.stem())) {
        joint.join().join(stem).forEach(join -> variants.add(new Joined(stem, join)));
      }
      joined.add(variants);
    }
    return joined;
  }
}
