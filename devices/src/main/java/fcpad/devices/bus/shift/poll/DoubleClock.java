package fcpad.devices.bus.shift.poll;

import static fcpad.formats.Time.NS;

import org.jspecify.annotations.Nullable;

/**
 * Clock pulses a CPU cycle or so apart, of which the game keeps only the last. A DPCM fetch causes
 * them by repeating a read. Source: NESdev wiki, "DMA".
 */
public record DoubleClock(int first, int pulses) {
  /** On an NES the clock is high for one cycle, 559 ns, between the two pulses. */
  private static final long CLOSE = 700 * NS;

  /** On an RF Famicom the last gap is 768 ns. */
  private static final long LAST_GAP = 850 * NS;

  /** A fetch repeats a read at most four times; a longer run is just a fast host. */
  private static final int MOST_REPEATS = 4;

  public static @Nullable DoubleClock in(Poll poll) {
    if (!poll.port().timed() || poll.restsLow()) {
      return null;
    }
    long longest = 0;
    long shortest = Long.MAX_VALUE;
    for (int bit = 1; bit < poll.bits(); bit++) {
      long high = highBefore(poll, bit);
      longest = Math.max(longest, high);
      shortest = Math.min(shortest, high);
    }
    long sample = poll.port().sample();
    if (shortest > CLOSE + sample || 4 * shortest > longest) {
      return null;
    }
    int first = 0;
    while (highBefore(poll, first + 1) > CLOSE + sample) {
      first++;
    }
    int pulses = 2;
    while (first + pulses < poll.bits() && highBefore(poll, first + pulses) <= LAST_GAP + sample) {
      pulses++;
    }
    int repeats = 0;
    for (int bit = 1; bit < poll.bits(); bit++) {
      repeats += highBefore(poll, bit) <= Math.min(longest / 4, 2 * (CLOSE + sample)) ? 1 : 0;
    }
    return repeats <= MOST_REPEATS ? new DoubleClock(first, pulses) : null;
  }

  private static long highBefore(Poll poll, int bit) {
    return poll.clockFall(bit) - poll.clockRise(bit - 1);
  }

  public int lost() {
    return pulses - 1;
  }

  public boolean covers(int bit) {
    return bit > first && bit <= first + pulses;
  }
}
