package org.lariat.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;

class PreparationsTest {
  /** Replaces the one column by its square, under another name. */
  private record Squaring() implements Preparation {
    @Override
    public Preparation untaught() {
      return this;
    }

    @Override
    public Preparation learn(CodedRows rows, BitSet training) {
      return this;
    }

    @Override
    public CodedRows apply(CodedRows rows) {
      double[] squares = new double[rows.values().rows()];
      rows.values().forEachStored(0, (row, value) -> squares[row] = value * value);
      return new CodedRows(
          new DenseMatrix(squares.length, new double[][] {squares}), rows.gaps(), true);
    }

    @Override
    public Schema save(Schema inputs) {
      return Schema.of(List.of("a^2"), inputs.response());
    }

    @Override
    public Schema inputs(Schema saved) {
      return Schema.of(List.of("a"), saved.response());
    }
  }

  @Test
  void aStepLearnsFromWhatTheOneBeforeItGivesInAFoldToo() {
    CodedRows rows =
        new CodedRows(
            new DenseMatrix(4, new double[][] {{1, 0, 3, 5}}),
            new TreeMap<>(Map.of(0, new int[] {1})),
            true);
    Schema raw = Schema.of(List.of("a"), "y");
    Preparation taught =
        new Preparations(List.of(new Squaring(), Imputation.create()))
            .learn(rows, BitSet.valueOf(new long[] {0b1110}));
    Matrix whole = PreparedMatrix.of(rows, taught);
    Matrix fold =
        PreparedMatrix.behind(whole).orElseThrow().learntFrom(BitSet.valueOf(new long[] {0b0111}));

    assertThat(IntStream.range(0, 4).mapToDouble(i -> fold.get(i, 0)))
        .containsExactly(1.0, 5.0, 9.0, 25.0);
    assertThat(IntStream.range(0, 4).mapToDouble(i -> whole.get(i, 0)))
        .containsExactly(1.0, 17.0, 9.0, 25.0);
    assertThat(taught.save(raw).imputed()).isEqualTo(Map.of("a^2", 17.0));
    assertThat(taught.inputs(taught.save(raw))).isEqualTo(raw);
  }
}
