package org.lariat.datasets;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.lariat.api.Failure;
import org.lariat.datasets.internal.source.Heap;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.DenseMatrix;

/**
 * A data set drawn as y = Xβ + ε, with the truth behind it. Features are named x1, x2, … A seed
 * gives the same numbers on every JVM, because {@link Random} and {@link StrictMath} are specified
 * to the bit.
 */
public final class Synthetic {
  private final Dataset dataset;
  private final double[] coefficients;
  private final double[] noise;

  private Synthetic(double[][] columns, double[] coefficients, double deviation, Random random) {
    int rows = columns[0].length;
    this.coefficients = coefficients;
    noise = deviation == 0 ? new double[rows] : normals(rows, deviation, random);
    double[] response = noise.clone();
    List<String> names = new ArrayList<>();
    for (int j = 0; j < columns.length; j++) {
      names.add("x" + (j + 1));
      for (int i = 0; i < rows; i++) {
        response[i] += coefficients[j] * columns[j][i];
      }
    }
    dataset = Dataset.of(new DenseMatrix(rows, columns), response, Schema.of(names, "y"));
  }

  /**
   * Ki and Gupta's design (2017): X is standard normal, the last {@code nonzeros} coefficients
   * equal {@code value}, the rest are 0, and ε is normal with deviation {@code noise}. Theirs has
   * value 10 and noise 1.
   */
  public static Either<Failure, Synthetic> gaussian(
      int rows, int features, int nonzeros, double value, double noise, long seed) {
    if (features > 0 && (nonzeros < 0 || nonzeros > features)) {
      return invalid("The number of non-zeros must be from 0 to " + features, nonzeros);
    }
    if (!(Math.abs(value) <= 1e100)) {
      return invalid("The coefficients' value must be from -1e100 to 1e100", value);
    }
    if (!(noise >= 0 && noise <= 1e100)) {
      return invalid("The noise must be from 0 to 1e100", noise);
    }
    return draw(
        rows,
        features,
        seed,
        random -> {
          double[][] columns = new double[features][];
          Arrays.setAll(columns, j -> normals(rows, 1, random));
          double[] coefficients = new double[features];
          Arrays.fill(coefficients, features - nonzeros, features, value);
          return new Synthetic(columns, coefficients, noise, random);
        });
  }

  /**
   * Zhao and Huo's design (2019): standard normal columns with the same correlation ρ between any
   * two, and β_j = (−1)^j exp(−(j − 1)/10). The signal-to-noise ratio is the deviation of x·β over
   * that of ε. Theirs has correlation 0.5 and ratio 3.
   */
  public static Either<Failure, Synthetic> equicorrelated(
      int rows, int features, double correlation, double signalToNoise, long seed) {
    if (!(correlation >= 0 && correlation < 1)) {
      return invalid("The correlation must be at least 0 and below 1", correlation);
    }
    if (!(signalToNoise >= 1e-100)) {
      return invalid("The signal-to-noise ratio must be at least 1e-100", signalToNoise);
    }
    return draw(
        rows,
        features,
        seed,
        random -> {
          double[] shared = normals(rows, Math.sqrt(correlation), random);
          double[][] columns = new double[features][];
          double[] coefficients = new double[features];
          double sum = 0;
          double squares = 0;
          for (int j = 0; j < features; j++) {
            columns[j] = normals(rows, Math.sqrt(1 - correlation), random);
            for (int i = 0; i < rows; i++) {
              columns[j][i] += shared[i];
            }
            coefficients[j] = (j % 2 == 0 ? -1 : 1) * StrictMath.exp(-j / 10.0);
            sum += coefficients[j];
            squares += coefficients[j] * coefficients[j];
          }
          double signal = Math.sqrt((1 - correlation) * squares + correlation * sum * sum);
          return new Synthetic(columns, coefficients, signal / signalToNoise, random);
        });
  }

  /**
   * Besson's design (2015): X of integers from −10 to 10, coefficients of integers from −20 to 20
   * with two thirds of them (rounded down) set to 0 at random, and no noise.
   */
  public static Either<Failure, Synthetic> integer(int rows, int features, long seed) {
    return draw(
        rows,
        features,
        seed,
        random -> {
          double[][] columns = new double[features][rows];
          for (double[] column : columns) {
            Arrays.setAll(column, i -> random.nextInt(21) - 10);
          }
          double[] coefficients = new double[features];
          int zeros = (int) (2L * features / 3);
          for (int j = 0; j < features; j++) {
            // Selection sampling: every set of that many places is equally likely.
            if (random.nextInt(features - j) < zeros) {
              zeros--;
            } else {
              coefficients[j] = random.nextInt(41) - 20;
            }
          }
          return new Synthetic(columns, coefficients, 0, random);
        });
  }

  /** X and y. */
  public Dataset dataset() {
    return dataset;
  }

  /** The true β. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** The ε that was drawn. */
  public double[] noise() {
    return noise.clone();
  }

  private static Either<Failure, Synthetic> draw(
      int rows, int features, long seed, Function<Random, Synthetic> design) {
    if (rows < 1) {
      return invalid("The number of rows must be at least 1", rows);
    }
    if (features < 1) {
      return invalid("The number of features must be at least 1", features);
    }
    // Ten doubles' worth for each column covers its name and its array's header.
    if (!Heap.holds(8.0 * (rows + 10.0) * (features + 4.0))) {
      return Either.left(Heap.exceeded("A design of " + rows + " by " + features));
    }
    // Random's first draws from nearby seeds are alike, so the seed is scrambled first.
    long mixed = (seed ^ (seed >>> 32)) * 0x9E3779B97F4A7C15L;
    try {
      return Either.right(design.apply(new Random(mixed ^ (mixed >>> 29))));
    } catch (OutOfMemoryError e) {
      return Either.left(Heap.exceeded("A design of " + rows + " by " + features));
    }
  }

  private static double[] normals(int count, double deviation, Random random) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> deviation * random.nextGaussian());
    return values;
  }

  private static Either<Failure, Synthetic> invalid(String rule, Number given) {
    return Either.left(Failure.invalid(rule + ", not " + given + "."));
  }
}
