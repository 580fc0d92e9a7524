package org.lariat.datasets.internal.build;

import static org.lariat.api.Mention.option;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lariat.datasets.internal.column.MissingPolicy;
import org.lariat.datasets.internal.column.ResponseFile;
import org.lariat.datasets.internal.column.Role;
import org.lariat.datasets.internal.column.SparseExamples;
import org.lariat.datasets.internal.format.IdleOptions;
import org.lariat.datasets.internal.format.RecordedRows;
import org.lariat.datasets.internal.format.SparseEntries;
import org.lariat.datasets.internal.format.SparseRows;
import org.lariat.datasets.internal.source.Heap;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Limits;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.datasets.internal.source.Texts;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.NumberedNames;
import org.lariat.linalg.internal.SparseMatrix;
import org.lariat.linalg.internal.Storage;

/**
 * Training data from a sparse file. One pass counts each index's entries and a second puts them in
 * their places, so a large matrix never exists twice. Only indices that occur become features.
 */
final class SparseData implements TrainingData {
  /** The share of the heap that may hold the rows between the passes. */
  private static final double RECORDED_SHARE = 0.1;

  private final InputFile input;
  private final SparseRows.Opener file;
  private final Map<Integer, Role> roles;
  private final @Nullable ResponseFile given;
  private final IndexTable featureOf;
  private final int[] counts;
  private final MissingCells gaps = new MissingCells();
  private final Set<Integer> gappyIndices = new HashSet<>();
  private final long rows;
  private final Schema schema;

  SparseData(
      InputFile input,
      SparseRows.Opener file,
      Map<Integer, Role> roles,
      @Nullable ResponseFile given,
      boolean store)
      throws IOException {
    this.input = input;
    this.file = store ? new RecordedRows(input, file, RECORDED_SHARE * Heap.budget()) : file;
    this.roles = roles;
    this.given = given;
    featureOf = new IndexTable(input);
    rows = survey(store);
    int[] indices = featureOf.sortedIndices();
    if (indices.length == 0) {
      throw input.refusal("no row has a feature.");
    }
    counts = new int[indices.length];
    for (int j = 0; j < indices.length; j++) {
      counts[j] = featureOf.get(indices[j]);
      featureOf.put(indices[j], j);
    }
    for (int index : gappyIndices) {
      gaps.expect(featureOf.get(index));
    }
    schema =
        describe(new NumberedNames(indices)).withZeroBased(indices[0] == 0 || roles.containsKey(0));
  }

  /** The roles that the options give to indices, of which the response may be one or not. */
  static Map<Integer, Role> roles(InputFile input, boolean withResponse) {
    if (!input.options.categorical.isEmpty()) {
      throw input.refusal(
          option("categorical"),
          " is for tables; a sparse file holds numbers only. Write an indicator for each level.");
    }
    IdleOptions.checkSparse(input);
    return Role.assign(
        input,
        withResponse,
        (name, option) -> {
          int index = Texts.position(name.trim());
          if (index < 0) {
            throw input.refusal(
                "there is no ",
                Phrases.column(name),
                ", which ",
                option,
                " names. A sparse file's columns are named by their indices.");
          }
          return index;
        });
  }

  private SparseExamples open() throws IOException {
    return new SparseExamples(file.open(), roles, given);
  }

  /** If the rows are to be stored, stops as soon as they could not be. */
  private long survey(boolean store) throws IOException {
    try (SparseExamples examples = open()) {
      SparseRows row = examples.rows;
      double budget = store ? Heap.budget() : Double.POSITIVE_INFINITY;
      while (examples.next()) {
        budget -= 16 + 12.0 * count(row);
        if (budget < 0) {
          throw input.tooLarge();
        }
      }
      if (examples.total == 0) {
        throw input.refusal("there is no data in it.");
      }
      if (given != null) {
        given.checkRows(input, examples.total);
      }
      roles.forEach(
          (index, role) -> {
            if (!examples.rolesSeen.contains(index)) {
              throw input.refusal(
                  "no row has the index " + index + ", which ", role.option(), " names.");
            }
          });
      MissingPolicy.reportDropped(input, examples.total, examples.dropped, examples.dropping);
      MissingPolicy.reportImputed(input, examples.imputed);
      return examples.total - examples.dropped;
    }
  }

