package org.lariat.all;

import java.util.function.DoubleBinaryOperator;
import org.lariat.api.oracle.ScalarLoss;

/** A loss from three formulas in (y, η), written as plainly as a stranger would. */
record Formula(DoubleBinaryOperator f, DoubleBinaryOperator first, DoubleBinaryOperator second)
    implements ScalarLoss {
  static final Formula SQUARES =
      new Formula((y, eta) -> (eta - y) * (eta - y) / 2, (y, eta) -> eta - y, (y, eta) -> 1);
  static final Formula POISSON =
      new Formula(
          (y, eta) -> Math.exp(eta) - y * eta,
          (y, eta) -> Math.exp(eta) - y,
          (y, eta) -> Math.exp(eta));
  static final Formula LOGISTIC =
      new Formula(
          (y, eta) -> Math.log(1 + Math.exp(eta)) - y * eta,
          (y, eta) -> Math.exp(eta) / (1 + Math.exp(eta)) - y,
          (y, eta) -> Math.exp(eta) / Math.pow(1 + Math.exp(eta), 2));
  static final Formula GAMMA =
      new Formula(
          (y, eta) -> y * Math.exp(-eta) + eta,
          (y, eta) -> 1 - y * Math.exp(-eta),
          (y, eta) -> y * Math.exp(-eta));

  /** With power 1.7. At y = 0 it is NaN before its slope has reached 0. */
  static final Formula TWEEDIE =
      new Formula(
          (y, eta) -> Math.exp(0.3 * eta) / 0.3 + y * Math.exp(-0.7 * eta) / 0.7,
          (y, eta) -> Math.exp(0.3 * eta) - y * Math.exp(-0.7 * eta),
          (y, eta) -> 0.3 * Math.exp(0.3 * eta) + 0.7 * y * Math.exp(-0.7 * eta));

  static Formula huber(double delta) {
    return new Formula(
        (y, eta) ->
            Math.abs(eta - y) <= delta
                ? (eta - y) * (eta - y) / 2
                : delta * (Math.abs(eta - y) - delta / 2),
        (y, eta) -> Math.max(-delta, Math.min(delta, eta - y)),
        (y, eta) -> Math.abs(eta - y) <= delta ? 1 : 0);
  }

  static Formula pseudoHuber(double delta) {
    DoubleBinaryOperator root = (y, eta) -> Math.sqrt(1 + Math.pow((eta - y) / delta, 2));
    return new Formula(
        (y, eta) -> (eta - y) * ((eta - y) / (1 + root.applyAsDouble(y, eta))),
        (y, eta) -> (eta - y) / root.applyAsDouble(y, eta),
        (y, eta) -> Math.pow(root.applyAsDouble(y, eta), -3));
  }

  @Override
  public String name() {
    return "formula";
  }

  @Override
  public String description() {
    return "Three formulas";
  }

  @Override
  public double value(double y, double eta) {
    return f.applyAsDouble(y, eta);
  }

  @Override
  public double gradient(double y, double eta) {
    return first.applyAsDouble(y, eta);
  }

  @Override
  public double curvature(double y, double eta) {
    return second.applyAsDouble(y, eta);
  }
}
