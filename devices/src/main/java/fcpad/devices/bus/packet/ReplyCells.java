package fcpad.devices.bus.packet;

import fcpad.devices.Cell;
import fcpad.devices.model.Slot;
import fcpad.devices.wire.Port;
import java.util.AbstractList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bits of an input reply as cells, each made only when it is asked for. */
final class ReplyCells extends AbstractList<Cell> {
  private final Message reply;
  private final InputReply input;
  private final ReplyLayout layout;
  private final Port port;

  ReplyCells(Message reply, InputReply input, ReplyLayout layout, Port port) {
    this.port = port;
    this.reply = reply;
    this.input = input;
    this.layout = layout;
  }

  /** What a byte of the whole reply holds; null if it is outside the table. */
  @Nullable String field(int index) {
    int place = index - input.offset();
    return place >= 0 && place < size() / Byte.SIZE ? layout.field(place) : null;
  }

  @Override
  public int size() {
    return Math.min(input.bytes().length, layout.length()) * Byte.SIZE;
  }

  @Override
  public Cell get(int index) {
    Objects.checkIndex(index, size());
    int bit = input.offset() * Byte.SIZE + index;
    Slot slot = layout.slot(index / Byte.SIZE, reply.weight(bit));
    // Obfuscation makes the bit that is meant differ from the level on the wire.
    boolean one = (input.at(index / Byte.SIZE) >> reply.weight(bit) & 1) == 1;
    boolean wrong = slot instanceof Slot.Fixed fixed && fixed.high() != one;
    boolean active =
        slot instanceof Slot.Button button
            ? one == button.pressedHigh()
            : one && slot instanceof Slot.Digit;
    return new Cell(
        port.label(reply.line(bit)),
        bit,
        slot.label(),
        reply.from(bit),
        reply.readAt(bit),
        reply.high(bit),
        reply.high(bit) ^ wrong,
        active,
        true);
  }
}
