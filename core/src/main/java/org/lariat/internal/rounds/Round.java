package org.lariat.internal.rounds;

import java.util.List;
import org.lariat.internal.rows.RowBlock;
import org.lariat.internal.rows.Sum;
import org.lariat.linalg.internal.GramSums;

/** The queries that one pass answers. */
record Round(Scaling scaling, List<Query> queries) implements Sum<List<QuerySums>> {
  @Override
  public List<QuerySums> zero() {
    return queries.stream().map(query -> new QuerySums(query, scaling)).toList();
  }

  @Override
  public void add(List<QuerySums> total, RowBlock block) {
    BlockSummer summer = new BlockSummer(block, scaling);
    for (int k = 0; k < queries.size(); k++) {
      summer.add(queries.get(k), total.get(k));
    }
  }

  @Override
  public void merge(List<QuerySums> total, List<QuerySums> later) {
    for (int k = 0; k < queries.size(); k++) {
      total.get(k).add(later.get(k));
    }
  }

  @Override
  public long bytes(int features, int folds) {
    long bytes = 0;
    for (Query query : queries) {
      int[] workingSet = query.workingSet();
      bytes +=
          workingSet == null ? Double.BYTES * (features + 1L) : GramSums.bytes(workingSet.length);
    }
    return bytes;
  }
}
