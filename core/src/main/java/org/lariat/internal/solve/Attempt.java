package org.lariat.internal.solve;

import java.util.Map;
import org.lariat.Status;
import org.lariat.Verdict;
import org.lariat.api.problem.Certificate;

/**
 * What a method did on one problem. Only a certificate turns it into a verdict.
 *
 * @param solver the method's name
 * @param ending the status if the certificate proves nothing
 * @param iterations its steps
 * @param counts whatever else it counted
 */
public record Attempt(String solver, Status ending, long iterations, Map<String, Long> counts) {
  /** The verdict, on which the certificate has the first word. */
  public Verdict verdict(Certificate certificate, double tolerance) {
    Status status = ending;
    if (certificate.within(tolerance)) {
      status = Status.CONVERGED;
    } else if (certificate instanceof Certificate.Infeasible) {
      status = Status.INFEASIBLE;
    } else if (certificate instanceof Certificate.Unbounded) {
      status = Status.UNBOUNDED;
    }
    double allowed =
        certificate instanceof Certificate.Gap gap ? tolerance * gap.scale() : tolerance;
    return new Verdict(
        solver,
        status,
        certificate.objective(),
        SolveLoop.gapOf(certificate),
        allowed,
        iterations,
        counts);
  }
}
