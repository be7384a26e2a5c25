package fcpad.devices.model;

import fcpad.devices.Sheet;

/**
 * Adds up a value from its digits, in whatever order they come. Of two readings the first counts.
 */
final class DigitSum {
  /** A bit for each digit that has been read. */
  private int read;

  private int sum;
  private int signedWidth;
  private boolean hasSign;
  private boolean negative;

  void add(int bit, int weight) {
    sum += (read >> bit & 1) == 0 ? weight : 0;
    read |= 1 << bit;
  }

  void addSigned(Slot.SignedDigit digit, boolean one) {
    signedWidth = digit.width();
    add(digit.bit(), one ? digit.weight() : 0);
  }

  void sign(boolean minus) {
    negative = hasSign ? negative : minus;
    hasSign = true;
  }

  /** Whether every digit that the quantity's range needs has been read, and any sign. */
  boolean covers(Sheet.Quantity quantity) {
    int largest = Math.max(-quantity.least(), quantity.greatest());
    int width =
        signedWidth > 0 ? signedWidth : Integer.SIZE - Integer.numberOfLeadingZeros(largest);
    return Integer.numberOfTrailingZeros(~read) >= width
        && (quantity.least() >= 0 || signedWidth > 0 || hasSign);
  }

  int value() {
    return negative ? -sum : sum;
  }
}
