package fcpad.devices;

import fcpad.devices.synth.Performance;
import fcpad.formats.Recorder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the models forwards: inputs become the edges that an analyzer would record. */
public final class Synth {
  public static final long DEFAULT_RATE = 10_000_000;

  /**
   * What to play, and how.
   *
   * @param device an id, or one for each port with a comma between; null for the movie's own
   * @param host null for the one that usually reads the device
   * @param ports 1 or 2; 0 for as many as the movie uses
   * @param faults by the number of the frame in which to plant them
   */
  public record Options(
      @Nullable String device,
      @Nullable String host,
      long rate,
      boolean cloned,
      boolean interleave,
      int ports,
      Map<Long, Kind> faults) {
    public static Options of(String device) {
      return new Options(device, null, DEFAULT_RATE, false, false, 0, Map.of());
    }
  }

  private final Performance performance;

  public Synth(Movie movie, Options options) {
    this(movie, options, DeviceSet.BUILT_IN);
  }

  public Synth(Movie movie, Options options, DeviceSet devices) {
    performance = new Performance(devices.catalog(), movie.log(), options);
  }

  public Host host() {
    return performance.host();
  }

  public Sheet sheet() {
    return performance.sheet();
  }

  /** What the inputs hold that is not played, and what had to be assumed. */
  public List<String> remarks() {
    return performance.remarks();
  }

  /** Gives the number of readings recorded. */
  public long run(Recorder recorder) {
    return performance.run(recorder);
  }
}
