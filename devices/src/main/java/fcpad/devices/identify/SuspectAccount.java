package fcpad.devices.identify;

import fcpad.devices.bus.Suspect;
import fcpad.devices.model.Device;
import fcpad.devices.support.Lists;
import java.util.List;

/** What a suspect costs over some readings: how rare it is, its faults, and how odd the play is. */
final class SuspectAccount {
  private final SuspectObserver observer;
  private final FaultTally faults = new FaultTally();
  private final PlayTally play;
  private long replies;
  private int levels;

  SuspectAccount(SuspectObserver observer) {
    this.observer = observer;
    play = new PlayTally(observer.suspect().device());
  }

  void add(ReadingRuns.Run run) {
    Observation seen = observer.observe(run);
    if (seen != null) {
      faults.add(seen, run.count());
      play.add(seen, run.count());
      replies += seen.vacant() ? 0 : run.count();
      levels = Math.max(levels, seen.levels());
    }
  }

  /** Counts more readings like those of a run that has been added. */
  void repeat(ReadingRuns.Run run, long count) {
    Observation seen = count == 0 ? null : observer.observe(run);
    if (seen != null) {
      faults.add(seen, count);
      replies += seen.vacant() ? 0 : count;
    }
  }

  Suspect suspect() {
    return observer.suspect();
  }

  Device device() {
    return observer.suspect().device();
  }

  FaultTally faults() {
    return faults;
  }

  double cost() {
    return charges() + play.credit();
  }

  /** The cost without the credit for plain play. */
  double charges() {
    return observer.prior() + faults.cost() + play.oddness();
  }

  /** The readings that an empty port would not have given. */
  long replies() {
    return replies;
  }

  /** In its longest reading. */
  int levels() {
    return levels;
  }

  /** Whether diff would find an error with this suspect. */
  boolean isFaulty() {
    return suspect().fault() != null || !faults.errors().isEmpty();
  }

  List<String> evidence() {
    return Lists.join(List.of(faults.summary()), suspect().evidence(), play.evidence());
  }
}
