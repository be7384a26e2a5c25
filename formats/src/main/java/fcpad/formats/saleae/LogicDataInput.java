package fcpad.formats.saleae;

import fcpad.formats.CaptureException;
import fcpad.formats.io.BinaryInput;
import fcpad.formats.io.TextScanner;
import java.io.IOException;

/**
 * The fields of a .logicdata file. A number is a count of bytes and then those bytes, lowest first;
 * a negative count marks a negative number.
 */
final class LogicDataInput {
  static final String ADVICE =
      "; open it in Logic 1.x and use Options > Export Data to save CSV or VCD";

  private static final int LONGEST_TEXT = 1000;

  private final BinaryInput in;

  LogicDataInput(BinaryInput in) {
    this.in = in;
  }

  /** A count, a rate or a sample number. */
  long natural() throws IOException {
    long number = number();
    check(number >= 0, "a count is negative");
    return number;
  }

  long number() throws IOException {
    int count = (byte) in.u8();
    check(Math.abs(count) <= Long.BYTES, "a number is too long");
    long size = in.number(Math.abs(count));
    return count < 0 ? -size : size;
  }

  /** Passes over numbers whose meaning is unknown or of no use. */
  void skip(int numbers) throws IOException {
    for (int i = 0; i < numbers; i++) {
      number();
    }
  }

  String text() throws IOException {
    long length = natural();
    check(length <= LONGEST_TEXT, "a name is too long");
    byte[] bytes = new byte[(int) length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) in.u8();
    }
    return TextScanner.decode(bytes, 0, bytes.length);
  }

  /** Passes over items that are stored as plain bytes, and gives where they began. */
  long skipItems(long count, int size) throws IOException {
    long offset = in.offset();
    check(count <= Long.MAX_VALUE / size, "a list is too long");
    in.skip(count * size);
    return offset;
  }

  void check(boolean sound, String fault) throws CaptureException {
    if (!sound) {
      throw in.problem(unknown(fault));
    }
  }

  static String unknown(String fault) {
    return "this .logicdata file is damaged, has analog channels or is of an unknown layout ("
        + fault
        + ")"
        + ADVICE;
  }
}
