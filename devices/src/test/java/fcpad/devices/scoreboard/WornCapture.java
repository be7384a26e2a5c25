package fcpad.devices.scoreboard;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.SECOND;
import static fcpad.formats.Time.US;

import fcpad.formats.Edges;
import fcpad.formats.Header;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The lines of a synthesised capture, open to the things that a real bench does to them. */
final class WornCapture {
  static final long RATE = 24_000_000;
  private static final long SAMPLE = SECOND / RATE + 1;

  /** Each line's level from each time on, by its name. */
  private final Map<String, TreeMap<Long, Boolean>> lines = new LinkedHashMap<>();

  private final Set<String> spiked = new HashSet<>();
  private final Random random;
  private long end;

  WornCapture(Recording clean, Random random) {
    this.random = random;
    end = clean.end() - clean.start();
    for (int channel = 0; channel < clean.channels().size(); channel++) {
      Edges edges = clean.edges(channel);
      TreeMap<Long, Boolean> line = new TreeMap<>(Map.of(0L, edges.high()));
      for (; edges.next() != Edges.NONE; edges.step()) {
        line.put(edges.next() - clean.start(), !edges.high());
      }
      lines.put(clean.channels().get(channel), line);
    }
  }

  List<String> names() {
    return List.copyOf(lines.keySet());
  }

  String anyLine() {
    List<String> moving =
        lines.keySet().stream()
            .filter(name -> lines.get(name).size() > 1 && !name.startsWith("spare"))
            .toList();
    return moving.get(random.nextInt(moving.size()));
  }

  private List<Long> edges(String name) {
    return List.copyOf(lines.get(name).tailMap(1L).keySet());
  }

  /** A pulse of one sample, unless the line moves so near that it would be part of an edge. */
  private void spike(String name, long time) {
    TreeMap<Long, Boolean> line = lines.get(name);
    Long next = line.higherKey(time - SAMPLE / 2);
    if (next == null || next > time + 8 * SAMPLE) {
      boolean level = line.floorEntry(time).getValue();
      line.put(time, !level);
      line.put(time + SAMPLE, level);
      spiked.add(name);
    }
  }

  boolean hasSpikes(String name) {
    return spiked.contains(name);
  }

  /** The line swings back across the threshold after some of its edges. No device reacts. */
  void ring(String name) {
    double share = random.nextDouble(0.02, 1);
    edges(name).stream()
        .filter(time -> random.nextDouble() < share)
        .forEach(time -> spike(name, time + SAMPLE));
  }

  void crosstalk(String from, String to) {
    double share = random.nextDouble(0.01, 0.2);
    for (long time : from.equals(to) ? List.<Long>of() : edges(from)) {
      if (random.nextDouble() < share && lines.get(to).floorKey(time) < time - 8 * SAMPLE) {
        spike(to, time);
      }
    }
  }

  /** Each rise comes later, and is lost if the line is pulled low again first. */
  void slowRises(String name, long delay, boolean chatter) {
    TreeMap<Long, Boolean> line = lines.get(name);
    for (long time : edges(name)) {
      Long fall = line.higherKey(time);
      if (line.containsKey(time) && line.get(time)) {
        line.remove(time);
        if (fall != null && fall <= time + delay + 2 * SAMPLE) {
          line.remove(fall);
        } else {
          line.put(time + delay, true);
          if (chatter) {
            spike(name, time + delay + 2 * SAMPLE);
          }
        }
      }
    }
  }

  /** A probe that is clipped to nothing follows its neighbour. */
  void floatBeside(String name) {
    TreeMap<Long, Boolean> copy = new TreeMap<>();
    lines.get(name).forEach((time, high) -> copy.put(time == 0 ? 0 : time + SAMPLE, high));
    lines.put("spare copy", copy);
  }

  void hum() {
    long cycle = SECOND / (random.nextBoolean() ? 50 : 60);
    long high = (long) (cycle * random.nextDouble(0.2, 0.6));
    TreeMap<Long, Boolean> line = new TreeMap<>(Map.of(0L, false));
    for (long time = random.nextLong(1, cycle); time < end; time += cycle) {
      line.put(time + random.nextLong(100 * US), true);
      line.put(time + high + random.nextLong(100 * US), false);
    }
    lines.put("spare hum", line);
  }

