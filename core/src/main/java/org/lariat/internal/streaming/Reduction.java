package org.lariat.internal.streaming;

import io.vavr.control.Either;
import java.util.List;
import org.lariat.api.Failure;
import org.lariat.internal.model.Fit;
import org.lariat.internal.model.FoldResult;
import org.lariat.internal.model.Grid;
import org.lariat.internal.model.ModelOptions;
import org.lariat.internal.solve.Session;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.ColumnSums;
import org.lariat.problems.internal.family.Family;

/** Data that has been summed far enough for a grid to be chosen, and that can then solve it. */
public interface Reduction extends Grid.Landmarks {
  /** Makes a reduction for a request. */
  @FunctionalInterface
  interface Source {
    /**
     * Reads the data.
     *
     * @param folds how many folds to make unless the data has its own; 0 if none are wanted
     */
    Either<Failure, Reduction> reduce(Session session, ModelOptions options, int folds);
  }

  /**
   * The answers along a grid.
   *
   * @param fits those on all rows
   * @param folds each fold's held-out deviance; empty if there is only one fold
   */
  record Paths(List<Fit> fits, List<FoldResult> folds) {}

  /** The names and codings. */
  Schema schema();

  /** The family. */
  Family family();

  /** The number of rows to report. */
  long rows();

  /** The margins of each fold's rows. Without cross-validation, all rows are in one fold. */
  List<ColumnSums> folds();

  /** Solves a grid, largest λ first, on all rows and without each fold. */
  Either<Failure, Paths> solve(double[] grid);
}
