package fcpad.devices.bus.packet.playstation;

import fcpad.devices.Feed;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.PacketBus;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SPI mode 3, low bit first, with an acknowledge line. Two ports share everything but ATT. */
public final class PlayStationBus extends PacketBus {
  public static final PlayStationBus BUS = new PlayStationBus();

  static final List<Role> LINES = List.of(Role.ATT, Role.CLOCK, Role.CMD, Role.DATA, Role.ACK);

  private PlayStationBus() {}

  @Override
  protected String name() {
    return "a PlayStation port";
  }

  @Override
  protected List<Port> wirings(Channels channels) {
    return new PlayStationFinder(channels).ports();
  }

  @Override
  protected Feed<Exchange> converse(
      Port port, Recording recording, long budget, @Nullable Stopwatch watch) {
    return new PlayStationDialogue(new TransferReader(port, recording, watch), port);
  }

  @Override
  protected List<String> measures() {
    return List.of(
        "att to first clock",
        "bit period",
        "gap between bytes",
        "last clock to att",
        "data fall delay",
        "data rise delay",
        "data margin",
        "ack delay",
        "ack width");
  }

  @Override
  public boolean shares(Role role) {
    return role != Role.ATT;
  }
}
