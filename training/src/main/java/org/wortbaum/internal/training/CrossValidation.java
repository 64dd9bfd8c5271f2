package org.wortbaum.internal.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.eval.Summary;
import org.wortbaum.internal.grammar.Settings;
import org.wortbaum.internal.grammar.Transformation;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.training.Report.CurvePoint;
import org.wortbaum.internal.treebank.Sample;

/** The experiment of the paper's Table 2, and what we add to it. */
public final class CrossValidation {
  private static final double[] CURVE_SHARES = {1 / 32.0, 1 / 16.0, 1 / 8.0, 1 / 4.0, 1 / 2.0};

  private final List<Sample> samples;
  private final Rotation rotation;
  private final Settings settings;
  private final PcfgTrainer trainer;
  private final @Nullable LogLinearTrial logLinear;

  /**
   * Prepares the five PCFGs, and the log-linear model if there is an engine for the samples'
   * labels.
   *
   * @param settings those of the fifth grammar; the others leave transformations out
   */
  public CrossValidation(Rotation rotation, Settings settings, @Nullable Engine engine) {
    this(
        rotation,
        settings,
        PcfgTrainer.of(engine),
        engine == null ? null : LogLinearTrial.fitting(engine, rotation.samples()));
  }

  private CrossValidation(
      Rotation rotation,
      Settings settings,
      PcfgTrainer trainer,
      @Nullable LogLinearTrial logLinear) {
    this.samples = rotation.samples();
    this.rotation = rotation;
    this.settings = settings;
    this.trainer = trainer;
    this.logLinear = logLinear;
  }

  /**
   * For trees with foreign labels: the log-linear model has the language that each fold teaches.
   */
  public static CrossValidation learning(
      Rotation rotation, Settings settings, Function<List<Sample>, Engine> learner) {
    return new CrossValidation(
        rotation,
        settings,
        PcfgTrainer.of(null),
        LogLinearTrial.learning(learner, rotation.samples()));
  }

  /** How often each fold is held out in {@link #run}. */
  public static int rounds(boolean logLinear) {
    return Transformation.values().length + 2 + (logLinear ? 1 : 0);
  }

  /** How often each fold is held out in {@link #learningCurves}. */
  public static int curveRounds(boolean logLinear) {
    return CURVE_SHARES.length * (logLinear ? 2 : 1);
  }

  public Report run() {
    List<GrammarRow> rows = new ArrayList<>();
    Set<Transformation> applied = EnumSet.noneOf(Transformation.class);
    GrammarRow last = pcfgRow("baseline", settings.withTransformations(applied), null);
    rows.add(last);
    for (Transformation transformation : Transformation.values()) {
      applied.add(transformation);
      last = pcfgRow(name(transformation), settings.withTransformations(applied), last);
      rows.add(last);
    }
    Map<String, Integer> timesChosen = Collections.synchronizedMap(new TreeMap<>());
    GrammarRow chosenSuffixes = chosenSuffixesRow(timesChosen, last);
    Report.RawWords rawWords = null;
    String withoutLogLinear = null;
    if (logLinear == null) {
      withoutLogLinear = "the trees have other labels than the rule file";
    } else {
      LogLinearTrial.Result result = logLinear.run(rotation, last.outcomes());
      int lacking = result.rawWords().unsegmentable();
      // A row that mostly holds the fifth grammar's trees would not be what its name says.
      if (2 * lacking > samples.size()) {
        withoutLogLinear =
            "the analyzer cannot find the leaves of "
                + lacking
                + " of the "
                + samples.size()
                + " trees in their words; check --lang, and give each tree after its word and a tab";
      } else {
        rows.add(GrammarRow.of("log-linear", logLinear.productions(), result.outcomes(), last));
        rawWords = result.rawWords();
      }
    }
    return new Report(
        samples.size(),
        rotation.folds(),
        rotation.seed(),
        rows,
        chosenSuffixes,
        byFrequency(timesChosen),
        share(Nesting::branchesLeft),
        share(Nesting::branchesRight),
        rawWords,
        withoutLogLinear);
  }

  /** For the fifth grammar and the log-linear model: complete match as the training data double. */
  public Map<String, List<CurvePoint>> learningCurves(Report report) {
    Map<String, List<CurvePoint>> curves = new LinkedHashMap<>();
    GrammarRow pcfgRow = report.rows().get(Transformation.values().length);
    for (double share : CURVE_SHARES) {
      List<Outcome> pcfg = rotation.holdOutEach(share, part -> trainer.tester(part, settings));
      extend(curves, pcfgRow, share, pcfg);
      if (logLinear != null && report.withoutLogLinear() == null) {
        extend(curves, report.lastRow(), share, logLinear.outcomes(rotation, share, pcfg));
      }
    }
    for (GrammarRow row :
        report.rows().subList(Transformation.values().length, report.rows().size())) {
      extend(curves, row, 1, row.outcomes());
    }
    return curves;
  }

  private void extend(
      Map<String, List<CurvePoint>> curves, GrammarRow row, double share, List<Outcome> outcomes) {
    curves
        .computeIfAbsent(row.name(), name -> new ArrayList<>())
        .add(
            new CurvePoint(
                rotation.trainingSize(share), Outcome.summary(outcomes).completeMatch()));
  }

  private GrammarRow pcfgRow(String name, Settings variant, @Nullable GrammarRow before) {
    List<Outcome> outcomes = rotation.holdOutEach(1, part -> trainer.tester(part, variant));
    return GrammarRow.of(name, productions(variant), outcomes, before);
  }

  private GrammarRow chosenSuffixesRow(Map<String, Integer> timesChosen, GrammarRow before) {
    List<Outcome> outcomes =
        rotation.holdOutEach(
            1,
            part -> {
              Set<String> chosen = SuffixChoice.choose(trainer, part, settings, rotation.seed());
              chosen.forEach(suffix -> timesChosen.merge(suffix, 1, Integer::sum));
              return trainer.tester(part, settings.withSuffixes(chosen));
            });
    Set<String> usual = new TreeSet<>(timesChosen.keySet());
    usual.removeIf(suffix -> 2 * timesChosen.getOrDefault(suffix, 0) < rotation.folds());
    timesChosen.keySet().removeAll(settings.suffixes());
    return GrammarRow.of(
        "chosen suffixes", productions(settings.withSuffixes(usual)), outcomes, before);
  }

  private int productions(Settings variant) {
    return trainer.train(samples, variant).counts().seenProductions();
  }

  private String name(Transformation transformation) {
    return switch (transformation) {
      case BOUND -> "specialised bound morphemes";
      case FREQUENT -> "specialised frequent free morphemes";
      case SUFFIXES ->
          settings.suffixes().equals(Settings.PAPER.suffixes())
              ? "lexicalised suffix al"
              : "lexicalised suffixes";
      case PARENT -> "parent annotation";
    };
  }

  private double share(Predicate<Nesting> guess) {
    long right = samples.stream().map(sample -> Nesting.of(sample.tree())).filter(guess).count();
    return Summary.percent(right, samples.size());
  }

  private static Map<String, Integer> byFrequency(Map<String, Integer> counts) {
    Map<String, Integer> sorted = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .forEachOrdered(entry -> sorted.put(entry.getKey(), entry.getValue()));
    return sorted;
  }
}
