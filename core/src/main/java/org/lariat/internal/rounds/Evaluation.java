package org.lariat.internal.rounds;

/**
 * A model with what one pass learnt about it. Its arrays never change.
 *
 * @param x the variables of a {@link TrainingSet}: one for each feature, then the intercept
 * @param gradient the loss's gradient, which is 0 in a variable that cannot move
 * @param loss the mean loss
 * @param slack see {@link SummedObjective#lowerBound}
 * @param heldOut the mean deviance of the held-out fold, if there is one
 */
record Evaluation(double[] x, double[] gradient, double loss, double slack, double heldOut) {}
