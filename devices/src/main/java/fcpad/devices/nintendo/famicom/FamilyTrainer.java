package fcpad.devices.nintendo.famicom;

import static fcpad.formats.Time.US;

import fcpad.devices.Sheet;
import fcpad.devices.bus.select.HostRoutine;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.nintendo.nes.PowerPad;
import java.util.List;

/**
 * The Family Trainer mat. Each output, when low, puts a row of four sensors on the data lines; a
 * pressed one is high, and diodes prevent ghosts. Source: NESdev wiki, "Power Pad".
 */
public final class FamilyTrainer {
  private static final List<Slot> SENSORS = Slot.buttons(String.join(" ", PowerPad.SENSORS), true);

  /** A row may need 1 ms to settle. */
  private static final long SETTLE = 1200 * US;

  /** A strobe for the pads also selects rows, for less than this. */
  private static final long STROBE = 20 * US;

  public static final List<Device> VARIANTS =
      List.of(
          new SelectDevice(
              new Sheet(
                  "family-trainer",
                  "Family Trainer mat",
                  Connectors.EXPANSION,
                  Connectors.MATRIX_PINS,
                  "famicom",
                  100_000,
                  PowerPad.SENSORS,
                  List.of(),
                  "OUT0, OUT1 and OUT2 going low one at a time",
                  false),
              PageTable.of(
                      Connectors.MATRIX_SELECTS,
                      Connectors.MATRIX_DATA,
                      List.of(
                          Page.of("HHH", Slot.free(Slot.fixed("LLLL", "", "")))
                              .as(Page.Use.CHECKED)
                              .named("no row"),
                          Page.of("HHL", SENSORS.subList(0, 4)).named("out2 L"),
                          Page.of("HLH", SENSORS.subList(4, 8)).named("out1 L"),
                          Page.of("LHH", SENSORS.subList(8, 12)).named("latch L")))
                  .driven(
                      HostRoutine.of("HHH", "HHL HLH LHH")
                          .paced(SETTLE, STROBE)
                          .answered(STROBE, SETTLE)),
              SelectDevice.Traits.of(3, "A pressed sensor is H.")));

  private FamilyTrainer() {}
}
