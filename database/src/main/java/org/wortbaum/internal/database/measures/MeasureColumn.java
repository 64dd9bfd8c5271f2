package org.wortbaum.internal.database.measures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wortbaum.AffixMeasures;
import org.wortbaum.Measures;
import org.wortbaum.Side;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Brackets;

/**
 * A column of the tables of measures, in whichever format they are written.
 *
 * @param value gives a row's cell, or null where the row has none
 */
public record MeasureColumn<T>(String name, boolean numeric, Function<T, @Nullable String> value) {
  /**
   * The columns of a word's row that follow the word itself; {@code counted} adds those of a
   * frequency list.
   */
  public static List<MeasureColumn<Measures>> ofWords(boolean counted) {
    List<MeasureColumn<Measures>> columns = new ArrayList<>();
    columns.add(text("lemma", it -> it.analysis().lemma()));
    columns.add(text("pos", it -> it.analysis().pos().name()));
    columns.add(text("tree", it -> Brackets.write(Nodes.toTree(it.analysis().tree()))));
    columns.add(number("letters", Measures::letters));
    columns.add(number("morphemes", Measures::morphemes));
    columns.add(number("depth", Measures::depth));
    columns.add(text("process", it -> lower(it.analysis().tree().process())));
    columns.add(text("branching", it -> lower(it.branching())));
    columns.add(number("frequency_class", Measures::frequencyClass));
    columns.add(number("family_size", Measures::familySize));
    List<MeasureColumn<Side>> side =
        List.of(
            text("lemma", Side::lemma),
            number("frequency_class", Side::frequencyClass),
            number("family_size", Side::familySize),
            number("positional_family_size", Side::positionalFamilySize));
    addPart("left_", Measures::left, side, columns);
    addPart("right_", Measures::right, side, columns);
    addPart(
        "",
        Measures::affix,
        List.of(text("affix", AffixMeasures::affix), number("affix_types", AffixMeasures::types)),
        columns);
    columns.add(number("entropy", Measures::entropy));
    columns.add(number("surprisal", Measures::surprisal));
    if (counted) {
      columns.add(number("form_frequency", Measures::formFrequency));
      columns.add(number("lemma_frequency", Measures::lemmaFrequency));
      columns.add(number("family_frequency", Measures::familyFrequency));
      List<MeasureColumn<Side>> counts =
          List.of(
              number("frequency", Side::frequency),
              number("family_frequency", Side::familyFrequency));
      addPart("left_", Measures::left, counts, columns);
      addPart("right_", Measures::right, counts, columns);
      addPart("affix_", Measures::affix, affixCounts(), columns);
    }
    return List.copyOf(columns);
  }

  /** The columns of the table of affixes; {@code counted} adds those of a frequency list. */
  public static List<MeasureColumn<AffixMeasures>> ofAffixes(boolean counted) {
    List<MeasureColumn<AffixMeasures>> columns = new ArrayList<>();
    columns.add(text("affix", AffixMeasures::affix));
    columns.add(text("label", AffixMeasures::label));
    columns.add(text("makes", AffixMeasures::makes));
    columns.add(text("example", AffixMeasures::example));
    columns.add(number("types", AffixMeasures::types));
    columns.addAll(counted ? affixCounts() : List.of());
    return List.copyOf(columns);
  }

  private static List<MeasureColumn<AffixMeasures>> affixCounts() {
    return List.of(
        number("tokens", AffixMeasures::tokens),
        number("hapaxes", AffixMeasures::hapaxes),
        number("productivity", AffixMeasures::productivity));
  }

  private static <P> void addPart(
      String prefix,
      Function<Measures, @Nullable P> part,
      List<MeasureColumn<P>> ofPart,
      List<MeasureColumn<Measures>> columns) {
    for (MeasureColumn<P> column : ofPart) {
      columns.add(
          new MeasureColumn<>(
              prefix + column.name,
              column.numeric,
              row -> {
                P present = part.apply(row);
                return present == null ? null : column.value.apply(present);
              }));
    }
  }

  private static <T> MeasureColumn<T> text(String name, Function<T, @Nullable String> text) {
    return new MeasureColumn<>(name, false, text);
  }

  private static <T> MeasureColumn<T> number(String name, ToDoubleFunction<T> number) {
    return new MeasureColumn<>(name, true, row -> digits(number.applyAsDouble(row)));
  }

  /** A whole number keeps all its digits, and any other gets seven. None has an exponent. */
  static @Nullable String digits(double number) {
    if (Double.isNaN(number)) {
      return null;
    }
    return number % 1 == 0
        ? Long.toString((long) number)
        : new BigDecimal(number, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
