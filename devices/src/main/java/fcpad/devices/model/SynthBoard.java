package fcpad.devices.model;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.SECOND;

import fcpad.devices.wire.Role;
import fcpad.formats.Recorder;
import fcpad.formats.Time;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The wires that models drive, as an analyzer samples them. */
public final class SynthBoard {
  /** From an edge of the host's to the device's answer. */
  public static final long DELAY = 200 * NS;

  private final Recorder recorder;
  private final List<String> lines;
  private final long rate;
  private final long[] latest;
  private final boolean[] levels;
  private final boolean[] driven;
  private final boolean[] stuck;
  private final Map<Role, Long> travels = new EnumMap<>(Role.class);
  private long busy = Long.MIN_VALUE;

  /** {@code lines} has the role of each channel, as {@link Role#label(int)} gives it. */
  public SynthBoard(Recorder recorder, List<String> lines, long rate, long start) {
    this.recorder = recorder;
    this.lines = lines;
    this.rate = rate;
    latest = new long[lines.size()];
    levels = new boolean[lines.size()];
    stuck = new boolean[lines.size()];
    driven = new boolean[lines.size()];
    Arrays.fill(latest, sampled(start));
  }

  public void set(Role role, long time, boolean high) {
    set(role, 1, time, high);
  }

  /** Gives a line its first level, if it has none yet. */
  public void begin(Role role, int port, boolean high) {
    if (!driven[lines.indexOf(role.label(port))]) {
      set(role, port, 0, high);
    }
  }

  /** Whether a line has been given a level yet. */
  public boolean isDriven(Role role, int port) {
    return driven[lines.indexOf(role.label(port))];
  }

  public boolean isHigh(Role role, int port) {
    return levels[lines.indexOf(role.label(port))];
  }

  /** A line's first level holds from the start, and no change comes before the one set last. */
  public void set(Role role, int port, long time, boolean high) {
    int channel = lines.indexOf(role.label(port));
    if (channel >= 0 && !stuck[channel]) {
      latest[channel] =
          driven[channel] ? Math.max(latest[channel], sampled(time)) : latest[channel];
      driven[channel] = true;
      levels[channel] = high;
      recorder.set(channel, latest[channel], high);
    }
  }

  /** Takes a line to its other level for a while. */
  public void pulse(Role role, int port, long time, long width) {
    boolean high = isHigh(role, port);
    set(role, port, time, !high);
    set(role, port, sampled(time) + width, high);
  }

  public void glitch(Role role, long time) {
    glitch(role, 1, time);
  }

  public void glitch(Role role, int port, long time) {
    pulse(role, port, time, SECOND / rate);
  }

  public void stickLow(Role role, int port, long time) {
    set(role, port, time, false);
    stuck[lines.indexOf(role.label(port))] = true;
  }

  /** Adds to the motion of a device whose line carries its position, and gives the sum. */
  public long travel(Role role, long steps) {
    return travels.merge(role, steps, Long::sum);
  }

  /** Says that the next reading must not start before {@code time}. */
  public void busyUntil(long time) {
    busy = Math.max(busy, time);
  }

  public long busy() {
    return busy;
  }

  public long sampled(long time) {
    return Time.ofSample(Time.toSample(time, rate), rate);
  }
}
