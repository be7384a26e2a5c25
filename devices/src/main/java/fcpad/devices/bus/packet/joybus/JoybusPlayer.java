package fcpad.devices.bus.packet.joybus;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.Kind;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.model.Cue;
import fcpad.devices.wire.Role;
import java.util.Arrays;
import java.util.Set;

/** Acts out both ends of the wire for one cue. */
public final class JoybusPlayer {
  static final Set<Kind> FAULTS =
      Set.of(Kind.NO_RESPONSE, Kind.BAD_PACKET, Kind.BIT_TIMING, Kind.SLOW_RISE, Kind.GLITCH);

  private static final long REPLY_DELAY = 4 * US;
  private static final long PAUSE = 200 * US;
  private static final long SLOW_RISE = 660 * NS;
  private static final long SLOW_PERIOD = 7 * US;
  private static final int PAK_PROBE = 0x8000;

  private final Cue cue;
  private final long period;
  private long now;

  JoybusPlayer(Cue cue, long period, long start) {
    this.cue = cue;
    this.period = period;
    now = start;
    cue.board().begin(Role.DATA, cue.port(), true);
  }

  /** A healthy exchange; {@code arguments} follow the command's code. */
  public void exchange(JoybusCommand command, byte[] arguments, byte[] reply) {
    ask(command, arguments);
    send(reply, BitCells.NOMINAL, 0, true);
    rest();
  }

  /** A poll at the cue's time, with the cue's fault. */
  public void poll(JoybusCommand command, byte[] arguments, byte[] reply) {
    Kind fault = cue.fault();
    now = Math.max(now, cue.time());
    if (fault == Kind.CHECKSUM) {
      probePakBadly();
    }
    ask(command, arguments);
    if (fault == Kind.GLITCH) {
      cue.board().glitch(Role.DATA, cue.port(), now - REPLY_DELAY / 2);
    }
    if (fault != Kind.NO_RESPONSE) {
      send(
          fault == Kind.BAD_PACKET ? Arrays.copyOf(reply, reply.length + 1) : reply,
          fault == Kind.BIT_TIMING ? SLOW_PERIOD : BitCells.NOMINAL,
          fault == Kind.SLOW_RISE ? SLOW_RISE : 0,
          true);
    }
    rest();
  }

  private void probePakBadly() {
    int address = PakChecksums.checked(PAK_PROBE);
    byte[] reply = new byte[PakChecksums.BLOCK + 1];
    reply[PakChecksums.BLOCK] = (byte) (PakChecksums.ofData(new byte[PakChecksums.BLOCK]) + 1);
    exchange(
        JoybusCommand.PAK_READ, new byte[] {(byte) (address >> Byte.SIZE), (byte) address}, reply);
  }

  private void ask(JoybusCommand command, byte[] arguments) {
    send(Message.join(new byte[] {(byte) command.code}, arguments), period, 0, false);
    now += REPLY_DELAY;
  }

  private void rest() {
    now += PAUSE;
    cue.board().busyUntil(now);
  }

  private void send(byte[] bytes, long cell, long lag, boolean fromPad) {
    for (byte value : bytes) {
      for (int bit = Byte.SIZE - 1; bit >= 0; bit--, now += cell) {
        low(((value >> bit & 1) == 1 ? cell : 3 * cell) / 4 + lag);
      }
    }
    long stop = cell / (fromPad ? 2 : 4) + lag;
    low(stop);
    now += stop;
  }

  private void low(long width) {
    cue.board().set(Role.DATA, cue.port(), now, false);
    cue.board().set(Role.DATA, cue.port(), now + width, true);
  }
}
