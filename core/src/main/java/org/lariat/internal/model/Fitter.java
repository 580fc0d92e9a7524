package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.List;
import java.util.Optional;
import org.lariat.CrossValidation;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.internal.fitted.Fit;
import org.lariat.internal.fitted.FittedModel;
import org.lariat.internal.fitted.Provenance;
import org.lariat.internal.solve.Session;

/** A method that has read the data far enough for a grid to be chosen, and can then solve it. */
public abstract class Fitter implements Grid.Landmarks {
  protected final ModelRun run;
  final Census census;

  /** The data behind a request, wherever it is kept. */
  public interface Source {
    /**
     * Reads the data for one run.
     *
     * @param folds how many to make unless the data has its own; 0 if none are wanted
     */
    Either<Failure, Fitter> open(Session session, ModelOptions options, int folds);

    /** A run's failure, with its likely cause if the data shows one. */
    default Failure explain(Failure failure, Session session, ModelOptions options) {
      return failure;
    }
  }

  /**
   * The answers along a grid.
   *
   * @param fits those on all rows
   * @param folds how each fold's did on the rows that it held out
   */
  public record Paths(List<Fit> fits, List<FoldResult> folds) {}

  protected Fitter(ModelRun run, Census census) {
    this.run = run;
    this.census = census;
  }

  /** Solves a grid, largest λ first, on all rows and without each fold. */
  protected abstract Either<Failure, Paths> solve(double[] grid);

  /** Why a fold, counted from 0, cannot be fitted, if that shows without a fit. */
  Optional<Failure> fault(int fold) {
    return Optional.empty();
  }

  /** A model for each fit, with any notes that the data gives rise to. */
  protected List<Model> models(Provenance provenance, List<Fit> fits) {
    return fits.stream().<Model>map(fit -> new FittedModel(provenance, fit)).toList();
  }

  /** The curve of all held-out predictions together, if the folds have no scores of their own. */
  Optional<CrossValidation> pooled(List<Model> path, List<FoldResult> folds) {
    return Optional.empty();
  }
}
