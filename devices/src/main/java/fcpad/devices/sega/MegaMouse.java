package fcpad.devices.sega;

import static fcpad.formats.Time.US;

import fcpad.devices.Inputs;
import fcpad.devices.Sheet;
import fcpad.devices.bus.select.Scan;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;

/**
 * The Mega Mouse, or Sega Mouse. Each motion is a 9-bit two's complement number, and up is
 * positive. Sources: Genesis Plus GX, ares and BlueRetro.
 */
public final class MegaMouse extends SelectDevice {
  static final List<String> BUTTONS = Phrases.words("Left Right Middle Start");
  static final int MOST = 255;
  private static final int WIDTH = 9;
  private static final int SIGNS_STEP = 3;
  private static final int OVERFLOW_LINES = 0b1100;
  private static final long ACKNOWLEDGE = 13 * US;

  private static final Sheet SHEET =
      new Sheet(
          "mega-mouse",
          "Mega Mouse / Sega Mouse",
          SegaPorts.DE9,
          SegaPorts.DE9_HANDSHAKE_PINS,
          "genesis",
          2_000_000,
          BUTTONS,
          motion(""),
          "TR toggling while TH is low, with TL following it",
          false);

  public static final List<Device> VARIANTS = List.of(new MegaMouse());

  private MegaMouse() {
    super(
        SHEET,
        Handshake.table(
            Role.PIN9,
            Role.PIN6,
            SegaPorts.DE9_DATA,
            0x0,
            Lists.join(
                List.of(Handshake.id(0xB), Handshake.id(0xF), Handshake.id(0xF)), report("")),
            ACKNOWLEDGE),
        Traits.of(
            4,
            "A step is an edge of pin 9, which pin 6 copies. A pressed button is H.",
            "dx8 and dy8 are the signs, in two's complement; on the wire, up is positive.",
            "The 13 us that pin 6 takes rests on one source, ares."));
  }

  static List<Sheet.Quantity> motion(String prefix) {
    return List.of(
        new Sheet.Quantity(prefix + "dx", -MOST, MOST, 0, true, 0),
        new Sheet.Quantity(prefix + "dy", -MOST, MOST, 0, true, 0));
  }

  /** The six nibbles that follow the ID, which a Team Player passes on too. */
  static List<List<Slot>> report(String prefix) {
    Slot overflow = new Slot.Free("overflow", new Slot.Fixed("", false, ""));
    List<Slot> buttons = new ArrayList<>();
    for (String button : BUTTONS) {
      buttons.add(new Slot.Button(prefix + button, true));
    }
    List<Slot> dx = digits(prefix + "dx");
    List<Slot> dy = digits(prefix + "dy");
    return List.of(
        List.of(dx.get(WIDTH - 1), dy.get(WIDTH - 1), overflow, overflow),
        buttons,
        dx.subList(4, 8),
        dx.subList(0, 4),
        dy.subList(4, 8),
        dy.subList(0, 4));
  }

  private static List<Slot> digits(String value) {
    List<Slot> digits = new ArrayList<>();
    for (int bit = 0; bit < WIDTH; bit++) {
      digits.add(new Slot.SignedDigit(value, bit, WIDTH, true));
    }
    return digits;
  }

  /** Finishes reading the report that starts at a step. */
  static void readMotion(Scan scan, int step, String prefix, FrameDraft draft) {
    draft.negate(prefix + "dy");
    int signs = scan.levelsAt(step);
    if (signs >= 0 && (signs & scan.probed().data() & OVERFLOW_LINES) != 0) {
      draft.note("the mouse moved further than it can report");
    }
  }

  @Override
  protected boolean review(Scan scan, FrameDraft draft) {
    readMotion(scan, SIGNS_STEP, "", draft);
    return super.review(scan, draft);
  }

  @Override
  protected Inputs onWire(Inputs inputs) {
    return InputEdits.withValue(inputs, "dy", -InputEdits.valueOf(inputs, "dy"));
  }
}