  private int count(SparseRows row) {
    int entries = 0;
    for (int k = 0; k < row.count; k++) {
      int stored = row.values[k] == 0 ? 0 : 1;
      featureOf.count(row.indices[k], stored);
      entries += stored;
      if (Double.isNaN(row.values[k])) {
        gappyIndices.add(row.indices[k]);
      }
    }
    return entries;
  }

  private Schema describe(List<String> names) {
    Schema described =
        given == null
            ? Schema.of(names, nameOf(Role.RESPONSE).orElse("y"))
            : Schema.of(names, given.name).withClasses(given.classes);
    return nameOf(Role.OFFSET).map(described::withOffset).orElse(described);
  }

  private Optional<String> nameOf(Role role) {
    return roles.entrySet().stream()
        .filter(entry -> entry.getValue() == role)
        .map(entry -> entry.getKey().toString())
        .findAny();
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public CodedBatch whole() throws IOException {
    if (rows > Limits.ARRAY) {
      throw input.tooLarge();
    }
    SparseEntries builder = new SparseEntries(input, counts.length);
    for (int j = 0; j < counts.length; j++) {
      builder.reserve(j, counts[j]);
    }
    builder.allocate(16.0 * (double) rows + 24.0 * counts.length);
    double[][] side = newSide((int) rows);
    try (SparseExamples examples = open()) {
      for (int i = 0; examples.next(); i++) {
        place(examples.rows, i, builder);
        copySide(examples, side, i);
      }
    }
    return attach(
        new SparseMatrix((int) rows, builder.starts, builder.indices, builder.values), side);
  }

  private void place(SparseRows row, int i, SparseEntries builder) {
    for (int k = 0; k < row.count; k++) {
      if (row.values[k] != 0) {
        int j = featureOf.get(row.indices[k]);
        builder.put(j, i, gaps.admit(j, i, row.values[k]));
      }
    }
  }

  @Override
  public void inBatches(Consumer<CodedBatch> sink) throws IOException {
    SparseBatch batch = new SparseBatch(counts.length);
    double[][] side = newSide(SparseBatch.MOST_ROWS);
    try (SparseExamples examples = open()) {
      SparseRows row = examples.rows;
      while (examples.next()) {
        for (int k = 0; k < row.count; k++) {
          if (row.values[k] != 0) {
            int j = Objects.checkIndex(featureOf.get(row.indices[k]), counts.length);
            batch.put(j, gaps.admit(j, batch.rows(), row.values[k]));
          }
        }
        copySide(examples, side, batch.rows());
        if (batch.endRow()) {
          sink.accept(attach(batch.take(), side));
        }
      }
    }
    if (batch.rows() > 0) {
      sink.accept(attach(batch.take(), side));
    }
  }

  /** Room for {@link SparseExamples#side}, with none for the columns that are not kept. */
  private double[][] newSide(int length) {
    return sideRoles().stream()
        .map(role -> new double[role == Role.IGNORED ? 0 : length])
        .toArray(double[][]::new);
  }

  private List<Role> sideRoles() {
    return Stream.concat(
            Stream.of(Role.RESPONSE),
            roles.values().stream().map(role -> role == Role.RESPONSE ? Role.IGNORED : role))
        .toList();
  }

  private static void copySide(SparseExamples examples, double[][] side, int row) {
    for (int r = 0; r < side.length; r++) {
      if (side[r].length > 0) {
        side[r][row] = examples.side[r];
      }
    }
  }

  private CodedBatch attach(Storage matrix, double[][] side) {
    Map<Role, double[]> values = new EnumMap<>(Role.class);
    List<Role> order = sideRoles();
    for (int r = 0; r < side.length; r++) {
      values.put(
          order.get(r),
          side[r].length > matrix.rows() ? Arrays.copyOf(side[r], matrix.rows()) : side[r]);
    }
    return new CodedBatch(gaps.attachTo(matrix), values);
  }
}
