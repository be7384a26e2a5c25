package fcpad.devices.bus.packet.wii;

import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.packet.InputReply;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.bus.packet.PacketBus;
import fcpad.devices.bus.packet.PacketDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Cue;
import fcpad.devices.model.InputEdits;
import fcpad.devices.wire.Role;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A Wii extension. Its identity is the last byte of its ID, and a reply's format holds how it was
 * encoded and the data format that register FE has, which is 0 if that was not seen.
 */
public abstract class WiiDevice extends PacketDevice {
  protected static final int REPORT = 6;
  protected static final int LONG_REPORT = 8;

  private final byte[] id;
  private final ReplyEncoding encoding;

  /** {@code encoding} is how this variant is started, and what it assumes if that is not seen. */
  protected WiiDevice(Sheet sheet, String id, ReplyEncoding encoding) {
    super(sheet, Message.parse(id)[WiiDialogue.ID_LENGTH - 1], false);
    this.id = Message.parse(id);
    this.encoding = encoding;
  }

  /** The same device, started in another way. */
  protected abstract WiiDevice encoded(ReplyEncoding other);

  /** The table that acts out these inputs. */
  protected abstract String tableFor(Inputs inputs);

  /** A sheet with what all of them share. */
  protected static Sheet sheetFor(
      String id, String name, List<String> buttons, List<Sheet.Quantity> values, boolean real) {
    return new Sheet(
        id,
        name,
        "Wii 6-pin, 3.3 V logic (into the plug, notch down: ground is bottom left, 3.3 V top"
            + " right)",
        List.of(Connectors.pin(Role.SCL, "bottom right"), Connectors.pin(Role.SDA, "top left")),
        "wii",
        WiiBus.LEAST_RATE,
        buttons,
        values,
        "the start-up, in which the host reads its ID",
        real);
  }

  @SuppressWarnings("EnumOrdinal") // only compared, never stored
  static int format(ReplyEncoding encoding, int dataFormat) {
    return encoding.ordinal() << Byte.SIZE | dataFormat;
  }

  protected static int dataFormat(InputReply input) {
    return input.format() & 0xff;
  }

  protected static boolean isEncoded(InputReply input, ReplyEncoding encoding) {
    return input.format() == format(encoding, dataFormat(input));
  }

  /** Whether the reply is its own, or no ID says whose it is. */
  protected final boolean mayHaveSent(InputReply input) {
    return input.identity() == identity() || input.identity() == InputReply.UNKNOWN;
  }

  protected final ReplyEncoding encoding() {
    return encoding;
  }

  @Override
  protected final InputReply plain(InputReply input) {
    if (!isEncoded(input, ReplyEncoding.UNSEEN)) {
      return input;
    }
    return encoding == ReplyEncoding.KEYED
        ? input.unreadable()
        : new InputReply(
            input.identity(), input.format(), input.offset(), encoding.decode(input.bytes()));
  }

  @Override
  protected final PacketDevice setUpAs(InputReply first) {
    for (ReplyEncoding seen : ReplyEncoding.values()) {
      if (seen != ReplyEncoding.UNSEEN && isEncoded(first, seen)) {
        return encoded(seen);
      }
    }
    return this;
  }

  @Override
  protected final String assumption(InputReply first) {
    if (isEncoded(first, ReplyEncoding.UNSEEN)) {
      return "the start-up is not in the capture, so it cannot prove whether replies are plain,"
          + " obfuscated or keyed; they are read as "
          + encoding.name().toLowerCase(Locale.ROOT)
          + ". To be sure, capture from before the controller is plugged in";
    }
    return encoding == ReplyEncoding.KEYED
        ? "the host set a key, which fcpad cannot undo, so replies are shown raw"
        : "";
  }

  @Override
  public final PacketBus bus() {
    return WiiBus.BUS;
  }

  @Override
  public final List<Role> needs() {
    return List.of(Role.SCL, Role.SDA);
  }

  @Override
  public final Set<Kind> faults() {
    return faults(I2cPlayer.FAULTS, tableFor(InputEdits.IDLE));
  }

  @Override
  public final void play(Cue cue) {
    boolean first = !cue.board().isDriven(Role.SCL, 1);
    long period = PacketBus.periodFor(cue, "wii", "wii-100k");
    I2cPlayer player = new I2cPlayer(cue, period, PacketBus.startUpTime(cue));
    if (first) {
      player.startUp(encoding, id);
    }
    player.poll(encoding.encode(compiled(tableFor(cue.inputs())).encode(cue)));
  }
}
