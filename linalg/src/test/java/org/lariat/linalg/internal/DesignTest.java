package org.lariat.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lariat.api.SparseVector;
import org.lariat.api.Workers;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.toolkit.Vectors;

/** Every operation of both kinds of view, against the matrix written out in full. */
class DesignTest {
  @Property(seed = "1", tries = 60)
  void aViewActsAsItsExplicitMatrix(
      @ForAll long seed, @ForAll boolean sparse, @ForAll boolean weighted, @ForAll boolean binary) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(random.nextInt(4) == 0 ? 1100 : 30);
    int p = 1 + random.nextInt(random.nextInt(4) == 0 ? 140 : 9);
    double[][] columns = new double[p + 1][n];
    for (int j = 0; j < p; j++) {
      Arrays.setAll(
          columns[j], i -> random.nextInt(3) > 0 ? 0 : binary ? 1 : random.nextGaussian());
    }
    double[] centres = random.doubles(p + 1, -1, 1).toArray();
    double[] factors = random.doubles(p + 1, 0, 2).toArray();
    double[] rowFactors = weighted ? random.doubles(n).toArray() : Vectors.filled(n, 1);
    double[][] explicit = new double[p + 1][n];
    for (int j = 0; j <= p; j++) {
      for (int i = 0; i < n; i++) {
        explicit[j][i] = rowFactors[i] * (columns[j][i] - centres[j]) * factors[j];
      }
    }
    Design design =
        storage(Arrays.copyOf(columns, p), sparse)
            .view(
                new ColumnTransform(centres, factors, weighted ? rowFactors : null, null),
                Workers.sequential());
    check(design, explicit, random);

