package fcpad.devices.bus.packet;

import java.util.Arrays;

/**
 * The part of a reply that holds buttons and axes, with what is needed to choose its table.
 *
 * @param identity what the device says it is, in its link's own terms; or {@link #UNKNOWN}
 * @param format which of the device's layouts the host asked for, in the link's own terms
 * @param offset where in the reply the first of these bytes is
 * @param bytes with any obfuscation undone; none if they cannot be read
 */
@SuppressWarnings("ArrayRecordComponent") // compared by repeats()
public record InputReply(int identity, int format, int offset, byte[] bytes) {
  public static final int UNKNOWN = -1;

  public int at(int index) {
    return bytes[index] & 0xff;
  }

  public InputReply unreadable() {
    return new InputReply(identity, format, offset, new byte[0]);
  }

  boolean repeats(InputReply other) {
    return identity == other.identity
        && format == other.format
        && Arrays.equals(bytes, other.bytes);
  }
}
