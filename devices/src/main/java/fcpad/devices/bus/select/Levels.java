package fcpad.devices.bus.select;

/**
 * Levels that some of a row of lines must have. Bit n is the nth line, and is set for H.
 *
 * @param lines those that matter
 * @param high those of them that are high
 */
public record Levels(int lines, int high) {
  /** Written as in {@code LH-}, where a dash is either level. */
  public static Levels of(String levels) {
    int lines = 0;
    int high = 0;
    for (int line = 0; line < levels.length(); line++) {
      lines |= levels.charAt(line) == '-' ? 0 : 1 << line;
      high |= levels.charAt(line) == 'H' ? 1 << line : 0;
    }
    return new Levels(lines, high);
  }

  public boolean match(int levels) {
    return mismatches(levels) == 0;
  }

  public int mismatches(int levels) {
    return (levels ^ high) & lines;
  }

  public static boolean has(int bits, int line) {
    return (bits >> line & 1) == 1;
  }
}
