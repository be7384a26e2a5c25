package fcpad.devices.bus.packet.wii;

import fcpad.devices.Feed;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.LinePair;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.bus.packet.PacketBus;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import org.jspecify.annotations.Nullable;

/** Reads transfers: bytes high bit first at the rising clock, each followed by an acknowledge. */
final class I2cReader implements Feed<I2cTransfer> {
  private static final boolean SCL = true;
  private static final boolean SDA = false;
  private static final int CLOCKS_PER_BYTE = Byte.SIZE + 1;

  /** Two samples for each half of the clock. */
  private static final int SAMPLES_PER_BIT = 4;

  private final Port port;
  private final LinePair lines;
  private final @Nullable Stopwatch watch;
  private boolean restarted;

  I2cReader(Port port, Recording recording, long budget, @Nullable Stopwatch watch) {
    this.port = port;
    this.watch = watch;
    lines =
        new LinePair(
            port.line(Role.SCL).open(recording), port.line(Role.SDA).open(recording), budget);
  }

  /** A change that shares its sample with an edge of the clock belongs to the clock's low half. */
  private boolean atCondition() {
    return lines.moved(SDA) && lines.high(SCL) && !lines.moved(SCL);
  }

  @Override
  public @Nullable I2cTransfer next() {
    while (lines.next() != Edges.NONE) {
      if (!restarted) {
        lines.step();
      }
      I2cTransfer transfer = atCondition() && !lines.high(SDA) ? read() : null;
      if (transfer != null) {
        return transfer;
      }
    }
    return null;
  }

  /** Null if the capture ends inside it, or it has no clocks. */
  private @Nullable I2cTransfer read() {
    Exchange exchange =
        new Exchange(lines.time(), Message.highBitFirst(Role.SDA), Message.highBitFirst(Role.SDA));
    boolean repeated = restarted;
    restarted = false;
    Message message = exchange.command;
    int refused = -1;
    int clocks = 0;
    long fall = lines.time();
    while (lines.next() != Edges.NONE) {
      lines.step();
      if (atCondition()) {
        restarted = !lines.high(SDA);
        return clocks == 0 ? null : finish(exchange, message, refused, clocks, repeated);
      } else if (lines.fell(SCL)) {
        fall = lines.time();
      } else if (lines.rose(SCL) && ++clocks % CLOCKS_PER_BYTE != 0) {
        message.add(lines.high(SDA), fall, lines.time());
        if (watch != null && clocks % CLOCKS_PER_BYTE > 1) {
          watch.add("bit period", lines.time() - message.readAt(message.bits() - 2));
          watch.add("clock low", lines.time() - fall);
        }
      } else if (lines.rose(SCL) && message == exchange.command) {
        refused = refused < 0 && lines.high(SDA) ? message.length() - 1 : refused;
        message = message.at(0) % 2 == 1 ? exchange.reply : message;
      }
    }
    return null;
  }

  private I2cTransfer finish(
      Exchange exchange, Message last, int refused, int clocks, boolean repeated) {
    exchange.end = lines.time();
    int spare = clocks % CLOCKS_PER_BYTE;
    last.dropLast(Math.min(1, spare));
    Message command = exchange.command;
    if (command.length() > 0) {
      long period = (command.byteEnd(0) - command.readAt(0)) / (Byte.SIZE - 1);
      exchange.neededRate = PacketBus.rateFor(period, SAMPLES_PER_BIT, port);
    }
    return new I2cTransfer(exchange, refused, Math.max(0, spare - 1), repeated);
  }
}
