package fcpad.devices.bus.shift.poll;

import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;

/** Tells whether one reply is another with its register shifted too seldom or too often. */
public final class Slips {
  private Slips() {}

  /** A poll's serial lines as one string, with a character for each clock. */
  public static String columns(Poll poll) {
    List<Role> lines = poll.port().serialLines();
    char[] columns = poll.sent(lines.get(0)).levels().toCharArray();
    for (int line = 1; line < lines.size(); line++) {
      SerialReply reply = poll.sent(lines.get(line));
      for (int bit = 0; bit < columns.length; bit++) {
        columns[bit] = (char) (2 * columns[bit] + (reply.high(bit) ? 1 : 0));
      }
    }
    return new String(columns);
  }

  /** Where two replies of one length first differ, or their length. */
  public static int divergence(String seen, String meant) {
    int bit = 0;
    while (bit < seen.length() && seen.charAt(bit) == meant.charAt(bit)) {
      bit++;
    }
    return bit;
  }

  /** Whether one bit was sent twice, so that the rest came a clock late. */
  public static boolean missesClock(String seen, String meant) {
    int bit = divergence(seen, meant);
    return bit > 0
        && bit < seen.length()
        && seen.regionMatches(bit, meant, bit - 1, seen.length() - bit);
  }

  /** Whether up to {@code most} bits were skipped, so that the rest came early. */
  public static boolean skipsBits(String seen, String meant, int most) {
    int skipped = 0;
    for (int bit = 0; bit < seen.length() && skipped <= most; bit++) {
      // After its last bit a register repeats its tail.
      while (skipped <= most
          && seen.charAt(bit) != meant.charAt(Math.min(bit + skipped, meant.length() - 1))) {
        skipped++;
      }
    }
    return skipped > 0 && skipped <= most;
  }

  /** Whether the register started again from its first bit at this one. */
  public static boolean reloadsAt(String seen, String meant, int bit) {
    return bit > 0
        && bit < seen.length()
        && divergence(seen, meant) >= bit
        && seen.regionMatches(bit, meant, 0, seen.length() - bit);
  }

  /** The first bit that was taken after a time. */
  public static int bitAfter(Poll poll, long time) {
    int bit = 0;
    while (bit < poll.bits() && poll.sampleTime(bit) <= time) {
      bit++;
    }
    return bit;
  }

  /** The bit before which each of the clock's glitches came, once the strobe had fallen. */
  public static List<Integer> glitchedBits(Poll poll) {
    List<Long> glitches = poll.trace(Role.CLOCK).glitches();
    if (glitches.isEmpty()) {
      return List.of();
    }
    List<Integer> bits = new ArrayList<>();
    for (long time : glitches) {
      if (time > poll.fall && poll.bits() > 0 && time < poll.sampleTime(poll.bits())) {
        bits.add(bitAfter(poll, time));
      }
    }
    return bits;
  }

  /** A reply with an unknown level put back where each glitch would have skipped one. */
  public static SerialReply restored(SerialReply reply, List<Integer> glitchedBits) {
    StringBuilder levels = new StringBuilder(reply.levels());
    for (int i = glitchedBits.size() - 1; i >= 0; i--) {
      levels.insert(Math.min(glitchedBits.get(i), reply.levels().length()), '?');
    }
    return new SerialReply(levels.toString());
  }

  /** Whether one clock was missed, or one bit skipped. */
  public static boolean isSlipOf(String seen, String meant) {
    return missesClock(seen, meant) || skipsBits(seen, meant, 1);
  }

  /** Whether a level is low in each reply that is high in the other, as no one finger makes it. */
  public static boolean movesAButton(String one, String other) {
    boolean pressed = false;
    boolean released = false;
    for (int bit = 0; bit < one.length(); bit++) {
      pressed |= one.charAt(bit) > other.charAt(bit);
      released |= one.charAt(bit) < other.charAt(bit);
    }
    return pressed && released;
  }
}
