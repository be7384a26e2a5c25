package fcpad.devices.sega;

import static fcpad.formats.Time.US;

import fcpad.devices.Sheet;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.Scan;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The Saturn 3D pad. Its second step gives the number of bytes: six in analog mode, and two with
 * the switch at digital. Sources: Mednafen, BlueRetro and RetroSpy.
 */
public final class Saturn3dPad extends SelectDevice {
  private static final int ID = 0x1;
  private static final int DIGITAL_TYPE = 0x0;
  private static final int DIGITAL_BYTES = 2;
  private static final int ANALOG_BYTES = 6;
  private static final int LAST_BUTTONS = 6;
  private static final int CENTRE = 0x80;
  private static final int MOST = 0xFF;

  private static final List<Page> DIGITAL_ID =
      List.of(
          Handshake.step(1, Handshake.id(DIGITAL_TYPE)),
          Handshake.step(2, Handshake.id(DIGITAL_BYTES)));

  private static final Sheet SHEET =
      new Sheet(
          "saturn-3d",
          "Saturn 3D pad",
          SegaPorts.SATURN,
          SegaPorts.SATURN_PINS,
          "saturn",
          2_000_000,
          SaturnPad.BUTTONS,
          List.of(axis("x", CENTRE), axis("y", CENTRE), axis("l", 0), axis("r", 0)),
          "TR toggling while TH is low, with TL following it",
          false);

  public static final List<Device> VARIANTS = List.of(new Saturn3dPad());

  private Saturn3dPad() {
    super(
        SHEET,
        Handshake.table(Role.TR, Role.TL, SegaPorts.SATURN_DATA, ID, steps(), 2 * US),
        Traits.of(
            3,
            "A step is an edge of tr, which tl copies. x and y are 0 at the left and the top.",
            "In digital mode, steps 1 and 2 are LLLL and LHLL, and the data ends with step 6.",
            SegaPorts.SATURN_SOURCE));
  }

  private static Sheet.Quantity axis(String name, int rest) {
    return new Sheet.Quantity(name, 0, MOST, rest, false, 0);
  }

  private static List<List<Slot>> steps() {
    List<List<Slot>> steps =
        new ArrayList<>(
            List.of(
                Handshake.id(ID),
                Handshake.id(ID),
                Handshake.id(ANALOG_BYTES),
                Slot.buttons("Up Down Left Right"),
                Slot.buttons("B C A Start"),
                Slot.buttons("Z Y X R"),
                Lists.join(
                    Slot.fixed("HHH", "spare", "The pad has no buttons on these three lines."),
                    Slot.buttons("L"))));
    for (String axis : Phrases.words("x y r l")) {
      steps.addAll(List.of(Slot.nibble(axis, 4), Slot.nibble(axis, 0)));
    }
    // The end code, which hosts need not wait for.
    steps.addAll(List.of(Slot.free(Handshake.id(0x0)), Slot.free(Handshake.id(0x1))));
    return steps;
  }

  private static boolean isDigital(IntUnaryOperator heard) {
    return Handshake.nibble(heard.applyAsInt(1)) == DIGITAL_TYPE;
  }

  @Override
  protected @Nullable Page page(int count, int selects, IntUnaryOperator heard) {
    if (count > 0 && isDigital(heard) && (count <= DIGITAL_ID.size() || count > LAST_BUTTONS)) {
      return count > LAST_BUTTONS ? null : DIGITAL_ID.get(count - 1);
    }
    return super.page(count, selects, heard);
  }

  @Override
  public boolean isFull(Scan scan) {
    return isDigital(scan::levelsAt) ? scan.last().count() >= LAST_BUTTONS : scan.full();
  }
}
