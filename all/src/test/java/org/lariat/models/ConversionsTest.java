package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lariat.models.Table.LARIAT;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lariat.CrossValidation;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;

/**
 * The recipes of docs/conversions.md. Each expected value is what the call in its comment gave on
 * these data, in glmnet 4.1-6 with {@code thresh = 1e-22}, scikit-learn 1.2.1 or Spark 4.3.0.
 */
class ConversionsTest {
  private static final int ROWS = 24;
  private static final double[][] X =
      IntStream.range(0, ROWS)
          .mapToObj(
              i ->
                  new double[] {
                    7 * i % 11 + 2, 5 * i % 13 * 10 - 40, 3 * i % 7 / 4.0 + 1, i * i % 5
                  })
          .toArray(double[][]::new);
  private static final double[] Y =
      column(i -> 2 * X[i][0] - 0.1 * X[i][1] + 3 * X[i][2] + 11 * i % 9);
  private static final double[] CLASSES = column(i -> Y[i] + 13 * i % 17 > 29 ? 1 : 0);
  private static final double[] COUNTS = column(i -> Math.rint(Y[i] / 4));
  private static final double[] WEIGHTS = column(i -> 1 + i % 4);
  private static final double[] OFFSET = column(i -> i % 3 / 2.0);
  private static final double TOTAL_WEIGHT = Arrays.stream(WEIGHTS).sum();

  @Test
  void glmnetDividesTheGaussianRidgeTermByTheDeviationOfTheResponseLessItsOffset() {
    // glmnet(x, y, alpha = .4, lambda = .8, weights = w, offset = o)
    Lasso request = LARIAT.lasso(weighted(Y).withOffset(OFFSET));
    agrees(
        ridgeDividedBy(deviation(i -> Y[i] - OFFSET[i]), request),
        "7.230441 1.697241 -0.1093954 1.319776 0.5310166");
  }

  @Test
  void withoutAnInterceptGlmnetScalesTheResponseByItsRootMeanSquareAndColumnsByTheirDeviations() {
    // glmnet(x, y, alpha = .4, lambda = .8, weights = w, offset = o, intercept = FALSE)
    double[] scales = IntStream.range(0, 4).mapToDouble(j -> deviation(i -> X[i][j])).toArray();
    double[][] scaled = new double[ROWS][];
    Arrays.setAll(
        scaled, i -> IntStream.range(0, 4).mapToDouble(j -> X[i][j] / scales[j]).toArray());
    Dataset data = Dataset.of(Matrix.ofRows(scaled).get(), Y).withWeights(WEIGHTS);
    Lasso request = LARIAT.lasso(data.withOffset(OFFSET)).intercept(false).standardize(false);
    double size = Math.sqrt(mean(i -> Math.pow(Y[i] - OFFSET[i], 2)));
    Model model = Table.converged(ridgeDividedBy(size, request).tolerance(1e-12));
    assertThat(
            IntStream.range(0, 4).mapToDouble(j -> Table.all(model)[j + 1] / scales[j]).toArray())
        .containsExactly(numbers("2.021114 -0.1168471 3.927056 0.635892"), within(1e-5));
  }

  @Test
  void glmnetsFamilyObjectsAndOtherFamiliesNeedNoConversion() {
    // glmnet(x, y, family = gaussian(), alpha = .4, lambda = .8, weights = w, offset = o)
    agrees(
        LARIAT.lasso(weighted(Y).withOffset(OFFSET)).alpha(0.4).lambda(0.8),
        "11.46958 1.190079 -0.0739672 0.5235582 0.4446185");
    // The same with family = "binomial", lambda = .05, and with "poisson", lambda = .2
    agrees(
        LARIAT
            .lasso(weighted(CLASSES).withOffset(OFFSET))
            .family("binomial")
            .alpha(0.4)
            .lambda(0.05),
        "-4.857485 0.4071328 -0.01912463 0.6323649 0.2430558");
    agrees(
        LARIAT.lasso(weighted(COUNTS).withOffset(OFFSET)).family("poisson").alpha(0.4).lambda(0.2),
        "0.24825 0.1062845 -0.008545215 0.1258692 0.003252424");
  }

  @Test
  void glmnetCountsAnExcludedFeatureAsOneWhenItRescalesTheFactors() {
    // glmnet(x, y, lambda = .8, penalty.factor = c(2, Inf, .5, 3)), or with 7 and exclude = 2
    double[] factors = {2, Double.POSITIVE_INFINITY, 0.5, 3};
    Lasso request = LARIAT.lasso(X, Y).lambda(0.8);
    for (int j = 0; j < 4; j++) {
      request.penaltyFactor(String.valueOf(j + 1), factors[j] * 4 / (2 + 1 + 0.5 + 3));
    }
    agrees(request, "9.179672 1.349475 0 1.357727 0");
  }

  @Test
  void glmnetsLimitsRelaxedFitAndGridCarryOver() {
    // glmnet(x, y, lambda = .1, lower.limits = -.05, upper.limits = 2, standardize = FALSE)
    agrees(
        LARIAT.lasso(X, Y).lambda(0.1).lower(-0.05).upper(2).standardize(false),
        "5.276523 1.758442 -0.05 1.723615 0.7209941");
    // coef(glmnet(x, y, lambda = c(2, 1.5), relax = TRUE)$relaxed)[, 2]
    agrees(LARIAT.lasso(X, Y).lambda(1.5).relax(true), "9.617759 1.977481 -0.1165521 0 0");
    // glmnet(x, y, nlambda = 3, lambda.min.ratio = .1)$lambda
    Lasso grid = LARIAT.lasso(X, Y).lambdaCount(3).lambdaMinRatio(0.1);
    assertThat(Table.convergedPath(grid).stream().mapToDouble(Model::lambda).toArray())
        .containsExactly(numbers("5.336821 1.687651 0.5336821"), within(1e-6));
  }

