package fcpad.devices.bus.shift.find;

import fcpad.devices.bus.shift.poll.DataEdge;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.support.Quantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * How long a line's rises, or its falls, take to answer the host. A delay longer than a bit looks
 * like a short one after a later pulse, so each edge is measured from several.
 */
final class AnswerDelay {
  private static final int TRIED = 12;

  /** Delays that fit this much smaller a share of the edges are no worse. */
  private static final double TIE = 0.03;

  /** For each edge, the time since each of the strobe and clocks that could have caused it. */
  private final List<long[]> edges = new ArrayList<>();

  private long delay;
  private double share;

  void add(Poll poll, long time) {
    int latest = poll.shifts();
    while (latest > 0 && poll.cause(latest) > time + Poll.EARLY) {
      latest--;
    }
    int count = 0;
    while (count <= latest && count < 8 && time - poll.cause(latest - count) <= DataEdge.SLOWEST) {
      count++;
    }
    long[] delays = new long[count];
    for (int back = 0; back < count; back++) {
      delays[back] = time - poll.cause(latest - back);
    }
    if (count > 0) {
      edges.add(delays);
    }
  }

  /**
   * Finds the shortest delay that most edges agree on. The true one is steady to a sample or two
   * whatever the host's jitter, so a {@code loose} fit is tried only if no {@code tight} one holds.
   */
  void settle(long tight, long loose) {
    settle(tight);
    if (share <= 1 - TIE) {
      share = 0;
      settle(loose);
    }
  }

  private void settle(long slack) {
    Set<Long> tried = new TreeSet<>();
    for (int i = 0; i < edges.size(); i += Math.max(1, edges.size() / TRIED)) {
      for (long each : edges.get(i)) {
        tried.add(each);
      }
    }
    for (long each : tried) {
      Quantiles near = near(each, slack);
      double agreeing = (double) near.count() / edges.size();
      if (agreeing > share + TIE) {
        share = agreeing;
        delay = near.median();
      }
      if (share > 1 - TIE) {
        return;
      }
    }
  }

  private Quantiles near(long delay, long slack) {
    Quantiles near = new Quantiles();
    for (long[] delays : edges) {
      for (long each : delays) {
        if (Math.abs(each - delay) <= slack) {
          near.add(each);
          break;
        }
      }
    }
    return near;
  }

  int count() {
    return edges.size();
  }

  /** Whether nearly all the edges have one delay; true if there are none. */
  boolean isSteady() {
    return edges.isEmpty() || share >= 0.85;
  }

  /** {@code otherwise} if the edges do not agree. */
  long delay(long otherwise) {
    return isSteady() && !edges.isEmpty() ? delay : otherwise;
  }
}
