package fcpad.devices.bus.report;

import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Host;
import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.Slot;
import fcpad.devices.model.SynthBoard;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A device that answers each poll with one byte, high bit first. The host polls for a status byte,
 * and when that says "ready" it polls again at once for each byte of the report.
 */
public abstract class ReportDevice extends Device {
  static final List<Role> LINES = List.of(Role.LATCH, Role.CLOCK, Role.DATA);

  /** Games wait about this long between the bytes of a report. */
  private static final long PAUSE = 56 * US;

  /** A report is ready in about one video frame of this many. */
  private static final int FRAMES = 3;

  private final List<Slot> bits;

  /** {@code bits} start with those of the status byte when it is ready. */
  public ReportDevice(Sheet sheet, List<Slot> bits) {
    super(sheet);
    this.bits = bits;
  }

  final List<Slot> bits() {
    return bits;
  }

  final int bytes() {
    return bits.size() / Byte.SIZE;
  }

  /** The status byte that a report follows, with H for 1. */
  final int ready() {
    return sent(InputEdits.IDLE, 0);
  }

  private int sent(Inputs inputs, int index) {
    int sent = 0;
    for (Slot slot : bits.subList(index * Byte.SIZE, (index + 1) * Byte.SIZE)) {
      sent = 2 * sent + (slot.level(inputs) ? 1 : 0);
    }
    return sent;
  }

  /** The table as it applies to one report, in which a whole byte may stand for a button. */
  protected List<Slot> slotsOf(List<Integer> bytes) {
    return bits;
  }

  /** Reads what the table leaves free; {@code bytes} are as many as the host took. */
  protected abstract void inspect(List<Integer> bytes, FrameDraft draft);

  /** The byte to send, where {@code tabled} is what the table gives. */
  protected abstract int send(Cue cue, int index, int tabled);

  /** A poll may stop after this many bytes, and lose no input. */
  protected abstract int inputBytes();

  @Override
  public final List<Role> needs() {
    return LINES;
  }

  @Override
  public final Feed<Frame> read(Port port, Recording recording) {
    Reports reports = new Reports(this, port, recording);
    return new Feed<>() {
      private long number;

      @Override
      public @Nullable Frame next() {
        List<Poll> polls = reports.next();
        return polls == null ? null : frame(polls, port, number++);
      }
    };
  }

  private Frame frame(List<Poll> polls, Port port, long number) {
    FrameDraft draft = new FrameDraft(sheet(), port.number(), number, polls.get(0).rise);
    List<Integer> bytes = polls.stream().map(Reports::byteOf).toList();
    List<Slot> slots = slotsOf(bytes);
    int index = 0;
    for (Poll poll : polls) {
      for (int bit = 0; bit < Byte.SIZE; bit++, index++) {
        long at = poll.sampleTime(bit);
        draft.read(
            Role.DATA, index, slots.get(index), poll.cause(bit), at, poll.trace(Role.DATA).at(at));
      }
    }
    inspect(bytes, draft);
    boolean whole = polls.size() >= inputBytes();
    if (!whole && !polls.get(polls.size() - 1).last) {
      draft.find(
          Kind.SHORT_POLL,
          inputBytes() + " bytes or more",
          String.valueOf(polls.size()),
          "The host stops early, a byte had the wrong number of clocks, or the device was told to"
              + " leave bytes out, which shifts the rest.");
    }
    return finish(draft, whole, polls.get(0).number);
  }

  @Override
  public final long readingPeriod(Host host) {
    return FRAMES * host.frame();
  }

  @Override
  public final Set<Kind> faults() {
    return EnumSet.of(Kind.FIXED_BIT, Kind.GLITCH, Kind.SHORT_POLL);
  }

  @Override
  public final void play(Cue cue) {
    SynthBoard board = cue.board();
    board.begin(Role.LATCH, cue.port(), false);
    board.begin(Role.CLOCK, cue.port(), true);
    board.begin(Role.DATA, cue.port(), true);
    long time = cue.time();
    for (int index = 0;
        index < (cue.fault() == Kind.SHORT_POLL ? inputBytes() / 2 : bytes());
        index++) {
      int sent = send(cue, index, sent(cue.inputs(), index));
      boolean wrong = cue.fault() == Kind.FIXED_BIT && index == inputBytes();
      time = playByte(cue, time, wrong ? sent ^ 1 : sent) + PAUSE;
    }
    if (cue.fault() == Kind.GLITCH) {
      board.glitch(Role.LATCH, time);
    }
    for (int frame = 1; frame < FRAMES; frame++) {
      board.busyUntil(
          playByte(cue, cue.time() + frame * cue.host().frame(), Reports.NOT_READY) + PAUSE);
    }
  }

  private static long playByte(Cue cue, long rise, int sent) {
    SynthBoard board = cue.board();
    Host host = cue.host();
    board.set(Role.LATCH, rise, true);
    board.set(Role.LATCH, rise + host.strobe(), false);
    long cause = rise;
    long fall = rise + host.strobe() + host.lead();
    for (int bit = Byte.SIZE - 1; bit >= 0; bit--, fall += host.period()) {
      board.set(Role.DATA, cue.port(), cause + SynthBoard.DELAY, (sent >> bit & 1) == 1);
      cause = fall + host.low();
      board.set(Role.CLOCK, cue.port(), fall, false);
      board.set(Role.CLOCK, cue.port(), cause, true);
    }
    return cause;
  }

  /** How many of the levels that the table fixes are wrong in a report. */
  final int wrongLevels(List<Integer> bytes) {
    int wrong = 0;
    for (int index = 0; index < Math.min(bits.size(), bytes.size() * Byte.SIZE); index++) {
      boolean high = (bytes.get(index / Byte.SIZE) >> (Byte.SIZE - 1 - index % Byte.SIZE) & 1) == 1;
      Slot slot = bits.get(index);
      wrong += slot instanceof Slot.Fixed && slot.level(InputEdits.IDLE) != high ? 1 : 0;
    }
    return wrong;
  }
}
