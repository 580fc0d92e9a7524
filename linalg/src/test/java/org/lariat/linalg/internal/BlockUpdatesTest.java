package org.lariat.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lariat.api.Workers;
import org.lariat.linalg.toolkit.Cholesky;
import org.lariat.linalg.toolkit.Vectors;

class BlockUpdatesTest {
  @Test
  void panelsAndCrossesGiveThePlainGramRows() {
    comparePanels(3, 1, 0);
    comparePanels(140, 19, 0);
    comparePanels(20, 101, 82);
    comparePanels(520, 97, 94);
  }

  private static void comparePanels(int n, int p, int first) {
    Random random = new Random(n);
    double[][] data = new double[p][];
    Arrays.setAll(data, j -> random.doubles(n).toArray());
    double[] roots = random.doubles(n).toArray();
    ColumnTransform transform =
        new ColumnTransform(random.doubles(p).toArray(), random.doubles(p).toArray(), roots, null);
    double[][] panelled = GramSums.triangle(p);
    double[][] plain = GramSums.triangle(p);
    new PanelGram(data, transform, transform.rowWeights(n), first)
        .add(1, n, panelled, Workers.sequential());
    double[][] crossed = GramSums.triangle(p);
    new GramRows(data, transform, transform.rowWeights(n), first)
        .add(1, n, crossed, Workers.sequential());
    new RankUpdateGram(data, transform, roots).add(1, n, first, plain, Workers.sequential());
    for (int j = 0; j < p; j++) {
      assertThat(panelled[j]).containsExactly(plain[j], within(1e-11));
      assertThat(crossed[j]).containsExactly(plain[j], within(1e-11));
    }
  }

  @Property(seed = "2", tries = 30)
  void aFactorThatLosesManyVariablesAndRegainsThemStillSolves(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(40);
    double[][] data = new double[size][];
    Arrays.setAll(data, j -> random.doubles(100, -1, 1).toArray());
    Cholesky factor = new Cholesky(4);
    grow(factor, data);
    double share = random.nextDouble();
    int[] gone = IntStream.range(0, size).filter(j -> random.nextDouble() < share).toArray();
    factor.remove(gone);
    assertThat(factor.size()).isEqualTo(size - gone.length);
    IntStream kept = IntStream.range(0, size).filter(j -> Arrays.binarySearch(gone, j) < 0);
    double[][] reordered =
        IntStream.concat(kept, Arrays.stream(gone)).mapToObj(j -> data[j]).toArray(double[][]::new);
    grow(factor, reordered);
    double[] solution = random.doubles(size).toArray();
    double[] b = new double[size];
    Arrays.setAll(b, j -> Vectors.dot(products(reordered, j), solution));
    factor.solve(b);
    assertThat(b).containsExactly(solution, within(1e-12));
  }

  private static void grow(Cholesky factor, double[][] data) {
    for (int j = factor.size(); j < data.length; j++) {
      double[] products = products(data, j);
      factor.append(products, products[j]);
    }
  }

  private static double[] products(double[][] data, int j) {
    return Arrays.stream(data).mapToDouble(other -> Vectors.dot(other, data[j])).toArray();
  }
}
