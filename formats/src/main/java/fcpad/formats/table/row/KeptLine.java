package fcpad.formats.table.row;

import fcpad.formats.io.TextScanner;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A line that is kept while the text moves on. */
public final class KeptLine {
  private final byte[] bytes;
  private final long number;
  private final boolean whole;
  private @Nullable TableRow guess;

  public KeptLine(TextScanner text) {
    bytes = Arrays.copyOfRange(text.bytes(), text.from(), text.to());
    number = text.line();
    whole = text.whole();
  }

  public String text() {
    return TextScanner.decode(bytes, 0, bytes.length);
  }

  public boolean isUtf8() {
    return TextScanner.isUtf8(bytes, 0, bytes.length);
  }

  public TableRow row(char delimiter) {
    return new TableRow(delimiter).cut(bytes, 0, bytes.length, number, whole);
  }

  /** Cut at the delimiter that it seems to have. */
  public TableRow row() {
    if (guess == null) {
      guess = row(TableRow.delimiterOf(text()));
    }
    return guess;
  }
}
