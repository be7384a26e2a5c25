package fcpad.devices.bus.shift;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.BadRequest;
import fcpad.devices.Host;
import fcpad.devices.Kind;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Hosts;
import fcpad.devices.model.SynthBoard;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Acts out the polls of one reading, on one shifted port or on two that share the latch. */
public final class PollPlayer {
  /** Between the polls of a scan, or a poll and its re-read. */
  private static final long GAP = 60 * US;

  /** The read that a planted DPCM fetch repeats. */
  private static final int FETCHED = 3;

  /** The pulse that a device misses or takes twice, and how soon after it the clock rings. */
  private static final int SLIPPED = 2;

  private static final long RINGING = 400 * NS;

  /** One port's register, as the host shifts it out. */
  private static final class Side {
    final ShiftDevice device;
    final Cue cue;
    final int row;
    final @Nullable Kind fault;
    int pulses;
    int bit;
    boolean planted;

    Side(ShiftDevice device, Cue cue, int row, boolean faulty) {
      this.device = device;
      this.cue = cue;
      this.row = row;
      fault = faulty ? cue.fault() : null;
      bit = fault == Kind.NO_RESPONSE ? device.length(row) : 0;
    }

    int clocks() {
      if (fault == Kind.SHORT_POLL || fault == Kind.OVER_READ) {
        return fault == Kind.SHORT_POLL ? device.length(row) * 3 / 4 : device.length(row) + 8;
      }
      return cue.clocks() > 0 ? cue.clocks() : device.length(row);
    }

    boolean level(Role line, int index) {
      ShiftRegister register = device.register(line, row);
      boolean wrong =
          fault == Kind.FIXED_BIT
              && index == register.firstFixed()
              && device.serialLines().stream()
                  .noneMatch(
                      other ->
                          other.compareTo(line) < 0
                              && device.register(other, row).firstFixed() >= 0);
      return register.slot(index).level(cue.inputs()) != wrong;
    }

    /** Puts the current bit on the lines; a slow device does so only at {@code late}. */
    void answer(long time, long late) {
      for (Role line : device.serialLines()) {
        boolean slow =
            fault == Kind.LATE_DATA
                && !planted
                && bit < clocks()
                && cue.board().isHigh(line, cue.port()) != level(line, bit);
        planted |= slow;
        boolean marks = bit == 0 && row == 0 && device.lowInStrobe().contains(line);
        if (marks) {
          cue.board().set(line, cue.port(), time + SynthBoard.DELAY, false);
        }
        long due = time + SynthBoard.DELAY + (marks ? cue.host().strobe() : 0);
        cue.board().set(line, cue.port(), slow ? late : due, level(line, bit));
      }
    }

    void pulse(long fall, long low, long nextFall) {
      cue.board().set(Role.CLOCK, cue.port(), fall, false);
      cue.board().set(Role.CLOCK, cue.port(), fall + low, true);
      boolean slips = pulses++ == SLIPPED;
      bit += slips && fault == Kind.MISSED_CLOCK ? 0 : slips && fault == Kind.DOUBLE_SHIFT ? 2 : 1;
      if (slips && fault == Kind.DOUBLE_SHIFT) {
        cue.board().glitch(Role.CLOCK, cue.port(), fall + low + RINGING);
      }
      answer(fall + low, nextFall + cue.host().low() / 2);
    }

    /** Gives how long a DPCM fetch held the host up. */
    long read(long fall, long period) {
      Host host = cue.host();
      boolean fetch = fault == Kind.EXTRA_CLOCK && bit == FETCHED;
      for (int pulse = 0; fetch && pulse < (Hosts.isGated(host) ? 3 : 1); pulse++) {
        pulse(
            fall + pulse * host.cycle(), Hosts.isGated(host) ? host.low() : 3 * host.cycle(), fall);
      }
      long delay = fetch ? 4 * host.cycle() : 0;
      pulse(fall + delay, host.low(), fall + delay + period);
      return delay;
    }
  }

  private PollPlayer() {}

