package fcpad.devices.nec;

import fcpad.devices.Sheet;
import fcpad.devices.bus.select.HostRoutine;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.List;

/**
 * The PC Engine's two-button pad: SEL switches a multiplexer, and CLR pulls all four lines low.
 * Sources: Mesen2, ares, MAME, BlueRetro and J. Tilton's note on the TurboGrafx.
 */
public final class PcEnginePad {
  static final List<Role> SELECTS = List.of(Role.CLR, Role.SEL);
  static final List<Role> DATA = List.of(Role.D0, Role.D1, Role.D2, Role.D3);
  static final String BUTTONS = "Up Down Left Right I II Select Run";
  static final String DIRECTIONS = "Up Right Down Left";
  static final String KEYS = "I II Select Run";
  static final String CLEARED_HIGH = "all lines high while CLR is high, as in Mesen2";
  static final List<Page> PAGES =
      List.of(Page.of("LH", Slot.buttons(DIRECTIONS)), Page.of("LL", Slot.buttons(KEYS)));

  private static final SelectDevice.Traits TRAITS = SelectDevice.Traits.of(2);
  private static final Sheet SHEET =
      sheet(
          "pce-pad",
          "PC Engine / TurboGrafx-16 pad",
          Phrases.words(BUTTONS),
          "a button held while the host reads more than one player");

  public static final List<Device> VARIANTS =
      List.of(
          new SelectDevice(SHEET, table("LLLL", PAGES, "HH LH LL"), TRAITS),
          new SelectDevice(SHEET, table("HHHH", PAGES, "HH LH LL"), TRAITS.disputed(CLEARED_HIGH)));

  private PcEnginePad() {}

  static Sheet sheet(String id, String name, List<String> buttons, String proof) {
    return new Sheet(
        id,
        name,
        "8-pin DIN or mini-DIN (ground is pin 8, and +5 V pin 1)",
        List.of(
            Connectors.pin(Role.CLR, "pin 7"),
            Connectors.pin(Role.SEL, "pin 6"),
            Connectors.pin(Role.D0, "pin 2"),
            Connectors.pin(Role.D1, "pin 3"),
            Connectors.pin(Role.D2, "pin 4"),
            Connectors.pin(Role.D3, "pin 5")),
        "pce",
        4_000_000,
        buttons,
        List.of(),
        proof,
        false);
  }

  /** {@code cleared} are the levels while CLR is high. */
  static PageTable table(String cleared, List<Page> pages, String steps) {
    List<Slot> levels = Slot.fixed(cleared, "clear", "While CLR is high, all four lines are low.");
    return PageTable.of(
            SELECTS, DATA, Lists.join(List.of(Page.of("H-", levels).as(Page.Use.CHECKED)), pages))
        .driven(HostRoutine.of("LH", steps).openedBy("H-"));
  }
}
