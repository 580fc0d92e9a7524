package org.lariat.internal.rounds;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A request for sums at the linear predictor η = intercept + Σₖ values[k]·a(support[k]).
 *
 * @param heldOut the fold that is scored instead of summed, if any
 * @param intercept η where every aⱼ is 0
 * @param support the columns in use
 * @param values their coefficients
 * @param workingSet the columns whose Hessian is wanted; null asks for the gradient in every column
 */
record Query(
    @Nullable Integer heldOut,
    double intercept,
    int[] support,
    double[] values,
    int @Nullable [] workingSet)
    implements Serializable {}