    double[] more = random.doubles(n).toArray();
    double[][] chosen = {explicit[p].clone(), explicit[0].clone()};
    Arrays.stream(chosen).forEach(column -> Vectors.multiply(column, more, column));
    check(design.select(new int[] {p, 0}).scaleRows(more), chosen, random);
  }

  @Property(seed = "5", tries = 12)
  void selectionsThatGrowShrinkAndAlternateKeepTheirOwnGramMatrices(
      @ForAll long seed, @ForAll boolean sparse) {
    Random random = new Random(seed);
    double[][] columns = new double[30][25];
    for (double[] column : columns) {
      Arrays.setAll(column, i -> random.nextInt(3) == 0 ? random.nextGaussian() : 0);
    }
    ColumnTransform transform =
        new ColumnTransform(random.doubles(30).toArray(), random.doubles(30).toArray(), null, null);
    Design design = storage(columns, sparse).view(transform, Workers.sequential());
    double[] factors = random.doubles(25).toArray();
    List<Columns> views = new ArrayList<>();
    int[] chosen = {};
    for (int move = 0; move < 30; move++) {
      int kept = random.nextInt(3) == 0 ? random.nextInt(chosen.length + 1) : chosen.length;
      chosen =
          IntStream.concat(Arrays.stream(chosen).limit(kept), random.ints(random.nextInt(4), 0, 30))
              .toArray();
      Columns selection = design.select(chosen);
      views.add(move % 10 < 5 ? selection : selection.scaleRows(factors));
      checkGram(views.get(move), kept);
      checkGram(views.get(random.nextInt(move + 1)), 0);
    }
  }

  @Property(seed = "6", tries = 9)
  void aLargeGramMatrixIsRightInSlabsAndInOnePiece(
      @ForAll @From("rowCounts") int rows, @ForAll @IntRange(max = 2) int part) {
    Random random = new Random(rows);
    double[][] columns = new double[125][];
    Arrays.setAll(columns, j -> random.doubles(rows).toArray());
    ColumnTransform transform =
        new ColumnTransform(
            random.doubles(125).toArray(),
            random.doubles(125).toArray(),
            random.doubles(rows).toArray(),
            null);
    checkGram(
        storage(columns, false).view(transform, Workers.sequential()),
        new int[] {0, 19, 100}[part]);
  }

  @Property(seed = "7", tries = 10)
  void aFactorActsAsItsExplicitTriangle(@ForAll long seed) {
    Random random = new Random(seed);
    int p = 1 + random.nextInt(random.nextInt(5) == 0 ? 600 : 30);
    double[][] columns = new double[p][];
    Arrays.setAll(columns, j -> Arrays.copyOf(random.doubles(j + 1, -1, 1).toArray(), p + 1));
    double[][] products = new double[p][p];
    new DenseMatrix(p + 1, columns).operator().gram(0, products);
    double[][] explicit = new double[p][p + 1];
    for (int j = 0; j < p; j++) {
      Vectors.scale(0.5, columns[j], explicit[j]);
    }
    Design factor = FactorDesign.of(columns, p + 1, products, 0.5, Workers.sequential());
    check(factor, explicit, random);
    int[] chosen = random.ints(7, 0, p).toArray();
    check(
        factor.select(chosen),
        Arrays.stream(chosen).mapToObj(j -> explicit[j]).toArray(double[][]::new),
        random);
  }

  @Provide
  Arbitrary<Integer> rowCounts() {
    return Arbitraries.of(3, 601, 4201);
  }

  private static void checkGram(Columns view, int first) {
    int p = view.columns();
    double[][] explicit = new double[p][view.rows()];
    double[][] gram = new double[p][];
    for (int j = 0; j < p; j++) {
      double[] unit = new double[p];
      unit[j] = 1;
      view.apply(unit, explicit[j]);
      gram[j] = Vectors.filled(j + 1, Double.NaN);
    }
    view.gram(first, gram);
    for (int j = first; j < p; j++) {
      double[] column = explicit[j];
      assertThat(gram[j])
          .containsExactly(
              Arrays.stream(explicit, 0, j + 1)
                  .mapToDouble(other -> Vectors.dot(column, other))
                  .toArray(),
              within(1e-9));
    }
  }

  private static void check(Design design, double[][] explicit, Random random) {
    int n = design.rows();
    int p = explicit.length;
    double[] x = random.doubles(p, -1, 1).toArray();
    double[] v = random.doubles(n, -1, 1).toArray();
    double[] expected = new double[n];
    double[] products = new double[p];
    double[] row = new double[p];
    double[][] gram = new double[p][p];
    design.adjoint(v, products);
    design.row(n / 2, row);
    design.gram(p / 3, gram);
    Columns.Accumulator accumulator = design.accumulator();
    accumulator.set(v);
    double[] running = v.clone();
    for (int j = 0; j < p; j++) {
      assertThat(products[j]).isCloseTo(Vectors.dot(explicit[j], v), within(1e-9));
      assertThat(Math.abs(products[j]))
          .isLessThanOrEqualTo(design.reach(j) * design.sizeOf(v) + 1e-12);
      assertThat(row[j]).isCloseTo(explicit[j][n / 2], within(1e-12));
      assertThat(design.squaredNorm(j))
          .isCloseTo(Vectors.dot(explicit[j], explicit[j]), within(1e-9));
      assertThat(accumulator.dot(j)).isCloseTo(Vectors.dot(explicit[j], running), within(1e-8));
      double[] expectedRow = new double[p];
      for (int k = 0; j >= p / 3 && k <= j; k++) {
        expectedRow[k] = Vectors.dot(explicit[j], explicit[k]);
      }
      assertThat(gram[j]).containsExactly(expectedRow, within(1e-9));
      accumulator.add(j, x[j]);
      Vectors.axpy(x[j], explicit[j], running);
      Vectors.axpy(x[j], explicit[j], expected);
    }
    double[] actual = new double[n];
    design.apply(x, actual);
    assertThat(actual).containsExactly(expected, within(1e-10));
    accumulator.get(actual);
    assertThat(actual).containsExactly(running, within(1e-10));
  }

  @Property(seed = "2")
  void constancyDoesNotDependOnScale(@ForAll boolean sparse) {
    double[][] columns = {
      {0.1, 0.1, 0.1, 7},
      {-1e-200, 0, 1e-200, 7},
      {-1e200, 0, 1e200, 7},
      {1e15 - 1, 1e15, 1e15 + 1, 7},
      {0, 0, 0, 7}
    };
    Moments moments =
        storage(columns, sparse)
            .moments(RowWeights.of(new double[] {1, 1, 1, 0}), true, Workers.sequential());
    double[] deviations = moments.deviations();
    assertThat(
            new double[] {
              deviations[0],
              deviations[1] * 1e200,
              deviations[2] / 1e200,
              deviations[3],
              deviations[4]
            })
        .containsExactly(
            new double[] {0, Math.sqrt(2 / 3.0), Math.sqrt(2 / 3.0), Math.sqrt(2 / 3.0), 0},
            within(1e-14));
    assertThat(deviations[0]).isZero();
  }

  @Property(seed = "3")
  void aHugeMeanCostsNoDigits(@ForAll boolean sparse) {
    Storage storage = storage(new double[][] {{1e15 - 1, 1e15, 1e15 + 1}}, sparse);
    double[] product = new double[1];
    storage
        .view(
            new ColumnTransform(new double[] {1e15}, new double[] {1}, null, null),
            Workers.sequential())
        .adjoint(new double[] {0.1, 0.7, 0.4}, product);
    assertThat(product[0]).isCloseTo(0.3, within(1e-15));
  }

  @Property(seed = "4")
  void chosenRowsAreGathered(@ForAll boolean sparse) {
    double[] sum = {1, 1, 1};
    storage(new double[][] {{5, 0, 7, 8, 0, 9}}, sparse).addRows(0, 2, new int[] {1, 2, 5}, sum);
    assertThat(sum).containsExactly(1, 15, 19);
  }

  @Test
  void badArraysAreRefusedWithTheirPlace() {
    assertThat(Matrix.ofRows(new double[][] {{1, 2}, {3}}).getLeft().message())
        .contains("row 1 has 1 entries");
    assertThat(Matrix.ofRows(new double[][] {{1, 2}, {3, Double.NaN}}).getLeft().message())
        .contains("row 1, column 1 is NaN");
    assertThat(
            Matrix.ofSparseRows(3, new int[] {0, 2}, new int[] {2, 2}, new double[] {1, 1})
                .getLeft()
                .message())
        .contains("row 0, column 2 is given twice");
    assertThat(
            Matrix.ofSparseColumns(2, new int[] {0, 1}, new int[] {2}, new double[] {1})
                .getLeft()
                .message())
        .contains("column 0, row 2 is outside");
  }

  private static Storage storage(double[][] columns, boolean sparse) {
    if (!sparse) {
      return Storage.of(Matrix.ofColumns(columns).get());
    }
    int n = columns[0].length;
    int[] starts = new int[columns.length + 1];
    for (int j = 0; j < columns.length; j++) {
      starts[j + 1] = starts[j] + SparseVector.of(columns[j]).count();
    }
    int[] rows =
        Arrays.stream(columns)
            .flatMapToInt(column -> IntStream.range(0, n).filter(i -> column[i] != 0))
            .toArray();
    double[] values =
        Arrays.stream(columns)
            .flatMapToDouble(Arrays::stream)
            .filter(value -> value != 0)
            .toArray();
    return Storage.of(Matrix.ofSparseColumns(n, starts, rows, values).get());
  }
}
