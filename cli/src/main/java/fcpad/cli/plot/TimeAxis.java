package fcpad.cli.plot;

import fcpad.cli.text.Wording;
import fcpad.formats.Edges;
import fcpad.formats.Header;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Time across a plot. A poll fills a hundredth of its video frame, so long stretches in which no
 * line moves are cut out; all the rest is to one scale.
 */
public final class TimeAxis {
  private static final int MOST_CUTS = 16;
  private static final int MOST_EDGES = 4096;

  /** A pause is cut if it is longer than this many of the usual steps between edges. */
  private static final int IDLE = 12;

  /** A stretch that is kept; its ticks count from {@code origin}, unless that is none. */
  private record Part(long from, long to, long origin) {}

  /** {@code at} runs from 0 to 1; {@code origin} is the place of the tick that it counts from. */
  record Tick(double at, String text, double origin) {}

  private final List<Part> parts;
  private final long cut;
  private final double length;

  private TimeAxis(List<Part> parts, long cut) {
    this.parts = parts;
    this.cut = cut;
    long kept = parts.stream().mapToLong(part -> part.to() - part.from()).sum();
    length = Math.max(1, kept + cut * (parts.size() - 1));
  }

  private static TimeAxis even(long from, long to, long origin) {
    return new TimeAxis(List.of(new Part(from, to, origin)), 0);
  }

  /** {@code bit} is the usual length of a bit, or 0 if there are none. */
  static TimeAxis of(
      Recording recording, List<Integer> channels, long from, long to, long origin, long bit) {
    LongStream.Builder all = LongStream.builder();
    int count = 0;
    for (int channel : channels) {
      for (Edges line = recording.from(from).edges(channel); line.next() <= to; line.step()) {
        if (++count > MOST_EDGES) {
          return even(from, to, origin);
        }
        all.add(line.next());
      }
    }
    long[] edges = all.build().sorted().distinct().toArray();
    long step = bit > 0 ? bit : usualStep(edges);
    // Every pause is cut, or if those are too many, only the long ones.
    for (long least : new long[] {0, (to - from) / (2 * MOST_CUTS)}) {
      List<Part> parts = parts(edges, new Part(from, to, origin), step, least);
      if (parts.size() <= MOST_CUTS + 1) {
        return new TimeAxis(parts, step);
      }
    }
    return even(from, to, origin);
  }

  private static List<Part> parts(long[] edges, Part whole, long step, long least) {
    List<Part> parts = new ArrayList<>();
    long start = whole.from();
    long first = whole.origin();
    long last = start;
    for (int i = 0; i <= edges.length && step > 0; i++) {
      long next = i < edges.length ? edges[i] : whole.to();
      if ((next - last) / IDLE > step && next - last > least) {
        parts.add(new Part(start, last + step, i == 0 ? Edges.NONE : first));
        start = next - step;
        first = i < edges.length ? next : Edges.NONE;
      }
      last = next;
    }
    parts.add(new Part(start, whole.to(), first));
    return parts;
  }

  /** The upper quartile, because the short steps are clock pulses and delays. */
  private static long usualStep(long[] edges) {
    if (edges.length < 2) {
      return 0;
    }
    long[] steps = new long[edges.length - 1];
    Arrays.setAll(steps, i -> edges[i + 1] - edges[i]);
    Arrays.sort(steps);
    return steps[3 * steps.length / 4];
  }

  long from() {
    return parts.get(0).from();
  }

  public long to() {
    return parts.get(parts.size() - 1).to();
  }

  /** From 0 at the left to 1 at the right. */
  double at(long time) {
    double before = 0;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (time <= part.to()) {
        return (before + (double) (Math.max(time, part.from()) - part.from())) / length;
      }
      before += (double) (part.to() - part.from());
      if (i + 1 < parts.size() && time < parts.get(i + 1).from()) {
        double share = (double) (time - part.to()) / (double) (parts.get(i + 1).from() - part.to());
        return (before + share * (double) cut) / length;
      }
      before += (double) cut;
    }
    return 1;
  }

  /** The middle of each cut. */
  List<Double> cuts() {
    return parts.stream().skip(1).map(part -> at(part.from()) - (double) cut / 2 / length).toList();
  }

  /**
   * Each part's origin on the capture's own axis, then round offsets at least {@code gap} apart.
   * The longest part comes first.
   */
  List<Tick> ticks(double gap, Recording recording) {
    boolean timed = recording.header().timed();
    long step = round(gap * length, timed ? 1 : Header.UNTIMED_ROW);
    List<Tick> ticks = new ArrayList<>();
    for (Part part :
        parts.stream().sorted(Comparator.comparingLong(one -> one.from() - one.to())).toList()) {
      if (part.origin() <= part.to()) {
        String origin =
            timed && step < 10 * Time.US
                ? Time.seconds(part.origin()) + " s"
                : Wording.when(part.origin(), recording);
        ticks.add(new Tick(at(part.origin()), origin, at(part.origin())));
        for (long offset = step; offset <= part.to() - part.origin(); offset += step) {
          String text = timed ? Time.format(offset) : String.valueOf(offset / Header.UNTIMED_ROW);
          ticks.add(new Tick(at(part.origin() + offset), "+" + text, at(part.origin())));
        }
      }
    }
    return ticks;
  }

  /** The least of 1, 2, 5, 10... units that is not under {@code least}. */
  private static long round(double least, long unit) {
    for (long power = unit; power < Time.LIMIT / 5; power *= 10) {
      for (int digit : new int[] {1, 2, 5}) {
        if ((double) (digit * power) >= least) {
          return digit * power;
        }
      }
    }
    return Time.LIMIT;
  }
}
