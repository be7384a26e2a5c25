package fcpad.devices.wire;

import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.Arrays;

/** Which bits of a simulator's vectors are tried as the lines of a port. */
public enum Vectors {
  ALL,

  /** Those that come in bursts with pauses between, as the lines of a polled port do. */
  BURSTING,

  NONE;

  private static final int GAPS = 256;

  /** A pause is this many times the gaps in a burst; a register's random gaps do not reach it. */
  private static final int PAUSE = 60;

  boolean admits(Recording recording, int channel) {
    return this == ALL || (this == BURSTING && pauses(recording, channel));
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
}
