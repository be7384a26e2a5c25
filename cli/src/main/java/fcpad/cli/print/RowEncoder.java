package fcpad.cli.print;

import java.io.IOException;
import java.util.Collection;

/** A format for programs. A row can be encoded in parts, so that one that repeats is kept. */
interface RowEncoder {
  /** Some fields of a row. Parts are joined with a comma. */
  String fields(ResultRow row) throws IOException;

  /** What comes before the value of a field. */
  String label(String name);

  /** How null is written. */
  String nothing();

  /** What comes before the first row, if anything. */
  String heading(Collection<String> names) throws IOException;

  /** What a row's line starts with. */
  String opening();

  /** What it ends with, up to and including the newline. */
  String closing();
}
