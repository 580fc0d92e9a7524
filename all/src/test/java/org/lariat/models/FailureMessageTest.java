package org.lariat.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lariat.models.Table.LARIAT;

import io.vavr.control.Either;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lariat.Model;
import org.lariat.Plugins;
import org.lariat.api.Failure;
import org.lariat.datasets.DataReader;
import org.lariat.datasets.Synthetic;
import org.lariat.linalg.Matrix;
import org.lariat.problems.Functions;
import org.lariat.problems.Operators;
import org.lariat.problems.Problems;

class FailureMessageTest {
  private static final double[][] X = {{1}, {2}, {4}};
  private static final double[] Y = {1, 2, 3};

  @Test
  void anyFailureIsVavrsOwnLeftAndCanBeThrownWithItsMessage(@TempDir Path folder) {
    Model model = LARIAT.lasso(X, Y).lambda(0.1).fit().get();
    Path absent = folder.resolve("absent/file");
    List<Either<Failure, ?>> failures =
        List.of(
            LARIAT.lasso(X, Y).lambda(-1).fit(),
            LARIAT.lasso(X, Y).lambda(1).solver("absent").fit().map(Model::intercept),
            LARIAT.lasso(X, Y).family("absent").path(),
            LARIAT.lasso(X, Y).folds(1).fit(),
            LARIAT.solve("absent", Map.of(), Map.of()).run(),
            LARIAT.load(absent),
            model.save(absent),
            model.predict(Matrix.ofRows(new double[][] {{1, 2}}).get()),
            Plugins.onClassPath().withFolder(absent),
            Matrix.ofRows(new double[][] {{1}, {1, 2}}),
            DataReader.create().read(absent),
            Synthetic.equicorrelated(-1, 2, 0.5, 3, 1),
            Functions.named("absent", 1, Map.of()),
            Operators.named("absent", 1, Map.of()),
            Problems.conic(Functions.l1()));
    for (Either<Failure, ?> failure : failures) {
      assertThat((Object) failure).isInstanceOf(Either.Left.class);
      assertThatThrownBy(() -> failure.getOrElseThrow(Failure::exception))
          .isInstanceOf(NoSuchElementException.class)
          .hasMessage(failure.getLeft().message());
    }
  }
}
