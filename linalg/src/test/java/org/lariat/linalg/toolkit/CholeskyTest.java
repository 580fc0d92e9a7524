package org.lariat.linalg.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CholeskyTest {
  @Property(seed = "1", tries = 50)
  void solvesAfterAnyMixOfAdditionsAndRemovals(@ForAll long seed) {
    Random random = new Random(seed);
    Cholesky factor = new Cholesky(2);
    List<double[]> members = new ArrayList<>();
    for (int move = 0; move < 40; move++) {
      if (!members.isEmpty() && random.nextInt(4) == 0) {
        int position = random.nextInt(members.size());
        members.remove(position);
        factor.remove(position);
      } else {
        double[] column = random.doubles(60, -1, 1).toArray();
        factor.append(products(members, column), Vectors.dot(column, column));
        members.add(column);
      }
    }
    double[] expected = random.doubles(members.size()).toArray();
    double[] image = new double[60];
    for (int k = 0; k < expected.length; k++) {
      Vectors.axpy(expected[k], members.get(k), image);
    }
    double[] solved = products(members, image);
    factor.solve(solved);
    assertThat(solved).containsExactly(expected, within(1e-10));
  }

  @Property(seed = "2", tries = 8)
  void factoringAWholeMatrixMatchesAppendingToIt(@ForAll @IntRange(max = 420) int size) {
    Random random = new Random(size);
    double[][] lower = new double[size][];
    Cholesky appended = new Cholesky(2);
    double[] pivots = new double[size];
    for (int j = 0; j < size; j++) {
      lower[j] = random.doubles(j + 1, -1, 1).toArray();
      lower[j][j] = size;
      pivots[j] = appended.append(lower[j], size);
    }
    assertThat(new Cholesky(2).factorInPlace(lower)).containsExactly(pivots, within(1e-12));
    for (int j = 0; j < size; j++) {
      int column = j;
      assertThat(lower[j])
          .containsExactly(
              IntStream.rangeClosed(0, j).mapToDouble(i -> appended.get(i, column)).toArray(),
              within(1e-12));
    }
  }

  @Property(seed = "3", tries = 14)
  void severalVectorsAreSolvedAsEachIsAlone(@ForAll @IntRange(min = 1, max = 14) int count) {
    Random random = new Random(count);
    int size = 280 + count;
    Cholesky factor = new Cholesky(size);
    for (int j = 0; j < size; j++) {
      factor.append(random.doubles(j, -1, 1).toArray(), size);
    }
    double[][] together = new double[count + count % 5][];
    Arrays.setAll(together, k -> random.doubles(size).toArray());
    Arrays.fill(together[0], 0, 100, 0);
    double[][] alone = Arrays.stream(together).map(double[]::clone).toArray(double[][]::new);
    factor.solveTransposed(together, count);
    for (int k = 0; k < count; k++) {
      factor.solveTransposed(alone[k]);
      assertThat(together[k]).containsExactly(alone[k], within(1e-13));
    }
  }

  @Test
  void aDuplicateIsReportedAndLeavesTheFactorFinite() {
    Cholesky factor = new Cholesky(2);
    assertThat(factor.append(new double[0], 4)).isEqualTo(1);
    assertThat(factor.append(new double[] {4}, 4)).isZero();
    double[] consistent = {8, 8};
    factor.solve(consistent);
    assertThat(consistent).containsExactly(2, 0);
  }

  private static double[] products(List<double[]> members, double[] column) {
    return members.stream().mapToDouble(member -> Vectors.dot(member, column)).toArray();
  }
}
