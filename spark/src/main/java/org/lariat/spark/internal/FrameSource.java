package org.lariat.spark.internal;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructField;
import org.lariat.api.Failure;
import org.lariat.internal.rows.Passes;
import org.lariat.internal.rows.RowBlock;
import org.lariat.internal.rows.Summable;
import org.lariat.linalg.Schema;

/** A DataFrame as the data of a request. Closing it frees whatever it put on the executors. */
public final class FrameSource implements Summable, AutoCloseable {
  private final Dataset<?> data;
  private final Roles roles;
  private final int widestGram;
  private final List<FramePasses> opened = new ArrayList<>();

  /**
   * A source whose columns have passed {@link Roles#check}.
   *
   * @param widestGram the most features whose Gram matrix may be summed
   */
  public FrameSource(Dataset<?> data, Roles roles, int widestGram) {
    this.data = data;
    this.roles = roles;
    this.widestGram = widestGram;
  }

  @Override
  public Either<Failure, Passes> open(Needs needs) {
    StructField column = data.schema().apply(roles.features());
    int declared = AttributeGroup.fromStructField(column).size();
    int features = declared >= 0 ? declared : sizeOfFirstVector();
    if (features < 0) {
      return Either.left(Failure.invalid("the data has no rows"));
    }
    List<String> names = VectorNames.of(column);
    Schema schema =
        Schema.of(names.isEmpty() ? Schema.numbered(features).features() : names, roles.label())
            .withClasses(needs.classes() ? List.of("0", "1") : List.of());
    RowReader reader = new RowReader(roles, features, needs.classes(), needs.folds(), needs.seed());
    JavaRDD<RowBlock> blocks =
        roles.select(data).queryExecution().toRdd().toJavaRDD().mapPartitions(reader);
    FramePasses passes = new FramePasses(blocks, schema, needs.folds(), widestGram);
    opened.add(passes);
    return Either.right(passes);
  }

  @Override
  public void close() {
    opened.forEach(FramePasses::release);
  }

  /** Only the size comes to the driver; it is −1 if there are no rows. */
  private int sizeOfFirstVector() {
    List<Integer> first =
        data.select(ColumnChecks.named(roles.features()))
            .queryExecution()
            .toRdd()
            .toJavaRDD()
            .map(row -> row.isNullAt(0) ? -1 : RowReader.vector(row).size())
            .take(1);
    if (first.equals(List.of(-1))) {
      throw ColumnChecks.nullIn(roles.features());
    }
    return first.isEmpty() ? -1 : first.get(0);
  }
}
