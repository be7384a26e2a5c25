package fcpad.devices.nintendo.wii;

import fcpad.devices.Inputs;
import fcpad.devices.Sheet;
import fcpad.devices.bus.packet.InputReply;
import fcpad.devices.bus.packet.ReplyLayout;
import fcpad.devices.bus.packet.wii.ReplyEncoding;
import fcpad.devices.bus.packet.wii.WiiDevice;
import fcpad.devices.model.Device;
import fcpad.devices.model.InputEdits;
import fcpad.devices.support.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Nunchuk: a stick that is larger to the right and up, and a 10-bit accelerometer. */
public final class Nunchuk extends WiiDevice {
  private static final String TABLE = "x y ax:9-2 ay:9-2 az:9-2 az:1-0 ay:1-0 ax:1-0 C Z";
  private static final List<String> AXES = List.of("ax", "ay", "az");
  private static final int CENTRE = 0x80;
  private static final int GREATEST = 1023;
  private static final int ZERO_G = 512;
  private static final int ONE_G = 200;

  /** A hand that is nearly still stays this close to 1 g, and a stick at rest to its centre. */
  private static final int STEADY = 35;

  // In bits: a stick that is off centre; a reply that is not near 1 g; and one that is high up the
  // z
  // axis. A Classic Controller at rest, read as a Nunchuk, has all three.
  private static final double TILTED = 2;
  private static final double SHAKEN = 3;
  private static final double PINNED = 6;

  /** In bits. Sketches have used the plain start-up since clones began to refuse the old one. */
  private static final double OLD_START_RARITY = 2;

  private static final Sheet SHEET =
      sheetFor(
          "wii-nunchuk",
          "Wii Nunchuk",
          List.of("C", "Z"),
          Lists.join(
              ReplyLayout.bytes("x y", CENTRE),
              List.of(axis("ax", ZERO_G), axis("ay", ZERO_G), axis("az", ZERO_G + ONE_G))),
          true);

  public static final List<Device> VARIANTS =
      List.of(new Nunchuk(ReplyEncoding.PLAIN), new Nunchuk(ReplyEncoding.OBFUSCATED));

  private Nunchuk(ReplyEncoding encoding) {
    super(SHEET, "00 00 A4 20 00 00", encoding);
  }

  private static Sheet.Quantity axis(String name, int rest) {
    return new Sheet.Quantity(name, 0, GREATEST, rest, false, 0);
  }

  private boolean isPlain() {
    return encoding() == ReplyEncoding.PLAIN;
  }

  @Override
  public String variant() {
    return switch (encoding()) {
      case KEYED -> "with keyed replies";
      case OBFUSCATED -> "started the old way, with obfuscated replies";
      default -> "with plain replies";
    };
  }

  @Override
  public double rarity() {
    return encoding() == ReplyEncoding.OBFUSCATED ? OLD_START_RARITY : 0;
  }

  @Override
  protected WiiDevice encoded(ReplyEncoding other) {
    return new Nunchuk(other);
  }

  @Override
  protected String tableFor(Inputs inputs) {
    return TABLE;
  }

  @Override
  protected @Nullable String table(InputReply input) {
    return mayHaveSent(input) ? TABLE : null;
  }

  /** Obfuscated bytes look plausible as plain ones, but they seldom add up to gravity. */
  @Override
  protected double misfit(InputReply input) {
    if (input.bytes().length < REPORT) {
      return 0;
    }
    Inputs inputs = compiled(TABLE).decode(plain(input).bytes());
    double squares = 0;
    for (String axis : AXES) {
      squares += Math.pow(InputEdits.valueOf(inputs, axis) - ZERO_G, 2);
    }
    boolean pinned =
        input.identity() == InputReply.UNKNOWN
            && InputEdits.valueOf(inputs, "az") > ZERO_G + 2 * ONE_G;
    boolean shaken =
        isEncoded(input, ReplyEncoding.UNSEEN) && Math.abs(Math.sqrt(squares) - ONE_G) > STEADY;
    boolean tilted =
        input.identity() == InputReply.UNKNOWN
            && Math.hypot(
                    InputEdits.valueOf(inputs, "x") - CENTRE,
                    InputEdits.valueOf(inputs, "y") - CENTRE)
                > STEADY;
    return (tilted ? TILTED : 0) + (pinned ? PINNED : 0) + (shaken ? SHAKEN : 0);
  }

  @Override
  public List<String> layout() {
    return isPlain()
        ? describe("Six bytes read from register 0", 0, TABLE)
        : List.of("The same, once each byte is XORed with 17 and then has 17 added, in hex.");
  }
}
