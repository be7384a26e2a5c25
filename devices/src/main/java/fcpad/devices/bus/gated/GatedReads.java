package fcpad.devices.bus.gated;

import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Waveform;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The segmenter of gated ports: each time that the gate is low and the clock rises. */
final class GatedReads implements Feed<GatedReads.Read> {
  /**
   * @param rises when the clock rose
   * @param data the serial line from the gate's fall to its rise
   * @param cut the capture ends with the gate still low
   */
  record Read(long fall, long end, List<Long> rises, Waveform data, boolean cut) {
    /** When a bit was taken; one past the last rise is that on which the line then rests. */
    long sampleTime(int bit) {
      return (bit < rises.size() ? rises.get(bit) : end) - 1;
    }

    /** The edge that put a bit on the line. */
    long cause(int bit) {
      return bit == 0 ? fall : rises.get(bit - 1);
    }

    boolean high(int bit) {
      return data.at(sampleTime(bit));
    }

    /** Whether every bit taken has the level of the first. */
    boolean isFlat() {
      return IntStream.rangeClosed(1, rises.size()).allMatch(bit -> high(bit) == high(0));
    }

    /** Whether the bit after the last clock had time to show. */
    boolean showsRest() {
      return end - cause(rises.size()) > SETTLE;
    }
  }

  /** A shift register answers within this. */
  private static final long SETTLE = US;

  private final CleanEdges gate;
  private final CleanEdges clock;
  private final CleanEdges data;
  private final long end;

  GatedReads(Port port, Recording recording) {
    gate = port.line(GatedDevice.GATE).open(recording);
    clock = port.line(GatedDevice.CLOCK).open(recording);
    data = port.line(GatedDevice.DATA).open(recording);
    end = recording.end();
  }

  @Override
  public @Nullable Read next() {
    Read read = nextLow();
    while (read != null && read.rises().isEmpty()) {
      read = nextLow();
    }
    return read;
  }

  /** The next time that the gate is low, with or without clocks. */
  @Nullable Read nextLow() {
    if (!gate.high() && gate.next() != Edges.NONE) {
      gate.step();
    }
    long fall = gate.next();
    if (fall == Edges.NONE) {
      return null;
    }
    gate.step();
    boolean cut = gate.next() == Edges.NONE;
    long rise = cut ? end + 1 : gate.next();
    clock.advanceTo(fall);
    data.advanceTo(fall);
    Waveform pulses = new Waveform(clock, rise);
    List<Long> rises = new ArrayList<>();
    for (int edge = 0; edge < pulses.size(); edge++) {
      if (pulses.rises(edge)) {
        rises.add(pulses.edge(edge));
      }
    }
    return new Read(fall, rise, rises, new Waveform(data, rise), cut);
  }
}
