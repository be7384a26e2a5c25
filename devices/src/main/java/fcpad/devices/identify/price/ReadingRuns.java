package fcpad.devices.identify.price;

import fcpad.devices.Feed;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Reading;
import fcpad.formats.Recording;
import org.jspecify.annotations.Nullable;

/** The readings of a stretch, with each run of like ones taken as one. Most repeat the last. */
public final class ReadingRuns implements Feed<ReadingRuns.Run> {
  /** {@code last} is the time of the last of the {@code count} readings. */
  public record Run(Reading reading, Object shape, long count, long last) {}

  private final Feed<Reading> readings;
  private final long to;
  private @Nullable Reading ahead;

  public ReadingRuns(Proposal proposal, Recording recording, Stretch stretch) {
    readings = proposal.readings().apply(stretch.of(recording));
    to = stretch.to();
    ahead = readings.next();
  }

  @Override
  public @Nullable Run next() {
    Reading first = ahead;
    if (first == null || first.time() >= to) {
      return null;
    }
    Object shape = first.shape();
    long count = 0;
    long last = first.time();
    Reading reading = first;
    for (;
        reading != null && reading.time() < to && reading.shape().equals(shape);
        reading = readings.next()) {
      count++;
      last = reading.time();
    }
    ahead = reading;
    return new Run(first, shape, count, last);
  }
}
