package fcpad.devices.wire;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.Arrays;

/** Which of the channels that have no role's name are tried as the lines of a port. */
public enum ChannelSieve {
  ALL,
  /** No bit of a simulator's vectors. */
  NO_VECTORS,
  /** Of those bits, the ones that come in bursts with pauses between, as a polled port's do. */
  BURSTING_VECTORS,
  /** No line that is quick and never rests, as those of a CPU's bus are. */
  NO_BUSY_LINES;

  private static final int GAPS = 256;

  /** A pause is this many times the gaps in a burst; a register's random gaps do not reach it. */
  private static final int PAUSE = 60;

  /** On average, between edges. A Master System paddle's own clock is slower. */
  private static final long BUSY_GAP = 20 * US;

  /** A polled line rests for a millisecond somewhere in so many. */
  private static final int VIDEO_FRAME = 21;

  boolean admits(Channels channels, int channel) {
    Recording recording = channels.recording();
    return switch (this) {
      case ALL -> true;
      case NO_VECTORS -> !channels.isBusBit(channel);
      case BURSTING_VECTORS -> !channels.isBusBit(channel) || pauses(recording, channel);
      case NO_BUSY_LINES -> !channels.roles(channel).isEmpty() || !isBusy(recording, channel);
    };
  }

  private static boolean pauses(Recording recording, int channel) {
    Edges edges = recording.edges(channel);
    long[] gaps = new long[(int) Math.min(GAPS, recording.edgeCount(channel) - 1)];
    for (int gap = 0; gap < gaps.length; gap++) {
      long time = edges.next();
      edges.step();
      gaps[gap] = edges.next() - time;
    }
    Arrays.sort(gaps);
    return gaps.length < 2 || gaps[gaps.length - 1] >= PAUSE * gaps[gaps.length / 3];
  }

  private static boolean isBusy(Recording recording, int channel) {
    long length = recording.end() - recording.start();
    if (!recording.header().timed() || length / BUSY_GAP > recording.edgeCount(channel)) {
      return false;
    }
    Edges edges = recording.edges(channel);
    for (int step = 0; step < VIDEO_FRAME; step++) {
      long time = recording.start() + length / 2 + step * MS;
      edges.advanceTo(time);
      if (edges.next() > time + MS) {
        return false;
      }
    }
    return true;
  }
}