  /** The first cue carries any fault. */
  public static void play(List<Cue> cues) {
    List<ShiftDevice> devices = cues.stream().map(cue -> (ShiftDevice) cue.device()).toList();
    Cue lead = cues.get(0);
    List<Integer> rows = List.of(0);
    for (int i = 0; i < devices.size(); i++) {
      rows = devices.get(i).rows().size() > 1 ? devices.get(i).rows() : rows;
      begin(devices.get(i), cues.get(i));
    }
    boolean banked = devices.stream().anyMatch(device -> device.uses().contains(Role.IOBIT));
    long time = lead.time();
    for (int row : rows) {
      List<Side> sides = new ArrayList<>();
      for (int i = 0; i < devices.size(); i++) {
        if (!banked || row == 0 || devices.get(i).rows().size() > 1) {
          sides.add(
              new Side(
                  devices.get(i),
                  cues.get(i),
                  row,
                  i == 0 && row == (banked ? 0 : rows.get(rows.size() - 1))));
        }
      }
      time =
          (banked && row > 0 ? otherBank(sides, time) : poll(sides, time, lead.interleaved()))
              + GAP;
    }
    lead.board().busyUntil(time);
    for (int i = 0; i < devices.size(); i++) {
      devices.get(i).playBeside(cues.get(i));
    }
  }

  private static void begin(ShiftDevice device, Cue cue) {
    cue.board().begin(Role.CLOCK, cue.port(), true);
    for (Role line : device.uses()) {
      if (device.serialLines().contains(line)) {
        ShiftRegister register = device.register(line, 0);
        cue.board()
            .begin(
                line,
                cue.port(),
                (device.loadsAtStrobe() ? register.tail() : register.slot(0)).level(cue.inputs()));
      } else if (line != Role.FIRE) {
        cue.board().begin(line, cue.port(), line == Role.MIC || line == Role.IOBIT);
      }
    }
  }

  private static long poll(List<Side> sides, long rise, boolean interleave) {
    Side lead = sides.get(0);
    SynthBoard board = lead.cue.board();
    Host host = lead.cue.host();
    Role data = lead.device.serialLines().iterator().next();
    long fall = rise + host.strobe();
    if (lead.cue.fault() == Kind.STUCK_LINE) {
      lead.device
          .serialLines()
          .forEach(line -> board.stickLow(line, lead.cue.port(), rise - GAP / 2));
    }
    select(board, rise, lead.row);
    board.set(Role.LATCH, rise, true);
    board.set(Role.LATCH, fall, false);
    if (lead.fault == Kind.ROW_RACE) {
      select(board, fall, 0);
    }
    for (Side side : sides) {
      if (side.device.loadsAtStrobe()) {
        side.answer(rise, fall + host.lead() + host.low() / 2);
      }
    }
    long end = clock(sides, fall + host.lead(), interleave);
    if (lead.fault == Kind.GLITCH) {
      board.glitch(Role.LATCH, fall + host.lead() + host.period() * 11 / 4);
    } else if (lead.fault == Kind.UNCLOCKED_CHANGE) {
      board.pulse(data, lead.cue.port(), end + 200 * US, 50 * US);
      end += 250 * US;
    } else if (lead.fault == Kind.LATE_DATA && !lead.planted) {
      throw new BadRequest(
          "late-data needs a frame in which the data line moves: hold a button there");
    }
    return end;
  }

  /** The I/O pin puts a multitap's other two pads on the lines, with no new strobe. */
  private static long otherBank(List<Side> sides, long time) {
    SynthBoard board = sides.get(0).cue.board();
    board.set(Role.IOBIT, time, false);
    sides.forEach(side -> side.answer(time, time));
    long end = clock(sides, time + sides.get(0).cue.host().lead(), false);
    board.set(Role.IOBIT, end, true);
    return end;
  }

  private static void select(SynthBoard board, long time, int row) {
    board.set(Role.OUT1, time, row % 2 == 1);
    board.set(Role.OUT2, time, row >= 2);
  }

  private static long clock(List<Side> sides, long first, boolean interleave) {
    Host host = sides.get(0).cue.host();
    long start = first;
    long end = first;
    for (Side side : sides) {
      long time = start;
      for (int read = 0; read < side.clocks(); read++) {
        time += side.read(time, host.period()) + host.period();
      }
      end = Math.max(end, time);
      start =
          Hosts.readsBothAtOnce(host)
              ? first
              : interleave ? first + host.period() / 2 : time + host.lead();
    }
    return end;
  }
}
