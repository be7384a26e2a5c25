package fcpad.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints results as text, JSON Lines or CSV. Given several files, each result names its own. */
final class Results {
  private final Console console;
  private final Format format;
  private final boolean several;
  private @Nullable JsonLines json;
  private @Nullable CsvRows csv;

  Results(Console console, Format format, boolean several) {
    this.console = console;
    this.format = format;
    this.several = several;
  }

  Format format() {
    return format;
  }

  void line(Input input, String text) {
    console.println(Words.plain(several ? input.name() + ": " + text : text).stripTrailing());
  }

  void row(Input input, Row row) {
    Map<String, @Nullable Object> fields = row.fields();
    if (several) {
      fields = new Row().with("file", input.name()).fields();
      fields.putAll(row.fields());
    }
    row(fields);
  }

  void row(Map<String, @Nullable Object> fields) {
    try {
      if (format == Format.CSV) {
        csv = csv == null ? new CsvRows() : csv;
        console.print(csv.format(fields));
      } else {
        json = json == null ? new JsonLines(console.stream()) : json;
        json.write(fields);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
