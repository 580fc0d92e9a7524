package org.lariat;

import java.util.List;
import java.util.Locale;

/** The held-out error along a path, and the model that it selects. Not for implementing. */
public interface CrossValidation {
  /** How held-out predictions are scored. */
  enum Measure {
    /** The mean deviance, which for least squares is the squared error. Lower is better. */
    DEVIANCE,
    /** The area under the ROC curve, for two classes. Higher is better. */
    AUC,
    /** The share of rows put in the wrong class. Lower is better. */
    ERROR_RATE
  }

  /** How λ is chosen. */
  enum Rule {
    /** The best finite mean score. Of equal ones, that of the largest λ. */
    MIN,
    /** The largest λ whose mean is within one standard error of the best. */
    ONE_STANDARD_ERROR
  }

  /**
   * A fold's fit that did not converge. Its score is still in the mean, which is then not certain.
   *
   * @param fold counted from 1
   * @param lambda where it happened
   * @param status why it ended
   */
  record Shortfall(int fold, double lambda, Status status) {}

  /** The grid, largest first. */
  double[] lambdas();

  /** The score at each λ: the mean over the folds, weighted by their weights. */
  double[] mean();

  /** The standard error of each mean. */
  double[] standardError();

  /** The measure behind the scores. */
  Measure measure();

  /** The scores' name in a sentence, as the family has it, such as "mean squared error". */
  default String scoreName() {
    return measure().name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /**
   * Whether all folds' held-out predictions were scored together, as they are for the AUC when some
   * fold holds one class only. The standard error is then DeLong's.
   */
  default boolean pooled() {
    return false;
  }

  /** The number of folds. */
  int folds();

  /** The λ of {@link Rule#MIN}. */
  double lambdaMin();

  /** The λ of {@link Rule#ONE_STANDARD_ERROR}. */
  double lambda1se();

  /** The fits to all rows, one for each λ. */
  List<Model> path();

  /** The member of {@link #path} that the rule chose. */
  Model model();

  /** The folds' fits that did not converge. */
  List<Shortfall> shortfalls();
}
