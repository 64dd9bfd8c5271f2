package org.wortbaum.spark;

import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Brackets;

/**
 * The SQL functions {@code wortbaum_lemma}, {@code wortbaum_parts} and {@code wortbaum_tree}. Each
 * takes one word, and gives null for null, for text without a letter or digit, and for a word that
 * is too long or that the language can neither read nor guess. {@code wortbaum_text} takes running
 * text, and reads each word in its sentence.
 */
public final class WortbaumFunctions {
  static final Map<String, Function<Setup, UserDefinedFunction>> ALL =
      Map.of(
          "wortbaum_lemma",
          WortbaumFunctions::lemma,
          "wortbaum_parts",
          WortbaumFunctions::parts,
          "wortbaum_tree",
          WortbaumFunctions::tree,
          "wortbaum_text",
          setup -> ofText(new TextFunction(setup), TextFunction.TYPE));

  private WortbaumFunctions() {}

  /**
   * Adds the functions to a session. They keep the values that {@code spark.wortbaum.lang}, {@code
   * .depth}, {@code .lexicon} and {@code .model}, and the two files, have at this moment.
   *
   * @param spark the session
   * @throws IllegalArgumentException if a setting, the lexicon or the model is faulty
   */
  public static void register(SparkSession spark) {
    Setup setup = Setup.of(spark);
    ALL.forEach((name, function) -> spark.udf().register(name, function.apply(setup)));
  }

  private static UserDefinedFunction lemma(Setup setup) {
    return ofText(word -> answer(setup.parsers().whole(), word, Analysis::lemma), StringType);
  }

  private static UserDefinedFunction parts(Setup setup) {
    return ofText(
        word -> answer(setup.parsers().cut(), word, it -> it.parts().toArray(String[]::new)),
        createArrayType(StringType, false));
  }

  private static UserDefinedFunction tree(Setup setup) {
    return ofText(
        word ->
            answer(setup.parsers().whole(), word, it -> Brackets.write(Nodes.toTree(it.tree()))),
        StringType);
  }

  /** Spark does not cast the argument of a Java function, and a column of codes may be numeric. */
  private static UserDefinedFunction ofText(
      UDF1<String, @Nullable Object> function, DataType result) {
    UDF1<@Nullable Object, @Nullable Object> ofAny =
        value -> value == null ? null : function.call(text(value));
    return functions.udf(ofAny, result);
  }

  private static String text(Object value) {
    if (value instanceof scala.collection.Iterable<?> || value instanceof Row) {
      throw new IllegalArgumentException(
          "Wortbaum's functions take text, not an array, map or struct; try transform or explode");
    }
    if (value instanceof byte[] bytes) {
      return new String(bytes, StandardCharsets.UTF_8);
    }
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }

  private static @Nullable Object answer(
      Wortbaum parser, String text, Function<Analysis, Object> view) {
    String word = text.strip();
    if (word.length() > Engine.MAX_WORD_LENGTH
        || word.codePoints().noneMatch(Character::isLetterOrDigit)) {
      return null;
    }
    try {
      return view.apply(parser.parse(word));
    } catch (IllegalArgumentException e) {
      // A language that guesses nothing refuses unknown words, and that must not end a job.
      return null;
    }
  }
}
