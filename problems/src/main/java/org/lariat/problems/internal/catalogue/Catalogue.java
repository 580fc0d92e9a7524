package org.lariat.problems.internal.catalogue;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Penalty;
import org.lariat.api.oracle.Proximable;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.function.Box;
import org.lariat.problems.internal.function.CheckedFunctions;
import org.lariat.problems.internal.function.Entropy;
import org.lariat.problems.internal.function.GroupNorm;
import org.lariat.problems.internal.function.HalfSquare;
import org.lariat.problems.internal.function.Hinge;
import org.lariat.problems.internal.function.L1Norm;
import org.lariat.problems.internal.function.L2Norm;
import org.lariat.problems.internal.function.LogSumExp;
import org.lariat.problems.internal.function.MaxNorm;
import org.lariat.problems.internal.function.SecondOrderCone;
import org.lariat.problems.internal.function.SemidefiniteCone;
import org.lariat.problems.internal.part.Entry;
import org.lariat.problems.internal.part.Faulty;
import org.lariat.problems.internal.part.Part;
import org.lariat.problems.internal.part.SharedSettings;

/** A function of the catalogue as a penalty. {@link ServiceLoader} needs a class for each name. */
public abstract class Catalogue extends Entry implements Penalty {
  private static final Setting<Double> RADIUS =
      SharedSettings.nonNegative("radius", "the largest norm allowed").withDefault(1.0);
  private static final Setting<Integer> GROUP_SIZE =
      Setting.integer("group-size", "the size of each run of consecutive features", 1);
  private static final Setting<int[]> GROUP_LABELS =
      SharedSettings.integers("group-labels", "each feature's group, in place of group-size");
  private static final Setting<double[]> WEIGHTS =
      SharedSettings.numbers(
          "weights", "one falling weight per feature; by default √(log(2p/k)/log(2p))");
  private static final Setting<Double> LOWER =
      Setting.number("lower", "the least value", "a number", value -> true);
  private static final Setting<Double> UPPER =
      Setting.number("upper", "the greatest value", "a number", value -> true);
  private static final Setting<Double> TOTAL =
      Setting.positive("total", "the sum of the entries").withDefault(1.0);
  private static final Setting<double[]> NORMALS =
      SharedSettings.numbers("normals", "the rows of A, end to end; by default one row of ones");
  private static final Setting<double[]> LEVELS =
      SharedSettings.numbers("levels", "b; by default zeros");

  private final BiFunction<Integer, Settings, Proximable> maker;

  private Catalogue(
      String name,
      String description,
      BiFunction<Integer, Settings, Proximable> maker,
      Setting<?>... settings) {
    super(name, description, settings);
    this.maker = maker;
  }

  /** The ball of a norm. */
  private Catalogue(Catalogue norm) {
    this(
        norm.name() + "-ball",
        "the set where the " + norm.name() + " norm is at most a radius",
        (n, settings) -> CheckedFunctions.ball(norm.maker.apply(n, settings), settings.get(RADIUS)),
        Stream.concat(norm.settings().stream(), Stream.of(RADIUS)).toArray(Setting<?>[]::new));
  }

  /** Every entry. */
  public static List<Catalogue> all() {
    return List.of(
        new L1(),
        new L2(),
        new Linf(),
        new Grouped(),
        new Slope(),
        new Nuclear(),
        new L1Ball(),
        new L2Ball(),
        new LinfBall(),
        new GroupedBall(),
        new SlopeBall(),
        new NuclearBall(),
        new Bounds(),
        new Orthant(),
        new Shares(),
        new Affine(),
        new SecondOrder(),
        new Semidefinite(),
        new Hinges(),
        new Squares(),
        new SoftMax(),
        new Entropic());
  }

  @Override
  public final Either<Failure, Proximable> create(int dimension, Settings settings) {
    if (dimension < 1) {
      return Either.left(Failure.invalid(name() + " needs at least one variable"));
    }
    Proximable function = maker.apply(dimension, settings);
    Either<Failure, Proximable> made =
        function instanceof Faulty faulty
            ? Either.left(faulty.failure())
            : unless(Part.faultOf(function, dimension), function);
    return made.mapLeft(failure -> Failure.of(failure.kind(), "penalty " + name() + ": ", failure));
  }

  private static Proximable group(int dimension, Settings settings) {
    Optional<Proximable> bySize = settings.find(GROUP_SIZE).map(CheckedFunctions::group);
    Optional<Proximable> byLabel = settings.find(GROUP_LABELS).map(GroupNorm::ofLabels);
    return bySize.isPresent() == byLabel.isPresent()
        ? new Faulty("give one of the options group-size and group-labels")
        : bySize.or(() -> byLabel).orElseThrow();
  }

  private static Proximable slope(int dimension, Settings settings) {
    double top = Math.log(2.0 * dimension);
    double[] weights = new double[dimension];
    Arrays.setAll(weights, k -> Math.sqrt(1 - Math.log(k + 1.0) / top));
    return CheckedFunctions.slope(settings.find(WEIGHTS).orElse(weights));
  }

  private static Proximable nuclear(int dimension, Settings settings) {
    return settings.require(SharedSettings.ROWS).fold(Faulty::new, CheckedFunctions::nuclear);
  }

