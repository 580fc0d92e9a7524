package org.lariat.tck;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.LinearOperator;

/**
 * A linear operator's whole test: its adjoint and, for {@link Columns}, every column operation must
 * agree with the matrix that {@code apply} spells out. Keep the operator small.
 */
public abstract class OperatorContract {
  /** For subclasses. */
  protected OperatorContract() {}

  /** The operator under test. */
  protected abstract LinearOperator operator();

  /** The checks, which JUnit runs. */
  @TestFactory
  public final List<DynamicTest> contract() {
    return checks(operator());
  }

  /** The same checks without a subclass, for a {@code @TestFactory} over many operators. */
  public static List<DynamicTest> checks(LinearOperator operator) {
    Supplier<Spelled> matrix = () -> Spelled.of(operator);
    List<DynamicTest> checks = new ArrayList<>();
    checks.add(Expectations.named("is linear", () -> matrix.get().products(operator)));
    checks.add(
        Expectations.named("its adjoint is its transpose", () -> matrix.get().adjoint(operator)));
    if (operator instanceof Columns a) {
      checks.add(Expectations.named("knows its columns' norms", () -> matrix.get().norms(a)));
      checks.add(Expectations.named("knows its rows", () -> matrix.get().rows(a)));
      checks.add(Expectations.named("forms its Gram matrix", () -> matrix.get().gram(a)));
      checks.add(Expectations.named("accumulates columns", () -> matrix.get().accumulator(a)));
      checks.add(Expectations.named("selects columns", () -> matrix.get().selection(a)));
      checks.add(Expectations.named("scales rows", () -> matrix.get().scaling(a)));
    }
    return checks;
  }
}
