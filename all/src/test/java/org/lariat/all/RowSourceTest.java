package org.lariat.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lariat.CrossValidation;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.RowSource;
import org.lariat.api.Failure;
import org.lariat.datasets.DataReader;
import org.lariat.internal.rows.BlockPacker;
import org.lariat.internal.rows.Observation;
import org.lariat.internal.rows.Passes;
import org.lariat.internal.rows.Sum;
import org.lariat.internal.rows.Summable;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;

/** Rows that are not in memory: a caller's batches, and a source written against the seam alone. */
class RowSourceTest {
  private static final Lariat LARIAT = Lariat.create();
  private static final Dataset LINE =
      Dataset.of(Matrix.ofRows(new double[][] {{-1}, {1}}).get(), new double[] {1, 5});

  /** All that a new source has to write. */
  private record ArrayRows(double[][] x, double[] y, int folds, long largestSum)
      implements Passes.Resident {
    static RowSource of(double[][] x, double[] y, long largestSum) {
      return (Summable)
          needs -> Either.right(new ArrayRows(x, y, Math.max(1, needs.folds()), largestSum));
    }

    @Override
    public <T> Either<Failure, T> sum(Sum<T> sum) {
      T total = sum.zero();
      BlockPacker packer = new BlockPacker(x[0].length, block -> sum.add(total, block));
      for (int i = 0; i < y.length; i++) {
        packer.add(i % folds, new Observation(null, x[i], y[i], 1));
      }
      packer.flush();
      return Either.right(total);
    }

    @Override
    public Schema schema() {
      return Schema.numbered(x[0].length);
    }

    @Override
    public void keep() {}

    @Override
    public int widestGram() {
      return 100;
    }
  }

  private static Lasso batches(Dataset... batches) {
    return LARIAT.lasso(
        RowSource.ofBatches(
            sink -> {
              List.of(batches).forEach(sink);
              return Either.right(batches.length);
            }));
  }

  @ParameterizedTest
  @CsvSource({"gaussian, 1000000, false", "gaussian, 500, true", "binomial, 1000000, true"})
  void aSourceThatOnlySumsGetsTheCrossValidationOfMemory(String family, long room, boolean rounds) {
    Random random = new Random(3);
    double[][] x = new double[90][];
    double[] y = new double[x.length];
    for (int i = 0; i < y.length; i++) {
      x[i] = random.doubles(5).toArray();
      y[i] = x[i][0] - x[i][1] + random.nextGaussian() / 2 > 0 ? 1 : 0;
    }
    int[] folds = IntStream.range(0, y.length).map(i -> i % 3).toArray();
    List<CrossValidation> curves =
        List.of(
                LARIAT.lasso(Dataset.of(Matrix.ofRows(x).get(), y).withFolds(folds)),
                LARIAT.lasso(ArrayRows.of(x, y, room)))
            .stream()
            .map(request -> request.family(family).folds(3).lambdaCount(5).lambdaMinRatio(0.05))
            .map(request -> request.tolerance(1e-10).crossValidate().get())
            .toList();
    assertThat(curves.get(1).mean()).containsExactly(curves.get(0).mean(), within(1e-5));
    assertThat(curves.get(1).model().verdict().counts().containsKey("passes")).isEqualTo(rounds);
  }

  @Test
  void roundsRefuseAnObjectiveThatTheyCannotCertify() {
    RowSource rows = ArrayRows.of(new double[][] {{0}, {1}}, new double[] {0, 1}, 0);
    assertThat(LARIAT.lasso(rows).lower(0).path().getLeft().message())
        .contains("plain elastic net");
    assertThat(LARIAT.lasso(rows).relax(true).path().getLeft().message())
        .contains("plain elastic net");
    assertThat(LARIAT.lasso(rows).relax(false).alpha(0.5).lambda(0.1).fit().isRight()).isTrue();
    assertThat(LARIAT.lasso(rows).family("poisson").path().isLeft()).isTrue();
  }

  @Test
  void batchesAreFittedAsOneDataSetWithItsOffset() {
    Dataset shifted = LINE.withOffset(new double[] {1, 1});
    Model model =
        batches(shifted.withWeights(new double[] {1, 1}), shifted.withWeights(new double[2]))
            .lambda(0.5)
            .fit()
            .get();
    assertThat(model.intercept()).isCloseTo(2, within(1e-9));
    assertThat(model.coefficients().toArray()).containsExactly(new double[] {1.5}, within(1e-9));
    assertThat(model.rows()).isEqualTo(4);
    assertThat(model.schema().offset()).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"5e-14, 0, 1", "1e-7, 0, 1", "1e-3, 0, 0", "5e-14, 0.01, 0"})
  void unpenalisedFeaturesThatSumsCannotTellApartAreNamed(double apart, double lambda, int notes) {
    Random random = new Random(4);
    double[][] x = new double[40][];
    double[] y = random.doubles(x.length).toArray();
    for (int i = 0; i < y.length; i++) {
      double shared = random.nextDouble();
      x[i] = new double[] {1e9 * random.nextDouble(), shared, shared + apart * y[i], 7};
    }
    Model model = batches(Dataset.of(Matrix.ofRows(x).get(), y)).lambda(lambda).fit().get();
    assertThat(model.notes())
        .hasSize(notes)
        .allMatch(note -> note.matches(".* tell \"[23]\" from .*"));
  }

  @Test
  void aBadBatchIsNamed() {
    Dataset wider = Dataset.of(Matrix.ofRows(new double[][] {{1, 2}}).get(), new double[] {1});
    assertRefused(batches(LINE, wider), "batch 2: its schema, offset, weights or folds are unlike");
    assertRefused(batches(LINE.withWeights(new double[] {2, 2}), LINE), "batch 2: its schema");
    assertRefused(batches(LINE, LINE.withOffset(new double[2])), "batch 2: its schema");
    Dataset named = Dataset.of(LINE.features(), LINE.response(), LINE.schema().withOffset("o"));
    assertRefused(batches(named.withOffset(new double[2]), named), "batch 2: its schema, offset");
    assertRefused(
        batches(LINE.withWeights(new double[] {1, -1})), "batch 1: the weight of data row 2");
    assertRefused(batches(LINE.withFolds(new int[1])), "batch 1: the data set needs one fold");
    assertRefused(batches(LINE.withWeights(new double[2])), "no rows with a weight above 0");
    assertRefused(batches(), "no rows");
    assertRefused(LARIAT.lasso(new RowSource() {}), "RowSource.ofBatches");
  }

  @Test
  void rowsThatCannotBeReadAgainAreRefused(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("gaps.csv"), "x,y\n1,2\n,3\n4,4\n2,7\n");
    Dataset gappy =
        DataReader.create().response("y").missing(DataReader.Missing.MEAN).read(file).get();
    Iterator<Dataset> once = List.of(gappy).iterator();
    RowSource rows =
        RowSource.ofBatches(
            sink -> {
              once.forEachRemaining(sink);
              return Either.right(true);
            });
    assertRefused(LARIAT.lasso(rows).folds(2), "changed between two readings");
  }

  private static void assertRefused(Lasso request, String message) {
    assertThat(request.crossValidate().getLeft().message()).contains(message);
  }
}
