package fcpad.cli.print;

import fcpad.cli.console.Console;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.text.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints results as text, JSON Lines or CSV. Given several files, each result names its own. */
public final class ResultPrinter {
  private final Console console;
  private final OutputFormat format;
  private final boolean several;
  private @Nullable JsonLines json;
  private @Nullable CsvRows csv;

  public ResultPrinter(Console console, OutputFormat format, boolean several) {
    this.console = console;
    this.format = format;
    this.several = several;
  }

  OutputFormat format() {
    return format;
  }

  void line(NamedCapture input, String text) {
    line(several ? input.name() + ": " + text : text);
  }

  void line(String text) {
    console.println(Printable.of(text).stripTrailing());
  }

  void row(NamedCapture input, ResultRow row) {
    Map<String, @Nullable Object> fields = row.fields();
    if (several) {
      fields = new ResultRow().with("file", input.name()).fields();
      fields.putAll(row.fields());
    }
    row(fields);
  }

  void row(Map<String, @Nullable Object> fields) {
    try {
      if (format == OutputFormat.CSV) {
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