  private static Proximable box(int dimension, Settings settings) {
    return CheckedFunctions.box(
        settings.find(LOWER).orElse(Double.NEGATIVE_INFINITY),
        settings.find(UPPER).orElse(Double.POSITIVE_INFINITY));
  }

  private static Proximable affine(int dimension, Settings settings) {
    double[] normals = settings.find(NORMALS).orElse(Vectors.filled(dimension, 1));
    if (normals.length % dimension != 0) {
      return new Faulty(
          Failure.of(
              Failure.Kind.INVALID_INPUT,
              new Mention(Mention.Subject.SETTING, "normals", "option normals"),
              " must hold whole rows of " + dimension + " numbers"));
    }
    double[][] rows = new double[normals.length / dimension][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(normals, i * dimension, (i + 1) * dimension));
    return CheckedFunctions.affine(rows, settings.find(LEVELS).orElse(new double[rows.length]));
  }

  /** {@code l1}. */
  public static final class L1 extends Catalogue {
    public L1() {
      super("l1", "the sum of magnitudes", (n, s) -> new L1Norm());
    }
  }

  /** {@code l2}. */
  public static final class L2 extends Catalogue {
    public L2() {
      super("l2", "the Euclidean norm", (n, s) -> new L2Norm());
    }
  }

  /** {@code linf}. */
  public static final class Linf extends Catalogue {
    public Linf() {
      super("linf", "the largest magnitude", (n, s) -> new MaxNorm());
    }
  }

  /** {@code group}. */
  public static final class Grouped extends Catalogue {
    public Grouped() {
      super(
          "group",
          "the sum of the groups' Euclidean norms",
          Catalogue::group,
          GROUP_SIZE,
          GROUP_LABELS);
    }
  }

  /** {@code slope}. */
  public static final class Slope extends Catalogue {
    public Slope() {
      super("slope", "the sorted ℓ₁ norm", Catalogue::slope, WEIGHTS);
    }
  }

  /** {@code nuclear}. */
  public static final class Nuclear extends Catalogue {
    public Nuclear() {
      super("nuclear", "the sum of the singular values", Catalogue::nuclear, SharedSettings.ROWS);
    }
  }

  /** {@code l1-ball}. */
  public static final class L1Ball extends Catalogue {
    public L1Ball() {
      super(new L1());
    }
  }

  /** {@code l2-ball}. */
  public static final class L2Ball extends Catalogue {
    public L2Ball() {
      super(new L2());
    }
  }

  /** {@code linf-ball}. */
  public static final class LinfBall extends Catalogue {
    public LinfBall() {
      super(new Linf());
    }
  }

  /** {@code group-ball}. */
  public static final class GroupedBall extends Catalogue {
    public GroupedBall() {
      super(new Grouped());
    }
  }

  /** {@code slope-ball}. */
  public static final class SlopeBall extends Catalogue {
    public SlopeBall() {
      super(new Slope());
    }
  }

  /** {@code nuclear-ball}. */
  public static final class NuclearBall extends Catalogue {
    public NuclearBall() {
      super(new Nuclear());
    }
  }

  /** {@code box}. */
  public static final class Bounds extends Catalogue {
    public Bounds() {
      super("box", "the set lower ≤ x ≤ upper", Catalogue::box, LOWER, UPPER);
    }
  }

  /** {@code orthant}. */
  public static final class Orthant extends Catalogue {
    public Orthant() {
      super("orthant", "the set x ≥ 0", (n, s) -> Box.orthant());
    }
  }

  /** {@code simplex}. */
  public static final class Shares extends Catalogue {
    public Shares() {
      super(
          "simplex",
          "the set x ≥ 0 with a given sum",
          (n, s) -> CheckedFunctions.simplex(s.get(TOTAL)),
          TOTAL);
    }
  }

  /** {@code affine}. */
  public static final class Affine extends Catalogue {
    public Affine() {
      super("affine", "the set Ax = b", Catalogue::affine, NORMALS, LEVELS);
    }
  }

  /** {@code second-order-cone}. */
  public static final class SecondOrder extends Catalogue {
    public SecondOrder() {
      super(
          "second-order-cone",
          "the set where the last entry bounds the others' norm",
          (n, s) -> new SecondOrderCone());
    }
  }

  /** {@code semidefinite-cone}. */
  public static final class Semidefinite extends Catalogue {
    public Semidefinite() {
      super(
          "semidefinite-cone",
          "the positive semidefinite matrices",
          (n, s) -> new SemidefiniteCone());
    }
  }

  /** {@code hinge}. */
  public static final class Hinges extends Catalogue {
    public Hinges() {
      super("hinge", "Σ max(0, 1 − x)", (n, s) -> new Hinge());
    }
  }

  /** {@code quadratic}. */
  public static final class Squares extends Catalogue {
    public Squares() {
      super("quadratic", "‖x‖²/2", (n, s) -> new HalfSquare());
    }
  }

  /** {@code log-sum-exp}. */
  public static final class SoftMax extends Catalogue {
    public SoftMax() {
      super("log-sum-exp", "log Σ exp(x)", (n, s) -> new LogSumExp());
    }
  }

  /** {@code entropy}. */
  public static final class Entropic extends Catalogue {
    public Entropic() {
      super("entropy", "Σ x log x, on x ≥ 0", (n, s) -> new Entropy());
    }
  }
}
