package fcpad.devices.bus.packet.playstation;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.Kind;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.model.Cue;
import fcpad.devices.model.SynthBoard;
import fcpad.devices.wire.Role;
import java.util.Set;

/** Acts out one poll, with a PS2's and a DualShock 2's measured delays. */
final class TransferPlayer {
  static final Set<Kind> FAULTS =
      Set.of(
          Kind.NO_RESPONSE,
          Kind.BAD_PACKET,
          Kind.BIT_TIMING,
          Kind.STUCK_LINE,
          Kind.LATE_DATA,
          Kind.SLOW_RISE,
          Kind.OVER_READ,
          Kind.GLITCH);

  private static final long LEAD = 20 * US;
  private static final long GAP = 18 * US;
  private static final long ACK_DELAY = 9 * US;
  private static final long ACK_WIDTH = 2500 * NS;
  private static final long SHORT_ACK = 800 * NS;
  private static final long TAIL = 8 * US;
  private static final long RELEASE = 9 * US;
  private static final long HELD = 500 * US;
  private static final long PAUSE = 100 * US;
  private static final long DATA_DELAY = 100 * NS;

  /** The byte that carries a fault: 5A, whose bits change often. */
  private static final int FAULTY_BYTE = 2;

  private final Cue cue;
  private final SynthBoard board;
  private final long period;
  private long now;

  TransferPlayer(Cue cue, long period) {
    this.cue = cue;
    this.period = period;
    board = cue.board();
    now = Math.max(cue.time(), board.busy());
    for (Role role : PlayStationBus.LINES) {
      board.begin(role, cue.device().ownerOf(role, cue.port()), true);
    }
  }

  private void set(Role role, long time, boolean high) {
    board.set(role, cue.device().ownerOf(role, cue.port()), time, high);
  }

  void poll(int id, byte[] payload) {
    Kind fault = cue.fault();
    int ready = PlayStationDialogue.READY ^ (fault == Kind.BAD_PACKET ? 1 : 0);
    byte[] header = {(byte) PlayStationDialogue.IDLE, (byte) id, (byte) ready};
    byte[] reply = Message.join(header, payload);
    byte[] command = new byte[reply.length + (fault == Kind.OVER_READ ? 2 : 0)];
    command[0] = PlayStationDialogue.PAD;
    command[1] = PlayStationDialogue.POLL;
    command[2] = (byte) (id == PlayStationDevice.MULTITAP ? 1 : 0);
    set(Role.ATT, now, false);
    if (fault == Kind.GLITCH) {
      board.glitch(Role.CLOCK, 1, now + LEAD / 2);
    }
    now += LEAD - GAP;
    for (int index = 0; index < command.length; index++) {
      now += GAP;
      send(command[index], index < reply.length ? reply[index] : PlayStationDialogue.IDLE, index);
      boolean faulty = index == FAULTY_BYTE;
      if (index < reply.length - 1 && !(faulty && fault == Kind.NO_RESPONSE)) {
        long width = faulty && fault == Kind.BIT_TIMING ? SHORT_ACK : ACK_WIDTH;
        set(Role.ACK, now + ACK_DELAY, false);
        set(Role.ACK, now + ACK_DELAY + width, true);
      }
    }
    now += TAIL;
    if (fault == Kind.STUCK_LINE) {
      set(Role.DATA, now - TAIL / 2, false);
    }
    set(Role.ATT, now, true);
    set(Role.CMD, now, true);
    now += fault == Kind.STUCK_LINE ? HELD : RELEASE;
    set(Role.DATA, now, true);
    board.busyUntil(now + PAUSE);
  }

  /** Ends at the byte's last rising clock. */
  private void send(int command, int reply, int index) {
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      now += bit == 0 ? 0 : period / 2;
      boolean high = (reply >> bit & 1) == 1;
      boolean late = cue.fault() == Kind.LATE_DATA && index == FAULTY_BYTE && bit == 2;
      boolean slow = cue.fault() == Kind.SLOW_RISE && high;
      set(Role.CLOCK, now, false);
      set(Role.CMD, now, (command >> bit & 1) == 1);
      set(Role.DATA, now + (late ? period * 3 / 4 : slow ? period * 9 / 20 : DATA_DELAY), high);
      now += period / 2;
      set(Role.CLOCK, now, true);
    }
  }
}
