package fcpad.devices.bus.packet.playstation;

import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One spell of ATT low, with what the lines did beside the bytes. */
final class Transfer {
  /** An acknowledge pulse. */
  record Ack(long fall, long rise) {}

  final Exchange exchange;

  /** The reply as it stood at the end of each bit, which differs from the host's if DAT is late. */
  final Message settled = Message.lowBitFirst(Role.DATA);

  /** For each byte its acknowledge, or null; empty if ACK is not probed. */
  final List<@Nullable Ack> acks = new ArrayList<>();

  /** When DAT next rose, if it was low as ATT rose; else 0. */
  long released;

  /** The first clock on the bus after this transfer, or the end of the capture. */
  long nextClock;

  /** From a falling clock to DAT: the soonest rise and fall, or {@link Edges#NONE}. */
  long riseDelay = Edges.NONE;

  long fallDelay = Edges.NONE;

  /** The first change of DAT within a byte that came after the host read the bit, or none. */
  long lateEdge = Edges.NONE;

  long lateBy;

  Transfer(long time) {
    exchange = new Exchange(time, Message.lowBitFirst(Role.CMD), Message.lowBitFirst(Role.DATA));
  }

  /** The mean period within the first byte; 0 if there is no whole byte. */
  long period() {
    Message command = exchange.command;
    return command.length() == 0 ? 0 : (command.byteEnd(0) - command.readAt(0)) / (Byte.SIZE - 1);
  }
}
