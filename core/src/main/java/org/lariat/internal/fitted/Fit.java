package org.lariat.internal.fitted;

import org.lariat.Verdict;
import org.lariat.problems.internal.model.Coefficients;

/**
 * One point of a path.
 *
 * @param lambda the penalty weight
 * @param coefficients the model in the data's units
 * @param verdict its status and certificate
 * @param explainedDeviance the share of the null deviance that it explains
 */
public record Fit(
    double lambda, Coefficients coefficients, Verdict verdict, double explainedDeviance) {}
