package org.lariat.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lariat.api.Plugin;
import org.lariat.api.Setting;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.api.oracle.SquaredError;

/** Checks what is declared: a plugin's names, and the closed forms that solvers rely on. */
final class Declarations {
  private Declarations() {}

  static void check(Plugin plugin) {
    String words = "[a-z0-9]+(-[a-z0-9]+)*";
    assertTrue(plugin.name().matches(words), "its name must be lower case, with hyphens");
    assertFalse(plugin.description().isBlank(), "it has no description");
    List<String> options = plugin.settings().stream().map(Setting::name).toList();
    assertEquals(Set.copyOf(options).size(), options.size(), "options repeat in " + options);
  }

  static void check(ElasticNet net, Sampler sampler) {
    for (double[] x :
        Stream.concat(sampler.anywhere().stream(), sampler.inDomain().stream()).toList()) {
      double[] alone = x.clone();
      double declared = 0;
      for (int[] group : net.groups()) {
        declared += net.l1(group[0]) * Plain.norm(Plain.vector(group.length, k -> x[group[k]]));
        Arrays.stream(group).forEach(j -> alone[j] = 0);
      }
      declared +=
          Plain.sum(
              x.length,
              j ->
                  x[j] < net.lower(j) || x[j] > net.upper(j)
                      ? Double.POSITIVE_INFINITY
                      : net.l1(j) * Math.abs(alone[j]) + net.l2(j) * x[j] * x[j] / 2);
      Expectations.close(declared, sampler.value(x), 1e-12 * declared, "its value");
    }
  }

  static void check(SquaredError loss, Sampler sampler) {
    for (double[] eta : sampler.anywhere()) {
      double[] residual = Plain.plus(loss.response(), -1, eta);
      double declared = Plain.dot(residual, residual) / (2 * eta.length);
      Expectations.close(declared, sampler.value(eta), 1e-12 * declared, "its value");
    }
  }
}
