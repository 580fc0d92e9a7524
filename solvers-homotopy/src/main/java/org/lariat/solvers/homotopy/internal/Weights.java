package org.lariat.solvers.homotopy.internal;

import java.util.stream.IntStream;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The weights of an elastic net.
 *
 * @param l1 those of |βⱼ|
 * @param l2 those of βⱼ²/2
 */
record Weights(double[] l1, double[] l2) {
  static Weights of(CompositeProblem problem) {
    ElasticNet net = (ElasticNet) problem.penalty();
    int p = problem.dimension();
    return new Weights(
        IntStream.range(0, p).mapToDouble(net::l1).toArray(),
        IntStream.range(0, p).mapToDouble(net::l2).toArray());
  }

  /** Whether there is nothing to smooth: no ℓ₁ term, or one that makes zero optimal. */
  boolean isTrivial(double[] c) {
    return Vectors.maxAbs(l1) == 0
        || IntStream.range(0, c.length).allMatch(j -> Math.abs(c[j]) <= l1[j]);
  }
}
