package org.lariat.cli.internal.result;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.lariat.cli.internal.output.Content;
import org.lariat.cli.internal.output.Csv;
import org.lariat.cli.internal.output.Json;
import org.lariat.cli.internal.output.Numbers;
import org.lariat.cli.internal.output.Result;
import org.lariat.cli.internal.run.SafeText;

/**
 * A model's predictions, written as they are made. One that cannot be made is NaN.
 *
 * @param classes the two labels if there are classes; else empty
 * @param threshold a prediction above this has the second label
 * @param source delivers the predictions, in batches
 */
public record Predictions(List<String> classes, double threshold, Content<Content<double[]>> source)
    implements Result {
  private static final int ROW_WIDTH = 8;
  private static final int VALUE_WIDTH = 14;

  @FunctionalInterface
  private interface Row {
    void write(long number, double prediction) throws IOException;
  }

  @Override
  public void text(Writer out) throws IOException {
    // The widths are fixed, since the rows to come are not known.
    out.write(line("row", "prediction", classes.isEmpty() ? "" : "class"));
    forEach(
        (row, value) ->
            out.write(line(Long.toString(row), Numbers.rounded(value), SafeText.of(label(value)))));
  }

  @Override
  public void json(Json json) throws IOException {
    json.array("predictions", array -> forEach((row, value) -> array.element(value)));
  }

  @Override
  public void csv(Csv csv) throws IOException {
    if (classes.isEmpty()) {
      csv.row("row", "prediction");
      forEach((row, value) -> csv.row(row, value));
    } else {
      csv.row("row", "prediction", "class");
      forEach((row, value) -> csv.row(row, value, label(value)));
    }
  }

  private void forEach(Row row) throws IOException {
    long[] count = {0};
    source.writeTo(
        batch -> {
          for (double value : batch) {
            row.write(++count[0], value);
          }
        });
  }

  private String label(double prediction) {
    return classes.isEmpty() || Double.isNaN(prediction)
        ? ""
        : classes.get(prediction > threshold ? 1 : 0);
  }

  private static String line(String row, String value, String label) {
    return " ".repeat(Math.max(0, ROW_WIDTH - row.length()))
        + row
        + " ".repeat(Math.max(1, VALUE_WIDTH - value.length()))
        + value
        + (label.isEmpty() ? "\n" : "  " + label + "\n");
  }
}
