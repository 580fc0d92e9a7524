package org.lariat.problems.internal.named;

import io.vavr.control.Either;
import java.util.List;
import org.lariat.api.Failure;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.problem.Problem;
import org.lariat.api.problem.ProblemFactory;
import org.lariat.problems.Functions;
import org.lariat.problems.Operators;
import org.lariat.problems.Problems;
import org.lariat.problems.internal.catalogue.NamedOperator;
import org.lariat.problems.internal.part.Entry;
import org.lariat.problems.internal.part.Part;
import org.lariat.problems.internal.part.SharedSettings;

/** Minimise ‖x − y‖²/2 + λ·TV(x), for a signal or an image. */
public final class TotalVariation extends Entry implements ProblemFactory {
  private static final Setting<Double> LAMBDA =
      SharedSettings.nonNegative("lambda", "the weight of the total variation");
  private static final Setting<Boolean> ISOTROPIC =
      Setting.flag("isotropic", "in an image, take each pixel's two differences in the ℓ₂ norm")
          .withDefault(true);

  public TotalVariation() {
    super(
        "tv-denoising",
        "least ‖x − y‖²/2 + lambda·TV(x), for a signal or, given rows, an image",
        LAMBDA,
        SharedSettings.ROWS,
        ISOTROPIC);
  }

  @Override
  public List<String> matrices() {
    return List.of();
  }

  @Override
  public Either<Failure, Problem> create(Inputs inputs, Settings settings) {
    double[] y = inputs.vector(RESPONSE);
    boolean image = settings.find(SharedSettings.ROWS).isPresent();
    LinearOperator differences =
        image ? NamedOperator.gradient(y.length, settings) : Operators.differences(y.length);
    Proximable norm = image && settings.get(ISOTROPIC) ? Functions.group(2) : Functions.l1();
    return unless(Part.faultOf(differences).map(fault -> "y: " + fault), differences)
        .flatMap(sound -> settings.require(LAMBDA))
        .map(lambda -> lambda == 0 ? Functions.zero() : Functions.scale(lambda, norm))
        .flatMap(
            variation ->
                Problems.conic(
                    Functions.shift(Functions.quadratic(), y),
                    Problems.block(differences, variation)));
  }
}
