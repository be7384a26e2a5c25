package fcpad.devices.bus.packet.wii;

import static fcpad.formats.Time.US;

import fcpad.devices.Kind;
import fcpad.devices.model.Cue;
import fcpad.devices.wire.Role;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Acts out both ends of the bus for one cue. */
final class I2cPlayer {
  static final Set<Kind> FAULTS = Set.of(Kind.NO_RESPONSE, Kind.BAD_PACKET, Kind.GLITCH);

  /** An extension needs this long between the write of its pointer and the read. */
  private static final long PAUSE = 200 * US;

  private final Cue cue;
  private final long quarter;
  private long now;

  I2cPlayer(Cue cue, long period, long start) {
    this.cue = cue;
    quarter = period / 4;
    now = start;
    cue.board().begin(Role.SCL, 1, true);
    cue.board().begin(Role.SDA, 1, true);
  }

  void startUp(ReplyEncoding encoding, byte[] id) {
    if (encoding == ReplyEncoding.PLAIN) {
      write(true, WiiDialogue.ENCODING, WiiDialogue.PLAIN);
      write(true, WiiDialogue.FINISH, 0);
    } else {
      write(true, WiiDialogue.KEY, 0);
    }
    write(true, WiiDialogue.ID);
    read(encoding.encode(id), null);
  }

  void poll(byte[] report) {
    now = Math.max(now, cue.time());
    write(cue.fault() != Kind.NO_RESPONSE, WiiDialogue.INPUT);
    read(report, cue.fault());
  }

  void write(boolean acknowledged, int... bytes) {
    start(WiiDialogue.ADDRESS << 1);
    for (int value : bytes) {
      send(value, acknowledged);
    }
    stop();
  }

  private void read(byte[] bytes, @Nullable Kind fault) {
    start(WiiDialogue.ADDRESS << 1 | 1);
    if (fault == Kind.GLITCH) {
      clock(false, 2 * quarter);
      cue.board().glitch(Role.SCL, 1, now);
      now += 2 * quarter;
    }
    for (int index = 0; index < bytes.length; index++) {
      send(bytes[index], index < bytes.length - 1);
    }
    if (fault == Kind.BAD_PACKET) {
      bit(true);
    }
    stop();
  }

  private void start(int address) {
    data(false, 2 * quarter);
    send(address, true);
  }

  private void stop() {
    bit(false);
    data(true, PAUSE);
    cue.board().busyUntil(now);
  }

  private void send(int value, boolean acknowledged) {
    for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
      bit((value >> bit & 1) == 1);
    }
    bit(!acknowledged);
  }

  private void bit(boolean high) {
    clock(false, quarter);
    data(high, quarter);
    clock(true, 2 * quarter);
  }

  private void clock(boolean high, long lasting) {
    cue.board().set(Role.SCL, now, high);
    now += lasting;
  }

  private void data(boolean high, long lasting) {
    cue.board().set(Role.SDA, now, high);
    now += lasting;
  }
}
