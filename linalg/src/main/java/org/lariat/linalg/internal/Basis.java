package org.lariat.linalg.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lariat.linalg.internal.SoundFactor.Metric;
import org.lariat.linalg.toolkit.Vectors;

/**
 * A well-conditioned basis for the span of some columns B, in which systems in BᵀHB + diag(ridge)
 * are solved as accurately as by QR.
 *
 * <p>The columns of a {@link SoundFactor} stand for themselves, and stay as sparse as they are.
 * Each other column is orthogonalised against those before it, by Gram–Schmidt with exact sums. If
 * no more is left than the rounding of the data's own entries, it is dependent and adds nothing.
 */
public final class Basis {
  private static final double EPSILON = Math.ulp(1.0);

  /** The rounding of an entry that was computed from others, or printed to 15 digits. */
  private static final double ENTRY_ROUNDING = 8 * EPSILON;

  /** The largest relative error with which a remainder is of use. */
  private static final double NOISIEST = 1e-12;

  private static final int MOST_PASSES = 6;

  /** The numbers that the dense remainders may hold together. */
  private static final long MOST_ENTRIES = 1 << 24;

  private final Design columns;
  private final Metric metric;
  private final SoundFactor sound;
  private final List<Direction> remainders = new ArrayList<>();
  private final double[] leeways;
  private boolean complete = true;

  /**
   * A combination of the columns.
   *
   * @param coefficients δ
   * @param image Bδ, more exactly than δ as rounded would give it
   */
  public record Direction(double[] coefficients, double[] image) {
    private void add(double factor, Direction other) {
      Vectors.axpy(factor, other.coefficients, coefficients);
      Vectors.axpy(factor, other.image, image);
    }

    private Direction times(double factor) {
      Vectors.scale(factor, coefficients, coefficients);
      Vectors.scale(factor, image, image);
      return this;
    }
  }

  private Basis(Design columns, Metric metric, double blur) {
    this.columns = columns;
    this.metric = metric;
    leeways = new double[columns.columns()];
    sound = new SoundFactor(columns, metric, blur);
  }

  /**
   * The basis for H = diag(curvature).
   *
   * @param ridge one entry for each column
   */
  public static Basis of(Design columns, double[] curvature, double[] ridge) {
    Basis basis = new Basis(columns, new Metric(curvature.clone(), ridge), 0);
    basis.addRemainders();
    return basis;
  }

  /**
   * The basis for columns whose products are known only to a relative error. It leaves out the
   * columns that this blurs into the others, and is then not {@link #isComplete}.
   */
  public static Basis ofBlurred(Design columns, double[] curvature, double error) {
    Basis basis =
        new Basis(columns, new Metric(curvature.clone(), new double[columns.columns()]), error);
    basis.complete = basis.sound.weak().length == 0;
    return basis;
  }

  /**
   * A loss's curvature, raised slightly wherever it has a slope, so that no row which pulls is
   * missing from a basis. Huber's loss has no curvature on outliers.
   */
  public static double[] withFloor(double[] curvature, double[] slope) {
    double total = Arrays.stream(curvature).sum();
    double length = Vectors.norm(slope);
    double[] raised = curvature.clone();
    for (int i = 0; length > 0 && i < raised.length; i++) {
      double share = slope[i] / length;
      raised[i] += (total > 0 ? 1e-8 * total : 1) * share * share;
    }
    return raised;
  }

  /** Whether every column is in the basis's span, to within the rounding of its entries. */
  public boolean isComplete() {
    return complete;
  }

  /** The share of a dependent column's length that rounding puts outside the span; else 0. */
  public double leeway(int column) {
    return leeways[column];
  }

  /** An estimate of the least eigenvalue of the sound columns' correlation matrix. */
  public double leastEigenvalue() {
    return sound.leastEigenvalue();
  }

