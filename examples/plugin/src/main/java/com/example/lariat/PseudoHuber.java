package com.example.lariat;

import java.util.List;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.ScalarLoss;

/** δ²(√(1 + r²/δ²) − 1), with r = η − y: squared error that bends smoothly into absolute error. */
public record PseudoHuber(double delta) implements ScalarLoss {
  private static final Setting<Double> DELTA =
      Setting.positive("delta", "the residual at which the loss bends").withDefault(1.0);

  /** For the service loader. */
  public PseudoHuber() {
    this(1);
  }

  @Override
  public String name() {
    return "pseudo-huber";
  }

  @Override
  public String description() {
    return "A smooth loss that outliers pull on only so hard";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(DELTA);
  }

  @Override
  public ScalarLoss with(Settings values) {
    return new PseudoHuber(values.get(DELTA));
  }

  @Override
  public double value(double y, double eta) {
    return (eta - y) * (eta - y) / (1 + root(eta - y));
  }

  @Override
  public double gradient(double y, double eta) {
    return (eta - y) / root(eta - y);
  }

  @Override
  public double curvature(double y, double eta) {
    return Math.pow(root(eta - y), -3);
  }

  private double root(double r) {
    return Math.sqrt(1 + (r / delta) * (r / delta));
  }
}
