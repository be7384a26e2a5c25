package fcpad.devices.bus.select.find;

import fcpad.devices.bus.select.Levels;
import fcpad.devices.bus.select.Phase;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.PortLine;
import java.util.List;

/**
 * How a channel moves beside the select lines.
 *
 * @param answers it moves just after select edges, as the output of a multiplexer does
 * @param rises how long it takes to rise after them
 * @param signature equal for lines that have the same level in every phase
 */
record LineResponse(
    PortLine line, boolean answers, Quantiles rises, Quantiles falls, long signature) {
  /** A line that answers has this share of its edges close behind a select edge. */
  private static final double PROMPT = 0.7;

  /** A finger can press and let go in one rest between scans. */
  private static final int MOST_AT_REST = 3;

  /** Where select edges come all the time, any edge is soon after one; but not this soon. */
  private static final int PHASE_PARTS = 4;

  private static final int HASH = 31;

  static LineResponse of(PortLine line, int index, List<Phase> phases, long slowest) {
    boolean dense = isDense(phases, slowest);
    Quantiles rises = new Quantiles();
    Quantiles falls = new Quantiles();
    int stray = 0;
    int states = 0;
    long signature = 0;
    for (Phase phase : phases) {
      boolean resting = phase.first() || !phase.isReadAtEnd();
      long limit = dense ? Math.min(slowest, phase.length() / PHASE_PARTS) : slowest;
      int edges = phase.edges(index);
      if (edges > 0 && !phase.first() && phase.delay(index) <= limit && (resting || edges == 1)) {
        (phase.rises(index) ? rises : falls).add(phase.delay(index));
        states |= 1 << phase.selects();
      } else if (edges > (resting && !dense ? MOST_AT_REST : 0)) {
        stray++;
      }
      signature = HASH * signature + (Levels.has(phase.levels(), index) ? 1 : 0);
    }
    long prompt = rises.count() + falls.count();
    // A shift register's output follows one edge only.
    boolean answers =
        Integer.bitCount(states) > 1 && (double) prompt >= PROMPT * (double) (prompt + stray);
    return new LineResponse(line, answers, rises, falls, signature);
  }

  private static boolean isDense(List<Phase> phases, long slowest) {
    long all = 0;
    long soon = 0;
    for (Phase phase : phases) {
      all += phase.length();
      soon += Math.min(phase.length(), slowest);
    }
    return PHASE_PARTS * soon > all;
  }

  /** That of a line that copies one of the select lines. */
  static long signatureOfSelect(int select, List<Phase> phases) {
    long signature = 0;
    for (Phase phase : phases) {
      signature = HASH * signature + (Levels.has(phase.selects(), select) ? 1 : 0);
    }
    return signature;
  }

  int channel() {
    return line.channel();
  }
}
