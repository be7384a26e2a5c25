package fcpad.devices.bus.shift.poll;

import fcpad.devices.Kind;
import fcpad.devices.wire.Role;
import java.util.Map;

/**
 * Something that may have gone wrong in a poll.
 *
 * @param bit the first that it spoiled
 * @param meant the reply of each serial line without it; empty if there was no reply at all
 * @param certain the wire shows it whatever the device; else it is believed only if it explains why
 *     a fixed level is out of place
 * @param onGlitch a pulse that the filter took out set it off
 */
public record Mishap(
    Kind kind,
    Role line,
    int bit,
    Map<Role, SerialReply> meant,
    boolean certain,
    boolean onGlitch) {}
