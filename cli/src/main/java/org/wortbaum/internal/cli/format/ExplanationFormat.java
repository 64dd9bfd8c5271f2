package org.wortbaum.internal.cli.format;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.search.Explanation;

/** Each of a word's first readings, and under its tree the terms of its score. */
public final class ExplanationFormat implements Responder {
  private final Engine engine;
  private final Function<Item, List<Explanation>> explanations;

  public ExplanationFormat(Engine engine, Function<Item, List<Explanation>> explanations) {
    this.engine = engine;
    this.explanations = explanations;
  }

  @Override
  public void answer(Item item, StringBuilder out) {
    for (Explanation explanation : explanations.apply(item)) {
      TreeFormat.write(item.word(), explanation.reading(), true, out);
      boolean stated = engine.isStated(explanation.reading().analysis());
      out.append(stated ? "The lexicon states this tree.\n" : "This tree is inferred.\n");
      for (Explanation.Step step : explanation.steps()) {
        line("", step.weight(), step.name(), out);
        step.terms().forEach(term -> line(" ".repeat(8), term.weight(), term.name(), out));
      }
      line("", explanation.score(), "score", out);
      out.append('\n');
    }
  }

  private static void line(String indent, double weight, String name, StringBuilder out) {
    out.append(String.format(Locale.ROOT, "%s%+8.3f  %s\n", indent, weight, Escapes.line(name)));
  }

  @Override
  public void refuse(Item item, String cause, StringBuilder out) {
    TreeFormat.writeRefusal(item, cause, out);
  }
}
