package fcpad.devices.sega;

import static fcpad.formats.Time.NS;

import fcpad.devices.Sheet;
import fcpad.devices.bus.select.HostRoutine;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Role;
import java.util.List;

/**
 * The Master System paddle, HPD-200. It toggles TR by itself, and shows a nibble of its knob for
 * each level. Sources: Genesis Plus GX, ares, MAME and RetroSpy.
 */
public final class SmsPaddle {
  private static final long PHASE = 62_500 * NS;
  private static final List<Slot> BUTTON = Slot.buttons("1");
  private static final List<Slot> LOW = Lists.join(Slot.nibble("knob", 0), BUTTON);
  private static final List<Slot> HIGH = Lists.join(Slot.nibble("knob", 4), BUTTON);
  private static final List<Role> DATA = Lists.join(SegaPorts.DE9_DATA, List.of(Role.PIN6));
  private static final HostRoutine CYCLE = HostRoutine.of("H", "L");
  private static final String ECHO = "This paddle copies TH to TR.";

  /**
   * In bits. No such paddle is known to have been sold, and a faulty Genesis pad can imitate it.
   */
  private static final double EXPORT_RARITY = 9;

  private static final Sheet SHEET =
      new Sheet(
          "sms-paddle",
          "Master System paddle",
          SegaPorts.DE9,
          Lists.join(List.of(Connectors.pin(Role.PIN9, "pin 9 (TR)")), Connectors.de9(DATA)),
          "genesis",
          500_000,
          List.of("1"),
          List.of(new Sheet.Quantity("knob", 0, 0xFF, 0x80, false, 0)),
          "pin 9 toggling without pause, while the knob is turned",
          false);

  public static final List<Device> VARIANTS =
      List.of(
          new SelectDevice(
              SHEET,
              PageTable.of(List.of(Role.PIN9), DATA, List.of(Page.of("L", LOW), Page.of("H", HIGH)))
                  .driven(CYCLE.openedBy("L").paced(PHASE, 0))
                  .clockingItself(),
              SelectDevice.Traits.of(
                      1,
                      "Sources give 62.5, 55.6 and 28 us for a phase; all are read, and timing"
                          + " shows which it is.")
                  .called("Japanese, which toggles pin 9 by itself")),
          new SelectDevice(
              SHEET,
              PageTable.of(
                      List.of(Role.TH),
                      Lists.join(DATA, List.of(Role.PIN9)),
                      List.of(
                          Page.of("H", Lists.join(HIGH, Slot.fixed("H", "echo", ECHO))),
                          Page.of("L", Lists.join(LOW, Slot.fixed("L", "echo", ECHO)))))
                  .driven(CYCLE.openedBy("L")),
              SelectDevice.Traits.of(EXPORT_RARITY)
                  .disputed("export, whose nibble TH chooses, as in Genesis Plus GX alone")));

  private SmsPaddle() {}
}
