package org.lariat.problems.internal.function;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import org.lariat.problems.internal.part.Part;

/** f₁(x₁) + f₂(x₂) + …, on consecutive pieces of x. */
public final class SeparableSum extends Atom {
  private final List<Atom> terms;
  private final int[] sizes;
  private final double[][] pieces;
  private final double[][] results;

  /** One positive size for each term. It takes over the array. */
  public SeparableSum(List<Atom> terms, int[] sizes) {
    this.terms = terms;
    this.sizes = sizes;
    pieces = Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new);
    results = Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new);
  }

  @Override
  public Optional<String> fault(int length) {
    for (int k = 0; k < sizes.length; k++) {
      Optional<String> fault = terms.get(k).fault(sizes[k]);
      if (fault.isPresent()) {
        return Optional.of("term " + (k + 1) + ": " + fault.get());
      }
    }
    return Part.length("the separable sum", Arrays.stream(sizes).sum(), length);
  }

  @Override
  public boolean hasConjugate() {
    return terms.stream().allMatch(Atom::hasConjugate);
  }

  @Override
  public double value(double[] x) {
    return fold(x, Atom::value, Double::sum);
  }

  @Override
  public double conjugate(double[] u) {
    return fold(u, Atom::conjugate, Double::sum);
  }

  @Override
  public double dualGauge(double[] u) {
    return fold(u, Atom::dualGauge, Math::max);
  }

  @Override
  double gauge(double[] x) {
    return fold(x, (term, piece) -> term.domain().gauge(piece), Math::max);
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    int at = 0;
    for (int k = 0; k < sizes.length; k++) {
      System.arraycopy(x, at, pieces[k], 0, sizes[k]);
      terms.get(k).prox(pieces[k], step, results[k]);
      System.arraycopy(results[k], 0, into, at, sizes[k]);
      at += sizes[k];
    }
  }

  @Override
  public void pool(double[] entrySizes) {
    int at = 0;
    for (int k = 0; k < sizes.length; k++) {
      System.arraycopy(entrySizes, at, pieces[k], 0, sizes[k]);
      terms.get(k).pool(pieces[k]);
      System.arraycopy(pieces[k], 0, entrySizes, at, sizes[k]);
      at += sizes[k];
    }
  }

  @Override
  Atom newDomain() {
    return new SeparableSum(terms.stream().map(Atom::domain).toList(), sizes);
  }

  @Override
  Atom newDualDomain() {
    return new SeparableSum(terms.stream().map(Atom::dualDomain).toList(), sizes);
  }

  private double fold(
      double[] x, ToDoubleBiFunction<Atom, double[]> question, DoubleBinaryOperator join) {
    double result = 0;
    int at = 0;
    for (int k = 0; k < sizes.length; k++) {
      System.arraycopy(x, at, pieces[k], 0, sizes[k]);
      result = join.applyAsDouble(result, question.applyAsDouble(terms.get(k), pieces[k]));
      at += sizes[k];
    }
    return result;
  }
}
