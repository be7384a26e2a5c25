package fcpad.devices.sega;

import fcpad.devices.Sheet;
import fcpad.devices.bus.packet.ReplyLayout;
import fcpad.devices.bus.packet.maple.MapleBus;
import fcpad.devices.bus.packet.maple.MapleDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.List;

/**
 * The Dreamcast pad; C and Z are an arcade stick's. The stick is 0 at the left and top, and a
 * trigger 0 when released. Sources: KallistiOS, DreamPicoPort, and Marcus Comstedt's notes.
 */
public final class DreamcastPad extends MapleDevice {
  private static final int CAPABILITIES = 0x000f06fe;
  private static final int CENTRE = 0x80;

  private static final Sheet SHEET =
      new Sheet(
          "dreamcast-pad",
          "Dreamcast pad",
          "Dreamcast 5-pin, 3.3 V logic (ground is pin 3 and 5 V is pin 2; meter them, as"
              + " numberings differ)",
          List.of(
              Connectors.pin(Role.SDCKA, "pin 1, red wire"),
              Connectors.pin(Role.SDCKB, "pin 5, white wire")),
          "dreamcast",
          MapleBus.LEAST_RATE,
          Phrases.words("A B X Y Start Up Down Left Right C Z"),
          Lists.join(ReplyLayout.bytes("x y", CENTRE), ReplyLayout.bytes("l r", 0)),
          "a reply to command 09",
          true);

  public static final List<Device> VARIANTS = List.of(new DreamcastPad());

  private DreamcastPad() {
    super(
        SHEET,
        CAPABILITIES,
        "Dreamcast Controller",
        "l r (1) (1) (1) (1) (1) X Y Z Right Left Down Up Start A B C (80) (80) y x");
  }
}
