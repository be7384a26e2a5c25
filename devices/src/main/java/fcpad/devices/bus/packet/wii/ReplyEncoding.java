package fcpad.devices.bus.packet.wii;

/** How an extension disguises what is read from it, which the host's start-up decides. */
public enum ReplyEncoding {
  /** The start-up came before the capture. */
  UNSEEN,
  PLAIN,
  OBFUSCATED,
  /** Undoing it needs tables that fcpad does not have. */
  KEYED;

  private static final int MASK = 0x17;

  /** The plain bytes, where that can be done; else those given. */
  byte[] decode(byte[] sent) {
    byte[] plain = sent.clone();
    for (int i = 0; this == OBFUSCATED && i < plain.length; i++) {
      plain[i] = (byte) ((sent[i] ^ MASK) + MASK);
    }
    return plain;
  }

  byte[] encode(byte[] plain) {
    byte[] sent = plain.clone();
    for (int i = 0; this == OBFUSCATED && i < sent.length; i++) {
      sent[i] = (byte) ((plain[i] - MASK) ^ MASK);
    }
    return sent;
  }
}
