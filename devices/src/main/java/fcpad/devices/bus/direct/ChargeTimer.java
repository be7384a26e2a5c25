package fcpad.devices.bus.direct;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.Host;
import fcpad.devices.wire.Cadence;

/** The circuit in a host that turns a resistance into the width of a pulse. */
public enum ChargeTimer {
  /**
   * Software empties the capacitors once a video frame. The release makes no edge, so a line is low
   * for the dump and the charge together. Source: Stella.
   */
  SOFTWARE_DUMP(2 * MS, Long.MAX_VALUE, "falls once a video frame and rises at a time of its own"),

  /**
   * The C64's SID grounds both lines for 256 cycles, then counts for 256 more, for ever: 500.6 us
   * on NTSC, 519.7 us on PAL. Sources: the SID's data sheet, VICE.
   */
  SID_LOOP(
      490 * US,
      530 * US,
      "falls every half millisecond, as a C64 makes it, and stays low for half of that or more"),

  /**
   * The PC's 558 lets all four capacitors charge when software asks, and empties each as it reaches
   * 3.3 V. A pin rises part of the way up the ramp, and falls sharply. Source: Cosmodoc.
   */
  ONE_SHOT(0, Long.MAX_VALUE, "rests low, and gives a pulse that starts later the longer it is");

  private static final long SID_NTSC = 500_623 * NS;
  private static final long SID_PAL = 519_666 * NS;

  /** The longest pulse of a one-shot starts this long after the shortest. */
  private static final long RAMP = 800 * US;

  private final long shortestCycle;
  private final long longestCycle;
  private final String shape;

  ChargeTimer(long shortestCycle, long longestCycle, String shape) {
    this.shortestCycle = shortestCycle;
    this.longestCycle = longestCycle;
    this.shape = shape;
  }

  public boolean restsHigh() {
    return this != ONE_SHOT;
  }

  /** What a line does, to follow "a line". */
  public String shape() {
    return shape;
  }

  /** Whether two pulses this far apart can be of one cycle and the next. */
  public boolean allows(long cycle) {
    return cycle >= shortestCycle && cycle <= longestCycle;
  }

  /** Whether a steady cycle of this length is just what the host's own clock would give. */
  public boolean isOwnRate(long cycle) {
    return switch (this) {
      case SOFTWARE_DUMP -> true;
      case SID_LOOP -> Math.min(Math.abs(cycle - SID_NTSC), Math.abs(cycle - SID_PAL)) < 2 * US;
      case ONE_SHOT -> false;
    };
  }

  /** The C64 gives its SID one port at a time, and cuts a pulse short as it changes over. */
  boolean isSwitchedOver() {
    return this == SID_LOOP;
  }

  /** How far apart the pulses of one cycle can start, apart from chatter. */
  public long spread() {
    return this == ONE_SHOT ? RAMP : 0;
  }

  long period(Host host) {
    if (this != SID_LOOP) {
      return host.frame();
    }
    return Cadence.isPal(host.frame()) ? SID_PAL : SID_NTSC;
  }

  /**
   * From the host's trigger to the start of a pulse. With R in kilohms, a one-shot ends after 24.2
   * + 11 R us, and is above an analyzer's 1.4 V for the last 41 + 7.7 R of them.
   */
  long lead(long width) {
    return this == ONE_SHOT ? Math.max(0, 24_200 * NS + (width - 41 * US) * 10 / 7 - width) : 0;
  }

  String whyNoPulse() {
    return restsHigh()
        ? " never read low in this cycle: the pot is near zero"
        : " never read high in this cycle: nothing is on that axis";
  }

  String whyNoEnd() {
    return restsHigh()
        ? " did not rise within this cycle: the pot is near its greatest, or the probe loads it"
        : " did not fall within this cycle: the pot is near zero";
  }
}
