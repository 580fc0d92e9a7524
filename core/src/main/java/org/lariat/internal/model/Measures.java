package org.lariat.internal.model;

import java.util.Locale;
import java.util.Optional;
import org.lariat.CrossValidation.Measure;
import org.lariat.Model;
import org.lariat.internal.fitted.FittedModel;
import org.lariat.problems.internal.family.Criterion;
import org.lariat.problems.internal.family.Family;

/** Finds a family's criterion for the measure that a request names. */
public final class Measures {
  private Measures() {}

  /** Empty if the family has no such measure. */
  public static Optional<Criterion> of(Family family, Measure measure) {
    return family.criterion(measure.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** The one by which a model was cross-validated. */
  static Criterion behind(Model model, Measure measure) {
    return of(((FittedModel) model).provenance().family(), measure).orElseThrow();
  }
}
