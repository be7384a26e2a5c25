package fcpad.devices.bus.shift.poll;

import fcpad.devices.Kind;
import fcpad.devices.wire.Role;
import java.util.Map;

/**
 * Something that may have gone wrong in a poll.
 *
 * @param bit the first that it spoiled
 * @param meant the reply of each serial line without it; empty if there was no reply at all
 * @param onGlitch a pulse that the filter took out set it off
 */
public record Mishap(
    Kind kind, Role line, int bit, Map<Role, SerialReply> meant, Proof proof, boolean onGlitch) {
  /** What it takes to believe it. */
  public enum Proof {
    /** The wire shows it, whatever the device. */
    CERTAIN,
    /** Undoing it must put a device's fixed levels back in place. */
    MENDS,
    /**
     * The buttons changed too, so {@code meant} is just what was sent, and only the tail shows it.
     */
    TAIL_ONLY;

    static Proof of(boolean certain) {
      return certain ? CERTAIN : MENDS;
    }
  }
}
