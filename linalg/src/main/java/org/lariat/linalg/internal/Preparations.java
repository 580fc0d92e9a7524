package org.lariat.linalg.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lariat.linalg.Schema;

/**
 * Steps that are taken in order. All are taught in one pass over the rows, so at most one of them
 * may learn from values.
 */
public record Preparations(List<Preparation> steps) implements Preparation {
  /** The steps that a schema records, as they were learnt. This is the list of every kind. */
  public static Preparations savedIn(Schema schema) {
    return new Preparations(
        Stream.of(Imputation.savedIn(schema)).flatMap(Optional::stream).toList());
  }

  @Override
  public Preparation untaught() {
    return new Preparations(steps.stream().map(Preparation::untaught).toList());
  }

  @Override
  public Preparation learn(CodedRows rows, BitSet training) {
    List<Preparation> taught = new ArrayList<>();
    CodedRows next = rows.shared();
    for (Preparation step : steps) {
      next = taught.isEmpty() ? next : taught.get(taught.size() - 1).apply(next);
      taught.add(step.learn(next, training));
    }
    return new Preparations(taught);
  }

  @Override
  public CodedRows apply(CodedRows rows) {
    CodedRows next = rows;
    for (Preparation step : steps) {
      next = step.apply(next);
    }
    return next;
  }

  @Override
  public Schema save(Schema inputs) {
    Schema next = inputs;
    for (Preparation step : steps) {
      next = step.save(next);
    }
    return next;
  }

  @Override
  public Schema inputs(Schema saved) {
    Schema next = saved;
    for (int k = steps.size() - 1; k >= 0; k--) {
      next = steps.get(k).inputs(next);
    }
    return next;
  }
}
