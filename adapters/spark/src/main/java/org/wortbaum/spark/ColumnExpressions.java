package org.wortbaum.spark;

import org.apache.spark.package$;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Converts between Spark's columns and its expressions. Spark 4 has moved these two operations out
 * of {@link Column}. They are all that differs for us, so one jar serves both versions.
 */
final class ColumnExpressions {
  private static final boolean IS_SPARK_3 = package$.MODULE$.SPARK_VERSION().startsWith("3.");
  private static final String SPARK_4 = "org.apache.spark.sql.classic.";

  private ColumnExpressions() {}

  static Column column(Expression expression) {
    return IS_SPARK_3
        ? new Column(expression)
        : (Column) convert("ExpressionUtils", null, "column", Expression.class, expression);
  }

  static Expression expression(Column column) {
    return IS_SPARK_3
        ? column.expr()
        : (Expression)
            convert("SparkSession", SparkSession.active(), "expression", Column.class, column);
  }

  private static <T> Object convert(
      String owner, @Nullable Object receiver, String method, Class<T> type, T value) {
    try {
      return Class.forName(SPARK_4 + owner).getMethod(method, type).invoke(receiver, value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "Wortbaum's extension does not run on Spark " + package$.MODULE$.SPARK_VERSION(), e);
    }
  }
}
