package fcpad.devices.bus.packet.joybus;

/** The two CRCs of an N64 pak transfer. Both start at 0 and take the high bit first. */
final class PakChecksums {
  static final int BLOCK = 32;
  static final int ADDRESS_CHECK_BITS = 5;

  private static final int ADDRESS_POLYNOMIAL = 0x15;
  private static final int DATA_POLYNOMIAL = 0x85;

  private PakChecksums() {}

  /** An address as it is sent: its upper 11 bits, and their CRC in the low 5. */
  static int checked(int address) {
    int crc = 0;
    for (int bit = Short.SIZE - 1; bit >= ADDRESS_CHECK_BITS; bit--) {
      crc = step(crc, address >> bit, ADDRESS_CHECK_BITS, ADDRESS_POLYNOMIAL);
    }
    return address >> ADDRESS_CHECK_BITS << ADDRESS_CHECK_BITS | crc;
  }

  static int ofData(byte[] block) {
    int crc = 0;
    for (byte value : block) {
      for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
        crc = step(crc, value >> bit, Byte.SIZE, DATA_POLYNOMIAL);
      }
    }
    return crc;
  }

  private static int step(int crc, int bit, int width, int polynomial) {
    boolean carry = ((crc >> (width - 1) ^ bit) & 1) == 1;
    return (crc << 1 ^ (carry ? polynomial : 0)) & ((1 << width) - 1);
  }
}
