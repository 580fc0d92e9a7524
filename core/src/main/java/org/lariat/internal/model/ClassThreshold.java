package org.lariat.internal.model;

import java.util.HashMap;
import java.util.Map;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Loss;
import org.lariat.problems.internal.model.NullModel;

/**
 * The prediction above which the second class is the likelier: the one that the loss makes for rows
 * that are half of each class. It is 0.5 if predictions are probabilities, and 0 for a margin.
 */
final class ClassThreshold {
  private ClassThreshold() {}

  /** On the scale of {@link Loss#mean}. */
  static double of(Loss loss, Settings settings) {
    return loss.mean(
        loss.bind(new double[] {0, 1}, new double[] {0.5, 0.5}, settings)
            .toJavaOptional()
            .flatMap(even -> NullModel.fit(even, 2))
            .map(NullModel::intercept)
            .orElse(0.0));
  }

  /** With the loss's options as a model records them: {@code key=value,key=value}. */
  static double of(Provenance provenance) {
    Loss loss = provenance.loss();
    Map<String, String> given = new HashMap<>();
    for (String option : provenance.settings().getOrDefault("set", "").split(",(?=[^,=]+=)", -1)) {
      int sign = option.indexOf('=');
      if (sign > 0) {
        given.put(option.substring(0, sign), option.substring(sign + 1));
      }
    }
    given.keySet().retainAll(loss.settings().stream().map(Setting::name).toList());
    return of(loss, Settings.parse(loss.settings(), given).getOrElse(Settings.defaults()));
  }
}
