package fcpad.devices.nintendo.famicom;

import fcpad.devices.Sheet;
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
 * The punching bag of Exciting Boxing. OUT1 picks one of two groups of four sensors, and an active
 * one is high. Sources: Mesen2 and MAME.
 */
public final class ExcitingBoxing {
  private static final String LOW = "LeftHook MoveRight MoveLeft RightHook";
  private static final String HIGH = "LeftJab Body RightJab Straight";
  private static final List<Sheet.Pin> DATA_PINS =
      Connectors.MATRIX_PINS.subList(
          Connectors.MATRIX_SELECTS.size(), Connectors.MATRIX_PINS.size());

  public static final List<Device> VARIANTS =
      List.of(
          new SelectDevice(
              new Sheet(
                  "exciting-boxing",
                  "Exciting Boxing punching bag",
                  Connectors.EXPANSION,
                  Lists.join(List.of(Connectors.OUT1), DATA_PINS),
                  "famicom",
                  1_000_000,
                  Phrases.words(LOW + " " + HIGH),
                  List.of(),
                  "a punch while OUT1 toggles, and OUT0 and OUT2 do not",
                  false),
              PageTable.of(
                  List.of(Role.OUT1),
                  List.of(Role.D1, Role.D2, Role.D3, Role.D4),
                  List.of(
                      Page.of("L", Slot.buttons(LOW, true)),
                      Page.of("H", Slot.buttons(HIGH, true)))),
              SelectDevice.Traits.of(
                  8, "An active sensor is H. No source says how long one takes to settle.")));

  private ExcitingBoxing() {}
}
