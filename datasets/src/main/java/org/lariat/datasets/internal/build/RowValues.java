package org.lariat.datasets.internal.build;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.lariat.datasets.internal.column.Role;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;

/** The response, weights, offset and folds of some rows. */
final class RowValues {
  private final Map<Role, double[]> byRole = new EnumMap<>(Role.class);

  void put(Role role, double[] values) {
    byRole.put(role, values);
  }

  Dataset attachTo(Matrix features, Schema schema) {
    Dataset data = Dataset.of(features, Objects.requireNonNull(byRole.get(Role.RESPONSE)), schema);
    for (Map.Entry<Role, double[]> entry : byRole.entrySet()) {
      double[] values = entry.getValue();
      data =
          switch (entry.getKey()) {
            case WEIGHTS -> data.withWeights(values);
            case OFFSET -> data.withOffset(values);
            case FOLD ->
                data.withFolds(Arrays.stream(values).mapToInt(fold -> (int) fold).toArray());
            default -> data;
          };
    }
    return data;
  }
}
