package org.lariat.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.logging.LogManager;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lariat.api.oracle.Columns;
import org.lariat.datasets.DataReader;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.toolkit.Vectors;
import org.tribuo.MutableDataset;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.slm.ElasticNetCDTrainer;
import org.tribuo.regression.slm.SparseLinearModel;

/** Fits Tribuo's elastic net as a Lasso, and prints the seconds and coefficients of each fit. */
public final class TribuoFits {
  private TribuoFits() {}

  /** Takes the file of features, that of the response, the tolerance, and then each λ. */
  public static void main(String[] arguments) {
    LogManager.getLogManager().reset();
    Dataset data =
        DataReader.create().responseFile(Path.of(arguments[1])).read(Path.of(arguments[0])).get();
    MutableDataset<Regressor> examples = examples(data);
    double tolerance = Double.parseDouble(arguments[2]);
    trainer(arguments[3], tolerance).train(examples);
    for (int k = 3; k < arguments.length; k++) {
      long start = System.nanoTime();
      SparseLinearModel model =
          (SparseLinearModel) trainer(arguments[k], tolerance).train(examples);
      double seconds = (System.nanoTime() - start) / 1e9;
      double[] beta = new double[data.features().columns()];
      model
          .getWeights()
          .values()
          .forEach(
              weights ->
                  weights.forEach(
                      entry ->
                          beta[
                                  Integer.parseInt(
                                      model.getFeatureIDMap().get(entry.index).getName())] =
                              entry.value));
      System.out.println(
          DoubleStream.concat(DoubleStream.of(seconds), Arrays.stream(beta))
              .mapToObj(Double::toString)
              .collect(Collectors.joining(" ")));
    }
  }

  private static ElasticNetCDTrainer trainer(String lambda, double tolerance) {
    return new ElasticNetCDTrainer(Double.parseDouble(lambda), 1, tolerance, 100_000, false, 1);
  }

  /** The response is centred, since the trainer's stopping rule expects that. */
  private static MutableDataset<Regressor> examples(Dataset data) {
    RegressionFactory factory = new RegressionFactory();
    MutableDataset<Regressor> examples =
        new MutableDataset<>(new SimpleDataSourceProvenance("benchmark", factory), factory);
    double[] response = data.response();
    double mean = Arrays.stream(response).average().orElseThrow();
    Columns matrix = data.features().operator();
    double[] row = new double[matrix.columns()];
    for (int i = 0; i < response.length; i++) {
      matrix.row(i, row);
      int[] present = IntStream.range(0, row.length).filter(j -> row[j] != 0).toArray();
      String[] names = Arrays.stream(present).mapToObj(Integer::toString).toArray(String[]::new);
      examples.add(
          new ArrayExample<>(
              new Regressor("y", response[i] - mean), names, Vectors.gather(row, present)));
    }
    return examples;
  }
}
