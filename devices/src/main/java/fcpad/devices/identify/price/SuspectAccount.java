package fcpad.devices.identify.price;

import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Suspect;
import fcpad.devices.model.Device;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a suspect costs over some readings: how rare it is, its faults, and how odd the play is. */
public final class SuspectAccount {
  private final SuspectObserver observer;
  private final FaultTally faults = new FaultTally();
  private final PlayTally play;
  private final Map<String, Long> habits = new LinkedHashMap<>();
  private long replies;
  private int levels;

  /** NaN until it is asked for, after each change. */
  private double charges = Double.NaN;

  public SuspectAccount(SuspectObserver observer) {
    this.observer = observer;
    play = new PlayTally(observer.suspect().device());
  }

  public void add(ReadingRuns.Run run) {
    Observation seen = observer.observe(run);
    if (seen != null) {
      charges = Double.NaN;
      faults.add(seen, run.count());
      play.add(seen, run.count());
      for (String habit : seen.habits()) {
        habits.merge(habit, run.count(), Long::sum);
      }
      replies += seen.vacant() ? 0 : run.count();
      levels = Math.max(levels, seen.levels());
    }
  }

  /** Counts more readings like those of a run that has been added. */
  public void repeat(ReadingRuns.Run run, long count) {
    Observation seen = observer.observe(run);
    if (seen != null) {
      charges = Double.NaN;
      faults.add(seen, count);
      replies += seen.vacant() ? 0 : count;
    }
  }

  SuspectObserver observer() {
    return observer;
  }

  public Suspect suspect() {
    return observer.suspect();
  }

  public Device device() {
    return observer.suspect().device();
  }

  public FaultTally faults() {
    return faults;
  }

  public double cost() {
    return charges() + credit();
  }

  double credit() {
    return play.credit();
  }

  /** The cost without the credit for plain play. */
  public double charges() {
    if (Double.isNaN(charges)) {
      charges = observer.prior() + faults.cost() + play.oddness();
    }
    return charges;
  }

  /** The readings that an empty port would not have given. */
  public long replies() {
    return replies;
  }

  /** In its longest reading. */
  public int levels() {
    return levels;
  }

  /** Whether diff would find an error with this suspect. */
  public boolean isFaulty() {
    return suspect().fault() != null || !faults.errors().isEmpty();
  }

  /** A remark on each habit of the device or its host. */
  public PortNotes habits() {
    PortNotes notes = PortNotes.NONE;
    for (Map.Entry<String, Long> habit : habits.entrySet()) {
      String readings = Phrases.count(faults.readings(), "reading");
      notes = notes.remark("in " + habit.getValue() + " of " + readings + ", " + habit.getKey());
    }
    return notes;
  }

  public List<String> evidence() {
    return Lists.join(List.of(faults.summary()), suspect().evidence(), play.evidence());
  }

  double wildness() {
    return play.wildness();
  }
}
