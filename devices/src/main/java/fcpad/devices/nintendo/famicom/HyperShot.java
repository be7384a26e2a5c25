package fcpad.devices.nintendo.famicom;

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
 * Konami's Hyper Shot: two buttons for each of two players, which OUT1 and OUT2 enable when low.
 * Sources: NESdev wiki, "Konami Hyper Shot", and MAME; Mesen2 and FCEUX differ from them.
 */
public final class HyperShot {
  private static final List<Role> DATA = List.of(Role.D1, Role.D2, Role.D3, Role.D4);
  private static final List<Slot> ONE = Slot.buttons("P1.Run P1.Jump");
  private static final List<Slot> TWO = Slot.buttons("P2.Run P2.Jump");
  private static final List<Slot> OFF =
      Slot.fixed("HH", "off", "A player whose enable is high shows no button.");
  private static final SelectDevice.Traits TRAITS = SelectDevice.Traits.of(7);
  private static final Sheet SHEET =
      new Sheet(
          "hyper-shot",
          "Konami Hyper Shot",
          Connectors.EXPANSION,
          Connectors.MATRIX_PINS.subList(1, Connectors.MATRIX_PINS.size()),
          "famicom",
          1_000_000,
          Phrases.words("P1.Run P1.Jump P2.Run P2.Jump"),
          List.of(),
          "a button held while OUT1 and OUT2 go low in turn",
          false);

  public static final List<Device> VARIANTS =
      List.of(
          variant(ONE, TWO, OFF, OFF, "LH", TRAITS),
          variant(
              Slot.buttons("P1.Jump P1.Run"),
              Slot.buttons("P2.Jump P2.Run"),
              OFF,
              OFF,
              "HL",
              TRAITS.disputed("the enables swapped, and Run with Jump, as in Mesen2")),
          variant(ONE, TWO, ONE, TWO, "LH", TRAITS.disputed("the enables ignored, as in FCEUX")));

  private HyperShot() {}

  /** {@code first} are the levels of OUT1 and OUT2 that enable player 1 alone. */
  private static Device variant(
      List<Slot> one,
      List<Slot> two,
      List<Slot> oneOff,
      List<Slot> twoOff,
      String first,
      SelectDevice.Traits traits) {
    String second = new StringBuilder(first).reverse().toString();
    Page off = Page.of("HH", Lists.join(oneOff, twoOff));
    List<Page> pages =
        List.of(
            off.hasInputs() ? off : off.as(Page.Use.CHECKED),
            Page.of(first, Lists.join(one, twoOff)),
            Page.of(second, Lists.join(oneOff, two)),
            Page.of("LL", Lists.join(one, two)));
    return new SelectDevice(
        SHEET,
        PageTable.of(List.of(Role.OUT1, Role.OUT2), DATA, pages)
            .driven(HostRoutine.of("HH", "LH HL")),
        traits);
  }
}
