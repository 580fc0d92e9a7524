package org.lariat.problems.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lariat.api.SparseVector;
import org.lariat.api.Workers;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.RowWeights;
import org.lariat.linalg.internal.Storage;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.Response;

class ScreenTest {
  enum Kind {
    SPARSE,
    /** Long columns, which their 2-norms bound better. */
    FULL_SPARSE,
    DENSE,
    SKETCHED
  }

  @Property(seed = "1", tries = 60)
  void neverMissesAnEntryThatAFullSweepFinds(@ForAll long seed, @ForAll Kind kind) {
    boolean sparse = kind == Kind.SPARSE || kind == Kind.FULL_SPARSE;
    Random random = new Random(seed);
    int rows = 40;
    int columns = 600;
    double unit = Math.pow(10, random.nextInt(81) - 40);
    int length = kind == Kind.SPARSE ? 3 : sparse ? rows - 5 : rows;
    int[] indices =
        IntStream.range(0, columns)
            .flatMap(j -> random.ints(0, rows).distinct().limit(length))
            .toArray();
    double[] values =
        IntStream.range(0, indices.length)
            .mapToDouble(k -> unit * random.nextGaussian() * Math.pow(0.99, k / length))
            .toArray();
    Matrix matrix =
        Matrix.ofSparseColumns(
                rows,
                IntStream.rangeClosed(0, columns).map(j -> j * length).toArray(),
                indices,
                values)
            .get();
    Matrix stored =
        sparse
            ? matrix
            : Matrix.ofColumns(
                    IntStream.range(0, columns)
                        .mapToObj(
                            j ->
                                IntStream.range(0, rows)
                                    .mapToDouble(i -> matrix.get(i, j))
                                    .toArray())
                        .toArray(double[][]::new))
                .get();
    RowWeights weights = RowWeights.of(random.doubles(rows).toArray());
    Standardization standardization =
        new Standardization(
            new Sample(Storage.of(stored), Response.of(new double[rows]), weights, null),
            ModelSpec.DEFAULT.with(ModelSpec.STANDARDIZE, false),
            Workers.sequential());
    Design design = standardization.weightedColumns(Workers.sequential());
    PenaltyShape shape =
        new PenaltyShape(1, random.doubles(columns, 0.5, 2).toArray(), null, List.of());
    Screen screen =
        new Screen(
            design,
            shape,
            kind == Kind.SKETCHED ? standardization.sketch(Workers.sequential()) : null);
    SparseVector support =
        SparseVector.of(columns, new int[] {7, columns - 1}, new double[] {1, 1}, 2);

    double[] u = random.doubles(rows, -1, 1).toArray();
    double[] drift = new double[rows];
    double[] exact = new double[columns];
    int reported = 0;
    for (int step = 0; step < 60; step++) {
      drift[random.nextInt(rows)] += 0.02 * random.nextGaussian();
      Vectors.axpy(1, drift, u);
      design.adjoint(u, exact);
      double threshold = Vectors.maxAbs(exact) * Math.pow(0.97, step);
      SparseVector found = screen.correlations(u, threshold, support);
      reported += found.count();
      for (int j = 0; j < columns; j++) {
        if (found.get(j) != 0
            || support.get(j) != 0
            || Math.abs(exact[j]) >= threshold * shape.weights[j]) {
          assertThat(found.get(j)).isCloseTo(exact[j], within(1e-12 * unit));
        }
      }
    }
    assertThat(reported).isLessThan(60 * columns / 4);
  }
}
