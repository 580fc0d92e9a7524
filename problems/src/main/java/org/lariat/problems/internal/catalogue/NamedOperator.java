package org.lariat.problems.internal.catalogue;

import io.vavr.control.Either;
import java.util.List;
import java.util.function.BiFunction;
import org.lariat.api.Failure;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.problems.internal.operator.CheckedOperators;
import org.lariat.problems.internal.part.Entry;
import org.lariat.problems.internal.part.Faulty;
import org.lariat.problems.internal.part.Part;
import org.lariat.problems.internal.part.SharedSettings;

/** An operator that its input's length and a few options define. */
public final class NamedOperator extends Entry {
  private static final Setting<int[]> INDICES =
      SharedSettings.integers("indices", "the entries to keep, counted from 0");

  private static final List<NamedOperator> ALL =
      List.of(
          new NamedOperator(
              "cosine", "the orthonormal DCT-II", (n, s) -> CheckedOperators.cosine(n)),
          new NamedOperator("differences", "xᵢ₊₁ − xᵢ", (n, s) -> CheckedOperators.differences(n)),
          new NamedOperator(
              "differences-2d",
              "an image's gradient",
              NamedOperator::gradient,
              SharedSettings.ROWS),
          new NamedOperator("identity", "x itself", (n, s) -> CheckedOperators.identity(n)),
          new NamedOperator(
              "subsample",
              "some of the entries",
              (n, s) -> s.require(INDICES).fold(Faulty::new, k -> CheckedOperators.subsample(n, k)),
              INDICES));

  private final BiFunction<Integer, Settings, LinearOperator> maker;

  private NamedOperator(
      String name,
      String description,
      BiFunction<Integer, Settings, LinearOperator> maker,
      Setting<?>... settings) {
    super(name, description, settings);
    this.maker = maker;
  }

  /** The entry of a name, or a failure that lists the names. */
  public static Either<Failure, NamedOperator> find(String name) {
    return SharedSettings.find("operator", name, ALL);
  }

  /** The operator on vectors of a length. */
  public Either<Failure, LinearOperator> create(int columns, Settings settings) {
    LinearOperator operator = maker.apply(columns, settings);
    return unless(Part.faultOf(operator), operator);
  }

  public static LinearOperator gradient(int pixels, Settings settings) {
    return settings
        .require(SharedSettings.ROWS)
        .fold(
            Faulty::new,
            rows ->
                pixels % rows == 0
                    ? CheckedOperators.differences(rows, pixels / rows)
                    : new Faulty(
                        "an image of " + rows + " rows cannot have " + pixels + " pixels"));
  }
}
