package fcpad.devices;

import fcpad.devices.support.PressList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user knows about a capture. Whatever is left out is inferred.
 *
 * @param map role to channel; a channel is its name, else its position from 0
 * @param glitch pulses shorter than this are filtered from every line
 * @param invert channels or roles to turn upside down, or {@code all}
 * @param presses what was pressed, in order, as in {@code A,B,Up+A}; it settles unnamed pins
 * @param devices those that the capture may show
 * @param everyCandidate whether an {@link Identity} must list the unlikely devices too, and count
 *     them in its verdict. The frames are the same without, and come sooner.
 */
public record Hints(
    @Nullable String device,
    Map<String, String> map,
    @Nullable Long glitch,
    List<String> invert,
    @Nullable String presses,
    DeviceSet devices,
    boolean everyCandidate) {
  public static final Hints NONE = new Hints(null, Map.of(), null, List.of());

  public Hints(
      @Nullable String device,
      Map<String, String> map,
      @Nullable Long glitch,
      List<String> invert) {
    this(device, map, glitch, invert, null, DeviceSet.BUILT_IN, true);
  }

  /** Refuses a list of presses that cannot be read. */
  public Hints withPresses(@Nullable String list) {
    if (list != null) {
      PressList.parse(list);
    }
    return new Hints(device, map, glitch, invert, list, devices, everyCandidate);
  }

  public Hints withDevices(DeviceSet others) {
    return new Hints(device, map, glitch, invert, presses, others, everyCandidate);
  }

  public Hints withEveryCandidate(boolean every) {
    return new Hints(device, map, glitch, invert, presses, devices, every);
  }
}
