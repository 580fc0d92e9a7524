package org.lariat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SparseVectorTest {
  @Test
  void aSiblingIsTheVectorOfItsOwnEntries() {
    SparseVector first = SparseVector.of(0, 1, 2);
    assertThat(first.sibling(new int[] {1, 2}, new double[] {3, 4}, 2))
        .isEqualTo(SparseVector.of(0, 3, 4));
    assertThat(first.sibling(new int[] {1, 2}, new double[] {0, 4}, 2))
        .isEqualTo(SparseVector.of(0, 0, 4));
    assertThat(first.sibling(new int[] {0, 2}, new double[] {3, 4}, 2))
        .isEqualTo(SparseVector.of(3, 0, 4));
  }

  @Test
  void keepsOnlyNonZerosAndOwnsThem() {
    double[] dense = {0, 2, -0.0, Double.NaN};
    SparseVector vector = SparseVector.of(dense);
    dense[1] = 5;
    assertThat(vector.count()).isEqualTo(2);
    assertThat(vector.get(1)).isEqualTo(2);
    assertThat(vector.get(2)).isZero();
    assertThat(vector.get(3)).isNaN();
  }

  @Test
  void refusesIndicesOutOfOrder() {
    assertThatThrownBy(() -> SparseVector.of(3, new int[] {1, 1}, new double[] {1, 2}, 2))
        .hasMessageContaining("index 1");
  }
}
