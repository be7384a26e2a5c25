package fcpad.devices.bus.select;

import java.util.ArrayList;
import java.util.List;

/**
 * One pass of a host over a device's pages.
 *
 * @param visits those that have a page, from the resting one if hosts read that
 * @param full every input of the table was read
 * @param cut the capture ends inside it, or began there
 * @param rest for how long the select lines were still before it
 * @param marked this or an earlier scan has shown the device's marker
 * @param silent the data stands still where the device must move it, or is an empty port's
 * @param unsteady the data lines on which a button reads both pressed and released
 * @param flicker what that can be put down to
 */
public record Scan(
    long time,
    List<Visit> visits,
    boolean full,
    boolean cut,
    long rest,
    boolean marked,
    boolean silent,
    int unsteady,
    Flicker flicker,
    ProbedLines probed) {
  public enum Flicker {
    /** A finger can come down in the middle of a scan. */
    FINGER,
    /** No finger goes down and up again so quickly. */
    TOO_QUICK,
    /** The same buttons did so in the scan before. */
    RECURRING
  }

  /** Whether the pull-ups of an empty port would give just this. */
  public boolean isVacant() {
    for (Visit visit : visits) {
      if ((~visit.phase().levels() & probed.data()) != 0) {
        return false;
      }
    }
    return probed.data() != 0;
  }

  /** The probed data lines that are somewhere not at their fixed level. */
  public int wrong() {
    int wrong = 0;
    for (Visit visit : visits) {
      wrong |= visit.wrong();
    }
    return wrong & probed.data();
  }

  /** Where the marker is among the visits, or -1. */
  public int marker() {
    for (int index = 0; index < visits.size(); index++) {
      if (visits.get(index).isMarker()) {
        return index;
      }
    }
    return -1;
  }

  /** The data levels at a count, or -1 if the scan does not get there. */
  public int levelsAt(int count) {
    for (Visit visit : visits) {
      if (visit.count() == count) {
        return visit.phase().levels();
      }
    }
    return -1;
  }

  public Visit last() {
    return visits.get(visits.size() - 1);
  }

  /** From its first select edge to its last reading. */
  public long duration() {
    return last().phase().readAt() - time;
  }

  /** How many different pages with inputs it visits. */
  public int pagesSeen() {
    List<Page> seen = new ArrayList<>();
    for (Visit visit : visits) {
      if (visit.hasInputs() && !seen.contains(visit.page())) {
        seen.add(visit.page());
      }
    }
    return seen.size();
  }

  /** How many pages with inputs it visits, counting each time. */
  public int pagesRead() {
    int pages = 0;
    for (Visit visit : visits) {
      pages += visit.hasInputs() ? 1 : 0;
    }
    return pages;
  }
}
