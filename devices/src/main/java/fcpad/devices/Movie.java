package fcpad.devices;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Inputs over time, read from a synth script, decode's jsonl, an FCEUX .fm2 or an .r08. */
public final class Movie {
  enum Format {
    SCRIPT,
    JSONL,
    FM2,
    R08
  }

  /** How much of a file {@link #recognises} wants. */
  public static final int HEAD = 8192;

  private final Format format;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Map<Integer, Inputs>, Map<Integer, Inputs>> states = new HashMap<>();
  private final Set<Integer> ports = new TreeSet<>();
  private final Map<Integer, String> devices = new HashMap<>();
  private boolean pal;
  private boolean changesOnly;

  Movie(Format format) {
    this.format = format;
  }

  /** Whether a file that starts so holds inputs, as against a capture. */
  public static boolean recognises(String name, byte[] head) {
    return formatOf(name, head) != null;
  }

  private static @Nullable Format formatOf(String name, byte[] head) {
    if (name.toLowerCase(Locale.ROOT).endsWith(".r08")) {
      return Format.R08; // it has no header to know it by
    }
    for (String line : TextLines.start(head).split("[\r\n]", -1)) {
      String text = line.strip();
      if (text.startsWith("{") || text.startsWith("[{") || text.equals("[")) {
        return Format.JSONL;
      } else if (text.startsWith("version 3")) {
        return Format.FM2;
      } else if (!text.isEmpty() && !text.startsWith("#")) {
        return Script.isCommand(text) ? Format.SCRIPT : null;
      }
    }
    return null;
  }

  /** Reads a file of inputs. One of no known kind is taken for a script, to say what is wrong. */
  public static Movie read(String name, InputStream stream) throws IOException {
    BufferedInputStream in = new BufferedInputStream(stream, HEAD);
    in.mark(HEAD);
    Format format = formatOf(name, in.readNBytes(HEAD));
    in.reset();
    return switch (format == null ? Format.SCRIPT : format) {
      case SCRIPT -> Script.read(new TextLines(in));
      case JSONL -> JsonFrames.read(new TextLines(in));
      case FM2 -> Fm2.read(new TextLines(in));
      case R08 -> R08.read(in);
    };
  }

  /** An hour has few different states, so each is kept once. */
  void add(Step step) {
    steps.add(step.with(states.computeIfAbsent(step.ports(), same -> same)));
  }

  void usePort(int port) {
    ports.add(port);
  }

  void cast(int port, String device) {
    devices.putIfAbsent(port, device);
  }

  void markPal() {
    pal = true;
  }

  void markChangesOnly() {
    changesOnly = true;
  }

  Format format() {
    return format;
  }

  /** Whether it holds only the bytes of NES pads, whatever else the device has. */
  boolean ofPads() {
    return format == Format.FM2 || format == Format.R08;
  }

  /** As {@code --device} would spell them; null if the file names none. */
  @Nullable String devices() {
    String ids =
        new TreeMap<>(devices)
            .values().stream()
                .filter(id -> !id.isEmpty())
                .distinct()
                .collect(Collectors.joining(","));
    return ids.isEmpty() ? null : ids;
  }

  List<Step> steps() {
    return steps;
  }

  Set<Integer> ports() {
    return ports.isEmpty() ? Set.of(1) : ports;
  }

  String device(int port) {
    String device = devices.getOrDefault(port, devices.getOrDefault(3 - port, ""));
    if (device.isEmpty()) {
      throw new BadRequest(
          steps.isEmpty()
              ? "it has no frames to play"
              : "say which device plays it, with --device; fcpad devices lists them");
    }
    return device;
  }

  boolean pal() {
    return pal;
  }

  /** It does not say how long its last state lasts. */
  boolean changesOnly() {
    return changesOnly;
  }
}
