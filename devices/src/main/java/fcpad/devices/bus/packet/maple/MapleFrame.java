package fcpad.devices.bus.packet.maple;

import fcpad.devices.bus.packet.Message;
import fcpad.devices.wire.Role;

/**
 * One frame in either direction: word count, sender, recipient, command, the words, and an XOR.
 *
 * @param startPulses 4 is the usual start pattern
 * @param ended whether the end pattern came
 */
record MapleFrame(long time, long end, int startPulses, Message bytes, boolean ended) {
  static final int HEADER = 4;
  static final int WORD = 4;
  static final int START_PULSES = 4;
  static final int START_WITH_CRC_PULSES = 6;

  /** The low six bits of an address; the top two are the port. */
  static final int UNIT_BITS = 0x3f;

  static final int CONSOLE = 0x00;
  static final int PAD = 0x20;

  static Message noBytes() {
    return Message.alternating(Role.SDCKB, Role.SDCKA);
  }

  /** The bytes of a whole frame. */
  static byte[] build(int sender, int recipient, int command, byte[] words) {
    byte[] header = {(byte) (words.length / WORD), (byte) sender, (byte) recipient, (byte) command};
    byte[] body = Message.join(header, words);
    return Message.join(body, new byte[] {(byte) xor(body)});
  }

  static int xor(byte[] bytes) {
    int sum = 0;
    for (byte value : bytes) {
      sum ^= value;
    }
    return sum & 0xff;
  }

  /** Memory holds each word in the reverse of the wire's order. */
  static byte[] reverseWords(byte[] bytes) {
    byte[] reversed = new byte[bytes.length / WORD * WORD];
    for (int i = 0; i < reversed.length; i++) {
      reversed[i] = bytes[i ^ (WORD - 1)];
    }
    return reversed;
  }

  static int lengthFor(int words) {
    return HEADER + WORD * words + 1;
  }

  int sender() {
    return bytes.at(1);
  }

  int recipient() {
    return bytes.at(2);
  }

  int command() {
    return bytes.at(3);
  }

  boolean hasRightLength() {
    return bytes.wholeBytes() && bytes.length() == lengthFor(bytes.at(0));
  }

  boolean hasRightXor() {
    return xor(bytes.slice(0, bytes.length())) == 0;
  }

  /** Whether its header would be right if it were read backwards. */
  boolean isInMemoryOrder() {
    return !hasRightLength() && bytes.wholeBytes() && bytes.length() == lengthFor(bytes.at(3));
  }

  boolean isFromConsole() {
    return ((isInMemoryOrder() ? recipient() : sender()) & UNIT_BITS) == CONSOLE;
  }

  /** The first word, which most commands use for a function; sent low byte first. */
  int function() {
    int function = 0;
    for (int i = WORD - 1; i >= 0; i--) {
      function = function << Byte.SIZE | bytes.at(HEADER + i);
    }
    return function;
  }
}
