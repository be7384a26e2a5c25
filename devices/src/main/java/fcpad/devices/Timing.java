package fcpad.devices;

import static fcpad.formats.Time.SECOND;

import fcpad.devices.bus.Stopwatch;
import fcpad.devices.identify.ExplainedPort;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Cadence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pulse widths, delays and rates on one port.
 *
 * @param readings polls, scans or changes of state
 * @param perFrame how many of them come in a video frame; null unless they follow the video
 * @param rate readings per second; 0 for switches, which nothing is seen to poll
 * @param frameRate the video's frames per second, or 0
 * @param standard {@code NTSC} or {@code PAL}, if the frame rate suggests one
 * @param resolution the sample period, or 0 if it is unknown
 */
public record Timing(
    int port,
    @Nullable String device,
    long readings,
    List<Measure> times,
    @Nullable Measure perFrame,
    double rate,
    double frameRate,
    @Nullable String standard,
    long resolution) {
  /** The median is within 0.4 %. */
  public record Measure(String name, long count, long least, long median, long greatest) {}

  /** One for each port whose host is known, whether or not a device answers it. */
  public static List<Timing> of(Survey survey) {
    List<Timing> timings = new ArrayList<>();
    for (ExplainedPort explained : survey.explanation().all()) {
      Stopwatch watch = new Stopwatch();
      if (explained.bus() != null) {
        explained.bus().time(explained.port(), explained.device(), survey.recording(), watch);
      }
      Cadence cadence = watch.cadence();
      boolean polled = explained.device() == null || !explained.device().reportsChanges();
      long frame = polled ? cadence.frame() : 0;
      Quantiles sizes = cadence.burstSizes();
      if (cadence.count() > 0) {
        timings.add(
            new Timing(
                explained.port().number(),
                explained.device() == null ? null : explained.device().id(),
                cadence.count(),
                watch.measures(),
                frame == 0
                    ? null
                    : new Measure(
                        "polls per frame",
                        sizes.count(),
                        cadence.lags() ? 0 : sizes.least(),
                        sizes.median(),
                        sizes.greatest()),
                polled ? cadence.rate() : 0,
                frame == 0 ? 0 : (double) SECOND / (double) frame,
                frame == 0 ? null : Cadence.isPal(frame) ? "PAL" : "NTSC",
                explained.port().sample()));
      }
    }
    return timings;
  }
}
