package org.lariat.spark.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.sql.types.StructField;
import org.lariat.Model;
import org.lariat.linalg.Schema;

/** The names that a vector column's ML attributes give to its features. */
public final class VectorNames {
  private VectorNames() {}

  /**
   * A distinct name for each feature, or an empty list if none has one. A feature without a name
   * goes by its position, from 1, and a repeated name is followed by # and the position.
   */
  static List<String> of(StructField column) {
    Attribute[] attributes =
        AttributeGroup.fromStructField(column).attributes().getOrElse(() -> new Attribute[0]);
    List<String> names = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Attribute attribute : attributes) {
      String position = Integer.toString(names.size() + 1);
      String name = attribute.name().getOrElse(() -> position);
      while (!taken.add(name)) {
        name += "#" + position;
      }
      names.add(name);
    }
    return areNumbers(names) ? List.of() : names;
  }

  /**
   * A model's coefficients in the order of a column's features: by name if the column names all of
   * the model's, and else by position, unless a name shows that to be wrong.
   */
  public static DenseVector coefficients(Model model, StructField column) {
    List<String> fitted = model.schema().features();
    List<String> given = areNumbers(fitted) ? List.of() : of(column);
    double[] slopes = model.coefficients().toArray();
    Map<String, Integer> places = new HashMap<>();
    given.forEach(name -> places.put(name, places.size()));
    List<String> absent = fitted.stream().filter(name -> !places.containsKey(name)).toList();
    if (absent.isEmpty()) {
      double[] ordered = new double[given.size()];
      for (int j = 0; j < slopes.length; j++) {
        ordered[places.getOrDefault(fitted.get(j), j)] = slopes[j];
      }
      return new DenseVector(ordered);
    }
    for (int j = 0; j < slopes.length; j++) {
      if (places.getOrDefault(fitted.get(j), j) != j) {
        throw new IllegalArgumentException(
            "column \""
                + column.name()
                + "\" lacks the model's feature \""
                + absent.get(0)
                + "\", and has \""
                + fitted.get(j)
                + "\" in another place. Assemble the columns that the model was fitted on.");
      }
    }
    return new DenseVector(slopes);
  }

  private static boolean areNumbers(List<String> names) {
    return names.equals(Schema.numbered(names.size()).features());
  }
}