  void uart() {
    long bit = SECOND / List.of(9600, 57_600, 115_200).get(random.nextInt(3));
    TreeMap<Long, Boolean> line = new TreeMap<>(Map.of(0L, true));
    for (long time = MS; time < end; time += random.nextLong(MS, 60 * MS)) {
      for (int i = 10 * random.nextInt(1, 12); i > 0; i--, time += bit) {
        line.put(time, i % 10 == 1 || (i % 10 != 0 && random.nextBoolean()));
      }
    }
    lines.put("spare uart", line);
  }

  void spareProbes() {
    for (int spare = random.nextInt(4); spare > 0; spare--) {
      lines.put("spare " + spare, new TreeMap<>(Map.of(0L, random.nextBoolean())));
    }
  }

  /** Holds a line at a level for a while, after which it is as it would have been. */
  private void hold(String name, long from, long to, boolean high) {
    TreeMap<Long, Boolean> line = lines.get(name);
    boolean after = line.floorEntry(to).getValue();
    line.subMap(from, to).clear();
    line.put(from, high);
    line.put(to, after);
  }

  /** The line is held at a level off and on, for up to {@code length}. */
  private void flutter(String name, long from, long length, boolean high) {
    for (long time = from, left = random.nextInt(6); left > 0; left--) {
      time += random.nextLong(1, length / 10);
      long width = random.nextLong(US, length / 10);
      hold(name, time, time + width, high);
      time += width;
    }
  }

  /** The supply comes up at this time, and each line crosses the threshold as it ramps. */
  void powerOn(long time) {
    for (String name : names()) {
      long up = time + random.nextLong(2 * MS);
      flutter(name, up, MS, false);
      hold(name, 0, up, false);
    }
  }

  void powerOff(long before) {
    for (String name : names()) {
      long down = end - before + random.nextLong(5 * MS);
      flutter(name, down - 3 * MS, 3 * MS, false);
      hold(name, down, end + MS, false);
    }
  }

  /** The device's lines are pulled up from one time to the other, with a bouncing plug at each. */
  void unplug(List<String> driven, long from, long to) {
    for (String name : driven) {
      flutter(name, to, 60 * MS, true);
      if (from > 0) {
        flutter(name, from - 60 * MS, 60 * MS, true);
      }
      hold(name, from, to, true);
    }
  }

  /** Gives the time at which the other capture, on the same lines, starts. */
  long append(WornCapture later) {
    long start = end;
    later.lines.forEach(
        (name, line) -> line.forEach((time, high) -> lines.get(name).put(start + time, high)));
    end += later.end;
    return start;
  }

  /** The clock pulses high from each of its rising edges, as from many sketches. */
  void restLow(String name, long width) {
    List<Long> rises = edges(name).stream().filter(lines.get(name)::get).toList();
    TreeMap<Long, Boolean> line = new TreeMap<>(Map.of(0L, false));
    rises.forEach(time -> line.putAll(Map.of(time, true, time + width, false)));
    lines.put(name, line);
  }

  /** Takes this much out of every pause of all lines that is longer still, for a quicker host. */
  void hurry(long cut) {
    TreeSet<Long> all = new TreeSet<>();
    lines.values().forEach(line -> all.addAll(line.keySet()));
    Map<Long, Long> moved = new HashMap<>();
    long taken = 0;
    long before = 0;
    for (long time : all) {
      taken += time - before > cut + 200 * US ? cut : 0;
      moved.put(time, time - taken);
      before = time;
    }
    lines.replaceAll(
        (name, line) -> {
          TreeMap<Long, Boolean> quicker = new TreeMap<>();
          line.forEach((time, high) -> quicker.put(moved.get(time), high));
          return quicker;
        });
    end -= taken;
  }

  /** With the lines in this order; under an analyzer's names unless {@code named}. */
  Recording record(List<String> order, boolean named) {
    List<String> names =
        IntStream.range(0, order.size())
            .mapToObj(i -> named && !order.get(i).startsWith("spare") ? order.get(i) : "D" + i)
            .toList();
    Recorder recorder = new Recorder();
    recorder.begin(new Header(Header.SYNTHESISED, names, RATE, true), 0);
    for (String name : order) {
      lines
          .get(name)
          .headMap(end, true)
          .forEach(
              (time, high) ->
                  recorder.set(
                      order.indexOf(name), Time.ofSample(Time.toSample(time, RATE), RATE), high));
    }
    recorder.reach(end);
    return recorder.snapshot();
  }
}
