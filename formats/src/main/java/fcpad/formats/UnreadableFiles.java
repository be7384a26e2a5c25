package fcpad.formats;

import fcpad.formats.io.CaptureInput;
import java.io.IOException;

/** Files that are known by their first bytes and not read, with what to do about each. */
final class UnreadableFiles {
  private static final String[][] KINDS = {
    {"\3757zXZ", "the file is packed with xz; unpack it first, or pipe it through xzcat"},
    {"(\265/\375", "the file is packed with zstd; unpack it first, or pipe it through zstdcat"},
    {"BZh", "the file is packed with bzip2; unpack it first, or pipe it through bzcat"},
    {"7z\274\257", "this is a 7-Zip archive; unpack it first"},
    {"\320\317\021\340", "this is a spreadsheet or other office document; save it as CSV"},
    {"\211PNG", "this is a picture; export the capture's data as CSV or VCD"},
    {"\377\330\377", "this is a picture; export the capture's data as CSV or VCD"},
  };

  private UnreadableFiles() {}

  static void refuse(CaptureInput input) throws IOException {
    if (input.peek(0) < 0) {
      throw new CaptureException("the file is empty");
    }
    for (String[] kind : KINDS) {
      if (input.startsWith(kind[0])) {
        throw new CaptureException(kind[1]);
      }
    }
  }
}
