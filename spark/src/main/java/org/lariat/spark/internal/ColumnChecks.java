package org.lariat.spark.internal;

import java.util.Arrays;
import java.util.function.Predicate;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Checks of columns' types and values, whose messages name the column. */
public final class ColumnChecks {
  private ColumnChecks() {}

  /** A top-level column, whatever characters its name has. */
  public static Column named(String name) {
    return functions.col("`" + name.replace("`", "``") + "`");
  }

  /** Requires a column of vectors. */
  public static void requireVectors(StructType schema, String name) {
    require(
        schema, name, SQLDataTypes.VectorType()::equals, "vectors; make them with VectorAssembler");
  }

  /** Requires a column of numbers. */
  public static void requireNumbers(StructType schema, String name) {
    require(
        schema,
        name,
        NumericType.class::isInstance,
        "numbers; cast it, or code it with StringIndexer");
  }

  /** Requires a column of integers. */
  public static void requireIntegers(StructType schema, String name) {
    require(schema, name, IntegralType.class::isInstance, "integers; cast it");
  }

  private static void require(
      StructType schema, String name, Predicate<DataType> fits, String wanted) {
    if (!Arrays.asList(schema.fieldNames()).contains(name)) {
      throw new IllegalArgumentException(
          "there is no column \""
              + name
              + "\". The columns are: "
              + String.join(", ", schema.fieldNames()));
    }
    DataType type = schema.apply(name).dataType();
    if (!fits.test(type)) {
      throw new IllegalArgumentException(
          "column \"" + name + "\" has type " + type.simpleString() + ", and must hold " + wanted);
    }
  }

  /** A vector that is there, has the right size and is finite. */
  public static Vector checked(String column, @Nullable Vector vector, int size) {
    if (vector == null) {
      throw nullIn(column);
    }
    if (vector.size() != size) {
      throw new BadValue(
          column,
          "a vector of size " + vector.size() + " where " + size + " is expected",
          "Every row needs the same features.");
    }
    double[] values = stored(vector);
    for (int k = 0; k < values.length; k++) {
      if (!Double.isFinite(values[k])) {
        int index = vector instanceof SparseVector sparse ? sparse.indices()[k] : k;
        throw new BadValue(
            column, values[k] + " at index " + index, "Drop such rows, or impute the value.");
      }
    }
    return vector;
  }

  static double[] stored(Vector vector) {
    return vector instanceof SparseVector sparse
        ? sparse.values()
        : ((DenseVector) vector).values();
  }

  static BadValue nullIn(String column) {
    return new BadValue(column, "a null", "Drop such rows with na().drop(), or fill them.");
  }
}
