package fcpad.devices;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user knows about a capture. Whatever is left out is inferred.
 *
 * @param map role to channel; a channel is its name, else its position from 0
 * @param glitch pulses shorter than this are filtered from every line
 * @param invert channels or roles to turn upside down, or {@code all}
 */
public record Hints(
    @Nullable String device, Map<String, String> map, @Nullable Long glitch, List<String> invert) {
  public static final Hints NONE = new Hints(null, Map.of(), null, List.of());
}
