package fcpad.devices.identify.price;

import fcpad.devices.Kind;
import fcpad.devices.support.Phrases;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How rare the faults are that a suspect would need, in bits. One that recurs is paid for once. */
public final class FaultTally {
  /** People bring captures because something is wrong, but any one wrong level is still rare. */
  private static final double WRONG_LEVEL = 8;

  /** For each further place that is wrong in a reading. */
  private static final double WRONG_PLACE = 2;

  /** Wrong levels that keep changing carry information, so they are some other device's bits. */
  private static final double MOST_VARIETY = 12;

  /** A slip or an ignored strobe has a known cause, and is what pad emulators most often do. */
  private static final double MISHAP = 7;

  /** Each time that a mishap predicts a reading exactly, it is less likely to be chance. */
  private static final double CONFIRMATION = -1.5;

  private static final double MOST_CONFIRMED = -6;

  private static final Set<Kind> MISHAPS =
      EnumSet.of(Kind.MISSED_CLOCK, Kind.DOUBLE_SHIFT, Kind.NO_RESPONSE, Kind.STUCK_LINE);
  private static final Set<Kind> BAD_VALUES = EnumSet.of(Kind.RANGE, Kind.CHECKSUM);

  /** Noise and slowness belong to the wires, and so would be there whatever the device. */
  private static final Set<Kind> BAD_EDGES =
      EnumSet.of(Kind.UNCLOCKED_CHANGE, Kind.LATE_DATA, Kind.BIT_TIMING);

  private static final double BAD_EDGE = 3;
  private static final double BAD_EDGES_THROUGHOUT = 6;

  /** A host is written for its device, and reads all its buttons. */
  private static final double BUTTONS_UNREAD = 5;

  private static final double SIGNATURE_UNREAD = 1;

  /** Adapters for two kinds of pad read the shorter as far as the longer. */
  private static final double OVER_READ = 3;

  private static final int MOST_PATTERNS = 256;

  private final Map<List<String>, Long> patterns = new HashMap<>();
  private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
  private long readings;
  private long strikes;
  private long contradictions;
  private long wrongPlaces;
  private long mishaps;
  private long badValues;
  private long badEdges;
  private double misreading;
  private String complaint = "";

  public void add(Observation seen, long count) {
    readings += count;
    strikes += seen.isStrike() ? count : 0;
    if (!seen.wrong().isEmpty()) {
      contradictions += count;
      wrongPlaces += count * seen.wrong().size();
      complaint = complaint.isEmpty() ? seen.complaint() : complaint;
      patterns.merge(patterns.size() < MOST_PATTERNS ? seen.wrong() : List.of(), count, Long::sum);
    }
    if (!seen.kinds().isEmpty()) {
      kinds.addAll(seen.kinds());
      mishaps += Collections.disjoint(seen.kinds(), MISHAPS) ? 0 : 1;
      badValues += Collections.disjoint(seen.kinds(), BAD_VALUES) ? 0 : count;
      badEdges += Collections.disjoint(seen.kinds(), BAD_EDGES) ? 0 : count;
      misreading += (double) count * misreading(seen);
    }
  }

  private static double misreading(Observation seen) {
    if (seen.kinds().contains(Kind.SHORT_POLL)) {
      return seen.allButtons() ? SIGNATURE_UNREAD : BUTTONS_UNREAD;
    }
    return seen.kinds().contains(Kind.OVER_READ) ? OVER_READ : 0;
  }

  public double cost() {
    double first =
        (contradictions > 0 ? WRONG_LEVEL : mishaps > 0 ? MISHAP : 0)
            + (badValues > 0 ? WRONG_LEVEL : 0);
    return first
        + Math.max(MOST_CONFIRMED, CONFIRMATION * (double) Math.max(0, mishaps - 1))
            * share(readings - contradictions)
        + WRONG_PLACE * share(wrongPlaces)
        + Math.min(MOST_VARIETY, (double) readings) * variety()
        + edgeCost()
        + misreading / (double) Math.max(1, readings);
  }

  public double edgeCost() {
    return badEdges == 0 ? 0 : BAD_EDGE + BAD_EDGES_THROUGHOUT * share(badEdges);
  }

  /** The entropy of what is wrong with a reading, in bits. */
  private double variety() {
    double entropy = contradictions == 0 ? 0 : information(readings - contradictions);
    for (long count : patterns.values()) {
      entropy += information(count);
    }
    return entropy;
  }

  private double information(long count) {
    return count == 0 ? 0 : -share(count) * Math.log(share(count)) / Math.log(2);
  }

  private double share(long count) {
    return (double) count / (double) Math.max(1, readings);
  }

  public long readings() {
    return readings;
  }

  /** The readings that a healthy device could not have given. */
  public long strikes() {
    return strikes;
  }

  public long contradictions() {
    return contradictions;
  }

  public Set<Kind> kinds() {
    return kinds;
  }

  /** The kinds of error that diff would report. */
  public List<String> errors() {
    return kinds.stream().filter(Kind::error).map(Kind::id).toList();
  }

  public String summary() {
    if (contradictions > 0) {
      return complaint
          + ", and "
          + contradictions
          + " of "
          + Phrases.count(readings, "reading")
          + (contradictions == 1 ? " contradicts it" : " contradict it");
    }
    String fits =
        "it fits " + (readings > 1 ? "all " : "the ") + Phrases.count(readings, "reading");
    return errors().isEmpty()
        ? fits
        : fits + ", if it has the fault " + Phrases.list(errors(), "and");
  }
}
