package fcpad.formats;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A line that is kept while the text moves on. */
final class Line {
  private final byte[] bytes;
  private final long number;
  private final boolean whole;
  private @Nullable Row guess;

  Line(Text text) {
    bytes = Arrays.copyOfRange(text.bytes(), text.from(), text.to());
    number = text.line();
    whole = text.whole();
  }

  String text() {
    return Text.decode(bytes, 0, bytes.length);
  }

  boolean isUtf8() {
    return Text.isUtf8(bytes, 0, bytes.length);
  }

  Row row(char delimiter) {
    return new Row(delimiter).cut(bytes, 0, bytes.length, number, whole);
  }

  /** Cut at the delimiter that it seems to have. */
  Row row() {
    if (guess == null) {
      guess = row(Row.delimiterOf(text()));
    }
    return guess;
  }
}
