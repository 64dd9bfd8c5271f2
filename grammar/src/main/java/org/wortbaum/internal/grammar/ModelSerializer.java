package org.wortbaum.internal.grammar;

import com.esotericsoftware.kryo.kryo5.KryoException;
import com.esotericsoftware.kryo.kryo5.io.Input;
import com.esotericsoftware.kryo.kryo5.io.Output;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The body of a model file. Each length is checked against the bytes that are left. Only Kryo's
 * streams are used: its class {@code Kryo} loads {@code Unsafe}, of which Java warns since 24.
 */
final class ModelSerializer {
  private ModelSerializer() {}

  /** Format 2 is format 1 followed by the language, and format 3 adds the numbers. */
  static int format(Model model) {
    return !model.numbers().isEmpty() ? 3 : model.language().isEmpty() ? 1 : 2;
  }

  static void write(Output out, Model model) {
    Settings settings = model.settings();
    writeStrings(out, settings.transformations().stream().sorted().map(Enum::name).toList());
    out.writeVarInt(settings.frequent(), true);
    writeStrings(out, settings.suffixes().stream().sorted().toList());
    writeString(out, settings.smoothing().name());
    out.writeDouble(settings.addK());

    out.writeVarInt(model.counts().roots().size(), true);
    for (var root : model.counts().roots().entrySet()) {
      writeString(out, root.getKey());
      out.writeVarInt(root.getValue(), true);
    }
    writeRules(out, model.counts().productions());
    writeRules(out, model.counts().morphemes());

    FeatureWeights weights = model.weights();
    out.writeVarInt(weights.slots().length, true);
    for (int i = 0; i < weights.slots().length; i++) {
      out.writeVarInt(weights.slots()[i] - (i == 0 ? 0 : weights.slots()[i - 1]), true);
      out.writeFloat(weights.values()[i]);
    }
    if (format(model) > 1) {
      writeString(out, model.language());
    }
    if (format(model) > 2) {
      out.writeVarInt(model.numbers().size(), true);
      for (var number : new TreeMap<>(model.numbers()).entrySet()) {
        writeString(out, number.getKey());
        out.writeDouble(number.getValue());
      }
    }
  }

  static Model read(Input in, int format) {
    Settings settings =
        new Settings(
            readStrings(in).stream().map(Transformation::valueOf).collect(Collectors.toSet()),
            readCount(in),
            Set.copyOf(readStrings(in)),
            Smoothing.valueOf(readString(in)),
            in.readDouble());

    Map<String, Integer> roots = new HashMap<>();
    for (int left = readLength(in); left > 0; left--) {
      roots.put(readString(in), readCount(in));
    }
    Counts counts = new Counts(roots, readRules(in), readRules(in));

    int[] slots = new int[readLength(in)];
    float[] values = new float[slots.length];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = readCount(in) + (i == 0 ? 0 : slots[i - 1]);
      values[i] = in.readFloat();
    }
    String language = format > 1 ? readString(in) : "";
    Map<String, Double> numbers = format > 2 ? readNumbers(in) : Map.of();
    return new Model(settings, counts, new FeatureWeights(slots, values), language, numbers);
  }

  private static Map<String, Double> readNumbers(Input in) {
    Map<String, Double> numbers = new HashMap<>();
    for (int left = readLength(in); left > 0; left--) {
      String name = readString(in);
      double value = in.readDouble();
      if (!Double.isFinite(value)) {
        throw new KryoException(name + " has no finite value");
      }
      numbers.put(name, value);
    }
    return numbers;
  }

  private static void writeRules(Output out, Map<Production, Integer> rules) {
    out.writeVarInt(rules.size(), true);
    for (var rule : rules.entrySet()) {
      writeString(out, rule.getKey().parent());
      writeStrings(out, rule.getKey().children());
      out.writeVarInt(rule.getValue(), true);
    }
  }

  private static Map<Production, Integer> readRules(Input in) {
    Map<Production, Integer> rules = new HashMap<>();
    for (int left = readLength(in); left > 0; left--) {
      Production rule = new Production(readString(in), readStrings(in));
      if (rule.children().isEmpty()) {
        throw new KryoException("a rule has no right side");
      }
      rules.put(rule, readCount(in));
    }
    return rules;
  }

  private static void writeStrings(Output out, Collection<String> strings) {
    out.writeVarInt(strings.size(), true);
    strings.forEach(string -> writeString(out, string));
  }

  private static List<String> readStrings(Input in) {
    List<String> strings = new ArrayList<>();
    for (int left = readLength(in); left > 0; left--) {
      strings.add(readString(in));
    }
    return strings;
  }

  /** Kryo's own strings would be allocated before their length is checked. */
  private static void writeString(Output out, String string) {
    out.writeVarInt(string.length(), true);
    for (int i = 0; i < string.length(); i++) {
      out.writeVarInt(string.charAt(i), true);
    }
  }

  private static String readString(Input in) {
    char[] units = new char[readLength(in)];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) readCount(in);
    }
    return new String(units);
  }

  private static int readLength(Input in) {
    int length = readCount(in);
    if (length > in.limit() - in.position()) {
      throw new KryoException("a list is longer than the file");
    }
    return length;
  }

  private static int readCount(Input in) {
    int count = in.readVarInt(true);
    if (count < 0) {
      throw new KryoException("a count is negative");
    }
    return count;
  }
}
