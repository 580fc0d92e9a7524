package org.lariat.internal.rows;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Stream;
import org.lariat.problems.internal.family.Family;
import org.lariat.problems.internal.family.SummedLoss;

/** The families that can be fitted through {@link Passes}, by name. */
public final class SummedFamilies {
  private SummedFamilies() {}

  /** Their names. */
  public static String[] names() {
    return all().map(Family::name).toArray(String[]::new);
  }

  /** Whether the one of this name predicts classes. */
  public static boolean hasClasses(String name) {
    return all().anyMatch(family -> family.name().equals(name) && family.classes() > 0);
  }

  /** What the one of this name predicts. */
  public static Predictor predictor(String name) {
    SummedLoss loss =
        Arrays.stream(SummedLoss.values())
            .filter(any -> any.family().name().equals(name))
            .findFirst()
            .orElseThrow();
    return new Predictor(loss, loss.family().threshold());
  }

  /** A family's predictions, in a form that can be sent to wherever the rows are. */
  public record Predictor(SummedLoss loss, double threshold) implements Serializable {
    /** The prediction for a linear predictor. */
    public double mean(double eta) {
      return loss.family().predict(eta);
    }
  }

  private static Stream<Family> all() {
    return Arrays.stream(SummedLoss.values()).map(SummedLoss::family);
  }
}