  @Test
  void crossValidationScoresAsGlmnetDoes() {
    // cv.glmnet(x, y, lambda = c(2, .5), foldid = i %% 3 + 1, weights = w)
    int[] folds = IntStream.range(0, ROWS).map(i -> i % 3).toArray();
    CrossValidation squares =
        LARIAT.lasso(weighted(Y).withFolds(folds)).lambdas(2, 0.5).crossValidate().get();
    assertThat(squares.mean()).containsExactly(numbers("22.45728 6.233208"), within(1e-5));
    assertThat(squares.standardError()).containsExactly(numbers("9.92853 1.401348"), within(1e-5));
    // The same with family = "binomial", type.measure = "class", lambda = c(.1, .02)
    Lasso classes = LARIAT.lasso(weighted(CLASSES).withFolds(folds)).family("binomial");
    classes.lambdas(0.1, 0.02).measure(CrossValidation.Measure.ERROR_RATE);
    assertThat(classes.crossValidate().get().mean())
        .containsExactly(numbers("0.4 0.3333333"), within(1e-6));
  }

  @Test
  void scikitLearnsLassoElasticNetAndPoissonAverageOverTheWeights() {
    // Lasso(.8, positive=True).fit(x, y, sample_weight=w), and so on
    agrees(raw(Y).lambda(0.8).lower(0), "7.738498 1.673605 0 0 0.4130749");
    // ElasticNet(.8, l1_ratio=.4, fit_intercept=False)
    agrees(
        raw(Y).lambda(0.8).alpha(0.4).intercept(false), "0 2.293386 -0.1161131 2.389573 0.9888652");
    // PoissonRegressor(alpha=.2)
    agrees(
        raw(COUNTS).family("poisson").lambda(0.2).alpha(0),
        "0.8249415 0.08649928 -0.005973726 0.1349565 0.02652931");
  }

  @Test
  void scikitLearnsRidgeAndLogisticRegressionSumOverTheWeights() {
    // Ridge(30)
    agrees(
        raw(Y).lambda(30 / TOTAL_WEIGHT).alpha(0),
        "8.030821 1.786162 -0.1224625 0.7859039 0.6857283");
    // LogisticRegression(C=.3), then with penalty="elasticnet", l1_ratio=.4, solver="saga"
    Lasso logistic = raw(CLASSES).family("binomial").lambda(1 / (0.3 * TOTAL_WEIGHT));
    agrees(logistic.alpha(0), "-5.831615 0.5910812 -0.03353342 0.6017729 0.5091952");
    agrees(logistic.alpha(0.4), "-5.383001 0.5689722 -0.03150481 0.4699997 0.4648947");
  }

  @Test
  void sparksIterativeSolversCorrectTheirVariancesForDegreesOfFreedom() {
    // LinearRegression with regParam .8, elasticNetParam .4 and weights: "normal", then "l-bfgs"
    double s = deviation(i -> Y[i]);
    double c = 1 / Math.sqrt(1 - mean(i -> WEIGHTS[i]) / TOTAL_WEIGHT);
    agrees(
        ridgeDividedBy(s, LARIAT.lasso(weighted(Y))),
        "7.753576 1.664902 -0.1075311 1.382198 0.5529038");
    agrees(
        net(0.8 * 0.4 * c, 0.8 * 0.6 * c / s, LARIAT.lasso(weighted(Y))),
        "7.828094 1.659548 -0.1070474 1.358894 0.5490010");
    // LogisticRegression, with regParam .05
    Lasso logistic = LARIAT.lasso(weighted(CLASSES)).family("binomial");
    agrees(
        net(0.05 * 0.4 * c, 0.05 * 0.6 * c * c, logistic),
        "-4.393661 0.3805462 -0.01821111 0.7157226 0.2702922");
  }

  private static Lasso ridgeDividedBy(double scale, Lasso request) {
    return net(0.8 * 0.4, 0.8 * 0.6 / scale, request);
  }

  private static Lasso net(double l1, double l2, Lasso request) {
    return request.lambda(l1 + l2).alpha(l1 / (l1 + l2));
  }

  private static void agrees(Lasso request, String interceptAndCoefficients) {
    assertThat(Table.all(Table.converged(request.tolerance(1e-12))))
        .containsExactly(numbers(interceptAndCoefficients), within(1e-5));
  }

  private static Lasso raw(double[] response) {
    return LARIAT.lasso(weighted(response)).standardize(false);
  }

  private static Dataset weighted(double[] response) {
    return Dataset.of(Matrix.ofRows(X).get(), response).withWeights(WEIGHTS);
  }

  private static double deviation(IntToDoubleFunction value) {
    double centre = mean(value);
    return Math.sqrt(mean(i -> Math.pow(value.applyAsDouble(i) - centre, 2)));
  }

  private static double mean(IntToDoubleFunction value) {
    return Arrays.stream(column(i -> WEIGHTS[i] * value.applyAsDouble(i))).sum() / TOTAL_WEIGHT;
  }

  private static double[] column(IntToDoubleFunction value) {
    return IntStream.range(0, ROWS).mapToDouble(value).toArray();
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