  /**
   * Newton's step for the gradient Bᵀu + linear, with its sign reversed.
   *
   * @param gradient Bᵀu + linear, as rounded; the remainders need the two parts
   */
  public Direction solve(double[] gradient, double[] u, double[] linear) {
    Direction step = new Direction(sound.solve(gradient), new double[u.length]);
    columns.apply(step.coefficients, step.image);
    for (Direction remainder : remainders) {
      step.add(slopeAlong(remainder, u, linear), remainder);
    }
    return step;
  }

  /** That gradient's largest slope along a vector of the basis, at unit length. */
  public double steepest(double[] gradient, double[] u, double[] linear) {
    double steepest = sound.steepest(gradient);
    for (Direction remainder : remainders) {
      steepest = Math.max(steepest, Math.abs(slopeAlong(remainder, u, linear)));
    }
    return steepest;
  }

  private static double slopeAlong(Direction direction, double[] u, double[] linear) {
    return Vectors.dot(direction.image, u) + Vectors.dot(direction.coefficients, linear);
  }

  private void addRemainders() {
    int[] weak = sound.weak();
    if (weak.length == 0) {
      return;
    }
    double[] rounding = columns.scaleRows(metric.roots()).uncentredNorms();
    Vectors.scale(ENTRY_ROUNDING, rounding, rounding);
    // Columns with no entry on the rows that count are constants there, and one serves for all.
    boolean hasConstant =
        IntStream.range(0, rounding.length).anyMatch(j -> rounding[j] == 0 && sound.contains(j));
    for (int j : weak) {
      boolean constant = rounding[j] == 0 && metric.ridge()[j] == 0;
      if (complete && !(constant && hasConstant)) {
        addRemainder(j, rounding);
      }
      hasConstant |= constant;
    }
  }

  private void addRemainder(int column, double[] rounding) {
    Direction rest = new Direction(new double[rounding.length], new double[columns.rows()]);
    rest.coefficients[column] = 1;
    columns.apply(rest.coefficients, rest.image);
    double length = orthogonalise(rest, rounding);
    double noise = EPSILON * combined(rest, sound.norms());
    if (length + noise <= combined(rest, rounding)) {
      leeways[column] = (length + noise) / sound.norms()[column];
      return;
    }
    columns.applyExactly(rest.coefficients, rest.image);
    noise = EPSILON * (length(rest) + noise);
    length = orthogonalise(rest, rounding);
    if (length + noise <= combined(rest, rounding)) {
      leeways[column] = (length + noise) / sound.norms()[column];
      return;
    }
    complete =
        noise <= NOISIEST * length && (long) remainders.size() * columns.rows() <= MOST_ENTRIES;
    if (complete) {
      remainders.add(rest.times(1 / length));
    }
  }

  /** Takes out the part in the basis so far, and returns the length of what is left. */
  private double orthogonalise(Direction rest, double[] rounding) {
    double[] u = new double[columns.rows()];
    double[] linear = new double[rounding.length];
    double[] gradient = new double[rounding.length];
    double length = length(rest);
    for (int pass = 0; pass < MOST_PASSES && length > combined(rest, rounding) / 2; pass++) {
      Vectors.multiply(rest.image, metric.curvature(), u);
      Vectors.multiply(rest.coefficients, metric.ridge(), linear);
      columns.adjoint(u, gradient);
      Vectors.axpy(1, linear, gradient);
      rest.add(-1, solve(gradient, u, linear));
      double before = length;
      length = length(rest);
      if (pass > 0 && length > before / 2) {
        break;
      }
    }
    return length;
  }

  /** Σ|δⱼ|·sizeⱼ. */
  private static double combined(Direction direction, double[] sizes) {
    double sum = 0;
    for (int j = 0; j < sizes.length; j++) {
      sum += Math.abs(direction.coefficients[j]) * sizes[j];
    }
    return sum;
  }

  private double length(Direction direction) {
    return Math.sqrt(
        Vectors.weightedSquares(direction.image, metric.curvature())
            + Vectors.weightedSquares(direction.coefficients, metric.ridge()));
  }
}
