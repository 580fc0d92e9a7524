package org.lariat.problems.internal.proof;

import java.util.Optional;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;

/**
 * A problem that can finish a candidate. Judged by its own terms, x = −10⁻³⁰ is as far from x ≥ 0
 * as −1 is, so an iteration that only tends to 0 needs to be put there.
 */
public interface Polishable {
  /**
   * A nearby candidate that is worth certifying, if there is one. It proves nothing by itself.
   *
   * @param certificate what was proved about the given candidate, which missed the tolerance
   */
  Optional<Candidate> polish(Candidate candidate, Certificate certificate, double tolerance);
}
