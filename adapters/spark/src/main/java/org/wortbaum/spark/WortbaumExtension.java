package org.wortbaum.spark;

import java.util.Map;
import java.util.function.Function;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import scala.Function1;
import scala.Tuple3;
import scala.collection.Seq;
import scala.runtime.BoxedUnit;

/**
 * Adds the {@link WortbaumFunctions} to every session, as PySpark, R and plain SQL need: set {@code
 * spark.sql.extensions} to the name of this class. Each query reads the settings and files anew.
 */
public final class WortbaumExtension implements Function1<SparkSessionExtensions, BoxedUnit> {
  /** For Spark to call. */
  public WortbaumExtension() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    for (Map.Entry<String, Function<Setup, UserDefinedFunction>> function :
        WortbaumFunctions.ALL.entrySet()) {
      String name = function.getKey();
      Function1<Seq<Expression>, Expression> builder =
          arguments -> call(name, function.getValue(), arguments);
      ExpressionInfo info = new ExpressionInfo(WortbaumFunctions.class.getName(), name);
      extensions.injectFunction(new Tuple3<>(FunctionIdentifier.apply(name), info, builder));
    }
    return BoxedUnit.UNIT;
  }

  private static Expression call(
      String name, Function<Setup, UserDefinedFunction> function, Seq<Expression> arguments) {
    if (arguments.size() != 1) {
      throw new IllegalArgumentException(name + " takes one argument, not " + arguments.size());
    }
    UserDefinedFunction udf = function.apply(Setup.of(SparkSession.active())).withName(name);
    return ColumnExpressions.expression(udf.apply(ColumnExpressions.column(arguments.head())));
  }
}
