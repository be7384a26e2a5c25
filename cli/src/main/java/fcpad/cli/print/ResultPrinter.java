package fcpad.cli.print;

import fcpad.cli.console.Console;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.text.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Prints results as text, JSON Lines or CSV. Given several files, each result names its own. */
public final class ResultPrinter {
  private final Console console;
  private final OutputFormat format;
  private final boolean several;
  private @Nullable RowEncoder encoder;
  private boolean headed;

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

  /** Prose after a lead such as an indent, wrapped if it goes to a terminal. */
  public void paragraph(NamedCapture input, String lead, String prose) {
    paragraph(several ? input.name() + ": " + lead : lead, prose);
  }

  void paragraph(String lead, String prose) {
    console.terminal().wrap(Printable.of(lead), Printable.of(prose)).forEach(this::line);
  }

  void row(NamedCapture input, ResultRow row) {
    row(start(input).with(row));
  }

  void row(ResultRow row) {
    heading(row);
    console.print(encoder().opening() + encode(row) + encoder().closing());
  }

  /**
   * What each line about a capture starts with, ready to print. With several files it has the name.
   */
  String lead(NamedCapture input) {
    if (format == OutputFormat.TEXT) {
      return several ? Printable.of(input.name()) + ": " : "";
    }
    return encoder().opening() + (several ? encode(start(input)) + "," : "");
  }

  /** The fields that each row about a capture starts with. */
  ResultRow start(NamedCapture input) {
    return several ? new ResultRow().with("file", input.name()) : new ResultRow();
  }

  /**
   * Prints the names of a row's fields, if the format has them at the top and they are not there
   * yet.
   */
  void heading(ResultRow row) {
    try {
      if (!headed) {
        console.print(encoder().heading(row.fields().keySet()));
      }
      headed = true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Prints a whole line that was put together from parts that are already safe. */
  void encoded(String line) {
    console.print(line);
  }

  String encode(ResultRow row) {
    try {
      return encoder().fields(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  RowEncoder encoder() {
    try {
      if (encoder == null) {
        encoder = format == OutputFormat.CSV ? new CsvRows() : new JsonLines();
      }
      return encoder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
