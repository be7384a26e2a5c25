package fcpad.devices.identify.price;

import fcpad.devices.Frame;
import fcpad.devices.bus.Suspect;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out what a suspect makes of readings, once for each shape. */
public final class SuspectObserver {
  /** A pad has few shapes; a mouse's are new each time, and are not worth keeping. */
  public static final int MOST_KEPT = 4096;

  private final Suspect suspect;
  private final double prior;
  private final Map<Object, Observation> known = new HashMap<>();

  /** {@code prior} is what the suspect costs before any reading. */
  public SuspectObserver(Suspect suspect, double prior) {
    this.suspect = suspect;
    this.prior = prior;
  }

  public Suspect suspect() {
    return suspect;
  }

  public double prior() {
    return prior;
  }

  public @Nullable Observation observe(ReadingRuns.Run run) {
    Observation observation = known.get(run.shape());
    Frame frame = observation == null ? run.reading().frame(suspect) : null;
    if (frame != null) {
      observation = Observation.of(suspect.device(), frame, run.reading().vacant());
      if (known.size() < MOST_KEPT) {
        known.put(run.shape(), observation);
      }
    }
    return observation;
  }
}
