package org.lariat.solvers.firstorder.internal.coordinate;

import org.lariat.api.oracle.Columns;
import org.lariat.linalg.toolkit.Vectors;

/** Coordinate descent on ‖y − Ax‖²/(2n) + h(x), with the residual updated in place. */
final class LeastSquaresRun extends SweepRun {
  /** Updates leave rounding in the residual; it is rebuilt after this many sweeps. */
  private static final int REFRESH_INTERVAL = 50;

  private final Columns columns;
  private final Columns.Accumulator residual;
  private final double[] response;
  private final double[] scratch;
  private int sinceRefresh;

  LeastSquaresRun(Columns columns, double[] response, Sweep sweep, double[] start) {
    super(sweep, start);
    this.columns = columns;
    this.response = response;
    residual = sweep.use(columns, 1.0 / response.length);
    scratch = new double[response.length];
    refresh();
  }

  @Override
  public Step step() {
    idle = sweep.run(x) == 0 ? idle + 1 : 0;
    if (++sinceRefresh == REFRESH_INTERVAL || idle > 0) {
      refresh();
    }
    return idle >= PATIENCE ? Step.FINISHED : idle > 0 ? Step.CHECK : Step.CONTINUE;
  }

  @Override
  void refresh() {
    columns.apply(x, scratch);
    sweep.countApply();
    Vectors.combine(1, response, -1, scratch, scratch);
    residual.set(scratch);
    sinceRefresh = 0;
  }
}
