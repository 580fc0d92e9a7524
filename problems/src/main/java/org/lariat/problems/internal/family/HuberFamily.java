package org.lariat.problems.internal.family;

import io.vavr.control.Either;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.api.oracle.RowLoss;
import org.lariat.problems.internal.loss.HuberLoss;
import org.lariat.problems.internal.loss.TrimmedHuber;

/** Huber's family, in which a far response pulls no harder for being farther. */
final class HuberFamily extends Family {
  /** A response is wild beyond this many spreads: about 80 deviations, if it is normal. */
  private static final double WILD = 256;

  private final double delta;

  HuberFamily(HuberLoss loss, Settings settings) {
    super(loss, settings);
    delta = settings.get(HuberLoss.DELTA);
  }

  @Override
  public boolean dependsOnResidualAlone() {
    return true;
  }

  @Override
  public double wildDistance(double spread) {
    return WILD * Math.max(spread, delta);
  }

  @Override
  public Either<Failure, RowLoss> bindCentred(double[] response, double[] shares, double spread) {
    return Either.right(new TrimmedHuber(response, shares, delta, wildDistance(spread)));
  }
}
