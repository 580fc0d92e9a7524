package org.lariat.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;

/** Means are learnt in one way, and filled in whatever the storage. */
class PreparedRowsTest extends ReaderFixture {
  private final DataReader filling = reader.missing(DataReader.Missing.MEAN);

  @Test
  void aTableAndASparseFileLearnTheSameMeans() {
    Schema table = read(filling, "y,a\n1,0.1\n2,0\n3,NA\n4,0.7\n5,0.3\n").schema();
    Schema sparse = read(filling, "1 1:0.1\n2\n3 1:nan\n4 1:0.7\n5 1:0.3\n").schema();
    assertThat(table.imputed().get("a"))
        .isEqualTo(sparse.imputed().get("1"))
        .isCloseTo(0.275, within(1e-15));
  }

  @Test
  void sparseIndicatorsTakeTheirSharesInTrainingAndInNewData() {
    Path file = file("k.csv", "y,k\n1,p\n2,q\n3,NA\n4,r\n5,p\n");
    List<Matrix> matrices = new ArrayList<>();
    Dataset whole = success(filling.read(file));
    matrices.add(whole.features());
    success(filling.readBatches(file, batch -> matrices.add(batch.features())));
    success(reader.readFeatures(whole.schema(), file, batch -> matrices.add(batch.features())));
    assertThat(matrices)
        .hasSize(3)
        .allSatisfy(
            matrix ->
                assertThat(IntStream.range(0, 3).mapToDouble(j -> matrix.get(2, j)))
                    .containsExactly(0.5, 0.25, 0.25));
  }
}
