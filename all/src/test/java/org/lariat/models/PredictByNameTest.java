package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lariat.models.Table.LARIAT;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lariat.Model;
import org.lariat.datasets.DataReader;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;

class PredictByNameTest {
  /** y = 1 + 2a − 3b. */
  private static final String PLANE_ROWS = "a,b,y\n0,0,1\n1,0,3\n0,1,-2\n2,3,-4\n";

  private static final Model PLANE = exact(read(PLANE_ROWS));
  private static final String KINDS = "kind,y\nash,1\nash,3\nelm,10\nelm,12\noak,20\noak,22\n";

  private static Dataset read(String csv) {
    return read(DataReader.create(), csv);
  }

  private static Dataset read(DataReader reader, String csv) {
    return reader
        .read(new ByteArrayInputStream(csv.getBytes(StandardCharsets.UTF_8)), "data.csv")
        .get();
  }

  private static Model exact(Dataset data) {
    return LARIAT.lasso(data).lambda(0).tolerance(1e-12).fit().get();
  }

  private static void predicts(Model model, Dataset data, double... expected) {
    assertThat(model.predict(data).get()).containsExactly(expected, within(1e-5));
  }

  private static Dataset named(double[] row, Schema schema) {
    return Dataset.of(Matrix.ofRows(new double[][] {row}).get(), new double[1], schema);
  }

  @Test
  void orderAndSpareColumnsDoNotMatter() {
    predicts(PLANE, read("b,spare,y,a\n1,9,0,5\n2,7,0,0\n"), 8, -5);
  }

  @Test
  void aMissingOrRepeatedColumnIsNamed() {
    assertThat(PLANE.predict(read("a,c,y\n1,2,0\n3,5,0\n")).getLeft().message())
        .contains("\"b\"", "lacks");
    Dataset twice = named(new double[] {1, 2, 3}, Schema.of(List.of("a", "b", "a"), "y"));
    assertThat(PLANE.predict(twice).getLeft().message()).contains("two features named \"a\"");
  }

  @Test
  void columnsThatCountFromAnotherStartAreRefused() {
    Dataset fromOne = read("1 1:0 2:0\n3 1:1 2:0\n-2 1:0 2:1\n-4 1:2 2:3\n");
    Dataset fromZero = read("1 0:0 1:0\n3 0:1 1:0\n-2 0:0 1:1\n-4 0:2 1:3\n");
    predicts(exact(fromOne), fromOne, 1, 3, -2, -4);
    predicts(exact(fromZero), fromZero, 1, 3, -2, -4);
    assertThat(exact(fromOne).predict(fromZero).getLeft().message()).contains("counts from 0");
    assertThat(exact(fromZero).predict(fromOne).getLeft().message()).contains("counts from 0");
  }

  @Test
  void levelsAreMatchedWhicheverOfThemHaveIndicators() {
    Model means = exact(read(KINDS));
    predicts(means, read("kind,y\nash,0\noak,0\nash,0\n"), 2, 21, 2);
    predicts(means, read("kind,y\noak,0\nelm,0\noak,0\n"), 21, 11, 21);
    Model pair = exact(read("kind,y\nash,1\nash,3\nelm,10\nelm,12\n"));
    predicts(pair, read("kind,y\nelm,0\nyew,0\nelm,0\n"), 11, 2, 11);
  }

  @Test
  void gapsGetTheModelsMeansAndNotTheNewDatas() {
    DataReader filling = DataReader.create().missing(DataReader.Missing.MEAN);
    Dataset gappy = read(filling, "a,b,y\n100,0,0\nNA,1,0\n50,2,0\n");
    // The training mean of a is 0.75.
    predicts(exact(read(filling, PLANE_ROWS)), gappy, 201, -0.5, 95);
    assertThat(PLANE.predict(gappy).getLeft().message()).contains("row 2", "\"a\"", "no mean");
    Model means = exact(read(filling, KINDS));
    predicts(means, read(filling, "kind,y\nash,0\nNA,0\noak,0\nash,0\n"), 2, 34.0 / 3, 21, 2);
  }

  @Test
  void theOffsetComesFromTheDataSet() {
    Dataset data = read("a,y\n0,11\n1,23\n2,35\n");
    Model model = exact(data.withOffset(new double[] {10, 20, 30}));
    predicts(model, data.withOffset(new double[] {0, 0, 100}), 1, 3, 105);
    assertThat(model.predict(data).getLeft().message()).contains("offset");
  }
}
