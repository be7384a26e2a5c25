package fcpad.devices.movie;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.Host;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Where video frames begin. The port does not show it, and when a game's polls wander within the
 * frame, the gap between two polls does not tell how many frames lie between. But folded at the
 * right frame length, the polls leave a part of the frame empty, and the boundary lies there.
 */
public record FrameGrid(long origin, long length) {
  /** Reads this close together are a game's re-read, and no sign of a new frame. */
  private static final long REREAD = 2 * MS;

  /** Every console's frame is within {@link #SPREAD} of one of these. */
  private static final List<Long> NTSC_AND_PAL = List.of(16_665 * US, 20_050 * US);

  private static final long SPREAD = 100 * US;
  private static final int BINS = 32;

  /** The length is found on this many frames, and refined on ever longer stretches. */
  private static final int FIRST_STRETCH = 512;

  private static final int GROWTH = 4;
  private static final int MOST_GRIDS = 6;

  public long frameOf(long time) {
    return Math.floorDiv(time - origin, length);
  }

  /** Whether each poll has a frame to itself, but for re-reads. */
  public boolean separates(long[] times) {
    long[] polls = withoutRereads(times);
    return filled(polls) == polls.length;
  }

  /**
   * The likeliest grids for polls at these times, the best first. There are none if the polls keep
   * step with {@code frame}, the length that their gaps suggest; that is 0 if they suggest none.
   */
  public static List<FrameGrid> fit(long[] times, long frame) {
    long[] polls = withoutRereads(times);
    if (polls.length < 2 || (frame > 0 && isSteady(polls, frame))) {
      return List.of();
    }
    // A short capture cannot fix the length, so the consoles' own are tried too.
    LongStream lengths =
        LongStream.concat(
            NTSC_AND_PAL.stream().mapToLong(usual -> fold(polls, usual)),
            Host.ALL.stream().mapToLong(Host::frame).distinct());
    List<Gap> gaps = new ArrayList<>();
    lengths.forEach(length -> gaps.addAll(widestGaps(polls, length)));
    long most = gaps.stream().mapToLong(Gap::filled).max().orElse(0);
    return gaps.stream()
        .filter(gap -> gap.filled() == most)
        .sorted(Comparator.comparingLong(Gap::width).reversed())
        .limit(MOST_GRIDS)
        .map(Gap::grid)
        .toList();
  }

  private static long[] withoutRereads(long[] times) {
    return IntStream.range(0, times.length)
        .filter(i -> i == 0 || times[i] - times[i - 1] > REREAD)
        .mapToLong(i -> times[i])
        .toArray();
  }

  /** Whether every gap is within a quarter of a frame of a whole number of them. */
  private static boolean isSteady(long[] polls, long frame) {
    return IntStream.range(1, polls.length)
        .mapToLong(i -> polls[i] - polls[i - 1] + frame / 4)
        .allMatch(gap -> gap >= frame && gap % frame < frame / 2);
  }

  /** The length near {@code usual} at which the polls bunch most. */
  private static long fold(long[] polls, long usual) {
    long length = usual;
    long reach = SPREAD;
    long frames = (polls[polls.length - 1] - polls[0]) / usual + 1;
    for (long stretch = FIRST_STRETCH; ; stretch *= GROWTH) {
      long step = Math.max(1, usual / BINS / Math.min(stretch, frames));
      long centre = length;
      long best = -1;
      for (long trial = centre - reach / step * step; trial <= centre + reach; trial += step) {
        long bunching = bunching(polls, trial, Math.min(stretch, frames) * usual);
        length = bunching > best ? trial : length;
        best = Math.max(best, bunching);
      }
      if (stretch >= frames) {
        return length;
      }
      reach = 2 * GROWTH * step;
    }
  }

  private static long bunching(long[] polls, long length, long span) {
    long[] bins = new long[BINS];
    for (int i = 0; i < polls.length && polls[i] - polls[0] <= span; i++) {
      bins[(int) ((polls[i] - polls[0]) % length * BINS / length)]++;
    }
    return Arrays.stream(bins).map(count -> count * count).sum();
  }

  /** A part of the frame with no poll, and how many frames have one if the boundary is in it. */
  private record Gap(FrameGrid grid, long width, long filled) {}

  private static List<Gap> widestGaps(long[] polls, long length) {
    long[] phases =
        LongStream.concat(
                Arrays.stream(polls).map(time -> (time - polls[0]) % length), LongStream.of(length))
            .sorted()
            .toArray();
    return IntStream.range(1, phases.length)
        .boxed()
        .sorted(Comparator.comparingLong(i -> phases[i - 1] - phases[i]))
        .limit(MOST_GRIDS)
        .map(
            i -> {
              FrameGrid grid = new FrameGrid(polls[0] + (phases[i - 1] + phases[i]) / 2, length);
              return new Gap(grid, phases[i] - phases[i - 1], grid.filled(polls));
            })
        .toList();
  }

  private long filled(long[] polls) {
    return IntStream.range(0, polls.length)
        .filter(i -> i == 0 || frameOf(polls[i]) != frameOf(polls[i - 1]))
        .count();
  }
}
