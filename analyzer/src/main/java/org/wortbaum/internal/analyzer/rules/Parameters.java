package org.wortbaum.internal.analyzer.rules;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/** The values of a language's {@link Cost}s and {@link Setting}s. Immutable. */
public final class Parameters {
  private static final String FILE = "parameters.txt";
  private static final Cost[] COSTS = Cost.values();
  private static final Setting[] SETTINGS = Setting.values();

  private final double[] costs = new double[COSTS.length];
  private final double[] settings = new double[SETTINGS.length];

  /**
   * Takes the values by name. A cost that is left out is zero, so that a model does not change when
   * a later release has more of them.
   */
  public Parameters(Map<String, Double> values) {
    for (Cost cost : COSTS) {
      costs[cost.ordinal()] = values.getOrDefault(name(cost), 0.0);
    }
    for (Setting setting : SETTINGS) {
      settings[setting.ordinal()] = values.getOrDefault(name(setting), 0.0);
    }
  }

  /** The values that hold where a language's file gives no others. */
  public static Parameters defaults() {
    return new Parameters(
        values(
            TextFile.lines(
                FILE, Objects.requireNonNull(Parameters.class.getResourceAsStream(FILE)))));
  }

  /** With the values of a language's file in place of these. */
  public Parameters with(List<Line> lines) {
    Map<String, Double> all = values();
    Map<String, Double> given = new HashMap<>();
    for (Line line : lines) {
      String name = add(line, given);
      if (name != null && !all.containsKey(name)) {
        throw line.error("there is no parameter " + name);
      }
    }
    all.putAll(given);
    if (all.getOrDefault(name(Setting.PASSES), 0.0) < 2) {
      throw new InputException(lines.get(0).source() + ": training takes at least 2 passes");
    }
    return new Parameters(all);
  }

  /** Reads lines of a name and a number, whatever the names are. */
  public static Map<String, Double> values(List<Line> lines) {
    Map<String, Double> values = new LinkedHashMap<>();
    lines.forEach(line -> add(line, values));
    return values;
  }

  /** Returns the line's name, or null for a line with no more than a comment. */
  private static @Nullable String add(Line line, Map<String, Double> values) {
    List<String> words = Directive.tokens(line.text());
    if (words.isEmpty()) {
      return null;
    }
    String name = String.join(" ", words.subList(0, words.size() - 1));
    String number = words.get(words.size() - 1);
    if (name.isEmpty() || !number.matches("-?\\d{1,6}(\\.\\d+)?")) {
      throw line.error("expected a name and a number such as 2.5, but found " + number);
    }
    if (values.put(name, Double.valueOf(number)) != null) {
      throw line.error(name + " is given twice");
    }
    return name;
  }

  /** The name by which files know a cost or a setting. */
  public static String name(Enum<?> parameter) {
    return parameter.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public double of(Cost cost) {
    return costs[cost.ordinal()];
  }

  public double of(Setting setting) {
    return settings[setting.ordinal()];
  }

  /** A setting that counts something. */
  public int count(Setting setting) {
    return (int) of(setting);
  }

  /** All values by name. */
  public Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Cost cost : COSTS) {
      values.put(name(cost), of(cost));
    }
    for (Setting setting : SETTINGS) {
      values.put(name(setting), of(setting));
    }
    return values;
  }

  /** The parameters of a stored model. A setting that it does not know keeps its present value. */
  public Parameters replacedBy(Map<String, Double> stored) {
    Map<String, Double> values = new HashMap<>(stored);
    for (Setting setting : SETTINGS) {
      values.putIfAbsent(name(setting), of(setting));
    }
    return new Parameters(values);
  }
}
