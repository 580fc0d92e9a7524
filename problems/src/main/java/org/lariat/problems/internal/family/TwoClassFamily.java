package org.lariat.problems.internal.family;

import io.vavr.control.Either;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Loss;
import org.lariat.linalg.Dataset;

/** The family of a loss that {@linkplain Loss#classifies classifies}, whatever its link. */
final class TwoClassFamily extends Family {
  /** As in glmnet, a probability is kept 1e-5 from 0 and 1, so one row cannot swamp a fold. */
  private static final double LARGEST_LOGIT = Math.log(1e5 - 1);

  TwoClassFamily(Loss loss, Settings settings) {
    super(loss, settings);
  }

  @Override
  public int classes() {
    return 2;
  }

  @Override
  public Either<Failure, Response> response(Dataset data) {
    return Response.ofTwoClasses(data, "family " + name());
  }

  /** What the loss predicts for one row of each class: 0.5 as a probability, 0 as a margin. */
  @Override
  public double threshold() {
    return predict(
        bind(Response.of(new double[] {0, 1}), new double[] {0.5, 0.5})
            .toJavaOptional()
            .flatMap(even -> NullModel.fit(even, 2))
            .map(NullModel::intercept)
            .orElse(0.0));
  }

  @Override
  public double heldOutLimit() {
    return LARGEST_LOGIT;
  }

  @Override
  Map<String, Criterion> criteria() {
    Map<String, Criterion> all = new HashMap<>(super.criteria());
    all.put("auc", new Auc());
    all.put("error-rate", new ErrorRate());
    return all;
  }

  private static final class Auc implements Criterion.Pairwise {
    @Override
    public String label() {
      return "AUC";
    }

    @Override
    public boolean higherIsBetter() {
      return true;
    }

    @Override
    public Either<Failure, ToDoubleFunction<double[]>> on(Response response, double[] shares) {
      return Either.right(eta -> new Ranking(eta, response.numbers(), shares).area());
    }

    @Override
    public Estimate pooled(double[] eta, Response response, double[] weights) {
      Ranking ranking = new Ranking(eta, response.numbers(), weights);
      return new Estimate(ranking.area(), ranking.standardError());
    }
  }

  private final class ErrorRate implements Criterion {
    @Override
    public String label() {
      return "error rate";
    }

    @Override
    public Either<Failure, ToDoubleFunction<double[]>> on(Response response, double[] shares) {
      double cut = threshold();
      return Either.right(
          eta ->
              IntStream.range(0, eta.length)
                  .filter(i -> (predict(eta[i]) > cut) != (response.numbers()[i] == 1))
                  .mapToDouble(i -> shares[i])
                  .sum());
    }
  }
}
