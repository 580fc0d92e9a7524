package org.lariat.datasets.internal.build;

import java.io.IOException;
import java.util.List;
import org.lariat.datasets.internal.column.ModelColumns;
import org.lariat.datasets.internal.format.Contents;
import org.lariat.datasets.internal.guess.Clues;
import org.lariat.datasets.internal.guess.TableGuess;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.LevelCoding;

/** New data from a table, laid out by a model's schema. */
final class TableFeatures {
  private TableFeatures() {}

  static long read(InputFile input, Contents contents, Replay replay) throws IOException {
    Schema schema = replay.inputs;
    LevelCoding coding = LevelCoding.savedIn(schema);
    List<String> needed = coding.terms().stream().map(LevelCoding.Term::column).toList();
    Clues clues = Clues.ofNames(Clues.Purpose.PREDICTION, needed, List.of(schema.response()));
    ModelColumns columns = new ModelColumns(TableGuess.of(input, contents, clues), schema, coding);
    // Without a saved mean, a cell for each indicator at each gap would be stored for nothing.
    Encoder encoder = new Encoder(input, coding, false);
    int terms = needed.size();
    long rows =
        columns.read(
            (block, gappy) ->
                replay.deliver(
                    encoder.encode(block.columns, block.rows, gappy.get(0, terms)),
                    schema.offset().isPresent() ? block.columns[terms] : null));
    replay.report(columns.gaps());
    return rows;
  }
}
