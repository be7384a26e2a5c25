package fcpad.devices.bus.packet.playstation;

import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.packet.InputReply;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.bus.packet.PacketBus;
import fcpad.devices.bus.packet.PacketDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Cue;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Role;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A device on a PlayStation port. Its identity is the ID byte of its replies, and a reply's format
 * is a mask of which of an analog pad's 18 bytes it holds.
 */
public abstract class PlayStationDevice extends PacketDevice {
  public static final int DIGITAL = 0x41;
  public static final int ANALOG = 0x73;
  public static final int PRESSURES = 0x79;
  public static final int MULTITAP = 0x80;

  /** A reply that came from one socket of a multitap, as a pad's own would be. */
  public record SocketReply(int socket, int id, int mask) {}

  private static final int MASK_BITS = Integer.bitCount(PadConfig.ALL_BYTES);

  /** Four samples in a bit at the PS2's 500 kHz. */
  private static final long LEAST_RATE = 2_000_000;

  private final String table;

  /** {@code table} is the usual input reply, after its header. */
  protected PlayStationDevice(Sheet sheet, int id, String table) {
    super(sheet, id, false);
    this.table = table;
  }

  /** A sheet with what all of them share. */
  protected static Sheet sheetFor(
      String id,
      String name,
      List<String> buttons,
      List<Sheet.Quantity> values,
      int replyId,
      boolean real) {
    return new Sheet(
        id,
        name,
        "PlayStation 9-pin, 3.3 V logic (ground is pin 4; pin 5 is 3.5 V, pin 3 is 7.5 V)",
        List.of(
            Connectors.pin(Role.ATT, "pin 6; a second port's is att2"),
            Connectors.pin(Role.CLOCK, "pin 7"),
            Connectors.pin(Role.CMD, "pin 2"),
            Connectors.pin(Role.DATA, "pin 1"),
            Connectors.pin(Role.ACK, "pin 9; optional, but diff checks it")),
        replyId == PRESSURES ? "ps2" : "psx",
        LEAST_RATE,
        buttons,
        values,
        "a reply with ID " + Message.hex(replyId),
        real);
  }

  /** A pad's reply as the multitap's, with the socket and the pad's ID packed above its mask. */
  static InputReply inSocket(InputReply input, int socket) {
    int format = ((socket + 1) << Byte.SIZE | input.identity()) << MASK_BITS | input.format();
    return new InputReply(MULTITAP, format, input.offset(), input.bytes());
  }

  /** Null for a multitap's own reply, which holds all four sockets. */
  protected static @Nullable SocketReply socketOf(InputReply input) {
    int above = input.format() >> MASK_BITS;
    return above == 0
        ? null
        : new SocketReply(
            (above >> Byte.SIZE) - 1, above & 0xff, input.format() & PadConfig.ALL_BYTES);
  }

  @Override
  protected @Nullable String table(InputReply input) {
    return input.identity() == identity() ? table : null;
  }

  @Override
  public final PacketBus bus() {
    return PlayStationBus.BUS;
  }

  @Override
  public final List<Role> needs() {
    return List.of(Role.ATT, Role.CLOCK, Role.CMD, Role.DATA);
  }

  @Override
  public final List<Role> uses() {
    return PlayStationBus.LINES;
  }

  @Override
  public final int ownerOf(Role role, int port) {
    return PlayStationBus.BUS.shares(role) ? 1 : port;
  }

  @Override
  public final List<String> layout() {
    String heading = "The reply to 01 42, after FF " + Message.hex(identity()) + " 5A";
    return Lists.join(
        describe(heading, PlayStationDialogue.HEADER, table), List.of("Bit 0 is sent first."));
  }

  @Override
  public final Set<Kind> faults() {
    return faults(TransferPlayer.FAULTS, table);
  }

  @Override
  public final void play(Cue cue) {
    new TransferPlayer(cue, PacketBus.periodFor(cue, "psx", "ps2"))
        .poll(identity(), compiled(table).encode(cue));
  }
}
