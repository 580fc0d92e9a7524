package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lariat.models.Table.LARIAT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lariat.Lasso;
import org.lariat.RowSource;
import org.lariat.datasets.DataReader;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.internal.CodedRows;
import org.lariat.linalg.internal.DenseMatrix;
import org.lariat.linalg.internal.Imputation;
import org.lariat.linalg.internal.PreparedMatrix;
import org.lariat.linalg.internal.Storage;

/** Expected scores come from plain fits, to tables that the test itself fills for each fold. */
class FoldMeansTest {
  private static final double LAMBDA = 0.05;
  private static final int FOLDS = 3;

  private final DataReader reader = DataReader.create().missing(DataReader.Missing.MEAN);
  private final Random random = new Random(5);

  @TempDir Path folder;

  @Test
  void aFoldFillsItsGapsWithTheMeanOfItsTrainingRows() throws IOException {
    // Fold 1 learns 12 and fits y = x, so its errors are 0, 0 and 11. Fold 2 learns 1 and fits
    // y = x too, with errors 0 and 0.
    Path file = write("x,y,f\n0,0,1\n2,2,1\n,1,1\n11,11,2\n13,13,2\n");
    for (Lasso request : requests(reader.response("y").foldColumn("f"), file)) {
      assertThat(request.lambdas(0).crossValidate().get().mean()[0])
          .isCloseTo(121 / 5.0, within(1e-9));
    }
  }

  @Test
  void aLevelThatOneFoldHoldsIsUnknownToThatFold() throws IOException {
    for (int levels : new int[] {4, 12}) {
      double[][] x = new double[90][levels + 1];
      double[] y = new double[x.length];
      StringBuilder text = new StringBuilder("x,kind,y,f\n");
      for (int i = 0; i < x.length; i++) {
        int level = i == 0 ? 0 : 1 + i / 6 % (levels - 1);
        x[i][0] = i % 7 == 1 ? Double.NaN : random.nextGaussian();
        x[i][1 + level] = 1;
        y[i] = level + random.nextGaussian();
        if (i % 2 == 1) {
          Arrays.fill(x[i], 1, levels + 1, Double.NaN);
        }
        String kind = i % 2 == 1 ? "" : "kind" + (char) ('a' + level);
        text.append(x[i][0] + "," + kind + "," + y[i] + "," + i % FOLDS + "\n");
      }
      assertScore(
          reader.response("y").foldColumn("f"), write(text), expected(x, y, i -> i % FOLDS));
    }
  }

  @Test
  void aLevelThatIsNewToAFoldLiesMidwayBetweenTheTwoThatItKnows() throws IOException {
    // The levels are worth 0 and 10. Only the rare row has an error, of 8 − 5, whatever the names.
    for (String names : List.of("abc", "bac", "cab")) {
      String rows = "Xx,0,1\nYy,10,1\nXx,0,2\nYy,10,2\nZz,8,2\n";
      for (int k = 0; k < 3; k++) {
        rows = rows.replace("XYZ".charAt(k), names.charAt(k));
      }
      for (Lasso request :
          requests(reader.response("y").foldColumn("f"), write("kind,y,f\n" + rows))) {
        assertThat(request.lambdas(1e-6).tolerance(1e-12).crossValidate().get().mean()[0])
            .isCloseTo(9 / 5.0, within(1e-5));
      }
    }
  }

  @Test
  void aSparseFileCountsItsZerosAndTeachesAcrossBatches() throws IOException {
    double[][] x = new double[34_000][2];
    double[] y = new double[x.length];
    // The last fold, and the second column's gaps, first appear in the second batch.
    IntUnaryOperator foldOf = i -> i < 33_000 ? i % 2 : 2;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < x.length; i++) {
      int fold = foldOf.applyAsInt(i);
      x[i][0] = i % 3 == 0 ? 0 : i % 5 == 0 ? Double.NaN : fold + random.nextInt(4);
      x[i][1] = i > 33_500 ? Double.NaN : fold * random.nextInt(3);
      y[i] = 3 * fold + random.nextInt(3);
      text.append(y[i] + (x[i][0] == 0 ? "" : " 1:" + x[i][0]));
      text.append(" 2:" + x[i][1] + " 3:" + (fold + 1) + "\n");
    }
    assertScore(
        reader.format(DataReader.Format.LIBSVM).foldColumn("3"),
        write(text),
        expected(x, y, foldOf));
  }

  @Test
  void aSparseGapIsRefilledEvenIfTheWholeMeanIsZero() {
    Matrix filled =
        Matrix.ofSparseColumns(4, new int[] {0, 2}, new int[] {0, 2}, new double[] {-4, 4}).get();
    CodedRows rows =
        new CodedRows(Storage.of(filled), new TreeMap<>(Map.of(0, new int[] {1})), false);
    Matrix matrix =
        PreparedMatrix.of(
            rows, Imputation.create().learn(rows, BitSet.valueOf(new long[] {0b1111})));
    Matrix taught =
        PreparedMatrix.behind(matrix).orElseThrow().learntFrom(BitSet.valueOf(new long[] {0b1110}));
    assertThat(IntStream.range(0, 4).mapToDouble(i -> taught.get(i, 0)))
        .containsExactly(-4.0, 2.0, 4.0, 0.0);
  }

  @Test
  void dataWithoutGapsStaysPlain() throws IOException {
    assertThat(reader.response("y").read(write("x,y\n1,2\n3,5\n")).get().features())
        .isInstanceOf(DenseMatrix.class);
  }

  private Path write(CharSequence text) throws IOException {
    return Files.writeString(folder.resolve("data.txt"), text);
  }

  private static List<Lasso> requests(DataReader reader, Path file) {
    RowSource batches = RowSource.ofBatches(sink -> reader.readBatches(file, sink));
    return List.of(LARIAT.lasso(reader.read(file).get()), LARIAT.lasso(batches));
  }

  private static void assertScore(DataReader reader, Path file, double expected) {
    for (Lasso request : requests(reader, file)) {
      assertThat(request.lambdas(LAMBDA).tolerance(1e-11).crossValidate().get().mean()[0])
          .isCloseTo(expected, within(1e-6 * expected));
    }
  }

  private static double expected(double[][] x, double[] y, IntUnaryOperator foldOf) {
    double squares = 0;
    for (int fold = 0; fold < FOLDS; fold++) {
      int heldOut = fold;
      double[] trains = new double[y.length];
      Arrays.setAll(trains, i -> foldOf.applyAsInt(i) == heldOut ? 0 : 1);
      double[][] columns = new double[x[0].length][];
      Arrays.setAll(columns, j -> filled(x, j, trains));
      Matrix matrix = Matrix.ofColumns(columns).get();
      double[] predicted =
          LARIAT
              .lasso(Dataset.of(matrix, y).withWeights(trains))
              .lambda(LAMBDA)
              .tolerance(1e-11)
              .fit()
              .flatMap(model -> model.predict(matrix))
              .get();
      for (int i = 0; i < y.length; i++) {
        squares += (1 - trains[i]) * Math.pow(y[i] - predicted[i], 2);
      }
    }
    return squares / y.length;
  }

  private static double[] filled(double[][] x, int column, double[] trains) {
    double mean =
        IntStream.range(0, x.length)
            .filter(i -> trains[i] > 0 && !Double.isNaN(x[i][column]))
            .mapToDouble(i -> x[i][column])
            .average()
            .orElseThrow();
    return Arrays.stream(x)
        .mapToDouble(row -> Double.isNaN(row[column]) ? mean : row[column])
        .toArray();
  }
}
