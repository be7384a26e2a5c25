package fcpad.devices.bus.packet;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.bus.Reading;
import fcpad.devices.bus.Suspect;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Port;
import fcpad.formats.Recording;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The exchanges that show what is on a port: input replies, and commands that nothing answers. */
final class PacketReadings implements Feed<Reading> {
  private record Shape(int identity, int format, String bytes, int faults) {}

  private final class Polled implements Reading {
    private final Exchange exchange;

    Polled(Exchange exchange) {
      this.exchange = exchange;
    }

    @Override
    public long time() {
      return exchange.time;
    }

    @Override
    public Object shape() {
      InputReply input = exchange.input;
      return input == null
          ? ""
          : new Shape(
              input.identity(),
              input.format(),
              new String(input.bytes(), StandardCharsets.ISO_8859_1),
              exchange.faults().size());
    }

    @Override
    public Object name() {
      InputReply input = exchange.input;
      return input == null ? "" : (long) input.identity() << Integer.SIZE | input.format();
    }

    @Override
    public boolean vacant() {
      return exchange.input == null;
    }

    @Override
    public @Nullable Frame frame(Suspect suspect) {
      FrameMaker maker = makers.get(suspect.device());
      if (maker == null) {
        maker = new FrameMaker((PacketDevice) suspect.device(), port);
        makers.put(suspect.device(), maker);
      }
      return maker.frame(exchange, 0);
    }
  }

  private final Port port;
  private final Feed<Exchange> exchanges;
  private final Map<Device, FrameMaker> makers = new HashMap<>();

  PacketReadings(PacketBus bus, Port port, Recording recording) {
    this.port = port;
    exchanges = bus.exchanges(port, recording);
  }

  @Override
  public @Nullable Reading next() {
    for (Exchange next = exchanges.next(); next != null; next = exchanges.next()) {
      boolean empty =
          next.owedAnswer && !next.answered && next.party == 0 && next.faults().isEmpty();
      if (next.input != null || empty) {
        return new Polled(next);
      }
    }
    return null;
  }
}
