package fcpad.devices.bus.shift.poll;

import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;

/**
 * The levels that one serial line carried in a poll, as {@code H}, {@code L}, or {@code ?} for
 * unknown. One more than the host read shows where the line then rested.
 */
public record SerialReply(String levels) {
  /** As the host took them. */
  public static SerialReply read(Poll poll, Role role) {
    Waveform trace = poll.trace(role);
    char[] levels = new char[poll.bits() + (poll.showsRest() ? 1 : 0)];
    for (int bit = 0; bit < levels.length; bit++) {
      levels[bit] = trace.at(poll.sampleTime(bit)) ? 'H' : 'L';
    }
    return new SerialReply(new String(levels));
  }

  /** As they were once each had settled. */
  public static SerialReply sent(Poll poll, Role role) {
    SerialReply read = read(poll, role);
    char[] levels = read.levels.toCharArray();
    for (DataEdge edge : poll.edges(role)) {
      for (int bit = edge.bit();
          edge.answers() && bit < levels.length && poll.sampleTime(bit) < edge.time();
          bit++) {
        levels[bit] = edge.rising() ? 'H' : 'L';
      }
    }
    return new SerialReply(new String(levels));
  }

  public boolean known(int bit) {
    return bit < levels.length() && levels.charAt(bit) != '?';
  }

  public boolean high(int bit) {
    return levels.charAt(bit) == 'H';
  }

  /** Whether every level is this one. */
  public boolean isAll(boolean high) {
    return levels.indexOf(high ? 'L' : 'H') < 0;
  }

  /** What the game kept of it. */
  public SerialReply after(DoubleClock doubled) {
    return new SerialReply(
        levels.substring(0, doubled.first()) + levels.substring(doubled.first() + doubled.lost()));
  }

  /** Without this bit, if it repeats the one before. */
  public SerialReply withoutRepeatAt(int bit) {
    boolean repeats = bit < levels.length() && levels.charAt(bit) == levels.charAt(bit - 1);
    return repeats ? new SerialReply(levels.substring(0, bit) + levels.substring(bit + 1)) : this;
  }
}
