package fcpad.devices.bus.packet.maple;

import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.packet.InputReply;
import fcpad.devices.bus.packet.PacketBus;
import fcpad.devices.bus.packet.PacketDevice;
import fcpad.devices.model.Cue;
import fcpad.devices.wire.Role;
import java.util.List;
import java.util.Set;

/** A device with Maple's controller function, whose condition is its input reply. */
public abstract class MapleDevice extends PacketDevice {
  private final int capabilities;
  private final String product;
  private final String table;

  /** {@code capabilities} and {@code product} are from its device info. */
  protected MapleDevice(Sheet sheet, int capabilities, String product, String table) {
    super(sheet, MapleDialogue.CONTROLLER, false);
    this.capabilities = capabilities;
    this.product = product;
    this.table = table;
  }

  @Override
  protected final String table(InputReply input) {
    return table;
  }

  @Override
  public final PacketBus bus() {
    return MapleBus.BUS;
  }

  @Override
  public final List<Role> needs() {
    return List.of(Role.SDCKA, Role.SDCKB);
  }

  @Override
  public final List<String> layout() {
    return describe(
        "The reply to command 09, after its header and function",
        MapleFrame.HEADER + MapleFrame.WORD,
        table);
  }

  @Override
  public final Set<Kind> faults() {
    return faults(MaplePlayer.FAULTS, table);
  }

  @Override
  public final void play(Cue cue) {
    boolean first = !cue.board().isDriven(Role.SDCKA, 1);
    MaplePlayer player = new MaplePlayer(cue, PacketBus.periodFor(cue), PacketBus.startUpTime(cue));
    if (first) {
      player.enumerate(capabilities, product);
    }
    player.poll(compiled(table).encode(cue));
  }
}
