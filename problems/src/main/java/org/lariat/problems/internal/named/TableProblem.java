package org.lariat.problems.internal.named;

import io.vavr.control.Either;
import org.lariat.api.Failure;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.Problem;
import org.lariat.api.problem.ProblemFactory;
import org.lariat.problems.internal.part.Entry;
import org.lariat.problems.internal.part.Part;

/** A named problem on features X and a response y. */
abstract class TableProblem extends Entry implements ProblemFactory {
  TableProblem(String name, String description, Setting<?>... settings) {
    super(name, description, settings);
  }

  abstract Either<Failure, ? extends Problem> pose(
      Columns x, double[] y, Inputs inputs, Settings settings);

  @Override
  public final Either<Failure, Problem> create(Inputs inputs, Settings settings) {
    Columns x = inputs.matrix(FEATURES);
    double[] y = inputs.vector(RESPONSE);
    return y.length == x.rows() && Part.faultOf(x).isEmpty()
        ? Either.narrow(pose(x, y, inputs, settings))
        : Either.left(
            Failure.invalid(
                "X is "
                    + Part.shape(x)
                    + " and y has "
                    + y.length
                    + " entries; X needs a column, and one row for each entry of y"));
  }
}
