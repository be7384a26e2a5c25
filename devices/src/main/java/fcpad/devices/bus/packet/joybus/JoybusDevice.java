package fcpad.devices.bus.packet.joybus;

import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.packet.PacketBus;
import fcpad.devices.bus.packet.PacketDevice;
import fcpad.devices.model.Cue;
import fcpad.devices.wire.Role;
import java.util.List;
import java.util.Set;

/** A device on Joybus. Its identity is the first two bytes of its reply to identify. */
public abstract class JoybusDevice extends PacketDevice {
  private final int status;
  private final String table;

  /** {@code status} is the third byte of that reply, and {@code table} the usual input reply. */
  protected JoybusDevice(Sheet sheet, int type, int status, String table) {
    super(sheet, type, true);
    this.status = status;
    this.table = table;
  }

  /** Acts out what a console sends between identify and its first poll. */
  protected void prepare(JoybusPlayer player) {}

  /** Acts out a poll that gets this reply. */
  protected abstract void poll(JoybusPlayer player, byte[] reply);

  @Override
  public final PacketBus bus() {
    return Joybus.BUS;
  }

  @Override
  public final List<Role> needs() {
    return List.of(Role.DATA);
  }

  @Override
  public Set<Kind> faults() {
    return faults(JoybusPlayer.FAULTS, table);
  }

  @Override
  public final void play(Cue cue) {
    boolean first = !cue.board().isDriven(Role.DATA, cue.port());
    long period = PacketBus.periodFor(cue, "n64", "gamecube");
    JoybusPlayer player = new JoybusPlayer(cue, period, PacketBus.startUpTime(cue));
    if (first) {
      byte[] id = {(byte) (identity() >> Byte.SIZE), (byte) identity(), (byte) status};
      player.exchange(JoybusCommand.IDENTIFY, new byte[0], id);
      prepare(player);
    }
    poll(player, compiled(table).encode(cue));
  }
}
