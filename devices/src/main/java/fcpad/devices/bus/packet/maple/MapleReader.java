package fcpad.devices.bus.packet.maple;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;

import fcpad.devices.Feed;
import fcpad.devices.bus.packet.LinePair;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import org.jspecify.annotations.Nullable;

/**
 * Reads frames. The lines swap roles at every bit: when A falls B is read, and then when B falls A
 * is read. The bus clocks itself, so any speed will do.
 */
final class MapleReader implements Feed<MapleFrame> {
  private static final boolean A = true;
  private static final boolean B = false;

  /** A long reply pauses for up to 200 us, so only a far longer gap ends a frame. */
  private static final long LONGEST_PAUSE = MS;

  /** The data line rises for its own turn no sooner than this after a clock. */
  private static final long HOLD = 130 * NS;

  private final boolean coarse;
  private final LinePair lines;
  private final Recording recording;
  private final boolean timed;

  /** A start pattern that cut the frame before it short, and B's pulses in it so far. */
  private long startTime;

  private int startPulses;
  private boolean starting;

  MapleReader(Port port, Recording recording, long budget) {
    this.recording = recording;
    timed = port.timed();
    coarse = port.sample() > HOLD;
    lines =
        new LinePair(
            port.line(Role.SDCKA).open(recording), port.line(Role.SDCKB).open(recording), budget);
    // An analyzer that triggers on A's fall starts within the pattern.
    starting = !lines.high(A) && lines.high(B);
    startTime = recording.start();
  }

  @Override
  public @Nullable MapleFrame next() {
    while (lines.next() != Edges.NONE) {
      lines.step();
      if (lines.fell(A)) {
        starting = true;
        startTime = lines.time();
        startPulses = 0;
      }
      startPulses += lines.fell(B) ? 1 : 0;
      if (starting && lines.rose(A)) {
        starting = false;
        // In a coarse capture, B's fall to set up the first bit can share A's sample.
        int pulses = startPulses - (lines.fell(B) ? 1 : 0);
        if (startTime == recording.start() && pulses > 2) {
          pulses = Math.max(pulses, MapleFrame.START_PULSES);
        }
        // Data never has B fall more than twice while A is low.
        MapleFrame frame = pulses > 2 ? readFrame(startTime, pulses) : null;
        if (frame != null) {
          return frame;
        }
      }
    }
    return null;
  }

  /** Null if the capture ends inside it. */
  private @Nullable MapleFrame readFrame(long time, int pulses) {
    Message bytes = MapleFrame.noBytes();
    if (pulses > MapleFrame.START_WITH_CRC_PULSES + 1) {
      return new MapleFrame(time, lines.time(), pulses, bytes, true);
    }
    boolean turn = A;
    long read = lines.time();
    int outOfTurn = 0;
    while (lines.next() != Edges.NONE && !(timed && lines.next() - lines.time() > LONGEST_PAUSE)) {
      lines.step();
      if (lines.fell(turn)) {
        // A rise in the clock's own sample is slow data, unless it can be the one for the next
        // turn.
        bytes.add(lines.high(!turn) && !(coarse && lines.moved(!turn)), read, lines.time());
        read = lines.time();
        turn = !turn;
        outOfTurn = 0;
      } else if (lines.fell(A) && !lines.high(B) && bytes.bits() > 0) {
        return finish(time, pulses, bytes);
      } else if (lines.fell(B) && !lines.high(A) && ++outOfTurn == 2 && bytes.bits() >= 2) {
        // B pulses on while A stays low: the last two bits were another frame's start pattern.
        starting = true;
        startTime = bytes.readAt(bytes.bits() - 2);
        startPulses = outOfTurn + 1;
        bytes.dropLast(2);
        return new MapleFrame(time, bytes.from(bytes.bits()), pulses, bytes, false);
      }
    }
    boolean cut =
        lines.next() == Edges.NONE && !(timed && recording.end() - lines.time() > LONGEST_PAUSE);
    return cut ? null : new MapleFrame(time, lines.time(), pulses, bytes, false);
  }

  /** The end pattern is two pulses of A with B low. The first of them passed for a bit. */
  private MapleFrame finish(long time, int pulses, Message bytes) {
    bytes.dropLast(1);
    for (int edges = 0; edges < 2 && !lines.high(B) && lines.next() != Edges.NONE; edges++) {
      lines.step();
    }
    return new MapleFrame(time, lines.time(), pulses, bytes, true);
  }
}
