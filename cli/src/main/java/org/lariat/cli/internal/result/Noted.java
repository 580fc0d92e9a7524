package org.lariat.cli.internal.result;

import java.io.IOException;
import java.io.Writer;
import org.lariat.cli.internal.output.Csv;
import org.lariat.cli.internal.output.Json;
import org.lariat.cli.internal.output.Result;
import org.lariat.cli.internal.run.Console;

/**
 * A result whose JSON ends with the notes of its run. They are fetched last, since a result that
 * streams its input adds to them as it is written.
 *
 * @param result what the command found
 * @param console where the notes were said
 */
public record Noted(Result result, Console console) implements Result {
  @Override
  public void text(Writer out) throws IOException {
    result.text(out);
  }

  @Override
  public void json(Json json) throws IOException {
    result.json(json);
    json.texts("notes", console.notes());
  }

  @Override
  public void csv(Csv csv) throws IOException {
    result.csv(csv);
  }
}
