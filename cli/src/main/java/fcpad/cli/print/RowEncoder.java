package fcpad.cli.print;

import java.io.IOException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A format for programs. A row can be encoded in parts, so that one that repeats is kept. */
interface RowEncoder {
  /** Some fields of a row. Parts are joined with a comma. */
  String fields(ResultRow row) throws IOException;

  /** One field, whose value is a number in plain digits, or null. */
  String number(String name, @Nullable String digits);

  /** What comes before the first row, if anything. */
  String heading(Collection<String> names) throws IOException;

  /** A row's line, from all its parts. */
  String line(String fields);
}
