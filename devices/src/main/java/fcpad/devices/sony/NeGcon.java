package fcpad.devices.sony;

import fcpad.devices.bus.packet.ReplyLayout;
import fcpad.devices.bus.packet.playstation.PlayStationDevice;
import fcpad.devices.model.Device;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import java.util.List;

/** Namco's twisting pad. Buttons I, II and L are analog only, and 0 when released. */
public final class NeGcon extends PlayStationDevice {
  private static final int ID = 0x23;

  public static final List<Device> VARIANTS = List.of(new NeGcon());

  private NeGcon() {
    super(
        sheetFor(
            "psx-negcon",
            "Namco NeGcon",
            Phrases.words("Start Up Right Down Left R B A"),
            Lists.join(
                ReplyLayout.bytes("twist", PlayStationPad.CENTRE), ReplyLayout.bytes("i ii l", 0)),
            ID,
            false),
        ID,
        "Left Down Right Up Start (1) (1) (1) (1) (1) A B R (1) (1) (1) twist i ii l");
  }
}
