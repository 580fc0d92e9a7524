package org.lariat.cli.internal.warmup;

import io.vavr.control.Either;
import org.lariat.Lasso;
import org.lariat.api.Failure;

/** What a command will ask of its data. */
public enum Job {
  FIT(1),
  PATH(1),
  CROSS_VALIDATION(11);

  private static final int MINIATURE_FOLDS = 3;

  /** The work, in paths, with the default number of folds. */
  public final int paths;

  Job(int paths) {
    this.paths = paths;
  }

  /** The paths that {@link #run} takes. */
  int miniaturePaths() {
    return this == CROSS_VALIDATION ? MINIATURE_FOLDS + 1 : 1;
  }

  /** Runs a short job of this kind. */
  Either<Failure, ?> run(Lasso request) {
    return switch (this) {
      case FIT -> request.lambdaRatio(0.05).fit();
      case PATH -> request.lambdaCount(50).path();
      case CROSS_VALIDATION -> request.lambdaCount(25).folds(MINIATURE_FOLDS).crossValidate();
    };
  }
}
