package org.wortbaum.internal.grammar;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.wortbaum.internal.treebank.Brackets;

/** Prints a model: its settings as comments, then a rule a line with its count and probability. */
public final class GrammarText {
  private static final MathContext DIGITS = new MathContext(6);

  private GrammarText() {}

  public static void write(Model model, Appendable out) throws IOException {
    Settings settings = model.settings();
    Counts counts = model.counts();
    out.append("# trees: " + counts.trees() + "\n")
        .append("# transforms: " + list(settings.transformations()).toLowerCase(Locale.ROOT) + "\n")
        .append("# frequent: " + settings.frequent() + "\n")
        .append("# suffixes: " + list(settings.suffixes()) + "\n")
        .append("# smoothing: " + settings.smoothing().name().toLowerCase(Locale.ROOT) + "\n")
        .append("# add-k: " + number(settings.addK()) + "\n")
        .append("# feature weights: " + model.weights().slots().length + "\n")
        .append("kind\trule\tcount\tprobability\n");
    Pcfg pcfg = model.pcfg();
    for (var root : pcfg.roots().entrySet()) {
      int count = Objects.requireNonNull(counts.roots().get(root.getKey()));
      out.append(line("root", root.getKey(), count, root.getValue()));
    }
    for (var rule : pcfg.productions().entrySet()) {
      int count = Objects.requireNonNull(counts.productions().get(rule.getKey()));
      out.append(line("production", rule.getKey().toString(), count, rule.getValue()));
    }
    for (var rule : counts.morphemes().entrySet()) {
      String preterminal = rule.getKey().parent();
      String morpheme = rule.getKey().children().get(0);
      String text = preterminal + " -> " + Brackets.escape(morpheme);
      out.append(line("morpheme", text, rule.getValue(), pcfg.weight(preterminal, morpheme)));
    }
  }

  private static String line(String kind, String rule, int count, double weight) {
    return kind + "\t" + rule + "\t" + count + "\t" + number(Math.exp(weight)) + "\n";
  }

  private static String number(double value) {
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }

  private static String list(Collection<?> items) {
    return items.isEmpty()
        ? "none"
        : items.stream()
            .sorted()
            .map(item -> Brackets.escape(item.toString()))
            .collect(Collectors.joining(","));
  }
}
