package fcpad.devices.bus.shift;

import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;

/**
 * The levels that one serial line carried in a poll, as {@code H}, {@code L}, or {@code ?} for
 * unknown. One more than the host read shows where the line then rested.
 */
public record SerialReply(String levels) {
  public static SerialReply of(Poll poll, Role role) {
    Waveform trace = poll.trace(role);
    StringBuilder levels = new StringBuilder();
    boolean rests = poll.showsRest() && !LaggingReply.hidesRest(poll, role);
    for (int bit = 0; bit < poll.bits() + (rests ? 1 : 0); bit++) {
      levels.append(trace.at(poll.sampleTime(bit)) ? 'H' : 'L');
    }
    return new SerialReply(levels.toString());
  }

  public boolean known(int bit) {
    return bit < levels.length() && levels.charAt(bit) != '?';
  }

  public boolean high(int bit) {
    return levels.charAt(bit) == 'H';
  }

  public SerialReply inverted() {
    return new SerialReply(levels.replace('H', 'l').replace('L', 'H').replace('l', 'L'));
  }

  /** What was meant, if the first bit was lost. */
  public SerialReply delayed() {
    return new SerialReply("?" + levels);
  }

  /** What was meant, if every bit came a clock late. */
  public SerialReply advanced() {
    return new SerialReply(levels.substring(1));
  }

  /** What the game kept of it. */
  public SerialReply after(DoubleClock doubled) {
    return new SerialReply(
        levels.substring(0, doubled.first()) + levels.substring(doubled.first() + doubled.lost()));
  }
}
