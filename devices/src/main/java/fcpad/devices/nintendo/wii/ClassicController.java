package fcpad.devices.nintendo.wii;

import fcpad.devices.Inputs;
import fcpad.devices.Sheet;
import fcpad.devices.bus.packet.InputReply;
import fcpad.devices.bus.packet.wii.ReplyEncoding;
import fcpad.devices.bus.packet.wii.WiiDevice;
import fcpad.devices.model.Device;
import fcpad.devices.model.InputEdits;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Classic Controller, and the Pro and the NES and SNES Minis' pads, on which Select is Minus
 * and Start is Plus. Values are raw: in the usual data format the left stick has 6 bits and the
 * rest 5, and in formats 2 and 3 each has 8.
 */
public final class ClassicController extends WiiDevice {
  private static final String BUTTONS = "Right Down L Minus Home Plus R 1 ZL B Y A X ZR Left Up";
  private static final String PACKED =
      "rx:4-3 lx:5-0 rx:2-1 ly:5-0 rx:0 l:4-3 ry:4-0 l:2-0 r:4-0 " + BUTTONS;
  private static final String NINE_BYTES = "lx rx ly ry (00) l r " + BUTTONS;
  private static final String EIGHT_BYTES = "lx rx ly ry l r " + BUTTONS;

  /** In bits, for each button beyond two that a reply would need held at once. */
  private static final double EXTRA_FINGER = 2;

  private static final Sheet SHEET =
      sheetFor(
          "wii-classic",
          "Wii Classic Controller; NES and SNES Mini pads",
          Phrases.words("A B X Y L R ZL ZR Minus Home Plus Up Down Left Right"),
          List.of(
              value("lx", 63, 32),
              value("ly", 63, 32),
              value("rx", 31, 16),
              value("ry", 31, 16),
              value("l", 31, 0),
              value("r", 31, 0)),
          false);

  public static final List<Device> VARIANTS = List.of(new ClassicController(ReplyEncoding.PLAIN));

  private ClassicController(ReplyEncoding encoding) {
    super(SHEET, "00 00 A4 20 01 01", encoding);
  }

  @Override
  protected WiiDevice encoded(ReplyEncoding other) {
    return new ClassicController(other);
  }

  private static Sheet.Quantity value(String name, int greatest, int rest) {
    return new Sheet.Quantity(name, 0, greatest, rest, false, 0);
  }

  /** Inputs that were decoded from format 3 may not fit the packed one. */
  @Override
  protected String tableFor(Inputs inputs) {
    for (Sheet.Quantity value : SHEET.values()) {
      if (InputEdits.valueOf(inputs, value.name()) > value.greatest()) {
        return EIGHT_BYTES;
      }
    }
    return PACKED;
  }

  /**
   * Clones may have only one format and ignore the host's wish, so the bytes have the last word.
   */
  @Override
  protected @Nullable String table(InputReply input) {
    if (!mayHaveSent(input)) {
      return null;
    } else if (input.bytes().length < LONG_REPORT) {
      return dataFormat(input) == 3 ? EIGHT_BYTES : PACKED;
    } else if (input.at(REPORT) == 0 && input.at(REPORT + 1) == 0) {
      return PACKED;
    } else if (dataFormat(input) == 2 || dataFormat(input) == 3) {
      return dataFormat(input) == 2 ? NINE_BYTES : EIGHT_BYTES;
    }
    boolean padded = input.at(REPORT) == 0xff && input.at(REPORT + 1) == 0xff;
    return padded && held(input, REPORT - 2) <= Byte.SIZE / 2 ? PACKED : EIGHT_BYTES;
  }

  /** How many buttons the two bytes from here would have pressed. */
  private static int held(InputReply input, int first) {
    return Short.SIZE - Integer.bitCount(input.at(first) << Byte.SIZE | input.at(first + 1));
  }

  @Override
  protected double misfit(InputReply input) {
    String table = table(input);
    if (input.identity() != InputReply.UNKNOWN
        || table == null
        || input.bytes().length < compiled(table).length()) {
      return 0;
    }
    return EXTRA_FINGER * Math.max(0, held(input, compiled(table).length() - 2) - 2);
  }

  @Override
  public List<String> layout() {
    return Lists.join(
        describe("Six bytes read from register 0", 0, PACKED),
        describe("Eight bytes in data format 3, which the Mini consoles ask for", 0, EIGHT_BYTES));
  }
}
