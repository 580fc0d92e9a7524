package org.lariat.problems.internal.loss;

import io.vavr.Lazy;
import org.lariat.api.oracle.RowLoss;
import org.lariat.linalg.toolkit.Vectors;

/** f(η + o), whose conjugate is f*(u) − u·o. */
public class OffsetLoss extends SeparableLoss {
  private final RowLoss loss;
  private final double[] offset;
  private final double[] shifted;

  /** Takes over the array. The result is {@link Floored} if the loss is. */
  public static RowLoss of(RowLoss loss, double[] offset) {
    return loss instanceof Floored floored
        ? new WithFloor(floored, offset)
        : new OffsetLoss(loss, offset);
  }

  private OffsetLoss(RowLoss loss, double[] offset) {
    super(offset.length);
    this.loss = loss;
    this.offset = offset;
    this.shifted = new double[offset.length];
  }

  @Override
  public double derivatives(double[] eta, double[] gradient, double[] curvature) {
    Vectors.combine(1, eta, 1, offset, shifted);
    return loss.derivatives(shifted, gradient, curvature);
  }

  @Override
  public double conjugate(double[] u) {
    return loss.conjugate(u) - Vectors.dot(u, offset);
  }

  @Override
  public double dualGauge(double[] u) {
    return loss.dualGauge(u);
  }

  private static final class WithFloor extends OffsetLoss implements Floored {
    private final Lazy<RowLoss> aboveFloor;

    WithFloor(Floored loss, double[] offset) {
      super(loss, offset);
      aboveFloor = Lazy.of(() -> new OffsetLoss(loss.aboveFloor(), offset));
    }

    @Override
    public RowLoss aboveFloor() {
      return aboveFloor.get();
    }
  }
}
