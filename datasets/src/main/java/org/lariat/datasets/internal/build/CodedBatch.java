package org.lariat.datasets.internal.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import org.lariat.datasets.internal.column.Role;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.CodedRows;
import org.lariat.linalg.internal.Preparation;
import org.lariat.linalg.internal.PreparedMatrix;

/** Training rows before their preparation, with their response, weights, offset and folds. */
record CodedBatch(CodedRows rows, Map<Role, double[]> byRole) {
  Preparation teach(Preparation steps) {
    BitSet all = new BitSet();
    all.set(0, rows.values().rows());
    return steps.learn(rows, all);
  }

  Dataset prepare(Preparation taught, Schema schema) {
    Matrix features = PreparedMatrix.of(rows, taught);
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
