package org.lariat.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.cli.internal.run.Refusal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that state a linear model's objective, all but λ. */
public final class ObjectiveOptions {
  @Option(
      names = "--family",
      paramLabel = "NAME",
      description = "gaussian (default), binomial, poisson or huber.")
  @Nullable String family;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "From 1, the Lasso (default), to 0, ridge.")
  @Nullable Double alpha;

  @Option(
      names = "--penalty",
      paramLabel = "NAME",
      description = "A penalty from `lariat list`, in place of the elastic net.")
  @Nullable String penalty;

  @Option(
      names = "--penalty-factors",
      paramLabel = "NAME=V,...",
      description = "Others have 1; 0 is unpenalised; inf excludes.")
  List<String> factors = new ArrayList<>();

  @Option(
      names = "--lower",
      paramLabel = "V|NAME=V,...",
      description = "The least value of every coefficient, or of some.")
  List<String> lower = new ArrayList<>();

  @Option(
      names = "--upper",
      paramLabel = "V|NAME=V,...",
      description = "The greatest value, likewise.")
  List<String> upper = new ArrayList<>();

  @Option(
      names = "--groups",
      paramLabel = "A+B,C+D",
      description = "Features that enter or leave the model together.")
  List<String> groups = new ArrayList<>();

  @Option(names = "--relax", description = "Refit the chosen features without a penalty.")
  boolean relax;

  @Mixin final ScalingOptions scaling = new ScalingOptions();

  boolean canStream(Lariat lariat) {
    return family == null || lariat.canStream(family);
  }

  /** Sets those of these options that name no feature. */
  public Lasso applyUnnamed(Lasso request) {
    scaling.apply(request).relax(relax);
    if (family != null) {
      request.family(family);
    }
    if (alpha != null) {
      request.alpha(alpha);
    }
    return penalty == null ? request : request.penalty(penalty);
  }

  /** Sets these options on a request. */
  public Lasso apply(Lasso request) {
    applyUnnamed(request);
    assign("--penalty-factors", factors, request::penaltyFactor, null);
    assign("--lower", lower, request::lower, request::lower);
    assign("--upper", upper, request::upper, request::upper);
    for (String group : Values.split(groups, ',')) {
      request.group(
          Values.split(List.of(group), '+').stream().map(Values::unquote).toArray(String[]::new));
    }
    return request;
  }

  private static void assign(
      String flag,
      List<String> uses,
      ObjDoubleConsumer<String> named,
      @Nullable DoubleConsumer all) {
    for (String item : Values.split(uses, ',')) {
      // The last one, since an indicator's name has an equals sign of its own.
      int equals = item.lastIndexOf('=');
      if (equals >= 0) {
        named.accept(
            Values.unquote(item.substring(0, equals)),
            Values.number(flag, item.substring(equals + 1)));
      } else if (all != null) {
        all.accept(Values.number(flag, item));
      } else {
        throw new Refusal(flag + " takes NAME=VALUE, not \"" + item + "\"");
      }
    }
  }
}
